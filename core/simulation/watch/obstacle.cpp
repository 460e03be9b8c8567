#include "simulation/watch/obstacle.h"

#include <algorithm>
#include <functional>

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

/// What the request would get where neither spectrum nor reach is in the way.
std::optional<Connection> unhindered(const Network& real, const Request& request, bool protects) {
  NetworkSettings settings = real.settings();
  settings.modulations = {{"", 1, std::nullopt}};
  settings.guard = 0;
  const Network network(real.topology(), settings);
  const Occupancy idle(network);
  Decision decision;
  make_yardstick(network, protects)
      ->decide(NetworkState(idle), {request.source, request.target, settings.slot_gbps}, decision);
  if (!decision.accepted) return std::nullopt;
  size_path(real, request.gbps, decision.connection.working);
  size_path(real, request.gbps, decision.connection.backup);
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

void find_shortages(const Spectrum& room, const Lightpath& path, Obstacle& obstacle) {
  for (const FibreId fibre : path.fibres) {
    const Shortage shortage = {fibre, path.slots, room.free_count(fibre), room.longest_run(fibre)};
    const bool by_count = obstacle.reason == Reason::too_little_spectrum;
    if ((by_count ? shortage.free : shortage.widest) < path.slots) {
      obstacle.shortages.push_back(shortage);
    }
  }
}

void find_spectrum_faults(const Occupancy& occupancy, const Connection& wanted,
                          Obstacle& obstacle) {
  const NetworkState state(occupancy);
  const Spectrum& working_room = occupancy.spectrum();
  BackupRoom sharable(occupancy.network());
  const bool shares = wanted.sharing != Sharing::none;
  if (shares) sharable.reset(state, wanted.working.fibres, wanted.sharing);
  const Spectrum& backup_room = shares ? sharable.on(wanted.backup.fibres)[0] : working_room;

  find_shortages(working_room, wanted.working, obstacle);
  find_shortages(backup_room, wanted.backup, obstacle);
  if (!obstacle.shortages.empty()) return;

  for (const Windowless which : {Windowless::working, Windowless::backup, Windowless::both}) {
    Spectrum common(1, working_room.slots());
    if (which != Windowless::backup) keep_common(working_room, wanted.working, common);
    if (which != Windowless::working) keep_common(backup_room, wanted.backup, common);
    const Lightpath& path = which == Windowless::backup ? wanted.backup : wanted.working;
    if (path.fibres.empty() || common.longest_run(0) >= path.slots) continue;
    obstacle.without_window = which;
    obstacle.widest_common = common.longest_run(0);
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
