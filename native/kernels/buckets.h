#pragma once

// One pass of a radix sort. Over evenly spread words that fit the cache, it does the work of many
// of a quicksort's splits.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "bits.h"

namespace kollect {

// Closed bounds on some words.
struct Bounds {
  uint64_t low;
  uint64_t high;
};

// Equal slices of a range of words, enough for a few of `count` words to fall in each.
class Buckets {
 public:
  static constexpr int kMaxBits = 12;

  Buckets(Bounds bounds, size_t count) : low_(bounds.low) {
    const int bits = std::min(BitWidth(count) - 3, kMaxBits);
    shift_ = std::max(BitWidth(bounds.high - low_) - bits, 0);
    size_ = Of(bounds.high) + 1;
  }

  size_t Of(uint64_t word) const { return static_cast<size_t>((word - low_) >> shift_); }

  // Copies `words` to `dealt` in order of bucket, and writes where each bucket begins to `starts`,
  // followed by `count`.
  void Deal(const uint64_t* words, size_t count, uint64_t* dealt, uint32_t* starts) const {
    const Buckets self = *this;  // A copy cannot alias the stores, so it stays in registers.
    std::fill_n(starts, size_ + 1, 0);
    for (size_t i = 0; i < count; i++) starts[self.Of(words[i])]++;
    uint32_t end = 0;
    for (size_t bucket = 0; bucket <= self.size_; bucket++) starts[bucket] = end += starts[bucket];
    for (size_t i = 0; i < count; i++) dealt[--starts[self.Of(words[i])]] = words[i];
  }

 private:
  uint64_t low_;
  int shift_;
  size_t size_;
};

}  // namespace kollect
