/// String-ADT exercises, such as `s='GOOD'; Concat(s, SubString(s, 2, 2))`.
#pragma once

#include <utility>
#include <variant>

#include "verifier/text.hpp"

namespace kmp::verifier {

struct ExpressionError : Error {
  ExpressionError(Phrase phrase, Int at) : Error(std::move(phrase)), offset(at) {}
  Int offset;  ///< Of the character at fault, from 0.
};

using Evaluated = std::variant<long long, Text>;

Evaluated evaluate(TextView expression, Int base);

}  // namespace kmp::verifier
