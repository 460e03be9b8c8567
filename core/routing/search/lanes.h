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

/// Differences that stop at 0.
inline Bytes floored_difference(Bytes a, Bytes b) {
  return greater_lanes(a, b) - b;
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

inline std::int16_t least_lane(Shorts a) {
  a = lesser_lanes(a, picked_lanes<4, 5, 6, 7, 4, 5, 6, 7>(a, a));
  a = lesser_lanes(a, picked_lanes<2, 3, 2, 3, 4, 5, 6, 7>(a, a));
  return lesser_lanes(a[0], a[1]);
}

/// Each of the eight bytes at `from` twice.
inline Bytes load_doubled(const void* from) {
  using Words = Word __attribute__((vector_size(16)));
  const auto bytes = reinterpret_cast<Bytes>(Words{load_lanes<Word>(from)});
  return picked_lanes<0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7>(bytes, bytes);
}

/// The lanes of `a` and then those of `b`, stopping at 255. \pre None is negative.
inline Bytes narrowed(Shorts a, Shorts b) {
#ifdef __wasm_simd128__
  return reinterpret_cast<Bytes>(
      wasm_u8x16_narrow_i16x8(reinterpret_cast<v128_t>(a), reinterpret_cast<v128_t>(b)));
#elif defined(__SSE2__)
  return reinterpret_cast<Bytes>(
      _mm_packus_epi16(reinterpret_cast<__m128i>(a), reinterpret_cast<__m128i>(b)));
#else
  return picked_lanes<0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30>(
      reinterpret_cast<Bytes>(lesser_lanes(a, Shorts{} + 255)),
      reinterpret_cast<Bytes>(lesser_lanes(b, Shorts{} + 255)));
#endif
}

}  // namespace eonlab
