#include "simulation/traffic.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

namespace eonlab {
namespace {

/// Picks an index with a chance in proportion to its weight, given the weights' running totals.
std::size_t draw_weighted(const std::vector<double>& totals, Random& random) {
  const double mark = random.uniform() * totals.back();
  return std::lower_bound(totals.begin(), totals.end() - 1, mark) - totals.begin();
}

}  // namespace

Traffic::Traffic(TrafficSettings settings, int nodes, double load, std::uint64_t seed, int run)
    : settings_(std::move(settings)),
      nodes_(nodes),
      mean_gap_(1 / load),
      rate_totals_(settings_.gbps.weights),
      gaps_(seed, run, 0),
      holdings_(seed, run, 1),
      pairs_(seed, run, 2),
      rates_(seed, run, 3),
      lotteries_(seed, run, 4) {
  std::partial_sum(rate_totals_.begin(), rate_totals_.end(), rate_totals_.begin());
  if (settings_.matrix) {
    std::vector<double> totals;
    double total = 0;
    for (const PairWeight& pair : *settings_.matrix) totals.push_back(total += pair.weight);
    pair_totals_ = std::make_shared<const std::vector<double>>(std::move(totals));
  }
}

void Traffic::draw_batch() {
  if (settings_.list) {
    const auto first = settings_.list->begin() + static_cast<std::ptrdiff_t>(count_);
    std::copy_n(first, std::min<std::size_t>(batch_size, settings_.list->end() - first),
                batch_.begin());
  } else {
    draw_times();
    draw_pairs();
    draw_rates();
  }
  std::int64_t index = count_;
  for (Arrival& arrival : batch_) {
    arrival.index = index++;
    arrival.request.lottery = lotteries_.bits();
  }
}

void Traffic::draw_times() {
  std::array<double, batch_size> draws{};
  gaps_.exponentials(draws);
  double time = time_;
  for (std::size_t i = 0; i < batch_size; ++i) batch_[i].time = time += draws[i] * mean_gap_;
  time_ = time;

  const double cap = settings_.holding_cap.value_or(std::numeric_limits<double>::infinity());
  for (std::size_t kept = 0; kept < batch_size;) {
    const std::span<double> wanted(draws.data(), batch_size - kept);
    holdings_.exponentials(wanted);
    for (const double holding : wanted) {
      if (holding < cap) batch_[kept++].holding = holding;
    }
  }
}

void Traffic::draw_pairs() {
  for (Arrival& arrival : batch_) {
    Request& request = arrival.request;
    if (settings_.matrix) {
      const PairWeight& pair = (*settings_.matrix)[draw_weighted(*pair_totals_, pairs_)];
      request.source = pair.source;
      request.target = pair.target;
    } else {
      request.source = pairs_.below(nodes_);
      request.target = pairs_.below(nodes_ - 1);
      request.target += static_cast<int>(request.target >= request.source);
    }
  }
}

void Traffic::draw_rates() {
  const BitRates& gbps = settings_.gbps;
  for (Arrival& arrival : batch_) {
    if (gbps.values.empty()) {
      arrival.request.gbps = gbps.min + rates_.below(gbps.max - gbps.min + 1);
    } else if (rate_totals_.empty()) {
      arrival.request.gbps = gbps.values[rates_.below(static_cast<int>(gbps.values.size()))];
    } else {
      arrival.request.gbps = gbps.values[draw_weighted(rate_totals_, rates_)];
    }
  }
}

double four_digits(double value) {
  double scale = 1;
  while (value * scale < 1000 && scale < 1e15) scale *= 10;
  return std::round(value * scale) / scale;
}

double offered_load(const std::vector<Arrival>& list) {
  double holding = 0;
  for (const Arrival& arrival : list) holding += arrival.holding;
  const auto count = static_cast<double>(list.size());
  const double span = list.back().time - list.front().time;
  // No more than all of them can be present at once, however close together they arrive.
  return four_digits(span > 0 ? std::min(count, holding / count * (count - 1) / span) : count);
}

}  // namespace eonlab
