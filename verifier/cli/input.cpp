#include "verifier/cli/input.hpp"

#include <simdjson.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include "verifier/cli/messages.hpp"
#include "verifier/text/limits.hpp"

namespace kmp::verifier {
namespace {

constexpr std::size_t piece_size = 1 << 17;

/// The length of `bytes` without its last character, if that may be cut short.
std::size_t whole_characters(std::string_view bytes) {
  for (std::size_t back = 1; back <= 3 && back <= bytes.size(); ++back) {
    if (static_cast<unsigned char>(bytes[bytes.size() - back]) >= 0xC0) return bytes.size() - back;
  }
  return bytes.size();
}

}  // namespace

File::File(const std::string& path)
    : path_(path), file_(path == "-" ? stdin : std::fopen(path.c_str(), "rb"), std::fclose) {
  if (!file_) throw Error(msg::cannot_read(show(path), std::strerror(errno)));
}

Int File::size() const {
  struct stat status{};
  return fstat(fileno(file_.get()), &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
}

bool File::read(std::string& out, std::size_t count) {
  const std::size_t before = out.size();
  out.resize(before + count);
  const std::size_t got = std::fread(out.data() + before, 1, count, file_.get());
  if (std::ferror(file_.get()) != 0)
    throw Error(msg::cannot_read(show(path_), std::strerror(errno)));
  out.resize(before + got);
  return got == count;
}

Pieces::Pieces(const Source& source, Phrase what, Unit unit)
    : what_(std::move(what)), unit_(unit), buffer_(source.argument.value_or("")) {
  if (source.file) file_.emplace(*source.file);
}

std::string_view Pieces::next() {
  buffer_.erase(0, given_);
  offset_ += static_cast<Int>(given_);
  const bool opens_file = file_ && offset_ == 0;
  if (file_ && !file_->read(converter_ ? unconverted_ : buffer_, piece_size)) file_.reset();
  if (const char* encoding =
          opens_file && unit_ != Unit::byte ? marked_encoding(buffer_) : nullptr) {
    converter_.emplace(encoding);
    unconverted_.swap(buffer_);
  }
  if (converter_ && !converter_->convert(unconverted_, buffer_, !file_))
    throw Error(msg::invalid_wide(what_, converter_->encoding));
  given_ = file_ ? whole_characters(buffer_) : buffer_.size();

  std::string_view piece(buffer_.data(), given_);
  if (unit_ != Unit::byte && !simdjson::validate_utf8(piece.data(), piece.size()))
    require_utf8(piece, what_, offset_);  // which is slower, but says where
  if (unit_ != Unit::byte && opens_file && piece.starts_with("\xEF\xBB\xBF"))
    piece.remove_prefix(3);
  if (watcher) watcher(piece);
  return piece;
}

bool Pieces::fill(Text& text, Int size) {
  while (std::ssize(text) < size) {
    const std::string_view piece = next();
    if (piece.empty()) return false;
    text += decode(piece, what_, unit_);
  }
  return true;
}

Text read_whole(const Source& source, const Phrase& what, Unit unit) {
  Text text;
  Pieces(source, what, unit).fill(text, limit::characters + 3);
  if (source.file && text.ends_with(U'\n')) text.pop_back();
  if (source.file && text.ends_with(U'\r')) text.pop_back();
  require_within_limit(std::ssize(text), what);
  return text;
}

std::string read_bytes(const std::string& path) {
  File file(path);
  std::string bytes;
  const Int known = file.size();
  if (known <= limit::sheet_bytes) bytes.reserve(known + piece_size);
  do {
    if (std::max(known, std::ssize(bytes)) > limit::sheet_bytes)
      throw Error(msg::too_many_bytes(show(path), limit::sheet_bytes));
  } while (file.read(bytes, piece_size));
  return bytes;
}

}  // namespace kmp::verifier
