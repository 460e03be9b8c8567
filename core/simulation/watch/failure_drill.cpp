#include "simulation/watch/failure_drill.h"

#include <algorithm>

#include "simulation/carried.h"

namespace eonlab {

FailureDrill::FailureDrill(const Simulator& simulator, bool restoration, std::int64_t steps)
    : simulator_(simulator),
      network_(simulator.occupancy().network()),
      live_(carried_by(simulator)),
      outage_(network_, restoration) {
  outage_.prepare(simulator.occupancy(), live_, steps);
}

Damage FailureDrill::strike(const Failure& failure) {
  Marks down(network_.graph().links());
  down.add_all(links_of(failure));
  Damage damage;
  for (LinkId link = 0; link < network_.graph().links(); ++link) {
    if (down.has(link)) damage.down.push_back(link);
  }
  damage.casualties = outage_.strike(damage.down);
  count(damage.casualties, failure.nodes, damage.toll);
  for (const Carried& carried : live_) {
    const Connection& connection = simulator_.occupancy().connection(carried.id);
    if (outage_.is_cut(connection.backup) && !outage_.is_cut(connection.working))
      ++damage.idle_backups_cut;
  }
  return damage;
}

Ranking FailureDrill::try_each(Each each) {
  Ranking ranking;
  const bool bounded = each != Each::link || outage_.restores();
  const auto attempt = [&](int first, int second) {
    Failure failure;
    std::vector<int>& parts = each == Each::node    ? failure.nodes
                              : each == Each::group ? failure.groups
                                                    : failure.links;
    parts.push_back(first);
    if (second >= 0) parts.push_back(second);
    const std::span<const Casualty> casualties = outage_.strike(links_of(failure));
    if (bounded && outage_.exhausted()) return false;
    Trial trial = {first, second, {}};
    count(casualties, failure.nodes, trial.toll);
    count(casualties, failure.nodes, ranking.total);
    ranking.trials.push_back(trial);
    return ranking.trials.size() < max_trials;
  };

  const std::int64_t links = network_.graph().links();
  if (each != Each::pair) {
    ranking.possible = each == Each::link   ? links
                       : each == Each::node ? network_.graph().nodes()
                                            : std::ssize(network_.topology().risks);
    for (int part = 0; part < ranking.possible; ++part) {
      if (!attempt(part, -1)) break;
    }
    return ranking;
  }
  ranking.possible = links * (links - 1) / 2;
  const std::vector<LinkId> order = busiest_first();
  for (int i = 1; i < links; ++i) {
    for (int j = 0; j < i; ++j) {
      if (!attempt(std::min(order[i], order[j]), std::max(order[i], order[j]))) return ranking;
    }
  }
  return ranking;
}

bool FailureDrill::ends_at(ConnectionId id, std::span<const NodeId> nodes) const {
  const Request& request = simulator_.arrival_of(id).request;
  return std::any_of(nodes.begin(), nodes.end(),
                     [&](NodeId node) { return node == request.source || node == request.target; });
}

std::vector<LinkId> FailureDrill::links_of(const Failure& failure) const {
  std::vector<LinkId> links = failure.links;
  for (const NodeId node : failure.nodes) {
    for (const Arc& arc : network_.graph().arcs(node)) links.push_back(link_of(arc.fibre));
  }
  for (const int group : failure.groups) {
    for (const LinkId link : network_.topology().risks[group].links) links.push_back(link);
  }
  return links;
}

std::vector<LinkId> FailureDrill::busiest_first() const {
  // A key is its link, less `links` for each path over it, so no two are equal.
  const int links = network_.graph().links();
  std::vector<std::int64_t> keys(links);
  for (LinkId link = 0; link < links; ++link) keys[link] = link;
  for (const Carried& carried : live_) {
    const Connection& connection = simulator_.occupancy().connection(carried.id);
    for (const Lightpath* path : {&connection.working, &connection.backup}) {
      for (const FibreId fibre : path->fibres) keys[link_of(fibre)] -= links;
    }
  }
  std::sort(keys.begin(), keys.end());
  std::vector<LinkId> order;
  for (const std::int64_t key : keys)
    order.push_back(static_cast<LinkId>((key % links + links) % links));
  return order;
}

void FailureDrill::count(std::span<const Casualty> casualties, std::span<const NodeId> nodes,
                         Toll& toll) const {
  for (const Casualty& casualty : casualties) {
    ++toll.hit;
    if (casualty.fate == Fate::switched) {
      ++toll.switched;
    } else if (casualty.fate == Fate::restored) {
      ++toll.restored;
    } else {
      toll.lost_gbps += simulator_.arrival_of(casualty.connection).request.gbps;
      if (ends_at(casualty.connection, nodes)) ++toll.ended;
    }
  }
}

std::vector<Trial> worst_of(std::vector<Trial> trials, bool by_gbps, int most) {
  const auto milder = [&](const Trial& a, const Trial& b) {
    const double gap =
        by_gbps ? a.toll.lost_gbps - b.toll.lost_gbps : a.toll.lost() - b.toll.lost();
    return gap != 0 ? gap < 0 : a.toll.hit < b.toll.hit;
  };
  std::vector<Trial> worst;
  while (std::ssize(worst) < most) {
    const auto next = std::max_element(trials.begin(), trials.end(), milder);
    if (next == trials.end() || next->toll.hit == 0) break;
    worst.push_back(*next);
    next->toll = {};
  }
  return worst;
}

}  // namespace eonlab
