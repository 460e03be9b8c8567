#pragma once

#include "formats/experiment/fields.h"

namespace eonlab {

/// Refuses fields that can each be read but do not go together, and a study past the limits.
void check_study(const Experiment& experiment);

/// For a field that is given, under `key`, beside the request list that replaces it.
[[nodiscard]] InputError replaced_by_list_error(const Field& field, const std::string& key);

}  // namespace eonlab
