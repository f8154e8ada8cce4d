find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(plib_testsupport STATIC support/files.cpp support/randomauthor.cpp support/reopening.cpp
    support/testsuite.cpp)
target_include_directories(plib_testsupport PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(plib_testsupport PRIVATE PLIB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(plib_testsupport PUBLIC plib_draft Qt6::Test)

# One executable for the given sources, and one CTest test for each PLIB_TEST_SUITE in them.
function(plib_add_tests target)
    add_executable(${target} ${ARGN})
    plib_use_moc(${target})
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_link_libraries(${target} PRIVATE plib_testsupport)
    # The code under test is optimised; optimising the tests too would only slow the build.
    target_compile_options(${target} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    foreach(source ${ARGN})
        file(STRINGS ${source} suites REGEX "^PLIB_TEST_SUITE")
        string(REGEX REPLACE "PLIB_TEST_SUITE\\(([A-Za-z0-9]+)\\)" "\\1" suites "${suites}")
        foreach(suite ${suites})
            add_test(NAME ${suite} COMMAND ${target} ${suite})
            set_tests_properties(${suite} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 600)
        endforeach()
    endforeach()
endfunction()

add_subdirectory(bench)
add_subdirectory(model)
add_subdirectory(views)
