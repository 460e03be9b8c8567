#pragma once

#include <algorithm>
#include <cstdint>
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

 private:
  std::vector<std::uint32_t> stamps_;
  std::uint32_t now_ = 1;
};

}  // namespace eonlab
