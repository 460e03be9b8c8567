#include "network/spectrum.h"

#include <algorithm>
#include <bit>

namespace eonlab {

Spectrum::Spectrum(int fibres, int slots, int words)
    : fibres_(fibres), slots_(slots), words_(words), free_(offset(fibres)) {
  for (FibreId fibre = 0; fibre < fibres; ++fibre) release(fibre, 0, slots);
}

bool Spectrum::is_free(FibreId fibre, int first_slot, int width) const {
  if (first_slot < 0 || width < 1 || width > slots_ - first_slot) return false;
  Word missing = 0;
  for_each_word(first_slot, width, [&](int i, Word mask) { missing |= mask & ~row(fibre)[i]; });
  return missing == 0;
}

int Spectrum::free_count(FibreId fibre) const {
  return free_count(fibre, 0, slots_);
}

int Spectrum::free_count(FibreId fibre, int first_slot, int width) const {
  int count = 0;
  for_each_word(first_slot, width,
                [&](int i, Word mask) { count += count_ones(row(fibre)[i] & mask); });
  return count;
}

int Spectrum::longest_run(FibreId fibre) const {
  int longest = 0;
  int run = 0;  // The free slots just below the bit in hand.
  for (int i = 0; i * word_bits < slots_; ++i) {
    const Word word = row(fibre)[i];
    for (int bit = 0; bit < word_bits;) {
      const int ones = std::countr_one(word >> bit);
      run += ones;
      bit += ones;
      longest = std::max(longest, run);
      if (bit == word_bits) break;
      run = 0;
      bit += std::countr_zero(word >> bit);
    }
  }
  return longest;
}

int taken_count(Spectra spectra, FibreId fibre) {
  int count = 0;
  for (const Spectrum& spectrum : spectra) count += spectrum.slots() - spectrum.free_count(fibre);
  return count;
}

}  // namespace eonlab
