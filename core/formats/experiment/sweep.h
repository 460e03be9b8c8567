#pragma once

#include <string>
#include <string_view>

#include "formats/experiment/fields.h"

namespace eonlab {

// An experiment's sweep. Text: "slots:160,320" or "disjoint:link,node", or JSON where a value has
// parts of its own. In JSON, `{"name": …, "value": …}` gives a value a label.

/// It may name a setting, or an option of any algorithm. `experiment` has its network and those.
[[nodiscard]] Sweep read_sweep(const Json& value, const Experiment& experiment,
                               const ExperimentSource& source);
[[nodiscard]] Json sweep_json(const Sweep& sweep);
[[nodiscard]] std::string sweep_text(const Sweep& sweep);

/// As results give it: its number, or else its label.
[[nodiscard]] Json sweep_value_json(const SweepValue& value);

/// The first network of a sweep of networks, which stands in for a missing `topology`. Null for
/// anything else.
[[nodiscard]] Json first_swept_network(const Json& value);

/// Whether the sweep's text names a setting or option that takes no fractions.
[[nodiscard]] bool sweeps_no_fractions(std::string_view text);

}  // namespace eonlab
