#include "routing/search/plane_search.h"

#include <algorithm>

namespace eonlab {

PlaneSearch::PlaneSearch(const Graph& graph, Distances& lengths, Distances& hops,
                         std::int64_t& steps_left)
    : graph_(graph),
      lengths_(lengths),
      hops_(hops),
      steps_left_(steps_left),
      reached_(graph.nodes()),
      prices_(graph.nodes()) {}

void PlaneSearch::begin(const Planes& planes, SharingCosts* costs) {
  planes_ = planes;
  costs_ = costs;
  window_ = -1;
}

bool PlaneSearch::improve(int window, Price& bound, const CostFloors* floors) {
  dropped_shorter_ = met_reach_ = may_tie_ = false;
  const bool found = search(window, bound, floors, Keep::cheapest);
  if (!dropped_shorter_ || !met_reach_) return found;
  may_tie_ = true;
  return search(window, bound, floors, Keep::trade_offs) || found;
}

bool PlaneSearch::search(int window, Price& bound, const CostFloors* floors, Keep keep) {
  const NodeId target = planes_.target;
  const auto hops_left = hops_.to(target);
  const auto metres_left = lengths_.to(target);
  const auto cost = [&](FibreId fibre) {
    return costs_ == nullptr ? 1 : costs_->cost(fibre, window, planes_.width);
  };
  std::int64_t last_hop = unreachable;
  if (floors == nullptr) {
    for (const Arc& arc : graph_.arcs(target)) {
      const FibreId fibre = opposite(arc.fibre);
      if (planes_.has(fibre, window)) last_hop = std::min(last_hop, cost(fibre));
    }
  }
  const auto cost_left = [&](NodeId node) -> std::int64_t {
    if (floors != nullptr) return floors->at(node, window);
    if (node == target) return 0;
    return costs_ == nullptr ? hops_left[node] : last_hop;
  };
  reached_.clear();
  if (keep == Keep::cheapest) is_cheapest(planes_.source, {0, 0});
  labels_.assign(1, {{0, 0}, planes_.source, -1, -1});
  queue_.clear();
  for (int last = 0; --steps_left_ >= 0; last = queue_.pop().label) {
    const auto [so_far, node, via, parent] = labels_[last];
    if (node == target) {
      may_tie_ |= !queue_.empty() && queue_.top().key == so_far;
      bound = so_far;
      window_ = window;
      path_.clear();
      for (; last != 0; last = labels_[last].parent) path_.push_back(labels_[last].fibre);
      std::reverse(path_.begin(), path_.end());
      return true;
    }
    if (keep == Keep::cheapest ? !(prices_[node] < so_far) : is_shortest(node, so_far)) {
      if (labels_.size() > max_labels) steps_left_ = -1;
      steps_left_ -= std::ssize(graph_.arcs(node)) / 8;
      for (const Arc& arc : graph_.arcs(node)) {
        if (!planes_.has(arc.fibre, window)) continue;
        const std::int64_t left = cost_left(arc.head);
        if (so_far.first + left > bound.first) continue;  // Spares working out the fibre's cost.
        const Price price = {so_far.first + cost(arc.fibre), so_far.second + arc.length_m};
        const Price least = {price.first + left, price.second + metres_left[arc.head]};
        if (!(least < bound)) continue;
        met_reach_ |= least.second > planes_.reach_m;
        if (least.second > planes_.reach_m ||
            (keep == Keep::cheapest && !is_cheapest(arc.head, price))) {
          continue;
        }
        queue_.push({least, static_cast<int>(labels_.size())});
        labels_.push_back({price, arc.head, arc.fibre, last});
      }
    }
    if (queue_.empty()) break;
  }
  return false;
}

bool PlaneSearch::is_cheapest(NodeId node, const Price& price) {
  if (!reached_.add(node)) {
    const auto [cheaper, dearer] = std::minmax(prices_[node], price);
    dropped_shorter_ |= dearer.second < cheaper.second;
    may_tie_ |= price == prices_[node];
    if (!(price < prices_[node])) return false;
  }
  prices_[node] = price;
  return true;
}

bool PlaneSearch::is_shortest(NodeId node, const Price& price) {
  if (!reached_.add(node) && price.second >= prices_[node].second) return false;
  prices_[node] = price;
  return true;
}

}  // namespace eonlab
