#include <memory>

#include "base/maths.h"
#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/options.h"

namespace eonlab {
namespace {

/// Some customers need the same window on both paths, and get `mcmf`. The rest get `bb-cost`.
class Mixed final : public Algorithm {
 public:
  Mixed(const Network& network, const Options& options)
      : share_(number_of(options, "share")),
        same_window_(make_algorithm(
            {mcmf_info().id, {{"fit", options.at("fit")}, {"flow", options.at("flow")}}}, network)),
        any_window_(make_algorithm(
            {bb_cost_info().id, {{"fit", options.at("fit")}, {"budget", options.at("budget")}}},
            network)) {}

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    // A request keeps its draw, so a larger share only adds customers to the class.
    const bool same_window = fraction_from(scramble(request.lottery)) < share_;
    (same_window ? same_window_ : any_window_)->decide(state, request, decision);
    decision.request_class = same_window ? 0 : 1;
    return decision.accepted;
  }

  double share_;
  std::unique_ptr<Algorithm> same_window_;
  std::unique_ptr<Algorithm> any_window_;
};

}  // namespace

AlgorithmInfo mixed_info() {
  const OptionInfo share = {
      "share", "The share of requests that need the same window on both paths.", 0.5, {}, 0, 1,
      false};
  return {.id = "mixed",
          .label = "Mixed",
          .summary = "A share of requests needs one window (MCMF); the rest get BB_Cost.",
          .make = [](const Network& network,
                     const Options& options) { return std::make_unique<Mixed>(network, options); },
          .options = {share, fit_option(), flow_option(), budget_option()},
          .classes = {"same_window", "any_window"},
          .honours_layers = true};
}

}  // namespace eonlab
