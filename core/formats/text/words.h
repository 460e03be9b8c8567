#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace eonlab {

/// The words of a column's or field's name, with ASCII letters in lower case. "Length (km)",
/// "length_km" and "lengthKm" all give "length" and "km". A run of digits is a word.
[[nodiscard]] std::vector<std::string> name_words(std::string_view name);

/// Whether `word` is one of `words`, which are written with single spaces between them.
[[nodiscard]] bool is_among(std::string_view word, std::string_view words);

/// Whether any word of `text` is one of such `words`.
[[nodiscard]] bool has_word(std::string_view text, std::string_view words);

/// Takes the first of such `words` off the front.
std::string_view take_word(std::string_view& words);

}  // namespace eonlab
