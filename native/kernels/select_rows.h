#pragma once

// Finds the positions of a column that pass a test, and picks a column's values by position.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

#include "simd.h"

namespace kollect {

// For each byte of flags, the places of those that are set and how many they are.
struct SetPlaces {
  uint32_t places[256][8] = {};
  uint8_t counts[256] = {};

  constexpr SetPlaces() {
    for (uint32_t flags = 0; flags < 256; flags++) {
      for (uint32_t place = 0; place < 8; place++) {
        if ((flags >> place) & 1) places[flags][counts[flags]++] = place;
      }
    }
  }
};

inline constexpr SetPlaces kSetPlaces;

// Tests a block with no branch and no store that depends on an answer, so the compiler vectorises
// it. Then it writes out eight candidates at a time, and keeps those that passed.
struct SelectLoop {
  static constexpr size_t kBlock = 256;

  template <typename Vector, typename Test>
  static KOLLECT_INLINE size_t Run(Test passes, size_t count, uint32_t* positions) {
    size_t found = 0;
    size_t start = 0;
    for (; start + kBlock <= count; start += kBlock) {
      uint8_t flags[kBlock];
      for (size_t i = 0; i < kBlock; i++) flags[i] = passes(start + i);
      for (size_t i = 0; i < kBlock; i += 8) {
        uint64_t eight;
        std::memcpy(&eight, flags + i, sizeof eight);
        const size_t byte = eight * 0x0102040810204080 >> 56;
        const auto first = static_cast<uint32_t>(start + i);
        uint32_t candidates[8];
        for (size_t j = 0; j < 8; j++) candidates[j] = first + kSetPlaces.places[byte][j];
        std::memcpy(positions + found, candidates, sizeof candidates);
        found += kSetPlaces.counts[byte];
      }
    }
    for (; start < count; start++) {
      positions[found] = static_cast<uint32_t>(start);
      found += passes(start);
    }
    return found;
  }
};

template <typename T>
struct IsBetween {
  const T* values;
  T low = 1;
  T high = 0;

  // Integers are compared as such, twice as many at a time as doubles.
  IsBetween(const T* column, double least, double most) : values(column) {
    if constexpr (std::is_integral_v<T>) {
      least = std::max<double>(std::ceil(least), std::numeric_limits<T>::min());
      most = std::min<double>(std::floor(most), std::numeric_limits<T>::max());
    }
    if (!(least <= most)) return;
    low = static_cast<T>(least);
    high = static_cast<T>(most);
  }

  KOLLECT_INLINE bool operator()(size_t i) const {
    return (values[i] >= low) & (values[i] <= high);
  }
};

struct HasPassingCode {
  const uint32_t* codes;
  const uint32_t* passes;

  KOLLECT_INLINE bool operator()(size_t i) const { return passes[codes[i]] != 0; }
};

template <typename Test>
size_t SelectRows(Test passes, size_t count, uint32_t* positions) {
  return RunVectorised<SelectLoop>(passes, count, positions);
}

struct BelowLoop {
  template <typename Vector>
  static KOLLECT_INLINE bool Run(const uint32_t* values, size_t count, size_t limit) {
    uint32_t greatest = 0;
    for (size_t i = 0; i < count; i++) greatest = values[i] > greatest ? values[i] : greatest;
    return count == 0 || greatest < limit;
  }
};

inline bool AreBelow(const uint32_t* values, size_t count, size_t limit) {
  return RunVectorised<BelowLoop>(values, count, limit);
}

template <typename T>
void Gather(const T* values, const uint32_t* positions, size_t count, T* gathered) {
  for (size_t i = 0; i < count; i++) gathered[i] = values[positions[i]];
}

}  // namespace kollect
