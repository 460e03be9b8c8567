#include "api/reply.h"

#include <new>
#include <nlohmann/json.hpp>

#include "base/strings.h"

namespace eonlab {
namespace {

std::string error_reply(const std::string& message, const std::string& field = {}) {
  nlohmann::ordered_json answer;
  answer["error"]["message"] = message;
  answer["error"]["field"] = field;
  return answer.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
}

}  // namespace

std::string reply(const std::function<std::string()>& call) {
  try {
    return "{\"ok\":" + call() + "}";
  } catch (const InputError& error) {
    return error_reply(error.what(), error.field());
  } catch (const std::bad_alloc&) {
    return error_reply("Out of memory. Try a smaller network, fewer slots or fewer runs.");
  } catch (const std::exception& error) {
    return error_reply(std::string("Internal error: ") + error.what());
  }
}

}  // namespace eonlab
