#pragma once

#include <algorithm>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "base/heap.h"
#include "routing/algorithm.h"
#include "routing/search/closures.h"
#include "routing/search/distances.h"
#include "routing/search/window_starts.h"

namespace eonlab {

/// Finds the lightest path that has a window, by the caller's own weights.
///
/// Each width is searched within its reach, on all windows at once. Labels leave the queue
/// lightest first, so a later one keeps only the windows that no label as short has brought to
/// its node; that also keeps paths free of loops.
template <class Set>
class WeightedSearch {
 public:
  explicit WeightedSearch(const Network& network)
      : network_(network),
        graph_(network.graph()),
        distances_(graph_),
        starts_(network),
        closed_(network) {}

  /// Fibres that no path may use.
  [[nodiscard]] Closures& closed() { return closed_; }

  /// Empty where no path fits. Ties go to the shorter path.
  /// \pre Each fibre has a weight of 0 or more. An infinite one closes it.
  [[nodiscard]] FibreSpan lightest(Spectra spectra, const Request& request,
                                   std::span<const double> weights) {
    path_.clear();
    best_ = {std::numeric_limits<double>::infinity(), 0};
    exhausted_ = false;
    for (int layer = 0; layer < std::ssize(spectra); ++layer) {
      const Widths widths(network_, request.gbps, network_.band_of(layer));
      starts_.reset(spectra[layer], widths);
      // The far reach first: it most often has a path, which then bounds the other searches.
      for (int rank = widths.size() - 1; rank >= 0; --rank)
        search_width(request, weights, starts_.at_width(rank), widths.reach_m(rank));
    }
    return path_;
  }

  /// Whether the last search ran out of room or steps, so that it may have missed a path.
  [[nodiscard]] bool exhausted() const { return exhausted_; }

 private:
  using Price = std::pair<double, Metres>;

  struct Label {
    Set windows;
    Price price;
    int parent;
    FibreId fibre;
    int earlier;  ///< At the same node, or -1.
  };

  /// A label, and a fibre to extend it by.
  struct Step {
    Price key;
    int label;
    FibreId fibre;
  };

  static constexpr std::size_t max_labels = (std::size_t{16} << 20) / sizeof(Label);
  // Where many links join few nodes, these run out long before the labels do.
  static constexpr std::size_t max_queued = 500'000;
  static constexpr std::int64_t max_comparisons = 100'000'000;

  void search_width(const Request& request, std::span<const double> weights,
                    const typename WindowStarts<Set>::AtWidth& starts, Metres reach_m) {
    const auto remaining_m = distances_.to(request.target);
    const bool unlimited = reach_m == unreachable - 1;
    labels_.clear();
    latest_.assign(graph_.nodes(), -1);
    queue_.clear();
    const auto settle = [&](NodeId node, const Set& windows, const Step& step) {
      const int label = static_cast<int>(labels_.size());
      labels_.push_back({windows, step.key, step.label, step.fibre, latest_[node]});
      latest_[node] = label;
      for (const Arc& arc : graph_.arcs(node)) {
        const Price price = {step.key.first + weights[arc.fibre], step.key.second + arc.length_m};
        if (price < best_ && price.second + remaining_m[arc.head] <= reach_m &&
            arc.fibre != opposite(step.fibre) && !closed_.has(arc.fibre)) {
          queue_.push({price, label, arc.fibre});
        }
      }
    };
    settle(request.source, Set::all(), {{0, 0}, -1, -1});
    std::int64_t comparisons = 0;
    while (!queue_.empty() && labels_.size() < max_labels && queue_.size() < max_queued &&
           ++comparisons < max_comparisons) {
      const Step step = queue_.pop();
      const NodeId node = graph_.head(step.fibre);
      Set windows = labels_[step.label].windows & starts[step.fibre];
      for (int i = latest_[node]; i >= 0; i = labels_[i].earlier, ++comparisons) {
        if (unlimited || labels_[i].price.second <= step.key.second) windows -= labels_[i].windows;
      }
      if (!windows.any()) continue;
      if (node == request.target) return keep_path(step);
      settle(node, windows, step);
    }
    exhausted_ |= !queue_.empty();
  }

  void keep_path(const Step& last) {
    best_ = last.key;
    path_.assign(1, last.fibre);
    for (int i = last.label; i != 0; i = labels_[i].parent) path_.push_back(labels_[i].fibre);
    std::reverse(path_.begin(), path_.end());
  }

  const Network& network_;
  const Graph& graph_;
  Distances distances_;
  WindowStarts<Set> starts_;
  Closures closed_;
  std::vector<Label> labels_;
  std::vector<int> latest_;  ///< Each node's last label, or -1.
  Heap<Step> queue_;
  std::vector<FibreId> path_;
  Price best_;
  bool exhausted_ = false;
};

}  // namespace eonlab
