#include "routing/priced/tariff.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <optional>
#include <utility>

namespace eonlab {
namespace {

// Tuned on the built-in networks together. Blocking changes little within a third of each.
constexpr double steepness = 3.5;
constexpr double top_surcharge = 1.2;
constexpr double touching_cost = 3;
/// What the alignment adds to a good window, as a share of the cost of its slots.
constexpr double usual_alignment_cost = 0.7;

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

static_assert(std::endian::native == std::endian::little);

/// Reads the same few slots of any row of `Tariff::rows_`.
class Peephole {
 public:
  /// `place` may lie up to a word outside the spectrum.
  explicit Peephole(std::ptrdiff_t place) : byte_(place >> 3), shift_(place & 7) {}

  /// Nine slots or more, from the lowest bit up.
  [[nodiscard]] unsigned operator()(const Word* row) const {
    std::uint16_t slots = 0;
    std::memcpy(&slots, reinterpret_cast<const char*>(row) + byte_, sizeof slots);
    return unsigned{slots} >> shift_;
  }

  /// 1 where the first of them is free, and otherwise 0. A table is quicker than a shift.
  [[nodiscard]] double first(const Word* row) const {
    static constexpr std::array<double, 129> is_a_bit = [] {
      std::array<double, 129> table = {};
      for (unsigned bit = 1; bit < table.size(); bit *= 2) table[bit] = 1;
      return table;
    }();
    return is_a_bit[reinterpret_cast<const std::uint8_t*>(row)[byte_] & (1U << shift_)];
  }

 private:
  std::ptrdiff_t byte_;
  unsigned shift_;
};

}  // namespace

Tariff::Tariff(const Network& network, Emphasis emphasis)
    : network_(network),
      graph_(network.graph()),
      emphasis_(emphasis),
      slots_(total_slots(network.settings())),
      words_(network.words()),
      layer_words_(static_cast<std::size_t>(words_ + 1) * graph_.fibres()),
      by_free_slots_(rising_prices(slots_, emphasis.crowding * steepness)),
      rows_(layer_words_ * network.layers() + 1),
      free_in_layer_(static_cast<std::size_t>(graph_.fibres()) * network.layers()),
      free_(graph_.fibres()),
      prices_(graph_.fibres(), by_free_slots_[0]),
      changed_(graph_.fibres()),
      ends_(words_),
      own_(graph_.nodes()),
      neighbours_(2 * graph_.fibres() + 1) {
  for (NodeId node = 0; node < graph_.nodes(); ++node) {
    const auto links = static_cast<double>(graph_.arcs(node).size());
    shares_.push_back(emphasis.alignment / std::max(links - 1, 1.0));
  }
}

void Tariff::read(Spectra spectra) {
  spectra_ = spectra;
  with_bits(words_, [&]<class Set>() {
    const int fibres = graph_.fibres();
    for (std::size_t layer = 0; layer < spectra.size(); ++layer) {
      const Spectrum& spectrum = spectra[layer];
      const std::size_t offset = layer * layer_words_;
      std::size_t changes = 0;
      for (FibreId fibre = 0; fibre < fibres; ++fibre) {
        const Set now = Set::load(spectrum.row(fibre));
        const Set before = Set::load(row(fibre) + offset);
        changed_[changes] = fibre;
        changes += ((now - before) | (before - now)).any() ? 1 : 0;
      }
      for (const FibreId fibre : std::span(changed_).first(changes)) {
        const Set now = Set::load(spectrum.row(fibre));
        now.store(row(fibre) + offset);
        const int free = now.count();
        free_[fibre] += free - std::exchange(free_in_layer_[layer * fibres + fibre], free);
        prices_[fibre] = by_free_slots_[free_[fibre]];
      }
    }
  });
}

double Tariff::usual_cost(int width) const {
  return width * (1 + usual_alignment_cost * emphasis_.alignment);
}

Quote Tariff::cheapest(FibreSpan path, const Needs& needs, double bound) {
  Quote best = {bound};
  for (int layer = 0, below = 0; layer < std::ssize(spectra_); below += spectra_[layer++].slots()) {
    const int width = needs[network_.band_of(layer)];
    if (width != too_wide && find_ends(spectra_[layer], path, width))
      improve(path, width, layer, below, best);
  }
  return best;
}

[[gnu::noinline]] void Tariff::improve(FibreSpan path, int width, int layer, int slots_below,
                                       Quote& best) {
  double price = 0;
  for (std::size_t hop = 0; hop < path.size(); ++hop) {
    own_[hop] = {row(path[hop]), prices_[path[hop]]};
    price += own_[hop].weight;
  }
  const double per_slot_up = price * width * emphasis_.height * top_surcharge / slots_;
  const double lowest_cost = price * width + per_slot_up * slots_below;
  const auto start = static_cast<std::ptrdiff_t>(layer * layer_words_ * word_bits);
  double bound = best.cost;
  std::optional<std::span<const Row>> neighbours;
  for (std::size_t word = 0; word < ends_.size(); ++word) {
    for (Word rest = ends_[word]; rest != 0; rest &= rest - 1) {
      const int first_slot = static_cast<int>(word) * word_bits + std::countr_zero(rest);
      double cost = lowest_cost + per_slot_up * first_slot;
      if (cost >= bound) return;
      cost += gap_cost({own_.data(), path.size()}, start + first_slot, width);
      if (cost >= bound) continue;
      if (!neighbours) neighbours = list_neighbours(path);
      cost += alignment_cost(*neighbours, start + first_slot, width);
      if (cost >= bound) continue;
      bound = cost;
      best = {cost, first_slot, layer};
    }
  }
}

bool Tariff::find_ends(const Spectrum& spectrum, FibreSpan path, int width) {
  const bool any = with_bits(words_, [&]<class Set>() {
    const Set starts = spectrum.free_on<Set>(path).window_starts(width);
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
std::span<const Tariff::Row> Tariff::list_neighbours(FibreSpan path) {
  // Read once: for all the compiler knows, a `Row` that is written could hold any of them.
  const Word* const rows = row(0);
  const std::ptrdiff_t stride = words_ + 1;
  const double* const prices = prices_.data();
  Row* end = neighbours_.data();
  for (std::size_t hop = 0; hop <= path.size(); ++hop) {
    const FibreId in = hop > 0 ? path[hop - 1] : -1;
    const FibreId out = hop < path.size() ? path[hop] : -1;
    const NodeId node = in < 0 ? graph_.tail(out) : graph_.head(in);
    const double share = shares_[node];
    for (const Arc& arc : graph_.arcs(node)) {
      // Each is written, and kept only if it counts: which do is too hard to predict to branch on.
      const int other = (arc.fibre != out ? 1 : 0) & (arc.fibre != opposite(in) ? 1 : 0);
      *end = {rows + stride * arc.fibre, share * prices[arc.fibre]};
      end += in >= 0 ? other : 0;
      *end = {rows + stride * opposite(arc.fibre), share * prices[opposite(arc.fibre)]};
      end += out >= 0 ? other : 0;
    }
  }
  return {neighbours_.data(), end};
}

double Tariff::gap_cost(std::span<const Row> own, std::ptrdiff_t place, int width) const {
  // By four slots beside the window: two parts if the nearest is free, three if the furthest is
  // too.
  static constexpr std::array<double, 16> parts_below = {0, 0, 0, 0, 0, 0, 0, 0,
                                                         2, 3, 2, 3, 2, 3, 2, 3};
  static constexpr std::array<double, 16> parts_above = {0, 2, 0, 2, 0, 2, 0, 2,
                                                         0, 3, 0, 3, 0, 3, 0, 3};
  const Peephole below(place - 4);
  const Peephole above(place + width);
  double cost = 0;
  for (const auto& [free, price] : own)
    cost += price * (parts_below[below(free) % 16] + parts_above[above(free) % 16]);
  return emphasis_.gaps * touching_cost * cost / 2;
}

/// Two slots stand for the window.
double Tariff::alignment_cost(std::span<const Row> neighbours, std::ptrdiff_t place, int width) {
  const Peephole low(place + width / 4);
  const Peephole high(place + width - 1 - width / 4);
  double cost = 0;
  for (const auto& [free, weight] : neighbours)
    cost += weight * (low.first(free) + high.first(free));
  return cost * width / 2;
}

}  // namespace eonlab
