/// Table procedures that are wrong in ways that people really get wrong. The suite must catch each
/// one, and the verifier names the one that reproduces an answer. All take linear time.
#pragma once

#include <kmp/reference/definitions.hpp>

#include <algorithm>
#include <array>
#include <numeric>
#include <string_view>

namespace kmp::reference {

enum class Slip {
  none,
  single_fallback,     ///< `if` in place of `while`.
  restart,             ///< Drops to 0, and compares again.
  restart_blind,       ///< Drops to 0, and does not compare again.
  decrement,           ///< Subtracts one in place of following the table.
  no_short_borders,    ///< Requires a border to be longer than 1.
  unshifted,           ///< Writes -1 over the first entry of pi, without shifting.
  mixed_base,          ///< The 1-based routine on a 0-based array.
  nextval_one_step,    ///< next[next[j]] in place of nextval[next[j]].
  nextval_no_recheck,  ///< Falls back through nextval once, and assumes that the letters agree.
};

namespace detail {

/// b(0) … b(m), as the prefix-function loop gives them with the slip in it.
Numbers slipped_borders(const auto& p, Slip slip) {
  Numbers b(p.size() + 1);
  b[0] = -1;
  for (Int j = 1; j < std::ssize(p); ++j) {
    Int k = b[j];
    if (slip == Slip::restart_blind && p[j] != p[k]) continue;
    while (k > 0 && p[j] != p[k]) {
      k = slip == Slip::restart ? 0 : slip == Slip::decrement ? k - 1 : b[k];
      if (slip == Slip::single_fallback) break;
    }
    b[j + 1] = p[j] == p[k] ? k + 1 : k;
  }
  if (slip == Slip::no_short_borders) std::replace(b.begin(), b.end(), 1, 0);
  return b;
}

/// s(0) … s(m) from b(0) … b(m), as it is done by hand.
Numbers slipped_nextval(const auto& p, const Numbers& b, Slip slip) {
  Numbers s = b;
  for (Int j = 1; j < std::ssize(p); ++j) {
    if (p[j] == p[b[j]]) s[j] = slip == Slip::nextval_one_step ? b[b[j]] : s[b[j]];
  }
  return s;
}

Numbers nextval_without_recheck(const auto& p) {
  Numbers s(p.size() + 1, -1);
  Int k = 0;
  for (Int j = 1; j < std::ssize(p); ++j, ++k) {
    s[j] = p[j] == p[k] ? s[k] : k;
    if (p[j] != p[k]) k = s[k];
  }
  if (!p.empty()) s.back() = k;
  return s;
}

}  // namespace detail

struct WrongTable {
  std::string_view id;
  Slip slip;

  /// Whether the slip can be made in this convention.
  bool applies_to(const Definition& d) const {
    switch (slip) {
      case Slip::unshifted:
        return d.name == "next0" || d.name == "next1" || d.name == "pi";
      case Slip::mixed_base:
        return d.name == "next1";
      case Slip::nextval_one_step:
      case Slip::nextval_no_recheck:
        return d.kind == Kind::strong;
      default:
        return d.lists_borders();
    }
  }

  Numbers table(const Definition& d, const auto& p) const {
    Numbers lengths = detail::slipped_borders(p, slip);
    if (slip == Slip::nextval_no_recheck) {
      lengths = detail::nextval_without_recheck(p);
    } else if (d.kind == Kind::strong) {
      lengths = detail::slipped_nextval(p, lengths, slip);
    } else if (slip == Slip::mixed_base) {
      // j = 0 is both the sentinel and the first index, so i and j advance together for ever.
      std::iota(lengths.begin(), lengths.end(), -1);
    }
    Numbers entries;
    entries.reserve(lengths.size());
    for (Int j = d.first; j <= d.last(std::ssize(p)); ++j) {
      const bool unshifted = slip == Slip::unshifted;
      entries.push_back(d.entry(!unshifted     ? lengths[j]
                                : j == d.first ? -1
                                               : lengths[j + 1 - d.first]));
    }
    return entries;
  }
};

inline constexpr auto wrong_tables = std::to_array<WrongTable>({
    {"single-fallback", Slip::single_fallback},
    {"restart-at-zero", Slip::restart},
    {"restart-at-zero", Slip::restart_blind},
    {"decrement-fallback", Slip::decrement},
    {"no-short-borders", Slip::no_short_borders},
    {"unshifted", Slip::unshifted},
    {"mixed-base", Slip::mixed_base},
    {"nextval-one-step", Slip::nextval_one_step},
    {"nextval-no-recheck", Slip::nextval_no_recheck},
});

}  // namespace kmp::reference
