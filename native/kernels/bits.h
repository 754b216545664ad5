#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>

#if defined(_MSC_VER)
#include <intrin.h>
#define KOLLECT_NOINLINE __declspec(noinline)
#else
#define KOLLECT_NOINLINE __attribute__((noinline))
#endif

namespace kollect {

constexpr uint64_t kSignBit = uint64_t{1} << 63;
constexpr double kInfinity = std::numeric_limits<double>::infinity();
// Adding this rounds a number below 2^51 to an integer, which is then in the sum's low bits.
constexpr double kRounder = 0x1.8p52;

// How many bits `value` needs: 0 for 0.
inline int BitWidth(uint64_t value) {
#if defined(_MSC_VER)
  unsigned long highest;
  return _BitScanReverse64(&highest, value) ? static_cast<int>(highest) + 1 : 0;
#else
  return value == 0 ? 0 : 64 - __builtin_clzll(value);
#endif
}

// The place of the lowest bit that is set. `value` is not 0.
inline int LowestBit(uint64_t value) {
#if defined(_MSC_VER)
  unsigned long lowest;
  _BitScanForward64(&lowest, value);
  return static_cast<int>(lowest);
#else
  return __builtin_ctzll(value);
#endif
}

// `bits` is below 64.
inline uint64_t LowMask(int bits) {
  return (uint64_t{1} << bits) - 1;
}

inline uint64_t BitsOf(double value) {
  uint64_t bits;
  std::memcpy(&bits, &value, sizeof bits);
  return bits;
}

// An unsigned integer that orders as `value` does, with 0 and -0 equal. `value` is not NaN.
inline uint64_t OrderedBits(double value) {
  const uint64_t bits = BitsOf(value + 0.0);
  return bits ^ ((0 - (bits >> 63)) | kSignBit);
}

// The bits of the double that OrderedBits turned into `ordered`.
inline uint64_t FromOrderedBits(uint64_t ordered) {
  return ordered ^ (((ordered >> 63) - 1) | kSignBit);
}

// Whether `value` is an integer small enough that differences of such integers are exact.
inline bool IsSmallInteger(double value) {
  return (std::fabs(value) < 0x1p51) & ((value + kRounder) - kRounder == value);
}

// The place of a sample's `i`th member among `count`. Steps of the golden ratio spread evenly, and
// fall in with no period of the data.
inline size_t SamplePosition(uint64_t i, size_t count) {
  return static_cast<size_t>((i * 0x9e3779b97f4a7c15 >> 32) * count >> 32);
}

inline void Prefetch([[maybe_unused]] const void* address) {
#if !defined(_MSC_VER)
  __builtin_prefetch(address);
#endif
}

}  // namespace kollect
