#include "routing/priced/tariff.h"

#include <algorithm>
#include <bit>

namespace eonlab {
namespace {

// Tuned on the built-in networks together. Blocking changes little within a third of each.
constexpr double steepness = 3.5;
constexpr double top_surcharge = 1.2;
constexpr double touching_cost = 3;
constexpr int near_slots = 4;
/// What the gaps and the alignment add to a good window, in slots and as a share of its own.
constexpr double usual_gap_cost = 2;
constexpr double usual_alignment_cost = 0.2;

/// By the number of free slots: e to the power of `exponent` × the share that is taken. It is
/// built by multiplying, so that every platform gives the same bits.
std::vector<double> rising_prices(int slots, double exponent) {
  constexpr int squarings = 20;
  double step = 1 + exponent / slots / (1 << squarings);
  for (int i = 0; i < squarings; ++i) step *= step;
  std::vector<double> prices(slots + 1, 1);
  for (int free = slots; free > 0; --free) prices[free - 1] = prices[free] * step;
  return prices;
}

/// Asks of any fibre whether one slot is free. A slot outside the spectrum never is.
class Probe {
 public:
  Probe(int slot, int slots) {
    if (slot < 0 || slot >= slots) return;
    word_ = slot / word_bits;
    bit_ = Word{1} << (slot % word_bits);
  }

  /// 1 or 0.
  [[nodiscard]] int operator()(const Word* free) const { return (free[word_] & bit_) != 0 ? 1 : 0; }

 private:
  int word_ = 0;
  Word bit_ = 0;
};

}  // namespace

Tariff::Tariff(const Network& network, Emphasis emphasis)
    : graph_(network.graph()),
      emphasis_(emphasis),
      by_free_slots_(rising_prices(network.settings().slots, emphasis.crowding * steepness)),
      prices_(graph_.fibres()),
      ends_(words_for(network.settings().slots)) {}

void Tariff::read(const Spectrum& spectrum) {
  spectrum_ = &spectrum;
  with_bits(spectrum.words(), [&]<class Set>() {
    for (FibreId fibre = 0; fibre < graph_.fibres(); ++fibre) {
      prices_[fibre] = by_free_slots_[Set::load(spectrum.row(fibre)).count()];
    }
  });
}

double Tariff::usual_cost(int width) const {
  return width * (1 + usual_alignment_cost * emphasis_.alignment) + usual_gap_cost * emphasis_.gaps;
}

Quote Tariff::cheapest(FibreSpan path, int width, double bound) {
  Quote best = {bound};
  if (!find_ends(path, width)) return best;
  double price = 0;
  for (const FibreId fibre : path) price += prices_[fibre];
  const double per_slot_up = price * width * emphasis_.height * top_surcharge / spectrum_->slots();
  bool listed = false;
  for (std::size_t word = 0; word < ends_.size(); ++word) {
    for (Word rest = ends_[word]; rest != 0; rest &= rest - 1) {
      const int first_slot = static_cast<int>(word) * word_bits + std::countr_zero(rest);
      double cost = price * width + per_slot_up * first_slot;
      if (cost >= best.cost) return best;
      cost += gap_cost(path, first_slot, width);
      if (cost >= best.cost) continue;
      if (!listed) list_neighbours(path);
      listed = true;
      cost += alignment_cost(first_slot, width);
      if (cost < best.cost) best = {cost, first_slot};
    }
  }
  return best;
}

bool Tariff::find_ends(FibreSpan path, int width) {
  const bool any = with_bits(spectrum_->words(), [&]<class Set>() {
    const Set starts = spectrum_->free_on<Set>(path).window_starts(width);
    starts.store(ends_.data());
    return starts.any();
  });
  if (!any) return false;
  Word below = 0;
  for (std::size_t word = 0; word < ends_.size(); ++word) {
    const Word starts = ends_[word];
    const Word above = word + 1 < ends_.size() ? ends_[word + 1] : 0;
    ends_[word] &= ~((starts << 1 | below >> 63) & (starts >> 1 | above << 63));
    below = starts;
  }
  return true;
}

/// The fibres by which another path could join this one or leave it.
void Tariff::list_neighbours(FibreSpan path) {
  neighbours_.clear();
  for (std::size_t hop = 0; hop <= path.size(); ++hop) {
    const FibreId in = hop > 0 ? path[hop - 1] : -1;
    const FibreId out = hop < path.size() ? path[hop] : -1;
    const std::span<const Arc> arcs = graph_.arcs(in < 0 ? graph_.tail(out) : graph_.head(in));
    const double share =
        emphasis_.alignment / static_cast<double>(std::max<std::size_t>(arcs.size() - 1, 1));
    const auto add = [&](FibreId fibre) {
      neighbours_.push_back({spectrum_->row(fibre), share * prices_[fibre]});
    };
    for (const Arc& arc : arcs) {
      if (arc.fibre == out || arc.fibre == opposite(in)) continue;
      if (in >= 0) add(arc.fibre);
      if (out >= 0) add(opposite(arc.fibre));
    }
  }
}

double Tariff::gap_cost(FibreSpan path, int first_slot, int width) const {
  const int slots = spectrum_->slots();
  const int last_slot = first_slot + width - 1;
  const Probe below(first_slot - 1, slots);
  const Probe above(last_slot + 1, slots);
  const Probe further_below(first_slot - near_slots, slots);
  const Probe further_above(last_slot + near_slots, slots);
  double cost = 0;
  for (const FibreId fibre : path) {
    const Word* free = spectrum_->row(fibre);
    const int touching = below(free) + above(free);
    const int near = (below(free) & further_below(free)) + (above(free) & further_above(free));
    cost += prices_[fibre] * (2 * touching + near);
  }
  return emphasis_.gaps * touching_cost * cost / 2;
}

/// Two slots stand for the window.
double Tariff::alignment_cost(int first_slot, int width) const {
  const Probe low(first_slot + width / 4, spectrum_->slots());
  const Probe high(first_slot + width - 1 - width / 4, spectrum_->slots());
  double cost = 0;
  for (const auto& [free, weight] : neighbours_) cost += weight * (low(free) + high(free));
  return cost * width / 2;
}

}  // namespace eonlab
