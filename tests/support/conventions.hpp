/// The cross-check of a convention against the definitions.
#pragma once

#include <kmp/conventions/all.hpp>
#include <kmp/reference/definitions.hpp>

#include <array>
#include <string>
#include <vector>

namespace kmp::test {

using reference::Numbers;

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

/// The comparisons that C makes up to the first match, as the definitions list them.
template <class C>
std::vector<std::array<Int, 3>> observed(const std::string& text, const std::string& pattern) {
  std::vector<std::array<Int, 3>> made;
  C::find(text, pattern, C::base, [&](Comparison c) { made.push_back({c.i, c.j, c.equal}); });
  return made;
}

}  // namespace kmp::test
