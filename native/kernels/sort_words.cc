// Picks the fastest sort of words that this CPU can run. Equal words cannot be told apart, so all
// of them give the same result.

#include "sort_words.h"

#include <algorithm>
#include <functional>

#include "bits.h"
#include "insertion_sort.h"
#include "quicksort.h"
#include "radix_sort.h"
#include "simd.h"

namespace kollect {
namespace {

constexpr size_t kMinVectorisedCount = 8;
// The loops that stop early look at this many words at once.
constexpr size_t kBlock = 32;

struct IsSortedLoop {
  static KOLLECT_INLINE bool Run(const uint64_t* words, size_t count) {
    // Most lists fail within a few words.
    if (!std::is_sorted(words, words + kMinVectorisedCount)) return false;
    size_t start = 0;
    for (; start + kBlock < count; start += kBlock) {
      uint64_t descents = 0;
      for (size_t i = start; i < start + kBlock; i++) descents += words[i] > words[i + 1];
      if (descents > 0) return false;
    }
    return std::is_sorted(words + start, words + count);
  }
};

struct SkipUntiedLoop {
  static KOLLECT_INLINE size_t Run(const uint64_t* words, size_t start, size_t count,
                                   int low_bits) {
    for (; start + kBlock < count; start += kBlock) {
      // Only a difference of 0 turns negative.
      uint64_t tied = 0;
      for (size_t i = start; i < start + kBlock; i++) {
        tied |= ((words[i] ^ words[i + 1]) >> low_bits) - 1;
      }
      if (tied & kSignBit) break;
    }
    return start;
  }
};

struct UnpackLoop {
  static KOLLECT_INLINE void Run(const uint64_t* words, size_t count, uint64_t mask,
                                 uint32_t* positions) {
    for (size_t i = 0; i < count; i++) positions[i] = static_cast<uint32_t>(words[i] & mask);
  }
};

}  // namespace

void SortWords(uint64_t* words, uint64_t* spare, size_t count) {
  if (count < 2) return;
  if (count < kMinVectorisedCount) return InsertionSort(words, count);
  if (RunWidest<IsSortedLoop>(words, count)) return;
  if (std::is_sorted(words, words + count, std::greater<>())) {
    return std::reverse(words, words + count);
  }
#if defined(KOLLECT_HAS_AVX2_PATH)
  const SimdLevel level = CurrentSimdLevel();
  if (level == SimdLevel::kAvx512) return avx512::QuicksortWords(words, spare, count);
  if (level == SimdLevel::kAvx2) return avx2::QuicksortWords(words, spare, count);
#endif
  RadixSortWords(words, spare, count);
}

void UnpackPositions(const uint64_t* words, size_t count, int low_bits, uint32_t* positions) {
  RunWidest<UnpackLoop>(words, count, LowMask(low_bits), positions);
}

size_t SkipUntied(const uint64_t* words, size_t start, size_t count, int low_bits) {
  return RunWidest<SkipUntiedLoop>(words, start, count, low_bits);
}

}  // namespace kollect
