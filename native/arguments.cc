#include "arguments.h"

#include <algorithm>
#include <cmath>
#include <cstdio>

namespace kollect {
namespace {

// Node-API leaves the type unset for an array kind that is newer than it is.
constexpr auto kUnknownType = static_cast<napi_typedarray_type>(15);

size_t ElementSize(napi_typedarray_type type) {
  switch (type) {
    case napi_int8_array:
    case napi_uint8_array:
    case napi_uint8_clamped_array:
      return 1;
    case napi_int16_array:
    case napi_uint16_array:
      return 2;
    case napi_int32_array:
    case napi_uint32_array:
    case napi_float32_array:
      return 4;
    case napi_float64_array:
    case napi_bigint64_array:
    case napi_biguint64_array:
      return 8;
    default:
      return 0;
  }
}

}  // namespace

double Arguments::Number(size_t index) {
  double value = 0;
  if (napi_get_value_double(info_.Env(), info_[index], &value) != napi_ok) {
    FailType(index, "a number");
  }
  return value;
}

size_t Arguments::Count(size_t index, size_t limit) {
  const double value = Number(index);
  if (!(value >= 0 && value <= limit) || value != std::floor(value)) {
    FailRange(index, "a count within the element limit");
  }
  return ok_ ? static_cast<size_t>(value) : 0;
}

bool Arguments::Flag(size_t index) {
  bool value = false;
  if (napi_get_value_bool(info_.Env(), info_[index], &value) != napi_ok) {
    FailType(index, "a boolean");
  }
  return value;
}

Napi::Function Arguments::Callback(size_t index) {
  napi_valuetype type = napi_undefined;
  napi_typeof(info_.Env(), info_[index], &type);
  if (type != napi_function) FailType(index, "a function");
  return {info_.Env(), info_[index]};
}

PackedStrings Arguments::Strings(size_t index, size_t count) {
  const uint32_t* offsets = Exclusive<uint32_t>(index, count + 1);
  if (ok_ && !std::is_sorted(offsets, offsets + count + 1)) {
    FailRange(index, "offsets in ascending order");
  }
  if (!ok_) return {};
  return {Exclusive<uint16_t>(index + 1, offsets[count]), offsets, count};
}

TypedMemory Arguments::Column(size_t index) {
  TypedMemory memory{kUnknownType, nullptr, 0, 0, false};
  if (!ok_) return memory;
  napi_value buffer = nullptr;
  bool unshared = false;
  if (napi_get_typedarray_info(info_.Env(), info_[index], &memory.type, &memory.length,
                               &memory.data, &buffer, nullptr) == napi_ok &&
      napi_is_arraybuffer(info_.Env(), buffer, &unshared) == napi_ok) {
    memory.element_size = ElementSize(memory.type);
  }
  memory.shared = !unshared;
  if (memory.element_size == 0) FailType(index, "a typed array");
  return memory;
}

void* Arguments::ExclusiveMemory(size_t index, napi_typedarray_type type, size_t length) {
  const TypedMemory memory = Column(index);
  if (memory.type != type) FailType(index, "a typed array of the kernel's element type");
  if (memory.shared) FailType(index, "backed by an unshared ArrayBuffer");
  if (memory.length < length) FailRange(index, "long enough for the count");
  if (extent_count_ == kMaxBuffers) FailRange(index, "within the number of buffers a call takes");
  if (!ok_) return nullptr;

  const auto begin = reinterpret_cast<uintptr_t>(memory.data);
  const Extent extent{begin, begin + length * memory.element_size};
  for (size_t i = 0; i < extent_count_; i++) {
    if (extent.begin < extents_[i].end && extents_[i].begin < extent.end) {
      FailRange(index, "clear of the other arguments' memory");
    }
  }
  extents_[extent_count_++] = extent;
  return memory.data;
}

void Arguments::FailType(size_t index, const char* expected) {
  Fail(napi_throw_type_error, index, expected);
}

void Arguments::FailRange(size_t index, const char* expected) {
  Fail(napi_throw_range_error, index, expected);
}

void Arguments::Fail(decltype(napi_throw_type_error) raise, size_t index, const char* expected) {
  if (!ok_) return;
  ok_ = false;
  char message[160];
  std::snprintf(message, sizeof message, "%s: argument %u must be %s", function_,
                static_cast<unsigned>(index + 1), expected);
  raise(info_.Env(), "ERR_KOLLECT_ADDON", message);
}

}  // namespace kollect
