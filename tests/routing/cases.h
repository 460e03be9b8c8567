#pragma once

#include <algorithm>
#include <memory>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "routing/registry.h"

namespace eonlab {

/// A network, what it carries, and a request.
struct Case {
  Case(Topology topology, NetworkSettings settings, Request request = {0, 1, 100})
      : network(std::make_unique<Network>(std::move(topology), std::move(settings))),
        occupancy(*network),
        request(request) {}

  /// Takes a window on one fibre.
  void occupy(FibreId fibre, int first_slot, int slots) {
    occupancy.add({{{fibre}, 0, 0, first_slot, slots}, {}});
  }

  /// Ends one of `live` at random, and takes it off that list.
  void release_one(std::vector<ConnectionId>& live, std::mt19937_64& random) {
    std::swap(live[random() % live.size()], live.back());
    occupancy.remove(live.back());
    live.pop_back();
  }

  [[nodiscard]] Decision decide(Algorithm& algorithm) const {
    Decision decision;
    algorithm.decide(NetworkState(occupancy), request, decision);
    return decision;
  }

  [[nodiscard]] Decision decide(const AlgorithmSpec& spec) const {
    return decide(*make_algorithm(spec, *network));
  }

  std::unique_ptr<Network> network;
  Occupancy occupancy;
  Request request;
};

/// Lengths are in kilometres.
inline Topology topology_of(int nodes, std::vector<Link> links) {
  for (Link& link : links) link.length_m *= 1000;
  return {"", "", std::vector<Node>(nodes), std::move(links)};
}

/// A row of seven nodes, whose links skip up to two of them. A hop that skips is far longer than
/// those that it replaces. One link in `missing` is left out, and `spread_km` varies the rest.
inline Topology row_with_skips(std::mt19937_64& random, unsigned missing, unsigned spread_km) {
  constexpr int nodes = 7;
  std::vector<Link> links;
  for (int from = 0; from < nodes; ++from) {
    for (int to = from + 1; to < nodes && to <= from + 3; ++to) {
      const int span = to - from;
      if (random() % missing != 0)
        links.push_back({from, to, span * span * static_cast<Metres>(40 + random() % spread_km)});
    }
  }
  return topology_of(nodes, links);
}

inline Topology grid_of(int columns, int rows, Metres km) {
  std::vector<Link> links;
  for (int node = 0; node < columns * rows; ++node) {
    if (node % columns + 1 < columns) links.push_back({node, node + 1, km});
    if (node + columns < columns * rows) links.push_back({node, node + columns, km});
  }
  return topology_of(columns * rows, links);
}

/// From 0 to 1 the shortest path is 0-2-3-1, and it cuts off every backup.
inline Topology trap() {
  return topology_of(4, {{0, 2, 100}, {2, 3, 100}, {3, 1, 100}, {0, 3, 300}, {2, 1, 300}});
}

/// Up to six groups of up to four links, which often overlap.
inline void add_random_groups(Topology& topology, std::uint64_t seed) {
  std::mt19937_64 random(~seed);
  topology.risks.resize(1 + random() % 6);
  for (RiskGroup& group : topology.risks) {
    std::set<LinkId> links;
    for (auto left = 2 + random() % 3; left > 0; --left)
      links.insert(static_cast<LinkId>(random() % topology.links.size()));
    group = {"g" + std::to_string(&group - topology.risks.data()), {links.begin(), links.end()}};
  }
}

/// Small, often with parallel links, bridges, islands, ties and links of no length. Some have
/// two-way connections, some modulations out of order, and some more risks than a word has bits.
inline Case random_case(std::uint64_t seed, const std::vector<Modulation>& modulations = {}) {
  std::mt19937_64 random(seed);
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  const int nodes = 2 + below(6);
  const auto other_than = [&](int node) { return (node + 1 + below(nodes - 1)) % nodes; };
  const int step_km = below(2) == 0 ? 1 : 250;
  std::vector<Link> links(1 + below(2 * nodes + 2));
  for (Link& link : links) {
    link.from = below(nodes);
    link.to = other_than(link.from);
    link.length_m = Metres{step_km} * below(900 / step_km + 1);
  }

  NetworkSettings settings;
  const std::vector<int> sizes = {6, 12, 20, 20, 33, 33, 64, 70, 130};
  settings.slots = seed % 200 == 0 ? 400 + below(900) : sizes[below(9)];
  settings.guard = below(3);
  settings.disjoint = static_cast<Disjoint>(below(3));
  if (below(4) == 0) settings.modulations.erase(settings.modulations.begin());
  settings.two_way = settings.disjoint != Disjoint::fibre && below(4) == 0;
  if (below(3) == 0) {
    // One that a higher level outreaches, and then all in any order.
    settings.modulations.push_back({"outdone", 5, 250'000});
    settings.modulations.push_back({"far", 6, 300'000});
    for (int i = static_cast<int>(settings.modulations.size()) - 1; i > 0; --i) {
      std::swap(settings.modulations[i], settings.modulations[below(i + 1)]);
    }
  }
  // An island's links go in the middle, so that the ids on either side are the same modulo 64.
  const bool island = below(6) == 0;
  const int half = static_cast<int>(links.size()) / 2;
  if (island) links.insert(links.begin() + half, 64 - half, {nodes, nodes + 1, 1});
  if (!modulations.empty()) settings.modulations = modulations;

  const NodeId source = below(nodes);
  const NodeId target = other_than(source);
  Case made(topology_of(island ? nodes + 2 : nodes, links), settings,
            {source, target, 10.0 + below(150), seed});
  const int fullness = below(settings.slots / 3 + 1);
  for (FibreId fibre = 0; fibre < made.network->graph().fibres(); ++fibre) {
    for (int left = below(fullness + 1); left > 0; --left) {
      const int first = below(settings.slots);
      const int width = 1 + below(4);
      if (made.occupancy.spectrum().is_free(fibre, first, width)) made.occupy(fibre, first, width);
    }
  }
  return made;
}

/// A random case under the rule `risk`, with more links, so that groups leave some pairs.
inline Case grouped_case(std::uint64_t seed) {
  const Case plain = random_case(seed);
  Topology topology = plain.network->topology();
  const int old_fibres = plain.network->graph().fibres();
  const auto [source, target, gbps, lottery] = plain.request;
  const auto nodes = static_cast<NodeId>(topology.nodes.size());
  for (const NodeId end : {source, target}) {
    const auto other = static_cast<NodeId>((end + 1 + seed % (nodes - 1)) % nodes);
    topology.links.push_back({end, other, static_cast<Metres>(seed % 4) * 250'000});
  }
  add_random_groups(topology, seed);
  NetworkSettings settings = plain.network->settings();
  settings.disjoint = Disjoint::risk;
  Case made(topology, settings, plain.request);
  for (FibreId fibre = 0; fibre < old_fibres; ++fibre) {
    for (int slot = 0; slot < settings.slots; ++slot) {
      if (!plain.occupancy.spectrum().is_free(fibre, slot) &&
          made.occupancy.spectrum().is_free(fibre, slot))
        made.occupy(fibre, slot, 1);
    }
  }
  return made;
}

/// Every fourth is grouped.
inline Case case_of_any_rule(std::uint64_t seed) {
  return seed % 4 == 3 ? grouped_case(seed) : random_case(seed);
}

}  // namespace eonlab
