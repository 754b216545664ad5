#include "sort_numbers.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "bits.h"
#include "sort_words.h"

namespace kollect {
namespace {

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
  size_t present = 0;
  bool has_negative_zero = false;
  for (size_t i = 0; i < count; i++) {
    if (std::isnan(values[i])) continue;
    has_negative_zero |= BitsOf(values[i]) == kSignBit;
    sorted[present++] = OrderedBits(values[i]) ^ flip;
  }
  SortWords(sorted, spare, present);
  for (size_t i = 0; i < present; i++) sorted[i] = FromOrderedBits(sorted[i] ^ flip);

  const size_t missing = count - present;
  if (direction.missing_first && missing > 0) {
    std::copy_backward(sorted, sorted + present, sorted + count);
  }
  std::fill_n(sorted + (direction.missing_first ? 0 : present), missing,
              BitsOf(std::numeric_limits<double>::quiet_NaN()));
  if (has_negative_zero) RestoreZeros(values, count, sorted);
}

}  // namespace kollect
