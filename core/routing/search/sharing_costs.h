#pragma once

#include <cstdint>
#include <vector>

#include "network/backup_room.h"

namespace eonlab {

/// What a shared backup pays for a window: for each slot, a whole price over one more than the
/// number of backups that have reserved it. A fibre's prices are kept, and mended where its
/// backups change.
class SharingCosts {
 public:
  static constexpr int whole_price = 720'720;  ///< Divisible by 1 to 16.
  /// The same in rough prices, which are rounded down and small enough to be summed in 16 bits.
  static constexpr int rough_whole_price = 60;

  /// Eight rough prices or sums of them.
  using Lanes = std::uint16_t __attribute__((vector_size(16)));
  /// How many sums past the last slot may be read.
  static constexpr int overhang = 64;

  SharingCosts(const Network& network, const BackupRoom& room);

  /// Brings fibres up to date with the room. The other members need that to have been done.
  /// \return A slot from which no backup has reserved any on them.
  int refresh(FibreSpan fibres);

  [[nodiscard]] std::int64_t cost(FibreId fibre, int window, int width) {
    prepare(fibre, window, width);
    const std::uint32_t* backups = &backups_[row_size_ * fibre + window];
    std::int64_t cost = 0;
    for (int i = 0; i < width; ++i) cost += prices_[backups[i]].exact;
    return cost;
  }

  /// Whether the network is small enough to need no `prepare`.
  [[nodiscard]] bool keeps_rows() const { return row_size_ != 0; }
  /// Makes the sums right for `count` slots from `first`, until the next call or `cost`.
  void prepare(FibreId fibre, int first, int count) {
    if (!keeps_rows()) write(fibre, first, first + count);
  }

  /// At each slot's `place`, sums that differ by the rough prices between, modulo 2^16.
  [[nodiscard]] const std::uint16_t* rough_sums(FibreId fibre) const {
    return &sums_[row_size_ * fibre];
  }
  /// Every fourth slot follows it.
  [[nodiscard]] std::size_t place(unsigned slot) const { return places_[slot]; }

 private:
  struct Price {
    int exact;
    int rough;
  };

  struct Fibre {
    std::vector<Reservation> reservations;  ///< Those that its row counts.
    int unreserved_from = 0;
  };

  void mend(FibreId fibre, std::span<const Reservation> now);
  /// Counts `by` more backups on a reservation's slots.
  void count(FibreId fibre, const Reservation& reservation, int by);
  /// Works out some of a fibre's slots afresh, where no rows are kept.
  void write(FibreId fibre, int first, int end);

  const BackupRoom& room_;
  std::vector<Fibre> fibres_;
  std::vector<Price> prices_;  ///< By the number of backups.
  std::size_t quarter_;        ///< Of a row, which has one for each remainder of a slot by 4.
  std::size_t row_size_;       ///< 0 where the rows of all fibres would be too large to keep.
  std::vector<std::uint16_t> places_;
  std::vector<std::uint32_t> backups_;
  std::vector<std::uint16_t> sums_;
};

}  // namespace eonlab
