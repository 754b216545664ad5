// The vector operations that the quicksort needs, in AVX-512, and the quicksort compiled over them.

#include "simd.h"

#if defined(KOLLECT_HAS_AVX2_PATH)

// GCC 12 warns about the undefined vectors in its own header.
#if !defined(__clang__)
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

#include <immintrin.h>

#include <cstdint>

#define KOLLECT_ISA avx512
#define KOLLECT_TARGET KOLLECT_AVX512
#define KOLLECT_OPERATION KOLLECT_TARGET KOLLECT_INLINE

namespace kollect::avx512 {
namespace {

using Vector = __m512i;
constexpr size_t kLanes = 8;
constexpr size_t kMaxRows = 16;
constexpr size_t kMinBucketedCount = 8192;

KOLLECT_OPERATION Vector LaneNumbers() {
  return _mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7);
}

KOLLECT_OPERATION Vector Broadcast(uint64_t word) {
  return _mm512_set1_epi64(static_cast<int64_t>(word));
}

KOLLECT_OPERATION Vector LoadWords(const uint64_t* words) {
  return _mm512_loadu_si512(words);
}

KOLLECT_OPERATION void StoreWords(uint64_t* words, Vector vector) {
  _mm512_storeu_si512(words, vector);
}

KOLLECT_OPERATION Vector ToggleComparable(Vector vector) {
  return vector;
}

KOLLECT_OPERATION unsigned LanesAbove(Vector vector, Vector limit) {
  return _mm512_cmpgt_epu64_mask(vector, limit);
}

KOLLECT_OPERATION void Order(Vector& low, Vector& high) {
  const Vector least = _mm512_min_epu64(low, high);
  high = _mm512_max_epu64(low, high);
  low = least;
}

template <size_t kBit>
KOLLECT_OPERATION void OrderByLane(Vector& a, Vector& b) {
  constexpr __mmask8 kUpper = kBit == 1 ? 0xaa : kBit == 2 ? 0xcc : 0xf0;
  const Vector first = _mm512_mask_max_epu64(_mm512_min_epu64(a, b), kUpper, a, b);
  // Whichever of the two `first` is not.
  constexpr int kXorOfThree = 0x96;
  b = _mm512_ternarylogic_epi64(a, b, first, kXorOfThree);
  a = first;
}

template <size_t kBits>
KOLLECT_OPERATION Vector SwapLanes(Vector vector) {
  if constexpr (kBits == 1) return _mm512_shuffle_epi32(vector, _MM_PERM_BADC);
  return _mm512_permutexvar_epi64(_mm512_xor_si512(LaneNumbers(), Broadcast(kBits)), vector);
}

KOLLECT_OPERATION Vector EvenLanes(Vector a, Vector b) {
  return _mm512_permutex2var_epi64(a, _mm512_setr_epi64(0, 2, 4, 6, 8, 10, 12, 14), b);
}

KOLLECT_OPERATION Vector OddLanes(Vector a, Vector b) {
  return _mm512_permutex2var_epi64(a, _mm512_setr_epi64(1, 3, 5, 7, 9, 11, 13, 15), b);
}

KOLLECT_OPERATION Vector RotateUp(Vector vector, size_t lanes) {
  return _mm512_permutexvar_epi64(_mm512_sub_epi64(LaneNumbers(), Broadcast(lanes)), vector);
}

KOLLECT_OPERATION Vector PadFirst(Vector vector, size_t lanes) {
  const __mmask8 padded = _mm512_cmplt_epu64_mask(LaneNumbers(), Broadcast(lanes));
  return _mm512_mask_mov_epi64(vector, padded, Broadcast(UINT64_MAX));
}

KOLLECT_OPERATION Vector Compress(Vector vector, unsigned lanes) {
  // Merges into `vector`, because on AMD the form that zeroes waits for its register's last value.
  return _mm512_mask_compress_epi64(vector, static_cast<__mmask8>(lanes), vector);
}

}  // namespace
}  // namespace kollect::avx512

#include "quicksort_body.h"

#endif
