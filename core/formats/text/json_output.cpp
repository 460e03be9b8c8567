#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/text/escape.h"
#include "formats/text/json.h"

namespace eonlab {
namespace {

bool holds_object(const Json& value) {
  return value.is_structured() && std::any_of(value.begin(), value.end(), [](const Json& item) {
           return item.is_object() || holds_object(item);
         });
}

void append_indented(std::string& text, const Json& value, std::size_t depth) {
  if (depth > 0 && !holds_object(value)) {
    text += dump_json(value);
    return;
  }
  text += value.is_object() ? '{' : '[';
  for (auto item = value.begin(); item != value.end(); ++item) {
    text += item == value.begin() ? "\n" : ",\n";
    text.append(2 * (depth + 1), ' ');
    if (value.is_object()) text += json_string(item.key()) + ": ";
    append_indented(text, *item, depth + 1);
  }
  text += '\n';
  text.append(2 * depth, ' ');
  text += value.is_object() ? '}' : ']';
}

}  // namespace

Json roomy_object(std::size_t keys) {
  Json object = Json::object();
  object.get_ref<Json::object_t&>().reserve(keys);
  return object;
}

Json number_json(double value) {
  if (std::isnan(value)) return nullptr;
  if (value == std::floor(value) && std::abs(value) < 0x1p53)
    return static_cast<std::int64_t>(value);
  return value;
}

Json numbers_json(const std::vector<double>& values) {
  Json list = Json::array();
  for (const double value : values) list.push_back(number_json(value));
  return list;
}

std::string json_file_text(const Json& value) {
  std::string text;
  append_indented(text, value, 0);
  return text + '\n';
}

std::string dump_json(const Json& value, int indent) {
  std::string text = value.dump(indent, ' ', false, Json::error_handler_t::replace);
  const auto is_plain = [](char c) { return static_cast<unsigned char>(c) < 0x7F; };
  if (std::all_of(text.begin(), text.end(), is_plain)) return text;
  // What the library leaves unescaped can only be inside strings, where \uXXXX is valid JSON.
  std::string safe;
  for (std::string_view rest = text; !rest.empty();) {
    safe += terminal_text(take_line(rest));
    if (!rest.empty()) safe += '\n';
  }
  return safe;
}

}  // namespace eonlab
