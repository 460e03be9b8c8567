#include "simulation/watch/obstacle.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "network/backup_room.h"
#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/search/closures.h"

namespace eonlab {
namespace {

/// A route with the fewest links among the fibres that are not `closed`. Empty if there is none.
std::vector<FibreId> open_route(const Graph& graph, const Request& request,
                                const std::function<bool(FibreId)>& closed) {
  std::vector<FibreId> reached_by(graph.nodes(), -1);
  std::vector<NodeId> queue = {request.source};
  for (std::size_t i = 0; i < queue.size() && reached_by[request.target] < 0; ++i) {
    for (const Arc& arc : graph.arcs(queue[i])) {
      if (arc.head == request.source || reached_by[arc.head] >= 0 || closed(arc.fibre)) continue;
      reached_by[arc.head] = arc.fibre;
      queue.push_back(arc.head);
    }
  }
  std::vector<FibreId> route;
  for (NodeId node = request.target; reached_by[node] >= 0; node = graph.tail(route.back())) {
    route.push_back(reached_by[node]);
  }
  std::reverse(route.begin(), route.end());
  return route;
}

/// What every route crosses lies on any one of them, so only that one's parts are tried.
void find_bottlenecks(const Network& network, const Request& request, Obstacle& obstacle) {
  const Graph& graph = network.graph();
  const Risks& risks = network.risks();
  const std::vector<FibreId> route = open_route(graph, request, [](FibreId) { return false; });
  obstacle.has_route = !route.empty();
  Marks tried(risks.count());
  Closures struck(network);
  risks.for_each(route, [&](RiskId risk) {
    if (risks.group(risk) < 0 || !tried.add(risk)) return;
    struck.clear();
    struck.close_risk(risk);
    if (open_route(graph, request, [&](FibreId other) { return struck.has(other); }).empty())
      obstacle.cut_groups.push_back(risks.group(risk));
  });
  for (const FibreId fibre : route) {
    const auto on_link = [&](FibreId other) { return link_of(other) == link_of(fibre); };
    if (open_route(graph, request, on_link).empty()) obstacle.bridges.push_back(link_of(fibre));

    const NodeId node = graph.head(fibre);
    if (!risks.include_nodes() || node == request.target) continue;
    const auto into_node = [&](FibreId other) { return graph.head(other) == node; };
    if (open_route(graph, request, into_node).empty()) obstacle.cut_nodes.push_back(node);
  }
}

/// Sizes `path` in the band that comes nearest to reaching, and then to being wide enough.
void size_in_best_band(const Network& network, double gbps, Lightpath& path) {
  const auto shortfall = [&](int layer) {
    const int band = network.band_of(layer);
    path.layer = layer;
    size_path(network, gbps, path);
    return std::pair(std::max<Metres>(0, path.length_m - network.tiers(band).back().reach_m),
                     path.slots - network.bands()[band].slots);
  };
  int best = 0;
  for (int layer = 1; layer < network.layers(); ++layer) {
    if (shortfall(layer) < shortfall(best)) best = layer;
  }
  path.layer = best;
  size_path(network, gbps, path);
}

/// What the request would get where neither spectrum nor reach is in the way.
std::optional<Connection> unhindered(const Network& real, const Request& request, bool protects) {
  Topology topology = real.topology();
  for (LinkId link = 0; link < real.graph().links(); ++link)
    topology.links[link].length_m = real.graph().length_m(2 * link);
  NetworkSettings settings;
  settings.modulations = {{"", 1, std::nullopt}};
  settings.disjoint = real.settings().disjoint;
  const Network network(std::move(topology), settings);
  const Occupancy idle(network);
  Decision decision;
  make_yardstick(network, protects)
      ->decide(NetworkState(idle), {request.source, request.target, settings.slot_gbps}, decision);
  if (!decision.accepted) return std::nullopt;
  size_in_best_band(real, request.gbps, decision.connection.working);
  size_in_best_band(real, request.gbps, decision.connection.backup);
  return decision.connection;
}

std::vector<FibreId> find_trap(const Network& network, const Request& request) {
  const std::optional<Connection> shortest = unhindered(network, request, false);
  if (!shortest) return {};
  Closures rivals(network);
  rivals.keep_disjoint_from(shortest->working.fibres);
  const auto closed = [&](FibreId fibre) { return rivals.has(fibre); };
  if (!open_route(network.graph(), request, closed).empty()) return {};
  return shortest->working.fibres;
}

/// The slots that a path could use on all of its fibres, as the one fibre of a spectrum.
void keep_common(const Spectrum& room, const Lightpath& path, Spectrum& common) {
  for (const FibreId fibre : path.fibres) {
    for (int word = 0; word < room.words(); ++word) common.row(0)[word] &= room.row(fibre)[word];
  }
}

/// The first layer of the path's band.
int first_core(const Network& network, const Lightpath& path) {
  return path.layer - network.core_of(path.layer);
}

/// A band's cores pool their slots, as they do in the `Relaxation` that gave the reason.
void find_shortages(const Network& network, Spectra rooms, const Lightpath& path,
                    Obstacle& obstacle) {
  const int first = first_core(network, path);
  for (const FibreId fibre : path.fibres) {
    Shortage shortage = {.fibre = fibre, .needed = path.slots, .layer = first};
    for (int layer = first; layer < first + network.settings().cores; ++layer) {
      shortage.free += rooms[layer].free_count(fibre);
      const int widest = rooms[layer].longest_run(fibre);
      if (widest <= shortage.widest) continue;
      shortage.widest = widest;
      shortage.layer = layer;
    }
    const int packed = std::min(shortage.free, rooms[first].slots());
    if ((obstacle.reason == Reason::too_little_spectrum ? packed : shortage.widest) < path.slots) {
      obstacle.shortages.push_back(shortage);
    }
  }
}

void find_spectrum_faults(const Occupancy& occupancy, Connection& wanted, Obstacle& obstacle) {
  const Network& network = occupancy.network();
  const NetworkState state(occupancy);
  const Spectra working_rooms = occupancy.spectra();
  BackupRoom sharable(network);
  const bool shares = wanted.sharing != Sharing::none;
  if (shares) sharable.reset(state, wanted.working.fibres, wanted.sharing);
  const Spectra backup_rooms = shares ? sharable.on(wanted.backup.fibres) : working_rooms;

  find_shortages(network, working_rooms, wanted.working, obstacle);
  find_shortages(network, backup_rooms, wanted.backup, obstacle);
  if (!obstacle.shortages.empty()) return;

  for (const Windowless which : {Windowless::working, Windowless::backup, Windowless::both}) {
    Lightpath& path = which == Windowless::backup ? wanted.backup : wanted.working;
    if (path.fibres.empty()) continue;
    const int first = first_core(network, path);
    if (which == Windowless::both && first != first_core(network, wanted.backup)) continue;
    int widest = -1;
    int best = first;
    for (int layer = first; layer < first + network.settings().cores; ++layer) {
      Spectrum common(1, working_rooms[layer].slots(), network.words());
      if (which != Windowless::backup) keep_common(working_rooms[layer], wanted.working, common);
      if (which != Windowless::working) keep_common(backup_rooms[layer], wanted.backup, common);
      if (common.longest_run(0) <= widest) continue;
      widest = common.longest_run(0);
      best = layer;
    }
    if (widest >= path.slots) continue;
    obstacle.without_window = which;
    obstacle.widest_common = widest;
    path.layer = best;
    if (which == Windowless::both) wanted.backup.layer = best;
    return;
  }
}

}  // namespace

Obstacle locate_obstacle(const Occupancy& occupancy, const Request& request, Decider& decider) {
  const Network& network = occupancy.network();
  const bool protects = decider.protects();
  Obstacle obstacle;
  obstacle.reason = decider.explain(occupancy, request);
  if (const Connection* witness = decider.witness()) obstacle.wanted = *witness;
  switch (obstacle.reason) {
    case Reason::unproven:
      break;
    case Reason::no_disjoint_route:
      find_bottlenecks(network, request, obstacle);
      break;
    case Reason::out_of_reach:
      obstacle.wanted = unhindered(network, request, protects);
      break;
    case Reason::missed:
      if (protects) obstacle.trap = find_trap(network, request);
      break;
    case Reason::too_little_spectrum:
    case Reason::fragmented:
    case Reason::no_common_window:
      // A request that is wider than a fibre has no paths even on an idle network.
      if (!obstacle.wanted) obstacle.wanted = unhindered(network, request, protects);
      if (obstacle.wanted) find_spectrum_faults(occupancy, *obstacle.wanted, obstacle);
      break;
  }
  return obstacle;
}

}  // namespace eonlab
