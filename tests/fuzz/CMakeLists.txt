# The targets themselves are also part of model_tests, which replays the inputs in kept/.
if(PLIB_FUZZ)
    add_executable(plib_fuzz journey.cpp main.cpp mutator.cpp targets.cpp ../model/fixtures.cpp ../model/rules/sketch.cpp)
    target_link_libraries(plib_fuzz PRIVATE plib_reports plib_testsupport)
    target_link_options(plib_fuzz PRIVATE -fsanitize=fuzzer)
    # Only the product's coverage should steer the search.
    target_compile_options(plib_fuzz PRIVATE -O0 -fno-sanitize=fuzzer-no-link,undefined)
    set_target_properties(plib_fuzz PROPERTIES UNITY_BUILD ON)
endif()
