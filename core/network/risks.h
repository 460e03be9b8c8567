#pragma once

#include <array>
#include <span>
#include <vector>

#include "network/graph.h"

namespace eonlab {

/// What a working path and its backup must not share. `node` also rules out links.
enum class Disjoint { link, fibre, node };
inline constexpr std::array disjoint_names = {"link", "fibre", "node"};

using RiskId = std::int32_t;

/// The things that can fail, each with the fibres that fail with it: a fibre, a link, or every
/// way into a node. Two paths are disjoint exactly when they run no risk in common.
class Risks {
 public:
  Risks(const Graph& graph, Disjoint rule);

  [[nodiscard]] int count() const { return static_cast<int>(fibres_.size()); }
  [[nodiscard]] bool include_nodes() const { return include_nodes_; }
  [[nodiscard]] FibreSpan fibres(RiskId risk) const { return fibres_[risk]; }

  /// The risks of one hop, the narrowest first: each of the others takes all the fibres that it
  /// does out of use. The node that a path ends at is no risk to it, since nothing can avoid it.
  [[nodiscard]] std::span<const RiskId> of(FibreId fibre, bool last_hop) const {
    const std::vector<RiskId>& risks = risks_[fibre];
    return {risks.data(), risks.size() - (last_hop && include_nodes_ ? 1 : 0)};
  }

  template <class Action>
  void for_each(FibreSpan path, const Action& action) const {
    for (const FibreId& fibre : path) {
      for (const RiskId risk : of(fibre, &fibre == &path.back())) action(risk);
    }
  }

 private:
  void add(std::vector<FibreId> fibres);

  bool include_nodes_;
  std::vector<std::vector<RiskId>> risks_;    ///< By fibre, with any node last.
  std::vector<std::vector<FibreId>> fibres_;  ///< By risk.
};

}  // namespace eonlab
