#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/heap.h"
#include "network/graph.h"

namespace eonlab {

/// What each link adds to a path, in either direction. Never negative.
using LinkWeights = std::vector<std::int64_t>;

/// `per_metre * length + per_link` for each link.
[[nodiscard]] LinkWeights link_weights(const Graph& graph, std::int64_t per_metre,
                                       std::int64_t per_link);

/// Dijkstra's method: sets `least` to each node's least weight from `start`, or `unreachable`.
/// `weight_of(arc)` gives `unreachable` for an arc that is closed. `improved(node, arc)` is told
/// of each better way. \pre `queue` is empty, as it is again at the end.
template <class WeightOf, class Improved>
void find_least_weights(const Graph& graph, NodeId start, Heap<Queued>& queue,
                        std::vector<std::int64_t>& least, const WeightOf& weight_of,
                        const Improved& improved) {
  least.assign(graph.nodes(), unreachable);
  least[start] = 0;
  queue.push({0, start});
  while (!queue.empty()) {
    const auto [weight, node] = queue.pop();
    if (weight > least[node]) continue;
    for (const Arc& arc : graph.arcs(node)) {
      const std::int64_t further = weight + weight_of(arc);
      if (further >= least[arc.head]) continue;
      least[arc.head] = further;
      improved(node, arc);
      queue.push({further, arc.head});
    }
  }
}

/// Least path weights in the idle network, found when first asked for. No path of a busy
/// network weighs less, so they guide and bound every search.
class Distances {
 public:
  Distances(const Graph& graph, LinkWeights weights);
  /// By length in metres.
  explicit Distances(const Graph& graph) : Distances(graph, link_weights(graph, 1, 0)) {}

  [[nodiscard]] const LinkWeights& weights() const { return weights_; }
  [[nodiscard]] std::int64_t weight(FibreId fibre) const { return weights_[link_of(fibre)]; }

  /// By node; `unreachable` where there is no path. Valid for as long as this is.
  [[nodiscard]] std::span<const std::int64_t> to(NodeId target) {
    if (rows_[target].empty()) find(target);
    return rows_[target];
  }

 private:
  void find(NodeId target);

  const Graph& graph_;
  LinkWeights weights_;
  std::vector<std::vector<std::int64_t>> rows_;
};

}  // namespace eonlab
