/// Answers as JSON. The keys are a contract, and nothing here changes with the language.
#pragma once

#include <ostream>

#include "verifier/methods.hpp"

namespace kmp::verifier {

void write_tables_json(std::ostream& out, TextView pattern, const Methods& methods);
void write_conventions_json(std::ostream& out);

}  // namespace kmp::verifier
