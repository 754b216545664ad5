#pragma once

// The sort for a handful of words, and for words that are all close to their places.

#include <cstddef>
#include <cstdint>

namespace kollect {

// The first step of each insertion has no branch, and is most often the last. `count` is not 0.
inline void InsertionSort(uint64_t* words, size_t count) {
  uint64_t highest = words[0];
  for (size_t i = 1; i < count; i++) {
    const uint64_t next = words[i];
    const uint64_t word = next < highest ? next : highest;
    highest ^= next ^ word;
    size_t slot = i - 1;
    for (; slot > 0 && words[slot - 1] > word; slot--) words[slot] = words[slot - 1];
    words[slot] = word;
  }
  words[count - 1] = highest;
}

}  // namespace kollect
