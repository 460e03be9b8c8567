#pragma once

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
};

/// What spectrum costs: an estimate of the harm that taking it does to later requests.
/// docs/algorithms.md has the formula.
class Tariff {
 public:
  Tariff(const Network& network, Emphasis emphasis);

  /// Sets the prices. `spectrum` must outlive the calls that follow.
  void read(const Spectrum& spectrum);
  /// By fibre; 1 in an idle network.
  [[nodiscard]] std::span<const double> prices() const { return prices_; }

  /// The cheapest window at either end of one of the path's gaps, if it costs less than `bound`.
  [[nodiscard]] Quote cheapest(FibreSpan path, int width, double bound);

  /// Roughly what a good window costs on a path whose prices add up to 1.
  [[nodiscard]] double usual_cost(int width) const;

 private:
  /// A fibre's free slots, and what they weigh.
  struct Row {
    const Word* free;
    double weight;
  };

  /// Marks the first and last window of each gap in `ends_`. \return Whether there are any.
  bool find_ends(FibreSpan path, int width);
  [[nodiscard]] std::span<const Row> list_neighbours(FibreSpan path);
  [[nodiscard]] double gap_cost(std::span<const Row> own, int first_slot, int width) const;
  [[nodiscard]] static double alignment_cost(std::span<const Row> neighbours, int first_slot,
                                             int width);
  [[nodiscard]] Word* row(FibreId fibre) { return &rows_[1 + fibre * (words_ + 1)]; }

  const Graph& graph_;
  Emphasis emphasis_;
  int slots_;
  int words_;
  const Spectrum* spectrum_ = nullptr;
  std::vector<double> by_free_slots_;  ///< A fibre's price.
  /// The spectrum as last read, with a word of taken slots on each side of every fibre.
  std::vector<Word> rows_;
  std::vector<double> prices_;
  std::vector<double> shares_;  ///< By node: what each neighbour there counts for.
  std::vector<FibreId> changed_;
  std::vector<Word> ends_;
  std::vector<Row> own_;         ///< Of the path in hand.
  std::vector<Row> neighbours_;  ///< Room for the most that a path can have, and one more.
};

}  // namespace eonlab
