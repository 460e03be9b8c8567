#pragma once

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "network/backup_room.h"
#include "routing/registry.h"
#include "routing/search/k_shortest.h"
#include "routing/search/path_finder.h"

namespace eonlab {

/// The number by which scripts know a slot of a layer.
[[nodiscard]] int slot_number(const Network& network, int layer, int slot);
/// The layer that holds the slot of that number, or the nearest.
[[nodiscard]] int layer_at(const Network& network, int number);

/// What a script may ask of the network: the work behind `net` in web/src/script/api.ts.
///
/// Slots are numbered on from one layer to the next: see `slot_number`.
/// An empty `avoid` or `shared_for` is none. A span that is returned lasts until the next call.
/// \pre Nodes and fibres exist, a source is not its target, and bit rates are above 0.
class ScriptTools {
 public:
  /// `network` must outlive this.
  explicit ScriptTools(const Network& network);
  ~ScriptTools();

  [[nodiscard]] const Network& network() const { return network_; }

  /// Starts on a request. `state` must outlive the calls that follow.
  void begin(const NetworkState& state, const Request& request);
  [[nodiscard]] const Request& request() const { return request_; }
  /// False once a search for this request has run out of steps.
  [[nodiscard]] bool proven() const { return proven_; }

  /// The request's next number from 0 to below 1.
  [[nodiscard]] double random();

  [[nodiscard]] PathList paths(NodeId source, NodeId target, int k, FibreSpan avoid, Metres hop_m);
  /// The path that fits and is shortest, or lightest where there are `weights`: one for each
  /// fibre, from 0 to infinity. Empty where none fits.
  [[nodiscard]] FibreSpan shortest(const Request& wanted, FibreSpan avoid,
                                   std::span<const double> weights);
  [[nodiscard]] bool disjoint(FibreSpan a, FibreSpan b);

  /// The slots that `gbps` needs in `layer`, or 0 where no modulation reaches.
  [[nodiscard]] int width(FibreSpan path, double gbps, int layer) const;
  /// The most that it needs in any layer.
  [[nodiscard]] int width(FibreSpan path, double gbps) const;
  /// The lowest start of a window, or -1.
  [[nodiscard]] int first_fit(FibreSpan path, double gbps, FibreSpan shared_for);
  /// Every start of a window.
  [[nodiscard]] std::span<const int> windows(FibreSpan path, double gbps, FibreSpan shared_for);
  /// The first slot and the width of each gap, in turn. Where the path is within reach in some
  /// bands, the others are left out.
  [[nodiscard]] std::span<const int> gaps(FibreSpan path, FibreSpan shared_for);
  /// Slots outside the spectrum are not free.
  [[nodiscard]] int free(FibreId fibre, int first_slot, int width) const;

  /// What a built-in algorithm makes of the request. One that is not applicable accepts nothing,
  /// and says so in the script's log. \throws InputError for an unknown id.
  [[nodiscard]] const Decision& ask(const std::string& id);

  class Weighted;

 private:
  [[nodiscard]] Spectra room(FibreSpan path, FibreSpan shared_for);
  /// Sets `gaps_` as `gaps` lists them, for one layer.
  void find_gaps(FibreSpan path, FibreSpan shared_for, int layer);

  const Network& network_;
  const NetworkState* state_ = nullptr;
  Request request_;
  std::uint64_t draws_ = 0;
  bool proven_ = true;

  std::optional<KShortest> k_shortest_;
  Metres hop_m_ = 0;  ///< That of `k_shortest_`.
  PathFinder by_length_;
  std::unique_ptr<Weighted> by_weight_;
  Closures rivals_;
  BackupRoom room_;
  std::vector<FibreId> room_for_;  ///< The working path that `room_` has been reset for.
  std::vector<int> gaps_;
  std::vector<int> slots_;
  std::map<std::string, std::unique_ptr<Algorithm>> asked_;
  Decision decision_;
};

}  // namespace eonlab
