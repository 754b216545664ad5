#pragma once

// One figure for each group, from a group id and a number for each row. Every id is below `groups`.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>

#include "group_table.h"
#include "simd.h"

namespace kollect {

// Where the running sums of all groups lie. A group has two marks: how many numbers it has had, and
// where its lanes start. It gets four lanes with its first number, and sixteen with its fifth.
struct Lanes {
  uint32_t* marks;
  double* sums;
  size_t room;
  size_t used;
};

// Adds each group's nth number to its lane n % 16, as `Sum` does. Gives false if `room` runs out.
template <typename T>
bool AddToGroups(const uint32_t* ids, const T* values, size_t count, Lanes* lanes) {
  uint32_t* const marks = lanes->marks;
  double* const sums = lanes->sums;
  const size_t room = lanes->room;
  size_t used = lanes->used;
  for (size_t i = 0; i < count; i++) {
#if defined(__GNUC__)
    // The lanes of thousands of groups outgrow the nearer caches.
    if (room > 16384 && i + 16 < count) {
      const uint32_t* ahead = marks + 2 * size_t{ids[i + 16]};
      __builtin_prefetch(sums + std::min<size_t>(ahead[1] + (ahead[0] & 15), room - 1), 1);
    }
#endif
    uint32_t* mark = marks + 2 * size_t{ids[i]};
    const uint32_t seen = mark[0]++;
    size_t first = mark[1];
    if ((seen & ~4u) == 0) {
      const size_t width = seen == 0 ? 4 : 16;
      if (used + width > room || first + seen > used) return false;
      std::memcpy(sums + used, sums + first, seen * sizeof(double));
      std::fill(sums + used + seen, sums + used + width, -0.0);
      mark[1] = static_cast<uint32_t>(first = used);
      used += width;
    }
    const size_t lane = first + (seen & 15);
    if (lane >= room) return false;
    sums[lane] += values[i];
  }
  lanes->used = used;
  return true;
}

// At least the greatest magnitude less one.
struct MagnitudeLoop {
  template <typename Vector>
  static KOLLECT_INLINE uint32_t Run(const int32_t* values, size_t count) {
    uint32_t bits = 0;
    for (size_t i = 0; i < count; i++) bits |= values[i] < 0 ? ~values[i] : values[i];
    return bits;
  }
};

// Writes each group's sum and count to `totals`, as doubles. Gives false if some order of adding
// would round, since only an exact sum can do without lanes.
inline bool SumIntegers(const uint32_t* ids, const int32_t* values, size_t count, size_t groups,
                        uint64_t* totals) {
  const uint64_t bound = (uint64_t{RunVectorised<MagnitudeLoop>(values, count)} + 1) * count;
  if (bound > uint64_t{1} << 53) return false;
  std::fill_n(totals, 2 * groups, 0);
  constexpr uint64_t kOne = uint64_t{1} << 36;
  if (bound < kOne / 2) {
    // A small sum and its count share one word, which halves the stores. No count reaches 2^28.
    for (size_t i = 0; i < count; i++)
      totals[ids[i]] += kOne + static_cast<uint64_t>(int64_t{values[i]});
    for (size_t id = groups; id-- > 0;) {
      const uint64_t both = totals[id];
      totals[2 * id + 1] = (both + kOne / 2) / kOne;
      totals[2 * id] = both - totals[2 * id + 1] * kOne;
    }
  } else {
    for (size_t i = 0; i < count; i++) {
      uint64_t* total = totals + 2 * size_t{ids[i]};
      total[0] += static_cast<uint64_t>(int64_t{values[i]});
      total[1]++;
    }
  }
  for (size_t i = 0; i < 2 * groups; i++) {
    const auto total = static_cast<double>(static_cast<int64_t>(totals[i]));
    std::memcpy(totals + i, &total, sizeof total);
  }
  return true;
}

// Writes the first position of each group's least or greatest value other than NaN, or kNoGroup.
template <typename T>
void FindLeaders(const uint32_t* ids, const T* values, size_t count, bool greatest, size_t groups,
                 uint32_t* leaders, double* bars) {
  const double sign = greatest ? -1 : 1;
  std::fill_n(leaders, groups, kNoGroup);
  std::fill_n(bars, groups, std::numeric_limits<double>::quiet_NaN());
  for (size_t i = 0; i < count; i++) {
    const double value = values[i] * sign;
    if (value >= bars[ids[i]] || std::isnan(value)) continue;
    bars[ids[i]] = value;
    leaders[ids[i]] = static_cast<uint32_t>(i);
  }
}

// Splits groups by a code below `range`, and numbers the pieces in order of first appearance.
// `table` has room for `groups * range`.
inline size_t RefineGroups(const uint32_t* ids, const uint32_t* codes, size_t count, size_t groups,
                           size_t range, uint32_t* refined, uint32_t* firsts, uint32_t* table) {
  std::fill_n(table, groups * range, kNoGroup);
  uint32_t found = 0;
  for (size_t i = 0; i < count; i++) {
    uint32_t& id = table[ids[i] * range + codes[i]];
    if (id == kNoGroup) {
      firsts[found] = static_cast<uint32_t>(i);
      id = found++;
    }
    refined[i] = id;
  }
  return found;
}

// Writes the positions of each group's `wanted` least or greatest values, in order. A place that
// stays free has 0, and NaN in `keys`.
template <typename T>
void FindFirstFew(const uint32_t* ids, const T* values, size_t count, bool greatest, size_t groups,
                  size_t wanted, uint32_t* positions, double* keys) {
  std::fill_n(keys, groups * wanted, std::numeric_limits<double>::quiet_NaN());
  std::fill_n(positions, groups * wanted, 0);
  if (wanted == 0) return;
  const double sign = greatest ? -1 : 1;
  for (size_t i = 0; i < count; i++) {
    const double key = values[i] * sign;
    const size_t first = ids[i] * wanted;
    size_t slot = first + wanted - 1;
    // A free place's NaN fails every comparison.
    if (key >= keys[slot]) continue;
    for (; slot > first && !(key >= keys[slot - 1]); slot--) {
      keys[slot] = keys[slot - 1];
      positions[slot] = positions[slot - 1];
    }
    keys[slot] = key;
    positions[slot] = static_cast<uint32_t>(i);
  }
}

}  // namespace kollect
