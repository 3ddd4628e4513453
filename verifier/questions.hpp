/// The exam questions whose answers are numbers, solved in one convention.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "verifier/methods.hpp"

namespace kmp::verifier {

struct Problem {
  const Method& method;
  TextView pattern;
  TextView text;
  TextView at;  ///< As it was typed.
};

struct Solution {
  Numbers right;
  std::optional<Numbers> also_right = std::nullopt;
  std::string_view mistake = {};
  std::vector<Numbers> mistaken = {};  ///< What that mistake gives.
};

/// What a question is about: the pattern alone, where it occurs, or how the search goes.
enum class Subject { pattern, positions, search };

inline constexpr Int any_count = -1;

struct QuestionKind {
  std::string_view name;
  std::string_view chinese;
  Subject subject;
  Int count;  ///< Of numbers in the answer.
  Solution (*solve)(const Problem&);
};

const QuestionKind& question_kind(std::string_view name);

}  // namespace kmp::verifier
