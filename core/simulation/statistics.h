#pragma once

#include <limits>
#include <optional>

namespace eonlab {

/// Stands for a value that a run does not have, such as the length of backups without any.
inline constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

/// `part / whole`, or `no_value` where the whole is nothing.
[[nodiscard]] inline double ratio(double part, double whole) {
  return whole > 0 ? part / whole : no_value;
}

struct Summary {
  int count = 0;
  double mean = no_value;
  std::optional<double> ci95;  ///< Half the width of the 95% Student t interval, from two values.
  /// Only for blocking where nothing was blocked: the true value is below this, at 95% or more.
  std::optional<double> upper95;
};

/// The t that 2.5% of Student's distribution exceeds, to seven digits. \pre `degrees >= 1`.
[[nodiscard]] double student_t95(int degrees);

/// Sums up values one at a time. The same values in the same order give the same bits anywhere.
class Sample {
 public:
  /// Ignores `no_value`.
  void add(double value);
  [[nodiscard]] Summary summary() const;

 private:
  int count_ = 0;
  double sum_ = 0;
  double running_mean_ = 0;
  double squares_ = 0;
};

}  // namespace eonlab
