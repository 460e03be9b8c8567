#pragma once

#include <optional>
#include <string>
#include <vector>

#include "network/risks.h"
#include "network/topology.h"

namespace eonlab {

inline constexpr int max_slots = 4'096;  ///< In one band.
inline constexpr int max_modulations = 16;
inline constexpr int max_bands = 6;
inline constexpr int max_cores = 19;

struct Modulation {
  std::string name;
  int level = 1;                  ///< A slot carries `level * slot_gbps`.
  std::optional<Metres> reach_m;  ///< Inclusive. Nothing means unlimited.

  bool operator==(const Modulation&) const = default;
};

/// A stretch of spectrum with its own slots and reach.
struct Band {
  std::string name;
  int slots = 320;
  /// Empty for the network's. A name has the same level in every band.
  std::vector<Modulation> modulations = {};
};

/// What the GN model needs to work out reach: see `NoiseModel`.
struct Noise {
  bool modelled = false;  ///< Whether it does, in place of any table of modulations.
  double span_km = 80;    ///< The most between amplifiers.
  double loss_db_km = 0.2;
  double noise_figure_db = 5;  ///< In the C band. L's is 1 dB more, and S's 2.
  double dbm_per_slot = -7;    ///< Launch power.
  double margin_db = 2;
  double dispersion_ps_nm_km = 16.7;
  double area_um2 = 83;
  /// From all other cores together, over one kilometre.
  std::optional<double> crosstalk_db = {};
  /// The GSNR that BPSK needs, then QPSK, and so on up to 64-QAM at most.
  std::vector<double> thresholds_db = {3.71, 6.72, 10.84, 13.24, 16.16, 19.01};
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
  int cores = 1;
  std::vector<Band> bands = {};  ///< Where there are any, they replace `slots`.
  Noise noise = {};
};

/// At least one. Each has its modulations, with the reach that noise gives them where it is
/// modelled.
[[nodiscard]] std::vector<Band> bands_of(const NetworkSettings& settings);

/// Those of all `bands`, each name once, with its furthest reach.
[[nodiscard]] std::vector<Modulation> modulations_of(const std::vector<Band>& bands);

/// A layer is one band of one core.
[[nodiscard]] int layer_count(const NetworkSettings& settings);

/// On a fibre, in all its layers.
[[nodiscard]] int total_slots(const NetworkSettings& settings);

}  // namespace eonlab
