#include "simulation/statistics.h"

#include <array>
#include <cassert>
#include <cmath>

namespace eonlab {

double student_t95(int degrees) {
  assert(degrees >= 1);
  static constexpr std::array<double, 30> table = {
      12.706204736, 4.302652730, 3.182446305, 2.776445105, 2.570581836, 2.446911851,
      2.364624252,  2.306004135, 2.262157163, 2.228138852, 2.200985160, 2.178812830,
      2.160368656,  2.144786688, 2.131449546, 2.119905299, 2.109815578, 2.100922040,
      2.093024054,  2.085963447, 2.079613845, 2.073873068, 2.068657610, 2.063898562,
      2.059538553,  2.055529439, 2.051830516, 2.048407142, 2.045229642, 2.042272456};
  if (degrees <= static_cast<int>(table.size())) return table.at(degrees - 1);
  // The Cornish-Fisher series about the normal quantile needs no function that platforms differ in.
  const double x = 1.0 / degrees;
  return 1.959963985 + x * (2.372271230 + x * (2.822498616 + x * (2.555849680 + x * 1.589534053)));
}

void Sample::add(double value) {
  if (std::isnan(value)) return;
  // Welford's update: summing squares directly would cancel badly for large, close values.
  const double gap = value - running_mean_;
  running_mean_ += gap / ++count_;
  squares_ += gap * (value - running_mean_);
  sum_ += value;
}

Summary Sample::summary() const {
  Summary summary;
  summary.count = count_;
  summary.mean = ratio(sum_, count_);
  if (count_ > 1) {
    summary.ci95 = student_t95(count_ - 1) * std::sqrt(squares_ / (count_ - 1) / count_);
  }
  return summary;
}

}  // namespace eonlab
