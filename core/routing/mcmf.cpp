#include "routing/reference/mcmf.h"

#include <vector>

#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/options.h"
#include "routing/search/same_window_search.h"
#include "routing/sized.h"

namespace eonlab {
namespace {

/// Both paths in one window, with the highest modulation for which some window's flow has a pair.
template <class Search>
class Mcmf final : public Algorithm {
 public:
  Mcmf(const Network& network, const Options& options)
      : network_(network),
        fit_(fit_of(options)),
        budget_(budget_of(options)),
        search_(network, is_chosen(options, "flow", "two") ? FlowSize::two : FlowSize::maximum) {}

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    const Spectrum& spectrum = state.spectrum();
    search_.allow(budget_);
    for (const Tier& tier : network_.tiers()) {
      const int width = network_.slots_needed(request.gbps, tier.modulation);
      if (width > spectrum.slots() || !decision.proven) break;
      int window = search_.find(spectrum, request, width, tier.reach_m);
      decision.proven = !search_.exhausted();
      if (window < 0) continue;

      const FlowPair& pair = search_.pair();
      if (fit_ != Fit::first) {
        both_ = pair.paths[0];
        both_.insert(both_.end(), pair.paths[1].begin(), pair.paths[1].end());
        window = choose_window(spectrum, both_, width, fit_, request.lottery);
      }
      for (const int i : {0, 1}) {
        Lightpath& path = i == 0 ? decision.connection.working : decision.connection.backup;
        path.fibres = pair.paths[i];
        path.length_m = pair.lengths_m[i];
        path.modulation = tier.modulation;
        path.first_slot = window;
        path.slots = width;
      }
      return true;
    }
    return false;
  }

  const Network& network_;
  Fit fit_;
  std::int64_t budget_;
  Search search_;
  std::vector<FibreId> both_;
};

template <class Set>
using TunedMcmf = Mcmf<SameWindowSearch<Set>>;

std::unique_ptr<Algorithm> make_mcmf(const Network& network, const Options& options) {
  if (is_printed(options)) return std::make_unique<Mcmf<PrintedWindowSearch>>(network, options);
  return make_sized<TunedMcmf>(network, options);
}

}  // namespace

AlgorithmInfo mcmf_info() {
  return {.id = "mcmf",
          .label = "MCMF",
          .summary =
              "The paper's heuristic: both paths use the same slots, so the equipment is simple.",
          .make = make_mcmf,
          .options = {flow_option(), fit_option(), quietly(budget_option()), search_option()},
          .microseconds = [](const Options& options) { return is_printed(options) ? 550.0 : 3.5; }};
}

}  // namespace eonlab
