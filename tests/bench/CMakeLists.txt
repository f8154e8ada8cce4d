add_executable(plib_bench windowbench.cpp)
set_target_properties(plib_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_compile_options(plib_bench PRIVATE ${unoptimised})
target_link_libraries(plib_bench PRIVATE plib_teststudio)
