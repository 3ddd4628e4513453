include(${CMAKE_CURRENT_LIST_DIR}/kmp-targets.cmake)
