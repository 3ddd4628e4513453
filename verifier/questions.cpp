#include "verifier/questions.hpp"

#include <algorithm>
#include <array>

#include "verifier/messages.hpp"
#include "verifier/trace.hpp"
#include "verifier/typed.hpp"

namespace kmp::verifier {
namespace {

Int read_index(const Problem& p, Int low, Int high) {
  if (p.at.empty()) throw Error(msg::needs_column("at"));
  const Int j = read_numbers(p.at, 1)[0];
  if (j < low || j > high) throw Error(msg::out_of_range(p.method.name, "at", j, low, high));
  return j;
}

void require_borders(const Problem& p) {
  if (!p.method.lists_borders()) throw Error(msg::needs_borders(p.method.name));
}

Numbers matches(const Problem& p, bool all) {
  const Int from = p.at.empty() ? p.method.base : read_numbers(p.at, 1)[0];
  if (from < p.method.base) throw Error(msg::start_below_base(from, p.method.base));
  return find_matches(p.method, p.pattern, p.text, from, all);
}

Numbers in_other_base(const Problem& p, Numbers indices) {
  for (Int& index : indices) index += 1 - 2 * p.method.base;
  return indices;
}

Solution solve_entry(const Problem& p) {
  require_borders(p);
  const Numbers table = p.method.table(p.pattern);
  return {
      {table[read_index(p, p.method.base, p.method.base + std::ssize(table) - 1) - p.method.base]}};
}

Solution solve_first(const Problem& p) {
  Numbers found = matches(p, false);
  std::optional<Numbers> none;
  if (found.empty()) none.emplace();
  found.resize(1, p.method.no_match());
  return {found, none, "other-base", {in_other_base(p, found)}};
}

Solution solve_all(const Problem& p) {
  const Numbers found = matches(p, true);
  if (found.empty()) return {found, Numbers{p.method.no_match()}};
  return {found, std::nullopt, "other-base", {in_other_base(p, found)}};
}

Solution solve_comparisons(const Problem& p) {
  const Trace trace(p.method, p.pattern, p.text);
  return {{trace.comparisons()},
          std::nullopt,
          "counted-sentinel-steps",
          {{trace.comparisons() + trace.sentinel_steps()}}};
}

Solution solve_passes(const Problem& p) { return {{Trace(p.method, p.pattern, p.text).passes()}}; }

Solution solve_resume(const Problem& p) {
  const Trace trace(p.method, p.pattern, p.text);
  const Numbers at = p.at.empty() ? Numbers{} : read_numbers(p.at, 2);
  for (Int k = 0; k < trace.passes(); ++k) {
    const Pass pass = trace.pass(k);
    if (!pass.resume || (!at.empty() && pass.end != Place{at[0], at[1]})) continue;
    Solution solution{{pass.resume->i, pass.resume->j}, std::nullopt, "other-base"};
    if (pass.fallback->sentinel) solution.also_right = {pass.end.i, pass.fallback->entry};
    solution.mistaken = {in_other_base(p, solution.right)};
    return solution;
  }
  throw Error(at.empty() ? msg::never_resumes() : msg::no_mismatch_at(p.method.name, at[0], at[1]));
}

Solution solve_slide(const Problem& p) {
  require_borders(p);
  const Numbers table = p.method.table(p.pattern);
  const Int j = read_index(p, p.method.base, p.method.base + std::ssize(p.pattern) - 1);
  const Fallback fallback = fall_back(p.method, table, j);
  if (!fallback.index) return {{fallback.slide}};
  const Int landing = fallback.entry - p.method.plus;  // counted from 0
  return {{fallback.slide}, std::nullopt, "landing-index", {{fallback.entry}, {landing}}};
}

Solution solve_max_slide(const Problem& p) {
  require_borders(p);
  return {{longest_slide(p.method, p.pattern).second}};
}

constexpr auto kinds = std::to_array<QuestionKind>({
    {"entry", "表项", Subject::pattern, 1, solve_entry},
    {"first", "首次匹配", Subject::positions, 1, solve_first},
    {"all", "全部匹配", Subject::positions, any_count, solve_all},
    {"comparisons", "比较次数", Subject::search, 1, solve_comparisons},
    {"passes", "趟数", Subject::search, 1, solve_passes},
    {"resume", "继续位置", Subject::search, 2, solve_resume},
    {"slide", "滑动距离", Subject::pattern, 1, solve_slide},
    {"maxslide", "最大滑动距离", Subject::pattern, 1, solve_max_slide},
});

}  // namespace

const QuestionKind& question_kind(std::string_view name) {
  const std::string key = name_key(name);
  for (const QuestionKind& kind : kinds) {
    if (key == kind.name || key == kind.chinese) return kind;
  }
  throw Error(msg::unknown_question(quote(name)));
}

}  // namespace kmp::verifier
