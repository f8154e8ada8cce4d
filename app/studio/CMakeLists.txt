add_executable(plib-studio WIN32 MACOSX_BUNDLE main.cpp)
target_link_libraries(plib-studio PRIVATE plib_startup plib_views)
