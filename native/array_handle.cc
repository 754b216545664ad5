#include "array_handle.h"

#include <cstring>

#include "arguments.h"

namespace kollect {

Napi::Function ArrayHandle::Define(Napi::Env env) {
  return DefineClass(env, "ArrayHandle",
                     {
                         InstanceMethod<&ArrayHandle::RefCount>("refCount"),
                         InstanceMethod<&ArrayHandle::Retain>("retain"),
                         InstanceMethod<&ArrayHandle::Release>("release"),
                         InstanceMethod<&ArrayHandle::MustSeparate>("mustSeparate"),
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

Napi::Value ArrayHandle::MustSeparate(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "mustSeparate");
  const bool pinned = arguments.Flag(0);
  if (!arguments.ok() || !CheckHeld(info.Env())) return {};
  return Napi::Boolean::New(info.Env(), pinned || count_ > 1);
}

void ArrayHandle::Separate(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "separate");
  const TypedMemory column = arguments.Column(0);
  const TypedMemory target = arguments.Column(1);
  if (target.type != column.type) arguments.FailType(1, "a typed array of the column's type");
  if (target.length != column.length) arguments.FailRange(1, "as long as the column");
  if (!arguments.ok() || !CheckHeld(info.Env())) return;

  if (column.length > 0)
    std::memmove(target.data, column.data, column.length * column.element_size);
  count_--;
}

bool ArrayHandle::CheckHeld(Napi::Env env) const {
  if (count_ == 0) {
    napi_throw_range_error(env, "ERR_KOLLECT_ADDON", "ArrayHandle: every share is released");
  }
  return count_ > 0;
}

}  // namespace kollect
