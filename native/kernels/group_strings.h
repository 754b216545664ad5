#pragma once

#include "group_table.h"
#include "packed_strings.h"

namespace kollect {

// Groups equal strings, and gives the number of groups. `table` is a GroupTable's memory, and
// `hashes` has room for one hash per key.
size_t GroupStrings(PackedStrings keys, uint64_t seed, Groups groups, uint32_t* table,
                    uint64_t* hashes);

}  // namespace kollect
