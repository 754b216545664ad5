#include "simd.h"

#if defined(KOLLECT_HAS_AVX2_PATH)
#include <cpuid.h>
#endif

namespace kollect {
namespace {

bool DetectAvx2() {
#if defined(KOLLECT_HAS_AVX2_PATH)
  unsigned eax, ebx, ecx, edx;
  if (!__get_cpuid(1, &eax, &ebx, &ecx, &edx) || !(ecx & bit_OSXSAVE) || !(ecx & bit_AVX)) {
    return false;
  }
  // The operating system must also save the wide registers.
  constexpr unsigned kSseAndAvxState = 6;
  __asm__ volatile("xgetbv" : "=a"(eax), "=d"(edx) : "c"(0));
  if ((eax & kSseAndAvxState) != kSseAndAvxState) return false;
  return __get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) && (ebx & bit_AVX2);
#else
  return false;
#endif
}

const bool has_avx2 = DetectAvx2();

}  // namespace

bool HasAvx2() {
  return has_avx2;
}

const char* SimdName() {
#if defined(KOLLECT_HAS_AVX2_PATH)
  return has_avx2 ? "avx2" : "sse2";
#elif defined(__GNUC__) && defined(__aarch64__)
  return "neon";
#else
  return "none";
#endif
}

}  // namespace kollect
