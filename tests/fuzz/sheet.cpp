// A marked sheet reads back with the same cells and the same marks.
#include "verifier/sheet.hpp"
#include "tests/fuzz/fuzz.hpp"
#include "verifier/json.hpp"

void kmp::verifier::fuzz(std::string_view input) {
  require_utf8(input, {});
  Sheet sheet(input, false);
  std::string written = sheet.heading_csv().substr(3);
  std::vector<MarkedRow> rows;
  while (auto row = sheet.next()) {
    require(row_json(*row).starts_with('{'));
    written += sheet.row_csv(*row, Language::chinese);
    rows.push_back(std::move(*row));
  }
  Sheet again(written, false);
  for (const MarkedRow& row : rows) {
    const auto same = again.next();
    require(same && same->record.cells == row.record.cells);
    require(same->mark.verdict == row.mark.verdict || row.record.broken);
  }
}
