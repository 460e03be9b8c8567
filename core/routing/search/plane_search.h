#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "base/heap.h"
#include "base/marks.h"
#include "routing/search/cost_floors.h"
#include "routing/search/distances.h"

namespace eonlab {

/// Finds the cheapest path within reach on one plane.
///
/// The cheapest way to a node may be too long to go on from, so a node needs every label that
/// trades cost against length. A first pass keeps only the cheapest, which is enough unless it
/// both drops a shorter label and is stopped by the reach. Then a second pass keeps them all:
/// labels leave the queue cheapest first, so one counts only if it is the node's shortest yet.
///
/// Which of two equal paths it finds depends on the bound and the floors that it is given. The one
/// that counts is found with no floors, and the best of all lower planes as the bound.
class PlaneSearch {
 public:
  /// A cost, and a length to break its ties.
  using Price = std::pair<std::int64_t, Metres>;
  static constexpr Price no_price = {unreachable, 0};

  PlaneSearch(const Graph& graph, Distances& lengths, Distances& hops, std::int64_t& steps_left);

  /// Forgets the last path. Without `costs`, every fibre costs 1.
  void begin(const Planes& planes, SharingCosts* costs);

  /// \return Whether the plane has a path whose price is under `bound`, which it then becomes.
  bool improve(int window, Price& bound, const CostFloors* floors = nullptr);

  /// Of the last path found; -1 until there is one.
  [[nodiscard]] int window() const { return window_; }
  [[nodiscard]] FibreSpan path() const { return path_; }
  /// After `improve` has found a path: whether its plane may have another of that price.
  [[nodiscard]] bool may_tie() const { return may_tie_; }

 private:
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

  /// Running out of room for labels uses up the steps too.
  static constexpr std::size_t max_labels = 500'000;

  /// A*.
  bool search(int window, Price& bound, const CostFloors* floors, Keep keep);
  /// Each of these two makes `price` the node's own, if it is.
  bool is_cheapest(NodeId node, const Price& price);
  bool is_shortest(NodeId node, const Price& price);

  const Graph& graph_;
  Distances& lengths_;
  Distances& hops_;
  std::int64_t& steps_left_;
  Planes planes_;
  SharingCosts* costs_ = nullptr;
  Marks reached_;
  std::vector<Price> prices_;  ///< Of the cheapest label; in the second pass, of the shortest.
  std::vector<Label> labels_;
  Heap<Entry> queue_;
  int window_ = -1;
  std::vector<FibreId> path_;
  bool dropped_shorter_ = false;
  bool met_reach_ = false;
  bool may_tie_ = false;
};

}  // namespace eonlab
