// bb-slots against an integer programme, on networks with too many paths for the brute force.

#include <fmt/format.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "formats/topology/builtin.h"
#include "routing/brute_force.h"

namespace eonlab {
namespace {

/// In GNU MathProg. Each of two paths picks a modulation and a window, and is a flow of one over
/// the fibres on which that window is free. Loops only add to the cost, so an optimum has none.
constexpr const char* slots_model = R"(
set NODES; set FIBRES; set MODES; set STARTS; set RISKS;
set FREE dimen 3;    # A fibre has the window of this modulation from this start.
set STRIKES dimen 2; # A risk takes this fibre.
param source; param target; param tail{FIBRES}; param head{FIBRES}; param km{FIBRES};
param width{MODES}; param reach{MODES};

var uses{1..2, MODES, FIBRES} binary;
var window{1..2, MODES, STARTS} binary;
var first_runs{RISKS} binary;

minimize slots: sum{p in 1..2, m in MODES, f in FIBRES} width[m] * uses[p, m, f];
s.t. one{p in 1..2}: sum{m in MODES, s in STARTS} window[p, m, s] = 1;
s.t. flow{p in 1..2, m in MODES, n in NODES}:
  sum{f in FIBRES: tail[f] = n} uses[p, m, f] - sum{f in FIBRES: head[f] = n} uses[p, m, f] =
  (if n = source then 1 else if n = target then -1 else 0) * sum{s in STARTS} window[p, m, s];
s.t. near{p in 1..2, m in MODES}:
  sum{f in FIBRES} km[f] * uses[p, m, f] <= reach[m] * sum{s in STARTS} window[p, m, s];
s.t. room{p in 1..2, m in MODES, f in FIBRES}: uses[p, m, f] <= sum{(f, m, s) in FREE} window[p, m, s];
s.t. first{(r, f) in STRIKES}: sum{m in MODES} uses[1, m, f] <= first_runs[r];
s.t. second{(r, f) in STRIKES}: sum{m in MODES} uses[2, m, f] <= 1 - first_runs[r];
solve;
printf "fewest slots: %d\n", round(slots);
data;
)";

std::string numbers_below(std::size_t count) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += fmt::format(" {}", i);
  return text;
}

std::string programme_of(const Case& at) {
  const Topology& topology = at.network->topology();
  const NetworkSettings& settings = at.network->settings();
  const int links = static_cast<int>(topology.links.size());
  const int nodes = static_cast<int>(topology.nodes.size());
  std::string fibres;
  std::string strikes;
  for (int fibre = 0; fibre < 2 * links; ++fibre) {
    const Link& link = topology.links[fibre / 2];
    const NodeId head = fibre % 2 == 0 ? link.to : link.from;
    fibres += fmt::format(" {} {} {} {}\n", fibre, link.from + link.to - head, head,
                          link.length_m / 1000);
    const auto strike = [&](int risk) { strikes += fmt::format(" {} {}", risk, fibre); };
    strike(settings.disjoint == Disjoint::fibre ? fibre : fibre / 2);
    if (settings.disjoint == Disjoint::node && head != at.request.target) strike(links + head);
    for (int group = 0; group < std::ssize(topology.risks); ++group) {
      const std::vector<LinkId>& members = topology.risks[group].links;
      if (settings.disjoint == Disjoint::risk &&
          std::count(members.begin(), members.end(), fibre / 2) != 0)
        strike(links + group);
    }
  }
  std::string modes;
  std::string free;
  for (int mode = 0; mode < std::ssize(settings.modulations); ++mode) {
    const Metres reach_m = settings.modulations[mode].reach_m.value_or(50'000'000);
    const int width = brute::width(at, reach_m);
    modes += fmt::format(" {} {} {}\n", mode, width, reach_m / 1000);
    for (int fibre = 0; fibre < 2 * links; ++fibre) {
      for (const int start : brute::windows(at, {fibre}, width))
        free += fmt::format(" {} {} {}\n", fibre, mode, start);
    }
  }
  return slots_model +
         fmt::format(
             "set NODES :={};\nset STARTS :={};\nset RISKS :={};\nset FREE :={};\n"
             "set STRIKES :={};\nparam source := {};\nparam target := {};\n"
             "param: FIBRES: tail head km :={};\nparam: MODES: width reach :={};\nend;\n",
             numbers_below(nodes), numbers_below(settings.slots), numbers_below(2 * links + nodes),
             free, strikes, at.request.source, at.request.target, fibres, modes);
}

/// The optimum, or -1 where GLPK proves that there is none.
std::int64_t solve_with_glpk(const std::string& programme) {
  const std::string file = fmt::format("{}eonlab-slots-{}", testing::TempDir(), getpid());
  std::ofstream(file + ".mod") << programme;
  const int status =
      std::system(fmt::format("glpsol --pcost --math '{0}.mod' >'{0}.log'", file).c_str());
  std::ifstream stream(file + ".log");
  const std::string log(std::istreambuf_iterator<char>(stream), {});
  for (const char* ending : {".mod", ".log"}) std::filesystem::remove(file + ending);
  EXPECT_EQ(status, 0) << log;
  if (log.find("INTEGER OPTIMAL SOLUTION FOUND") == std::string::npos) {
    EXPECT_NE(log.find("HAS NO"), std::string::npos) << log;
    return -1;
  }
  return std::stoll(log.substr(log.find("fewest slots: ") + 14));
}

TEST(IntegerProgramme, GivesTheSlotsThatBbSlotsTakes) {
  if (std::system("command -v glpsol >/dev/null") != 0) GTEST_SKIP() << "There is no glpsol.";
  int accepted = 0;
  int blocked = 0;
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937_64 random(seed);
    Topology topology = builtin_topology(seed % 8 < 4 ? "euro28" : "cost239").value_or(Topology{});
    for (Link& link : topology.links) link.length_m -= link.length_m % 1000;
    add_random_groups(topology, seed);
    Case at(topology, {.slots = 16,
                       .disjoint = static_cast<Disjoint>(seed % 4),
                       .two_way = seed % 4 != 1 && seed % 3 == 0});
    const auto algorithm = make_algorithm({"bb-slots"}, *at.network);
    const auto nodes = topology.nodes.size();
    Decision decision;
    for (std::size_t served = 0; served <= 4 + seed % 13; ++served) {
      if (decision.accepted) at.occupancy.add(decision.connection);
      const auto source = random() % nodes;
      at.request = {static_cast<NodeId>(source),
                    static_cast<NodeId>((source + 1 + random() % (nodes - 1)) % nodes),
                    20.0 + static_cast<int>(random() % 70)};
      decision = at.decide(*algorithm);
    }
    const auto& [working, backup, sharing] = decision.connection;
    const std::int64_t slots = decision.accepted ? working.slots * std::ssize(working.fibres) +
                                                       backup.slots * std::ssize(backup.fibres)
                                                 : -1;
    ASSERT_EQ(slots, solve_with_glpk(programme_of(at)));
    ++(decision.accepted ? accepted : blocked);
  }
  EXPECT_GT(accepted, 12);
  EXPECT_GT(blocked, 0);
}

}  // namespace
}  // namespace eonlab
