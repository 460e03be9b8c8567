#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/input_error.h"

namespace eonlab {

[[nodiscard]] constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

[[nodiscard]] constexpr char ascii_lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

/// Without white space at either end, no-break and zero-width spaces included.
[[nodiscard]] std::string_view trim(std::string_view text);

/// Only the ASCII letters and digits, in lower case: "Length (km)" and "length_km" fold alike.
[[nodiscard]] std::string fold_name(std::string_view name);

/// Takes the first line, without its "\n", off the front of `text`.
std::string_view take_line(std::string_view& text);

/// The line, counted from 1, that holds the byte at `offset`.
[[nodiscard]] int line_at(std::string_view text, std::size_t offset);

/// A user's text for a message: in quotes, cut short, with control characters escaped.
[[nodiscard]] std::string quote(std::string_view text);

/// A number for a message or a label, in the fewest digits that read back exactly.
[[nodiscard]] std::string number_text(double value);

/// The entry of `known` that `word` is a slip of the fingers for, if one is that near.
[[nodiscard]] std::optional<std::string> slip_for(std::string_view word,
                                                  const std::vector<std::string>& known);

/// A sentence that offers that entry, or else lists them all.
[[nodiscard]] std::string guess_or_list(std::string_view word,
                                        const std::vector<std::string>& known);

/// "a, b, c".
[[nodiscard]] std::string join(const std::vector<std::string>& words);

/// "1 link", "2,000 links". `noun` must take a plain "s".
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view noun);

/// Takes one character off the front of `text`, or one byte and gives `not_utf8`.
/// \pre `text` is not empty.
char32_t take_utf8(std::string_view& text);
inline constexpr char32_t not_utf8 = 0xFFFF'FFFF;

/// Appends `code` as UTF-8; U+FFFD stands in for what is not a character.
void append_utf8(std::string& text, char32_t code);

}  // namespace eonlab
