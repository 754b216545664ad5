// The kernels over columns and group ids. Each indexes by what it reads, so that is checked first.
#include <type_traits>

#include "arguments.h"
#include "bindings.h"
#include "kernels/group_figures.h"
#include "kernels/limits.h"
#include "kernels/select_rows.h"

namespace kollect {
namespace {

// Reads `count` positions, ids or codes, which must all be below `limit`.
const uint32_t* ReadBelow(Arguments& arguments, size_t index, size_t count, size_t limit) {
  const uint32_t* values = arguments.Exclusive<uint32_t>(index, count);
  if (arguments.ok() && !AreBelow(values, count, limit)) {
    arguments.FailRange(index, "below its limit throughout");
  }
  return values;
}

// Reads a column of doubles or 32-bit integers, and gives what `use(values)` gives.
template <typename Use>
Napi::Value WithColumn(Arguments& arguments, size_t index, size_t length, Use use) {
  switch (arguments.Column(index).type) {
    case napi_int32_array:
      return use(arguments.Exclusive<int32_t>(index, length));
    case napi_uint32_array:
      return use(arguments.Exclusive<uint32_t>(index, length));
    default:
      return use(arguments.Exclusive<double>(index, length));
  }
}

Napi::Value BindAddToGroups(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "addToGroups");
  const size_t count = arguments.Count(0);
  const size_t groups = arguments.Count(1);
  const uint32_t* ids = ReadBelow(arguments, 2, count, groups);
  return WithColumn(arguments, 3, count, [&](const auto* values) -> Napi::Value {
    Lanes lanes{};
    lanes.marks = arguments.Exclusive<uint32_t>(4, 2 * groups);
    lanes.room = arguments.Count(5, kMaxLanes);
    lanes.sums = arguments.Exclusive<double>(6, lanes.room);
    lanes.used = arguments.Count(7, lanes.room);
    if (arguments.ok() && !AddToGroups(ids, values, count, &lanes)) {
      arguments.FailRange(5, "enough for every group's lanes");
    }
    return arguments.ok() ? Napi::Value::From(info.Env(), lanes.used) : Napi::Value();
  });
}

Napi::Value BindSumIntegers(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "sumIntegers");
  const size_t count = arguments.Count(0);
  const size_t groups = arguments.Count(1);
  const uint32_t* ids = ReadBelow(arguments, 2, count, groups);
  const int32_t* values = arguments.Exclusive<int32_t>(3, count);
  uint64_t* totals = arguments.Exclusive<uint64_t>(4, 2 * groups);
  if (!arguments.ok()) return {};
  return Napi::Value::From(info.Env(), SumIntegers(ids, values, count, groups, totals));
}

Napi::Value BindFindLeaders(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "findLeaders");
  const size_t count = arguments.Count(0);
  const size_t groups = arguments.Count(1);
  const uint32_t* ids = ReadBelow(arguments, 2, count, groups);
  return WithColumn(arguments, 3, count, [&](const auto* values) -> Napi::Value {
    const bool greatest = arguments.Flag(4);
    uint32_t* leaders = arguments.Exclusive<uint32_t>(5, groups);
    double* bars = arguments.Exclusive<double>(6, groups);
    if (arguments.ok()) FindLeaders(ids, values, count, greatest, groups, leaders, bars);
    return {};
  });
}

Napi::Value BindFindFirstFew(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "findFirstFew");
  const size_t count = arguments.Count(0);
  const size_t groups = arguments.Count(1);
  const uint32_t* ids = ReadBelow(arguments, 2, count, groups);
  return WithColumn(arguments, 3, count, [&](const auto* values) -> Napi::Value {
    const bool greatest = arguments.Flag(4);
    const size_t wanted = arguments.Count(5, kMaxLanes / std::max<size_t>(groups, 1));
    uint32_t* positions = arguments.Exclusive<uint32_t>(6, groups * wanted);
    double* keys = arguments.Exclusive<double>(7, groups * wanted);
    if (arguments.ok()) FindFirstFew(ids, values, count, greatest, groups, wanted, positions, keys);
    return {};
  });
}

Napi::Value BindRefineGroups(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "refineGroups");
  const size_t count = arguments.Count(0);
  const size_t groups = arguments.Count(1);
  const uint32_t* ids = ReadBelow(arguments, 2, count, groups);
  const size_t range = arguments.Count(3, kMaxLanes / std::max<size_t>(groups, 1));
  const uint32_t* codes = ReadBelow(arguments, 4, count, range);
  uint32_t* refined = arguments.Exclusive<uint32_t>(5, count);
  uint32_t* firsts = arguments.Exclusive<uint32_t>(6, std::min(count, groups * range));
  uint32_t* table = arguments.Exclusive<uint32_t>(7, groups * range);
  if (!arguments.ok()) return {};
  return Napi::Value::From(info.Env(),
                           RefineGroups(ids, codes, count, groups, range, refined, firsts, table));
}

Napi::Value BindSelectBetween(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "selectBetween");
  const size_t count = arguments.Count(0);
  return WithColumn(arguments, 1, count, [&](auto* values) -> Napi::Value {
    const double low = arguments.Number(2);
    const double high = arguments.Number(3);
    uint32_t* positions = arguments.Exclusive<uint32_t>(4, count);
    if (!arguments.ok()) return {};
    const IsBetween<std::remove_pointer_t<decltype(values)>> test{values, low, high};
    return Napi::Value::From(info.Env(), SelectRows(test, count, positions));
  });
}

Napi::Value BindSelectCodes(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "selectCodes");
  const size_t count = arguments.Count(0);
  const size_t range = arguments.Count(1);
  const uint32_t* codes = ReadBelow(arguments, 2, count, range);
  const uint32_t* passes = arguments.Exclusive<uint32_t>(3, range);
  uint32_t* positions = arguments.Exclusive<uint32_t>(4, count);
  if (!arguments.ok()) return {};
  return Napi::Value::From(info.Env(), SelectRows(HasPassingCode{codes, passes}, count, positions));
}

Napi::Value BindGather(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "gather");
  const size_t count = arguments.Count(0);
  const size_t size = arguments.Count(1);
  const uint32_t* positions = ReadBelow(arguments, 2, count, size);
  return WithColumn(arguments, 3, size, [&](auto* values) -> Napi::Value {
    auto* gathered = arguments.Exclusive<std::remove_pointer_t<decltype(values)>>(4, count);
    if (arguments.ok()) Gather(values, positions, count, gathered);
    return {};
  });
}

}  // namespace

void ExportColumnKernels(Napi::Env env, Napi::Object exports) {
  exports.Set("addToGroups", Napi::Function::New<BindAddToGroups>(env, "addToGroups"));
  exports.Set("sumIntegers", Napi::Function::New<BindSumIntegers>(env, "sumIntegers"));
  exports.Set("findLeaders", Napi::Function::New<BindFindLeaders>(env, "findLeaders"));
  exports.Set("findFirstFew", Napi::Function::New<BindFindFirstFew>(env, "findFirstFew"));
  exports.Set("refineGroups", Napi::Function::New<BindRefineGroups>(env, "refineGroups"));
  exports.Set("selectBetween", Napi::Function::New<BindSelectBetween>(env, "selectBetween"));
  exports.Set("selectCodes", Napi::Function::New<BindSelectCodes>(env, "selectCodes"));
  exports.Set("gather", Napi::Function::New<BindGather>(env, "gather"));
}

}  // namespace kollect
