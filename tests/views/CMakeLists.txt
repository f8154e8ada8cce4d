plib_add_tests(window_tests
    bulktest.cpp
    comparingtest.cpp
    detaileditingtest.cpp
    editingtest.cpp
    filestest.cpp
    fixestest.cpp
    followingtest.cpp
    itemmodelstest.cpp
    main.cpp
    mergingtest.cpp
    navigationtest.cpp
    pageeditingtest.cpp
    partstest.cpp
    partsexchangetest.cpp
    problemstest.cpp
    referencestest.cpp
    releasingtest.cpp
    safetytest.cpp
    studio.cpp
    treeeditingtest.cpp
)
target_link_libraries(window_tests PRIVATE plib_startup plib_views)
target_precompile_headers(window_tests PRIVATE <QFutureWatcher> <QMainWindow> <QMessageBox> <QTableView> <QTest>)
