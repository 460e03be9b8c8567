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
/// is not free. The costs are the caller's own.
///
/// The cheapest way to a node may be too long to go on from, so a node needs every label that
/// trades cost against length. A first pass keeps only the cheapest, which is enough unless it
/// both drops a shorter label and is stopped by the reach. Then a second pass keeps them all:
/// labels leave the queue cheapest first, so one counts only if it is the node's shortest yet.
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
        prices_(graph.nodes()) {}

  /// Finds the cheapest path of any plane that is no longer than `reach_m`.
  /// Ties go to the shorter path, then the lower window.
  /// `cost(fibre, window)` is never under `least_cost`.
  /// \return Its window, or -1.
  template <class Cost>
  int find(const Spectrum& spectrum, const Closures& closed, const Request& request, int width,
           Metres reach_m, std::int64_t least_cost, const Cost& cost) {
    const auto from_source_m = lengths_.to(request.source);
    const auto to_target_m = lengths_.to(request.target);
    exhausted_ = false;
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
      dropped_shorter_ = met_reach_ = false;
      if (search_plane<Keep::cheapest>(request, window, best, least_cost, cost))
        best_window = window;
      if (dropped_shorter_ && met_reach_ &&
          search_plane<Keep::trade_offs>(request, window, best, least_cost, cost))
        best_window = window;
    }
    return best_window;
  }

  [[nodiscard]] FibreSpan path() const { return path_; }
  [[nodiscard]] Metres length_m() const { return graph_.length_m(path_); }
  /// Whether the last search ran out of room for labels, so that it may have missed a path.
  [[nodiscard]] bool exhausted() const { return exhausted_; }

 private:
  /// A cost, and a length to break its ties.
  using Price = std::pair<std::int64_t, Metres>;

  struct Entry {
    Price key;
    int label;
  };

  struct Label {
    Price price;
    NodeId node;
    FibreId fibre;
    int parent;
  };

  enum class Keep { cheapest, trade_offs };

  static constexpr std::size_t max_labels = 500'000;

  /// A*. \return Whether the plane has a path whose price is under `bound`, which it then becomes.
  template <Keep keep, class Cost>
  bool search_plane(const Request& request, int window, Price& bound, std::int64_t least_cost,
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
    if (keep == Keep::cheapest) is_cheapest(request.source, {0, 0});
    labels_.assign(1, {{0, 0}, request.source, -1, -1});
    queue_.clear();
    queue_.push({estimate(request.source, {0, 0}), 0});
    while (!queue_.empty()) {
      const int last = queue_.pop().label;
      const auto [so_far, node, via, parent] = labels_[last];
      if (node == request.target) {
        bound = so_far;
        trace_path(last);
        return true;
      }
      if (keep == Keep::cheapest ? prices_[node] < so_far : !is_shortest(node, so_far)) continue;
      if (labels_.size() > max_labels) {
        exhausted_ = true;
        break;
      }
      for (const Arc& arc : graph_.arcs(node)) {
        if (!starts_[arc.fibre].has(window)) continue;
        const Price price = {so_far.first + cost(arc.fibre, window), so_far.second + arc.length_m};
        const Price least = estimate(arc.head, price);
        if (!(least < bound)) continue;
        met_reach_ |= least.second > reach_m_;
        if (least.second > reach_m_ || (keep == Keep::cheapest && !is_cheapest(arc.head, price)))
          continue;
        queue_.push({least, static_cast<int>(labels_.size())});
        labels_.push_back({price, arc.head, arc.fibre, last});
      }
    }
    return false;
  }

  /// Each of these two makes `price` the node's own, if it is.
  bool is_cheapest(NodeId node, const Price& price) {
    if (!reached_.add(node)) {
      const auto [cheaper, dearer] = std::minmax(prices_[node], price);
      dropped_shorter_ |= dearer.second < cheaper.second;
      if (!(price < prices_[node])) return false;
    }
    prices_[node] = price;
    return true;
  }

  bool is_shortest(NodeId node, const Price& price) {
    if (!reached_.add(node) && price.second >= prices_[node].second) return false;
    prices_[node] = price;
    return true;
  }

  void trace_path(int label) {
    path_.clear();
    for (; label != 0; label = labels_[label].parent) path_.push_back(labels_[label].fibre);
    std::reverse(path_.begin(), path_.end());
  }

  const Graph& graph_;
  Distances lengths_;
  Distances hops_;
  WindowScreen<Set> screen_;
  std::vector<Set> starts_;
  Marks reached_;
  std::vector<Price> prices_;  ///< Of the cheapest label; in the second pass, of the shortest.
  std::vector<Label> labels_;
  Heap<Entry> queue_;
  std::vector<FibreId> path_;
  Metres reach_m_ = 0;
  bool dropped_shorter_ = false;
  bool met_reach_ = false;
  bool exhausted_ = false;
};

}  // namespace eonlab
