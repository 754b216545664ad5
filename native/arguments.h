#pragma once

#include <napi.h>

#include <cstddef>
#include <cstdint>

#include "kernels/limits.h"
#include "kernels/packed_strings.h"

namespace kollect {

// The memory of a typed array, valid until JavaScript next runs.
struct TypedMemory {
  napi_typedarray_type type;
  void* data;
  size_t length;
  size_t element_size;
  bool shared;
};

// Reads the arguments of one call. The first wrong one raises a JavaScript error and makes `ok()`
// false, so a binding reads them all and then checks once.
class Arguments {
 public:
  Arguments(const Napi::CallbackInfo& info, const char* function)
      : info_(info), function_(function) {}

  bool ok() const { return ok_; }

  double Number(size_t index);
  size_t Count(size_t index, size_t limit = kMaxCount);
  bool Flag(size_t index);
  Napi::Function Callback(size_t index);

  // Any typed array. Another thread may be writing to it.
  TypedMemory Column(size_t index);

  // A typed array of at least `length` elements that neither another thread nor another argument
  // can reach. Kernels index by what they read, so nothing may change under them.
  template <typename T>
  T* Exclusive(size_t index, size_t length) {
    return static_cast<T*>(ExclusiveMemory(index, TypeOf(static_cast<T*>(nullptr)), length));
  }

  // The pair of arguments (offsets, text) that starts at `index`.
  PackedStrings Strings(size_t index, size_t count);

  void FailType(size_t index, const char* expected);
  void FailRange(size_t index, const char* expected);

 private:
  struct Extent {
    uintptr_t begin;
    uintptr_t end;
  };
  static constexpr size_t kMaxBuffers = 8;

  static napi_typedarray_type TypeOf(uint8_t*) { return napi_uint8_array; }
  static napi_typedarray_type TypeOf(uint16_t*) { return napi_uint16_array; }
  static napi_typedarray_type TypeOf(int32_t*) { return napi_int32_array; }
  static napi_typedarray_type TypeOf(uint32_t*) { return napi_uint32_array; }
  static napi_typedarray_type TypeOf(double*) { return napi_float64_array; }
  // Untyped 64-bit workspace comes as a Float64Array.
  static napi_typedarray_type TypeOf(uint64_t*) { return napi_float64_array; }

  void* ExclusiveMemory(size_t index, napi_typedarray_type type, size_t length);
  void Fail(decltype(napi_throw_type_error) raise, size_t index, const char* expected);

  const Napi::CallbackInfo& info_;
  const char* function_;
  Extent extents_[kMaxBuffers];
  size_t extent_count_ = 0;
  bool ok_ = true;
};

}  // namespace kollect
