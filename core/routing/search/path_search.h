#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <vector>

#include "base/heap.h"
#include "routing/search/distances.h"
#include "routing/search/search_terms.h"
#include "routing/search/window_starts.h"

namespace eonlab {

/// Finds the shortest path that has a window, searching all windows at once.
///
/// It is A* in which a label carries the window starts that are still free along its path, and
/// a node remembers the starts that have reached it. A later label is no shorter, so only its
/// other starts matter; that also keeps paths free of loops.
template <class Set>
class PathSearch {
 public:
  /// `terms` must outlive this.
  PathSearch(const Network& network, SearchTerms& terms)
      : graph_(network.graph()),
        terms_(terms),
        distances_(graph_),
        starts_(network),
        settled_(graph_.nodes(), Set::none()) {}

  /// Starts on another request or layer.
  void turn_to(const Spectrum& spectrum) { starts_.reset(spectrum, terms_.widths); }

  /// The shortest open path that has a window as wide as its length calls for. Empty where none
  /// is `at_most_m` or less. \pre None is under `at_least_m`.
  [[nodiscard]] FibreSpan shortest(Metres at_least_m, Metres at_most_m, From from) {
    const Widths& widths = terms_.widths;
    at_least_m = std::max(at_least_m, distances_.to(terms_.request.target)[terms_.request.source]);
    while (at_least_m <= at_most_m) {
      const int rank = widths.covering(at_least_m);
      if (rank == widths.size()) break;
      // A path with a wide window has a narrow one too, so a failure here bounds the wider ones.
      const Metres limit_m = std::min(at_most_m, widths.reach_m(rank));
      const Metres found_m = search_width(rank, limit_m, from == From::target ? 1 : 0);
      assert(found_m >= at_least_m);
      if (found_m <= limit_m) return path_;
      at_least_m = found_m;
    }
    return {};
  }

  // For a search of another kind on the same request.
  using Starts = typename WindowStarts<Set>::AtWidth;
  [[nodiscard]] Starts starts(int rank) { return starts_.at_width(rank); }
  [[nodiscard]] Distances& distances() { return distances_; }

  /// The windows that can take the last hop. The others need never set out.
  [[nodiscard]] Set windows_into(NodeId goal, const Starts& starts, int flip) const {
    Set windows = Set::none();
    for (const Arc& arc : graph_.arcs(goal)) {
      const FibreId fibre = opposite(arc.fibre) ^ flip;
      if (!terms_.closed.has(fibre)) windows |= starts[fibre];
    }
    return windows;
  }

 private:
  struct Label {
    Set starts;
    int parent;
    FibreId fibre;
    NodeId node;
  };

  /// A label and a fibre to extend it by. From its top bits down, the key holds the least length
  /// of a whole path that begins so, its shunned fibres, and a count that falls with each hop,
  /// so that a search among equal lengths presses on instead of spreading out.
  struct Step {
    std::int64_t key;
    int label;
    FibreId fibre;
  };

  static constexpr int hop_bits = 12;
  static constexpr int tie_bits = 2 * hop_bits;
  static_assert(max_nodes < (1 << hop_bits));
  static constexpr std::size_t max_labels = max_label_bytes / sizeof(Label);

  /// A backward search walks each fibre's opposite, which is the fibre's id with `flip` xor-ed in.
  /// \return The length found if it is within `limit_m`; otherwise a lower bound that is not.
  Metres search_width(int rank, Metres limit_m, int flip) {
    const Request& request = terms_.request;
    const NodeId goal = flip != 0 ? request.source : request.target;
    const auto remaining_m = distances_.to(goal);
    const Starts starts = starts_.at_width(rank);

    NodeId node = flip != 0 ? request.target : request.source;
    Set windows = windows_into(goal, starts, flip);
    std::int64_t key = (remaining_m[node] << tie_bits) + max_nodes;
    for (const Label& old : labels_) settled_[old.node] = Set::none();
    labels_.clear();
    labels_.push_back({windows, -1, -1, node});
    queue_.clear();
    settled_[node] = Set::all();

    Metres beyond_m = unreachable;  // The least length of a step left out for passing the limit.
    while (node != goal) {
      const int label = static_cast<int>(labels_.size()) - 1;
      const std::int64_t key_so_far = key - (remaining_m[node] << tie_bits) - 1;
      const FibreId back = opposite(labels_.back().fibre);
      for (const Arc& arc : graph_.arcs(node)) {
        const FibreId fibre = arc.fibre ^ flip;
        if (fibre == back || terms_.closed.has(fibre)) continue;
        const std::int64_t next_key = key_so_far +
                                      ((arc.length_m + remaining_m[arc.head]) << tie_bits) +
                                      (terms_.shunned.has(fibre) ? 1 << hop_bits : 0);
        if ((next_key >> tie_bits) > limit_m) {
          beyond_m = std::min(beyond_m, next_key >> tie_bits);
          continue;
        }
        const Set arriving = (windows & starts[fibre]) - settled_[arc.head];
        if (arriving.any()) queue_.push({next_key, label, fibre});
      }
      if (labels_.size() == max_labels) terms_.give_up();

      Step step = {};
      do {
        if (--terms_.steps_left < 0) return unreachable;
        if (queue_.empty()) return beyond_m;
        step = queue_.pop();
        node = graph_.head(step.fibre ^ flip);
        windows = (labels_[step.label].starts & starts[step.fibre]) - settled_[node];
      } while (!windows.any());
      settled_[node] |= windows;
      labels_.push_back({windows, step.label, step.fibre, node});
      key = step.key;
    }
    trace_path(flip);
    return key >> tie_bits;
  }

  void trace_path(int flip) {
    path_.clear();
    for (int i = static_cast<int>(labels_.size()) - 1; i != 0; i = labels_[i].parent) {
      path_.push_back(labels_[i].fibre);
    }
    if (flip == 0) std::reverse(path_.begin(), path_.end());
  }

  const Graph& graph_;
  SearchTerms& terms_;
  Distances distances_;
  WindowStarts<Set> starts_;
  std::vector<Set> settled_;  ///< By node. Empty for those without a label.
  std::vector<Label> labels_;
  Heap<Step> queue_;
  std::vector<FibreId> path_;
};

}  // namespace eonlab
