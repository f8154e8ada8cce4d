add_compile_definitions(PLIB_VERSION="${PROJECT_VERSION}")

# Opening a large dictionary is mostly page faults. mimalloc's large pages more than halve it; without it, all works.
add_library(plib_allocator STATIC allocator.cpp allocator.h)
target_include_directories(plib_allocator PUBLIC ${PROJECT_SOURCE_DIR})
find_package(mimalloc QUIET)
if(mimalloc_FOUND AND CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT CMAKE_CXX_FLAGS MATCHES -fsanitize)
    target_compile_definitions(plib_allocator PRIVATE PLIB_HAS_MIMALLOC)
    target_link_libraries(plib_allocator PUBLIC mimalloc)
endif()

add_subdirectory(cli)
if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/studio/CMakeLists.txt)
    add_subdirectory(studio)
endif()
