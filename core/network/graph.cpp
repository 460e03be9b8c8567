#include "network/graph.h"

#include <numeric>
#include <utility>

namespace eonlab {

Graph::Graph(const Topology& topology, std::vector<Metres> lengths_m)
    : first_arc_(topology.nodes.size() + 1),
      arcs_(2 * topology.links.size()),
      lengths_m_(std::move(lengths_m)) {
  for (const Link& link : topology.links) {
    heads_.push_back(link.to);
    heads_.push_back(link.from);
    if (lengths_m_.size() < topology.links.size()) lengths_m_.push_back(link.length_m);
    ++first_arc_[link.from];
    ++first_arc_[link.to];
  }
  // Each entry starts at the end of its node's arcs, and has moved to their start once filled.
  std::partial_sum(first_arc_.begin(), first_arc_.end(), first_arc_.begin());
  for (FibreId fibre = fibres() - 1; fibre >= 0; --fibre) {
    arcs_[--first_arc_[tail(fibre)]] = {fibre, head(fibre), length_m(fibre)};
  }
}

Metres Graph::length_m(FibreSpan path) const {
  Metres total_m = 0;
  for (const FibreId fibre : path) total_m += length_m(fibre);
  return total_m;
}

}  // namespace eonlab
