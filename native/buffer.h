#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>

#include "huge_pages.h"

namespace kollect {

struct Free {
  void operator()(void* memory) const { std::free(memory); }
};

// Memory that a job owns. It is null if there was none to be had.
template <typename T>
using Buffer = std::unique_ptr<T[], Free>;

template <typename T>
Buffer<T> Allocate(size_t length) {
  // One byte more, since malloc may answer a request for nothing with null.
  Buffer<T> buffer(static_cast<T*>(std::malloc(length * sizeof(T) + 1)));
  if (buffer) AdviseHugePages(buffer.get(), length * sizeof(T));
  return buffer;
}

}  // namespace kollect
