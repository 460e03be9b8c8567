#pragma once

#include <vector>

#include "network/occupancy.h"

namespace eonlab {

/// The slots taken on each link, both fibres together, multiplied by the time for which they were.
/// A link's sum is brought up to date only when a connection on it comes or goes.
class LinkTime {
 public:
  /// The network is empty at time 0.
  explicit LinkTime(int links) : links_(links) {}

  /// `connection` has just been added to `spectra`, or taken from them.
  void changed(const Connection& connection, Spectra spectra, double now);
  void reset(double now);
  /// By link.
  [[nodiscard]] std::vector<double> until(double now) const;

 private:
  struct Held {
    int slots = 0;
    double since = 0;
    double before = 0;

    [[nodiscard]] double until(double now) const { return before + slots * (now - since); }
  };

  std::vector<Held> links_;
};

}  // namespace eonlab
