#include "array_handle.h"

#include <cstring>

#include "arguments.h"
#include "kernels/limits.h"

namespace kollect {
namespace {

// The engine allocates the copy, so the garbage collector frees it with no finalizer.
Napi::Value CopyColumn(Napi::Env env, const TypedMemory& column) {
  const size_t bytes = column.length * column.element_size;
  Napi::ArrayBuffer buffer = Napi::ArrayBuffer::New(env, bytes);
  if (buffer.IsEmpty()) return {};
  if (bytes > 0) std::memcpy(buffer.Data(), column.data, bytes);
  napi_value copy = nullptr;
  const napi_status status =
      napi_create_typedarray(env, column.type, column.length, buffer, 0, &copy);
  NAPI_THROW_IF_FAILED(env, status, Napi::Value());
  return {env, copy};
}

}  // namespace

Napi::Function ArrayHandle::Define(Napi::Env env) {
  return DefineClass(env, "ArrayHandle",
                     {
                         InstanceMethod<&ArrayHandle::RefCount>("refCount"),
                         InstanceMethod<&ArrayHandle::Retain>("retain"),
                         InstanceMethod<&ArrayHandle::Release>("release"),
                         InstanceMethod<&ArrayHandle::Separate>("separate"),
                     });
}

Napi::Value ArrayHandle::RefCount(const Napi::CallbackInfo& info) {
  return Napi::Number::New(info.Env(), static_cast<double>(count_));
}

void ArrayHandle::Retain(const Napi::CallbackInfo& info) {
  if (CheckHeld(info.Env())) count_++;
}

void ArrayHandle::Release(const Napi::CallbackInfo& info) {
  if (CheckHeld(info.Env())) count_--;
}

Napi::Value ArrayHandle::Separate(const Napi::CallbackInfo& info) {
  const Napi::Env env = info.Env();
  Arguments arguments(info, "separate");
  const bool pinned = arguments.Flag(0);
  const bool has_column = !info[1].IsUndefined();
  const TypedMemory column = has_column ? arguments.Column(1) : TypedMemory{};
  if (column.length > kMaxCount) arguments.FailRange(1, "within the element limit");
  if (!arguments.ok() || !CheckHeld(env)) return {};

  if (count_ == 1 && !pinned) return Napi::Boolean::New(env, false);
  const Napi::Value copy = has_column ? CopyColumn(env, column) : Napi::Boolean::New(env, true);
  if (!copy.IsEmpty()) count_--;
  return copy;
}

bool ArrayHandle::CheckHeld(Napi::Env env) const {
  if (count_ == 0) {
    napi_throw_range_error(env, "ERR_KOLLECT_ADDON", "ArrayHandle: every share is released");
  }
  return count_ > 0;
}

}  // namespace kollect
