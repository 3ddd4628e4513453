/// Files as spreadsheets save them.
#pragma once

#include <string>

namespace kmp::verifier {

struct Decoded {
  std::string utf8;
  bool guessed = false;  ///< Whether it was taken for GB18030, which has no mark of its own.
};

/// From UTF-8, UTF-16, UTF-32 or GB18030, without the byte-order mark.
Decoded to_utf8(std::string bytes);

}  // namespace kmp::verifier
