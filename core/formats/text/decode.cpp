#include "formats/text/decode.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "base/strings.h"
#include "formats/text/code_page.h"

namespace eonlab {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  std::string_view mark;
  std::size_t unit_bytes;
  bool big_endian;
};

/// UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
constexpr std::array<WideEncoding, 4> wide_encodings = {{{"\xFF\xFE\0\0"sv, 4, false},
                                                         {"\0\0\xFE\xFF"sv, 4, true},
                                                         {"\xFF\xFE", 2, false},
                                                         {"\xFE\xFF", 2, true}}};

/// Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
std::optional<WideEncoding> find_wide_encoding(std::string_view bytes) {
  for (const WideEncoding& encoding : wide_encodings) {
    if (bytes.starts_with(encoding.mark)) return encoding;
  }
  const std::string_view start = bytes.substr(0, 400);
  std::array<std::size_t, 2> zeros = {0, 0};
  for (std::size_t i = 0; i < start.size(); ++i) zeros[i % 2] += start[i] == 0 ? 1 : 0;
  const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
  if (more * 4 <= start.size() || fewer * 8 > more) return std::nullopt;
  return WideEncoding{"", 2, zeros[0] > zeros[1]};
}

std::string from_wide(std::string_view bytes, const WideEncoding& encoding) {
  bytes.remove_prefix(encoding.mark.size());
  const std::size_t size = encoding.unit_bytes;
  if (bytes.size() % size != 0) {
    throw InputError(
        "The file is UTF-16 or UTF-32 text that ends inside a character. Save it again.");
  }
  const auto unit_at = [&](std::size_t at) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < size; ++i) {
      unit = (unit << 8U) |
             static_cast<unsigned char>(bytes[at + (encoding.big_endian ? i : size - 1 - i)]);
    }
    return unit;
  };
  std::string text;
  text.reserve(bytes.size() / size);
  for (std::size_t at = 0; at < bytes.size(); at += size) {
    char32_t code = unit_at(at);
    if (code >> 10U == 0x36 && at + size < bytes.size() && unit_at(at + size) >> 10U == 0x37) {
      at += size;
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit_at(at) & 0x3FFU);
    }
    append_utf8(text, code);
  }
  return text;
}

void refuse_known_binary(std::string_view bytes) {
  constexpr std::array<std::pair<std::string_view, const char*>, 5> kinds = {{
      {"PK\x03\x04",
       "a zip archive, or a workbook that is not a whole .xlsx file. Save the sheet as CSV or "
       ".xlsx, or unpack the archive."},
      {"\xD0\xCF\x11\xE0",
       "an Excel workbook in the old .xls format, or with a password. Save the sheet as CSV, or as "
       ".xlsx with no password."},
      {"\x1F\x8B", "compressed with gzip. Unpack it first."},
      {"%PDF-", "a PDF document. Save its table as CSV."},
      {"{\\rtf", "rich text. Save it as plain text."},
  }};
  for (const auto& [signature, what] : kinds) {
    if (bytes.starts_with(signature)) throw InputError(std::string("The file is ") + what);
  }
}

/// Of the bytes beyond ASCII.
struct Utf8Census {
  std::size_t characters = 0;
  std::size_t stray_bytes = 0;
};

Utf8Census count_utf8(std::string_view bytes) {
  Utf8Census census;
  while (!bytes.empty()) {
    if (static_cast<unsigned char>(bytes.front()) < 0x80) {
      bytes.remove_prefix(1);
    } else {
      ++(take_utf8(bytes) == not_utf8 ? census.stray_bytes : census.characters);
    }
  }
  return census;
}

/// UTF-8 into which a few letters of a code page were pasted.
std::string from_mixed(std::string_view bytes, const CodePage& page) {
  std::string text;
  while (!bytes.empty()) {
    const std::string_view first = bytes.substr(0, 1);
    if (const char32_t code = take_utf8(bytes); code != not_utf8) {
      append_utf8(text, code);
    } else {
      text += from_code_page(first, page);
    }
  }
  return text;
}

const CodePage* declared_code_page(std::string_view bytes) {
  if (!bytes.starts_with("<?xml")) return nullptr;
  std::string_view rest = bytes.substr(0, std::min<std::size_t>(bytes.find('>'), 200));
  const std::size_t open = rest.find_first_of("\"'", rest.find("encoding"));
  if (open == std::string_view::npos) return nullptr;
  rest.remove_prefix(open + 1);
  return named_code_page(rest.substr(0, rest.find_first_of("\"'")));
}

/// Valid UTF-8 wins over a declaration: editors save a file anew and leave its first line alone.
DecodedText to_utf8(std::string_view bytes) {
  if (const auto wide = find_wide_encoding(bytes)) return {from_wide(bytes, *wide), {}};
  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  const Utf8Census census = count_utf8(bytes);
  if (census.stray_bytes == 0) return {std::string(bytes), {}};
  if (const CodePage* page = declared_code_page(bytes)) return {from_code_page(bytes, *page), {}};
  const CodePage& page = guess_code_page(bytes);
  if (census.characters > census.stray_bytes) {
    return {from_mixed(bytes, page), "The file is UTF-8 but for " +
                                         counted(census.stray_bytes, "byte") + ", read as " +
                                         std::string(page.name) + "."};
  }
  return {from_code_page(bytes, page), "The file is not UTF-8, and was read as " +
                                           std::string(page.name) +
                                           ". If a name looks wrong, save the file as UTF-8."};
}

void unify_line_ends(std::string& text) {
  std::size_t size = text.find('\r');
  if (size == std::string::npos) return;
  for (std::size_t i = size; i < text.size(); ++i) {
    if (text[i] != '\r' || text[i + 1] != '\n') text[size++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(size);
}

}  // namespace

std::string_view without_code_fence(std::string_view text) {
  const std::string_view inner = trim(text);
  const std::size_t first_line_end = inner.find('\n');
  if (!inner.starts_with("```") || !inner.ends_with("\n```")) return text;
  return inner.substr(first_line_end, inner.size() - 3 - first_line_end);
}

void check_file_size(std::size_t bytes) {
  if (bytes > max_file_bytes) {
    throw InputError("The file is larger than the limit of " +
                     std::to_string(max_file_bytes >> 20U) + " MB.");
  }
}

InputError network_size_error(int limit, std::string_view noun) {
  return InputError("The network has more than the limit of " + counted(limit, noun) + ".",
                    "topology");
}

DecodedText decode_text(std::string_view bytes) {
  check_file_size(bytes.size());
  refuse_known_binary(bytes);
  DecodedText decoded = to_utf8(bytes);
  std::string& text = decoded.text;
  // Old Windows tools end a file with Ctrl-Z, or pad it with zeros.
  text.erase(text.find_last_not_of("\x1A\0"sv) + 1);
  if (text.find('\0') != std::string::npos) {
    throw InputError("The file is not text: it holds zero bytes.");
  }
  unify_line_ends(text);
  return decoded;
}

}  // namespace eonlab
