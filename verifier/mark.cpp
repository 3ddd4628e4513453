#include "verifier/mark.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "verifier/expression.hpp"
#include "verifier/messages.hpp"
#include "verifier/questions.hpp"

namespace kmp::verifier {
namespace {

class Marker {
 public:
  Marker(const Question& question, bool literal) : question_(question), literal_(literal) {}

  Mark run() {
    if (!cell(question_.convention).empty()) {
      asked_ = methods_named(question_.convention);
    }
    if (const Text base = cell(question_.base); !base.empty()) {
      base_ = read_numbers(base, 1)[0];
      if (base_ != 0 && base_ != 1) throw Error(msg::bad_base(quote(base)));
    }
    if (asked_.size() == 1) base_ = asked_[0]->base;
    answer_ = cell(question_.answer);

    const std::string kind = name_key(question_.kind);
    if (kind == "eval" || kind == "串运算") {
      mark_expression();
    } else if (kind == "table" || kind == "表" || cell(question_.kind).empty()) {
      mark_table();
    } else {
      mark_numbers(question_kind(question_.kind));
    }
    if (answer_.empty()) mark_.verdict = Verdict::blank;
    return std::move(mark_);
  }

 private:
  static Text cell(const std::string& typed) { return Text(trim(decode(typed, msg::the_sheet()))); }

  void set_verdict(bool right) { mark_.verdict = right ? Verdict::right : Verdict::wrong; }

  void read_strings(bool with_text) {
    const Text pattern = decode(question_.pattern, msg::the_sheet());
    const Text text = with_text ? decode(question_.text, msg::the_sheet()) : Text();
    std::tie(mark_.pattern, mark_.text) =
        literal_ ? std::pair(pattern, text) : tidy(trim(pattern), trim(text));
    mark_.pattern_tidied = mark_.pattern != pattern;
    mark_.text_tidied = mark_.text != text;
    require_pattern(mark_.pattern);
    if (with_text && text.empty()) throw Error(msg::needs_column("text"));
  }

  /// The conventions asked for, or else all that suit the question; in the base, if one is given.
  Methods candidates(Subject subject) const {
    Methods methods = asked_;
    if (asked_.empty() && subject == Subject::positions) {
      methods = methods_named("next");  // one in each base: they all find the same
    } else if (asked_.empty()) {
      methods = all_methods();
      std::erase_if(methods, [&](const Method* m) {
        return subject == Subject::pattern ? !m->lists_borders() : m->kind == Kind::automaton;
      });
    }
    std::erase_if(methods, [&](const Method* m) { return base_ && m->base != base_; });
    return methods;
  }

  void mark_table() {
    read_strings(false);
    const Methods methods = candidates(Subject::pattern);
    if (answer_.empty()) {
      mark_.method = methods.front();
      mark_.expected = mark_.method->table(mark_.pattern);
      return;
    }
    const Check& check =
        mark_.check.emplace(check_table(mark_.pattern, read_table(answer_), methods));
    set_verdict(check.right());
    mark_.method = check.method;
    mark_.expected = check.expected;
    mark_.conventions = check.equals;
    mark_.mistakes = check.mistakes;
  }

  Numbers read_answer(const QuestionKind& kind) const {
    const std::string word = name_key(question_.answer);
    const bool says_none = kind.subject == Subject::positions && (word == "none" || word == "无");
    if (answer_.empty() || says_none) return {};
    return kind.count == any_count ? read_numbers(answer_) : read_numbers(answer_, kind.count);
  }

  void mark_numbers(const QuestionKind& kind) {
    read_strings(kind.subject != Subject::pattern);
    const Numbers answer = read_answer(kind);
    const Text at = cell(question_.at);
    std::optional<Phrase> problem;
    int best = -1;
    for (const Method* method : candidates(kind.subject)) {
      Solution solution;
      try {
        solution = kind.solve({*method, mark_.pattern, mark_.text, at});
      } catch (const Error& error) {  // the question may still make sense in another convention
        if (!problem) problem = error.phrase();
        continue;
      }
      const bool right =
          !answer_.empty() && (answer == solution.right || answer == solution.also_right);
      const bool explained =
          !right && std::count(solution.mistaken.begin(), solution.mistaken.end(), answer) > 0;
      if (right) mark_.conventions.push_back(method);
      const int fit = right ? 2 : explained ? 1 : 0;
      if (fit <= best) continue;
      best = fit;
      set_verdict(right);
      mark_.method = method;
      mark_.expected = kind.count == 1 ? Expected(solution.right[0]) : Expected(solution.right);
      mark_.mistakes = explained ? Mistakes{solution.mistake} : Mistakes{};
    }
    if (best < 0) throw Error(*problem);
  }

  bool answers(const Evaluated& value) const {
    if (const Text* text = std::get_if<Text>(&value)) {
      return *text == answer_ || *text == unquote(answer_) || encode(*text) == question_.answer;
    }
    return read_numbers(answer_, 1)[0] == std::get<long long>(value);
  }

  void mark_expression() {
    const Text expression = cell(question_.text);
    if (expression.empty()) throw Error(msg::needs_column("text"));
    const Int base = base_.value_or(1);
    const Evaluated value = evaluate(expression, base);
    std::visit([&](const auto& v) { mark_.expected = v; }, value);
    if (answer_.empty()) return;
    set_verdict(answers(value));
    try {
      if (mark_.verdict == Verdict::wrong && answers(evaluate(expression, 1 - base))) {
        mark_.mistakes = {"other-base"};
      }
    } catch (const Error&) {  // NOLINT(bugprone-empty-catch): it has no value in the other base
    }
  }

  const Question& question_;
  bool literal_;
  Methods asked_;
  std::optional<Int> base_;
  Text answer_;
  Mark mark_;
};

}  // namespace

Mark mark(const Question& question, bool literal) {
  try {
    return Marker(question, literal).run();
  } catch (const Error& error) {
    Mark unreadable;
    unreadable.problem = error.phrase();
    return unreadable;
  }
}

}  // namespace kmp::verifier
