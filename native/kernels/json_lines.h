#pragma once

// Checks lines of JSON and finds some of their fields, without building anything. It vouches only
// for a line that JSON.parse is sure to accept, and leaves every other line to JSON.parse.

#include <cstddef>
#include <cstdint>

namespace kollect {

// What a line has for a field. lib/io/text/scanned-block.ts has the same numbers.
enum FieldTag : uint8_t {
  kAbsent = 0,
  kNull = 1,
  kFalse = 2,
  kTrue = 3,
  // The cell holds the bits of a double.
  kNumber = 4,
  // An object whose wanted fields have cells of their own.
  kObject = 5,
  // The rest are spans: a string's bytes with no escape in them, or the text of any value.
  kAscii = 6,
  kUtf8 = 7,
  kJson = 8,
};

// A span's cell has its offset in the low 32 bits, and then its length and a slot. Equal short
// strings usually get the very same cell, so that the reader can keep one string for each slot.
constexpr int kSlotBits = 10;
constexpr size_t kMaxScannedBytes = size_t{1} << 21;
constexpr size_t kMaxFields = 256;

// One node of the tree of wanted fields. Node 0 is the line's own object.
struct Field {
  uint32_t name_start;
  uint32_t name_length;
  uint32_t first_child;
  uint32_t child_count;
};

struct FieldTree {
  const Field* fields;
  size_t count;
  const uint8_t* names;
  size_t names_size;

  // Whether every index and name is in bounds.
  bool IsValid() const;
};

// Each line has an end, and a tag and a cell for each field. The tag of field 0 is kObject if the
// scanner vouches for the line. If it is kAbsent, the line's other tags mean nothing.
struct ScannedLines {
  size_t capacity;
  // The offset after the line's line feed.
  uint32_t* ends;
  uint8_t* tags;
  uint64_t* cells;
};

// Scans the lines of `text` from `start` on that end in a line feed, until `out` is full, and
// returns how many. It does not vouch for a line of more than `max_line_bytes`.
size_t ScanJsonLines(const uint8_t* text, size_t start, size_t size, size_t max_line_bytes,
                     const FieldTree& tree, const ScannedLines& out);

}  // namespace kollect
