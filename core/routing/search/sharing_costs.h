#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "base/marks.h"
#include "network/backup_room.h"

namespace eonlab {

/// What a shared backup pays for a window: for each slot, a whole price over one more than the
/// number of backups that have reserved it.
class SharingCosts {
 public:
  SharingCosts(const BackupRoom& room, int fibres)
      : room_(room), known_(fibres), cursors_(fibres) {}

  /// Starts again. After this, each fibre's windows must be asked for from low to high.
  void reset(int width) {
    width_ = width;
    known_.clear();
    stretches_.clear();
  }

  std::int64_t operator()(FibreId fibre, int window) {
    if (known_.add(fibre)) cursors_[fibre].start = cursors_[fibre].end = add_stretches(fibre);
    Cursors& cursors = cursors_[fibre];
    return cost_below(window + width_, cursors.end) - cost_below(window, cursors.start);
  }

 private:
  static constexpr int whole_price = 720'720;  ///< Divisible by 1 to 16.

  /// Slots of one price, up to the next stretch.
  struct Stretch {
    int first_slot;
    int price;
    std::int64_t cost_below;
  };

  /// The stretches that hold the two ends of a fibre's last window.
  struct Cursors {
    int start;
    int end;
  };

  std::int64_t cost_below(int slot, int& cursor) const {
    while (stretches_[cursor + 1].first_slot <= slot) ++cursor;
    const Stretch& stretch = stretches_[cursor];
    return stretch.cost_below + std::int64_t{stretch.price} * (slot - stretch.first_slot);
  }

  /// \return The index of the fibre's first stretch.
  int add_stretches(FibreId fibre) {
    edges_.clear();  // Twice the slot, and one more where a reservation ends before it.
    for (const Reservation& other : room_.reservations(fibre)) {
      edges_.push_back(2 * other.first_slot);
      edges_.push_back(2 * (other.first_slot + other.slots) + 1);
    }
    std::sort(edges_.begin(), edges_.end());

    const int first = static_cast<int>(stretches_.size());
    Stretch last = {0, whole_price, 0};
    int sharers = 0;
    for (const int edge : edges_) {
      stretches_.push_back(last);
      sharers += edge % 2 == 0 ? 1 : -1;
      last = {edge / 2, whole_price / (sharers + 1),
              last.cost_below + std::int64_t{last.price} * (edge / 2 - last.first_slot)};
    }
    stretches_.push_back(last);
    stretches_.push_back({max_slots + 1, 0, 0});
    return first;
  }

  const BackupRoom& room_;
  Marks known_;
  std::vector<Cursors> cursors_;
  std::vector<Stretch> stretches_;
  std::vector<int> edges_;
  int width_ = 0;
};

}  // namespace eonlab
