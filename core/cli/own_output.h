#pragma once

#include <optional>
#include <string>

#include "base/input_error.h"
#include "simulation/results.h"

namespace eonlab {

// Whether a file may be replaced: only if all that it holds is this study's own output.

/// The runs that `file` holds as JSON; nothing where it is absent or empty.
/// \throws InputError unless they are of the same study and shard as `study`, and the file holds
/// nothing that writing them again would lose.
[[nodiscard]] std::optional<Results> own_runs(const std::string& file, const Results& study);

/// Whether `results` has every run of `earlier`, with the same numbers but for decision times.
[[nodiscard]] bool has_runs_of(const Results& results, const Results& earlier);

/// A table or CSV does not hold its experiment, so only its numbers can tell whose it is. Before
/// they are known, this says whether `text` has the heading of one, and for CSV, its points.
[[nodiscard]] bool may_be_own_text(std::string_view text, const Results& study);
/// Whether `text` is a table or the CSV of `results`, decision times aside.
[[nodiscard]] bool is_own_text(std::string_view text, const Results& results);

/// "`file` `fault`, so it is not replaced", and the cure.
[[nodiscard]] InputError not_replaced(const std::string& file, const std::string& fault);

}  // namespace eonlab
