find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(utf8cpp REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

file(GLOB core_sources CONFIGURE_DEPENDS *.cpp)
add_library(kmp_verifier STATIC ${core_sources})
target_include_directories(kmp_verifier PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(kmp_verifier PUBLIC kmp::kmp fmt::fmt nlohmann_json::nlohmann_json)

file(GLOB command_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(kmp_command ${command_sources})
target_compile_definitions(kmp_command PRIVATE KMP_VERSION="${PROJECT_VERSION}")
target_link_libraries(kmp_command PRIVATE kmp_verifier CLI11::CLI11 PkgConfig::utf8proc)
set_target_properties(kmp_command PROPERTIES OUTPUT_NAME kmp
                                             RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
install(TARGETS kmp_command)
