#pragma once

// Runs one loop at the widest width that the CPU has. Only
// `RunWithAvx2` and the namespaces `avx2` and `avx512` may hold AVX instructions; SSE2 and NEON are
// their architectures' baselines.

#include <cstddef>
#include <cstring>

#if defined(__GNUC__)
#define KOLLECT_INLINE inline __attribute__((always_inline))
#else
#define KOLLECT_INLINE inline
#endif

#if defined(__GNUC__) && defined(__x86_64__)
#define KOLLECT_HAS_AVX2_PATH 1
#define KOLLECT_AVX2 __attribute__((target("avx2,popcnt")))
// These versions of clang have a separate switch for 512-bit registers, which Zig turns off.
#if defined(__clang__) && !defined(__apple_build_version__) && __clang_major__ >= 18 && \
    __clang_major__ <= 21
#define KOLLECT_AVX512 __attribute__((target("avx512f,evex512,popcnt")))
#else
#define KOLLECT_AVX512 __attribute__((target("avx512f,popcnt")))
#endif
#endif

namespace kollect {

// Each level includes those before it.
enum class SimdLevel { kBaseline, kAvx2, kAvx512 };

SimdLevel CurrentSimdLevel();

// Keeps every thread's kernels at or below `limit`, so that tests reach the code for lesser CPUs.
void LimitSimdLevel(SimdLevel limit);

// "avx2", "sse2", "neon" or "none". Programs switch on these, so AVX-512 also goes by "avx2".
const char* SimdName();

#if defined(__GNUC__)
using BaselineVector = double __attribute__((vector_size(16)));
#else
using BaselineVector = double;
#endif

template <typename Vector>
constexpr size_t kWidth = sizeof(Vector) / sizeof(double);

// Vectors go by reference, because passing a wide one by value depends on the instruction set.
template <typename Vector, typename T>
KOLLECT_INLINE void Load(Vector& vector, const T* values) {
  double numbers[kWidth<Vector>];
  for (size_t i = 0; i < kWidth<Vector>; i++) numbers[i] = values[i];
  std::memcpy(&vector, numbers, sizeof vector);
}

#if defined(KOLLECT_HAS_AVX2_PATH)
template <typename Loop, typename... Args>
KOLLECT_AVX2 __attribute__((noinline)) auto RunWithAvx2(Args... args) {
  using Avx2Vector = double __attribute__((vector_size(32)));
  return Loop::template Run<Avx2Vector>(args...);
}
#endif

// Runs a loop that is written over a vector type.
template <typename Loop, typename... Args>
auto RunVectorised(Args... args) {
#if defined(KOLLECT_HAS_AVX2_PATH)
  if (CurrentSimdLevel() >= SimdLevel::kAvx2) return RunWithAvx2<Loop>(args...);
#endif
  return Loop::template Run<BaselineVector>(args...);
}

#if defined(KOLLECT_HAS_AVX2_PATH)
namespace avx2 {
template <typename Loop, typename... Args>
KOLLECT_AVX2 __attribute__((noinline)) auto Run(Args... args) {
  return Loop::Run(args...);
}
}  // namespace avx2

namespace avx512 {
template <typename Loop, typename... Args>
KOLLECT_AVX512 __attribute__((noinline)) auto Run(Args... args) {
  return Loop::Run(args...);
}
}  // namespace avx512
#endif

// Runs a plain loop, which the compiler vectorises for each level.
template <typename Loop, typename... Args>
auto RunWidest(Args... args) {
#if defined(KOLLECT_HAS_AVX2_PATH)
  const SimdLevel level = CurrentSimdLevel();
  if (level == SimdLevel::kAvx512) return avx512::Run<Loop>(args...);
  if (level == SimdLevel::kAvx2) return avx2::Run<Loop>(args...);
#endif
  return Loop::Run(args...);
}

}  // namespace kollect
