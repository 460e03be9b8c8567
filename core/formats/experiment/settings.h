#pragma once

#include <nlohmann/json.hpp>

#include "formats/text/json.h"
#include "simulation/experiment.h"

namespace eonlab {

// Settings are an experiment as links and the page's fields hold it: an object of key → text.

/// Reads as `experiment_from_json` does, except that a request list sets aside the fields that it
/// replaces, since the page keeps them for when the list is removed.
[[nodiscard]] Experiment experiment_from_settings(const Json& settings);

/// As much of some settings as can be read. Unknown keys are passed over.
struct ReadablePart {
  /// A field that could not be read keeps its default, so this is for showing and not for running.
  Experiment experiment;
  /// The text of each field, defaults included, less the fields that could not be read.
  Json texts;
};

[[nodiscard]] ReadablePart read_settings(const Json& settings);

/// The shortest settings that give `experiment`: those with their defaults are left out.
[[nodiscard]] Json settings_of(const Experiment& experiment);

/// The text of every field that has a default.
[[nodiscard]] Json default_settings();

}  // namespace eonlab
