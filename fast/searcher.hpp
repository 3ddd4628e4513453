/// KMP on bytes, skipping ahead with vector instructions. Link kmp::fast.
///
///     const kmp::fast::Searcher searcher("aa");
///     searcher.find_all("aaaa");                       // 0 1 2
///     std::search(text.begin(), text.end(), searcher);
///
/// Positions start at 0, and -1 means no match. The empty pattern matches at every position.
/// The time is O(n + m) on every input, and nothing outside the text is read.
///
/// To read how, follow a search: plan.cpp, routines.cpp, scan-inl.h (the KMP loop), filter-inl.h
/// and vectors-inl.h.
#pragma once

#include <kmp/conventions/convention.hpp>
#include <kmp/fast/plan.hpp>

#include <algorithm>
#include <iterator>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace kmp::fast {
namespace detail {

template <class It>
concept ByteIterator = std::contiguous_iterator<It> && sizeof(std::iter_value_t<It>) == 1;

template <ByteIterator It>
std::string_view bytes(It first, It last) {
  return {reinterpret_cast<const char*>(std::to_address(first)),
          static_cast<std::size_t>(last - first)};
}

}  // namespace detail

class Searcher {
 public:
  explicit Searcher(std::string_view pattern) : plan_(pattern) {}

  template <detail::ByteIterator It>
  Searcher(It first, It last) : Searcher(detail::bytes(first, last)) {}

  Int find(std::string_view text) const {
    return text.size() < plan_.pattern.size() ? -1 : plan_.routines.find(plan_, text);
  }
  std::vector<Int> find_all(std::string_view text, bool overlap = true) const;
  Int count(std::string_view text, bool overlap = true) const {
    return text.size() < plan_.pattern.size() ? 0 : plan_.routines.count(plan_, text, overlap);
  }

  /// For std::search.
  template <detail::ByteIterator It>
  std::pair<It, It> operator()(It first, It last) const {
    const Int at = find(detail::bytes(first, last));
    if (at < 0) return {last, last};
    return {first + at, first + at + std::ssize(plan_.pattern)};
  }

 private:
  friend class Stream;
  detail::Plan plan_;
};

/// A search through a text that comes in chunks. It keeps none of the text.
class Stream {
 public:
  /// The searcher must outlive the stream.
  explicit Stream(const Searcher& searcher, bool overlap = true)
      : plan_(&searcher.plan_), overlap_(overlap) {}
  explicit Stream(const Searcher&&, bool = true) = delete;

  /// Calls `on_match(position)` for each match that ends in this chunk, counting from the start of
  /// the first chunk. Once that has returned false, the stream is over, and so does this.
  template <class OnMatch>
  bool feed(std::string_view chunk, OnMatch on_match) {
    const Int offset = std::exchange(offset_, offset_ + std::ssize(chunk));
    auto take = [&on_match, offset](detail::Matches matches) {
      matches.first += offset;
      return matches.for_each(on_match);
    };
    open_ = open_ && plan_->routines.feed_chunk(*plan_, chunk, overlap_, j_, detail::Sink(&take));
    return open_;
  }

  /// Feeds a chunk, and returns how many matches end in it.
  Int count(std::string_view chunk) {
    offset_ += std::ssize(chunk);
    return open_ ? plan_->routines.count_chunk(*plan_, chunk, overlap_, j_) : 0;
  }

 private:
  const detail::Plan* plan_;
  bool overlap_;
  bool open_ = true;
  Int offset_ = 0;
  Int j_ = 0;
};

inline std::vector<Int> Searcher::find_all(std::string_view text, bool overlap) const {
  std::vector<Int> all;
  const Int first = find(text);
  if (first < 0) return all;
  Stream(*this, overlap).feed(text.substr(first), [&](Int position) {
    all.push_back(first + position);
    return true;
  });
  return all;
}

}  // namespace kmp::fast
