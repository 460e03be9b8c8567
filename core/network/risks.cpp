#include "network/risks.h"

#include <utility>

namespace eonlab {

Risks::Risks(const Graph& graph, Disjoint rule)
    : include_nodes_(rule == Disjoint::node), risks_(graph.fibres()) {
  for (FibreId fibre = 0; fibre < graph.fibres(); ++fibre) {
    if (rule == Disjoint::fibre) {
      add({fibre});
    } else if (fibre < opposite(fibre)) {
      add({fibre, opposite(fibre)});
    }
  }
  for (NodeId node = 0; include_nodes_ && node < graph.nodes(); ++node) {
    std::vector<FibreId> ways_in;
    for (const Arc& arc : graph.arcs(node)) ways_in.push_back(opposite(arc.fibre));
    add(std::move(ways_in));
  }
}

void Risks::add(std::vector<FibreId> fibres) {
  for (const FibreId fibre : fibres) risks_[fibre].push_back(count());
  fibres_.push_back(std::move(fibres));
}

}  // namespace eonlab
