#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "base/marks.h"
#include "routing/objective.h"
#include "routing/search/path_chooser.h"

namespace eonlab {

/// Where a search stops.
enum class Aim { best_pair, any_pair };

/// Finds an optimal pair of disjoint paths that both have a window, by branch and bound.
///
/// A branch holds two paths, each the best that avoids what the branch forbids it. Together
/// they bound every pair in the branch. Where they run the same risk, one of any disjoint pair must
/// avoid it, so the branch divides in two. Branches are taken best bound first.
class PairSearch {
 public:
  PairSearch(const Network& network, Objective objective)
      : risks_(network.risks()), paths_(network, objective), claimed_(risks_.count()) {}

  /// \return Whether a pair was found within `budget` steps.
  bool find(Spectra spectra, const Request& request, std::int64_t budget,
            Aim aim = Aim::best_pair) {
    aim_ = aim;
    // A try that may have run short of steps only for what the lists were charged does not count.
    for (const bool with_lists : {true, false}) {
      paths_.begin(spectra, request, budget, with_lists);
      search(budget / 2);
      if (!paths_.overcharged() || paths_.steps_left() >= budget / 2) break;
    }
    return best_value_ != unreachable;
  }

  /// One of the two paths found, 0 or 1.
  [[nodiscard]] FibreSpan path(int side) const { return paths_[best_[side]]; }
  /// Whether the pair is optimal, or where there is none, whether none exists.
  [[nodiscard]] bool proven() const { return !paths_.exhausted(); }
  [[nodiscard]] std::int64_t steps_left() const { return paths_.steps_left(); }

 private:
  /// How to pick among the risks that two paths share.
  enum class Branching {
    quick,    ///< The one nearest an end, where detours are fewest and dearest.
    careful,  ///< Try them all. It costs more for each branch, and makes far fewer on hard cases.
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

  static constexpr std::size_t max_quick_branches = 64;
  static constexpr std::size_t max_bytes = std::size_t{16} << 20;

  void search(std::int64_t reserve) {
    best_value_ = unreachable;
    const Choice first = paths_.choose({}, {}, unreachable, From::source);
    if (first.value == unreachable) return;
    if (aim_ == Aim::best_pair && explore(first, Branching::quick, reserve)) return;

    // The best path and its best partner are a pair to fall back on, and a bound to prune by.
    avoided_.clear();
    risks_.for_each(paths_[first], [this](RiskId risk) { avoided_.push_back(risk); });
    const Choice second = paths_.choose(avoided_, first, best_value_ - first.value, From::source);
    if (second.value != unreachable) record(first, second);
    explore(first, Branching::careful, 0);
  }

  /// Searches from the root. \return False if it stopped to leave `reserve` steps, or because
  /// quick branching was making too many branches.
  bool explore(const Choice& first, Branching branching, std::int64_t reserve) {
    branches_.clear();
    branches_.push_back({-1, 0, {}, {first, first}});
    queue_.clear();
    queue_.push({2 * first.value, 0});
    while (!queue_.empty() && queue_.top().key < best_value_) {
      if (aim_ == Aim::any_pair && best_value_ != unreachable) break;
      if (paths_.bytes() + branches_.size() * sizeof(Branch) > max_bytes) paths_.give_up();
      if (paths_.steps_left() < reserve) return false;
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
    const bool by_signature = risks_.count() <= word_bits;
    if (!by_signature) claim(choices[0]);
    const auto is_claimed = [&, signature = paths_.signature(choices[0])](RiskId risk) {
      return by_signature ? ((signature >> risk) & 1) != 0 : claimed_.has(risk);
    };
    conflicts_.clear();
    const FibreSpan path = paths_[choices[1]];
    for (std::size_t i = 0; i < path.size(); ++i) {
      const From end = i % 2 == 0 ? From::source : From::target;
      const std::size_t hop = end == From::source ? i / 2 : path.size() - 1 - i / 2;
      const std::span<const RiskId> risks = risks_.of(path[hop], hop + 1 == path.size());
      RiskId widest = -1;
      for (const RiskId risk : risks) widest = is_claimed(risk) ? risk : widest;
      if (widest < 0) continue;
      conflicts_.push_back({{widest, risks.front()}, end});
      if (branching == Branching::quick) return;
    }
  }

  /// The best path for `side` that also avoids `conflict`. None where that leaves nothing to
  /// search: no such path can beat the best pair, or this one has just completed a better pair.
  Choice detour(int branch, const Conflict& conflict, int side) {
    avoided_.clear();
    const auto avoid = [&](Shared shared) {
      avoided_.push_back(shared.risk);
      if (shared.narrowest != shared.risk) avoided_.push_back(shared.narrowest);
    };
    avoid(conflict.shared);
    for (int i = branch; i != 0; i = branches_[i].parent) {
      if (branches_[i].side == side) avoid(branches_[i].avoided);
    }
    const Choices& now = branches_[branch].choices;
    const Choice& partner = now[1 - side];
    paths_.shun(partner);

    const Choice found =
        paths_.choose(avoided_, now[side], best_value_ - partner.value, conflict.nearer_end);
    if (found.value == unreachable || !disjoint(found, partner)) return found;
    record(found, partner);
    return {};
  }

  bool disjoint(const Choice& a, const Choice& b) {
    if ((paths_.signature(a) & paths_.signature(b)) == 0) return true;
    if (risks_.count() <= word_bits) return false;
    claim(a);
    bool shared = false;
    risks_.for_each(paths_[b], [&](RiskId risk) { shared |= claimed_.has(risk); });
    return !shared;
  }

  void claim(const Choice& choice) {
    claimed_.clear();
    risks_.for_each(paths_[choice], [this](RiskId risk) { claimed_.add(risk); });
  }

  void record(const Choice& first, const Choice& second) {
    best_ = {first, second};
    best_value_ = first.value + second.value;
  }

  Aim aim_ = Aim::best_pair;
  const Risks& risks_;
  PathChooser paths_;
  Marks claimed_;  ///< The risks of one path, where signatures cannot hold them.
  std::vector<RiskId> avoided_;
  std::vector<Branch> branches_;
  std::vector<Conflict> conflicts_;
  Heap<Queued> queue_;
  Choices best_;
  std::int64_t best_value_ = unreachable;
};

}  // namespace eonlab
