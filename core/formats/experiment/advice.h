#pragma once

#include "base/wording.h"
#include "formats/experiment/fields.h"

namespace eonlab {

/// Tells `note` of each field that is set, but that another leaves with no effect.
void note_unused_fields(const Experiment& experiment, Naming naming,
                        const std::function<void(const std::string&)>& note);

/// What is true of a key that experiments lack but people expect; blank for any other.
[[nodiscard]] std::string misplaced_key_advice(std::string_view key);

}  // namespace eonlab
