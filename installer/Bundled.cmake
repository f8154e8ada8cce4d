# Windows and macOS packages carry their libraries, and so their licences. vcpkg keeps one for each port.
function(plib_install_licences folder)
    set(share ${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET}/share)
    file(GLOB licences RELATIVE ${share} ${share}/*/copyright)
    foreach(licence ${licences})
        cmake_path(GET licence PARENT_PATH port)
        install(FILES ${share}/${licence} DESTINATION ${folder}/licences RENAME ${port}.txt)
    endforeach()
endfunction()

# Runs windeployqt or macdeployqt on the installed program.
function(plib_deploy_qt)
    qt_generate_deploy_app_script(TARGET plib-studio FILENAME_VARIABLE script)
    install(SCRIPT ${script})
endfunction()
