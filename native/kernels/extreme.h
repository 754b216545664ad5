#pragma once

#include <limits>

#include "find.h"
#include "simd.h"

namespace kollect {

// The least of the values times `sign`. A comparison with NaN is false, which skips it.
struct LeastLoop {
  static constexpr size_t kParts = 4;

  template <typename Vector, typename T>
  static KOLLECT_INLINE double Run(const T* values, size_t count, double sign) {
    constexpr size_t kLanes = kParts * kWidth<Vector>;
    double least = std::numeric_limits<double>::infinity();
    Vector parts[kParts];
    for (Vector& part : parts) part = Vector{} + least;
    size_t i = 0;
    for (; i + kLanes <= count; i += kLanes) {
      for (size_t part = 0; part < kParts; part++) {
        Vector next;
        Load(next, values + i + part * kWidth<Vector>);
        next *= sign;
        parts[part] = next < parts[part] ? next : parts[part];
      }
    }
    double lanes[kLanes];
    std::memcpy(lanes, parts, sizeof lanes);
    for (const double lane : lanes) least = lane < least ? lane : least;
    for (; i < count; i++) least = values[i] * sign < least ? values[i] * sign : least;
    return least;
  }
};

// The first position of the least or greatest value other than NaN, or -1.
template <typename T>
ptrdiff_t FindExtreme(const T* values, size_t count, bool greatest) {
  const double sign = greatest ? -1 : 1;
  return Find(values, count, RunVectorised<LeastLoop>(values, count, sign) * sign, false);
}

}  // namespace kollect
