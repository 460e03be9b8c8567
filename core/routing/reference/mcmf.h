#pragma once

#include <cstdint>
#include <vector>

#include "base/heap.h"
#include "routing/algorithm.h"
#include "routing/search/flow_graph.h"

namespace eonlab {

/// The inner loop of the paper's Algorithm 1 as printed: one flow problem for every window.
/// `SameWindowSearch` has the same members, and must give the same answers.
class PrintedWindowSearch {
 public:
  PrintedWindowSearch(const Network& network, FlowSize size);

  void allow(std::int64_t steps) { steps_left_ = steps; }
  int find(const Spectrum& spectrum, const Request& request, int width, Metres reach_m,
           Metres under_m);
  [[nodiscard]] const FlowPair& pair() const { return best_; }
  [[nodiscard]] bool exhausted() const { return steps_left_ < 0; }

 private:
  /// Leaves the edges of a cheapest flow in `flow_`. \return The size of the flow.
  int successive_shortest_paths(int window, const Request& request);
  /// Searches what the flow leaves: unused edges that have the window, and used ones backwards.
  bool dijkstra(int window, int from, int to);

  FlowSize size_;
  FlowGraph graph_;
  Spectrum starts_;  ///< By edge. Its free slots are those at which a window starts.
  std::vector<int> carries_;
  std::vector<std::int64_t> potentials_;
  std::vector<std::int64_t> distances_;
  std::vector<int> via_;
  std::vector<std::vector<int>> in_;
  Heap<Queued> queue_;
  std::vector<int> flow_;
  FlowPair pair_;
  FlowPair best_;
  std::int64_t steps_left_ = 0;
};

}  // namespace eonlab
