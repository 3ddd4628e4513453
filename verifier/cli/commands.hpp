/// The commands, and what the command line asks of them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "verifier/cli/input.hpp"
#include "verifier/cli/terminal.hpp"

namespace kmp::verifier {

struct Request {
  Source pattern;
  Source text;
  std::vector<std::string> conventions;
  bool json = false;
  bool bytes = false;
  bool all = false;
  bool first = false;
  bool count = false;
  bool no_overlap = false;
  std::optional<Int> from;

  Unit unit() const { return bytes ? Unit::byte : Unit::code_point; }
};

/// The exit code: right, found or passed; wrong, not found or failed; could not be answered.
enum class Exit { yes, no, unanswered };

Exit run_table(const Request& request, const Terminal& terminal);
Exit run_find(const Request& request, const Terminal& terminal);
Exit run_conventions(const Request& request, const Terminal& terminal);

}  // namespace kmp::verifier
