#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "routing/outage.h"
#include "simulation/simulator.h"

namespace eonlab {

/// What fails at once. A node or a risk group takes all its links with it.
struct Failure {
  std::vector<LinkId> links = {};
  std::vector<NodeId> nodes = {};
  std::vector<int> groups = {};
};

/// The connections whose working paths a failure cuts. Those not switched or restored are lost.
struct Toll {
  int hit = 0;
  int switched = 0;
  int restored = 0;
  int ended = 0;  ///< Lost, because they end at a failed node.
  double lost_gbps = 0;

  [[nodiscard]] int lost() const { return hit - switched - restored; }
};

struct Damage {
  std::vector<LinkId> down;              ///< In rising order.
  std::span<const Casualty> casualties;  ///< Oldest first. They last until the drill's next call.
  Toll toll;
  int idle_backups_cut = 0;  ///< Of connections that are not hit.
};

/// What a ranking fails, one at a time.
enum class Each { link, node, group, pair };

struct Trial {
  int first;   ///< The link, node or group.
  int second;  ///< A pair's later link, or else -1.
  Toll toll;
};

struct Ranking {
  std::vector<Trial> trials;  ///< Links, nodes and groups are in their own order.
  std::int64_t possible = 0;  ///< More than the trials, where a bound was reached.
  Toll total;
};

/// Tries failures on the connections that a simulator carries now, and changes nothing. All of a
/// drill's work shares one budget of `steps`.
class FailureDrill {
 public:
  static constexpr int max_trials = 50'000;

  /// `simulator` must stay as it is while this lasts.
  FailureDrill(const Simulator& simulator, bool restoration,
               std::int64_t steps = Outage::ample_steps);

  /// \pre The network has all that `failure` names.
  [[nodiscard]] Damage strike(const Failure& failure);

  /// Stops at `max_trials` or when the steps are spent, and keeps only finished trials. Pairs begin
  /// with the links that the most paths cross. Single links without restoration are always all
  /// tried.
  [[nodiscard]] Ranking try_each(Each each);

  /// Whether a search for a new path may have been left out for lack of steps.
  [[nodiscard]] bool gave_up() const { return outage_.restores() && outage_.exhausted(); }

  [[nodiscard]] bool ends_at(ConnectionId id, std::span<const NodeId> nodes) const;

 private:
  [[nodiscard]] std::vector<LinkId> links_of(const Failure& failure) const;
  [[nodiscard]] std::vector<LinkId> busiest_first() const;
  void count(std::span<const Casualty> casualties, std::span<const NodeId> nodes, Toll& toll) const;

  const Simulator& simulator_;
  const Network& network_;
  std::vector<Carried> live_;
  Outage outage_;
};

/// Up to `most` of the trials that hit anything: by what they lose, in Gb/s or in connections, then
/// by the connections that they hit, then in the order of `trials`.
[[nodiscard]] std::vector<Trial> worst_of(std::vector<Trial> trials, bool by_gbps, int most);

}  // namespace eonlab
