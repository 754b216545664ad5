#pragma once

// Runs one loop, written over a vector type, at the widest width that the CPU has. Only
// `RunWithAvx2` may hold AVX2 instructions; SSE2 and NEON are their architectures' baselines.

#include <cstddef>
#include <cstring>

#if defined(__GNUC__)
#define KOLLECT_INLINE inline __attribute__((always_inline))
#else
#define KOLLECT_INLINE inline
#endif

#if defined(__GNUC__) && defined(__x86_64__)
#define KOLLECT_HAS_AVX2_PATH 1
#endif

namespace kollect {

// "avx2", "sse2", "neon" or "none".
const char* SimdName();
bool HasAvx2();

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
__attribute__((target("avx2"), noinline)) auto RunWithAvx2(Args... args) {
  using Avx2Vector = double __attribute__((vector_size(32)));
  return Loop::template Run<Avx2Vector>(args...);
}
#endif

template <typename Loop, typename... Args>
auto RunVectorised(Args... args) {
#if defined(KOLLECT_HAS_AVX2_PATH)
  if (HasAvx2()) return RunWithAvx2<Loop>(args...);
#endif
  return Loop::template Run<BaselineVector>(args...);
}

}  // namespace kollect
