#include "network/risks.h"

#include <algorithm>
#include <utility>

namespace eonlab {

Risks::Risks(const Graph& graph, std::span<const RiskGroup> groups, Disjoint rule)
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
  first_group_ = count();
  if (rule != Disjoint::risk) return;
  for (const RiskGroup& group : groups) {
    std::vector<FibreId> fibres;
    for (const LinkId link : group.links) {
      for (const FibreId fibre : {2 * link, 2 * link + 1}) fibres.push_back(fibre);
    }
    add(std::move(fibres));
  }
}

void Risks::add(std::vector<FibreId> fibres) {
  for (const FibreId fibre : fibres) {
    std::vector<RiskId>& risks = risks_[fibre];
    // A hop's own link stays first, even before a node that has only the one way in.
    const auto wider = std::partition_point(risks.begin(), risks.end(), [&](RiskId other) {
      return other == risks.front() || fibres_[other].size() <= fibres.size();
    });
    risks.insert(wider, count());
  }
  fibres_.push_back(std::move(fibres));
}

}  // namespace eonlab
