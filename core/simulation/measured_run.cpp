#include "simulation/measured_run.h"

#include <algorithm>
#include <cassert>

namespace eonlab {

MeasuredRun::MeasuredRun(const PointSetup& setup, int number, Decider& decider)
    : decider_(decider),
      simulator_(decider.network(), setup.requests_of(number)),
      columns_(columns_of(setup)),
      tally_(setup),
      requests_(setup.requests),
      warmup_(setup.warmup) {}

bool MeasuredRun::step(double seconds) {
  const double deadline = wall_seconds() + seconds;
  for (bool in_time = true; in_time && served_ < requests_;) {
    const bool warm = served_ >= warmup_;
    const std::int64_t stop = warm ? next_snapshot() : warmup_;
    clock_.begin_stretch();
    in_time = serve_until(stop, deadline);
    clock_.end_stretch();
    if (!warm) {
      clock_ = {};
    } else if (served_ == stop) {
      tally_.snapshot(simulator_);
      clock_.end_batch();
    }
  }
  return served_ == requests_;
}

double MeasuredRun::fraction() const {
  return static_cast<double>(served_) / static_cast<double>(requests_);
}

Outcome MeasuredRun::outcome() {
  assert(served_ == requests_);
  tally_.held = simulator_.slot_time();
  tally_.decision_seconds = clock_.decision_seconds(requests_ - warmup_);
  Outcome outcome;
  for (const Column& column : columns_)
    outcome.push_back(column.metric->value(tally_, column.part));
  return outcome;
}

std::int64_t MeasuredRun::next_snapshot() const {
  constexpr std::int64_t snapshots_per_run = 50;
  const std::int64_t counted = requests_ - warmup_;
  return warmup_ + counted * (tally_.snapshots + 1) / std::min(counted, snapshots_per_run);
}

bool MeasuredRun::serve_until(std::int64_t count, double deadline) {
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

inline void MeasuredRun::record(const Decision& decision) {
  if (served_ == warmup_) simulator_.reset_slot_time();
  if (served_++ < warmup_) return;
  const Request& request = simulator_.arrival().request;
  if (decision.accepted) {
    tally_.count_accepted(request, decision);
  } else {
    tally_.count_blocked(request, decision, decider_.explain(simulator_.occupancy(), request));
  }
}

}  // namespace eonlab
