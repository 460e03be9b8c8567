#include "routing/reference/branch_and_bound.h"

#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/options.h"
#include "routing/search/pair_search.h"

namespace eonlab {
namespace {

/// An optimal disjoint pair, each path with its own modulation and window.
class BranchAndBound final : public Algorithm {
 public:
  BranchAndBound(const Network& network, const Options& options, Objective objective)
      : network_(network),
        objective_(objective),
        fit_(fit_of(options)),
        budget_(budget_in(network, number_of(options, "budget"))),
        search_(network, objective) {}

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    const bool found = search_.find(state.spectra(), request, budget_);
    decision.proven = search_.proven();
    if (found) {
      light_pair(network_, state.spectra(), request, search_.path(0), search_.path(1), objective_,
                 fit_, decision.connection);
    }
    return found;
  }

  const Network& network_;
  Objective objective_;
  Fit fit_;
  std::int64_t budget_;
  PairSearch search_;
};

AlgorithmInfo exact_info(const char* id, const char* label, const char* summary,
                         Objective objective) {
  const auto make = [objective](const Network& network, const Options& options) {
    return is_printed(options) ? make_reference_branch_and_bound(
                                     network, objective, fit_of(options), budget_of(options))
                               : std::make_unique<BranchAndBound>(network, options, objective);
  };
  AlgorithmInfo info = {id, label, summary, make, {fit_option(), budget_option(), search_option()}};
  info.microseconds = [](const Options&) { return 2.5; };
  info.microseconds_on = [](const Options& options, int links) {
    return is_printed(options) ? std::optional(printed_microseconds(links, budget_of(options)))
                               : std::nullopt;
  };
  info.objective = objective;
  info.honours_risks = info.honours_layers = true;
  return info;
}

}  // namespace

AlgorithmInfo bb_cost_info() {
  return exact_info("bb-cost", "BB_Cost", "Exact: the disjoint pair of least length × slots.",
                    Objective::cost);
}

AlgorithmInfo bb_length_info() {
  return exact_info("bb-length", "BB_Length", "Exact: the disjoint pair of least total length.",
                    Objective::length);
}

AlgorithmInfo bb_slots_info() {
  return {.id = "bb-slots",
          .label = "BB_Slots",
          .summary = "Exact: the disjoint pair of fewest slots × hops, and of those the shortest.",
          .make =
              [](const Network& network, const Options& options) {
                return std::make_unique<BranchAndBound>(network, options, Objective::slots);
              },
          .options = {fit_option(), budget_option()},
          .microseconds = [](const Options&) { return 3.0; },
          .objective = Objective::slots,
          .honours_risks = true,
          .honours_layers = true};
}

}  // namespace eonlab
