#pragma once

// Sorts a few vectors of words in registers, with no branch on the data. It is part of
// quicksort_body.h, which lists the operations that it is written over.
//
// The vectors are the rows of a table that is sorted column by column, so that most comparisons are
// between whole rows and need no shuffle. A transposition at the end puts it in memory's order.

#include <algorithm>
#include <cstddef>
#include <cstdint>

// Rows stay in registers only if every index is a constant. Sanitizers would compile for minutes.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define KOLLECT_UNROLL
#else
#define KOLLECT_UNROLL _Pragma("GCC unroll 256")
#endif

namespace kollect::KOLLECT_ISA {
namespace {

constexpr size_t kMaxNetworkCount = kMaxRows * kLanes;

// The pairs of rows that Batcher's odd-even merge sort compares.
template <size_t kRows>
struct ColumnNetwork {
  struct {
    size_t low = 0;
    size_t high = 0;
  } pairs[kRows * kRows / 2];
  size_t size = 0;

  constexpr ColumnNetwork() {
    for (size_t run = 1; run < kRows; run *= 2) {
      for (size_t gap = run; gap > 0; gap /= 2) {
        for (size_t row = 0; row + gap < kRows; row++) {
          const bool in_one_merge = row / (2 * run) == (row + gap) / (2 * run);
          if (in_one_merge && (row / gap % 2 == 0) == (gap == run))
            pairs[size++] = {row, row + gap};
        }
      }
    }
  }
};

template <size_t kRows>
KOLLECT_OPERATION void SortColumns(Vector (&rows)[kRows]) {
  static constexpr ColumnNetwork<kRows> kNetwork;
  KOLLECT_UNROLL
  for (size_t i = 0; i < kNetwork.size; i++) {
    Order(rows[kNetwork.pairs[i].low], rows[kNetwork.pairs[i].high]);
  }
}

// The steps of a bitonic merge between columns that are `kGap` apart, then half that, and so on.
template <size_t kGap, size_t kRows>
KOLLECT_OPERATION void MergeAcrossColumns(Vector (&rows)[kRows]) {
  if constexpr (kGap > 0) {
    KOLLECT_UNROLL
    for (size_t row = 0; row < kRows; row++) {
      Vector partner = SwapLanes<kGap>(rows[row]);
      OrderByLane<kGap>(rows[row], partner);
    }
    MergeAcrossColumns<kGap / 2>(rows);
  }
}

// The same between rows.
template <size_t kGap, size_t kRows>
KOLLECT_OPERATION void MergeWithinColumns(Vector (&rows)[kRows]) {
  if constexpr (kGap > 0) {
    KOLLECT_UNROLL
    for (size_t row = 0; row < kRows; row++) {
      if ((row & kGap) == 0) Order(rows[row], rows[row + kGap]);
    }
    MergeWithinColumns<kGap / 2>(rows);
  }
}

// Merges sorted runs of `kColumns` columns in pairs, until one run is left.
template <size_t kColumns, size_t kRows>
KOLLECT_OPERATION void MergeRuns(Vector (&rows)[kRows]) {
  if constexpr (kColumns < kLanes) {
    constexpr size_t kMirror = 2 * kColumns - 1;
    KOLLECT_UNROLL
    for (size_t row = 0; row < kRows / 2; row++) {
      Vector mirrored = SwapLanes<kMirror>(rows[kRows - 1 - row]);
      OrderByLane<kColumns>(rows[row], mirrored);
      rows[kRows - 1 - row] = SwapLanes<kMirror>(mirrored);
    }
    MergeAcrossColumns<kColumns / 2>(rows);
    MergeWithinColumns<kRows / 2>(rows);
    MergeRuns<2 * kColumns>(rows);
  }
}

template <size_t kRows>
KOLLECT_OPERATION void Transpose(Vector (&rows)[kRows]) {
  KOLLECT_UNROLL
  for (int round = 0; round < __builtin_ctz(kLanes); round++) {
    Vector dealt[kRows];
    KOLLECT_UNROLL
    for (size_t pair = 0; pair < kRows / 2; pair++) {
      dealt[pair] = EvenLanes(rows[2 * pair], rows[2 * pair + 1]);
      dealt[pair + kRows / 2] = OddLanes(rows[2 * pair], rows[2 * pair + 1]);
    }
    KOLLECT_UNROLL
    for (size_t row = 0; row < kRows; row++) rows[row] = dealt[row];
  }
}

// Sorts from kLanes to kMaxNetworkCount words into `sorted`, which may be `words`.
//
// A row that would pass the end is moved back to stop there, and the lanes that it then shares with
// earlier rows are padding. So no access needs a mask, and sanitizers see them all.
template <size_t kRows = 2>
KOLLECT_TARGET void SortByNetwork(const uint64_t* words, size_t count, uint64_t* sorted) {
  if constexpr (kRows < kMaxRows) {
    if (count > kRows * kLanes) return SortByNetwork<2 * kRows>(words, count, sorted);
  }
  constexpr size_t kFullRows = kRows / 2;
  const size_t last = count - kLanes;
  Vector rows[kRows];
  KOLLECT_UNROLL
  for (size_t row = 0; row < kRows; row++) {
    const size_t start = row < kFullRows ? row * kLanes : std::min(row * kLanes, last);
    const Vector loaded = LoadWords(words + start);
    rows[row] = ToggleComparable(row < kFullRows ? loaded : PadFirst(loaded, row * kLanes - start));
  }
  SortColumns(rows);
  MergeRuns<1>(rows);
  Transpose(rows);
  // From the last row down, so that words overwrite the padding.
  KOLLECT_UNROLL
  for (size_t i = 1; i <= kRows; i++) {
    const size_t row = kRows - i;
    const size_t start = row < kFullRows ? row * kLanes : std::min(row * kLanes, last);
    const Vector result = ToggleComparable(rows[row]);
    StoreWords(sorted + start, row < kFullRows ? result : RotateUp(result, row * kLanes - start));
  }
}

}  // namespace
}  // namespace kollect::KOLLECT_ISA
