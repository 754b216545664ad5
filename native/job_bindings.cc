// The kernels that can run on the pool. Each call takes the kernel's input, which it copies, and
// then (limit, done). A grouping gives the ids and then the firsts, in one array.

#include "arguments.h"
#include "bindings.h"
#include "job.h"
#include "kernels/group_numbers.h"
#include "kernels/group_strings.h"
#include "kernels/order_numbers.h"
#include "kernels/order_strings.h"

namespace kollect {
namespace {

struct OwnedStrings {
  explicit OwnedStrings(PackedStrings keys)
      : text(CopyOf(keys.text, keys.offsets[keys.count])),
        offsets(CopyOf(keys.offsets, keys.count + 1)),
        count(keys.count) {}

  explicit operator bool() const { return text && offsets; }
  PackedStrings get() const { return {text.get(), offsets.get(), count}; }

  Buffer<uint16_t> text;
  Buffer<uint32_t> offsets;
  size_t count;
};

// Gives `order(positions, workspace)` its memory.
template <typename Order>
Words Ordered(size_t count, Order order) {
  Buffer<uint32_t> positions = Allocate<uint32_t>(count);
  const Buffer<uint64_t> workspace = Allocate<uint64_t>(2 * count);
  if (!positions || !workspace) return {};
  order(positions.get(), workspace.get());
  return {std::move(positions), count};
}

// Gives `group(groups, table)` its memory.
template <typename Group>
Words Grouped(size_t count, Group group) {
  Buffer<uint32_t> words = Allocate<uint32_t>(2 * count);
  const Buffer<uint32_t> table = Allocate<uint32_t>(GroupTable::kWordsPerKey * count);
  if (!words || !table) return {};
  const size_t groups = group(Groups{count, words.get(), words.get() + count}, table.get());
  return {std::move(words), count + groups};
}

// Reads the arguments (limit, done) that start at `index`.
template <typename Prepare>
Napi::Value StartJob(Napi::Env env, Arguments& arguments, size_t index, Prepare prepare) {
  const size_t limit = arguments.Count(index);
  const Napi::Function done = arguments.Callback(index + 1);
  if (!arguments.ok()) return {};
  return Napi::Boolean::New(env, Job::Start(done, limit, prepare));
}

Napi::Value StartOrderNumbers(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "startOrderNumbers");
  const size_t count = arguments.Count(0);
  const double* input = arguments.Exclusive<double>(1, count);
  const Direction direction{arguments.Flag(2), arguments.Flag(3)};
  return StartJob(info.Env(), arguments, 4, [=] {
    return [=, keys = CopyOf(input, count)] {
      if (!keys) return Words{};
      return Ordered(count, [&](uint32_t* positions, uint64_t* workspace) {
        OrderNumbers(keys.get(), count, direction, positions, workspace);
      });
    };
  });
}

Napi::Value StartOrderStrings(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "startOrderStrings");
  const PackedStrings input = arguments.Strings(1, arguments.Count(0));
  const bool descending = arguments.Flag(3);
  return StartJob(info.Env(), arguments, 4, [=] {
    return [descending, keys = OwnedStrings(input)] {
      if (!keys) return Words{};
      return Ordered(keys.count, [&](uint32_t* positions, uint64_t* workspace) {
        OrderStrings(keys.get(), descending, positions, workspace);
      });
    };
  });
}

Napi::Value StartGroupNumbers(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "startGroupNumbers");
  const size_t count = arguments.Count(0);
  const double* input = arguments.Exclusive<double>(1, count);
  const uint64_t seed = BitsOf(arguments.Number(2));
  return StartJob(info.Env(), arguments, 3, [=] {
    return [=, keys = CopyOf(input, count)] {
      if (!keys) return Words{};
      return Grouped(count, [&](Groups groups, uint32_t* table) {
        return GroupNumbers(keys.get(), count, seed, groups, table);
      });
    };
  });
}

Napi::Value StartGroupStrings(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "startGroupStrings");
  const PackedStrings input = arguments.Strings(1, arguments.Count(0));
  const uint64_t seed = BitsOf(arguments.Number(3));
  return StartJob(info.Env(), arguments, 4, [=] {
    return [seed, keys = OwnedStrings(input)] {
      const Buffer<uint64_t> hashes = Allocate<uint64_t>(keys.count);
      if (!keys || !hashes) return Words{};
      return Grouped(keys.count, [&](Groups groups, uint32_t* table) {
        return GroupStrings(keys.get(), seed, groups, table, hashes.get());
      });
    };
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
