#include <cstdlib>
#include <new>

#include "bench/measure.h"

namespace {
std::int64_t allocation_count = 0;
}  // namespace

std::int64_t eonlab::allocations() {
  return allocation_count;
}

void* operator new(std::size_t bytes) {
  ++allocation_count;
  if (void* memory = std::malloc(bytes == 0 ? 1 : bytes)) return memory;
  throw std::bad_alloc();
}

// Once inlined, g++ 14 takes their `free` for a mismatch with `new`.
[[gnu::noinline]] void operator delete(void* memory) noexcept {
  std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t /*bytes*/) noexcept {
  std::free(memory);
}
