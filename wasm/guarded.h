#pragma once

#include <string>

#include "api/reply.h"

namespace eonlab {

/// Binds a function of core/api that takes JSON text and returns the JSON text of a
/// value:
///
///     emscripten::function("catalogue", &guarded<catalogue_call>);
///
/// JavaScript gets `{"ok": value}` or `{"error": {"message", "field"}}`, because an exception
/// would reach it without its message.
template <auto call>
std::string guarded(const std::string& args) {
  return reply([&] { return call(args); });
}

/// The same, for a function that also takes a file's bytes.
template <auto call>
std::string guarded_file(const std::string& args, const std::string& bytes) {
  return reply([&] { return call(args, bytes); });
}

}  // namespace eonlab
