find_package(Threads REQUIRED)
pkg_check_modules(PITCHSAIL_AUDIO REQUIRED IMPORTED_TARGET fftw3f sndfile soxr)
# Only the headers: the libraries are loaded on first use (see ffmpeg/ffmpeg.h).
pkg_check_modules(FFMPEG REQUIRED libavformat>=59.27 libavcodec libavutil)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS *.cpp)
add_library(pitchsail_core STATIC ${core_sources})
add_library(pitchsail::core ALIAS pitchsail_core)
set_target_properties(pitchsail_core PROPERTIES EXPORT_NAME core)
target_compile_features(pitchsail_core PUBLIC cxx_std_20)
target_include_directories(pitchsail_core
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/pitchsail>)
target_include_directories(pitchsail_core SYSTEM PRIVATE ${FFMPEG_INCLUDE_DIRS} ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(pitchsail_core PUBLIC Threads::Threads PRIVATE PkgConfig::PITCHSAIL_AUDIO ${CMAKE_DL_LIBS})
if(MSVC)
  target_compile_options(pitchsail_core PUBLIC /utf-8)
else()
  target_compile_options(pitchsail_core PRIVATE
    $<$<CONFIG:Release>:-O3> -fno-math-errno -fno-trapping-math -ffp-contract=fast)
endif()

# Only Windows needs more of Highway than its headers (see support/simd.h).
pkg_check_modules(PITCHSAIL_HIGHWAY REQUIRED IMPORTED_TARGET libhwy>=1.0.3)
target_include_directories(pitchsail_core SYSTEM PRIVATE ${PITCHSAIL_HIGHWAY_INCLUDE_DIRS})
if(WIN32)
  target_link_libraries(pitchsail_core PRIVATE PkgConfig::PITCHSAIL_HIGHWAY)
endif()
# These include themselves once for each instruction set.
file(GLOB_RECURSE simd_sources *_simd.cpp)
set_source_files_properties(${simd_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(MINGW)
  # Its GCC keeps AVX vectors on a stack that it does not align for them (GCC's bug 54412).
  set_source_files_properties(${simd_sources} PROPERTIES
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wa,-muse-unaligned-vector-move>)
endif()
# With this pass, GCC keeps the sums of a layer in memory and not in registers, which takes twice as long.
set_property(SOURCE estimators/layer_simd.cpp APPEND PROPERTY COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-fno-tree-pre>)
# The macros of windows.h must not reach the other files of a batch.
set_source_files_properties(ffmpeg/ffmpeg.cpp recording/sound_store.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION "${WIN32}")

# libc++ lacks std::from_chars for doubles.
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__cpp_lib_to_chars charconv PITCHSAIL_HAS_FROM_CHARS)
if(NOT PITCHSAIL_HAS_FROM_CHARS)
  find_path(FAST_FLOAT_INCLUDE_DIR fast_float/fast_float.h REQUIRED)
  target_include_directories(pitchsail_core SYSTEM PRIVATE ${FAST_FLOAT_INCLUDE_DIR})
  target_compile_definitions(pitchsail_core PRIVATE PITCHSAIL_FAST_FLOAT)
endif()

# The note model's weights become a list of bytes, since MSVC allows a string literal only 64 kB.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS estimators/note_model.bin)
file(SIZE ${CMAKE_CURRENT_SOURCE_DIR}/estimators/note_model.bin size)
file(READ estimators/note_model.bin weights HEX)
string(REPEAT "." 64 line)
string(REGEX REPLACE "(${line})" "\\1\n" weights "${weights}")
string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," weights "${weights}")
file(CONFIGURE OUTPUT note_model.inc
  CONTENT "static constexpr std::array<unsigned char, @size@> weights{\n@weights@};\n" @ONLY)

install(TARGETS pitchsail_core EXPORT pitchsail ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR})
include(public_headers.cmake)
set(forwarding_folder ${PROJECT_BINARY_DIR}/forwarding)
foreach(move IN LISTS moved_headers)
  string(REGEX MATCH "(.*)=(.*)" move ${move})
  file(CONFIGURE OUTPUT ${forwarding_folder}/core/${CMAKE_MATCH_1}
    CONTENT "#pragma once\n\n#include \"core/${CMAKE_MATCH_2}\"\n")
  list(APPEND public_headers ${CMAKE_MATCH_2})
endforeach()
install(DIRECTORY ${forwarding_folder}/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/pitchsail)
foreach(header IN LISTS public_headers)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES ${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/pitchsail/core/${folder})
endforeach()
install(EXPORT pitchsail NAMESPACE pitchsail:: FILE pitchsailTargets.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/pitchsail)
include(CMakePackageConfigHelpers)
write_basic_package_version_file(pitchsailConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES pitchsailConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/pitchsailConfigVersion.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/pitchsail)
