#include "bindings.h"

#include <algorithm>

#include "arguments.h"
#include "huge_pages.h"
#include "kernels/extreme.h"
#include "kernels/find.h"
#include "kernels/group_numbers.h"
#include "kernels/group_strings.h"
#include "kernels/order_numbers.h"
#include "kernels/order_strings.h"
#include "kernels/select_numbers.h"
#include "kernels/simd.h"
#include "kernels/sort_numbers.h"
#include "kernels/sum.h"

namespace kollect {
namespace {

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
  const PackedStrings keys = arguments.Strings(1, count);
  const bool descending = arguments.Flag(3);
  uint32_t* positions = arguments.Exclusive<uint32_t>(4, count);
  uint64_t* workspace = arguments.Exclusive<uint64_t>(5, 2 * count);
  if (arguments.ok()) OrderStrings(keys, descending, positions, workspace);
}

void BindSortNumbers(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "sortNumbers");
  const size_t count = arguments.Count(0);
  const double* values = arguments.Exclusive<double>(1, count);
  const Direction direction{arguments.Flag(2), arguments.Flag(3)};
  uint64_t* sorted = arguments.Exclusive<uint64_t>(4, count);
  uint64_t* spare = arguments.Exclusive<uint64_t>(5, count);
  if (arguments.ok()) SortNumbers(values, count, direction, sorted, spare);
}

Napi::Value BindSelectNumbers(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "selectNumbers");
  const size_t count = arguments.Count(0);
  const double* keys = arguments.Exclusive<double>(1, count);
  const size_t rank = arguments.Count(2);
  const bool descending = arguments.Flag(3);
  double* found = arguments.Exclusive<double>(4, 2);
  uint64_t* workspace = arguments.Exclusive<uint64_t>(5, 2 * count);
  if (!arguments.ok()) return {};
  return Napi::Value::From(info.Env(),
                           SelectNumbers(keys, count, rank, descending, found, workspace));
}

// Reads the arguments (founders, ids, firsts) that follow the count.
Groups ReadGroups(Arguments& arguments, size_t count) {
  const size_t founders = arguments.Count(1);
  if (founders > count) arguments.FailRange(1, "at most the count");
  return {founders, arguments.Exclusive<uint32_t>(2, count),
          arguments.Exclusive<uint32_t>(3, founders)};
}

Napi::Value BindGroupNumbers(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "groupNumbers");
  const size_t count = arguments.Count(0);
  const Groups groups = ReadGroups(arguments, count);
  uint32_t* table = arguments.Exclusive<uint32_t>(4, GroupTable::kWordsPerKey * count);
  const uint64_t seed = BitsOf(arguments.Number(5));
  const double* keys = arguments.Exclusive<double>(6, count);
  if (!arguments.ok()) return {};
  return Napi::Value::From(info.Env(), GroupNumbers(keys, count, seed, groups, table));
}

Napi::Value BindGroupStrings(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "groupStrings");
  const size_t count = arguments.Count(0);
  const Groups groups = ReadGroups(arguments, count);
  uint32_t* table = arguments.Exclusive<uint32_t>(4, GroupTable::kWordsPerKey * count);
  const uint64_t seed = BitsOf(arguments.Number(5));
  const PackedStrings keys = arguments.Strings(6, count);
  uint64_t* hashes = arguments.Exclusive<uint64_t>(8, count);
  if (!arguments.ok()) return {};
  return Napi::Value::From(info.Env(), GroupStrings(keys, seed, groups, table, hashes));
}

// Reads the arguments (count, column), and gives what `scan(values, count)` makes of them. Scans
// never index by what they read, so the column may be in shared memory.
template <typename Scan>
Napi::Value ScanColumn(Napi::Env env, Arguments& arguments, Scan scan) {
  const size_t count = arguments.Count(0);
  const TypedMemory column = arguments.Column(1);
  if (column.length < count) arguments.FailRange(1, "long enough for the count");
  if (!arguments.ok()) return {};
  const auto as = [&](auto element) {
    return Napi::Value::From(env, scan(static_cast<const decltype(element)*>(column.data), count));
  };
  switch (column.type) {
    case napi_float64_array:
      return as(double{});
    case napi_float32_array:
      return as(float{});
    case napi_int32_array:
      return as(int32_t{});
    case napi_uint32_array:
      return as(uint32_t{});
    case napi_int16_array:
      return as(int16_t{});
    case napi_uint16_array:
      return as(uint16_t{});
    case napi_int8_array:
      return as(int8_t{});
    case napi_uint8_array:
    case napi_uint8_clamped_array:
      return as(uint8_t{});
    default:
      arguments.FailType(1, "a typed array of numbers");
      return {};
  }
}

Napi::Value BindSum(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "sum");
  return ScanColumn(info.Env(), arguments,
                    [](auto* values, size_t count) { return Sum(values, count); });
}

Napi::Value BindFind(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "find");
  const double sought = arguments.Number(2);
  const bool from_end = arguments.Flag(3);
  return ScanColumn(info.Env(), arguments, [=](auto* values, size_t count) {
    return Find(values, count, sought, from_end);
  });
}

Napi::Value BindFindExtreme(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "findExtreme");
  const bool greatest = arguments.Flag(2);
  return ScanColumn(info.Env(), arguments, [=](auto* values, size_t count) {
    return FindExtreme(values, count, greatest);
  });
}

void BindAdviseHugePages(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "adviseHugePages");
  const TypedMemory column = arguments.Column(0);
  if (arguments.ok()) AdviseHugePages(column.data, column.length * column.element_size);
}

// For tests. Takes a SimdLevel as a number, and gives the one now in use, which may be lower.
Napi::Value BindLimitSimd(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "limitSimd");
  const size_t limit = std::min(arguments.Count(0), static_cast<size_t>(SimdLevel::kAvx512));
  if (!arguments.ok()) return {};
  LimitSimdLevel(static_cast<SimdLevel>(limit));
  return Napi::Value::From(info.Env(), static_cast<int>(CurrentSimdLevel()));
}

}  // namespace

void ExportKernels(Napi::Env env, Napi::Object exports) {
  exports.Set("orderNumbers", Napi::Function::New<BindOrderNumbers>(env, "orderNumbers"));
  exports.Set("orderStrings", Napi::Function::New<BindOrderStrings>(env, "orderStrings"));
  exports.Set("sortNumbers", Napi::Function::New<BindSortNumbers>(env, "sortNumbers"));
  exports.Set("selectNumbers", Napi::Function::New<BindSelectNumbers>(env, "selectNumbers"));
  exports.Set("groupNumbers", Napi::Function::New<BindGroupNumbers>(env, "groupNumbers"));
  exports.Set("groupStrings", Napi::Function::New<BindGroupStrings>(env, "groupStrings"));
  exports.Set("adviseHugePages", Napi::Function::New<BindAdviseHugePages>(env, "adviseHugePages"));
  exports.Set("limitSimd", Napi::Function::New<BindLimitSimd>(env, "limitSimd"));
  exports.Set("sum", Napi::Function::New<BindSum>(env, "sum"));
  exports.Set("find", Napi::Function::New<BindFind>(env, "find"));
  exports.Set("findExtreme", Napi::Function::New<BindFindExtreme>(env, "findExtreme"));
}

}  // namespace kollect
