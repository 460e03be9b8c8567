#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/options.h"
#include "routing/search/path_finder.h"

namespace eonlab {
namespace {

/// The shortest path that fits, and then the shortest that fits and is disjoint from it. It never
/// goes back on the first, which may cut off every backup.
class TwoStep final : public Algorithm {
 public:
  TwoStep(const Network& network, const Options& options)
      : network_(network), fit_(fit_of(options)), finder_(network) {}

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    finder_.begin(state.spectra(), request, budget_in(network_));
    const auto light_shortest = [&](Metres at_least_m, Lightpath& path) {
      const FibreSpan fibres = finder_.best(at_least_m);
      decision.proven = !finder_.exhausted();
      return !fibres.empty() &&
             light_path(network_, state.spectra(), request, fibres, finder_.length_m(), fit_, path);
    };
    Lightpath& working = decision.connection.working;
    if (!light_shortest(0, working)) return false;
    finder_.closed.keep_disjoint_from(working.fibres);
    return light_shortest(working.length_m, decision.connection.backup);
  }

  const Network& network_;
  Fit fit_;
  PathFinder finder_;
};

}  // namespace

AlgorithmInfo two_step_info() {
  return {
      .id = "two-step",
      .label = "Two-step",
      .summary = "The shortest path first, then the shortest backup that avoids it.",
      .make = [](const Network& network,
                 const Options& options) { return std::make_unique<TwoStep>(network, options); },
      .options = {fit_option()},
      .microseconds = [](const Options&) { return 1.5; },
      .honours_risks = true,
      .honours_layers = true};
}

}  // namespace eonlab
