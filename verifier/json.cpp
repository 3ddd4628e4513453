#include "verifier/json.hpp"

#include <nlohmann/json.hpp>

#include <span>
#include <string>
#include <vector>

namespace kmp::verifier {
namespace {

using Json = nlohmann::ordered_json;

/// A list, or for the automaton a list per letter.
Json table_json(const Method& method, TextView pattern, const Numbers& entries) {
  if (method.kind != Kind::automaton) return entries;
  Json rows = Json::object();
  auto row = entries.begin();
  for (const char32_t letter : letters_of(pattern)) {
    const auto end = row + std::ssize(pattern) + 1;
    rows[encode(Text(1, letter))] = Numbers(row, end);
    row = end;
  }
  return rows;
}

/// "a; b" as ["a", "b"].
Json list_json(std::string_view list) {
  Json items = Json::array();
  for (auto end = list.find("; "); end != std::string_view::npos; end = list.find("; ")) {
    items.push_back(list.substr(0, end));
    list.remove_prefix(end + 2);
  }
  items.push_back(list);
  return items;
}

}  // namespace

void write_tables_json(std::ostream& out, TextView pattern, const Methods& methods) {
  Json answer = {{"pattern", encode(pattern)}};
  for (const Method* method : methods) {
    answer["tables"][std::string(method->name)] =
        table_json(*method, pattern, method->table(pattern));
  }
  out << answer << '\n';
}

void write_conventions_json(std::ostream& out) {
  Json list;
  for (const Method* method : all_methods()) {
    list.push_back({{"name", method->name},
                    {"base", method->base},
                    {"core", method->core},
                    {"definition", formula(*method).english},
                    {"other_names", list_json(method->called)},
                    {"books", list_json(method->books)}});
  }
  out << list << '\n';
}

}  // namespace kmp::verifier
