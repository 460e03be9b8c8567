#include "routing/reference/mcmf.h"

#include <algorithm>
#include <utility>

#include "base/heap.h"
#include "routing/same_window.h"
#include "routing/sized.h"

namespace eonlab {
namespace {

template <class Set>
class PrintedMcmf final : public Algorithm {
 public:
  PrintedMcmf(const Network& network, FlowSize size)
      : network_(network),
        size_(size),
        graph_(network),
        starts_(graph_.edges(), Set::all()),
        in_(graph_.vertices()),
        carries_(graph_.edges()),
        potentials_(graph_.vertices()),
        distances_(graph_.vertices()),
        via_(graph_.vertices()) {
    for (int id = 0; id < graph_.edges(); ++id) in_[graph_.edge(id).head].push_back(id);
  }

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    const Spectrum& spectrum = state.spectrum();
    for (const Tier& tier : network_.tiers()) {
      const int width = network_.slots_needed(request.gbps, tier.modulation);
      if (width > spectrum.slots()) break;
      for (FibreId fibre = 0; fibre < spectrum.fibres(); ++fibre) {
        starts_[fibre] = Set::load(spectrum.row(fibre)).window_starts(width);
      }
      int best_window = -1;
      for (int window = 0; window + width <= spectrum.slots(); ++window) {
        if (successive_shortest_paths(window, request) < 2) continue;
        graph_.two_shortest(flow_, request.source, request.target, pair_);
        if (pair_.lengths_m[1] > tier.reach_m) continue;
        if (best_window >= 0 && pair_.total_m() >= best_.total_m()) continue;
        std::swap(best_, pair_);
        best_window = window;
      }
      if (best_window >= 0) {
        light_in_same_window(best_, tier.modulation, best_window, width, decision.connection);
        return true;
      }
    }
    return false;
  }

  /// Leaves the edges of a cheapest flow in `flow_`. \return The size of the flow.
  int successive_shortest_paths(int window, const Request& request) {
    const int from = graph_.leaving(request.source);
    const int to = graph_.arriving_at(request.target);
    std::fill(carries_.begin(), carries_.end(), 0);
    std::fill(potentials_.begin(), potentials_.end(), 0);
    int size = 0;
    for (; (size < 2 || size_ == FlowSize::maximum) && dijkstra(window, from, to); ++size) {
      for (int vertex = 0; vertex < graph_.vertices(); ++vertex) {
        potentials_[vertex] += std::min(distances_[vertex], distances_[to]);
      }
      for (int vertex = to; vertex != from;) {
        const FlowGraph::Edge& edge = graph_.edge(via_[vertex]);
        carries_[edge.id] ^= 1;
        vertex = edge.head == vertex ? edge.tail : edge.head;
      }
    }
    flow_.clear();
    for (int id = 0; size >= 2 && id < graph_.edges(); ++id) {
      if (carries_[id] != 0) flow_.push_back(id);
    }
    return size;
  }

  /// Searches what the flow leaves: unused edges that have the window, and used ones backwards.
  bool dijkstra(int window, int from, int to) {
    std::fill(distances_.begin(), distances_.end(), unreachable);
    distances_[from] = 0;
    queue_.clear();
    queue_.push({0, from});
    while (!queue_.empty()) {
      const Queued top = queue_.pop();
      const int vertex = top.item;
      if (vertex == to) return true;
      if (top.key > distances_[vertex]) continue;
      const auto relax = [&](int id, int next, std::int64_t weight) {
        const std::int64_t distance = top.key + weight + potentials_[vertex] - potentials_[next];
        if (distance >= distances_[next]) return;
        distances_[next] = distance;
        via_[next] = id;
        queue_.push({distance, next});
      };
      for (const FlowGraph::Edge& edge : graph_.out(vertex)) {
        if (carries_[edge.id] == 0 && starts_[edge.id].has(window)) {
          relax(edge.id, edge.head, edge.weight);
        }
      }
      for (const int id : in_[vertex]) {
        if (carries_[id] != 0) relax(id, graph_.edge(id).tail, -graph_.edge(id).weight);
      }
    }
    return false;
  }

  const Network& network_;
  FlowSize size_;
  FlowGraph graph_;
  std::vector<Set> starts_;
  std::vector<std::vector<int>> in_;
  std::vector<int> carries_;
  std::vector<std::int64_t> potentials_;
  std::vector<std::int64_t> distances_;
  std::vector<int> via_;
  Heap<Queued> queue_;
  std::vector<int> flow_;
  FlowPair pair_;
  FlowPair best_;
};

}  // namespace

std::unique_ptr<Algorithm> make_reference_mcmf(const Network& network, FlowSize size) {
  return make_sized<PrintedMcmf>(network, size);
}

}  // namespace eonlab
