// Packs as many leading code units as fit above each position in a word, sorts the words, and goes
// on with the next units for the strings that tie.

#include "order_strings.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "bits.h"
#include "simd.h"
#include "sort_words.h"

namespace kollect {
namespace {

// Bounds the work that a probe wastes when the last string alone does not share the prefix.
constexpr size_t kPrefixProbe = 64;
// Reading more units than this for every string, however short, costs more than it saves.
constexpr size_t kMaxQuadDigits = 16;

// The least and the greatest code unit.
struct UnitRangeLoop {
  static KOLLECT_INLINE std::pair<uint16_t, uint16_t> Run(const uint16_t* units, size_t count) {
    uint16_t low = UINT16_MAX;
    uint16_t high = 0;
    for (size_t i = 0; i < count; i++) {
      low = std::min(low, units[i]);
      high = std::max(high, units[i]);
    }
    return {low, high};
  }
};

class StringSorter {
 public:
  StringSorter(PackedStrings keys, bool descending, uint64_t* spare)
      : keys_(keys), spare_(spare), position_bits_(BitWidth(keys.count)) {
    const size_t total = keys.offsets[keys.count] - keys.offsets[0];
    const auto [low, high] = RunWidest<UnitRangeLoop>(keys.begin(0), total);
    // Digit 0 is the end of a string, so a prefix sorts ahead of its extensions.
    lowest_unit_ = std::min(low, high);
    digit_bits_ = BitWidth(high - lowest_unit_ + 1u);
    digits_per_word_ = (64 - position_bits_) / digit_bits_;
    flip_ = descending ? LowMask(static_cast<int>(digits_per_word_) * digit_bits_) : 0;
    const size_t end = keys.offsets[keys.count];
    const bool suits_quads = digits_per_word_ >= 4 && digits_per_word_ <= kMaxQuadDigits;
    quad_limit_ = suits_quads && end > digits_per_word_ ? end - digits_per_word_ : 0;
  }

  // Orders strings that agree on their first `depth` units. It loops on the largest tie and
  // recurses on the others, each at most half the size, so the stack stays logarithmic.
  void Sort(uint64_t* words, size_t count, size_t depth) const {
    while (count > 1) {
      depth = SkipSharedPrefix(words, count, depth);
      PackAll(words, count, depth);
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
  size_t PositionOf(uint64_t word) const { return word & LowMask(position_bits_); }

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

  void PackAll(uint64_t* words, size_t count, size_t depth) const {
    // A loop over each string's own units is quicker if they are few and their number is the same.
    const size_t length = keys_.length(PositionOf(words[0]));
    const bool is_regular = length - depth < digits_per_word_ &&
                            length == keys_.length(PositionOf(words[count / 2])) &&
                            length == keys_.length(PositionOf(words[count - 1]));
    if (is_regular || quad_limit_ == 0) return PackEach<false>(words, count, depth);
    PackEach<true>(words, count, depth);
  }

  template <bool kByQuads>
  KOLLECT_NOINLINE void PackEach(uint64_t* words, size_t count, size_t depth) const {
    const StringSorter self = *this;  // A copy cannot alias the stores, so it stays in registers.
    for (size_t i = 0; i < count; i++)
      words[i] = self.Pack<kByQuads>(self.PositionOf(words[i]), depth);
  }

  template <bool kByQuads>
  uint64_t Pack(size_t position, size_t depth) const {
    const uint16_t* units = keys_.begin(position) + depth;
    const size_t taken = std::min(keys_.length(position) - depth, digits_per_word_);
    const size_t absent_bits = (digits_per_word_ - taken) * digit_bits_;
    uint64_t digits = 0;
    if (kByQuads && keys_.offsets[position] + depth < quad_limit_) {
      // Reads on into the next strings and drops their digits, to spare a branch on the length.
      digits = ReadDigits(units) >> absent_bits;
    } else {
      for (size_t i = 0; i < taken; i++) {
        digits = digits << digit_bits_ | (units[i] - lowest_unit_ + 1u);
      }
    }
    return ((digits << absent_bits) ^ flip_) << position_bits_ | position;
  }

  // Four units as digits, the first one highest. Every supported CPU is little-endian.
  uint64_t ReadQuad(const uint16_t* units) const {
    constexpr uint64_t kOnes = 0x0001'0001'0001'0001;
    constexpr uint64_t kEvenUnits = 0x0000'ffff'0000'ffff;
    uint64_t quad;
    std::memcpy(&quad, units, sizeof quad);
    quad = quad - lowest_unit_ * kOnes + kOnes;
    const uint64_t pairs = (quad & kEvenUnits) << digit_bits_ | (quad >> 16 & kEvenUnits);
    return (pairs & UINT32_MAX) << 2 * digit_bits_ | pairs >> 32;
  }

  // A word's worth of units as digits. The last quad overlaps the one before, and so repeats it.
  uint64_t ReadDigits(const uint16_t* units) const {
    const size_t last = digits_per_word_ - 4;
    uint64_t digits = ReadQuad(units + last);
    for (size_t i = 0; i < last; i += 4) digits |= ReadQuad(units + i) << (last - i) * digit_bits_;
    return digits;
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
  // Before this place in the text, ReadDigits may be used.
  size_t quad_limit_;
  uint16_t lowest_unit_;
};

}  // namespace

void OrderStrings(PackedStrings keys, bool descending, uint32_t* positions, uint64_t* workspace) {
  if (keys.count == 0) return;
  const StringSorter sorter(keys, descending, workspace + keys.count);
  for (size_t i = 0; i < keys.count; i++) workspace[i] = i;
  sorter.Sort(workspace, keys.count, 0);
  UnpackPositions(workspace, keys.count, BitWidth(keys.count), positions);
}

}  // namespace kollect
