// Packs as many leading code units as fit above each position in a word, sorts the words, and goes
// on with the next units for the strings that tie.

#include "order_strings.h"

#include <algorithm>

#include "bits.h"
#include "sort_words.h"

namespace kollect {
namespace {

// Bounds the work that a probe wastes when the last string alone does not share the prefix.
constexpr size_t kPrefixProbe = 64;

class StringSorter {
 public:
  StringSorter(PackedStrings keys, bool descending, uint64_t* spare)
      : keys_(keys), spare_(spare), position_bits_(BitWidth(keys.count)) {
    uint16_t low = UINT16_MAX;
    uint16_t high = 0;
    for (size_t i = keys.offsets[0], end = keys.offsets[keys.count]; i < end; i++) {
      low = std::min(low, keys.text[i]);
      high = std::max(high, keys.text[i]);
    }
    // Digit 0 is the end of a string, so a prefix sorts ahead of its extensions.
    lowest_unit_ = std::min(low, high);
    digit_bits_ = BitWidth(high - lowest_unit_ + 1u);
    digits_per_word_ = (64 - position_bits_) / digit_bits_;
    flip_ = descending ? LowMask(static_cast<int>(digits_per_word_) * digit_bits_) : 0;
  }

  size_t PositionOf(uint64_t word) const { return word & LowMask(position_bits_); }

  // Orders strings that agree on their first `depth` units. It loops on the largest tie and
  // recurses on the others, each at most half the size, so the stack stays logarithmic.
  void Sort(uint64_t* words, size_t count, size_t depth) const {
    while (count > 1) {
      depth = SkipSharedPrefix(words, count, depth);
      for (size_t i = 0; i < count; i++) words[i] = Pack(PositionOf(words[i]), depth);
      SortWords(words, spare_, count);
      depth += digits_per_word_;

      uint64_t* largest = words;
      size_t largest_count = 0;
      ForEachTie(words, count, position_bits_, [&](size_t start, size_t length) {
        uint64_t* tie = words + start;
        if (HasEnded(*tie)) return;
        if (length > largest_count) {
          std::swap(tie, largest);
          std::swap(length, largest_count);
        }
        Sort(tie, length, depth);
      });
      words = largest;
      count = largest_count;
    }
  }

 private:
  size_t SkipSharedPrefix(const uint64_t* words, size_t count, size_t depth) const {
    const size_t first = PositionOf(words[0]);
    for (;;) {
      const uint16_t* model = keys_.begin(first) + depth;
      size_t shared = std::min(keys_.length(first) - depth, kPrefixProbe);
      for (size_t i = 1; i < count && shared > 0; i++) {
        const size_t position = PositionOf(words[i]);
        const uint16_t* units = keys_.begin(position) + depth;
        shared = std::min(shared, keys_.length(position) - depth);
        if (!std::equal(model, model + shared, units)) {
          shared = std::mismatch(model, model + shared, units).first - model;
        }
      }
      depth += shared;
      if (shared < kPrefixProbe) return depth;
    }
  }

  uint64_t Pack(size_t position, size_t depth) const {
    const uint16_t* units = keys_.begin(position) + depth;
    const size_t taken = std::min(keys_.length(position) - depth, digits_per_word_);
    uint64_t digits = 0;
    for (size_t i = 0; i < taken; i++) {
      digits = digits << digit_bits_ | (units[i] - lowest_unit_ + 1u);
    }
    digits <<= (digits_per_word_ - taken) * digit_bits_;
    return (digits ^ flip_) << position_bits_ | position;
  }

  bool HasEnded(uint64_t word) const {
    return (((word >> position_bits_) ^ flip_) & LowMask(digit_bits_)) == 0;
  }

  PackedStrings keys_;
  uint64_t* spare_;
  int position_bits_;
  int digit_bits_;
  size_t digits_per_word_;
  uint64_t flip_;
  uint16_t lowest_unit_;
};

}  // namespace

void OrderStrings(PackedStrings keys, bool descending, uint32_t* positions, uint64_t* workspace) {
  if (keys.count == 0) return;
  const StringSorter sorter(keys, descending, workspace + keys.count);
  for (size_t i = 0; i < keys.count; i++) workspace[i] = i;
  sorter.Sort(workspace, keys.count, 0);
  for (size_t i = 0; i < keys.count; i++) {
    positions[i] = static_cast<uint32_t>(sorter.PositionOf(workspace[i]));
  }
}

}  // namespace kollect
