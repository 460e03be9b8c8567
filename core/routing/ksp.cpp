#include <memory>
#include <optional>

#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/options.h"
#include "routing/search/k_shortest.h"
#include "routing/search/pair_cache.h"

namespace eonlab {
namespace {

/// No protection: the first of the k shortest paths that has a window.
class Ksp final : public Algorithm {
 public:
  Ksp(const Network& network, const Options& options)
      : network_(network),
        k_(static_cast<int>(number_of(options, "k"))),
        fit_(fit_of(options)),
        shortest_(network,
                  is_chosen(options, "order", "hops") ? PathOrder::hops : PathOrder::length),
        paths_(network.graph().nodes()) {}

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    std::optional<PathList>& paths = paths_.at(request.source, request.target);
    if (!paths) {
      paths = shortest_.find(request.source, request.target, k_);
      paths_.grew(paths->bytes());
    }
    for (int i = 0; i < paths->size(); ++i) {
      const FibreSpan path = (*paths)[i];
      if (light_path(network_, state.spectra_on(path), request, path, paths->length_m(i), fit_,
                     decision.connection.working)) {
        return true;
      }
    }
    return false;
  }

  const Network& network_;
  int k_;
  Fit fit_;
  KShortest shortest_;
  PairCache<std::optional<PathList>> paths_;
};

}  // namespace

AlgorithmInfo ksp_info() {
  return {.id = "ksp",
          .label = "KSP",
          .summary = "No protection: the first of the k shortest paths that fits.",
          .make = [](const Network& network,
                     const Options& options) { return std::make_unique<Ksp>(network, options); },
          .options = {k_option(),
                      {"order", "What makes a path short.", "length", {"length", "hops"}},
                      fit_option()},
          .protects = false,
          .microseconds = [](const Options& options) { return 0.5 * effort_of_k(options); },
          .honours_layers = true};
}

}  // namespace eonlab
