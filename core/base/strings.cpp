#include "base/strings.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cassert>
#include <numeric>

namespace eonlab {
namespace {

/// No-break, narrow no-break, zero-width and ideographic spaces, and a stray byte-order mark.
constexpr std::array<std::string_view, 5> wide_spaces = {"\u00A0", "\u202F", "\u200B", "\u3000",
                                                         "\uFEFF"};

bool is_ascii_space(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}

bool is_ascii(char c) {
  return static_cast<unsigned char>(c) < 0x80;
}

std::size_t leading_space(std::string_view text) {
  if (text.empty()) return 0;
  if (is_ascii(text.front())) return is_ascii_space(text.front()) ? 1 : 0;
  for (const std::string_view space : wide_spaces) {
    if (text.starts_with(space)) return space.size();
  }
  return 0;
}

std::size_t trailing_space(std::string_view text) {
  if (text.empty()) return 0;
  if (is_ascii(text.back())) return is_ascii_space(text.back()) ? 1 : 0;
  for (const std::string_view space : wide_spaces) {
    if (text.ends_with(space)) return space.size();
  }
  return 0;
}

bool is_character(char32_t code) {
  return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

constexpr std::size_t longest_quote = 60;

std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i < row.size(); ++i) {
      const std::size_t replaced =
          diagonal + (ascii_lower(letter) == ascii_lower(to[i - 1]) ? 0 : 1);
      diagonal = row[i];
      row[i] = std::min({replaced, row[i] + 1, row[i - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string_view trim(std::string_view text) {
  while (const std::size_t size = leading_space(text)) text.remove_prefix(size);
  while (const std::size_t size = trailing_space(text)) text.remove_suffix(size);
  return text;
}

std::string fold_name(std::string_view name) {
  std::string folded;
  for (const char c : name) {
    if (const char lower = ascii_lower(c); (lower >= 'a' && lower <= 'z') || is_digit(c))
      folded += lower;
  }
  return folded;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return line;
}

int line_at(std::string_view text, std::size_t offset) {
  text = text.substr(0, offset);
  return 1 + static_cast<int>(std::count(text.begin(), text.end(), '\n'));
}

std::string quote(std::string_view text) {
  std::size_t end = std::min(text.size(), longest_quote);
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  while (end > 0 && end < text.size() && (byte(end) & 0xC0) == 0x80) --end;  // Whole letters only.

  std::string quoted = "\"";
  for (std::size_t i = 0; i < end; ++i) {
    const bool c1_control = byte(i) == 0xC2 && i + 1 < end && byte(i + 1) < 0xA0;
    if (c1_control) ++i;
    if (c1_control || byte(i) < 0x20 || byte(i) == 0x7F) {
      quoted += "\\x";
      quoted += "0123456789abcdef"[byte(i) / 16];
      quoted += "0123456789abcdef"[byte(i) % 16];
    } else {
      quoted += text[i];
    }
  }
  return quoted + (end < text.size() ? "…\"" : "\"");
}

std::string number_text(double value) {
  return fmt::to_string(value);
}

std::optional<std::string> slip_for(std::string_view word, const std::vector<std::string>& known) {
  if (known.empty() || word.size() > longest_quote) return std::nullopt;
  const std::string& nearest =
      *std::min_element(known.begin(), known.end(), [&](const auto& a, const auto& b) {
        return edit_distance(word, a) < edit_distance(word, b);
      });
  const bool swapped =
      std::is_permutation(word.begin(), word.end(), nearest.begin(), nearest.end());
  const std::size_t slips = word.size() <= 2 ? 0 : word.size() <= 4 && !swapped ? 1 : 2;
  return edit_distance(word, nearest) <= slips ? std::optional(nearest) : std::nullopt;
}

std::string guess_or_list(std::string_view word, const std::vector<std::string>& known) {
  if (const std::optional<std::string> guess = slip_for(word, known))
    return "Did you mean " + quote(*guess) + "?";
  return known.empty() ? "There are none." : "The choices are " + join(known) + ".";
}

std::string join(const std::vector<std::string>& words) {
  std::string joined;
  for (const std::string& word : words) joined += (&word == words.data() ? "" : ", ") + word;
  return joined;
}

std::string counted(std::uint64_t count, std::string_view noun) {
  std::string text = std::to_string(count);
  for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, ",");
  text += ' ';
  text += noun;
  if (count != 1) text += 's';
  return text;
}

char32_t take_utf8(std::string_view& text) {
  assert(!text.empty());
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return not_utf8;
  const std::size_t rest = 1U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (text.size() < rest) return not_utf8;
  char32_t code = lead & (0x3FU >> rest);
  for (const char c : text.substr(0, rest)) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte & 0xC0U) != 0x80) return not_utf8;
    code = (code << 6U) | (byte & 0x3FU);
  }
  constexpr std::array<char32_t, 4> least = {0, 0x80, 0x800, 0x10000};
  if (code < least[rest] || !is_character(code)) return not_utf8;
  text.remove_prefix(rest);
  return code;
}

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  if (!is_character(code)) code = 0xFFFD;
  unsigned rest = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xFF80U >> rest) | (code >> (6 * rest)));
  while (rest-- > 0) text += static_cast<char>(0x80U | ((code >> (6 * rest)) & 0x3FU));
}

}  // namespace eonlab
