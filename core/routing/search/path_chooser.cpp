#include "routing/search/path_chooser.h"

#include <algorithm>

#include "routing/search/path_value.h"

namespace eonlab {
namespace {

/// Closing large groups takes time too, so the budget counts it.
constexpr int closures_per_step = 64;

}  // namespace

PathChooser::PathChooser(const Network& network, Objective objective)
    : network_(network),
      objective_(objective),
      finder_(network, objective),
      lists_(network, objective),
      has_lists_(lists_.usable()) {
  if (objective == Objective::slots) return;
  // Each label of a search brings its node a new start, which bounds its steps at one width,
  // unless it runs out of room for labels first.
  const Graph& graph = network.graph();
  const std::int64_t slots = network.settings().slots;
  const std::size_t label_bytes = sizeof(Word) * (network.words() + 2);
  has_lists_ &= static_cast<std::size_t>(graph.nodes() * slots) < max_label_bytes / label_bytes;
  const int most_grouped = network.risks().include_groups() ? 4 * max_grouped_links : 0;
  width_charge_ =
      network.layers() * (graph.fibres() * slots + 1) + most_grouped / closures_per_step;
}

void PathChooser::begin(Spectra spectra, const Request& request, std::int64_t budget,
                        bool with_lists) {
  spectra_ = spectra;
  request_ = request;
  widths_.set(network_, request.gbps, 0);
  paths_.clear();
  signatures_.clear();
  shunned_ = {};
  search_begun_ = overcharged_ = false;
  steps_left_ = lists_until_ = budget;
  if (!with_lists || !has_lists_) return;
  // Lists by length leave over half of the budget, so that a second try is rare.
  lists_until_ =
      objective_ == Objective::slots ? 0 : budget * 3 / 5 + width_charge_ * widths_.size();
  lists_.begin(spectra, request, widths_);
}

Choice PathChooser::choose(std::span<const RiskId> avoided, const Choice& before,
                           std::int64_t bound, From from) {
  // A dearer path may be shorter, where it lies in a band of less reach.
  const bool by_length = objective_ == Objective::length || network_.bands().size() == 1;
  Metres at_least_m = before.path >= 0 && by_length ? paths_.length_m(before.path) : 0;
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
  if (answer.outcome == Outcome::found) {
    const FibreSpan path = lists_.path();
    const Metres length_m = answer.length_m;
    return keep(path, length_m,
                path_value(objective_, std::ssize(path), widths_.at(length_m), length_m));
  }
  if (answer.outcome == Outcome::none) return {};
  const std::int64_t steps = steps_left_;
  const Choice found = search(avoided, std::max(at_least_m, answer.length_m), bound, from);
  if (answer.outcome == Outcome::unknown) lists_.missed(steps - steps_left_);
  return found;
}

/// At least as many as a search from `at_least_m` would have tried, and now need not.
int PathChooser::widths_spared(const RankedPaths::Answer& answer, Metres at_least_m) const {
  if (spectra_.size() > 1) return widths_.size();  // A full core may have to try them all.
  const int first = widths_.covering(at_least_m);
  const int last = std::max(first, widths_.covering(answer.length_m));
  if (answer.outcome == RankedPaths::Outcome::found || answer.outcome == RankedPaths::Outcome::none)
    return last - first + 1;
  return last > first ? widths_.size() - first : 0;
}

Choice PathChooser::search(std::span<const RiskId> avoided, Metres at_least_m, std::int64_t bound,
                           From from) {
  if (!search_begun_) finder_.begin(spectra_, request_, 0);
  search_begun_ = true;
  Closures& closed = finder_.closed;
  Closures& shunned = finder_.shunned;
  closed.clear();
  for (const RiskId risk : avoided) closed.close_risk(risk);
  if (shunned_.path >= 0) shunned.keep_disjoint_from(paths_[shunned_.path]);
  finder_.steps_left = steps_left_ - (closed.grouped() + shunned.grouped()) / closures_per_step;
  const FibreSpan path = finder_.best(at_least_m, bound, from);
  steps_left_ = finder_.steps_left;
  return path.empty() ? Choice{} : keep(path, finder_.length_m(), finder_.value());
}

Choice PathChooser::keep(FibreSpan path, Metres length_m, std::int64_t value) {
  Word signature = 0;
  network_.risks().for_each(path, [&](RiskId risk) { signature |= Word{1} << (risk % word_bits); });
  signatures_.push_back(signature);
  return {paths_.add(path, length_m), value};
}

}  // namespace eonlab
