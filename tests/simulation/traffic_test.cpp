#include <cmath>
#include <map>
#include <set>

#include "simulation/departures.h"
#include "simulation/rate_groups.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

std::vector<Arrival> arrivals_of(const std::string& changes, int count, int run = 0) {
  Traffic traffic = setup_of(small_experiment(changes), {}).requests_of(run);
  std::vector<Arrival> arrivals(count);
  for (Arrival& arrival : arrivals) arrival = traffic.next();
  return arrivals;
}

TEST(PortableLog, AgreesWithTheLibrary) {
  Random random(1, 0, 0);
  for (int i = 0; i < 20'000; ++i) {
    const double x = std::ldexp(random.uniform(), random.below(80) - 60);
    ASSERT_NEAR(portable_log(x), std::log(x), 1e-15 * std::abs(std::log(x))) << x;
  }
  EXPECT_EQ(portable_log(1), 0);
  EXPECT_LT(portable_log(1 - 0x1p-53), 0);
}

TEST(Traffic, HasTheModelsDistributions) {
  constexpr int count = 60'000;
  const std::vector<Arrival> arrivals = arrivals_of("", count);
  std::map<std::pair<int, int>, int> pairs;
  std::map<double, int> rates;
  double holding = 0;
  double long_ones = 0;
  for (const Arrival& arrival : arrivals) {
    ASSERT_NE(arrival.request.source, arrival.request.target);
    ++pairs[{arrival.request.source, arrival.request.target}];
    ++rates[arrival.request.gbps];
    holding += arrival.holding;
    long_ones += arrival.holding > 2 ? 1 : 0;
  }
  // Every bound is about four standard deviations.
  EXPECT_NEAR(count / arrivals.back().time, 20, 0.33);
  EXPECT_NEAR(holding / count, 1, 0.017);
  EXPECT_NEAR(long_ones / count, std::exp(-2), 0.006);
  const auto chi_square = [&](const auto& counts) {
    const double expected = static_cast<double>(count) / static_cast<double>(counts.size());
    double sum = 0;
    for (const auto& [key, seen] : counts) sum += (seen - expected) * (seen - expected) / expected;
    return sum;
  };
  EXPECT_EQ(pairs.size(), 14U * 13);
  EXPECT_NEAR(chi_square(pairs), 181, 76);
  EXPECT_EQ(rates.size(), 181U);
  EXPECT_EQ(rates.begin()->first, 20);
  EXPECT_EQ(rates.rbegin()->first, 200);
  EXPECT_NEAR(chi_square(rates), 180, 76);
}

TEST(Traffic, FollowsWeightsAndTheCap) {
  const std::string changes = R"("holding_cap": 2, "gbps": "10:0, 40:3, 100:1, 400:0",
      "traffic_matrix": [{"source": "1", "target": "2", "weight": 9}, {"source": "3", "target": "1", "weight": 1}],
      "topology": {"nodes": [{"name": "1"}, {"name": "2"}, {"name": "3"}], "links": [{"from": "1", "to": "2", "km": 1}]})";
  double slow = 0;
  double first_pair = 0;
  double holding = 0;
  for (const Arrival& arrival : arrivals_of(changes, 20'000)) {
    const Request& request = arrival.request;
    ASSERT_LT(arrival.holding, 2);
    ASSERT_TRUE(request.gbps == 40 || request.gbps == 100);
    ASSERT_EQ(request.target, request.source == 0 ? 1 : 0);
    slow += request.gbps == 40 ? 1 : 0;
    first_pair += request.source == 0 ? 1 : 0;
    holding += arrival.holding;
  }
  EXPECT_NEAR(slow / 20'000, 0.75, 0.013);
  EXPECT_NEAR(first_pair / 20'000, 0.9, 0.009);
  EXPECT_NEAR(holding / 20'000, 1 - 2 / (std::exp(2) - 1), 0.015);
}

TEST(Traffic, StreamsAreSeparate) {
  const Arrival plain = arrivals_of("", 100).back();
  const Arrival other =
      arrivals_of(R"("holding_cap": 0.5, "gbps": [1], "algorithms": "mcmf")", 100).back();
  EXPECT_EQ(other.time, plain.time);
  EXPECT_EQ(other.request.source, plain.request.source);
  EXPECT_EQ(other.request.lottery, plain.request.lottery);
  const std::set<double> times = {plain.time, arrivals_of("", 100, 1).back().time,
                                  arrivals_of(R"("seed": 2)", 100).back().time,
                                  arrivals_of(R"("seed": 0)", 100, 1).back().time};
  EXPECT_EQ(times.size(), 4U);
}

TEST(Departures, ComeOutInOrder) {
  Random random(2, 0, 0);
  Departures departures;
  std::multiset<double> expected;
  for (int i = 0; i < 20'000; ++i) {
    if (expected.empty() || random.below(i < 10'000 ? 3 : 2) != 0) {
      departures.push({*expected.insert(random.below(500)), i});
    } else {
      ASSERT_EQ(departures.next().time, *expected.begin());
      expected.erase(expected.begin());
      departures.pop();
    }
  }
  for (; !departures.empty(); departures.pop(), expected.erase(expected.begin()))
    ASSERT_EQ(departures.next().time, *expected.begin());
  EXPECT_TRUE(expected.empty());
}

TEST(RateGroups, AreSingleRatesOrRoundBands) {
  using ::testing::ElementsAre;
  const RateGroups paper({});
  EXPECT_THAT(paper.names(), ElementsAre("20-25", "26-50", "51-75", "76-100", "101-125", "126-150",
                                         "151-175", "176-200"));
  EXPECT_EQ(paper.group(25), 0);
  EXPECT_EQ(paper.group(26), 1);
  EXPECT_EQ(paper.group(200), 7);
  EXPECT_DOUBLE_EQ(paper.peak_to_mean(), 200.0 / 110);
  EXPECT_THAT(RateGroups(small_experiment(R"("gbps": [100, 2.5])").traffic).names(),
              ElementsAre("2.5", "100"));
  EXPECT_THAT(RateGroups(small_experiment(R"("gbps": "7-9")").traffic).names(),
              ElementsAre("7", "8", "9"));
}

}  // namespace
}  // namespace eonlab::testing_studies
