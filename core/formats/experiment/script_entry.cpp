#include "formats/experiment/script_entry.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/labels.h"
#include "formats/experiment/named_files.h"
#include "formats/experiment/values.h"
#include "formats/text/decode.h"

namespace eonlab {
namespace {

constexpr std::size_t max_script_bytes = 100'000;
constexpr std::size_t max_script_options = 20;
constexpr Range script_option_range = {-1e15, 1e15};

const std::vector<std::string> script_keys = {"id", "name", "source", "file", "protection"};

std::string text_member(const Members& members, const char* key) {
  const Json* value = members.find(key);
  if (value != nullptr && !value->is_string()) {
    throw InputError("A script's " + quote(key) + " must be text, not " + describe_json(*value) +
                     ".");
  }
  return value != nullptr ? value->get<std::string>() : "";
}

void check_script_name(const std::string& name) {
  static_cast<void>(read_name(name, "A script's name"));
  for (const AlgorithmInfo& info : algorithms()) {
    if (info.label != name) continue;
    throw InputError("A script cannot be named " + quote(name) +
                     ", since a built-in algorithm is. Give it another name.");
  }
}

/// `text` is what follows "@option": a name, "=", a number, and any help.
OptionInfo declared_option(std::string_view text, const std::vector<OptionInfo>& earlier) {
  const std::size_t equals = text.find('=');
  const std::string key(trim(text.substr(0, equals)));
  const auto fits_a_name = [](char c) { return c == '_' || !fold_name({&c, 1}).empty(); };
  if (equals == std::string_view::npos || fold_name(key).empty() || is_digit(key.front()) ||
      !std::all_of(key.begin(), key.end(), fits_a_name)) {
    throw InputError("An option needs a name and a number, as in: // @option k = 10");
  }
  const auto is_it = [&](const auto& other) { return fold_name(other.key) == fold_name(key); };
  if (is_script_key(key) || std::any_of(fields().begin(), fields().end(), is_it))
    throw InputError(quote(key) + " is a key of experiments. Give the option another name.");
  if (std::any_of(earlier.begin(), earlier.end(), is_it))
    throw InputError("The option " + quote(key) + " is declared twice. Keep one.");
  if (earlier.size() == max_script_options)
    throw InputError("A script may have at most " + counted(max_script_options, "option") + ".");

  const std::string_view rest = trim(text.substr(equals + 1));
  const std::size_t end = std::min(rest.find_first_of(" \t;"), rest.size());
  const double initial = read_number(std::string(rest.substr(0, end)), "The option " + quote(key),
                                     script_option_range);
  const std::string help(trim(rest.substr(std::min(end + 1, rest.size()))));
  return {key, help, initial, {}, script_option_range.min, script_option_range.max, false};
}

std::vector<OptionInfo> declared_options(std::string_view code, const std::string& name,
                                         Mistakes mistakes) {
  constexpr std::string_view tag = "@option";
  std::vector<OptionInfo> options;
  for (int number = 1; !code.empty(); ++number) {
    std::string_view line = trim(take_line(code));
    if (!line.starts_with("//")) continue;
    line = trim(line.substr(2));
    if (!line.starts_with(tag)) continue;
    try {
      options.push_back(declared_option(line.substr(tag.size()), options));
    } catch (const InputError& error) {
      if (mistakes == Mistakes::kept_as_typed) continue;
      throw InputError("Line " + std::to_string(number) + " of the script " + quote(name) + ": " +
                       error.wording());
    }
  }
  return options;
}

std::string code_in_file(const std::string& file, const ExperimentSource& source) {
  std::string code;
  const bool found = with_file(source, file, [&](std::string_view bytes, Notes& notes) {
    DecodedText decoded = decode_text(bytes);
    if (trim(decoded.text).empty()) throw InputError("It has no code.");
    code = std::move(decoded.text);
    if (!decoded.note.empty()) notes.push_back(decoded.note);
  });
  if (!found) throw missing_file(source, file);
  return code;
}

void check_script_code(const std::string& code, const std::string& name) {
  if (trim(code).empty()) {
    throw InputError("The script " + quote(name) + " has no code." +
                     key_or_label(R"( Give it as "source", or name a "file" that holds it.)", ""));
  }
  if (code.size() > max_script_bytes) {
    throw InputError("The script " + quote(name) + " has " + counted(code.size(), "byte") +
                     ", and the limit is " + counted(max_script_bytes, "byte") + ".");
  }
}

}  // namespace

bool is_script_key(std::string_view key) {
  return std::find(script_keys.begin(), script_keys.end(), fold_name(key)) != script_keys.end();
}

std::shared_ptr<const Script> read_script(const Json& entry, const ExperimentSource& source,
                                          Mistakes mistakes) {
  Json own = Json::object();
  for (auto item = entry.begin(); item != entry.end(); ++item) {
    if (is_script_key(item.key())) own[item.key()] = *item;
  }
  const Members members(own, script_keys, "a script");
  std::string name(trim(text_member(members, "name")));
  std::string code = text_member(members, "source");
  if (const std::string file(trim(text_member(members, "file"))); !file.empty()) {
    if (!code.empty()) throw InputError(R"(A script takes "source" or "file". Remove one.)");
    code = code_in_file(file, source);
    const std::string last = file.substr(file.find_last_of("/\\") + 1);
    if (name.empty()) name = last.substr(0, last.rfind('.'));
  }
  if (name.empty()) name = "Script";
  if (mistakes == Mistakes::refused) {
    check_script_name(name);
    check_script_code(code, name);
  }
  const Json* protection = members.find("protection");
  const int demanded = protection == nullptr
                           ? 0
                           : read_choice(*protection, "The protection of " + quote(name),
                                         {protection_names.begin(), protection_names.end()});
  return make_script(name, code, static_cast<Protection>(demanded),
                     declared_options(code, name, mistakes));
}

}  // namespace eonlab
