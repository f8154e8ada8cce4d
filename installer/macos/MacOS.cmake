# Untested: see docs/installing.md.
include(${CMAKE_CURRENT_LIST_DIR}/../Bundled.cmake)
set(data_folder plib-studio.app/Contents/Resources)
set(doc_folder ${data_folder})

set_target_properties(plib-studio PROPERTIES
    MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_LIST_DIR}/Info.plist.in
    MACOSX_BUNDLE_GUI_IDENTIFIER ${app_id}
    MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION}
)
set_target_properties(plib plib-studio PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)
install(TARGETS plib-studio BUNDLE DESTINATION .)
install(TARGETS plib RUNTIME DESTINATION plib-studio.app/Contents/MacOS)
install(FILES ${icons}/plib-studio.icns DESTINATION ${data_folder})
plib_deploy_qt()
plib_install_licences(${doc_folder})

set(CPACK_GENERATOR DragNDrop)
