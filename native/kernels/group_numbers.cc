#include "group_numbers.h"

#include <cmath>

#include "survey.h"

namespace kollect {
namespace {

// Whether the keys are integers close enough together to index the table directly.
bool FitsDirectly(const double* keys, size_t count, double* low, double* high) {
  // A block at a time, because most keys that do not fit show it at once.
  constexpr size_t kBlock = 1024;
  if (!IsSmallInteger(keys[0])) return false;
  *low = *high = keys[0];
  for (size_t start = 0; start < count; start += kBlock) {
    const size_t size = std::min(kBlock, count - start);
    const Survey survey = SurveyKeys(keys + start, size, 1);
    if (!survey.integers || survey.present < size) return false;
    *low = std::min(*low, survey.low);
    *high = std::max(*high, survey.high);
    if (*high - *low >= static_cast<double>(GroupTable::kWordsPerKey * count)) return false;
  }
  return true;
}

size_t GroupDirectly(const double* keys, size_t count, double low, double high, Groups groups,
                     uint32_t* table) {
  std::fill_n(table, static_cast<size_t>(high - low) + 1, kNoGroup);
  uint32_t group_count = 0;
  for (size_t i = 0; i < groups.founders; i++) {
    uint32_t& slot = table[static_cast<int64_t>(keys[i] - low)];
    slot = groups.Join(i, slot, group_count);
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
