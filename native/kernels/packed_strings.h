#pragma once

#include <cstddef>
#include <cstdint>

namespace kollect {

// Strings as UTF-16 code units, end to end: string i is text[offsets[i]…offsets[i + 1]).
struct PackedStrings {
  const uint16_t* text;
  const uint32_t* offsets;
  size_t count;

  const uint16_t* begin(size_t i) const { return text + offsets[i]; }
  const uint16_t* end(size_t i) const { return text + offsets[i + 1]; }
  size_t length(size_t i) const { return offsets[i + 1] - offsets[i]; }
};

}  // namespace kollect
