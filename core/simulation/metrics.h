#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "simulation/tally.h"

namespace eonlab {

/// What each run of a point is offered after its warm-up.
struct Offer {
  double requests = 0;
  double peak_to_mean_gbps = 1;
};

/// Something that a run measures. Files, tables and the page all take it from here.
struct Metric {
  using Names = std::vector<std::string>;

  std::string_view key;
  std::string_view label;
  std::string_view unit;
  std::string_view help;  ///< One line for the user.
  double (*value)(const Tally&, int part);
  /// Names its numbers at a point: none where the point does not have it, and one, which is
  /// blank, unless it is a `breakdown`.
  Names (*parts)(const PointSetup&) = [](const PointSetup&) { return Names(1); };
  bool breakdown = false;
  std::string_view heading = {};  ///< Of its column in a terminal's table.
  bool main = false;              ///< Whether a terminal shows it without being asked for details.
  bool hides_zeros = false;       ///< Whether a terminal leaves out the parts that are 0.
  bool unlisted = false;          ///< Whether it stays out of the usual tables and charts.
  /// Whether it has a part for each link or node pair. Those are too many for the usual charts and
  /// tables, and a point without them lacks even its key.
  bool by_place = false;
  /// The setting without which it has no parts, and results lack even its key.
  std::string_view needs = {};
  /// For a number of nines: the metric whose nines it gives. Its mean is the nines of that mean.
  std::string_view nines_of = {};
  bool can_set_precision = false;
  /// Where algorithms are compared by it: what one with a lower value does.
  std::string_view claim = {};
  /// For a measure of blocking: the most that it can be where a run blocks that many requests.
  double (*at_most)(double blocked, const Offer&) = nullptr;

  [[nodiscard]] bool of_failures() const { return needs == "failures"; }
};

/// In the order of files. Released columns keep their places, so a new metric goes last.
[[nodiscard]] std::span<const Metric> metrics();
/// \throws InputError unless `key` is that of a metric with one number.
[[nodiscard]] const Metric& metric_named(std::string_view key);

inline constexpr double minutes_a_year = 365 * 24 * 60;

/// 3 for a chance of 0.001, and `no_value` for one of 0.
[[nodiscard]] double nines(double chance);

[[nodiscard]] bool is_by_place(std::string_view key);

/// One number of a run: a metric, or one part of a breakdown.
struct Column {
  const Metric* metric;
  int part;
  std::string name;  ///< Of the part.
};

[[nodiscard]] std::vector<Column> columns_of(const PointSetup& setup);

/// A run's numbers: one for each column of its point.
using Outcome = std::vector<double>;

}  // namespace eonlab
