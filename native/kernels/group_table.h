#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "bits.h"

namespace kollect {

constexpr uint32_t kNoGroup = UINT32_MAX;

// Equal keys get one id, in order of first appearance. Keys from `founders` on only look their
// group up, and get kNoGroup if there is none.
struct Groups {
  size_t founders;
  uint32_t* ids;     // One per key.
  uint32_t* firsts;  // For each group, the position of its first key.
};

inline uint64_t Mix(uint64_t bits) {
  bits = (bits ^ (bits >> 32)) * 0x9e3779b97f4a7c15;
  return (bits ^ (bits >> 29)) * 0xbf58476d1ce4e5b9;
}

// Open addressing over 64-bit hashes. The table starts small and grows, so few groups stay in
// cache.
class GroupTable {
 public:
  // 32-bit words of memory that the table needs for each key.
  static constexpr size_t kWordsPerKey = 6;

  GroupTable(uint32_t* memory, size_t count) : slots_(memory), count_(count) {}

  // `hash_of(position)` gives a key's hash; `same(a, b)` compares two keys whose hashes are equal.
  // Gives the number of groups.
  template <typename HashOf, typename Same>
  size_t Assign(Groups groups, HashOf hash_of, Same same) {
    Reset(kFirstCapacity);
    uint32_t group_count = 0;
    for (size_t i = 0; i < count_; i++) {
      if (i + kLookAhead < count_) Prefetch(Home(hash_of(i + kLookAhead)));
      const uint64_t hash = hash_of(i);
      uint32_t* slot = Find(hash, [&](uint32_t id) { return same(groups.firsts[id], i); });
      groups.ids[i] = slot[kId];
      if (slot[kId] != kNoGroup || i >= groups.founders) continue;

      groups.ids[i] = group_count;
      groups.firsts[group_count] = static_cast<uint32_t>(i);
      Fill(slot, hash, group_count++);
      if (group_count * size_t{3} <= capacity_ || capacity_ == 2 * count_) continue;
      Reset(capacity_ * 4);
      for (uint32_t id = 0; id < group_count; id++) {
        const uint64_t kept = hash_of(groups.firsts[id]);
        Fill(Find(kept, [](uint32_t) { return false; }), kept, id);
      }
    }
    return group_count;
  }

 private:
  // A slot is three words: two of hash, then the id.
  static constexpr size_t kSlot = 3;
  static constexpr size_t kId = 2;
  static constexpr size_t kFirstCapacity = 4096;
  static constexpr size_t kLookAhead = 16;

  void Reset(size_t capacity) {
    capacity_ = std::min(capacity, 2 * count_);
    std::fill_n(slots_, capacity_ * kSlot, kNoGroup);
  }

  uint32_t* Home(uint64_t hash) const { return slots_ + ((hash >> 32) * capacity_ >> 32) * kSlot; }

  template <typename Matches>
  uint32_t* Find(uint64_t hash, Matches matches) const {
    uint32_t* slot = Home(hash);
    while (slot[kId] != kNoGroup &&
           !(std::memcmp(slot, &hash, sizeof hash) == 0 && matches(slot[kId]))) {
      slot += kSlot;
      if (slot == slots_ + capacity_ * kSlot) slot = slots_;
    }
    return slot;
  }

  static void Fill(uint32_t* slot, uint64_t hash, uint32_t id) {
    std::memcpy(slot, &hash, sizeof hash);
    slot[kId] = id;
  }

  uint32_t* slots_;
  size_t count_;
  size_t capacity_ = 0;
};

}  // namespace kollect
