#pragma once

#include <cstddef>

namespace kollect {

// Twice a collection's limit, because a set operation hashes both of its sides at once.
constexpr size_t kMaxCount = 200'000'000;

// The longest table that holds several places for each group.
constexpr size_t kMaxLanes = 1'000'000'000;

}  // namespace kollect
