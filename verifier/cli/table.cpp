/// `kmp table` and `kmp conventions`.
#include <algorithm>
#include <deque>
#include <iostream>

#include "verifier/cli/commands.hpp"
#include "verifier/cli/messages.hpp"
#include "verifier/cli/rows.hpp"
#include "verifier/explain.hpp"
#include "verifier/json.hpp"
#include "verifier/methods.hpp"

namespace kmp::verifier {
namespace {

Methods chosen_tables(const Request& request) {
  Methods chosen = named_methods(request, true);
  for (const Method* method : all_methods()) {
    const bool wanted =
        request.all ? method->has_table() : method->core && request.conventions.empty();
    if (wanted && std::ranges::count(chosen, method) == 0) chosen.push_back(method);
  }
  return chosen;
}

/// The 0-based tables under their index row, then the 1-based ones under theirs.
void draw_tables(const Terminal& terminal, TextView pattern, const Methods& methods) {
  const Int m = std::ssize(pattern);
  std::deque<Numbers> tables;
  std::vector<Row> rows;
  for (const Int base : {0, 1}) {
    std::vector<Row> group;
    Int columns = m;
    for (const Method* method : methods) {
      if (method->base != base) continue;
      const std::span<const Int> entries = tables.emplace_back(method->table(pattern));
      columns = std::max(columns, method->last(m) - method->first + 1);
      if (method->lists_borders()) {
        group.push_back(number_row(std::string(method->name), entries));
        continue;
      }
      for (Int at = 0; const char32_t letter : letters_of(pattern)) {
        group.push_back(number_row("dfa[" + glyph(letter) + "]", entries.subspan(at, m + 1)));
        at += m + 1;
      }
    }
    if (group.empty()) continue;
    if (!rows.empty()) rows.emplace_back();
    rows.push_back(index_row("j", base, columns));
    rows.push_back(letter_row(terminal.words(msg::pattern_label()), pattern));
    rows.insert(rows.end(), group.begin(), group.end());
  }
  terminal.grid(rows, 0, m + 1);
}

void derive_tables(const Terminal& terminal, TextView pattern, const Methods& methods) {
  for (const Method* method : methods) {
    const DerivedTable table(*method, pattern);
    terminal.line();
    terminal.line(method->name, Style::strong);
    for (Int place = 0; place < std::ssize(table.entries()); ++place) {
      terminal.line("  " + terminal.words(explain_entry(table, place)));
    }
  }
}

}  // namespace

Exit run_table(const Request& request, const Terminal& terminal) {
  const Methods methods = chosen_tables(request);
  const Text pattern = read_strings(request, terminal).pattern;
  if (request.json) {
    write_tables_json(std::cout, pattern, methods, request.steps);
  } else {
    draw_tables(terminal, pattern, methods);
    if (request.steps) derive_tables(terminal, pattern, methods);
  }
  return Exit::yes;
}

Exit run_conventions(const Request& request, const Terminal& terminal) {
  if (request.json) {
    write_conventions_json(std::cout);
    return Exit::yes;
  }
  terminal.say(msg::notation());
  for (const Method* method : all_methods()) {
    terminal.line();
    terminal.say(msg::convention_heading(method->name, method->base, formula(*method)),
                 Style::strong);
    terminal.say(msg::also_called(method->called));
    terminal.say(msg::found_in(method->books));
  }
  return Exit::yes;
}

}  // namespace kmp::verifier
