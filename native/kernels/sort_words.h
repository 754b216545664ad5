#pragma once

#include <cstddef>
#include <cstdint>

namespace kollect {

// Sorts 64-bit words in ascending order, with `spare` as room for `count` more. The ordering
// kernels put key bits above a position in each word, which makes the sort stable.
void SortWords(uint64_t* words, uint64_t* spare, size_t count);

// Calls `visit(start, length)` for each run of two or more sorted words that agree above their
// `low_bits`. `visit` may rewrite its own run.
template <typename Visit>
void ForEachTie(const uint64_t* words, size_t count, int low_bits, Visit visit) {
  for (size_t start = 0; start + 1 < count; start++) {
    const uint64_t key = words[start] >> low_bits;
    if (words[start + 1] >> low_bits != key) continue;
    size_t end = start + 2;
    while (end < count && words[end] >> low_bits == key) end++;
    visit(start, end - start);
    start = end - 1;
  }
}

}  // namespace kollect
