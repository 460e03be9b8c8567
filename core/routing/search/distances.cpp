#include "routing/search/distances.h"

#include <utility>

#include "base/heap.h"

namespace eonlab {

LinkWeights link_weights(const Graph& graph, std::int64_t per_metre, std::int64_t per_link) {
  LinkWeights weights(graph.links());
  for (LinkId link = 0; link < graph.links(); ++link) {
    weights[link] = per_metre * graph.length_m(2 * link) + per_link;
  }
  return weights;
}

Distances::Distances(const Graph& graph, LinkWeights weights)
    : graph_(graph), weights_(std::move(weights)), rows_(graph.nodes()) {}

void Distances::find(NodeId target) {
  std::vector<std::int64_t>& row = rows_[target];
  row.assign(graph_.nodes(), unreachable);
  row[target] = 0;
  Heap<Queued> queue;
  queue.push({0, target});
  while (!queue.empty()) {
    const auto [distance, node] = queue.pop();
    if (distance > row[node]) continue;
    for (const Arc& arc : graph_.arcs(node)) {
      const std::int64_t further = distance + weight(arc.fibre);
      if (further >= row[arc.head]) continue;
      row[arc.head] = further;
      queue.push({further, arc.head});
    }
  }
}

}  // namespace eonlab
