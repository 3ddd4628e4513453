/// The KMP loop: i never moves back, and j falls only by the table. Vectors do three things for it,
/// none of which looks at a byte more than a fixed number of times:
/// - rule out alignments at which a few probes of the pattern fail;
/// - extend a partial match many bytes at a time;
/// - measure a stretch that repeats with the pattern's period, and so is a run of matches.
/// Compiled once for each vector target.
#include "fast/filter-inl.h"

HWY_BEFORE_NAMESPACE();
namespace kmp::fast::detail::HWY_NAMESPACE {

/// The two ways to report matches. Each takes `count` of them `step` apart, or a block of them.
struct Counting {
  void add(Int /*first*/, Int count, Int /*step*/) { total += count; }

  bool operator()(Candidates matches) {
    total += std::popcount(matches.bits);
    return true;
  }

  Int total = 0;
  static constexpr bool open = true;
};

struct Telling {
  void add(Int first, Int count, Int step) {
    total += count;
    open = open && sink(first, count, step);
  }

  bool operator()(Candidates matches) {
    for (; HWY_UNLIKELY(matches.bits != 0); matches.bits &= matches.bits - 1) {
      add(matches.at + std::countr_zero(matches.bits), 1, 1);
      if (!open) return false;
    }
    return true;
  }

  Sink sink;
  Int total = 0;
  bool open = true;  ///< Whether more are wanted.
};

/// Throughout, p[0..j-1] matches the text just before s[i], and each alignment before i - j is
/// done.
template <class Report>
struct Scan {
  const Plan& plan;
  std::string_view text;
  bool overlap;
  Report report;
  Int j = 0;

  Int i = 0;
  const Byte* s = bytes_of(text);
  const Byte* p = bytes_of(plan.pattern);
  const Int* next = plan.next.data();
  Int n = std::ssize(text);
  Int m = std::ssize(plan.pattern);
  Int period = overlap ? m - next[m] : m;  // the least distance from one match to the next

  HWY_INLINE bool is_over() const { return i == n || !report.open; }

  /// Moves on to the first alignment from `start` on that the table allows.
  HWY_INLINE void slide_to(Int start) {
    if (start >= i) {
      i = start;
      j = 0;
    }
    while (i - j < start) j = next[j];
  }

  /// Compares at the present alignment, and goes on for as long as that gains whole blocks.
  HWY_INLINE void compare() {
    for (;;) {
      const Int from = i;
      const Int agreed = common_prefix(s + i, p + j, std::min(n - i, m - j));
      if (j + agreed == m) {
        i += m - j;  // not `agreed`, so that the processor need not wait for it
        report_run();
      } else {
        i += agreed;
        j += agreed;
      }
      if (i - from < block || is_over()) return;
      while (j > 0 && s[i] != p[j]) j = next[j];
    }
  }

  /// Reports the match that ends at i, and those that follow it a period apart.
  HWY_INLINE void report_run() {
    report.add(i - m, 1, period);
    j = m - period;
    if (is_over() || i < period || s[i] != p[j]) return;
    const Int repeated = common_prefix(s + i, s + i - period, n - i);
    const Int more = repeated < period ? 0 : repeated / period;
    if (more > 0) report.add(i - m + period, more, period);
    i += repeated;
    j += repeated - more * period;
  }

  /// Tries the candidates that the table does not rule out, and moves on to `end`.
  HWY_INLINE void settle(Candidates found, Int end, Filter* filter = nullptr) {
    for (; found.bits != 0; found.bits &= found.bits - 1) {
      const Int start = found.at + std::countr_zero(found.bits);
      slide_to(start);
      if (i - j > start) continue;
      compare();
      if (is_over()) return;
      if (filter != nullptr && i - j == start) filter->missed(Probe(plan.pattern, j));
    }
    slide_to(std::min(found.at + block, end));
  }

  /// Does every alignment that is left and lies wholly in the text.
  HWY_INLINE void search() {
    const Int alignments = n - m + 1;
    const bool all_count = period == m - next[m];  // no match rules out another
    Filter filter(plan, s, n);
    while (i - j < alignments && report.open) {
      const Int at = filter.skip(i - j, alignments);
      const Int end = filter.reach(at, alignments);
      const Int before = report.total;
      if (filter.is_exact() && all_count) {
        report = filter.run(at, end, report);
        slide_to(end);
      } else {
        settle(filter.run(at, end, FirstCandidates()), end, &filter);
      }
      filter.matched(report.total - before);
      filter.review(i - j - at);
    }
  }

  /// Does a chunk of a longer text, and leaves the j for the next.
  HWY_INLINE void search_chunk() {
    while (i - j < 0 && !is_over()) settle({i - j, 1}, i - j + 1);  // begun in an earlier chunk
    if (i - j <= n - m && !is_over()) search();
    const Probe first(plan.pattern, 0);  // the one that is in the chunk for all the rest
    while (!is_over()) {
      FirstCandidates found;
      sweep<1>(&first, s, i - j, n, found);
      settle(found, n);
    }
  }
};

}  // namespace kmp::fast::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
