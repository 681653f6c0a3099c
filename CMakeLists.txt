cmake_minimum_required(VERSION 3.25)
project(pitchsail VERSION 1.0.0 DESCRIPTION "A desktop laboratory for the geometry of pitch" LANGUAGES CXX)

option(PITCHSAIL_TESTS "Build the tests and benchmarks" OFF)
option(PITCHSAIL_TRAINING "Build the program that trains the note model" OFF)
option(PITCHSAIL_WERROR "Treat warnings as errors" OFF)
set(PITCHSAIL_SANITISE "" CACHE STRING "Sanitisers to build with, such as address,undefined")
option(CMAKE_UNITY_BUILD "Compile files in batches, which more than halves a first build" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16 CACHE STRING "Files in a batch; 0 for a whole target")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
# So that moc can run for the lint step without the libraries being built first.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Indices are ints, as in Qt, and structs are routinely built from their first few members.
add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 reports these inside its own std::string and std::optional (its bugs 105329 and 80635).
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(PITCHSAIL_WERROR)
  add_compile_options(-Werror)
endif()
if(PITCHSAIL_SANITISE)
  add_compile_options(-fsanitize=${PITCHSAIL_SANITISE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${PITCHSAIL_SANITISE})
endif()

# Programs and libraries get the same flag, or they could not share precompiled headers.
set(CMAKE_CXX_COMPILE_OPTIONS_PIE ${CMAKE_CXX_COMPILE_OPTIONS_PIC})
add_compile_definitions(PITCHSAIL_VERSION="${PROJECT_VERSION}")

include(GNUInstallDirs)
find_package(PkgConfig REQUIRED)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Svg Multimedia 3DCore 3DRender)

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(assets)
if(PITCHSAIL_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(PITCHSAIL_TRAINING)
  add_subdirectory(training)
endif()
