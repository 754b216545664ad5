#pragma once

#include <napi.h>

#include <cstdint>

namespace kollect {

// Counts the collections that share one storage, and decides whether a writer must copy it.
// It refers to no data: finalizers wait for the event loop, so memory owned here would pile up.
class ArrayHandle : public Napi::ObjectWrap<ArrayHandle> {
 public:
  static Napi::Function Define(Napi::Env env);
  explicit ArrayHandle(const Napi::CallbackInfo& info) : Napi::ObjectWrap<ArrayHandle>(info) {}

 private:
  Napi::Value RefCount(const Napi::CallbackInfo& info);
  void Retain(const Napi::CallbackInfo& info);
  void Release(const Napi::CallbackInfo& info);

  // mustSeparate(pinned) returns false when the caller may write in place.
  Napi::Value MustSeparate(const Napi::CallbackInfo& info);

  // separate(column, target) copies the column and ends the caller's share. JavaScript allocates
  // the target, because Node-API aborts the process when it cannot allocate an ArrayBuffer.
  void Separate(const Napi::CallbackInfo& info);

  bool CheckHeld(Napi::Env env) const;

  uint64_t count_ = 1;
};

}  // namespace kollect
