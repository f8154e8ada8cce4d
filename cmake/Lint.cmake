# Most of clang-tidy's time goes into headers, so it reads all code as three translation units, which are never built.
# A name in an anonymous namespace must therefore be unique within its unit.
function(plib_add_lint_unit name)
    cmake_parse_arguments(unit "" "" "FOLDERS;TARGETS" ${ARGN})
    list(TRANSFORM unit_FOLDERS APPEND /*.cpp)
    file(GLOB_RECURSE sources ${unit_FOLDERS})
    add_library(${name} OBJECT EXCLUDE_FROM_ALL ${sources})
    set_target_properties(${name} PROPERTIES
        EXPORT_COMPILE_COMMANDS ON
        UNITY_BUILD ON
        UNITY_BUILD_BATCH_SIZE 0
        # A unit may hold several programs.
        UNITY_BUILD_UNIQUE_ID PLIB_SOURCE
        UNITY_BUILD_CODE_BEFORE_INCLUDE "#define main PLIB_SOURCE"
    )
    target_compile_options(${name} PRIVATE -UQT_NO_FOREACH)
    foreach(target ${unit_TARGETS})
        target_include_directories(${name} PRIVATE $<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>)
        target_include_directories(${name} SYSTEM PRIVATE
            $<FILTER:$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>,EXCLUDE,^${PROJECT_SOURCE_DIR}>)
        target_compile_definitions(${name} PRIVATE $<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>)
    endforeach()
    target_link_libraries(${name} PRIVATE Qt6::Core)
endfunction()

plib_add_lint_unit(lint_model FOLDERS model app/cli TARGETS plib plib_document plib_exchange plib_jobs plib_tables)
plib_add_lint_unit(lint_views FOLDERS views app/studio TARGETS plib-studio plib_startup plib_views)
target_sources(lint_views PRIVATE app/allocator.cpp app/startup.cpp)
plib_add_lint_unit(lint_tests FOLDERS tests TARGETS model_tests window_tests plib_testsupport)
