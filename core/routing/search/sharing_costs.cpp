#include "routing/search/sharing_costs.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace eonlab {
namespace {

constexpr std::size_t max_kept_sums = std::size_t{4} << 20;

}  // namespace

SharingCosts::SharingCosts(const Network& network, const BackupRoom& room)
    : room_(room),
      slots_(network.settings().slots),
      fibres_(network.graph().fibres()),
      row_size_(slots_ + overhang + excess),
      changes_(slots_ + 1),
      changed_(slots_ / word_bits + 1) {
  const bool kept = row_size_ * fibres_.size() <= max_kept_sums;
  sums_.resize(row_size_ * (kept ? fibres_.size() : 1));
  if (!kept) row_size_ = 0;
}

void SharingCosts::refresh(FibreId fibre) {
  const std::span<const Reservation> now = room_.reservations(fibre);
  auto& [reservations, stretches] = fibres_[fibre];
  if (!stretches.empty() && now.size() == reservations.size() &&
      (now.empty() || std::memcmp(now.data(), reservations.data(), now.size_bytes()) == 0)) {
    return;
  }
  reservations.assign(now.begin(), now.end());
  const auto change = [&](unsigned slot, int by) {
    changes_[slot] += by;
    changed_[slot / word_bits] |= Word{1} << (slot % word_bits);
  };
  for (const Reservation& other : now) {
    change(other.first_slot, 1);
    change(other.first_slot + other.slots, -1);
  }

  stretches.resize(2 * now.size() + 2);
  Stretch* last = stretches.data();
  *last = {0, whole_price, 0, rough_whole_price, 0};
  int parts = 1;
  for (int i = 0; i < std::ssize(changed_); ++i) {
    for (Word word = std::exchange(changed_[i], 0); word != 0; word &= word - 1, ++last) {
      const int slot = i * word_bits + std::countr_zero(word);
      parts += std::exchange(changes_[slot], 0);
      const int price = whole_price / parts;
      last[1] = {slot, price, static_cast<std::uint32_t>(last->cost_below(slot)),
                 static_cast<std::uint16_t>(price / (whole_price / rough_whole_price)),
                 static_cast<std::uint16_t>(last->rough_below +
                                            last->rough_price * (slot - last->first_slot))};
    }
  }
  last[1].first_slot = max_slots + overhang;
  stretches.resize(last + 2 - stretches.data());
  if (row_size_ != 0) write_rough_sums(fibre, 0, slots_ + overhang, &sums_[row_size_ * fibre]);
}

void SharingCosts::write_rough_sums(FibreId fibre, int first, int count,
                                    std::uint16_t* sums) const {
  const Lanes rising = {0, 1, 2, 3, 4, 5, 6, 7};
  const Stretch* stretch = stretch_at(fibre, first);
  for (int slot = first; slot < first + count; slot = (++stretch)->first_slot) {
    const int end = std::min(first + count, stretch[1].first_slot);
    const auto into = static_cast<std::uint16_t>(slot - stretch->first_slot);
    const Lanes step = Lanes{} + static_cast<std::uint16_t>(8 * stretch->rough_price);
    Lanes lanes = (rising + into) * stretch->rough_price + stretch->rough_below;
    // Most stretches are short, and so take just one turn. The next writes over the excess.
    do {
      for (int i = 0; i < excess; i += 8, slot += 8, lanes += step)
        std::memcpy(sums + (slot - first), &lanes, sizeof(lanes));
    } while (slot < end);
  }
}

}  // namespace eonlab
