#include <emscripten/bind.h>

#include "api/topology_calls.h"
#include "guarded.h"

namespace eonlab {

EMSCRIPTEN_BINDINGS(topology) {
  emscripten::function("topology_catalog", &guarded<topology_catalog_call>);
  emscripten::function("import_topology", &guarded_file<import_topology_call>);
  emscripten::function("survey_topology", &guarded<survey_topology_call>);
  emscripten::function("export_topology", &guarded<export_topology_call>);
  emscripten::function("suggest_length", &guarded<suggest_length_call>);
}

}  // namespace eonlab
