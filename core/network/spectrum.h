#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/bits.h"
#include "network/graph.h"

namespace eonlab {

/// Which slots of each fibre are free, in one layer.
class Spectrum {
 public:
  /// Starts with every slot free.
  Spectrum(int fibres, int slots) : Spectrum(fibres, slots, words_for(slots)) {}
  /// With longer rows than it needs, to match those of a wider band.
  Spectrum(int fibres, int slots, int words);

  [[nodiscard]] int fibres() const { return fibres_; }
  [[nodiscard]] int slots() const { return slots_; }

  [[nodiscard]] bool is_free(FibreId fibre, int first_slot, int width = 1) const;
  [[nodiscard]] int free_count(FibreId fibre) const;
  /// How many slots of the window are free.
  [[nodiscard]] int free_count(FibreId fibre, int first_slot, int width) const;
  /// The width of the fibre's widest free window.
  [[nodiscard]] int longest_run(FibreId fibre) const;

  /// The first slot of the lowest window of `width` that is free on all of `fibres`, or -1.
  [[nodiscard]] int first_fit(FibreSpan fibres, int width) const {
    if (width > slots_) return -1;
    return with_bits(
        words_, [&]<class Set>() { return free_on<Set>(fibres).window_starts(width).lowest(); });
  }

  /// The slots that are free on all of `fibres`. `Set` is the `Bits` of `words()` words.
  template <class Set>
  [[nodiscard]] Set free_on(FibreSpan fibres) const {
    Set common = Set::all();
    for (const FibreId fibre : fibres) common &= Set::load(row(fibre));
    return common;
  }

  void take(FibreId fibre, int first_slot, int width) {
    Word* words = row(fibre);
    for_each_word(first_slot, width, [&](int i, Word mask) { words[i] &= ~mask; });
  }

  void release(FibreId fibre, int first_slot, int width) {
    Word* words = row(fibre);
    for_each_word(first_slot, width, [&](int i, Word mask) { words[i] |= mask; });
  }

  /// For tuned searches: a fibre's `words()` words, a set bit for each free slot.
  [[nodiscard]] const Word* row(FibreId fibre) const { return &free_[offset(fibre)]; }
  [[nodiscard]] Word* row(FibreId fibre) { return &free_[offset(fibre)]; }
  [[nodiscard]] int words() const { return words_; }

 private:
  /// Calls `action` with the index and the mask of each word that the window touches.
  template <class Action>
  static void for_each_word(unsigned first_slot, unsigned width, const Action& action) {
    const unsigned last_slot = first_slot + width - 1;
    unsigned i = first_slot / word_bits;
    Word mask = ~Word{0} << (first_slot % word_bits);
    for (; i < last_slot / word_bits; ++i, mask = ~Word{0}) action(static_cast<int>(i), mask);
    action(static_cast<int>(i), mask & (~Word{0} >> (word_bits - 1 - last_slot % word_bits)));
  }

  [[nodiscard]] std::size_t offset(FibreId fibre) const {
    return static_cast<std::size_t>(fibre) * words_;
  }

  int fibres_;
  int slots_;
  int words_;
  std::vector<Word> free_;
};

/// One for each layer.
using Spectra = std::span<const Spectrum>;

/// In all layers together.
[[nodiscard]] int taken_count(Spectra spectra, FibreId fibre);

}  // namespace eonlab
