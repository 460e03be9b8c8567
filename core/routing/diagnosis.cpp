#include "routing/diagnosis.h"

#include <cassert>
#include <limits>

#include "routing/builtin.h"
#include "routing/search/cheapest_flow.h"
#include "routing/search/widths.h"

namespace eonlab {

struct Diagnosis::Parts {
  Parts(const Network& network, Algorithm& algorithm, bool protects)
      : network(network),
        algorithm(algorithm),
        protects(protects),
        idle(network),
        relaxed(idle.spectrum()),
        flow_graph(network),
        flow(network.graph(), flow_graph) {}

  bool accepts(Algorithm& judge, const NetworkState& state, const Request& request) {
    judge.decide(state, request, trial);
    return trial.accepted;
  }

  bool accepts_if(Relaxation::Kind kind, const Occupancy& occupancy, const Request& request) {
    const Widths widths(network, request.gbps);
    const Relaxation relaxation = {kind, widths.all()};
    return accepts(algorithm, NetworkState(occupancy, relaxation, relaxed), request);
  }

  /// For a request that the algorithm blocks even in an idle network.
  Reason blame_the_network(Request request) {
    trial.accepted = false;
    if (!flow.idle_flow(request.source, request.target, protects ? 2 : 1)) {
      return Reason::no_disjoint_route;
    }
    if (!exact) exact = make_yardstick(network, protects);
    if (accepts(*exact, NetworkState(idle), request)) return Reason::missed;
    request.gbps = std::numeric_limits<double>::min();
    const bool narrowest_fits = accepts(*exact, NetworkState(idle), request);
    trial.accepted = false;
    if (!trial.proven) return Reason::unproven;
    return narrowest_fits ? Reason::too_little_spectrum : Reason::out_of_reach;
  }

  const Network& network;
  Algorithm& algorithm;
  bool protects;
  Occupancy idle;
  Spectrum relaxed;
  FlowGraph flow_graph;
  CheapestFlow flow;
  std::unique_ptr<Algorithm> exact;  ///< Accepts whatever an idle network can carry.
  Decision trial;
};

Diagnosis::Diagnosis(const Network& network, Algorithm& algorithm, bool protects)
    : parts_(std::make_unique<Parts>(network, algorithm, protects)) {}

Diagnosis::~Diagnosis() = default;

Reason Diagnosis::explain(const Occupancy& occupancy, const Request& request,
                          const Decision& blocked) {
  Parts& parts = *parts_;
  assert(!blocked.accepted);
  parts.trial.accepted = false;
  if (!blocked.proven) return Reason::unproven;
  // From the least change to the greatest. The first is also by far the most common.
  if (parts.accepts_if(Relaxation::Kind::lined_up, occupancy, request)) {
    return Reason::no_common_window;
  }
  if (parts.accepts_if(Relaxation::Kind::packed, occupancy, request)) return Reason::fragmented;
  if (parts.accepts(parts.algorithm, NetworkState(parts.idle), request)) {
    return Reason::too_little_spectrum;
  }
  return parts.blame_the_network(request);
}

const Connection* Diagnosis::witness() const {
  return parts_->trial.accepted ? &parts_->trial.connection : nullptr;
}

}  // namespace eonlab
