#include "formats/experiment/number_list.h"

#include <algorithm>
#include <cmath>

#include "base/strings.h"
#include "formats/experiment/fields.h"
#include "formats/text/number.h"

namespace eonlab {
namespace {

/// Of the minus that starts `text`, if one does. Word processors make it a dash.
std::size_t minus_size(std::string_view text) {
  for (const std::string_view minus : {"-", "−", "–"}) {
    if (text.starts_with(minus)) return minus.size();
  }
  return 0;
}

/// Whether `mark` could as well group thousands as start decimals: "1,234" but not "0,125".
bool could_group_thousands(std::string_view text, char mark) {
  const std::size_t at = text.find(mark);
  return at >= 1 && at <= 3 && text.size() == at + 4 && text.front() != '0' &&
         std::count_if(text.begin(), text.end(), is_digit) == static_cast<int>(at) + 3;
}

/// Takes numbers and words off the front of a list.
class ListScanner {
 public:
  explicit ListScanner(std::string_view text)
      : rest_(trim(text)), decimal_comma_(text.find(';') != std::string_view::npos) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }

  bool take(std::initializer_list<std::string_view> words) {
    for (const std::string_view word : words) {
      const auto same = [](char a, char b) { return a == ascii_lower(b); };
      if (rest_.size() >= word.size() &&
          std::equal(word.begin(), word.end(), rest_.begin(), same)) {
        rest_ = trim(rest_.substr(word.size()));
        return true;
      }
    }
    return false;
  }

  bool take_range_mark() { return take({"-", "–", "—", "−", "...", "..", "…", "to"}); }

  /// Whether a space and a number's own minus come next, as after the first of "-12 -10".
  [[nodiscard]] bool at_spaced_minus() const {
    return spaced_ && minus_size(rest_) > 0 && rest_.size() > minus_size(rest_) &&
           is_digit(rest_[minus_size(rest_)]);
  }

  std::optional<double> take_number() {
    std::size_t end = minus_size(rest_);
    const auto digit_at = [&](std::size_t at) { return at < rest_.size() && is_digit(rest_[at]); };
    const auto skip_digits_after = [&](std::string_view mark) {
      if (!rest_.substr(end).starts_with(mark) || !digit_at(end + mark.size())) return false;
      for (end += mark.size(); digit_at(end);) ++end;
      return true;
    };
    // "1,000" must not pass for 1 and 0.
    if (rest_.starts_with('0') && digit_at(1)) return std::nullopt;
    skip_digits_after("");
    if (!skip_digits_after(".") && decimal_comma_) skip_digits_after(",");
    for (const std::string_view mark : {"e", "E", "e-", "E-", "e+", "E+"}) skip_digits_after(mark);
    if (rest_.substr(end).starts_with('.') && digit_at(end + 1)) return std::nullopt;
    if (rest_.substr(end).starts_with('%')) ++end;
    const std::optional<double> number = parse_typed_number(rest_.substr(0, end), false);
    spaced_ = rest_.substr(end).starts_with(' ');
    if (number) rest_ = trim(rest_.substr(end));
    return number;
  }

 private:
  std::string_view rest_;
  bool decimal_comma_;
  bool spaced_ = false;  ///< Whether a space followed the last number.
};

/// The least of 1, 2, 5, 10, 20… that crosses `span` evenly in at most ten steps. Where none is
/// even, the least that is within ten.
double round_step(double span, bool whole) {
  double first_within = 0;
  for (std::int64_t scale = whole ? 1'000'000 : 1; scale < 1'000'000'000'000'000'000; scale *= 10) {
    for (const int digit : {1, 2, 5}) {
      const double step = static_cast<double>(digit * scale) / 1e6;
      const double steps = span / step;
      if (steps > 10 + 1e-9) continue;
      if (first_within == 0) first_within = step;
      if (steps > 1.5 && std::abs(steps - std::round(steps)) < 1e-9) return step;
    }
  }
  return first_within > 0 ? first_within : span;
}

/// Undoes the error of binary fractions, so that 0.1 + 0.2 is 0.3.
double tidied(double value) {
  return std::abs(value) < 1e6 ? std::round(value * 1e9) / 1e9 : value;
}

}  // namespace

std::optional<double> parse_typed_number(std::string_view text, bool whole) {
  text = trim(text);
  if (const std::size_t minus = minus_size(text); minus > 0) {
    const std::string_view size = trim(text.substr(minus));
    if (minus_size(size) > 0 || size.starts_with('+')) return std::nullopt;
    const std::optional<double> number = parse_typed_number(size, whole);
    return number ? -*number : number;
  }
  const bool percent = text.ends_with('%') && !whole;
  if (percent) text = trim(text.substr(0, text.size() - 1));
  if (could_group_thousands(text, whole ? '.' : ',')) {
    throw InputError(quote(text) + " could have thousands or decimals. Write it with no mark for " +
                     "thousands, and a point for decimals.");
  }
  std::optional<double> number = parse_number(text);
  if (!number) number = parse_grouped_number(text, '.');
  if (!number || (text.starts_with("0,") && !whole)) number = parse_grouped_number(text, ',');
  return number && percent ? tidied(*number / 100) : number;
}

const char* unit_advice(std::string_view text) {
  const std::size_t last = text.find_last_of("0123456789", text.find_first_of("/µ"));
  if (last == text.npos) return "";
  const std::string_view rest = trim(text.substr(last + 1));
  const bool has_word = rest.starts_with("µ") || fold_name(rest).size() > 1;
  return has_word && text.find_first_not_of("0123456789+-−–., ") > last ? " Leave out the unit."
                                                                        : "";
}

std::vector<double> parse_number_list(std::string_view text, const std::string& what, bool whole) {
  ListScanner scanner(text);
  const auto number = [&] {
    if (const std::optional<double> value = scanner.take_number()) return *value;
    throw InputError(what + " has " + (scanner.rest().empty() ? "nothing" : quote(scanner.rest())) +
                     " where a number should be. Write a list such as 80, 100, or a range such as "
                     "80-200 by 20.");
  };
  std::vector<double> values;
  const auto add = [&](double value) {
    if (values.size() == max_list_values) {
      throw InputError(what + " " + quote(text) + " makes more than " +
                       counted(max_list_values, "value") + ". Give fewer, or take a longer step.");
    }
    values.push_back(value);
  };

  while (!scanner.rest().empty()) {
    if (scanner.take({",", ";", "[", "]"})) continue;
    const double first = number();
    add(first);
    if (first < 0 && scanner.at_spaced_minus()) continue;
    const bool colon = scanner.take({":"});
    if (!colon && !scanner.take_range_mark()) continue;

    double last = number();
    const bool stepped = scanner.take({"by", "step", ":", "/"});
    double step = stepped ? number() : round_step(last - first, whole);
    // A step is never longer than its range, which tells 80:20:200 from 80:200:20.
    // Nor is it negative, which tells -12:2:-2 from -12:-2:2.
    const bool step_first = first < 0 ? last > 0 && (step > last || step <= 0) : step > last;
    if (colon && stepped && step_first) std::swap(step, last);
    if (last < first || step <= 0) {
      throw InputError(what + " " + quote(text) +
                       " must rise: put the lower end of a range first, and a step above 0.");
    }
    for (int i = 1; tidied(first + i * step) <= last; ++i) add(tidied(first + i * step));
    if (!stepped && values.back() != last) add(last);
  }
  return values;
}

std::optional<std::pair<double, double>> parse_plain_range(std::string_view text) {
  ListScanner scanner(text);
  const std::optional<double> first = scanner.take_number();
  if (!first || !scanner.take_range_mark()) return std::nullopt;
  const std::optional<double> last = scanner.take_number();
  if (!last || !scanner.rest().empty()) return std::nullopt;
  return std::pair(*first, *last);
}

}  // namespace eonlab
