#include "simulation/places.h"

#include <map>
#include <set>

// These run once a run at most, so they are built for the size of the page.

namespace eonlab {
namespace {

/// Different from each other, and from the names that CSV gives each other's intervals.
[[gnu::cold]] std::vector<std::string> place_names(const Topology& topology,
                                                   const std::vector<NodePair>& ends,
                                                   const char* between) {
  std::map<std::string, int> uses;
  std::vector<std::string> names;
  for (const auto& [from, to] : ends) {
    const std::string plain = topology.nodes[from].name + between + topology.nodes[to].name;
    std::string name = plain;
    while (uses.contains(name) || uses.contains(name + "_ci95"))
      name = plain + " (" + std::to_string(++uses.try_emplace(plain, 1).first->second) + ")";
    uses[name] = uses[name + "_ci95"] = 1;
    names.push_back(std::move(name));
  }
  return names;
}

}  // namespace

[[gnu::cold]] std::vector<NodePair> measured_pairs(const RunSettings& settings) {
  if (settings.by_place != Places::all) return {};
  std::set<NodePair> pairs;
  const TrafficSettings& traffic = settings.traffic;
  if (traffic.list) {
    for (const Arrival& arrival : *traffic.list)
      pairs.insert({arrival.request.source, arrival.request.target});
  } else if (traffic.matrix) {
    for (const PairWeight& pair : *traffic.matrix) pairs.insert({pair.source, pair.target});
  } else {
    const auto nodes = static_cast<NodeId>(settings.topology.nodes.size());
    for (NodeId source = 0; source < nodes; ++source) {
      for (NodeId target = 0; target < nodes; ++target) {
        if (source != target) pairs.insert({source, target});
      }
    }
  }
  return {pairs.begin(), pairs.end()};
}

[[gnu::cold]] std::size_t place_columns(const RunSettings& settings) {
  if (settings.by_place == Places::none) return 0;
  const std::size_t nodes = settings.topology.nodes.size();
  const bool every_pair =
      settings.by_place == Places::all && !settings.traffic.list && !settings.traffic.matrix;
  const std::size_t pairs = every_pair ? nodes * (nodes - 1) : measured_pairs(settings).size();
  return settings.topology.links.size() + (settings.failures.measured ? 3 : 2) * pairs;
}

[[gnu::cold]] std::vector<std::string> link_part_names(const PointSetup& setup) {
  if (setup.by_place == Places::none) return {};
  std::vector<NodePair> ends;
  for (const Link& link : setup.topology.links) ends.emplace_back(link.from, link.to);
  return place_names(setup.topology, ends, " – ");
}

[[gnu::cold]] std::vector<std::string> pair_part_names(const PointSetup& setup) {
  return place_names(setup.topology, measured_pairs(setup), " → ");
}

}  // namespace eonlab
