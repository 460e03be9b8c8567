#include "formats/topology/readers/attributes.h"
#include "formats/topology/readers/readers.h"

// FlexGridSim keeps a whole simulation in one file. WDMSim and ONS describe the network in the same
// way, under roots of their own.

namespace eonlab {

XmlElement find_flexgridsim_network(const XmlElement& root) {
  return root.name() == "physical-topology" ? root : root.child("physical-topology");
}

RawNetwork read_flexgridsim(const XmlElement& network) {
  RawNetwork raw;
  raw.format = "FlexGridSim XML";
  raw.name = network.attribute("name");
  ArcCollector arcs(raw);
  // The simulator looks for these at any depth: <nodes> and <links> are only a habit.
  for (const XmlElement& element : network.descendants()) {
    if (element.name() == "node") raw.add(tag_attributes(element).node(element.line()));
    if (element.name() == "link")
      arcs.add(tag_attributes(element), Sense::directed, element.line());
  }
  arcs.finish();
  raw.notes.emplace_back(
      "Read only the nodes and links. The experiment sets the spectrum and the traffic.");
  return raw;
}

}  // namespace eonlab
