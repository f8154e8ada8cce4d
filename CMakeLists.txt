cmake_minimum_required(VERSION 3.24)
project(PlibStudio VERSION 0.1.0 LANGUAGES CXX) # The one place of the version.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Gui LinguistTools Widgets)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
find_package(QCustomPlot REQUIRED)

find_program(CCACHE ccache)
if(CCACHE AND NOT MSVC)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 /bigobj /Zc:preprocessor)
else()
    # Aggregates name only the members that differ from their defaults.
    add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
    # -O2 keeps a cold build short on a small machine.
    string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()
add_compile_definitions(QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII QT_NO_FOREACH)

# What moc writes; the linter needs it, and nothing else that is built.
add_custom_target(generated)

function(plib_use_moc target)
    set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
    add_dependencies(generated ${target}_autogen)
endfunction()

add_subdirectory(model)
add_subdirectory(views)
add_subdirectory(app)
add_subdirectory(installer)

include(CTest)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()

if(PLIB_LINT)
    include(Lint)
endif()
