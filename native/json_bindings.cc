// The scanner of JSON lines, on the caller's thread and on the pool. Both calls take
// (size, text, start, maxLineBytes, fieldCount, fields, namesSize, names, capacity, ends, tags,
// cells).
#include "arguments.h"
#include "bindings.h"
#include "job.h"
#include "kernels/json_lines.h"

namespace kollect {
namespace {

constexpr size_t kArgumentCount = 12;

Job::Work ScanFor(Arguments& arguments) {
  const size_t size = arguments.Count(0, kMaxScannedBytes);
  const uint8_t* text = arguments.Exclusive<uint8_t>(1, size);
  const size_t start = arguments.Count(2, size);
  const size_t max_line_bytes = arguments.Count(3, kMaxScannedBytes);
  FieldTree tree{};
  tree.count = arguments.Count(4, kMaxFields);
  tree.fields = reinterpret_cast<const Field*>(arguments.Exclusive<uint32_t>(5, 4 * tree.count));
  tree.names_size = arguments.Count(6, kMaxScannedBytes);
  tree.names = arguments.Exclusive<uint8_t>(7, tree.names_size);
  ScannedLines out{};
  out.capacity = arguments.Count(8, kMaxScannedBytes);
  out.ends = arguments.Exclusive<uint32_t>(9, out.capacity);
  out.tags = arguments.Exclusive<uint8_t>(10, out.capacity * tree.count);
  out.cells = arguments.Exclusive<uint64_t>(11, out.capacity * tree.count);
  if (arguments.ok() && !tree.IsValid()) arguments.FailRange(5, "a tree within its bounds");
  return [=] { return ScanJsonLines(text, start, size, max_line_bytes, tree, out); };
}

Napi::Value BindScanJsonLines(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "scanJsonLines");
  const Job::Work scan = ScanFor(arguments);
  return arguments.ok() ? Napi::Value::From(info.Env(), *scan()) : Napi::Value();
}

Napi::Value StartScanJsonLines(const Napi::CallbackInfo& info) {
  Arguments arguments(info, "startScanJsonLines");
  return StartJob(info, arguments, kArgumentCount, ScanFor(arguments));
}

}  // namespace

void ExportJsonScanner(Napi::Env env, Napi::Object exports) {
  exports.Set("scanJsonLines", Napi::Function::New<BindScanJsonLines>(env, "scanJsonLines"));
  exports.Set("startScanJsonLines",
              Napi::Function::New<StartScanJsonLines>(env, "startScanJsonLines"));
}

}  // namespace kollect
