// The tuned searcher against the definition, on every vector target that this machine has.
#include <kmp/fast/searcher.hpp>
#include <kmp/reference/conformance.hpp>

#include <gtest/gtest.h>
#include <hwy/targets.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstring>
#include <random>

#include "tests/support/bounds.hpp"

namespace kmp::fast {
namespace {

using reference::Numbers;

/// Memory between two pages that cannot be read. A text is put right against one of them.
class Fence {
 public:
  Fence() { mprotect(memory_ + page_, room_, PROT_READ | PROT_WRITE); }
  ~Fence() { munmap(memory_, room_ + 2 * page_); }

  std::string_view hold(std::string_view text, bool at_end) {
    char* place = memory_ + page_ + (at_end ? room_ - text.size() : 0);
    return {place, std::copy(text.begin(), text.end(), place)};
  }

 private:
  std::size_t page_ = sysconf(_SC_PAGESIZE);
  std::size_t room_ = 8 * page_;
  char* memory_ = static_cast<char*>(
      mmap(nullptr, room_ + 2 * page_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
};

struct EachTarget : testing::TestWithParam<std::int64_t> {
  EachTarget() { hwy::SetSupportedTargetsForTest(GetParam()); }
  ~EachTarget() override { hwy::SetSupportedTargetsForTest(0); }

  /// Feeds the text as a first chunk of `cut` bytes, and then chunks of `size`.
  Numbers streamed(const Searcher& searcher, std::string_view text, bool overlap, std::size_t cut,
                   std::size_t size) {
    Numbers found;
    Stream stream(searcher, overlap);
    bool at_end = cut % 2 == 0;
    do {
      stream.feed(fence.hold(text.substr(0, cut), at_end = !at_end), [&](Int position) {
        found.push_back(position);
        return true;
      });
      text.remove_prefix(std::min(std::exchange(cut, size), text.size()));
    } while (!text.empty());
    return found;
  }

  Fence fence;
};

INSTANTIATE_TEST_SUITE_P(Fast, EachTarget, testing::ValuesIn(hwy::SupportedAndGeneratedTargets()),
                         [](const auto& each) {
                           return std::to_string(each.index) + '_' + hwy::TargetName(each.param);
                         });

TEST_P(EachTarget, ConformsLikeTheModules) {
  const auto all = reference::check_all(
      "next0", [](auto& text, auto& p) { return Searcher(p).find_all(text); }, test::module_bounds);
  EXPECT_TRUE(all) << all;
}

TEST_P(EachTarget, FindsAMatchAtEveryPlaceInAVectorAndAtEitherEnd) {
  for (const std::string& p : {std::string("\xFF"), std::string("a\0", 2), reference::ruler(33),
                               reference::fibonacci(70)}) {
    const Searcher searcher(p);
    for (Int before = 0; before <= 135; ++before) {
      for (const Int after : {0, 1, 63, 64}) {
        std::string text = std::string(before, 'z') + p + std::string(after, 'z');
        ASSERT_EQ(searcher.find_all(fence.hold(text, before % 2 == 0)), Numbers{before});
        text[before + before % std::ssize(p)] = 'y';
        ASSERT_EQ(searcher.find(fence.hold(text, before % 2 == 1)), -1);
      }
    }
  }
}

TEST_P(EachTarget, FindsMatchesAcrossEveryChunkBoundary) {
  for (const std::string& text :
       {reference::fibonacci(200), reference::one_letter(200), reference::ruler(200)}) {
    for (const Int m : {0, 1, 3, 21, 70}) {
      const Searcher searcher(text.substr(0, m));
      for (const bool overlap : {true, false}) {
        const Numbers expected = reference::matches(text, text.substr(0, m), 0, 0, overlap);
        for (std::size_t cut = 0; cut <= text.size(); ++cut) {
          ASSERT_EQ(streamed(searcher, text, overlap, cut, cut % 3 == 0 ? 200 : cut), expected)
              << m << ' ' << cut;
        }
      }
    }
  }
}

TEST_P(EachTarget, AgreesOnLongRandomTextsAndStopsWhenTold) {
  std::mt19937 random(1);
  for (int round = 0; round < 150; ++round) {
    const std::string letters =
        std::string("ab\x80\0cdefg", 9).substr(0, 2 + random() % (round % 2 == 0 ? 2 : 8));
    const auto letter = [&] { return letters[random() % letters.size()]; };
    std::string unit(1 + random() % 9, 'a');
    std::ranges::generate(unit, letter);
    std::string text = reference::periodic(unit, 1 + random() % 6000);
    for (auto changes = text.size() >> (random() % 9); changes > 0; --changes)
      text[random() % text.size()] = letter();
    const std::string p =
        text.substr(random() % text.size(), 1 + random() % (round % 3 == 0 ? 150 : 6));

    const Searcher searcher(p);
    const bool overlap = round % 4 != 0;
    const Numbers expected = reference::matches(text, p, 0, 0, overlap);
    ASSERT_EQ(searcher.find_all(fence.hold(text, true), overlap), expected) << round;
    ASSERT_EQ(searcher.count(text, overlap), std::ssize(expected)) << round;
    ASSERT_EQ(streamed(searcher, text, overlap, random() % 100, 1 + random() % 3000), expected)
        << round;

    const std::size_t wanted = 1 + random() % expected.size();
    std::size_t seen = 0;
    Stream stream(searcher, overlap);
    for (int again = 0; again < 2; ++again)
      ASSERT_FALSE(stream.feed(text, [&](Int) { return ++seen < wanted; }));
    ASSERT_EQ(seen, wanted);
  }
}

TEST(Searcher, ServesStdSearchOnAnyBytes) {
  const std::string text = "acabaabaabcacaabc";
  EXPECT_EQ(std::search(text.begin(), text.end(), Searcher("abaabcac")) - text.begin(), 5);
  EXPECT_EQ(std::search(text.begin(), text.end(), Searcher("x")), text.end());
  EXPECT_EQ(std::search(text.begin(), text.end(), Searcher("")), text.begin());
  const std::vector<std::byte> raw{std::byte{0}, std::byte{255}, std::byte{1}};
  EXPECT_EQ(Searcher(raw.begin() + 1, raw.end())(raw.begin(), raw.end()),
            std::pair(raw.begin() + 1, raw.end()));
}

}  // namespace
}  // namespace kmp::fast
