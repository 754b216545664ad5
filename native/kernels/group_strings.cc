#include "group_strings.h"

namespace kollect {
namespace {

uint64_t Hash(const uint16_t* units, size_t length, uint64_t seed) {
  uint64_t hash = Mix(seed ^ length);
  for (; length >= 4; length -= 4, units += 4) {
    uint64_t word;
    std::memcpy(&word, units, sizeof word);
    hash = Mix(hash ^ word);
  }
  uint64_t tail = 0;
  for (size_t i = 0; i < length; i++) tail = tail << 16 | units[i];
  return Mix(hash ^ tail);
}

}  // namespace

size_t GroupStrings(PackedStrings keys, uint64_t seed, Groups groups, uint32_t* table,
                    uint64_t* hashes) {
  for (size_t i = 0; i < keys.count; i++) hashes[i] = Hash(keys.begin(i), keys.length(i), seed);
  return GroupTable(table, keys.count)
      .Assign(
          groups, [=](size_t i) { return hashes[i]; },
          [=](size_t a, size_t b) {
            return std::equal(keys.begin(a), keys.end(a), keys.begin(b), keys.end(b));
          });
}

}  // namespace kollect
