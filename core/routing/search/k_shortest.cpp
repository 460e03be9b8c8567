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
      reached_(graph_.nodes()),
      weights_(graph_.nodes()) {}

PathList KShortest::find(NodeId source, NodeId target, int k, FibreSpan partner) {
  PathList found;
  candidates_.clear();
  offer_detour({}, source, target, partner, found);
  while (!candidates_.empty()) {
    std::swap(*std::min_element(candidates_.begin(), candidates_.end()), candidates_.back());
    const Candidate next = std::move(candidates_.back());
    candidates_.pop_back();
    found.add(next.fibres, graph_.length_m(next.fibres));
    if (found.size() == k) break;
    // Detours before the fork were offered by the path that this one came from (Lawler, 1972).
    for (std::size_t fork = next.fork; fork < next.fibres.size(); ++fork) {
      offer_detour(FibreSpan(next.fibres).first(fork), source, target, partner, found);
    }
  }
  return found;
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
  if (!explore(from, target)) return;

  Candidate detour = {0, {}, root.size()};
  for (NodeId node = target; node != from;) {
    // Arcs come in order of link, so the first that lies on a best path has the lowest id.
    for (const Arc& back : graph_.arcs(node)) {
      const FibreId fibre = opposite(back.fibre);
      if (closed_.has(fibre) || !reached_.has(back.head)) continue;
      if (weights_[back.head] + distances_.weight(fibre) != weights_[node]) continue;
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

bool KShortest::explore(NodeId from, NodeId target) {
  const auto remaining = distances_.to(target);
  reached_.clear();
  reached_.add(from);
  weights_[from] = 0;
  queue_.clear();
  if (remaining[from] != unreachable) queue_.push({remaining[from], from});
  while (!queue_.empty()) {
    const auto [estimate, node] = queue_.pop();
    if (reached_.has(target) && estimate > weights_[target]) break;
    if (node == target || estimate > weights_[node] + remaining[node]) continue;
    for (const Arc& arc : graph_.arcs(node)) {
      if (closed_.has(arc.fibre)) continue;
      const std::int64_t weight = weights_[node] + distances_.weight(arc.fibre);
      if (!reached_.add(arc.head) && weight >= weights_[arc.head]) continue;
      weights_[arc.head] = weight;
      queue_.push({weight + remaining[arc.head], arc.head});
    }
  }
  return reached_.has(target);
}

}  // namespace eonlab
