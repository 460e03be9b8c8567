#pragma once

#include "base/wording.h"
#include "formats/experiment/fields.h"

namespace eonlab {

/// Refuses fields that can each be read but do not go together, and a study past the limits.
void check_study(const Experiment& experiment);

/// Tells `note` of each field that is set, but that another leaves with no effect.
void note_unused_fields(const Experiment& experiment, Naming naming,
                        const std::function<void(const std::string&)>& note);

/// What is true of a key that experiments lack but people expect; blank for any other.
[[nodiscard]] std::string misplaced_key_advice(std::string_view key);

/// For a field that is given, under `key`, beside the request list that replaces it.
[[nodiscard]] InputError replaced_by_list_error(const Field& field, const std::string& key);

}  // namespace eonlab
