// A libFuzzer target for the scanner of JSON lines. `npm run fuzz` builds and runs it. Beside the
// sanitizers, it checks each line that the scanner vouches for against a plain recursive parser.
#include <cstdlib>
#include <cstring>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "../../native/kernels/json_lines.h"

namespace {

using namespace kollect;

#define CHECK(condition) ((condition) ? void() : std::abort())

// Follows the grammar of RFC 8259, and keeps the last value's text for each path.
struct Parser {
  const std::string& line;
  size_t at = 0;
  std::map<std::vector<std::string>, std::string> values = {};

  int Peek() const { return at < line.size() ? static_cast<uint8_t>(line[at]) : -1; }
  bool Take(const char* any) {
    const bool is_taken = Peek() > 0 && std::strchr(any, Peek()) != nullptr;
    at += is_taken;
    return is_taken;
  }
  bool TakeAll(const char* any) {
    const size_t start = at;
    while (Take(any)) continue;
    return at > start;
  }
  bool Word(const std::string& word) {
    return line.compare(at, word.size(), word) == 0 && (at += word.size());
  }

  bool Character() {
    const int lead = Peek();
    const int more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    if (lead < 0xc0 || lead > 0xf7) return false;
    int point = lead & (0x3f >> more);
    for (int i = 0; i < more; i++) {
      at++;
      if (Peek() < 0x80 || Peek() > 0xbf) return false;
      point = point << 6 | (Peek() & 0x3f);
    }
    at++;
    const int least[] = {0, 0x80, 0x800, 0x10000};
    return point >= least[more] && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
  }

  bool String() {
    if (!Take("\"")) return false;
    while (!Take("\"")) {
      if (Peek() < 0x20) return false;
      if (Peek() >= 0x80) {
        if (!Character()) return false;
      } else if (!Take("\\")) {
        at++;
      } else if (Take("u")) {
        for (int i = 0; i < 4; i++) {
          if (!Take("0123456789abcdefABCDEF")) return false;
        }
      } else if (!Take("\"\\/bfnrt")) {
        return false;
      }
    }
    return true;
  }

  bool Number() {
    const char* digits = "0123456789";
    Take("-");
    if (!Take("0") && !TakeAll(digits)) return false;
    if (Take(".") && !TakeAll(digits)) return false;
    return !Take("eE") || (Take("+-"), TakeAll(digits));
  }

  bool Members(const std::vector<std::string>& path, bool is_object) {
    const char* closer = is_object ? "}" : "]";
    TakeAll(" \t");
    if (Take(closer)) return true;
    do {
      // No field has a quote for its name, so nothing inside an array is ever looked up.
      std::vector<std::string> inner = path;
      inner.emplace_back("\"");
      if (is_object) {
        TakeAll(" \t");
        const size_t start = at;
        if (!String()) return false;
        inner.back() = line.substr(start + 1, at - start - 2);
        TakeAll(" \t");
        if (!Take(":")) return false;
      }
      if (!Value(inner)) return false;
    } while (Take(","));
    return Take(closer);
  }

  bool Value(const std::vector<std::string>& path) {
    TakeAll(" \t");
    const size_t start = at;
    const bool is_valid = Take("{")        ? Members(path, true)
                          : Take("[")      ? Members(path, false)
                          : Peek() == '"'  ? String()
                                           : Word("true") || Word("false") || Word("null") || Number();
    if (path.size() <= 3) values[path] = line.substr(start, at - start);
    TakeAll(" \t");
    return is_valid;
  }
};

// The paths a, b.c, b.a.id, id, é, and one with an empty name.
const char kNames[] = "abidéc";
const Field kFields[] = {{0, 0, 1, 5}, {0, 1, 0, 0}, {1, 1, 6, 2}, {2, 2, 0, 0}, {4, 2, 0, 0},
                         {0, 0, 0, 0}, {6, 1, 0, 0}, {0, 1, 8, 1}, {2, 2, 0, 0}};
constexpr size_t kCount = sizeof kFields / sizeof kFields[0];

void CheckField(const Parser& parser, const uint8_t* text, size_t size, const uint8_t* tags,
                const uint64_t* cells, size_t id, const std::vector<std::string>& path) {
  const auto found = parser.values.find(path);
  CHECK((tags[id] == kAbsent) == (found == parser.values.end()));
  if (tags[id] == kAbsent) return;
  const std::string& expected = found->second;
  if (tags[id] == kObject) {
    CHECK(expected[0] == '{' && kFields[id].child_count > 0);
    for (size_t i = 0; i < kFields[id].child_count; i++) {
      const size_t child = kFields[id].first_child + i;
      std::vector<std::string> inner = path;
      inner.emplace_back(kNames + kFields[child].name_start, kFields[child].name_length);
      CheckField(parser, text, size, tags, cells, child, inner);
    }
  } else if (tags[id] == kNumber) {
    const double number = std::strtod(expected.c_str(), nullptr);
    CHECK(std::memcmp(&number, &cells[id], sizeof number) == 0);
  } else if (tags[id] < kNumber) {
    CHECK(expected == (tags[id] == kNull ? "null" : tags[id] == kTrue ? "true" : "false"));
  } else {
    const size_t start = static_cast<uint32_t>(cells[id]);
    const size_t length = cells[id] >> (32 + kSlotBits);
    CHECK(start + length <= size);
    const std::string span(text + start, text + start + length);
    CHECK(expected == (tags[id] == kJson ? span : '"' + span + '"'));
    for (const char byte : span) {
      CHECK(tags[id] == kJson || (byte != '\\' && (tags[id] == kUtf8 || (byte & 0x80) == 0)));
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* text, size_t size) {
  const FieldTree tree{kFields, kCount, reinterpret_cast<const uint8_t*>(kNames), sizeof kNames - 1};
  CHECK(tree.IsValid());
  // The outputs are exactly as long as they must be, so that the sanitizer sees any write past them.
  const size_t capacity = 1 + size % 7;
  std::vector<uint32_t> ends(capacity);
  std::vector<uint8_t> tags(capacity * kCount);
  std::vector<uint64_t> cells(capacity * kCount);
  const ScannedLines out{capacity, ends.data(), tags.data(), cells.data()};
  size_t start = 0;
  for (size_t count = capacity; count == capacity;) {
    count = ScanJsonLines(text, start, size, kMaxScannedBytes, tree, out);
    for (size_t i = 0; i < count; start = ends[i++]) {
      CHECK(ends[i] > start && ends[i] <= size);
      CHECK(std::memchr(text + start, '\n', size - start) == text + ends[i] - 1);
      if (tags[i * kCount] == kAbsent) continue;
      std::string line(text + start, text + ends[i] - 1);
      if (line.back() == '\r') line.pop_back();
      Parser parser{line};
      CHECK(parser.Value({}) && parser.at == line.size());
      CheckField(parser, text, size, &tags[i * kCount], &cells[i * kCount], 0, {});
    }
  }
  CHECK(start == size || std::memchr(text + start, '\n', size - start) == nullptr);
  return 0;
}
