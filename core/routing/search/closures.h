#pragma once

#include "base/marks.h"
#include "network/network.h"

namespace eonlab {

/// A set of fibres that a search is to avoid.
class Closures {
 public:
  explicit Closures(const Network& network)
      : network_(network),
        fibres_(network.graph().fibres()),
        groups_(network.risks().include_groups() ? network.risks().count() : 0) {}

  void clear() {
    fibres_.clear();
    groups_.clear();
    grouped_ = 0;
  }

  [[nodiscard]] bool has(FibreId fibre) const { return fibres_.has(fibre); }
  /// The fibres closed as members of risk groups, each counted once for every group.
  [[nodiscard]] int grouped() const { return grouped_; }

  void close(FibreId fibre) { fibres_.add(fibre); }

  /// Closes every way into `node`.
  void close_node(NodeId node) {
    for (const Arc& arc : network_.graph().arcs(node)) close(opposite(arc.fibre));
  }

  void close_risk(RiskId risk) {
    const Risks& risks = network_.risks();
    const FibreSpan fibres = risks.fibres(risk);
    if (risks.group(risk) >= 0) {
      if (!groups_.add(risk)) return;  // A path may run the same large group at every hop.
      grouped_ += static_cast<int>(fibres.size());
    }
    fibres_.add_all(fibres);
  }

  /// Leaves open just what is disjoint from `path`.
  void keep_disjoint_from(FibreSpan path) {
    clear();
    network_.risks().for_each(path, [this](RiskId risk) { close_risk(risk); });
  }

 private:
  const Network& network_;
  Marks fibres_;
  Marks groups_;  ///< By risk.
  int grouped_ = 0;
};

}  // namespace eonlab
