#include "formats/experiment/labels.h"

#include <algorithm>

#include "formats/experiment/fields.h"

namespace eonlab {

std::string control_label(std::string_view key) {
  if (const Field* field = find_field(key)) return field->label;
  std::string words(key);
  std::replace(words.begin(), words.end(), '_', ' ');
  // A symbol such as "k" keeps its case.
  if (words.size() > 1 && words[0] >= 'a' && words[0] <= 'z')
    words[0] = static_cast<char>(words[0] - 'a' + 'A');
  return words;
}

std::string choice_label(const Field& field, const std::string& choice) {
  for (std::size_t i = 0; i < field.choice_labels.size(); ++i) {
    if (field.choices[i] == choice) return field.choice_labels[i];
  }
  return choice;
}

std::string setting_name(std::string_view key) {
  return key_or_label(key, "“" + control_label(key) + "”");
}

}  // namespace eonlab
