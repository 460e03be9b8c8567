#include "network/noise.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <numbers>
#include <string_view>

#include "base/maths.h"

namespace eonlab {
namespace {

constexpr double slot_thz = 0.0125;

/// The bands that have figures. Each one's amplifiers are 1 dB noisier than the last one's.
constexpr std::string_view known_bands = "CLS";
enum KnownBand { c_band, l_band, s_band };

/// The slots of each known band, or 0 where it is dark.
using BandSlots = std::array<int, known_bands.size()>;

double from_db(double db) {
  return portable_exp(db * (std::numbers::ln10 / 10));
}

/// -1 for an unknown one.
int place_of(const Band& band) {
  return band.name.size() == 1 ? static_cast<int>(known_bands.find(band.name[0])) : -1;
}

/// L grows down from its top, and S starts half a terahertz above C.
double top_thz(int band, const BandSlots& slots) {
  if (band == l_band) return 190.8;
  const double c_top = 191.3 + slot_thz * (slots[c_band] > 0 ? slots[c_band] : Band().slots);
  return band == c_band ? c_top : c_top + 0.5 + slot_thz * slots[s_band];
}

/// One span of `band` while all of `slots` are lit, without Raman scattering.
double span_among(Noise noise, int band, const BandSlots& slots) {
  noise.noise_figure_db += band;
  const double width_thz = slot_thz * (slots[c_band] + slots[l_band] + slots[s_band]);
  return span_noise(noise, noise.span_km, {top_thz(band, slots), width_thz}).total();
}

/// What brings `span_among`, at the defaults, to the noise that GNPy finds with Raman scattering.
/// Its figures are the worst GSNR of one span, with 320 slots in each band.
double raman_factor(int band, bool with_s) {
  constexpr std::array c_and_l_db = {27.66, 27.86};
  constexpr std::array all_three_db = {27.61, 28.22, 23.74};
  constexpr int slots = 320;
  return from_db(with_s ? -all_three_db.at(band) : -c_and_l_db.at(band)) /
         span_among({}, band, {slots, slots, with_s ? slots : 0});
}

}  // namespace

NoiseParts span_noise(const Noise& noise, double span_km, Light light) {
  using std::numbers::pi;
  constexpr double planck = 6.62607015e-34;
  constexpr double light_speed = 299'792'458;
  constexpr double nonlinear_index = 2.6e-20;
  constexpr double core_radius = 4.2e-6;
  constexpr double reference_hz = light_speed / 1550e-9;

  const double hz = light.top_thz * 1e12;
  const double width_hz = light.width_thz * 1e12;
  const double watts_per_hz = from_db(noise.dbm_per_slot) * 1e-3 / (slot_thz * 1e12);
  const double alpha = noise.loss_db_km * std::numbers::ln10 / 1e4;
  const double gain = from_db(noise.loss_db_km * span_km);
  const double acting_m = (1 - 1 / gain) / alpha;
  const double beta =
      noise.dispersion_ps_nm_km * 1e-6 * light_speed / (2 * pi * reference_hz * reference_hz);
  const double per_area =
      1e12 / noise.area_um2 + portable_log(hz / reference_hz) / (pi * core_radius * core_radius);
  const double gamma = 2 * pi * nonlinear_index * hz / light_speed * per_area;
  const double strength = gamma * watts_per_hz * acting_m;
  const double spread = pi * pi * beta / alpha * width_hz * width_hz / 2;
  const double asinh = portable_log(spread + std::sqrt(spread * spread + 1));
  return {planck * hz * from_db(noise.noise_figure_db) * gain / watts_per_hz,
          8.0 / 27 * strength * strength * alpha / (pi * beta) * asinh};
}

bool has_noise_figures(const std::vector<Band>& bands) {
  // Names are unique, so two bands are C and L just where neither is S.
  const int last = bands.size() == 2 ? l_band : s_band;
  return std::all_of(bands.begin(), bands.end(), [&](const Band& band) {
    return place_of(band) >= 0 && place_of(band) <= last;
  });
}

NoiseModel::NoiseModel(const NetworkSettings& settings)
    : noise_(settings.noise), span_m_(std::llround(noise_.span_km * 1000)) {
  assert(has_noise_figures(settings.bands));
  BandSlots slots = {settings.bands.empty() ? settings.slots : 0};
  for (const Band& band : settings.bands) slots.at(place_of(band)) = band.slots;
  const bool several = settings.bands.size() > 1;
  const int main_band = settings.bands.size() == 1 ? place_of(settings.bands[0]) : c_band;
  noise_.noise_figure_db += main_band;
  if (settings.cores == 1) noise_.crosstalk_db.reset();
  light_ = {top_thz(main_band, slots), slot_thz * slots.at(main_band)};
  per_span_ = span_noise(noise_, static_cast<double>(span_m_) / 1000, light_).total();

  per_span_by_band_.assign(several ? settings.bands.size() : 1, per_span_);
  for (std::size_t i = 0; several && i < settings.bands.size(); ++i) {
    const int band = place_of(settings.bands[i]);
    // Crosstalk is part of the effective lengths, so a lower figure would understate it.
    per_span_by_band_[i] = std::max(
        per_span_, span_among(settings.noise, band, slots) * raman_factor(band, slots[s_band] > 0));
  }
}

int NoiseModel::spans(Metres length_m) const {
  return static_cast<int>(std::max<Metres>(1, (length_m + span_m_ - 1) / span_m_));
}

NoiseParts NoiseModel::alone(Metres length_m) const {
  const int count = spans(length_m);
  const double km = static_cast<double>(length_m) / 1000;
  const NoiseParts span = span_noise(noise_, km / count, light_);
  return {count * span.amplifiers, count * span.nonlinear,
          noise_.crosstalk_db ? km * from_db(*noise_.crosstalk_db) : 0};
}

Metres NoiseModel::effective_m(Metres length_m) const {
  // Less a hair, or whole spans could come to a metre more than their length.
  const double exact_m = static_cast<double>(span_m_) * alone(length_m).total() / per_span_ - 1e-6;
  return static_cast<Metres>(std::min<double>(std::ceil(exact_m), max_link_m));
}

NoiseParts NoiseModel::link_noise(Metres length_m, int band) const {
  NoiseParts parts = alone(length_m);
  parts.other_bands = parts.total() * (per_span_by_band_[band] / per_span_ - 1);
  return parts;
}

// Each amplifier's noise is itself distorted by later spans, so a sum n counts as exp(n) - 1.

double NoiseModel::gsnr_db(Metres effective_m, int band) const {
  constexpr double hopeless = 100;
  const double sum = per_span_by_band_[band] *
                     static_cast<double>(std::max<Metres>(effective_m, 1)) /
                     static_cast<double>(span_m_);
  return portable_log(portable_exp(std::min(sum, hopeless)) - 1) * (-10 / std::numbers::ln10);
}

std::vector<Modulation> NoiseModel::modulations(int band) const {
  constexpr std::array names = {"BPSK", "QPSK", "8-QAM", "16-QAM", "32-QAM", "64-QAM"};
  std::vector<Modulation> all;
  for (const double threshold_db : noise_.thresholds_db) {
    const double allowed = portable_log(1 + from_db(-threshold_db - noise_.margin_db));
    const double reach_m = static_cast<double>(span_m_) * allowed / per_span_by_band_[band];
    // No effective length of a link exceeds the limit, so one that is at it must be out of reach.
    all.push_back({names.at(all.size()), static_cast<int>(all.size()) + 1,
                   static_cast<Metres>(std::min<double>(reach_m, max_link_m - 1))});
  }
  return all;
}

}  // namespace eonlab
