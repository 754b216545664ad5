// The kernels that can run on the pool. Each call takes the kernel's input, the arrays for its
// result, and then (limit, done). The pool's thread makes the workspace, and frees it.

#include "arguments.h"
#include "bindings.h"
#include "buffer.h"
#include "job.h"
#include "kernels/group_numbers.h"
#include "kernels/group_strings.h"
#include "kernels/order_numbers.h"
#include "kernels/order_strings.h"

namespace kollect {
namespace {

using Length = std::optional<size_t>;

// Reads the arguments (ids, firsts) that start at `index`.
Groups GroupsAt(Arguments& arguments, size_t index, size_t count) {
  return {count, arguments.Exclusive<uint32_t>(index, count),
          arguments.Exclusive<uint32_t>(index + 1, count)};
}

Napi::Value StartOrderNumbers(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "startOrderNumbers");
  const size_t count = arguments.Count(0);
  const double* keys = arguments.Exclusive<double>(1, count);
  const Direction direction{arguments.Flag(2), arguments.Flag(3)};
  uint32_t* positions = arguments.Exclusive<uint32_t>(4, count);
  return StartJob(info, arguments, 5, [=]() -> Length {
    const Buffer<uint64_t> workspace = Allocate<uint64_t>(2 * count);
    if (!workspace) return {};
    OrderNumbers(keys, count, direction, positions, workspace.get());
    return count;
  });
}

Napi::Value StartOrderStrings(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "startOrderStrings");
  const size_t count = arguments.Count(0);
  const PackedStrings keys = arguments.Strings(1, count);
  const bool descending = arguments.Flag(3);
  uint32_t* positions = arguments.Exclusive<uint32_t>(4, count);
  return StartJob(info, arguments, 5, [=]() -> Length {
    const Buffer<uint64_t> workspace = Allocate<uint64_t>(2 * count);
    if (!workspace) return {};
    OrderStrings(keys, descending, positions, workspace.get());
    return count;
  });
}

Napi::Value StartGroupNumbers(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "startGroupNumbers");
  const size_t count = arguments.Count(0);
  const double* keys = arguments.Exclusive<double>(1, count);
  const uint64_t seed = BitsOf(arguments.Number(2));
  const Groups groups = GroupsAt(arguments, 3, count);
  return StartJob(info, arguments, 5, [=]() -> Length {
    const Buffer<uint32_t> table = Allocate<uint32_t>(GroupTable::kWordsPerKey * count);
    if (!table) return {};
    return GroupNumbers(keys, count, seed, groups, table.get());
  });
}

Napi::Value StartGroupStrings(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "startGroupStrings");
  const size_t count = arguments.Count(0);
  const PackedStrings keys = arguments.Strings(1, count);
  const uint64_t seed = BitsOf(arguments.Number(3));
  const Groups groups = GroupsAt(arguments, 4, count);
  return StartJob(info, arguments, 6, [=]() -> Length {
    const Buffer<uint32_t> table = Allocate<uint32_t>(GroupTable::kWordsPerKey * count);
    const Buffer<uint64_t> hashes = Allocate<uint64_t>(count);
    if (!table || !hashes) return {};
    return GroupStrings(keys, seed, groups, table.get(), hashes.get());
  });
}

}  // namespace

void ExportJobs(Napi::Env env, Napi::Object exports) {
  exports.Set("startOrderNumbers",
              Napi::Function::New<StartOrderNumbers>(env, "startOrderNumbers"));
  exports.Set("startOrderStrings",
              Napi::Function::New<StartOrderStrings>(env, "startOrderStrings"));
  exports.Set("startGroupNumbers",
              Napi::Function::New<StartGroupNumbers>(env, "startGroupNumbers"));
  exports.Set("startGroupStrings",
              Napi::Function::New<StartGroupStrings>(env, "startGroupStrings"));
}

}  // namespace kollect
