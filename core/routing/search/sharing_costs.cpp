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

SharingCosts::SharingCosts(const Network& network)
    : fibres_(network.graph().fibres()),
      counted_(network.layers()),
      quarter_((network.settings().slots + overhang) / 4 + 1 + sums_at_once),
      row_size_(4 * quarter_) {
  for (std::size_t slot = 0; slot < row_size_; ++slot)
    places_.push_back(static_cast<std::uint16_t>(slot % 4 * quarter_ + slot / 4));
  const std::size_t slots = row_size_ * fibres_ * network.layers();
  const bool kept = slots <= max_kept_slots;
  backups_.resize(kept ? slots : row_size_);
  sums_.resize(backups_.size());
  if (!kept) row_size_ = 0;
}

void SharingCosts::turn_to(int layer, const SharedBackups& backups) {
  shared_ = &backups;
  first_row_ = row_size_ * fibres_ * layer;
  while (prices_.size() <= backups.most_on_a_fibre()) {
    const int parts = static_cast<int>(prices_.size()) + 1;
    prices_.push_back({whole_price / parts, rough_whole_price / parts});
  }
  if (!keeps_rows()) return;
  if (backups.changes().catch_up(counted_[layer], [&](Change change) { count(change); })) return;
  for (FibreId fibre = 0; fibre < fibres_; ++fibre)
    write(fibre, 0, static_cast<int>(row_size_) - 1);
}

void SharingCosts::count(Change change) {
  std::uint32_t* backups = &backups_[row(change.fibre)];
  std::uint16_t* sums = &sums_[row(change.fibre)];
  const int end = change.first_slot + change.slots;
  const std::uint16_t before = sums[place(end)];
  std::uint16_t sum = sums[place(change.first_slot)];
  for (int slot = change.first_slot; slot < end; ++slot) {
    backups[slot] += change.by;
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

[[gnu::noinline]] void SharingCosts::write(FibreId fibre, int first, int end) {
  std::uint32_t* backups = &backups_[row(fibre)];
  std::uint16_t* sums = &sums_[row(fibre)];
  std::fill(backups + first, backups + end, 0);
  for (const Reservation& other : shared_->on(fibre)) {
    const int other_end = std::min(end, other.first_slot + other.slots);
    for (int slot = std::max<int>(first, other.first_slot); slot < other_end; ++slot)
      ++backups[slot];
  }
  std::uint16_t sum = sums[place(first)];
  for (int slot = first; slot < end; ++slot) {
    sum += prices_[backups[slot]].rough;
    sums[place(slot + 1)] = sum;
  }
}

}  // namespace eonlab
