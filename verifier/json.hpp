/// Answers as JSON. The keys are a contract, and nothing here changes with the language.
#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "verifier/check.hpp"
#include "verifier/expression.hpp"
#include "verifier/judge.hpp"
#include "verifier/sheet.hpp"
#include "verifier/trace.hpp"

namespace kmp::verifier {

void write_tables_json(std::ostream& out, TextView pattern, const Methods& methods, bool steps);
void write_conventions_json(std::ostream& out);
void write_check_json(std::ostream& out, TextView pattern, const Check& check);
void write_traces_json(std::ostream& out, TextView pattern, const std::vector<Trace>& traces);
void write_value_json(std::ostream& out, const Evaluated& value);
void write_judgement_json(std::ostream& out, Task task, const Judgement& judgement);

/// Test vectors, as JSON Lines in the format that docs/testing-yours.md describes.
void write_vectors(std::ostream& out, reference::Extras extras);

/// One element of a sheet's "rows".
std::string row_json(const MarkedRow& row);

}  // namespace kmp::verifier
