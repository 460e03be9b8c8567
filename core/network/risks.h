#pragma once

#include <array>
#include <span>
#include <vector>

#include "network/graph.h"

namespace eonlab {

/// What a working path and its backup must not share. `node` and `risk`, which is for the
/// topology's risk groups, also rule out links.
enum class Disjoint { link, fibre, node, risk };
inline constexpr std::array disjoint_names = {"link", "fibre", "node", "risk"};

/// Whether `rule` asks more than `link` does because of the topology's groups.
[[nodiscard]] inline bool groups_apply(const Topology& topology, Disjoint rule) {
  return rule == Disjoint::risk && !topology.risks.empty();
}

using RiskId = std::int32_t;

/// The things that can fail, each with the fibres that fail with it: a fibre, a link, a group
/// of links, or every way into a node. Two paths are disjoint exactly when they run no risk in
/// common.
class Risks {
 public:
  /// `groups` count only under `Disjoint::risk`.
  Risks(const Graph& graph, std::span<const RiskGroup> groups, Disjoint rule);

  [[nodiscard]] int count() const { return static_cast<int>(fibres_.size()); }
  [[nodiscard]] bool include_nodes() const { return include_nodes_; }
  [[nodiscard]] bool include_groups() const { return first_group_ < count(); }
  /// Its index in `Topology::risks`; negative where it is not a group.
  [[nodiscard]] int group(RiskId risk) const { return risk - first_group_; }
  [[nodiscard]] FibreSpan fibres(RiskId risk) const { return fibres_[risk]; }

  /// The risks of one hop, from the narrowest to the widest. Each takes all the fibres of the first
  /// out of use, but groups overlap, so none need cover the rest. The node that a path ends at is
  /// no risk to it, since nothing can avoid it.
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
  RiskId first_group_ = 0;
  std::vector<std::vector<RiskId>> risks_;    ///< By fibre, with any node last.
  std::vector<std::vector<FibreId>> fibres_;  ///< By risk.
};

}  // namespace eonlab
