#include <emscripten/bind.h>

#include "cli/program.h"

namespace eonlab {
namespace {

int command(const emscripten::val& arguments) {
  return run_program(emscripten::vecFromJSArray<std::string>(arguments));
}

}  // namespace
}  // namespace eonlab

EMSCRIPTEN_BINDINGS(eonlab_command) {
  emscripten::function("command", &eonlab::command);
}
