#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace eonlab {

/// A set of small integers that empties in constant time.
class Marks {
 public:
  explicit Marks(int size) : stamps_(size) {}

  void clear() {
    if (++now_ != 0) return;
    std::fill(stamps_.begin(), stamps_.end(), 0);
    now_ = 1;
  }

  [[nodiscard]] bool has(int item) const { return stamps_[item] == now_; }

  /// \return Whether `item` is new.
  bool add(int item) {
    const bool added = !has(item);
    stamps_[item] = now_;
    return added;
  }

  void add_all(std::span<const std::int32_t> items) {
    const std::uint32_t now = now_;  // Read once: for all the compiler knows, a stamp could be it.
    for (const std::int32_t item : items) stamps_[item] = now;
  }

 private:
  std::vector<std::uint32_t> stamps_;
  std::uint32_t now_ = 1;
};

}  // namespace eonlab
