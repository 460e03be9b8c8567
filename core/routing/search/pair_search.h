#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "routing/objective.h"
#include "routing/search/path_list.h"
#include "routing/search/path_search.h"

namespace eonlab {

/// Where a search stops.
enum class Aim { best_pair, any_pair };

/// Finds an optimal pair of disjoint paths that both have a window, by branch and bound.
///
/// A branch holds two paths, each the best that avoids what the branch forbids it. Together
/// they bound every pair in the branch. Where they run the same risk, one of any disjoint pair must
/// avoid it, so the branch divides in two. Branches are taken best bound first.
template <class Set>
class PairSearch {
 public:
  PairSearch(const Network& network, Objective objective)
      : objective_(objective),
        risks_(network.risks()),
        search_(network),
        claimed_(risks_.count()) {}

  /// \return Whether a pair was found within `budget` steps.
  bool find(const Spectrum& spectrum, const Request& request, std::int64_t budget,
            Aim aim = Aim::best_pair) {
    aim_ = aim;
    search_.begin(spectrum, request, budget);
    paths_.clear();
    best_value_ = unreachable;
    const Choice first = choose(0, unreachable, From::source);
    if (first.value == unreachable) return false;

    // The shortest path and its best partner are a pair to fall back on, and a bound to prune by.
    const auto pair_with_first = [&] {
      search_.closed().keep_disjoint_from(paths_[first.path]);
      const Choice second =
          choose(paths_.length_m(first.path), best_value_ - first.value, From::source);
      if (second.value != unreachable) record(first, second);
    };
    if (aim == Aim::any_pair || !explore(first, Branching::quick, budget / 2)) {
      pair_with_first();
      explore(first, Branching::careful, 0);
    }
    return best_value_ != unreachable;
  }

  /// One of the two paths found, 0 or 1.
  [[nodiscard]] FibreSpan path(int side) const { return paths_[best_[side].path]; }
  /// Whether the pair is optimal, or where there is none, whether none exists.
  [[nodiscard]] bool proven() const { return !search_.exhausted(); }
  [[nodiscard]] std::int64_t steps_left() const { return search_.steps_left(); }

 private:
  using From = typename PathSearch<Set>::From;

  /// How to pick among the risks that two paths share.
  enum class Branching {
    quick,    ///< The one nearest an end, where detours are fewest and dearest.
    careful,  ///< Try them all. It costs more for each branch, and makes far fewer on hard cases.
  };

  /// A path and its share of the objective. The default stands for no path.
  struct Choice {
    int path = -1;
    std::int64_t value = unreachable;
  };
  using Choices = std::array<Choice, 2>;

  /// The widest risk that one hop shares with the other path. Whatever avoids it avoids the hop's
  /// narrowest too, and closing both spares a backward search a dead end.
  struct Shared {
    RiskId risk;
    RiskId narrowest;
  };

  struct Branch {
    int parent;
    int side;        ///< The path that this branch restricts further than its parent.
    Shared avoided;  ///< By that path.
    Choices choices;
  };

  struct Conflict {
    Shared shared;
    From nearer_end;
  };

  /// Closing large groups takes time too, so the budget counts it.
  static constexpr int closures_per_step = 64;
  static constexpr std::size_t max_quick_branches = 64;
  static constexpr std::size_t max_bytes = std::size_t{16} << 20;

  /// Searches from the root. \return False if it stopped to leave `reserve` steps, or because
  /// quick branching was making too many branches.
  bool explore(const Choice& first, Branching branching, std::int64_t reserve) {
    branches_.clear();
    branches_.push_back({-1, 0, {}, {first, first}});
    queue_.clear();
    queue_.push({2 * first.value, 0});
    while (!queue_.empty() && queue_.top().key < best_value_) {
      if (aim_ == Aim::any_pair && best_value_ != unreachable) break;
      if (paths_.bytes() + branches_.size() * sizeof(Branch) > max_bytes) search_.give_up();
      if (search_.steps_left() < reserve) return false;
      if (branching == Branching::quick && branches_.size() > max_quick_branches) return false;
      divide(queue_.pop().item, branching);
    }
    return true;
  }

  void divide(int branch, Branching branching) {
    const Choices now = branches_[branch].choices;
    list_conflicts(now, branching);

    Shared chosen = {};
    Choices detours;
    double best_gain = -1;
    for (const Conflict& conflict : conflicts_) {
      // At the root the two sides mirror each other, so one of them is enough.
      const Choices trial = {branch == 0 ? Choice{} : detour(branch, conflict, 0),
                             detour(branch, conflict, 1)};
      const auto gain_of = [&](int side) {
        return static_cast<double>(trial[side].value - now[side].value + 1);
      };
      const bool forced =
          trial[1].value == unreachable || (branch != 0 && trial[0].value == unreachable);
      const double gain = gain_of(0) * gain_of(1);
      if (forced || gain > best_gain) {
        best_gain = gain;
        chosen = conflict.shared;
        detours = trial;
      }
      if (forced) break;
    }

    for (const int side : {0, 1}) {
      const std::int64_t bound = detours[side].value + now[1 - side].value;
      if (bound >= best_value_) continue;
      queue_.push({bound, static_cast<int>(branches_.size())});
      branches_.push_back({branch, side, chosen, now});
      branches_.back().choices[side] = detours[side];
    }
  }

  /// Lists them from the two ends inwards.
  void list_conflicts(const Choices& choices, Branching branching) {
    claimed_.clear();
    risks_.for_each(paths_[choices[0].path], [this](RiskId risk) { claimed_.add(risk); });
    conflicts_.clear();
    const FibreSpan path = paths_[choices[1].path];
    for (std::size_t i = 0; i < path.size(); ++i) {
      const From end = i % 2 == 0 ? From::source : From::target;
      const std::size_t hop = end == From::source ? i / 2 : path.size() - 1 - i / 2;
      const std::span<const RiskId> risks = risks_.of(path[hop], hop + 1 == path.size());
      RiskId widest = -1;
      for (const RiskId risk : risks) widest = claimed_.has(risk) ? risk : widest;
      if (widest < 0) continue;
      conflicts_.push_back({{widest, risks.front()}, end});
      if (branching == Branching::quick) return;
    }
  }

  /// The best path for `side` that also avoids `conflict`. None where that leaves nothing to
  /// search: no such path can beat the best pair, or this one has just completed a better pair.
  Choice detour(int branch, const Conflict& conflict, int side) {
    Closures& closed = search_.closed();
    closed.clear();
    const auto avoid = [&](Shared shared) {
      closed.close_risk(shared.risk);
      if (shared.narrowest != shared.risk) closed.close_risk(shared.narrowest);
    };
    avoid(conflict.shared);
    for (int i = branch; i != 0; i = branches_[i].parent) {
      if (branches_[i].side == side) avoid(branches_[i].avoided);
    }
    const Choices& now = branches_[branch].choices;
    const Choice& partner = now[1 - side];
    Closures& shunned = search_.shunned();
    shunned.keep_disjoint_from(paths_[partner.path]);
    search_.spend((closed.grouped() + shunned.grouped()) / closures_per_step);

    const Choice found =
        choose(paths_.length_m(now[side].path), best_value_ - partner.value, conflict.nearer_end);
    if (found.value == unreachable) return found;
    for (const FibreId fibre : search_.path()) {
      if (shunned.has(fibre)) return found;
    }
    record(found, partner);
    return {};
  }

  /// The best open path, if its value is under `bound`. Length × slots grows with length, so for
  /// either objective that is the shortest.
  Choice choose(Metres at_least_m, std::int64_t bound, From from) {
    const Metres length_m = search_.shortest(at_least_m, longest_under(bound), from);
    if (length_m == unreachable) return {};
    const Widths& widths = search_.widths();
    const int weight = objective_ == Objective::cost ? widths.width(widths.covering(length_m)) : 1;
    return {paths_.add(search_.path(), length_m), length_m * weight};
  }

  /// The greatest length whose value is under `bound`.
  [[nodiscard]] Metres longest_under(std::int64_t bound) const {
    if (objective_ == Objective::length || best_value_ == unreachable || bound <= 0)
      return bound - 1;
    const Widths& widths = search_.widths();
    Metres longest_m = 0;
    for (int rank = 0; rank < widths.size(); ++rank) {
      const Metres length_m = (bound - 1) / widths.width(rank);
      if (length_m <= widths.reach_m(rank)) return std::max(longest_m, length_m);
      longest_m = widths.reach_m(rank);
    }
    return longest_m;
  }

  void record(const Choice& first, const Choice& second) {
    best_ = {first, second};
    best_value_ = first.value + second.value;
  }

  Objective objective_;
  Aim aim_ = Aim::best_pair;
  const Risks& risks_;
  PathSearch<Set> search_;
  Marks claimed_;  ///< The risks of a branch's first path.
  PathList paths_;
  std::vector<Branch> branches_;
  std::vector<Conflict> conflicts_;
  Heap<Queued> queue_;
  Choices best_;
  std::int64_t best_value_ = unreachable;
};

}  // namespace eonlab
