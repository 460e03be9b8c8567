#pragma once

#include <cmath>
#include <nlohmann/json.hpp>
#include <numbers>
#include <string>
#include <vector>

/// The trace checker's own GN model, from an experiment's JSON. With several bands it knows only
/// GNPy's figures for the defaults.
class TraceNoise {
 public:
  using Json = nlohmann::ordered_json;

  TraceNoise(Json noise, int cores, std::vector<std::string> bands, int first_band_slots)
      : noise_(std::move(noise)),
        cores_(cores),
        bands_(std::move(bands)),
        slots_(first_band_slots) {}

  /// Noise over signal, in the C band alone.
  [[nodiscard]] double of_link(double km) const {
    const double spans = std::max(1.0, std::ceil(km / span_km()));
    const bool talks = cores_ > 1 && noise_.value("crosstalk_db", Json()).is_number();
    return spans * of_span(km / spans) + (talks ? km * linear(noise_["crosstalk_db"]) : 0);
  }

  /// Of a path whose links' noise adds up to `sum`.
  [[nodiscard]] double gsnr_db(double sum, const std::string& band) const {
    const bool three = bands_.size() == 3;
    const double with_raman_db = band == "C"   ? (three ? 27.61 : 27.66)
                                 : band == "L" ? (three ? 28.22 : 27.86)
                                               : 23.74;
    if (bands_.size() > 1) sum *= linear(-with_raman_db) / of_span(span_km());
    return -10 * std::log10(std::expm1(sum));
  }

  /// By level, from 1, with the margin.
  [[nodiscard]] std::vector<double> needed_db() const {
    std::vector<double> all =
        noise_.value("thresholds_db", std::vector{3.71, 6.72, 10.84, 13.24, 16.16, 19.01});
    for (double& db : all) db += noise_.value("margin_db", 2.0);
    return all;
  }

 private:
  static double linear(double db) { return std::pow(10, db / 10); }
  [[nodiscard]] double span_km() const { return noise_.value("span_km", 80.0); }

  [[nodiscard]] double of_span(double km) const {
    using std::numbers::pi;
    const double c = 299'792'458;
    const double f0 = c / 1550e-9;
    const double width = 12.5e9 * slots_;
    const double f = 191.3e12 + width;
    const double density = linear(noise_.value("dbm_per_slot", -7.0) - 30) / 12.5e9;
    const double alpha = noise_.value("loss_db_km", 0.2) * std::log(10) / 1e4;
    const double le = -std::expm1(-alpha * km * 1000) / alpha;
    const double beta = 16.7e-6 * c / (2 * pi * f0 * f0);
    const double gamma =
        2 * pi * 2.6e-20 * f / c * (1 / 83e-12 + std::log(f / f0) / (pi * 4.2e-6 * 4.2e-6));
    const double ase = 6.62607015e-34 * f * linear(noise_.value("noise_figure_db", 5.0)) *
                       std::exp(alpha * km * 1000) / density;
    return ase + 8.0 / 27 * std::pow(gamma * density * le, 2) * alpha / (pi * beta) *
                     std::asinh(pi * pi * beta / alpha * width * width / 2);
  }

  Json noise_;
  int cores_;
  std::vector<std::string> bands_;
  int slots_;
};
