#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "base/heap.h"
#include "base/marks.h"
#include "routing/algorithm.h"
#include "routing/search/closures.h"
#include "routing/search/distances.h"
#include "routing/search/window_screen.h"

namespace eonlab {

/// Searches spectrum window planes. A plane is the network less the fibres on which one window
/// is not free.
template <class Set>
class PlaneSearch {
 public:
  explicit PlaneSearch(const Graph& graph)
      : graph_(graph),
        lengths_(graph),
        hops_(graph, link_weights(graph, 0, 1)),
        screen_(graph),
        starts_(graph.fibres()),
        reached_(graph.nodes()),
        prices_(graph.nodes()),
        via_(graph.nodes()) {}

  /// Finds the cheapest path of any plane, leaving out each step that would put the target
  /// beyond `reach_m`. Ties go to the shorter path, then the lower window.
  /// `cost(fibre, window)` is never under `least_cost`.
  /// \return Its window, or -1.
  template <class Cost>
  int find(const Spectrum& spectrum, const Closures& closed, const Request& request, int width,
           Metres reach_m, std::int64_t least_cost, const Cost& cost) {
    const auto from_source_m = lengths_.to(request.source);
    const auto to_target_m = lengths_.to(request.target);
    if (to_target_m[request.source] > reach_m) return -1;
    reach_m_ = reach_m;
    for (FibreId fibre = 0; fibre < graph_.fibres(); ++fibre) {
      const Metres least_m = from_source_m[graph_.tail(fibre)] + graph_.length_m(fibre) +
                             to_target_m[graph_.head(fibre)];
      starts_[fibre] = closed.has(fibre) || least_m > reach_m
                           ? Set::none()
                           : Set::load(spectrum.row(fibre)).window_starts(width);
    }
    const Set windows = screen_.with_path(Set::all(), starts_, request.source, request.target);

    int best_window = -1;
    Price best = {unreachable, 0};
    for (int window = windows.lowest(); window >= 0; window = windows.lowest(window + 1)) {
      if (!search_plane(request, window, best, least_cost, cost)) continue;
      best = prices_[request.target];
      best_window = window;
      path_.clear();
      for (NodeId node = request.target; node != request.source; node = graph_.tail(via_[node])) {
        path_.push_back(via_[node]);
      }
      std::reverse(path_.begin(), path_.end());
    }
    return best_window;
  }

  [[nodiscard]] FibreSpan path() const { return path_; }
  [[nodiscard]] Metres length_m() const { return graph_.length_m(path_); }

 private:
  /// A cost, and a length to break its ties.
  using Price = std::pair<std::int64_t, Metres>;

  struct Entry {
    Price key;
    NodeId node;
  };

  /// A*. \return Whether the plane has a path whose price is under `bound`.
  template <class Cost>
  bool search_plane(const Request& request, int window, const Price& bound, std::int64_t least_cost,
                    const Cost& cost) {
    const auto hops_left = hops_.to(request.target);
    const auto metres_left = lengths_.to(request.target);
    std::int64_t last_hop = unreachable;
    for (const Arc& arc : graph_.arcs(request.target)) {
      const FibreId fibre = opposite(arc.fibre);
      if (starts_[fibre].has(window))
        last_hop = std::min<std::int64_t>(last_hop, cost(fibre, window));
    }
    const auto estimate = [&](NodeId node, const Price& price) {
      if (node == request.target) return price;
      return Price(price.first + last_hop + least_cost * (hops_left[node] - 1),
                   price.second + metres_left[node]);
    };
    reached_.clear();
    reached_.add(request.source);
    prices_[request.source] = {0, 0};
    queue_.clear();
    queue_.push({estimate(request.source, {0, 0}), request.source});
    while (!queue_.empty()) {
      const Entry top = queue_.pop();
      if (top.node == request.target) return true;
      const Price so_far = prices_[top.node];
      if (estimate(top.node, so_far) < top.key) continue;
      for (const Arc& arc : graph_.arcs(top.node)) {
        if (!starts_[arc.fibre].has(window)) continue;
        const Price price = {so_far.first + cost(arc.fibre, window), so_far.second + arc.length_m};
        const Price least = estimate(arc.head, price);
        if (least.second > reach_m_ || !(least < bound)) continue;
        if (!reached_.add(arc.head) && !(price < prices_[arc.head])) continue;
        prices_[arc.head] = price;
        via_[arc.head] = arc.fibre;
        queue_.push({least, arc.head});
      }
    }
    return false;
  }

  const Graph& graph_;
  Distances lengths_;
  Distances hops_;
  WindowScreen<Set> screen_;
  std::vector<Set> starts_;
  Marks reached_;
  std::vector<Price> prices_;
  std::vector<FibreId> via_;
  Heap<Entry> queue_;
  std::vector<FibreId> path_;
  Metres reach_m_ = 0;
};

}  // namespace eonlab
