add_executable(plib_bench bench.cpp)
set_target_properties(plib_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_link_libraries(plib_bench PRIVATE plib_startup plib_draft plib_reports)
