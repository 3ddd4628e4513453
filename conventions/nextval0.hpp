/// The 0-based nextval table (Li Chunbao; "next" in Zhang Ming).
/// nextval[j] is the length k of the longest border of p[0..j-1] with p[k] ≠ p[j], or -1.
/// It skips the comparisons that next would make although they are sure to fail.
///
///     j            0 1  2 3 4 5  6 7
///     p[j]         a b  a a b c  a b
///     nextval[j]  -1 0 -1 1 0 2 -1 0
///
/// Positions start at 0, and -1 means no match. At most 3m comparisons to build, 2n to search.
#pragma once

#include <kmp/conventions/convention.hpp>

namespace kmp {

struct Nextval0 : Convention<Nextval0> {
  static constexpr std::string_view name = "nextval0";
  static constexpr Int base = 0;

  static Table<Nextval0> build(ZeroBased auto p) {
    const Int m = p.size();
    auto nextval = Table<Nextval0>::for_length(m);
    if (m == 0) return nextval;
    nextval[0] = -1;
    Int j = 0;
    Int k = -1;
    while (j < m - 1) {  // p[0..k-1] is a border of p[0..j-1]
      if (k == -1 || p[j] == p[k]) {
        ++j;
        ++k;
        nextval[j] = p[j] == p[k] ? nextval[k] : k;
      } else {
        k = nextval[k];
      }
    }
    return nextval;
  }

  static void search(ZeroBased auto s, ZeroBased auto p, const Table<Nextval0>& nextval, auto run) {
    const Int n = s.size();
    const Int m = p.size();
    const Int after_match = run.overlap ? detail::entry_past_the_end(p, nextval) : 0;
    Int i = run.from;
    Int j = 0;
    while (i < n) {  // p[0..j-1] matches the text just before s[i]
      if (j == -1 || run.compare(i, j, s[i] == p[j])) {
        ++i;
        ++j;
      } else {
        j = nextval[j];
      }
      if (j == m) {  // the books return here
        if (!run.report(i - m)) return;
        j = after_match;
      }
    }
  }
};

}  // namespace kmp
