#include "formats/topology/readers/json_fields.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"

namespace eonlab {

std::string json_field_text(const Json& value) {
  if (value.is_string()) return std::string(trim(value.get_ref<const std::string&>()));
  if (value.is_number_float()) return number_text(value.get<double>());  // 3.0 and 3 are one id.
  return value.is_null() || value.is_object() ? std::string() : dump_json(value);
}

std::string json_member_text(const Json* object, std::string_view key) {
  const Json* value = object != nullptr ? find_member(*object, key) : nullptr;
  return value != nullptr ? json_field_text(*value) : std::string();
}

const Json& json_list_member(const Json& object, std::string_view key) {
  const Json* list = find_member(object, key);
  if (list == nullptr || !list->is_array()) {
    throw InputError(quote(key) + " is " + (list != nullptr ? describe_json(*list) : "missing") +
                     ". It must be a list.");
  }
  return *list;
}

}  // namespace eonlab
