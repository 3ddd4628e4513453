/// The 1-based nextval table (Yan Weimin, Wangdao; `next` in Knuth, Morris and Pratt).
/// nextval[j] is the largest k such that p[1..k-1] is a border of p[1..j-1] and p[k] ≠ p[j], or 0.
///
///     j           1 2 3 4 5 6 7 8
///     p[j]        a b a a b c a b
///     nextval[j]  0 1 0 2 1 3 0 1
///
/// Positions start at 1, and 0 means no match. At most 3m comparisons to build, 2n to search.
#pragma once

#include <kmp/conventions/convention.hpp>

namespace kmp {

struct Nextval1 : Convention<Nextval1> {
  static constexpr std::string_view name = "nextval1";
  static constexpr Int base = 1;

  static Table<Nextval1> build(OneBased auto p) {
    const Int m = p.size();
    auto nextval = Table<Nextval1>::for_length(m);
    if (m == 0) return nextval;
    nextval[1] = 0;
    Int i = 1;
    Int j = 0;
    while (i < m) {  // p[1..j-1] is a border of p[1..i-1]
      if (j == 0 || p[i] == p[j]) {
        ++i;
        ++j;
        nextval[i] = p[i] == p[j] ? nextval[j] : j;
      } else {
        j = nextval[j];
      }
    }
    return nextval;
  }

  static void search(OneBased auto s, OneBased auto p, const Table<Nextval1>& nextval, auto run) {
    const Int n = s.size();
    const Int m = p.size();
    const Int after_match = run.overlap ? detail::entry_past_the_end(p, nextval) : 1;
    Int i = run.from;
    Int j = 1;
    while (i <= n) {  // p[1..j-1] matches the text just before s[i]
      if (j == 0 || run.compare(i, j, s[i] == p[j])) {
        ++i;
        ++j;
      } else {
        j = nextval[j];
      }
      if (j > m) {  // the books return here
        if (!run.report(i - m)) return;
        j = after_match;
      }
    }
  }
};

}  // namespace kmp
