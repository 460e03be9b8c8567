#pragma once

#include <cstddef>
#include <list>
#include <map>
#include <string>

#include "simulation/results.h"

namespace eonlab {

/// Finished runs, by all that decides their numbers, so that a later study need not do them again.
/// Past about 64 MB it forgets the scenarios that it heard of longest ago.
class RunStore {
 public:
  /// \pre This release made them.
  void remember(const Results& results);

  /// Adds the runs that `results` wants and it has.
  void fill(Results& results) const;

 private:
  struct Scenario {
    std::string key;
    std::map<std::string, std::map<int, Outcome>> points = {};
    std::size_t bytes = 0;
  };

  std::list<Scenario> scenarios_;  ///< The latest first.
};

}  // namespace eonlab
