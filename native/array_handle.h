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

  // separate(pinned, column?) gives false when the caller may write in place. Otherwise it ends
  // the caller's share and gives a copy of the column, or true when there is none to copy.
  Napi::Value Separate(const Napi::CallbackInfo& info);

  bool CheckHeld(Napi::Env env) const;

  uint64_t count_ = 1;
};

}  // namespace kollect
