#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "routing/algorithm.h"
#include "routing/search/cheapest_flow.h"
#include "routing/search/flow_graph.h"
#include "routing/search/pair_cache.h"
#include "routing/search/window_screen.h"

namespace eonlab {

/// Finds the window whose flow gives the shortest pair, without solving every window.
///
/// Windows are kept in groups. A group's bound is the cheapest flow of two over the fibres that
/// are free in any of its windows: no window of it holds a shorter pair. If some of them hold
/// that very flow, they are ready to be solved. The others each lack a fibre of it, and are
/// grouped by which. Groups are taken best bound first, until none can win.
template <class Set>
class SameWindowSearch {
 public:
  SameWindowSearch(const Network& network, FlowSize size)
      : size_(size),
        graph_(network),
        flow_(network.graph(), graph_),
        screen_(network.graph()),
        idle_(network.graph().nodes()),
        starts_(graph_.edges(), Set::all()) {}

  /// Sets the budget for the calls that follow. It is looked at between one flow and the next.
  void allow(std::int64_t steps) {
    steps_left_ = steps;
    exhausted_ = false;
  }

  /// \return The best window of `width` whose pair is within `reach_m`, and under `under_m` in all;
  /// or -1.
  int find(const Spectrum& spectrum, const Request& request, int width, Metres reach_m,
           Metres under_m) {
    source_ = request.source;
    target_ = request.target;
    reach_m_ = reach_m;
    best_window_ = -1;
    best_m_ = std::min({2 * reach_m, graph_.too_long_m() - 1, under_m - 1});
    const IdlePair& idle = idle_pair();
    flow_.take_steps();  // They depend on what the cache held, so they must not count.
    if (idle.length_m > best_m_) return -1;

    for (FibreId fibre = 0; fibre < spectrum.fibres(); ++fibre) {
      starts_[fibre] = Set::load(spectrum.row(fibre)).window_starts(width);
    }
    const Set windows = free_at_both_ends(2);
    if (!windows.any()) return -1;
    maybe_larger_ = size_ == FlowSize::two ? Set::none() : free_at_both_ends(3);
    groups_.clear();
    queue_.clear();
    Set others = windows - settle(windows, idle.edges, idle.length_m);
    // The others are screened only once the idle pair's own windows have had their turn.
    drain();
    if (!can_win(idle.next_length_m, others.lowest())) return best_window_;
    others = screen_.with_pair(others, starts_, source_, target_);
    if (others.any() && may_go_on()) tighten(others);
    drain();
    return best_window_;
  }

  [[nodiscard]] const FlowPair& pair() const { return best_; }
  /// Whether the budget ran out, so that a better window may have been missed.
  [[nodiscard]] bool exhausted() const { return exhausted_; }

 private:
  /// The cheapest flow of two in the idle network.
  struct IdlePair {
    Metres length_m = -1;      ///< Until it is known; `unreachable` where there is none.
    Metres next_length_m = 0;  ///< No other flow of two is shorter than this.
    std::vector<int> edges;
  };

  struct Group {
    Set windows;
    Metres bound_m;
    bool ready;  ///< Whether the bound is each window's own cheapest flow of two.
  };

  /// A longer flow means a large network, whose pairs seldom recur to repay the probing.
  static constexpr std::size_t max_edges_to_probe = 16;

  /// Past a flow of this size, counting the fibres at its ends costs more than a failed search.
  static constexpr int max_size_to_count = 8;

  bool may_go_on() {
    steps_left_ -= flow_.take_steps();
    exhausted_ = steps_left_ < 0;
    return !exhausted_;
  }

  const IdlePair& idle_pair() {
    IdlePair& idle = idle_.at(source_, target_);
    if (idle.length_m >= 0) return idle;
    idle.length_m = unreachable;
    if (!flow_.idle_flow(source_, target_, 2)) return idle;
    idle.edges.assign(flow_.edges().begin(), flow_.edges().end());
    idle.length_m = graph_.length_m(flow_.weight());
    idle.next_length_m =
        idle.edges.size() <= max_edges_to_probe ? next_length_m(idle.edges) : idle.length_m;
    idle_.grew(sizeof(int) * idle.edges.size());
    return idle;
  }

  /// Any other flow lacks an edge of this one.
  Metres next_length_m(const std::vector<int>& edges) {
    std::int64_t least = graph_.weight(graph_.too_long_m());
    for (const int lacking : edges) {
      if (flow_of_two([&](int edge) { return edge != lacking; }, least)) least = flow_.weight();
    }
    return graph_.length_m(least);
  }

  /// \return Whether there is one that weighs less than `limit`.
  template <class Usable>
  bool flow_of_two(const Usable& usable, std::int64_t limit) {
    flow_.begin(source_, target_);
    return flow_.augment(usable, (limit + 1) / 2) && flow_.augment(usable, limit - flow_.weight());
  }

  /// The windows that are free on `count` fibres out of the source, and on as many into the target.
  [[nodiscard]] Set free_at_both_ends(int count) {
    Set windows = Set::all();
    for (const int flip : {0, 1}) {
      free_on_.assign(count, Set::none());  // Entry `i` is for more than `i` fibres.
      for (const FlowGraph::Edge& edge :
           graph_.out(graph_.leaving(flip == 0 ? source_ : target_))) {
        const Set& starts = starts_[edge.id ^ flip];
        for (int i = count - 1; i > 0; --i) free_on_[i] |= free_on_[i - 1] & starts;
        free_on_[0] |= starts;
      }
      windows &= free_on_.back();
    }
    return windows;
  }

  [[nodiscard]] bool can_win(Metres length_m, int window) const {
    if (window < 0) return false;
    return length_m < best_m_ ||
           (length_m == best_m_ && (best_window_ < 0 || window < best_window_));
  }

  void offer(const Set& windows, Metres bound_m, bool ready) {
    const int lowest = windows.lowest();
    if (!can_win(bound_m, lowest)) return;
    queue_.push({bound_m * max_slots + lowest, static_cast<int>(groups_.size())});
    groups_.push_back({windows, bound_m, ready});
  }

  /// Works through the groups until none can win.
  void drain() {
    while (!queue_.empty()) {
      const Group group = groups_[queue_.pop().item];
      if (!can_win(group.bound_m, group.windows.lowest()) || !may_go_on()) break;
      if (group.ready) {
        solve_lowest(group);
      } else {
        tighten(group.windows);
      }
    }
  }

  void tighten(Set windows) {
    const auto usable = [&](int edge) { return (starts_[edge] & windows).any(); };
    if (!flow_of_two(usable, graph_.weight(best_m_ + 1))) return;
    const Metres length_m = graph_.length_m(flow_.weight());
    windows -= settle(windows, flow_.edges(), length_m);
    if (!can_win(length_m, windows.lowest())) return;

    // Few groups result from splitting off the largest each time.
    while (windows.any()) {
      int busiest = -1;
      int most = 0;
      for (const int edge : flow_.edges()) {
        const Set lacking = windows - starts_[edge];
        const int count = lacking.any() ? lacking.count() : 0;
        if (count <= most) continue;
        most = count;
        busiest = edge;
      }
      offer(windows - starts_[busiest], length_m, false);
      windows &= starts_[busiest];
    }
  }

  /// Deals with those of `windows` that hold `flow`, their cheapest flow of two. \return Them.
  Set settle(Set windows, std::span<const int> flow, Metres length_m) {
    for (const int edge : flow) windows &= starts_[edge];
    const int lowest_of_two = (windows - maybe_larger_).lowest();
    if (can_win(length_m, lowest_of_two)) consider(flow, lowest_of_two);
    offer(windows & maybe_larger_, length_m, true);
    return windows;
  }

  void consider(std::span<const int> flow, int window) {
    graph_.two_shortest(flow, source_, target_, trial_);
    if (trial_.lengths_m[1] > reach_m_ || !can_win(trial_.total_m(), window)) return;
    std::swap(best_, trial_);
    best_window_ = window;
    best_m_ = best_.total_m();
  }

  /// The weight of the second lightest link from the source to the target that has `window`.
  [[nodiscard]] std::int64_t second_direct_weight(int window) const {
    std::int64_t first = unreachable;
    std::int64_t second = unreachable;
    for (const FlowGraph::Edge& edge : graph_.out(graph_.leaving(source_))) {
      if (edge.head != graph_.arriving_at(target_) || !starts_[edge.id].has(window)) continue;
      second = std::min(second, std::max(first, edge.weight));
      first = std::min(first, edge.weight);
    }
    return second;
  }

  /// Finds the maximum flow of the group's lowest window, and so of all that must have the same.
  void solve_lowest(const Group& group) {
    const int window = group.windows.lowest();
    // A link from the source to the target is a path of every maximum flow, and in no other's
    // way. So all but the lightest two are spare: they cannot change the flow's shortest two.
    const std::int64_t second_direct = second_direct_weight(window);
    const auto is_spare = [&](const FlowGraph::Edge& edge) {
      return edge.weight > second_direct && edge.tail == graph_.leaving(source_) &&
             edge.head == graph_.arriving_at(target_);
    };
    const auto usable = [&](int id) {
      return starts_[id].has(window) && !is_spare(graph_.edge(id));
    };
    flow_.begin(source_, target_);
    // A search that must fail is the dearest kind, and the ends often show that it must.
    Set roomier = maybe_larger_;
    for (int size = 0; roomier.has(window) && flow_.augment(usable);) {
      if (++size >= 3 && size <= max_size_to_count) roomier = free_at_both_ends(size + 1);
    }
    consider(flow_.edges(), window);
    if (!can_win(group.bound_m, window)) return;

    // A window has the same flow if it has the flow's fibres, and no fibre that this window
    // lacks which could make the flow cheaper or larger.
    const bool search_failed = roomier.has(window);
    Set same = search_failed ? group.windows : group.windows - roomier;
    for (const int edge : flow_.edges()) same &= starts_[edge];
    for (int id = 0; id < graph_.edges(); ++id) {
      const FlowGraph::Edge& edge = graph_.edge(id);
      const bool matters = flow_.is_shortcut(edge) || (search_failed && flow_.leaves_cut(edge));
      if (matters && !starts_[id].has(window) && !is_spare(edge)) same -= starts_[id];
    }
    offer(group.windows - same, group.bound_m, true);
  }

  FlowSize size_;
  FlowGraph graph_;
  CheapestFlow flow_;
  WindowScreen<Set> screen_;
  PairCache<IdlePair> idle_;
  std::vector<Set> starts_;         ///< By edge.
  Set maybe_larger_ = Set::none();  ///< The windows whose flow may grow past two.
  std::vector<Set> free_on_;
  std::vector<Group> groups_;
  Heap<Queued> queue_;
  NodeId source_ = 0;
  NodeId target_ = 0;
  Metres reach_m_ = 0;
  std::int64_t steps_left_ = 0;
  bool exhausted_ = false;
  FlowPair trial_;
  FlowPair best_;
  int best_window_ = -1;
  Metres best_m_ = 0;  ///< Until there is a best window, the most that a pair could measure.
};

}  // namespace eonlab
