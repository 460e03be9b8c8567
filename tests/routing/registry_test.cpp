#include <gmock/gmock.h>

#include <functional>
#include <set>

#include "base/strings.h"
#include "formats/experiment/experiment_file.h"
#include "routing/cases.h"
#include "routing/decider.h"

namespace eonlab {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Registry, LabelsNameOnlyWhatDiffers) {
  EXPECT_EQ(label_of(complete({"pf-mbl"})), "PF-MBL");
  EXPECT_EQ(label_of({"pf-mbl", {{"k", 3.0}, {"sharing", "unrestricted"}}}),
            "PF-MBL (k = 3, unrestricted sharing)");
}

/// `bb-cost`, with its answer spoiled.
class Spoiler final : public Algorithm {
 public:
  static inline std::function<void(Connection&)> spoil;
  explicit Spoiler(const Network& network) : honest_(make_algorithm({"bb-cost"}, network)) {}

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    honest_->decide(state, request, decision);
    spoil(decision.connection);
    return true;
  }

  std::unique_ptr<Algorithm> honest_;
};

TEST(Registry, HoldsRegisteredAlgorithmsToTheRules) {
  const AlgorithmInfo info = {"spoiler", "", "", [](const Network& network, const Options&) {
                                return std::make_unique<Spoiler>(network);
                              }};
  register_algorithm(info);
  EXPECT_THROW(register_algorithm(info), InputError);
  const Case at(trap(), {});
  const auto expect_fault = [&](std::function<void(Connection&)> spoil, const char* part) {
    Spoiler::spoil = std::move(spoil);
    EXPECT_THAT([&] { return at.decide({"spoiler"}); },
                ThrowsMessage<std::logic_error>(HasSubstr(part)));
  };
  expect_fault([](Connection& c) { c.backup = c.working; }, "not disjoint");
  expect_fault([](Connection& c) { c.backup = {}; }, "no backup");
  expect_fault([](Connection& c) { c.working.fibres[0] = 99; }, "do not join up");
  expect_fault([](Connection& c) { c.working.fibres.pop_back(); }, "does not end");
  expect_fault([](Connection& c) { c.working.slots = 2; }, "too few slots");
  expect_fault([](Connection& c) { c.backup.first_slot = 319; }, "not free");
  Spoiler::spoil = [](Connection&) {};
  EXPECT_TRUE(at.decide({"spoiler"}).accepted);

  const auto read_with = [](const std::string& setting) {
    return read_experiment(R"({"topology": "nsfnet", "algorithms": "spoiler", "loads": 1, )" +
                           setting + "}");
  };
  EXPECT_TRUE(read_with(R"("noise": {})").network.noise.modelled);
  for (const char* layers : {R"("cores": 2)", R"("bands": "C+L")"}) {
    EXPECT_THAT([&] { return read_with(layers); },
                ThrowsMessage<InputError>(HasSubstr(R"("spoiler" cannot honour cores and bands)")));
  }
}

std::string_view reason_for(const Case& at, const AlgorithmSpec& spec) {
  Decider decider(*at.network, spec);
  if (decider(NetworkState(at.occupancy), at.request).accepted) return "accepted";
  return reason_names[static_cast<int>(decider.explain(at.occupancy, at.request))];
}

TEST(Diagnosis, BlamesTheTopologyWhereNoSpectrumWouldDo) {
  const Case bridge(topology_of(2, {{0, 1, 100}}), {});
  const Case islands(topology_of(3, {{0, 2, 100}}), {});
  const Case far(trap(), {.modulations = {{"short", 1, 250'000}}});
  const Case narrow(trap(), {.slots = 2});
  for (const char* id :
       {"mcmf", "bb-cost", "bb-length", "bb-slots", "pf-mbl", "two-step", "swp", "mixed"}) {
    SCOPED_TRACE(id);
    EXPECT_EQ(reason_for(bridge, {id}), "no_disjoint_route");
    EXPECT_EQ(reason_for(islands, {id}), "no_disjoint_route");
    EXPECT_EQ(reason_for(far, {id}), "out_of_reach");
    EXPECT_EQ(reason_for(narrow, {id}), "too_little_spectrum");
  }
  EXPECT_EQ(reason_for(bridge, {"ksp"}), "accepted");
  EXPECT_EQ(reason_for(islands, {"ksp"}), "no_disjoint_route");
  EXPECT_EQ(reason_for(far, {"ksp"}), "out_of_reach");
  EXPECT_EQ(reason_for({trap(), {}}, {"two-step"}), "missed");
  EXPECT_EQ(reason_for({trap(), {}}, {"bb-cost", {{"budget", 1.0}}}), "unproven");
}

TEST(Diagnosis, TellsTheThreeShortagesOfSpectrumApart) {
  // The request needs three of six slots on 0-1 and on 0-2-1.
  const auto triangle = [](const std::vector<std::array<int, 3>>& taken) {
    Case at(topology_of(3, {{0, 1, 100}, {0, 2, 100}, {2, 1, 100}}), {.slots = 6});
    for (const auto& [fibre, first_slot, slots] : taken) at.occupy(fibre, first_slot, slots);
    return at;
  };
  for (const char* id : {"mcmf", "bb-cost", "pf-mbl", "two-step", "swp"}) {
    SCOPED_TRACE(id);
    EXPECT_EQ(reason_for(triangle({{2, 0, 4}}), {id}), "too_little_spectrum");
    EXPECT_EQ(reason_for(triangle({{2, 2, 2}}), {id}), "fragmented");
    EXPECT_EQ(reason_for(triangle({{2, 0, 3}, {4, 3, 3}}), {id}), "no_common_window");
  }
  const Case apart = triangle({{0, 0, 3}, {2, 3, 3}});
  EXPECT_EQ(reason_for(apart, {"mcmf"}), "no_common_window");
  EXPECT_EQ(reason_for(apart, {"bb-cost"}), "accepted");
}

/// `bb-cost` for twice the bit rate, so with wider windows than it needs.
class Generous final : public Algorithm {
 public:
  explicit Generous(const Network& network) : exact_(make_algorithm({"bb-cost"}, network)) {}

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    exact_->decide(state, {request.source, request.target, 2 * request.gbps}, decision);
    return decision.accepted;
  }

  std::unique_ptr<Algorithm> exact_;
};

TEST(Registry, AnAlgorithmWithWiderWindowsIsGivenTheRightReasons) {
  register_algorithm({"generous", "", "", [](const Network& network, const Options&) {
                        return std::make_unique<Generous>(network);
                      }});
  std::set<std::string_view> seen;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    Case at = random_case(seed);
    const std::string_view reason = reason_for(at, {"generous"});
    if (reason == "missed") continue;  // Only the doubled rate is too wide for an empty network.
    at.request.gbps *= 2;
    ASSERT_EQ(reason, reason_for(at, {"bb-cost"})) << seed;
    seen.insert(reason);
  }
  EXPECT_THAT(seen,
              testing::IsSupersetOf({"no_common_window", "fragmented", "too_little_spectrum"}));
}

TEST(Diagnosis, ASpentBudgetIsNeverGivenAnotherReason) {
  int unproven = 0;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    const Case at = random_case(seed);
    const std::string_view truth = reason_for(at, {"bb-cost"});
    for (const double budget : {2, 5, 12}) {
      const std::string_view reason = reason_for(at, {"bb-cost", {{"budget", budget}}});
      if (reason == "unproven") {
        ++unproven;
      } else {
        ASSERT_EQ(reason, truth) << seed << " with " << budget;
      }
    }
  }
  EXPECT_GT(unproven, 100);
}

}  // namespace
}  // namespace eonlab
