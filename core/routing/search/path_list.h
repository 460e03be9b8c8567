#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <vector>

#include "network/graph.h"

namespace eonlab {

/// Paths, stored end to end. Adding one may move the others.
class PathList {
 public:
  [[nodiscard]] int size() const { return static_cast<int>(paths_.size()); }
  [[nodiscard]] std::size_t bytes() const {
    return sizeof(Entry) * paths_.size() + sizeof(FibreId) * fibres_.size();
  }

  [[nodiscard]] FibreSpan operator[](int path) const {
    return {fibres_.data() + paths_[path].first, paths_[path].hops};
  }
  [[nodiscard]] Metres length_m(int path) const { return paths_[path].length_m; }

  /// \pre `path` is not part of this list. \return Its index.
  int add(FibreSpan path, Metres length_m) {
    assert(std::none_of(fibres_.begin(), fibres_.end(),
                        [&](const FibreId& own) { return &own == path.data(); }));
    paths_.push_back(
        {static_cast<unsigned>(fibres_.size()), static_cast<unsigned>(path.size()), length_m});
    for (const FibreId fibre : path) fibres_.push_back(fibre);
    return size() - 1;
  }

  /// As `add`, unless the list has that path already.
  int add_once(FibreSpan path, Metres length_m) {
    for (int i = 0; i < size(); ++i) {
      if (paths_[i].length_m != length_m) continue;
      const FibreSpan own = (*this)[i];
      if (std::equal(own.begin(), own.end(), path.begin(), path.end())) return i;
    }
    return add(path, length_m);
  }

  /// Gives back the memory that `bytes` does not count.
  void shrink() { *this = PathList(*this); }

  void clear() {
    fibres_.clear();
    paths_.clear();
  }

 private:
  struct Entry {
    unsigned first;
    unsigned hops;
    Metres length_m;
  };

  std::vector<FibreId> fibres_;
  std::vector<Entry> paths_;
};

}  // namespace eonlab
