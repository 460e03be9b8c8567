#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/text/json.h"
#include "routing/script/fault.h"

namespace eonlab {

/// One thing that the page may ask, as web/src/engine describes it. Calls keep the work in
/// progress between them, so they are for one thread only.
struct Call {
  std::string_view name;
  Json (*answer)(const Json& args);
};

[[nodiscard]] std::vector<Call> setup_calls();
[[nodiscard]] std::vector<Call> study_calls();
[[nodiscard]] std::vector<Call> topology_calls();
[[nodiscard]] std::vector<Call> traffic_calls();
[[nodiscard]] std::vector<Call> watch_calls();

/// Makes the call of that name.
Json answer(std::string_view name, const Json& args);

/// The same for JavaScript, which an exception would reach without its message. Takes JSON text,
/// and a file's `bytes` to add to it under that key. Gives `{"ok": the answer}`, or
/// `{"error": {"message": …, "field": …}}`, where the field may be blank. The message calls
/// settings by their labels. Where a script failed, the error also has its `"fault"`.
[[nodiscard]] std::string reply(const std::string& name, const std::string& args,
                                std::string bytes);

[[nodiscard]] Json fault_json(const ScriptFault& fault);

/// The file that came with a call.
[[nodiscard]] std::string_view bytes_in(const Json& args);

}  // namespace eonlab
