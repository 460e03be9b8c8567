#include "routing/search/guided_search.h"

namespace eonlab {

[[gnu::noinline]] bool GuidedSearch::find(NodeId from, NodeId target, const LinkWeights& weights,
                                          const Closures& closed,
                                          std::span<const std::int64_t> remaining) {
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
      if (closed.has(arc.fibre) || remaining[arc.head] == unreachable) continue;
      const std::int64_t weight = weights_[node] + weights[link_of(arc.fibre)];
      if (!reached_.add(arc.head) && weight >= weights_[arc.head]) continue;
      weights_[arc.head] = weight;
      via_[arc.head] = arc.fibre;
      queue_.push({weight + remaining[arc.head], arc.head});
    }
  }
  return reached_.has(target);
}

}  // namespace eonlab
