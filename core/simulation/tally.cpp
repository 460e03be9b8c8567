#include "simulation/tally.h"

#include <algorithm>

#include "simulation/statistics.h"

namespace eonlab {
namespace {

double blocked_share(const std::array<double, 2>& accepted_and_blocked) {
  return ratio(accepted_and_blocked[1], accepted_and_blocked[0] + accepted_and_blocked[1]);
}

/// A full fibre counts as not fragmented.
double mean_fragmentation(const Spectrum& spectrum) {
  double total = 0;
  for (FibreId fibre = 0; fibre < spectrum.fibres(); ++fibre) {
    const int free = spectrum.free_count(fibre);
    if (free > 0) total += static_cast<double>(free - spectrum.longest_run(fibre)) / free;
  }
  return total / spectrum.fibres();
}

}  // namespace

Tally::Tally(const Experiment& single)
    : groups_(single.traffic),
      classes_(algorithm_info(single.algorithms.front().id).classes.size()),
      by_group_(groups_.names().size()),
      by_class_(std::max<std::size_t>(classes_, 1)),
      by_modulation_(single.network.modulations.size()) {}

void Tally::snapshot(const Simulator& simulator) {
  const Survival survival = cut_each_link(simulator.occupancy(), simulator.live());
  survival_.hit += survival.hit;
  survival_.switched += survival.switched;
  fragmentation_ += mean_fragmentation(simulator.occupancy().spectrum());
  ++snapshots_;
}

Outcome Tally::outcome(const Simulator& simulator, double decision_seconds) const {
  Requests all;
  for (const Requests& of_class : by_class_) {
    for (const int blocked : {0, 1}) {
      all.count.at(blocked) += of_class.count.at(blocked);
      all.gbps.at(blocked) += of_class.gbps.at(blocked);
    }
  }
  const double offered = all.count[0] + all.count[1];
  const Spectrum& spectrum = simulator.occupancy().spectrum();
  const double all_slots = static_cast<double>(spectrum.fibres()) * spectrum.slots();
  const SlotTime& held = simulator.slot_time();

  Outcome outcome(metrics.size());
  const auto set = [&](std::string_view key, double value) { outcome[metric_column(key)] = value; };
  set("rejected", all.count[1]);
  set("blocking", blocked_share(all.count));
  set("bandwidth_blocking", blocked_share(all.gbps));
  set("utilization", ratio(held.taken, held.time * all_slots));
  set("decision_us", ratio(decision_seconds * 1e6, offered));
  set("unproven", static_cast<double>(unproven_));
  set("survival",
      ratio(static_cast<double>(survival_.switched), static_cast<double>(survival_.hit)));
  set("fragmentation", ratio(fragmentation_, snapshots_));
  set("working_km", ratio(working_.metres / 1000, working_.count));
  set("backup_km", ratio(backup_.metres / 1000, backup_.count));
  set("backup_ratio", ratio(held.taken - held.working, held.working));

  // In the order of `breakdowns`.
  for (const double count : by_reason_) outcome.push_back(ratio(count, offered));
  for (const Requests& group : by_group_) outcome.push_back(blocked_share(group.count));
  for (std::size_t i = 0; i < classes_; ++i) outcome.push_back(blocked_share(by_class_[i].count));
  for (std::size_t i = 0; i < classes_; ++i) outcome.push_back(blocked_share(by_class_[i].gbps));
  for (const double count : by_modulation_) {
    outcome.push_back(ratio(count, working_.count + backup_.count));
  }
  return outcome;
}

}  // namespace eonlab
