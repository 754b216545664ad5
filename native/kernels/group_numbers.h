#pragma once

#include "group_table.h"

namespace kollect {

// Groups keys as a Set would, and gives the number of groups. `table` is a GroupTable's memory.
size_t GroupNumbers(const double* keys, size_t count, uint64_t seed, Groups groups,
                    uint32_t* table);

}  // namespace kollect
