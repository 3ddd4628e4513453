// Random patterns and texts, longer than the exhaustive tier reaches, over every kind of element.
#include <kmp/conventions/convert.hpp>
#include <kmp/reference/random_cases.hpp>

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "tests/support/astring.hpp"
#include "tests/support/conventions.hpp"

namespace kmp::test {
namespace {

using namespace std::string_literals;
using reference::Case;

/// Over small alphabets, one with NUL and high bytes; now and then with an empty string.
Case draw_case() {
  Case c = *reference::random_case(*rc::gen::element("ab"s, "abc"s, "\0#\x80\xFF"s));
  const int emptied = *rc::gen::resize(100, rc::gen::inRange(0, 30));
  if (emptied == 1) c.pattern.clear();
  if (emptied == 2) c.text.clear();
  return c;
}

RC_GTEST_PROP(Property, TheCoreFindsTheSameMatch, ()) {
  const auto [text, pattern] = draw_case();
  const auto at = static_cast<Int>(text.find(pattern));  // -1 if there is none
  RC_ASSERT(Next0::find(text, pattern) == at);
  RC_ASSERT(Next1::find(text, pattern) == at + 1);
  RC_ASSERT(Pi::find(text, pattern) == at);
  RC_ASSERT(Nextval0::find(text, pattern) == at);
  RC_ASSERT(Nextval1::find(text, pattern) == at + 1);

  std::vector<int> next(pattern.size());
  AString(pattern).getNext(next);
  RC_ASSERT(AString(text).fastFind(AString(pattern), 0, next) == at);
}

/// An element that has `==` and nothing else: no order, no hash, no default, no copy.
class Opaque {
 public:
  explicit Opaque(char value) : value_(value) {}
  Opaque(Opaque&&) = default;
  bool operator==(const Opaque&) const = default;

 private:
  char value_;
};

template <class Element>
std::vector<Element> recast(const std::string& s) {
  std::vector<Element> result;
  for (const char c : s) {
    if constexpr (std::is_same_v<Element, char32_t>) {
      result.push_back(0x1F000 + (static_cast<unsigned char>(c) << 8));  // equal in their low byte
    } else {
      result.emplace_back(c);
    }
  }
  return result;
}

/// The names of the conventions that disagree with the definitions.
template <class Element>
std::string dissenters(const Case& c, Int from) {
  const auto text = recast<Element>(c.text);
  const auto pattern = recast<Element>(c.pattern);
  const Numbers all = reference::matches(c.text, c.pattern, 0, from, true);
  const Numbers apart = reference::matches(c.text, c.pattern, 0, from, false);
  std::string names = astring_finds(c, static_cast<int>(from), all) ? "" : "AString ";
  for_each_convention([&]<class C>(C) {
    constexpr bool is_dfa = std::is_same_v<C, Dfa>;
    if constexpr (!is_dfa || !std::is_same_v<Element, Opaque>) {
      bool agrees = finds<C>(text, pattern, from, all, apart);
      if constexpr (is_dfa) {  // its rows follow the order of the elements
        agrees &= C::table(pattern).entries() == table(reference::definition(C::name), pattern);
      } else if constexpr (HasTable<C>) {
        agrees &= C::table(pattern).entries() == table(reference::definition(C::name), c.pattern);
      }
      if (!agrees) names.append(C::name).append(" ");
    }
  });
  return names;
}

RC_GTEST_PROP(Property, AllConventionsAgreeWithTheDefinitions, ()) {
  const Case c = draw_case();
  const Int from =
      *rc::gen::oneOf(rc::gen::just<Int>(0), rc::gen::inRange<Int>(0, std::ssize(c.text) + 3));
  RC_ASSERT(dissenters<char>(c, from) == "");
  RC_ASSERT(dissenters<char32_t>(c, from) == "");
  RC_ASSERT(dissenters<Opaque>(c, from) == "");
}

RC_GTEST_PROP(Property, ConversionsAgreeWithDirectConstruction, ()) {
  const std::string p = draw_case().pattern;
  std::string wrong;
  for_each_convention([&]<class C>(C) {
    if constexpr (ConvertsTo<Pi, C>) {
      if (convert<C>(Pi::table(p)) != C::table(p)) wrong.append(" to ").append(C::name);
    }
    if constexpr (ConvertsTo<C, Pi>) {
      if (convert<Pi>(C::table(p)) != Pi::table(p)) wrong.append(" from ").append(C::name);
    }
  });
  RC_ASSERT(wrong == "");
}

RC_GTEST_PROP(Property, KmpMakesAtMostTwoComparisonsPerCharacterAndNeverBacksUp, ()) {
  const Case c = draw_case();
  std::string wrong;
  for_each_convention([&]<class C>(C) {
    if constexpr (HasTable<C>) {
      Numbers read;
      C::find_all(c.text, c.pattern, {}, [&](Comparison made) { read.push_back(made.i); });
      if (read.size() > 2 * c.text.size() || !std::ranges::is_sorted(read)) wrong += C::name;
    }
  });
  RC_ASSERT(wrong == "");
}

RC_GTEST_PROP(Property, NextvalNeverComparesMoreThanNext, ()) {
  const auto [text, p] = draw_case();
  RC_ASSERT(observed<Nextval0>(text, p).size() <= observed<Next0>(text, p).size());
  RC_ASSERT(observed<Nextval1>(text, p).size() <= observed<Next1>(text, p).size());
}

template <class C>
void check_brute_force_costs(Int n, Int m) {
  const auto cost = [](const std::string& text, const std::string& p) {
    return std::ssize(observed<C>(text, p));
  };
  const std::string late = reference::one_letter(m - 1) + 'b';   // a failed pass ends at its last
  const std::string early = 'b' + reference::one_letter(m - 1);  // and here at its first
  RC_ASSERT(cost(reference::one_letter(n - 1) + 'b', late) == (n - m + 1) * m);

  Int early_total = 0;
  Int late_total = 0;
  for (Int at = 0; at <= n - m; ++at) {
    early_total += cost(reference::one_letter(n).replace(at, m, early), early);
    late_total += cost(reference::one_letter(n).replace(at, m, late), late);
  }
  RC_ASSERT(2 * early_total == (n - m + 1) * (n + m));
  RC_ASSERT(2 * late_total == (n - m + 1) * m * (n - m + 2));
}

RC_GTEST_PROP(Property, BruteForceCostsWhatTheBooksSay, ()) {
  const Int m = *rc::gen::inRange(1, 10);
  const Int n = m + *rc::gen::inRange(0, 20);
  check_brute_force_costs<Bf0>(n, m);
  check_brute_force_costs<Bf1>(n, m);
}

TEST(Generators, OftenGiveMatchesAndLongBorders) {
  constexpr int draws = 1000;
  int matching = 0;
  int overlapping = 0;
  int long_bordered = 0;
  int empty = 0;
  for (int seed = 0; seed < draws; ++seed) {
    const auto [text, p] = rc::gen::exec(draw_case)(rc::Random(seed), seed % 100).value();
    const Numbers all = reference::matches(text, p, 0, 0, true);
    matching += static_cast<int>(!all.empty());
    overlapping += static_cast<int>(all != reference::matches(text, p, 0, 0, false));
    long_bordered +=
        static_cast<int>(std::ranges::max(table(reference::definition("next0-full"), p)) >= 5);
    empty += static_cast<int>(p.empty() || text.empty());
  }
  EXPECT_GT(matching, draws / 2);
  EXPECT_LT(matching, draws * 9 / 10);
  EXPECT_GT(overlapping, draws / 10);
  EXPECT_GT(long_bordered, draws / 5);
  EXPECT_GT(empty, draws / 50);
  EXPECT_EQ(rc::toString(Case{"ab", "b"}), R"(pattern "b" in text "ab")");
}

}  // namespace
}  // namespace kmp::test
