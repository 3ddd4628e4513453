// Every input up to a size. The modules use only `==`, so one string per shape covers every
// alphabet.
#include <kmp/reference/cases.hpp>

#include <gtest/gtest.h>

#include <cstdlib>

#include "tests/support/astring.hpp"
#include "tests/support/conventions.hpp"

namespace kmp::test {
namespace {

TEST(Exhaustive, EveryTableOnEveryShape) {
  const bool deep = std::getenv("KMP_DEEP") != nullptr;
  Int shapes = 0;
  reference::for_each_shape(deep ? 12 : 10, reference::any_alphabet, [&](const std::string& p) {
    ++shapes;
    for_each_convention([&]<class C>(C) {
      if constexpr (HasTable<C>) {
        static const auto& definition = reference::definition(C::name);
        if (HasFailure()) return;
        EXPECT_EQ(C::table(p).entries(), table(definition, p)) << C::name << " of " << p;
      }
    });
  });
  EXPECT_EQ(shapes, deep ? 5'034'584 : 142'417);  // sums of Bell numbers
}

/// Returns how many cases there were.
Int check_every_search(Int max_total, Int letters) {
  Int cases = 0;
  bool failed = false;
  reference::for_each_case(max_total, letters, [&](const reference::Case& c) {
    ++cases;
    const Numbers all = reference::matches(c.text, c.pattern, 0, 0, true);
    const Numbers apart = reference::matches(c.text, c.pattern, 0, 0, false);
    for_each_convention([&]<class C>(C) {
      if (failed || finds<C>(c.text, c.pattern, 0, all, apart)) return;
      ADD_FAILURE() << C::name << ": " << c.pattern << " in " << c.text;
      failed = true;
    });
    if (failed || astring_finds(c, 0, all)) return;
    ADD_FAILURE() << "AString: " << c.pattern << " in " << c.text;
    failed = true;
  });
  return cases;
}

// A string of length L splits in L+1 ways. It has Bell(L) shapes, (3^(L-1) + 1)/2 over three
// letters.
TEST(Exhaustive, EverySearchInAnyAlphabet) {
  EXPECT_EQ(check_every_search(10, reference::any_alphabet), 1'533'307);
}

TEST(Exhaustive, EverySearchOverThreeLetters) { EXPECT_EQ(check_every_search(13, 3), 5'380'892); }

}  // namespace
}  // namespace kmp::test
