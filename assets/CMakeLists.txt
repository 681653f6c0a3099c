# What a desktop needs to show the program, and the Debian package.
set(data ${CMAKE_INSTALL_DATADIR})
install(FILES desktop/pitchsail.desktop DESTINATION ${data}/applications)
install(FILES desktop/pitchsail.xml DESTINATION ${data}/mime/packages)
install(FILES desktop/org.pitchsail.Pitchsail.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES icons/pitchsail.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES icons/pitchsail.png DESTINATION ${data}/icons/hicolor/128x128/apps)
install(FILES ../README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ../docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS desktop/pitchsail.1)
file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/pitchsail.1.gz PATHS ${CMAKE_CURRENT_SOURCE_DIR}/desktop/pitchsail.1
  FORMAT raw COMPRESSION GZip)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pitchsail.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_PACKAGE_CONTACT "The Pitchsail project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "desktop laboratory for the geometry of pitch")
set(CPACK_PACKAGE_DESCRIPTION "Explore tone complexes, recordings, harmonics and intervals,\nand export figures of them.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded while the program runs, so dpkg-shlibdeps cannot see them.
string(REGEX MATCH "^[0-9]+" avformat_major "${FFMPEG_libavformat_VERSION}")
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libavformat${avformat_major}, qt6-qpa-plugins, qt6-image-formats-plugins, libgl1-mesa-dri, fonts-dejavu-core")
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
