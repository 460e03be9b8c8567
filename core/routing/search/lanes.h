#pragma once

#include <array>
#include <cstdint>
#include <cstring>

#include "base/bits.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace eonlab {

/// 128-bit vectors of small numbers, and what the language lacks for them.
using Bytes = std::uint8_t __attribute__((vector_size(16)));
using Shorts = std::int16_t __attribute__((vector_size(16)));

template <class Vector>
Vector load_lanes(const void* from) {
  Vector lanes;
  std::memcpy(&lanes, from, sizeof(lanes));
  return lanes;
}

template <class Vector>
Vector lesser_lanes(Vector a, Vector b) {
  return a < b ? a : b;
}

template <class Vector>
Vector greater_lanes(Vector a, Vector b) {
  return a > b ? a : b;
}

template <class Vector>
bool any_lane(Vector lanes) {
  const auto words = load_lanes<std::array<Word, 2>>(&lanes);
  return (words[0] | words[1]) != 0;
}

/// Sums that stop at 255.
inline Bytes capped_sum(Bytes a, Bytes b) {
#ifdef __wasm_simd128__
  return reinterpret_cast<Bytes>(
      wasm_u8x16_add_sat(reinterpret_cast<v128_t>(a), reinterpret_cast<v128_t>(b)));
#elif defined(__SSE2__)
  return reinterpret_cast<Bytes>(
      _mm_adds_epu8(reinterpret_cast<__m128i>(a), reinterpret_cast<__m128i>(b)));
#else
  return a + lesser_lanes<Bytes>(b, ~a);
#endif
}

/// The lanes at these places, where those of `b` follow those of `a`.
template <int... Places, class Vector>
Vector picked_lanes(Vector a, Vector b) {
#ifdef __clang__
  return __builtin_shufflevector(a, b, Places...);
#else
  return __builtin_shuffle(a, b, Vector{Places...});
#endif
}

/// Each lane of the lower half twice, or of the upper where `Half` is 1.
template <int Half>
Bytes doubled(Bytes a) {
  constexpr int i = 8 * Half;
  return picked_lanes<i, i, i + 1, i + 1, i + 2, i + 2, i + 3, i + 3, i + 4, i + 4, i + 5, i + 5,
                      i + 6, i + 6, i + 7, i + 7>(a, a);
}

template <int Half>
Shorts doubled(Shorts a) {
  constexpr int i = 4 * Half;
  return picked_lanes<i, i, i + 1, i + 1, i + 2, i + 2, i + 3, i + 3>(a, a);
}

/// The high byte of each 16 bits.
inline Bytes high_bytes(Bytes a, Bytes b) {
  return picked_lanes<1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31>(a, b);
}

}  // namespace eonlab
