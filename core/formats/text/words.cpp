#include "formats/text/words.h"

#include <algorithm>

#include "base/strings.h"

namespace eonlab {

std::vector<std::string> name_words(std::string_view name) {
  const auto is_small = [](char c) { return c >= 'a' && c <= 'z'; };
  const auto is_in_word = [&](char c) {
    return is_small(ascii_lower(c)) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80;
  };
  std::vector<std::string> words;
  char before = ' ';
  for (const char c : name) {
    if (is_in_word(c)) {
      const bool hump = is_small(before) && ascii_lower(c) != c;
      if (!is_in_word(before) || hump || is_digit(before) != is_digit(c)) words.emplace_back();
      words.back() += ascii_lower(c);
    }
    before = c;
  }
  return words;
}

bool is_among(std::string_view word, std::string_view words) {
  while (!words.empty()) {
    if (take_word(words) == word) return true;
  }
  return false;
}

bool has_word(std::string_view text, std::string_view words) {
  const std::vector<std::string> own = name_words(text);
  return std::any_of(own.begin(), own.end(),
                     [&](const std::string& word) { return is_among(word, words); });
}

std::string_view take_word(std::string_view& words) {
  const std::string_view word = words.substr(0, words.find(' '));
  words.remove_prefix(std::min(words.size(), word.size() + 1));
  return word;
}

}  // namespace eonlab
