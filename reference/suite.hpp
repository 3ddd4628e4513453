/// The cases that an implementation is held against. The conformance kit, `kmp judge` and
/// `kmp vectors` all take theirs from here.
#pragma once

#include <kmp/reference/cases.hpp>
#include <kmp/reference/definitions.hpp>

#include <algorithm>
#include <functional>
#include <set>
#include <string>
#include <vector>

namespace kmp::reference {

/// What an implementation computes: a table, the first match, or all matches.
enum class Task { table, first, all };

/// Inputs that are left out unless asked for. Homework is not wrong for lacking them.
struct Extras {
  bool empty = false;
  bool nul = false;
  bool non_ascii = false;
};

/// How far the exhaustive cases go.
struct Bounds {
  Int pattern = 8;  ///< Tables: every shape of pattern up to this length.
  Int total = 8;    ///< Searches: every text and pattern up to this total length,
  Int probed = 7;   ///< and the probes of every three-letter shape up to this length.
  Extras extras = {};
};

/// Texts that take p's automaton through every transition, and tell the state it reaches from the
/// others. Each is p[0..j-1], a letter, and p[k..]: it matches if the letter leads to state k, and
/// misleads a search that goes to k wrongly. A letter that p lacks is tried too.
inline std::set<std::string> probes(const std::string& p) {
  const Int m = std::ssize(p);
  std::set<char> letters(p.begin(), p.end());
  letters.insert('z');
  std::set<std::string> texts;
  for (Int j = 0; j <= m; ++j) {
    for (const char c : letters) {
      for (Int k = transition(p, j, c); k <= std::min(j + 1, m); ++k) {
        texts.insert(p.substr(0, j) + c + p.substr(k));
      }
    }
  }
  return texts;
}

/// Whether the case is free of the empty strings that were not asked for.
inline bool allowed(Task task, const Case& c, Extras extras) {
  return extras.empty || (!c.pattern.empty() && (task == Task::table || !c.text.empty()));
}

namespace detail {

/// Every three-letter shape up to length 5, then one for each border array, since patterns with the
/// same borders have the same automaton but for the names of the letters.
inline std::vector<std::string> telling_patterns(Int max_length) {
  std::vector<std::string> patterns;
  std::set<Numbers> seen;
  for_each_shape(max_length, 3, [&](const std::string& p) {
    const bool new_borders = seen.insert(table(definition("pi"), p)).second;
    if (new_borders || p.size() <= 5) patterns.push_back(p);
  });
  return patterns;
}

/// The probes of p in few cases. A search for the first match shows nothing after it, so only the
/// probes without a match can share its text; each transition back into p gets a case to itself.
inline void add_packed_probes(Task task, const std::string& p, std::vector<Case>& cases) {
  const Int m = std::ssize(p);
  std::set<std::string> alone;
  if (m <= 3) alone.insert(p);
  if (m <= 3) alone.insert('z' + p);
  for (Int j = 1; j < m; ++j) {
    for (const char c : p) {
      const Int k = transition(p, j, c);
      if (k > 0 && k <= j) alone.insert(p.substr(0, j) + c + p.substr(k));
    }
  }
  if (task == Task::all && m > 3) alone.clear();
  for (const std::string& text : alone) cases.push_back({text, p});

  std::string packed;
  for (const std::string& text : probes(p)) {
    if (task == Task::all || text.find(p) == std::string::npos) packed += text + 'z';
  }
  cases.push_back({packed + p, p});
}

/// Punctuation, digits and capitals, which catch separators and arrays of 26, and the extras.
inline std::vector<Case> odd_cases(Extras extras) {
  std::vector<Case> cases{{"a", "ab"}, {"Aa", "a"}, {"aAaAa", "AaA"}, {"1010101", "0101"}};
  for (const char c : std::string_view(R"(!"#$%&'()*+,-./:;<=>?@[\]^_`{|}~)")) {
    cases.push_back({{'a', c, 'a'}, "a"});
    cases.push_back({{'a', 'b', 'a', c, 'a', c, 'a'}, {'a', c, 'a'}});
  }
  if (extras.empty) {
    cases.insert(cases.end(), {{"", ""}, {"a", ""}, {"", "a"}});
  }
  if (extras.nul) {
    cases.insert(cases.end(), {{{'\0', 'a'}, "a"}, {{'a', '\0', '\0'}, {'\0', '\0'}}});
  }
  if (extras.non_ascii) {
    cases.insert(cases.end(),
                 {{"éa", "a"}, {"èéé", "éé"}, {"上海上海上", "上海上"}, {"a😀b😀a", "😀a"}});
  }
  return cases;
}

}  // namespace detail

/// Some hundreds of short cases, for when each costs a process. Short patterns come first.
inline std::vector<Case> quick_cases(Task task, Extras extras = {}) {
  std::vector<Case> cases;
  for (const std::string& p : detail::telling_patterns(task == Task::table ? 8 : 7)) {
    if (task == Task::table) {
      cases.push_back({"", p});
    } else {
      detail::add_packed_probes(task, p, cases);
    }
  }
  std::set<std::string> seen;
  for (const Case& c : detail::odd_cases(extras)) {
    if (task != Task::table) {
      cases.push_back(c);
    } else if (seen.insert(c.pattern).second) {
      cases.push_back({"", c.pattern});
    }
  }
  return cases;
}

/// Cases of about the given length. The last is the one on which quadratic time shows.
inline std::vector<Case> long_cases(Task task, Int length) {
  const std::string almost = one_letter(length - 1) + 'b';
  if (task == Task::table) {
    return {{"", fibonacci(length)},
            {"", ruler(length)},
            {"", one_letter(length)},
            {"", almost.substr(length / 2) + one_letter(length / 2)}};
  }
  return {{one_letter(length), "a"},
          {periodic("abc", length - 2) + "cd", "cd"},
          {fibonacci(length), fibonacci(length / 2).substr(length / 4)},
          {ruler(length), ruler(length / 4)},
          {almost, almost.substr(length / 2)}};
}

/// Every case within the bounds, and then the quick ones.
inline void for_each_thorough_case(Task task, const Bounds& bounds,
                                   const std::function<void(const Case&)>& visit) {
  if (task == Task::table) {
    for_each_shape(bounds.pattern, any_alphabet, [&](const std::string& p) { visit({"", p}); });
  } else {
    for_each_case(bounds.total, any_alphabet, [&](const Case& c) {
      if (allowed(task, c, bounds.extras)) visit(c);
    });
    for_each_shape(bounds.probed, 3, [&](const std::string& p) {
      for (const std::string& text : probes(p)) visit({text, p});
    });
  }
  for (const Case& c : quick_cases(task, bounds.extras)) visit(c);
}

}  // namespace kmp::reference
