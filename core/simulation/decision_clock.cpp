#include "simulation/decision_clock.h"

#include <algorithm>
#include <chrono>
#include <ctime>

namespace eonlab {
namespace {

/// Leaves out the time in which other programs had the processor, where the system can tell.
double busy_seconds() {
#if defined(CLOCK_THREAD_CPUTIME_ID) && !defined(__EMSCRIPTEN__)
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) * 1e-9;
#else
  return wall_seconds();
#endif
}

/// What one reading of the clock adds to an interval. The least of three tries omits pauses.
double reading_seconds() {
  static const double least = [] {
    constexpr int readings = 4'096;
    double seconds = 1;
    for (int attempt = 0; attempt < 3; ++attempt) {
      const double start = wall_seconds();
      double end = start;
      for (int i = 0; i < readings; ++i) end = wall_seconds();
      seconds = std::min(seconds, (end - start) / readings);
    }
    return seconds;
  }();
  return least;
}

}  // namespace

double wall_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

void DecisionClock::begin_stretch() {
  stretches_ -= busy_seconds();
}

void DecisionClock::end_stretch() {
  stretches_ += busy_seconds();
}

double DecisionClock::served() {
  const double now = wall_seconds();
  sampled_ += now - arriving_;
  return now;
}

void DecisionClock::end_batch() {
  shares_.add(ratio(deciding_, sampled_));
  sampled_ = deciding_ = 0;
}

double DecisionClock::decision_seconds(std::int64_t requests) const {
  // The shares are those of requests that read the clock once in each of their three parts, but
  // the stretches hold only the four readings of each sampled request.
  const double one_reading_each = reading_seconds() * static_cast<double>(requests);
  const double without_readings = stretches_ - 4 * one_reading_each / sample_every;
  const double as_if_all_sampled = without_readings + 3 * one_reading_each;
  const double decisions = shares_.summary().mean * as_if_all_sampled - one_reading_each;
  // Where too few ticks fell to tell, the whole time is the best bound that there is.
  return decisions > 0 ? std::min(decisions, stretches_) : stretches_;
}

}  // namespace eonlab
