#pragma once

#include <emscripten/val.h>

#include <string>
#include <utility>

#include "cli/platform.h"

namespace eonlab {

/// Calls a function of `Host` in web/node/host.ts. An error from JavaScript could not be caught
/// here, so it comes back as a value. \throws platform::Failure
template <typename... Args>
emscripten::val ask_host(const char* name, Args&&... args) {
  const emscripten::val reply = emscripten::val::module_property("host").call<emscripten::val>(
      name, std::forward<Args>(args)...);
  if (const emscripten::val cause = reply["cause"]; !cause.isUndefined())
    throw platform::Failure(cause.as<std::string>());
  return reply["value"];
}

}  // namespace eonlab
