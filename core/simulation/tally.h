#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "routing/decider.h"
#include "simulation/experiment.h"
#include "simulation/failure_tally.h"
#include "simulation/places.h"
#include "simulation/rate_groups.h"
#include "simulation/simulator.h"

namespace eonlab {

/// What happens in a run after its warm-up, counted in a fixed amount of memory.
struct Tally {
  /// Of requests, or of their Gb/s.
  struct Amount {
    double accepted = 0;
    double blocked = 0;
  };
  struct Requests {
    Amount count;
    Amount gbps;
  };
  struct Paths {
    double count = 0;
    double metres = 0;
  };

  /// `network` must outlive this.
  Tally(const PointSetup& setup, const Network& network, int planned_snapshots);

  void count_accepted(const Request& request, const Decision& decision) {
    count_offered(request, decision, &Amount::accepted);
    const Connection& connection = decision.connection;
    count_path(connection.working, working);
    if (!connection.backup.fibres.empty()) count_path(connection.backup, backup);
  }

  void count_blocked(const Request& request, const Decision& decision, Reason reason) {
    count_offered(request, decision, &Amount::blocked);
    ++by_reason.at(static_cast<std::size_t>(reason));
  }

  /// Takes the measures that are too slow to take at every request.
  void snapshot(const Simulator& simulator);

  /// Takes the sums over time, when the run ends.
  void close(const Simulator& simulator);

  /// Of all classes together.
  [[nodiscard]] Requests all() const;
  [[nodiscard]] double offered() const { return all().count.accepted + all().count.blocked; }
  [[nodiscard]] double paths() const { return working.count + backup.count; }

  RateGroups rates;
  std::vector<Amount> by_rate;
  std::vector<Requests> by_class;  ///< One for all requests where there are no classes.
  std::array<double, reason_names.size()> by_reason{};
  std::vector<double> by_modulation;
  std::array<double, max_bands> by_band{};
  double gsnr_db = 0;  ///< Summed over the paths.
  std::vector<NodePair> pairs;
  std::vector<Amount> by_pair;  ///< One for each of `pairs`.
  Paths working;
  Paths backup;
  double unproven = 0;
  double too_wide = 0;  ///< Blocked for too little spectrum, even by an empty network.
  int snapshots = 0;
  FailureTally failures;
  double fragmentation = 0;  ///< Summed over the snapshots.
  double all_slots;
  SlotTime held;                     ///< Set when the run ends.
  std::vector<double> held_by_link;  ///< The same, of the slots taken.
  double decision_seconds = 0;       ///< The same.

 private:
  void count_offered(const Request& request, const Decision& decision, double Amount::*side) {
    ++(by_rate[rates.group(request.gbps)].*side);
    Requests& of_class = by_class.at(decision.request_class);
    ++(of_class.count.*side);
    of_class.gbps.*side += request.gbps;
    if (!decision.proven) ++unproven;
    if (!pairs.empty()) ++(of_pair(request).*side);
  }

  Amount& of_pair(const Request& request);

  void count_path(const Lightpath& path, Paths& paths) {
    ++paths.count;
    paths.metres += static_cast<double>(plain_ ? path.length_m : count_light(path));
    ++by_modulation[path.modulation];
  }

  /// Counts the path's band and noise, and gives its true length.
  Metres count_light(const Lightpath& path);

  const Network* network_;
  bool plain_;  ///< Whether it has neither bands nor noise.
};

}  // namespace eonlab
