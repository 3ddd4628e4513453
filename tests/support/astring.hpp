/// AString's part in the cross-check of all conventions.
#pragma once

#include <kmp/conventions/strings/astring.hpp>
#include <kmp/reference/cases.hpp>

#include <vector>

namespace kmp::test {

/// Whether Find and fastFind both give the first of these matches.
inline bool astring_finds(const reference::Case& c, int from, const reference::Numbers& matches) {
  const AString text(c.text);
  const AString pattern(c.pattern);
  std::vector<int> next(c.pattern.size());
  pattern.getNext(next);
  const Int first = matches.empty() ? -1 : matches.front();
  return text.Find(pattern, from) == first && text.fastFind(pattern, from, next) == first;
}

}  // namespace kmp::test
