#pragma once

#include <cstddef>
#include <cstdint>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace kollect {

// Asks Linux to back fresh memory with 2 MB pages, which spares it hundreds of page faults apiece.
// It is only a hint, and changes no contents.
inline void AdviseHugePages([[maybe_unused]] void* memory, [[maybe_unused]] size_t bytes) {
#if defined(MADV_HUGEPAGE)
  constexpr uintptr_t kMask = (uintptr_t{1} << 21) - 1;
  const uintptr_t begin = (reinterpret_cast<uintptr_t>(memory) + kMask) & ~kMask;
  const uintptr_t end = (reinterpret_cast<uintptr_t>(memory) + bytes) & ~kMask;
  if (begin < end) madvise(reinterpret_cast<void*>(begin), end - begin, MADV_HUGEPAGE);
#endif
}

}  // namespace kollect
