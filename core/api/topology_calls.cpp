#include "api/topology_calls.h"

#include <nlohmann/json.hpp>

#include "formats/text/escape.h"
#include "formats/topology/assemble.h"
#include "formats/topology/builtin.h"
#include "formats/topology/export.h"
#include "formats/topology/ranges.h"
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

}  // namespace

std::string topology_catalog_call(const std::string& /*args*/) {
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
  Json& limits = catalog["limits"];
  limits["nodes"] = max_nodes;
  limits["links"] = max_links;
  limits["link_km"] = max_link_km;
  limits["name_bytes"] = max_name_bytes;
  limits["file_bytes"] = max_file_bytes;
  return dump_json(catalog);
}

std::string import_topology_call(const std::string& args, const std::string& bytes) {
  const ImportedTopology imported = import_topology(bytes, import_options_from(parse_json(args)));
  Json result;
  result["topology"] = topology_to_json(imported.topology);
  result["format"] = imported.format;
  result["notes"] = imported.notes;
  result["great_circle_links"] = imported.great_circle_links;
  result["default_length_links"] = imported.default_length_links;
  return dump_json(result);
}

std::string survey_topology_call(const std::string& args) {
  const Topology topology = unfinished_topology_from_json(parse_json(args).at("topology"));
  const Survey survey = survey_topology(topology);
  Metres total_m = 0;
  for (const Link& link : topology.links) total_m += link.length_m;
  Json result;
  result["total_km"] = to_km(total_m);
  result["components"] = survey.components;
  result["bridges"] = survey.bridges;
  result["pairs"] = survey.pairs;
  result["unprotectable_pairs"] = survey.unprotectable_pairs;
  result["warnings"] = survey.warnings;
  return dump_json(result);
}

std::string export_topology_call(const std::string& args) {
  const Json json = parse_json(args);
  return json_string(export_topology(topology_from_json(json.at("topology")),
                                     json.at("format").get<std::string>()));
}

std::string suggest_length_call(const std::string& args) {
  const Json json = parse_json(args);
  const SuggestedLength length =
      suggest_length(node_from_json(json.at("from"), "the first node"),
                     node_from_json(json.at("to"), "the second node"), import_options_from(json));
  Json result;
  result["km"] = to_km(length.length_m);
  result["great_circle"] = length.great_circle;
  return dump_json(result);
}

}  // namespace eonlab
