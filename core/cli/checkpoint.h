#pragma once

#include <chrono>
#include <string>

#include "simulation/results.h"

namespace eonlab {

/// Keeps a study's finished runs in FILE.partial until FILE is written, so that a command that
/// was killed can carry on.
class Checkpoint {
 public:
  explicit Checkpoint(const std::string& file) : partial_(file + ".partial") {}

  /// Takes over the runs that it already has.
  /// \throws InputError where its file holds anything else, rather than lose that.
  void resume(Results& results);

  /// Saves unless that would take long compared with the work that it protects.
  void run_finished(const Results& results);

  void remove() const;
  /// For results that cannot go where they were meant to. It saves them under a new name, which
  /// it returns, and makes way for the next command.
  [[nodiscard]] std::string set_aside(const Results& results) const;

 private:
  using Clock = std::chrono::steady_clock;

  void save(const Results& results);

  std::string partial_;
  Clock::time_point start_ = Clock::now();
  Clock::duration save_time_{};
  int runs_ = 0;
  int unsaved_runs_ = 0;
};

}  // namespace eonlab
