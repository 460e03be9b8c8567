#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstdint>
#include <cstring>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
// The page downloads every search once for each size, so the large sizes keep their loops.
#define EONLAB_LOOP _Pragma("clang loop unroll_count(Words > 6 ? 1 : Words)")
#else
#define EONLAB_LOOP
#endif

namespace eonlab {

using Word = std::uint64_t;
inline constexpr int word_bits = 64;

/// The number of set bits. Where a processor may lack the instruction, `std::popcount` is a call.
[[nodiscard]] inline int count_ones(Word word) {
#if defined(__x86_64__) && !defined(__POPCNT__)
  word -= (word >> 1) & 0x5555555555555555;
  word = (word & 0x3333333333333333) + ((word >> 2) & 0x3333333333333333);
  return static_cast<int>((((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
#else
  return std::popcount(word);
#endif
}

/// A set of slots, or of the first slots of windows, in 128-bit vectors.
template <int Words>
class Bits {
 public:
  [[nodiscard]] static Bits load(const Word* words) {
    Bits bits;
    EONLAB_LOOP
    for (int i = 0; i < lanes; ++i) std::memcpy(&bits.lanes_[i], words + 2 * i, sizeof(Lane));
    return bits;
  }

  void store(Word* words) const {
    EONLAB_LOOP
    for (int i = 0; i < lanes; ++i) std::memcpy(words + 2 * i, &lanes_[i], sizeof(Lane));
  }

  /// The members below `end`, worked out without a branch.
  [[nodiscard]] static Bits below(unsigned end) {
    const Word partial = (Word{1} << (end % word_bits)) - 1;
    const auto last = static_cast<std::int32_t>(end / word_bits);
    Bits bits;
    EONLAB_LOOP
    for (int i = 0; i < lanes; ++i) {
      const Quad word = {2 * i, 2 * i, 2 * i + 1, 2 * i + 1};
      bits.lanes_[i] =
          reinterpret_cast<Lane>(word < last) | (reinterpret_cast<Lane>(word == last) & partial);
    }
    return bits;
  }

  [[nodiscard]] static Bits window(int first, int width) {
    return below(first + width) - below(first);
  }

  [[nodiscard]] static Bits none() { return filled(0); }
  [[nodiscard]] static Bits all() { return filled(~Word{0}); }

  Bits& operator&=(const Bits& other) {
    EONLAB_LOOP
    for (int i = 0; i < lanes; ++i) lanes_[i] &= other.lanes_[i];
    return *this;
  }

  Bits& operator|=(const Bits& other) {
    EONLAB_LOOP
    for (int i = 0; i < lanes; ++i) lanes_[i] |= other.lanes_[i];
    return *this;
  }

  Bits& operator-=(const Bits& other) {
    EONLAB_LOOP
    for (int i = 0; i < lanes; ++i) lanes_[i] &= ~other.lanes_[i];
    return *this;
  }

  friend Bits operator&(Bits a, const Bits& b) { return a &= b; }
  friend Bits operator|(Bits a, const Bits& b) { return a |= b; }
  friend Bits operator-(Bits a, const Bits& b) { return a -= b; }

  [[nodiscard]] bool any() const {
    Lane merged = lanes_[0];
    EONLAB_LOOP
    for (int i = 1; i < lanes; ++i) merged |= lanes_[i];
#ifdef __wasm_simd128__
    return wasm_v128_any_true(reinterpret_cast<v128_t>(merged));
#else
    return (merged[0] | merged[1]) != 0;
#endif
  }

  /// The lowest member, or -1. Which word holds it is too hard to predict to branch on.
  [[nodiscard]] int lowest() const {
    std::array<Word, Words> words;
    store(words.data());
    Word filled = 0;
    EONLAB_LOOP
    for (int i = 0; i < Words; ++i) filled |= Word{words[i] != 0} << i;
    if (filled == 0) return -1;
    const int i = std::countr_zero(filled);
    return i * word_bits + std::countr_zero(words[i]);
  }

  /// The lowest member that is at least `from`, or -1.
  [[nodiscard]] int lowest(int from) const {
    Word mask = ~Word{0} << (from % word_bits);
    for (int i = from / word_bits; i < Words; ++i, mask = ~Word{0}) {
      if ((word(i) & mask) != 0) return i * word_bits + std::countr_zero(word(i) & mask);
    }
    return -1;
  }

  /// The highest member, or -1.
  [[nodiscard]] int highest() const {
    EONLAB_LOOP
    for (int i = Words - 1; i >= 0; --i) {
      if (word(i) != 0) return (i + 1) * word_bits - 1 - std::countl_zero(word(i));
    }
    return -1;
  }

  [[nodiscard]] bool has(int member) const {
    return ((word(member / word_bits) >> (member % word_bits)) & 1) != 0;
  }

  [[nodiscard]] int count() const {
    int members = 0;
    EONLAB_LOOP
    for (int i = 0; i < Words; ++i) members += count_ones(word(i));
    return members;
  }

  /// Where windows of `width` start, given that this set says where windows of `known` start.
  /// A set of free slots says so for a width of 1. Each step can double the width.
  [[nodiscard]] Bits window_starts(int width, int known = 1) const {
    Bits starts = *this;
    while (known < width) {
      const int step = std::min({known, width - known, word_bits - 1});
      starts.keep_if_also_at(step);
      known += step;
    }
    return starts;
  }

 private:
  using Lane = Word __attribute__((vector_size(16)));
  using Quad = std::int32_t __attribute__((vector_size(16)));
  static constexpr int lanes = Words / 2;

  [[nodiscard]] static Bits filled(Word word) {
    Bits bits;
    for (Lane& lane : bits.lanes_) lane = Lane{word, word};
    return bits;
  }

  [[nodiscard]] Word word(int i) const {
    Word value = 0;
    std::memcpy(&value, reinterpret_cast<const char*>(lanes_) + sizeof(Word) * i, sizeof(Word));
    return value;
  }

  /// Keeps each member `m` for which `m + step` is a member too. \pre `0 < step < 64`.
  void keep_if_also_at(int step) {
    assert(step > 0 && step < word_bits);
    EONLAB_LOOP
    for (int i = 0; i < lanes; ++i) {
      const Lane next = i + 1 < lanes ? lanes_[i + 1] : Lane{0, 0};
#ifdef __clang__
      const Lane above = __builtin_shufflevector(lanes_[i], next, 1, 2);
#else
      const Lane above = __builtin_shuffle(lanes_[i], next, Lane{1, 2});
#endif
#ifdef __wasm_simd128__
      // Left to itself, the compiler shifts each word apart.
      lanes_[i] &=
          reinterpret_cast<Lane>(wasm_u64x2_shr(reinterpret_cast<v128_t>(lanes_[i]), step) |
                                 wasm_i64x2_shl(reinterpret_cast<v128_t>(above), word_bits - step));
#else
      lanes_[i] &= (lanes_[i] >> step) | (above << (word_bits - step));
#endif
    }
  }

  Lane lanes_[lanes];
};

/// Searches are compiled for three sizes of `Bits`. This is the least that holds `slots`.
[[nodiscard]] constexpr int words_for(int slots) {
  if (slots <= 6 * word_bits) return 6;
  return slots <= 16 * word_bits ? 16 : 64;
}

/// Kept out of line, so that the usual size does not pay for these sizes' registers and stack.
template <class Action>
[[gnu::noinline]] auto with_large_bits(int words, Action action) {
  assert(words == 16 || words == 64);
  if (words == 16) return action.template operator()<Bits<16>>();
  return action.template operator()<Bits<64>>();
}

/// Calls `action` with `Bits<words>` as its template argument. \pre `words` is from `words_for`.
template <class Action>
[[gnu::always_inline]] inline auto with_bits(int words, const Action& action) {
  if (words == 6) return action.template operator()<Bits<6>>();
  return with_large_bits(words, action);
}

}  // namespace eonlab

#undef EONLAB_LOOP
