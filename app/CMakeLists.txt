add_compile_definitions(PLIB_VERSION="${PROJECT_VERSION}")

add_library(plib_startup STATIC allocator.cpp allocator.h startup.cpp startup.h)
target_include_directories(plib_startup PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(plib_startup PUBLIC plib_draft)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translations(plib_startup TS_FILES ${translations} LRELEASE_OPTIONS -silent)

# Opening a large dictionary is mostly page faults. mimalloc's large pages more than halve it; without it, all works.
find_package(mimalloc QUIET)
if(mimalloc_FOUND AND CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT CMAKE_CXX_FLAGS MATCHES -fsanitize)
    target_compile_definitions(plib_startup PRIVATE PLIB_HAS_MIMALLOC)
    target_link_libraries(plib_startup PUBLIC mimalloc)
endif()

add_subdirectory(cli)
add_subdirectory(studio)

if(WIN32)
    set(windows ${PROJECT_SOURCE_DIR}/installer/windows)
    target_sources(plib PRIVATE ${windows}/plib.manifest)
    target_sources(plib-studio PRIVATE ${windows}/plib.manifest ${windows}/plib-studio.rc)
endif()
