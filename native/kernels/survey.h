#pragma once

// One vectorised pass that learns enough about some keys to choose how to order or group them.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "bits.h"
#include "simd.h"

namespace kollect {

// Describes the keys that are not NaN.
struct Survey {
  double low = kInfinity;
  double high = -kInfinity;
  size_t present = 0;
  // Whether all pass IsSmallInteger.
  bool integers = true;
};

struct SurveyLoop {
  // A survey in each lane. A comparison with NaN is false, which skips it.
  template <typename Vector>
  struct Lanes {
    Vector low, high, present, fraction;

    KOLLECT_INLINE void Clear() {
      present = fraction = Vector{};
      low = present + kInfinity;
      high = present - kInfinity;
    }

    KOLLECT_INLINE void Add(const double* keys, double sign) {
      Vector key;
      Load(key, keys);
      key *= sign;
      low = key < low ? key : low;
      high = key > high ? key : high;
      present += key == key ? Vector{} + 1 : Vector{};
      const Vector rest = key - ((key + kRounder) - kRounder);
      fraction = rest > fraction ? rest : fraction;
      fraction = -rest > fraction ? -rest : fraction;
    }

    KOLLECT_INLINE void AddTo(Survey& survey) const {
      double lanes[4][kWidth<Vector>];
      std::memcpy(lanes, this, sizeof lanes);
      for (size_t lane = 0; lane < kWidth<Vector>; lane++) {
        survey.low = std::min(survey.low, lanes[0][lane]);
        survey.high = std::max(survey.high, lanes[1][lane]);
        survey.present += static_cast<size_t>(static_cast<int64_t>(lanes[2][lane]));
        survey.integers &= lanes[3][lane] == 0;
      }
    }
  };

  template <typename Vector>
  static KOLLECT_INLINE Survey Run(const double* keys, size_t count, double sign) {
    Lanes<Vector> even, odd;
    Lanes<double> rest;
    even.Clear();
    odd.Clear();
    rest.Clear();
    size_t i = 0;
    for (; i + 2 * kWidth<Vector> <= count; i += 2 * kWidth<Vector>) {
      even.Add(keys + i, sign);
      odd.Add(keys + i + kWidth<Vector>, sign);
    }
    for (; i < count; i++) rest.Add(keys + i, sign);
    Survey survey;
    even.AddTo(survey);
    odd.AddTo(survey);
    rest.AddTo(survey);
    survey.integers &= IsSmallInteger(survey.low) && IsSmallInteger(survey.high);
    return survey;
  }
};

// Surveys the keys times `sign`.
inline Survey SurveyKeys(const double* keys, size_t count, double sign) {
  return RunVectorised<SurveyLoop>(keys, count, sign);
}

}  // namespace kollect
