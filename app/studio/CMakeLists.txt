add_executable(plib-studio WIN32 main.cpp)
target_link_libraries(plib-studio PRIVATE plib_startup plib_views)
