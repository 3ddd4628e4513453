#include "verifier/trace.hpp"

#include "verifier/messages.hpp"

namespace kmp::verifier {

Fallback fall_back(const Method& method, const Numbers& table, Int j) {
  const Int matched = j - method.base;
  const bool has_sentinel = method.first == 0 && method.floor < 0;
  if (matched == 0 && !has_sentinel) return {};
  const Int entry = table[matched - method.first];
  const Int border = entry - method.plus;
  return {method.index_for(matched), entry, matched - border, border < 0};
}

std::pair<Int, Int> longest_slide(const Method& method, TextView pattern) {
  const Numbers table = method.table(pattern);
  std::pair<Int, Int> longest{method.base, 0};
  for (Int j = method.base; j < method.base + std::ssize(pattern); ++j) {
    const Int slide = fall_back(method, table, j).slide;
    if (slide > longest.second) longest = {j, slide};
  }
  return longest;
}

Trace::Trace(const Method& method, TextView pattern, TextView text) : method_(&method) {
  require_pattern(pattern);
  require_within_limit(std::ssize(text), msg::the_text());
  if (method.lists_borders()) table_ = method.table(pattern);
  const auto keep_and_stop = [&](Int position) {
    first_ = position;
    return false;
  };
  method.prepare(pattern)(text, {.overlap = false}, keep_and_stop, &attempts_);
  for (const Attempt& attempt : attempts_) {
    comparisons_ += attempt.comparisons;
    if (attempt.last.equal || !method.lists_borders()) continue;
    if (fall_back(method, table_, attempt.last.j).sentinel) ++sentinel_steps_;
  }
}

Pass Trace::pass(Int k) const {
  const auto [count, last] = attempts_[k];
  Pass pass{last.i - last.j + method_->base, count, {last.i, last.j}, Outcome::mismatch, {}, {}};
  if (last.equal) {
    pass.outcome = first_ ? Outcome::match : Outcome::text_ended;
    return pass;
  }
  if (k + 1 < passes()) {
    const auto [more, next] = attempts_[k + 1];
    pass.resume = {next.i - more + 1, next.j - more + 1};
    pass.fallback = Fallback{.index = {}, .slide = (next.i - next.j) - (last.i - last.j)};
  }
  if (method_->lists_borders()) pass.fallback = fall_back(*method_, table_, last.j);
  return pass;
}

}  // namespace kmp::verifier
