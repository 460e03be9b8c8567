#pragma once

#include <string>

namespace eonlab {

// What the Watch view asks of the core: JSON text in and out, as web/src/engine/watch.ts
// describes. They share one watched run, so they are for one thread only.

[[nodiscard]] std::string start_watch_call(const std::string& text);
[[nodiscard]] std::string seek_watch_call(const std::string& text);
[[nodiscard]] std::string watch_moment_call(const std::string& text);

}  // namespace eonlab
