/// Checks your own KMP against a convention, exhaustively. It needs only the standard library.
///
///     const auto report = kmp::reference::check_table("next1", my_next);
///     if (!report) std::cout << report;  // the smallest counterexample
///
/// Your function takes std::strings: the pattern, or the text and then the pattern. It returns an
/// integer or a range of integers. A std::exception counts as a wrong answer.
#pragma once

#include <kmp/reference/definitions.hpp>
#include <kmp/reference/shrink.hpp>
#include <kmp/reference/suite.hpp>

#include <exception>
#include <functional>
#include <iterator>
#include <optional>
#include <ostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace kmp::reference {

struct Counterexample {
  Case input;
  Numbers expected;
  Numbers got;
  std::optional<std::string> exception;
};

/// True when every case passed.
struct Report {
  Int cases = 0;
  std::optional<Counterexample> counterexample;

  explicit operator bool() const { return !counterexample; }
};

namespace detail {

inline std::string spell(const std::string& s) {
  constexpr std::string_view hex = "0123456789ABCDEF";
  std::string out = "\"";
  for (const unsigned char c : s) {
    if (c >= ' ' && c <= '~') {
      out += static_cast<char>(c);
    } else {
      out += {'\\', 'x', hex[c / 16], hex[c % 16]};
    }
  }
  return out + '"';
}

inline std::string spell(const Numbers& numbers) {
  std::string out;
  for (const Int n : numbers) out.append(out.empty() ? "" : " ").append(std::to_string(n));
  return '[' + out + ']';
}

/// An implementation, and what it is held against.
struct Subject {
  Task task;
  const Definition* convention;
  std::function<Numbers(Case)> answer;

  Numbers expected(const Case& c) const {
    if (task == Task::table) return table(*convention, c.pattern);
    const Int base = convention->base;
    Numbers found = matches(c.text, c.pattern, base, base, true);
    if (task == Task::first) found.resize(1, base - 1);
    return found;
  }

  std::optional<Counterexample> fault(const Case& c) const {
    Counterexample result{c, expected(c), {}, {}};
    try {
      result.got = answer(c);
      if (result.got == result.expected) return std::nullopt;
    } catch (const std::exception& error) {
      result.exception = error.what();
    }
    return result;
  }

  /// Keeps the last fault that it saw, which an answer that varies might not give again.
  std::optional<Counterexample> smallest_fault(const Case& c, Extras extras) const {
    std::optional<Counterexample> smallest = fault(c);
    if (!smallest) return smallest;
    shrink(c, [&](const Case& smaller) {
      const auto found = allowed(task, smaller, extras) ? fault(smaller) : std::nullopt;
      if (found) smallest = found;
      return found.has_value();
    });
    return smallest;
  }
};

Numbers to_numbers(const auto& range) { return Numbers(std::begin(range), std::end(range)); }

Subject table_subject(std::string_view convention, auto f) {
  const Definition& d = definition(convention);
  if (!d.has_table()) throw std::invalid_argument(std::string(convention) + " has no table");
  return {Task::table, &d, [f](Case c) mutable { return to_numbers(f(c.pattern)); }};
}

Subject first_subject(std::string_view convention, auto f) {
  return {Task::first, &definition(convention),
          [f](Case c) mutable { return Numbers{static_cast<Int>(f(c.text, c.pattern))}; }};
}

Subject all_subject(std::string_view convention, auto f) {
  return {Task::all, &definition(convention),
          [f](Case c) mutable { return to_numbers(f(c.text, c.pattern)); }};
}

inline Report check(const Subject& subject, const Bounds& bounds) {
  Report report;
  const auto attempt = [&](const Case& c) {
    // Once there is a counterexample, only a smaller one is of interest.
    if (report.counterexample && c.size() >= report.counterexample->input.size()) return;
    ++report.cases;
    if (auto found = subject.smallest_fault(c, bounds.extras))
      report.counterexample = std::move(found);
  };
  for_each_thorough_case(subject.task, bounds, attempt);
  for (const Case& c : long_cases(subject.task, 300)) attempt(c);
  return report;
}

}  // namespace detail

inline std::ostream& operator<<(std::ostream& out, const Report& report) {
  if (!report.counterexample) return out << "passed " << report.cases << " cases";
  const auto& [input, expected, got, exception] = *report.counterexample;
  out << "pattern " << detail::spell(input.pattern);
  if (!input.text.empty()) out << " in text " << detail::spell(input.text);
  out << ": expected " << detail::spell(expected);
  if (exception) return out << ", but it threw: " << *exception;
  return out << ", got " << detail::spell(got);
}

/// `table(pattern)` must give the convention's entries, without an unused slot 0.
Report check_table(std::string_view convention, auto table, const Bounds& bounds = {}) {
  return detail::check(detail::table_subject(convention, table), bounds);
}

/// `find(text, pattern)` must give the first match in the convention's base, or base - 1.
Report check_first(std::string_view convention, auto find, const Bounds& bounds = {}) {
  return detail::check(detail::first_subject(convention, find), bounds);
}

/// `find_all(text, pattern)` must give every match, overlapping ones included.
Report check_all(std::string_view convention, auto find_all, const Bounds& bounds = {}) {
  return detail::check(detail::all_subject(convention, find_all), bounds);
}

}  // namespace kmp::reference
