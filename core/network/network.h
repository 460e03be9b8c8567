#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "network/graph.h"
#include "network/noise.h"
#include "network/risks.h"
#include "network/settings.h"
#include "network/spectrum.h"
#include "network/topology.h"

namespace eonlab {

/// A modulation that is the best one for some lengths.
struct Tier {
  int modulation;  ///< Index into `NetworkSettings::modulations`.
  Metres reach_m;  ///< Just under `unreachable` where unlimited.
};

/// All that stays fixed during a run. Safe to share between threads.
///
/// A fibre has a *layer* of slots for each band of each core, and a path keeps to one. Layers are
/// numbered by band and then by core. With noise, the graph's lengths and all reaches are effective
/// lengths, and the topology has the true ones.
class Network {
 public:
  /// \pre The topology and the settings are within their limits.
  Network(Topology topology, NetworkSettings settings);

  [[nodiscard]] const Topology& topology() const { return topology_; }
  /// Its `slots` are the widest band's, and its `modulations` those of all bands.
  [[nodiscard]] const NetworkSettings& settings() const { return settings_; }
  [[nodiscard]] const Graph& graph() const { return graph_; }
  /// What a working path and its backup must not share.
  [[nodiscard]] const Risks& risks() const { return risks_; }
  /// What two working paths must not share if their backups overlap. It is `risks`, except that
  /// a cut takes both fibres of a link even where paths need only be on different fibres.
  [[nodiscard]] const Risks& failures() const { return failures_; }

  /// Null unless noise is modelled.
  [[nodiscard]] const NoiseModel* noise() const { return noise_ ? &*noise_ : nullptr; }
  [[nodiscard]] Metres true_length_m(FibreSpan path) const;

  /// As `bands_of` gives them.
  [[nodiscard]] std::span<const Band> bands() const { return bands_; }
  [[nodiscard]] int layers() const { return static_cast<int>(band_by_layer_.size()); }
  [[nodiscard]] int band_of(int layer) const { return band_by_layer_[layer]; }
  [[nodiscard]] int core_of(int layer) const { return layer % settings_.cores; }
  [[nodiscard]] int slots_in(int layer) const { return bands_[band_of(layer)].slots; }
  /// In a row of any layer's spectrum.
  [[nodiscard]] int words() const { return words_for(settings_.slots); }
  /// One for each layer, with every slot free.
  [[nodiscard]] std::vector<Spectrum> idle_spectra() const;

  /// From the highest level down, so with rising reach.
  [[nodiscard]] std::span<const Tier> tiers(int band = 0) const { return tiers_[band]; }
  /// The longest path that any modulation reaches in any band.
  [[nodiscard]] Metres furthest_m() const { return furthest_m_; }
  /// False too where the band lacks the modulation.
  [[nodiscard]] bool reaches(int modulation, Metres length_m, int band) const;

  /// The highest modulation that reaches `length_m`, or -1 where none does.
  [[nodiscard]] int modulation_for(Metres length_m, int band = 0) const {
    const std::vector<Tier>& tiers = tiers_[band];
    std::size_t too_short = 0;
    for (const Tier& tier : tiers) too_short += tier.reach_m < length_m ? 1 : 0;
    return too_short < tiers.size() ? tiers[too_short].modulation : -1;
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
  std::optional<NoiseModel> noise_;
  std::vector<Band> bands_;
  Graph graph_;
  Risks risks_;
  Risks failures_;
  std::vector<int> band_by_layer_;
  std::array<std::vector<Tier>, max_bands> tiers_;
  Metres furthest_m_ = 0;
  std::vector<double> slots_per_gbps_;  ///< By modulation.
};

}  // namespace eonlab
