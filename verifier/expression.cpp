/// program = (name "=" sum (";" | ","))* sum
/// sum     = term (("+" | "-") term)*
/// term    = "-" term | "(" sum ")" | number | string | name | name "(" sum ("," sum)* ")"
#include "verifier/expression.hpp"

#include <map>
#include <string>
#include <vector>

#include "verifier/limits.hpp"
#include "verifier/messages.hpp"
#include "verifier/operations.hpp"
#include "verifier/typed.hpp"

namespace kmp::verifier {
namespace {

bool is_letter(char32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }

class Evaluator {
 public:
  Evaluator(TextView source, Int base) : source_(source), base_(base) {}

  Value program() {
    while (assignment()) {
      if (!take(';') && !take(',')) fail(msg::expected_symbol(";"), at_);
    }
    Value value = sum(0);
    take(';');
    if (skip_spaces() < std::ssize(source_)) fail(msg::expected_end(), at_);
    return value;
  }

 private:
  [[noreturn]] static void fail(const Phrase& problem, Int at) {
    throw ExpressionError(msg::at_column(at + 1, problem), at);
  }

  char32_t peek() const { return at_ < std::ssize(source_) ? fold(source_[at_]) : 0; }

  Int skip_spaces() {
    while (is_space(peek())) ++at_;
    return at_;
  }

  bool take(char symbol) {
    skip_spaces();
    const bool found = peek() == static_cast<char32_t>(symbol);
    if (found) ++at_;
    return found;
  }

  void close_bracket() {
    if (!take(')')) fail(msg::expected_symbol(")"), at_);
  }

  /// Empty if no name starts here.
  std::string name() {
    std::string word;
    for (; is_letter(peek()) || (!word.empty() && is_digit(peek())); ++at_)
      word += static_cast<char>(peek());
    return word;
  }

  bool assignment() {
    const Int start = skip_spaces();
    const std::string variable = name();
    if (variable.empty() || !take('=')) {
      at_ = start;
      return false;
    }
    variables_.insert_or_assign(variable, sum(0));
    return true;
  }

  static long long add(const Value& left, bool minus, const Value& right, Int at) {
    const auto* a = std::get_if<long long>(&left);
    const auto* b = std::get_if<long long>(&right);
    if (a == nullptr || b == nullptr) fail(msg::only_numbers_add(), at);
    return bounded(minus ? *a - *b : *a + *b, at);
  }

  static long long bounded(long long n, Int at) {
    constexpr long long most = 100'000'000'000'000'000;
    if (n > most || n < -most) fail(msg::number_too_large(), at);
    return n;
  }

  Value sum(Int depth) {
    Value value = term(depth);
    for (;;) {
      const Int sign = skip_spaces();
      const bool minus = take('-');
      if (!minus && !take('+')) return value;
      value = add(value, minus, term(depth), sign);
    }
  }

  Value term(Int depth) {
    const Int start = skip_spaces();
    if (depth > limit::nesting) fail(msg::too_deep(limit::nesting), start);
    if (take('-')) return add(0LL, true, term(depth + 1), start);
    if (take('(')) {
      Value value = sum(depth + 1);
      close_bracket();
      return value;
    }
    if (is_digit(peek())) return number();
    if (is_quote(peek())) return string();

    const std::string word = name();
    if (word.empty()) fail(msg::expected_value(), start);
    if (take('(')) return function(word, start, depth + 1);
    const auto variable = variables_.find(word);
    if (variable == variables_.end()) fail(msg::unknown_variable(quote(word)), start);
    return variable->second;
  }

  Value number() {
    const Int start = at_;
    long long n = 0;
    for (; is_digit(peek()); ++at_) n = bounded(10 * n + (peek() - '0'), start);
    return n;
  }

  Value string() {
    const Int open = at_++;
    for (; at_ < std::ssize(source_); ++at_) {
      if (quotes_pair(source_[open], source_[at_]))
        return Chars(source_.substr(open + 1, at_++ - open - 1));
    }
    fail(msg::unclosed_string(), open);
  }

  Value function(const std::string& word, Int start, Int depth) {
    std::vector<Value> arguments;
    do {
      arguments.push_back(sum(depth));
    } while (take(','));
    close_bracket();
    try {
      return call(word, std::move(arguments), base_);
    } catch (const Error& error) {
      fail(error.phrase(), start);
    }
  }

  TextView source_;
  Int base_;
  Int at_ = 0;
  std::map<std::string, Value> variables_;
};

}  // namespace

Evaluated evaluate(TextView expression, Int base) {
  const Value value = Evaluator(expression, base).program();
  if (const auto* chars = std::get_if<Chars>(&value)) return chars->str();
  return std::get<long long>(value);
}

}  // namespace kmp::verifier
