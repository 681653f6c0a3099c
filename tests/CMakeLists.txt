find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

# GCC takes each file of a unity build for a header, in which a type of an unnamed namespace would be a fault.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

add_library(test_support STATIC support/suite.cpp support/fixtures.cpp)
target_link_libraries(test_support PUBLIC pitchsail_core Qt6::Test rapidcheck)
target_compile_definitions(test_support PUBLIC PITCHSAIL_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
target_precompile_headers(test_support PRIVATE support/suite.h support/fixtures.h)

add_library(test_driver STATIC support/driver.cpp)
target_link_libraries(test_driver PUBLIC test_support pitchsail_window)
target_precompile_headers(test_driver PRIVATE ../ui/precompiled_graphics.h support/suite.h support/fixtures.h support/driver.h)

# One program for each folder, and one CTest test for each of its files.
function(pitchsail_program name folder support)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${name} ${sources})
  set_target_properties(${name} PROPERTIES AUTOMOC ON)
  target_link_libraries(${name} PRIVATE ${support})
  target_precompile_headers(${name} REUSE_FROM ${support})
  if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8 AND NOT MSVC AND NOT folder STREQUAL core)
    target_compile_options(${name} PRIVATE -Wno-conversion) # QTRY_VERIFY narrows a number itself
  endif()
  list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
  foreach(source IN LISTS sources)
    get_filename_component(suite ${source} NAME_WE)
    add_test(NAME ${suite} COMMAND ${name} ${suite})
    set_tests_properties(${suite} PROPERTIES TIMEOUT 900 LABELS ${folder})
  endforeach()
endfunction()

pitchsail_program(core_tests core test_support)
pitchsail_program(ui_tests ui test_driver)
pitchsail_program(app_tests app test_driver)
add_dependencies(app_tests pitchsail)
if(WIN32) # the rest needs Unix
  return()
endif()

find_package(benchmark REQUIRED)
pitchsail_program(benchmarks bench test_driver)
pitchsail_program(make_pictures pictures test_driver)
target_link_libraries(benchmarks PRIVATE benchmark::benchmark)

add_test(NAME on_wayland COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/with_wayland $<TARGET_FILE:app_tests> desktop_test
  aRealPointerTurnsZoomsAndOpensTheMenuOfA3dView theCubeReachesTheDisplay)
add_test(NAME without_opengl COMMAND app_tests complex_window_test theCubeIsDrawnAndADragTurnsIt)
add_test(NAME colours_without_opengl COMMAND app_tests colour_cube_test facesAndSailsHaveTheColourOfTheirPlaceOnScreen)
set_tests_properties(without_opengl colours_without_opengl PROPERTIES ENVIRONMENT PITCHSAIL_NO_OPENGL=1)
foreach(suite sound_devices_test lost_server_test)
  add_test(NAME ${suite}_on_pipewire COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/with_desktop --pipewire $<TARGET_FILE:app_tests> ${suite})
  set_tests_properties(${suite}_on_pipewire PROPERTIES TIMEOUT 900)
endforeach()
find_package(Python3 COMPONENTS Interpreter)
if(Python3_FOUND)
  add_test(NAME layers COMMAND Python3::Interpreter -B ${PROJECT_SOURCE_DIR}/.ci/layers_test.py)
  # Debian's own Python is the one that has Debian's Selenium.
  find_program(SYSTEM_PYTHON python3 HINTS /usr/bin NO_CMAKE_FIND_ROOT_PATH)
  add_test(NAME homework_page COMMAND ${SYSTEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/web/homework_test.py $<TARGET_FILE:pitchsail>)
  add_test(NAME manual COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/manual/commands_test.py $<TARGET_FILE:pitchsail>)
  add_test(NAME accuracy_measures COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/accuracy/measures_test.py)
endif()
if(NOT PITCHSAIL_SANITISE)
  add_test(NAME install COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/check ${PROJECT_BINARY_DIR})
endif()

# The tests of core and ui run beside the others, which take turns with the display and the sound server.
get_directory_property(all_tests TESTS)
foreach(test IN LISTS all_tests)
  get_test_property(${test} LABELS label)
  if(NOT label MATCHES "^(core|ui)$")
    set_tests_properties(${test} PROPERTIES RESOURCE_LOCK desktop COST 1000)
  endif()
endforeach()

# Without libFuzzer the targets are still compiled, so that they cannot rot.
add_custom_target(fuzzers)
foreach(parser document table pitch figure scala marks lecture container audio)
  if(PITCHSAIL_SANITISE MATCHES fuzzer)
    add_executable(fuzz_${parser} fuzz/${parser}.cpp)
    target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(fuzz_${parser} OBJECT fuzz/${parser}.cpp)
  endif()
  target_link_libraries(fuzz_${parser} PRIVATE pitchsail_files)
  add_dependencies(fuzzers fuzz_${parser})
endforeach()
add_library(install_example OBJECT install/example.cpp)
target_link_libraries(install_example PRIVATE pitchsail::core)
# The install test builds this one. It is here for the lint step, and for building by hand.
file(GLOB released_sources CONFIGURE_DEPENDS install/released/*.cpp)
add_executable(released EXCLUDE_FROM_ALL ${released_sources})
target_link_libraries(released PRIVATE pitchsail::core)
target_include_directories(released PRIVATE ${PROJECT_BINARY_DIR}/forwarding)
# Likewise, `./run portable` builds this one.
add_executable(essentials EXCLUDE_FROM_ALL portable/essentials.cpp)
target_link_libraries(essentials PRIVATE pitchsail::core)

# Only other systems link this.
add_library(without_qt3d OBJECT EXCLUDE_FROM_ALL ../ui/qt3d/without_qt3d.cpp)
target_link_libraries(without_qt3d PRIVATE pitchsail_scene)

# What moc writes, which the lint step needs without building anything.
add_custom_target(generated_code DEPENDS core_tests_autogen ui_tests_autogen app_tests_autogen)
