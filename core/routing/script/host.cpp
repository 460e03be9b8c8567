#include "routing/script/host.h"

#include "base/strings.h"

namespace eonlab {
namespace {

ScriptLoader script_loader = nullptr;
std::vector<std::string>* heard_lines = nullptr;

void require_loader(const std::string& name) {
  if (script_loader != nullptr) return;
  throw InputError(quote(name) +
                       " is a script, and this build has no JavaScript to run it. Use the page, or "
                       "the eonlab command of the npm package, eonlab-" EONLAB_VERSION
                       ".tgz: see docs/node.md.",
                   "algorithms");
}

}  // namespace

void set_script_loader(ScriptLoader loader) {
  script_loader = loader;
}

std::unique_ptr<LoadedScript> load_script(const std::string& name, const std::string& source,
                                          const Network& network, const Options& options) {
  require_loader(name);
  return script_loader(name, source, network, options);
}

void require_script_host(const std::vector<AlgorithmSpec>& algorithms) {
  for (const AlgorithmSpec& spec : algorithms) {
    if (spec.script) require_loader(info_of(spec).label);
  }
}

ScriptListener::ScriptListener(std::vector<std::string>& lines) {
  heard_lines = &lines;
}

ScriptListener::~ScriptListener() {
  heard_lines = nullptr;
}

std::vector<std::string>* ScriptListener::lines() {
  return heard_lines;
}

}  // namespace eonlab
