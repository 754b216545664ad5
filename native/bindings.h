#pragma once

#include <napi.h>

namespace kollect {

// Adds one function per kernel. lib/engine/native/addon.ts declares their signatures.
void ExportKernels(Napi::Env env, Napi::Object exports);
void ExportColumnKernels(Napi::Env env, Napi::Object exports);
void ExportJsonScanner(Napi::Env env, Napi::Object exports);
void ExportJobs(Napi::Env env, Napi::Object exports);

}  // namespace kollect
