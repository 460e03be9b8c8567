#include "formats/results/summary_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "simulation/metrics.h"

namespace eonlab {
namespace {

/// How many decimals show `digits` significant ones.
int decimals_for(double value, int digits) {
  return std::clamp(digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value)))), 0, 15);
}

std::string short_text(const Summary& summary) {
  const double ci95 = summary.ci95.value_or(0);
  const double size = std::max(std::abs(summary.mean), ci95);
  if (!(size > 1e-300 && size < 0.001)) return summary_text(summary);
  int exponent = 0;
  double scale = 1;
  for (; size * scale < 1; --exponent) scale *= 10;
  std::string text = summary_text({summary.count, summary.mean * scale, ci95 * scale, {}});
  const std::string power = "e" + std::to_string(exponent);
  if (const std::size_t gap = text.find(' '); gap != std::string::npos) text.insert(gap, power);
  return text + power;
}

}  // namespace

std::string summary_text(const Summary& summary) {
  if (std::isnan(summary.mean)) return "-";
  if (summary.upper95.value_or(0) > 99)
    return fmt::format("< {:.0f}", std::ceil(summary.upper95.value_or(0)));
  if (summary.upper95) return fmt::format("< {:.2g}", *summary.upper95);
  if (summary.ci95.value_or(0) <= 1e-12 * std::abs(summary.mean)) {
    const bool whole = summary.mean == std::floor(summary.mean);
    return fmt::format("{:.{}f}", summary.mean, whole ? 0 : decimals_for(summary.mean, 4));
  }
  const double ci95 = summary.ci95.value_or(0);
  return fmt::format("{0:.{2}f} ± {1:.{2}f}", summary.mean, ci95, decimals_for(ci95, 2));
}

std::string metric_text(std::string_view key, const Summary& summary) {
  // Times that agree so closely were tied by a coarse clock, and their interval says nothing.
  if (key == "decision_us" && summary.ci95.value_or(0) < 0.001 * summary.mean)
    return summary_text({summary.count, summary.mean, {}, {}});
  for (const Metric& metric : metrics()) {
    if (metric.of_failures() && metric.key == key) return short_text(summary);
  }
  return summary_text(summary);
}

bool is_downtime_bound(std::string_view key) {
  return key.ends_with("unavailability_bound");
}

std::string minutes_text(const Summary& chance) {
  return short_text(
      {chance.count, chance.mean * minutes_a_year, chance.ci95.value_or(0) * minutes_a_year, {}});
}

}  // namespace eonlab
