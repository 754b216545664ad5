#pragma once

#include <cstddef>
#include <cstdint>

#include "direction.h"

namespace kollect {

// Writes the positions of `keys` in stable order. `workspace` holds 2 * count words.
void OrderNumbers(const double* keys, size_t count, Direction direction, uint32_t* positions,
                  uint64_t* workspace);

}  // namespace kollect
