// One test for each fault of the other lecture material in docs/errata.md, on the input listed
// there.
#include <kmp/conventions/strings/adt.hpp>

#include "tests/support/allocations.hpp"
#include "tests/support/conventions.hpp"

namespace kmp::test {
namespace {

TEST(LectureFault, OneBasedKmpComparesTheFirstCharacter) {
  EXPECT_EQ(Next1::table("abaabcac").entries(), (Numbers{0, 1, 1, 2, 2, 3, 1, 2}));
  EXPECT_EQ(Next1::find("b", "a"), 0);
  EXPECT_EQ(Next1::find("aab", "ab"), 2);
  EXPECT_EQ(Next0::find("aab", "ab"), 1);
}

TEST(LectureFault, OneBasedBruteForceMovesOn) { EXPECT_EQ(Bf1::find("ba", "a"), 2); }

TEST(LectureFault, NextvalFollowsItself) {
  EXPECT_EQ(Nextval1::table("abaabcac").entries(), (Numbers{0, 1, 0, 2, 1, 3, 0, 2}));
}

TEST(LectureFault, PrefixFunctionOfTheEmptyPattern) { EXPECT_EQ(Pi::table("").size(), 0); }

TEST(LectureFault, NextOfOneCharacter) { EXPECT_EQ(Next0::table("a").entries(), Numbers{-1}); }

TEST(LectureFault, SubstringIsRangeChecked) {
  EXPECT_THROW(SubString(HString("abc"), 2, 5), std::out_of_range);
}

TEST(LectureFault, ConcatenatingEmptyStrings) {
  const long live = Allocations::live;
  HString target = "old";
  target = Concat(HString(), HString());
  EXPECT_EQ(Allocations::live, live);
  EXPECT_TRUE(StrEmpty(target));
}

TEST(LectureFault, FreeingTwice) {
  HString s = "abc";
  DestroyString(s);
  DestroyString(s);
  EXPECT_TRUE(StrEmpty(s));
}

TEST(LectureFault, BordersOfLengthOneCount) {
  EXPECT_EQ(Pi::table("ababd").entries(), (Numbers{0, 0, 1, 2, 0}));
}

TEST(LectureFault, Next1MatchesKMinusOneCharacters) {
  const HString p = "abaabcac";
  const auto next = Next1::table(p);
  for (Int j = 2; j <= StrLength(p); ++j) {
    const Int k = next[j];
    EXPECT_EQ(SubString(p, 1, k - 1), SubString(p, j - k + 1, k - 1));
  }
}

TEST(LectureFault, SlideIsJMinusK) {
  const auto made = observed<Next1>("abcabcabd", "abcabd");
  EXPECT_EQ(made.at(5), (std::array<Int, 3>{6, 6, 0}));
  EXPECT_EQ(made.at(6)[0] - made.at(6)[1], 3);
}

TEST(LectureFault, ComparisonsCanExceedTheTextLength) {
  EXPECT_EQ(observed<Next0>("aaaa", "ab").size(), 7);
}

TEST(LectureFault, SecondEntryOfPi) { EXPECT_EQ(Pi::table("ababd")[1], 0); }

TEST(LectureFault, ConcatenationAddsNoSpace) {
  EXPECT_EQ(Concat(HString("southeast"), "university").str(), "southeastuniversity");
}

}  // namespace
}  // namespace kmp::test
