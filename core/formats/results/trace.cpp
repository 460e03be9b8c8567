#include "formats/results/trace.h"

#include <nlohmann/json.hpp>

#include "formats/experiment/values.h"

namespace eonlab {
namespace {

Json lightpath_json(const Network& network, const Lightpath& path) {
  if (path.fibres.empty()) return nullptr;
  const std::vector<Node>& nodes = network.topology().nodes;
  Json object = roomy_object(9);
  object["nodes"].push_back(nodes[network.graph().tail(path.fibres.front())].name);
  for (const FibreId fibre : path.fibres) {
    object["nodes"].push_back(nodes[network.graph().head(fibre)].name);
    object["links"].push_back(link_of(fibre));
  }
  object["km"] = number_json(static_cast<double>(network.true_length_m(path.fibres)) / 1000);
  object["modulation"] = network.settings().modulations[path.modulation].name;
  object["first_slot"] = path.first_slot;
  object["slots"] = path.slots;
  const int band = network.band_of(path.layer);
  if (network.settings().cores > 1) object["core"] = network.core_of(path.layer);
  if (network.bands().size() > 1) object["band"] = network.bands()[band].name;
  if (const NoiseModel* noise = network.noise())
    object["gsnr_db"] = noise->gsnr_db(path.length_m, band);
  return object;
}

}  // namespace

std::string trace_line(const Served& served) {
  const auto& [network, algorithm, arrival, decision, reason] = served;
  Json line = roomy_object(11);
  line["request"] = arrival.index;
  const bool timed = arrival.holding != for_good;
  line["time"] = timed ? Json(arrival.time) : Json();
  line["holding"] = timed ? Json(arrival.holding) : Json();
  line["source"] = network.topology().nodes[arrival.request.source].name;
  line["target"] = network.topology().nodes[arrival.request.target].name;
  line["gbps"] = number_json(arrival.request.gbps);
  if (!algorithm.classes.empty()) line["class"] = algorithm.classes.at(decision.request_class);
  line["working"] = reason ? Json() : lightpath_json(network, decision.connection.working);
  line["backup"] = reason ? Json() : lightpath_json(network, decision.connection.backup);
  if (reason) line["reason"] = reason_names.at(static_cast<std::size_t>(*reason));
  if (!decision.proven) line["unproven"] = true;
  return dump_json(line) + '\n';
}

}  // namespace eonlab
