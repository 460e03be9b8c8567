#pragma once

#include <optional>
#include <vector>

#include "simulation/results.h"

namespace eonlab {

/// Hands out the jobs that some results lack, each once: the first run of every point, then the
/// second, and so on. The first round takes every algorithm at the ends of its curve, then at the
/// middle, and so on inwards, so that rough curves of all of them come early. Annexes have
/// their first round next, and their other rounds last.
class Schedule {
 public:
  /// `results` must outlive this. Finished runs should be added to it as they come, so that
  /// points which have reached their precision get no more.
  explicit Schedule(const Results& results);

  [[nodiscard]] std::optional<Job> next();

 private:
  void begin_part();

  std::vector<Results::Part> parts_;
  std::size_t part_ = 0;
  bool opening_ = true;  ///< Whether any part has yet to finish its first round.
  std::vector<int> first_round_;
  int round_ = 0;
  int turn_ = 0;
};

}  // namespace eonlab
