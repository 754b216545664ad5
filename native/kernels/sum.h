#pragma once

#include "simd.h"

namespace kollect {

// Value n goes to lane n % 16, and the lanes are then added from the first to the last. Every
// vector width and lib/rules/total.ts keep this order, so all give the same bits.
struct SumLoop {
  static constexpr size_t kLanes = 16;

  template <typename Vector, typename T>
  static KOLLECT_INLINE double Run(const T* values, size_t count) {
    Vector sums[kLanes / kWidth<Vector>] = {};
    size_t i = 0;
    for (; i + kLanes <= count; i += kLanes) {
      for (size_t part = 0; part < kLanes / kWidth<Vector>; part++) {
        Vector next;
        Load(next, values + i + part * kWidth<Vector>);
        sums[part] += next;
      }
    }
    double lanes[kLanes];
    std::memcpy(lanes, sums, sizeof lanes);
    for (; i < count; i++) lanes[i % kLanes] += values[i];
    double total = 0;
    for (const double lane : lanes) total += lane;
    return total;
  }
};

template <typename T>
double Sum(const T* values, size_t count) {
  return RunVectorised<SumLoop>(values, count);
}

}  // namespace kollect
