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
target_compile_definitions(pitchsail_core PRIVATE PITCHSAIL_FFMPEG_FOLDER="${FFMPEG_libavformat_LIBDIR}")
target_link_libraries(pitchsail_core PUBLIC Threads::Threads PRIVATE PkgConfig::PITCHSAIL_AUDIO ${CMAKE_DL_LIBS})
target_compile_options(pitchsail_core PRIVATE
  $<$<CONFIG:Release>:-O3> -fno-math-errno -fno-trapping-math -ffp-contract=fast -fopenmp-simd)

# The note model's weights become one string literal.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS estimators/note_model.bin)
file(READ estimators/note_model.bin weights HEX)
string(REGEX REPLACE "(..)" "\\\\x\\1" weights "${weights}")
file(CONFIGURE OUTPUT note_model.inc CONTENT "\"@weights@\"sv\n" @ONLY)

install(TARGETS pitchsail_core EXPORT pitchsail ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR})
include(public_headers.cmake)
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
