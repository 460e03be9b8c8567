#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

#include "formats/text/decode.h"

namespace eonlab {

/// A file's name for a message: whole, in quotes, and safe on a terminal.
[[nodiscard]] std::string file_label(const std::filesystem::path& path);

/// The bytes of a file; "-" is standard input. \throws InputError, also past `most` bytes.
[[nodiscard]] std::string read_file(const std::filesystem::path& path,
                                    std::size_t most = max_file_bytes);

/// The same for a file that may be as large as results. Empty where there is none.
[[nodiscard]] std::string read_if_there(const std::filesystem::path& path);

/// Whether anything has that name, even a link that leads nowhere.
[[nodiscard]] bool is_taken(const std::filesystem::path& path);

/// Replaces a file all at once: whenever the program is killed, it is either as it was, or whole.
/// \throws InputError where it cannot be written.
void replace_file(const std::filesystem::path& path, std::string_view text);

/// To standard output. \throws std::runtime_error where that fails.
void print(std::string_view text);
void flush_output();

/// One line on standard error.
void tell(const std::string& message);

}  // namespace eonlab
