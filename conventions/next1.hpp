/// The 1-based next table (Yan Weimin, Wangdao; `f` in Knuth, Morris and Pratt).
/// next[1] = 0, and next[j] is one more than the length of the longest border of p[1..j-1].
///
///     j        1 2 3 4 5 6 7 8
///     p[j]     a b a a b c a b
///     next[j]  0 1 1 2 2 3 1 2
///
/// Positions start at 1, and 0 means no match. At most 2m comparisons to build, 2n to search.
#pragma once

#include <kmp/conventions/convention.hpp>

namespace kmp {

struct Next1 : Convention<Next1> {
  static constexpr std::string_view name = "next1";
  static constexpr Int base = 1;

  static Table<Next1> build(OneBased auto p) {
    const Int m = p.size();
    auto next = Table<Next1>::for_length(m);
    if (m == 0) return next;
    next[1] = 0;
    Int i = 1;
    Int j = 0;
    while (i < m) {  // p[1..j-1] is a border of p[1..i-1]
      if (j == 0 || p[i] == p[j]) {
        ++i;
        ++j;
        next[i] = j;
      } else {
        j = next[j];
      }
    }
    return next;
  }

  static void search(OneBased auto s, OneBased auto p, const Table<Next1>& next, auto run) {
    const Int n = s.size();
    const Int m = p.size();
    const Int after_match = run.overlap ? detail::entry_past_the_end(p, next) : 1;
    Int i = run.from;
    Int j = 1;
    while (i <= n) {  // p[1..j-1] matches the text just before s[i]
      if (j == 0 || run.compare(i, j, s[i] == p[j])) {
        ++i;
        ++j;
      } else {
        j = next[j];
      }
      if (j > m) {  // the books return here
        if (!run.report(i - m)) return;
        j = after_match;
      }
    }
  }
};

}  // namespace kmp
