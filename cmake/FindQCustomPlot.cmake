# Defines QCustomPlot::QCustomPlot: the system's build for Qt 6, or else one made here from the two files that its
# author distributes, in the folder QCustomPlot_SOURCE_DIR.
set(QCustomPlot_SOURCE_DIR "" CACHE PATH "Folder with qcustomplot.h and qcustomplot.cpp, if no library is installed")
find_package(Qt6 REQUIRED COMPONENTS PrintSupport Widgets)
include(FindPackageHandleStandardArgs)

if(QCustomPlot_SOURCE_DIR)
    find_package_handle_standard_args(QCustomPlot REQUIRED_VARS QCustomPlot_SOURCE_DIR)
    add_library(qcustomplot STATIC ${QCustomPlot_SOURCE_DIR}/qcustomplot.cpp ${QCustomPlot_SOURCE_DIR}/qcustomplot.h)
    set_target_properties(qcustomplot PROPERTIES AUTOMOC ON COMPILE_WARNING_AS_ERROR OFF CXX_STANDARD 17)
    target_include_directories(qcustomplot SYSTEM PUBLIC ${QCustomPlot_SOURCE_DIR})
    target_link_libraries(qcustomplot PUBLIC Qt6::PrintSupport Qt6::Widgets)
    # It uses what the project forbids itself.
    target_compile_options(qcustomplot PRIVATE -UQT_NO_FOREACH -UQT_NO_CAST_FROM_ASCII)
    add_library(QCustomPlot::QCustomPlot ALIAS qcustomplot)
    return()
endif()

find_package(unofficial-qcustomplot CONFIG QUIET) # From vcpkg.
if(unofficial-qcustomplot_FOUND)
    find_package_handle_standard_args(QCustomPlot REQUIRED_VARS unofficial-qcustomplot_DIR)
    add_library(QCustomPlot::QCustomPlot INTERFACE IMPORTED)
    target_link_libraries(QCustomPlot::QCustomPlot INTERFACE unofficial::qcustomplot::qcustomplot Qt6::PrintSupport)
    return()
endif()

# Not the name without "Qt6", which distributions give to the build for Qt 5.
find_library(QCustomPlot_LIBRARY NAMES QCustomPlotQt6 qcustomplot-qt6)
find_path(QCustomPlot_INCLUDE_DIR qcustomplot.h)
find_package_handle_standard_args(QCustomPlot
    REQUIRED_VARS QCustomPlot_LIBRARY QCustomPlot_INCLUDE_DIR
    REASON_FAILURE_MESSAGE "Install QCustomPlot for Qt 6 (Debian: libqcustomplot-dev), or set QCustomPlot_SOURCE_DIR."
)
if(QCustomPlot_FOUND AND NOT TARGET QCustomPlot::QCustomPlot)
    add_library(QCustomPlot::QCustomPlot UNKNOWN IMPORTED)
    set_target_properties(QCustomPlot::QCustomPlot PROPERTIES
        IMPORTED_LOCATION ${QCustomPlot_LIBRARY}
        INTERFACE_COMPILE_DEFINITIONS QCUSTOMPLOT_USE_LIBRARY
        INTERFACE_INCLUDE_DIRECTORIES ${QCustomPlot_INCLUDE_DIR}
        INTERFACE_LINK_LIBRARIES "Qt6::PrintSupport;Qt6::Widgets"
    )
endif()
