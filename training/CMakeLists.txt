find_package(Eigen3 3.4 REQUIRED NO_MODULE)
pkg_check_modules(FLUIDSYNTH REQUIRED IMPORTED_TARGET fluidsynth)

add_executable(train-note-model fit.cpp instruments.cpp main.cpp parts.cpp room.cpp scenes.cpp sound_fonts.cpp)
target_link_libraries(train-note-model PRIVATE pitchsail_core Eigen3::Eigen PkgConfig::FLUIDSYNTH)
if(NOT MSVC)
  target_compile_options(train-note-model PRIVATE -O3 $<$<CXX_COMPILER_ID:GNU>:-Wno-uninitialized>)
  # The trainer is never shipped, so it may use everything this processor has.
  include(CheckCXXCompilerFlag)
  check_cxx_compiler_flag(-march=native HAS_MARCH_NATIVE)
  target_compile_options(train-note-model PRIVATE $<$<BOOL:${HAS_MARCH_NATIVE}>:-march=native>)
endif()
