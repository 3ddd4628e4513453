// Compiled once with each macro, which must fail, and once with none, which must not.
#include <kmp/conventions/convert.hpp>

int main() {
#if defined(OTHER_BASE)
  kmp::Next1::find("abab", "ab", kmp::Next0::table("ab"));
#elif defined(OTHER_TABLE)
  kmp::Next0::find_all("abab", "ab", kmp::Nextval0::table("ab"));
#elif defined(AUTOMATON)
  kmp::Dfa::find("abab", "ab", kmp::Pi::table("ab"));
#elif defined(LOSSY_CONVERSION)
  kmp::convert<kmp::Pi>(kmp::Next0::table("ab"));
#elif defined(OTHER_ELEMENTS)
  kmp::Next0::find("abab", U"ab");
#else
  kmp::Next1::find("abab", "ab", kmp::Next1::table("ab"));
  kmp::Next0::find_all("abab", "ab", kmp::Next0::table("ab"));
  kmp::Dfa::find("abab", "ab", kmp::Dfa::table("ab"));
  kmp::convert<kmp::Next0>(kmp::Pi::table("ab"));
#endif
}
