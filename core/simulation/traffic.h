#pragma once

#include <array>
#include <cassert>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "routing/algorithm.h"
#include "simulation/random.h"

namespace eonlab {

/// Whole numbers from `min` to `max`, equally likely, unless there are `values`.
struct BitRates {
  int min = 20;
  int max = 200;
  std::vector<double> values = {};
  std::vector<double> weights = {};  ///< One for each value, or none where all are equally likely.
};

/// An entry of a traffic matrix. Only the proportions between weights matter.
struct PairWeight {
  NodeId source = 0;
  NodeId target = 0;
  double weight = 0;
};

/// A request and its times, which are in mean holding times unless they come from a list.
struct Arrival {
  std::int64_t index = 0;  ///< From 0, warm-up included.
  double time = 0;
  double holding = 0;
  Request request;
};

/// The holding time of a demand that never leaves. A list of them has its places for times.
inline constexpr double for_good = 1e300;

/// The two tables are shared, so that settings are cheap to copy.
struct TrafficSettings {
  BitRates gbps;
  std::optional<double> holding_cap;  ///< A holding time this long or longer is drawn again.
  /// Null where all ordered pairs are equally likely.
  std::shared_ptr<const std::vector<PairWeight>> matrix;
  /// Requests to replay, in order of time, in place of all the above. Usually null.
  std::shared_ptr<const std::vector<Arrival>> list;

  /// Whether it is a list of demands with no times.
  [[nodiscard]] bool untimed() const { return list && list->front().holding == for_good; }
};

/// The requests of one run. They depend on nothing but the constructor's arguments, and each
/// property has a random stream of its own: other bit rates, say, leave times and nodes as they
/// were. A copy carries on with the same requests.
class Traffic {
 public:
  Traffic(TrafficSettings settings, int nodes, double load, std::uint64_t seed, int run);

  /// It lasts until the next call. \pre A request list has one left.
  [[nodiscard]] const Arrival& next() {
    assert(!settings_.list || count_ < std::ssize(*settings_.list));
    const std::size_t place = static_cast<std::size_t>(count_) % batch_size;
    if (place == 0) draw_batch();
    ++count_;
    return batch_[place];
  }

  /// How far apart, as a share, two times can be and still be meant as one. A list's times are
  /// decimals, and in binary 0.1 + 0.2 is a little more than 0.3.
  [[nodiscard]] double rounding() const { return settings_.list ? 0x1p-51 : 0; }

 private:
  /// Drawing many at once lets the logarithms be worked out side by side.
  static constexpr std::size_t batch_size = 64;

  void draw_batch();
  void draw_times();
  void draw_pairs();
  void draw_rates();

  TrafficSettings settings_;
  int nodes_;
  double mean_gap_;
  std::shared_ptr<const std::vector<double>> pair_totals_;
  std::vector<double> rate_totals_;
  Random gaps_;
  Random holdings_;
  Random pairs_;
  Random rates_;
  Random lotteries_;
  std::int64_t count_ = 0;
  double time_ = 0;
  std::array<Arrival, batch_size> batch_;
};

/// Rounded alike on every platform, to four significant digits, and at most to a whole number.
[[nodiscard]] double four_digits(double value);

/// The load in Erlang that a request list offers, to four significant digits: its holding times
/// over the time in which it arrives. For demands that never leave, that is their number.
[[nodiscard]] double offered_load(const std::vector<Arrival>& list);

}  // namespace eonlab
