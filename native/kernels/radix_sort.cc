// A radix sort from the leading bits down. Each round orders the words by the leading bits of the
// range that they really span, so skewed and clustered keys only cost a further round.

#include "radix_sort.h"

#include <algorithm>
#include <utility>

#include "bits.h"
#include "insertion_sort.h"

namespace kollect {
namespace {

constexpr size_t kInsertionLimit = 24;
constexpr int kMaxDigitBits = 12;
// Bits to sort on beyond those of the count. They leave few words tied, even under skew.
constexpr int kSpareBits = 6;

struct Prefix {
  uint64_t base;
  int shift;
  size_t operator()(uint64_t word) const { return static_cast<size_t>((word - base) >> shift); }
};

void ToStarts(uint32_t* counts, size_t buckets) {
  uint32_t start = 0;
  for (size_t bucket = 0; bucket < buckets; bucket++) start += std::exchange(counts[bucket], start);
}

// Sorts by a prefix of two digits, the low one first. Not inlined, so that the counts leave the
// stack before the sort recurses.
KOLLECT_NOINLINE void SortByPrefix(uint64_t* words, uint64_t* spare, size_t count, Prefix prefix,
                                   int digit_bits) {
  const size_t buckets = size_t{1} << digit_bits;
  const size_t mask = buckets - 1;
  uint32_t low[size_t{1} << kMaxDigitBits];
  uint32_t high[size_t{1} << kMaxDigitBits];
  std::fill_n(low, buckets, 0);
  std::fill_n(high, buckets, 0);
  for (size_t i = 0; i < count; i++) {
    const size_t digits = prefix(words[i]);
    low[digits & mask]++;
    high[digits >> digit_bits]++;
  }
  ToStarts(low, buckets);
  ToStarts(high, buckets);
  for (size_t i = 0; i < count; i++) spare[low[prefix(words[i]) & mask]++] = words[i];
  for (size_t i = 0; i < count; i++) words[high[prefix(spare[i]) >> digit_bits]++] = spare[i];
}

// A run longer than the limit covers two probes that are half the limit apart.
void SortLongRuns(uint64_t* words, uint64_t* spare, size_t count, Prefix prefix) {
  constexpr size_t kStride = kInsertionLimit / 2;
  for (size_t probe = 0; probe + kStride < count;) {
    const size_t shared = prefix(words[probe]);
    size_t start = probe;
    probe += kStride;
    if (prefix(words[probe]) != shared) continue;
    while (start > 0 && prefix(words[start - 1]) == shared) start--;
    while (probe < count && prefix(words[probe]) == shared) probe++;
    RadixSortWords(words + start, spare, probe - start);
  }
}

}  // namespace

void RadixSortWords(uint64_t* words, uint64_t* spare, size_t count) {
  if (count < 2) return;
  if (count <= kInsertionLimit) return InsertionSort(words, count);
  if (std::is_sorted(words, words + count)) return;

  uint64_t low = words[0];
  uint64_t high = words[0];
  for (size_t i = 1; i < count; i++) {
    low = std::min(low, words[i]);
    high = std::max(high, words[i]);
  }
  const int digit_bits = std::min((BitWidth(count) + kSpareBits) / 2, kMaxDigitBits);
  const Prefix prefix{low, std::max(BitWidth(high - low) - 2 * digit_bits, 0)};
  SortByPrefix(words, spare, count, prefix, digit_bits);
  SortLongRuns(words, spare, count, prefix);
  InsertionSort(words, count);
}

}  // namespace kollect
