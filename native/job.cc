#include "job.h"

#include <atomic>
#include <memory>

namespace kollect {
namespace {

// The pool serves the whole process, so this counts the jobs of every thread.
std::atomic<size_t> threads_taken{0};

bool TakeThread(size_t limit) {
  size_t taken = threads_taken.load();
  while (taken < limit && !threads_taken.compare_exchange_weak(taken, taken + 1)) {
  }
  return taken < limit;
}

}  // namespace

bool Job::Start(const Napi::CallbackInfo& info, size_t done_index, size_t limit, Work work) {
  if (!TakeThread(limit)) return false;
  const napi_env env = info.Env();
  std::unique_ptr<Job> job(new Job(std::move(work)));
  napi_value name = nullptr;
  if (job->Hold(info, done_index) &&
      napi_create_string_utf8(env, "kollect", NAPI_AUTO_LENGTH, &name) == napi_ok &&
      napi_create_async_work(env, nullptr, name, Execute, Complete, job.get(), &job->work_) ==
          napi_ok &&
      napi_queue_async_work(env, job->work_) == napi_ok) {
    job.release();
    return true;
  }
  job->Release(env);
  napi_throw_error(env, "ERR_KOLLECT_ADDON", "the job could not be queued");
  return false;
}

bool Job::Hold(const Napi::CallbackInfo& info, size_t done_index) {
  for (size_t i = 0; i <= done_index; i++) {
    if (i < done_index && !info[i].IsTypedArray()) continue;
    napi_ref reference = nullptr;
    if (napi_create_reference(info.Env(), info[i], 1, &reference) != napi_ok) return false;
    held_.push_back(reference);
  }
  return true;
}

void Job::Execute(napi_env, void* data) {
  Job* job = static_cast<Job*>(data);
  job->result_ = job->task_();
  job->holds_thread_ = false;
  threads_taken--;
}

// A worker that is being terminated gets here too. Its calls into JavaScript then fail, and there
// is no one to tell, so this uses the C interface, which reports failure without aborting.
void Job::Complete(napi_env env, napi_status, void* data) {
  const std::unique_ptr<Job> job(static_cast<Job*>(data));
  napi_value length = nullptr;
  if (job->result_) napi_create_double(env, static_cast<double>(*job->result_), &length);
  napi_value done = nullptr;
  napi_value nothing = nullptr;
  const bool can_call = napi_get_reference_value(env, job->held_.back(), &done) == napi_ok &&
                        napi_get_undefined(env, &nothing) == napi_ok;
  job->Release(env);
  if (can_call) napi_call_function(env, nothing, done, length ? 1 : 0, &length, nullptr);
}

void Job::Release(napi_env env) {
  if (holds_thread_) threads_taken--;
  for (const napi_ref reference : held_) napi_delete_reference(env, reference);
  if (work_) napi_delete_async_work(env, work_);
}

Napi::Value StartJob(const Napi::CallbackInfo& info, Arguments& arguments, size_t index,
                     Job::Work work) {
  const size_t limit = arguments.Count(index);
  arguments.Callback(index + 1);
  if (!arguments.ok()) return {};
  return Napi::Boolean::New(info.Env(), Job::Start(info, index + 1, limit, std::move(work)));
}

}  // namespace kollect
