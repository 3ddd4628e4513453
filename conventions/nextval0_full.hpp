/// The 0-based nextval table with an entry for the whole pattern (Charras and Lecroq's kmpNext;
/// English Wikipedia's T). next[j] is the length k of the longest border of p[0..j-1] with
/// p[k] ≠ p[j], or -1; next[m] is the length of the longest border of p.
///
///     j         0 1  2 3 4 5  6 7 8
///     p[j]      a b  a a b c  a b
///     next[j]  -1 0 -1 1 0 2 -1 0 2
///
/// Positions start at 0, and -1 means no match. At most 3m comparisons to build, 2n to search.
/// Code for C strings reads the terminator as p[m]. NUL is an ordinary element here, so we test i.
#pragma once

#include <kmp/conventions/convention.hpp>

namespace kmp {

struct Nextval0Full : Convention<Nextval0Full> {
  static constexpr std::string_view name = "nextval0-full";
  static constexpr Int base = 0;
  static constexpr Int extra_entries = 1;

  static Table<Nextval0Full> build(ZeroBased auto p) {
    const Int m = p.size();
    auto next = Table<Nextval0Full>::for_length(m);
    next[0] = -1;
    Int i = 0;
    Int j = -1;
    while (i < m) {  // j is the length of the longest border of p[0..i-1]
      while (j > -1 && p[i] != p[j]) j = next[j];
      ++i;
      ++j;
      next[i] = i < m && p[i] == p[j] ? next[j] : j;
    }
    return next;
  }

  static void search(ZeroBased auto s, ZeroBased auto p, const Table<Nextval0Full>& next,
                     auto run) {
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
