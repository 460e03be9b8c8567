#pragma once

#include <functional>

#include "simulation/experiment.h"

namespace eonlab {

/// The size of a study, at most: one with a precision to reach may stop sooner.
struct Estimate {
  int points = 0;
  double runs = 0;
  double requests = 0;
  double seconds = 0;  ///< On one core. Rough: it is meant to tell seconds from hours.
};

/// Of all its jobs, or of those that are `wanted`.
[[nodiscard]] Estimate estimate(const Experiment& experiment,
                                const std::function<bool(Job)>& wanted = {});

}  // namespace eonlab
