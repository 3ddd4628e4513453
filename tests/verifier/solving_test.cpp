// Checks, derivations and traces in every convention, against the definitions.
#include <kmp/reference/cases.hpp>
#include <kmp/reference/wrong_searches.hpp>

#include <gtest/gtest.h>

#include "verifier/explain.hpp"

namespace kmp::verifier {
namespace {

TEST(Check, KnowsEveryRightTableAndNamesEverySlip) {
  reference::for_each_shape(6, 3, [](const std::string& p) {
    const Text pattern = decode(p, {});
    for (const Method* method : all_methods()) {
      if (!method->has_table()) continue;
      const Numbers right = reference::table(*method, p);
      ASSERT_TRUE(check_table(pattern, {right, ""}, {method}).right()) << p;
      for (const auto& wrong : reference::wrong_tables) {
        if (!wrong.applies_to(*method) || wrong.table(*method, p) == right) continue;
        const Check check = check_table(pattern, {wrong.table(*method, p), ""}, {method});
        ASSERT_EQ(check.expected, right);
        ASSERT_EQ(std::ranges::count(check.mistakes, wrong.id), 1) << wrong.id << " on " << p;
      }
    }
  });
}

TEST(Explain, HasWordsForEveryKnownMistake) {
  for (const auto& wrong : reference::wrong_tables)
    EXPECT_NE(explain_mistake(wrong.id).english, wrong.id);
  for (const auto& wrong : reference::wrong_searches)
    EXPECT_NE(explain_mistake(wrong.id).english, wrong.id);
}

TEST(Derivation, GivesTheBordersOfTheDefinition) {
  reference::for_each_shape(6, 3, [](const std::string& p) {
    const Text pattern = decode(p, {});
    for (const Method* method : all_methods()) {
      if (!method->lists_borders()) continue;
      const DerivedTable table(*method, pattern);
      for (Int place = 0; place < std::ssize(table.entries()); ++place) {
        const Derivation d = table.derive(place);
        ASSERT_EQ(d.longest, reference::longest_border(p, d.prefix));
        ASSERT_EQ(d.border, reference::border(*method, p, d.prefix));
        ASSERT_EQ(d.value, method->entry(d.border));
      }
    }
  });
}

void expect_as_defined(const Method& method, const reference::Case& c) {
  const Trace trace(method, decode(c.pattern, {}), decode(c.text, {}));
  std::vector<std::array<Int, 3>> made;
  for (Int k = 0; k < trace.passes(); ++k) {
    const Pass pass = trace.pass(k);
    for (auto [i, j] = pass.begin(); i <= pass.end.i; ++i, ++j) {
      made.push_back({i, j, i < pass.end.i || pass.outcome != Outcome::mismatch});
    }
    if (k + 1 == trace.passes()) break;
    ASSERT_EQ(pass.resume, trace.pass(k + 1).begin());
    ASSERT_EQ(pass.start + pass.fallback.value().slide, trace.pass(k + 1).start);
  }
  ASSERT_EQ(made, reference::comparisons(method, c.text, c.pattern));
  ASSERT_EQ(trace.comparisons(), std::ssize(made));
}

TEST(Trace, ListsTheComparisonsOfTheDefinitionAndSlidesAsTheTableSays) {
  reference::for_each_case(7, 3, [](const reference::Case& c) {
    for (const Method* method : all_methods()) {
      if (c.pattern.empty() || HasFailure()) return;
      SCOPED_TRACE(std::string(method->name) + ": " + c.pattern + " in " + c.text);
      expect_as_defined(*method, c);
    }
  });
}

}  // namespace
}  // namespace kmp::verifier
