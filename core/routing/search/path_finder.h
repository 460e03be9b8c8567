#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "routing/algorithm.h"
#include "routing/objective.h"
#include "routing/search/search_terms.h"

namespace eonlab {

/// Finds the best path that has a window in some layer, under its `SearchTerms`. Of equally good
/// layers it takes the first.
class PathFinder : public SearchTerms {
 public:
  explicit PathFinder(const Network& network, Objective objective = Objective::length);
  ~PathFinder();

  /// Starts on a request with every fibre open. `spectra` must outlive the calls that follow.
  void begin(Spectra spectra, const Request& request, std::int64_t budget);

  /// Empty where no path has a value under `bound`. It lasts until the next call.
  /// \pre No open path that fits is shorter than `at_least_m`.
  [[nodiscard]] FibreSpan best(Metres at_least_m = 0, std::int64_t bound = unreachable,
                               From from = From::source);
  /// The last path's share of the objective.
  [[nodiscard]] std::int64_t value() const { return value_; }
  [[nodiscard]] Metres length_m() const { return length_m_; }

  class Search;

 private:
  void turn_to(int layer);
  [[nodiscard]] Metres longest_under(std::int64_t bound) const;

  const Network& network_;
  Objective objective_;
  std::unique_ptr<Search> search_;
  Spectra spectra_;
  int layer_ = -1;
  std::vector<FibreId> path_;
  std::int64_t value_ = 0;
  Metres length_m_ = 0;
};

}  // namespace eonlab
