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

  void close_risk(RiskId risk) { fibres_.add_all(network_.risks().fibres(risk)); }

  /// Leaves open just what is disjoint from `path`.
  void keep_disjoint_from(FibreSpan path) {
    clear();
    network_.risks().for_each(path, [this](RiskId risk) { close_risk(risk); });
  }

 private:
  const Network& network_;
  Marks fibres_;
};

}  // namespace eonlab
