#pragma once

#include <cstddef>
#include <cstdint>

#include "direction.h"

namespace kollect {

// Writes the bits of `values` to `sorted`, in stable order. `spare` holds `count` words.
void SortNumbers(const double* values, size_t count, Direction direction, uint64_t* sorted,
                 uint64_t* spare);

}  // namespace kollect
