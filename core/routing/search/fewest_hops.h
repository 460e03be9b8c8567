#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "base/heap.h"
#include "network/spectrum.h"
#include "routing/search/plane_search.h"

namespace eonlab {

/// Finds the path of fewest hops within reach, and of those the shortest, on all planes at once.
///
/// It is an A* search whose labels carry the windows still free along their paths. A label gives
/// up the windows that an earlier one, no longer than it, has brought to its node.
template <class Set>
class FewestHops {
 public:
  FewestHops(const Graph& graph, Distances& lengths, Distances& hops, std::int64_t& steps_left)
      : graph_(graph), lengths_(lengths), hops_(hops), steps_left_(steps_left) {}

  struct Found {
    PlaneSearch::Price price = PlaneSearch::no_price;
    int window = -1;       ///< The lowest that has a path of that price.
    bool may_tie = false;  ///< Whether `path` may not be the only one.
    bool whole = true;     ///< False where it ran out of room for labels.
  };

  /// Searches the windows below `end`. It reads no starts from `planes`, but works out those
  /// that it needs.
  Found find(const Spectrum& spectrum, const Planes& planes, int end) {
    const auto hops_left = hops_.to(planes.target);
    const auto metres_left = lengths_.to(planes.target);
    const bool unlimited = planes.reach_m == unreachable - 1;
    Found found;
    std::int64_t best = unreachable;
    labels_.clear();
    latest_.assign(graph_.nodes(), -1);
    offers_.clear();
    queue_.clear();
    Label label = {Set::below(end), 0, -1, -1, -1};
    for (NodeId node = planes.source; --steps_left_ >= 0;) {
      if (label.windows.any() && node == planes.target) {
        const int lowest = label.windows.lowest();
        found.may_tie |= found.window >= 0;
        if (found.window < 0 || lowest < found.window) found.window = lowest;
        found.price = {label.price / hop, label.price % hop};
        best = label.price;
        trace_path(label);
      } else if (label.windows.any()) {
        latest_[node] = static_cast<int>(labels_.size());
        labels_.push_back(label);
        for (const Arc& arc : graph_.arcs(node)) {
          const Metres ahead_m = arc.length_m + metres_left[arc.head];
          if (label.price % hop + ahead_m > planes.reach_m || arc.fibre == opposite(label.fibre))
            continue;
          queue_.push({label.price + hop * (1 + hops_left[arc.head]) + ahead_m,
                       static_cast<int>(offers_.size())});
          offers_.push_back({latest_[node], arc.fibre});
        }
      }
      found.whole = labels_.size() * sizeof(Label) + offers_.size() * sizeof(Offer) < max_bytes;
      if (!found.whole || queue_.empty() || queue_.top().key > best) break;

      const auto [parent, fibre] = offers_[queue_.pop().item];
      node = graph_.head(fibre);
      label = {labels_[parent].windows & Set::load(spectrum.row(fibre)).window_starts(planes.width),
               labels_[parent].price + hop + graph_.length_m(fibre), parent, fibre, latest_[node]};
      int compared = 0;
      for (int i = label.earlier; i >= 0; i = labels_[i].earlier, ++compared) {
        found.may_tie |= labels_[i].price == label.price;
        if (unlimited || labels_[i].price % hop <= label.price % hop)
          label.windows -= labels_[i].windows;
      }
      steps_left_ -= compared / 8;
    }
    return found;
  }

  [[nodiscard]] FibreSpan path() const { return path_; }

 private:
  /// A price is this for each hop, which is more than any length, and 1 for each metre.
  static constexpr std::int64_t hop = std::int64_t{1} << 40;
  static constexpr std::size_t max_bytes = std::size_t{4} << 20;

  struct Label {
    Set windows;
    std::int64_t price;
    int parent;
    FibreId fibre;
    int earlier;  ///< At the same node, or -1.
  };

  /// A label, and a fibre to extend it by.
  struct Offer {
    int label;
    FibreId fibre;
  };

  void trace_path(const Label& last) {
    path_.clear();
    for (const Label* at = &last; at->parent >= 0; at = &labels_[at->parent])
      path_.push_back(at->fibre);
    std::reverse(path_.begin(), path_.end());
  }

  const Graph& graph_;
  Distances& lengths_;
  Distances& hops_;
  std::int64_t& steps_left_;
  std::vector<Label> labels_;
  std::vector<int> latest_;  ///< Each node's last label, or -1.
  std::vector<Offer> offers_;
  Heap<Queued> queue_;
  std::vector<FibreId> path_;
};

}  // namespace eonlab
