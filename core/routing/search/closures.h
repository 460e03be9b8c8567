#pragma once

#include "base/marks.h"
#include "network/network.h"

namespace eonlab {

/// A set of fibres that a search is to avoid.
class Closures {
 public:
  explicit Closures(const Network& network)
      : network_(network), fibres_(network.graph().fibres()) {}

  void clear() { fibres_.clear(); }
  [[nodiscard]] bool has(FibreId fibre) const { return fibres_.has(fibre); }

  void close(FibreId fibre) { fibres_.add(fibre); }

  /// Closes every way into `node`.
  void close_node(NodeId node) {
    for (const Arc& arc : network_.graph().arcs(node)) close(opposite(arc.fibre));
  }

  /// Closes all that a path to `target` may not use if its partner uses `fibre`.
  void close_rivals(FibreId fibre, NodeId target) {
    close(fibre);
    const Disjoint disjoint = network_.settings().disjoint;
    if (disjoint != Disjoint::fibre) close(opposite(fibre));
    const NodeId head = network_.graph().head(fibre);
    if (disjoint == Disjoint::node && head != target) close_node(head);
  }

  /// Leaves open just what is disjoint from `path`.
  void keep_disjoint_from(FibreSpan path) {
    clear();
    for (const FibreId fibre : path) close_rivals(fibre, network_.graph().head(path.back()));
  }

 private:
  const Network& network_;
  Marks fibres_;
};

}  // namespace eonlab
