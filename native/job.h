#pragma once

#include <napi.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

#include "buffer.h"

namespace kollect {

// What a job gives back. Without `data`, it ran out of memory.
struct Words {
  Buffer<uint32_t> data;
  size_t length = 0;
};

// One kernel call on libuv's pool. It holds no pointer into the JavaScript heap, so neither garbage
// collection nor the end of its thread's environment can reach its memory.
class Job {
 public:
  virtual ~Job() = default;

  // Runs the work that `prepare()` gives, and then calls `done` with a Uint32Array, or with
  // undefined. Does nothing and gives false while `limit` jobs, from any thread, are on the pool.
  template <typename Prepare>
  static bool Start(Napi::Function done, size_t limit, Prepare prepare);

 private:
  template <typename Work>
  class Of;

  virtual Words Run() = 0;

  static bool TakeThread(size_t limit);
  static void Queue(std::unique_ptr<Job> job, Napi::Function done);
  static void Execute(napi_env env, void* data);
  static void Complete(napi_env env, napi_status status, void* data);
  void Release(napi_env env);

  napi_async_work work_ = nullptr;
  napi_ref done_ = nullptr;
  bool holds_thread_ = true;
  Words result_;
};

template <typename Work>
class Job::Of final : public Job {
 public:
  explicit Of(Work work) : task_(std::move(work)) {}

 private:
  Words Run() override {
    // Moved, so that its input is freed here and not on the main thread.
    const Work task = std::move(task_);
    return task();
  }

  Work task_;
};

template <typename Prepare>
bool Job::Start(Napi::Function done, size_t limit, Prepare prepare) {
  if (!TakeThread(limit)) return false;
  Queue(std::make_unique<Of<decltype(prepare())>>(prepare()), done);
  return true;
}

}  // namespace kollect
