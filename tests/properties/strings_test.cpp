// Random sequences of operations on each string type, beside a std::string that models it.
#include <kmp/conventions/strings/adt.hpp>
#include <kmp/conventions/strings/astring.hpp>
#include <kmp/conventions/strings/my_string.hpp>

#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/state.h>

#include <functional>
#include <optional>

namespace kmp {
namespace {

using namespace std::string_literals;

enum class Op { assign, move, append, insert, erase, substring, replace, find, compare, count };

/// An operation on the string, in 0-based terms. Positions may be out of range.
struct Step {
  Op op;
  bool self;  // whether the argument is the string itself
  std::string argument;
  std::string replacement;
  Int pos;
  Int len;
};

/// What a step gives, and the rules in which the types differ.
struct Outcome {
  std::string value;
  std::optional<Int> number = 0;  // empty when the step is refused
  bool operator==(const Outcome&) const = default;
};
enum class Rules { adt, astring, java };

Outcome model(const std::string& s, const Step& step, Rules rules, Int capacity) {
  const std::string& t = step.self ? s : step.argument;
  const Int n = std::ssize(s);
  const Int pos = step.pos;
  const Int len = step.len;
  const bool inside = pos >= 0 && len >= 0 && pos + len <= n;
  Outcome refused{s, std::nullopt};
  std::string result = s;
  switch (step.op) {
    case Op::assign:
    case Op::move:
      result = t;
      break;
    case Op::append:
      result += t;
      break;
    case Op::insert:
      if (pos < 0 || pos > n) return refused;
      result.insert(pos, t);
      break;
    case Op::erase:
      if (!inside) return refused;
      result.erase(pos, len);
      break;
    case Op::substring:
      if (rules != Rules::astring && (!inside || (rules == Rules::adt && pos == n))) return refused;
      result = pos < 0 || pos > n || len < 0 ? "" : s.substr(pos, len);
      break;
    case Op::replace:
      if (t.empty()) return refused;
      for (auto at = result.find(t); at != std::string::npos;
           at = result.find(t, at + step.replacement.size())) {
        result.replace(at, t.size(), step.replacement);
      }
      break;
    case Op::find:
      if (pos < 0 || (rules == Rules::adt && (t.empty() || pos >= std::max<Int>(n, 1))))
        return refused;
      return {s, static_cast<Int>(s.find(t, pos))};
    default:
      return {s, rules == Rules::astring ? s == t : std::clamp(s.compare(t), -1, 1)};
  }
  return std::ssize(result) > capacity ? refused : Outcome{result};
}

template <class Storage>
Int perform(String<Storage>& s, const String<Storage>& t, const Step& step) {
  if (step.op == Op::append) s = Concat(s, t);
  if (step.op == Op::insert) StrInsert(s, step.pos + 1, t);
  if (step.op == Op::erase) StrDelete(s, step.pos + 1, step.len);
  if (step.op == Op::substring) s = SubString(s, step.pos + 1, step.len);
  if (step.op == Op::replace) Replace(s, t, String<Storage>(step.replacement));
  if (step.op == Op::find) return Index(s, t, step.pos + 1) - 1;
  return step.op == Op::compare ? StrCompare(s, t) : 0;
}

Int perform(AString& s, const AString& t, const Step& step) {
  const int pos = static_cast<int>(step.pos);
  if (step.op == Op::append) s += t;
  if (step.op == Op::substring) s = s(pos, static_cast<int>(step.len));
  if (step.op == Op::find) {
    std::vector<int> next(t.Length());
    t.getNext(next);
    RC_ASSERT(s.fastFind(t, std::max(pos, 0), next) == s.Find(t, std::max(pos, 0)));
    return s.Find(t, pos);
  }
  return step.op == Op::compare && s == t;
}

template <std::derived_from<MyString> S>
Int perform(S& s, const S& t, const Step& step) {
  if (step.op == Op::append) s = s.concat(t);
  if (step.op == Op::insert) s = s.insert(t, step.pos);
  if (step.op == Op::erase) s = s.erase(step.pos, step.pos + step.len);
  if (step.op == Op::substring) s = s.substring(step.pos, step.pos + step.len);
  if (step.op == Op::find) return s.indexOf(t, step.pos);
  return step.op == Op::compare ? s.compareTo(t) : 0;
}

/// A string of any type, so that RapidCheck's machinery is compiled once.
struct Subject {
  std::function<Outcome(const Step&)> perform;
  Rules rules;
  Int capacity;
};

template <class S>
Subject subject(Rules rules, Int capacity) {
  const auto on_string = [s = S()](const Step& step) mutable {
    std::optional<Int> number;
    S other(step.argument);
    S& t = step.self ? s : other;
    try {
      if (step.op == Op::assign) s = t;
      if (step.op == Op::move) s = std::move(t);
      number = step.op == Op::move ? 0 : perform(s, t, step);  // NOLINT(*-use-after-move)
    } catch (const std::logic_error&) {
      number.reset();
    }
    std::ostringstream out;
    out << s;
    return Outcome{out.str(), number};
  };
  return {on_string, rules, capacity};
}

struct Reach {
  int grew_past_128 = 0;
  int given_itself = 0;
  int refused = 0;
};

struct Command : rc::state::Command<std::string, Subject> {
  Command(const std::string& s, const Subject& of, Reach* counts)
      : rules(of.rules), capacity(of.capacity), reach(counts) {
    const auto within = [](Int low, Int high) {
      return *rc::gen::resize(100, rc::gen::inRange(low, high + 1));
    };
    const auto chars = [&](Int most) {
      return *rc::gen::container<std::string>(within(0, most), rc::gen::elementOf("ab\0\xFF"s));
    };
    const Int n = std::ssize(s);
    step = {static_cast<Op>(within(0, static_cast<Int>(Op::count) - 1)),
            within(0, 3) == 0,
            chars(within(0, 1) == 0 ? 2 : 140),
            chars(3),
            within(-1, n + 1),
            within(-1, n / 2 + 2)};
  }

  void checkPreconditions(const std::string& s) const override {  // NOLINT(*-naming): RapidCheck's
    RC_PRE(s.size() < 2000 || step.op == Op::assign);
    RC_PRE(step.op != Op::replace || rules == Rules::adt);
    RC_PRE((step.op != Op::insert && step.op != Op::erase) || rules != Rules::astring);
  }

  void apply(std::string& s) const override { s = model(s, step, rules, capacity).value; }

  void run(const std::string& s, Subject& real) const override {
    const Outcome expected = model(s, step, rules, capacity);
    const Outcome got = real.perform(step);
    RC_ASSERT(got.value == expected.value);
    RC_ASSERT(got.number.value_or(-99) == expected.number.value_or(-99));
    reach->grew_past_128 += s.size() <= 128 && got.value.size() > 128;
    reach->given_itself += step.self;
    reach->refused += !got.number;
  }

  void show(std::ostream& out) const override {
    out << "op " << static_cast<int>(step.op) << " with "
        << (step.self ? "itself" : rc::toString(step.argument)) << ", "
        << rc::toString(step.replacement) << ", pos " << step.pos << ", len " << step.len;
  }

  Step step;
  Rules rules;
  Int capacity;
  Reach* reach;
};

void expect_follows_model(const Subject& fresh) {
  Reach reach;
  EXPECT_TRUE(rc::check([&] {
    Subject real = fresh;
    const auto any_command = [&](const std::string& s) {
      return rc::gen::exec([&, s]() -> std::shared_ptr<const Command::CommandType> {
        return std::make_shared<Command>(s, fresh, &reach);
      });
    };
    const auto commands =
        *rc::gen::scale(0.25, rc::state::gen::commands(std::string(), any_command));
    rc::state::runAll(commands, std::string(), real);
  }));
  EXPECT_GT(reach.grew_past_128, 5);
  EXPECT_GT(reach.given_itself, 50);
  EXPECT_GT(reach.refused, 5);
}

constexpr Int unbounded = 1'000'000;

TEST(Stateful, AString) { expect_follows_model(subject<AString>(Rules::astring, unbounded)); }
TEST(Stateful, Fixed) { expect_follows_model(subject<FixedString<150>>(Rules::adt, 150)); }
TEST(Stateful, Heap) { expect_follows_model(subject<HString>(Rules::adt, unbounded)); }
TEST(Stateful, BlocksOfOne) {
  expect_follows_model(subject<BlockString<1>>(Rules::adt, unbounded));
}
TEST(Stateful, BlocksOfEighty) { expect_follows_model(subject<LString>(Rules::adt, unbounded)); }
TEST(Stateful, MyString) { expect_follows_model(subject<MyString>(Rules::java, unbounded)); }
TEST(Stateful, MyStringBuffer) {
  expect_follows_model(subject<MyStringBuffer>(Rules::java, unbounded));
}

}  // namespace
}  // namespace kmp
