#pragma once

#include <cstddef>
#include <cstdint>

namespace kollect {

// Writes to `found` the keys that a sort would put at `rank` and after it, without the sort. NaN is
// left out, and stands for a key past the end. -0 comes back as 0. Gives the number of other keys.
// `workspace` holds 2 * count words.
size_t SelectNumbers(const double* keys, size_t count, size_t rank, bool descending,
                     double found[2], uint64_t* workspace);

}  // namespace kollect
