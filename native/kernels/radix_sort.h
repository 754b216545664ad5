#pragma once

#include <cstddef>
#include <cstdint>

namespace kollect {

// SortWords without vector instructions. It takes linear time on any input.
void RadixSortWords(uint64_t* words, uint64_t* spare, size_t count);

}  // namespace kollect
