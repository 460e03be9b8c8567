#include "routing/search/k_shortest.h"

#include <algorithm>
#include <utility>

namespace eonlab {
namespace {

LinkWeights weights_in_order(const Graph& graph, PathOrder order, Metres hop_m) {
  // The first measure is scaled past anything that the second can add up to.
  return order == PathOrder::length ? link_weights(graph, max_nodes, max_nodes * hop_m + 1)
                                    : link_weights(graph, 1, max_nodes * max_link_m);
}

}  // namespace

bool KShortest::Candidate::operator<(const Candidate& other) const {
  if (weight != other.weight) return weight < other.weight;
  return std::lexicographical_compare(fibres.rbegin(), fibres.rend(), other.fibres.rbegin(),
                                      other.fibres.rend());
}

KShortest::KShortest(const Network& network, PathOrder order, Metres hop_m)
    : graph_(network.graph()),
      distances_(graph_, weights_in_order(graph_, order, hop_m)),
      closed_(network),
      on_root_(graph_.nodes()),
      search_(graph_) {}

PathList KShortest::find(NodeId source, NodeId target, int k, FibreSpan partner) {
  if (partner.empty()) {
    const auto idle = distances_.to(target);
    remaining_.assign(idle.begin(), idle.end());
  } else {
    closed_.keep_disjoint_from(partner);
    measure_to(target);
  }
  PathList found;
  candidates_.clear();
  put_off_.clear();
  offer_detour({}, source, target, partner, found);
  while (!candidates_.empty() || !put_off_.empty()) {
    const auto least = std::min_element(candidates_.begin(), candidates_.end());
    if (!put_off_.empty() && (candidates_.empty() || put_off_.top().key <= least->weight)) {
      const int item = put_off_.pop().item;
      offer_detour(found[item / max_nodes].first(item % max_nodes), source, target, partner, found);
      continue;
    }
    std::swap(*least, candidates_.back());
    const Candidate next = std::move(candidates_.back());
    candidates_.pop_back();
    found.add(next.fibres, graph_.length_m(next.fibres));
    if (found.size() == k) break;
    // Detours before the fork were offered by the path that this one came from (Lawler, 1972).
    put_off_detours(found, next.fork, partner);
  }
  found.shrink();
  return found;
}

void KShortest::measure_to(NodeId target) {
  const auto weight_of = [&](const Arc& back) {
    return closed_.has(opposite(back.fibre)) ? unreachable : distances_.weight(back.fibre);
  };
  find_least_weights(graph_, target, queue_, remaining_, weight_of, [](NodeId, const Arc&) {});
}

void KShortest::put_off_detours(const PathList& found, std::size_t fork, FibreSpan partner) {
  const int newest = found.size() - 1;
  const FibreSpan path = found[newest];
  closed_.keep_disjoint_from(partner);
  on_root_.clear();
  std::int64_t root_weight = 0;
  for (std::size_t i = 0; i < path.size(); root_weight += distances_.weight(path[i++])) {
    on_root_.add(graph_.tail(path[i]));
    if (i < fork) continue;
    std::int64_t least = unreachable;
    for (const Arc& arc : graph_.arcs(graph_.tail(path[i]))) {
      if (arc.fibre == path[i] || closed_.has(arc.fibre) || on_root_.has(arc.head)) continue;
      least = std::min(least, distances_.weight(arc.fibre) + remaining_[arc.head]);
    }
    if (least < unreachable)
      put_off_.push({root_weight + least, newest * max_nodes + static_cast<int>(i)});
  }
}

void KShortest::offer_detour(FibreSpan root, NodeId source, NodeId target, FibreSpan partner,
                             const PathList& found) {
  closed_.keep_disjoint_from(partner);
  for (const FibreId fibre : root) closed_.close_node(graph_.tail(fibre));
  for (int i = 0; i < found.size(); ++i) {
    const FibreSpan path = found[i];
    if (path.size() > root.size() && std::equal(root.begin(), root.end(), path.begin())) {
      closed_.close(path[root.size()]);
    }
  }
  const NodeId from = root.empty() ? source : graph_.head(root.back());
  if (!search_.find(from, target, distances_.weights(), closed_, remaining_)) return;

  Candidate detour = {0, {}, root.size()};
  for (NodeId node = target; node != from;) {
    // Arcs come in order of link, so the first that lies on a best path has the lowest id.
    for (const Arc& back : graph_.arcs(node)) {
      const FibreId fibre = opposite(back.fibre);
      if (closed_.has(fibre) || !search_.reached(back.head)) continue;
      if (search_.weight(back.head) + distances_.weight(fibre) != search_.weight(node)) continue;
      detour.fibres.push_back(fibre);
      node = back.head;
      break;
    }
  }
  detour.fibres.insert(detour.fibres.end(), root.rbegin(), root.rend());
  std::reverse(detour.fibres.begin(), detour.fibres.end());
  for (const FibreId fibre : detour.fibres) detour.weight += distances_.weight(fibre);
  candidates_.push_back(std::move(detour));
}

}  // namespace eonlab
