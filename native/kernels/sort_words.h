#pragma once

#include <cstddef>
#include <cstdint>

namespace kollect {

// Sorts 64-bit words in ascending order, with `spare` as room for `count` more. The ordering
// kernels put key bits above a position in each word, which makes the sort stable.
void SortWords(uint64_t* words, uint64_t* spare, size_t count);

// Writes the `low_bits` of each word to `positions`.
void UnpackPositions(const uint64_t* words, size_t count, int low_bits, uint32_t* positions);

// A place from `start` on, before which no word agrees with the next above their `low_bits`.
size_t SkipUntied(const uint64_t* words, size_t start, size_t count, int low_bits);

// Calls `visit(start, length)` for each run of two or more sorted words that agree above their
// `low_bits`. `visit` may rewrite its own run.
template <typename Visit>
void ForEachTie(const uint64_t* words, size_t count, int low_bits, Visit visit) {
  for (size_t start = 0, untied = 0; start + 1 < count; start++) {
    const uint64_t key = words[start] >> low_bits;
    if (words[start + 1] >> low_bits != key) {
      // Where ties are rare, a vectorised search finds the next one sooner.
      if (++untied % 32 == 0) start = SkipUntied(words, start + 1, count, low_bits) - 1;
      continue;
    }
    size_t end = start + 2;
    while (end < count && words[end] >> low_bits == key) end++;
    visit(start, end - start);
    start = end - 1;
    untied = 0;
  }
}

}  // namespace kollect
