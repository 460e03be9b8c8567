#include <emscripten/bind.h>

#include "api/watch_calls.h"
#include "guarded.h"

EMSCRIPTEN_BINDINGS(watch) {
  using eonlab::guarded;
  emscripten::function("start_watch", &guarded<eonlab::start_watch_call>);
  emscripten::function("seek_watch", &guarded<eonlab::seek_watch_call>);
  emscripten::function("watch_moment", &guarded<eonlab::watch_moment_call>);
}
