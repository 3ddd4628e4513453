/// `kmp find`. The text streams through, and so do the positions.
#include <kmp/fast/searcher.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <iostream>

#include "verifier/cli/commands.hpp"
#include "verifier/cli/messages.hpp"
#include "verifier/limits.hpp"
#include "verifier/methods.hpp"

namespace kmp::verifier {
namespace {

/// Prints the matches as they are found.
class Report {
 public:
  Report(const Request& request, Int base) : request_(request), base_(base) {
    if (request.json) out_ = fmt::format(R"({{"base":{},)", base);
    if (request.json && !request.count) out_ += R"("positions":[)";
  }

  /// Takes a position counted from 0, and returns whether more are wanted.
  bool add(Int position) {
    if (!request_.count) {
      if (count_ > 0) out_ += request_.json ? ',' : ' ';
      out_ += fmt::format_int(position + base_).c_str();
      if (out_.size() > 1 << 16) std::cout << std::exchange(out_, {});
    }
    ++count_;
    return wants_more();
  }

  bool wants_more() const { return std::cout.good() && !(request_.first && count_ > 0); }

  Exit finish(const Terminal& terminal) const {
    if (request_.json) {
      terminal.line(fmt::format(R"({}{}"count":{}}})", out_, request_.count ? "" : "],", count_));
    } else if (request_.count) {
      terminal.line(std::to_string(count_));
    } else if (count_ > 0) {
      terminal.line(out_);
    } else {
      terminal.hint(msg::no_match());
    }
    return count_ > 0 ? Exit::yes : Exit::no;
  }

 private:
  const Request& request_;
  Int base_;
  Int count_ = 0;
  std::string out_;
};

/// Searches window after window, each overlapping the last by m-1. Returns the characters read.
Int search_windows(const Method& method, TextView pattern, Pieces& text, Int from, bool overlap,
                   Report& report) {
  const Int m = std::ssize(pattern);
  const Search search = method.prepare(pattern);
  // Brute force gets one window, so that its limits apply to the whole text.
  const Int size = method.has_table() ? 2 * m + (1 << 16) : limit::characters + 1;
  Text window;
  for (Int offset = 0;;) {
    const bool more = text.fill(window, size);
    const Int length = std::ssize(window);
    if (!method.has_table()) require_within_limit(length, msg::the_text());
    const auto on_match = [&](Int position) {
      const Int found = offset + position - method.base;
      from = found + (overlap ? 1 : m);
      return report.add(found);
    };
    search(window, {std::max<Int>(from - offset, 0) + method.base, overlap}, on_match, nullptr);
    if (!more || !report.wants_more()) return offset + length;
    window.erase(0, length - (m - 1));
    offset += length - (m - 1);
  }
}

/// The same with the tuned searcher, on the bytes: UTF-8 matches only at whole characters.
Int search_bytes(TextView pattern, Pieces& text, Int from, const Request& request, Report& report) {
  const auto starts_character = [&](char byte) { return request.bytes || (byte & 0xC0) != 0x80; };
  const std::string bytes =
      request.bytes ? std::string(pattern.begin(), pattern.end()) : encode(pattern);
  const fast::Searcher searcher(bytes);
  fast::Stream stream(searcher, !request.no_overlap);
  Int characters = 0;  // before `rest`
  Int fed = 0;         // bytes, likewise
  for (std::string_view rest = text.next(); !rest.empty(); rest = text.next()) {
    for (; !rest.empty() && (characters < from || !starts_character(rest.front()));
         rest.remove_prefix(1)) {
      characters += starts_character(rest.front()) ? 1 : 0;
    }
    const auto pass = [&](Int count) {
      characters += std::count_if(rest.begin(), rest.begin() + count, starts_character);
      fed += count;
      rest.remove_prefix(count);
    };
    const auto on_match = [&](Int position) {
      pass(position + std::ssize(bytes) - fed);
      return report.add(characters - std::ssize(pattern));
    };
    if (!stream.feed(rest, on_match)) break;
    pass(std::ssize(rest));
  }
  return characters;
}

}  // namespace

Exit run_find(const Request& request, const Terminal& terminal) {
  const Method& method =
      method_named(request.conventions.empty() ? "next0" : request.conventions[0]);
  const Int from = request.from.value_or(method.base);
  if (from < method.base) throw Error(msg::start_below_base(from, method.base));
  const Text pattern = read_pattern(request, terminal);

  Pieces text(request.text, msg::the_text(), request.unit());
  Report report(request, method.base);
  const Int length =
      request.conventions.empty()
          ? search_bytes(pattern, text, from, request, report)
          : search_windows(method, pattern, text, from - method.base, !request.no_overlap, report);
  const Exit exit = report.finish(terminal);
  if (length < std::ssize(pattern)) terminal.hint(msg::swapped());
  return exit;
}

}  // namespace kmp::verifier
