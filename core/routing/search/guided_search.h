#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/heap.h"
#include "base/marks.h"
#include "routing/search/closures.h"
#include "routing/search/distances.h"

namespace eonlab {

/// Finds lightest paths by link weights, spectrum aside: A*.
class GuidedSearch {
 public:
  explicit GuidedSearch(const Graph& graph)
      : graph_(graph), reached_(graph.nodes()), weights_(graph.nodes()), via_(graph.nodes()) {}

  /// Reaches every node that lies on a lightest open path. `remaining` has each node's least weight
  /// to `target`, where no more is closed and no link weighs more. \return Whether there is a path.
  bool find(NodeId from, NodeId target, const LinkWeights& weights, const Closures& closed,
            std::span<const std::int64_t> remaining);

  [[nodiscard]] bool reached(NodeId node) const { return reached_.has(node); }
  // Of the lightest way found to a node that was reached.
  [[nodiscard]] std::int64_t weight(NodeId node) const { return weights_[node]; }
  [[nodiscard]] FibreId last_fibre(NodeId node) const { return via_[node]; }

 private:
  const Graph& graph_;
  Marks reached_;
  std::vector<std::int64_t> weights_;
  std::vector<FibreId> via_;
  Heap<Queued> queue_;
};

}  // namespace eonlab
