add_library(plib_views STATIC
    authoring/contentsdialog.cpp
    authoring/detaildialogs.cpp
    authoring/dictionarydialogs.cpp
    authoring/editabletreemodel.cpp
    authoring/elementmimedata.cpp
    authoring/forecast.cpp
    authoring/formdialog.cpp
    authoring/mappinglist.cpp
    authoring/recordtable.cpp
    authoring/treeactions.cpp
    authoring/treeeditor.cpp
    bulk/bulkactions.cpp
    bulk/bulkmodel.cpp
    bulk/bulkmodelrows.cpp
    bulk/bulktable.cpp
    bulk/celldelegate.cpp
    bulk/columnchoice.cpp
    bulk/replacedialog.cpp
    bulk/replacemodel.cpp
    bulk/replacing.cpp
    changes/changesmodel.cpp
    changes/changespanel.cpp
    changes/whypopup.cpp
    common/elementrow.cpp
    common/exportdialog.cpp
    common/fixmenu.cpp
    common/labels.cpp
    common/marks.cpp
    common/naturalorder.cpp
    common/noticebar.cpp
    common/richtext.cpp
    common/session.cpp
    compare/comparefilterbar.cpp
    compare/comparejob.cpp
    compare/comparemenu.cpp
    compare/compareview.cpp
    compare/comparewindow.cpp
    compare/comparewindowparts.cpp
    compare/outlinemodel.cpp
    compare/outlineview.cpp
    compare/pdfreport.cpp
    compare/sidespane.cpp
    compare/verdictplot.cpp
    description/attributechanger.cpp
    description/attributerow.cpp
    description/descriptionsection.cpp
    description/exacttextedit.cpp
    description/figurerow.cpp
    description/linerow.cpp
    description/measuringbox.cpp
    description/wordingfield.cpp
    editors/actionbar.cpp
    editors/caseofmenu.cpp
    editors/clauseform.cpp
    editors/constraintdialog.cpp
    editors/elementpicker.cpp
    editors/gridview.cpp
    editors/linefield.cpp
    editors/markupdialog.cpp
    editors/typeform.cpp
    editors/typeformrows.cpp
    editors/typesection.cpp
    editors/valuegridmodel.cpp
    editors/valuelistdialog.cpp
    editors/valuessection.cpp
    export/exporter.cpp
    export/exportmenu.cpp
    export/lossesdialog.cpp
    help/languagemenu.cpp
    help/manual.cpp
    help/manualbrowser.cpp
    help/manualwindow.cpp
    languages/languagesdialog.cpp
    languages/translationwalk.cpp
    languages/wordingcount.cpp
    locks/lockbutton.cpp
    locks/refusalhandler.cpp
    merge/conflictpanel.cpp
    merge/mergedialog.cpp
    merge/mergestart.cpp
    navigator/elementtree.cpp
    navigator/elementtreemodel.cpp
    navigator/elementtreestructure.cpp
    navigator/navigator.cpp
    overview/barmembersmodel.cpp
    overview/barplot.cpp
    overview/charts.cpp
    overview/overview.cpp
    page/elementpage.cpp
    page/pageheader.cpp
    page/pagetabs.cpp
    page/section.cpp
    parts/catalogueactions.cpp
    parts/cataloguedialogs.cpp
    parts/generatedialog.cpp
    parts/partsactions.cpp
    parts/partsdelegate.cpp
    parts/partsdialogs.cpp
    parts/partsgrid.cpp
    parts/partsmodel.cpp
    parts/partsmodelcells.cpp
    parts/partsplot.cpp
    parts/partssection.cpp
    parts/plotcanvas.cpp
    partsexchange/importdialog.cpp
    partsexchange/importdialoglayout.cpp
    partsexchange/mappingmodel.cpp
    partsexchange/partsexchange.cpp
    partsexchange/previewmodel.cpp
    partsexchange/questionpanel.cpp
    partsexchange/rowchoicebutton.cpp
    problems/problemfilter.cpp
    problems/problemsbar.cpp
    problems/problemscsv.cpp
    problems/problemsmodel.cpp
    problems/problemsmodeldata.cpp
    problems/problemspanel.cpp
    problems/problemstree.cpp
    references/referencesdialog.cpp
    release/releasedialog.cpp
    release/releasemenu.cpp
    release/releasemodel.cpp
    rules/rulesdialog.cpp
    rules/rulesmodel.cpp
    rules/ruleview.cpp
    search/gotobox.cpp
    search/matchesmodel.cpp
    source/sourcepanel.cpp
    start/recentfiles.cpp
    start/startscreen.cpp
    tables/constraintsmodel.cpp
    tables/constraintssection.cpp
    tables/phrasetable.cpp
    tables/phrasetablemodel.cpp
    tables/propertiesmodel.cpp
    tables/propertiessection.cpp
    tables/tablesection.cpp
    tables/usesmodel.cpp
    update/updatedialog.cpp
    update/updatemodel.cpp
    window/application.cpp
    window/diskwatch.cpp
    window/filecontroller.cpp
    window/mainwindow.cpp
    window/mainwindowmenus.cpp
    window/progressstrip.cpp
    window/recoveryoffer.cpp
    window/referencewindows.cpp
    window/workbench.cpp
)
plib_use_moc(plib_views)
# Qt's templates are most of the work in every file, so a few files at a time build several times faster.
set_target_properties(plib_views PROPERTIES UNITY_BUILD ON)
target_include_directories(plib_views PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(plib_views PUBLIC plib_document plib_reports plib_tables Qt6::Widgets PRIVATE QCustomPlot::QCustomPlot Qt6::Concurrent)
# QCustomPlot's header is large, and has to be read with foreach turned on.
set_source_files_properties(compare/verdictplot.cpp overview/barplot.cpp parts/plotcanvas.cpp
    PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
target_precompile_headers(plib_views PRIVATE
    <QAbstractItemModel> <QApplication> <QBoxLayout> <QFutureWatcher> <QLabel> <QMouseEvent> <QStyledItemDelegate>
    <QTableView> <QTimer> <QUndoStack> <algorithm> <functional> <variant>
)

qt_add_resources(plib_views resources
    PREFIX /
    BASE ${PROJECT_SOURCE_DIR}/resources
    FILES
        ${PROJECT_SOURCE_DIR}/resources/icons/plib-studio.png
        ${PROJECT_SOURCE_DIR}/resources/samples/fasteners-1998.p21
        ${PROJECT_SOURCE_DIR}/resources/samples/fasteners-2012.p21
        ${PROJECT_SOURCE_DIR}/resources/samples/hexagon_screw.png
)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(plib_views manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
