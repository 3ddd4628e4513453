#include "verifier/methods.hpp"

#include <kmp/conventions/all.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <string>
#include <utility>

#include "verifier/limits.hpp"
#include "verifier/messages.hpp"

namespace kmp::verifier {
namespace {

/// Gathers a search's comparisons into attempts, and stops one that runs too long.
class Recorder {
 public:
  explicit Recorder(std::vector<Attempt>* attempts) : attempts_(attempts) {}

  void operator()(Comparison comparison) {
    ++in_attempt_;
    if (!comparison.equal) close(comparison);
    last_ = comparison;
  }

  void finish() {
    if (in_attempt_ > 0) close(last_);
  }

 private:
  void close(Comparison last) {
    total_ += in_attempt_;
    if (total_ > limit::comparisons) throw Error(msg::too_many_comparisons(limit::comparisons));
    if (attempts_ != nullptr) attempts_->push_back({in_attempt_, last});
    in_attempt_ = 0;
  }

  std::vector<Attempt>* attempts_;
  Int total_ = 0;
  Int in_attempt_ = 0;
  Comparison last_{};
};

template <class C>
auto build(TextView pattern) {
  if constexpr (std::is_same_v<C, Dfa>) {
    const auto cells =
        static_cast<long long>(letters_of(pattern).size()) * (std::ssize(pattern) + 1);
    if (cells > limit::automaton_cells) {
      throw Error(msg::too_many_cells(cells, limit::automaton_cells));
    }
  }
  return C::table(pattern);
}

template <class C>
Numbers table_of(TextView pattern) {
  if constexpr (requires { C::table(pattern).entries(); }) {
    return build<C>(pattern).entries();
  } else {
    throw Error(msg::no_table(C::name));
  }
}

template <class C>
Search prepare(TextView pattern) {
  return
      [pattern, table = build<C>(pattern)](TextView text, Options options, const OnMatch& on_match,
                                           std::vector<Attempt>* attempts) {
        Recorder recorder(attempts);
        const auto report = [&](Int position) {
          recorder.finish();
          return on_match(position);
        };
        C::for_each_match(text, pattern, table, options, report, recorder);
        recorder.finish();
      };
}

Int edit_distance(std::string_view a, std::string_view b) {
  Numbers row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    Int diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const Int replaced = diagonal + (c == b[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

/// Every name, by its key.
std::map<std::string, Methods> index_names() {
  std::map<std::string, Methods> names;
  for (const Method* method : all_methods()) names[name_key(method->name)] = {method};
  for (const char* alias : {"prefix", "pm", "lps", "部分匹配值"}) names[alias] = names["pi"];
  for (const std::string family : {"next", "nextval"}) {
    names[family] = {names[family + "0"].front(), names[family + "1"].front()};
  }
  return names;
}

}  // namespace

const Methods& all_methods() {
  static const Methods methods = [] {
    Methods list;
    for_each_convention([&]<class C>(C) {
      static const Method method{reference::definition(C::name), table_of<C>, prepare<C>};
      list.push_back(&method);
    });
    return list;
  }();
  return methods;
}

Methods methods_named(std::string_view name) {
  static const auto names = index_names();
  const std::string key = name_key(name);
  if (const auto found = names.find(key); found != names.end()) return found->second;
  const auto nearest = std::min_element(names.begin(), names.end(), [&](auto& a, auto& b) {
    return edit_distance(key, a.first) < edit_distance(key, b.first);
  });
  throw Error(msg::unknown_convention(quote(name), nearest->second.front()->name));
}

const Method& method_named(std::string_view name) {
  const Methods methods = methods_named(name);
  if (methods.size() > 1) throw Error(msg::ambiguous_convention(name_key(name)));
  return *methods.front();
}

Numbers find_matches(const Method& method, TextView pattern, TextView text, Int from, bool all) {
  Numbers found;
  const auto keep = [&](Int position) {
    found.push_back(position);
    return all;
  };
  method.prepare(pattern)(text, {from, all}, keep, nullptr);
  return found;
}

Phrase formula(const Method& method) {
  if (method.kind == Kind::nested_loops) return msg::nested_loops();
  if (method.kind == Kind::two_pointers) return msg::two_pointers();
  return msg::verbatim(method.formula);
}

Text letters_of(TextView pattern) {
  const std::set<char32_t> letters(pattern.begin(), pattern.end());
  return {letters.begin(), letters.end()};
}

}  // namespace kmp::verifier
