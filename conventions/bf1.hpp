/// Brute force with two pointers (Yan Weimin). It backs up after a mismatch, and runs until the
/// text ends, so without a match it compares more than Bf0 does.
///
///     Bf1::find("abbaba", "aba")  // 4, in four passes
///
/// Positions start at 1, and 0 means no match. At most n·m comparisons.
#pragma once

#include <kmp/conventions/convention.hpp>

namespace kmp {

struct Bf1 : Convention<Bf1> {
  static constexpr std::string_view name = "bf1";
  static constexpr Int base = 1;

  static NoTable<Bf1> build(OneBased auto /*p*/) { return {}; }

  static void search(OneBased auto s, OneBased auto p, NoTable<Bf1> /*table*/, auto run) {
    const Int n = s.size();
    const Int m = p.size();
    Int i = run.from;
    Int j = 1;
    while (i <= n) {  // p[1..j-1] matches the text just before s[i]
      if (run.compare(i, j, s[i] == p[j])) {
        ++i;
        ++j;
      } else {
        i = i - j + 2;
        j = 1;
      }
      if (j > m) {  // the books return here
        if (!run.report(i - m)) return;
        if (run.overlap) i = i - m + 1;
        j = 1;
      }
    }
  }
};

}  // namespace kmp
