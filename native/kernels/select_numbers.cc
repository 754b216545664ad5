#include "select_numbers.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

#include "bits.h"
#include "sort_words.h"

namespace kollect {
namespace {

// Fewer keys are sorted whole.
constexpr size_t kMinSampledCount = 512;

// A closed range of words that probably holds the wanted ones.
struct Bracket {
  uint64_t low = 0;
  uint64_t high = ~uint64_t{0};
};

struct Tally {
  size_t present = 0;
  size_t below = 0;
  size_t inside = 0;
};

// Reaches four standard deviations to each side of where the rank falls in a sorted sample.
Bracket EstimateBracket(const double* keys, size_t count, size_t rank, uint64_t flip,
                        uint64_t* words) {
  const auto size = static_cast<size_t>(4 * std::sqrt(count));
  const auto margin = static_cast<size_t>(2 * std::sqrt(size));
  size_t taken = 0;
  for (uint64_t i = 0; i < size; i++) {
    const double key = keys[SamplePosition(i, count)];
    if (!std::isnan(key)) words[taken++] = OrderedBits(key) ^ flip;
  }
  SortWords(words, words + count, taken);
  const auto middle = static_cast<size_t>(uint64_t{rank} * size / count);
  Bracket bracket;
  if (middle >= margin && middle - margin < taken) bracket.low = words[middle - margin];
  if (middle + margin < taken) bracket.high = words[middle + margin];
  return bracket;
}

// Copies the keys inside the bracket to `words`, with no branch on the data.
Tally Sift(const double* keys, size_t count, uint64_t flip, Bracket bracket, uint64_t* words) {
  Tally tally;
  for (size_t i = 0; i < count; i++) {
    const bool present = !std::isnan(keys[i]);
    const uint64_t word = OrderedBits(keys[i]) ^ flip;
    words[tally.inside] = word;
    tally.present += present;
    tally.below += present & (word < bracket.low);
    tally.inside += present & (word - bracket.low <= bracket.high - bracket.low);
  }
  return tally;
}

}  // namespace

size_t SelectNumbers(const double* keys, size_t count, size_t rank, bool descending,
                     double found[2], uint64_t* workspace) {
  const uint64_t flip = descending ? ~uint64_t{0} : 0;
  const Bracket bracket =
      count < kMinSampledCount ? Bracket{} : EstimateBracket(keys, count, rank, flip, workspace);
  Tally tally = Sift(keys, count, flip, bracket, workspace);
  if (rank < tally.below || std::min(rank + 2, tally.present) > tally.below + tally.inside) {
    tally = Sift(keys, count, flip, Bracket{}, workspace);
  }
  SortWords(workspace, workspace + count, tally.inside);
  for (size_t i = 0; i < 2; i++) {
    const uint64_t bits = rank + i < tally.present
                              ? FromOrderedBits(workspace[rank + i - tally.below] ^ flip)
                              : BitsOf(std::numeric_limits<double>::quiet_NaN());
    std::memcpy(found + i, &bits, sizeof bits);
  }
  return tally.present;
}

}  // namespace kollect
