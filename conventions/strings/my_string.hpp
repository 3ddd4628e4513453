/// The 0-based, half-open strings of the Java-flavoured courses, over the heap storage.
///
///     MyString("university").substring(3, 7);          // vers
///     MyStringBuffer("ad").insert("bc", 1).erase(0, 1);  // bcd
///
/// `erase` is their `delete`, which is a keyword here.
#pragma once

#include <kmp/conventions/next0.hpp>
#include <kmp/conventions/strings/adt.hpp>

#include <ostream>
#include <string>
#include <string_view>
#include <utility>

namespace kmp {

// NOLINTBEGIN(*-identifier-naming): the courses' names

/// Its operations return new strings.
class MyString {
 public:
  MyString() = default;
  MyString(const char* chars) : value_(chars) {}
  explicit MyString(std::string_view chars) : value_(chars) {}

  Int length() const { return value_.size(); }
  int compareTo(const MyString& other) const { return StrCompare(value_, other.value_); }
  MyString concat(const MyString& str) const { return of(Concat(value_, str.value_)); }

  char charAt(Int index) const {
    detail::require_between("index", index, 0, length() - 1);
    return value_.begin()[index];
  }

  MyString substring(Int begin, Int end) const {
    require_range(begin, end);
    return MyString(std::string_view(value_.begin() + begin, value_.begin() + end));
  }

  MyString insert(const MyString& str, Int pos) const {
    detail::require_between("pos", pos, 0, length());
    return of(detail::splice(value_, pos + 1, 0, str.value_));
  }

  MyString erase(Int begin, Int end) const {
    require_range(begin, end);
    return of(detail::splice(value_, begin + 1, end - begin, {}));
  }

  /// The first match at or after start, or -1.
  Int indexOf(const MyString& sub, Int start = 0) const {
    if (start < 0) throw OutOfRange("start", start, 0, length());
    return Next0::find(value_, sub.value_, start);
  }

  std::string str() const { return value_.str(); }
  bool operator==(const MyString&) const = default;
  friend std::ostream& operator<<(std::ostream& out, const MyString& s) { return out << s.value_; }

 private:
  static MyString of(HString value) {
    MyString result;
    result.value_ = std::move(value);
    return result;
  }

  void require_range(Int begin, Int end) const {
    detail::require_between("begin", begin, 0, length());
    detail::require_between("end", end, begin, length());
  }

  HString value_;
};

/// Its concat, insert and erase change the buffer itself.
class MyStringBuffer : public MyString {
 public:
  using MyString::MyString;
  MyStringBuffer(MyString value) : MyString(std::move(value)) {}

  MyStringBuffer& concat(const MyString& str) { return *this = MyString::concat(str); }
  MyStringBuffer& insert(const MyString& str, Int pos) {
    return *this = MyString::insert(str, pos);
  }
  MyStringBuffer& erase(Int begin, Int end) { return *this = MyString::erase(begin, end); }
};

// NOLINTEND(*-identifier-naming)

}  // namespace kmp
