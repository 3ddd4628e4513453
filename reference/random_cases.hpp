/// RapidCheck generators of cases in which matches and long borders are common.
#pragma once

#include <kmp/reference/cases.hpp>

#include <rapidcheck.h>

#include <ostream>
#include <string>

namespace kmp::reference {

/// Strings over the alphabet that are mostly a repeated unit, with a few letters changed.
inline rc::Gen<std::string> random_pattern(const std::string& alphabet) {
  return rc::gen::exec([alphabet] {
    const auto letter = rc::gen::elementOf(alphabet);
    const auto unit = *rc::gen::container<std::string>(*rc::gen::inRange(1, 7), letter);
    std::string pattern = periodic(unit, *rc::gen::inRange(1, 32));
    for (int changes = *rc::gen::inRange(0, 3); changes > 0; --changes) {
      pattern[*rc::gen::inRange<std::size_t>(0, pattern.size())] = *letter;
    }
    return pattern;
  });
}

/// Such a pattern, and a text made of it, its prefixes, its suffixes and stray letters.
inline rc::Gen<Case> random_case(const std::string& alphabet) {
  return rc::gen::exec([alphabet] {
    Case c{"", *random_pattern(alphabet)};
    for (int pieces = *rc::gen::inRange(1, 12); pieces > 0; --pieces) {
      const auto cut = *rc::gen::inRange<std::size_t>(0, c.pattern.size());
      const std::string stray(1, *rc::gen::elementOf(alphabet));
      c.text +=
          *rc::gen::element(c.pattern, c.pattern.substr(0, cut), c.pattern.substr(cut), stray);
    }
    return c;
  });
}

/// How RapidCheck prints a case.
inline void showValue(const Case& c, std::ostream& out) {  // NOLINT(*-naming): RapidCheck's name
  out << "pattern " << rc::toString(c.pattern) << " in text " << rc::toString(c.text);
}

}  // namespace kmp::reference
