#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>

#include "base/maths.h"

namespace eonlab {

/// A stream of random numbers: xoshiro256++ (Blackman and Vigna, 2021). The standard library's
/// distributions differ between platforms, so it has its own.
class Random {
 public:
  /// Streams that differ in any of the three are independent.
  Random(std::uint64_t seed, std::uint64_t run, std::uint64_t purpose) {
    std::uint64_t key = scramble(scramble(scramble(seed) + run) + purpose);
    for (std::uint64_t& word : state_) word = key = scramble(key);
  }

  std::uint64_t bits() {
    auto& [a, b, c, d] = state_;
    const std::uint64_t result = std::rotl(a + d, 23) + a;
    const std::uint64_t shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = std::rotl(d, 45);
    return result;
  }

  /// Uniform between 0 and 1, and never either.
  double uniform() {
    return (static_cast<double>(static_cast<std::int64_t>(bits() >> 12)) + 0.5) * 0x1p-52;
  }

  /// Uniform from 0 to `count` − 1.
  int below(int count) { return static_cast<int>(uniform() * count); }

  /// Fills `values` with exponential ones, with a mean of 1.
  void exponentials(std::span<double> values) {
    for (double& value : values) value = uniform();
    for (double& value : values) value = -portable_log(value);
  }

 private:
  std::array<std::uint64_t, 4> state_{};
};

}  // namespace eonlab
