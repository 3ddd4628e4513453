// At this length, anything quadratic would outlast the time limit, and recursion the stack.
#include <kmp/conventions/strings/adt.hpp>

#include "tests/support/allocations.hpp"

namespace kmp::test {
namespace {

template <Int BlockSize>
void build_copy_search_and_destroy() {
  constexpr Int length = 10'000'000;
  const std::string chars = std::string(length - 1, 'a') + 'b';  // NOLINT(*-string-constructor)
  const long live = Allocations::live;
  {
    const BlockString<BlockSize> text(chars);
    BlockString<BlockSize> copy = text;
    EXPECT_EQ(Index(copy, SubString(text, length - 999'999, 1'000'000)), length - 999'999);
    DestroyString(copy);
  }
  EXPECT_EQ(Allocations::live, live);
}

TEST(LongBlockString, OneCharacterToABlock) { build_copy_search_and_destroy<1>(); }
TEST(LongBlockString, EightyCharactersToABlock) { build_copy_search_and_destroy<80>(); }

}  // namespace
}  // namespace kmp::test
