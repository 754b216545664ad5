// A most-significant-digit radix sort. Each pass spreads the range that the words really span, so
// skewed and clustered keys cost one more pass, and each pass settles at least five bits.

#include "sort_words.h"

#include <algorithm>

#include "bits.h"

namespace kollect {
namespace {

constexpr size_t kInsertionLimit = 24;
constexpr int kMaxDigitBits = 12;

struct Digit {
  uint64_t base;
  int shift;
  size_t operator()(uint64_t word) const { return static_cast<size_t>((word - base) >> shift); }
};

// `to` may be `from`. The first step of each insertion has no branch, and is most often the last.
void InsertionSort(const uint64_t* from, uint64_t* to, size_t count) {
  uint64_t highest = from[0];
  for (size_t i = 1; i < count; i++) {
    const uint64_t next = from[i];
    const uint64_t word = next < highest ? next : highest;
    highest ^= next ^ word;
    size_t slot = i - 1;
    for (; slot > 0 && to[slot - 1] > word; slot--) to[slot] = to[slot - 1];
    to[slot] = word;
  }
  to[count - 1] = highest;
}

// Gives the size of the largest bucket. Not inlined, so that the counts leave the stack before the
// sort recurses.
KOLLECT_NOINLINE size_t Distribute(const uint64_t* from, uint64_t* to, size_t count, Digit digit,
                                   size_t buckets) {
  uint32_t next[size_t{1} << kMaxDigitBits];
  std::fill_n(next, buckets, 0);
  for (size_t i = 0; i < count; i++) next[digit(from[i])]++;
  uint32_t start = 0;
  uint32_t largest = 0;
  for (size_t bucket = 0; bucket < buckets; bucket++) {
    const uint32_t size = next[bucket];
    largest = std::max(largest, size);
    next[bucket] = start;
    start += size;
  }
  for (size_t i = 0; i < count; i++) to[next[digit(from[i])]++] = from[i];
  return largest;
}

void SortLargeBuckets(uint64_t* words, uint64_t* spare, size_t count, Digit digit) {
  for (size_t start = 0; start + kInsertionLimit < count;) {
    const size_t bucket = digit(words[start]);
    size_t end = start + kInsertionLimit;
    if (digit(words[end]) != bucket) {
      start++;
      continue;
    }
    while (end < count && digit(words[end]) == bucket) end++;
    SortWords(words + start, spare, end - start);
    start = end;
  }
}

}  // namespace

void SortWords(uint64_t* words, uint64_t* spare, size_t count) {
  if (count < 2) return;
  if (count <= kInsertionLimit) return InsertionSort(words, words, count);
  if (std::is_sorted(words, words + count)) return;

  uint64_t low = words[0];
  uint64_t high = words[0];
  for (size_t i = 1; i < count; i++) {
    low = std::min(low, words[i]);
    high = std::max(high, words[i]);
  }
  const int digit_bits = std::min(BitWidth(count) + 1, kMaxDigitBits);
  const Digit digit{low, std::max(BitWidth(high - low) - digit_bits, 0)};
  if (Distribute(words, spare, count, digit, digit(high) + 1) > kInsertionLimit) {
    SortLargeBuckets(spare, words, count, digit);
  }
  InsertionSort(spare, words, count);
}

}  // namespace kollect
