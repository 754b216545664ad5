// Turns the numbers into words that order as they do, sorts the words, and turns them back.

#include "sort_numbers.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "bits.h"
#include "simd.h"
#include "sort_words.h"

namespace kollect {
namespace {

// Makes words of the values a block at a time, and stops at the first block with a NaN or a -0.
// Gives the number done.
struct ToWordsLoop {
  static constexpr size_t kBlock = 64;

  static KOLLECT_INLINE size_t Run(const double* values, size_t count, uint64_t flip,
                                   uint64_t* words) {
    for (size_t start = 0; start < count; start += kBlock) {
      // The sign bit tells: adding 0 changes that of -0, and only NaN is beyond infinity.
      uint64_t unusual = 0;
      for (size_t i = start, end = std::min(start + kBlock, count); i < end; i++) {
        const double value = values[i];
        unusual |= BitsOf(value) ^ BitsOf(value + 0.0);
        unusual |= BitsOf(kInfinity) - (BitsOf(value) & ~kSignBit);
        words[i] = OrderedBits(value) ^ flip;
      }
      if (unusual & kSignBit) return start;
    }
    return count;
  }
};

struct FromWordsLoop {
  static KOLLECT_INLINE void Run(uint64_t* words, size_t count, uint64_t flip) {
    for (size_t i = 0; i < count; i++) words[i] = FromOrderedBits(words[i] ^ flip);
  }
};

// 0 and -0 are the only values that tie and still differ, so only their order needs restoring.
void RestoreZeros(const double* values, size_t count, uint64_t* sorted) {
  uint64_t* zeros = std::find(sorted, sorted + count, BitsOf(0.0));
  for (size_t i = 0; i < count; i++) {
    if (values[i] == 0) *zeros++ = BitsOf(values[i]);
  }
}

}  // namespace

void SortNumbers(const double* values, size_t count, Direction direction, uint64_t* sorted,
                 uint64_t* spare) {
  const uint64_t flip = direction.descending ? ~uint64_t{0} : 0;
  // Narrow vectors gain too little to pay for a block that is done twice.
  const bool is_wide = CurrentSimdLevel() != SimdLevel::kBaseline;
  size_t present = is_wide ? RunWidest<ToWordsLoop>(values, count, flip, sorted) : 0;
  bool has_negative_zero = false;
  for (size_t i = present; i < count; i++) {
    if (std::isnan(values[i])) continue;
    has_negative_zero |= BitsOf(values[i]) == kSignBit;
    sorted[present++] = OrderedBits(values[i]) ^ flip;
  }
  SortWords(sorted, spare, present);
  RunWidest<FromWordsLoop>(sorted, present, flip);

  const size_t missing = count - present;
  if (direction.missing_first && missing > 0) {
    std::copy_backward(sorted, sorted + present, sorted + count);
  }
  std::fill_n(sorted + (direction.missing_first ? 0 : present), missing,
              BitsOf(std::numeric_limits<double>::quiet_NaN()));
  if (has_negative_zero) RestoreZeros(values, count, sorted);
}

}  // namespace kollect
