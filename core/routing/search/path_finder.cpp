#include "routing/search/path_finder.h"

#include <algorithm>
#include <optional>

#include "routing/search/slots_search.h"

namespace eonlab {

/// The part that is compiled for each size of spectrum. It searches one layer.
class PathFinder::Search {
 public:
  virtual ~Search() = default;
  virtual void turn_to(const Spectrum& spectrum) = 0;
  virtual FibreSpan shortest(Metres at_least_m, Metres at_most_m, From from) = 0;
  virtual FibreSpan fewest_slots(std::int64_t bound, From from) = 0;
};

namespace {

template <class Set>
class SizedSearch final : public PathFinder::Search {
 public:
  SizedSearch(const Network& network, Objective objective, SearchTerms& terms)
      : by_length_(network, terms) {
    if (objective == Objective::slots) by_slots_.emplace(network.graph(), terms, by_length_);
  }

  void turn_to(const Spectrum& spectrum) override { by_length_.turn_to(spectrum); }

  FibreSpan shortest(Metres at_least_m, Metres at_most_m, From from) override {
    return by_length_.shortest(at_least_m, at_most_m, from);
  }

  FibreSpan fewest_slots(std::int64_t bound, From from) override {
    return by_slots_ ? by_slots_->find(bound, from) : FibreSpan();
  }

 private:
  PathSearch<Set> by_length_;
  std::optional<SlotsSearch<Set>> by_slots_;
};

}  // namespace

PathFinder::PathFinder(const Network& network, Objective objective)
    : SearchTerms(network),
      network_(network),
      objective_(objective),
      search_(with_bits(network.words(), [&]<class Set>() -> std::unique_ptr<Search> {
        return std::make_unique<SizedSearch<Set>>(network, objective, *this);
      })) {}

PathFinder::~PathFinder() = default;

void PathFinder::begin(Spectra spectra, const Request& wanted, std::int64_t budget) {
  spectra_ = spectra;
  request = wanted;
  steps_left = budget;
  closed.clear();
  shunned.clear();
  layer_ = -1;
}

void PathFinder::turn_to(int layer) {
  if (layer == layer_) return;
  const int band = network_.band_of(layer);
  if (layer_ < 0 || band != network_.band_of(layer_)) widths.set(network_, request.gbps, band);
  search_->turn_to(spectra_[layer]);
  layer_ = layer;
}

[[gnu::flatten]] FibreSpan PathFinder::best(Metres at_least_m, std::int64_t bound, From from) {
  FibreSpan best;
  const int layers = static_cast<int>(spectra_.size());
  for (int layer = 0; layer < layers; ++layer) {
    turn_to(layer);
    // Within a band, length × slots grows with length, so the shortest path is also the cheapest.
    const FibreSpan path = objective_ == Objective::slots
                               ? search_->fewest_slots(bound, from)
                               : search_->shortest(at_least_m, longest_under(bound), from);
    if (path.empty()) continue;
    length_m_ = network_.graph().length_m(path);
    value_ = bound = path_value(objective_, std::ssize(path), widths.at(length_m_), length_m_);
    if (layer + 1 == layers) return path;
    copy_fibres(path, path_);
    best = path_;
  }
  return best;
}

/// The greatest length whose value is under `bound`.
Metres PathFinder::longest_under(std::int64_t bound) const {
  // No value comes near `unreachable`, so a bound does only until a pair is found.
  if (objective_ == Objective::length || bound > unreachable / 2 || bound <= 0) return bound - 1;
  Metres longest_m = 0;
  for (int rank = 0; rank < widths.size(); ++rank) {
    const Metres length_m = (bound - 1) / widths.width(rank);
    if (length_m <= widths.reach_m(rank)) return std::max(longest_m, length_m);
    longest_m = widths.reach_m(rank);
  }
  return longest_m;
}

}  // namespace eonlab
