#pragma once

#include <cstddef>
#include <vector>

#include "network/topology.h"

namespace eonlab {

/// Remembers a value for each ordered pair of nodes. When they outgrow their room it forgets
/// those of one source after another, so values must be ones that can be worked out again.
template <class Value>
class PairCache {
 public:
  explicit PairCache(int nodes, std::size_t megabytes = 8)
      : rows_(nodes), max_bytes_(megabytes << 20) {}

  /// A new value where the pair has none. Valid until the next call.
  [[nodiscard]] Value& at(NodeId source, NodeId target) {
    while (bytes_ > max_bytes_) {
      forgotten_ = (forgotten_ + 1) % rows_.size();
      bytes_ -= rows_[forgotten_].bytes;
      rows_[forgotten_] = {};
    }
    source_ = source;
    std::vector<Value>& values = rows_[source].values;
    if (values.empty()) {
      values.resize(rows_.size());
      grew(sizeof(Value) * values.size());
    }
    return values[target];
  }

  /// Counts memory that the value last asked for has come to own.
  void grew(std::size_t bytes) {
    rows_[source_].bytes += bytes;
    bytes_ += bytes;
  }

 private:
  struct Row {
    std::vector<Value> values;
    std::size_t bytes = 0;
  };

  std::vector<Row> rows_;
  std::size_t max_bytes_;
  std::size_t bytes_ = 0;
  std::size_t forgotten_ = 0;
  NodeId source_ = 0;
};

}  // namespace eonlab
