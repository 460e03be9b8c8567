#include "routing/search/flow_graph.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <numeric>
#include <utility>

#include "base/maths.h"

namespace eonlab {
namespace {

int bits_of(std::uint64_t value) {
  return static_cast<int>(std::bit_width(value));
}

Metres all_links_m(const Graph& graph) {
  Metres total_m = 0;
  for (LinkId link = 0; link < graph.links(); ++link) total_m += graph.length_m(2 * link);
  return total_m;
}

LinkWeights tie_broken_weights(const Graph& graph, int metre_shift) {
  // All the tie bits together weigh less than one metre.
  const int tie_bits = metre_shift - bits_of(graph.links());
  LinkWeights weights = link_weights(graph, std::int64_t{1} << metre_shift, 1);
  for (LinkId link = 0; link < graph.links(); ++link) {
    weights[link] += static_cast<std::int64_t>(scramble(link) >> (64 - tie_bits));
  }
  return weights;
}

}  // namespace

FlowGraph::FlowGraph(const Network& network)
    : graph_(network.graph()),
      too_long_m_(all_links_m(graph_) + 1),
      metre_shift_(58 - bits_of(too_long_m_)),  // Keeps every sum under `unreachable`.
      weights_(tie_broken_weights(graph_, metre_shift_)),
      first_out_((network.risks().include_nodes() ? 2 : 1) * graph_.nodes() + 1),
      first_in_flow_(vertices()),
      next_in_flow_(graph_.fibres() + graph_.nodes()),
      used_(graph_.fibres() + graph_.nodes()),
      solved_(vertices()),
      onward_weights_(vertices()),
      onward_edges_(vertices()) {
  for (FibreId fibre = 0; fibre < graph_.fibres(); ++fibre) {
    edges_.push_back({fibre, leaving(graph_.tail(fibre)), arriving_at(graph_.head(fibre)),
                      weights_[link_of(fibre)]});
  }
  for (NodeId node = 0; node < vertices() - graph_.nodes(); ++node) {
    edges_.push_back({edges(), arriving_at(node), leaving(node), 0});
  }

  for (const Edge& edge : edges_) ++first_out_[edge.tail];
  std::partial_sum(first_out_.begin(), first_out_.end(), first_out_.begin());
  out_.resize(edges_.size());
  for (int id = edges() - 1; id >= 0; --id) out_[--first_out_[edges_[id].tail]] = edges_[id];
}

void FlowGraph::two_shortest(std::span<const int> flow, NodeId source, NodeId target,
                             FlowPair& pair) {
  used_.clear();
  // Other vertices keep stale lists, but a walk along the flow meets only its tails and its end.
  for (const int id : flow) first_in_flow_[edges_[id].tail] = -1;
  for (const int id : flow) next_in_flow_[id] = std::exchange(first_in_flow_[edges_[id].tail], id);
  for (const int i : {0, 1}) {
    solved_.clear();
    solved_.add(arriving_at(target));
    onward_weights_[arriving_at(target)] = 0;
    [[maybe_unused]] const std::int64_t weight = way_on(leaving(source));
    assert(weight < unreachable);

    pair.paths[i].clear();
    for (int vertex = leaving(source); vertex != arriving_at(target);) {
      const int id = onward_edges_[vertex];
      used_.add(id);
      if (is_fibre(id)) pair.paths[i].push_back(id);
      vertex = edges_[id].head;
    }
    pair.lengths_m[i] = graph_.length_m(pair.paths[i]);
  }
}

// A cheapest flow has no cycle, so this goes no deeper than the flow's longest path.
std::int64_t FlowGraph::way_on(int vertex) {
  if (!solved_.add(vertex)) return onward_weights_[vertex];
  std::int64_t least = unreachable;
  for (int id = first_in_flow_[vertex]; id >= 0; id = next_in_flow_[id]) {
    if (used_.has(id)) continue;
    const std::int64_t weight = edges_[id].weight + way_on(edges_[id].head);
    // The lowest id wins a tie, so that the order of `flow` makes no difference.
    if (weight > least || (weight == least && id > onward_edges_[vertex])) continue;
    least = weight;
    onward_edges_[vertex] = id;
  }
  return onward_weights_[vertex] = least;
}

}  // namespace eonlab
