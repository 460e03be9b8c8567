#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "network/link_cut.h"
#include "routing/diagnosis.h"
#include "simulation/metrics.h"
#include "simulation/rate_groups.h"
#include "simulation/simulator.h"

namespace eonlab {

/// Counts what happens in a run after its warm-up, in a fixed amount of memory.
class Tally {
 public:
  /// \pre `single` comes from `narrowed`.
  explicit Tally(const Experiment& single);

  void count_accepted(const Request& request, const Decision& decision) {
    count_offered(request, decision, 0);
    const Connection& connection = decision.connection;
    count_path(connection.working, working_);
    if (!connection.backup.fibres.empty()) count_path(connection.backup, backup_);
  }

  void count_blocked(const Request& request, const Decision& decision, Reason reason) {
    count_offered(request, decision, 1);
    ++by_reason_.at(static_cast<std::size_t>(reason));
  }

  /// Takes the measures that are too slow to take at every request.
  void snapshot(const Simulator& simulator);

  [[nodiscard]] Outcome outcome(const Simulator& simulator, double decision_seconds) const;

 private:
  /// Each holds the accepted, then the blocked.
  struct Requests {
    std::array<double, 2> count{};
    std::array<double, 2> gbps{};
  };
  struct Paths {
    double count = 0;
    double metres = 0;
  };

  void count_offered(const Request& request, const Decision& decision, int blocked) {
    ++by_group_[groups_.group(request.gbps)].count[blocked];
    Requests& of_class = by_class_.at(decision.request_class);
    ++of_class.count[blocked];
    of_class.gbps[blocked] += request.gbps;
    unproven_ += static_cast<int>(!decision.proven);
  }

  void count_path(const Lightpath& path, Paths& paths) {
    ++paths.count;
    paths.metres += static_cast<double>(path.length_m);
    ++by_modulation_[path.modulation];
  }

  RateGroups groups_;
  std::size_t classes_;
  std::vector<Requests> by_group_;
  std::vector<Requests> by_class_;  ///< One for all requests where there are no classes.
  std::array<double, reason_names.size()> by_reason_{};
  std::vector<double> by_modulation_;
  Paths working_;
  Paths backup_;
  std::int64_t unproven_ = 0;
  Survival survival_;
  double fragmentation_ = 0;
  int snapshots_ = 0;
};

}  // namespace eonlab
