#pragma once

#include <cstdint>
#include <vector>

#include "network/shared_backups.h"

namespace eonlab {

/// What a shared backup pays for a window: for each slot, a whole price over one more than the
/// number of backups that have reserved it. Prices are kept, and mended as backups come and go.
class SharingCosts {
 public:
  static constexpr int whole_price = 720'720;  ///< Divisible by 1 to 16.
  /// The same in rough prices, which are rounded down and small enough to be summed in 16 bits.
  static constexpr int rough_whole_price = 60;

  /// Eight rough prices or sums of them.
  using Lanes = std::uint16_t __attribute__((vector_size(16)));
  /// How many sums past the last slot may be read.
  static constexpr int overhang = 64;

  explicit SharingCosts(const Network& network);

  /// Turns to a layer and its backups, which must not change while the other members are used.
  void turn_to(int layer, const SharedBackups& backups);

  [[nodiscard]] std::int64_t cost(FibreId fibre, int window, int width) {
    prepare(fibre, window, width);
    const std::uint32_t* backups = &backups_[row(fibre) + window];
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
  [[nodiscard]] const std::uint16_t* rough_sums(FibreId fibre) const { return &sums_[row(fibre)]; }
  /// Every fourth slot follows it.
  [[nodiscard]] std::size_t place(unsigned slot) const { return places_[slot]; }

 private:
  struct Price {
    int exact;
    int rough;
  };

  using Change = SharedBackups::Change;

  [[nodiscard]] std::size_t row(FibreId fibre) const { return first_row_ + row_size_ * fibre; }
  void count(Change change);
  /// Works out some of a fibre's slots afresh.
  void write(FibreId fibre, int first, int end);

  int fibres_;
  const SharedBackups* shared_ = nullptr;
  std::size_t first_row_ = 0;                         ///< Where the layer's rows start.
  std::vector<ChangeLog<Change>::Bookmark> counted_;  ///< By layer.
  std::vector<Price> prices_;                         ///< By the number of backups.
  std::size_t quarter_;   ///< Of a row, which has one for each remainder of a slot by 4.
  std::size_t row_size_;  ///< 0 where the rows of all fibres would be too large to keep.
  std::vector<std::uint16_t> places_;
  std::vector<std::uint32_t> backups_;
  std::vector<std::uint16_t> sums_;
};

}  // namespace eonlab
