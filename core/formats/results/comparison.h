#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "simulation/results.h"

namespace eonlab {

/// A point, of a study or of one that it keeps.
struct Rival {
  const Results* study;
  int point;
  std::string label;  ///< With whatever tells it from the other rival.
};

/// Two points with the same requests, and at least one run in common.
struct Rivals {
  Rival first;
  Rival second;
  int runs = 0;
};

/// Those that differ only in their algorithm: by algorithms, and then by load and sweep value.
[[nodiscard]] std::vector<Rivals> rivals_in(const Results& study);

/// Those that differ in their scenario: each later value of the sweep against the first, and then
/// the study against each one that `whole` keeps. `study` is `whole`, or its search for a load.
[[nodiscard]] std::vector<Rivals> contrasts_in(const Results& study, const Results& whole);

struct Comparison {
  Summary difference;   ///< The first's value minus the second's.
  std::string verdict;  ///< lower, higher, equal or unclear.
  std::string text;     ///< The verdict as a sentence.
};

/// Whether points are compared by `metric`, and both of these have it.
[[nodiscard]] bool can_compare(const Rivals& rivals, const Metric& metric);
[[nodiscard]] Comparison compare(const Rivals& rivals, std::string_view metric);

/// The label of a point's algorithm.
[[nodiscard]] std::string point_label(const Results& results, int point);

/// Null where there is no sweep.
[[nodiscard]] const SweepValue* sweep_value_of(const Results& results, int point);

}  // namespace eonlab
