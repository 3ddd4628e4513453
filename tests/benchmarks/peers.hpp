/// Counting all overlapping matches with the modules, and with searchers that find only the first.
#pragma once

#include <kmp/conventions/convention.hpp>

#include <boost/algorithm/searching/knuth_morris_pratt.hpp>

#include <cstring>
#include <string_view>

namespace kmp::bench {

/// Starts again one place after each match, as a user of such a searcher must.
Int count_by_restarting(std::string_view text, const auto& searcher) {
  Int count = 0;
  const char* end = text.data() + text.size();
  for (const char* at = text.data(); (at = searcher(at, end).first) != end; ++at) ++count;
  return count;
}

inline Int count_with_memmem(std::string_view text, std::string_view p) {
  return count_by_restarting(text, [&](const char* at, const char* end) {
    const auto* found = static_cast<const char*>(memmem(at, end - at, p.data(), p.size()));
    return std::pair(found == nullptr ? end : found, end);
  });
}

[[gnu::noinline]] inline Int count_with_boost(std::string_view text, std::string_view p) {
  return count_by_restarting(text,
                             boost::algorithm::knuth_morris_pratt(p.data(), p.data() + p.size()));
}

template <class C>
[[gnu::noinline]] Int count_with(std::string_view text, std::string_view p, const auto& table) {
  Int count = 0;
  C::for_each_match(text, p, table, {}, [&count](Int) {
    ++count;
    return true;
  });
  return count;
}

}  // namespace kmp::bench
