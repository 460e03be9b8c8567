#pragma once

#include <array>
#include <span>
#include <vector>

#include "network/network.h"
#include "network/spectrum.h"

namespace eonlab {

/// How much each term of the cost counts. At 1 it has its tuned weight, and at 0 none.
struct Emphasis {
  double crowding = 1;
  double height = 1;
  double gaps = 1;
  double alignment = 1;
};

/// A window, and what it costs.
struct Quote {
  double cost;
  int first_slot = -1;  ///< -1 where there is none.
  int layer = 0;
};

/// What spectrum costs: an estimate of the harm that taking it does to later requests.
/// docs/algorithms.md has the formula. A fibre's layers count as one spectrum, the first lowest.
class Tariff {
 public:
  Tariff(const Network& network, Emphasis emphasis);

  /// Sets the prices. `spectra` must outlive the calls that follow.
  void read(Spectra spectra);
  /// By fibre; 1 in an idle network.
  [[nodiscard]] std::span<const double> prices() const { return prices_; }

  /// The slots that a path needs in each band, or `too_wide` where the band cannot carry it.
  using Needs = std::array<int, max_bands>;
  static constexpr int too_wide = max_slots + 1;

  /// The cheapest window at either end of one of the path's gaps, in any layer, if it costs less
  /// than `bound`.
  [[nodiscard]] Quote cheapest(FibreSpan path, const Needs& needs, double bound);

  /// Roughly what a good window costs on a path whose prices add up to 1.
  [[nodiscard]] double usual_cost(int width) const;

 private:
  /// A fibre's free slots, and what they weigh.
  struct Row {
    const Word* free;
    double weight;
  };

  /// Marks the first and last window of each gap in `ends_`. \return Whether there are any.
  bool find_ends(const Spectrum& spectrum, FibreSpan path, int width);
  /// Replaces `best` with any cheaper window of `ends_`. Earlier layers have `slots_below` in all.
  void improve(FibreSpan path, int width, int layer, int slots_below, Quote& best);
  [[nodiscard]] std::span<const Row> list_neighbours(FibreSpan path);
  /// A window's `place` counts the bits from the start of a first layer's row.
  [[nodiscard]] double gap_cost(std::span<const Row> own, std::ptrdiff_t place, int width) const;
  [[nodiscard]] static double alignment_cost(std::span<const Row> neighbours, std::ptrdiff_t place,
                                             int width);
  [[nodiscard]] Word* row(FibreId fibre) { return &rows_[1 + fibre * (words_ + 1)]; }

  const Network& network_;
  const Graph& graph_;
  Emphasis emphasis_;
  int slots_;  ///< In all layers.
  int words_;
  std::size_t layer_words_;  ///< From a row to the same fibre's in the next layer.
  Spectra spectra_;
  std::vector<double> by_free_slots_;  ///< A fibre's price.
  /// The spectra as last read, with a word of taken slots on each side of every fibre.
  std::vector<Word> rows_;
  std::vector<int> free_in_layer_;  ///< By layer and then by fibre.
  std::vector<int> free_;           ///< By fibre.
  std::vector<double> prices_;
  std::vector<double> shares_;  ///< By node: what each neighbour there counts for.
  std::vector<FibreId> changed_;
  std::vector<Word> ends_;
  std::vector<Row> own_;         ///< Of the path in hand.
  std::vector<Row> neighbours_;  ///< Room for the most that a path can have, and one more.
};

}  // namespace eonlab
