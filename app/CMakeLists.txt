file(GLOB command_sources CONFIGURE_DEPENDS commands/*.cpp)
list(FILTER command_sources EXCLUDE REGEX "(figure|figure_overlays|figure_panel|handout)\\.cpp$")
add_library(pitchsail_commands STATIC ${command_sources})
target_link_libraries(pitchsail_commands PUBLIC pitchsail_results)
target_precompile_headers(pitchsail_commands REUSE_FROM pitchsail_text)

set(module_folder ${CMAKE_INSTALL_LIBDIR}/pitchsail)
cmake_path(RELATIVE_PATH module_folder BASE_DIRECTORY ${CMAKE_INSTALL_BINDIR} OUTPUT_VARIABLE module_from_program)
add_executable(pitchsail main.cpp)
set(programs pitchsail)
if(WIN32)
  # A console program would open a black window beside ours, and a windowed one prints nothing.
  enable_language(RC)
  add_executable(pitchsail-window WIN32 main.cpp)
  list(APPEND programs pitchsail-window)
  configure_file(../assets/desktop/pitchsail.rc.in pitchsail.rc @ONLY)
endif()
foreach(program IN LISTS programs)
  target_sources(${program} PRIVATE $<$<BOOL:${WIN32}>:${CMAKE_CURRENT_BINARY_DIR}/pitchsail.rc>)
  target_link_libraries(${program} PRIVATE pitchsail_commands)
  target_compile_definitions(${program} PRIVATE PITCHSAIL_VERSION="${PROJECT_VERSION}"
    PITCHSAIL_MODULE="pitchsail-graphics${CMAKE_SHARED_MODULE_SUFFIX}" PITCHSAIL_INSTALLED_MODULE_FOLDER="${module_from_program}")
endforeach()

file(GLOB window_sources CONFIGURE_DEPENDS window/*.cpp window/*.h)
add_library(pitchsail_window STATIC ${window_sources} commands/figure.cpp commands/figure_overlays.cpp
  commands/figure_panel.cpp commands/handout.cpp)
target_link_libraries(pitchsail_window PUBLIC pitchsail_commands pitchsail_workspaces pitchsail_lessons)
pitchsail_graphical(pitchsail_window)
target_compile_definitions(pitchsail_window PRIVATE PITCHSAIL_VERSION="${PROJECT_VERSION}")
if(UNIX AND NOT APPLE)
  find_package(Qt6 REQUIRED COMPONENTS DBus)
  target_sources(pitchsail_window PRIVATE window/linux/portal_listener.cpp window/linux/portal_listener.h)
  # Its library alone, without its flags, which would spoil the shared precompiled header.
  target_link_libraries(pitchsail_window PRIVATE $<LINK_ONLY:Qt6::DBus>)
  target_compile_definitions(pitchsail_window PRIVATE PITCHSAIL_HAS_PORTAL)
endif()

add_library(pitchsail-graphics MODULE graphics_module.cpp)
set_target_properties(pitchsail-graphics PROPERTIES PREFIX "")
target_link_libraries(pitchsail-graphics PRIVATE pitchsail_window)
add_dependencies(pitchsail pitchsail-graphics)

# Help looks for the manual beside the program.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/manual)
foreach(part README.md docs)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${part} ${PROJECT_BINARY_DIR}/manual/${part} RESULT ignored SYMBOLIC)
endforeach()

if(APPLE)
  # Without a bundle, macOS neither asks about the microphone nor hands over files. The module lies beside the program.
  set_target_properties(pitchsail PROPERTIES MACOSX_BUNDLE ON MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION}
    MACOSX_BUNDLE_INFO_PLIST ${PROJECT_SOURCE_DIR}/assets/desktop/Info.plist.in)
  set(icon ${PROJECT_SOURCE_DIR}/packaging/macos/pitchsail.icns)
  set_source_files_properties(${icon} PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
  target_sources(pitchsail PRIVATE ${icon})
  qt_finalize_target(pitchsail) # which links Qt's plugin for the microphone's permission
  set(module_folder pitchsail.app/Contents/MacOS)
  set_target_properties(pitchsail-graphics PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${module_folder})
endif()

install(TARGETS ${programs} BUNDLE DESTINATION .)
install(TARGETS pitchsail-graphics LIBRARY DESTINATION ${module_folder})
