#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "network/network.h"

namespace eonlab {

/// The widths of window that a request needs in one band at each path length, ranked from the
/// narrowest, so with rising reach. Each is listed once, and one that no fibre could hold is left
/// out.
class Widths {
 public:
  Widths() = default;

  Widths(const Network& network, double gbps, int band = 0) { set(network, gbps, band); }

  /// Quicker than making a new one, whose arrays would be cleared and then copied.
  void set(const Network& network, double gbps, int band) {
    size_ = 0;
    const int slots = network.bands()[band].slots;
    for (const Tier& tier : network.tiers(band)) {
      const int width = network.slots_needed(gbps, tier.modulation);
      if (width > slots) break;
      if (size_ == 0 || width != widths_[size_ - 1]) ++size_;
      widths_[size_ - 1] = width;
      reaches_m_[size_ - 1] = tier.reach_m;
    }
  }

  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] int width(int rank) const { return widths_[rank]; }
  [[nodiscard]] Metres reach_m(int rank) const { return reaches_m_[rank]; }
  [[nodiscard]] std::span<const int> all() const {
    return {widths_.data(), static_cast<std::size_t>(size_)};
  }

  /// \pre Some rank reaches `length_m`.
  [[nodiscard]] int at(Metres length_m) const { return widths_[covering(length_m)]; }

  /// The first rank that reaches `length_m`, or `size()`.
  [[nodiscard]] int covering(Metres length_m) const {
    int rank = 0;
    for (int i = 0; i < size_; ++i) rank += reaches_m_[i] < length_m ? 1 : 0;
    return rank;
  }

 private:
  int size_ = 0;
  std::array<int, max_modulations> widths_ = {};
  std::array<Metres, max_modulations> reaches_m_ = {};
};

}  // namespace eonlab
