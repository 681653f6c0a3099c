find_package(Eigen3 3.4 REQUIRED NO_MODULE)
pkg_check_modules(FLUIDSYNTH REQUIRED IMPORTED_TARGET fluidsynth)

add_executable(train-note-model fit.cpp instruments.cpp main.cpp room.cpp scenes.cpp sound_fonts.cpp)
target_link_libraries(train-note-model PRIVATE pitchsail_core Eigen3::Eigen PkgConfig::FLUIDSYNTH)
# The trainer is never shipped, so it may use everything this processor has.
target_compile_options(train-note-model PRIVATE -O3 -march=native $<$<CXX_COMPILER_ID:GNU>:-Wno-uninitialized>)
