#include "formats/text/json.h"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <nlohmann/json.hpp>
#include <utility>

#include "base/strings.h"
#include "formats/text/decode.h"
#include "network/topology.h"

namespace eonlab {
namespace {

/// The offset of the last byte of the string or comment that starts at `at`; else `at`.
std::size_t skip_string_or_comment(std::string_view text, std::size_t at) {
  if (text[at] == '"') {
    while (++at < text.size() && text[at] != '"') at += text[at] == '\\' ? 1 : 0;
    return at;
  }
  if (text.substr(at, 2) == "//") return std::min(text.find('\n', at), text.size());
  if (text.substr(at, 2) == "/*") return std::min(text.find("*/", at + 2), text.size()) + 1;
  return at;
}

/// A list of nodes or links this long is far past its limit, and is not worth building.
void check_network_list(std::string_view key, std::size_t entries) {
  constexpr std::size_t hopeless = 5 * std::size_t{max_links};
  if (entries != hopeless) return;
  if (key == "nodes") throw network_size_error(max_nodes, "node");
  if (key == "links" || key == "edges") throw network_size_error(max_links, "link");
}

/// Checks the limits in one pass that builds nothing.
void check_json_limits(std::string_view text, std::size_t max_values) {
  struct Level {
    std::string_view key;
    std::size_t entries = 0;
  };
  std::vector<Level> open(1);
  std::string_view last_string;
  std::size_t values = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '"' || c == '/') {
      const std::size_t start = std::exchange(at, skip_string_or_comment(text, at));
      last_string = text.substr(start + 1, at - start - 1);
    }
    if ((c == ']' || c == '}') && open.size() > 1) open.pop_back();
    if (c == ',') check_network_list(open.back().key, ++open.back().entries);
    const bool opens = c == '[' || c == '{';
    if (opens) open.push_back({std::exchange(last_string, {})});
    if (open.size() > std::size_t{max_nesting} + 1) {
      throw line_error(line_at(text, at), "lists and objects are nested deeper than the limit of " +
                                              counted(max_nesting, "level") + ".");
    }
    if ((opens || c == ',') && ++values > max_values) {
      throw line_error(line_at(text, at), "the file holds more than the limit of " +
                                              counted(max_values, "JSON value") + ".");
    }
  }
}

std::string with_nulls_for_non_finite(std::string_view text) {
  std::string out;
  std::size_t copied = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '"' || c == '/') at = skip_string_or_comment(text, at);
    if (c != 'N' && c != 'I' && c != '-') continue;
    for (const std::string_view word : {"NaN", "Infinity", "-Infinity"}) {
      if (text.substr(at, word.size()) != word) continue;
      out.append(text.substr(copied, at - copied)).append("null");
      copied = at + word.size();
      at = copied - 1;
      break;
    }
  }
  return out.append(text.substr(copied));
}

/// Lets the builder see how far the parser has read, which the parser tells only on an error.
struct TrackedChar {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* at;
  std::size_t* taken;

  reference operator*() const { return *at; }
  bool operator==(const TrackedChar& other) const { return at == other.at; }
  TrackedChar& operator++() {
    ++at;
    ++*taken;
    return *this;
  }
};

/// Builds the value from the parser's events. The library's own builder searches an ordered
/// object for each key that it adds, which takes quadratic time, and lets a repeated key win.
class JsonBuilder {
 public:
  explicit JsonBuilder(std::string_view text) : text_(text), open_(1) {}

  Json parse() {
    const TrackedChar begin{text_.data(), &taken_};
    const TrackedChar end{text_.data() + text_.size(), &taken_};
    Json::sax_parse(begin, end, this, Json::input_format_t::json, /*strict=*/true,
                    /*ignore_comments=*/true);
    return std::move(open_.front().values.front());
  }

  bool null() { return add(nullptr); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(std::int64_t value) { return add(value); }
  bool number_unsigned(std::uint64_t value) { return add(value); }
  bool number_float(double value, const std::string& /*text*/) { return add(value); }
  bool string(std::string& value) { return add(std::move(value)); }
  bool binary(Json::binary_t& /*value*/) { return add(nullptr); }

  bool start_array(std::size_t /*size*/) {
    open_.emplace_back();
    return true;
  }

  bool end_array() {
    Json array(std::move(open_.back().values));
    open_.pop_back();
    return add(std::move(array));
  }

  bool start_object(std::size_t size) { return start_array(size); }

  bool key(std::string& name) {
    open_.back().keys.emplace_back(std::move(name), taken_);
    return true;
  }

  bool end_object() {
    Open& open = open_.back();
    Json object = Json::object();
    Json::object_t::Container& members = object.get_ref<Json::object_t&>();
    members.reserve(open.keys.size());
    for (std::size_t i = 0; i < open.keys.size(); ++i) {
      members.emplace_back(open.keys[i].first, std::move(open.values[i]));
    }
    std::sort(open.keys.begin(), open.keys.end());
    for (std::size_t i = 1; i < open.keys.size(); ++i) {
      const auto& [name, offset] = open.keys[i];
      if (name == open.keys[i - 1].first) {
        throw line_error(line_at(text_, offset),
                         "the key " + quote(name) + " is given twice. Remove one.");
      }
    }
    open_.pop_back();
    return add(std::move(object));
  }

  [[noreturn]] bool parse_error(std::size_t position, const std::string& /*token*/,
                                const Json::exception& error) const {
    const std::size_t at = std::min(position > 0 ? position - 1 : 0, text_.size());
    const std::size_t line_start = text_.substr(0, at).rfind('\n') + 1;
    std::size_t from = std::max(line_start, at > 24 ? at - 24 : 0);
    while (from < at && (static_cast<unsigned char>(text_[from]) & 0xC0U) == 0x80) ++from;
    std::string_view rest = text_.substr(from, 40);
    const std::string_view near = trim(take_line(rest));
    throw line_error(line_at(text_, at), "this is not valid JSON" +
                                             (near.empty() ? "" : ", near " + quote(near)) + ". " +
                                             cure(at, error));
  }

 private:
  struct Open {
    Json::array_t values;
    std::vector<std::pair<std::string, std::size_t>> keys;  ///< Each with its offset.
  };

  bool add(Json value) {
    open_.back().values.push_back(std::move(value));
    return true;
  }

  [[nodiscard]] const char* cure(std::size_t at, const Json::exception& error) const {
    constexpr int number_overflow = 406;
    const std::string_view rest = text_.substr(at);
    if (error.id == number_overflow) return "The number is too large.";
    const std::size_t start = text_.substr(0, at).find_last_of(":,[ \t\n") + 1;
    const std::string word =
        fold_name(text_.substr(start, text_.find_first_of(",]} \t\n\"", start) - start));
    if (word == "infinity" || word == "inf" || word == "nan" || word == "none") {
      return "JSON has no such word. Write null for a value that is unlimited or absent.";
    }
    if (rest.starts_with('T') || rest.starts_with('F')) {
      if (word == "true" || word == "false") return "Write true and false in lower case.";
    }
    if (rest.empty()) return "The text ends too early: a closing bracket or quote is missing.";
    if (trim(text_.substr(0, at)).ends_with(',') && (rest[0] == ']' || rest[0] == '}')) {
      return "Remove the comma before the closing bracket.";
    }
    if (rest[0] == '\'' || rest.starts_with("\u201C") || rest.starts_with("\u201E")) {
      return "Put text in straight double quotes.";
    }
    if (open_.size() == 1 && !open_.front().values.empty()) {
      return "Remove what follows the last closing bracket.";
    }
    return "Look for a missing comma, colon or quote.";
  }

  std::string_view text_;
  std::size_t taken_ = 0;
  std::vector<Open> open_;
};

}  // namespace

Json parse_json(std::string_view text, NonFinite non_finite, std::size_t max_values) {
  if (max_values <= max_json_values) check_file_size(text.size());
  if (trim(text).empty()) throw InputError("The file is empty.");
  check_json_limits(text, max_values);
  if (non_finite == NonFinite::as_null) return JsonBuilder(with_nulls_for_non_finite(text)).parse();
  return JsonBuilder(text).parse();
}

bool starts_as_json(std::string_view text) {
  text = trim(text);
  while (text.starts_with("//") || text.starts_with("/*")) {
    text = trim(text.substr(std::min(skip_string_or_comment(text, 0) + 1, text.size())));
  }
  return text.starts_with('{') ||
         (text.starts_with('[') && trim(text.substr(1)).find_first_of("[]{\"0123456789") == 0);
}

const Json* find_member(const Json& object, std::string_view key) {
  if (!object.is_object()) return nullptr;
  for (const auto& [name, value] : object.get_ref<const Json::object_t&>()) {
    if (name == key) return &value;
  }
  return nullptr;
}

void refuse_unknown_keys(const Json& object, const std::vector<std::string>& known,
                         std::string_view where, const std::string& field) {
  if (!object.is_object()) return;
  for (const auto& [key, value] : object.get_ref<const Json::object_t&>()) {
    if (std::find(known.begin(), known.end(), key) != known.end()) continue;
    throw InputError("Unknown key " + quote(key) + " in " + std::string(where) + ". " +
                         guess_or_list(key, known),
                     field);
  }
}

std::string describe_json(const Json& value) {
  if (value.is_array()) return "a list";
  if (value.is_object()) return "an object";
  return value.is_string() ? quote(value.get_ref<const std::string&>()) : dump_json(value);
}

}  // namespace eonlab
