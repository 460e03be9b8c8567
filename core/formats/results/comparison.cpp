#include "formats/results/comparison.h"

#include <cmath>

namespace eonlab {

std::vector<Rivals> rivals_in(const Results& results) {
  const int curves = static_cast<int>(results.experiment().algorithms.size());
  const int length = results.points() / curves;
  std::vector<Rivals> all;
  for (int first = 0; first < curves; ++first) {
    for (int second = first + 1; second < curves; ++second) {
      for (int place = 0; place < length; ++place) {
        const Rivals rivals = {first * length + place, second * length + place};
        if (paired_difference(results, rivals.first, rivals.second, "rejected").count > 0) {
          all.push_back(rivals);
        }
      }
    }
  }
  return all;
}

Comparison compare(const Results& results, Rivals rivals, std::string_view metric) {
  const Summary difference = paired_difference(results, rivals.first, rivals.second, metric);
  if (difference.count > 1 && difference.mean == 0 && difference.ci95.value_or(0) == 0) {
    return {difference, "equal", "They are equal in every run."};
  }
  if (!difference.ci95) return {difference, "unclear", "One run cannot tell them apart."};
  if (std::abs(difference.mean) <= *difference.ci95) {
    return {difference, "unclear", "No clear difference: the interval includes zero."};
  }
  const bool lower = difference.mean < 0;
  const std::string claim = " " + std::string(metric_named(metric).claim) + " than ";
  return {difference, lower ? "lower" : "higher",
          point_label(results, lower ? rivals.first : rivals.second) + claim +
              point_label(results, lower ? rivals.second : rivals.first) + "."};
}

std::string point_label(const Results& results, int point) {
  const Experiment& experiment = results.experiment();
  return label_of(experiment.algorithms[point_at(experiment, point).algorithm]);
}

}  // namespace eonlab
