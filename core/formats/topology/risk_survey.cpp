#include "formats/topology/risk_survey.h"

#include <algorithm>
#include <numeric>

#include "routing/pair_finder.h"

namespace eonlab {
namespace {

/// So that one hard pair leaves steps for the rest.
constexpr std::int64_t steps_for_a_pair = 100'000;
/// A link is visited in a small part of the time that a step of search takes.
constexpr int links_per_step = 16;

/// Leaves two nodes on one side only if they are also in one part. Each is named by its first node.
void divide_sides(std::vector<NodeId>& sides, const std::vector<NodeId>& parts) {
  const std::vector<NodeId> before = sides;
  // Heads a list, through `next`, of the sides that an old one has been divided into.
  std::vector<NodeId> next(sides.size(), -1);
  for (NodeId node = 0; node < std::ssize(sides); ++node) {
    NodeId side = before[node];
    while (parts[side] != parts[node]) {
      if (next[side] < 0) next[side] = node;
      side = next[side];
    }
    sides[node] = side;
  }
}

}  // namespace

std::vector<NodeId> parts_without(const Topology& topology, const std::vector<LinkId>& lost) {
  std::vector<NodeId> parts(topology.nodes.size());
  std::iota(parts.begin(), parts.end(), 0);
  const auto root = [&](NodeId node) {
    while (parts[node] != node) node = parts[node] = parts[parts[node]];
    return node;
  };
  auto next_lost = lost.begin();
  for (LinkId link = 0; link < std::ssize(topology.links); ++link) {
    if (next_lost != lost.end() && *next_lost == link) {
      ++next_lost;
      continue;
    }
    const NodeId from = root(topology.links[link].from);
    const NodeId to = root(topology.links[link].to);
    parts[std::max(from, to)] = std::min(from, to);
  }
  for (NodeId& part : parts) part = parts[part];
  return parts;
}

void survey_risks(const Topology& topology, std::int64_t steps, Survey& survey) {
  survey.risk_unprotectable_pairs = survey.unprotectable_pairs;
  if (topology.risks.empty()) return;

  // Pairs that one failure parts need no search.
  const std::vector<NodeId> whole = parts_without(topology, {});
  std::vector<NodeId> sides = parts_without(topology, survey.bridges);
  for (int group = 0; group < std::ssize(topology.risks) && steps > 0; ++group) {
    steps -= (std::ssize(topology.links) + std::ssize(topology.nodes)) / links_per_step;
    const std::vector<NodeId> parts = parts_without(topology, topology.risks[group].links);
    if (parts == whole) continue;
    survey.cut_groups.push_back(group);
    divide_sides(sides, parts);
  }

  survey.risk_unprotectable_pairs = 0;
  PairFinder finder(topology);
  for (NodeId target = 0; target < std::ssize(sides); ++target) {
    steps -= std::ssize(topology.links);  // For the distances to it.
    for (NodeId source = 0; source < target; ++source) {
      std::optional<bool> exists;
      if (sides[source] != sides[target]) {
        exists = false;
      } else if (steps > 0) {
        std::int64_t share = std::min(steps, steps_for_a_pair);
        steps -= share;
        exists = finder.exists(source, target, share);
        steps += share;
      }
      survey.unchecked_pairs += exists ? 0 : 1;
      survey.risk_unprotectable_pairs += exists.value_or(true) ? 0 : 1;
    }
  }
}

}  // namespace eonlab
