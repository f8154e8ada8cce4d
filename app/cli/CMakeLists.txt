add_executable(plib
    changes.cpp changes.h
    check.cpp
    commands.h
    convert.cpp
    diff.cpp
    importreport.cpp importreport.h
    info.cpp
    invocation.cpp invocation.h
    main.cpp
    merge.cpp
    parts.cpp
    release.cpp
    rules.cpp
    set.cpp
    show.cpp
    tableoptions.cpp tableoptions.h
)
set_target_properties(plib PROPERTIES UNITY_BUILD ON)
target_link_libraries(plib PRIVATE plib_startup plib_draft plib_reports)
target_precompile_headers(plib PRIVATE <QCommandLineParser> <QJsonArray> <QJsonObject> <QTextStream> <variant>)
