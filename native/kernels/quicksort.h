#pragma once

// SortWords for each instruction set. Call one only at its SimdLevel or above.

#include <cstddef>
#include <cstdint>

namespace kollect {
namespace avx2 {
void QuicksortWords(uint64_t* words, uint64_t* spare, size_t count);
}
namespace avx512 {
void QuicksortWords(uint64_t* words, uint64_t* spare, size_t count);
}
}  // namespace kollect
