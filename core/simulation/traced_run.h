#pragma once

#include <functional>
#include <optional>

#include "routing/decider.h"
#include "simulation/experiment.h"

namespace eonlab {

/// What became of one request.
struct Served {
  const Network& network;
  const AlgorithmInfo& algorithm;
  const Arrival& arrival;
  const Decision& decision;
  std::optional<Reason> reason;  ///< Where it was blocked.
};

/// Does run number `run`, and tells `report` of each request, warm-up included.
void trace_run(const PointSetup& setup, int run, const std::function<void(const Served&)>& report);

}  // namespace eonlab
