plib_add_tests(model_tests
    ../fuzz/badinputtest.cpp
    ../fuzz/journey.cpp
    ../fuzz/targets.cpp
    authoring/authoringtest.cpp
    authoring/editionstest.cpp
    cli/commandlinetest.cpp
    cli/formatstest.cpp
    cli/languagestest.cpp
    cli/manualtest.cpp
    dictionary/dictionarytest.cpp
    dictionary/unitparsertest.cpp
    document/documenttest.cpp
    document/releasetest.cpp
    document/savingtest.cpp
    document/takingtest.cpp
    exchange/mappingtest.cpp
    exchange/patchtest.cpp
    fixtures.cpp
    main.cpp
    merging/mergepropertytest.cpp
    merging/mergetest.cpp
    ontoml/ontomlreadingtest.cpp
    ontoml/ontomlvaluestest.cpp
    ontoml/ontomlwritingtest.cpp
    parcels/parcelcellstest.cpp
    parcels/parcelstest.cpp
    part21/parsertest.cpp
    parts/cataloguetest.cpp
    parts/cellstest.cpp
    parts/partimporttest.cpp
    randomeditor.cpp
    reports/reportstest.cpp
    reports/sidebysidetest.cpp
    rules/checkertest.cpp
    rules/schemarulestest.cpp
    rules/sketch.cpp
    rules/structuretest.cpp
    tables/csvtexttest.cpp
    tables/numberformattest.cpp
    tables/workbooktest.cpp
    versioning/comparisontest.cpp
)
target_link_libraries(model_tests PRIVATE plib_document plib_reports)
target_compile_definitions(model_tests PRIVATE PLIB_PROGRAM="$<TARGET_FILE:plib>")
target_precompile_headers(model_tests PRIVATE <QTest> <QJsonObject> <map> <set> <span> <variant>)
add_dependencies(model_tests plib)
