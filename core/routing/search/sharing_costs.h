#pragma once

#include <cstdint>
#include <vector>

#include "network/backup_room.h"

namespace eonlab {

/// What a shared backup pays for a window: for each slot, a whole price over one more than the
/// number of backups that have reserved it. A fibre's prices are kept until its backups change.
class SharingCosts {
 public:
  static constexpr int whole_price = 720'720;  ///< Divisible by 1 to 16.
  /// The same in rough prices, which are rounded down and small enough to be summed in 16 bits.
  static constexpr int rough_whole_price = 60;

  /// Eight rough prices or sums of them.
  using Lanes = std::uint16_t __attribute__((vector_size(16)));
  /// How many sums past the last slot may be read.
  static constexpr int overhang = 32;

  SharingCosts(const Network& network, const BackupRoom& room);

  /// Brings a fibre up to date with the room. The other members need that to have been done.
  void refresh(FibreId fibre);

  [[nodiscard]] std::int64_t cost(FibreId fibre, int window, int width) const {
    const Stretch* stretch = stretch_at(fibre, window);
    const std::int64_t below = stretch->cost_below(window);
    while (stretch[1].first_slot < window + width) ++stretch;
    return stretch->cost_below(window + width) - below;
  }

  /// No backup has reserved this slot of the fibre, or any above it.
  [[nodiscard]] int unreserved_from(FibreId fibre) const {
    return fibres_[fibre].stretches.end()[-2].first_slot;
  }

  /// For `count` slots from `first`, the sum of the rough prices below each, modulo 2^16.
  /// Valid until the next call.
  [[nodiscard]] const std::uint16_t* rough_sums(FibreId fibre, int first, int count) {
    if (row_size_ != 0) return &sums_[row_size_ * fibre + first];
    write_rough_sums(fibre, first, count, sums_.data());
    return sums_.data();
  }

 private:
  /// Slots of one price, up to the next stretch.
  struct Stretch {
    int first_slot;
    int price;
    std::uint32_t below;  ///< The cost of all lower slots.
    std::uint16_t rough_price;
    std::uint16_t rough_below;

    [[nodiscard]] std::int64_t cost_below(int slot) const {
      return below + std::int64_t{price} * (slot - first_slot);
    }
  };

  struct Fibre {
    std::vector<Reservation> reservations;
    std::vector<Stretch> stretches;  ///< The last lies past every slot, and only ends the others.
  };

  [[nodiscard]] const Stretch* stretch_at(FibreId fibre, int slot) const {
    const Stretch* stretch = fibres_[fibre].stretches.data();
    for (std::size_t left = fibres_[fibre].stretches.size(); left > 1; left -= left / 2) {
      stretch += stretch[left / 2].first_slot <= slot ? left / 2 : 0;
    }
    return stretch;
  }

  static constexpr int excess = 32;

  /// It may write `excess` more.
  void write_rough_sums(FibreId fibre, int first, int count, std::uint16_t* sums) const;

  const BackupRoom& room_;
  int slots_;
  std::vector<Fibre> fibres_;
  std::size_t row_size_;  ///< 0 where the rows of all fibres would be too large to keep.
  std::vector<std::uint16_t> sums_;
  std::vector<int> changes_;  ///< By slot, in the number of backups. All 0 between calls.
  std::vector<Word> changed_;
};

}  // namespace eonlab
