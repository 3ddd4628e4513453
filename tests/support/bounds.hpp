#pragma once

#include <kmp/reference/suite.hpp>

namespace kmp::test {

/// What the modules pass and the known-wrong variants must not. The exhaustive tier goes further.
inline constexpr reference::Bounds module_bounds{
    .pattern = 7, .total = 6, .probed = 5, .extras = {true, true, true}};

}  // namespace kmp::test
