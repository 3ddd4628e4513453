/// Counts allocations and makes them fail. A program that includes this links allocations.cpp.
#pragma once

#include <gtest/gtest.h>

#include <new>

namespace kmp::test {

struct Allocations {
  static inline long made = 0;
  static inline long live = 0;
  static inline long until_failure = -1;  ///< Negative for never.
};

/// Fails each allocation of `change(s)` in turn: s must stay as it was, and nothing may leak.
template <class S>
void expect_survives_failed_allocations(const S& original, auto change) {
  for (long allowed = 0;; ++allowed) {
    S s = original;
    const long live = Allocations::live;
    Allocations::until_failure = allowed;
    try {
      change(s);
      Allocations::until_failure = -1;
      EXPECT_GT(allowed, 0) << "the change allocates nothing, so it tests nothing";
      return;
    } catch (const std::bad_alloc&) {
      const long leaked = Allocations::live - live;
      ASSERT_EQ(leaked, 0);
      ASSERT_TRUE(s == original);
    }
  }
}

}  // namespace kmp::test
