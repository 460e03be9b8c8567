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

void Relaxation::apply(Spectra real, FibreId first, FibreId end,
                       std::span<Spectrum> relaxed) const {
  with_bits(real[0].words(), [&]<class Set>() {
    for (std::size_t layer = 0; layer < real.size(); layer += cores) {
      const Spectra band = real.subspan(layer, cores);
      const int most = widths.empty() ? band[0].slots() : widths.back();
      // First-fit leaves the top of most fibres free, which settles them at a glance.
      const Set top = Set::window(band[0].slots() - most, most);
      for (FibreId fibre = first; fibre < end; ++fibre) {
        int room = 0;
        for (const Spectrum& core : band) {
          const Set free = Set::load(core.row(fibre));
          if (!(top - free).any()) {
            room = most;
          } else if (kind == Kind::packed) {
            room = std::min(room + free.count(), most);
          } else {
            room =
                std::max(room, widths.empty() ? core.longest_run(fibre) : widest_run(free, widths));
          }
          if (room == most) break;
        }
        if (kind == Kind::packed && !widths.empty()) room = widest_within(room, widths);
        for (Spectrum& core : relaxed.subspan(layer, cores))
          Set::below(room).store(core.row(fibre));
      }
    }
  });
}

}  // namespace eonlab
