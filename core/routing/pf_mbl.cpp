#include <cstdint>
#include <memory>
#include <span>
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
/// gather at the bottom of the spectrum and backups at the top, where they can overlap. The
/// first layer counts as the bottom, and the last as the top.
class PfMbl final : public Algorithm {
 public:
  PfMbl(const Network& network, const Options& options)
      : network_(network),
        k_(static_cast<int>(number_of(options, "k"))),
        sharing_(sharing_of(options)),
        shortest_(network, PathOrder::length),
        candidates_(network.graph().nodes(), cache_megabytes),
        room_(network) {}

 private:
  static constexpr std::size_t cache_megabytes = 20;

  /// One pair's paths. Working paths have most of their backups in common, so each is kept once.
  struct Candidates {
    int working = -1;  ///< How many of the first paths are working paths, once that is known.
    PathList paths;
    /// For each working path, where its list starts further on, or 0 until it is tried. A list is
    /// a count, and then as many indices of paths.
    std::vector<std::uint16_t> backups;

    [[nodiscard]] std::size_t bytes() const {
      return paths.bytes() + sizeof(std::uint16_t) * backups.capacity();
    }
  };

  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    Candidates& pair = candidates_.at(request.source, request.target);
    if (pair.working < 0) {
      pair.paths = shortest_.find(request.source, request.target, k_);
      pair.working = pair.paths.size();
      pair.backups.resize(pair.working);
      candidates_.grew(pair.bytes());
    }
    Connection& connection = decision.connection;
    connection.sharing = sharing_;
    for (int i = 0; i < pair.working; ++i) {
      if (!light_path(network_, state.spectra_on(pair.paths[i]), request, pair.paths[i],
                      pair.paths.length_m(i), Fit::first, connection.working)) {
        continue;
      }
      if (pair.backups[i] == 0) list_backups(request, pair, i);
      const std::uint16_t* list = &pair.backups[pair.backups[i]];
      room_.reset(state, pair.paths[i], sharing_);
      if (choose_backup(request, pair.paths, {list + 1, *list}, connection.backup)) return true;
    }
    return false;
  }

  void list_backups(const Request& request, Candidates& pair, int working) {
    const PathList found = shortest_.find(request.source, request.target, k_, pair.paths[working]);
    const std::size_t bytes_before = pair.bytes();
    std::size_t at = pair.backups.size();
    pair.backups.resize(at + 1 + found.size());
    pair.backups[working] = static_cast<std::uint16_t>(at);
    pair.backups[at] = static_cast<std::uint16_t>(found.size());
    for (int i = 0; i < found.size(); ++i)
      pair.backups[++at] =
          static_cast<std::uint16_t>(pair.paths.add_once(found[i], found.length_m(i)));
    pair.paths.shrink();
    candidates_.grew(pair.bytes() - bytes_before);
  }

  /// The least penalty wins, and then the shorter path.
  bool choose_backup(const Request& request, const PathList& paths,
                     std::span<const std::uint16_t> backups, Lightpath& best) {
    bool found = false;
    for (const int i : backups) {
      // Later paths are no narrower, so none beats a backup at the very top.
      if (found && penalty(best) == 2 * best.slots) break;
      const Spectra room = room_.on(paths[i]);
      int layer = network_.layers() - 1;
      while (layer >= 0 && !light_in_layer(network_, room, layer, request, paths[i],
                                           paths.length_m(i), Fit::last, trial_))
        --layer;
      if (layer < 0) continue;
      if (!found || penalty(trial_) < penalty(best)) std::swap(best, trial_);
      found = true;
    }
    return found;
  }

  [[nodiscard]] int penalty(const Lightpath& backup) const {
    constexpr int per_layer = 4 * max_slots;  // More than any penalty within one.
    const int top = network_.slots_in(backup.layer);
    return (network_.layers() - 1 - backup.layer) * per_layer + top - backup.first_slot +
           backup.slots;
  }

  const Network& network_;
  int k_;
  Sharing sharing_;
  KShortest shortest_;
  PairCache<Candidates> candidates_;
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
      .microseconds = [](const Options& options) { return 2 * effort_of_k(options); },
      .honours_risks = true,
      .honours_layers = true};
}

}  // namespace eonlab
