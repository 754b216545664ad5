// The vector operations that the quicksort needs, in AVX2, and the quicksort compiled over them.

#include "simd.h"

#if defined(KOLLECT_HAS_AVX2_PATH)

#include <immintrin.h>

#include <cstdint>

#include "bits.h"

#define KOLLECT_ISA avx2
#define KOLLECT_TARGET KOLLECT_AVX2
#define KOLLECT_OPERATION KOLLECT_TARGET KOLLECT_INLINE

namespace kollect::avx2 {
namespace {

using Vector = __m256i;
constexpr size_t kLanes = 4;
constexpr size_t kMaxRows = 16;
constexpr size_t kMinBucketedCount = 512;

KOLLECT_OPERATION Vector Broadcast(uint64_t word) {
  return _mm256_set1_epi64x(static_cast<int64_t>(word));
}

KOLLECT_OPERATION Vector LoadWords(const uint64_t* words) {
  return _mm256_loadu_si256(reinterpret_cast<const Vector*>(words));
}

KOLLECT_OPERATION void StoreWords(uint64_t* words, Vector vector) {
  _mm256_storeu_si256(reinterpret_cast<Vector*>(words), vector);
}

// AVX2 compares only signed words.
KOLLECT_OPERATION Vector ToggleComparable(Vector vector) {
  return _mm256_xor_si256(vector, Broadcast(kSignBit));
}

KOLLECT_OPERATION unsigned LanesAbove(Vector vector, Vector limit) {
  return _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpgt_epi64(vector, limit)));
}

// Two variable blends would be shorter, but are slow on Intel.
KOLLECT_OPERATION void SwapWhere(Vector mask, Vector& a, Vector& b) {
  const Vector difference = _mm256_and_si256(_mm256_xor_si256(a, b), mask);
  a = _mm256_xor_si256(a, difference);
  b = _mm256_xor_si256(b, difference);
}

KOLLECT_OPERATION void Order(Vector& low, Vector& high) {
  SwapWhere(_mm256_cmpgt_epi64(low, high), low, high);
}

template <size_t kBit>
KOLLECT_OPERATION void OrderByLane(Vector& a, Vector& b) {
  const Vector upper =
      kBit == 1 ? _mm256_setr_epi64x(0, -1, 0, -1) : _mm256_setr_epi64x(0, 0, -1, -1);
  SwapWhere(_mm256_xor_si256(_mm256_cmpgt_epi64(a, b), upper), a, b);
}

template <size_t kBits>
KOLLECT_OPERATION Vector SwapLanes(Vector vector) {
  if constexpr (kBits == 1) return _mm256_shuffle_epi32(vector, _MM_SHUFFLE(1, 0, 3, 2));
  return _mm256_permute4x64_epi64(vector, _MM_SHUFFLE(3 ^ kBits, 2 ^ kBits, 1 ^ kBits, kBits));
}

KOLLECT_OPERATION Vector EvenLanes(Vector a, Vector b) {
  return _mm256_permute4x64_epi64(_mm256_unpacklo_epi64(a, b), _MM_SHUFFLE(3, 1, 2, 0));
}

KOLLECT_OPERATION Vector OddLanes(Vector a, Vector b) {
  return _mm256_permute4x64_epi64(_mm256_unpackhi_epi64(a, b), _MM_SHUFFLE(3, 1, 2, 0));
}

KOLLECT_OPERATION Vector RotateUp(Vector vector, size_t lanes) {
  const Vector halves = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
  const Vector distance = _mm256_set1_epi32(static_cast<int>(2 * lanes));
  return _mm256_permutevar8x32_epi32(vector, _mm256_sub_epi32(halves, distance));
}

KOLLECT_OPERATION Vector PadFirst(Vector vector, size_t lanes) {
  const Vector padded = _mm256_cmpgt_epi64(Broadcast(lanes), _mm256_setr_epi64x(0, 1, 2, 3));
  return _mm256_or_si256(vector, padded);
}

// For each set of lanes, the 32-bit halves to pick so that those lanes come first.
struct Compressions {
  alignas(Vector) uint32_t halves[1 << kLanes][2 * kLanes] = {};

  constexpr Compressions() {
    for (unsigned lanes = 0; lanes < 1 << kLanes; lanes++) {
      size_t taken = 0;
      for (uint32_t half = 0; half < 2 * kLanes; half++) {
        if (lanes >> (half / 2) & 1) halves[lanes][taken++] = half;
      }
    }
  }
};
constexpr Compressions kCompressions;

KOLLECT_OPERATION Vector Compress(Vector vector, unsigned lanes) {
  const auto* halves = reinterpret_cast<const Vector*>(kCompressions.halves[lanes]);
  return _mm256_permutevar8x32_epi32(vector, _mm256_load_si256(halves));
}

}  // namespace
}  // namespace kollect::avx2

#include "quicksort_body.h"

#endif
