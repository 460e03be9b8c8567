#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "base/marks.h"
#include "network/occupancy.h"
#include "routing/algorithm.h"
#include "routing/search/path_finder.h"

namespace eonlab {

/// What becomes of a connection whose working path is cut.
enum class Fate {
  switched,      ///< It carries on over its backup.
  no_backup,     ///< Lost: it had none.
  backup_cut,    ///< Lost: its backup is cut too.
  backup_taken,  ///< Lost: an earlier connection has switched to some of the same slots.
  restored,      ///< It would be lost, but carries on over a new path.
};

struct Casualty {
  ConnectionId connection = 0;
  Fate fate = Fate::no_backup;
  Lightpath path = {};  ///< Its new one. Without fibres unless it is `restored`.
};

struct Survival {
  std::int64_t hit = 0;       ///< Working paths cut.
  std::int64_t switched = 0;  ///< Those of them that carry on over a backup.
  std::int64_t restored = 0;  ///< Those that carry on over a new path.

  void operator+=(const Survival& other) {
    hit += other.hit;
    switched += other.switched;
    restored += other.restored;
  }
};

/// A live connection, with the bit rate that a new path would have to carry.
struct Carried {
  ConnectionId id;
  double gbps;
};

/// Says what a set of failed links does to the connections of a network, and changes nothing.
///
///     Outage outage(network, setup.restoration);
///     for (const Casualty& hit : outage.strike(occupancy, carried_by(simulator), links)) ...
///
/// Connections whose working path is cut claim their backups, oldest first. With restoration, all
/// that are left with no path then give up their working slots and any dedicated backup. Oldest
/// first, each takes the lowest layer and window of the shortest path that fits, with the
/// modulation that its length allows. Every other slot stays held, idle backups' too. All this
/// takes no time.
class Outage {
 public:
  /// Enough to restore every connection of any but a huge network, in about a second.
  static constexpr std::int64_t ample_steps = 20'000'000;

  /// `network` must outlive this. It is worth keeping, for the caches of its searches.
  Outage(const Network& network, bool restoration);

  [[nodiscard]] bool restores() const { return finder_ != nullptr; }

  /// Sets the scene for any number of strikes, which may take `steps` in all. `live` lists every
  /// connection of `occupancy`, oldest first. `occupancy` must stay as it is until the last strike.
  void prepare(const Occupancy& occupancy, std::span<const Carried> live,
               std::int64_t steps = ample_steps);

  /// The connections whose working path crosses a link that is `down`, oldest first. The answer
  /// lasts until the next call. A link may be listed twice. \pre `prepare` has been called.
  std::span<const Casualty> strike(std::span<const LinkId> down);

  std::span<const Casualty> strike(const Occupancy& occupancy, std::span<const Carried> live,
                                   std::span<const LinkId> down) {
    prepare(occupancy, live);
    return strike(down);
  }

  /// `strike` for one link, counted.
  [[nodiscard]] Survival cut(LinkId link);

  /// Whether `path` crosses a link that was down in the last strike.
  [[nodiscard]] bool is_cut(const Lightpath& path) const;

  /// Whether the steps are spent. Backups are still claimed, but from then on nothing is restored.
  [[nodiscard]] bool exhausted() const { return steps_left_ < 0; }
  [[nodiscard]] std::int64_t steps_left() const { return steps_left_; }

 private:
  [[nodiscard]] Fate claim(const Connection& connection);
  void restore(std::span<const LinkId> down);
  void mark(std::span<Spectrum> spectra, const Lightpath& path, bool free) const;

  const Network& network_;
  std::unique_ptr<PathFinder> finder_;
  const Occupancy* occupancy_ = nullptr;
  std::vector<Carried> live_;
  std::vector<int> first_hit_;  ///< By link, where its part of `hits_` starts.
  std::vector<int> hits_;       ///< The places in `live_` of the working paths over each link.
  std::vector<int> struck_;     ///< The same, of each casualty.
  std::vector<Casualty> casualties_;  ///< Any beyond `struck_` only keep their memory.
  Marks down_;
  std::vector<Spectrum> unclaimed_;  ///< Between strikes, all free.
  std::vector<Spectrum> spare_;      ///< For restoration. Between strikes, the occupancy's spectra.
  std::int64_t steps_left_ = 0;
};

}  // namespace eonlab
