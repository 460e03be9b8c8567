#include "simulation/link_time.h"

namespace eonlab {

// Kept out of the event loop, which most studies run without it.
[[gnu::noinline]] void LinkTime::changed(const Connection& connection, const Spectrum& spectrum,
                                         double now) {
  for (const Lightpath* path : {&connection.working, &connection.backup}) {
    for (const FibreId fibre : path->fibres) {
      // Counted afresh, since a shared backup takes only the slots that no other has.
      const int free = spectrum.free_count(fibre) + spectrum.free_count(opposite(fibre));
      Held& link = links_[link_of(fibre)];
      link = {2 * spectrum.slots() - free, now, link.until(now)};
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
