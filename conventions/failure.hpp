/// The failure function (Horowitz and Sahni; `match` in PTA).
/// failure[j] is the index at which the longest border of p[0..j] ends, or -1 if that is empty.
///
///     j            0  1 2 3 4  5 6 7
///     p[j]         a  b a a b  c a b
///     failure[j]  -1 -1 0 0 1 -1 0 1
///
/// Positions start at 0, and -1 means no match. At most 3m comparisons to build, 2n to search.
#pragma once

#include <kmp/conventions/convention.hpp>

namespace kmp {

struct Failure : Convention<Failure> {
  static constexpr std::string_view name = "failure";
  static constexpr Int base = 0;

  static Table<Failure> build(ZeroBased auto p) {
    const Int m = p.size();
    auto failure = Table<Failure>::for_length(m);
    if (m == 0) return failure;
    failure[0] = -1;
    for (Int j = 1; j < m; ++j) {
      Int i = failure[j - 1];  // p[0..i] is a border of p[0..j-1]
      while (i >= 0 && p[j] != p[i + 1]) i = failure[i];
      failure[j] = p[j] == p[i + 1] ? i + 1 : -1;
    }
    return failure;
  }

  static void search(ZeroBased auto s, ZeroBased auto p, const Table<Failure>& failure, auto run) {
    const Int n = s.size();
    const Int m = p.size();
    const Int after_match = run.overlap ? failure[m - 1] + 1 : 0;
    Int i = run.from;
    Int j = 0;
    while (i < n) {  // p[0..j-1] matches the text just before s[i]
      if (run.compare(i, j, s[i] == p[j])) {
        ++i;
        ++j;
        if (j == m) {  // the book returns here
          if (!run.report(i - m)) return;
          j = after_match;
        }
      } else if (j == 0) {
        ++i;
      } else {
        j = failure[j - 1] + 1;
      }
    }
  }
};

}  // namespace kmp
