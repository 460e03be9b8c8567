#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "routing/search/path_list.h"
#include "routing/search/ranked_paths.h"
#include "routing/search/slots_search.h"

namespace eonlab {

/// A path of a `PathChooser`, and its share of the objective. The default stands for no path.
struct Choice {
  int path = -1;
  std::int64_t value = unreachable;
};

/// Gives one request's best paths under changing restrictions, and keeps them. It reads a path
/// from `RankedPaths` where it can, and otherwise searches.
///
/// Lists by length depend on earlier requests, and must not change a decision. So they answer only
/// where the search could find nothing else, and are charged the most steps that it could take.
template <class Set>
class PathChooser {
 public:
  using From = typename PathSearch<Set>::From;

  PathChooser(const Network& network, Objective objective)
      : network_(network), objective_(objective), search_(network), lists_(network, objective) {
    if (objective == Objective::slots) {
      slots_search_.emplace(network.graph(), search_);
    } else if (const std::optional<int> steps = search_.most_steps()) {
      const int most_grouped = network.risks().include_groups() ? 4 * max_grouped_links : 0;
      most_steps_ = *steps + most_grouped / closures_per_step;
    }
  }
  PathChooser(const PathChooser&) = delete;
  PathChooser& operator=(const PathChooser&) = delete;

  /// Starts on a request, whose paths may take `budget` steps in all.
  void begin(const Spectrum& spectrum, const Request& request, std::int64_t budget,
             bool with_lists) {
    request_ = request;
    search_.begin(spectrum, request, budget);
    paths_.clear();
    signatures_.clear();
    shunned_ = {};
    overcharged_ = false;
    // Lists by length leave most of the budget to searches, so that a second try is rare.
    lists_until_ =
        slots_search_ ? 0 : budget * 3 / 5 + std::int64_t{most_steps_} * search_.widths().size();
    with_lists_ = with_lists && lists_.usable() && (slots_search_ || most_steps_ > 0);
    if (with_lists_) lists_.begin(spectrum, request, search_.widths());
  }

  /// From now on a search takes, of equally good paths, one that meets `partner` least.
  void shun(const Choice& partner) { shunned_ = partner; }

  /// The best path that fits and runs none of the risks `avoided`, if its value is under `bound`.
  /// \pre It is no better than `before`, if that is a path.
  Choice choose(std::span<const RiskId> avoided, const Choice& before, std::int64_t bound,
                From from) {
    Metres at_least_m = before.path < 0 ? 0 : paths_.length_m(before.path);
    if (!with_lists_ || search_.steps_left() <= lists_until_)
      return search(avoided, at_least_m, bound, from);

    using Outcome = RankedPaths::Outcome;
    if (before.path < 0) at_least_m = search_.distances().to(request_.target)[request_.source];
    const auto [outcome, length_m] = lists_.best(avoided, bound);
    const std::int64_t charge =
        slots_search_ ? 0 : widths_spared(outcome, at_least_m, length_m) * most_steps_;
    search_.spend(slots_search_ ? 1 : charge);
    overcharged_ |= charge > 0;
    if (outcome == Outcome::found) return keep(lists_.path(), length_m);
    if (outcome == Outcome::none) return {};
    const std::int64_t steps = search_.steps_left();
    const Choice found = search(avoided, std::max(at_least_m, length_m), bound, from);
    if (outcome == Outcome::unknown) lists_.missed(steps - search_.steps_left());
    return found;
  }

  [[nodiscard]] FibreSpan operator[](const Choice& choice) const { return paths_[choice.path]; }
  /// The path's risks, folded into one word.
  [[nodiscard]] Word signature(const Choice& choice) const { return signatures_[choice.path]; }
  [[nodiscard]] std::size_t bytes() const { return paths_.bytes(); }

  /// Whether more steps may have been counted than searches alone would have taken.
  [[nodiscard]] bool overcharged() const { return overcharged_; }
  [[nodiscard]] bool exhausted() const { return search_.exhausted(); }
  [[nodiscard]] std::int64_t steps_left() const { return search_.steps_left(); }
  void give_up() { search_.give_up(); }

 private:
  /// Closing large groups takes time too, so the budget counts it.
  static constexpr int closures_per_step = 64;

  /// At least as many as a search from `at_least_m` would have tried, and now need not.
  [[nodiscard]] std::int64_t widths_spared(RankedPaths::Outcome outcome, Metres at_least_m,
                                           Metres length_m) const {
    const Widths& widths = search_.widths();
    const int first = widths.covering(at_least_m);
    const int last = std::max(first, widths.covering(length_m));
    if (outcome == RankedPaths::Outcome::found || outcome == RankedPaths::Outcome::none)
      return last - first + 1;
    return last > first ? widths.size() - first : 0;
  }

  Choice search(std::span<const RiskId> avoided, Metres at_least_m, std::int64_t bound, From from) {
    Closures& closed = search_.closed();
    closed.clear();
    for (const RiskId risk : avoided) closed.close_risk(risk);
    if (shunned_.path >= 0) search_.shunned().keep_disjoint_from(paths_[shunned_.path]);
    search_.spend((closed.grouped() + search_.shunned().grouped()) / closures_per_step);
    if (slots_search_) {
      if (!slots_search_->find(request_, bound, from)) return {};
      return keep(slots_search_->path(), network_.graph().length_m(slots_search_->path()));
    }
    // Length × slots grows with length, so for either objective the shortest path is the best.
    const Metres length_m = search_.shortest(at_least_m, longest_under(bound), from);
    return length_m == unreachable ? Choice{} : keep(search_.path(), length_m);
  }

  /// The greatest length whose value is under `bound`.
  [[nodiscard]] Metres longest_under(std::int64_t bound) const {
    // No value comes near this, so it is a bound only until a pair is found.
    if (objective_ == Objective::length || bound > unreachable / 2 || bound <= 0) return bound - 1;
    const Widths& widths = search_.widths();
    Metres longest_m = 0;
    for (int rank = 0; rank < widths.size(); ++rank) {
      const Metres length_m = (bound - 1) / widths.width(rank);
      if (length_m <= widths.reach_m(rank)) return std::max(longest_m, length_m);
      longest_m = widths.reach_m(rank);
    }
    return longest_m;
  }

  Choice keep(FibreSpan path, Metres length_m) {
    Word signature = 0;
    network_.risks().for_each(path,
                              [&](RiskId risk) { signature |= Word{1} << (risk % word_bits); });
    signatures_.push_back(signature);
    const Widths& widths = search_.widths();
    const int width = widths.width(widths.covering(length_m));
    return {paths_.add(path, length_m), path_value(objective_, std::ssize(path), width, length_m)};
  }

  const Network& network_;
  Objective objective_;
  PathSearch<Set> search_;
  std::optional<SlotsSearch<Set>> slots_search_;
  RankedPaths lists_;
  int most_steps_ = 0;  ///< For one width of a search by length; 0 where there is no such bound.

  Request request_;
  PathList paths_;
  std::vector<Word> signatures_;
  Choice shunned_;
  bool with_lists_ = false;
  bool overcharged_ = false;
  std::int64_t lists_until_ = 0;  ///< Lists are read while more steps than this are left.
};

}  // namespace eonlab
