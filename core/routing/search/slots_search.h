#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "routing/search/path_search.h"
#include "routing/search/path_value.h"

namespace eonlab {

/// Finds the path of fewest slots × hops, and of those the shortest.
///
/// For each width it is the A* of `PathSearch`, by hops, among the paths within that width's reach.
/// A later label at a node has no fewer hops, but it may be shorter and so reach further. It
/// therefore gives up only the starts of the labels that are no longer.
template <class Set>
class SlotsSearch {
 public:
  /// It borrows what `base` knows of the layer in hand.
  SlotsSearch(const Graph& graph, SearchTerms& terms, PathSearch<Set>& base)
      : graph_(graph),
        terms_(terms),
        base_(base),
        weights_(graph, hop_weights(graph)),
        touched_(graph.nodes()),
        latest_(graph.nodes()) {}

  /// Empty where no open path that fits has a value under `bound`.
  [[nodiscard]] FibreSpan find(std::int64_t bound, From from) {
    const Request& request = terms_.request;
    const int flip = from == From::target ? 1 : 0;
    const NodeId start = flip != 0 ? request.target : request.source;
    const NodeId goal = flip != 0 ? request.source : request.target;
    const Widths& widths = terms_.widths;
    bound_ = bound;
    for (int rank = widths.covering(base_.distances().to(goal)[start]); rank < widths.size();
         ++rank)
      search_width(rank, start, goal, flip);
    return bound_ < bound && !terms_.exhausted() ? path_ : FibreSpan();
  }

 private:
  struct Label {
    Set starts;
    Metres length_m;
    int parent;
    int earlier;  ///< At the same node, or -1.
    FibreId fibre;
  };

  struct Step {
    /// The least weight of a whole path that begins so. Then its shunned fibres, less its hops.
    std::pair<std::int64_t, int> key;
    int label;
    FibreId fibre;
  };

  static constexpr int labels_per_step = 16;
  static constexpr std::size_t max_labels = max_label_bytes / sizeof(Label);

  /// A path that it finds lowers `bound_`. One that a narrower width reaches cannot.
  void search_width(int rank, NodeId node, NodeId goal, int flip) {
    const auto remaining = weights_.to(goal);
    const auto remaining_m = base_.distances().to(goal);
    const int width = terms_.widths.width(rank);
    const Metres reach_m = terms_.widths.reach_m(rank);
    const bool any_length = reach_m == unreachable - 1;
    const auto starts = base_.starts(rank);

    Step step = {{remaining[node], 0}, -1, -1};
    Label label = {base_.windows_into(goal, starts, flip), 0, -1, -1, -1};
    labels_.clear();
    queue_.clear();
    touched_.clear();
    touched_.add(node);
    while (node != goal) {
      const int last = latest_[node] = static_cast<int>(labels_.size());
      labels_.push_back(label);
      for (const Arc& arc : graph_.arcs(node)) {
        const FibreId fibre = arc.fibre ^ flip;
        const std::int64_t weight =
            step.key.first - remaining[node] + weights_.weight(fibre) + remaining[arc.head];
        if (fibre == opposite(label.fibre) || terms_.closed.has(fibre) ||
            label.length_m + arc.length_m + remaining_m[arc.head] > reach_m ||
            slots_value(weight, width) >= bound_ || !(label.starts & starts[fibre]).any())
          continue;
        const int ties = step.key.second - 1 + (terms_.shunned.has(fibre) ? max_nodes : 0);
        queue_.push({{weight, ties}, last, fibre});
      }
      if (labels_.size() == max_labels) terms_.give_up();

      do {
        --terms_.steps_left;
        if (terms_.exhausted() || queue_.empty()) return;
        step = queue_.pop();
        node = graph_.head(step.fibre ^ flip);
        if (touched_.add(node)) latest_[node] = -1;
        const Label& parent = labels_[step.label];
        label = {parent.starts & starts[step.fibre], parent.length_m + graph_.length_m(step.fibre),
                 step.label, latest_[node], step.fibre};
        int compared = 0;
        for (int i = label.earlier; i >= 0; i = labels_[i].earlier, ++compared) {
          if (any_length || labels_[i].length_m <= label.length_m)
            label.starts -= labels_[i].starts;
        }
        terms_.steps_left -= compared / labels_per_step;
      } while (!label.starts.any());
    }
    bound_ = slots_value(step.key.first, width);
    path_.assign(1, label.fibre);
    for (int i = label.parent; i != 0; i = labels_[i].parent) path_.push_back(labels_[i].fibre);
    if (flip == 0) std::reverse(path_.begin(), path_.end());
  }

  const Graph& graph_;
  SearchTerms& terms_;
  PathSearch<Set>& base_;
  Distances weights_;
  Marks touched_;  ///< The nodes whose entry in `latest_` belongs to this search.
  std::vector<int> latest_;
  std::vector<Label> labels_;
  Heap<Step> queue_;
  std::vector<FibreId> path_;
  std::int64_t bound_ = 0;
};

}  // namespace eonlab
