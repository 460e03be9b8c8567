#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace eonlab {

/// The latest changes to something, so that a reader can mend what it has worked out from it.
/// A copy starts afresh, since it may go its own way.
template <class Change>
class ChangeLog {
 public:
  /// How far a reader has got, and in which log.
  struct Bookmark {
    std::uint64_t log = 0;
    std::uint64_t changes = 0;
  };

  ChangeLog() = default;
  ChangeLog(const ChangeLog& /*other*/) {}
  ChangeLog& operator=(const ChangeLog& other) {
    if (this != &other) end_ = fresh();
    return *this;
  }
  ~ChangeLog() = default;

  void add(const Change& change) {
    if (!ring_.empty()) ring_[end_.changes++ % kept] = change;
  }

  /// Calls `action` with each change since `bookmark`, and moves that to the end.
  /// \return False, with no calls, where it was in another log or too far back.
  template <class Action>
  bool catch_up(Bookmark& bookmark, const Action& action) const {
    const bool known = bookmark.log == end_.log && end_.changes - bookmark.changes <= kept;
    for (auto i = bookmark.changes; known && i < end_.changes; ++i) action(ring_[i % kept]);
    bookmark = end_;
    ring_.resize(kept);
    return known;
  }

 private:
  static constexpr std::size_t kept = 1'024;

  static Bookmark fresh() {
    static std::atomic<std::uint64_t> logs = 0;
    return {++logs, 0};
  }

  Bookmark end_ = fresh();
  mutable std::vector<Change> ring_;  ///< Empty, and nothing is logged, until there is a reader.
};

}  // namespace eonlab
