#include "routing/search/distances.h"

#include <utility>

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
  Heap<Queued> queue;
  find_least_weights(
      graph_, target, queue, rows_[target], [&](const Arc& arc) { return weight(arc.fibre); },
      [](NodeId, const Arc&) {});
}

}  // namespace eonlab
