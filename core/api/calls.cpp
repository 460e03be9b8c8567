#include "api/calls.h"

#include <new>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "base/strings.h"
#include "formats/experiment/experiment_file.h"

namespace eonlab {
namespace {

std::string error_reply(const std::string& message, const std::string& field = {},
                        const ScriptFault* fault = nullptr) {
  Json json;
  json["error"]["message"] = message;
  json["error"]["field"] = field;
  if (fault != nullptr) json["error"]["fault"] = fault_json(*fault);
  return dump_json(json);
}

}  // namespace

Json answer(std::string_view name, const Json& args) {
  static const std::array tables = {setup_calls(), study_calls(), topology_calls(), traffic_calls(),
                                    watch_calls()};
  std::vector<std::string> names;
  for (const std::vector<Call>& table : tables) {
    for (const Call& call : table) {
      if (call.name == name) return call.answer(args);
      names.emplace_back(call.name);
    }
  }
  throw std::logic_error("there is no call " + quote(name) + ", only: " + join(names));
}

std::string reply(const std::string& name, const std::string& args, std::string bytes) {
  try {
    Json given = parse_json(args, NonFinite::refuse, max_study_file_values);
    if (!bytes.empty()) given["bytes"] = std::move(bytes);
    return "{\"ok\":" + dump_json(answer(name, given)) + "}";
  } catch (const ScriptFault& fault) {
    return error_reply(fault.what(), {}, &fault);
  } catch (const InputError& error) {
    return error_reply(worded(error.wording(), Naming::labels), error.field());
  } catch (const std::bad_alloc&) {
    return error_reply("Out of memory. Try a smaller network, fewer slots or fewer runs.");
  } catch (const std::exception& error) {
    return error_reply(std::string("Internal error: ") + error.what());
  }
}

Json fault_json(const ScriptFault& fault) {
  Json json;
  json["message"] = fault.what();
  json["name"] = fault.name;
  json["line"] = fault.line > 0 ? Json(fault.line) : Json();
  json["number"] = fault.request ? Json(*fault.request + 1) : Json();
  return json;
}

std::string_view bytes_in(const Json& args) {
  const Json* bytes = find_member(args, "bytes");
  return bytes != nullptr ? bytes->get_ref<const std::string&>() : std::string_view();
}

}  // namespace eonlab
