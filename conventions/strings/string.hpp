/// A string value over one of the three textbook storages. adt.hpp has the operations.
#pragma once

#include <kmp/conventions/sequence.hpp>
#include <kmp/conventions/strings/block_storage.hpp>
#include <kmp/conventions/strings/fixed_storage.hpp>
#include <kmp/conventions/strings/heap_storage.hpp>

#include <algorithm>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>

namespace kmp {

/// A storage is made with a length, and gives its size and forward iterators.
template <class Storage>
class String : public Storage {
 public:
  using Char = typename Storage::value_type;

  String() : Storage(0) {}
  String(const Char* chars) : String(detail::elements(chars)) {}
  explicit String(std::basic_string_view<Char> chars) : Storage(std::ssize(chars)) {
    std::copy(chars.begin(), chars.end(), this->begin());
  }

  /// A string of `length` NULs, to be written over.
  static String blank(Int length) { return String(Storage(length)); }

  std::basic_string<Char> str() const { return {this->begin(), this->end()}; }

  friend bool operator==(const String& a, const String& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end());
  }

  friend std::ostream& operator<<(std::ostream& out, const String& s) { return out << s.str(); }

 private:
  explicit String(Storage&& storage) : Storage(std::move(storage)) {}
};

template <Int Capacity>
using FixedString = String<FixedStorage<Capacity>>;
template <Int BlockSize>
using BlockString = String<BlockStorage<BlockSize>>;

using SString = FixedString<255>;
using HString = String<HeapStorage<char>>;
using LString = BlockString<80>;

}  // namespace kmp
