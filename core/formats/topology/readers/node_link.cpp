#include <nlohmann/json.hpp>
#include <set>

#include "base/strings.h"
#include "formats/text/number.h"
#include "formats/text/words.h"
#include "formats/topology/listing.h"
#include "formats/topology/readers/attributes.h"
#include "formats/topology/readers/json_fields.h"
#include "formats/topology/readers/readers.h"
#include "formats/topology/risk_cells.h"
#include "formats/topology/topology_json.h"

namespace eonlab {
namespace {

/// `from` and `to` are the keys of a link's ends.
Attributes json_attributes(const Json* object, std::string_view from = "source",
                           std::string_view to = "target") {
  Attributes attributes;
  if (object == nullptr || !object->is_object()) return attributes;
  for (const auto& [key, value] : object->get_ref<const Json::object_t&>()) {
    if (value.is_object()) {
      attributes.add(key, json_attributes(&value));
    } else if (value.is_array() && names_risks(key)) {
      std::string cell;
      for (const Json& entry : value) {
        const std::string name = json_field_text(entry);
        if (!name.empty()) write_risk_entry(cell, name);
      }
      attributes.add(key, cell);
    } else if (value.is_array() && value.size() > 8) {
      attributes.add(key, Attributes());
    } else {
      // NetworkX writes a tuple as a list, and a tuple can name a node.
      attributes.add(key == from ? "source" : key == to ? "target" : key, json_field_text(value));
    }
  }
  return attributes;
}

/// NetworkX keeps these where the graph came from GraphML.
Attributes node_link_defaults(const Json& json, std::string_view key) {
  const Json* graph = find_member(json, "graph");
  return json_attributes(graph != nullptr ? find_member(*graph, key) : nullptr);
}

void add_node_link_nodes(const Json& json, RawNetwork& raw) {
  const Attributes defaults = node_link_defaults(json, "node_default");
  for (const Json& entry : json_list_member(json, "nodes")) {
    Attributes attributes = json_attributes(&entry);
    attributes.fill_from(defaults);
    RawNode node = attributes.node(0);
    if (node.id.empty()) {
      node.id = entry.is_object() ? std::to_string(raw.nodes.size()) : json_field_text(entry);
    }
    raw.add(std::move(node));
  }
}

/// Some names mean an end only as a pair: a link may well have an "origin" of another kind.
Attributes node_link_edge(const Json& link) {
  std::string_view pairs =
      "source target from to src dst source destination origin destination origin dest node1 node2 "
      "from_node to_node u v a b";
  while (!pairs.empty()) {
    const std::string_view from = take_word(pairs);
    const std::string_view to = take_word(pairs);
    if (find_member(link, from) != nullptr && find_member(link, to) != nullptr) {
      return json_attributes(&link, from, to);
    }
  }
  return json_attributes(&link);
}

const Json* first_entry(const Json& json, std::string_view key) {
  const Json* list = find_member(json, key);
  return list != nullptr && list->is_array() && !list->empty() ? &list->front() : nullptr;
}

bool has_member(const Json* object, std::string_view key) {
  return object != nullptr && find_member(*object, key) != nullptr;
}

/// A file may list its groups as ours does, though its links are written another way.
void add_listed_risks(const Json& json, RawNetwork& raw) {
  for (const auto& [key, list] : json.get_ref<const Json::object_t&>()) {
    if (!names_risks(key)) continue;
    if (key != "risks" || !has_member(first_entry(json, key), "links")) {
      raw.notes.push_back("Ignored " + quote(key) +
                          ". Give each link a field \"risks\" that names its groups.");
      continue;
    }
    for (const RiskGroup& risk : risks_from_json(list, raw.arcs.size())) {
      raw.risks.push_back({risk.name, to_km(risk.length_m)});
      for (const LinkId arc : risk.links) raw.add_risk(raw.arcs[arc], {risk.name});
    }
  }
}

Sense node_link_sense(const Json& json) {
  const Json* directed = find_member(json, "directed");
  const Json* multigraph = find_member(json, "multigraph");
  if (directed == nullptr || !directed->is_boolean()) return Sense::unstated;
  if (directed->get<bool>()) return Sense::directed;
  // A simple graph has no parallel links, so an opposite record can only be the same link.
  return multigraph != nullptr && *multigraph == false ? Sense::unstated : Sense::undirected;
}

/// NetworkX before 2.0, like D3, gives a link's ends as places in the list of nodes.
void resolve_list_places(RawNetwork& raw) {
  std::set<std::string> ids;
  for (const RawNode& node : raw.nodes) ids.insert(node.id);
  bool all_are_ids = true;
  for (const RawArc& arc : raw.arcs) {
    for (const std::string* end : {&arc.from, &arc.to}) {
      const std::optional<int> place = parse_count(*end);
      if (!place || *place >= static_cast<int>(raw.nodes.size())) return;
      all_are_ids = all_are_ids && ids.count(*end) > 0;
    }
  }
  if (all_are_ids) return;
  for (std::size_t place = 0; place < raw.nodes.size(); ++place) {
    RawNode& node = raw.nodes[place];
    if (node.name.empty()) node.name = node.id;
    node.id = std::to_string(place);
  }
  raw.notes.emplace_back(
      "The links' ends are not ids of nodes; read them as places in the node list, from 0.");
}

}  // namespace

bool is_foreign_node_link(const Json& json) {
  if (has_member(first_entry(json, "nodes"), "id") || has_member(&json, "directed")) return true;
  if (first_entry(json, "edges") != nullptr) return true;
  const Json* link = first_entry(json, "links");
  if (link == nullptr) return false;
  // Ours joins "from" and "to" by "km", names no format, and counts its versions in whole numbers.
  const Attributes edge = node_link_edge(*link);
  const std::vector<LengthClue>& clues = edge.lengths.all();
  const Json* version = find_member(json, "version");
  return (!has_member(link, "from") && !edge.source.empty()) || has_member(&json, "format") ||
         (version != nullptr && *version != 1 && !version->is_number_integer()) ||
         (!has_member(link, "km") && !clues.empty() &&
          clues.front().strength == LengthClue::Strength::length);
}

RawNetwork read_node_link(const Json& json) {
  const bool has_edges = has_member(&json, "edges");
  const Json& links = json_list_member(json, has_edges ? "edges" : "links");
  const Json* first = links.empty() ? nullptr : &links.front();
  const bool flex_net_sim = has_member(first, "src");
  RawNetwork raw;
  raw.format = flex_net_sim                       ? "Flex Net Sim JSON"
               : has_member(first, "destination") ? "Node-link JSON"
                                                  : "NetworkX node-link JSON";
  Attributes graph = json_attributes(find_member(json, "graph"));
  raw.name = graph.best_name();
  for (const char* key : {"alias", "name", "Name"}) {
    if (raw.name.empty()) raw.name = json_member_text(&json, key);
  }
  for (const auto& [key, value] : json.get_ref<const Json::object_t&>()) {
    if (value.is_string()) graph.add(key, json_field_text(value));
    if (value.is_object()) graph.add(key, json_attributes(&value));
  }
  const bool has_nodes = has_member(&json, "nodes");
  if (has_nodes) add_node_link_nodes(json, raw);
  ArcCollector arcs(raw);
  const Sense sense = flex_net_sim ? Sense::directed : node_link_sense(json);
  const Attributes defaults = node_link_defaults(json, "edge_default");
  Listing down;
  for (const Json& link : links) {
    Attributes edge = node_link_edge(link);
    edge.fill_from(defaults);
    arcs.add(edge, sense, 0);
    if (json_member_text(&link, "up") == "false") down.add(edge.source + " → " + edge.target);
  }
  arcs.finish(graph);
  add_listed_risks(json, raw);
  down.note(raw.notes, "Kept", "arc", "marked as down");
  if (has_edges && first_entry(json, "links") != nullptr) {
    raw.notes.emplace_back("The file has both \"edges\" and \"links\"; read only \"edges\".");
  }
  if (has_member(first, "slots")) {
    raw.notes.emplace_back("Ignored the links' slot counts: the experiment sets one for all.");
  }
  if (!has_nodes) raw.add_nodes_from_arcs();
  if (has_nodes && !flex_net_sim) resolve_list_places(raw);
  return raw;
}

}  // namespace eonlab
