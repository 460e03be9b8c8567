#include <algorithm>
#include <map>
#include <set>

#include "base/strings.h"
#include "formats/text/words.h"
#include "formats/topology/assemble.h"
#include "formats/topology/demands.h"
#include "formats/topology/listing.h"
#include "formats/topology/readers/field_values.h"
#include "formats/topology/readers/readers.h"
#include "formats/topology/risk_groups.h"

// Net2Plan's first layout keeps nodes and links in <physicalTopology>, and numbers nodes by their
// place. Later ones give nodes ids, and keep the links of each layer apart.

namespace eonlab {
namespace {

/// "WDM" beats "WDM layer", which beats "IP over WDM".
int optical_score(const XmlElement& layer) {
  const std::string name = layer.attribute("name");
  const std::string folded = fold_name(name);
  if (is_among(folded, "wdm optical physical")) return 3;
  const auto has = [&](const char* part) { return folded.find(part) != std::string::npos; };
  if (!has("wdm") && !has("optic") && !has("physical")) return 0;
  return folded.starts_with("ip") || has("over") ? 1 : 2;
}

/// Upper layers hold logical links, so the one named as optical is taken, or else the first.
XmlElement optical_layer(const XmlElement& root, const std::string& holding,
                         std::vector<std::string>& notes) {
  std::vector<XmlElement> layers;
  for (const XmlElement& layer : root.children("layer")) {
    if (layer.child(holding)) layers.push_back(layer);
  }
  if (layers.empty()) return root;
  if (layers.size() == 1) return layers.front();
  const XmlElement chosen = *std::max_element(
      layers.begin(), layers.end(),
      [](const XmlElement& a, const XmlElement& b) { return optical_score(a) < optical_score(b); });
  notes.push_back("Of " + counted(layers.size(), "layer") + " with " + holding + "s, read only " +
                  quote(chosen.attribute("name")) + ".");
  return chosen;
}

/// Net2Plan's NIW library adds two nodes, joined to all others, to model anycast traffic.
void drop_anycast_nodes(RawNetwork& raw) {
  Listing dropped;
  for (const char* name : {"ANYCASTORIGIN,", "ANYCASTDESTINATION,"}) {
    const auto node = std::find_if(raw.nodes.begin(), raw.nodes.end(),
                                   [&](const RawNode& one) { return one.name == name; });
    if (node == raw.nodes.end()) continue;
    std::erase_if(raw.arcs,
                  [&](const RawArc& arc) { return arc.from == node->id || arc.to == node->id; });
    dropped.add(quote(name));
    raw.nodes.erase(node);
  }
  dropped.note(raw.notes, "Left out", "virtual node");
}

RawNetwork net2plan_nodes(const XmlElement& root) {
  RawNetwork raw;
  const XmlElement physical = root.child("physicalTopology");
  for (const XmlElement& node : (physical ? physical : root).children("node")) {
    const std::string id = node.attribute("id");
    raw.add(RawNode{id.empty() ? std::to_string(raw.nodes.size()) : id, node.attribute("name"),
                    point_from(node.attribute("xCoord"), node.attribute("yCoord"), Axes::unstated),
                    node.line()});
  }
  return raw;
}

/// The ids of a group's links. Those that say that they are of another layer come back empty.
/// The first layout has <linkEntry id>, the next <link linkId>, and the latest a list in "links".
std::vector<std::string> srg_link_ids(const XmlElement& srg, const XmlElement& layer) {
  std::vector<std::string> ids;
  const std::string listed = srg.attribute("links");
  for (std::string_view rest = listed; !rest.empty(); rest = trim(rest)) {
    if (ids.size() == max_arcs) throw network_size_error(max_links, "link");
    ids.emplace_back(take_word(rest));
  }
  for (const XmlElement& link : srg.children("linkEntry")) ids.push_back(link.attribute("id"));
  for (const XmlElement& link : srg.children("link")) {
    const std::string own = link.attribute("layerId");
    ids.push_back(own.empty() || own == layer.attribute("id") ? link.attribute("linkId") : "");
  }
  return ids;
}

/// \pre The arcs of `raw` are the links of `layer`.
void read_srgs(const XmlElement& root, const XmlElement& layer, RawNetwork& raw) {
  constexpr int elsewhere = -1;
  std::map<std::string, int> arcs = {{"", elsewhere}};
  for (const XmlElement& any : root.children("layer")) {
    for (const XmlElement& link : any.children("link")) arcs[link.attribute("id")] = elsewhere;
  }
  int arc = 0;
  for (const XmlElement& link : layer.children("link")) {
    const std::string id = link.attribute("id");
    arcs[id.empty() ? std::to_string(arc) : id] = arc;
    ++arc;
  }
  std::set<std::string> names;
  Listing partial;
  const XmlElement info = root.child("srgInfo");
  for (const XmlElement& srg : (info ? info : root).children("srg")) {
    std::string number = srg.attribute("id");
    if (number.empty()) number = std::to_string(names.size());
    std::string name = cut_text(srg.attribute("name"), max_name_bytes - 20);
    if (name.empty()) name = "SRG " + number;
    if (names.count(name) > 0) name += " (" + std::to_string(names.size()) + ")";
    names.insert(name);
    raw.risks.push_back({name});
    bool whole = srg.attribute("nodes").empty() && !srg.child("node") && !srg.child("nodeEntry") &&
                 srg.attribute("isDynamic") != "true";
    for (const std::string& id : srg_link_ids(srg, layer)) {
      const auto found = arcs.find(id);
      if (found == arcs.end()) {
        throw line_error(srg.line(), risk_label(name) + " holds the link " + quote(id) +
                                         ", which is not among the links.");
      }
      if (found->second == elsewhere) {
        whole = false;
      } else {
        raw.add_risk(raw.arcs[found->second], {name});
      }
    }
    if (!whole) partial.add(quote(name));
  }
  partial.note(raw.notes, "Left the nodes, other layers' links and dynamic rules out of",
               "risk group");
  if (names.empty()) return;
  raw.notes.emplace_back(
      "Left out the risk groups' times to fail and to repair. Each has 0 km, and adds no downtime "
      "until it is given a length.");
}

/// From each id in the file to the name that its node should have in `network`.
std::map<std::string, std::string> demand_node_names(const XmlElement& root,
                                                     const Topology& network,
                                                     std::vector<std::string>& notes) {
  RawNetwork raw = net2plan_nodes(root);
  if (raw.nodes.empty()) {
    for (std::size_t i = 0; i < network.nodes.size(); ++i)
      raw.add(RawNode{std::to_string(i), {}, std::nullopt});
  }
  const std::vector<Node> named = assemble(raw).topology.nodes;
  std::set<std::string> known;
  for (const Node& node : network.nodes) known.insert(node.name);
  bool unnamed = true;
  bool all_known = true;
  for (std::size_t i = 0; i < named.size(); ++i) {
    unnamed =
        unnamed && (raw.nodes[i].name.empty() || named[i].name == "Node " + std::to_string(i));
    all_known = all_known && known.count(named[i].name) > 0;
  }
  const bool by_order = unnamed && !all_known && named.size() == network.nodes.size();
  if (by_order) {
    notes.emplace_back(
        "The file does not name its nodes, so they were matched with the network's by order.");
  }
  const std::vector<Node>& nodes = by_order ? network.nodes : named;
  std::map<std::string, std::string> names;
  for (std::size_t i = 0; i < nodes.size(); ++i) names[raw.nodes[i].id] = nodes[i].name;
  return names;
}

}  // namespace

RawNetwork read_net2plan(const XmlElement& root) {
  RawNetwork raw = net2plan_nodes(root);
  raw.format = "Net2Plan";
  raw.name = root.attribute("name");
  const XmlElement physical = root.child("physicalTopology");
  Listing failed;
  const XmlElement layer = physical ? physical : optical_layer(root, "link", raw.notes);
  for (const XmlElement& link : layer.children("link")) {
    std::string km = link.attribute("lengthInKm");
    if (km.empty()) km = link.attribute("linkLengthInKm");
    raw.add(RawArc{link.attribute("originNodeId"), link.attribute("destinationNodeId"),
                   optional_number(km, "the length", link.line()), Sense::directed, link.line()});
    if (link.attribute("isUp") == "false") failed.add("id " + link.attribute("id"));
  }
  failed.note(raw.notes, "Kept", "arc", "marked as down");
  read_srgs(root, layer, raw);
  drop_anycast_nodes(raw);
  return raw;
}

std::optional<std::vector<Demand>> read_net2plan_demands(std::string_view text,
                                                         const Topology& network,
                                                         std::vector<std::string>& notes) {
  if (!trim(text).starts_with('<')) return std::nullopt;
  const XmlDocument document(text);
  const XmlElement root = document.root();
  if (root.name() != "network" || is_sndlib_xml(root)) return std::nullopt;
  const std::map<std::string, std::string> names = demand_node_names(root, network, notes);
  const XmlElement set = root.child("demandSet");
  const XmlElement layer = set ? set : optical_layer(root, "demand", notes);
  std::vector<Demand> demands;
  for (const XmlElement& demand : layer.children(set ? "demandEntry" : "demand")) {
    const auto end = [&](std::string_view key) {
      const auto found = names.find(demand.attribute(key));
      if (found != names.end()) return found->second;
      throw line_error(demand.line(), "the demand's " + quote(key) + " is " +
                                          quote(demand.attribute(key)) +
                                          ", which is not among the nodes.");
    };
    const std::string source = end("ingressNodeId");
    std::string traffic = demand.attribute("offeredTraffic");
    if (traffic.empty()) traffic = demand.attribute("offeredTrafficInErlangs");
    add_demand(demands, source, end("egressNodeId"), traffic, demand.line());
  }
  if (demands.empty())
    throw InputError("This Net2Plan file has no demands from one node to another.");
  if (const std::size_t trees = layer.children("multicastDemand").size(); trees > 0) {
    notes.push_back("Left out " + counted(trees, "multicast demand") + ".");
  }
  return demands;
}

}  // namespace eonlab
