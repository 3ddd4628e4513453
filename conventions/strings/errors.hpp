/// How the string types refuse an argument.
#pragma once

#include <kmp/conventions/sequence.hpp>

#include <stdexcept>
#include <string>

namespace kmp {

/// An argument outside low … high.
struct OutOfRange : std::out_of_range {
  OutOfRange(const char* name, Int given, Int least, Int most)
      : std::out_of_range(std::string(name) + " is " + std::to_string(given) +
                          ", but must be between " + std::to_string(least) + " and " +
                          std::to_string(most)),
        argument(name),
        value(given),
        low(least),
        high(most) {}

  const char* argument;
  Int value;
  Int low;
  Int high;
};

namespace detail {

inline void require_between(const char* argument, Int value, Int low, Int high) {
  if (value < low || value > high) throw OutOfRange(argument, value, low, high);
}

}  // namespace detail
}  // namespace kmp
