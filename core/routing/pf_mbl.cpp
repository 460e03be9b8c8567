#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "network/backup_room.h"
#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/options.h"
#include "routing/search/k_shortest.h"
#include "routing/search/pair_cache.h"

namespace eonlab {
namespace {

/// Primary First-Fit Modified Backup Last-Fit (after Tarhan and Cavdar, 2013). Working paths
/// gather at the bottom of the spectrum and backups at the top, where they can overlap.
class PfMbl final : public Algorithm {
 public:
  PfMbl(const Network& network, const Options& options)
      : network_(network),
        k_(static_cast<int>(number_of(options, "k"))),
        sharing_(sharing_of(options)),
        shortest_(network, PathOrder::length),
        candidates_(network.graph().nodes()),
        room_(network) {}

 private:
  struct Candidates {
    PathList working;
    std::vector<std::optional<PathList>> backups;  ///< For each working path, once it is tried.
  };

  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    std::optional<Candidates>& paths = candidates_.at(request.source, request.target);
    if (!paths) {
      paths = Candidates{shortest_.find(request.source, request.target, k_), {}};
      paths->backups.resize(paths->working.size());
      candidates_.grew(paths->working.bytes() + paths->backups.size() * sizeof(paths->backups[0]));
    }
    Connection& connection = decision.connection;
    connection.sharing = sharing_;
    for (int i = 0; i < paths->working.size(); ++i) {
      const FibreSpan working = paths->working[i];
      if (!light_path(network_, state.spectrum_on(working), request, working,
                      paths->working.length_m(i), Fit::first, connection.working)) {
        continue;
      }
      std::optional<PathList>& backups = paths->backups[i];
      if (!backups) {
        backups = shortest_.find(request.source, request.target, k_, working);
        candidates_.grew(backups->bytes());
      }
      room_.reset(state, working, sharing_);
      if (choose_backup(request, *backups, connection.backup)) return true;
    }
    return false;
  }

  /// The least penalty wins, and then the shorter path.
  bool choose_backup(const Request& request, const PathList& backups, Lightpath& best) {
    bool found = false;
    for (int i = 0; i < backups.size(); ++i) {
      // Later paths are no narrower, so none beats a backup at the very top.
      if (found && penalty(best) == 2 * best.slots) break;
      if (!light_path(network_, room_.on(backups[i]), request, backups[i], backups.length_m(i),
                      Fit::last, trial_)) {
        continue;
      }
      if (!found || penalty(trial_) < penalty(best)) std::swap(best, trial_);
      found = true;
    }
    return found;
  }

  [[nodiscard]] int penalty(const Lightpath& backup) const {
    return network_.settings().slots - backup.first_slot + backup.slots;
  }

  const Network& network_;
  int k_;
  Sharing sharing_;
  KShortest shortest_;
  PairCache<std::optional<Candidates>> candidates_;
  BackupRoom room_;
  Lightpath trial_;
};

}  // namespace

AlgorithmInfo pf_mbl_info() {
  return {
      .id = "pf-mbl",
      .label = "PF-MBL",
      .summary = "Shared protection: working paths fill from below, backups overlap at the top.",
      .make = [](const Network& network,
                 const Options& options) { return std::make_unique<PfMbl>(network, options); },
      .options = {k_option(), sharing_option()},
      .microseconds = [](const Options& options) { return 5 * effort_of_k(options); },
      .honours_risks = true};
}

}  // namespace eonlab
