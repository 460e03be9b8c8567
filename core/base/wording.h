#pragma once

#include <string>
#include <string_view>

namespace eonlab {

// Whoever writes a file knows a setting by its key, and whoever uses the page knows it by its
// label. So a message is written once, as a wording that holds both names, and is put into one or
// the other where it is shown:
//
//   const std::string wording = key_or_label("slot_gbps", "Gb/s per slot") + " is too low.";
//   worded(wording, Naming::keys);  // "slot_gbps is too low."

enum class Naming { keys, labels };

/// A part of a wording. Its marks are not UTF-8, so no text of the user's can pass for one.
[[nodiscard]] std::string key_or_label(std::string_view with_keys, std::string_view with_labels);

/// Plain text. Any that has no marks is unchanged.
[[nodiscard]] std::string worded(std::string_view wording, Naming naming);

}  // namespace eonlab
