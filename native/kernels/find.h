#pragma once

#include <cmath>
#include <cstdint>

#include "simd.h"

namespace kollect {

template <bool kSeeksNan>
struct FindLoop {
  static constexpr size_t kBlock = 32;

  template <typename Vector, typename T>
  static KOLLECT_INLINE bool BlockHolds(const T* values, double sought) {
    decltype(Vector{} == Vector{}) hits{};
    for (size_t i = 0; i < kBlock; i += kWidth<Vector>) {
      Vector next;
      Load(next, values + i);
      hits |= kSeeksNan ? next != next : next == sought;
    }
    uint64_t words[kWidth<Vector>] = {};
    std::memcpy(words, &hits, sizeof hits);
    uint64_t any = 0;
    for (const uint64_t word : words) any |= word;
    return any != 0;
  }

  // Skips whole blocks that lack the value, then goes one value at a time.
  template <typename Vector, typename T>
  static KOLLECT_INLINE ptrdiff_t Run(const T* values, size_t count, double sought, bool from_end) {
    size_t seen = 0;
    for (; seen + kBlock <= count; seen += kBlock) {
      if (BlockHolds<Vector>(values + (from_end ? count - seen - kBlock : seen), sought)) break;
    }
    for (; seen < count; seen++) {
      const size_t position = from_end ? count - seen - 1 : seen;
      const double value = values[position];
      if (kSeeksNan ? std::isnan(value) : value == sought) return static_cast<ptrdiff_t>(position);
    }
    return -1;
  }
};

// The first or last position of `sought`, or -1. NaN equals NaN, and 0 equals -0.
template <typename T>
ptrdiff_t Find(const T* values, size_t count, double sought, bool from_end) {
  return std::isnan(sought) ? RunVectorised<FindLoop<true>>(values, count, sought, from_end)
                            : RunVectorised<FindLoop<false>>(values, count, sought, from_end);
}

}  // namespace kollect
