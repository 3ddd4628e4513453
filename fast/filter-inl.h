/// Which probes to use, and how many, learnt from the text as the search goes. This changes only
/// the speed: any probes let every match through. Compiled once for each vector target.
#include <cstring>
#include <utility>

#include "fast/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace kmp::fast::detail::HWY_NAMESPACE {

class Filter {
 public:
  Filter(const Plan& plan, const Byte* s, Int n)
      : probes_(plan.probes), s_(s), m_(std::ssize(plan.pattern)), in_cache_(n <= cache_size) {
    patience_.fill(least_patience);
  }

  /// Whether the probes in use are the whole pattern, so that each candidate is a match.
  bool is_exact() const { return used_ == m_; }

  /// Where to start the next sweep, before `end`. Nothing outruns memchr through memory.
  Int skip(Int at, Int end) const {
    if (used_ > 1 || in_cache_) return at;
    const Byte* from = s_ + probes_[0].place;
    const void* hit = std::memchr(from + at, static_cast<Byte>(probes_[0].bytes), end - at);
    const Int first = hit == nullptr ? end - 1 : static_cast<const Byte*>(hit) - from;
    return std::max(at, first - into_line(first));
  }

  /// Where to end it, for a `review`. A short one comes first if the first probe's loads would
  /// straddle cache lines.
  Int reach(Int at, Int end) const {
    if (into_line(at) > 0 && end - at > 4 * block) return at + block - into_line(at);
    return used_ == 1 && in_cache_ ? end : std::min(at + patience_[used_], end);
  }

  template <class Visit>
  HWY_INLINE Visit run(Int at, Int end, Visit visit) const {
    static constexpr auto sweeps = []<int... K>(std::integer_sequence<int, K...>) {
      return std::array{std::array{sweep_with<K + 1, Narrower, Visit>...},
                        std::array{sweep_with<K + 1, Widest, Visit>...}};
    }(std::make_integer_sequence<int, max_probes>());
    return sweeps[in_cache_ || used_ <= 2][used_ - 1](probes_, s_, at, end, visit);
  }

  /// A candidate failed at this place, which becomes the second probe. The places stay distinct.
  void missed(Probe failed) {
    Probe carried = failed;
    for (Int k = 1; k < most(); ++k) {
      std::swap(carried, probes_[k]);
      if (carried.place == failed.place) break;
    }
    debt_ += comparison_cost;
    calm_ = 0;
  }

  /// Matches count against the filter only if more probes would save comparing them.
  void matched(Int count) { debt_ += m_ <= max_probes ? count * comparison_cost : 0; }

  /// After `length` more alignments: takes one more probe if candidates are crowded, and one fewer
  /// if none has failed for long. Each time that turns out too few, the wait grows.
  void review(Int length) {
    debt_ = std::max<Int>(debt_ - length, 0);
    calm_ += length;
    const bool crowded = debt_ > 8 * comparison_cost;
    if (!crowded && calm_ < patience_[used_]) return;
    used_ = std::clamp<Int>(used_ + (crowded ? 1 : -1), 1, most());
    if (crowded && lowered_) patience_[used_] = std::min(8 * patience_[used_], most_patience);
    lowered_ = !crowded;
    debt_ = calm_ = 0;
  }

 private:
  // All in bytes of text.
  static constexpr Int cache_size = 8 << 20;
  static constexpr Int comparison_cost = 1024;
  static constexpr Int least_patience = 16 << 10;
  static constexpr Int most_patience = 4 << 20;

  template <int K, class D, class Visit>
  static Visit sweep_with(const Probes& given, const Byte* s, Int at, Int end, Visit visitor) {
    std::array<Probe, K> probes;  // copies, which the compiler can keep in registers
    std::copy_n(given.begin(), K, probes.begin());
    Visit visit = visitor;
    sweep<K, D>(probes.data(), s, at, end, visit);
    return Visit(visit);  // not by elision, which would keep it in memory throughout
  }

  Int into_line(Int at) const {
    return static_cast<Int>(std::bit_cast<std::uintptr_t>(s_ + at + probes_[0].place) % block);
  }

  Int most() const { return std::min<Int>(m_, max_probes); }

  Probes probes_;
  const Byte* s_;
  Int m_;
  bool in_cache_;
  Int used_ = std::min<Int>(m_, 3);
  bool lowered_ = false;
  Int debt_ = 0;  // what candidates have cost lately, less the text that was passed
  Int calm_ = 0;  // the text passed since the last miss
  std::array<Int, max_probes + 1> patience_{};
};

}  // namespace kmp::fast::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
