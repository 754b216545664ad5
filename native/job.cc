#include "job.h"

#include <atomic>
#include <cstring>

namespace kollect {
namespace {

// The pool serves the whole process, so this counts the jobs of every thread.
std::atomic<size_t> threads_taken{0};

// Gives null on failure.
napi_value ToTypedArray(napi_env env, const Words& words) {
  const size_t bytes = words.length * sizeof(uint32_t);
  void* memory = nullptr;
  napi_value buffer = nullptr;
  napi_value array = nullptr;
  if (!words.data || napi_create_arraybuffer(env, bytes, &memory, &buffer) != napi_ok) return {};
  AdviseHugePages(memory, bytes);
  if (bytes > 0) std::memcpy(memory, words.data.get(), bytes);
  napi_create_typedarray(env, napi_uint32_array, words.length, buffer, 0, &array);
  return array;
}

}  // namespace

bool Job::TakeThread(size_t limit) {
  size_t taken = threads_taken.load();
  while (taken < limit && !threads_taken.compare_exchange_weak(taken, taken + 1)) {
  }
  return taken < limit;
}

void Job::Queue(std::unique_ptr<Job> job, Napi::Function done) {
  const napi_env env = done.Env();
  napi_value name = nullptr;
  if (napi_create_reference(env, done, 1, &job->done_) == napi_ok &&
      napi_create_string_utf8(env, "kollect", NAPI_AUTO_LENGTH, &name) == napi_ok &&
      napi_create_async_work(env, nullptr, name, Execute, Complete, job.get(), &job->work_) ==
          napi_ok &&
      napi_queue_async_work(env, job->work_) == napi_ok) {
    job.release();
    return;
  }
  job->Release(env);
  napi_throw_error(env, "ERR_KOLLECT_ADDON", "the job could not be queued");
}

void Job::Execute(napi_env, void* data) {
  Job* job = static_cast<Job*>(data);
  job->result_ = job->Run();
  job->holds_thread_ = false;
  threads_taken--;
}

// A worker that is being terminated gets here too. Its calls into JavaScript then fail, and there
// is no one to tell, so this uses the C interface, which reports failure without aborting.
void Job::Complete(napi_env env, napi_status, void* data) {
  const std::unique_ptr<Job> job(static_cast<Job*>(data));
  napi_value result = ToTypedArray(env, job->result_);
  napi_value done = nullptr;
  napi_value nothing = nullptr;
  const bool can_call = napi_get_reference_value(env, job->done_, &done) == napi_ok &&
                        napi_get_undefined(env, &nothing) == napi_ok;
  job->Release(env);
  if (can_call) napi_call_function(env, nothing, done, result ? 1 : 0, &result, nullptr);
}

void Job::Release(napi_env env) {
  if (holds_thread_) threads_taken--;
  if (done_) napi_delete_reference(env, done_);
  if (work_) napi_delete_async_work(env, work_);
}

}  // namespace kollect
