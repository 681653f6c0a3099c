# The library alone, as `./run portable` builds it with other compilers. See docs/systems.md.
cmake_minimum_required(VERSION 3.25)
project(portable LANGUAGES CXX)
enable_testing()

set(root ${PROJECT_SOURCE_DIR}/../..)
set(PITCHSAIL_CORE_ONLY ON)
set(PITCHSAIL_WERROR ON)
add_subdirectory(${root} pitchsail)

add_executable(essentials EXCLUDE_FROM_ALL essentials.cpp)
target_link_libraries(essentials PRIVATE pitchsail::core)

# The core tests, for another processor. Qt's CMake files would want the whole of Qt for that processor.
if(CMAKE_CROSSCOMPILING_EMULATOR)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(QT_TEST REQUIRED Qt6Test)
  execute_process(COMMAND qmake6 -query QT_HOST_LIBEXECS
    OUTPUT_VARIABLE qt_tools OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)

  file(GLOB sources CONFIGURE_DEPENDS ${root}/tests/core/*.cpp)
  add_executable(core_tests ${sources} ${root}/tests/support/suite.cpp ${root}/tests/support/fixtures.cpp no_pidfd.cpp)
  set_target_properties(core_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
  target_include_directories(core_tests SYSTEM PRIVATE ${PROJECT_BINARY_DIR} ${QT_TEST_INCLUDE_DIRS})
  target_compile_definitions(core_tests PRIVATE PITCHSAIL_SOURCE_FOLDER="${root}")
  target_compile_options(core_tests PRIVATE -O0 -Wno-subobject-linkage)
  target_link_libraries(core_tests PRIVATE pitchsail::core ${QT_TEST_LIBRARIES} rapidcheck)

  list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
  foreach(source IN LISTS sources)
    cmake_path(GET source STEM suite)
    add_custom_command(OUTPUT ${suite}.moc COMMAND ${qt_tools}/moc ${source} -o ${suite}.moc DEPENDS ${source})
    target_sources(core_tests PRIVATE ${suite}.moc)
    add_test(NAME ${suite} COMMAND core_tests ${suite})
  endforeach()
endif()
