#pragma once

#include <string>
#include <string_view>

#include "formats/experiment/fields.h"

namespace eonlab {

// In a link or a file, the comma of "12,5" always parts two values. Someone who types that into
// one of the page's fields means 12.5, as in every field that holds one number.

struct TypedText {
  std::string text;  ///< What a link must hold to mean the same.
  std::string note;  ///< Which reading was taken and how to get the other, if both make sense.
};

/// Turns the decimal commas of a field that `lists_numbers` into points, and changes nothing else.
/// Refuses nothing: that is left to the field's codec.
[[nodiscard]] TypedText read_typed(const Field& field, std::string_view typed);

/// The codec's text as the page shows it, which `read_typed` leaves alone: "12, 5" for "12,5".
[[nodiscard]] std::string shown_text(const Field& field, const std::string& text);

}  // namespace eonlab
