#pragma once

namespace kollect {

// NaN stands for a missing key. Missing keys keep their order, at one end, in both directions.
struct Direction {
  bool descending;
  bool missing_first;
};

}  // namespace kollect
