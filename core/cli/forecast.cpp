#include "cli/forecast.h"

#include <algorithm>
#include <cmath>

#include "base/strings.h"
#include "simulation/estimate.h"

namespace eonlab {
namespace {

constexpr double minute_s = 60;
constexpr double hour_s = 60 * minute_s;
constexpr double day_s = 24 * hour_s;

std::string duration_text(double seconds) {
  if (seconds < 90 * minute_s) return counted(std::llround(seconds / minute_s), "minute");
  if (seconds < 2 * day_s) return counted(std::llround(seconds / hour_s), "hour");
  return counted(std::llround(seconds / day_s), "day");
}

}  // namespace

std::optional<std::string> forecast(const Results& results, int threads) {
  const Estimate left = estimate(results.experiment(), [&](Job job) { return results.wants(job); });
  const int runs = static_cast<int>(left.runs);
  // Threads take whole runs.
  const int busy = std::max(1, std::min(threads, runs));
  const double seconds = left.seconds / busy;
  if (seconds <= minute_s) return std::nullopt;
  const bool may_stop_sooner = runs > results.planned() - results.finished();
  return "Estimate: about " + duration_text(seconds) + " for " + counted(runs, "run") + " on " +
         counted(busy, "thread") +
         (may_stop_sooner ? ", or less if the precision is reached sooner." : ".");
}

}  // namespace eonlab
