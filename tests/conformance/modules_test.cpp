// Each module against its definition, with the kit that users get. The cases are small and come
// smallest first, so this is the test to read when a module breaks.
#include <kmp/reference/conformance.hpp>

#include <map>

#include "tests/support/bounds.hpp"
#include "tests/support/conventions.hpp"

namespace kmp::test {
namespace {

template <class C>
class Module : public testing::Test {};
TYPED_TEST_SUITE(Module, EveryConvention);

TYPED_TEST(Module, BuildsItsTable) {
  if constexpr (HasTable<TypeParam>) {
    const auto table = [](const std::string& p) { return TypeParam::table(p).entries(); };
    const auto report = reference::check_table(TypeParam::name, table, module_bounds);
    EXPECT_TRUE(report) << report;
  } else {
    EXPECT_FALSE(reference::definition(TypeParam::name).has_table());
  }
}

TYPED_TEST(Module, FindsTheFirstMatch) {
  const auto find = [](auto& text, auto& p) { return TypeParam::find(text, p); };
  const auto report = reference::check_first(TypeParam::name, find, module_bounds);
  EXPECT_TRUE(report) << report;
}

TYPED_TEST(Module, FindsAllMatches) {
  const auto find_all = [](auto& text, auto& p) { return TypeParam::find_all(text, p); };
  const auto report = reference::check_all(TypeParam::name, find_all, module_bounds);
  EXPECT_TRUE(report) << report;
}

TYPED_TEST(Module, StartsAnywhereAndSkipsOverlaps) {
  reference::for_each_case(7, 2, [](const reference::Case& c) {
    for (Int from = 0; from <= std::ssize(c.text) + 1 && !testing::Test::HasFailure(); ++from) {
      EXPECT_TRUE(finds_as_defined<TypeParam>(c.text, c.pattern, from))
          << c.pattern << " in " << c.text << " from " << from;
    }
  });
}

TYPED_TEST(Module, MakesTheComparisonsThatExamsCount) {
  const auto& definition = reference::definition(TypeParam::name);
  reference::for_each_case(8, 3, [&](const reference::Case& c) {
    if (testing::Test::HasFailure()) return;
    EXPECT_EQ(observed<TypeParam>(c.text, c.pattern), comparisons(definition, c.text, c.pattern))
        << c.pattern << " in " << c.text;
  });
}

/// A letter that counts how often it is compared.
struct Counted {
  char letter;
  Int* count;
  bool operator==(const Counted& other) const {
    ++*count;
    return letter == other.letter;
  }
};

TYPED_TEST(Module, BuildsWithinTheCostItsHeaderStates) {
  const std::map<std::string_view, Int> per_element = {
      {"next0", 2},         {"next1", 2},    {"pi", 3},         {"nextval0", 3},
      {"nextval1", 3},      {"failure", 3},  {"pi-shifted", 2}, {"next0-full", 2},
      {"nextval0-full", 3}, {"sp-prime", 2}, {"bf0", 0},        {"bf1", 0}};
  if constexpr (!std::is_same_v<TypeParam, Dfa>) {
    const auto check = [&](const std::string& p) {
      Int count = 0;
      std::vector<Counted> counted;
      for (const char c : p) counted.push_back({c, &count});
      TypeParam::table(counted);
      ASSERT_LE(count, per_element.at(TypeParam::name) * std::ssize(p)) << p;
    };
    for (const reference::Case& c : long_cases(reference::Task::table, 200)) check(c.pattern);
    reference::for_each_shape(10, 2, check);
  } else {
    EXPECT_EQ(Dfa::table("abaabcab").entries().size(), 3 * 9);
  }
}

}  // namespace
}  // namespace kmp::test
