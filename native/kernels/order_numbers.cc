#include "order_numbers.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "bits.h"
#include "sort_words.h"

namespace kollect {
namespace {

// Past this many buckets, a counting sort's writes miss the cache more than a radix sort's.
constexpr uint64_t kMaxCountingSpan = 1 << 16;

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

struct Survey {
  double low = kInfinity;
  double high = -kInfinity;
  size_t present = 0;
  size_t descents = 0;
  bool integers = true;
};

Survey SurveyKeys(Keys keys) {
  Survey survey;
  double previous = -kInfinity;
  keys.ForEachPresent([&](double key, uint32_t) {
    survey.low = std::min(survey.low, key);
    survey.high = std::max(survey.high, key);
    survey.present++;
    survey.descents += key < previous;
    survey.integers &= IsSmallInteger(key);
    previous = key;
  });
  return survey;
}

// `rank` maps the keys onto 0…span, keeping their order.
template <typename Rank>
void CountingSort(Keys keys, Rank rank, uint64_t span, uint32_t* positions, uint64_t* next) {
  std::fill_n(next, span + 1, 0);
  keys.ForEachPresent([&](double key, uint32_t) { next[rank(key)]++; });
  uint64_t start = 0;
  for (uint64_t bucket = 0; bucket <= span; bucket++) {
    const uint64_t size = next[bucket];
    next[bucket] = start;
    start += size;
  }
  keys.ForEachPresent([&](double key, uint32_t i) { positions[next[rank(key)]++] = i; });
}

// Sorts words of (leading rank bits, position), then settles ties on the bits that did not fit.
template <typename Rank>
void RadixSort(Keys keys, Rank rank, uint64_t span, uint32_t* positions, uint64_t* words) {
  uint64_t* spare = words + keys.count;
  const int position_bits = BitWidth(keys.count);
  const uint64_t position_mask = LowMask(position_bits);
  const int dropped_bits = std::max(BitWidth(span) + position_bits - 64, 0);
  size_t present = 0;
  keys.ForEachPresent([&](double key, uint32_t i) {
    words[present++] = rank(key) >> dropped_bits << position_bits | i;
  });
  SortWords(words, spare, present);
  if (dropped_bits > 0) {
    ForEachTie(words, present, position_bits, [&](size_t start, size_t length) {
      for (size_t i = start; i < start + length; i++) {
        const uint64_t position = words[i] & position_mask;
        words[i] = (rank(keys[position]) & LowMask(dropped_bits)) << position_bits | position;
      }
      SortWords(words + start, spare, length);
    });
  }
  for (size_t i = 0; i < present; i++) {
    positions[i] = static_cast<uint32_t>(words[i] & position_mask);
  }
}

void OrderPresent(Keys keys, const Survey& survey, uint32_t* positions, uint64_t* workspace) {
  if (survey.descents == 0) {
    keys.ForEachPresent([&](double, uint32_t i) { *positions++ = i; });
  } else if (survey.descents == survey.present - 1) {
    positions += survey.present;
    keys.ForEachPresent([&](double, uint32_t i) { *--positions = i; });
  } else if (survey.integers) {
    const auto rank = [low = survey.low](double key) {
      return static_cast<uint64_t>(static_cast<int64_t>(key - low));
    };
    const uint64_t span = rank(survey.high);
    if (span < std::min<uint64_t>(2 * keys.count, kMaxCountingSpan)) {
      CountingSort(keys, rank, span, positions, workspace);
    } else {
      RadixSort(keys, rank, span, positions, workspace);
    }
  } else {
    const auto rank = [low = OrderedBits(survey.low)](double key) {
      return OrderedBits(key) - low;
    };
    RadixSort(keys, rank, rank(survey.high), positions, workspace);
  }
}

}  // namespace

void OrderNumbers(const double* data, size_t count, Direction direction, uint32_t* positions,
                  uint64_t* workspace) {
  const Keys keys{data, count, direction.descending ? -1.0 : 1.0};
  const Survey survey = SurveyKeys(keys);
  const size_t missing = count - survey.present;
  OrderPresent(keys, survey, positions + (direction.missing_first ? missing : 0), workspace);
  if (missing == 0) return;
  uint32_t* next = positions + (direction.missing_first ? 0 : survey.present);
  for (size_t i = 0; i < count; i++) {
    if (std::isnan(data[i])) *next++ = static_cast<uint32_t>(i);
  }
}

}  // namespace kollect
