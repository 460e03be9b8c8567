#include "simulation/link_time.h"

namespace eonlab {

// Kept out of the event loop, which most studies run without it.
[[gnu::noinline]] void LinkTime::changed(const Connection& connection, Spectra spectra,
                                         double now) {
  for (const Lightpath* path : {&connection.working, &connection.backup}) {
    for (const FibreId fibre : path->fibres) {
      // Counted afresh, since a shared backup takes only the slots that no other has.
      const int taken = taken_count(spectra, fibre) + taken_count(spectra, opposite(fibre));
      Held& link = links_[link_of(fibre)];
      link = {taken, now, link.until(now)};
    }
  }
}

void LinkTime::reset(double now) {
  for (Held& link : links_) link = {link.slots, now, 0};
}

std::vector<double> LinkTime::until(double now) const {
  std::vector<double> sums;
  for (const Held& link : links_) sums.push_back(link.until(now));
  return sums;
}

}  // namespace eonlab
