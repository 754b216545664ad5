#pragma once

// Finds the end of one JSON token. The text ends in a line feed, which no token may hold, so a loop
// over single bytes needs no other bound. Each function returns nullptr for a bad token.

#include <cstddef>
#include <cstdint>

#include "bits.h"
#include "simd.h"

#if defined(__SSE2__) || defined(_M_X64)
#include <emmintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

namespace kollect::json {

using Cursor = const uint8_t*;

// A carriage return ends a line too, so it does not count.
KOLLECT_INLINE Cursor SkipSpace(Cursor p) {
  while (*p <= ' ' && (*p == ' ' || *p == '\t')) p++;
  return p;
}

KOLLECT_INLINE bool IsDigit(uint8_t byte) {
  return static_cast<uint8_t>(byte - '0') < 10;
}

KOLLECT_INLINE bool IsHex(uint8_t byte) {
  return IsDigit(byte) || static_cast<uint8_t>((byte | 0x20) - 'a') < 6;
}

// The first quote, backslash, control character or byte above 127. As signed bytes, the last two
// kinds are both below a space.
KOLLECT_INLINE Cursor FindSpecial(Cursor p, [[maybe_unused]] Cursor end) {
#if defined(__SSE2__) || defined(_M_X64)
  for (; end - p >= 16; p += 16) {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(p));
    const __m128i marks = _mm_or_si128(_mm_cmpeq_epi8(bytes, _mm_set1_epi8('"')),
                                       _mm_cmpeq_epi8(bytes, _mm_set1_epi8('\\')));
    const int found =
        _mm_movemask_epi8(_mm_or_si128(marks, _mm_cmplt_epi8(bytes, _mm_set1_epi8(' '))));
    if (found != 0) return p + LowestBit(static_cast<uint64_t>(found));
  }
#elif defined(__aarch64__)
  for (; end - p >= 16; p += 16) {
    const uint8x16_t bytes = vld1q_u8(p);
    const uint8x16_t marks =
        vorrq_u8(vceqq_u8(bytes, vdupq_n_u8('"')), vceqq_u8(bytes, vdupq_n_u8('\\')));
    const uint8x16_t all = vorrq_u8(marks, vcltq_s8(vreinterpretq_s8_u8(bytes), vdupq_n_s8(' ')));
    // Narrowing leaves four bits for each byte.
    const uint64_t found =
        vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_u8(all), 4)), 0);
    if (found != 0) return p + LowestBit(found) / 4;
  }
#endif
  while (*p >= ' ' && *p < 0x80 && *p != '"' && *p != '\\') p++;
  return p;
}

// Rejects overlong forms, surrogates and anything past U+10FFFF, as a fatal TextDecoder does.
inline Cursor SkipCharacter(Cursor p) {
  const uint8_t lead = *p;
  if (lead < 0xc2 || lead > 0xf4) return nullptr;
  const uint8_t least = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
  const uint8_t most = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
  if (p[1] < least || p[1] > most) return nullptr;
  const int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (int i = 2; i < length; i++) {
    if ((p[i] & 0xc0) != 0x80) return nullptr;
  }
  return p + length;
}

inline Cursor SkipEscape(Cursor p) {
  switch (p[1]) {
    case '"':
    case '\\':
    case '/':
    case 'b':
    case 'f':
    case 'n':
    case 'r':
    case 't':
      return p + 2;
    case 'u':
      return IsHex(p[2]) && IsHex(p[3]) && IsHex(p[4]) && IsHex(p[5]) ? p + 6 : nullptr;
    default:
      return nullptr;
  }
}

// What a string holds besides plain ASCII, as bits.
constexpr unsigned kHasEscape = 1;
constexpr unsigned kHasUtf8 = 2;

// `p` is after the opening quote. Returns the closing quote.
KOLLECT_INLINE Cursor SkipString(Cursor p, Cursor end, unsigned* holds) {
  *holds = 0;
  while (*(p = FindSpecial(p, end)) != '"') {
    if (*p == '\\') {
      *holds |= kHasEscape;
      p = SkipEscape(p);
    } else {
      *holds |= kHasUtf8;
      do {
        p = SkipCharacter(p);
      } while (p != nullptr && *p >= 0x80);
    }
    if (p == nullptr) return nullptr;
  }
  return p;
}

KOLLECT_INLINE Cursor SkipDigits(Cursor p) {
  if (!IsDigit(*p)) return nullptr;
  while (IsDigit(*++p)) {
  }
  return p;
}

KOLLECT_INLINE Cursor SkipNumber(Cursor p) {
  p += *p == '-';
  p = *p == '0' ? p + 1 : SkipDigits(p);
  if (p != nullptr && *p == '.') p = SkipDigits(p + 1);
  if (p != nullptr && (*p | 0x20) == 'e') p = SkipDigits(p + 1 + (p[1] == '+' || p[1] == '-'));
  return p;
}

template <size_t kSize>
KOLLECT_INLINE Cursor SkipWord(Cursor p, const char (&word)[kSize]) {
  for (size_t i = 1; i + 1 < kSize; i++) {
    if (p[i] != word[i]) return nullptr;
  }
  return p + kSize - 1;
}

// Converts a valid number with no exponent and at most 15 digits. The digits and the power of ten
// are then both exact doubles, so one division rounds correctly.
inline bool ToShortNumber(Cursor p, Cursor end, double* number) {
  static constexpr double kPowers[] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6, 1e7,
                                       1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14};
  const bool is_negative = *p == '-';
  uint64_t digits = 0;
  size_t count = 0;
  size_t decimals = 0;
  for (p += is_negative; p < end; p++) {
    if (*p == '.') {
      decimals = static_cast<size_t>(end - p - 1);
    } else if (IsDigit(*p) && ++count <= 15) {
      digits = 10 * digits + (*p - '0');
    } else {
      return false;
    }
  }
  const double size = static_cast<double>(digits) / kPowers[decimals];
  *number = is_negative ? -size : size;
  return true;
}

}  // namespace kollect::json
