add_executable(plib
    check.cpp
    commands.h
    convert.cpp
    info.cpp
    invocation.cpp invocation.h
    main.cpp
    rules.cpp
    set.cpp
    show.cpp
)
target_link_libraries(plib PRIVATE plib_startup plib_draft)
target_precompile_headers(plib PRIVATE <QCommandLineParser> <QJsonArray> <QJsonObject> <QTextStream> <variant>)
