#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "network/graph.h"
#include "network/risks.h"
#include "network/topology.h"

namespace eonlab {

inline constexpr int max_slots = 4'096;
inline constexpr int max_modulations = 16;

struct Modulation {
  std::string name;
  int level = 1;                  ///< A slot carries `level * slot_gbps`.
  std::optional<Metres> reach_m;  ///< Inclusive. Nothing means unlimited.
};

/// The physical rules of a network. The defaults are the paper's.
struct NetworkSettings {
  int slots = 320;
  int guard = 1;
  double slot_gbps = 12.5;
  std::vector<Modulation> modulations = {{"BPSK", 1, std::nullopt},
                                         {"QPSK", 2, 2'000'000},
                                         {"8-QAM", 3, 1'000'000},
                                         {"16-QAM", 4, 500'000}};
  Disjoint disjoint = Disjoint::link;
  /// A connection also takes its windows on the opposite fibres. Not with `Disjoint::fibre`.
  bool two_way = false;
};

/// A modulation that is the best one for some lengths.
struct Tier {
  int modulation;  ///< Index into `NetworkSettings::modulations`.
  Metres reach_m;  ///< Just under `unreachable` where unlimited.
};

/// All that stays fixed during a run. Safe to share between threads.
class Network {
 public:
  /// \pre The topology and the settings are within their limits.
  Network(Topology topology, NetworkSettings settings);

  [[nodiscard]] const Topology& topology() const { return topology_; }
  [[nodiscard]] const NetworkSettings& settings() const { return settings_; }
  [[nodiscard]] const Graph& graph() const { return graph_; }
  /// What a working path and its backup must not share.
  [[nodiscard]] const Risks& risks() const { return risks_; }
  /// What two working paths must not share if their backups overlap. It is `risks`, except that
  /// a cut takes both fibres of a link even where paths need only be on different fibres.
  [[nodiscard]] const Risks& failures() const { return failures_; }

  /// From the highest level down, so with rising reach.
  [[nodiscard]] std::span<const Tier> tiers() const { return tiers_; }

  /// The highest modulation that reaches `length_m`, or -1 where none does.
  [[nodiscard]] int modulation_for(Metres length_m) const {
    std::size_t too_short = 0;
    for (const Tier& tier : tiers_) too_short += tier.reach_m < length_m ? 1 : 0;
    return too_short < tiers_.size() ? tiers_[too_short].modulation : -1;
  }

  /// `ceil(gbps / (slot_gbps * level)) + guard`. It may exceed the slots on a fibre.
  [[nodiscard]] int slots_needed(double gbps, int modulation) const {
    constexpr double far_too_many = 1e9;
    const double exact = gbps * slots_per_gbps_[modulation];
    return static_cast<int>(exact < far_too_many ? exact : far_too_many) + 1 + settings_.guard;
  }

  /// Two paths to `target` are disjoint exactly when their fibres claim no resource in common.
  [[nodiscard]] std::span<const int> resources_of(FibreId fibre, NodeId target) const {
    return risks_.of(fibre, graph_.head(fibre) == target);
  }
  /// The one of those that stands for all. With risk groups none does, and this is the link.
  [[nodiscard]] int resource(FibreId fibre, NodeId target) const {
    const std::span<const int> all = resources_of(fibre, target);
    return risks_.include_nodes() ? all.back() : all.front();
  }
  /// One more than the largest resource.
  [[nodiscard]] int resources() const { return risks_.count(); }

  /// Calls `action` for each fibre on which a connection over `path` holds spectrum.
  template <class Action>
  void for_each_held_fibre(FibreSpan path, const Action& action) const {
    for (const FibreId fibre : path) action(fibre);
    if (!settings_.two_way) return;
    for (const FibreId fibre : path) action(opposite(fibre));
  }

 private:
  Topology topology_;
  NetworkSettings settings_;
  Graph graph_;
  Risks risks_;
  Risks failures_;
  std::vector<Tier> tiers_;
  std::vector<double> slots_per_gbps_;  ///< By modulation.
};

}  // namespace eonlab
