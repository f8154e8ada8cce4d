set(here ${CMAKE_CURRENT_LIST_DIR})
set(share ${CMAKE_INSTALL_DATAROOTDIR})
set(data_folder ${share}/plib-studio)
set(doc_folder ${share}/doc/plib-studio)

install(TARGETS plib plib-studio)
install(FILES ${here}/${app_id}.desktop DESTINATION ${share}/applications)
install(FILES ${here}/${app_id}.xml DESTINATION ${share}/mime/packages)
install(FILES ${icons}/plib-studio.svg DESTINATION ${share}/icons/hicolor/scalable/apps RENAME ${app_id}.svg)
install(FILES ${icons}/plib-studio.png DESTINATION ${share}/icons/hicolor/256x256/apps RENAME ${app_id}.png)
install(FILES ${here}/plib.bash DESTINATION ${share}/bash-completion/completions RENAME plib)

string(TIMESTAMP today %Y-%m-%d UTC)
configure_file(${here}/${app_id}.metainfo.xml.in ${app_id}.metainfo.xml @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${app_id}.metainfo.xml DESTINATION ${share}/metainfo)
foreach(page plib.1 plib-studio.1)
    configure_file(${here}/${page}.in ${page} @ONLY)
    set(page ${CMAKE_CURRENT_BINARY_DIR}/${page})
    file(ARCHIVE_CREATE OUTPUT ${page}.gz PATHS ${page} FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
    install(FILES ${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_MAINTAINER ${CPACK_PACKAGE_VENDOR} CACHE STRING "Name and address of whoever publishes the .deb")
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "\
Edits class trees, properties, value domains and catalogues of parts, checks
them against the standards' rules, numbers versions and revisions, and
compares releases. Reads and writes ISO 10303-21, OntoML and IEC 62656 parcels.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS qt6-qpa-plugins)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS qt6-translations-l10n)
