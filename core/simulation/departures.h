#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <vector>

#include "network/connection.h"

namespace eonlab {

struct Departure {
  double time;  ///< Never negative.
  ConnectionId connection;
};

/// When each connection leaves, earliest first.
///
/// It is a tournament tree with a leaf for each connection id. A change replays the matches from
/// its leaf to the root, so unlike a heap it takes no branch that depends on the times.
class Departures {
 public:
  [[nodiscard]] bool empty() const { return tree_[1].time_bits == never; }

  /// Its time is infinite where there is none.
  [[nodiscard]] Departure next() const {
    Departure departure = {0, static_cast<ConnectionId>(tree_[1].connection)};
    std::memcpy(&departure.time, &tree_[1].time_bits, sizeof(double));
    return departure;
  }

  /// In order of id.
  [[nodiscard]] std::vector<ConnectionId> connections() const {
    std::vector<ConnectionId> ids;
    for (std::size_t leaf = leaves_; leaf < tree_.size(); ++leaf) {
      if (tree_[leaf].time_bits != never) ids.push_back(static_cast<ConnectionId>(leaf - leaves_));
    }
    return ids;
  }

  /// \pre The time is finite.
  void push(Departure departure) {
    assert(departure.time >= 0 && departure.time < std::numeric_limits<double>::infinity());
    Entry entry = {0, departure.connection};
    std::memcpy(&entry.time_bits, &departure.time, sizeof(double));
    while (static_cast<std::size_t>(departure.connection) >= leaves_) grow();
    replay(entry);
  }

  /// \pre It is not empty.
  void pop() {
    assert(!empty());
    replay({never, tree_[1].connection});
  }

 private:
  /// The bits of infinity. Read as integers, times that are not negative keep their order.
  static constexpr std::int64_t never = 0x7FF0'0000'0000'0000;
  static_assert(std::numeric_limits<double>::is_iec559);

  struct Entry {
    std::int64_t time_bits = never;
    std::int64_t connection = 0;
  };

  void replay(Entry winner) {
    std::size_t place = leaves_ + static_cast<std::size_t>(winner.connection);
    for (; place > 1; place /= 2) {
      tree_[place] = winner;
      const Entry& rival = tree_[place ^ 1];
      const std::int64_t beaten = -std::int64_t{rival.time_bits < winner.time_bits};
      winner.connection ^= (winner.connection ^ rival.connection) & beaten;
      winner.time_bits = std::min(winner.time_bits, rival.time_bits);
    }
    tree_[1] = winner;
  }

  void grow() {
    const std::vector<Entry> old(tree_.begin() + static_cast<std::ptrdiff_t>(leaves_), tree_.end());
    leaves_ *= 2;
    tree_.assign(2 * leaves_, {});
    for (const Entry& entry : old) {
      if (entry.time_bits != never) replay(entry);
    }
  }

  std::size_t leaves_ = 1;
  std::vector<Entry> tree_ = std::vector<Entry>(2);  ///< The root is at 1.
};

}  // namespace eonlab
