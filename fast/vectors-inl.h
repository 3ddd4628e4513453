/// What the search asks of vectors. Compiled once for each vector target, so it has no guard.
#include <kmp/fast/plan.hpp>

#include <hwy/cache_control.h>
#include <hwy/highway.h>

#include <algorithm>
#include <bit>
#include <cstdint>

HWY_BEFORE_NAMESPACE();
namespace kmp::fast::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Byte = std::uint8_t;

/// A bit for each of a block of places.
using Bits = std::uint64_t;
constexpr Int block = 64;

using Widest = hn::CappedTag<Byte, block>;
/// Loads of 64 bytes that straddle cache lines can be several times slower on a text in memory.
using Narrower = hn::CappedTag<Byte, block / 2>;

/// Whether a part of a block can be loaded in one step, without reading the rest.
constexpr bool has_masked_loads =
    !HWY_MEM_OPS_MIGHT_FAULT && !HWY_HAVE_SCALABLE && hn::MaxLanes(Widest()) == block;

HWY_INLINE const Byte* bytes_of(std::string_view text) {
  return reinterpret_cast<const Byte*>(text.data());
}

template <class D>
HWY_INLINE Bits to_bits(D d, hn::Mask<D> mask) {
  Bits bits = 0;  // not an array of bytes, which would go through memory
  auto* bytes = reinterpret_cast<Byte*>(&bits);
  hn::StoreMaskBits(d, mask, bytes);
  if constexpr (std::endian::native == std::endian::big) std::reverse(bytes, bytes + sizeof(bits));
  return bits;
}

/// The places of a block at which `test(d, load)` holds. `load(s)` gives the bytes at s + place.
template <class D>
HWY_INLINE Bits where(D d, const auto& test) {
  Bits bits = 0;
  for (std::size_t k = 0; k < block; k += hn::Lanes(d)) {
    const auto load = [&](const Byte* s) HWY_ATTR { return hn::LoadU(d, s + k); };
    bits |= to_bits(d, test(d, load)) << k;
  }
  return bits;
}

/// The same for the first `count` places, by vectors that overlap, or else by narrower ones.
template <class D>
HWY_NOINLINE Bits where_unmasked(D d, Int count, const auto test) {
  const auto lanes = static_cast<Int>(hn::Lanes(d));
  if constexpr (constexpr std::size_t most = hn::MaxLanes(D()); most > 1) {
    if (count < lanes) return where_unmasked(hn::CappedTag<Byte, most / 2>(), count, test);
  }
  Bits bits = 0;
  for (Int k = 0; k < count; k += lanes) {
    const Int at = std::min(k, count - lanes);
    const auto load = [&](const Byte* s) HWY_ATTR { return hn::LoadU(d, s + at); };
    bits |= to_bits(d, test(d, load)) << at;
  }
  return bits;
}

/// The same for the first `count` places, from 1 to a block. Nothing is read for the others.
HWY_INLINE Bits where_in_first(Int count, const auto& test) {
  const Widest d;
  if constexpr (!has_masked_loads) {
    return where_unmasked(d, count, test);
  } else {
    const auto inside = hn::FirstN(d, static_cast<Byte>(count));
    const auto load = [&](const Byte* s) HWY_ATTR { return hn::MaskedLoad(inside, d, s); };
    return to_bits(d, hn::And(inside, test(d, load)));
  }
}

/// How many bytes at a and b agree, up to `most` > 0.
HWY_INLINE Int common_prefix(const Byte* a, const Byte* b, Int most) {
  const auto differing = [=](Int k) HWY_ATTR {
    return [x = a + k, y = b + k](auto, auto load) HWY_ATTR { return hn::Ne(load(x), load(y)); };
  };
  Int k = 0;
  for (; most - k > block; k += block) {
    if (const Bits bits = where(Narrower(), differing(k))) return k + std::countr_zero(bits);
  }
  return std::min(k + std::countr_zero(where_in_first(most - k, differing(k))), most);
}

template <class D>
HWY_INLINE auto spread(D d, const Probe& probe) {
  if constexpr (hn::MaxLanes(D()) >= 16) {
    return hn::BitCast(d, hn::Set(hn::Repartition<std::uint32_t, D>(), probe.bytes));
  } else {
    return hn::Set(d, static_cast<Byte>(probe.bytes));
  }
}

/// The test that an alignment, counted from s, passes the first K probes.
template <int K>
struct Passing {
  const Probe* probes;
  const Byte* s;

  auto operator()(auto d, auto load) const {
    auto differ = hn::Zero(d);
    HWY_UNROLL(8)
    for (int k = 0; k < K; ++k) {
      differ = hn::Or(differ, hn::Xor(load(s + probes[k].place), spread(d, probes[k])));
    }
    return hn::Eq(differ, hn::Zero(d));
  }
};

/// The alignments that pass the probes, in the block that starts `at`.
struct Candidates {
  Int at = 0;
  Bits bits = 0;
};

/// Gives `visit` the candidates among `at` … `end`-1, block by block, until it returns false.
template <int K, class D = Widest>
HWY_INLINE void sweep(const Probe* probes, const Byte* s, Int at, Int end, auto& visit) {
  constexpr std::uintptr_t ahead = 8192;
  HWY_UNROLL(2)
  for (; at < end - block; at += block) {
    // Only a hint, which reads nothing, and so may point past the text.
    if constexpr (K > 1)
      hwy::Prefetch(std::bit_cast<const Byte*>(std::bit_cast<std::uintptr_t>(s + at) + ahead));
    if (HWY_UNLIKELY(!visit(Candidates{at, where(D(), Passing<K>{probes, s + at})}))) return;
  }
  visit(Candidates{at, where_in_first(end - at, Passing<K>{probes, s + at})});
}

/// Stops a sweep at the first block with candidates. If none has any, it is left with the last.
struct FirstCandidates : Candidates {
  bool operator()(Candidates found) {
    static_cast<Candidates&>(*this) = found;
    return bits == 0;
  }
};

}  // namespace kmp::fast::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
