/// How an argument becomes a sequence that a convention can index in its own base.
#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <stdexcept>
#include <string_view>
#include <type_traits>
#include <vector>

namespace kmp {

/// Every index, length and table entry. It is signed, because -1 is a value.
using Int = std::ptrdiff_t;

namespace detail {

/// A sequence whose first element has the index Base.
template <Int Base, class Iterator>
class View {
 public:
  using value_type = std::iter_value_t<Iterator>;
  static constexpr Int base = Base;

  View(Iterator first, Iterator last) : first_(first), size_(last - first) {}
  Int size() const { return size_; }
  decltype(auto) operator[](Int i) const { return first_[i - Base]; }

 private:
  Iterator first_;
  Int size_;
};

template <Int Base>
auto view(const auto& items) {
  return View<Base, decltype(std::begin(items))>(std::begin(items), std::end(items));
}

template <class T>
concept Character =
    std::is_same_v<T, char> || std::is_same_v<T, wchar_t> || std::is_same_v<T, char8_t> ||
    std::is_same_v<T, char16_t> || std::is_same_v<T, char32_t>;

/// The elements that an argument stands for, with random access.
template <class Sequence>
decltype(auto) elements(Sequence& items) {
  using Pointee = std::remove_pointer_t<std::decay_t<Sequence>>;
  using Char = std::remove_const_t<Pointee>;
  if constexpr (Character<Char>) {
    using String = std::basic_string_view<Char>;
    if constexpr (std::is_pointer_v<Sequence>) {  // a C string
      if (items == nullptr) throw std::invalid_argument("a null pointer is not a string");
      return String(items);
    } else if constexpr (std::is_const_v<Pointee>) {  // a literal: all but its terminator
      const String all(items, std::size(items));
      return all.substr(0, all.size() - (all.back() == Char{} ? 1 : 0));
    } else {  // a buffer that holds a C string
      const String all(items, std::size(items));
      return all.substr(0, all.find(Char{}));
    }
  } else if constexpr (std::random_access_iterator<decltype(std::begin(items))>) {
    return items;
  } else {
    return std::vector(std::begin(items), std::end(items));
  }
}

}  // namespace detail

/// A text or pattern indexed 0 … size()-1.
template <class T>
concept ZeroBased = (T::base == 0);

/// A text or pattern indexed 1 … size().
template <class T>
concept OneBased = (T::base == 1);

}  // namespace kmp
