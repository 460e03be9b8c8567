#include "network/relaxation.h"

#include <algorithm>

namespace eonlab {

namespace {

template <class Set>
int widest_run(Set starts, std::span<const int> widths) {
  int widest = 0;
  for (const int width : widths) {
    starts = starts.window_starts(width, std::max(widest, 1));
    if (!starts.any()) break;
    widest = width;
  }
  return widest;
}

int widest_within(int count, std::span<const int> widths) {
  int widest = 0;
  for (const int width : widths) widest = width <= count ? width : widest;
  return widest;
}

}  // namespace

void Relaxation::apply(const Spectrum& real, FibreId first, FibreId end, Spectrum& relaxed) const {
  const int most = widths.empty() ? real.slots() : widths.back();
  with_bits(real.words(), [&]<class Set>() {
    // First-fit leaves the top of most fibres free, which settles them at a glance.
    const Set top = Set::window(real.slots() - most, most);
    for (FibreId fibre = first; fibre < end; ++fibre) {
      const Set free = Set::load(real.row(fibre));
      int widest = most;
      if (widths.empty()) {
        widest = kind == Kind::packed ? free.count() : real.longest_run(fibre);
      } else if ((top - free).any()) {
        widest =
            kind == Kind::packed ? widest_within(free.count(), widths) : widest_run(free, widths);
      }
      Set::below(widest).store(relaxed.row(fibre));
    }
  });
}

}  // namespace eonlab
