include(${CMAKE_CURRENT_LIST_DIR}/kmp-targets.cmake)

# kmp::fast needs Highway, so it comes only with find_package(kmp COMPONENTS fast).
if("fast" IN_LIST kmp_FIND_COMPONENTS)
  include(CMakeFindDependencyMacro)
  find_dependency(hwy)
  include(${CMAKE_CURRENT_LIST_DIR}/kmp-fast-targets.cmake)
endif()
