#include "formats/topology/raw_network.h"

#include <map>
#include <set>
#include <utility>

#include "base/strings.h"
#include "formats/text/decode.h"
#include "formats/text/number.h"

namespace eonlab {

void RawNetwork::add(RawNode node) {
  if (nodes.size() == std::size_t{max_nodes}) throw network_size_error(max_nodes, "node");
  nodes.push_back(std::move(node));
}

void RawNetwork::add(RawArc arc) {
  if (arcs.size() == max_arcs) throw network_size_error(max_links, "link");
  for (RawRisk& risk : std::exchange(arc.risks, {})) add_risk(arc, std::move(risk));
  arcs.push_back(std::move(arc));
}

void RawNetwork::add_risk(RawArc& arc, RawRisk risk) {
  if (++risk_mentions > 2 * std::size_t{max_grouped_links}) {
    throw network_size_error(max_grouped_links, "grouped link");
  }
  arc.risks.push_back(std::move(risk));
}

void RawNetwork::add_nodes_from_arcs() {
  std::set<std::string> known;
  for (const RawNode& node : nodes) known.insert(node.id);
  for (const RawArc& arc : arcs) {
    for (const std::string* id : {&arc.from, &arc.to}) {
      if (known.insert(*id).second) add(RawNode{*id, {}, std::nullopt, arc.line});
    }
  }
  std::map<int, std::size_t> by_number;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const std::optional<int> number = parse_count(nodes[i].id);
    if (!number || !by_number.emplace(*number, i).second) return;
  }
  std::vector<RawNode> ordered;
  ordered.reserve(nodes.size());
  for (const auto& [number, i] : by_number) ordered.push_back(std::move(nodes[i]));
  nodes = std::move(ordered);
}

}  // namespace eonlab
