/// Marks one question of an answer sheet.
#pragma once

#include <optional>
#include <string>
#include <variant>

#include "verifier/check.hpp"

namespace kmp::verifier {

/// The cells of a row, as they were typed.
struct Question {
  std::string id, kind, convention, base, pattern, text, at, answer;
};

enum class Verdict { right, wrong, blank, unreadable };

using Expected = std::variant<std::monostate, long long, Numbers, Text>;

struct Mark {
  Verdict verdict = Verdict::unreadable;
  Expected expected;
  const Method* method = nullptr;  ///< The convention that `expected` is in.
  Methods conventions;             ///< Those in which the answer is right.
  Mistakes mistakes;
  std::optional<Check> check;  ///< Of a table.
  Text pattern;                ///< As it was read.
  Text text;
  bool pattern_tidied = false;
  bool text_tidied = false;
  Phrase problem;  ///< Why the row is unreadable.
};

/// Never throws Error: a question that cannot be answered is unreadable.
Mark mark(const Question& question, bool literal);

}  // namespace kmp::verifier
