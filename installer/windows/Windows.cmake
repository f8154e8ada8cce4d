# Untested: see docs/installing.md.
include(${CMAKE_CURRENT_LIST_DIR}/../Bundled.cmake)
set(data_folder .)
set(doc_folder doc)

install(TARGETS plib plib-studio)
# vcpkg has copied the libraries that they need beside them.
install(DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ TYPE BIN FILES_MATCHING PATTERN *.dll)
plib_deploy_qt()
plib_install_licences(${doc_folder})
include(InstallRequiredSystemLibraries)

set(CPACK_GENERATOR NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY "PLIB Studio")
set(CPACK_PACKAGE_EXECUTABLES plib-studio "PLIB Studio")
set(CPACK_NSIS_PACKAGE_NAME "PLIB Studio")
set(CPACK_NSIS_MUI_ICON ${icons}/plib-studio.ico)
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\plib-studio.exe]])
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
file(READ ${CMAKE_CURRENT_LIST_DIR}/associate.nsh CPACK_NSIS_EXTRA_INSTALL_COMMANDS)
file(READ ${CMAKE_CURRENT_LIST_DIR}/dissociate.nsh CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS)
