#include "formats/topology/topology_json.h"

#include <cmath>
#include <map>
#include <nlohmann/json.hpp>
#include <set>
#include <utility>

#include "base/strings.h"
#include "formats/text/escape.h"
#include "formats/topology/listing.h"
#include "formats/topology/ranges.h"
#include "formats/topology/risk_groups.h"

namespace eonlab {
namespace {

using NodeIds = std::map<std::string, NodeId>;

/// The page knows a topology only as a network.
std::string the_topology() {
  return key_or_label("the topology", "the network");
}

std::string the_topology_has() {
  return key_or_label("The topology has ", "The network has ");
}

[[noreturn]] void refuse_topology(const std::string& message) {
  throw InputError(message, "topology");
}

[[noreturn]] void refuse_value(const std::string& where, std::string_view key, const Json* value,
                               const std::string& wanted) {
  const std::string fault = "In " + where + ", " + quote(key) + " is " +
                            (value != nullptr ? describe_json(*value) : "missing") +
                            ". It must be " + wanted + ".";
  // A form has no keys to speak of.
  const bool cleared = key == "name" && value != nullptr && value->is_string() &&
                       value->get_ref<const std::string&>().empty();
  refuse_topology(
      cleared ? key_or_label(fault, "A name cannot be blank. Give " + where + " a name.") : fault);
}

void check_object(const Json& value, const std::vector<std::string>& keys,
                  const std::string& where) {
  if (!value.is_object()) {
    refuse_topology("In place of " + where + " there is " + describe_json(value) +
                    ". It must be an object with the keys " + join(keys) + ".");
  }
  refuse_unknown_keys(value, keys, where, "topology");
}

const Json* given_member(const Json& object, std::string_view key) {
  const Json* value = find_member(object, key);
  return value != nullptr && !value->is_null() ? value : nullptr;
}

/// Whole numbers serve as text, because many networks number their nodes.
std::string text_member(const Json& object, std::string_view key, std::size_t max_bytes,
                        const std::string& where) {
  const Json* value = given_member(object, key);
  if (value == nullptr) return {};
  if (value->is_number_integer()) return dump_json(*value);
  if (!value->is_string() || value->get_ref<const std::string&>().size() > max_bytes) {
    refuse_value(where, key, value, "text of at most " + counted(max_bytes, "byte"));
  }
  return std::string(trim(value->get_ref<const std::string&>()));
}

std::string node_name_member(const Json& object, std::string_view key, const std::string& where) {
  std::string name = text_member(object, key, max_name_bytes, where);
  if (name.empty()) refuse_value(where, key, find_member(object, key), "a node's name");
  return name;
}

double number_member(const Json& object, std::string_view key, double least, double most,
                     const std::string& where) {
  const Json* value = find_member(object, key);
  if (value == nullptr || !value->is_number() || value->get<double>() < least ||
      value->get<double>() > most) {
    refuse_value(where, key, value,
                 "a number from " + number_text(least) + " to " + number_text(most));
  }
  return value->get<double>() + 0.0;  // The sum turns -0 into 0.
}

const Json& list_member(const Json& topology, std::string_view key, std::string_view noun,
                        std::size_t most) {
  const Json* list = find_member(topology, key);
  if (list == nullptr || !list->is_array()) refuse_value(the_topology(), key, list, "a list");

  if (list->size() > most) {
    refuse_topology(the_topology_has() + counted(list->size(), noun) + ". The limit is " +
                    counted(most, noun) + ".");
  }
  return *list;
}

NodeId link_end(const Json& link, std::string_view key, const NodeIds& ids,
                const std::string& where) {
  const std::string name = node_name_member(link, key, where);
  if (const auto found = ids.find(name); found != ids.end()) return found->second;
  if (ids.empty())
    refuse_topology(the_topology_has() + "links but no nodes. List them under \"nodes\".");
  std::vector<std::string> names;
  names.reserve(ids.size());
  for (const auto& [known, id] : ids) names.push_back(known);
  refuse_topology("In " + where + ", " + quote(key) + " is " + quote(name) +
                  ", which is not among the nodes. " + node_hint(name, names));
}

/// Where not `strict`, a link may be a loop, and its length may be `no_length`.
Link link_from_json(const Json& json, const NodeIds& ids, const std::string& where, bool strict) {
  check_object(json, {"from", "to", "km"}, where);
  Link link{link_end(json, "from", ids, where), link_end(json, "to", ids, where), no_length};
  if (strict || given_member(json, "km") != nullptr) {
    link.length_m = to_metres(number_member(json, "km", 0, max_link_km, where));
  }
  if (strict && link.from == link.to) {
    refuse_topology("In " + where + ", both ends are " + describe_json(*find_member(json, "to")) +
                    ". A link must join two different nodes.");
  }
  return link;
}

std::vector<LinkId> risk_links(const Json& risk, std::size_t links, const std::string& where) {
  const Json* list = find_member(risk, "links");
  if (list == nullptr || !list->is_array()) {
    refuse_value(where, "links", list, "a list of link numbers, counted from 0");
  }
  if (list->empty()) refuse_topology("In " + where + ", there are no links. Add at least one.");
  std::set<LinkId> members;
  for (const Json& entry : *list) {
    const auto refuse = [&](const std::string& fault) {
      refuse_topology("In " + where + ", \"links\" has " + describe_json(entry) + fault);
    };
    const double number = entry.is_number() ? entry.get<double>() : -1;
    if (number < 0 || number >= static_cast<double>(links) || number != std::floor(number)) {
      refuse(", which is no link's number. " + the_topology_has() + counted(links, "link") +
             ", counted from 0.");
    }
    if (!members.insert(static_cast<LinkId>(number)).second) refuse(" twice. Remove one.");
  }
  return {members.begin(), members.end()};
}

Topology read_topology_object(const Json& json, bool strict) {
  const std::string where = the_topology();
  if (const Json* version = find_member(json, "version"); version != nullptr && *version != 1) {
    refuse_value(where, "version", version,
                 "1. The file is from a later release of eonlab, or from another program");
  }
  check_object(json, {"version", "name", "source", "nodes", "links", "risks"}, where);
  Topology topology;
  topology.name = text_member(json, "name", max_name_bytes, where);
  topology.source = text_member(json, "source", max_source_bytes, where);
  NodeIds ids;
  for (const Json& entry : list_member(json, "nodes", "node", max_nodes)) {
    const auto id = static_cast<NodeId>(topology.nodes.size());
    topology.nodes.push_back(
        node_from_json(entry, "node " + std::to_string(id + 1) + " of " + where));
    const auto [first, added] = ids.emplace(topology.nodes.back().name, id);
    if (!added) {
      refuse_topology("Nodes " + std::to_string(first->second + 1) + " and " +
                      std::to_string(id + 1) + " of " + where + " are both named " +
                      quote(first->first) + ". Rename one.");
    }
  }
  for (const Json& entry : list_member(json, "links", "link", max_links)) {
    topology.links.push_back(link_from_json(
        entry, ids, "link " + std::to_string(topology.links.size() + 1) + " of " + where, strict));
  }
  if (const Json* risks = given_member(json, "risks")) {
    topology.risks = risks_from_json(*risks, topology.links.size());
  }
  return topology;
}

std::string one_line_object(const Json& object) {
  std::string text;
  for (const auto& [key, value] : object.get_ref<const Json::object_t&>()) {
    text += (text.empty() ? "{" : ", ") + json_string(key) + ": " + dump_json(value);
  }
  return text + "}";
}

}  // namespace

Node node_from_json(const Json& json, const std::string& where) {
  check_object(json, {"name", "lon", "lat", "x", "y"}, where);
  Node node{node_name_member(json, "name", where), std::nullopt};
  const auto has = [&](std::string_view key) { return given_member(json, key) != nullptr; };
  const bool on_plane = has("x") || has("y");
  if (has("lon") || has("lat")) {
    if (on_plane) refuse_topology("In " + where + ", give lon and lat or x and y, not both.");
    node.position = Position{number_member(json, "lon", -180, 360, where),
                             number_member(json, "lat", -90, 90, where), true};
  } else if (on_plane) {
    constexpr double most = max_plane_coordinate;
    node.position = Position{number_member(json, "x", -most, most, where),
                             number_member(json, "y", -most, most, where), false};
  }
  return node;
}

Topology topology_from_json(const Json& json) {
  Topology topology = unfinished_topology_from_json(json);
  if (topology.links.empty()) refuse_topology(the_topology_has() + "no links. Add at least one.");
  return topology;
}

Topology unfinished_topology_from_json(const Json& json) {
  return read_topology_object(json, true);
}

Topology draft_topology_from_json(const Json& json) {
  return read_topology_object(json, false);
}

std::vector<RiskGroup> risks_from_json(const Json& list, std::size_t links) {
  if (!list.is_array()) refuse_value(the_topology(), "risks", &list, "a list");
  std::vector<RiskGroup> risks;
  std::set<std::string> names;
  for (const Json& entry : list) {
    std::string where = "risk group " + std::to_string(names.size() + 1);
    RiskGroup& risk = risks.emplace_back();
    risk.name = text_member(entry, "name", max_name_bytes, where);
    if (!risk.name.empty()) where = risk_label(risk.name);
    check_object(entry, {"name", "links", "km"}, where);
    if (risk.name.empty()) refuse_value(where, "name", find_member(entry, "name"), "a name");
    if (!names.insert(risk.name).second) {
      refuse_topology("Two risk groups are named " + quote(risk.name) + ". Rename one.");
    }
    risk.links = risk_links(entry, links, where);
    if (find_member(entry, "km") != nullptr) {
      risk.length_m = to_metres(number_member(entry, "km", 0, max_link_km, where));
    }
  }
  check_risk_limits(risks);
  return risks;
}

Json risks_to_json(const std::vector<RiskGroup>& risks) {
  Json list = Json::array();
  for (const RiskGroup& risk : risks) {
    Json& entry = list.emplace_back();
    entry["name"] = risk.name;
    entry["links"] = risk.links;
    entry["km"] = number_json(to_km(risk.length_m));
  }
  return list;
}

Json topology_to_json(const Topology& topology) {
  Json nodes = Json::array();
  for (const Node& node : topology.nodes) {
    Json entry;
    entry["name"] = node.name;
    if (const auto& position = node.position) {
      entry[position->geographic ? "lon" : "x"] = number_json(position->x);
      entry[position->geographic ? "lat" : "y"] = number_json(position->y);
    }
    nodes.push_back(std::move(entry));
  }
  Json links = Json::array();
  for (const Link& link : topology.links) {
    Json entry;
    entry["from"] = topology.nodes[link.from].name;
    entry["to"] = topology.nodes[link.to].name;
    entry["km"] = number_json(to_km(link.length_m));
    links.push_back(std::move(entry));
  }
  Json json;
  json["version"] = 1;
  json["name"] = topology.name;
  if (!topology.source.empty()) json["source"] = topology.source;
  json["nodes"] = std::move(nodes);
  json["links"] = std::move(links);
  if (!topology.risks.empty()) json["risks"] = risks_to_json(topology.risks);
  return json;
}

std::string write_topology_json(const Topology& topology) {
  const Json json = topology_to_json(topology);
  std::string text;
  for (const auto& [key, value] : json.get_ref<const Json::object_t&>()) {
    text += (text.empty() ? "{\n  " : ",\n  ") + json_string(key) + ": ";
    if (!value.is_array()) {
      text += dump_json(value);
      continue;
    }
    text += '[';
    for (const Json& entry : value) {
      text += (text.back() == '[' ? "\n    " : ",\n    ") + one_line_object(entry);
    }
    text += "\n  ]";
  }
  return text + "\n}\n";
}

}  // namespace eonlab
