#include "bindings.h"

#include <algorithm>

#include "arguments.h"
#include "kernels/order_numbers.h"
#include "kernels/order_strings.h"

namespace kollect {
namespace {

// Reads the pair of arguments (offsets, text) that starts at `index`.
PackedStrings ReadStrings(Arguments& arguments, size_t index, size_t count) {
  const uint32_t* offsets = arguments.Exclusive<uint32_t>(index, count + 1);
  if (arguments.ok() && !std::is_sorted(offsets, offsets + count + 1)) {
    arguments.FailRange(index, "offsets in ascending order");
  }
  if (!arguments.ok()) return {};
  return {arguments.Exclusive<uint16_t>(index + 1, offsets[count]), offsets, count};
}

void BindOrderNumbers(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "orderNumbers");
  const size_t count = arguments.Count(0);
  const double* keys = arguments.Exclusive<double>(1, count);
  const Direction direction{arguments.Flag(2), arguments.Flag(3)};
  uint32_t* positions = arguments.Exclusive<uint32_t>(4, count);
  uint64_t* workspace = arguments.Exclusive<uint64_t>(5, 2 * count);
  if (arguments.ok()) OrderNumbers(keys, count, direction, positions, workspace);
}

void BindOrderStrings(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "orderStrings");
  const size_t count = arguments.Count(0);
  const PackedStrings keys = ReadStrings(arguments, 1, count);
  const bool descending = arguments.Flag(3);
  uint32_t* positions = arguments.Exclusive<uint32_t>(4, count);
  uint64_t* workspace = arguments.Exclusive<uint64_t>(5, 2 * count);
  if (arguments.ok()) OrderStrings(keys, descending, positions, workspace);
}

}  // namespace

void ExportKernels(Napi::Env env, Napi::Object exports) {
  exports.Set("orderNumbers", Napi::Function::New<BindOrderNumbers>(env, "orderNumbers"));
  exports.Set("orderStrings", Napi::Function::New<BindOrderStrings>(env, "orderStrings"));
}

}  // namespace kollect
