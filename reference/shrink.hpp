/// Makes a failing case as small as it will go.
#pragma once

#include <kmp/reference/cases.hpp>

#include <algorithm>
#include <bit>
#include <functional>
#include <string>
#include <utility>

namespace kmp::reference {
namespace detail {

inline std::string without(std::string s, std::size_t at, std::size_t count) {
  s.erase(at, count);
  return s;
}

/// Cuts ever smaller pieces off both ends of one string of the case.
inline void trim(Case& c, std::string Case::* part, const std::function<bool(const Case&)>& fails) {
  for (auto count = std::bit_floor((c.*part).size()); count > 0; count /= 2) {
    for (const bool front : {false, true}) {
      if (count > (c.*part).size()) break;
      Case smaller = c;
      smaller.*part = without(c.*part, front ? 0 : (c.*part).size() - count, count);
      if (fails(smaller)) c = std::move(smaller);
    }
  }
}

/// Removes one character from the text, from the pattern or from both, if the case still fails.
inline bool remove_one(Case& c, const std::function<bool(const Case&)>& fails) {
  for (std::size_t j = 0; j <= c.pattern.size(); ++j) {
    for (std::size_t i = 0; i <= c.text.size(); ++i) {
      Case smaller{without(c.text, i, 1), without(c.pattern, j, 1)};
      if (smaller.size() < c.size() && fails(smaller)) {
        c = std::move(smaller);
        return true;
      }
    }
  }
  return false;
}

}  // namespace detail

/// A case longer than this is trimmed at its ends only, in a logarithmic number of tries.
inline constexpr Int short_case = 40;

inline Case shrink(Case c, const std::function<bool(const Case&)>& fails) {
  for (Int before = c.size() + 1; c.size() < before;) {
    before = c.size();
    detail::trim(c, &Case::text, fails);
    detail::trim(c, &Case::pattern, fails);
    if (c.size() <= short_case) detail::remove_one(c, fails);
  }
  return c;
}

}  // namespace kmp::reference
