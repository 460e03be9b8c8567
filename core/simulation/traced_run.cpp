#include "simulation/traced_run.h"

#include "routing/script/fault.h"
#include "simulation/simulator.h"

namespace eonlab {

void trace_run(const PointSetup& setup, int run, const std::function<void(const Served&)>& report) {
  const Network network(setup.topology, setup.network);
  const AlgorithmInfo& algorithm = info_of(setup.algorithm);
  Decider decider(network, setup.algorithm);
  Simulator simulator(network, setup.requests_of(run));
  try {
    for (std::int64_t served = 0; served < setup.requests; ++served) {
      const Decision& decision = simulator.serve(decider);
      const Arrival& arrival = simulator.arrival();
      std::optional<Reason> reason;
      if (!decision.accepted) reason = decider.explain(simulator.occupancy(), arrival.request);
      report({network, algorithm, arrival, decision, reason});
    }
  } catch (const ScriptFault& fault) {
    throw fault.at(simulator.arrival().index, run, setup.load);
  }
}

}  // namespace eonlab
