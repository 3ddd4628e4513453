/// The 0-based next table with an entry for the whole pattern (Boost; SMART's Morris-Pratt).
/// next[0] = -1, and next[j] is the length of the longest border of p[0..j-1], up to j = m.
///
///     j         0 1 2 3 4 5 6 7 8
///     p[j]      a b a a b c a b
///     next[j]  -1 0 0 1 1 2 0 1 2
///
/// Positions start at 0, and -1 means no match. At most 2m comparisons to build, 2n to search.
#pragma once

#include <kmp/conventions/convention.hpp>

namespace kmp {

struct Next0Full : Convention<Next0Full> {
  static constexpr std::string_view name = "next0-full";
  static constexpr Int base = 0;
  static constexpr Int extra_entries = 1;

  static Table<Next0Full> build(ZeroBased auto p) {
    const Int m = p.size();
    auto next = Table<Next0Full>::for_length(m);
    next[0] = -1;
    Int j = -1;
    for (Int i = 0; i < m; ++i) {  // j = next[i]
      while (j > -1 && p[i] != p[j]) j = next[j];
      ++j;
      next[i + 1] = j;
    }
    return next;
  }

  static void search(ZeroBased auto s, ZeroBased auto p, const Table<Next0Full>& next, auto run) {
    const Int n = s.size();
    const Int m = p.size();
    Int j = 0;
    for (Int i = run.from; i < n; ++i) {  // p[0..j-1] matches the text just before s[i]
      while (j > -1 && !run.compare(i, j, s[i] == p[j])) j = next[j];
      ++j;
      if (j == m) {
        if (!run.report(i + 1 - m)) return;
        j = run.overlap ? next[m] : 0;
      }
    }
  }
};

}  // namespace kmp
