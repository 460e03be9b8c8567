#include <nlohmann/json.hpp>

#include "api/calls.h"
#include "formats/topology/assemble.h"
#include "formats/topology/builtin.h"
#include "formats/topology/export.h"
#include "formats/topology/ranges.h"
#include "formats/topology/suggest_risks.h"
#include "formats/topology/survey.h"
#include "formats/topology/topology_json.h"

namespace eonlab {
namespace {

ImportOptions import_options_from(const Json& args) {
  ImportOptions options;
  if (const Json* name = find_member(args, "name")) name->get_to(options.name);
  if (const Json* factor = find_member(args, "length_factor"))
    factor->get_to(options.length_factor);
  if (const Json* km = find_member(args, "default_km")) km->get_to(options.default_km);
  check_import_options(options);
  return options;
}

Json topology_catalog_call(const Json& /*args*/) {
  Json catalog;
  for (const std::string& id : builtin_topology_ids()) {
    Json entry;
    entry["id"] = id;
    entry["topology"] = topology_to_json(builtin_topology(id).value_or(Topology{}));
    catalog["builtins"].push_back(std::move(entry));
  }
  const ImportOptions defaults;
  catalog["import_defaults"]["length_factor"] = defaults.length_factor;
  catalog["import_defaults"]["default_km"] = defaults.default_km;
  catalog["max_file_bytes"] = max_file_bytes;
  return catalog;
}

Json import_topology_call(const Json& args) {
  const ImportedTopology imported = import_topology(bytes_in(args), import_options_from(args));
  Json result;
  result["topology"] = topology_to_json(imported.topology);
  result["format"] = imported.format;
  result["notes"] = imported.notes;
  result["great_circle_links"] = imported.great_circle_links;
  result["default_length_links"] = imported.default_length_links;
  return result;
}

Json survey_topology_call(const Json& args) {
  const Topology topology = unfinished_topology_from_json(args.at("topology"));
  const Survey survey = survey_topology(topology);
  Metres total_m = 0;
  for (const Link& link : topology.links) total_m += link.length_m;
  Json result;
  result["total_km"] = to_km(total_m);
  result["bridges"] = survey.bridges;
  result["pairs"] = survey.pairs;
  result["unprotectable_pairs"] = survey.unprotectable_pairs;
  result["risk_unprotectable_pairs"] = survey.risk_unprotectable_pairs;
  result["unchecked_pairs"] = survey.unchecked_pairs;
  result["warnings"] = survey.warnings;
  return result;
}

Json export_topology_call(const Json& args) {
  return export_topology(topology_from_json(args.at("topology")),
                         args.at("format").get<std::string>());
}

Json suggest_length_call(const Json& args) {
  const SuggestedLength length =
      suggest_length(node_from_json(args.at("from"), "the first node"),
                     node_from_json(args.at("to"), "the second node"), import_options_from(args));
  Json result;
  result["km"] = to_km(length.length_m);
  return result;
}

Json suggest_risks_call(const Json& args) {
  return risks_to_json(suggest_risks(unfinished_topology_from_json(args.at("topology")),
                                     args.at("degrees").get<double>()));
}

}  // namespace

std::vector<Call> topology_calls() {
  return {
      {"topology_catalog", topology_catalog_call}, {"import_topology", import_topology_call},
      {"survey_topology", survey_topology_call},   {"export_topology", export_topology_call},
      {"suggest_length", suggest_length_call},     {"suggest_risks", suggest_risks_call},
  };
}

}  // namespace eonlab
