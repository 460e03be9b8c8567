#include <emscripten/bind.h>

#include "api/calls.h"

EMSCRIPTEN_BINDINGS(eonlab) {
  emscripten::function("reply", &eonlab::reply);
}
