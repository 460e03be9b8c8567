#pragma once

#include "formats/text/json.h"
#include "routing/objective.h"
#include "simulation/watch/failure_drill.h"
#include "simulation/watch/watched_run.h"

namespace eonlab {

// The values that web/src/engine/watch.ts describes, under the same names.

[[nodiscard]] Json watched_run_json(WatchedRun& run);

/// For what `run.verdict(algorithm, request)` has just given.
[[nodiscard]] Json verdict_json(WatchedRun& run, int algorithm, const Request& request,
                                const Verdict& verdict);

[[nodiscard]] Json draft_json(const Occupancy& occupancy, double gbps, const Judgement& judgement);

/// Adds a moment's `connections`, `taken`, `taken_by_layer` and `shared`.
void add_picture_json(const Simulator& simulator, Json& moment);

[[nodiscard]] Json cuts_json(const Simulator& simulator, bool restoration, const Failure& failure);
[[nodiscard]] Json ranking_json(const Simulator& simulator, bool restoration, Each each,
                                bool by_gbps);

[[nodiscard]] Json tree_json(const Occupancy& occupancy, const Request& request,
                             Objective objective);

[[nodiscard]] Json request_json(const Request& request);
[[nodiscard]] Json objective_json(std::optional<Objective> objective);

}  // namespace eonlab
