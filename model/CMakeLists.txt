# One library a layer. Only plib_document links Qt Gui, for QUndoStack.
function(plib_add_layer name)
    add_library(${name} STATIC ${ARGN})
    target_include_directories(${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(${name} PUBLIC Qt6::Core)
    # Most of the time goes into the model's own headers, which this reads once for several files.
    set_target_properties(${name} PROPERTIES UNITY_BUILD ON)
    if(name STREQUAL plib_base)
        target_precompile_headers(${name} PRIVATE <QCoreApplication> <QDateTime> <QHash> <QSet> <QStringList>
            <algorithm> <functional> <map> <memory> <mutex> <optional> <set> <span> <unordered_map> <variant>)
    else()
        target_link_libraries(${name} PUBLIC plib_base)
    endif()
    if(NOT name MATCHES "plib_(base|jobs|document)")
        target_precompile_headers(${name} REUSE_FROM plib_base)
    endif()
endfunction()

plib_add_layer(plib_base
    base/codepages.h
    base/error.h
    base/parallel.cpp base/parallel.h
)

# Apart from the rest of the base, as the command line needs no Qt Concurrent.
plib_add_layer(plib_jobs base/job.cpp base/job.h)
target_link_libraries(plib_jobs PRIVATE Qt6::Concurrent)

plib_add_layer(plib_part21
    part21/characters.h
    part21/encoding.cpp part21/encoding.h
    part21/file.cpp part21/file.h
    part21/parser.cpp part21/parser.h
    part21/parserahead.cpp
    part21/recovery.cpp
    part21/sniff.cpp part21/sniff.h
    part21/splice.h
    part21/strings.cpp part21/strings.h
)

plib_add_layer(plib_tables
    tables/biffformula.cpp
    tables/biffrecord.cpp tables/biffrecord.h
    tables/compoundfile.cpp tables/compoundfile.h
    tables/csvreader.cpp
    tables/csvwriter.cpp tables/csvwriter.h
    tables/encodingguess.cpp tables/encodingguess.h
    tables/encodings.cpp tables/encodings.h
    tables/formatcode.cpp tables/formatcode.h
    tables/formatdates.cpp
    tables/formatdigits.cpp
    tables/numberformat.cpp tables/numberformat.h
    tables/orthographies.cpp tables/orthographies.h
    tables/plausibility.cpp tables/plausibility.h
    tables/sheetbuilder.cpp tables/sheetbuilder.h
    tables/sumformula.cpp tables/sumformula.h
    tables/tabletext.cpp tables/tabletext.h
    tables/workbook.cpp tables/workbook.h
    tables/xlsreader.cpp tables/xlsreader.h
    tables/xlsxreader.cpp
    tables/xlsxtext.cpp tables/xlsxtext.h
    tables/xlsxwriter.cpp
    tables/xmlpackage.cpp tables/xmlpackage.h
)
find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
find_package(Minizip REQUIRED)
find_package(Uchardet REQUIRED)
find_package(XlsxWriter REQUIRED)
target_link_libraries(plib_tables PRIVATE EXPAT::EXPAT Iconv::Iconv Minizip::Minizip Uchardet::Uchardet
    XlsxWriter::XlsxWriter)

plib_add_layer(plib_dictionary
    dictionary/attribute.cpp dictionary/attribute.h
    dictionary/attributecopy.cpp dictionary/attributecopy.h
    dictionary/attributetable.cpp
    dictionary/basics.h
    dictionary/blankdetails.h
    dictionary/classorder.cpp dictionary/classorder.h
    dictionary/constraint.h
    dictionary/currencies.cpp dictionary/currencies.h
    dictionary/datatype.h
    dictionary/days.cpp dictionary/days.h
    dictionary/dictionary.cpp dictionary/dictionary.h
    dictionary/edition.h
    dictionary/element.cpp dictionary/element.h
    dictionary/elementmap.h
    dictionary/hierarchy.cpp dictionary/hierarchy.h
    dictionary/identity.cpp dictionary/identity.h
    dictionary/inheritance.cpp dictionary/inheritance.h
    dictionary/kindnames.cpp dictionary/kindnames.h
    dictionary/losses.cpp dictionary/losses.h
    dictionary/matching.cpp dictionary/matching.h
    dictionary/names.h
    dictionary/overlay.cpp dictionary/overlay.h
    dictionary/phrase.cpp dictionary/phrase.h
    dictionary/printer.cpp dictionary/printer.h
    dictionary/printtypes.cpp
    dictionary/references.cpp dictionary/references.h
    dictionary/remap.cpp dictionary/remap.h
    dictionary/rewriter.cpp dictionary/rewriter.h
    dictionary/search.cpp dictionary/search.h
    dictionary/summary.cpp dictionary/summary.h
    dictionary/suppliercode.cpp dictionary/suppliercode.h
    dictionary/text.cpp dictionary/text.h
    dictionary/unit.cpp dictionary/unit.h
    dictionary/unitdoubts.cpp dictionary/unitdoubts.h
    dictionary/unitparser.cpp dictionary/unitparser.h
    dictionary/unitscales.cpp
    dictionary/value.cpp dictionary/value.h
    dictionary/valueformat.cpp dictionary/valueformat.h
    dictionary/walk.cpp dictionary/walk.h
)

plib_add_layer(plib_exchange
    exchange/canonical.cpp exchange/canonical.h
    exchange/decodeelements.cpp
    exchange/decodeloose.cpp
    exchange/decoder.cpp exchange/decoder.h
    exchange/decodetypes.cpp
    exchange/decodevalues.cpp
    exchange/encodeelements.cpp
    exchange/encodefiles.cpp
    exchange/encoder.cpp exchange/encoder.h
    exchange/encodetypes.cpp
    exchange/excerpts.cpp exchange/excerpts.h
    exchange/kinds.h
    exchange/loadedfile.cpp exchange/loadedfile.h
    exchange/loose.h
    exchange/newfile.cpp
    exchange/node.h
    exchange/patch.cpp exchange/patch.h
    exchange/patcher.cpp exchange/patcher.h
    exchange/patcherfinish.cpp
    exchange/place.cpp exchange/place.h
    exchange/roots.cpp exchange/roots.h
    exchange/schema.cpp exchange/schema.h
    exchange/source.cpp exchange/source.h
    exchange/sourceexcerpt.h
    exchange/unmodelled.cpp exchange/unmodelled.h
    exchange/vocabulary.h
)
plib_use_moc(plib_exchange)
set_target_properties(plib_exchange PROPERTIES AUTORCC ON)
target_sources(plib_exchange PRIVATE exchange/schemas.qrc)
target_link_libraries(plib_exchange PUBLIC plib_dictionary plib_part21)

plib_add_layer(plib_rules
    rules/administration.cpp
    rules/caseof.cpp
    rules/catalogues.cpp
    rules/characterranges.cpp rules/characterranges.h
    rules/checker.cpp rules/checker.h
    rules/clashes.cpp rules/clashes.h
    rules/classes.cpp
    rules/codes.cpp
    rules/conformity.cpp
    rules/constraints.cpp
    rules/datevalues.cpp rules/datevalues.h
    rules/filefindings.cpp rules/filefindings.h
    rules/filerules.cpp
    rules/finding.cpp rules/finding.h
    rules/header.cpp
    rules/impact.cpp rules/impact.h
    rules/instancecheck.cpp rules/instancecheck.h
    rules/keptcheck.cpp rules/keptcheck.h
    rules/keptfiles.cpp
    rules/methodrules.cpp
    rules/partcheck.cpp rules/partcheck.h
    rules/patterns.cpp rules/patterns.h
    rules/remedies.cpp rules/remedies.h
    rules/report.cpp rules/report.h
    rules/rulecontext.h
    rules/ruleinfo.cpp rules/ruleinfo.h
    rules/rules.cpp rules/rules.h
    rules/ruletables.h
    rules/schemarules.cpp
    rules/schemarulescatalogue.cpp
    rules/schemarulesdictionary.cpp
    rules/schemarulesdocuments.cpp
    rules/schemarulesmodels.cpp
    rules/schemaruletables.h
    rules/structure.cpp rules/structure.h
    rules/texts.cpp
    rules/types.cpp
    rules/uniqueness.cpp
    rules/units.cpp
    rules/usage.cpp
    rules/valuecheck.cpp rules/valuecheck.h
    rules/valuelimits.cpp rules/valuelimits.h
    rules/valuelists.cpp
    rules/valuerules.cpp
    rules/xmlpattern.cpp rules/xmlpattern.h
)
target_link_libraries(plib_rules PUBLIC plib_exchange PRIVATE plib_versioning)

plib_add_layer(plib_versioning
    versioning/choices.h
    versioning/comparison.cpp versioning/comparison.h
    versioning/crossedition.cpp versioning/crossedition.h
    versioning/judge.cpp versioning/judge.h
    versioning/judgeclasses.cpp
    versioning/judgetypes.cpp
    versioning/likeness.cpp versioning/likeness.h
    versioning/locks.cpp versioning/locks.h
    versioning/numbering.cpp versioning/numbering.h
    versioning/numbers.cpp versioning/numbers.h
    versioning/partkeys.cpp versioning/partkeys.h
    versioning/propagation.cpp
    versioning/tables.cpp versioning/tables.h
)
target_link_libraries(plib_versioning PUBLIC plib_dictionary)

plib_add_layer(plib_authoring
    authoring/citations.cpp authoring/citations.h
    authoring/contenttext.cpp authoring/contenttext.h
    authoring/copying.cpp authoring/copying.h
    authoring/editing.h
    authoring/editionconversion.cpp authoring/editionconversion.h
    authoring/editions.cpp authoring/editions.h
    authoring/inputerror.h
    authoring/languages.cpp authoring/languages.h
    authoring/maker.cpp authoring/maker.h
    authoring/members.cpp authoring/members.h
    authoring/removing.cpp authoring/removing.h
    authoring/respelling.cpp authoring/respelling.h
    authoring/setting.cpp authoring/setting.h
    authoring/types.cpp authoring/types.h
    authoring/upkeep.cpp authoring/upkeep.h
)
target_link_libraries(plib_authoring PUBLIC plib_dictionary)

plib_add_layer(plib_ontoml
    formats/ontoml/addresses.cpp formats/ontoml/addresses.h
    formats/ontoml/definitionreader.h
    formats/ontoml/definitionwriter.h
    formats/ontoml/elementtable.cpp formats/ontoml/elementtable.h
    formats/ontoml/irditable.cpp formats/ontoml/irditable.h
    formats/ontoml/ontoml.h
    formats/ontoml/ontomlformat.cpp
    formats/ontoml/readconstraints.cpp
    formats/ontoml/readelements.cpp
    formats/ontoml/readheader.cpp
    formats/ontoml/reading.cpp
    formats/ontoml/readtypes.cpp
    formats/ontoml/spelling.cpp formats/ontoml/spelling.h
    formats/ontoml/textreader.cpp formats/ontoml/textreader.h
    formats/ontoml/unitsml.cpp formats/ontoml/unitsml.h
    formats/ontoml/valuefitting.cpp formats/ontoml/valuefitting.h
    formats/ontoml/valueforms.cpp formats/ontoml/valueforms.h
    formats/ontoml/writeconstraints.cpp
    formats/ontoml/writeelements.cpp
    formats/ontoml/writetexts.cpp
    formats/ontoml/writetypes.cpp
    formats/ontoml/xmlinput.cpp formats/ontoml/xmlinput.h
    formats/ontoml/xmlreader.cpp formats/ontoml/xmlreader.h
    formats/ontoml/xmltree.cpp formats/ontoml/xmltree.h
    formats/ontoml/xmlwriter.cpp formats/ontoml/xmlwriter.h
)
target_link_libraries(plib_ontoml PUBLIC plib_dictionary)

plib_add_layer(plib_parcels
    formats/parcels/buildelements.cpp
    formats/parcels/builder.cpp formats/parcels/builder.h
    formats/parcels/buildtypes.cpp
    formats/parcels/constraintnotation.cpp
    formats/parcels/faults.cpp formats/parcels/faults.h
    formats/parcels/files.cpp
    formats/parcels/fingerprint.cpp formats/parcels/fingerprint.h
    formats/parcels/identifier.cpp formats/parcels/identifier.h
    formats/parcels/layout.cpp formats/parcels/layout.h
    formats/parcels/notation.h
    formats/parcels/parcel.cpp formats/parcels/parcel.h
    formats/parcels/parcels.cpp formats/parcels/parcels.h
    formats/parcels/parcelsformat.cpp
    formats/parcels/propertyconstraints.cpp
    formats/parcels/recordreader.cpp formats/parcels/recordreader.h
    formats/parcels/revising.cpp formats/parcels/revising.h
    formats/parcels/sheetdates.cpp formats/parcels/sheetdates.h
    formats/parcels/sheetreader.cpp formats/parcels/sheetreader.h
    formats/parcels/sheetwriter.cpp
    formats/parcels/tabulator.cpp
    formats/parcels/terms.cpp formats/parcels/terms.h
    formats/parcels/typenotation.cpp
)
target_link_libraries(plib_parcels PUBLIC plib_authoring plib_tables plib_versioning)

plib_add_layer(plib_formats
    formats/format.h
    formats/formats.cpp formats/formats.h
)
target_link_libraries(plib_formats PUBLIC plib_ontoml plib_parcels)

plib_add_layer(plib_merging
    merging/conflict.cpp merging/conflict.h
    merging/cycles.cpp merging/cycles.h
    merging/deletions.cpp merging/deletions.h
    merging/elementmerge.cpp merging/elementmerge.h
    merging/itemmerge.cpp
    merging/languagemerge.cpp merging/languagemerge.h
    merging/listalignment.cpp merging/listalignment.h
    merging/membership.cpp merging/membership.h
    merging/merge.cpp merging/merge.h
    merging/numbermerge.cpp merging/numbermerge.h
    merging/three.h
)
target_link_libraries(plib_merging PUBLIC plib_authoring plib_versioning)

plib_add_layer(plib_sheets
    sheets/celltext.cpp sheets/celltext.h
    sheets/doubts.cpp sheets/doubts.h
    sheets/headings.cpp sheets/headings.h
    sheets/numbertext.cpp sheets/numbertext.h
    sheets/sheetgrid.cpp sheets/sheetgrid.h
    sheets/sums.cpp sheets/sums.h
    sheets/table.cpp sheets/table.h
    sheets/tablereader.cpp sheets/tablereader.h
    sheets/tablerows.cpp sheets/tablerows.h
    sheets/unitcolumns.cpp sheets/unitcolumns.h
    sheets/unitconversion.cpp sheets/unitconversion.h
    sheets/unitmentions.cpp sheets/unitmentions.h
    sheets/unitspellings.cpp sheets/unitspellings.h
)
target_link_libraries(plib_sheets PUBLIC plib_dictionary plib_tables)

plib_add_layer(plib_parts
    parts/cellformat.cpp
    parts/cellformatnested.cpp
    parts/cells.cpp parts/cells.h
    parts/columnmatcher.cpp parts/columnmatcher.h
    parts/columns.cpp parts/columns.h
    parts/combinations.cpp parts/combinations.h
    parts/keymatching.cpp parts/keymatching.h
    parts/numberreader.cpp parts/numberreader.h
    parts/partediting.cpp parts/partediting.h
    parts/partexport.cpp parts/partexport.h
    parts/partimport.cpp parts/partimport.h
    parts/partsheet.cpp parts/partsheet.h
    parts/sheetedit.cpp parts/sheetedit.h
    parts/sheetquery.cpp parts/sheetquery.h
    parts/sourcecolumn.cpp parts/sourcecolumn.h
    parts/standardupdate.cpp parts/standardupdate.h
    parts/startcatalogue.cpp parts/startcatalogue.h
)
target_link_libraries(plib_parts PUBLIC plib_authoring plib_rules plib_sheets plib_versioning)

plib_add_layer(plib_draft
    document/baseline.cpp document/baseline.h
    document/checking.cpp document/checking.h
    document/diskstate.cpp document/diskstate.h
    document/draft.cpp document/draft.h
    document/draftbaseline.cpp
    document/draftfiles.cpp document/draftfiles.h
    document/draftmerge.cpp document/draftmerge.h
    document/draftrecord.cpp document/draftrecord.h
    document/draftsaving.cpp
    document/exporting.cpp document/exporting.h
    document/figures.cpp document/figures.h
    document/files.cpp document/files.h
    document/importing.cpp document/importing.h
    document/interfacelanguage.cpp document/interfacelanguage.h
    document/obstacles.h
    document/recovery.cpp document/recovery.h
    document/releases.cpp document/releases.h
    document/reverting.cpp document/reverting.h
    document/taking.cpp document/taking.h
    document/transaction.cpp document/transaction.h
    document/updatefinder.cpp
    document/updating.cpp document/updating.h
    document/writelock.cpp document/writelock.h
)
target_link_libraries(plib_draft PUBLIC plib_authoring plib_exchange plib_formats plib_parts plib_merging plib_rules plib_versioning)

plib_add_layer(plib_reports
    reports/changereport.cpp reports/changereport.h
    reports/changescsv.cpp
    reports/changeshtml.cpp
    reports/dictionaryhtml.cpp reports/dictionaryhtml.h
    reports/elementhtml.cpp reports/elementhtml.h
    reports/html.cpp reports/html.h
    reports/markedtext.cpp reports/markedtext.h
    reports/outline.cpp reports/outline.h
    reports/partrows.cpp reports/partrows.h
    reports/review.cpp reports/review.h
    reports/sidebyside.cpp reports/sidebyside.h
    reports/siderows.cpp reports/siderows.h
)
target_link_libraries(plib_reports PUBLIC plib_draft plib_tables)

plib_add_layer(plib_document
    document/autosaver.cpp document/autosaver.h
    document/document.cpp document/document.h
    document/documentedits.cpp
    document/documentrelease.cpp
    document/documentsaving.cpp
    document/editcommand.cpp document/editcommand.h
)
plib_use_moc(plib_document)
target_link_libraries(plib_document PUBLIC plib_draft plib_jobs Qt6::Gui)
