#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "bits.h"
#include "simd.h"

namespace kollect {

constexpr uint32_t kNoGroup = UINT32_MAX;

// 1 or 0. No real id reaches the top bit.
inline uint32_t IsNoGroup(uint32_t id) {
  return id >> 31;
}

// Equal keys get one id, in order of first appearance. Keys from `founders` on only look their
// group up, and get kNoGroup if there is none.
struct Groups {
  size_t founders;
  uint32_t* ids;     // One per key.
  uint32_t* firsts;  // For each group, the position of its first key.

  // Puts the key at `position` in the group `found`, or in a new one if that is kNoGroup, and gives
  // its id. Whether a key is new is often a coin toss, so this is arithmetic that compilers will
  // not turn into a branch.
  uint32_t Join(size_t position, uint32_t found, uint32_t& group_count) const {
    const uint32_t is_new = IsNoGroup(found);
    const uint32_t id = found & (group_count | (is_new - 1));
    ids[position] = id;
    firsts[group_count] = static_cast<uint32_t>(position);
    group_count += is_new;
    return id;
  }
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
    ForEachHash(0, groups.founders, hash_of, [&](size_t i, uint64_t hash) {
      uint32_t* slot = Find(hash, [&](uint32_t id) { return same(groups.firsts[id], i); });
      Fill(slot, hash, groups.Join(i, slot[kId], group_count));
      if (group_count > max_groups_) *this = Grown(*this, groups.firsts, group_count, hash_of);
    });
    ForEachHash(groups.founders, count_, hash_of, [&](size_t i, uint64_t hash) {
      groups.ids[i] = Find(hash, [&](uint32_t id) { return same(groups.firsts[id], i); })[kId];
    });
    return group_count;
  }

 private:
  // A slot is three words: two of hash, then the id.
  static constexpr size_t kSlot = 3;
  static constexpr size_t kId = 2;
  static constexpr size_t kFirstCapacity = 4096;
  static constexpr size_t kLookAhead = 32;

  void Reset(size_t capacity) {
    capacity_ = std::min(capacity, 2 * count_);
    std::fill_n(slots_, capacity_ * kSlot, kNoGroup);
    max_groups_ = capacity_ == 2 * count_ ? count_ : capacity_ / 3;
  }

  // Calls `visit(i, hash_of(i))` in order, having asked for each one's slot well before.
  template <typename HashOf, typename Visit>
  KOLLECT_INLINE void ForEachHash(size_t start, size_t end, HashOf hash_of, Visit visit) {
    uint64_t ahead[kLookAhead];
    for (size_t i = start; i < std::min(start + kLookAhead, end); i++) {
      ahead[i % kLookAhead] = hash_of(i);
    }
    for (size_t i = start; i < end; i++) {
      const uint64_t hash = ahead[i % kLookAhead];
      if (i + kLookAhead < end) Prefetch(Home(ahead[i % kLookAhead] = hash_of(i + kLookAhead)));
      visit(i, hash);
    }
  }

  // Takes a copy, so that the caller's table can stay in registers.
  template <typename HashOf>
  KOLLECT_NOINLINE static GroupTable Grown(GroupTable table, const uint32_t* firsts,
                                           size_t group_count, HashOf hash_of) {
    table.Reset(table.capacity_ * 4);
    table.ForEachHash(
        0, group_count, [&](size_t id) { return hash_of(firsts[id]); },
        [&](size_t id, uint64_t hash) {
          Fill(table.Find(hash, [](uint32_t) { return false; }), hash, static_cast<uint32_t>(id));
        });
    return table;
  }

  uint32_t* Home(uint64_t hash) const { return slots_ + ((hash >> 32) * capacity_ >> 32) * kSlot; }

  template <typename Matches>
  uint32_t* Find(uint64_t hash, Matches matches) const {
    for (uint32_t* slot = Home(hash);;) {
      uint64_t held;
      std::memcpy(&held, slot, sizeof held);
      // One test for an empty slot or an equal hash, because either is likely and both end here.
      const uint64_t if_used = uint64_t{IsNoGroup(slot[kId])} - 1;
      if (((held ^ hash) & if_used) == 0 && (!if_used || matches(slot[kId]))) return slot;
      slot += kSlot;
      if (slot == slots_ + capacity_ * kSlot) slot = slots_;
    }
  }

  static void Fill(uint32_t* slot, uint64_t hash, uint32_t id) {
    std::memcpy(slot, &hash, sizeof hash);
    slot[kId] = id;
  }

  uint32_t* slots_;
  size_t count_;
  size_t capacity_ = 0;
  size_t max_groups_ = 0;
};

}  // namespace kollect
