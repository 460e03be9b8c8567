#pragma once

#include <string>
#include <string_view>

#include "base/wording.h"

namespace eonlab {

struct Field;

/// What the control for a setting, or for an algorithm's option, is called.
[[nodiscard]] std::string control_label(std::string_view key);

/// What the field's control shows for one of its choices. Other text is unchanged.
[[nodiscard]] std::string choice_label(const Field& field, const std::string& choice);

/// A setting or option in a wording: slot_gbps, or “Gb/s per slot”.
[[nodiscard]] std::string setting_name(std::string_view key);

}  // namespace eonlab
