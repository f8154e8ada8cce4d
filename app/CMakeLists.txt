add_compile_definitions(PLIB_VERSION="${PROJECT_VERSION}")

add_subdirectory(cli)
if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/studio/CMakeLists.txt)
    add_subdirectory(studio)
endif()
