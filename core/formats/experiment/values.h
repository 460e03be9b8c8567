#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/experiment/fields.h"
#include "formats/text/json.h"

namespace eonlab {

// Readers for the values of an experiment. Each takes the JSON form, or text as typed in a field.
// `what` names the value in a refusal, and is its subject: "slots", "each of loads". It may be a
// wording: see base/wording.h.

[[nodiscard]] double read_number(const Json& value, const std::string& what, Range range);

/// One or more numbers, all different. Text is read by `parse_number_list`.
[[nodiscard]] std::vector<double> read_numbers(const Json& value, const std::string& what,
                                               Range range);

/// A short line of text, trimmed.
[[nodiscard]] std::string read_name(const Json& value, const std::string& what);

[[nodiscard]] bool read_flag(const Json& value, const std::string& what);

/// Where `value` stands in `choices`, whatever its case and punctuation. The page's refusal lists
/// the `labels`, if there are any.
[[nodiscard]] int read_choice(const Json& value, const std::string& what,
                              const std::vector<std::string>& choices,
                              const std::vector<std::string>& labels = {});

/// The entry of `known` that differs from `word` only in case and punctuation, or else `word`.
[[nodiscard]] std::string respelled(std::string_view word, const std::vector<std::string>& known);

/// The members of an object, found whatever the case and punctuation of their keys.
class Members {
 public:
  /// Refuses what is not an object, and keys that are not `known`. `where` names the object.
  /// `advice` may have something better than a guess to say of an unknown key.
  /// `object` must outlive this.
  Members(const Json& object, std::vector<std::string> known, std::string where,
          std::string (*advice)(std::string_view key) = nullptr);

  /// Null where the key is absent, or its value is null or blank.
  [[nodiscard]] const Json* find(std::string_view key) const;
  /// Refuses where `find` gives null.
  [[nodiscard]] const Json& at(std::string_view key) const;

 private:
  std::vector<std::string> known_;
  std::vector<const Json*> values_;
  std::string where_;
};

/// Trimmed. \pre `value` is a string.
[[nodiscard]] std::string_view field_text(const Json& value);

/// Refuses what is not a list of 1 to `most` entries.
void check_entry_count(const Json& list, const std::string& what, std::size_t most);

/// Adds to a list with commas.
void append_entry(std::string& list, const std::string& entry);

/// The parts of `text` between any of `separators`, trimmed, without the empty ones.
[[nodiscard]] std::vector<std::string> split_words(std::string_view text,
                                                   std::string_view separators);

}  // namespace eonlab
