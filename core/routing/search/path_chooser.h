#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "routing/search/path_finder.h"
#include "routing/search/path_list.h"
#include "routing/search/ranked_paths.h"

namespace eonlab {

/// A path of a `PathChooser`, and its share of the objective. The default stands for no path.
struct Choice {
  int path = -1;
  std::int64_t value = unreachable;
};

/// Gives one request's best paths under changing restrictions, and keeps them. It reads a path
/// from `RankedPaths` where it can, and otherwise searches.
///
/// Lists by length depend on earlier requests, and must not change a decision. So they answer only
/// where the search could find nothing else, and are charged the most steps that it could take.
class PathChooser {
 public:
  PathChooser(const Network& network, Objective objective);

  /// Starts on a request, whose paths may take `budget` steps in all. `spectra` must outlive the
  /// calls that follow.
  void begin(Spectra spectra, const Request& request, std::int64_t budget, bool with_lists);

  /// From now on a search takes, of equally good paths, one that meets `partner` least.
  void shun(const Choice& partner) { shunned_ = partner; }

  /// The best path that fits and runs none of the risks `avoided`, if its value is under `bound`.
  /// \pre It is no better than `before`, if that is a path.
  Choice choose(std::span<const RiskId> avoided, const Choice& before, std::int64_t bound,
                From from);

  [[nodiscard]] FibreSpan operator[](const Choice& choice) const { return paths_[choice.path]; }
  /// The path's risks, folded into one word.
  [[nodiscard]] Word signature(const Choice& choice) const { return signatures_[choice.path]; }
  [[nodiscard]] std::size_t bytes() const { return paths_.bytes(); }

  /// Whether more steps may have been counted than searches alone would have taken.
  [[nodiscard]] bool overcharged() const { return overcharged_; }
  [[nodiscard]] bool exhausted() const { return steps_left_ < 0; }
  [[nodiscard]] std::int64_t steps_left() const { return steps_left_; }
  void give_up() { steps_left_ = -1; }

 private:
  [[nodiscard]] int widths_spared(const RankedPaths::Answer& answer, Metres at_least_m) const;
  Choice search(std::span<const RiskId> avoided, Metres at_least_m, std::int64_t bound, From from);
  Choice keep(FibreSpan path, Metres length_m, std::int64_t value);

  const Network& network_;
  Objective objective_;
  PathFinder finder_;
  RankedPaths lists_;
  std::int64_t width_charge_ = 0;  ///< For each width of a search that a list by length spares.
  bool has_lists_;

  Spectra spectra_;
  Request request_;
  Widths widths_;  ///< For the lists, which need a single band.
  PathList paths_;
  std::vector<Word> signatures_;
  Choice shunned_;
  bool search_begun_ = false;
  bool overcharged_ = false;
  std::int64_t steps_left_ = 0;
  std::int64_t lists_until_ = 0;  ///< Lists are read while more steps than this are left.
};

}  // namespace eonlab
