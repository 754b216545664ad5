#include <napi.h>

#include "array_handle.h"
#include "bindings.h"
#include "kernels/simd.h"

#define KOLLECT_QUOTE(text) #text
#define KOLLECT_TEXT_OF(macro) KOLLECT_QUOTE(macro)

namespace {

// Runs once per thread that loads the addon, and keeps no JavaScript value between calls.
Napi::Object Init(Napi::Env env, Napi::Object exports) {
  exports.Set("version", KOLLECT_TEXT_OF(KOLLECT_VERSION));
  exports.Set("simd", kollect::SimdName());
  exports.Set("ArrayHandle", kollect::ArrayHandle::Define(env));
  kollect::ExportKernels(env, exports);
  kollect::ExportColumnKernels(env, exports);
  kollect::ExportJsonScanner(env, exports);
  kollect::ExportJobs(env, exports);
  return exports;
}

}  // namespace

NODE_API_MODULE(kollect, Init)
