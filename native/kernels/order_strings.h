#pragma once

#include <cstdint>

#include "packed_strings.h"

namespace kollect {

// Writes the positions of `keys` in stable order by code unit. `workspace` holds 2 * count words.
void OrderStrings(PackedStrings keys, bool descending, uint32_t* positions, uint64_t* workspace);

}  // namespace kollect
