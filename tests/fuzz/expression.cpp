#include "verifier/expression.hpp"
#include "tests/fuzz/fuzz.hpp"

void kmp::verifier::fuzz(std::string_view input) {
  const Text expression = decode(input, {});
  for (const Int base : {0, 1}) {
    try {
      evaluate(expression, base);
    } catch (const ExpressionError& error) {
      require(error.offset >= 0 && error.offset <= std::ssize(expression));
    }
  }
}
