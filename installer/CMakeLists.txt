# What `cmake --install` puts in place, and the packages that CPack makes of it.
# The translations, the samples and the manual are also compiled in, so the programs run from any folder.
include(GNUInstallDirs)
set(app_id org.plibstudio.PlibStudio)
set(icons ${PROJECT_SOURCE_DIR}/resources/icons)

set(CPACK_PACKAGE_NAME plib-studio)
set(CPACK_PACKAGE_VENDOR "The PLIB Studio project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Editor for ISO 13584 and IEC 61360 product dictionaries")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

if(WIN32)
    include(windows/Windows.cmake)
elseif(APPLE)
    include(macos/MacOS.cmake)
else()
    include(linux/Linux.cmake)
endif()

install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/samples DESTINATION ${data_folder})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${doc_folder}/manual)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE copyright DESTINATION ${doc_folder})

include(CPack)
