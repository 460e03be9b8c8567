#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/heap.h"
#include "routing/algorithm.h"
#include "routing/objective.h"
#include "routing/search/distances.h"
#include "routing/search/widths.h"

namespace eonlab {

/// On a small network, the best idle paths between each two nodes, in order. The first of them
/// that is open and fits is the best path there is, and is found far sooner than by a search.
///
/// Under `Objective::slots` the order depends on the bit rate, so each modulation's paths have a
/// list of their own, which is always the same. Otherwise a pair has one list, by length, that is
/// made and lengthened as searches prove dear, while memory lasts.
class RankedPaths {
 public:
  RankedPaths(const Network& network, Objective objective);

  /// Whether the network is small enough, and has one band. \pre For all that follows, it is.
  [[nodiscard]] bool usable() const { return !pairs_.empty(); }

  /// Starts on a request. `spectra` and `widths` must outlive the calls that follow.
  void begin(Spectra spectra, const Request& request, const Widths& widths);

  enum class Outcome {
    found,    ///< By length, no other path is as good.
    none,     ///< No path is under the bound.
    tied,     ///< Several are best.
    unknown,  ///< The list is too short to say.
  };

  struct Answer {
    Outcome outcome;
    Metres length_m;  ///< Of what was found. Otherwise, by length, no answer is shorter.
  };

  /// Looks for the best path that fits, runs none of the risks `avoided`, and has a value under
  /// `bound`.
  [[nodiscard]] Answer best(std::span<const RiskId> avoided, std::int64_t bound);
  /// What it last found.
  [[nodiscard]] FibreSpan path() const { return {path_.data(), hops_}; }

  /// The length of the idle network's shortest path.
  [[nodiscard]] Metres least_m(const Request& request) {
    return lengths_.to(request.target)[request.source];
  }

  /// Notes the steps of a search that a longer list would have spared.
  void missed(std::int64_t steps) { pair_->missed_steps += steps; }

 private:
  static constexpr std::size_t max_hops = 23;
  static constexpr int max_pages = max_modulations;

  struct Listed {
    Metres length_m;
    std::uint8_t hops;
    std::array<std::uint8_t, max_hops> fibres;
  };

  /// Up to a word's bits of paths.
  struct Page {
    Word members = 0;
    int first = 0;
    /// No later path of the list has a lower weight. `unreachable` where there is none.
    std::int64_t beyond = 0;
  };

  struct Pair {
    std::vector<Listed> paths;
    std::vector<Page> pages;
    std::vector<Word> running;  ///< By page and then by risk: the paths that run it.
    int wanted = 0;             ///< The length that the list was last made for.
    std::int64_t missed_steps = 0;
  };

  /// A path from the source that the listing has yet to go on from.
  struct Stub {
    Word visited;  ///< A bit for each node before its last.
    Metres length_m;
    int parent;
    FibreId fibre;
  };

  void make_lists(const Request& request);
  /// Adds pages of up to `wanted` paths that are over `above_m` and within `reach_m`.
  void list(const Request& request, int wanted, Metres above_m, Metres reach_m);
  /// Lists a whole path. \return False where it has too many hops.
  bool add(int stub);
  void add_page();

  [[nodiscard]] Word open_on(int page, std::span<const RiskId> avoided) const;
  [[nodiscard]] bool fits(int page, int member, int width);
  [[nodiscard]] Answer shortest(std::span<const RiskId> avoided, std::int64_t bound);
  [[nodiscard]] Answer fewest_slots(std::span<const RiskId> avoided, std::int64_t bound);
  Answer take(const Listed& path);

  const Network& network_;
  Objective objective_;
  Distances lengths_;
  Distances weights_;
  std::vector<Pair> pairs_;
  std::size_t bytes_ = 0;
  std::vector<Stub> stubs_;
  Heap<Queued> queue_;

  Spectra spectra_;
  const Widths* widths_ = nullptr;
  Pair* pair_ = nullptr;
  /// Lists run from the lower node. These are xor-ed into fibres and risks to turn them round.
  int flip_ = 0;
  int risk_flip_ = 0;
  /// By page, the paths known to have a window for this request, and those known to have none.
  std::array<Word, max_pages> fitting_ = {};
  std::array<Word, max_pages> unfit_ = {};
  std::array<FibreId, max_hops> path_ = {};
  std::size_t hops_ = 0;
};

}  // namespace eonlab
