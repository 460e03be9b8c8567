#include "routing/search/path_chooser.h"

#include <algorithm>
#include <optional>

#include "routing/search/slots_search.h"

namespace eonlab {

/// The part that is compiled for each size of spectrum. Each search takes its steps from `steps`,
/// and gives an empty path where it finds none.
class PathChooser::Search {
 public:
  virtual ~Search() = default;
  [[nodiscard]] virtual std::optional<int> most_steps() const = 0;
  virtual void begin(const Spectrum& spectrum, const Request& request) = 0;
  virtual Closures& closed() = 0;
  virtual Closures& shunned() = 0;
  virtual FibreSpan shortest(Metres at_least_m, Metres at_most_m, From from,
                             std::int64_t& steps) = 0;
  virtual FibreSpan fewest_slots(const Request& request, std::int64_t bound, From from,
                                 std::int64_t& steps) = 0;
};

namespace {

/// Closing large groups takes time too, so the budget counts it.
constexpr int closures_per_step = 64;

template <class Set>
class SizedSearch final : public PathChooser::Search {
 public:
  SizedSearch(const Network& network, Objective objective) : by_length_(network) {
    if (objective == Objective::slots) by_slots_.emplace(network.graph(), by_length_);
  }

  [[nodiscard]] std::optional<int> most_steps() const override { return by_length_.most_steps(); }
  void begin(const Spectrum& spectrum, const Request& request) override {
    by_length_.begin(spectrum, request, 0);
  }
  Closures& closed() override { return by_length_.closed(); }
  Closures& shunned() override { return by_length_.shunned(); }

  FibreSpan shortest(Metres at_least_m, Metres at_most_m, PathChooser::From from,
                     std::int64_t& steps) override {
    by_length_.allow(steps);
    const bool found = by_length_.shortest(at_least_m, at_most_m, end_of(from)) != unreachable;
    steps = by_length_.steps_left();
    return found ? by_length_.path() : FibreSpan();
  }

  FibreSpan fewest_slots(const Request& request, std::int64_t bound, PathChooser::From from,
                         std::int64_t& steps) override {
    by_length_.allow(steps);
    if (!by_slots_) return {};
    const bool found = by_slots_->find(request, bound, end_of(from));
    steps = by_length_.steps_left();
    return found ? by_slots_->path() : FibreSpan();
  }

 private:
  using End = typename PathSearch<Set>::From;

  static End end_of(PathChooser::From from) {
    return from == PathChooser::From::source ? End::source : End::target;
  }

  PathSearch<Set> by_length_;
  std::optional<SlotsSearch<Set>> by_slots_;
};

}  // namespace

PathChooser::PathChooser(const Network& network, Objective objective)
    : network_(network),
      objective_(objective),
      search_(with_bits(words_for(network.settings().slots),
                        [&]<class Set>() -> std::unique_ptr<Search> {
                          return std::make_unique<SizedSearch<Set>>(network, objective);
                        })),
      lists_(network, objective),
      has_lists_(lists_.usable()) {
  if (objective == Objective::slots) return;
  const std::optional<int> most_steps = search_->most_steps();
  const int most_grouped = network.risks().include_groups() ? 4 * max_grouped_links : 0;
  has_lists_ &= most_steps.has_value();
  width_charge_ = most_steps.value_or(0) + most_grouped / closures_per_step;
}

PathChooser::~PathChooser() = default;

void PathChooser::begin(const Spectrum& spectrum, const Request& request, std::int64_t budget,
                        bool with_lists) {
  spectrum_ = &spectrum;
  request_ = request;
  widths_ = Widths(network_, request.gbps);
  paths_.clear();
  signatures_.clear();
  shunned_ = {};
  search_begun_ = overcharged_ = false;
  steps_left_ = lists_until_ = budget;
  if (!with_lists || !has_lists_) return;
  // Lists by length leave over half of the budget, so that a second try is rare.
  lists_until_ =
      objective_ == Objective::slots ? 0 : budget * 3 / 5 + width_charge_ * widths_.size();
  lists_.begin(spectrum, request, widths_);
}

Choice PathChooser::choose(std::span<const RiskId> avoided, const Choice& before,
                           std::int64_t bound, From from) {
  Metres at_least_m = before.path < 0 ? 0 : paths_.length_m(before.path);
  if (steps_left_ <= lists_until_) return search(avoided, at_least_m, bound, from);

  using Outcome = RankedPaths::Outcome;
  const RankedPaths::Answer answer = lists_.best(avoided, bound);
  if (objective_ == Objective::slots) {
    --steps_left_;
  } else {
    if (before.path < 0) at_least_m = lists_.least_m(request_);
    const int spared = widths_spared(answer, at_least_m);
    steps_left_ -= spared * width_charge_;
    overcharged_ |= spared > 0;
  }
  if (answer.outcome == Outcome::found) return keep(lists_.path(), answer.length_m);
  if (answer.outcome == Outcome::none) return {};
  const std::int64_t steps = steps_left_;
  const Choice found = search(avoided, std::max(at_least_m, answer.length_m), bound, from);
  if (answer.outcome == Outcome::unknown) lists_.missed(steps - steps_left_);
  return found;
}

/// At least as many as a search from `at_least_m` would have tried, and now need not.
int PathChooser::widths_spared(const RankedPaths::Answer& answer, Metres at_least_m) const {
  const int first = widths_.covering(at_least_m);
  const int last = std::max(first, widths_.covering(answer.length_m));
  if (answer.outcome == RankedPaths::Outcome::found || answer.outcome == RankedPaths::Outcome::none)
    return last - first + 1;
  return last > first ? widths_.size() - first : 0;
}

Choice PathChooser::search(std::span<const RiskId> avoided, Metres at_least_m, std::int64_t bound,
                           From from) {
  if (!search_begun_) search_->begin(*spectrum_, request_);
  search_begun_ = true;
  Closures& closed = search_->closed();
  Closures& shunned = search_->shunned();
  closed.clear();
  for (const RiskId risk : avoided) closed.close_risk(risk);
  if (shunned_.path >= 0) shunned.keep_disjoint_from(paths_[shunned_.path]);
  steps_left_ -= (closed.grouped() + shunned.grouped()) / closures_per_step;
  // Length × slots grows with length, so the shortest path is also the cheapest.
  const FibreSpan path =
      objective_ == Objective::slots
          ? search_->fewest_slots(request_, bound, from, steps_left_)
          : search_->shortest(at_least_m, longest_under(bound), from, steps_left_);
  return path.empty() ? Choice{} : keep(path, network_.graph().length_m(path));
}

/// The greatest length whose value is under `bound`.
Metres PathChooser::longest_under(std::int64_t bound) const {
  // No value comes near `unreachable`, so a bound does only until a pair is found.
  if (objective_ == Objective::length || bound > unreachable / 2 || bound <= 0) return bound - 1;
  Metres longest_m = 0;
  for (int rank = 0; rank < widths_.size(); ++rank) {
    const Metres length_m = (bound - 1) / widths_.width(rank);
    if (length_m <= widths_.reach_m(rank)) return std::max(longest_m, length_m);
    longest_m = widths_.reach_m(rank);
  }
  return longest_m;
}

Choice PathChooser::keep(FibreSpan path, Metres length_m) {
  Word signature = 0;
  network_.risks().for_each(path, [&](RiskId risk) { signature |= Word{1} << (risk % word_bits); });
  signatures_.push_back(signature);
  const int width = widths_.width(widths_.covering(length_m));
  return {paths_.add(path, length_m), path_value(objective_, std::ssize(path), width, length_m)};
}

}  // namespace eonlab
