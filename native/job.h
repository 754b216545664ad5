#pragma once

#include <napi.h>

#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "arguments.h"

namespace kollect {

// One kernel call on libuv's pool. It works in its caller's typed arrays, since a copy of them
// would stall the event loop, and holds them against garbage collection. Node.js waits for queued
// work before it ends a thread's environment, so that cannot free them either.
class Job {
 public:
  // Gives the length of its result, or nothing if it ran out of memory.
  using Work = std::function<std::optional<size_t>()>;

  // Runs `work`, and then calls the last argument of the call with what that gave. Does nothing and
  // gives false while `limit` jobs, from any thread, are on the pool.
  static bool Start(const Napi::CallbackInfo& info, size_t done_index, size_t limit, Work work);

 private:
  explicit Job(Work work) : task_(std::move(work)) {}

  bool Hold(const Napi::CallbackInfo& info, size_t done_index);
  static void Execute(napi_env env, void* data);
  static void Complete(napi_env env, napi_status status, void* data);
  void Release(napi_env env);

  Work task_;
  napi_async_work work_ = nullptr;
  // The typed arrays, and last the callback.
  std::vector<napi_ref> held_;
  bool holds_thread_ = true;
  std::optional<size_t> result_;
};

// Reads the arguments (limit, done) that start at `index`, and starts the job if all are valid.
Napi::Value StartJob(const Napi::CallbackInfo& info, Arguments& arguments, size_t index,
                     Job::Work work);

}  // namespace kollect
