#include "formats/text/number.h"

#include <fast_float/fast_float.h>

#include <cmath>
#include <string>

#include "base/strings.h"

namespace eonlab {
namespace {

/// Longer text is no number that anyone wrote, and need not be looked at.
constexpr std::size_t max_number_bytes = 400;

std::size_t leading_digits(std::string_view text) {
  std::size_t count = 0;
  while (count < text.size() && is_digit(text[count])) ++count;
  return count;
}

std::size_t leading_group_mark(std::string_view text, char decimal_mark) {
  for (const std::string_view mark :
       {decimal_mark == '.' ? "," : ".", " ", "'", "\u2019", "\u00A0", "\u202F"}) {
    if (text.starts_with(mark)) return mark.size();
  }
  return 0;
}

}  // namespace

std::optional<double> parse_number(std::string_view text) {
  text = trim(text);
  constexpr std::string_view typeset_minus = "\u2212";
  double sign = 1;
  if (text.starts_with(typeset_minus) || text.starts_with('+')) {
    sign = text.starts_with('+') ? 1 : -1;
    text.remove_prefix(sign > 0 ? 1 : typeset_minus.size());
    if (text.starts_with('-')) return std::nullopt;
  }
  if (text.empty() || text.size() > max_number_bytes) return std::nullopt;
  double value = 0;
  const char* end = text.data() + text.size();
  const auto result = fast_float::from_chars(text.data(), end, value);
  if (result.ec != std::errc() || result.ptr != end || !std::isfinite(value)) return std::nullopt;
  return sign * value;
}

std::optional<double> parse_grouped_number(std::string_view text, char decimal_mark) {
  text = trim(text);
  if (text.size() > max_number_bytes) return std::nullopt;
  std::string plain;
  const auto move_over = [&](std::size_t count) {
    plain += text.substr(0, count);
    text.remove_prefix(count);
  };
  if (text.starts_with('-') || text.starts_with('+')) move_over(1);
  const std::size_t first_group = leading_digits(text);
  const bool may_group = first_group >= 1 && first_group <= 3 && text.front() != '0';
  move_over(first_group);
  while (may_group) {
    const std::size_t mark = leading_group_mark(text, decimal_mark);
    if (mark == 0 || leading_digits(text.substr(mark)) != 3) break;
    text.remove_prefix(mark);
    move_over(3);
  }
  for (const char c : text) {
    if ((c == '.' || c == ',') && c != decimal_mark) return std::nullopt;
    plain += c == decimal_mark ? '.' : c;
  }
  return parse_number(plain);
}

std::optional<int> parse_count(std::string_view text) {
  if (text.empty() || text.size() > 9 || leading_digits(text) != text.size()) return std::nullopt;
  int count = 0;
  for (const char digit : text) count = count * 10 + (digit - '0');
  return count;
}

}  // namespace eonlab
