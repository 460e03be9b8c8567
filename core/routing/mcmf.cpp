#include "routing/reference/mcmf.h"

#include <algorithm>
#include <vector>

#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/options.h"
#include "routing/search/same_window_search.h"
#include "routing/sized.h"

namespace eonlab {
namespace {

/// A modulation, and a layer in which it is the best for some lengths.
struct Attempt {
  int level;
  int layer;
  Tier tier;
};

/// From the highest level down, and then by layer.
[[gnu::cold]] std::vector<Attempt> attempts_in(const Network& network) {
  std::vector<Attempt> attempts;
  for (int layer = 0; layer < network.layers(); ++layer) {
    for (const Tier& tier : network.tiers(network.band_of(layer))) {
      const int level = network.settings().modulations[tier.modulation].level;
      const auto is_lower = [&](const Attempt& other) { return other.level < level; };
      attempts.insert(std::find_if(attempts.begin(), attempts.end(), is_lower),
                      {level, layer, tier});
    }
  }
  return attempts;
}

/// Both paths in one window, with the highest modulation for which some window's flow has a pair.
class Mcmf : public Algorithm {
 protected:
  Mcmf(const Network& network, const Options& options)
      : network_(network),
        fit_(fit_of(options)),
        budget_(budget_in(network, number_of(options, "budget"))),
        attempts_(attempts_in(network)) {}

  struct Found {
    int window;  ///< -1 where there is none.
    const FlowPair* pair;
    bool exhausted;
  };

 private:
  virtual void allow(std::int64_t steps) = 0;
  /// As `SameWindowSearch::find`.
  virtual Found find(const Spectrum& spectrum, const Request& request, int width, Metres reach_m,
                     Metres under_m) = 0;

  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    const Spectra spectra = state.spectra();
    Connection& connection = decision.connection;
    allow(budget_);
    int level = 0;  // Of the best pair so far.
    Metres best_m = unreachable;
    for (const Attempt& attempt : attempts_) {
      if (attempt.level < level || !decision.proven) break;
      const Spectrum& spectrum = spectra[attempt.layer];
      const int width = network_.slots_needed(request.gbps, attempt.tier.modulation);
      if (width > spectrum.slots()) continue;
      auto [window, pair, exhausted] = find(spectrum, request, width, attempt.tier.reach_m, best_m);
      decision.proven = !exhausted;
      if (window < 0) continue;

      level = attempt.level;
      best_m = pair->total_m();
      if (fit_ != Fit::first) {
        both_ = pair->paths[0];
        both_.insert(both_.end(), pair->paths[1].begin(), pair->paths[1].end());
        window = choose_window(spectrum, both_, width, fit_, request.lottery);
      }
      for (const int i : {0, 1}) {
        Lightpath& path = i == 0 ? connection.working : connection.backup;
        copy_fibres(pair->paths[i], path.fibres);
        path.length_m = pair->lengths_m[i];
        path.modulation = attempt.tier.modulation;
        path.first_slot = window;
        path.slots = width;
        path.layer = attempt.layer;
      }
    }
    return best_m != unreachable;
  }

  const Network& network_;
  Fit fit_;
  std::int64_t budget_;
  std::vector<Attempt> attempts_;
  std::vector<FibreId> both_;
};

template <class Search>
class McmfBy final : public Mcmf {
 public:
  McmfBy(const Network& network, const Options& options)
      : Mcmf(network, options),
        search_(network, is_chosen(options, "flow", "two") ? FlowSize::two : FlowSize::maximum) {}

 private:
  void allow(std::int64_t steps) override { search_.allow(steps); }

  Found find(const Spectrum& spectrum, const Request& request, int width, Metres reach_m,
             Metres under_m) override {
    const int window = search_.find(spectrum, request, width, reach_m, under_m);
    return {window, &search_.pair(), search_.exhausted()};
  }

  Search search_;
};

template <class Set>
using TunedMcmf = McmfBy<SameWindowSearch<Set>>;

std::unique_ptr<Algorithm> make_mcmf(const Network& network, const Options& options) {
  if (is_printed(options)) return std::make_unique<McmfBy<PrintedWindowSearch>>(network, options);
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
          .microseconds = [](const Options& options) { return is_printed(options) ? 550.0 : 3.5; },
          .honours_layers = true};
}

}  // namespace eonlab
