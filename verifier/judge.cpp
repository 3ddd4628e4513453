#include "verifier/judge.hpp"

#include <kmp/reference/shrink.hpp>
#include <kmp/reference/wrong_searches.hpp>

#include <algorithm>
#include <limits>
#include <map>
#include <utility>
#include <vector>

namespace kmp::verifier {
namespace {

constexpr Int moderate_length = 5000;    // beyond it, a timeout may be slowness and not a hang
constexpr Int lines_in_a_buffer = 8192;  // that a batch which dies may not have flushed
constexpr double batch_timeouts = 5;
constexpr double patience = 45;  // seconds; a run that would take longer is thinned

Int length(const Case& c) { return std::max(std::ssize(c.text), std::ssize(c.pattern)); }

class Judge {
 public:
  explicit Judge(const Trial& trial) : trial_(trial), task_(trial.task) {}

  Judgement run() {
    recognise_convention();
    if (trial_.batch) {
      run_batch();
    } else {
      run_singly();
    }
    if (result_.failure && !result_.failure->only_in_batch) name_mistakes();
    return std::move(result_);
  }

 private:
  Numbers expected(const Case& c) const {
    return answer_for(task_, *result_.method, c, trial_.unit);
  }

  /// No match may be printed as nothing, as -1, or as the convention's own value.
  bool agrees(std::string_view output, const Numbers& right, const Method& method) const {
    const auto got = read_output(task_, output);
    if (!got) return false;
    const auto none = [&](const Numbers& n) {
      return n.empty() || n == Numbers{-1} || n == Numbers{method.no_match()};
    };
    return got->spells(right) || (task_ != Task::table && none(right) && none(got->entries));
  }

  /// No answer has more numbers than the automaton, which has some twenty rows at most.
  Execution execute(const std::string& input, double seconds) const {
    return trial_.run(input, seconds, (1 << 16) + 200 * std::min<Int>(std::ssize(input), 500'000));
  }

  const Execution& execute(const Case& c, double seconds) {
    const auto [at, fresh] = runs_.try_emplace({c.pattern, c.text});
    if (fresh) at->second = execute(input_for(task_, c), seconds);
    return at->second;
  }

  bool passes(const Case& c, double seconds) {
    const Execution& run = execute(c, seconds);
    const bool passed =
        run.ending == Ending::finished && agrees(run.output, expected(c), *result_.method);
    if (passed) passed_lengths_.push_back(length(c));
    if (passed) slowest_ = std::max(slowest_, run.seconds);
    if (passed) fastest_ = std::min(fastest_.value_or(run.seconds), run.seconds);
    return passed;
  }

  /// The nearest on a few telling cases, so that a fault is not taken for another convention.
  void recognise_convention() {
    const Methods& candidates = trial_.candidates;
    result_.method = candidates.front();
    result_.recognised = candidates.size() == 1;
    if (result_.recognised) return;
    const std::vector<Case> tables{{"", "abcab"}, {"", "aabaab"}, {"", "abaabcab"}};
    const std::vector<Case> searches{{"abc", "ab"}, {"ab", "b"}, {"bbab", "ab"}, {"bcda", "a"}};
    Numbers distances(candidates.size());
    for (const Case& c : task_ == Task::table ? tables : searches) {
      const Execution& run = execute(c, trial_.timeout);
      if (run.ending == Ending::timed_out) break;
      const auto got = read_output(task_, run.output);
      if (!got || got->entries.empty()) continue;
      result_.recognised = true;
      for (std::size_t k = 0; k < candidates.size(); ++k) {
        distances[k] += distance(got->entries, answer_for(task_, *candidates[k], c));
      }
    }
    result_.method =
        candidates[std::min_element(distances.begin(), distances.end()) - distances.begin()];
  }

  void add_long_cases(std::vector<Case>& cases) const {
    for (const Case& c : long_cases(task_, 300)) cases.push_back(c);
    if (!result_.method->has_table()) return;  // brute force is not wrong for being slow
    for (const Case& c : long_cases(task_, 10'000)) cases.push_back(c);
    cases.push_back(long_cases(task_, 1'000'000).back());
  }

  void record_failure(const Case& c, const Execution& run) {
    const auto got = run.ending == Ending::finished ? read_output(task_, run.output) : std::nullopt;
    result_.failure = {c,   expected(c), got ? std::optional(got->entries) : std::nullopt,
                       run, {},          {}};
  }

  void record_smallest_failure(const Case& c) {
    Case smallest = c;
    const bool hangs = execute(c, trial_.timeout).ending == Ending::timed_out;
    if (!hangs || length(c) <= moderate_length) {
      // A hang would cost the whole timeout at each step, so wait less, and then confirm in full.
      const double hurried = hangs ? std::min(trial_.timeout, 0.2 + 10 * slowest_) : trial_.timeout;
      smallest = reference::shrink(c, [&](const Case& smaller) {
        return allowed(task_, smaller, trial_.extras) && is_utf8(smaller.text) &&
               is_utf8(smaller.pattern) && !passes(smaller, hurried);
      });
      if (hangs && smallest.size() < c.size()) {
        runs_.erase({smallest.pattern, smallest.text});
        if (passes(smallest, trial_.timeout)) smallest = c;
      }
    }
    record_failure(smallest, execute(smallest, trial_.timeout));
  }

  /// A program that is slow to start gets only every so many of the short cases.
  Int stride(Int cases) const {
    const double seconds = fastest_.value_or(0) * static_cast<double>(cases);
    return trial_.thorough || seconds <= patience ? 1
                                                  : 1 + static_cast<Int>(2 * seconds / patience);
  }

  bool exposes(const Case& c, const Procedure& wrong) const {
    try {
      return !c.pattern.empty() && wrong.answer(c) != expected(c);
    } catch (const reference::NeverEnds&) {
      return true;
    }
  }

  /// After a failure that needs a long input, the shorter cases still run.
  void run_singly() {
    std::vector<Case> cases = quick_cases(task_, trial_.extras);
    const Int quick = std::ssize(cases);
    add_long_cases(cases);
    std::vector<Procedure> unexposed = known_wrong();
    Int ceiling = std::numeric_limits<Int>::max();
    for (Int k = 0; k < std::ssize(cases); ++k) {
      const Case& c = cases[k];
      if (length(c) >= ceiling) continue;
      // However many are left out, each known mistake meets a case that exposes it.
      const auto exposed = [&](const Procedure& wrong) { return exposes(c, wrong); };
      const Int every = k < quick ? stride(quick) : 1;
      if (every > 1 && std::erase_if(unexposed, exposed) == 0 && k % every != 0) {
        ++result_.skipped;
        continue;
      }
      ++result_.cases;
      trial_.progress(k + 1, std::ssize(cases));
      result_.longest = std::max(result_.longest, length(c));
      if (passes(c, trial_.timeout)) continue;
      record_smallest_failure(c);
      if (result_.failure->input.size() <= reference::short_case) return;
      ceiling = length(result_.failure->input);
    }
    if (!result_.failure) return;
    std::erase_if(passed_lengths_, [&](Int passed) { return passed >= ceiling; });
    result_.failure->passed_up_to =
        *std::max_element(passed_lengths_.begin(), passed_lengths_.end());
  }

  /// One process for all cases. If that fails, single runs look for a case that fails by itself.
  void run_batch() {
    std::vector<Case> cases;
    for_each_thorough_case(task_, {.extras = trial_.extras},
                           [&](const Case& c) { cases.push_back(c); });
    add_long_cases(cases);
    std::string input;
    for (const Case& c : cases) input += input_for(task_, c);
    trial_.progress(0, std::ssize(cases));
    Execution batch = execute(input, batch_timeouts * trial_.timeout);

    std::string_view rest = batch.output;
    std::string_view line;
    Int good = 0;
    for (; good < std::ssize(cases); ++good) {
      line = rest.substr(0, rest.find('\n'));
      if (rest.empty() || !agrees(line, expected(cases[good]), *result_.method)) break;
      rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    }
    const bool finished = batch.ending == Ending::finished;
    if (good == std::ssize(cases) && finished &&
        rest.find_first_not_of(" \r\n") == std::string_view::npos) {
      result_.cases = good;
      result_.longest = length(cases.back());
      return;
    }

    run_singly();
    if (result_.failure) return;
    for (Int k = good; k < std::min(good + (finished ? 1 : lines_in_a_buffer), std::ssize(cases));
         ++k) {
      if (passes(cases[k], trial_.timeout)) continue;
      record_smallest_failure(cases[k]);
      return;
    }
    result_.cases = std::min(good + 1, std::ssize(cases));
    batch.output = std::string(rest.substr(0, rest.find('\n')));
    record_failure(cases[result_.cases - 1], batch);
    result_.failure->only_in_batch = true;
  }

  /// Whether a known-wrong procedure does what the program did, on every short input that it ran.
  bool reproduces(const std::function<Numbers(const Case&)>& wrong) const {
    return std::all_of(runs_.begin(), runs_.end(), [&](const auto& entry) {
      const auto& [key, run] = entry;
      const Case c{key.second, key.first};
      if (c.pattern.empty() || length(c) > moderate_length) return true;
      try {
        const Numbers answer = wrong(c);
        return run.ending == Ending::finished && agrees(run.output, answer, *result_.method);
      } catch (const reference::NeverEnds&) {
        return run.ending == Ending::timed_out;
      }
    });
  }

  std::vector<Procedure> known_wrong() const {
    return wrong_procedures(task_, *result_.method, trial_.unit);
  }

  void name_mistakes() {
    const Method& method = *result_.method;
    Failure& failure = *result_.failure;
    if (length(failure.input) > moderate_length || failure.input.pattern.empty()) return;
    for (const Procedure& wrong : known_wrong()) {
      const bool named = !failure.mistakes.empty() && failure.mistakes.back() == wrong.id;
      if (!named && reproduces(wrong.answer)) failure.mistakes.push_back(wrong.id);
    }
    // The wrong searches work on bytes, so with offsets in bytes many of them would seem to fit.
    if (reproduces([&](const Case& c) { return answer_for(task_, method, c, Unit::byte); })) {
      failure.mistakes = {"byte-offsets"};
    }
  }

  const Trial& trial_;
  Task task_;
  Judgement result_;
  std::map<std::pair<std::string, std::string>, Execution> runs_;  // by pattern and text
  Numbers passed_lengths_{0};
  double slowest_ = 0;
  std::optional<double> fastest_;
};

}  // namespace

Judgement judge(const Trial& trial) { return Judge(trial).run(); }

}  // namespace kmp::verifier
