#include "formats/topology/export.h"

#include <algorithm>
#include <set>
#include <utility>

#include "base/strings.h"
#include "formats/text/escape.h"
#include "formats/topology/ranges.h"
#include "formats/topology/risk_cells.h"
#include "formats/topology/topology_json.h"

namespace eonlab {
namespace {

bool has_degrees(const Node& node) {
  return node.position && node.position->geographic;
}

std::string degree_cells(const Node& node) {
  if (!has_degrees(node)) return ",,";
  return "," + number_text(node.position->x) + "," + number_text(node.position->y);
}

std::vector<std::string> risk_cells(const Topology& topology) {
  std::vector<std::string> cells(topology.links.size());
  for (const RiskGroup& risk : topology.risks) {
    for (const LinkId link : risk.links) write_risk_entry(cells[link], risk.name, risk.length_m);
  }
  return cells;
}

std::string write_link_csv(const Topology& topology) {
  const bool degrees = std::any_of(topology.nodes.begin(), topology.nodes.end(), has_degrees);
  std::string text = degrees ? "from,to,km,from_lon,from_lat,to_lon,to_lat" : "from,to,km";
  text += topology.risks.empty() ? "\n" : ",risks\n";
  const std::vector<std::string> risks = risk_cells(topology);
  std::set<std::pair<NodeId, NodeId>> written;
  for (std::size_t id = 0; id < risks.size(); ++id) {
    Link link = topology.links[id];
    // Parallel links all run the same way, because opposite rows would be read as one link.
    if (written.count({link.to, link.from}) > 0) std::swap(link.from, link.to);
    written.insert({link.from, link.to});
    const Node& from = topology.nodes[link.from];
    const Node& to = topology.nodes[link.to];
    text += csv_cell(from.name) + "," + csv_cell(to.name) + "," + number_text(to_km(link.length_m));
    if (degrees) text += degree_cells(from) + degree_cells(to);
    if (!topology.risks.empty()) text += "," + csv_cell(risks[id]);
    text += '\n';
  }
  // Without the mark, Excel reads the file in the computer's code page.
  const bool ascii = std::all_of(text.begin(), text.end(),
                                 [](char c) { return static_cast<unsigned char>(c) < 0x80; });
  return ascii ? text : "\uFEFF" + text;
}

std::string graphml_data(const char* key, std::string_view value) {
  return std::string("<data key=\"") + key + "\">" + xml_text(value) + "</data>";
}

std::string write_graphml(const Topology& topology) {
  std::string text = R"(<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="name" for="graph" attr.name="name" attr.type="string"/>
  <key id="source" for="graph" attr.name="source" attr.type="string"/>
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="lon" for="node" attr.name="Longitude" attr.type="double"/>
  <key id="lat" for="node" attr.name="Latitude" attr.type="double"/>
  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
  <key id="km" for="edge" attr.name="length_km" attr.type="double"/>
)";
  if (!topology.risks.empty()) {
    text += R"(  <key id="risks" for="edge" attr.name="risks" attr.type="string"/>
  <key id="all_risks" for="graph" attr.name="risks" attr.type="string"/>
)";
  }
  text += "  <graph edgedefault=\"undirected\">\n";
  text += "    " + graphml_data("name", topology.name) + "\n";
  if (!topology.source.empty()) text += "    " + graphml_data("source", topology.source) + "\n";
  // The edges alone would not keep the order of the groups.
  std::string names;
  for (const RiskGroup& risk : topology.risks) write_risk_entry(names, risk.name);
  if (!names.empty()) text += "    " + graphml_data("all_risks", names) + "\n";
  for (std::size_t id = 0; id < topology.nodes.size(); ++id) {
    const Node& node = topology.nodes[id];
    text += "    <node id=\"n" + std::to_string(id) + "\">" + graphml_data("label", node.name);
    if (const auto& position = node.position) {
      text += graphml_data(position->geographic ? "lon" : "x", number_text(position->x));
      text += graphml_data(position->geographic ? "lat" : "y", number_text(position->y));
    }
    text += "</node>\n";
  }
  const std::vector<std::string> risks = risk_cells(topology);
  for (std::size_t id = 0; id < risks.size(); ++id) {
    const Link& link = topology.links[id];
    text += "    <edge source=\"n" + std::to_string(link.from) + "\" target=\"n" +
            std::to_string(link.to) + "\">" + graphml_data("km", number_text(to_km(link.length_m)));
    if (!risks[id].empty()) text += graphml_data("risks", risks[id]);
    text += "</edge>\n";
  }
  return text + "  </graph>\n</graphml>\n";
}

}  // namespace

std::string export_topology(const Topology& topology, std::string_view format) {
  if (format == "json") return write_topology_json(topology);
  if (format == "csv") return write_link_csv(topology);
  if (format == "graphml") return write_graphml(topology);
  throw InputError("The format is " + quote(format) + ". It must be json, csv or graphml.");
}

}  // namespace eonlab
