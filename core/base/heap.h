#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace eonlab {

/// The usual entry of a `Heap`.
struct Queued {
  std::int64_t key;
  int item;
};

/// A queue that gives the entry of least `key` first. The standard heaps order equal keys
/// differently from one library to the next; this one is the same on every platform.
template <class Entry>
class Heap {
 public:
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const Entry& top() const { return entries_[1]; }
  void clear() { size_ = 0; }

  void push(const Entry& entry) {
    if (++size_ == entries_.size()) entries_.resize(2 * size_);
    std::size_t hole = size_;
    for (; hole > 1 && entry.key < entries_[hole / 2].key; hole /= 2) {
      entries_[hole] = entries_[hole / 2];
    }
    entries_[hole] = entry;
  }

  Entry pop() {
    assert(!empty());
    const Entry least = entries_[1];
    const std::size_t size = --size_;
    const Entry last = entries_[size + 1];
    std::size_t hole = 1;
    for (std::size_t child = 2; child <= size; child *= 2) {
      // Reading one past the end is harmless: `last` is still there.
      child += entries_[child + 1].key < entries_[child].key ? 1 : 0;
      if (!(entries_[child].key < last.key)) break;
      entries_[hole] = entries_[child];
      hole = child;
    }
    entries_[hole] = last;
    return least;
  }

 private:
  std::vector<Entry> entries_ = std::vector<Entry>(64);  ///< From index 1.
  std::size_t size_ = 0;
};

}  // namespace eonlab
