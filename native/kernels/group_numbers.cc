#include "group_numbers.h"

#include <cmath>

namespace kollect {
namespace {

// Whether the keys are integers close enough together to index the table directly.
bool FitsDirectly(const double* keys, size_t count, double* low, double* high) {
  double lowest = keys[0];
  double highest = keys[0];
  for (size_t i = 0; i < count; i++) {
    if (!IsSmallInteger(keys[i])) return false;
    lowest = std::min(lowest, keys[i]);
    highest = std::max(highest, keys[i]);
  }
  *low = lowest;
  *high = highest;
  return highest - lowest < static_cast<double>(GroupTable::kWordsPerKey * count);
}

size_t GroupDirectly(const double* keys, size_t count, double low, double high, Groups groups,
                     uint32_t* table) {
  std::fill_n(table, static_cast<size_t>(high - low) + 1, kNoGroup);
  uint32_t group_count = 0;
  for (size_t i = 0; i < groups.founders; i++) {
    // Without a branch: whether a key is new is often a coin toss.
    uint32_t& slot = table[static_cast<int64_t>(keys[i] - low)];
    const uint32_t id = std::min(slot, group_count);
    groups.ids[i] = slot = id;
    groups.firsts[group_count] = static_cast<uint32_t>(i);
    group_count += id == group_count;
  }
  for (size_t i = groups.founders; i < count; i++) {
    groups.ids[i] = table[static_cast<int64_t>(keys[i] - low)];
  }
  return group_count;
}

}  // namespace

size_t GroupNumbers(const double* keys, size_t count, uint64_t seed, Groups groups,
                    uint32_t* table) {
  if (count == 0) return 0;
  double low = 0;
  double high = 0;
  if (FitsDirectly(keys, count, &low, &high)) {
    return GroupDirectly(keys, count, low, high, groups, table);
  }
  // Mix is one-to-one, so equal hashes mean equal keys.
  const auto hash_of = [=](size_t i) {
    return Mix((std::isnan(keys[i]) ? kSignBit : BitsOf(keys[i] + 0.0)) ^ seed);
  };
  return GroupTable(table, count).Assign(groups, hash_of, [](size_t, size_t) { return true; });
}

}  // namespace kollect
