// Lends the core the JavaScript that it runs in. web/src/script/host.ts is the other side, and
// checks every argument. A script asks many times for each request, so these are plain functions
// of numbers, and paths go through memory.

#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

#include <array>
#include <cmath>
#include <nlohmann/json.hpp>

#include "formats/text/json.h"
#include "routing/script/fault.h"
#include "routing/script/host.h"

// In script_imports.js. Each gives a negative number after it has called `script_failed`.
extern "C" {
int script_open();
int script_route(int script, int source, int target, double gbps, int listening);
void script_close(int script);
}

namespace eonlab {
namespace {

/// The two paths that a call may be about.
std::array<FibreId, 2 * max_nodes> given;
std::vector<double> weights;
/// A list for JavaScript, after its length.
std::vector<int> told;

std::string setup;
std::string failure;
int failure_line = 0;
ScriptTools* tools = nullptr;
ScriptAnswer* returned = nullptr;

FibreSpan first(int hops) {
  return FibreSpan(given).first(hops);
}

FibreSpan second(int hops) {
  return FibreSpan(given).subspan(max_nodes, hops);
}

void add_list(std::span<const int> list) {
  told.push_back(static_cast<int>(list.size()));
  told.insert(told.end(), list.begin(), list.end());
}

const int* tell_list(std::span<const int> list) {
  told.clear();
  add_list(list);
  return told.data();
}

std::string setup_json(const std::string& source, const Network& network, const Options& options) {
  Json json;
  json["source"] = source;
  json["slots"] = total_slots(network.settings());
  for (int layer = 0; layer < network.layers(); ++layer) {
    Json& entry = json["layers"].emplace_back();
    entry["band"] = network.bands()[network.band_of(layer)].name;
    entry["core"] = network.core_of(layer);
    entry["start"] = slot_number(network, layer, 0);
    entry["width"] = network.slots_in(layer);
  }
  json["max_hops"] = max_nodes;
  json["options"] = Json::object();
  for (const auto& [key, value] : options) json["options"][key] = std::get<double>(value);
  for (const Node& node : network.topology().nodes) json["names"].push_back(node.name);
  const Graph& graph = network.graph();
  for (FibreId fibre = 0; fibre < graph.fibres(); ++fibre) {
    Json& entry = json["fibres"].emplace_back();
    entry["from"] = graph.tail(fibre);
    entry["to"] = graph.head(fibre);
    entry["metres"] = network.true_length_m({&fibre, 1});
    entry["effective_metres"] = graph.length_m(fibre);
    entry["link"] = link_of(fibre);
  }
  Json& risks = json["risks"] = Json::array();
  for (const RiskGroup& group : network.topology().risks) {
    Json& entry = risks.emplace_back();
    entry["name"] = group.name;
    entry["links"] = group.links;
  }
  return dump_json(json);
}

class Hosted final : public LoadedScript {
 public:
  Hosted(std::string name, int handle) : name_(std::move(name)), handle_(checked(handle)) {}
  ~Hosted() override { script_close(handle_); }

  bool route(ScriptTools& asked, ScriptAnswer& into) override {
    tools = &asked;
    returned = &into;
    const Request& request = asked.request();
    return checked(script_route(handle_, request.source, request.target, request.gbps,
                                ScriptListener::lines() != nullptr ? 1 : 0)) != 0;
  }

 private:
  int checked(int status) const {
    if (status < 0) throw ScriptFault(name_, failure_line, failure);
    return status;
  }

  std::string name_;
  int handle_;
};

void host_scripts() {
  set_script_loader([](const std::string& name, const std::string& source, const Network& network,
                       const Options& options) -> std::unique_ptr<LoadedScript> {
    setup = setup_json(source, network, options);
    return std::make_unique<Hosted>(name, script_open());
  });
}

std::string script_setup() {
  return std::move(setup);
}

void script_failed(std::string message, int line) {
  failure = std::move(message);
  failure_line = line;
}

void script_logged(std::string line) {
  ScriptListener::lines()->push_back(std::move(line));
}

/// JSON: the paths, or why there is no such algorithm.
std::string script_ask(const std::string& id) {
  Json json;
  try {
    const Decision& decision = tools->ask(id);
    json["paths"] = Json::array();
    json["shared"] = decision.connection.sharing != Sharing::none;
    for (const Lightpath* path : {&decision.connection.working, &decision.connection.backup}) {
      if (!decision.accepted || path->fibres.empty()) continue;
      Json& entry = json["paths"].emplace_back();
      entry["fibres"] = path->fibres;
      entry["start"] = slot_number(tools->network(), path->layer, path->first_slot);
    }
  } catch (const InputError& error) {
    json["error"] = std::string(error.what()).substr(error.field().size() + 2);
  }
  return dump_json(json);
}

void set_path(ScriptPath& path, FibreSpan fibres, double start) {
  copy_fibres(fibres, path.fibres);
  path.first_slot = std::isnan(start) ? std::nullopt : std::optional(static_cast<int>(start));
}

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE FibreId* script_given() {
  return given.data();
}

EMSCRIPTEN_KEEPALIVE double* script_weights(int count) {
  weights.resize(count);
  return weights.data();
}

EMSCRIPTEN_KEEPALIVE double script_random() {
  return tools->random();
}

/// The number of paths, and then each as a list.
EMSCRIPTEN_KEEPALIVE const int* script_paths(int source, int target, int k, int avoid,
                                             double hop_km) {
  const PathList paths =
      tools->paths(source, target, k, second(avoid), std::llround(hop_km * 1000));
  told.assign(1, paths.size());
  for (int i = 0; i < paths.size(); ++i) add_list(paths[i]);
  return told.data();
}

EMSCRIPTEN_KEEPALIVE const int* script_shortest(int source, int target, double gbps, int avoid,
                                                int weighted) {
  const std::span<const double> used(weights.data(), weighted != 0 ? weights.size() : 0);
  return tell_list(tools->shortest({source, target, gbps}, second(avoid), used));
}

EMSCRIPTEN_KEEPALIVE int script_disjoint(int a, int b) {
  return tools->disjoint(first(a), second(b)) ? 1 : 0;
}

/// `start` is negative for any band.
EMSCRIPTEN_KEEPALIVE int script_width(int path, double gbps, int start) {
  if (start < 0) return tools->width(first(path), gbps);
  return tools->width(first(path), gbps, layer_at(tools->network(), start));
}

EMSCRIPTEN_KEEPALIVE int script_fits(int path, double gbps, int shared_for) {
  return tools->first_fit(first(path), gbps, second(shared_for)) >= 0 ? 1 : 0;
}

EMSCRIPTEN_KEEPALIVE const int* script_windows(int path, double gbps, int shared_for) {
  return tell_list(tools->windows(first(path), gbps, second(shared_for)));
}

EMSCRIPTEN_KEEPALIVE const int* script_gaps(int path, int shared_for) {
  return tell_list(tools->gaps(first(path), second(shared_for)));
}

EMSCRIPTEN_KEEPALIVE int script_free(int fibre, int start, int width) {
  return tools->free(fibre, start, width);
}

/// A start is NaN where the script chose none.
EMSCRIPTEN_KEEPALIVE void script_answer(int working, double working_start, int backup,
                                        double backup_start, int shared) {
  set_path(returned->working, first(working), working_start);
  set_path(returned->backup, second(backup), backup_start);
  returned->shared = shared != 0;
}

}  // extern "C"

EMSCRIPTEN_BINDINGS(scripts) {
  emscripten::function("host_scripts", &host_scripts);
  emscripten::function("script_setup", &script_setup);
  emscripten::function("script_failed", &script_failed);
  emscripten::function("script_logged", &script_logged);
  emscripten::function("script_ask", &script_ask);
}

}  // namespace eonlab
