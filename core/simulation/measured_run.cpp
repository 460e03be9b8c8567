#include "simulation/measured_run.h"

#include <cassert>

#include "routing/script/fault.h"

namespace eonlab {

MeasuredRun::MeasuredRun(const PointSetup& setup, int number, Decider& decider)
    : decider_(decider),
      simulator_(decider.network(), setup.requests_of(number)),
      columns_(columns_of(setup)),
      plan_(plan_snapshots(setup)),
      tally_(setup, decider.network(), static_cast<int>(plan_.size())),
      number_(number),
      load_(setup.load),
      requests_(setup.requests),
      warmup_(setup.warmup),
      untimed_(setup.traffic.untimed()) {
  if (setup.by_place != Places::none) simulator_.time_each_link();
}

bool MeasuredRun::step(double seconds) {
  const double deadline = wall_seconds() + seconds;
  for (bool in_time = true; in_time && !ended();) {
    const bool warm = served_ >= warmup_;
    const bool due = tally_.snapshots < std::ssize(plan_);
    const std::int64_t stop = !warm ? warmup_ : due ? plan_[tally_.snapshots].served : requests_;
    clock_.begin_stretch();
    try {
      in_time = serve_until(stop, deadline);
    } catch (const ScriptFault& fault) {
      throw fault.at(simulator_.arrival().index, number_, load_);
    }
    clock_.end_stretch();
    if (!warm) {
      clock_ = {};
    } else if (served_ == stop) {
      if (due) take(plan_[tally_.snapshots]);
      clock_.end_batch();
    }
  }
  return ended();
}

double MeasuredRun::fraction() const {
  return static_cast<double>(served_) / static_cast<double>(requests_);
}

Outcome MeasuredRun::outcome() {
  assert(ended());
  if (untimed_) {
    // The network stays as the last demand leaves it, so that is its mean over time.
    Simulator later = simulator_;
    later.reset_slot_time();
    later.wait_until(later.arrival().time + 1);
    tally_.close(later);
  } else {
    tally_.close(simulator_);
  }
  tally_.decision_seconds = clock_.decision_seconds(requests_ - warmup_);
  Outcome outcome;
  for (const Column& column : columns_)
    outcome.push_back(column.metric->value(tally_, column.part));
  return outcome;
}

void MeasuredRun::take(const Snapshot& snapshot) {
  if (!snapshot.time) {
    simulator_.upcoming();
    return tally_.snapshot(simulator_);
  }
  // On a copy, so that the run's sums over time are rounded the same with or without it.
  Simulator later = simulator_;
  later.wait_until(*snapshot.time);
  tally_.snapshot(later);
}

// Flattened, since calls are a large share of what a request costs with a quick algorithm.
[[gnu::flatten]] bool MeasuredRun::serve_until(std::int64_t count, double deadline) {
  const auto timed = [this](const NetworkState& state, const Request& request) -> const Decision& {
    clock_.asked();
    const Decision& decision = decider_(state, request);
    clock_.answered();
    return decision;
  };
  while (served_ < count) {
    const bool sampled = (served_ + 1) % DecisionClock::sample_every == 0;
    if (sampled) clock_.arriving();
    record(sampled ? simulator_.serve(timed) : simulator_.serve(decider_));
    if (sampled && clock_.served() >= deadline) return false;
  }
  return true;
}

[[gnu::always_inline]] inline void MeasuredRun::record(const Decision& decision) {
  if (served_ == warmup_) simulator_.reset_slot_time();
  if (served_++ < warmup_) return;
  const Request& request = simulator_.arrival().request;
  if (decision.accepted) {
    tally_.count_accepted(request, decision);
  } else {
    const Reason reason = decider_.explain(simulator_.occupancy(), request);
    tally_.count_blocked(request, decision, reason);
    if (reason == Reason::too_little_spectrum && decider_.blocked_when_empty()) ++tally_.too_wide;
  }
}

}  // namespace eonlab
