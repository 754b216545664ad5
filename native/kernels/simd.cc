#include "simd.h"

#include <algorithm>
#include <atomic>

#if defined(KOLLECT_HAS_AVX2_PATH)
#include <cpuid.h>
#endif

namespace kollect {
namespace {

SimdLevel DetectLevel() {
#if defined(KOLLECT_HAS_AVX2_PATH)
  constexpr unsigned kNeeded = bit_OSXSAVE | bit_AVX | bit_POPCNT;
  unsigned eax, ebx, ecx, edx;
  if (!__get_cpuid(1, &eax, &ebx, &ecx, &edx) || (ecx & kNeeded) != kNeeded) {
    return SimdLevel::kBaseline;
  }
  // The operating system must also save the wide registers, and for AVX-512 the masks.
  constexpr unsigned kAvxState = 0x06;
  constexpr unsigned kAvx512State = 0xe0;
  unsigned saved;
  __asm__ volatile("xgetbv" : "=a"(saved), "=d"(edx) : "c"(0));
  if ((saved & kAvxState) != kAvxState || !__get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) ||
      !(ebx & bit_AVX2)) {
    return SimdLevel::kBaseline;
  }
  const bool has_avx512 = (saved & kAvx512State) == kAvx512State && (ebx & bit_AVX512F);
  return has_avx512 ? SimdLevel::kAvx512 : SimdLevel::kAvx2;
#else
  return SimdLevel::kBaseline;
#endif
}

const SimdLevel detected_level = DetectLevel();
std::atomic<SimdLevel> current_level{detected_level};

}  // namespace

SimdLevel CurrentSimdLevel() {
  return current_level.load(std::memory_order_relaxed);
}

void LimitSimdLevel(SimdLevel limit) {
  current_level.store(std::min(limit, detected_level), std::memory_order_relaxed);
}

const char* SimdName() {
#if defined(KOLLECT_HAS_AVX2_PATH)
  return detected_level >= SimdLevel::kAvx2 ? "avx2" : "sse2";
#elif defined(__GNUC__) && defined(__aarch64__)
  return "neon";
#else
  return "none";
#endif
}

}  // namespace kollect
