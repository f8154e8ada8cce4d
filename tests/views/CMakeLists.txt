add_library(plib_teststudio STATIC studio.cpp)
target_compile_options(plib_teststudio PRIVATE ${unoptimised})
target_link_libraries(plib_teststudio PUBLIC plib_startup plib_testsupport plib_views)

plib_add_tests(window_tests
    bulktest.cpp
    comparingtest.cpp
    detaileditingtest.cpp
    editingtest.cpp
    filestest.cpp
    fixestest.cpp
    followingtest.cpp
    helptest.cpp
    importingtest.cpp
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
    storedsessiontest.cpp
    treeeditingtest.cpp
    updatetest.cpp
)
target_link_libraries(window_tests PRIVATE plib_teststudio Qt6::Concurrent)
target_precompile_headers(window_tests PRIVATE <QFutureWatcher> <QMainWindow> <QMessageBox> <QTableView> <QTest>)
