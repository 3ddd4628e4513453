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
  buffer_ = std::make_unique<Buffer>();
}

Int File::size() const {
  struct stat status{};
  return fstat(fileno(file_.get()), &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
}

std::string_view File::read(std::size_t again) {
  char* block = buffer_->data() + margin;
  std::copy_n(block + block_size - again, again, block - again);
  const std::size_t got = std::fread(block, 1, block_size, file_.get());
  if (std::ferror(file_.get()) != 0)
    throw Error(msg::cannot_read(show(path_), std::strerror(errno)));
  return {block - again, again + got};
}

Pieces::Pieces(const Source& source, Phrase what, Unit unit)
    : what_(std::move(what)), unit_(unit), argument_(source.argument.value_or("")) {
  if (source.file) file_.emplace(*source.file);
}

std::string_view Pieces::next_in_file() {
  if (file_->has_ended()) return "";
  const std::string_view bytes = file_->read(held_back_);
  if (const char* encoding = offset_ == 0 && unit_ != Unit::byte ? marked_encoding(bytes) : nullptr)
    converter_.emplace(encoding);
  if (converter_) {
    converted_.clear();
    unconverted_ += bytes;
    if (!converter_->convert(unconverted_, converted_, file_->has_ended()))
      throw Error(msg::invalid_wide(what_, converter_->encoding));
    return converted_;
  }
  held_back_ = file_->has_ended() ? 0 : bytes.size() - whole_characters(bytes);
  return bytes.substr(0, bytes.size() - held_back_);
}

std::string_view Pieces::next() {
  const bool opens_file = file_ && offset_ == 0;
  std::string_view piece = file_ ? next_in_file() : std::string_view(argument_).substr(offset_);
  if (unit_ != Unit::byte && !simdjson::validate_utf8(piece.data(), piece.size()))
    require_utf8(piece, what_, offset_);  // which is slower, but says where
  offset_ += std::ssize(piece);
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
  if (known <= limit::sheet_bytes) bytes.reserve(known);
  while (!file.has_ended()) {
    if (std::max(known, std::ssize(bytes)) > limit::sheet_bytes)
      throw Error(msg::too_many_bytes(show(path), limit::sheet_bytes));
    bytes += file.read();
  }
  return bytes;
}

}  // namespace kmp::verifier
