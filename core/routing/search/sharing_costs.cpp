#include "routing/search/sharing_costs.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "routing/search/lanes.h"

namespace eonlab {
namespace {

constexpr std::size_t max_kept_slots = std::size_t{2} << 20;
/// Sums are raised this many at a time, so each quarter of a row has that many to spare.
constexpr int sums_at_once = 8;

}  // namespace

SharingCosts::SharingCosts(const Network& network, const BackupRoom& room)
    : room_(room),
      fibres_(network.graph().fibres()),
      prices_(1, {whole_price, rough_whole_price}),
      quarter_((network.settings().slots + overhang) / 4 + 1 + sums_at_once),
      row_size_(4 * quarter_) {
  for (std::size_t slot = 0; slot < row_size_; ++slot)
    places_.push_back(static_cast<std::uint16_t>(slot % 4 * quarter_ + slot / 4));
  const bool kept = row_size_ * fibres_.size() <= max_kept_slots;
  backups_.resize(row_size_ * (kept ? fibres_.size() : 1));
  sums_.resize(backups_.size());
  for (std::size_t row = 0; row < sums_.size(); row += row_size_) {
    for (unsigned slot = 0; slot < row_size_; ++slot)
      sums_[row + place(slot)] = static_cast<std::uint16_t>(slot * rough_whole_price);
  }
  if (!kept) row_size_ = 0;
}

int SharingCosts::refresh(FibreSpan fibres) {
  int unreserved_from = 0;
  for (const FibreId fibre : fibres) {
    const std::span<const Reservation> now = room_.reservations(fibre, 0);
    const std::vector<Reservation>& counted = fibres_[fibre].reservations;
    if (now.size() != counted.size() ||
        (!now.empty() && std::memcmp(now.data(), counted.data(), now.size_bytes()) != 0)) {
      mend(fibre, now);
    }
    unreserved_from = std::max(unreserved_from, fibres_[fibre].unreserved_from);
  }
  return unreserved_from;
}

[[gnu::noinline]] void SharingCosts::mend(FibreId fibre, std::span<const Reservation> now) {
  while (prices_.size() <= now.size() + fibres_[fibre].reservations.size()) {
    const int parts = static_cast<int>(prices_.size()) + 1;
    prices_.push_back({whole_price / parts, rough_whole_price / parts});
  }
  const auto same = [](const Reservation& a, const Reservation& b) {
    return a.first_slot == b.first_slot && a.slots == b.slots;
  };
  auto& [counted, unreserved_from] = fibres_[fibre];
  std::size_t left = counted.size();
  int end = 0;
  for (std::size_t i = 0; i < now.size(); ++i) {
    end = std::max(end, now[i].first_slot + now[i].slots);
    if (i < left) {
      if (same(now[i], counted[i])) continue;
      count(fibre, counted[i], -1);
      // The place of one that leaves is taken by the last.
      if (same(now[i], counted[left - 1])) {
        --left;
        continue;
      }
    }
    count(fibre, now[i], 1);
  }
  for (std::size_t i = now.size(); i < left; ++i) count(fibre, counted[i], -1);
  counted.assign(now.begin(), now.end());
  unreserved_from = end;
}

[[gnu::noinline]] void SharingCosts::count(FibreId fibre, const Reservation& reservation, int by) {
  if (row_size_ == 0) return;
  std::uint32_t* backups = &backups_[row_size_ * fibre];
  std::uint16_t* sums = &sums_[row_size_ * fibre];
  const int end = reservation.first_slot + reservation.slots;
  const std::uint16_t before = sums[place(end)];
  std::uint16_t sum = sums[place(reservation.first_slot)];
  for (int slot = reservation.first_slot; slot < end; ++slot) {
    backups[slot] += by;
    sum += prices_[backups[slot]].rough;
    sums[place(slot + 1)] = sum;
  }
  const Lanes rise = Lanes{} + static_cast<std::uint16_t>(sum - before);
  const std::array later = {sums + place(end + 1), sums + place(end + 2), sums + place(end + 3),
                            sums + place(end + 4)};
  for (std::size_t i = 0, left = quarter_ - sums_at_once - (end + 1) / 4; i < left;
       i += sums_at_once) {
    for (std::uint16_t* some : later) {
      const Lanes lanes = load_lanes<Lanes>(some + i) + rise;
      std::memcpy(some + i, &lanes, sizeof(lanes));
    }
  }
}

void SharingCosts::write(FibreId fibre, int first, int end) {
  std::fill(backups_.begin() + first, backups_.begin() + end, 0);
  for (const Reservation& other : fibres_[fibre].reservations) {
    const int other_end = std::min(end, other.first_slot + other.slots);
    for (int slot = std::max<int>(first, other.first_slot); slot < other_end; ++slot)
      ++backups_[slot];
  }
  for (int slot = first; slot < end; ++slot)
    sums_[place(slot + 1)] =
        static_cast<std::uint16_t>(sums_[place(slot)] + prices_[backups_[slot]].rough);
}

}  // namespace eonlab
