#include "verifier/check.hpp"

#include <kmp/reference/wrong_tables.hpp>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "verifier/messages.hpp"

namespace kmp::verifier {
namespace {

struct Candidate {
  const Method* method;
  Numbers table;
  Int distance;
  Int rank;  // in the list of conventions, which breaks ties
};

/// Refuses digits without separators unless it is certain what they were meant to be.
void require_certain(const TypedTable& typed, const Numbers& expected, Int m) {
  if (typed.run.empty()) return;
  const bool starts_as_a_table =
      typed.run.front() == '-' || (typed.run.front() == '0' && typed.run != "0");
  const Int digits = expected.front() == 0 ? std::ssize(join(expected, "")) : m;
  if (!starts_as_a_table && std::ssize(typed.run) < digits)
    throw Error(msg::lost_zeros(quote(typed.run)));
  const bool has_tens = *std::max_element(expected.begin(), expected.end()) >= 10;
  if (has_tens && typed.entries.size() > expected.size())
    throw Error(msg::cannot_split(quote(typed.run)));
}

/// The known-wrong procedures that give exactly this table.
Mistakes slips_giving(const Method& method, TextView pattern, const Numbers& table) {
  Mistakes ids;
  for (const reference::WrongTable& wrong : reference::wrong_tables) {
    const bool named = !ids.empty() && ids.back() == wrong.id;
    if (!named && wrong.applies_to(method) && wrong.table(method, pattern) == table)
      ids.push_back(wrong.id);
  }
  return ids;
}

/// Of the nearest few, the first in which a known slip gives the answer; otherwise the nearest.
void choose_nearest(Check& check, TextView pattern, std::vector<Candidate>& candidates) {
  std::sort(candidates.begin(), candidates.end(), [](const Candidate& a, const Candidate& b) {
    return std::pair(a.distance, a.rank) < std::pair(b.distance, b.rank);
  });
  const std::size_t few = pattern.size() <= 10'000 ? 3 : 1;  // each takes several passes
  candidates.resize(std::min(candidates.size(), few));
  const auto explained =
      std::find_if(candidates.begin(), candidates.end(), [&](const Candidate& c) {
        if (c.table.size() == check.answer.size())
          check.mistakes = slips_giving(*c.method, pattern, check.answer);
        return !check.mistakes.empty();
      });
  Candidate& chosen = explained == candidates.end() ? candidates.front() : *explained;
  check.method = chosen.method;
  check.expected = std::move(chosen.table);
}

}  // namespace

Int distance(const Numbers& answer, const Numbers& table) {
  Int count = std::abs(std::ssize(answer) - std::ssize(table));
  for (std::size_t j = 0; j < std::min(answer.size(), table.size()); ++j) {
    if (answer[j] != table[j]) count += j == 0 ? std::ssize(answer) : 1;
  }
  return count;
}

Check check_table(TextView pattern, const TypedTable& typed, const Methods& asked) {
  require_pattern(pattern);
  Check check;
  check.answer = typed.entries;
  std::vector<Candidate> candidates;
  for (const Method* method : all_methods()) {
    const bool is_asked = std::count(asked.begin(), asked.end(), method) > 0;
    if (!is_asked && !method->lists_borders()) continue;
    const bool accepted = is_asked || asked.empty();
    Numbers table = method->table(pattern);
    if (typed.spells(table)) {
      check.equals.push_back(method);
      if (check.method == nullptr) check.answer = table;
      if (check.method == nullptr && accepted) check.method = method;
    } else if (accepted) {
      const Int far = distance(typed.entries, table);
      candidates.push_back({method, std::move(table), far, std::ssize(candidates)});
    }
  }
  if (check.method != nullptr) {
    check.expected = check.answer;
    return check;
  }

  choose_nearest(check, pattern, candidates);
  const Numbers& answer = check.answer;
  const Numbers& expected = check.expected;
  if (check.equals.empty()) require_certain(typed, expected, std::ssize(pattern));
  check.first_wrong =
      std::mismatch(answer.begin(), answer.end(), expected.begin(), expected.end()).first -
      answer.begin();
  if (answer.size() != expected.size()) check.mistakes.emplace_back("length");
  if (!check.equals.empty()) check.mistakes.insert(check.mistakes.begin(), "other-convention");
  return check;
}

}  // namespace kmp::verifier
