/// Reading patterns and numbers as people type them.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "verifier/methods.hpp"

namespace kmp::verifier {

bool is_space(char32_t c);
bool is_digit(char32_t c);

/// Whether `close` can end what `open` began. People get curly quotes the wrong way round.
bool quotes_pair(char32_t open, char32_t close);

/// Whether a quotation can begin with c.
inline bool is_quote(char32_t c) { return quotes_pair(c, c); }

TextView trim(TextView text);

/// Without the quotes, backticks or dollar signs round it.
TextView unquote(TextView text);

/// Unquoted, and with spaced letters (a b a) closed up.
Text tidy(TextView pattern);

/// A pattern and its text. If a space counts in one of them, it counts in the other.
std::pair<Text, Text> tidy(TextView pattern, TextView text);

/// Whole numbers between any usual separators and brackets, after any label such as `next =`.
Numbers read_numbers(TextView typed);

/// As read_numbers, but there must be exactly `count`. `(j=2, i=5)` gives 5 and 2.
Numbers read_numbers(TextView typed, Int count);

/// A table, which may have been typed without separators.
struct TypedTable {
  Numbers entries;  ///< If it was, one to a digit.
  std::string run;  ///< The digits if it was, and otherwise empty.

  /// Whether it is this table, whose entries may have more than one digit.
  bool spells(const Numbers& table) const;
};

TypedTable read_table(TextView typed);

/// The numbers with `separator` between them.
std::string join(const Numbers& numbers, std::string_view separator = " ");

}  // namespace kmp::verifier
