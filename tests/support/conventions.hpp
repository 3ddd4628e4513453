/// The list of conventions as GoogleTest wants it, and the cross-check of one against the
/// definitions.
#pragma once

#include <kmp/conventions/all.hpp>
#include <kmp/reference/definitions.hpp>

#include <gtest/gtest.h>

#include <array>
#include <string>
#include <tuple>
#include <vector>

namespace kmp::test {

using reference::Numbers;

template <class... C>
testing::Types<C...> as_types(std::tuple<C...>);

#ifdef KMP_ONLY  // the mutation run tests one module at a time
using EveryConvention = testing::Types<KMP_ONLY>;
#else
using EveryConvention = decltype(as_types(Conventions{}));
#endif

template <class C>
concept HasTable = requires { C::table("").entries(); };

/// Whether C finds exactly these matches, which are counted from 0, as `from` is.
template <class C>
bool finds(const auto& text, const auto& pattern, Int from, const Numbers& all,
           const Numbers& apart) {
  const auto same = [](Int got, Int expected) { return got == expected + C::base; };
  const auto table = C::table(pattern);
  from += C::base;
  return same(C::find(text, pattern, table, from), all.empty() ? -1 : all.front()) &&
         std::ranges::equal(C::find_all(text, pattern, table, {from, true}), all, same) &&
         std::ranges::equal(C::find_all(text, pattern, table, {from, false}), apart, same);
}

template <class C>
bool finds_as_defined(const auto& text, const auto& pattern, Int from) {
  return finds<C>(text, pattern, from, reference::matches(text, pattern, 0, from, true),
                  reference::matches(text, pattern, 0, from, false));
}

/// The comparisons that C makes up to the first match, as the definitions list them.
template <class C>
std::vector<std::array<Int, 3>> observed(const std::string& text, const std::string& pattern) {
  std::vector<std::array<Int, 3>> made;
  C::find(text, pattern, C::base, [&](Comparison c) { made.push_back({c.i, c.j, c.equal}); });
  return made;
}

}  // namespace kmp::test
