/// An answer sheet: finding its header, marking its rows, and writing it back.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "verifier/csv.hpp"
#include "verifier/mark.hpp"

namespace kmp::verifier {

struct MarkedRow {
  std::string id;
  Record record;
  Mark mark;
};

class Sheet {
 public:
  /// The text is UTF-8, and must outlive the sheet. Throws if it has no header, or too many rows.
  Sheet(std::string_view text, bool literal);

  std::optional<MarkedRow> next();

  /// As CSV: the title and the header, and then a row, with the columns of marks added.
  std::string heading_csv() const;
  std::string row_csv(const MarkedRow& row, Language language) const;

 private:
  bool find_header(std::string_view text, char delimiter);
  void restore(Cells& cells) const;

  bool literal_;
  CsvReader reader_;
  std::vector<Cells> title_;
  Cells header_;
  std::vector<std::string Question::*> fields_;  // by column; null for one that is carried along
  std::vector<std::size_t> old_marks_;  // the columns that an earlier marking added, last first
  Int rows_ = 0;
};

}  // namespace kmp::verifier
