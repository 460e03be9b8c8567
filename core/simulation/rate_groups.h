#pragma once

#include <string>
#include <vector>

#include "simulation/traffic.h"

namespace eonlab {

/// Groups bit rates for the report of blocking: each by itself where there are up to twelve,
/// otherwise in at most eight groups with round upper ends.
class RateGroups {
 public:
  explicit RateGroups(const TrafficSettings& traffic);

  /// In rising order: "40", or "26-50".
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

  [[nodiscard]] int group(double gbps) const {
    int below = 0;
    for (const double top : tops_) below += static_cast<int>(top < gbps);
    return below;
  }

  [[nodiscard]] double peak() const { return tops_.back(); }
  /// The highest bit rate over the mean one.
  [[nodiscard]] double peak_to_mean() const { return peak_to_mean_; }

 private:
  std::vector<std::string> names_;
  std::vector<double> tops_;
  double peak_to_mean_ = 1;
};

}  // namespace eonlab
