#include "routing/decider.h"

#include <cassert>
#include <limits>

#include "routing/builtin.h"
#include "routing/options.h"
#include "routing/script/fault.h"
#include "routing/script/script.h"
#include "routing/search/widths.h"

namespace eonlab {

Decider::Decider(const Network& network, const AlgorithmSpec& spec)
    : network_(network),
      algorithm_(make_algorithm(spec, network)),
      takes_least_widths_(!info_of(spec).registered && network.bands().size() == 1),
      idle_(network),
      relaxed_(network.idle_spectra()),
      flow_graph_(network),
      flow_(network.graph(), flow_graph_) {
  if (!spec.script || spec.script->protection != Protection::any)
    protects_ = info_of(spec).protects;
}

bool Decider::protects() {
  if (!protects_) protects_ = seems_to_protect(*algorithm_, idle_);
  return *protects_;
}

Reason Decider::explain(const Occupancy& occupancy, const Request& request) {
  assert(!decision_.accepted);
  trial_.accepted = false;
  blocked_when_empty_ = false;
  if (!decision_.proven) return Reason::unproven;
  const Widths widths(network_, request.gbps);
  const std::span<const int> taken = takes_least_widths_ ? widths.all() : std::span<const int>();
  const auto accepts_if = [&](Relaxation::Kind kind) {
    return accepts(*algorithm_,
                   NetworkState(occupancy, {kind, taken, network_.settings().cores}, relaxed_),
                   request);
  };
  // From the least change to the greatest. The first is also by far the most common.
  if (accepts_if(Relaxation::Kind::lined_up)) return Reason::no_common_window;
  if (trial_.proven && accepts_if(Relaxation::Kind::packed)) return Reason::fragmented;
  if (trial_.proven && accepts(*algorithm_, NetworkState(idle_), request))
    return Reason::too_little_spectrum;
  if (!trial_.proven) return Reason::unproven;
  blocked_when_empty_ = true;
  return blame_the_network(request);
}

bool Decider::accepts(Algorithm& judge, const NetworkState& state, const Request& request) {
  try {
    judge.decide(state, request, trial_);
  } catch (const ScriptFault& fault) {
    throw fault.and_also(
        "It had blocked the request, and was asked again with more room, to find out why.");
  }
  return trial_.accepted;
}

Reason Decider::blame_the_network(Request request) {
  if (!flow_.idle_flow(request.source, request.target, protects() ? 2 : 1))
    return Reason::no_disjoint_route;
  if (protects() && network_.risks().include_groups()) {
    if (!pair_finder_) pair_finder_ = std::make_unique<PairFinder>(network_.topology());
    auto steps = static_cast<std::int64_t>(default_budget);
    const std::optional<bool> exists = pair_finder_->exists(request.source, request.target, steps);
    if (!exists) return Reason::unproven;
    if (!*exists) return Reason::no_disjoint_route;
  }
  if (!yardstick_) yardstick_ = make_yardstick(network_, protects());
  if (accepts(*yardstick_, NetworkState(idle_), request)) return Reason::missed;
  if (!trial_.proven) return Reason::unproven;
  request.gbps = std::numeric_limits<double>::min();
  const bool narrowest_fits = accepts(*yardstick_, NetworkState(idle_), request);
  trial_.accepted = false;
  if (!trial_.proven) return Reason::unproven;
  return narrowest_fits ? Reason::too_little_spectrum : Reason::out_of_reach;
}

}  // namespace eonlab
