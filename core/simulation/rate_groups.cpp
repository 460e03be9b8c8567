#include "simulation/rate_groups.h"

#include <algorithm>
#include <cmath>

#include "base/strings.h"

namespace eonlab {
namespace {

constexpr int max_single_rates = 12;
constexpr int max_rate_groups = 8;

/// The least round width with which few enough groups cover `low` to `high`.
double group_width(double low, double high) {
  for (std::int64_t scale = 1;; scale *= 10) {
    for (const int digits : {10, 20, 25, 50}) {
      const double width = static_cast<double>(digits * scale) / 10;
      const double groups = std::ceil(high / width) - std::ceil(low / width) + 1;
      if (width == std::floor(width) && groups <= max_rate_groups) return width;
    }
  }
}

}  // namespace

RateGroups::RateGroups(const TrafficSettings& traffic) {
  const BitRates& gbps = traffic.gbps;
  std::vector<double> rates;
  double total = 0;
  double weights = 0;
  const auto note = [&](double rate, double weight) {
    rates.push_back(rate);
    total += rate * weight;
    weights += weight;
  };
  if (traffic.list) {
    for (const Arrival& arrival : *traffic.list) note(arrival.request.gbps, 1);
  } else if (!gbps.values.empty()) {
    for (std::size_t i = 0; i < gbps.values.size(); ++i) {
      note(gbps.values[i], gbps.weights.empty() ? 1 : gbps.weights[i]);
    }
  } else {
    // The two ends of a range are enough to tell that it is wide, and have the same mean.
    for (int i = 0; i <= std::min(max_single_rates, gbps.max - gbps.min); ++i) {
      note(gbps.min + i, 1);
      note(gbps.max - i, 1);
    }
  }
  std::sort(rates.begin(), rates.end());
  rates.erase(std::unique(rates.begin(), rates.end()), rates.end());
  peak_to_mean_ = rates.back() / (total / weights);

  if (rates.size() <= max_single_rates) {
    for (const double rate : rates) names_.push_back(number_text(rate));
    tops_ = rates;
    return;
  }
  const bool whole =
      std::all_of(rates.begin(), rates.end(), [](double rate) { return rate == std::floor(rate); });
  const double width = group_width(rates.front(), rates.back());
  double low = rates.front();
  for (auto i = static_cast<int>(std::ceil(low / width));
       tops_.empty() || tops_.back() < rates.back(); ++i) {
    const double top = std::min(i * width, rates.back());
    names_.push_back(low == top ? number_text(top) : number_text(low) + "-" + number_text(top));
    tops_.push_back(top);
    low = whole ? top + 1 : top;
  }
}

}  // namespace eonlab
