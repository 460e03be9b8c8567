#pragma once

#include <vector>

#include "network/settings.h"

namespace eonlab {

/// Noise over signal, by its source. Such ratios add up along a path.
struct NoiseParts {
  double amplifiers = 0;
  double nonlinear = 0;
  double crosstalk = 0;
  double other_bands = 0;  ///< How much worse this band, among the others, is than C alone.

  [[nodiscard]] double total() const { return amplifiers + nonlinear + crosstalk + other_bands; }
};

/// The stretch of spectrum that is lit.
struct Light {
  double top_thz;
  double width_thz;
};

/// One span of the closed-form GN model, for the worst channel that a full band can hold.
[[nodiscard]] NoiseParts span_noise(const Noise& noise, double span_km, Light light);

/// Whether noise can be worked out for these: C, L or S alone, C and L, or all three. Or none.
[[nodiscard]] bool has_noise_figures(const std::vector<Band>& bands);

/// Turns noise into lengths, so that searches need know nothing of it. A link's *effective length*
/// is that of a line of whole spans with as much noise. docs/model.md has the formulas.
class NoiseModel {
 public:
  /// \pre `has_noise_figures(settings.bands)`.
  explicit NoiseModel(const NetworkSettings& settings);

  [[nodiscard]] int spans(Metres length_m) const;
  [[nodiscard]] Metres effective_m(Metres length_m) const;
  /// Of a link with this true length.
  [[nodiscard]] NoiseParts link_noise(Metres length_m, int band) const;

  /// Of a path with this effective length, before the margin.
  [[nodiscard]] double gsnr_db(Metres effective_m, int band) const;
  /// One for each threshold. Their reaches are effective lengths.
  [[nodiscard]] std::vector<Modulation> modulations(int band) const;

 private:
  /// In the band that sets effective lengths, were it alone.
  [[nodiscard]] NoiseParts alone(Metres length_m) const;

  Noise noise_;  ///< With that band's noise figure, and no crosstalk in a single core.
  Light light_ = {};
  Metres span_m_;
  double per_span_ = 0;
  std::vector<double> per_span_by_band_;
};

}  // namespace eonlab
