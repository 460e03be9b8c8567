#pragma once

#include <cassert>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace eonlab {

/// Bits that look unrelated to `value` (the finaliser of SplitMix64).
[[nodiscard]] constexpr std::uint64_t scramble(std::uint64_t value) {
  value += 0x9E3779B97F4A7C15;
  value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
  value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
  return value ^ (value >> 31);
}

/// A number from 0 to below 1, from random bits.
[[nodiscard]] constexpr double fraction_from(std::uint64_t bits) {
  return static_cast<double>(bits >> 11) * 0x1p-53;
}

/// The natural logarithm, from + − × ÷ alone, so that every platform gives the same bits.
/// Its relative error is below 1e-15. \pre `x` is positive, finite and not subnormal.
[[nodiscard]] inline double portable_log(double x) {
  assert(x > 0 && std::isnormal(x));
  // x = m × 2^e with m in [√½, √2), and ln m = 2 atanh((m − 1) / (m + 1)).
  constexpr std::uint64_t root_half = 0x3FE6A09E667F3BCD;
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof x);
  const std::int32_t exponent = static_cast<std::int32_t>((bits - root_half) >> 32) >> 20;
  bits -= static_cast<std::uint64_t>(exponent) << 52;
  double m = 0;
  std::memcpy(&m, &bits, sizeof m);

  // The series is summed in pairs, which a processor can work on side by side.
  const double s = (m - 1) / (m + 1);
  const double z = s * s;
  const double z2 = z * z;
  const double z4 = z2 * z2;
  const double low = (2.0 / 3 + z * (2.0 / 5)) + z2 * (2.0 / 7 + z * (2.0 / 9));
  const double high = (2.0 / 11 + z * (2.0 / 13)) + z2 * (2.0 / 15 + z * (2.0 / 17));
  const double series = low + z4 * (high + z4 * (2.0 / 19));
  return static_cast<double>(exponent) * 0.6931471805599453 + (2 * s + s * z * series);
}

/// e to the power `x`, in the same way. Its relative error is below 1e-13. \pre `|x| < 700`.
[[nodiscard]] inline double portable_exp(double x) {
  assert(x > -700 && x < 700);
  constexpr double ln2 = 0.6931471805599453;
  const double twos = std::floor(x / ln2 + 0.5);
  const double rest = x - twos * ln2;
  double series = 1;
  for (int term = 14; term > 0; --term) series = 1 + series * rest / term;
  return std::ldexp(series, static_cast<int>(twos));
}

}  // namespace eonlab
