<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>CatalogueDialogs</name>
    <message numerus="yes">
        <source>%1 (%Ln property(ies))</source>
        <translation>
            <numerusform>%1 (%Ln property)</numerusform>
            <numerusform>%1 (%Ln properties)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln class(es) ticked</source>
        <translation>
            <numerusform>%Ln class ticked</numerusform>
            <numerusform>%Ln classes ticked</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) that this catalogue uses changed.</source>
        <translation>
            <numerusform>%Ln element that this catalogue uses changed.</numerusform>
            <numerusform>%Ln elements that this catalogue uses changed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not listed: %Ln changed element(s) that it does not use.</source>
        <translation>
            <numerusform>Not listed: %Ln changed element that it does not use.</numerusform>
            <numerusform>Not listed: %Ln changed elements that it does not use.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With this release, Problems will list %Ln more error(s).</source>
        <translation>
            <numerusform>With this release, Problems will list %Ln more error.</numerusform>
            <numerusform>With this release, Problems will list %Ln more errors.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&amp;Import the %Ln property(ies) that the standard&apos;s classes have gained</source>
        <translation>
            <numerusform>&amp;Import the %Ln property that the standard&apos;s classes have gained</numerusform>
            <numerusform>&amp;Import the %Ln properties that the standard&apos;s classes have gained</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ChangesHtml</name>
    <message numerus="yes">
        <source>What follows covers only the %Ln element(s) selected by: %1.</source>
        <translation>
            <numerusform>What follows covers only the %Ln element selected by: %1.</numerusform>
            <numerusform>What follows covers only the %Ln elements selected by: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other branch(es)</source>
        <translation>
            <numerusform>%Ln other branch</numerusform>
            <numerusform>%Ln other branches</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more below.</source>
        <translation>
            <numerusform>%Ln more below.</numerusform>
            <numerusform>%Ln more below.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From %1: %Ln element(s)</source>
        <translation>
            <numerusform>From %1: %Ln element</numerusform>
            <numerusform>From %1: %Ln elements</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Charts</name>
    <message numerus="yes">
        <source>%1 %, %Ln text(s) missing</source>
        <translation>
            <numerusform>%1 %, %Ln text missing</numerusform>
            <numerusform>%1 %, %Ln texts missing</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message numerus="yes">
        <source>This concerns %Ln row(s).</source>
        <translation>
            <numerusform>This concerns %Ln row.</numerusform>
            <numerusform>This concerns %Ln rows.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Conflict</name>
    <message numerus="yes">
        <source>%Ln new or changed text(s)</source>
        <translation>
            <numerusform>%Ln new or changed text</numerusform>
            <numerusform>%Ln new or changed texts</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>DictionaryPage</name>
    <message numerus="yes">
        <source>%Ln class(es)</source>
        <translation>
            <numerusform>%Ln class</numerusform>
            <numerusform>%Ln classes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln property(ies)</source>
        <translation>
            <numerusform>%Ln property</numerusform>
            <numerusform>%Ln properties</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln part</numerusform>
            <numerusform>%Ln parts</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ElementHtml</name>
    <message numerus="yes">
        <source>%Ln unchanged row(s) not shown.</source>
        <translation>
            <numerusform>%Ln unchanged row not shown.</numerusform>
            <numerusform>%Ln unchanged rows not shown.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln further row(s) not shown; an exported report has every change.</source>
        <translation>
            <numerusform>%Ln further row not shown; an exported report has every change.</numerusform>
            <numerusform>%Ln further rows not shown; an exported report has every change.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Forecast</name>
    <message numerus="yes">
        <source>This also deletes %Ln element(s):</source>
        <translation>
            <numerusform>This also deletes %Ln element:</numerusform>
            <numerusform>This also deletes %Ln elements:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It causes %Ln new error(s):</source>
        <translation>
            <numerusform>It causes %Ln new error:</numerusform>
            <numerusform>It causes %Ln new errors:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It raises the version of %Ln element(s):</source>
        <translation>
            <numerusform>It raises the version of %Ln element:</numerusform>
            <numerusform>It raises the version of %Ln elements:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It raises the revision of %Ln element(s):</source>
        <translation>
            <numerusform>It raises the revision of %Ln element:</numerusform>
            <numerusform>It raises the revision of %Ln elements:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It changes %Ln other element(s):</source>
        <translation>
            <numerusform>It changes %Ln other element:</numerusform>
            <numerusform>It changes %Ln other elements:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>GenerateDialog</name>
    <message numerus="yes">
        <source>%Ln combination(s), from “%1” to “%2”</source>
        <translation>
            <numerusform>%Ln combination, from “%1” to “%2”</numerusform>
            <numerusform>%Ln combinations, from “%1” to “%2”</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ImportPlanner</name>
    <message numerus="yes">
        <source>%Ln row(s) end before the last column. Values for which they have no cell stay as they are. Check that no cell is missing further left.</source>
        <translation>
            <numerusform>%Ln row ends before the last column. Values for which it has no cell stay as they are. Check that no cell is missing further left.</numerusform>
            <numerusform>%Ln rows end before the last column. Values for which they have no cell stay as they are. Check that no cell is missing further left.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>InstanceCheck</name>
    <message numerus="yes">
        <source>“%1” has %n parameter(s); the %2 edition has %3.</source>
        <translation>
            <numerusform>“%1” has %n parameter; the %2 edition has %3.</numerusform>
            <numerusform>“%1” has %n parameters; the %2 edition has %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The part “%1” has %n parameter(s); it needs %2.</source>
        <translation>
            <numerusform>The part “%1” has %n parameter; it needs %2.</numerusform>
            <numerusform>The part “%1” has %n parameters; it needs %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, %2, has %n character(s); it needs exactly %3, as in 2024-02-06.</source>
        <translation>
            <numerusform>%1, %2, has %n character; it needs exactly %3, as in 2024-02-06.</numerusform>
            <numerusform>%1, %2, has %n characters; it needs exactly %3, as in 2024-02-06.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n item(s); it needs at least %2.</source>
        <translation>
            <numerusform>%1 has %n item; it needs at least %2.</numerusform>
            <numerusform>%1 has %n items; it needs at least %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n item(s); the limit is %2.</source>
        <translation>
            <numerusform>%1 has %n item; the limit is %2.</numerusform>
            <numerusform>%1 has %n items; the limit is %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This “%1” has %n instances of “%2”; it may have only one.</source>
        <translation>
            <numerusform>This “%1” has %n instances of “%2”; it may have only one.</numerusform>
            <numerusform>This “%1” has %n instances of “%2”; it may have only one.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Printer</name>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n class</numerusform>
            <numerusform>%n classes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Review</name>
    <message numerus="yes">
        <source>%Ln element(s) with own changes.</source>
        <translation>
            <numerusform>%Ln element with own changes.</numerusform>
            <numerusform>%Ln elements with own changes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more affected by them.</source>
        <translation>
            <numerusform>%Ln more affected by them.</numerusform>
            <numerusform>%Ln more affected by them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln changed in a forbidden way.</source>
        <translation>
            <numerusform>%Ln changed in a forbidden way.</numerusform>
            <numerusform>%Ln changed in a forbidden way.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln wrongly numbered.</source>
        <translation>
            <numerusform>%Ln wrongly numbered.</numerusform>
            <numerusform>%Ln wrongly numbered.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message numerus="yes">
        <source>%1 has %n characters; the limit is %2.</source>
        <translation>
            <numerusform>%1 has %n characters; the limit is %2.</numerusform>
            <numerusform>%1 has %n characters; the limit is %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %n web address(es), but one is needed for each language: %1.</source>
        <translation>
            <numerusform>There is %n web address, but one is needed for each language: %1.</numerusform>
            <numerusform>There are %n web addresses, but one is needed for each language: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it needs at least %n member(s)</source>
        <translation>
            <numerusform>it needs at least %n member</numerusform>
            <numerusform>it needs at least %n members</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it may have at most %n member(s)</source>
        <translation>
            <numerusform>it may have at most %n member</numerusform>
            <numerusform>it may have at most %n members</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %n characters; the limit is %2.</source>
        <translation>
            <numerusform>“%1” has %n character; the limit is %2.</numerusform>
            <numerusform>“%1” has %n characters; the limit is %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The content has %n version(s), but needs one for each of its languages: %1.</source>
        <translation>
            <numerusform>The content has %n version, but needs one for each of its languages: %1.</numerusform>
            <numerusform>The content has %n versions, but needs one for each of its languages: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A text has %n wording(s), but needs one for each language of its list: %1.</source>
        <translation>
            <numerusform>A text has %n wording, but needs one for each language of its list: %1.</numerusform>
            <numerusform>A text has %n wordings, but needs one for each language of its list: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>An array with the indices %1 to %2 cannot have %n member(s).</source>
        <translation>
            <numerusform>An array with the indices %1 to %2 cannot have %n member.</numerusform>
            <numerusform>An array with the indices %1 to %2 cannot have %n members.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n value code(s), such as “%1”, cannot be written in the format %2 (%3).</source>
        <translation>
            <numerusform>%n value code, such as “%1”, cannot be written in the format %2 (%3).</numerusform>
            <numerusform>%n value codes, such as “%1”, cannot be written in the format %2 (%3).</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TableReader</name>
    <message numerus="yes">
        <source>%Ln row(s) in the file</source>
        <translation>
            <numerusform>%Ln row in the file</numerusform>
            <numerusform>%Ln rows in the file</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::BulkModel</name>
    <message numerus="yes">
        <source>Clear %Ln cell(s)</source>
        <translation>
            <numerusform>Clear %Ln cell</numerusform>
            <numerusform>Clear %Ln cells</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Paste %Ln cell(s)</source>
        <translation>
            <numerusform>Paste %Ln cell</numerusform>
            <numerusform>Paste %Ln cells</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The block has %n column(s), and would run past the last one, “%1”.</source>
        <translation>
            <numerusform>The block has %n column, and would run past the last one, “%1”.</numerusform>
            <numerusform>The block has %n columns, and would run past the last one, “%1”.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::BulkTable</name>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln row</numerusform>
            <numerusform>%Ln rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln row(s)</source>
        <translation>
            <numerusform>%L1 of %Ln row</numerusform>
            <numerusform>%L1 of %Ln rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::CatalogueActions</name>
    <message numerus="yes">
        <source>“%1” is a new release: it has a later version of %Ln element(s) that this file refers to.</source>
        <translation>
            <numerusform>“%1” is a new release: it has a later version of %Ln element that this file refers to.</numerusform>
            <numerusform>“%1” is a new release: it has a later version of %Ln elements that this file refers to.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::ChangesModel</name>
    <message numerus="yes">
        <source>%Ln more element(s) get a version</source>
        <translation>
            <numerusform>%Ln more element gets a version</numerusform>
            <numerusform>%Ln more elements get a version</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more element(s) get a revision</source>
        <translation>
            <numerusform>%Ln more element gets a revision</numerusform>
            <numerusform>%Ln more elements get a revision</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more element(s) get a version or revision</source>
        <translation>
            <numerusform>%Ln more element gets a version or revision</numerusform>
            <numerusform>%Ln more elements get a version or revision</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::ChangesPanel</name>
    <message numerus="yes">
        <source>%Ln new version(s)</source>
        <translation>
            <numerusform>%Ln new version</numerusform>
            <numerusform>%Ln new versions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new revision(s)</source>
        <translation>
            <numerusform>%Ln new revision</numerusform>
            <numerusform>%Ln new revisions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) with a forbidden change</source>
        <translation>
            <numerusform>%Ln element with a forbidden change</numerusform>
            <numerusform>%Ln elements with a forbidden change</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::ImportDialog</name>
    <message numerus="yes">
        <source>%n faulty row(s) will be left out, unless corrected here.</source>
        <translation>
            <numerusform>%n faulty row will be left out, unless corrected here.</numerusform>
            <numerusform>%n faulty rows will be left out, unless corrected here.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s) not used.</source>
        <translation>
            <numerusform>%n column not used.</numerusform>
            <numerusform>%n columns not used.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&amp;Import %n Row(s)</source>
        <translation>
            <numerusform>&amp;Import %n Row</numerusform>
            <numerusform>&amp;Import %n Rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %n part(s)</source>
        <translation>
            <numerusform>Import %n part</numerusform>
            <numerusform>Import %n parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Please answer %n question(s) above.</source>
        <translation>
            <numerusform>Please answer %n question above.</numerusform>
            <numerusform>Please answer %n questions above.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::LanguagesDialog</name>
    <message numerus="yes">
        <source>Removing %1 deletes %Ln wording(s).</source>
        <translation>
            <numerusform>Removing %1 deletes %Ln wording.</numerusform>
            <numerusform>Removing %1 deletes %Ln wordings.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::MappingList</name>
    <message numerus="yes">
        <source>“%1” is a case of “%2”, with %Ln pair(s) of properties</source>
        <translation>
            <numerusform>“%1” is a case of “%2”, with %Ln pair of properties</numerusform>
            <numerusform>“%1” is a case of “%2”, with %Ln pairs of properties</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::MergeDialog</name>
    <message numerus="yes">
        <source>%Ln conflict(s) left to resolve.</source>
        <translation>
            <numerusform>%Ln conflict left to resolve.</numerusform>
            <numerusform>%Ln conflicts left to resolve.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The merge changes %Ln element(s), as one step that you can undo.</source>
        <translation>
            <numerusform>The merge changes %Ln element, as one step that you can undo.</numerusform>
            <numerusform>The merge changes %Ln elements, as one step that you can undo.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The merge brings %Ln error(s). You can merge, and repair them afterwards.</source>
        <translation>
            <numerusform>The merge brings %Ln error. You can merge, and repair it afterwards.</numerusform>
            <numerusform>The merge brings %Ln errors. You can merge, and repair them afterwards.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::OutlineModel</name>
    <message numerus="yes">
        <source>%Ln difference(s) below</source>
        <translation>
            <numerusform>%Ln difference below</numerusform>
            <numerusform>%Ln differences below</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::PartsActions</name>
    <message numerus="yes">
        <source>Duplicate %Ln part(s)</source>
        <translation>
            <numerusform>Duplicate %Ln part</numerusform>
            <numerusform>Duplicate %Ln parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln part(s)</source>
        <translation>
            <numerusform>Delete %Ln part</numerusform>
            <numerusform>Delete %Ln parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Generate %Ln part(s)</source>
        <translation>
            <numerusform>Generate %Ln part</numerusform>
            <numerusform>Generate %Ln parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s) added.</source>
        <translation>
            <numerusform>%Ln part added.</numerusform>
            <numerusform>%Ln parts added.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln combination(s) left out, since a part has that key already.</source>
        <translation>
            <numerusform>%Ln combination left out, since a part has that key already.</numerusform>
            <numerusform>%Ln combinations left out, since a part has that key already.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) cannot take the text:</source>
        <translation>
            <numerusform>%Ln cell cannot take the text:</numerusform>
            <numerusform>%Ln cells cannot take the text:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change the %Ln Other Cell(s)</source>
        <translation>
            <numerusform>Change the %Ln Other Cell</numerusform>
            <numerusform>Change the %Ln Other Cells</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::PartsSection</name>
    <message numerus="yes">
        <source>%L1 of %Ln part(s)</source>
        <translation>
            <numerusform>%L1 of %Ln part</numerusform>
            <numerusform>%L1 of %Ln parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln part</numerusform>
            <numerusform>%Ln parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln empty column(s) hidden</source>
        <translation>
            <numerusform>%Ln empty column hidden</numerusform>
            <numerusform>%Ln empty columns hidden</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::PlotCanvas</name>
    <message numerus="yes">
        <source>%Ln part(s), such as:</source>
        <translation>
            <numerusform>%Ln part, such as:</numerusform>
            <numerusform>%Ln parts, such as:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::ProblemsBar</name>
    <message numerus="yes">
        <source>%Ln error(s)</source>
        <translation>
            <numerusform>%Ln error</numerusform>
            <numerusform>%Ln errors</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln warning(s)</source>
        <translation>
            <numerusform>%Ln warning</numerusform>
            <numerusform>%Ln warnings</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln note(s)</source>
        <translation>
            <numerusform>%Ln note</numerusform>
            <numerusform>%Ln notes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::ProblemsModel</name>
    <message numerus="yes">
        <source>%Ln new problem(s)</source>
        <translation>
            <numerusform>%Ln new problem</numerusform>
            <numerusform>%Ln new problems</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s)</source>
        <translation>
            <numerusform>%Ln problem</numerusform>
            <numerusform>%Ln problems</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::ProblemsPanel</name>
    <message numerus="yes">
        <source>The filter hides &lt;b&gt;%Ln new problem(s)&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Show all&lt;/a&gt;</source>
        <translation>
            <numerusform>The filter hides &lt;b&gt;%Ln new problem&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Show all&lt;/a&gt;</numerusform>
            <numerusform>The filter hides &lt;b&gt;%Ln new problems&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Show all&lt;/a&gt;</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln rule(s) off</source>
        <translation>
            <numerusform>%Ln rule off</numerusform>
            <numerusform>%Ln rules off</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::QuestionPanel</name>
    <message numerus="yes">
        <source>Your answer holds for %Ln row(s).</source>
        <translation>
            <numerusform>Your answer holds for %Ln row.</numerusform>
            <numerusform>Your answer holds for %Ln rows.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::ReferencesDialog</name>
    <message numerus="yes">
        <source>This file refers to %Ln element(s) that it does not describe. Found in the dictionaries above: %L1.</source>
        <translation>
            <numerusform>This file refers to %Ln element that it does not describe. Found in the dictionaries above: %L1.</numerusform>
            <numerusform>This file refers to %Ln elements that it does not describe. Found in the dictionaries above: %L1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::RefusalHandler</name>
    <message numerus="yes">
        <source>And %Ln more forbidden change(s).</source>
        <translation>
            <numerusform>And %Ln more forbidden change.</numerusform>
            <numerusform>And %Ln more forbidden changes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::ReleaseDialog</name>
    <message numerus="yes">
        <source>%Ln element(s) concerned</source>
        <translation>
            <numerusform>%Ln element concerned</numerusform>
            <numerusform>%Ln elements concerned</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) with a forbidden change</source>
        <translation>
            <numerusform>%Ln element with a forbidden change</numerusform>
            <numerusform>%Ln elements with a forbidden change</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new error(s)</source>
        <translation>
            <numerusform>%Ln new error</numerusform>
            <numerusform>%Ln new errors</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::ReplaceDialog</name>
    <message numerus="yes">
        <source>Replaced in %Ln text(s).</source>
        <translation>
            <numerusform>Replaced in %Ln text.</numerusform>
            <numerusform>Replaced in %Ln texts.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln text(s) ticked</source>
        <translation>
            <numerusform>%L1 of %Ln text ticked</numerusform>
            <numerusform>%L1 of %Ln texts ticked</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::RowChoiceButton</name>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln row</numerusform>
            <numerusform>%Ln rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::RulesDialog</name>
    <message numerus="yes">
        <source>%Ln rule(s). Ticks apply to this file only.</source>
        <translation>
            <numerusform>%Ln rule. Ticks apply to this file only.</numerusform>
            <numerusform>%Ln rules. Ticks apply to this file only.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::TreeEditor</name>
    <message numerus="yes">
        <source>“%1” came with %Ln other element(s): what is below it, and what it needs.</source>
        <translation>
            <numerusform>“%1” came with %Ln other element: what is below it, and what it needs.</numerusform>
            <numerusform>“%1” came with %Ln other elements: what is below it, and what it needs.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::UpdateDialog</name>
    <message numerus="yes">
        <source>&amp;Also %Ln difference(s) that nobody typed into the workbook, such as edits made to the draft since the export</source>
        <translation>
            <numerusform>&amp;Also %Ln difference that nobody typed into the workbook, such as edits made to the draft since the export</numerusform>
            <numerusform>&amp;Also %Ln differences that nobody typed into the workbook, such as edits made to the draft since the export</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %Ln change(s) for the draft. Whatever it does not hold stays as it is.</source>
        <translation>
            <numerusform>“%1” has %Ln change for the draft. Whatever it does not hold stays as it is.</numerusform>
            <numerusform>“%1” has %Ln changes for the draft. Whatever it does not hold stays as it is.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln change(s) would break a lock, and got no tick.</source>
        <translation>
            <numerusform>%Ln change would break a lock, and got no tick.</numerusform>
            <numerusform>%Ln changes would break a lock, and got no tick.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&amp;Make %Ln Change(s)</source>
        <translation>
            <numerusform>&amp;Make %Ln Change</numerusform>
            <numerusform>&amp;Make %Ln Changes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::VerdictPlot</name>
    <message numerus="yes">
        <source>%Ln other branch(es)</source>
        <translation>
            <numerusform>%Ln other branch</numerusform>
            <numerusform>%Ln other branches</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::Workbench</name>
    <message numerus="yes">
        <source>%Ln class(es)</source>
        <translation>
            <numerusform>%Ln class</numerusform>
            <numerusform>%Ln classes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln property(ies)</source>
        <translation>
            <numerusform>%Ln property</numerusform>
            <numerusform>%Ln properties</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln part</numerusform>
            <numerusform>%Ln parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln error(s)</source>
        <translation>
            <numerusform>%Ln error</numerusform>
            <numerusform>%Ln errors</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln warning(s)</source>
        <translation>
            <numerusform>%Ln warning</numerusform>
            <numerusform>%Ln warnings</numerusform>
        </translation>
    </message>
</context>
</TS>
