#include "tests/support/allocations.hpp"

#include <cstdlib>
#include <cstring>

using kmp::test::Allocations;

void* operator new(std::size_t size) {
  if (Allocations::until_failure-- == 0) throw std::bad_alloc();
  void* memory = std::malloc(size);
  if (memory == nullptr) throw std::bad_alloc();
  std::memset(memory, '?', std::min<std::size_t>(size, 4096));  // so a missing terminator shows
  ++Allocations::made;
  ++Allocations::live;
  return memory;
}

void operator delete(void* memory) noexcept {
  if (memory != nullptr) --Allocations::live;
  std::free(memory);
}

void* operator new[](std::size_t size) { return operator new(size); }
void operator delete[](void* memory) noexcept { operator delete(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }
void operator delete[](void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }
