#pragma once

// A vectorised quicksort of words. It splits them until a part fits a sorting network, or fits the
// cache and is spread evenly enough for buckets. Too many splits send a part to the radix sort.
//
// It is compiled once for each instruction set, which is why it is a header. The file that includes
// it defines KOLLECT_ISA (a namespace), KOLLECT_TARGET and KOLLECT_OPERATION (function attributes),
// a Vector of kLanes words, the kMaxRows vectors that a network sorts, the kMinBucketedCount words
// from which buckets beat splits, and these operations:
//
//   Broadcast, LoadWords, StoreWords
//   ToggleComparable(v)     Words to or from the form that the next three compare.
//   LanesAbove(v, limit)    A bit for each lane that is greater.
//   Order(low, high)        Swaps the lanes in which `low` is greater.
//   OrderByLane<bit>(a, b)  The same, but the other way round in lanes whose number has `bit`.
//   SwapLanes<bits>(v)      Moves lane i to i ^ bits.
//   EvenLanes, OddLanes     Those of the first vector, then those of the second.
//   RotateUp(v, n)          Moves lane i to (i + n) % kLanes.
//   PadFirst(v, n)          Sets the first n lanes to the greatest word.
//   Compress(v, lanes)      Moves the lanes whose bits are set to the front, in order.

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "bits.h"
#include "buckets.h"
#include "quicksort.h"
#include "radix_sort.h"
#include "sorting_network.h"

namespace kollect::KOLLECT_ISA {
namespace {

constexpr unsigned kAllLanes = (1u << kLanes) - 1;
constexpr size_t kWideSampleSize = 32;
// More words than this would leave the cache while they are dealt into buckets.
constexpr size_t kMaxBucketedCount = 65536;

KOLLECT_INLINE uint64_t Median(uint64_t a, uint64_t b, uint64_t c) {
  const uint64_t low = a < b ? a : b;
  const uint64_t high = a ^ b ^ low;
  const uint64_t capped = c < high ? c : high;
  return capped < low ? low : capped;
}

struct Sample {
  uint64_t median;
  bool suits_buckets;
};

// Not inlined, so that the sample leaves the stack before the sort recurses.
KOLLECT_TARGET KOLLECT_NOINLINE Sample SampleWidely(const uint64_t* words, size_t count,
                                                    Bounds bounds) {
  uint64_t sample[kWideSampleSize];
  for (size_t i = 0; i < kWideSampleSize; i++) sample[i] = words[SamplePosition(i, count)];
  SortByNetwork(sample, kWideSampleSize, sample);
  const Buckets buckets(bounds, count);
  size_t shared = 0;
  for (size_t i = 1; i < kWideSampleSize; i++) {
    shared += buckets.Of(sample[i - 1]) == buckets.Of(sample[i]);
  }
  return {sample[kWideSampleSize / 2], count <= kMaxBucketedCount && shared <= kWideSampleSize / 4};
}

KOLLECT_INLINE uint64_t MedianOfNine(const uint64_t* words, size_t count) {
  const size_t step = count / 9;
  const uint64_t* at = words + step / 2;
  return Median(Median(at[0], at[3 * step], at[6 * step]),
                Median(at[step], at[4 * step], at[7 * step]),
                Median(at[2 * step], at[5 * step], at[8 * step]));
}

// Appends the lanes of `vector` that are in `among` to one side or the other. It writes a whole
// vector to each.
KOLLECT_OPERATION void Deal(Vector vector, unsigned among, Vector limit, uint64_t*& lows,
                            uint64_t*& highs) {
  const unsigned above = LanesAbove(ToggleComparable(vector), limit) & among;
  const size_t high_count = __builtin_popcount(above);
  StoreWords(lows, Compress(vector, above ^ among));
  StoreWords(highs, Compress(vector, above));
  lows += __builtin_popcount(among) - high_count;
  highs += high_count;
}

// Moves the words above `pivot` to `highs` and the others to `lows`, and counts the others. Neither
// side is ever written past the words read so far, so either may be `words`.
KOLLECT_OPERATION size_t Partition(const uint64_t* words, size_t count, uint64_t pivot,
                                   uint64_t* lows, uint64_t* highs) {
  const uint64_t* const first_low = lows;
  const Vector limit = ToggleComparable(Broadcast(pivot));
  // The odd words go first. Dealing them overwrites some of the next vector, so that is read now.
  const size_t odd = count % kLanes;
  const Vector next = LoadWords(words + odd);
  Deal(LoadWords(words), (1u << odd) - 1, limit, lows, highs);
  Deal(next, kAllLanes, limit, lows, highs);
  for (size_t i = odd + kLanes; i < count; i += kLanes) {
    Deal(LoadWords(words + i), kAllLanes, limit, lows, highs);
  }
  return lows - first_low;
}

KOLLECT_TARGET Bounds Measure(const uint64_t* words, size_t count) {
  Bounds bounds{UINT64_MAX, 0};
  for (size_t i = 0; i < count; i++) {
    bounds = {std::min(bounds.low, words[i]), std::max(bounds.high, words[i])};
  }
  return bounds;
}

// An overfull bucket is not dealt again, so the stack never holds two tables of buckets.
template <bool kMayUseBuckets>
KOLLECT_TARGET void SortPart(const uint64_t* words, size_t count, Bounds bounds, int splits_left,
                             uint64_t* sorted, uint64_t* spare);

// Deals the words into buckets, and sorts a window of them at a time. That settles every bucket
// but the one that the window cuts, where the next window starts.
KOLLECT_TARGET KOLLECT_NOINLINE void SortByBuckets(const uint64_t* words, size_t count,
                                                   Bounds bounds, uint64_t* sorted,
                                                   uint64_t* spare) {
  uint32_t starts[(size_t{1} << Buckets::kMaxBits) + 1];
  uint64_t* dealt = words == sorted ? spare : sorted;
  const Buckets buckets(bounds, count);
  buckets.Deal(words, count, dealt, starts);
  for (size_t start = 0, end; start < count; start = end) {
    end = count;
    if (start + kMaxNetworkCount < count) {
      const size_t cut = buckets.Of(dealt[start + kMaxNetworkCount]);
      if (starts[cut] > start) {
        SortByNetwork(dealt + start, kMaxNetworkCount, sorted + start);
        end = starts[cut];
        continue;
      }
      end = starts[cut + 1];
    }
    SortPart<false>(dealt + start, end - start, bounds, 2 * BitWidth(end - start), sorted + start,
                    spare + start);
  }
}

// Sorts `words`, which is either `sorted` or `spare`, into `sorted`. The high side of each split
// goes to the start of `spare` and is finished first, so the same spare words stay in cache.
template <bool kMayUseBuckets>
KOLLECT_TARGET void SortPart(const uint64_t* words, size_t count, Bounds bounds, int splits_left,
                             uint64_t* sorted, uint64_t* spare) {
  while (count > kMaxNetworkCount && bounds.low < bounds.high && splits_left-- > 0) {
    // Buckets need close bounds, and a part at either end has no pivot to give it one.
    const bool is_at_an_end = bounds.low == 0 || bounds.high == UINT64_MAX;
    if (is_at_an_end && count >= kMinBucketedCount && count <= kMaxBucketedCount) {
      bounds = Measure(words, count);
      if (bounds.low == bounds.high) break;
    }
    const Sample sample = count < kMinBucketedCount ? Sample{MedianOfNine(words, count), false}
                                                    : SampleWidely(words, count, bounds);
    if constexpr (kMayUseBuckets) {
      if (sample.suits_buckets) return SortByBuckets(words, count, bounds, sorted, spare);
    }
    // Stopping short of the upper bound splits off the copies of a word that is chosen twice.
    const uint64_t pivot = std::min(sample.median, bounds.high - 1);
    const size_t low_count = Partition(words, count, pivot, sorted, spare);
    SortPart<kMayUseBuckets>(spare, count - low_count, {pivot + 1, bounds.high}, splits_left,
                             sorted + low_count, spare);
    words = sorted;
    count = low_count;
    bounds.high = pivot;
  }
  if (count >= kLanes && count <= kMaxNetworkCount) return SortByNetwork(words, count, sorted);
  if (words != sorted) std::copy_n(words, count, sorted);
  // What is left is a few words, or a part whose pivots have kept falling badly.
  if (bounds.low < bounds.high) RadixSortWords(sorted, spare, count);
}

}  // namespace

void QuicksortWords(uint64_t* words, uint64_t* spare, size_t count) {
  SortPart<true>(words, count, {0, UINT64_MAX}, 2 * BitWidth(count), words, spare);
}

}  // namespace kollect::KOLLECT_ISA
