#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/heap.h"
#include "base/marks.h"
#include "routing/search/distances.h"
#include "routing/search/flow_graph.h"

namespace eonlab {

/// Grows a cheapest flow one path at a time. Its potentials start as the idle network's distances
/// to the target, so each search heads straight there, and touches few vertices.
class CheapestFlow {
 public:
  CheapestFlow(const Graph& graph, const FlowGraph& flow_graph)
      : graph_(flow_graph),
        distances_(graph, flow_graph.link_weights()),
        vertices_(flow_graph.vertices()),
        carries_(flow_graph.edges()),
        next_in_(flow_graph.edges()) {}

  /// Empties the flow. \pre The idle network has a path between the two.
  void begin(NodeId source, NodeId target) {
    assert(distances_.to(target)[source] != unreachable);
    from_ = graph_.leaving(source);
    to_ = graph_.arriving_at(target);
    for (const int id : edges_) carries_[id] = 0;
    edges_.clear();
    const auto remaining = distances_.to(target);
    for (int vertex = 0; vertex < graph_.vertices(); ++vertex) {
      vertices_[vertex] = {-remaining[graph_.node_of(vertex)], unreachable, -1, -1};
    }
    seen_.clear();
    weight_ = 0;
  }

  /// Adds a path over the edges for which `usable(id)` holds, unless it would add `limit` or more
  /// to the flow's weight. \return Whether it did.
  template <class Usable>
  bool augment(const Usable& usable, std::int64_t limit = unreachable) {
    for (const int vertex : seen_) vertices_[vertex].distance = unreachable;
    seen_.assign(1, from_);
    vertices_[from_].distance = 0;
    queue_.clear();
    const std::int64_t least = vertices_[to_].potential - vertices_[from_].potential;

    for (Queued top = {0, from_}; top.item != to_;) {
      const Vertex& vertex = vertices_[top.item];
      steps_ += graph_.steps_at(top.item);
      const std::int64_t base = top.key + vertex.potential;
      for (const FlowGraph::Edge& edge : graph_.out(top.item)) {
        const std::int64_t distance = base + edge.weight - vertices_[edge.head].potential;
        if (distance < vertices_[edge.head].distance && carries_[edge.id] == 0 && usable(edge.id)) {
          reach(edge.head, distance, edge.id);
        }
      }
      for (int id = vertex.first_in; id >= 0; id = next_in_[id]) {
        const FlowGraph::Edge& edge = graph_.edge(id);
        const std::int64_t distance = base - edge.weight - vertices_[edge.tail].potential;
        if (distance < vertices_[edge.tail].distance) reach(edge.tail, distance, id);
      }
      do {
        if (queue_.empty()) return false;
        top = queue_.pop();
      } while (top.key > vertices_[top.item].distance);
      if (top.key + least >= limit) return false;
    }
    weight_ += least + vertices_[to_].distance;
    take_path();
    return true;
  }

  /// Makes the cheapest flow of `size` over all edges. \return Whether there is one.
  bool idle_flow(NodeId source, NodeId target, int size) {
    if (distances_.to(target)[source] == unreachable) return false;
    begin(source, target);
    while (size > 0 && augment([](int) { return true; })) --size;
    return size == 0;
  }

  [[nodiscard]] std::span<const int> edges() const { return edges_; }
  [[nodiscard]] std::int64_t weight() const { return weight_; }
  /// The steps taken since the last call.
  std::int64_t take_steps() { return std::exchange(steps_, 0); }

  /// Whether some flow of this size could be cheaper if `edge` were usable too.
  [[nodiscard]] bool is_shortcut(const FlowGraph::Edge& edge) const {
    return edge.weight + vertices_[edge.tail].potential < vertices_[edge.head].potential;
  }

  /// Whether `edge` leads out of all that the last search reached. \pre It failed, with no limit.
  [[nodiscard]] bool leaves_cut(const FlowGraph::Edge& edge) const {
    assert(queue_.empty() && vertices_[to_].distance == unreachable);
    return vertices_[edge.tail].distance != unreachable &&
           vertices_[edge.head].distance == unreachable;
  }

 private:
  struct Vertex {
    std::int64_t potential;
    std::int64_t distance;  ///< In the last search, net of potentials.
    int via;
    int first_in;  ///< Heads the list, through `next_in_`, of the flow's edges into it.
  };

  void reach(int vertex, std::int64_t distance, int via) {
    seen_.push_back(vertex);
    vertices_[vertex].distance = distance;
    vertices_[vertex].via = via;
    queue_.push({distance, vertex});
  }

  void take_path() {
    for (int vertex = to_; vertex != from_;) {
      const FlowGraph::Edge& edge = graph_.edge(vertices_[vertex].via);
      carries_[edge.id] ^= 1;
      if (edge.head == vertex) {
        edges_.push_back(edge.id);
        next_in_[edge.id] = vertices_[vertex].first_in;
        vertices_[vertex].first_in = edge.id;
        vertex = edge.tail;
      } else {
        edges_.erase(std::find(edges_.begin(), edges_.end(), edge.id));
        int* link = &vertices_[edge.head].first_in;
        while (*link != edge.id) link = &next_in_[*link];
        *link = next_in_[edge.id];
        vertex = edge.head;
      }
    }
    // Only differences matter, so what lies past the target can stay as it is.
    const std::int64_t length = vertices_[to_].distance;
    for (const int seen : seen_) {
      Vertex& vertex = vertices_[seen];
      vertex.potential += std::min(vertex.distance - length, std::int64_t{0});
      vertex.distance = unreachable;
    }
    seen_.clear();
  }

  const FlowGraph& graph_;
  Distances distances_;
  std::vector<Vertex> vertices_;
  std::vector<int> carries_;
  std::vector<int> next_in_;
  std::vector<int> edges_;
  std::vector<int> seen_;
  Heap<Queued> queue_;
  int from_ = 0;
  int to_ = 0;
  std::int64_t weight_ = 0;
  std::int64_t steps_ = 0;
};

}  // namespace eonlab
