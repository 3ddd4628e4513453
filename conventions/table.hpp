/// A table that carries its convention in its type, and is indexed in that convention's base.
#pragma once

#include <kmp/conventions/sequence.hpp>

#include <ostream>
#include <type_traits>
#include <utility>
#include <vector>

namespace kmp {

template <class C>
class Table {
 public:
  using convention = C;

  /// A table with these entries, such as one copied from a book.
  explicit Table(std::vector<Int> entries) : entries_(std::move(entries)) {}

  /// A table of zeros, of the right size for a pattern of length m.
  static Table for_length(Int m) { return Table(std::vector<Int>(m + C::extra_entries)); }

  Int& operator[](Int j) { return entries_[j - C::base]; }
  Int operator[](Int j) const { return entries_[j - C::base]; }

  Int size() const { return std::ssize(entries_); }
  bool fits_length(Int m) const { return size() == m + C::extra_entries; }
  const std::vector<Int>& entries() const& { return entries_; }
  std::vector<Int> entries() && { return std::move(entries_); }
  auto begin() const { return entries_.begin(); }
  auto end() const { return entries_.end(); }

  friend bool operator==(const Table&, const Table&) = default;

  friend std::ostream& operator<<(std::ostream& out, const Table& table) {
    const char* gap = "";
    for (const Int entry : table) out << std::exchange(gap, " ") << entry;
    return out;
  }

 private:
  std::vector<Int> entries_;
};

/// What brute force has in place of a table.
template <class C>
struct NoTable {
  using convention = C;
  static bool fits_length(Int /*m*/) { return true; }
};

/// A table of convention C, and of no other.
template <class T, class C>
concept TableOf = std::is_same_v<typename T::convention, C>;

}  // namespace kmp
