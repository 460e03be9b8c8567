#pragma once

#include "formats/text/json.h"
#include "simulation/experiment.h"

namespace eonlab {

// Settings are an experiment as links and the page's fields hold it: an object of key → text.

/// Reads as `experiment_from_json` does, except that a request list sets aside the fields that it
/// replaces, since the page keeps them for when the list is removed.
[[nodiscard]] Experiment experiment_from_settings(const Json& settings);

/// As much of the experiment as can be read: a field that cannot keeps its default, and unknown
/// keys are passed over. It is for showing, and is not fit to run.
[[nodiscard]] Experiment readable_part(const Json& settings);

/// The text of each field of that, defaults included, less the fields that could not be read.
[[nodiscard]] Json read_settings(const Json& settings);

/// The shortest settings that give `experiment`: those with their defaults are left out.
[[nodiscard]] Json settings_of(const Experiment& experiment);

/// The text of every field that has a default.
[[nodiscard]] Json default_settings();

}  // namespace eonlab
