#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "base/input_error.h"

namespace eonlab {

inline constexpr std::size_t max_file_bytes = std::size_t{32} << 20;
/// For JSON, XML and GML alike.
inline constexpr int max_nesting = 64;

struct DecodedText {
  std::string text;  ///< Valid UTF-8, with "\n" line ends and no byte-order mark.
  std::string note;  ///< For the user, where the encoding had to be guessed; otherwise empty.
};

/// Reads UTF-8, UTF-16, UTF-32, or a Windows code page for a Latin or Cyrillic alphabet.
/// Refuses a file over `max_file_bytes`, and a binary one, saying what it seems to be.
[[nodiscard]] DecodedText decode_text(std::string_view bytes);

/// Text copied from a README or a chat often comes with its fence. Line numbers stay the same.
[[nodiscard]] std::string_view without_code_fence(std::string_view text);

/// Throws the message for a file of `bytes` that is over the limit, so that it need not be read.
void check_file_size(std::size_t bytes);

/// For a network with more than `limit` of `noun`.
[[nodiscard]] InputError network_size_error(int limit, std::string_view noun);

}  // namespace eonlab
