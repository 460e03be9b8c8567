#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/options.h"
#include "routing/search/path_search.h"
#include "routing/sized.h"

namespace eonlab {
namespace {

/// The shortest path that fits, and then the shortest that fits and is disjoint from it. It never
/// goes back on the first, which may cut off every backup.
template <class Set>
class TwoStep final : public Algorithm {
 public:
  TwoStep(const Network& network, const Options& options)
      : network_(network), fit_(fit_of(options)), search_(network) {}

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    search_.begin(state.spectrum(), request, static_cast<std::int64_t>(default_budget));
    const auto light_shortest = [&](Metres at_least_m, Lightpath& path) {
      const Metres length_m = search_.shortest(at_least_m);
      decision.proven = !search_.exhausted();
      return length_m != unreachable &&
             light_path(network_, state.spectrum(), request, search_.path(), length_m, fit_, path);
    };
    Lightpath& working = decision.connection.working;
    if (!light_shortest(0, working)) return false;
    search_.closed().keep_disjoint_from(working.fibres);
    return light_shortest(working.length_m, decision.connection.backup);
  }

  const Network& network_;
  Fit fit_;
  PathSearch<Set> search_;
};

}  // namespace

AlgorithmInfo two_step_info() {
  return {.id = "two-step",
          .label = "Two-step",
          .summary = "The shortest path first, then the shortest backup that avoids it.",
          .make = make_sized<TwoStep, Options>,
          .options = {fit_option()},
          .microseconds = [](const Options&) { return 1.5; },
          .honours_risks = true};
}

}  // namespace eonlab
