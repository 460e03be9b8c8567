#include <algorithm>

#include "base/strings.h"
#include "formats/topology/listing.h"
#include "formats/topology/readers/attributes.h"
#include "formats/topology/readers/readers.h"

// Net2Plan's first layout keeps nodes and links in <physicalTopology>, and numbers nodes by their
// place. Later ones give nodes ids, and keep the links of each layer apart.

namespace eonlab {
namespace {

/// Upper layers hold logical links, so the one named as optical is taken, or else the first.
XmlElement fibre_layer(const XmlElement& root, std::vector<std::string>& notes) {
  std::vector<XmlElement> layers;
  for (const XmlElement& layer : root.children("layer")) {
    if (layer.child("link")) layers.push_back(layer);
  }
  if (layers.empty()) return root;
  if (layers.size() == 1) return layers.front();
  const auto optical = std::find_if(layers.begin(), layers.end(), [](const XmlElement& layer) {
    const std::string name = fold_name(layer.attribute("name"));
    return name.find("wdm") != std::string::npos || name.find("optic") != std::string::npos ||
           name.find("physical") != std::string::npos;
  });
  const XmlElement chosen = optical != layers.end() ? *optical : layers.front();
  notes.push_back("Of " + counted(layers.size(), "layer") + " with links, read only " +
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

}  // namespace

RawNetwork read_net2plan(const XmlElement& root) {
  RawNetwork raw;
  raw.format = "Net2Plan";
  raw.name = root.attribute("name");
  const XmlElement physical = root.child("physicalTopology");
  for (const XmlElement& node : (physical ? physical : root).children("node")) {
    const std::string id = node.attribute("id");
    raw.add(RawNode{id.empty() ? std::to_string(raw.nodes.size()) : id, node.attribute("name"),
                    point_from(node.attribute("xCoord"), node.attribute("yCoord"), Axes::unstated),
                    node.line()});
  }
  Listing failed;
  const XmlElement layer = physical ? physical : fibre_layer(root, raw.notes);
  for (const XmlElement& link : layer.children("link")) {
    std::string km = link.attribute("lengthInKm");
    if (km.empty()) km = link.attribute("linkLengthInKm");
    raw.add(RawArc{link.attribute("originNodeId"), link.attribute("destinationNodeId"),
                   optional_number(km, "the length", link.line()), Sense::directed, link.line()});
    if (link.attribute("isUp") == "false") failed.add("id " + link.attribute("id"));
  }
  failed.note(raw.notes, "Kept", "arc", "marked as down");
  drop_anycast_nodes(raw);
  return raw;
}

}  // namespace eonlab
