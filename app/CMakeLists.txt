file(GLOB command_sources CONFIGURE_DEPENDS commands/*.cpp)
list(FILTER command_sources EXCLUDE REGEX "figure\\.cpp$")
add_library(pitchsail_commands STATIC ${command_sources})
target_link_libraries(pitchsail_commands PUBLIC pitchsail_document)
target_precompile_headers(pitchsail_commands REUSE_FROM pitchsail_document)

set(module_folder ${CMAKE_INSTALL_LIBDIR}/pitchsail)
cmake_path(RELATIVE_PATH module_folder BASE_DIRECTORY ${CMAKE_INSTALL_BINDIR} OUTPUT_VARIABLE module_from_program)
add_executable(pitchsail main.cpp)
target_link_libraries(pitchsail PRIVATE pitchsail_commands)
target_compile_definitions(pitchsail PRIVATE PITCHSAIL_VERSION="${PROJECT_VERSION}"
  PITCHSAIL_MODULE="pitchsail-graphics${CMAKE_SHARED_MODULE_SUFFIX}" PITCHSAIL_INSTALLED_MODULE_FOLDER="${module_from_program}")
