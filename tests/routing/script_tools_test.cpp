#include <gmock/gmock.h>

#include <limits>

#include "routing/brute_force.h"
#include "routing/script/tools.h"

namespace eonlab {
namespace {

std::vector<int> as_vector(std::span<const int> list) {
  return {list.begin(), list.end()};
}

/// Calls `check(at, tools, routes)` for many small cases.
template <class Check>
void for_tool_cases(const Check& check) {
  for (std::uint64_t seed = 0; seed < 1'500; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = random_case(seed);
    const NetworkState state(at.occupancy);
    ScriptTools tools(*at.network);
    tools.begin(state, at.request);
    check(at, tools, brute::routes(at));
  }
}

TEST(ScriptTools, FindTheLightestPathThatFits) {
  constexpr double shut = std::numeric_limits<double>::infinity();
  int found = 0;
  for_tool_cases([&](const Case& at, ScriptTools& tools, const std::vector<brute::Route>& routes) {
    std::mt19937_64 random(at.request.lottery);
    std::vector<double> weights(at.network->graph().fibres());
    for (double& weight : weights)
      weight = random() % 12 == 0 ? shut : static_cast<double>(random() % 5) / 4;
    const auto price = [&](const brute::Route& route) {
      double sum = 0;
      for (const FibreId fibre : route.fibres) sum += weights[fibre];
      return std::pair(sum, route.length_m);
    };
    const brute::Route* avoid = routes.empty() || random() % 2 == 0 ? nullptr : &routes.front();
    const auto allowed = [&](const brute::Route& route) {
      return !brute::windows(at, route).empty() && price(route).first < shut &&
             (avoid == nullptr || brute::disjoint(at, *avoid, route));
    };
    std::optional<std::pair<double, Metres>> least;
    for (const brute::Route& route : routes) {
      if (allowed(route)) least = std::min(least.value_or(price(route)), price(route));
    }

    const FibreSpan path =
        tools.shortest(at.request, avoid != nullptr ? avoid->fibres : FibreSpan(), weights);
    ASSERT_EQ(!path.empty(), least.has_value());
    if (!least) return;
    const brute::Route route = brute::route_of(at, {as_vector(path)});
    EXPECT_TRUE(allowed(route));
    EXPECT_EQ(price(route), *least);
    ++found;
  });
  EXPECT_GT(found, 400);
}

TEST(ScriptTools, KnowEachPathsWidthWindowsAndRivals) {
  for_tool_cases([](const Case& at, ScriptTools& tools, const std::vector<brute::Route>& routes) {
    for (const brute::Route& route : routes) {
      EXPECT_EQ(tools.disjoint(routes.front().fibres, route.fibres),
                brute::disjoint(at, routes.front(), route));
      const int width = tools.width(route.fibres, at.request.gbps);
      ASSERT_EQ(width, brute::width(at, route.length_m));
      EXPECT_EQ(as_vector(tools.windows(route.fibres, at.request.gbps, {})),
                brute::windows(at, route));
    }
  });
}

TEST(ScriptTools, RankPathsByLengthAndHops) {
  constexpr Metres hop_m = 300'000;
  for_tool_cases([](const Case& at, ScriptTools& tools, const std::vector<brute::Route>& routes) {
    std::vector<Metres> expected;
    expected.reserve(routes.size());
    for (const brute::Route& route : routes)
      expected.push_back(route.length_m + hop_m * std::ssize(route.fibres));
    std::sort(expected.begin(), expected.end());
    expected.resize(std::min<std::size_t>(expected.size(), 6));

    const PathList paths = tools.paths(at.request.source, at.request.target, 6, {}, hop_m);
    ASSERT_EQ(paths.size(), std::ssize(expected));
    for (int i = 0; i < paths.size(); ++i)
      EXPECT_EQ(paths.length_m(i) + hop_m * std::ssize(paths[i]), expected[i]);
  });
}

}  // namespace
}  // namespace eonlab
