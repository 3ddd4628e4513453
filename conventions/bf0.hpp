/// Brute force with nested loops (the AString lectures). It tries the alignments 0 … n-m.
///
///     Bf0::find("abbaba", "aba")  // 3, in four passes
///
/// Positions start at 0, and -1 means no match. At most (n-m+1)·m comparisons.
#pragma once

#include <kmp/conventions/convention.hpp>

namespace kmp {

struct Bf0 : Convention<Bf0> {
  static constexpr std::string_view name = "bf0";
  static constexpr Int base = 0;

  static NoTable<Bf0> build(ZeroBased auto /*p*/) { return {}; }

  static void search(ZeroBased auto s, ZeroBased auto p, NoTable<Bf0> /*table*/, auto run) {
    const Int n = s.size();
    const Int m = p.size();
    for (Int start = run.from; start <= n - m; ++start) {
      Int j = 0;
      while (j < m && run.compare(start + j, j, s[start + j] == p[j])) ++j;
      if (j == m) {  // the books return here
        if (!run.report(start)) return;
        if (!run.overlap) start += m - 1;
      }
    }
  }
};

}  // namespace kmp
