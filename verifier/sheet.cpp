#include "verifier/sheet.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "verifier/explain.hpp"
#include "verifier/limits.hpp"
#include "verifier/messages.hpp"

namespace kmp::verifier {
namespace {

struct Column {
  std::string_view english;
  std::string_view chinese;
  std::string Question::* field;
};

constexpr auto columns = std::to_array<Column>({
    {"id", "题号", &Question::id},
    {"question", "题型", &Question::kind},
    {"convention", "约定", &Question::convention},
    {"base", "起始下标", &Question::base},
    {"pattern", "模式串", &Question::pattern},
    {"text", "主串", &Question::text},
    {"at", "位置", &Question::at},
    {"answer", "答案", &Question::answer},
});

constexpr std::array mark_columns = {"kmp_verdict", "kmp_expected", "kmp_convention",
                                     "kmp_mistakes", "kmp_note"};

constexpr Int longest_title = 50;  // in rows

std::string Question::* field_named(std::string_view name) {
  const std::string key = name_key(name);
  for (const Column& column : columns) {
    if (key == column.english || key == column.chinese) return column.field;
  }
  return nullptr;
}

void drop_empty_end(Cells& cells, std::size_t keep) {
  while (cells.size() > keep && cells.back().find_first_not_of(' ') == std::string::npos)
    cells.pop_back();
}

std::string guarded_line(Cells cells) {
  std::transform(cells.begin(), cells.end(), cells.begin(), guard);
  return csv_line(cells);
}

}  // namespace

Sheet::Sheet(std::string_view text, bool literal) : literal_(literal), reader_(text, ',') {
  if (!find_header(text, ',') && !find_header(text, '\t') && !find_header(text, ';')) {
    throw Error(msg::no_header());
  }
  drop_empty_end(header_, 0);
  for (std::size_t k = header_.size(); k-- > 0;) {
    if (std::count(mark_columns.begin(), mark_columns.end(), header_[k]) > 0)
      old_marks_.push_back(k);
  }
  restore(header_);
  for (Cells& cells : title_) {
    if (!old_marks_.empty()) std::transform(cells.begin(), cells.end(), cells.begin(), unguard);
  }
  for (const std::string& name : header_) {
    const auto field = field_named(name);
    if (field != nullptr && std::count(fields_.begin(), fields_.end(), field) > 0) {
      throw Error(msg::column_twice(quote(name)));
    }
    fields_.push_back(field);
  }

  if (std::count_if(text.begin(), text.end(), [](char c) { return c == '\n' || c == '\r'; }) >
      limit::rows) {
    CsvReader counter = reader_;
    for (Int rows = 1; counter.next(); ++rows) {
      if (rows > limit::rows) throw Error(msg::too_many_rows(limit::rows));
    }
  }
}

bool Sheet::find_header(std::string_view text, char delimiter) {
  reader_ = CsvReader(text, delimiter);
  title_.clear();
  while (std::ssize(title_) <= longest_title) {
    std::optional<Record> record = reader_.next();
    if (!record) break;
    const auto has = [&](std::string Question::* field) {
      return std::any_of(record->cells.begin(), record->cells.end(),
                         [&](const std::string& name) { return field_named(name) == field; });
    };
    if (has(&Question::answer) && (has(&Question::pattern) || has(&Question::text))) {
      header_ = std::move(record->cells);
      return true;
    }
    title_.push_back(std::move(record->cells));
  }
  return false;
}

/// Takes off what an earlier marking added.
void Sheet::restore(Cells& cells) const {
  if (old_marks_.empty()) return;
  for (const std::size_t column : old_marks_) {
    if (column < cells.size()) cells.erase(cells.begin() + static_cast<Int>(column));
  }
  std::transform(cells.begin(), cells.end(), cells.begin(), unguard);
}

std::optional<MarkedRow> Sheet::next() {
  std::optional<Record> record = reader_.next();
  if (!record) return std::nullopt;
  ++rows_;
  Cells& cells = record->cells;
  restore(cells);
  drop_empty_end(cells, header_.size());
  cells.resize(std::max(cells.size(), header_.size()));

  Question question;
  for (std::size_t k = 0; k < fields_.size(); ++k) {
    if (fields_[k] != nullptr) question.*fields_[k] = cells[k];
  }
  MarkedRow row{encode(trim(decode(question.id, {}))), {}, {}};
  if (row.id.empty()) row.id = std::to_string(rows_);
  if (record->broken) {
    row.mark.problem = msg::open_quote();
  } else if (cells.size() > header_.size()) {
    row.mark.problem = msg::too_many_cells_in_row(cells.size(), header_.size());
  } else {
    row.mark = mark(question, literal_);
  }
  row.record = std::move(*record);
  return row;
}

std::string Sheet::heading_csv() const {
  std::string out = "\xEF\xBB\xBF";  // without it, Excel takes UTF-8 for the local code page
  for (const Cells& cells : title_) out += guarded_line(cells);
  Cells header = header_;
  header.insert(header.end(), mark_columns.begin(), mark_columns.end());
  return out + guarded_line(header);
}

std::string Sheet::row_csv(const MarkedRow& row, Language language) const {
  const Mark& mark = row.mark;
  std::string mistakes;
  for (const std::string_view id : mark.mistakes)
    mistakes.append(mistakes.empty() ? "" : " ").append(id);
  Cells cells = row.record.cells;
  cells.insert(cells.begin() + std::ssize(header_),
               {std::string(name_of(mark.verdict).english), spell(mark.expected),
                mark.method != nullptr ? std::string(mark.method->name) : "", mistakes,
                explain(mark).in(language)});
  return guarded_line(std::move(cells));
}

}  // namespace kmp::verifier
