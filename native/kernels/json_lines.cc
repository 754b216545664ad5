#include "json_lines.h"

#include <cstring>

#include "json_tokens.h"

namespace kollect {
namespace {

using json::Cursor;

// The open containers are the bits of one word. A deeper line goes to JSON.parse.
constexpr size_t kMaxDepth = 63;
// A longer string seldom repeats.
constexpr size_t kMaxSharedBytes = 64;
constexpr size_t kSlots = size_t{1} << kSlotBits;

class Scanner {
 public:
  Scanner(const uint8_t* text, Cursor end, const FieldTree& tree)
      : text_(text), end_(end), tree_(tree) {}

  // Returns the position after the line's line feed, or nullptr if it cannot vouch for the line.
  Cursor ScanLine(Cursor p, uint8_t* tags, uint64_t* cells) {
    // A bit for each open container, the innermost lowest: 1 for an object and 0 for an array.
    uint64_t open = 0;
    size_t depth = 0;
    // The nodes of the open objects that have wanted fields. They are the outermost `tracked`.
    uint32_t nodes[kMaxDepth + 1];
    size_t tracked = 0;
    // The wanted field that the next value belongs to, or 0.
    uint32_t field = 0;
    // The wanted field whose value is the container just inside the tracked ones, or 0.
    uint32_t whole = 0;
    Cursor whole_start = p;
    unsigned holds;

    p = json::SkipSpace(p);
    if (*p != '{') return nullptr;
    for (;;) {
      // A value starts here.
      const Cursor start = p;
      const uint8_t first = *p;
      bool is_first_member = false;
      if (first == '"') {
        if ((p = json::SkipString(p + 1, end_, &holds)) == nullptr) return nullptr;
        p++;
        if (field != 0) tags[field] = TakeString(start, p, holds, &cells[field]);
      } else if (first == '{' || first == '[') {
        if (++depth > kMaxDepth) return nullptr;
        open = open << 1 | (first == '{');
        if (depth == 1 || (field != 0 && first == '{' && tree_.fields[field].child_count > 0)) {
          tags[field] = kObject;
          nodes[tracked = depth] = field;
        } else if (field != 0) {
          whole = field;
          whole_start = start;
        }
        p = json::SkipSpace(p + 1);
        // In ASCII, each closing bracket is two after its opening one.
        is_first_member = *p != first + 2;
      } else if (first <= '9') {
        if ((p = json::SkipNumber(p)) == nullptr) return nullptr;
        if (field != 0) tags[field] = TakeNumber(start, p, &cells[field]);
      } else {
        p = first == 't'   ? json::SkipWord(p, "true")
            : first == 'f' ? json::SkipWord(p, "false")
            : first == 'n' ? json::SkipWord(p, "null")
                           : nullptr;
        if (p == nullptr) return nullptr;
        if (field != 0) tags[field] = first == 't' ? kTrue : first == 'f' ? kFalse : kNull;
      }

      // Close containers, up to the comma before the next member.
      if (!is_first_member) {
        for (; *p != ',' && *(p = json::SkipSpace(p)) != ','; open >>= 1) {
          if (*p++ != (open & 1 ? '}' : ']')) return nullptr;
          if (depth-- == tracked) {
            if (--tracked == 0) return AfterLineEnd(p);
          } else if (depth == tracked && whole != 0) {
            tags[whole] = kJson;
            cells[whole] = SpanOf(whole_start, p, 0);
            whole = 0;
          }
        }
        p = json::SkipSpace(p + 1);
      }

      field = 0;
      if ((open & 1) == 0) continue;
      if (*p != '"') return nullptr;
      const Cursor name = p + 1;
      if ((p = json::SkipString(name, end_, &holds)) == nullptr) return nullptr;
      if (depth == tracked) {
        field = ChildNamed(tree_.fields[nodes[depth]], name, static_cast<size_t>(p - name));
        // An escaped name may be a wanted one, and of a repeated name the last value counts.
        if ((holds & json::kHasEscape) || (field != 0 && tags[field] != kAbsent)) return nullptr;
      }
      if (*++p != ':' && *(p = json::SkipSpace(p)) != ':') return nullptr;
      p = json::SkipSpace(p + 1);
    }
  }

 private:
  static Cursor AfterLineEnd(Cursor p) {
    p = json::SkipSpace(p);
    p += *p == '\r';
    return *p == '\n' ? p + 1 : nullptr;
  }

  KOLLECT_INLINE uint32_t ChildNamed(const Field& parent, Cursor name, size_t length) const {
    for (uint32_t i = parent.first_child; i < parent.first_child + parent.child_count; i++) {
      const Field& child = tree_.fields[i];
      if (child.name_length == length && AreSame(tree_.names + child.name_start, name, length))
        return i;
    }
    return 0;
  }

  // Most names differ in their first byte, which spares the call.
  static KOLLECT_INLINE bool AreSame(Cursor a, Cursor b, size_t length) {
    return length == 0 || (*a == *b && std::memcmp(a, b, length) == 0);
  }

  uint64_t SpanOf(Cursor start, Cursor end, uint64_t slot) const {
    const auto length = static_cast<uint64_t>(end - start);
    return (length << kSlotBits | slot) << 32 | static_cast<uint64_t>(start - text_);
  }

  FieldTag TakeNumber(Cursor start, Cursor end, uint64_t* cell) const {
    double number;
    const bool is_short = json::ToShortNumber(start, end, &number);
    *cell = is_short ? BitsOf(number) : SpanOf(start, end, 0);
    return is_short ? kNumber : kJson;
  }

  // `start…end` includes the quotes.
  FieldTag TakeString(Cursor start, Cursor end, unsigned holds, uint64_t* cell) {
    if (holds & json::kHasEscape) {
      *cell = SpanOf(start, end, 0);
      return kJson;
    }
    *cell = SharedSpanOf(start + 1, end - 1);
    return holds ? kUtf8 : kAscii;
  }

  uint64_t SharedSpanOf(Cursor start, Cursor end) {
    const auto length = static_cast<size_t>(end - start);
    if (length > kMaxSharedBytes || end_ - end < 8) return SpanOf(start, end, 0);
    uint64_t hash = length;
    for (size_t i = 0; i < length; i += 8) {
      uint64_t word;
      std::memcpy(&word, start + i, sizeof word);
      if (length - i < 8) word &= LowMask(8 * static_cast<int>(length - i));
      hash = (hash ^ word) * 0x9e3779b97f4a7c15;
      hash ^= hash >> 32;
    }
    const uint64_t slot = hash * 0x9e3779b97f4a7c15 >> (64 - kSlotBits);
    const uint64_t span = SpanOf(start, end, slot);
    uint64_t& shared = shared_[slot];
    const bool is_repeat = shared != 0 && shared >> 32 == span >> 32 &&
                           AreSame(text_ + static_cast<uint32_t>(shared), start, length);
    return is_repeat ? shared : (shared = span);
  }

  const uint8_t* const text_;
  const Cursor end_;
  const FieldTree tree_;
  // The span of the last short string in each slot.
  uint64_t shared_[kSlots] = {};
};

}  // namespace

bool FieldTree::IsValid() const {
  if (count == 0 || count > kMaxFields) return false;
  for (size_t i = 0; i < count; i++) {
    const Field& field = fields[i];
    if (uint64_t{field.name_start} + field.name_length > names_size) return false;
    if (uint64_t{field.first_child} + field.child_count > count) return false;
  }
  return true;
}

size_t ScanJsonLines(const uint8_t* text, size_t start, size_t size, size_t max_line_bytes,
                     const FieldTree& tree, const ScannedLines& out) {
  while (size > start && text[size - 1] != '\n') size--;
  const Cursor end = text + size;
  Scanner scanner(text, end, tree);
  size_t count = 0;
  for (Cursor line = text + start; line < end && count < out.capacity; count++) {
    uint8_t* tags = out.tags + count * tree.count;
    std::memset(tags, kAbsent, tree.count);
    Cursor next = scanner.ScanLine(line, tags, out.cells + count * tree.count);
    if (next == nullptr || static_cast<size_t>(next - line) > max_line_bytes) {
      tags[0] = kAbsent;
      next = static_cast<Cursor>(std::memchr(line, '\n', static_cast<size_t>(end - line))) + 1;
    }
    out.ends[count] = static_cast<uint32_t>(next - text);
    line = next;
  }
  return count;
}

}  // namespace kollect
