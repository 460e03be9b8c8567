#pragma once

#include <array>
#include <cassert>
#include <cstdint>
#include <span>
#include <vector>

#include "base/marks.h"
#include "network/network.h"
#include "routing/search/distances.h"

namespace eonlab {

/// Where a flow stops growing.
enum class FlowSize { two, maximum };

/// The two shortest paths of a flow, shorter first.
struct FlowPair {
  std::array<std::vector<FibreId>, 2> paths;
  std::array<Metres, 2> lengths_m = {};

  [[nodiscard]] Metres total_m() const { return lengths_m[0] + lengths_m[1]; }
};

/// The network as edges of unit capacity. An edge's id is its fibre's. For node-disjoint paths
/// each node is two vertices, one for arriving and one for leaving, joined by a further edge.
///
/// A fibre's weight is its length with a few fixed, random-looking bits below it. They make the
/// cheapest flow unique (all but surely), so any correct method finds the same one. Weights are
/// positive, so that flow never uses both fibres of a link.
class FlowGraph {
 public:
  struct Edge {
    int id;
    int tail;
    int head;
    std::int64_t weight;
  };

  explicit FlowGraph(const Network& network);

  [[nodiscard]] int vertices() const { return static_cast<int>(first_out_.size()) - 1; }
  [[nodiscard]] int edges() const { return static_cast<int>(edges_.size()); }
  [[nodiscard]] bool is_fibre(int edge) const { return edge < graph_.fibres(); }
  [[nodiscard]] const Edge& edge(int id) const { return edges_[id]; }

  [[nodiscard]] int arriving_at(NodeId node) const { return node; }
  [[nodiscard]] int leaving(NodeId node) const { return vertices() - graph_.nodes() + node; }
  [[nodiscard]] NodeId node_of(int vertex) const {
    return vertex < graph_.nodes() ? vertex : vertex - graph_.nodes();
  }

  [[nodiscard]] std::span<const Edge> out(int vertex) const {
    return {out_.data() + first_out_[vertex], out_.data() + first_out_[vertex + 1]};
  }

  /// What it counts against a budget to go on from `vertex`.
  [[nodiscard]] int steps_at(int vertex) const {
    return 1 + static_cast<int>(out(vertex).size() / 8);
  }

  [[nodiscard]] const LinkWeights& link_weights() const { return weights_; }
  /// The length of a flow of this weight.
  [[nodiscard]] Metres length_m(std::int64_t weight) const { return weight >> metre_shift_; }
  /// The least weight of a flow of this length. \pre It is at most `too_long_m()`.
  [[nodiscard]] std::int64_t weight(Metres length_m) const {
    assert(length_m <= too_long_m_);
    return length_m << metre_shift_;
  }
  /// More than any flow's length.
  [[nodiscard]] Metres too_long_m() const { return too_long_m_; }

  /// Splits a flow into paths by taking out its shortest path, and then the shortest that is left.
  /// \pre `flow` lists the edges of a cheapest flow of two or more.
  void two_shortest(std::span<const int> flow, NodeId source, NodeId target, FlowPair& pair);

 private:
  /// The weight of the shortest way on from `vertex` over the unused edges of the flow.
  std::int64_t way_on(int vertex);

  const Graph& graph_;
  Metres too_long_m_;
  int metre_shift_;
  LinkWeights weights_;
  std::vector<Edge> edges_;
  std::vector<Edge> out_;
  std::vector<int> first_out_;

  std::vector<int> first_in_flow_;  ///< By vertex: heads the list of the flow's edges out of it.
  std::vector<int> next_in_flow_;
  Marks used_;
  Marks solved_;
  std::vector<std::int64_t> onward_weights_;
  std::vector<int> onward_edges_;
};

}  // namespace eonlab
