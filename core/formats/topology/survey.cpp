#include "formats/topology/survey.h"

#include <algorithm>
#include <cmath>

#include "base/strings.h"
#include "formats/topology/listing.h"
#include "formats/topology/risk_survey.h"
#include "network/graph.h"

namespace eonlab {
namespace {

std::int64_t pairs_among(std::size_t nodes) {
  const auto count = static_cast<std::int64_t>(nodes);
  return count * (count - 1) / 2;
}

/// Tarjan's search for bridges and cut nodes, with its own stack because a chain of nodes makes it
/// deep. Two nodes have link-disjoint routes exactly when no bridge lies between them (Menger).
void find_bridges(const Graph& graph, Survey& survey) {
  struct Visit {
    NodeId node;
    LinkId entry;
    std::size_t next_arc;
    std::size_t unsettled_before;
  };
  std::vector<int> order(graph.nodes(), 0);
  std::vector<int> earliest(graph.nodes(), 0);
  std::vector<int> branches_held(graph.nodes(), 0);
  std::vector<Visit> path;
  int clock = 0;
  std::size_t unsettled = 0;
  const auto enter = [&](NodeId node, LinkId entry) {
    order[node] = earliest[node] = ++clock;
    path.push_back({node, entry, 0, unsettled++});
  };
  for (NodeId root = 0; root < graph.nodes(); ++root) {
    if (order[root] != 0) continue;
    ++survey.components;
    for (enter(root, -1); !path.empty();) {
      const Visit visit = path.back();
      if (visit.next_arc < graph.arcs(visit.node).size()) {
        const Arc& arc = graph.arcs(visit.node)[path.back().next_arc++];
        if (order[arc.head] == 0) {
          enter(arc.head, link_of(arc.fibre));
        } else if (link_of(arc.fibre) != visit.entry) {
          earliest[visit.node] = std::min(earliest[visit.node], order[arc.head]);
        }
        continue;
      }
      path.pop_back();
      if (!path.empty() && earliest[visit.node] >= order[path.back().node]) {
        // It cuts this branch off from what lies above it; a root, from another branch.
        const NodeId above = path.back().node;
        if (++branches_held[above] == (above == root ? 2 : 1)) survey.cut_nodes.push_back(above);
      }
      if (earliest[visit.node] < order[visit.node]) {
        int& above = earliest[path.back().node];
        above = std::min(above, earliest[visit.node]);
        continue;
      }
      if (visit.entry >= 0) survey.bridges.push_back(visit.entry);
      survey.unprotectable_pairs -= pairs_among(unsettled - visit.unsettled_before);
      unsettled = visit.unsettled_before;
    }
  }
  std::sort(survey.bridges.begin(), survey.bridges.end());
  std::sort(survey.cut_nodes.begin(), survey.cut_nodes.end());
}

/// To one decimal, and never 0% or 100% where that would be false.
std::string share_text(std::int64_t part, std::int64_t whole) {
  const double permille =
      std::round(1'000 * static_cast<double>(part) / static_cast<double>(whole));
  if (permille == 0) return "under 0.1%";
  if (permille == 1'000 && part < whole) return "over 99.9%";
  return number_text(permille / 10) + "%";
}

void warn_of_links(const Topology& topology, const Graph& graph, Survey& survey) {
  survey.warnings.push_back(
      counted(survey.unprotectable_pairs, "node pair") + " (" +
      share_text(survey.unprotectable_pairs, survey.pairs) +
      ") cannot be protected, for want of two routes that share no link. Algorithms that protect "
      "will block their requests at any load.");
  Listing bridges;
  for (const LinkId link : survey.bridges) bridges.add(link_label(topology, topology.links[link]));
  bridges.note(survey.warnings, "Found", "bridge", "whose cut splits the network");
  if (survey.components > 1) {
    survey.warnings.push_back("The network falls into " +
                              counted(survey.components, "unconnected part") + ".");
  }
  Listing isolated;
  for (NodeId node = 0; node < graph.nodes(); ++node) {
    if (graph.arcs(node).empty()) isolated.add(topology.nodes[node].name);
  }
  isolated.note(survey.warnings, "Found", "node", "with no link");
}

void warn_of_groups(const Topology& topology, Survey& survey) {
  if (survey.risk_unprotectable_pairs > survey.unprotectable_pairs) {
    survey.warnings.push_back(
        (survey.unchecked_pairs > 0 ? "At least " : "") +
        counted(survey.risk_unprotectable_pairs, "node pair") + " (" +
        share_text(survey.risk_unprotectable_pairs, survey.pairs) +
        ") cannot be protected against risk groups, for want of two routes that share no link and "
        "no group. Under risk disjointness their requests are blocked at any load.");
    Listing groups;
    for (const int group : survey.cut_groups) groups.add(topology.risks[group].name);
    groups.note(survey.warnings, "Found", "risk group", "whose failure splits the network");
  }
  if (survey.unchecked_pairs > 0) {
    survey.warnings.push_back(
        "The search for routes that share no risk group ran out of steps, with " +
        counted(survey.unchecked_pairs, "node pair") + " (" +
        share_text(survey.unchecked_pairs, survey.pairs) + ") unchecked.");
  }
  Listing overlong;
  for (const RiskGroup& risk : topology.risks) {
    const auto is_shorter = [&](LinkId link) {
      return topology.links[link].length_m < risk.length_m;
    };
    if (std::any_of(risk.links.begin(), risk.links.end(), is_shorter)) overlong.add(risk.name);
  }
  overlong.note(survey.warnings, "Found", "risk group",
                "longer than a link that shares the stretch, which overstates downtime");
}

}  // namespace

Survey survey_topology(const Topology& topology, std::int64_t steps) {
  const Graph graph(topology);
  Survey survey;
  survey.pairs = survey.unprotectable_pairs = pairs_among(topology.nodes.size());
  find_bridges(graph, survey);
  survey_risks(topology, steps, survey);
  if (survey.unprotectable_pairs > 0) warn_of_links(topology, graph, survey);
  warn_of_groups(topology, survey);
  return survey;
}

}  // namespace eonlab
