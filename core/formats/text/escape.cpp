#include "formats/text/escape.h"

#include "base/strings.h"

namespace eonlab {
namespace {

bool steers_a_terminal(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code <= 0x9F) || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069);
}

void append_for_terminal(std::string& out, char32_t code) {
  if (!steers_a_terminal(code)) {
    append_utf8(out, code);
    return;
  }
  out += "\\u";
  for (const unsigned shift : {12U, 8U, 4U, 0U}) out += "0123456789abcdef"[(code >> shift) & 15U];
}

bool fits_in_xml(char32_t code) {
  return code >= 0x20 ? code != 0xFFFE && code != 0xFFFF
                      : code == '\t' || code == '\n' || code == '\r';
}

}  // namespace

bool looks_like_formula(std::string_view text) {
  const std::size_t start = text.find_first_not_of("' ");
  return start != std::string_view::npos &&
         std::string_view("=+-@").find(text[start]) != std::string_view::npos;
}

std::string csv_cell(std::string_view text) {
  std::string cell = (looks_like_formula(text) ? "'" : "") + terminal_text(text);
  const bool like_comment =
      cell.starts_with('#') || cell.starts_with('%') || cell.starts_with("//");
  if (cell.find_first_of(",;|\"") == std::string::npos && !like_comment) return cell;
  std::string quoted = "\"";
  for (const char c : cell) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

std::string terminal_text(std::string_view text) {
  std::string out;
  while (!text.empty()) append_for_terminal(out, take_utf8(text));
  return out;
}

std::string json_string(std::string_view text) {
  std::string out = "\"";
  while (!text.empty()) {
    const char32_t code = take_utf8(text);
    if (code == '"' || code == '\\') out += '\\';
    append_for_terminal(out, code);
  }
  return out + '"';
}

std::string xml_text(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const char32_t code = take_utf8(text);
    if (!fits_in_xml(code)) {
      append_utf8(out, not_utf8);
    } else if (code == '<' || code == '>' || code == '&' || code == '"' || code == '\'' ||
               steers_a_terminal(code)) {
      out += "&#" + std::to_string(static_cast<unsigned>(code)) + ';';
    } else {
      append_utf8(out, code);
    }
  }
  return out;
}

}  // namespace eonlab
