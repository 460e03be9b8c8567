#include "routing/reference/mcmf.h"

#include <algorithm>
#include <utility>

namespace eonlab {

PrintedWindowSearch::PrintedWindowSearch(const Network& network, FlowSize size)
    : size_(size),
      graph_(network),
      starts_(graph_.edges(), network.settings().slots),
      carries_(graph_.edges()),
      potentials_(graph_.vertices()),
      distances_(graph_.vertices()),
      via_(graph_.vertices()),
      in_(graph_.vertices()) {
  for (int id = 0; id < graph_.edges(); ++id) in_[graph_.edge(id).head].push_back(id);
}

int PrintedWindowSearch::find(const Spectrum& spectrum, const Request& request, int width,
                              Metres reach_m, Metres under_m) {
  with_bits(spectrum.words(), [&]<class Set>() {
    for (FibreId fibre = 0; fibre < spectrum.fibres(); ++fibre) {
      Set::load(spectrum.row(fibre)).window_starts(width).store(starts_.row(fibre));
    }
  });
  int best_window = -1;
  for (int window = 0; window + width <= spectrum.slots(); ++window) {
    const int size = successive_shortest_paths(window, request);
    if (exhausted()) break;
    if (size < 2) continue;
    graph_.two_shortest(flow_, request.source, request.target, pair_);
    if (pair_.lengths_m[1] > reach_m || pair_.total_m() >= under_m) continue;
    under_m = pair_.total_m();
    std::swap(best_, pair_);
    best_window = window;
  }
  return best_window;
}

int PrintedWindowSearch::successive_shortest_paths(int window, const Request& request) {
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

bool PrintedWindowSearch::dijkstra(int window, int from, int to) {
  std::fill(distances_.begin(), distances_.end(), unreachable);
  distances_[from] = 0;
  queue_.clear();
  queue_.push({0, from});
  while (!queue_.empty()) {
    const Queued top = queue_.pop();
    const int vertex = top.item;
    if (vertex == to) return true;
    if (top.key > distances_[vertex]) continue;
    steps_left_ -= graph_.steps_at(vertex);
    if (exhausted()) return false;
    const auto relax = [&](int id, int next, std::int64_t weight) {
      const std::int64_t distance = top.key + weight + potentials_[vertex] - potentials_[next];
      if (distance >= distances_[next]) return;
      distances_[next] = distance;
      via_[next] = id;
      queue_.push({distance, next});
    };
    for (const FlowGraph::Edge& edge : graph_.out(vertex)) {
      const Word starts = starts_.row(edge.id)[window / word_bits];
      if (carries_[edge.id] == 0 && ((starts >> (window % word_bits)) & 1) != 0) {
        relax(edge.id, edge.head, edge.weight);
      }
    }
    for (const int id : in_[vertex]) {
      if (carries_[id] != 0) relax(id, graph_.edge(id).tail, -graph_.edge(id).weight);
    }
  }
  return false;
}

}  // namespace eonlab
