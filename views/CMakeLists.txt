add_library(plib_views STATIC
    catalogue/exchange/importdialog.cpp
    catalogue/exchange/importdialoglayout.cpp
    catalogue/exchange/mappingmodel.cpp
    catalogue/exchange/partsexchange.cpp
    catalogue/exchange/previewmodel.cpp
    catalogue/exchange/questionpanel.cpp
    catalogue/exchange/rowchoicebutton.cpp
    catalogue/parts/catalogueactions.cpp
    catalogue/parts/cataloguedialogs.cpp
    catalogue/parts/generatedialog.cpp
    catalogue/parts/partsactions.cpp
    catalogue/parts/partsdelegate.cpp
    catalogue/parts/partsdialogs.cpp
    catalogue/parts/partsgrid.cpp
    catalogue/parts/partsmodel.cpp
    catalogue/parts/partsmodelcells.cpp
    catalogue/parts/partsplot.cpp
    catalogue/parts/partssection.cpp
    catalogue/parts/plotcanvas.cpp
    checking/problems/problemfilter.cpp
    checking/problems/problemsbar.cpp
    checking/problems/problemscsv.cpp
    checking/problems/problemsmodel.cpp
    checking/problems/problemsmodeldata.cpp
    checking/problems/problemspanel.cpp
    checking/problems/problemstree.cpp
    checking/rules/rulesdialog.cpp
    checking/rules/rulesmodel.cpp
    checking/rules/ruleview.cpp
    checking/source/sourcepanel.cpp
    dictionary/bulk/bulkmodel.cpp
    dictionary/bulk/bulkmodelrows.cpp
    dictionary/bulk/bulktable.cpp
    dictionary/bulk/columnchoice.cpp
    dictionary/bulk/replacedialog.cpp
    dictionary/bulk/replacemodel.cpp
    dictionary/bulk/replacing.cpp
    dictionary/description/attributechanger.cpp
    dictionary/description/attributerow.cpp
    dictionary/description/contentsdialog.cpp
    dictionary/description/descriptionsection.cpp
    dictionary/description/detaildialogs.cpp
    dictionary/description/exacttextedit.cpp
    dictionary/description/figurerow.cpp
    dictionary/description/linerow.cpp
    dictionary/description/mappinglist.cpp
    dictionary/description/measuringbox.cpp
    dictionary/description/wordingfield.cpp
    dictionary/languages/languagesdialog.cpp
    dictionary/languages/translationwalk.cpp
    dictionary/languages/wordingcount.cpp
    dictionary/members/caseofmenu.cpp
    dictionary/members/constraintsmodel.cpp
    dictionary/members/constraintssection.cpp
    dictionary/members/phrasetablemodel.cpp
    dictionary/members/propertiesmodel.cpp
    dictionary/members/propertiessection.cpp
    dictionary/members/tablesection.cpp
    dictionary/members/usesmodel.cpp
    dictionary/overview/barmembersmodel.cpp
    dictionary/overview/barplot.cpp
    dictionary/overview/charts.cpp
    dictionary/overview/overview.cpp
    dictionary/references/referencesdialog.cpp
    dictionary/search/gotobox.cpp
    dictionary/search/matchesmodel.cpp
    dictionary/tree/editabletreemodel.cpp
    dictionary/tree/elementmimedata.cpp
    dictionary/tree/elementtree.cpp
    dictionary/tree/elementtreemodel.cpp
    dictionary/tree/elementtreestructure.cpp
    dictionary/tree/forecast.cpp
    dictionary/tree/navigator.cpp
    dictionary/tree/treeactions.cpp
    dictionary/tree/treeeditor.cpp
    dictionary/types/clauseform.cpp
    dictionary/types/constraintdialog.cpp
    dictionary/types/typeform.cpp
    dictionary/types/typeformrows.cpp
    dictionary/types/typesection.cpp
    dictionary/types/valuegridmodel.cpp
    dictionary/types/valuelistdialog.cpp
    dictionary/types/valuessection.cpp
    releases/changes/changesmodel.cpp
    releases/changes/changespanel.cpp
    releases/changes/whypopup.cpp
    releases/compare/comparefilterbar.cpp
    releases/compare/comparejob.cpp
    releases/compare/comparemenu.cpp
    releases/compare/compareview.cpp
    releases/compare/comparewindow.cpp
    releases/compare/comparewindowparts.cpp
    releases/compare/outlinemodel.cpp
    releases/compare/outlineview.cpp
    releases/compare/pdfreport.cpp
    releases/compare/sidespane.cpp
    releases/compare/verdictplot.cpp
    releases/merge/conflictpanel.cpp
    releases/merge/mergedialog.cpp
    releases/merge/mergestart.cpp
    releases/release/releasedialog.cpp
    releases/release/releasemenu.cpp
    releases/release/releasemodel.cpp
    releases/update/updatedialog.cpp
    releases/update/updatemodel.cpp
    shared/basics/elementrow.cpp
    shared/basics/fixmenu.cpp
    shared/basics/labels.cpp
    shared/basics/marks.cpp
    shared/basics/naturalorder.cpp
    shared/basics/noticebar.cpp
    shared/basics/richtext.cpp
    shared/basics/session.cpp
    shared/dialogs/dictionarydialogs.cpp
    shared/dialogs/elementpicker.cpp
    shared/dialogs/formdialog.cpp
    shared/dialogs/lossesdialog.cpp
    shared/dialogs/markupdialog.cpp
    shared/files/exportdialog.cpp
    shared/files/exporter.cpp
    shared/files/filecontroller.cpp
    shared/files/recentfiles.cpp
    shared/help/manual.cpp
    shared/help/manualbrowser.cpp
    shared/help/manualwindow.cpp
    shared/widgets/actionbar.cpp
    shared/widgets/celldelegate.cpp
    shared/widgets/gridview.cpp
    shared/widgets/linefield.cpp
    shared/widgets/lockbutton.cpp
    shared/widgets/phrasetable.cpp
    shared/widgets/progressdialog.cpp
    shared/widgets/progressstrip.cpp
    shared/widgets/recordtable.cpp
    shared/widgets/section.cpp
    window/frame/application.cpp
    window/frame/bulkactions.cpp
    window/frame/diskwatch.cpp
    window/frame/exportmenu.cpp
    window/frame/languagemenu.cpp
    window/frame/mainwindow.cpp
    window/frame/mainwindowmenus.cpp
    window/frame/recoveryoffer.cpp
    window/frame/referencewindows.cpp
    window/frame/refusalhandler.cpp
    window/frame/workbench.cpp
    window/pages/elementpage.cpp
    window/pages/pageheader.cpp
    window/pages/pagetabs.cpp
    window/start/startscreen.cpp
)
plib_use_moc(plib_views)
# Qt's templates are most of the work in every file, so a few files at a time build several times faster.
set_target_properties(plib_views PROPERTIES UNITY_BUILD ON)
target_include_directories(plib_views PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(plib_views PUBLIC plib_document plib_reports plib_tables Qt6::Widgets PRIVATE QCustomPlot::QCustomPlot)
# QCustomPlot's header is large, and has to be read with foreach turned on.
set_source_files_properties(releases/compare/verdictplot.cpp dictionary/overview/barplot.cpp catalogue/parts/plotcanvas.cpp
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
