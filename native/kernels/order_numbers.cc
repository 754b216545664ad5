// Surveys the keys, then takes the cheapest way to their order: none if they have one already, a
// counting sort for integers that are close together, and otherwise a sort of words.

#include "order_numbers.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "bits.h"
#include "simd.h"
#include "sort_words.h"
#include "survey.h"

namespace kollect {
namespace {

// Past this many buckets, a counting sort's writes miss the cache more than a sort of words does.
constexpr uint64_t kMaxCountingSpan = 1 << 16;
// For fewer keys, a vectorised loop takes longer to start than it saves.
constexpr size_t kMinWideCount = 32;
constexpr size_t kPositionsPerLine = 16;

// Keys as an ascending sort sees them: a descending one negates them.
struct Keys {
  const double* data;
  size_t count;
  double sign;

  double operator[](size_t position) const { return data[position] * sign; }

  template <typename Visit>
  void ForEachPresent(Visit visit) const {
    for (size_t i = 0; i < count; i++) {
      const double key = (*this)[i];
      if (!std::isnan(key)) visit(key, static_cast<uint32_t>(i));
    }
  }
};

// Whether `in_order(previous, next)` holds all along the keys that are present. One must be.
template <typename InOrder>
bool IsChain(Keys keys, InOrder in_order) {
  size_t i = 0;
  while (std::isnan(keys[i])) i++;
  for (double previous = keys[i++]; i < keys.count; i++) {
    const double key = keys[i];
    if (in_order(previous, key)) {
      previous = key;
    } else if (!std::isnan(key)) {
      return false;
    }
  }
  return true;
}

// A rank maps the keys onto the integers from 0, keeping their order.
struct IntegerRank {
  uint64_t low;
  explicit IntegerRank(double lowest) : low(BitsOf(lowest + kRounder)) {}
  uint64_t operator()(double key) const { return BitsOf(key + kRounder) - low; }
};

struct FractionRank {
  uint64_t low;
  explicit FractionRank(double lowest) : low(OrderedBits(lowest)) {}
  uint64_t operator()(double key) const { return OrderedBits(key) - low; }
};

// Gives each key its rank as a bucket, or `missing` if it is NaN.
struct BucketLoop {
  static KOLLECT_INLINE void Run(Keys keys, IntegerRank rank, uint64_t missing, uint32_t* buckets) {
    for (size_t i = 0; i < keys.count; i++) {
      // The rank of a NaN is above every number's.
      buckets[i] = static_cast<uint32_t>(std::min(rank(keys[i]), missing));
    }
  }
};

// Places the missing keys too. `workspace` holds a bucket for each key, and `span` + 2 counts.
void CountingSort(Keys keys, IntegerRank rank, size_t span, size_t first_present,
                  size_t first_missing, uint32_t* positions, uint32_t* workspace) {
  uint32_t* buckets = workspace;
  uint32_t* next = workspace + keys.count;
  if (keys.count < kMinWideCount) {
    BucketLoop::Run(keys, rank, span + 1, buckets);
  } else {
    RunWidest<BucketLoop>(keys, rank, uint64_t{span + 1}, buckets);
  }
  std::fill_n(next, span + 2, 0);
  for (size_t i = 0; i < keys.count; i++) next[buckets[i]]++;
  auto start = static_cast<uint32_t>(first_present);
  for (size_t bucket = 0; bucket <= span; bucket++) start += std::exchange(next[bucket], start);
  next[span + 1] = static_cast<uint32_t>(first_missing);
  for (size_t i = 0; i < keys.count; i++) {
    const size_t place = next[buckets[i]]++;
    positions[place] = static_cast<uint32_t>(i);
    // There are too many buckets for the CPU to follow each one's writes by itself.
    Prefetch(positions + std::min<size_t>(place + kPositionsPerLine, keys.count));
  }
}

// Makes a word of each key: the leading bits of its rank, then its position.
template <typename Rank>
struct Packer {
  Rank rank;
  int dropped_bits;
  int position_bits;

  uint64_t operator()(double key, uint64_t position) const {
    return rank(key) >> dropped_bits << position_bits | position;
  }
};

struct PackLoop {
  template <typename Rank>
  static KOLLECT_INLINE void Run(Keys keys, Packer<Rank> pack, uint64_t* words) {
    for (size_t i = 0; i < keys.count; i++) words[i] = pack(keys[i], i);
  }
};

// Sorts the run of words that tie with `words[member]` on the bits that were dropped from them, and
// gives its end.
template <typename Rank>
size_t SettleRun(Keys keys, Packer<Rank> pack, uint64_t* words, size_t member, size_t settled,
                 size_t count, uint64_t* spare) {
  const int position_bits = pack.position_bits;
  const uint64_t shared = words[member] >> position_bits;
  size_t start = member;
  while (start > settled && words[start - 1] >> position_bits == shared) start--;
  size_t end = start;
  for (; end < count && words[end] >> position_bits == shared; end++) {
    const uint64_t position = words[end] & LowMask(position_bits);
    words[end] =
        (pack.rank(keys[position]) & LowMask(pack.dropped_bits)) << position_bits | position;
  }
  SortWords(words + start, spare, end - start);
  return end;
}

// Most ties are between equal keys, which are in order already. So this reads the keys wherever
// there are ties, and stops only for one that is out of order.
template <typename Rank>
void SettleTies(Keys keys, Packer<Rank> pack, uint64_t* words, size_t count, uint64_t* spare) {
  constexpr size_t kStretch = 64;
  constexpr size_t kLookAhead = 32;
  const uint64_t position_mask = LowMask(pack.position_bits);
  size_t settled = 0;
  for (size_t i = 0; i + 1 < count;) {
    i = SkipUntied(words, i, count, pack.position_bits);
    const size_t end = std::min(i + kStretch, count - 1);
    while (i < end) {
      if (i + kLookAhead < count) Prefetch(keys.data + (words[i + kLookAhead] & position_mask));
      if (keys[words[i] & position_mask] <= keys[words[i + 1] & position_mask]) {
        i++;
      } else {
        i = settled = SettleRun(keys, pack, words, i, settled, count, spare);
      }
    }
  }
}

template <typename Rank>
void OrderAsWords(Keys keys, const Survey& survey, uint32_t* positions, uint64_t* words) {
  uint64_t* spare = words + keys.count;
  const Rank rank(survey.low);
  const int position_bits = BitWidth(keys.count);
  const int dropped_bits = std::max(BitWidth(rank(survey.high)) + position_bits - 64, 0);
  const Packer<Rank> pack{rank, dropped_bits, position_bits};
  if (survey.present == keys.count) {
    RunWidest<PackLoop>(keys, pack, words);
  } else {
    uint64_t* next = words;
    keys.ForEachPresent([&](double key, uint32_t i) { *next++ = pack(key, i); });
  }
  SortWords(words, spare, survey.present);
  if (dropped_bits > 0) SettleTies(keys, pack, words, survey.present, spare);
  UnpackPositions(words, survey.present, position_bits, positions);
}

}  // namespace

void OrderNumbers(const double* data, size_t count, Direction direction, uint32_t* positions,
                  uint64_t* workspace) {
  const Keys keys{data, count, direction.descending ? -1.0 : 1.0};
  const Survey survey = SurveyKeys(data, count, keys.sign);
  const size_t first_present = direction.missing_first ? count - survey.present : 0;
  const size_t first_missing = direction.missing_first ? 0 : survey.present;
  uint32_t* next = positions + first_present;
  if (survey.low >= survey.high || IsChain(keys, std::less_equal<>())) {
    keys.ForEachPresent([&](double, uint32_t i) { *next++ = i; });
  } else if (IsChain(keys, std::greater<>())) {
    next += survey.present;
    keys.ForEachPresent([&](double, uint32_t i) { *--next = i; });
  } else if (!survey.integers) {
    OrderAsWords<FractionRank>(keys, survey, next, workspace);
  } else {
    const IntegerRank rank(survey.low);
    const uint64_t span = rank(survey.high);
    if (span < std::min<uint64_t>(2 * count, kMaxCountingSpan)) {
      return CountingSort(keys, rank, span, first_present, first_missing, positions,
                          reinterpret_cast<uint32_t*>(workspace));
    }
    OrderAsWords<IntegerRank>(keys, survey, next, workspace);
  }
  if (survey.present == count) return;
  next = positions + first_missing;
  for (size_t i = 0; i < count; i++) {
    if (std::isnan(data[i])) *next++ = static_cast<uint32_t>(i);
  }
}

}  // namespace kollect
