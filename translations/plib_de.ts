<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Attribute</name>
    <message>
        <source>Preferred name</source>
        <translation>Bevorzugte Benennung</translation>
    </message>
    <message>
        <source>Short name</source>
        <translation>Kurzbezeichnung</translation>
    </message>
    <message>
        <source>Synonyms</source>
        <translation>Synonyme</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definition</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Anmerkung</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Defined in</source>
        <translation>Definiert in</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Superclass</source>
        <translation>Oberklasse</translation>
    </message>
    <message>
        <source>Parent categories</source>
        <translation>Oberkategorien</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>Other symbols</source>
        <translation>Weitere Symbole</translation>
    </message>
    <message>
        <source>Data type</source>
        <translation>Datentyp</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Value format</source>
        <translation>Werteformat</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Values must be</source>
        <translation>Wertevorgabe</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Classification</source>
        <translation>Klassifikation</translation>
    </message>
    <message>
        <source>Applicable properties</source>
        <translation>Anwendbare Merkmale</translation>
    </message>
    <message>
        <source>Applicable types</source>
        <translation>Anwendbare Typen</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Class-valued properties</source>
        <translation>Klassenwertige Merkmale</translation>
    </message>
    <message>
        <source>Class values</source>
        <translation>Klassenwerte</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Einschränkungen</translation>
    </message>
    <message>
        <source>Case of</source>
        <translation>Fall von</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Importe</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>Schlagwörter</translation>
    </message>
    <message>
        <source>Coded name</source>
        <translation>Codierte Benennung</translation>
    </message>
    <message>
        <source>Hierarchical position</source>
        <translation>Hierarchische Position</translation>
    </message>
    <message>
        <source>Instances can be shared</source>
        <translation>Instanzen gemeinsam nutzbar</translation>
    </message>
    <message>
        <source>Source of definition</source>
        <translation>Quelle der Definition</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Abbildung</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Piktogramm</translation>
    </message>
    <message>
        <source>Organization</source>
        <translation>Organisation</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Anschrift</translation>
    </message>
    <message>
        <source>Authors</source>
        <translation>Autoren</translation>
    </message>
    <message>
        <source>Web addresses</source>
        <translation>Webadressen</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Content version and revision</source>
        <translation>Inhaltsversion und -revision</translation>
    </message>
    <message>
        <source>Identifying properties</source>
        <translation>Identifizierende Merkmale</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Presentation</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Übersetzungen</translation>
    </message>
    <message>
        <source>Deprecated</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>First defined</source>
        <translation>Erstmals definiert</translation>
    </message>
    <message>
        <source>Date of version</source>
        <translation>Versionsdatum</translation>
    </message>
    <message>
        <source>Date of revision</source>
        <translation>Revisionsdatum</translation>
    </message>
</context>
<context>
    <name>AttributeChanger</name>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1 von „%2“</translation>
    </message>
    <message>
        <source>No class is above all that list it.</source>
        <translation>Keine Klasse steht über allen, die es aufführen.</translation>
    </message>
    <message>
        <source>Another Class…</source>
        <translation>Andere Klasse…</translation>
    </message>
    <message>
        <source>Superclass</source>
        <translation>Oberklasse</translation>
    </message>
    <message>
        <source>There is no class outside this one&apos;s branch.</source>
        <translation>Außerhalb des Zweigs dieser Klasse gibt es keine Klasse.</translation>
    </message>
    <message>
        <source>None: Make It a Root</source>
        <translation>Keine: zur Wurzelklasse machen</translation>
    </message>
    <message>
        <source>There is no other categorization class.</source>
        <translation>Es gibt keine andere Kategorisierungsklasse.</translation>
    </message>
    <message>
        <source>Conditions That It Depends On</source>
        <translation>Bedingungen, von denen es abhängt</translation>
    </message>
    <message>
        <source>No condition is visible here. Add one on the Properties tab of its class.</source>
        <translation>Hier ist keine Bedingung sichtbar. Fügen Sie im Tab „Merkmale“ der Klasse eine hinzu.</translation>
    </message>
    <message>
        <source>None is visible here that does not apply already. New ones are added in the list on the left.</source>
        <translation>Hier ist nichts sichtbar, was nicht schon anwendbar ist. Neues fügen Sie in der Liste links hinzu.</translation>
    </message>
    <message>
        <source>A document belongs to exactly one class. Give it to another class, or delete it.</source>
        <translation>Ein Dokument gehört zu genau einer Klasse. Ordnen Sie es einer anderen Klasse zu, oder löschen Sie es.</translation>
    </message>
    <message>
        <source>Name a Standard or Book…</source>
        <translation>Norm oder Buch angeben…</translation>
    </message>
    <message>
        <source>Name an Image File…</source>
        <translation>Bilddatei angeben…</translation>
    </message>
    <message>
        <source>A Document of the Dictionary…</source>
        <translation>Dokument des Lexikons…</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine Angabe</translation>
    </message>
</context>
<context>
    <name>Baseline</name>
    <message>
        <source>never released</source>
        <translation>nie freigegeben</translation>
    </message>
    <message>
        <source>to be chosen</source>
        <translation>noch zu wählen</translation>
    </message>
    <message>
        <source>undated release</source>
        <translation>undatierte Freigabe</translation>
    </message>
    <message>
        <source>release of %1</source>
        <translation>Freigabe vom %1</translation>
    </message>
</context>
<context>
    <name>BiffRecord</name>
    <message>
        <source>The workbook is damaged or incomplete: its record at byte %1 cannot be read.</source>
        <translation>Die Arbeitsmappe ist beschädigt oder unvollständig: Ihr Datensatz bei Byte %1 kann nicht gelesen werden.</translation>
    </message>
</context>
<context>
    <name>BookStyles</name>
    <message>
        <source>It has more than %L1 number formats, which is the limit.</source>
        <translation>Die Datei überschreitet die Grenze von %L1 Zahlenformaten.</translation>
    </message>
</context>
<context>
    <name>Canonical</name>
    <message>
        <source>It cannot be written anew until line %1 is repaired: %2</source>
        <translation>Die Datei kann erst neu geschrieben werden, wenn Zeile %1 korrigiert ist: %2</translation>
    </message>
</context>
<context>
    <name>CaseOfMenu</name>
    <message>
        <source>A Class of This Dictionary…</source>
        <translation>Klasse dieses Lexikons…</translation>
    </message>
    <message>
        <source>A Class of %1…</source>
        <translation>Klasse aus %1…</translation>
    </message>
    <message>
        <source>Referenced Dictionaries…</source>
        <translation>Referenzierte Lexika…</translation>
    </message>
    <message>
        <source>Imports From “%1”…</source>
        <translation>Importe aus „%1“…</translation>
    </message>
    <message>
        <source>No Longer a Case of “%1”</source>
        <translation>Kein Fall von „%1“ mehr</translation>
    </message>
    <message>
        <source>Case Of</source>
        <translation>Fall von</translation>
    </message>
    <message>
        <source>There is no class of the same kind outside this one&apos;s own line.</source>
        <translation>Außerhalb der eigenen Vererbungslinie gibt es keine Klasse derselben Art.</translation>
    </message>
    <message>
        <source>What to Import</source>
        <translation>Zu importierende Elemente</translation>
    </message>
    <message>
        <source>That class has nothing that this one lacks, or is described in a dictionary that is not given.</source>
        <translation>Jene Klasse hat nichts, was dieser fehlt, oder ist in einem nicht angegebenen Lexikon beschrieben.</translation>
    </message>
    <message>
        <source>Case-of link of “%1”</source>
        <translation>Case-of-Beziehung von „%1“</translation>
    </message>
</context>
<context>
    <name>CatalogueDialogs</name>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Name or code</source>
        <translation>Benennung oder Code</translation>
    </message>
    <message>
        <source>Cl&amp;asses</source>
        <translation>&amp;Klassen</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%Ln property(ies))</source>
        <translation>
            <numerusform>%1 (%Ln Merkmal)</numerusform>
            <numerusform>%1 (%Ln Merkmale)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln class(es) ticked</source>
        <translation>
            <numerusform>%Ln Klasse markiert</numerusform>
            <numerusform>%Ln Klassen markiert</numerusform>
        </translation>
    </message>
    <message>
        <source>New Catalogue From This Dictionary</source>
        <translation>Neuer Katalog aus diesem Lexikon</translation>
    </message>
    <message>
        <source>A file of your own, which refers to this one and never changes it.</source>
        <translation>Eine eigene Datei, die auf diese verweist und sie nie ändert.</translation>
    </message>
    <message>
        <source>You, the supplier</source>
        <translation>Sie als Lieferant</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Katalog</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>Be&amp;nennung</translation>
    </message>
    <message>
        <source>Product catalogue</source>
        <translation>Produktkatalog</translation>
    </message>
    <message>
        <source>&amp;Code</source>
        <translation>&amp;Code</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>The standard classes that your parts belong to</source>
        <translation>Die Normklassen, zu denen Ihre Teile gehören</translation>
    </message>
    <message>
        <source>Give the catalogue a name.</source>
        <translation>Geben Sie dem Katalog eine Benennung.</translation>
    </message>
    <message>
        <source>A name has at most %1 characters.</source>
        <translation>Eine Benennung hat höchstens %1 Zeichen.</translation>
    </message>
    <message>
        <source>The catalogue&apos;s code</source>
        <translation>Der Code des Katalogs</translation>
    </message>
    <message>
        <source>Tick at least one class.</source>
        <translation>Markieren Sie mindestens eine Klasse.</translation>
    </message>
    <message>
        <source>That is the code of the standard&apos;s own supplier. Give yours.</source>
        <translation>Das ist der Lieferantencode der Norm selbst. Geben Sie Ihren eigenen an.</translation>
    </message>
    <message>
        <source>Nothing that this catalogue uses has changed.</source>
        <translation>Nichts, was dieser Katalog verwendet, hat sich geändert.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) that this catalogue uses changed.</source>
        <translation>
            <numerusform>%Ln Element, das dieser Katalog verwendet, hat sich geändert.</numerusform>
            <numerusform>%Ln Elemente, die dieser Katalog verwendet, haben sich geändert.</numerusform>
        </translation>
    </message>
    <message>
        <source>The earlier release is not at hand, so only versions are compared.</source>
        <translation>Die frühere Freigabe liegt nicht vor, daher werden nur die Versionen verglichen.</translation>
    </message>
    <message numerus="yes">
        <source>Not listed: %Ln changed element(s) that it does not use.</source>
        <translation>
            <numerusform>Nicht aufgeführt: %Ln geändertes Element, das er nicht verwendet.</numerusform>
            <numerusform>Nicht aufgeführt: %Ln geänderte Elemente, die er nicht verwendet.</numerusform>
        </translation>
    </message>
    <message>
        <source>References to what is gone stay, and so do their values.</source>
        <translation>Verweise auf Entfallenes bleiben samt ihren Werten erhalten.</translation>
    </message>
    <message numerus="yes">
        <source>With this release, Problems will list %Ln more error(s).</source>
        <translation>
            <numerusform>Mit dieser Freigabe erscheint unter „Probleme“ %Ln weiterer Fehler.</numerusform>
            <numerusform>Mit dieser Freigabe erscheinen unter „Probleme“ %Ln weitere Fehler.</numerusform>
        </translation>
    </message>
    <message>
        <source>It brings no more errors.</source>
        <translation>Es kommen keine Fehler hinzu.</translation>
    </message>
    <message>
        <source>Update to %1</source>
        <translation>Auf %1 aktualisieren</translation>
    </message>
    <message>
        <source>Changes that touch this catalogue</source>
        <translation>Änderungen, die diesen Katalog betreffen</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>Was sich geändert hat</translation>
    </message>
    <message>
        <source>gone</source>
        <translation>entfallen</translation>
    </message>
    <message>
        <source>%1, revised</source>
        <translation>%1, neue Revision</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>The standards forbid such a change: your values may no longer mean the same.</source>
        <translation>Die Normen lassen eine solche Änderung nicht zu: Ihre Werte bedeuten möglicherweise nicht mehr dasselbe.</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Import the %Ln property(ies) that the standard&apos;s classes have gained</source>
        <translation>
            <numerusform>%Ln Merkmal &amp;importieren, das in den Normklassen hinzugekommen ist</numerusform>
            <numerusform>%Ln Merkmale &amp;importieren, die in den Normklassen hinzugekommen sind</numerusform>
        </translation>
    </message>
    <message>
        <source>Update References</source>
        <translation>Verweise aktualisieren</translation>
    </message>
</context>
<context>
    <name>CellFormat</name>
    <message>
        <source>“%1” cannot be read: the dictionary that describes the property is missing.</source>
        <translation>„%1“ kann nicht gelesen werden: Das Lexikon, das das Merkmal beschreibt, fehlt.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>„%1“ ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: values of the type “%2” cannot be typed.</source>
        <translation>„%1“ kann nicht gelesen werden: Werte des Typs „%2“ lassen sich nicht eingeben.</translation>
    </message>
    <message>
        <source>“%1” is given as the unit, but the property has none.</source>
        <translation>„%1“ ist als Einheit angegeben, das Merkmal hat aber keine.</translation>
    </message>
    <message>
        <source>“%1” cannot be converted to %2.</source>
        <translation>„%1“ kann nicht in %2 umgerechnet werden.</translation>
    </message>
    <message>
        <source>“%1” is not a known unit; the property is in %2.</source>
        <translation>„%1“ ist keine bekannte Einheit; das Merkmal wird in %2 angegeben.</translation>
    </message>
    <message>
        <source>“%1” is not in the value list: %2.</source>
        <translation>„%1“ steht nicht in der Werteliste: %2.</translation>
    </message>
    <message>
        <source>“%1” fits several values; give one of their codes: %2.</source>
        <translation>„%1“ passt zu mehreren Werten; geben Sie einen ihrer Codes an: %2.</translation>
    </message>
    <message>
        <source>“%1” has a bracket or quotation mark without its partner.</source>
        <translation>In „%1“ fehlt einer Klammer oder einem Anführungszeichen das Gegenstück.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: the type of its members is not known.</source>
        <translation>„%1“ kann nicht gelesen werden: Der Typ der Einträge ist nicht bekannt.</translation>
    </message>
    <message>
        <source>“%1” names no level of the type, as “min=1” would.</source>
        <translation>„%1“ nennt kein Niveau des Typs, wie etwa „min=1“.</translation>
    </message>
    <message>
        <source>“%1” gives no level.</source>
        <translation>„%1“ gibt kein Niveau an.</translation>
    </message>
    <message>
        <source>“%1” is neither “%2” nor one of its subclasses.</source>
        <translation>„%1“ ist weder „%2“ noch eine Unterklasse davon.</translation>
    </message>
    <message>
        <source>The value is nested too deeply.</source>
        <translation>Der Wert ist zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>“%1” names no property of the feature, as “CODE=value” would.</source>
        <translation>„%1“ nennt kein Merkmal des Features, wie etwa „CODE=Wert“.</translation>
    </message>
</context>
<context>
    <name>ChangesCsv</name>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Benennung</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Zweig</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Requires</source>
        <translation>Erfordert</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Bisher</translation>
    </message>
    <message>
        <source>Has</source>
        <translation>Ist</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>Conforms</source>
        <translation>Konform</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>Attribut</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Einstufung</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>notice</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Because of %1</source>
        <translation>Ursache: %1</translation>
    </message>
</context>
<context>
    <name>ChangesHtml</name>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Klassen</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Judged by ISO 13584-42 under the strict policy: a class gets a version for every property or type that is visible in it.</source>
        <translation>Eingestuft nach ISO 13584-42 mit der strikten Strategie: Eine Klasse erhält eine Version für jedes Merkmal und jeden Typ, die in ihr sichtbar sind.</translation>
    </message>
    <message>
        <source>Judged by ISO 13584-42 under the narrow policy: a class gets a version only for the properties and types that apply to it.</source>
        <translation>Eingestuft nach ISO 13584-42 mit der engen Strategie: Eine Klasse erhält eine Version nur für die Merkmale und Typen, die in ihr anwendbar sind.</translation>
    </message>
    <message numerus="yes">
        <source>What follows covers only the %Ln element(s) selected by: %1.</source>
        <translation>
            <numerusform>Das Folgende umfasst nur %Ln Element, ausgewählt nach: %1.</numerusform>
            <numerusform>Das Folgende umfasst nur die %Ln Elemente, ausgewählt nach: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Zweig</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other branch(es)</source>
        <translation>
            <numerusform>%Ln weiterer Zweig</numerusform>
            <numerusform>%Ln weitere Zweige</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 needs a new revision, %2 a new version; %3 is forbidden for a released element. ⚠ marks a number that is too low. An affected element was not touched, but needs a new number because of another.</source>
        <translation>%1 erfordert eine neue Revision, %2 eine neue Version; %3 ist bei einem freigegebenen Element unzulässig. ⚠ kennzeichnet eine zu niedrige Nummer. Ein betroffenes Element wurde nicht bearbeitet, benötigt aber wegen eines anderen eine neue Nummer.</translation>
    </message>
    <message>
        <source>Because of %1</source>
        <translation>Ursache: %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Has</source>
        <translation>Ist</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>Forbidden changes</source>
        <translation>Unzulässige Änderungen</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more below.</source>
        <translation>
            <numerusform>%Ln weiteres folgt unten.</numerusform>
            <numerusform>%Ln weitere folgen unten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Changes at a glance</source>
        <translation>Änderungen im Überblick</translation>
    </message>
    <message>
        <source>Changes in detail</source>
        <translation>Änderungen im Einzelnen</translation>
    </message>
    <message>
        <source>What follows from the changes</source>
        <translation>Folgen der Änderungen</translation>
    </message>
    <message numerus="yes">
        <source>From %1: %Ln element(s)</source>
        <translation>
            <numerusform>Durch %1: %Ln Element</numerusform>
            <numerusform>Durch %1: %Ln Elemente</numerusform>
        </translation>
    </message>
    <message>
        <source>Because of</source>
        <translation>Ursache</translation>
    </message>
</context>
<context>
    <name>Charts</name>
    <message>
        <source>Classes by depth</source>
        <translation>Klassen nach Tiefe</translation>
    </message>
    <message>
        <source>Properties by type</source>
        <translation>Merkmale nach Typ</translation>
    </message>
    <message>
        <source>Translation coverage</source>
        <translation>Übersetzungsstand</translation>
    </message>
    <message>
        <source>Problems by rule</source>
        <translation>Probleme nach Regel</translation>
    </message>
    <message>
        <source>Elements by year of last change</source>
        <translation>Elemente nach Jahr der letzten Änderung</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Klassen</translation>
    </message>
    <message>
        <source>There are no classes yet. Add one in the navigator.</source>
        <translation>Es gibt noch keine Klassen. Fügen Sie im Navigator eine hinzu.</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>There are no properties yet. Add one in the navigator.</source>
        <translation>Es gibt noch keine Merkmale. Fügen Sie im Navigator eines hinzu.</translation>
    </message>
    <message>
        <source>Percent of the texts</source>
        <translation>Prozent der Texte</translation>
    </message>
    <message>
        <source>There are no texts yet. Add a class in the navigator.</source>
        <translation>Es gibt noch keine Texte. Fügen Sie im Navigator eine Klasse hinzu.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>There are no problems. Choose another plot above.</source>
        <translation>Es gibt keine Probleme. Wählen Sie oben ein anderes Diagramm.</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Elemente</translation>
    </message>
    <message>
        <source>There are no elements yet. Add a class in the navigator.</source>
        <translation>Es gibt noch keine Elemente. Fügen Sie im Navigator eine Klasse hinzu.</translation>
    </message>
    <message>
        <source>on or below a cycle</source>
        <translation>in oder unter einem Zyklus</translation>
    </message>
    <message>
        <source>level %1 or deeper</source>
        <translation>Ebene %1 oder tiefer</translation>
    </message>
    <message>
        <source>level 1 (roots)</source>
        <translation>Ebene 1 (Wurzeln)</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>Ebene %1</translation>
    </message>
    <message>
        <source>no type</source>
        <translation>ohne Typ</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>100 %</source>
        <translation>100 %</translation>
    </message>
    <message numerus="yes">
        <source>%1 %, %Ln text(s) missing</source>
        <translation>
            <numerusform>%1 %, %Ln Text fehlt</numerusform>
            <numerusform>%1 %, %Ln Texte fehlen</numerusform>
        </translation>
    </message>
    <message>
        <source>no date</source>
        <translation>ohne Datum</translation>
    </message>
</context>
<context>
    <name>Citations</name>
    <message>
        <source>An icon is the code of one document of the dictionary, and “%1” is not.</source>
        <translation>Ein Piktogramm wird durch den Code genau eines Dokuments des Lexikons angegeben; „%1“ ist kein solcher Code.</translation>
    </message>
    <message>
        <source>An icon is the name of a file, such as round_head.png, and “%1” is not.</source>
        <translation>Ein Piktogramm wird durch einen Dateinamen wie round_head.png angegeben; „%1“ ist kein solcher Name.</translation>
    </message>
</context>
<context>
    <name>ColumnMatcher</name>
    <message>
        <source>it has no heading</source>
        <translation>sie hat keine Überschrift</translation>
    </message>
    <message>
        <source>no property of the class is called so</source>
        <translation>kein Merkmal der Klasse heißt so</translation>
    </message>
    <message>
        <source>column %1 holds the same</source>
        <translation>Spalte %1 enthält dasselbe</translation>
    </message>
    <message>
        <source>it could be “%1” or “%2”</source>
        <translation>gemeint sein kann „%1“ oder „%2“</translation>
    </message>
    <message>
        <source>column %1 has the same name</source>
        <translation>Spalte %1 hat denselben Namen</translation>
    </message>
</context>
<context>
    <name>Combinations</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>These values give more than %L1 combinations.</source>
        <translation>Diese Werte ergeben mehr als %L1 Kombinationen.</translation>
    </message>
    <message>
        <source>A range runs upwards, in steps above 0, as in “10..50 step 5”.</source>
        <translation>Ein Bereich verläuft aufsteigend, in Schritten größer als 0, wie in „10..50 Schritt 5“.</translation>
    </message>
    <message>
        <source>The range has more than %L1 values.</source>
        <translation>Der Bereich hat mehr als %L1 Werte.</translation>
    </message>
    <message>
        <source>No column has the symbol, name or code “%1”.</source>
        <translation>Keine Spalte hat „%1“ als Symbol, Benennung oder Code.</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>The last release; by default the one kept beside the file, or the file itself.</source>
        <translation>Die letzte Freigabe; standardmäßig die neben der Datei abgelegte oder die Datei selbst.</translation>
    </message>
    <message>
        <source>strict, or narrow: no version for what is only visible in a class.</source>
        <translation>strict oder narrow: keine Version für das, was in einer Klasse nur sichtbar ist.</translation>
    </message>
    <message>
        <source>Write here, and leave the file as it is.</source>
        <translation>Hierhin schreiben und die Datei unverändert lassen.</translation>
    </message>
    <message>
        <source>There is no policy “%1”; there are strict and narrow.</source>
        <translation>Es gibt keine Strategie „%1“, sondern nur strict und narrow.</translation>
    </message>
    <message>
        <source>Cannot number %1. %2 Name its last release with --baseline; that may be the file itself.</source>
        <translation>%1 kann nicht nummeriert werden. %2 Geben Sie die letzte Freigabe mit --baseline an; das kann die Datei selbst sein.</translation>
    </message>
    <message>
        <source>Added: %1, revisions: %2, versions: %3, forbidden: %4 (policy %5)</source>
        <translation>Hinzugefügt: %1, Revisionen: %2, Versionen: %3, unzulässig: %4 (Strategie %5)</translation>
    </message>
    <message>
        <source>Fail on warnings too.</source>
        <translation>Auch bei Warnungen fehlschlagen.</translation>
    </message>
    <message>
        <source>Leave out a rule, or a family such as method. May be repeated.</source>
        <translation>Eine Regel oder eine Regelfamilie wie method auslassen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Report only what this earlier file did not have.</source>
        <translation>Nur melden, was in dieser früheren Datei noch nicht vorkam.</translation>
    </message>
    <message>
        <source>The dictionary.</source>
        <translation>Das Lexikon.</translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2, notes: %3</source>
        <translation>Fehler: %1, Warnungen: %2, Hinweise: %3</translation>
    </message>
    <message>
        <source>There is no edition “%1”; there are 1998 and 2012.</source>
        <translation>Es gibt keine Ausgabe „%1“, sondern nur 1998 und 2012.</translation>
    </message>
    <message>
        <source>Write every instance anew, in a fixed order.</source>
        <translation>Alle Instanzen in fester Reihenfolge neu schreiben.</translation>
    </message>
    <message>
        <source>The edition of Part 21 to write, 1998 or 2012; by default that of IN.</source>
        <translation>Die zu schreibende Ausgabe von Part 21, 1998 oder 2012; standardmäßig die von IN.</translation>
    </message>
    <message>
        <source>The dictionary, in any format.</source>
        <translation>Das Lexikon, in beliebigem Format.</translation>
    </message>
    <message>
        <source>Only Part 21 has the 1998 edition.</source>
        <translation>Die Ausgabe 1998 gibt es nur für Part 21.</translation>
    </message>
    <message>
        <source>A conversion may lose something, so it does not overwrite %1.</source>
        <translation>Beim Konvertieren kann etwas verloren gehen, daher wird %1 nicht überschrieben.</translation>
    </message>
    <message>
        <source>%1 has a forbidden change.</source>
        <translation>%1 hat eine unzulässige Änderung.</translation>
    </message>
    <message>
        <source>%1 is %2, but has to be %3.</source>
        <translation>%1 hat %2, benötigt aber %3.</translation>
    </message>
    <message>
        <source>Fail unless the changes are allowed and NEW has the numbers that they require.</source>
        <translation>Fehlschlagen, wenn Änderungen unzulässig sind oder NEW nicht die dafür erforderlichen Nummern hat.</translation>
    </message>
    <message>
        <source>Write a report: .html or .csv.</source>
        <translation>Einen Bericht schreiben: .html oder .csv.</translation>
    </message>
    <message>
        <source>The earlier release.</source>
        <translation>Die frühere Freigabe.</translation>
    </message>
    <message>
        <source>The draft, or the later release.</source>
        <translation>Der Entwurf oder die spätere Freigabe.</translation>
    </message>
    <message>
        <source>Cannot tell a format from the name %1; end it in .html or .csv. The window also writes PDF.</source>
        <translation>Am Namen %1 ist kein Format zu erkennen; er muss auf .html oder .csv enden. Das Programmfenster schreibt auch PDF.</translation>
    </message>
    <message>
        <source>The numbers and changes conform.</source>
        <translation>Die Nummern und Änderungen sind konform.</translation>
    </message>
    <message>
        <source>Elements that do not conform: %1</source>
        <translation>Nicht konforme Elemente: %1</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Lexikon</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Schema</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Sprachen</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>Lieferanten</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Klassen</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Print one JSON object, and nothing else.</source>
        <translation>Genau ein JSON-Objekt ausgeben, sonst nichts.</translation>
    </message>
    <message>
        <source>The content language; by default the dictionary&apos;s first.</source>
        <translation>Die Inhaltssprache; standardmäßig die erste des Lexikons.</translation>
    </message>
    <message>
        <source>A dictionary that the file refers to, or its UnitsML. May be repeated.</source>
        <translation>Ein Lexikon, auf das die Datei verweist, oder ihre UnitsML-Datei. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Usage: plib %1 %2 [options]</source>
        <translation>Aufruf: plib %1 %2 [Optionen]</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>“%1” is one argument too many.</source>
        <translation>„%1“ ist ein Argument zu viel.</translation>
    </message>
    <message>
        <source>The dictionary has no language “%1”; it has %2.</source>
        <translation>Das Lexikon hat keine Sprache „%1“, sondern nur %2.</translation>
    </message>
    <message>
        <source>Several elements have the code “%1”; give one of these identifiers:</source>
        <translation>Mehrere Elemente haben den Code „%1“; geben Sie eine dieser Kennungen an:</translation>
    </message>
    <message>
        <source>No element has the code “%1”.</source>
        <translation>Kein Element hat den Code „%1“.</translation>
    </message>
    <message>
        <source>No element has the code “%1”. These come close:</source>
        <translation>Kein Element hat den Code „%1“. Ähnlich sind:</translation>
    </message>
    <message>
        <source>Say what a dictionary holds.</source>
        <translation>Angeben, was ein Lexikon enthält.</translation>
    </message>
    <message>
        <source>Check a dictionary against the rules of the standards.</source>
        <translation>Ein Lexikon nach den Regeln der Normen prüfen.</translation>
    </message>
    <message>
        <source>List the rules, or explain one.</source>
        <translation>Die Regeln auflisten oder eine erläutern.</translation>
    </message>
    <message>
        <source>Show one element, with what it inherits.</source>
        <translation>Ein Element samt allem Geerbten anzeigen.</translation>
    </message>
    <message>
        <source>Change one attribute, and number the change.</source>
        <translation>Ein Attribut ändern und die Änderung nummerieren.</translation>
    </message>
    <message>
        <source>Say what changed between two files, and what that requires.</source>
        <translation>Angeben, was sich zwischen zwei Dateien geändert hat und was das erfordert.</translation>
    </message>
    <message>
        <source>Give every element its number and dates.</source>
        <translation>Jedem Element seine Nummer und seine Datumsangaben geben.</translation>
    </message>
    <message>
        <source>Bring the changes of one draft into another.</source>
        <translation>Die Änderungen eines Entwurfs in einen anderen übernehmen.</translation>
    </message>
    <message>
        <source>Export the parts of a class to a spreadsheet, or import them.</source>
        <translation>Die Teile einer Klasse in eine Tabelle exportieren oder daraus importieren.</translation>
    </message>
    <message>
        <source>Write a dictionary to another file.</source>
        <translation>Ein Lexikon in eine andere Datei schreiben.</translation>
    </message>
    <message>
        <source>Usage: plib COMMAND [options]
Reads, checks and edits ISO 13584 / IEC 61360 dictionaries.</source>
        <translation>Aufruf: plib COMMAND [Optionen]
Liest, prüft und bearbeitet Merkmallexika nach ISO 13584 / IEC 61360.</translation>
    </message>
    <message>
        <source>“plib COMMAND --help” explains a command; “plib --version” gives the version.
Exit codes: 0 done; 1 errors found, or refused by a rule; 2 unreadable input or wrong usage.</source>
        <translation>„plib COMMAND --help“ erläutert einen Befehl; „plib --version“ nennt die Version.
Exit-Codes: 0 erledigt; 1 Fehler gefunden oder wegen einer Regel abgelehnt; 2 unlesbare Eingabe oder falscher Aufruf.</translation>
    </message>
    <message>
        <source>A command is missing.</source>
        <translation>Es fehlt ein Befehl.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Es gibt keinen Befehl „%1“.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>--resolve takes ours, theirs or both, and not “%1”.</source>
        <translation>--resolve erwartet ours, theirs oder both, nicht „%1“.</translation>
    </message>
    <message>
        <source>resolved as %1</source>
        <translation>gelöst mit %1</translation>
    </message>
    <message>
        <source>conflict</source>
        <translation>Konflikt</translation>
    </message>
    <message>
        <source>base</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>ours</source>
        <translation>eigene</translation>
    </message>
    <message>
        <source>theirs</source>
        <translation>fremde</translation>
    </message>
    <message>
        <source>The file to write; it may be OURS.</source>
        <translation>Die zu schreibende Datei; das kann OURS sein.</translation>
    </message>
    <message>
        <source>Resolve conflicts as ours, theirs, or both (theirs under a new code). If it is repeated, each conflict takes the first that it allows.</source>
        <translation>Konflikte mit ours (eigene Fassung), theirs (fremde) oder both (beide, die fremde unter neuem Code) lösen. Bei mehrfacher Angabe gilt für jeden Konflikt die erste, die er zulässt.</translation>
    </message>
    <message>
        <source>OURS is a copy of this draft: use its baseline and choices, and write only OUT.</source>
        <translation>OURS ist eine Kopie dieses Entwurfs: dessen Basisstand und Einstellungen verwenden und nur OUT schreiben.</translation>
    </message>
    <message>
        <source>What both drafts started from.</source>
        <translation>Der gemeinsame Ausgangsstand beider Entwürfe.</translation>
    </message>
    <message>
        <source>The draft whose bytes are kept.</source>
        <translation>Der Entwurf, dessen Bytes erhalten bleiben.</translation>
    </message>
    <message>
        <source>The draft whose changes are taken.</source>
        <translation>Der Entwurf, dessen Änderungen übernommen werden.</translation>
    </message>
    <message>
        <source>Name the file to write with -o OUT.</source>
        <translation>Geben Sie die zu schreibende Datei mit -o OUT an.</translation>
    </message>
    <message>
        <source>A merge is written as Part 21, so it does not overwrite %1, which is of another format.</source>
        <translation>Eine Zusammenführung wird als Part 21 geschrieben; die Datei %1 hat ein anderes Format und wird daher nicht überschrieben.</translation>
    </message>
    <message>
        <source>Their %1 becomes %2.</source>
        <translation>Der fremde Code %1 wird zu %2.</translation>
    </message>
    <message>
        <source>Merged into %1.</source>
        <translation>In %1 zusammengeführt.</translation>
    </message>
    <message>
        <source>Nothing was written. Open conflicts: %1. Resolve them in the window, under Release › Merge, or with --resolve.</source>
        <translation>Es wurde nichts geschrieben. Offene Konflikte: %1. Lösen Sie sie im Programmfenster unter Freigabe › Anderen Entwurf zusammenführen oder mit --resolve.</translation>
    </message>
    <message>
        <source>import: a property that identifies the parts. A class without parts needs one. May be repeated.</source>
        <translation>import: ein Merkmal, das die Teile identifiziert. Eine Klasse ohne Teile benötigt eines. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>import: give the class a new property “article number”, and make it the key.</source>
        <translation>import: der Klasse ein neues Merkmal „Artikelnummer“ geben und es zum Schlüssel machen.</translation>
    </message>
    <message>
        <source>import: “comma” or “point”, for numbers such as 1,250. The other mark separates thousands.</source>
        <translation>import: „comma“ oder „point“, für Zahlen wie 1,250. Das jeweils andere Zeichen trennt Tausender.</translation>
    </message>
    <message>
        <source>import: the sheet of a workbook; by default the one whose headings fit best.</source>
        <translation>import: das Blatt einer Arbeitsmappe; standardmäßig das mit den passendsten Überschriften.</translation>
    </message>
    <message>
        <source>import: say what would happen, and write nothing.</source>
        <translation>import: nur angeben, was geschehen würde, und nichts schreiben.</translation>
    </message>
    <message>
        <source>%1 is a %2, and not a class.</source>
        <translation>%1 ist keine Klasse, sondern von der Art „%2“.</translation>
    </message>
    <message>
        <source>Properties such as %1 are described in another dictionary. Name it with --with.</source>
        <translation>Merkmale wie %1 sind in einem anderen Lexikon beschrieben. Geben Sie es mit --with an.</translation>
    </message>
    <message>
        <source>TABLE has to end in .csv or .xlsx.</source>
        <translation>TABLE muss auf .csv oder .xlsx enden.</translation>
    </message>
    <message>
        <source>TABLE would replace the dictionary itself.</source>
        <translation>TABLE würde das Lexikon selbst ersetzen.</translation>
    </message>
    <message>
        <source>Parts written: %1</source>
        <translation>Geschriebene Teile: %1</translation>
    </message>
    <message>
        <source>The class has no parts of its own, so the table is a template.</source>
        <translation>Die Klasse hat keine eigenen Teile, daher ist die Tabelle eine Vorlage.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>--decimal takes “comma” or “point”, and not “%1”.</source>
        <translation>--decimal erwartet „comma“ oder „point“, nicht „%1“.</translation>
    </message>
    <message>
        <source>There is no sheet “%1”; the workbook has: %2.</source>
        <translation>Es gibt kein Blatt „%1“; die Arbeitsmappe enthält: %2.</translation>
    </message>
    <message>
        <source>The class has parts and a key already; leave out --article-number.</source>
        <translation>Die Klasse hat bereits Teile und einen Schlüssel; lassen Sie --article-number weg.</translation>
    </message>
    <message>
        <source>%1 cannot be the key: it is no property that applies to %2.</source>
        <translation>%1 kann nicht der Schlüssel sein: Es ist kein in %2 anwendbares Merkmal.</translation>
    </message>
    <message>
        <source>The class has no parts yet. Name the properties that identify them with --key CODE, or add one with --article-number.</source>
        <translation>Die Klasse hat noch keine Teile. Geben Sie die identifizierenden Merkmale mit --key CODE an, oder fügen Sie eines mit --article-number hinzu.</translation>
    </message>
    <message>
        <source>Column %1 is not used: %2.</source>
        <translation>Spalte %1 wird nicht verwendet: %2.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>%1 more of these; --json lists all.</source>
        <translation>Weitere dieser Art: %1; --json listet alle auf.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Sheet: %1</source>
        <translation>Blatt: %1</translation>
    </message>
    <message>
        <source>New: %1, changed: %2, unchanged: %3, faulty: %4</source>
        <translation>Neu: %1, geändert: %2, unverändert: %3, fehlerhaft: %4</translation>
    </message>
    <message>
        <source>Write the parts to TABLE, or add and update them from it.</source>
        <translation>Die Teile in TABLE schreiben oder daraus hinzufügen und aktualisieren.</translation>
    </message>
    <message>
        <source>The dictionary or catalogue.</source>
        <translation>Das Lexikon oder der Katalog.</translation>
    </message>
    <message>
        <source>A code or, where that is ambiguous, a full identifier.</source>
        <translation>Ein Code oder, wenn dieser mehrdeutig ist, eine vollständige Kennung.</translation>
    </message>
    <message>
        <source>A .csv or .xlsx file.</source>
        <translation>Eine .csv- oder .xlsx-Datei.</translation>
    </message>
    <message>
        <source>“%1” is neither export nor import.</source>
        <translation>„%1“ ist weder export noch import.</translation>
    </message>
    <message>
        <source>--%1 goes with import.</source>
        <translation>--%1 gilt nur für import.</translation>
    </message>
    <message>
        <source>forbidden: %1: %2 [%3]</source>
        <translation>unzulässig: %1: %2 [%3]</translation>
    </message>
    <message>
        <source>new error: %1%2 [%3]</source>
        <translation>neuer Fehler: %1%2 [%3]</translation>
    </message>
    <message>
        <source>The day of the release; by default today.</source>
        <translation>Der Tag der Freigabe; standardmäßig heute.</translation>
    </message>
    <message>
        <source>Release in spite of new errors, and forbidden changes as versions.</source>
        <translation>Trotz neuer Fehler freigeben, unzulässige Änderungen als Versionen.</translation>
    </message>
    <message>
        <source>“%1” is not a day written as YYYY-MM-DD.</source>
        <translation>„%1“ ist kein Datum der Form JJJJ-MM-TT.</translation>
    </message>
    <message>
        <source>Forced past: %1</source>
        <translation>Erzwungen trotz: %1</translation>
    </message>
    <message>
        <source>Released as %1 on %2.</source>
        <translation>Am %2 als %1 freigegeben.</translation>
    </message>
    <message>
        <source>Nothing was released; --force would release it all the same.</source>
        <translation>Es wurde nichts freigegeben; --force würde die Freigabe erzwingen.</translation>
    </message>
    <message>
        <source>%1, off by default</source>
        <translation>%1, standardmäßig aus</translation>
    </message>
    <message>
        <source>reported as %1</source>
        <translation>gemeldet als %1</translation>
    </message>
    <message>
        <source>cannot fail</source>
        <translation>immer erfüllt</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>nicht geprüft</translation>
    </message>
    <message>
        <source>There is no rule “%1”; “plib rules” lists them.</source>
        <translation>Es gibt keine Regel „%1“; „plib rules“ listet die Regeln auf.</translation>
    </message>
    <message>
        <source>A rule, such as class.WR2, or a family, such as method. Without it, all are listed.</source>
        <translation>Eine Regel wie class.WR2 oder eine Regelfamilie wie method. Ohne Angabe werden alle aufgelistet.</translation>
    </message>
    <message>
        <source>The new definition changes the measuring process, and so needs a version.</source>
        <translation>Die neue Definition ändert das Messverfahren und erfordert daher eine Version.</translation>
    </message>
    <message>
        <source>Make the change even if it is forbidden. Only --force will release it.</source>
        <translation>Die Änderung auch dann vornehmen, wenn sie unzulässig ist. Freigeben lässt sie sich nur mit --force.</translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>The new value; an empty one deletes. Put -- before one that starts with a hyphen.</source>
        <translation>Der neue Wert; ein leerer Wert löscht. Beginnt er mit einem Bindestrich, setzen Sie -- davor.</translation>
    </message>
    <message>
        <source>“%1” cannot be set; these can: %2.</source>
        <translation>„%1“ kann nicht gesetzt werden; möglich sind: %2.</translation>
    </message>
    <message>
        <source>--measuring-process goes with the definition of a property.</source>
        <translation>--measuring-process gilt nur für die Definition eines Merkmals.</translation>
    </message>
    <message>
        <source>%1: unchanged</source>
        <translation>%1: unverändert</translation>
    </message>
    <message>
        <source>Other elements that are renumbered with it: %1</source>
        <translation>Weitere Elemente, die dadurch neu nummeriert werden: %1</translation>
    </message>
    <message>
        <source>imported by %1</source>
        <translation>importiert durch %1</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>aus %1</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>in another dictionary</source>
        <translation>in einem anderen Lexikon</translation>
    </message>
    <message>
        <source>The file was added.</source>
        <translation>Die Datei wurde hinzugefügt.</translation>
    </message>
    <message>
        <source>The file was removed.</source>
        <translation>Die Datei wurde entfernt.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>Correct the table, or settle it with %1.</source>
        <translation>Korrigieren Sie die Tabelle, oder entscheiden Sie mit %1.</translation>
    </message>
    <message>
        <source>To read it otherwise, give %1.</source>
        <translation>Um es anders zu lesen, geben Sie %1 an.</translation>
    </message>
    <message>
        <source>The file was read as %1. If its letters come out wrong, give --encoding NAME.</source>
        <translation>Die Datei wurde als %1 gelesen. Falls ihre Buchstaben falsch erscheinen, geben Sie --encoding NAME an.</translation>
    </message>
    <message numerus="yes">
        <source>This concerns %Ln row(s).</source>
        <translation>
            <numerusform>Das betrifft %Ln Zeile.</numerusform>
            <numerusform>Das betrifft %Ln Zeilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, “%2”, is left out. %3</source>
        <translation>Zeile %1, „%2“, wird ausgelassen. %3</translation>
    </message>
    <message>
        <source>Rows left out: %1</source>
        <translation>Ausgelassene Zeilen: %1</translation>
    </message>
    <message>
        <source>The standard output could not be written; its disk may be full. Any file that the command has saved stays saved.</source>
        <translation>In die Standardausgabe konnte nicht geschrieben werden; vielleicht ist ihr Datenträger voll. Dateien, die der Befehl gespeichert hat, bleiben gespeichert.</translation>
    </message>
    <message>
        <source>Each branch has a different release in %1, and neither follows from the other. Keep the one that was published, and name it with --baseline at the next save.</source>
        <translation>Jeder Zweig hat in %1 eine andere Freigabe, und keine geht aus der anderen hervor. Behalten Sie die veröffentlichte, und geben Sie sie beim nächsten Speichern mit --baseline an.</translation>
    </message>
    <message>
        <source>%1 is the later of the two releases.</source>
        <translation>%1 ist die spätere der beiden Freigaben.</translation>
    </message>
    <message>
        <source>import: sends a column, given by its letter or heading, to a property. With nothing after the “=”, the column is not used. May be repeated.</source>
        <translation>import: eine Spalte, angegeben durch Buchstaben oder Überschrift, einem Merkmal zuordnen. Steht nichts hinter dem „=“, wird die Spalte nicht verwendet. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>import: the unit of a column&apos;s numbers. May be repeated.</source>
        <translation>import: die Einheit der Zahlen einer Spalte. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>import: takes only the rows that show this text in that column. May be repeated.</source>
        <translation>import: nur die Zeilen übernehmen, die in der Spalte diesen Text zeigen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>“%1” does not name exactly one property of %2.</source>
        <translation>„%1“ bezeichnet nicht genau ein Merkmal von %2.</translation>
    </message>
    <message>
        <source>Nothing was released, since a file is cut short. Fetch the whole file; --force does not help.</source>
        <translation>Es wurde nichts freigegeben, da eine Datei abgeschnitten ist. Beschaffen Sie die vollständige Datei; --force hilft nicht.</translation>
    </message>
    <message>
        <source>--%1 takes the letter or heading of a column of the table, “=” and a value; not “%2”.</source>
        <translation>--%1 erwartet den Buchstaben oder die Überschrift einer Spalte der Tabelle, „=“ und einen Wert, nicht „%2“.</translation>
    </message>
    <message>
        <source>--assume does not know “%1”. It takes: %2.</source>
        <translation>--assume kennt „%1“ nicht. Möglich sind: %2.</translation>
    </message>
    <message>
        <source>import: the row of the headings; by default the one that fits best.</source>
        <translation>import: die Zeile der Überschriften; standardmäßig die passendste.</translation>
    </message>
    <message>
        <source>import: the encoding of a CSV file, such as Windows-1251; by default it is detected.</source>
        <translation>import: die Codierung einer CSV-Datei, etwa Windows-1251; standardmäßig wird sie erkannt.</translation>
    </message>
    <message>
        <source>import: settles what can be read in two ways, for one column or for all. The message about such a cell names the words to choose from. May be repeated.</source>
        <translation>import: für eine Spalte oder für alle entscheiden, was sich auf zwei Arten lesen lässt. Die Meldung zu einer solchen Zelle nennt die möglichen Wörter. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>--header-row takes the number of a row, from 1.</source>
        <translation>--header-row erwartet die Nummer einer Zeile, ab 1.</translation>
    </message>
    <message>
        <source>No row of the table has what --only asks for.</source>
        <translation>Keine Zeile der Tabelle enthält, was --only verlangt.</translation>
    </message>
    <message>
        <source>Give its unit with --unit %1=UNIT, or leave it out with --column %1=.</source>
        <translation>Geben Sie ihre Einheit mit --unit %1=UNIT an, oder lassen Sie sie mit --column %1= weg.</translation>
    </message>
    <message>
        <source>The file to write. Its name gives the format: %1; a page to be read: .html.</source>
        <translation>Die zu schreibende Datei. Ihr Name bestimmt das Format: %1; eine Seite zum Lesen: .html.</translation>
    </message>
    <message>
        <source>Cannot tell a format from the name %1. These are written: %2; a page to be read: .html.</source>
        <translation>Aus dem Namen %1 ergibt sich kein Format. Geschrieben werden: %2; eine Seite zum Lesen: .html.</translation>
    </message>
    <message>
        <source>%1 is unchanged, and still counts from the release before. Go on in %2, or give --baseline %2 at the next change.</source>
        <translation>%1 ist unverändert und zählt weiter ab der vorigen Freigabe. Arbeiten Sie in %2 weiter, oder geben Sie bei der nächsten Änderung --baseline %2 an.</translation>
    </message>
</context>
<context>
    <name>CompoundFile</name>
    <message>
        <source>The workbook is damaged or incomplete: its table of contents cannot be read.</source>
        <translation>Die Arbeitsmappe ist beschädigt oder unvollständig: Ihr Inhaltsverzeichnis kann nicht gelesen werden.</translation>
    </message>
</context>
<context>
    <name>Conflict</name>
    <message>
        <source>Both sides changed it, in different ways.</source>
        <translation>Beide Seiten haben es auf verschiedene Weise geändert.</translation>
    </message>
    <message>
        <source>Both sides gave this code to a new element, and the two differ.</source>
        <translation>Beide Seiten haben diesen Code an ein neues Element vergeben, und die beiden unterscheiden sich.</translation>
    </message>
    <message>
        <source>One side deleted it, and the other changed it.</source>
        <translation>Eine Seite hat es gelöscht, die andere geändert.</translation>
    </message>
    <message>
        <source>One side deleted it, and the other put it to a new use.</source>
        <translation>Eine Seite hat es gelöscht, die andere an neuer Stelle verwendet.</translation>
    </message>
    <message>
        <source>With the moves of both sides, the class would be its own ancestor.</source>
        <translation>Mit den Verschiebungen beider Seiten wäre die Klasse sich selbst übergeordnet.</translation>
    </message>
    <message>
        <source>One side removed this language, and the other wrote texts in it.</source>
        <translation>Eine Seite hat diese Sprache entfernt, die andere hat Texte darin verfasst.</translation>
    </message>
    <message>
        <source>They changed something that this program only keeps, and cannot carry from one file to another.</source>
        <translation>Die andere Seite hat etwas geändert, das dieses Programm nur beibehält und nicht zwischen Dateien übertragen kann.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new or changed text(s)</source>
        <translation>
            <numerusform>%Ln neuer oder geänderter Text</numerusform>
            <numerusform>%Ln neue oder geänderte Texte</numerusform>
        </translation>
    </message>
    <message>
        <source>(removed)</source>
        <translation>(entfernt)</translation>
    </message>
    <message>
        <source>With the edits of both sides, classes would need each other, so the dictionary could not list each after those that it needs.</source>
        <translation>Mit den Änderungen beider Seiten würden Klassen einander benötigen, sodass das Lexikon nicht jede nach denen aufführen könnte, die sie benötigt.</translation>
    </message>
</context>
<context>
    <name>Copier</name>
    <message>
        <source>%1 cannot be copied into this dictionary.</source>
        <translation>%1 kann nicht in dieses Lexikon kopiert werden.</translation>
    </message>
    <message>
        <source>Choose the class in which the copy of %1 is to be defined.</source>
        <translation>Wählen Sie die Klasse, in der die Kopie von %1 definiert werden soll.</translation>
    </message>
    <message>
        <source>%1 cannot go into a class of that kind.</source>
        <translation>%1 passt nicht in eine Klasse dieser Art.</translation>
    </message>
    <message>
        <source>The dictionary needs a supplier first.</source>
        <translation>Das Lexikon benötigt zuerst einen Lieferanten.</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>Replaced by %1.</source>
        <translation>Ersetzt durch %1.</translation>
    </message>
</context>
<context>
    <name>CsvExport</name>
    <message>
        <source>Row %1: a table may have at most %L2 columns, %L3 rows and %L4 cells.</source>
        <translation>Zeile %1: Eine Tabelle darf höchstens %L2 Spalten, %L3 Zeilen und %L4 Zellen haben.</translation>
    </message>
    <message>
        <source>Row %1, column %2: the text has a character that CSV cannot hold. Export to .xlsx instead.</source>
        <translation>Zeile %1, Spalte %2: Der Text enthält ein Zeichen, das CSV nicht aufnehmen kann. Exportieren Sie stattdessen als .xlsx.</translation>
    </message>
</context>
<context>
    <name>CsvParser</name>
    <message>
        <source>It is neither text nor an XLSX workbook.</source>
        <translation>Die Datei ist weder Text noch eine XLSX-Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Row %1: a table may have at most %L2 rows and %L3 cells.</source>
        <translation>Zeile %1: Eine Tabelle darf höchstens %L2 Zeilen und %L3 Zellen haben.</translation>
    </message>
    <message>
        <source>Row %1 has more than %L2 columns.</source>
        <translation>Zeile %1 hat mehr als %L2 Spalten.</translation>
    </message>
    <message>
        <source>Row %1, column %2: a quotation mark is not closed.</source>
        <translation>Zeile %1, Spalte %2: Ein Anführungszeichen wird nicht geschlossen.</translation>
    </message>
</context>
<context>
    <name>CsvReport</name>
    <message>
        <source>Severity</source>
        <translation>Schweregrad</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>Attribut</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
</context>
<context>
    <name>Cycles</name>
    <message>
        <source>“%1” is a subclass of “%2”</source>
        <translation>„%1“ ist eine Unterklasse von „%2“</translation>
    </message>
    <message>
        <source>“%1” is a case of “%2”</source>
        <translation>„%1“ ist ein Fall von „%2“</translation>
    </message>
    <message>
        <source>“%1” has “%2”, which refers to “%3”</source>
        <translation>„%1“ hat „%2“, das auf „%3“ verweist</translation>
    </message>
</context>
<context>
    <name>Decoder</name>
    <message>
        <source>Its instances share one another so heavily that they unfold past the limit.</source>
        <translation>Die Instanzen nutzen einander so stark gemeinsam, dass sie aufgelöst die Grenze überschreiten.</translation>
    </message>
</context>
<context>
    <name>Deletions</name>
    <message>
        <source>(deleted)</source>
        <translation>(gelöscht)</translation>
    </message>
</context>
<context>
    <name>DetailForm</name>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1 von „%2“</translation>
    </message>
    <message>
        <source>&amp;Internal location</source>
        <translation>&amp;Interner Standort</translation>
    </message>
    <message>
        <source>Street &amp;number</source>
        <translation>&amp;Hausnummer</translation>
    </message>
    <message>
        <source>&amp;Street</source>
        <translation>&amp;Straße</translation>
    </message>
    <message>
        <source>Postal &amp;box</source>
        <translation>Postf&amp;ach</translation>
    </message>
    <message>
        <source>&amp;Town</source>
        <translation>&amp;Ort</translation>
    </message>
    <message>
        <source>&amp;Region</source>
        <translation>&amp;Region</translation>
    </message>
    <message>
        <source>&amp;Postal code</source>
        <translation>&amp;Postleitzahl</translation>
    </message>
    <message>
        <source>Co&amp;untry</source>
        <translation>&amp;Land</translation>
    </message>
    <message>
        <source>&amp;Fax</source>
        <translation>&amp;Fax</translation>
    </message>
    <message>
        <source>Telep&amp;hone</source>
        <translation>&amp;Telefon</translation>
    </message>
    <message>
        <source>&amp;E-mail</source>
        <translation>&amp;E-Mail</translation>
    </message>
    <message>
        <source>Tele&amp;x</source>
        <translation>Tele&amp;x</translation>
    </message>
    <message>
        <source>Fill in at least one line.</source>
        <translation>Füllen Sie mindestens eine Zeile aus.</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Identifier</source>
        <translation>&amp;Kennung</translation>
    </message>
    <message>
        <source>&amp;Description</source>
        <translation>&amp;Beschreibung</translation>
    </message>
    <message>
        <source>Give the organization&apos;s name.</source>
        <translation>Geben Sie den Namen der Organisation an.</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Middle names</source>
        <translation>Weitere Vornamen</translation>
    </message>
    <message>
        <source>Titles before</source>
        <translation>Titel davor</translation>
    </message>
    <message>
        <source>Titles after</source>
        <translation>Titel danach</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Put a semicolon between several middle names or titles.</source>
        <translation>Trennen Sie mehrere Vornamen oder Titel durch Semikolons.</translation>
    </message>
    <message>
        <source>Each author needs a first or a last name.</source>
        <translation>Jeder Autor benötigt einen Vor- oder Nachnamen.</translation>
    </message>
    <message>
        <source>&amp;Written in</source>
        <translation>&amp;Originalsprache</translation>
    </message>
    <message>
        <source>Translated into</source>
        <translation>Übersetzt in</translation>
    </message>
    <message>
        <source>Translator</source>
        <translation>Übersetzer</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>The dictionary names no language. Give it one first.</source>
        <translation>Das Lexikon nennt keine Sprache. Geben Sie ihm zuerst eine.</translation>
    </message>
    <message>
        <source>It is written in %1, so that cannot be a translation.</source>
        <translation>%1 ist die Originalsprache und kann daher keine Übersetzung sein.</translation>
    </message>
    <message>
        <source>There are two records for %1.</source>
        <translation>Für %1 gibt es zwei Vermerke.</translation>
    </message>
    <message>
        <source>Each translation needs a revision, such as 000.</source>
        <translation>Jede Übersetzung benötigt eine Revision, etwa 000.</translation>
    </message>
    <message>
        <source>Write a date as year-month-day, such as 2024-02-06.</source>
        <translation>Schreiben Sie ein Datum als Jahr-Monat-Tag, etwa 2024-02-06.</translation>
    </message>
</context>
<context>
    <name>DictionaryDialogs</name>
    <message>
        <source>New Dictionary</source>
        <translation>Neues Lexikon</translation>
    </message>
    <message>
        <source>1998: ISO 13584-42:1998, with documents and catalogues</source>
        <translation>1998: ISO 13584-42:1998, mit Dokumenten und Katalogen</translation>
    </message>
    <message>
        <source>2012: IEC 61360-2:2012, with constraints and categories</source>
        <translation>2012: IEC 61360-2:2012, mit Einschränkungen und Kategorien</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Lexikon</translation>
    </message>
    <message>
        <source>&amp;Edition</source>
        <translation>&amp;Ausgabe</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>Be&amp;nennung</translation>
    </message>
    <message>
        <source>&amp;Code</source>
        <translation>&amp;Code</translation>
    </message>
    <message>
        <source>For example: Cutting tools</source>
        <translation>Zum Beispiel: Zerspanwerkzeuge</translation>
    </message>
    <message>
        <source>For example: TOOLS</source>
        <translation>Zum Beispiel: TOOLS</translation>
    </message>
    <message>
        <source>Supplier: the organization that issues it</source>
        <translation>Lieferant: die herausgebende Organisation</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Sprachen</translation>
    </message>
    <message>
        <source>Codes of new elements</source>
        <translation>Codes neuer Elemente</translation>
    </message>
    <message>
        <source>Give the dictionary a name.</source>
        <translation>Geben Sie dem Lexikon eine Benennung.</translation>
    </message>
    <message>
        <source>A name has at most %1 characters.</source>
        <translation>Eine Benennung hat höchstens %1 Zeichen.</translation>
    </message>
    <message>
        <source>The dictionary&apos;s code</source>
        <translation>Der Code des Lexikons</translation>
    </message>
    <message>
        <source>Add Supplier</source>
        <translation>Lieferant hinzufügen</translation>
    </message>
    <message>
        <source>The dictionary has a supplier with this code already.</source>
        <translation>Das Lexikon hat bereits einen Lieferanten mit diesem Code.</translation>
    </message>
    <message>
        <source>Add supplier</source>
        <translation>Lieferant hinzufügen</translation>
    </message>
    <message>
        <source>Codes of New Elements</source>
        <translation>Codes neuer Elemente</translation>
    </message>
    <message>
        <source>None: go on as the existing codes do</source>
        <translation>Keines: die vorhandenen Codes fortsetzen</translation>
    </message>
    <message>
        <source>Code pattern</source>
        <translation>Codemuster</translation>
    </message>
    <message>
        <source>&amp;Supplier&apos;s name</source>
        <translation>&amp;Lieferantenname</translation>
    </message>
    <message>
        <source>Supplier&apos;s co&amp;de</source>
        <translation>Lieferantenco&amp;de</translation>
    </message>
    <message>
        <source>To&amp;wn</source>
        <translation>&amp;Ort</translation>
    </message>
    <message>
        <source>By ISO 13584-26, or a short word for now</source>
        <translation>Nach ISO 13584-26 oder vorerst ein kurzes Wort</translation>
    </message>
    <message>
        <source>Give the supplier&apos;s name.</source>
        <translation>Geben Sie den Namen des Lieferanten an.</translation>
    </message>
    <message>
        <source>The supplier&apos;s code</source>
        <translation>Der Code des Lieferanten</translation>
    </message>
    <message>
        <source>Give the supplier&apos;s town: the standard asks for an address.</source>
        <translation>Geben Sie den Ort des Lieferanten an: Die Norm verlangt eine Anschrift.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>%1 has at most %2 characters.</source>
        <translation>%1 darf höchstens %2 Zeichen haben.</translation>
    </message>
    <message>
        <source>&amp;Pattern</source>
        <translation>&amp;Muster</translation>
    </message>
    <message>
        <source># is a digit of the counter; @ is C, P, T or D by kind.</source>
        <translation># ist eine Ziffer des Zählers; @ ist je nach Art C, P, T oder D.</translation>
    </message>
    <message>
        <source>Next codes</source>
        <translation>Nächste Codes</translation>
    </message>
    <message>
        <source>class %1, property %2</source>
        <translation>Klasse %1, Merkmal %2</translation>
    </message>
    <message>
        <source>W&amp;ritten in</source>
        <translation>O&amp;riginalsprache</translation>
    </message>
    <message>
        <source>&amp;Also in</source>
        <translation>&amp;Weitere Sprachen</translation>
    </message>
    <message>
        <source>Only %1. Type a name to find it in the list.</source>
        <translation>Nur %1. Tippen Sie einen Namen, um ihn in der Liste zu finden.</translation>
    </message>
</context>
<context>
    <name>DictionaryPage</name>
    <message>
        <source>%1 edition</source>
        <translation>Ausgabe %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln class(es)</source>
        <translation>
            <numerusform>%Ln Klasse</numerusform>
            <numerusform>%Ln Klassen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln property(ies)</source>
        <translation>
            <numerusform>%Ln Merkmal</numerusform>
            <numerusform>%Ln Merkmale</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln Teil</numerusform>
            <numerusform>%Ln Teile</numerusform>
        </translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>deprecated</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>Subclasses</source>
        <translation>Unterklassen</translation>
    </message>
    <message>
        <source>Subcategories</source>
        <translation>Unterkategorien</translation>
    </message>
    <message>
        <source>Cases of it</source>
        <translation>Fälle davon</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>Anwendbar in</translation>
    </message>
    <message>
        <source>Imported by</source>
        <translation>Importiert durch</translation>
    </message>
    <message>
        <source>Type of</source>
        <translation>Typ von</translation>
    </message>
    <message>
        <source>Condition of</source>
        <translation>Bedingung für</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Katalog</translation>
    </message>
    <message>
        <source>described in another dictionary</source>
        <translation>in einem anderen Lexikon beschrieben</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Properties, besides those of its superclass</source>
        <translation>Merkmale, zusätzlich zu denen der Oberklasse</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
</context>
<context>
    <name>Doubts</name>
    <message>
        <source>The first is right</source>
        <translation>Die erste stimmt</translation>
    </message>
    <message>
        <source>The second is right</source>
        <translation>Die zweite stimmt</translation>
    </message>
    <message>
        <source>They are one cell</source>
        <translation>Sie sind eine Zelle</translation>
    </message>
    <message>
        <source>Each line is a row</source>
        <translation>Jede Textzeile ist eine Tabellenzeile</translation>
    </message>
    <message>
        <source>Read one sheet</source>
        <translation>Ein Blatt lesen</translation>
    </message>
    <message>
        <source>Read all that fit</source>
        <translation>Alle passenden lesen</translation>
    </message>
    <message>
        <source>Read hidden rows</source>
        <translation>Ausgeblendete Zeilen lesen</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>It is a sum: leave it out</source>
        <translation>Es ist eine Summe: auslassen</translation>
    </message>
    <message>
        <source>Read it like the other rows</source>
        <translation>Wie die anderen Zeilen lesen</translation>
    </message>
    <message>
        <source>It is a title: leave it out</source>
        <translation>Es ist ein Titel: auslassen</translation>
    </message>
    <message>
        <source>Read it</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>They are the same</source>
        <translation>Sie sind gleich</translation>
    </message>
    <message>
        <source>They are different</source>
        <translation>Sie sind verschieden</translation>
    </message>
    <message>
        <source>The same as above</source>
        <translation>Wie oben</translation>
    </message>
    <message>
        <source>As it is written</source>
        <translation>Wie geschrieben</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Kein Wert</translation>
    </message>
    <message>
        <source>What the cell shows</source>
        <translation>Was die Zelle zeigt</translation>
    </message>
    <message>
        <source>A date</source>
        <translation>Ein Datum</translation>
    </message>
    <message>
        <source>It is right as it stands</source>
        <translation>Es stimmt so</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Dezimalpunkt</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Dezimalkomma</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>The unit of the column</source>
        <translation>Die Einheit der Spalte</translation>
    </message>
    <message>
        <source>The unit given nearby</source>
        <translation>Die in der Nähe genannte Einheit</translation>
    </message>
    <message>
        <source>The smaller unit</source>
        <translation>Die kleinere Einheit</translation>
    </message>
    <message>
        <source>The larger unit</source>
        <translation>Die größere Einheit</translation>
    </message>
    <message>
        <source>A temperature</source>
        <translation>Eine Temperatur</translation>
    </message>
    <message>
        <source>A difference</source>
        <translation>Eine Differenz</translation>
    </message>
    <message>
        <source>Percent, as written</source>
        <translation>Die Prozentzahl</translation>
    </message>
    <message>
        <source>Divided by 100</source>
        <translation>Ein Anteil von eins</translation>
    </message>
    <message>
        <source>The file does not say how its letters are encoded. It can be %1 or %2.</source>
        <translation>Die Datei gibt nicht an, wie ihre Buchstaben codiert sind. Die Codierung kann %1 oder %2 sein.</translation>
    </message>
    <message>
        <source>The quotation mark in cell %1 joins several lines into one cell, but they look like rows.</source>
        <translation>Das Anführungszeichen in Zelle %1 verbindet mehrere Textzeilen zu einer Zelle, sie sehen aber wie Tabellenzeilen aus.</translation>
    </message>
    <message>
        <source>The headings of several sheets fit: %1.</source>
        <translation>Die Überschriften mehrerer Blätter passen: %1.</translation>
    </message>
    <message>
        <source>The row is hidden, so the author of the table may not have meant to include it.</source>
        <translation>Die Zeile ist ausgeblendet; vielleicht soll sie nach dem Willen des Autors der Tabelle nicht gelten.</translation>
    </message>
    <message>
        <source>The row “%1” may hold sums of other rows.</source>
        <translation>Die Zeile „%1“ enthält vielleicht Summen anderer Zeilen.</translation>
    </message>
    <message>
        <source>The column is hidden, so the author of the table may not have meant to include it.</source>
        <translation>Die Spalte ist ausgeblendet; vielleicht soll sie nach dem Willen des Autors der Tabelle nicht gelten.</translation>
    </message>
    <message>
        <source>“%1” differs from “%2” only in letter case, spaces or dashes.</source>
        <translation>„%1“ unterscheidet sich von „%2“ nur in Groß- und Kleinschreibung, Leerzeichen oder Strichen.</translation>
    </message>
    <message>
        <source>The mark %1 can mean “the same as above”.</source>
        <translation>Das Zeichen %1 kann „wie oben“ bedeuten.</translation>
    </message>
    <message>
        <source>“%1” can be a text, or mean that there is no value.</source>
        <translation>„%1“ kann ein Text sein oder bedeuten, dass es keinen Wert gibt.</translation>
    </message>
    <message>
        <source>“%1” looks like a date that the spreadsheet has made from something else, such as 3-4.</source>
        <translation>„%1“ sieht wie ein Datum aus, das die Tabellenkalkulation aus etwas anderem gemacht hat, etwa aus 3-4.</translation>
    </message>
    <message>
        <source>“%1” looks like a long number whose last digits the spreadsheet has lost.</source>
        <translation>„%1“ sieht wie eine lange Zahl aus, deren letzte Ziffern die Tabellenkalkulation verloren hat.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it can mean %2 or %3.</source>
        <translation>„%1“ ist mehrdeutig: Es kann %2 oder %3 bedeuten.</translation>
    </message>
    <message>
        <source>“%1” has no unit. The column is in %2, but a fraction usually means inches.</source>
        <translation>„%1“ hat keine Einheit. Die Spalte ist in %2 angegeben, aber ein Bruch bedeutet meist Zoll.</translation>
    </message>
    <message>
        <source>“%1” has no unit of its own, and the table says “%2” nearby.</source>
        <translation>„%1“ hat keine eigene Einheit, und in der Nähe steht in der Tabelle „%2“.</translation>
    </message>
    <message>
        <source>“%1” can be a temperature or a difference of temperatures, which convert differently to %2.</source>
        <translation>„%1“ kann eine Temperatur oder eine Temperaturdifferenz sein; beide werden unterschiedlich in %2 umgerechnet.</translation>
    </message>
    <message>
        <source>“%1” is a percentage, but the property has no unit.</source>
        <translation>„%1“ ist eine Prozentangabe, aber das Merkmal hat keine Einheit.</translation>
    </message>
    <message>
        <source>Work out the value</source>
        <translation>Wert umrechnen</translation>
    </message>
    <message>
        <source>The row “%1” may be a title or a note.</source>
        <translation>Die Zeile „%1“ könnte ein Titel oder eine Anmerkung sein.</translation>
    </message>
    <message>
        <source>“%1” can stand for two units: %2.</source>
        <translation>„%1“ kann für zwei Einheiten stehen: %2.</translation>
    </message>
    <message>
        <source>“%1” may have to be multiplied or divided, as the table says “%2”.</source>
        <translation>„%1“ muss vielleicht multipliziert oder geteilt werden, denn in der Tabelle steht „%2“.</translation>
    </message>
</context>
<context>
    <name>Draft</name>
    <message>
        <source>Cannot open %1: %2</source>
        <translation>%1 kann nicht geöffnet werden: %2</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Its baseline, %1, is missing.</source>
        <translation>Der Basisstand %1 fehlt.</translation>
    </message>
    <message>
        <source>%1 lies beside it, but there is no record that this is its baseline.</source>
        <translation>%1 liegt daneben, ist aber nicht als Basisstand vermerkt.</translation>
    </message>
    <message>
        <source>It was changed or damaged since it was kept.</source>
        <translation>Die Datei wurde seit dem Ablegen geändert oder beschädigt.</translation>
    </message>
    <message>
        <source>Its baseline, %1, cannot be used. %2</source>
        <translation>Der Basisstand %1 kann nicht verwendet werden. %2</translation>
    </message>
    <message>
        <source>%1 is of another dictionary: the two have no element in common.</source>
        <translation>%1 gehört zu einem anderen Lexikon: Die beiden haben kein Element gemeinsam.</translation>
    </message>
    <message>
        <source>Cannot save %1: a draft is saved as Part 21, and never over a file of another format. Give it a name that ends in .p21, or export it.</source>
        <translation>%1 kann nicht gespeichert werden: Ein Entwurf wird als Part 21 gespeichert und überschreibt nie eine Datei anderen Formats. Wählen Sie einen Namen mit der Endung .p21, oder exportieren Sie ihn.</translation>
    </message>
    <message>
        <source>Cannot save %1 until a baseline is chosen. %2</source>
        <translation>%1 kann erst gespeichert werden, wenn ein Basisstand gewählt ist. %2</translation>
    </message>
    <message>
        <source>Cannot save %1: that is the draft&apos;s baseline.</source>
        <translation>%1 kann nicht gespeichert werden: Das ist der Basisstand des Entwurfs.</translation>
    </message>
    <message>
        <source>The file has higher numbers than its last release (kept as %1), and this program did not give them. So it may be a draft of that release, as after a merge, or itself a later release.</source>
        <translation>Seit ihrer Freigabe %1 hat die Datei von anderswo höhere Nummern erhalten. Sie kann also ein Entwurf zu dieser Freigabe sein, etwa nach dem Zusammenführen, oder selbst eine spätere Freigabe.</translation>
    </message>
    <message>
        <source>Nothing was released. %1</source>
        <translation>Es wurde nichts freigegeben. %1</translation>
    </message>
</context>
<context>
    <name>DraftMerge</name>
    <message>
        <source>Cannot merge %1: %2</source>
        <translation>%1 kann nicht zusammengeführt werden: %2</translation>
    </message>
    <message>
        <source>Line %1 has to be repaired first. %2</source>
        <translation>Zuerst muss Zeile %1 korrigiert werden. %2</translation>
    </message>
    <message>
        <source>It is in the %1 edition, and the draft in that of %2.</source>
        <translation>Die Datei liegt in der Ausgabe %1 vor, der Entwurf in der Ausgabe %2.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>Instances outside the dictionary&apos;s model</source>
        <translation>Instanzen außerhalb des Lexikonmodells</translation>
    </message>
    <message>
        <source>It is another dictionary than the base: the two have no class in common.</source>
        <translation>Das ist ein anderes Lexikon als der Ausgangsstand: Die beiden haben keine Klasse gemeinsam.</translation>
    </message>
</context>
<context>
    <name>DraftRecord</name>
    <message>
        <source>Line %1: %2.</source>
        <translation>Zeile %1: %2.</translation>
    </message>
    <message>
        <source>It has no format number.</source>
        <translation>Die Datei hat keine Formatnummer.</translation>
    </message>
    <message>
        <source>It was written by a later release of this program.</source>
        <translation>Die Datei wurde von einer neueren Version dieses Programms geschrieben.</translation>
    </message>
    <message>
        <source>Its settings, %1, cannot be read. %2</source>
        <translation>Die Einstellungen in %1 können nicht gelesen werden. %2</translation>
    </message>
</context>
<context>
    <name>DraftUpdate</name>
    <message>
        <source>changes to the dictionary&apos;s own identification</source>
        <translation>Änderungen an der Identifikation des Lexikons selbst</translation>
    </message>
    <message>
        <source>changes to elements that cannot be edited</source>
        <translation>Änderungen an Elementen, die nicht bearbeitet werden können</translation>
    </message>
    <message>
        <source>what the 1998 edition has no place for</source>
        <translation>was die Ausgabe 1998 nicht vorsieht</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>New %1</source>
        <translation>Neu: %1</translation>
    </message>
    <message>
        <source>changes to what a sheet holds only in part</source>
        <translation>Änderungen an dem, was ein Blatt nur teilweise enthält</translation>
    </message>
    <message>
        <source>superclasses that would put a class below itself</source>
        <translation>Oberklassen, durch die eine Klasse unter sich selbst stünde</translation>
    </message>
    <message>
        <source>values whose code is in their list twice</source>
        <translation>Werte, deren Code zweimal in ihrer Liste steht</translation>
    </message>
    <message>
        <source>New value %1</source>
        <translation>Neuer Wert %1</translation>
    </message>
    <message>
        <source>Removed value %1</source>
        <translation>Entfernter Wert %1</translation>
    </message>
    <message>
        <source>Order of values</source>
        <translation>Reihenfolge der Werte</translation>
    </message>
    <message>
        <source>Details of the value list</source>
        <translation>Details der Werteliste</translation>
    </message>
    <message>
        <source>Value %1: %2</source>
        <translation>Wert %1: %2</translation>
    </message>
    <message>
        <source>Value %1</source>
        <translation>Wert %1</translation>
    </message>
    <message>
        <source>Details of value %1</source>
        <translation>Details des Werts %1</translation>
    </message>
</context>
<context>
    <name>Editions</name>
    <message>
        <source>elements whose parameters are out of step, as far as they can be read</source>
        <translation>Elemente mit verschobenen Parametern, soweit sie lesbar sind</translation>
    </message>
    <message>
        <source>descriptions of functional models</source>
        <translation>Beschreibungen funktionaler Modelle</translation>
    </message>
    <message>
        <source>descriptions of documents; figures keep the names of their files</source>
        <translation>Beschreibungen von Dokumenten; Abbildungen behalten ihre Dateinamen</translation>
    </message>
    <message>
        <source>catalogues, now parts that stand alone, without keys or numbers</source>
        <translation>Kataloge, jetzt eigenständige Teile ohne Schlüssel und Nummern</translation>
    </message>
    <message>
        <source>markup of symbols, which is SGML in 1998 and MathML in 2012</source>
        <translation>Markup von Symbolen, das 1998 SGML und 2012 MathML ist</translation>
    </message>
    <message>
        <source>the dictionary&apos;s name, conformance class and list of contents</source>
        <translation>Benennung, Konformitätsklasse und Inhaltsliste des Lexikons</translation>
    </message>
    <message>
        <source>a-posteriori case-of mappings</source>
        <translation>nachträgliche Case-of-Zuordnungen (a posteriori)</translation>
    </message>
    <message>
        <source>the language, taken to be English</source>
        <translation>die Sprache, als Englisch angenommen</translation>
    </message>
    <message>
        <source>plain texts, now translated ones</source>
        <translation>einfache Texte, jetzt übersetzte</translation>
    </message>
    <message>
        <source>figures, now each the content of a new document</source>
        <translation>Abbildungen, jetzt jeweils Inhalt eines neuen Dokuments</translation>
    </message>
    <message>
        <source>the dictionary&apos;s name</source>
        <translation>die Benennung des Lexikons</translation>
    </message>
    <message>
        <source>values that this program only keeps, such as placements</source>
        <translation>Werte, die dieses Programm nur beibehält, etwa Platzierungen</translation>
    </message>
    <message>
        <source>definitions, status, identifiers and deprecation of listed values</source>
        <translation>Definitionen, Status, Kennungen und Veraltet-Kennzeichen von Listenwerten</translation>
    </message>
    <message>
        <source>definitions and icons of value lists</source>
        <translation>Definitionen und Piktogramme von Wertelisten</translation>
    </message>
    <message>
        <source>status and translation records</source>
        <translation>Status und Übersetzungsvermerke</translation>
    </message>
    <message>
        <source>marks of deprecation</source>
        <translation>Veraltet-Kennzeichen</translation>
    </message>
    <message>
        <source>types of any number, now reals</source>
        <translation>Typen für beliebige Zahlen, jetzt reelle Zahlen</translation>
    </message>
    <message>
        <source>types of representations and programs, now strings</source>
        <translation>Typen für Repräsentationen und Programme, jetzt Texte</translation>
    </message>
    <message>
        <source>types that the 1998 edition lacks, now plain strings or numbers</source>
        <translation>Typen, die der Ausgabe 1998 fehlen, jetzt einfache Texte oder Zahlen</translation>
    </message>
    <message>
        <source>value formats</source>
        <translation>Werteformate</translation>
    </message>
    <message>
        <source>unit identifiers and alternative units</source>
        <translation>Einheitenkennungen und alternative Einheiten</translation>
    </message>
    <message>
        <source>constraints</source>
        <translation>Einschränkungen</translation>
    </message>
    <message>
        <source>links to source documents, now their names</source>
        <translation>Verweise auf Quelldokumente, jetzt deren Benennungen</translation>
    </message>
    <message>
        <source>translations of the names of source documents</source>
        <translation>Übersetzungen der Benennungen von Quelldokumenten</translation>
    </message>
    <message>
        <source>figures and icons that are not documents</source>
        <translation>Abbildungen und Piktogramme, die keine Dokumente sind</translation>
    </message>
    <message>
        <source>feature classes, now item classes whose instances cannot be shared</source>
        <translation>Feature-Klassen, jetzt Objektklassen, deren Instanzen nicht gemeinsam nutzbar sind</translation>
    </message>
    <message>
        <source>component and material classes, now item classes</source>
        <translation>Komponenten- und Werkstoffklassen, jetzt Objektklassen</translation>
    </message>
    <message>
        <source>the lists of a class&apos;s documents</source>
        <translation>die Dokumentlisten von Klassen</translation>
    </message>
    <message>
        <source>categorization classes, now item classes below their first category</source>
        <translation>Kategorisierungsklassen, jetzt Objektklassen unter ihrer ersten Kategorie</translation>
    </message>
    <message>
        <source>classes whose instances cannot be shared, now feature classes</source>
        <translation>Klassen, deren Instanzen nicht gemeinsam nutzbar sind, jetzt Feature-Klassen</translation>
    </message>
    <message>
        <source>keywords</source>
        <translation>Schlagwörter</translation>
    </message>
    <message>
        <source>further parent categories</source>
        <translation>weitere Oberkategorien</translation>
    </message>
    <message>
        <source>hierarchical positions</source>
        <translation>hierarchische Positionen</translation>
    </message>
    <message>
        <source>class values that are not codes</source>
        <translation>Klassenwerte, die keine Codes sind</translation>
    </message>
    <message>
        <source>dates, now spelt YYYY-MM-DD</source>
        <translation>Datumsangaben, jetzt in der Form JJJJ-MM-TT</translation>
    </message>
    <message>
        <source>language codes</source>
        <translation>Sprachcodes</translation>
    </message>
    <message>
        <source>lists of allowed values that are not codes with meanings</source>
        <translation>Listen zulässiger Werte, die keine Codes mit Bedeutungen sind</translation>
    </message>
    <message>
        <source>lists of allowed values, now value lists</source>
        <translation>Listen zulässiger Werte, jetzt Wertelisten</translation>
    </message>
</context>
<context>
    <name>ElementHtml</name>
    <message>
        <source>was %1</source>
        <translation>bisher %1</translation>
    </message>
    <message>
        <source>has %1</source>
        <translation>hat %1</translation>
    </message>
    <message>
        <source>needs %1</source>
        <translation>benötigt %1</translation>
    </message>
    <message>
        <source>Because of %1</source>
        <translation>Ursache: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln further row(s) not shown; an exported report has every change.</source>
        <translation>
            <numerusform>%Ln weitere Zeile nicht angezeigt; ein exportierter Bericht enthält jede Änderung.</numerusform>
            <numerusform>%Ln weitere Zeilen nicht angezeigt; ein exportierter Bericht enthält jede Änderung.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unchanged row(s) not shown.</source>
        <translation>
            <numerusform>%Ln unveränderte Zeile nicht angezeigt.</numerusform>
            <numerusform>%Ln unveränderte Zeilen nicht angezeigt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The difference is not in this language.</source>
        <translation>Der Unterschied liegt nicht in dieser Sprache.</translation>
    </message>
    <message>
        <source>The difference is in a detail that these words leave out.</source>
        <translation>Der Unterschied liegt in einem Detail, das hier nicht wiedergegeben wird.</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
</context>
<context>
    <name>ElementMerge</name>
    <message>
        <source>(removed)</source>
        <translation>(entfernt)</translation>
    </message>
    <message>
        <source>order</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>source of the list</source>
        <translation>Quelle der Liste</translation>
    </message>
    <message>
        <source>terms of the list</source>
        <translation>Benennungen der Liste</translation>
    </message>
    <message>
        <source>definition of the list</source>
        <translation>Definition der Liste</translation>
    </message>
    <message>
        <source>icon of the list</source>
        <translation>Piktogramm der Liste</translation>
    </message>
    <message>
        <source>designation</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>library or dictionary</source>
        <translation>Bibliothek oder Lexikon</translation>
    </message>
    <message>
        <source>in standard format</source>
        <translation>im Normformat</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>vollständig</translation>
    </message>
    <message>
        <source>dictionary that it updates</source>
        <translation>aktualisiertes Lexikon</translation>
    </message>
    <message>
        <source>update agreement</source>
        <translation>Aktualisierungsvereinbarung</translation>
    </message>
    <message>
        <source>responsible supplier</source>
        <translation>verantwortlicher Lieferant</translation>
    </message>
    <message>
        <source>conformance</source>
        <translation>Konformität</translation>
    </message>
    <message>
        <source>referenced dictionary</source>
        <translation>referenziertes Lexikon</translation>
    </message>
    <message>
        <source>mapping</source>
        <translation>Zuordnung</translation>
    </message>
</context>
<context>
    <name>Encoder</name>
    <message>
        <source>The dictionary has content that its edition cannot express.</source>
        <translation>Das Lexikon hat Inhalte, die sich in seiner Ausgabe nicht ausdrücken lassen.</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>errors against a rule of this edition, “%1” [%2]</source>
        <translation>Verstöße gegen eine Regel dieser Ausgabe, „%1“ [%2]</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>There is no such file.</source>
        <translation>Die Datei existiert nicht.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Das ist ein Ordner.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MB.</source>
        <translation>Die Datei überschreitet die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>Cannot save %1: %2</source>
        <translation>%1 kann nicht gespeichert werden: %2</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>That name is kept for the baseline or the record of a draft. Choose another.</source>
        <translation>Dieser Name ist für den Basisstand oder die Begleitdatei eines Entwurfs reserviert. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>%1 is cut short: it ends without END-ISO-10303-21, so a part of the dictionary may be missing.</source>
        <translation>%1 ist abgeschnitten: Die Datei endet ohne END-ISO-10303-21, daher kann ein Teil des Lexikons fehlen.</translation>
    </message>
</context>
<context>
    <name>FixMenu</name>
    <message>
        <source>%1 (all %2 in the file)</source>
        <translation>%1 (alle %2 in der Datei)</translation>
    </message>
    <message>
        <source>%1 (the %2 shown)</source>
        <translation>%1 (die %2 angezeigten)</translation>
    </message>
</context>
<context>
    <name>Forecast</name>
    <message numerus="yes">
        <source>This also deletes %Ln element(s):</source>
        <translation>
            <numerusform>Dabei wird auch %Ln Element gelöscht:</numerusform>
            <numerusform>Dabei werden auch %Ln Elemente gelöscht:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It causes %Ln new error(s):</source>
        <translation>
            <numerusform>Das verursacht %Ln neuen Fehler:</numerusform>
            <numerusform>Das verursacht %Ln neue Fehler:</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>It raises the version of %Ln element(s):</source>
        <translation>
            <numerusform>Das erhöht die Version von %Ln Element:</numerusform>
            <numerusform>Das erhöht die Version von %Ln Elementen:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It raises the revision of %Ln element(s):</source>
        <translation>
            <numerusform>Das erhöht die Revision von %Ln Element:</numerusform>
            <numerusform>Das erhöht die Revision von %Ln Elementen:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It changes %Ln other element(s):</source>
        <translation>
            <numerusform>Das ändert %Ln weiteres Element:</numerusform>
            <numerusform>Das ändert %Ln weitere Elemente:</numerusform>
        </translation>
    </message>
    <message>
        <source>The standard forbids this for released elements, so you will be asked to unlock them.</source>
        <translation>Die Norm lässt das bei freigegebenen Elementen nicht zu; Sie werden daher aufgefordert, sie zu entsperren.</translation>
    </message>
    <message>
        <source>%1 (catalogue)</source>
        <translation>%1 (Katalog)</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
</context>
<context>
    <name>Format</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Part 21 files</source>
        <translation>Part-21-Dateien</translation>
    </message>
    <message>
        <source>Dictionaries</source>
        <translation>Lexika</translation>
    </message>
    <message>
        <source>OntoML and ECLASS files</source>
        <translation>OntoML- und ECLASS-Dateien</translation>
    </message>
    <message>
        <source>&amp;OntoML…</source>
        <translation>&amp;OntoML…</translation>
    </message>
    <message>
        <source>Parcel workbooks and sheets</source>
        <translation>Parcel-Arbeitsmappen und -Blätter</translation>
    </message>
    <message>
        <source>Parcel &amp;Workbook…</source>
        <translation>Parcel-&amp;Arbeitsmappe…</translation>
    </message>
</context>
<context>
    <name>GenerateDialog</name>
    <message>
        <source>Generate Parts</source>
        <translation>Teile erzeugen</translation>
    </message>
    <message>
        <source>Makes a part for each combination. Give several values as “5; 6; 8”, or as “10..50 step 5”. In a text, a column&apos;s symbol or name in braces stands for its value, as in “HS-{d}x{l}”, and {#} counts.</source>
        <translation>Erzeugt für jede Kombination ein Teil. Geben Sie mehrere Werte als „5; 6; 8“ oder als „10..50 Schritt 5“ an. In einem Text steht das Symbol oder die Benennung einer Spalte in geschweiften Klammern für ihren Wert, wie in „HS-{d}x{l}“, und {#} zählt hoch.</translation>
    </message>
    <message>
        <source>no key</source>
        <translation>kein Schlüssel</translation>
    </message>
    <message numerus="yes">
        <source>%Ln combination(s), from “%1” to “%2”</source>
        <translation>
            <numerusform>%Ln Kombination, von „%1“ bis „%2“</numerusform>
            <numerusform>%Ln Kombinationen, von „%1“ bis „%2“</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (key)</source>
        <translation>%1 (Schlüssel)</translation>
    </message>
    <message>
        <source>All Values</source>
        <translation>Alle Werte</translation>
    </message>
</context>
<context>
    <name>Html</name>
    <message>
        <source>en</source>
        <comment>the tag of the language of this translation</comment>
        <translation>de</translation>
    </message>
</context>
<context>
    <name>ImportPlanner</name>
    <message>
        <source>The table is empty.</source>
        <translation>Die Tabelle ist leer.</translation>
    </message>
    <message>
        <source>No column of the table is named after a property of “%1”.</source>
        <translation>Keine Spalte der Tabelle ist nach einem Merkmal von „%1“ benannt.</translation>
    </message>
    <message>
        <source>Row %1, column %2 (%3): %4</source>
        <translation>Zeile %1, Spalte %2 (%3): %4</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put a cell in quotation marks if it holds the separator.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile. Setzen Sie Zellen, die das Trennzeichen enthalten, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The key is missing: “%1” identifies the part, and needs a value.</source>
        <translation>Der Schlüssel fehlt: „%1“ identifiziert das Teil und benötigt einen Wert.</translation>
    </message>
    <message>
        <source>It holds headings or units.</source>
        <translation>Sie enthält Überschriften oder Einheiten.</translation>
    </message>
    <message>
        <source>It is a title or a note.</source>
        <translation>Sie ist ein Titel oder eine Anmerkung.</translation>
    </message>
    <message>
        <source>It holds sums.</source>
        <translation>Sie enthält Summen.</translation>
    </message>
    <message>
        <source>“%1” is not among the chosen values of “%2”.</source>
        <translation>„%1“ gehört nicht zu den gewählten Werten von „%2“.</translation>
    </message>
    <message>
        <source>It is hidden.</source>
        <translation>Sie ist ausgeblendet.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) end before the last column. Values for which they have no cell stay as they are. Check that no cell is missing further left.</source>
        <translation>
            <numerusform>%Ln Zeile endet vor der letzten Spalte. Werte, für die sie keine Zelle hat, bleiben unverändert. Prüfen Sie, dass weiter links keine Zelle fehlt.</numerusform>
            <numerusform>%Ln Zeilen enden vor der letzten Spalte. Werte, für die sie keine Zelle haben, bleiben unverändert. Prüfen Sie, dass weiter links keine Zelle fehlt.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 The row was imported like the others.</source>
        <translation>%1 Sie wurde als Teil gelesen.</translation>
    </message>
    <message>
        <source>%1 It was read as “%2”.</source>
        <translation>%1 Der Wert wurde als „%2“ gelesen.</translation>
    </message>
</context>
<context>
    <name>ImportTarget</name>
    <message>
        <source>Column %1 holds the same property, and gives %2 where this one gives %3.</source>
        <translation>Spalte %1 enthält dasselbe Merkmal und gibt %2 an, diese dagegen %3.</translation>
    </message>
</context>
<context>
    <name>InstanceCheck</name>
    <message>
        <source>“%1” is only a general term; the file has to use one of its subtypes.</source>
        <translation>„%1“ ist nur ein Oberbegriff; die Datei muss einen der Subtypen verwenden.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %n parameter(s); the %2 edition has %3.</source>
        <translation>
            <numerusform>„%1“ hat %n Parameter; die Ausgabe %2 sieht %3 vor.</numerusform>
            <numerusform>„%1“ hat %n Parameter; die Ausgabe %2 sieht %3 vor.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” has an extra *, as files had before Cor. 1 of ISO 13584-42.</source>
        <translation>„%1“ hat einen zusätzlichen *, wie in Dateien vor Cor. 1 zu ISO 13584-42.</translation>
    </message>
    <message>
        <source>The %1 edition has no entity %2. It is kept as it is.</source>
        <translation>Die Ausgabe %1 kennt keine Entität %2. Sie wird unverändert beibehalten.</translation>
    </message>
    <message>
        <source>The parts of a complex instance have to stand in alphabetical order, each once.</source>
        <translation>Die Bestandteile einer komplexen Instanz müssen je einmal und in alphabetischer Reihenfolge stehen.</translation>
    </message>
    <message>
        <source>A complex instance has to list every supertype of its parts.</source>
        <translation>Eine komplexe Instanz muss jeden Supertyp ihrer Bestandteile aufführen.</translation>
    </message>
    <message>
        <source>The parts of this complex instance do not belong together.</source>
        <translation>Die Bestandteile dieser komplexen Instanz gehören nicht zusammen.</translation>
    </message>
    <message>
        <source>This complex instance has an abstract part without a subtype of it.</source>
        <translation>Diese komplexe Instanz hat einen abstrakten Bestandteil ohne einen Subtyp davon.</translation>
    </message>
    <message numerus="yes">
        <source>The part “%1” has %n parameter(s); it needs %2.</source>
        <translation>
            <numerusform>Der Bestandteil „%1“ hat %n Parameter, benötigt aber %2.</numerusform>
            <numerusform>Der Bestandteil „%1“ hat %n Parameter, benötigt aber %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 follows from other values, and has to be written as *.</source>
        <translation>%1 ergibt sich aus anderen Werten und muss als * geschrieben werden.</translation>
    </message>
    <message>
        <source>%1 is $, and is read as empty; it should be ().</source>
        <translation>%1 ist $ und wird als leer gelesen; richtig wäre ().</translation>
    </message>
    <message>
        <source>%1 is missing; it has to be given.</source>
        <translation>%1 fehlt, muss aber angegeben werden.</translation>
    </message>
    <message>
        <source>%1 is *, but does not follow from other values.</source>
        <translation>%1 ist *, ergibt sich aber nicht aus anderen Werten.</translation>
    </message>
    <message>
        <source>%1 has a gap, where a value has to be given.</source>
        <translation>%1 hat eine Lücke, wo ein Wert stehen muss.</translation>
    </message>
    <message>
        <source>%1 names its type, which it should not.</source>
        <translation>%1 nennt seinen Typ, sollte das aber nicht.</translation>
    </message>
    <message numerus="yes">
        <source>%1, %2, has %n character(s); it needs exactly %3, as in 2024-02-06.</source>
        <translation>
            <numerusform>%1, %2, hat %n Zeichen, benötigt aber genau %3, wie in 2024-02-06.</numerusform>
            <numerusform>%1, %2, hat %n Zeichen, benötigt aber genau %3, wie in 2024-02-06.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is %2; it has to be one of %3.</source>
        <translation>%1 ist %2; zulässig sind: %3.</translation>
    </message>
    <message>
        <source>%1 is %2, which is beyond the range of numbers.</source>
        <translation>%1 ist %2 und liegt damit außerhalb des Zahlenbereichs.</translation>
    </message>
    <message>
        <source>%1 is a real number, and should have a decimal point: %2.</source>
        <translation>%1 ist eine reelle Zahl und sollte einen Dezimalpunkt haben: %2.</translation>
    </message>
    <message>
        <source>%1 refers to “%2”; it has to be %3.</source>
        <translation>%1 verweist auf „%2“; verlangt ist %3.</translation>
    </message>
    <message>
        <source>%1 does not name its type; it should be written as %2(…).</source>
        <translation>%1 nennt seinen Typ nicht; richtig wäre %2(…).</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n item(s); it needs at least %2.</source>
        <translation>
            <numerusform>%1 hat %n Eintrag, benötigt aber mindestens %2.</numerusform>
            <numerusform>%1 hat %n Einträge, benötigt aber mindestens %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n item(s); the limit is %2.</source>
        <translation>
            <numerusform>%1 hat %n Eintrag; die Grenze liegt bei %2.</numerusform>
            <numerusform>%1 hat %n Einträge; die Grenze liegt bei %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has %2 more than once.</source>
        <translation>%1 enthält %2 mehrfach.</translation>
    </message>
    <message>
        <source>%1 refers to #%2, which is not in the file.</source>
        <translation>%1 verweist auf die Instanz #%2, die nicht in der Datei steht.</translation>
    </message>
    <message>
        <source>%1 is %2; it has to be %3.</source>
        <translation>%1 ist %2; verlangt ist %3.</translation>
    </message>
    <message>
        <source>A parameter</source>
        <translation>Ein Parameter</translation>
    </message>
    <message>
        <source>“%1” of “%2”</source>
        <translation>„%1“ von „%2“</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a text in apostrophes</source>
        <translation>ein Text in Apostrophen</translation>
    </message>
    <message>
        <source>.T. or .F.</source>
        <translation>.T. oder .F.</translation>
    </message>
    <message>
        <source>a list in brackets</source>
        <translation>eine Liste in Klammern</translation>
    </message>
    <message>
        <source>” or “</source>
        <translation>“ oder „</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
    <message>
        <source>The file calls its schema “%1”. It is read as the %2 edition, whose schema is %3.</source>
        <translation>Die Datei nennt ihr Schema „%1“. Sie wird als Ausgabe %2 gelesen, deren Schema %3 ist.</translation>
    </message>
    <message>
        <source>This “%1” belongs to no “%2”; it has to belong to one.</source>
        <translation>Diese Instanz von „%1“ gehört zu keiner Instanz von „%2“, muss aber zu einer gehören.</translation>
    </message>
    <message numerus="yes">
        <source>This “%1” has %n instances of “%2”; it may have only one.</source>
        <translation>
            <numerusform>Diese Instanz von „%1“ hat %n Instanz von „%2“; zulässig ist nur eine.</numerusform>
            <numerusform>Diese Instanz von „%1“ hat %n Instanzen von „%2“; zulässig ist nur eine.</numerusform>
        </translation>
    </message>
    <message>
        <source>This “%1” contains itself, or is nested deeper than the limit of %2.</source>
        <translation>Diese Instanz von „%1“ enthält sich selbst oder ist tiefer als die zulässigen %2 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
</context>
<context>
    <name>KeyMatcher</name>
    <message>
        <source>“%1” has no parts yet. Choose its key: the properties that tell one part from another.</source>
        <translation>„%1“ hat noch keine Teile. Wählen Sie den Schlüssel: die Merkmale, die ein Teil vom anderen unterscheiden.</translation>
    </message>
    <message>
        <source>The table has no column for “%1” (%2), which identifies the parts.</source>
        <translation>Die Tabelle hat keine Spalte für das Merkmal „%1“ (%2), das die Teile identifiziert.</translation>
    </message>
    <message>
        <source>That key does not tell the parts apart: parts %1 and %2 agree in it.</source>
        <translation>Dieser Schlüssel unterscheidet die Teile nicht: Die Teile %1 und %2 stimmen darin überein.</translation>
    </message>
    <message>
        <source>No part has the order number “%1”, and a new one needs its key.</source>
        <translation>Kein Teil hat die Bestellnummer „%1“, und ein neues benötigt seinen Schlüssel.</translation>
    </message>
    <message>
        <source>The key is repeated: row %1 has the same (%2).</source>
        <translation>Der Schlüssel wiederholt sich: Zeile %1 hat denselben (%2).</translation>
    </message>
    <message>
        <source>The catalogue has “%1”. Has the spreadsheet dropped its leading zeros?</source>
        <translation>Im Katalog steht „%1“. Hat die Tabellenkalkulation die führenden Nullen entfernt?</translation>
    </message>
</context>
<context>
    <name>LoadedFile</name>
    <message>
        <source>It is an ISO 10303-21 file (schema %1), but holds no dictionary.</source>
        <translation>Das ist eine Datei nach ISO 10303-21 (Schema %1), sie enthält aber kein Lexikon.</translation>
    </message>
    <message>
        <source>It is a building model (schema %1), not a dictionary.</source>
        <translation>Das ist ein Gebäudemodell (Schema %1), kein Lexikon.</translation>
    </message>
    <message>
        <source>It is a CAD model (schema %1), not a dictionary.</source>
        <translation>Das ist ein CAD-Modell (Schema %1), kein Lexikon.</translation>
    </message>
</context>
<context>
    <name>Losses</name>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>%1, as in %2</source>
        <translation>%1, z. B. %2</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Placeholder</source>
        <translation>Platzhalter</translation>
    </message>
    <message>
        <source>Faulty, and kept</source>
        <translation>Fehlerhaft, beibehalten</translation>
    </message>
</context>
<context>
    <name>Maker</name>
    <message>
        <source>A pattern has letters, digits or _, and one run of # for the number, as in TOOL@###.</source>
        <translation>Ein Muster besteht aus Buchstaben, Ziffern oder _ und genau einer Folge von # für die Nummer, wie in TOOL@###.</translation>
    </message>
    <message>
        <source>A code has at most %1 characters.</source>
        <translation>Ein Code hat höchstens %1 Zeichen.</translation>
    </message>
</context>
<context>
    <name>Marks</name>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>R</source>
        <comment>needs a new revision</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>V</source>
        <comment>needs a new version</comment>
        <translation>V</translation>
    </message>
    <message>
        <source>X</source>
        <comment>forbidden change</comment>
        <translation>X</translation>
    </message>
    <message>
        <source>Changed: gets a new revision</source>
        <translation>Geändert: erhält eine neue Revision</translation>
    </message>
    <message>
        <source>Changed: gets a new version</source>
        <translation>Geändert: erhält eine neue Version</translation>
    </message>
    <message>
        <source>Changed in a way that a released element may not be</source>
        <translation>Auf eine Weise geändert, die bei einem freigegebenen Element unzulässig ist</translation>
    </message>
    <message>
        <source>new</source>
        <comment>not in the baseline</comment>
        <translation>neu</translation>
    </message>
    <message>
        <source>New: not released yet, so it may change freely</source>
        <translation>Neu: noch nicht freigegeben, daher frei änderbar</translation>
    </message>
    <message>
        <source>Removed since the release</source>
        <translation>Seit der Freigabe entfernt</translation>
    </message>
    <message>
        <source>Strict</source>
        <translation>Strikt</translation>
    </message>
    <message>
        <source>Narrow</source>
        <translation>Eng</translation>
    </message>
    <message>
        <source>As the standard says: a class gets a version for every property or type that is visible in it.</source>
        <translation>Wie in der Norm: Eine Klasse erhält eine Version für jedes Merkmal und jeden Typ, die in ihr sichtbar sind.</translation>
    </message>
    <message>
        <source>A class gets a version only for the properties and types that apply to it.</source>
        <translation>Eine Klasse erhält eine Version nur für die Merkmale und Typen, die in ihr anwendbar sind.</translation>
    </message>
    <message>
        <source>v%1</source>
        <translation>v%1</translation>
    </message>
    <message>
        <source>r%1</source>
        <translation>r%1</translation>
    </message>
    <message>
        <source>(new)</source>
        <translation>(neu)</translation>
    </message>
    <message>
        <source>(removed)</source>
        <translation>(entfernt)</translation>
    </message>
    <message>
        <source>(forbidden)</source>
        <translation>(unzulässig)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>Merge</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>MergeStart</name>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Merge Another Draft</source>
        <translation>Anderen Entwurf zusammenführen</translation>
    </message>
    <message>
        <source>What another group has changed in its copy is brought into “%1”. Their file stays as it is.</source>
        <translation>Was eine andere Gruppe in ihrer Kopie geändert hat, wird in „%1“ übernommen. Die fremde Datei bleibt unverändert.</translation>
    </message>
    <message>
        <source>&amp;Their draft</source>
        <translation>&amp;Fremder Entwurf</translation>
    </message>
    <message>
        <source>Both started &amp;from</source>
        <translation>Gemeinsamer &amp;Ausgangsstand</translation>
    </message>
    <message>
        <source>The baseline: %1</source>
        <translation>Der Basisstand: %1</translation>
    </message>
    <message>
        <source>The file that both groups were given</source>
        <translation>Die Datei, die beide Gruppen erhalten haben</translation>
    </message>
    <message>
        <source>Choose their draft.</source>
        <translation>Wählen Sie den fremden Entwurf.</translation>
    </message>
    <message>
        <source>Choose the file that both drafts started from.</source>
        <translation>Wählen Sie die Datei, von der beide Entwürfe ausgegangen sind.</translation>
    </message>
    <message>
        <source>There is no file “%1”.</source>
        <translation>Es gibt keine Datei „%1“.</translation>
    </message>
    <message>
        <source>Reading the drafts…</source>
        <translation>Entwürfe werden gelesen…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>“%1” was imported.</source>
        <translation>„%1“ wurde importiert.</translation>
    </message>
</context>
<context>
    <name>NumberReader</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>“%1” cannot be read. %2</source>
        <translation>„%1“ kann nicht gelesen werden. %2</translation>
    </message>
    <message>
        <source>“%1” is too large.</source>
        <translation>„%1“ ist zu groß.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>“%1” is %2 %3, which is not a whole number.</source>
        <translation>„%1“ ergibt %2 %3, also keine ganze Zahl.</translation>
    </message>
</context>
<context>
    <name>Ontoml</name>
    <message>
        <source>Line %1: the %2 “%3” is no IRDI, such as %4.</source>
        <translation>Zeile %1: Der Wert „%3“ von %2 ist keine IRDI wie etwa %4.</translation>
    </message>
    <message>
        <source>suppliers of elements, now those of their definition classes</source>
        <translation>Lieferanten von Elementen, jetzt die ihrer Definitionsklassen</translation>
    </message>
    <message>
        <source>definition classes that the file does not tell</source>
        <translation>Definitionsklassen, die aus der Datei nicht hervorgehen</translation>
    </message>
    <message>
        <source>codes that an IRDI cannot hold, respelt for other programs</source>
        <translation>Codes, die in keine IRDI passen, für andere Programme umgeschrieben</translation>
    </message>
    <message>
        <source>%1, now %2</source>
        <translation>%1, jetzt %2</translation>
    </message>
    <message>
        <source>versions that are no number of up to 9 digits</source>
        <translation>Versionen, die keine Zahl mit bis zu 9 Ziffern sind</translation>
    </message>
    <message>
        <source>suppliers of elements</source>
        <translation>Lieferanten von Elementen</translation>
    </message>
    <message>
        <source>enumerated values, taken from the codes of their meanings</source>
        <translation>aufgezählte Werte, aus den Codes ihrer Bedeutungen übernommen</translation>
    </message>
    <message>
        <source>enumerated values that are repeated or unreadable, with their meanings</source>
        <translation>wiederholte oder unlesbare aufgezählte Werte samt ihren Bedeutungen</translation>
    </message>
    <message>
        <source>fractions, now real numbers</source>
        <translation>Brüche, jetzt reelle Zahlen</translation>
    </message>
    <message>
        <source>marks that say whether a value list is only a suggestion</source>
        <translation>Kennzeichen dafür, ob eine Werteliste nur ein Vorschlag ist</translation>
    </message>
    <message>
        <source>links from classes to documents</source>
        <translation>Verweise von Klassen auf Dokumente</translation>
    </message>
    <message>
        <source>second names, synonyms or keywords that repeat a language or a wording</source>
        <translation>zweite Benennungen, Synonyme oder Schlagwörter, die eine Sprache oder einen Wortlaut wiederholen</translation>
    </message>
    <message>
        <source>second texts in one language</source>
        <translation>zweite Texte in derselben Sprache</translation>
    </message>
    <message>
        <source>catalogues of parts</source>
        <translation>Teilekataloge</translation>
    </message>
    <message>
        <source>a-posteriori mappings between classes</source>
        <translation>nachträgliche Zuordnungen zwischen Klassen (a posteriori)</translation>
    </message>
    <message>
        <source>lists of referenced dictionaries</source>
        <translation>Listen referenzierter Lexika</translation>
    </message>
    <message>
        <source>ECLASS templates of extended attributes</source>
        <translation>ECLASS-Vorlagen erweiterter Attribute</translation>
    </message>
    <message>
        <source>ECLASS extended attributes</source>
        <translation>erweiterte ECLASS-Attribute</translation>
    </message>
    <message>
        <source>ECLASS deprecations of relations</source>
        <translation>ECLASS-Veraltet-Kennzeichen von Beziehungen</translation>
    </message>
    <message>
        <source>XML elements “%1”</source>
        <translation>XML-Elemente „%1“</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>XML attributes “%1”</source>
        <translation>XML-Attribute „%1“</translation>
    </message>
    <message>
        <source>Line %1: this %2 has no attribute “id”.</source>
        <translation>Zeile %1: Dem Element %2 fehlt das Attribut „id“.</translation>
    </message>
    <message>
        <source>second definitions of an element</source>
        <translation>zweite Definitionen eines Elements</translation>
    </message>
    <message>
        <source>descriptions of documents</source>
        <translation>Beschreibungen von Dokumenten</translation>
    </message>
    <message>
        <source>descriptions of functional models and views</source>
        <translation>Beschreibungen funktionaler Modelle und Sichten</translation>
    </message>
    <message>
        <source>definitions</source>
        <translation>Definitionen</translation>
    </message>
    <message>
        <source>data types, taken to be text</source>
        <translation>Datentypen, als Text angenommen</translation>
    </message>
    <message>
        <source>revisions</source>
        <translation>Revisionen</translation>
    </message>
    <message>
        <source>source languages, taken to be the dictionary&apos;s</source>
        <translation>Originalsprachen, als die des Lexikons angenommen</translation>
    </message>
    <message>
        <source>dates, taken from the element&apos;s other dates</source>
        <translation>Datumsangaben, aus anderen des Elements übernommen</translation>
    </message>
    <message>
        <source>names, taken from the codes</source>
        <translation>Benennungen, aus den Codes übernommen</translation>
    </message>
    <message>
        <source>addresses of suppliers</source>
        <translation>Anschriften von Lieferanten</translation>
    </message>
    <message>
        <source>superclasses of categorization classes, now their parent categories</source>
        <translation>Oberklassen von Kategorisierungsklassen, jetzt deren Oberkategorien</translation>
    </message>
    <message>
        <source>classes of the unknown kind “%1”, now item classes</source>
        <translation>Klassen der unbekannten Art „%1“, jetzt Objektklassen</translation>
    </message>
    <message>
        <source>dependent properties without conditions, now ordinary ones</source>
        <translation>abhängige Merkmale ohne Bedingungen, jetzt gewöhnliche</translation>
    </message>
    <message>
        <source>properties of the kind “%1”, now ordinary ones</source>
        <translation>Merkmale der Art „%1“, jetzt gewöhnliche</translation>
    </message>
    <message>
        <source>source documents, now named by their IRDIs</source>
        <translation>Quelldokumente, jetzt mit ihrer IRDI benannt</translation>
    </message>
    <message>
        <source>repeats in lists of references</source>
        <translation>Wiederholungen in Verweislisten</translation>
    </message>
    <message>
        <source>This file has only units. Open the dictionary that uses them, with this file beside it.</source>
        <translation>Diese Datei enthält nur Einheiten. Öffnen Sie das Lexikon, das sie verwendet, und legen Sie diese Datei daneben.</translation>
    </message>
    <message>
        <source>This XML is neither OntoML nor an ECLASS dictionary: it starts with the element “%1”.</source>
        <translation>Dieses XML ist weder OntoML noch ein ECLASS-Lexikon: Es beginnt mit dem Element „%1“.</translation>
    </message>
    <message>
        <source>The file has no element “ontoml”, and so no dictionary.</source>
        <translation>Die Datei enthält kein Element „ontoml“ und damit kein Lexikon.</translation>
    </message>
    <message>
        <source>data types of the unknown kind “%1”, now text</source>
        <translation>Datentypen der unbekannten Art „%1“, jetzt Text</translation>
    </message>
    <message>
        <source>types that take any number, now real numbers</source>
        <translation>Typen für beliebige Zahlen, jetzt reelle Zahlen</translation>
    </message>
    <message>
        <source>value lists without values</source>
        <translation>Wertelisten ohne Werte</translation>
    </message>
    <message>
        <source>levels, where there are none or they are of no simple type</source>
        <translation>Niveaus, wenn keine angegeben sind oder sie keinen einfachen Typ haben</translation>
    </message>
    <message>
        <source>symbols of units, since no UnitsML file beside the dictionary has them</source>
        <translation>Einheitenzeichen, da keine UnitsML-Datei neben dem Lexikon sie enthält</translation>
    </message>
    <message>
        <source>dimensions of units, taken to be those of a number</source>
        <translation>Dimensionen von Einheiten, als die einer Zahl angenommen</translation>
    </message>
    <message>
        <source>Line %1: the file has more than %2 languages.</source>
        <translation>Zeile %1: Die Datei hat mehr als %2 Sprachen.</translation>
    </message>
    <message>
        <source>languages that the header and the texts name differently</source>
        <translation>Sprachen, die im Dateikopf anders heißen als in den Texten</translation>
    </message>
    <message>
        <source>Its units cannot be read from %1. %2</source>
        <translation>Die Einheiten können nicht aus %1 gelesen werden. %2</translation>
    </message>
    <message>
        <source>the rest of the damaged file of units %1</source>
        <translation>der Rest der beschädigten Einheitendatei %1</translation>
    </message>
    <message>
        <source>class values that are parts or entity instances, or incomplete</source>
        <translation>Klassenwerte, die Teile oder Entitätsinstanzen oder unvollständig sind</translation>
    </message>
    <message>
        <source>constraints that are about parts or entity instances, or incomplete</source>
        <translation>Einschränkungen, die Teile oder Entitätsinstanzen betreffen oder unvollständig sind</translation>
    </message>
    <message>
        <source>ranges that exclude a bound, and now include it</source>
        <translation>Bereiche, die eine Grenze ausschlossen und sie jetzt einschließen</translation>
    </message>
    <message>
        <source>repeated values of enumerations</source>
        <translation>wiederholte Werte von Aufzählungen</translation>
    </message>
    <message>
        <source>integers of more than 32 bits, now real numbers</source>
        <translation>ganze Zahlen mit mehr als 32 Bit, jetzt reelle Zahlen</translation>
    </message>
    <message>
        <source>values that are arrays or sets of subsets, now plain lists and sets</source>
        <translation>Werte, die Arrays oder Mengen mit Teilmengen sind, jetzt einfache Listen und Mengen</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>identifications of further dictionaries</source>
        <translation>Identifikationen weiterer Lexika</translation>
    </message>
    <message>
        <source>further global languages</source>
        <translation>weitere globale Sprachen</translation>
    </message>
    <message>
        <source>the description of a supplier, since OntoML needs one</source>
        <translation>die Beschreibung eines Lieferanten, da OntoML eine verlangt</translation>
    </message>
    <message>
        <source>records of translations, of a supplier or without a translator</source>
        <translation>Übersetzungsvermerke eines Lieferanten oder ohne Übersetzer</translation>
    </message>
    <message>
        <source>source languages of suppliers</source>
        <translation>Originalsprachen von Lieferanten</translation>
    </message>
    <message>
        <source>empty addresses</source>
        <translation>leere Anschriften</translation>
    </message>
    <message>
        <source>references that lead nowhere</source>
        <translation>Verweise ins Leere</translation>
    </message>
    <message>
        <source>superclasses of categorization classes</source>
        <translation>Oberklassen von Kategorisierungsklassen</translation>
    </message>
    <message>
        <source>lists that must not be empty</source>
        <translation>Listen, die nicht leer sein dürfen</translation>
    </message>
    <message>
        <source>classifications that do not have three characters</source>
        <translation>Klassifikationen, die nicht drei Zeichen haben</translation>
    </message>
    <message>
        <source>elements without a definition class</source>
        <translation>Elemente ohne Definitionsklasse</translation>
    </message>
    <message>
        <source>texts that are longer than their limit of %1</source>
        <translation>Texte, die ihre Höchstlänge von %1 überschreiten</translation>
    </message>
    <message>
        <source>control characters, which other programs will see as “�”</source>
        <translation>Steuerzeichen, die andere Programme als „�“ sehen</translation>
    </message>
    <message>
        <source>spaces in codes that also have a hyphen, which other programs will see as “_”</source>
        <translation>Leerzeichen in Codes, die auch einen Bindestrich enthalten; andere Programme sehen sie als „_“</translation>
    </message>
    <message>
        <source>dates that are no day in the form YYYY-MM-DD</source>
        <translation>Datumsangaben, die kein Tag in der Form JJJJ-MM-TT sind</translation>
    </message>
    <message>
        <source>language and country codes of the wrong length</source>
        <translation>Sprach- und Ländercodes falscher Länge</translation>
    </message>
    <message>
        <source>wordings beyond a text&apos;s languages</source>
        <translation>Wortlaute über die Sprachen eines Textes hinaus</translation>
    </message>
    <message>
        <source>names and definitions, left empty</source>
        <translation>Benennungen und Definitionen, leer gelassen</translation>
    </message>
    <message>
        <source>repeated synonyms and keywords</source>
        <translation>wiederholte Synonyme und Schlagwörter</translation>
    </message>
    <message>
        <source>markup of symbols, formulas and units</source>
        <translation>Markup von Symbolen, Formeln und Einheiten</translation>
    </message>
    <message>
        <source>figures that name no file</source>
        <translation>Abbildungen, die keine Datei nennen</translation>
    </message>
    <message>
        <source>types whose values are entity instances, now text</source>
        <translation>Typen, deren Werte Entitätsinstanzen sind, jetzt Text</translation>
    </message>
    <message>
        <source>entity names of types, where they are not the usual ones</source>
        <translation>Entitätsnamen von Typen, soweit es nicht die üblichen sind</translation>
    </message>
    <message>
        <source>levels, now each once and in the order min, nom, typ, max</source>
        <translation>Niveaus, jetzt je einmal und in der Reihenfolge min, nom, typ, max</translation>
    </message>
    <message>
        <source>arrays without bounds</source>
        <translation>Arrays ohne Grenzen</translation>
    </message>
    <message>
        <source>units that lack a part</source>
        <translation>Einheiten, denen ein Bestandteil fehlt</translation>
    </message>
    <message>
        <source>notes of what quantity a unit measures</source>
        <translation>Angaben, welche Größe eine Einheit misst</translation>
    </message>
    <message>
        <source>Line 1: the encoding “%1” is not known here. Save the file as UTF-8.</source>
        <translation>Zeile 1: Die Codierung „%1“ ist hier nicht bekannt. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>characters that are not in the file&apos;s encoding</source>
        <translation>Zeichen, die nicht zur Codierung der Datei gehören</translation>
    </message>
    <message>
        <source>bytes that are not UTF-8, read as Windows-1252</source>
        <translation>Bytes, die kein UTF-8 sind, als Windows-1252 gelesen</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Its entities would expand to many times the size of the file.</source>
        <translation>Die Entitäten der Datei würden auf ein Vielfaches ihrer Größe anwachsen.</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
        <source>The file ends in the middle of its XML. It may have been cut short.</source>
        <translation>Die Datei endet mitten im XML. Möglicherweise wurde sie abgeschnitten.</translation>
    </message>
    <message>
        <source>The XML is damaged. %1</source>
        <translation>Das XML ist beschädigt. %1</translation>
    </message>
    <message>
        <source>external entities, which are never loaded</source>
        <translation>externe Entitäten, die nie geladen werden</translation>
    </message>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation>Elemente sind mehr als %1 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>identifiers of units, values and constraints, respelt as IRDIs for other programs</source>
        <translation>Kennungen von Einheiten, Werten und Einschränkungen, für andere Programme in IRDIs umgeschrieben</translation>
    </message>
    <message>
        <source>ECLASS&apos;s own header, which names its creator</source>
        <translation>der eigene Dateikopf von ECLASS, der den Ersteller nennt</translation>
    </message>
    <message>
        <source>the field “%1” of the header</source>
        <translation>das Feld „%1“ des Dateikopfs</translation>
    </message>
    <message>
        <source>kinds of values that do not follow from the type of their property</source>
        <translation>Arten von Werten, die aus dem Typ ihres Merkmals nicht hervorgehen</translation>
    </message>
    <message>
        <source>values in other units, now in those of their properties</source>
        <translation>Werte in anderen Einheiten, jetzt in denen ihrer Merkmale</translation>
    </message>
    <message>
        <source>class values and constraints with a value that cannot be converted to the unit or currency of its property</source>
        <translation>Klassenwerte und Einschränkungen mit einem Wert, der sich nicht in die Einheit oder Währung seines Merkmals umrechnen lässt</translation>
    </message>
    <message>
        <source>codes of values whose identifier names a value with another code</source>
        <translation>Codes von Werten, deren Kennung einen Wert mit anderem Code bezeichnet</translation>
    </message>
    <message>
        <source>identifiers of values that their list knows only by code</source>
        <translation>Kennungen von Werten, die ihre Liste nur mit dem Code kennt</translation>
    </message>
    <message>
        <source>values from lists that are not in the file, now a text with their code and identifier</source>
        <translation>Werte aus Listen, die in der Datei fehlen, jetzt Code und Kennung in einem Text</translation>
    </message>
    <message>
        <source>addresses of figures that are not URIs</source>
        <translation>Adressen von Abbildungen, die keine URI sind</translation>
    </message>
    <message>
        <source>terms for whole value lists, which other programs will not see</source>
        <translation>Benennungen für ganze Wertelisten, die andere Programme nicht sehen werden</translation>
    </message>
    <message>
        <source>The XML processing instruction “%1” is damaged. Delete it to open the rest.</source>
        <translation>Die Anweisung „%1“ ist beschädigt. Löschen Sie sie, um den Rest zu öffnen.</translation>
    </message>
</context>
<context>
    <name>Outline</name>
    <message>
        <source>(in no class)</source>
        <translation>(in keiner Klasse)</translation>
    </message>
    <message>
        <source>verdict: %1</source>
        <translation>Einstufung: %1</translation>
    </message>
    <message>
        <source>kind: %1</source>
        <translation>Art: %1</translation>
    </message>
    <message>
        <source>branch: %1</source>
        <translation>Zweig: %1</translation>
    </message>
    <message>
        <source>language: %1</source>
        <translation>Sprache: %1</translation>
    </message>
    <message>
        <source>own changes only</source>
        <translation>nur direkte Änderungen</translation>
    </message>
    <message>
        <source>wrongly numbered</source>
        <translation>falsch nummeriert</translation>
    </message>
</context>
<context>
    <name>Parcels</name>
    <message>
        <source>dates, for which another of the element&apos;s stands in</source>
        <translation>Datumsangaben, ersetzt durch eine andere des Elements</translation>
    </message>
    <message>
        <source>An address is twelve lines between brackets, with commas between them.</source>
        <translation>Eine Anschrift besteht aus zwölf durch Kommas getrennten Zeilen in Klammern.</translation>
    </message>
    <message>
        <source>revision numbers</source>
        <translation>Revisionsnummern</translation>
    </message>
    <message>
        <source>definitions</source>
        <translation>Definitionen</translation>
    </message>
    <message>
        <source>source languages, taken to be English</source>
        <translation>Originalsprachen, als Englisch angenommen</translation>
    </message>
    <message>
        <source>classes of other kinds, now item classes</source>
        <translation>Klassen anderer Art, jetzt Objektklassen</translation>
    </message>
    <message>
        <source>class values that are not written as (property,value)</source>
        <translation>Klassenwerte, die nicht als (Merkmal,Wert) geschrieben sind</translation>
    </message>
    <message>
        <source>properties of other kinds, or without their conditions, now non-dependent</source>
        <translation>Merkmale anderer Art oder ohne ihre Bedingungen, jetzt unabhängig</translation>
    </message>
    <message>
        <source>dependent conditions, now dependent properties</source>
        <translation>abhängige Bedingungen, jetzt abhängige Merkmale</translation>
    </message>
    <message>
        <source>Its kind is none of supplier, class, property, type and document.</source>
        <translation>Die Art ist weder supplier noch class, property, type oder document.</translation>
    </message>
    <message>
        <source>A reference has no code.</source>
        <translation>Ein Verweis hat keinen Code.</translation>
    </message>
    <message>
        <source>references to another version, now to the one in the sheets</source>
        <translation>Verweise auf eine andere Version, jetzt auf die in den Blättern</translation>
    </message>
    <message>
        <source>versions of what is only referred to</source>
        <translation>Versionen nur referenzierter Elemente</translation>
    </message>
    <message>
        <source>It holds a list, where one thing is expected.</source>
        <translation>Hier steht eine Liste, wo eine einzelne Angabe erwartet wird.</translation>
    </message>
    <message>
        <source>repeats in a list</source>
        <translation>Wiederholungen in einer Liste</translation>
    </message>
    <message>
        <source>version numbers</source>
        <translation>Versionsnummern</translation>
    </message>
    <message>
        <source>suppliers, now those of the definition class</source>
        <translation>Lieferanten, jetzt die der Definitionsklasse</translation>
    </message>
    <message>
        <source>suppliers, now %1</source>
        <translation>Lieferanten, jetzt %1</translation>
    </message>
    <message>
        <source>definition classes</source>
        <translation>Definitionsklassen</translation>
    </message>
    <message>
        <source>definition classes of what is only referred to</source>
        <translation>Definitionsklassen nur referenzierter Elemente</translation>
    </message>
    <message>
        <source>data types, now strings</source>
        <translation>Datentypen, jetzt Texte</translation>
    </message>
    <message>
        <source>data types that a dictionary lacks, now the nearest that it has</source>
        <translation>Datentypen, die ein Lexikon nicht kennt, jetzt die nächstliegenden</translation>
    </message>
    <message>
        <source>names of allowed values, without their list or their constraint</source>
        <translation>Benennungen zulässiger Werte ohne ihre Liste oder Einschränkung</translation>
    </message>
    <message>
        <source>numbers with a unit, now measures</source>
        <translation>Zahlen mit Einheit, jetzt Messgrößen</translation>
    </message>
    <message>
        <source>dimensions of units whose symbol is not known</source>
        <translation>Dimensionen von Einheiten mit unbekanntem Zeichen</translation>
    </message>
    <message>
        <source>lists of integers that hold other codes, now lists of codes</source>
        <translation>Listen ganzer Zahlen, die andere Codes enthalten, jetzt Codelisten</translation>
    </message>
    <message>
        <source>enumerations without values, now plain types</source>
        <translation>Aufzählungen ohne Werte, jetzt einfache Typen</translation>
    </message>
    <message>
        <source>value lists whose values no sheet holds, now references to named types</source>
        <translation>Wertelisten, deren Werte in keinem Blatt stehen, jetzt Verweise auf benannte Typen</translation>
    </message>
    <message>
        <source>names of listed values, for which the code stands in</source>
        <translation>Benennungen von Listenwerten, ersetzt durch den Code</translation>
    </message>
    <message>
        <source>value lists, now without a code and within each type that uses them</source>
        <translation>Wertelisten, jetzt ohne Code und in jedem Typ, der sie verwendet</translation>
    </message>
    <message>
        <source>codes of listed values, for which that of the row stands in</source>
        <translation>Codes von Listenwerten, ersetzt durch den der Zeile</translation>
    </message>
    <message>
        <source>value lists that no type uses</source>
        <translation>Wertelisten, die kein Typ verwendet</translation>
    </message>
    <message>
        <source>values that no used list has</source>
        <translation>Werte, die in keiner verwendeten Liste stehen</translation>
    </message>
    <message>
        <source>descriptions of units, but for their symbols</source>
        <translation>Beschreibungen von Einheiten, bis auf ihre Zeichen</translation>
    </message>
    <message>
        <source>“%1” is no constraint.</source>
        <translation>„%1“ ist keine Einschränkung.</translation>
    </message>
    <message>
        <source>files that are not in Unicode, read as %1</source>
        <translation>Dateien, die nicht in Unicode vorliegen, als %1 gelesen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1, Blatt %2</translation>
    </message>
    <message>
        <source>sheets of other things than classes, properties, types, values and units</source>
        <translation>Blätter mit anderem als Klassen, Merkmalen, Typen, Werten und Einheiten</translation>
    </message>
    <message>
        <source>other files in the folder</source>
        <translation>andere Dateien im Ordner</translation>
    </message>
    <message>
        <source>%1 holds no parcel sheet of a dictionary: none has a row that starts with #PROPERTY_ID and names a column of codes, such as MDC_P001_5 for classes or MDC_P001_6 for properties.</source>
        <translation>%1 enthält kein Parcel-Blatt eines Lexikons: Keines hat eine Zeile, die mit #PROPERTY_ID beginnt und eine Codespalte nennt, etwa MDC_P001_5 für Klassen oder MDC_P001_6 für Merkmale.</translation>
    </message>
    <message>
        <source>The folder</source>
        <translation>Der Ordner</translation>
    </message>
    <message>
        <source>%1, cell %2</source>
        <translation>%1, Zelle %2</translation>
    </message>
    <message>
        <source>parts; each class&apos;s can be exported as a table</source>
        <translation>Teile; sie lassen sich je Klasse als Tabelle exportieren</translation>
    </message>
    <message>
        <source>elements that cannot be identified or described in a sheet</source>
        <translation>Elemente, die sich in einem Blatt nicht identifizieren oder beschreiben lassen</translation>
    </message>
    <message>
        <source>suppliers and definition classes that the dictionary lacks</source>
        <translation>Lieferanten und Definitionsklassen, die dem Lexikon fehlen</translation>
    </message>
    <message>
        <source>cells without a language, beside one in the source language</source>
        <translation>Zellen ohne Sprache neben einer in der Originalsprache</translation>
    </message>
    <message>
        <source>preferred names, for which the code stands in</source>
        <translation>bevorzugte Benennungen, ersetzt durch den Code</translation>
    </message>
    <message>
        <source>cells of the column %1</source>
        <translation>Zellen der Spalte %1</translation>
    </message>
    <message>
        <source>edited rows of what the draft no longer has</source>
        <translation>bearbeitete Zeilen zu Elementen, die der Entwurf nicht mehr enthält</translation>
    </message>
    <message>
        <source>numbers and dates, which follow from the edits</source>
        <translation>Nummern und Datumsangaben, die sich aus den Bearbeitungen ergeben</translation>
    </message>
    <message>
        <source>dates that cannot be read</source>
        <translation>unlesbare Datumsangaben</translation>
    </message>
    <message>
        <source>dates that can be read in two ways, read with the day first</source>
        <translation>zweideutige Datumsangaben, mit dem Tag zuerst gelesen</translation>
    </message>
    <message>
        <source>%1, row %2: The sheet says what it holds, but has no row #PROPERTY_ID to say what its columns are.</source>
        <translation>%1, Zeile %2: Das Blatt gibt an, was es enthält, hat aber keine Zeile #PROPERTY_ID, die seine Spalten benennt.</translation>
    </message>
    <message>
        <source>This row has no %1, the column of the codes.</source>
        <translation>In dieser Zeile fehlt %1, die Spalte der Codes.</translation>
    </message>
    <message>
        <source>It holds the error %1 in place of a value.</source>
        <translation>Statt eines Werts steht hier der Fehler %1.</translation>
    </message>
    <message>
        <source>cells outside the columns</source>
        <translation>Zellen außerhalb der Spalten</translation>
    </message>
    <message>
        <source>The row has no code.</source>
        <translation>Die Zeile hat keinen Code.</translation>
    </message>
    <message>
        <source>cells that contradict an earlier one for the same thing</source>
        <translation>Zellen, die einer früheren zur selben Angabe widersprechen</translation>
    </message>
    <message>
        <source>rows that repeat a code, joined with the first</source>
        <translation>Zeilen, die einen Code wiederholen, mit der ersten vereinigt</translation>
    </message>
    <message>
        <source>Its brackets are nested too deeply.</source>
        <translation>Die Klammern sind zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>A closing “%1” is missing.</source>
        <translation>Ein schließendes „%1“ fehlt.</translation>
    </message>
    <message>
        <source>“%1” at character %2 is out of place.</source>
        <translation>„%1“ an Position %2 ist dort nicht zulässig.</translation>
    </message>
    <message>
        <source>A closing quotation mark is missing.</source>
        <translation>Ein schließendes Anführungszeichen fehlt.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>“%1” is neither TRUE nor FALSE.</source>
        <translation>„%1“ ist weder TRUE noch FALSE.</translation>
    </message>
    <message>
        <source>“%1” is out of place among the levels MIN, NOM, TYP and MAX.</source>
        <translation>„%1“ passt nicht zwischen die Niveaus MIN, NOM, TYP und MAX.</translation>
    </message>
    <message>
        <source>Levels are written as in LEVEL(MIN,MAX) OF REAL_MEASURE_TYPE.</source>
        <translation>Niveaus schreibt man wie in LEVEL(MIN,MAX) OF REAL_MEASURE_TYPE.</translation>
    </message>
    <message>
        <source>“%1” is none of LEVEL, LIST, SET, BAG and ARRAY.</source>
        <translation>„%1“ ist weder LEVEL noch LIST, SET, BAG oder ARRAY.</translation>
    </message>
    <message>
        <source>An array needs both its bounds, as in ARRAY(1,3).</source>
        <translation>Ein Array benötigt beide Grenzen, wie in ARRAY(1,3).</translation>
    </message>
    <message>
        <source>“%1” is no definition of a unit.</source>
        <translation>„%1“ ist keine Definition einer Einheit.</translation>
    </message>
    <message>
        <source>the field “%1”</source>
        <translation>das Feld „%1“</translation>
    </message>
    <message>
        <source>a part of the field “%1”</source>
        <translation>ein Teil des Felds „%1“</translation>
    </message>
    <message>
        <source>property constraints of an unknown kind</source>
        <translation>Merkmalseinschränkungen unbekannter Art</translation>
    </message>
    <message>
        <source>values of a list that the data type does not name</source>
        <translation>Werte einer Liste, die der Datentyp nicht nennt</translation>
    </message>
    <message>
        <source>There are also faults in %1.</source>
        <translation>%1: Auch diese sind fehlerhaft.</translation>
    </message>
    <message>
        <source>what cannot be read in %1</source>
        <translation>was nicht gelesen werden kann in %1</translation>
    </message>
    <message>
        <source>%1, row %2, column %3</source>
        <translation>%1, Zeile %2, Spalte %3</translation>
    </message>
    <message>
        <source>texts that were read as %1 but may be in %2 (saving the file as UTF-8 settles it)</source>
        <translation>Texte, die als %1 gelesen wurden, aber in %2 vorliegen könnten (das Speichern der Datei als UTF-8 schafft Klarheit)</translation>
    </message>
    <message>
        <source>quotation marks that join what look like several rows or cells into one cell</source>
        <translation>Anführungszeichen, die zu einer Zelle verbinden, was wie mehrere Zeilen oder Zellen aussieht</translation>
    </message>
    <message>
        <source>“%1” has too many or too few arguments. A number takes a decimal point, and a text with a comma stands in double quotes.</source>
        <translation>„%1“ hat zu viele oder zu wenige Argumente. Eine Zahl wird mit Dezimalpunkt geschrieben, und ein Text mit Komma steht in doppelten Anführungszeichen.</translation>
    </message>
    <message>
        <source>“#002C” in texts, now the comma that it stands for</source>
        <translation>„#002C“ in Texten, jetzt das Komma, für das es steht</translation>
    </message>
    <message>
        <source>The code %1 is given to something else in %2.</source>
        <translation>Der Code %1 ist in %2 für etwas anderes vergeben.</translation>
    </message>
</context>
<context>
    <name>Part21</name>
    <message>
        <source>The number #%1 is already used in line %2; this second instance is ignored.</source>
        <translation>Die Nummer #%1 wird bereits in Zeile %2 verwendet; diese zweite Instanz wird ignoriert.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MB.</source>
        <translation>Die Datei überschreitet die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>The file ends without END-ISO-10303-21; it may have been cut short.</source>
        <translation>Die Datei endet ohne END-ISO-10303-21; möglicherweise wurde sie abgeschnitten.</translation>
    </message>
    <message>
        <source>It is not an ISO 10303-21 file: it does not start with ISO-10303-21.</source>
        <translation>Das ist keine Datei nach ISO 10303-21: Sie beginnt nicht mit ISO-10303-21.</translation>
    </message>
    <message>
        <source>The text before ISO-10303-21 is no part of the exchange file.</source>
        <translation>Der Text vor ISO-10303-21 gehört nicht zur Austauschdatei.</translation>
    </message>
    <message>
        <source>The file is in UTF-16, which other programs may not read.</source>
        <translation>Die Datei ist in UTF-16 codiert, was andere Programme möglicherweise nicht lesen können.</translation>
    </message>
    <message>
        <source>The text after END-ISO-10303-21 is kept, and not read.</source>
        <translation>Der Text nach END-ISO-10303-21 wird beibehalten, aber nicht gelesen.</translation>
    </message>
    <message>
        <source>ENDSEC; is missing before the end of the file.</source>
        <translation>Vor dem Dateiende fehlt ENDSEC;.</translation>
    </message>
    <message>
        <source>This section is kept, and not read.</source>
        <translation>Dieser Abschnitt wird beibehalten, aber nicht gelesen.</translation>
    </message>
    <message>
        <source>an instance such as #1=…</source>
        <translation>eine Instanz wie #1=…</translation>
    </message>
    <message>
        <source>It has more than the limit of %L1 instances.</source>
        <translation>Die Datei überschreitet die Grenze von %L1 Instanzen.</translation>
    </message>
    <message>
        <source>This instance stands outside a DATA section.</source>
        <translation>Diese Instanz steht außerhalb eines DATA-Abschnitts.</translation>
    </message>
    <message>
        <source>A semicolon is missing.</source>
        <translation>Ein Semikolon fehlt.</translation>
    </message>
    <message>
        <source>“,” or “)”</source>
        <translation>„,“ oder „)“</translation>
    </message>
    <message>
        <source>Brackets are nested deeper than the limit of %1.</source>
        <translation>Klammern sind tiefer als die zulässigen %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>ein Wert</translation>
    </message>
    <message>
        <source>a digit</source>
        <translation>eine Ziffer</translation>
    </message>
    <message>
        <source>This text has no closing apostrophe.</source>
        <translation>Diesem Text fehlt der schließende Apostroph.</translation>
    </message>
    <message>
        <source>This backslash starts no directive, and is read as itself; it should be doubled.</source>
        <translation>Dieser Backslash leitet keine Steueranweisung ein und wird als Zeichen gelesen; er sollte verdoppelt werden.</translation>
    </message>
    <message>
        <source>This text is neither ASCII nor UTF-8. It, and any like it, is read as Windows-1252.</source>
        <translation>Dieser Text ist weder ASCII noch UTF-8. Er und alle gleichartigen werden als Windows-1252 gelesen.</translation>
    </message>
    <message>
        <source>a hexadecimal digit</source>
        <translation>eine Hexadezimalziffer</translation>
    </message>
    <message>
        <source>a name such as .T.</source>
        <translation>ein Name wie .T.</translation>
    </message>
    <message>
        <source>An instance number has more than the limit of %1 digits.</source>
        <translation>Eine Instanznummer überschreitet die Grenze von %1 Ziffern.</translation>
    </message>
    <message>
        <source>an entity name</source>
        <translation>ein Entitätsname</translation>
    </message>
    <message>
        <source>The file ends in the middle of an instance; it may have been cut short.</source>
        <translation>Die Datei endet mitten in einer Instanz; möglicherweise wurde sie abgeschnitten.</translation>
    </message>
    <message>
        <source>This comment has no closing */.</source>
        <translation>Diesem Kommentar fehlt das schließende */.</translation>
    </message>
    <message>
        <source>Expected %1, but found a zero byte.</source>
        <translation>Erwartet wurde %1, gefunden wurde ein Nullbyte.</translation>
    </message>
    <message>
        <source>Expected %1, but found “%2”.</source>
        <translation>Erwartet wurde %1, gefunden wurde „%2“.</translation>
    </message>
    <message>
        <source>A value is longer than the limit of %L1 bytes.</source>
        <translation>Ein Wert überschreitet die Grenze von %L1 Byte.</translation>
    </message>
    <message>
        <source>A list has more than the limit of %L1 values.</source>
        <translation>Eine Liste überschreitet die Grenze von %L1 Werten.</translation>
    </message>
    <message>
        <source>It has more than the limit of %L1 syntax errors. The first is in line %2: %3</source>
        <translation>Die Datei überschreitet die Grenze von %L1 Syntaxfehlern. Der erste steht in Zeile %2: %3</translation>
    </message>
    <message>
        <source>It is a web page, not a dictionary.</source>
        <translation>Das ist eine Webseite, kein Lexikon.</translation>
    </message>
    <message>
        <source>It is a picture, not a dictionary.</source>
        <translation>Das ist ein Bild, kein Lexikon.</translation>
    </message>
    <message>
        <source>It is an XML file, not an ISO 10303-21 dictionary.</source>
        <translation>Das ist eine XML-Datei, kein Lexikon nach ISO 10303-21.</translation>
    </message>
    <message>
        <source>It is a PDF document, not a dictionary.</source>
        <translation>Das ist ein PDF-Dokument, kein Lexikon.</translation>
    </message>
    <message>
        <source>It is a ZIP archive or an Office file, not an ISO 10303-21 dictionary.</source>
        <translation>Das ist ein ZIP-Archiv oder eine Office-Datei, kein Lexikon nach ISO 10303-21.</translation>
    </message>
    <message>
        <source>It is an Office file, not an ISO 10303-21 dictionary.</source>
        <translation>Das ist eine Office-Datei, kein Lexikon nach ISO 10303-21.</translation>
    </message>
    <message>
        <source>It is a compressed file; unpack it first.</source>
        <translation>Das ist eine komprimierte Datei; entpacken Sie sie zuerst.</translation>
    </message>
    <message>
        <source>It is a Git LFS pointer; fetch the file that it stands for.</source>
        <translation>Das ist ein Git-LFS-Zeiger; rufen Sie die Datei ab, für die er steht.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
</context>
<context>
    <name>PartColumn</name>
    <message>
        <source>Order number</source>
        <translation>Bestellnummer</translation>
    </message>
    <message>
        <source>Designation</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>User&apos;s number</source>
        <translation>Anwendernummer</translation>
    </message>
    <message>
        <source>User&apos;s designation</source>
        <translation>Anwenderbezeichnung</translation>
    </message>
    <message>
        <source>class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
</context>
<context>
    <name>PartEditing</name>
    <message>
        <source>The first parts of “%1” need a key: the properties that tell one part from another.</source>
        <translation>Die ersten Teile von „%1“ benötigen einen Schlüssel: die Merkmale, die ein Teil vom anderen unterscheiden.</translation>
    </message>
    <message>
        <source>“%1” cannot identify the parts of “%2”: it does not apply to that class.</source>
        <translation>„%1“ kann die Teile von „%2“ nicht identifizieren: Es ist in dieser Klasse nicht anwendbar.</translation>
    </message>
    <message>
        <source>“%1” is given twice as a key.</source>
        <translation>„%1“ ist zweimal als Schlüssel angegeben.</translation>
    </message>
    <message>
        <source>The parameters of this catalogue are out of step in the file, so it cannot be edited.</source>
        <translation>Die Parameter dieses Katalogs sind in der Datei verschoben, daher kann er nicht bearbeitet werden.</translation>
    </message>
    <message>
        <source>The 2012 edition has no catalogues of parts. Keep them in a catalogue file of their own, which refers to this dictionary.</source>
        <translation>Die Ausgabe 2012 kennt keine Teilekataloge. Führen Sie die Teile in einer eigenen Katalogdatei, die auf dieses Lexikon verweist.</translation>
    </message>
    <message>
        <source>This class belongs to another dictionary. Parts go into a class of your own.</source>
        <translation>Diese Klasse gehört zu einem anderen Lexikon. Teile gehören in eine eigene Klasse.</translation>
    </message>
    <message>
        <source>Only a class of items can have parts.</source>
        <translation>Nur eine Objektklasse kann Teile haben.</translation>
    </message>
</context>
<context>
    <name>PartExport</name>
    <message>
        <source>Value lists</source>
        <translation>Wertelisten</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Several values, separated by semicolons.</source>
        <translation>Mehrere Werte, durch Semikolons getrennt.</translation>
    </message>
</context>
<context>
    <name>PartSheet</name>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>part %L1</source>
        <translation>Teil %L1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>PartsDialogs</name>
    <message>
        <source>Key of the Parts</source>
        <translation>Schlüssel der Teile</translation>
    </message>
    <message>
        <source>A &amp;new property, “article number”</source>
        <translation>Ein &amp;neues Merkmal „Artikelnummer“</translation>
    </message>
    <message>
        <source>These &amp;properties, taken together:</source>
        <translation>Diese &amp;Merkmale zusammen:</translation>
    </message>
    <message>
        <source>Key properties</source>
        <translation>Schlüsselmerkmale</translation>
    </message>
    <message>
        <source>What tells one part of “%1” from another? No two parts may have the same key, and an import finds by it the parts to update.</source>
        <translation>Was unterscheidet ein Teil von „%1“ vom anderen? Keine zwei Teile dürfen denselben Schlüssel haben, und ein Import erkennt daran die zu aktualisierenden Teile.</translation>
    </message>
    <message>
        <source>Tick at least one property.</source>
        <translation>Markieren Sie mindestens ein Merkmal.</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>The type is “%1”. Give one member on each line.</source>
        <translation>Der Typ ist „%1“. Geben Sie je Zeile einen Eintrag an.</translation>
    </message>
    <message>
        <source>Filter by %1</source>
        <translation>Nach %1 filtern</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Von</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>&amp;Bis</translation>
    </message>
    <message>
        <source>&amp;Contains</source>
        <translation>&amp;Enthält</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(leer)</translation>
    </message>
    <message>
        <source>&amp;Only these</source>
        <translation>&amp;Nur diese</translation>
    </message>
</context>
<context>
    <name>PartsExchange</name>
    <message>
        <source>Export Parts</source>
        <translation>Teile exportieren</translation>
    </message>
    <message>
        <source>The name of the file has to end in .xlsx or .csv.</source>
        <translation>Der Dateiname muss auf .xlsx oder .csv enden.</translation>
    </message>
    <message>
        <source>Writing the parts…</source>
        <translation>Teile werden geschrieben…</translation>
    </message>
    <message>
        <source>Import Parts</source>
        <translation>Teile importieren</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV-Dateien (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel-Arbeitsmappen (*.xlsx)</translation>
    </message>
    <message>
        <source>Spreadsheets (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt)</source>
        <translation>Tabellen (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt)</translation>
    </message>
</context>
<context>
    <name>Patcher</name>
    <message>
        <source>“%1” comes from another file, and cannot be written into this one.</source>
        <translation>„%1“ stammt aus einer anderen Datei und kann nicht in diese geschrieben werden.</translation>
    </message>
    <message>
        <source>The changes would not read back, so nothing was written.</source>
        <translation>Die Änderungen ließen sich nicht wieder einlesen, daher wurde nichts geschrieben.</translation>
    </message>
</context>
<context>
    <name>Printer</name>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n Klasse</numerusform>
            <numerusform>%n Klassen</numerusform>
        </translation>
    </message>
    <message>
        <source>Responsible supplier: %1</source>
        <translation>Verantwortlicher Lieferant: %1</translation>
    </message>
    <message>
        <source>Suppliers: %1</source>
        <translation>Lieferanten: %1</translation>
    </message>
    <message>
        <source>Complete: %1</source>
        <translation>Vollständig: %1</translation>
    </message>
    <message>
        <source>Updates: %1</source>
        <translation>Aktualisiert: %1</translation>
    </message>
    <message>
        <source>Update agreement: %1</source>
        <translation>Aktualisierungsvereinbarung: %1</translation>
    </message>
    <message>
        <source>Refers to: %1</source>
        <translation>Verweist auf: %1</translation>
    </message>
    <message>
        <source>%1 in %2, format %3</source>
        <translation>%1 in %2, Format %3</translation>
    </message>
    <message>
        <source>%1 in group %2</source>
        <translation>%1 in Gruppe %2</translation>
    </message>
    <message>
        <source>written in %1</source>
        <translation>Originalsprache: %1</translation>
    </message>
    <message>
        <source>(missing)</source>
        <translation>(fehlt)</translation>
    </message>
    <message>
        <source>parts of %1</source>
        <translation>Teile von %1</translation>
    </message>
    <message>
        <source>(unnamed)</source>
        <translation>(unbenannt)</translation>
    </message>
    <message>
        <source>supplier</source>
        <translation>Lieferant</translation>
    </message>
    <message>
        <source>named type</source>
        <translation>benannter Typ</translation>
    </message>
    <message>
        <source>document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>catalogue</source>
        <translation>Katalog</translation>
    </message>
    <message>
        <source>dictionary</source>
        <translation>Lexikon</translation>
    </message>
    <message>
        <source>property</source>
        <translation>Merkmal</translation>
    </message>
    <message>
        <source>dependent property</source>
        <translation>abhängiges Merkmal</translation>
    </message>
    <message>
        <source>condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>representation property</source>
        <translation>Repräsentationsmerkmal</translation>
    </message>
    <message>
        <source>class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>item class</source>
        <translation>Objektklasse</translation>
    </message>
    <message>
        <source>component class</source>
        <translation>Komponentenklasse</translation>
    </message>
    <message>
        <source>material class</source>
        <translation>Werkstoffklasse</translation>
    </message>
    <message>
        <source>feature class</source>
        <translation>Feature-Klasse</translation>
    </message>
    <message>
        <source>categorization class</source>
        <translation>Kategorisierungsklasse</translation>
    </message>
    <message>
        <source>functional model or view class</source>
        <translation>funktionale Modell- oder Sichtklasse</translation>
    </message>
    <message>
        <source>%1, case-of</source>
        <translation>%1, Case-of</translation>
    </message>
    <message>
        <source>This file only refers to the element; it is described in another dictionary.</source>
        <translation>Diese Datei verweist nur auf das Element; beschrieben ist es in einem anderen Lexikon.</translation>
    </message>
    <message>
        <source>The element has a parameter too many or too few in the file. Repair that first: an edit could overwrite the wrong one.</source>
        <translation>Das Element hat in der Datei einen Parameter zu viel oder zu wenig. Korrigieren Sie das zuerst: Eine Bearbeitung könnte den falschen überschreiben.</translation>
    </message>
    <message>
        <source>The element belongs to a functional model, which is kept as it is.</source>
        <translation>Das Element gehört zu einem funktionalen Modell, das unverändert beibehalten wird.</translation>
    </message>
    <message>
        <source>is defined here</source>
        <translation>ist hier definiert</translation>
    </message>
    <message>
        <source>is a subclass</source>
        <translation>ist eine Unterklasse</translation>
    </message>
    <message>
        <source>is a subcategory</source>
        <translation>ist eine Unterkategorie</translation>
    </message>
    <message>
        <source>makes it applicable</source>
        <translation>macht es anwendbar</translation>
    </message>
    <message>
        <source>is a case of it</source>
        <translation>ist ein Fall davon</translation>
    </message>
    <message>
        <source>imports it</source>
        <translation>importiert es</translation>
    </message>
    <message>
        <source>selects subclasses by it</source>
        <translation>wählt danach Unterklassen aus</translation>
    </message>
    <message>
        <source>gives it a value</source>
        <translation>gibt ihm einen Wert</translation>
    </message>
    <message>
        <source>names it in a constraint</source>
        <translation>nennt es in einer Einschränkung</translation>
    </message>
    <message>
        <source>has it as its type</source>
        <translation>hat es als Typ</translation>
    </message>
    <message>
        <source>depends on it</source>
        <translation>hängt davon ab</translation>
    </message>
    <message>
        <source>cites it</source>
        <translation>zitiert es</translation>
    </message>
    <message>
        <source>shows it as a figure</source>
        <translation>zeigt es als Abbildung</translation>
    </message>
    <message>
        <source>was translated by it</source>
        <translation>wurde von ihm übersetzt</translation>
    </message>
    <message>
        <source>uses it in parts</source>
        <translation>verwendet es in Teilen</translation>
    </message>
    <message>
        <source>lists it</source>
        <translation>führt es auf</translation>
    </message>
    <message>
        <source>maps it to another</source>
        <translation>ordnet es einem anderen zu</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>nom</source>
        <translation>nom</translation>
    </message>
    <message>
        <source>typ</source>
        <translation>typ</translation>
    </message>
    <message>
        <source>max</source>
        <translation>max</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>%1 by %2, revision %3</source>
        <translation>%1 durch %2, Revision %3</translation>
    </message>
    <message>
        <source>%1 of %2, version %3, revision %4</source>
        <translation>%1 von %2, Version %3, Revision %4</translation>
    </message>
    <message>
        <source>%1 is a case of %2</source>
        <translation>%1 ist ein Fall von %2</translation>
    </message>
    <message>
        <source>%1, conformance class %2</source>
        <translation>%1, Konformitätsklasse %2</translation>
    </message>
    <message>
        <source>yes or no</source>
        <translation>ja oder nein</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>translatable text</source>
        <translation>übersetzbarer Text</translation>
    </message>
    <message>
        <source>untranslated text</source>
        <translation>nicht übersetzter Text</translation>
    </message>
    <message>
        <source>web address</source>
        <translation>Webadresse</translation>
    </message>
    <message>
        <source>date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>date and time</source>
        <translation>Datum und Uhrzeit</translation>
    </message>
    <message>
        <source>code from a list</source>
        <translation>Code aus einer Liste</translation>
    </message>
    <message>
        <source>number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>ganze Zahl</translation>
    </message>
    <message>
        <source>integer measure</source>
        <translation>ganzzahlige Messgröße</translation>
    </message>
    <message>
        <source>integer amount of money</source>
        <translation>ganzzahliger Geldbetrag</translation>
    </message>
    <message>
        <source>integer from a list</source>
        <translation>ganze Zahl aus einer Liste</translation>
    </message>
    <message>
        <source>real number</source>
        <translation>reelle Zahl</translation>
    </message>
    <message>
        <source>real measure</source>
        <translation>reelle Messgröße</translation>
    </message>
    <message>
        <source>amount of money</source>
        <translation>Geldbetrag</translation>
    </message>
    <message>
        <source>fraction</source>
        <translation>Bruch</translation>
    </message>
    <message>
        <source>fractional measure</source>
        <translation>Messgröße als Bruch</translation>
    </message>
    <message>
        <source>levels</source>
        <translation>Niveaus</translation>
    </message>
    <message>
        <source>class reference</source>
        <translation>Klassenverweis</translation>
    </message>
    <message>
        <source>aggregate</source>
        <translation>Aggregat</translation>
    </message>
    <message>
        <source>entity instance</source>
        <translation>Entitätsinstanz</translation>
    </message>
    <message>
        <source>placement</source>
        <translation>Platzierung</translation>
    </message>
    <message>
        <source>axis placement</source>
        <translation>Achsenplatzierung</translation>
    </message>
    <message>
        <source>2D placement</source>
        <translation>2D-Platzierung</translation>
    </message>
    <message>
        <source>3D placement</source>
        <translation>3D-Platzierung</translation>
    </message>
    <message>
        <source>representation</source>
        <translation>Repräsentation</translation>
    </message>
    <message>
        <source>reference to a representation</source>
        <translation>Verweis auf eine Repräsentation</translation>
    </message>
    <message>
        <source>geometric context</source>
        <translation>geometrischer Kontext</translation>
    </message>
    <message>
        <source>reference to a program</source>
        <translation>Verweis auf ein Programm</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>instance of %1</source>
        <translation>Instanz von %1</translation>
    </message>
    <message>
        <source>named type %1</source>
        <translation>benannter Typ %1</translation>
    </message>
    <message>
        <source>list of %1</source>
        <translation>Liste: %1</translation>
    </message>
    <message>
        <source>set of %1</source>
        <translation>Menge: %1</translation>
    </message>
    <message>
        <source>bag of %1</source>
        <translation>Multimenge: %1</translation>
    </message>
    <message>
        <source>array of %1</source>
        <translation>Array: %1</translation>
    </message>
    <message>
        <source>index %1</source>
        <translation>Index %1</translation>
    </message>
    <message>
        <source>subsets of %1</source>
        <translation>Teilmengengröße %1</translation>
    </message>
    <message>
        <source>no repeats</source>
        <translation>ohne Wiederholungen</translation>
    </message>
    <message>
        <source>gaps allowed</source>
        <translation>Lücken erlaubt</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>also %1</source>
        <translation>auch %1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>more than %1</source>
        <translation>größer als %1</translation>
    </message>
    <message>
        <source>less than %1</source>
        <translation>kleiner als %1</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>any number</source>
        <translation>eine beliebige Zahl</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>eines von %1</translation>
    </message>
    <message>
        <source>%1 characters long</source>
        <translation>%1 Zeichen lang</translation>
    </message>
    <message>
        <source>of the pattern %1</source>
        <translation>vom Muster %1</translation>
    </message>
    <message>
        <source>made of %1 items</source>
        <translation>aus %1 Einträgen aufgebaut</translation>
    </message>
    <message>
        <source>an instance of %1</source>
        <translation>eine Instanz von %1</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 ist %2</translation>
    </message>
    <message>
        <source>, and </source>
        <translation>, und </translation>
    </message>
    <message>
        <source>constraint %1, described elsewhere</source>
        <translation>Einschränkung %1, anderswo beschrieben</translation>
    </message>
    <message>
        <source>%1 is given only where %2</source>
        <translation>%1 wird nur angegeben, wenn gilt: %2</translation>
    </message>
    <message>
        <source>if %1, then %2</source>
        <translation>wenn gilt: %1, dann gilt: %2</translation>
    </message>
</context>
<context>
    <name>Recovery</name>
    <message>
        <source>Cannot write to %1.</source>
        <translation>In %1 kann nicht geschrieben werden.</translation>
    </message>
</context>
<context>
    <name>RecoveryOffer</name>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
    <message>
        <source>PLIB Studio did not end properly. It has kept your unsaved changes to “%1”, as of %2.

Recovering them changes no file until you save.</source>
        <translation>PLIB Studio wurde nicht ordnungsgemäß beendet. Ihre ungespeicherten Änderungen an „%1“ wurden aufbewahrt, Stand: %2.

Die Wiederherstellung ändert keine Datei, bis Sie speichern.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Discard Them</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
</context>
<context>
    <name>Remedies</name>
    <message>
        <source>Respell the dates that have one reading</source>
        <translation>Eindeutige Datumsangaben umschreiben</translation>
    </message>
    <message>
        <source>Respell dates, reading the day first</source>
        <translation>Datumsangaben umschreiben, Tag zuerst gelesen</translation>
    </message>
    <message>
        <source>Respell dates, reading the month first</source>
        <translation>Datumsangaben umschreiben, Monat zuerst gelesen</translation>
    </message>
    <message>
        <source>Respell as %1 (%2)</source>
        <translation>In %1 umschreiben (%2)</translation>
    </message>
    <message>
        <source>Remove the stray spaces</source>
        <translation>Die überzähligen Leerzeichen entfernen</translation>
    </message>
    <message>
        <source>Remove stray spaces</source>
        <translation>Überzählige Leerzeichen entfernen</translation>
    </message>
    <message>
        <source>Respell as “%1”</source>
        <translation>In „%1“ umschreiben</translation>
    </message>
    <message>
        <source>Respell value formats</source>
        <translation>Werteformate umschreiben</translation>
    </message>
    <message>
        <source>Drop the repeat</source>
        <translation>Die Wiederholung entfernen</translation>
    </message>
    <message>
        <source>Drop repeats</source>
        <translation>Wiederholungen entfernen</translation>
    </message>
    <message>
        <source>Drop “%1” here; it stays inherited</source>
        <translation>„%1“ hier entfernen; es wird weiter geerbt</translation>
    </message>
    <message>
        <source>Drop what is inherited anyway</source>
        <translation>Ohnehin Geerbtes entfernen</translation>
    </message>
    <message>
        <source>Make “%1” applicable here</source>
        <translation>„%1“ hier anwendbar machen</translation>
    </message>
    <message>
        <source>Make what is needed applicable</source>
        <translation>Benötigtes anwendbar machen</translation>
    </message>
    <message>
        <source>Put the levels in order</source>
        <translation>Die Niveaus ordnen</translation>
    </message>
    <message>
        <source>Put levels in order</source>
        <translation>Niveaus ordnen</translation>
    </message>
    <message>
        <source>Give it the lower bound 0</source>
        <translation>Untergrenze 0 setzen</translation>
    </message>
    <message>
        <source>Add lower bounds of 0</source>
        <translation>Untergrenzen 0 ergänzen</translation>
    </message>
    <message>
        <source>List the classes in the order of their needs</source>
        <translation>Klassen nach ihren Abhängigkeiten ordnen</translation>
    </message>
</context>
<context>
    <name>Review</name>
    <message>
        <source>Changes from %1 to %2</source>
        <translation>Änderungen von %1 zu %2</translation>
    </message>
    <message>
        <source>supplier’s number</source>
        <translation>Bestellnummer</translation>
    </message>
    <message>
        <source>supplier’s designation</source>
        <translation>Bezeichnung des Lieferanten</translation>
    </message>
    <message>
        <source>user’s number</source>
        <translation>Anwendernummer</translation>
    </message>
    <message>
        <source>user’s designation</source>
        <translation>Anwenderbezeichnung</translation>
    </message>
    <message>
        <source>case of</source>
        <translation>Fall von</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>These are two unrelated dictionaries, not two versions of one: they have no class, property or type in common.</source>
        <translation>Das sind zwei verschiedene Lexika, nicht zwei Versionen desselben: Sie haben keine Klasse, kein Merkmal und keinen Typ gemeinsam.</translation>
    </message>
    <message>
        <source>The files are of different editions, %1 and %2, and are compared by meaning. What only one of them can say, such as documents or constraints, counts as added or removed.</source>
        <translation>Die Dateien gehören zu verschiedenen Ausgaben, %1 und %2, und werden inhaltlich verglichen. Was nur eine von ihnen ausdrücken kann, etwa Dokumente oder Einschränkungen, gilt als hinzugefügt oder entfernt.</translation>
    </message>
    <message>
        <source>The two say the same.</source>
        <translation>Beide sind inhaltlich gleich.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) with own changes.</source>
        <translation>
            <numerusform>%Ln Element direkt geändert.</numerusform>
            <numerusform>%Ln Elemente direkt geändert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more affected by them.</source>
        <translation>
            <numerusform>%Ln weiteres davon betroffen.</numerusform>
            <numerusform>%Ln weitere davon betroffen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln changed in a forbidden way.</source>
        <translation>
            <numerusform>%Ln unzulässig geändert.</numerusform>
            <numerusform>%Ln unzulässig geändert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln wrongly numbered.</source>
        <translation>
            <numerusform>%Ln falsch nummeriert.</numerusform>
            <numerusform>%Ln falsch nummeriert.</numerusform>
        </translation>
    </message>
    <message>
        <source>The numbers and changes conform.</source>
        <translation>Die Nummern und Änderungen sind konform.</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Affected</source>
        <translation>Betroffen</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Verschoben</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>new</source>
        <comment>not in the older file</comment>
        <translation>neu</translation>
    </message>
    <message>
        <source>R</source>
        <comment>needs a new revision</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>V</source>
        <comment>needs a new version</comment>
        <translation>V</translation>
    </message>
    <message>
        <source>X</source>
        <comment>forbidden change</comment>
        <translation>X</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Forbidden</source>
        <translation>Unzulässig</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>Lieferanten</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Klassen</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Catalogues</source>
        <translation>Kataloge</translation>
    </message>
    <message>
        <source>Identification</source>
        <translation>Identifikation</translation>
    </message>
    <message>
        <source>(place %1)</source>
        <translation>(Position %1)</translation>
    </message>
</context>
<context>
    <name>RuleInfo</name>
    <message>
        <source>This entity is only the general term for several others, and cannot stand in a file itself. Write the one that is meant.</source>
        <translation>Diese Entität ist nur der Oberbegriff für mehrere andere und kann nicht selbst in einer Datei stehen. Schreiben Sie die gemeinte Entität.</translation>
    </message>
    <message>
        <source>An instance has exactly one parameter for each attribute of its entity. Where some are missing at the end, an edit of the element adds them; otherwise correct the line in the file.</source>
        <translation>Eine Instanz hat für jedes Attribut ihrer Entität genau einen Parameter. Fehlen welche am Ende, werden sie beim Bearbeiten des Elements ergänzt; andernfalls korrigieren Sie die Zeile in der Datei.</translation>
    </message>
    <message>
        <source>A list has fewer or more members than the schema allows. Add or remove some.</source>
        <translation>Eine Liste hat weniger oder mehr Einträge, als das Schema erlaubt. Ergänzen oder entfernen Sie Einträge.</translation>
    </message>
    <message>
        <source>An instance of several entities names each of them once, with all their supertypes and in alphabetical order, and only in a combination that the schema allows.</source>
        <translation>Eine Instanz mehrerer Entitäten nennt jede einmal, mit allen Supertypen, in alphabetischer Reihenfolge und nur in einer Kombination, die das Schema erlaubt.</translation>
    </message>
    <message>
        <source>A reference leads to an instance that the file does not have. Choose anew what it should refer to, or restore the lost line.</source>
        <translation>Ein Verweis führt zu einer Instanz, die in der Datei fehlt. Wählen Sie sein Ziel neu, oder stellen Sie die verlorene Zeile wieder her.</translation>
    </message>
    <message>
        <source>A star stands where the schema works a value out, and nowhere else. The extra stars of files from before Cor. 1 are only a warning.</source>
        <translation>Ein Stern steht dort, wo das Schema einen Wert ableitet, und nirgends sonst. Die zusätzlichen Sterne in Dateien aus der Zeit vor Cor. 1 ergeben nur eine Warnung.</translation>
    </message>
    <message>
        <source>A set, or a list without repeats, holds a member twice. Remove the second.</source>
        <translation>Eine Menge oder eine Liste ohne Wiederholungen enthält einen Eintrag zweimal. Entfernen Sie den zweiten.</translation>
    </message>
    <message>
        <source>A word between full stops has to be one of those that the schema lists for this place.</source>
        <translation>Ein Wort zwischen Punkten muss eines von denen sein, die das Schema für diese Stelle aufführt.</translation>
    </message>
    <message>
        <source>The schema limits how often some things are referred to: an identifier has one description at most, and a file or a document belongs to exactly one owner.</source>
        <translation>Das Schema begrenzt, wie oft auf manches verwiesen wird: Eine Kennung hat höchstens eine Beschreibung, und eine Datei oder ein Dokument gehört zu genau einem Eigentümer.</translation>
    </message>
    <message>
        <source>A value that the schema requires is not given. Fill it in. A dollar sign in place of an empty set is only a warning.</source>
        <translation>Ein vom Schema verlangter Wert fehlt. Tragen Sie ihn ein. Ein Dollarzeichen anstelle einer leeren Menge ergibt nur eine Warnung.</translation>
    </message>
    <message>
        <source>A type, unit, constraint or value contains itself, or is nested too deeply to be read. Break the chain.</source>
        <translation>Ein Typ, eine Einheit, eine Einschränkung oder ein Wert enthält sich selbst oder ist zum Lesen zu tief verschachtelt. Unterbrechen Sie die Kette.</translation>
    </message>
    <message>
        <source>The header should name the schema of the file&apos;s edition. Other programs may refuse the file under another name.</source>
        <translation>Der Dateikopf sollte das Schema der Ausgabe der Datei nennen. Unter einem anderen Namen lehnen andere Programme die Datei möglicherweise ab.</translation>
    </message>
    <message>
        <source>Where several types are allowed, a value says which it is, as in LABEL(&apos;bolt&apos;). It is only a warning where there can be no doubt.</source>
        <translation>Wo mehrere Typen erlaubt sind, nennt ein Wert seinen Typ, wie in LABEL(&apos;bolt&apos;). Wo kein Zweifel möglich ist, ergibt das nur eine Warnung.</translation>
    </message>
    <message>
        <source>A value is of another kind than its attribute asks for, or a reference leads to the wrong kind of instance.</source>
        <translation>Ein Wert ist von anderer Art, als sein Attribut verlangt, oder ein Verweis führt zu einer Instanz der falschen Art.</translation>
    </message>
    <message>
        <source>The edition has no entity of this name. The instance is kept as it is, and is not checked.</source>
        <translation>Die Ausgabe kennt keine Entität dieses Namens. Die Instanz wird unverändert beibehalten und nicht geprüft.</translation>
    </message>
    <message>
        <source>An edit made something that this edition cannot express, so the file cannot be saved. Undo or change it.</source>
        <translation>Durch eine Bearbeitung ist etwas entstanden, das diese Ausgabe nicht ausdrücken kann; die Datei lässt sich daher nicht speichern. Machen Sie es rückgängig, oder ändern Sie es.</translation>
    </message>
    <message>
        <source>A date has exactly ten characters, as in 2024-02-06.</source>
        <translation>Ein Datum hat genau zehn Zeichen, wie in 2024-02-06.</translation>
    </message>
    <message>
        <source>A backslash in a text has to be doubled, unless it starts an escape. It is read as a plain backslash.</source>
        <translation>Ein Backslash in einem Text muss verdoppelt werden, sofern er keine Escape-Sequenz einleitet. Er wird als einfacher Backslash gelesen.</translation>
    </message>
    <message>
        <source>Two instances have the same number. References lead to the first; the second is only kept. Give it a number of its own in the file.</source>
        <translation>Zwei Instanzen haben dieselbe Nummer. Verweise führen zur ersten; die zweite wird nur beibehalten. Geben Sie ihr in der Datei eine eigene Nummer.</translation>
    </message>
    <message>
        <source>Characters beyond ASCII should be written as escapes. The file is read in the encoding that it seems to have; other programs may read it differently.</source>
        <translation>Zeichen außerhalb von ASCII sollten als Escape-Sequenzen geschrieben werden. Die Datei wird in der Codierung gelesen, die sie zu haben scheint; andere Programme lesen sie möglicherweise anders.</translation>
    </message>
    <message>
        <source>The text breaks the syntax of exchange files. The instance is kept as it is, and reading goes on at the next. Correct the line with a text editor.</source>
        <translation>Der Text verletzt die Syntax von Austauschdateien. Die Instanz wird unverändert beibehalten, und das Lesen geht bei der nächsten weiter. Korrigieren Sie die Zeile mit einem Texteditor.</translation>
    </message>
    <message>
        <source>There is text outside the frame of the file. It is kept, but other programs may refuse it.</source>
        <translation>Außerhalb des Dateirahmens steht Text. Er wird beibehalten, andere Programme lehnen ihn aber möglicherweise ab.</translation>
    </message>
    <message>
        <source>Following the case-of links from a class leads back to it, so none of these classes is the origin of what they import. Remove one link.</source>
        <translation>Die Case-of-Beziehungen einer Klasse führen auf sie selbst zurück, sodass keine dieser Klassen der Ursprung des Importierten ist. Entfernen Sie eine Beziehung.</translation>
    </message>
    <message>
        <source>A dependent property means nothing without its conditions, so they have to apply wherever it does. Make the condition applicable.</source>
        <translation>Ein abhängiges Merkmal ist ohne seine Bedingungen bedeutungslos; sie müssen daher überall anwendbar sein, wo es selbst anwendbar ist. Machen Sie die Bedingung anwendbar.</translation>
    </message>
    <message>
        <source>The value that a class gives a class-valued property holds for all its subclasses. Remove the second value, or move the first further down.</source>
        <translation>Der Wert, den eine Klasse einem klassenwertigen Merkmal gibt, gilt für alle ihre Unterklassen. Entfernen Sie den zweiten Wert, oder verschieben Sie den ersten weiter nach unten.</translation>
    </message>
    <message>
        <source>A currency is given by its code of ISO 4217, in capitals, such as EUR.</source>
        <translation>Eine Währung wird durch ihren Code nach ISO 4217 in Großbuchstaben angegeben, etwa EUR.</translation>
    </message>
    <message>
        <source>A date is a real day, written as year, month and day: 2024-02-06.</source>
        <translation>Ein Datum ist ein Kalendertag, geschrieben als Jahr, Monat und Tag: 2024-02-06.</translation>
    </message>
    <message>
        <source>An element is defined first; its current version is no older than that, and its current revision no older than its version.</source>
        <translation>Ein Element wird zuerst definiert; seine aktuelle Version ist nicht älter als das, und seine aktuelle Revision nicht älter als seine Version.</translation>
    </message>
    <message>
        <source>A definition tells the element from all others, which its name alone does not. Say what it is.</source>
        <translation>Eine Definition grenzt das Element von allen anderen ab, was die Benennung allein nicht leistet. Beschreiben Sie, was es ist.</translation>
    </message>
    <message>
        <source>Elements that are not deprecated still rest on one that is. Deprecate them too, or move them to its successor.</source>
        <translation>Nicht veraltete Elemente stützen sich noch auf ein veraltetes. Kennzeichnen Sie auch sie als veraltet, oder stellen Sie sie auf den Nachfolger um.</translation>
    </message>
    <message>
        <source>Every class and property needs a definition that tells it from all others.</source>
        <translation>Jede Klasse und jedes Merkmal benötigt eine Definition zur Abgrenzung von allen anderen.</translation>
    </message>
    <message>
        <source>Every element, and every listed value, needs a preferred name.</source>
        <translation>Jedes Element und jeder Listenwert benötigt eine bevorzugte Benennung.</translation>
    </message>
    <message>
        <source>The value format of a list describes its codes. Widen the format, or change the code.</source>
        <translation>Das Werteformat einer Liste beschreibt ihre Codes. Erweitern Sie das Format, oder ändern Sie den Code.</translation>
    </message>
    <message>
        <source>A value format is a kind (A, M, N, X or B for texts; NR1 to NR4 for numbers, with S if they have a sign), then a space for a fixed length or two full stops for a greatest one, then the length: X..17, NR2..3.3.</source>
        <translation>Ein Werteformat besteht aus der Art (A, M, N, X oder B für Texte; NR1 bis NR4 für Zahlen, mit S bei Vorzeichen), einem Leerzeichen für eine feste oder zwei Punkten für eine größte Länge und der Länge: X..17, NR2..3.3.</translation>
    </message>
    <message>
        <source>Texts take the formats A, M, N, X and B; integers NR1; reals NR2 or NR3; rationals NR4.</source>
        <translation>Für Texte gelten die Formate A, M, N, X und B, für ganze Zahlen NR1, für reelle NR2 oder NR3, für rationale NR4.</translation>
    </message>
    <message>
        <source>A class can import only what is visible or applicable in a class that it is a case of. Add that class, or remove the import.</source>
        <translation>Eine Klasse kann nur importieren, was in einer Klasse sichtbar oder anwendbar ist, von der sie ein Fall ist. Fügen Sie diese Klasse hinzu, oder entfernen Sie den Import.</translation>
    </message>
    <message>
        <source>A language is given by its code of ISO 639, such as de, and a country by its code of ISO 3166, such as CH.</source>
        <translation>Eine Sprache wird durch ihren Code nach ISO 639 angegeben, etwa de, und ein Land durch seinen Code nach ISO 3166, etwa CH.</translation>
    </message>
    <message>
        <source>A text is not given in one of the dictionary&apos;s languages. Translate it.</source>
        <translation>Ein Text fehlt in einer der Sprachen des Lexikons. Übersetzen Sie ihn.</translation>
    </message>
    <message>
        <source>The file holds functional models, programs or geometry. They are kept as they are, and only their structure is checked. The list of rules shows which ones that leaves out.</source>
        <translation>Die Datei enthält funktionale Modelle, Programme oder Geometrie. Diese werden unverändert beibehalten, und nur ihre Struktur wird geprüft. Die Regelliste zeigt, welche Regeln dabei entfallen.</translation>
    </message>
    <message>
        <source>A referenced dictionary cannot be read, so what rests on it is not checked. Restore the file, or name it anew.</source>
        <translation>Ein referenziertes Lexikon kann nicht gelesen werden; was darauf beruht, wird daher nicht geprüft. Stellen Sie die Datei wieder her, oder geben Sie sie neu an.</translation>
    </message>
    <message>
        <source>Users cannot tell apart two subclasses of one class, or two properties that are visible together, if they have the same name. Rename one.</source>
        <translation>Anwender können zwei Unterklassen einer Klasse oder zwei gemeinsam sichtbare Merkmale nicht unterscheiden, wenn sie gleich benannt sind. Ändern Sie eine der Benennungen.</translation>
    </message>
    <message>
        <source>Two properties that are visible together need different symbols, or tables and formulas become ambiguous. Change one.</source>
        <translation>Zwei gemeinsam sichtbare Merkmale benötigen verschiedene Symbole, sonst werden Tabellen und Formeln mehrdeutig. Ändern Sie eines.</translation>
    </message>
    <message>
        <source>Every class at the foot of the tree needs a value for each class-valued property above it: its own, or an inherited one.</source>
        <translation>Jede Klasse am unteren Ende des Baums benötigt für jedes klassenwertige Merkmal über ihr einen eigenen oder geerbten Wert.</translation>
    </message>
    <message>
        <source>A property is made class-valued once, at the highest class for which that holds. Remove it from the subclass.</source>
        <translation>Ein Merkmal wird einmal klassenwertig gemacht, und zwar in der obersten Klasse, für die das gilt. Entfernen Sie es aus der Unterklasse.</translation>
    </message>
    <message>
        <source>A class-valued property serves to select classes by its value, but no class gives it one. Give the subclasses their values.</source>
        <translation>Ein klassenwertiges Merkmal dient dazu, Klassen nach seinem Wert auszuwählen, aber keine Klasse gibt ihm einen. Geben Sie den Unterklassen ihre Werte.</translation>
    </message>
    <message>
        <source>Spaces before or after a text, or doubled in a name, cannot be seen, but upset searching and sorting.</source>
        <translation>Leerzeichen vor oder nach einem Text oder doppelte in einer Benennung sind unsichtbar, stören aber beim Suchen und Sortieren.</translation>
    </message>
    <message>
        <source>A named type is defined by itself, directly or through others, so it has no values. Give one of them a type of its own.</source>
        <translation>Ein benannter Typ ist direkt oder über andere durch sich selbst definiert und hat daher keine Werte. Geben Sie einem davon einen eigenen Typ.</translation>
    </message>
    <message>
        <source>People read a unit&apos;s text, and programs its structure. The two have to be the same unit.</source>
        <translation>Menschen lesen den Text einer Einheit, Programme ihre Struktur. Beide müssen dieselbe Einheit ergeben.</translation>
    </message>
    <message>
        <source>Nothing in this file uses the property or type. That is fine if it is meant for other dictionaries.</source>
        <translation>Nichts in dieser Datei verwendet das Merkmal oder den Typ. Das ist in Ordnung, wenn das Element für andere Lexika gedacht ist.</translation>
    </message>
    <message>
        <source>A list, set, bag or array of values has to be built as the property&apos;s type prescribes: same kind, permitted size, suitable members. Correct the value.</source>
        <translation>Eine Liste, Menge, Multimenge oder ein Array von Werten muss so aufgebaut sein, wie es der Typ des Merkmals vorschreibt: gleiche Art, zulässige Größe, passende Einträge. Korrigieren Sie den Wert.</translation>
    </message>
    <message>
        <source>An array has one place for each index from its first to its last. Add or remove members, or correct the bounds.</source>
        <translation>Ein Array hat für jeden Index vom ersten bis zum letzten einen Platz. Ergänzen oder entfernen Sie Einträge, oder korrigieren Sie die Grenzen.</translation>
    </message>
    <message>
        <source>A library in standard format has an entity of its own. Write it as LIBRARY_IN_STANDARD_FORMAT instead of combining two entities.</source>
        <translation>Für eine Bibliothek im Normformat gibt es eine eigene Entität. Schreiben Sie sie als LIBRARY_IN_STANDARD_FORMAT, statt zwei Entitäten zu kombinieren.</translation>
    </message>
    <message>
        <source>Only conditions can say under what circumstances a value holds. Take the other properties out of its context.</source>
        <translation>Nur Bedingungen können angeben, unter welchen Umständen ein Wert gilt. Nehmen Sie die anderen Merkmale aus seinem Kontext heraus.</translation>
    </message>
    <message>
        <source>Only the value of a dependent property can come with conditions. Remove them, or make the property dependent.</source>
        <translation>Nur zum Wert eines abhängigen Merkmals können Bedingungen gehören. Entfernen Sie sie, oder machen Sie das Merkmal abhängig.</translation>
    </message>
    <message>
        <source>A value can come only with the conditions on which its property depends. Remove the others, or add them to the property.</source>
        <translation>Zu einem Wert können nur die Bedingungen gehören, von denen sein Merkmal abhängt. Entfernen Sie die anderen, oder fügen Sie sie dem Merkmal hinzu.</translation>
    </message>
    <message>
        <source>A part can have values only for the properties of its class. Make the property applicable, or remove the value.</source>
        <translation>Ein Teil kann nur für die Merkmale seiner Klasse Werte haben. Machen Sie das Merkmal anwendbar, oder entfernen Sie den Wert.</translation>
    </message>
    <message>
        <source>A part has one value for each property. Remove the second.</source>
        <translation>Ein Teil hat je Merkmal einen Wert. Entfernen Sie den zweiten.</translation>
    </message>
    <message>
        <source>The translated values of a part all come in the same languages. Give them one list of languages.</source>
        <translation>Die übersetzten Werte eines Teils liegen alle in denselben Sprachen vor. Geben Sie ihnen eine gemeinsame Sprachenliste.</translation>
    </message>
    <message>
        <source>A component has to belong to a component class. Change its class or its kind.</source>
        <translation>Eine Komponente muss zu einer Komponentenklasse gehören. Ändern Sie ihre Klasse oder ihre Art.</translation>
    </message>
    <message>
        <source>A feature has to belong to a feature class. Change its class or its kind.</source>
        <translation>Ein Feature muss zu einer Feature-Klasse gehören. Ändern Sie seine Klasse oder seine Art.</translation>
    </message>
    <message>
        <source>A part has to belong to a class of items, and to one of its own kind if it is a component, material or feature. Change its class.</source>
        <translation>Ein Teil muss zu einer Objektklasse gehören, als Komponente, Werkstoff oder Feature zu einer seiner eigenen Art. Ändern Sie seine Klasse.</translation>
    </message>
    <message>
        <source>A part has to belong to a class of items, not to a category. Change its class.</source>
        <translation>Ein Teil muss zu einer Objektklasse gehören, nicht zu einer Kategorie. Ändern Sie seine Klasse.</translation>
    </message>
    <message>
        <source>A dependent value means nothing without its conditions. Give each of them a value too.</source>
        <translation>Ein abhängiger Wert ist ohne seine Bedingungen bedeutungslos. Geben Sie auch jeder Bedingung einen Wert.</translation>
    </message>
    <message>
        <source>A part can be a case only of what its class is a case of. Remove the other classes from its list, or link the classes.</source>
        <translation>Ein Teil kann nur ein Fall dessen sein, wovon auch seine Klasse ein Fall ist. Entfernen Sie die anderen Klassen aus seiner Liste, oder verbinden Sie die Klassen.</translation>
    </message>
    <message>
        <source>A material has to belong to a material class. Change its class or its kind.</source>
        <translation>Ein Werkstoff muss zu einer Werkstoffklasse gehören. Ändern Sie seine Klasse oder seine Art.</translation>
    </message>
    <message>
        <source>A catalogue of parts holds nothing but parts. Remove the other instances.</source>
        <translation>Ein Teilekatalog enthält ausschließlich Teile. Entfernen Sie die anderen Instanzen.</translation>
    </message>
    <message>
        <source>A catalogue of parts has to belong to a class of items. Change its class.</source>
        <translation>Ein Teilekatalog muss zu einer Objektklasse gehören. Ändern Sie seine Klasse.</translation>
    </message>
    <message>
        <source>In a catalogue marked as a table, all parts have the same columns in the same order. Align them, or clear the mark.</source>
        <translation>In einem als Tabelle gekennzeichneten Katalog haben alle Teile dieselben Spalten in derselben Reihenfolge. Gleichen Sie sie an, oder entfernen Sie das Kennzeichen.</translation>
    </message>
    <message>
        <source>Parts can be identified only by properties of their class. Make the property applicable, or choose another key.</source>
        <translation>Teile lassen sich nur durch Merkmale ihrer Klasse identifizieren. Machen Sie das Merkmal anwendbar, oder wählen Sie einen anderen Schlüssel.</translation>
    </message>
    <message>
        <source>A catalogue can hold values only for the properties of its class. Make the property applicable, or remove its values.</source>
        <translation>Ein Katalog kann nur für die Merkmale seiner Klasse Werte enthalten. Machen Sie das Merkmal anwendbar, oder entfernen Sie seine Werte.</translation>
    </message>
    <message>
        <source>The translated values of a catalogue all come in the same languages. Give them one list of languages.</source>
        <translation>Die übersetzten Werte eines Katalogs liegen alle in denselben Sprachen vor. Geben Sie ihnen eine gemeinsame Sprachenliste.</translation>
    </message>
    <message>
        <source>A catalogue holds parts of its own class only. Move the part to the catalogue of its class.</source>
        <translation>Ein Katalog enthält nur Teile seiner eigenen Klasse. Verschieben Sie das Teil in den Katalog seiner Klasse.</translation>
    </message>
    <message>
        <source>A property that identifies parts cannot be left blank. Enter its value.</source>
        <translation>Ein Merkmal, das Teile identifiziert, darf nicht leer bleiben. Geben Sie seinen Wert ein.</translation>
    </message>
    <message>
        <source>A catalogue can sort only the properties of its class into groups. Make the property applicable, or take it out of the group.</source>
        <translation>Ein Katalog kann nur die Merkmale seiner Klasse gruppieren. Machen Sie das Merkmal anwendbar, oder nehmen Sie es aus der Gruppe heraus.</translation>
    </message>
    <message>
        <source>A catalogue&apos;s version and revision go together. Give both or neither.</source>
        <translation>Version und Revision eines Katalogs gehören zusammen. Geben Sie beide an oder keine.</translation>
    </message>
    <message>
        <source>A value has to be one that its property can take: the right kind of number, a listed code, the declared levels, a part of the right class. Correct the value.</source>
        <translation>Ein Wert muss für sein Merkmal möglich sein: die richtige Zahlenart, ein Code aus der Liste, die deklarierten Niveaus, ein Teil der richtigen Klasse. Korrigieren Sie den Wert.</translation>
    </message>
    <message>
        <source>A unit recommended for display has to measure the same thing as the property. Choose such a unit, or remove the recommendation.</source>
        <translation>Eine für die Anzeige empfohlene Einheit muss dieselbe Größe messen wie das Merkmal. Wählen Sie eine solche Einheit, oder entfernen Sie die Empfehlung.</translation>
    </message>
    <message>
        <source>A set holds each value once. Remove the repeat.</source>
        <translation>Eine Menge enthält jeden Wert nur einmal. Entfernen Sie die Wiederholung.</translation>
    </message>
    <message>
        <source>The limits on the size of a subset are in the wrong order. Make the least no greater than the greatest.</source>
        <translation>Die Grenzen für die Größe einer Teilmenge sind vertauscht. Die untere darf nicht größer sein als die obere.</translation>
    </message>
    <message>
        <source>A translated value needs as many entries as languages. Add or remove a translation.</source>
        <translation>Ein übersetzter Wert benötigt so viele Einträge wie Sprachen. Ergänzen oder entfernen Sie eine Übersetzung.</translation>
    </message>
    <message>
        <source>A case-of link has to start at a class of items or of functional models. Choose such a class as its source.</source>
        <translation>Eine Case-of-Beziehung muss von einer Klasse von Objekten oder funktionalen Modellen ausgehen. Wählen Sie eine solche Klasse als Quelle.</translation>
    </message>
    <message>
        <source>A case-of link joins classes of the same sort, items with items and models with models. Change one of its ends.</source>
        <translation>Eine Case-of-Beziehung verbindet gleichartige Klassen, Objekte mit Objekten und Modelle mit Modellen. Ändern Sie eines ihrer Enden.</translation>
    </message>
    <message>
        <source>Properties that a case-of link matches up need compatible types. Match another property, or bring the second one&apos;s type into line with the first.</source>
        <translation>Merkmale, die eine Case-of-Beziehung einander zuordnet, benötigen verträgliche Typen. Ordnen Sie ein anderes Merkmal zu, oder gleichen Sie den Typ des zweiten an das erste an.</translation>
    </message>
    <message>
        <source>A case-of link matches a property of its source class with one of its target class. Make each applicable there, or drop the pair.</source>
        <translation>Eine Case-of-Beziehung ordnet einem Merkmal ihrer Quellklasse eines ihrer Zielklasse zu. Machen Sie beide dort jeweils anwendbar, oder entfernen Sie das Paar.</translation>
    </message>
    <message>
        <source>Only constraints on a single property can be imported. Take the class constraint off the imports.</source>
        <translation>Nur Einschränkungen eines einzelnen Merkmals lassen sich importieren. Nehmen Sie die Klasseneinschränkung aus den Importen heraus.</translation>
    </message>
    <message>
        <source>A constraint can be imported only with the property that it restricts. Import the property, or drop the constraint.</source>
        <translation>Eine Einschränkung lässt sich nur zusammen mit dem eingeschränkten Merkmal importieren. Importieren Sie das Merkmal, oder entfernen Sie die Einschränkung.</translation>
    </message>
    <message>
        <source>A property keeps its constraints when it is imported. Add the missing ones to the imported constraints.</source>
        <translation>Ein Merkmal behält beim Import seine Einschränkungen. Ergänzen Sie die fehlenden bei den importierten Einschränkungen.</translation>
    </message>
    <message>
        <source>A property can be imported only from a class that knows it. Add such a class to the case-of list, or drop the import.</source>
        <translation>Ein Merkmal lässt sich nur aus einer Klasse importieren, die es kennt. Nehmen Sie eine solche Klasse in die Case-of-Liste auf, oder entfernen Sie den Import.</translation>
    </message>
    <message>
        <source>A data type can be imported only from a class that knows it. Add such a class to the case-of list, or drop the import.</source>
        <translation>Ein Datentyp lässt sich nur aus einer Klasse importieren, die ihn kennt. Nehmen Sie eine solche Klasse in die Case-of-Liste auf, oder entfernen Sie den Import.</translation>
    </message>
    <message>
        <source>An address cannot be blank. Fill in something, such as the town, or remove the address.</source>
        <translation>Eine Anschrift darf nicht leer sein. Tragen Sie etwas ein, etwa den Ort, oder entfernen Sie die Anschrift.</translation>
    </message>
    <message>
        <source>One translation record is allowed for each language. Remove the second.</source>
        <translation>Je Sprache ist ein Übersetzungsvermerk zulässig. Entfernen Sie den zweiten.</translation>
    </message>
    <message>
        <source>The original language needs no translation record. Remove that record, or correct the source language.</source>
        <translation>Die Originalsprache benötigt keinen Übersetzungsvermerk. Entfernen Sie diesen Vermerk, oder korrigieren Sie die Originalsprache.</translation>
    </message>
    <message>
        <source>The bounds of a list, set, bag or array are in the wrong order. Make the first no greater than the second.</source>
        <translation>Die Grenzen einer Liste, Menge, Multimenge oder eines Arrays sind vertauscht. Die erste darf nicht größer sein als die zweite.</translation>
    </message>
    <message>
        <source>This edition lets a property hold only certain entities, such as placements, representations, dates, people and addresses. Name one of them, or choose another type.</source>
        <translation>In dieser Ausgabe kann ein Merkmal nur bestimmte Entitäten aufnehmen, etwa Platzierungen, Repräsentationen, Datumsangaben, Personen und Anschriften. Nennen Sie eine davon, oder wählen Sie einen anderen Typ.</translation>
    </message>
    <message>
        <source>A file says which language it is in either once for all or with each translation. Use exactly one of these two ways.</source>
        <translation>Eine Datei gibt ihre Sprache entweder einmal für alles oder bei jeder Übersetzung an. Verwenden Sie genau einen der beiden Wege.</translation>
    </message>
    <message>
        <source>A class that uses a property also needs the property&apos;s named type. Add the type to this class or to one above it, or import it.</source>
        <translation>Eine Klasse, die ein Merkmal verwendet, benötigt auch dessen benannten Typ. Fügen Sie den Typ dieser oder einer übergeordneten Klasse hinzu, oder importieren Sie ihn.</translation>
    </message>
    <message>
        <source>A file that claims to follow ISO 13584-25 has to give a recognised status, a conformance class from 2 to 7, 10 or 11, and standard protocols. Correct the claim.</source>
        <translation>Eine Datei, die sich auf ISO 13584-25 beruft, muss einen anerkannten Status, eine Konformitätsklasse von 2 bis 7, 10 oder 11 und genormte Protokolle angeben. Korrigieren Sie die Angabe.</translation>
    </message>
    <message>
        <source>A unit marked as non-SI cannot also be an SI, converted or context-dependent unit. Keep one kind.</source>
        <translation>Eine als Nicht-SI gekennzeichnete Einheit kann nicht zugleich eine SI-Einheit, eine umgerechnete oder eine kontextabhängige Einheit sein. Behalten Sie eine Art bei.</translation>
    </message>
    <message>
        <source>A file describes a single dictionary or library. Remove the second, or move it to a file of its own.</source>
        <translation>Eine Datei beschreibt genau ein Lexikon oder eine Bibliothek. Entfernen Sie die zweite Beschreibung, oder verschieben Sie sie in eine eigene Datei.</translation>
    </message>
    <message>
        <source>This type has to name the entity AXIS1_PLACEMENT. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Dieser Typ muss die Entität AXIS1_PLACEMENT nennen. Ergänzen Sie sie, mit dem Schemanamen und einem Punkt davor.</translation>
    </message>
    <message>
        <source>This type has to name the entity AXIS2_PLACEMENT_2D. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Dieser Typ muss die Entität AXIS2_PLACEMENT_2D nennen. Ergänzen Sie sie, mit dem Schemanamen und einem Punkt davor.</translation>
    </message>
    <message>
        <source>This type has to name the entity AXIS2_PLACEMENT_3D. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Dieser Typ muss die Entität AXIS2_PLACEMENT_3D nennen. Ergänzen Sie sie, mit dem Schemanamen und einem Punkt davor.</translation>
    </message>
    <message>
        <source>A greatest number of members needs a least number too. Enter one; 0 will do.</source>
        <translation>Zu einer Höchstzahl von Einträgen gehört auch eine Mindestzahl. Geben Sie eine ein; 0 genügt.</translation>
    </message>
    <message>
        <source>The least number of members cannot be below zero. Enter 0 or more.</source>
        <translation>Die Mindestzahl der Einträge darf nicht negativ sein. Geben Sie 0 oder mehr ein.</translation>
    </message>
    <message>
        <source>The least number of members has to lie between zero and the greatest number. Correct the bounds.</source>
        <translation>Die Mindestzahl der Einträge muss zwischen null und der Höchstzahl liegen. Korrigieren Sie die Grenzen.</translation>
    </message>
    <message>
        <source>A category can stand only below other categories. Remove the other classes from its parents.</source>
        <translation>Eine Kategorie kann nur unter anderen Kategorien stehen. Entfernen Sie die anderen Klassen aus ihren Oberkategorien.</translation>
    </message>
    <message>
        <source>A category has parent categories in place of a superclass. Clear the superclass.</source>
        <translation>Eine Kategorie hat Oberkategorien anstelle einer Oberklasse. Entfernen Sie die Oberklasse.</translation>
    </message>
    <message>
        <source>A category only groups classes and has no properties. Move them to an item class.</source>
        <translation>Eine Kategorie gruppiert nur Klassen und hat keine Merkmale. Verschieben Sie diese in eine Objektklasse.</translation>
    </message>
    <message>
        <source>A category only groups classes and has no data types. Move them to an item class.</source>
        <translation>Eine Kategorie gruppiert nur Klassen und hat keine Datentypen. Verschieben Sie diese in eine Objektklasse.</translation>
    </message>
    <message>
        <source>A category only groups classes and has no constraints. Move them to an item class.</source>
        <translation>Eine Kategorie gruppiert nur Klassen und hat keine Einschränkungen. Verschieben Sie diese in eine Objektklasse.</translation>
    </message>
    <message>
        <source>A property cannot be defined in a category. Give it an item class as its scope.</source>
        <translation>Ein Merkmal kann nicht in einer Kategorie definiert werden. Geben Sie ihm eine Objektklasse als Definitionsklasse.</translation>
    </message>
    <message>
        <source>A category has no class-valued properties. Remove them from it.</source>
        <translation>Eine Kategorie hat keine klassenwertigen Merkmale. Entfernen Sie diese.</translation>
    </message>
    <message>
        <source>A category cannot fix the value of a property. Remove its class constants.</source>
        <translation>Eine Kategorie kann den Wert eines Merkmals nicht festlegen. Entfernen Sie ihre Klassenwerte.</translation>
    </message>
    <message>
        <source>A class cannot be above itself in the tree. Give one class of the loop another superclass.</source>
        <translation>Eine Klasse kann im Baum nicht über sich selbst stehen. Geben Sie einer Klasse des Zyklus eine andere Oberklasse.</translation>
    </message>
    <message>
        <source>A property can be used only in the class where it is defined and below it. Define it higher up, or import it through case-of.</source>
        <translation>Ein Merkmal lässt sich nur in seiner Definitionsklasse und darunter verwenden. Definieren Sie es weiter oben, oder importieren Sie es über Case-of.</translation>
    </message>
    <message>
        <source>A data type can be used only in the class where it is defined and below it. Define it higher up, or import it through case-of.</source>
        <translation>Ein Datentyp lässt sich nur in seiner Definitionsklasse und darunter verwenden. Definieren Sie ihn weiter oben, oder importieren Sie ihn über Case-of.</translation>
    </message>
    <message>
        <source>A property that a class inherits must not be listed again. Remove it from the lower class.</source>
        <translation>Ein Merkmal, das eine Klasse erbt, darf nicht erneut aufgeführt werden. Entfernen Sie es aus der unteren Klasse.</translation>
    </message>
    <message>
        <source>A property that a higher class lists or imports is inherited and must not be listed again. Remove it from the lower class.</source>
        <translation>Ein Merkmal, das eine höhere Klasse aufführt oder importiert, wird vererbt und darf nicht erneut aufgeführt werden. Entfernen Sie es aus der unteren Klasse.</translation>
    </message>
    <message>
        <source>A data type that a class inherits must not be listed again. Remove it from the lower class.</source>
        <translation>Ein Datentyp, den eine Klasse erbt, darf nicht erneut aufgeführt werden. Entfernen Sie ihn aus der unteren Klasse.</translation>
    </message>
    <message>
        <source>A class that uses a dependent property needs its conditions too. Make them applicable here or higher up.</source>
        <translation>Eine Klasse, die ein abhängiges Merkmal verwendet, benötigt auch dessen Bedingungen. Machen Sie sie hier oder weiter oben anwendbar.</translation>
    </message>
    <message>
        <source>A data type that a higher class lists or imports is inherited and must not be listed again. Remove it from the lower class.</source>
        <translation>Ein Datentyp, den eine höhere Klasse aufführt oder importiert, wird vererbt und darf nicht erneut aufgeführt werden. Entfernen Sie ihn aus der unteren Klasse.</translation>
    </message>
    <message>
        <source>A constraint has to make sense for the type of its property: a range for a number, a pattern for a text, and so on. Change the constraint or the property.</source>
        <translation>Eine Einschränkung muss zum Typ ihres Merkmals passen: ein Bereich zu einer Zahl, ein Muster zu einem Text usw. Ändern Sie die Einschränkung oder das Merkmal.</translation>
    </message>
    <message>
        <source>A configuration constraint can depend only on properties of its class. Make the property applicable, or take it out of the precondition.</source>
        <translation>Eine Konfigurationseinschränkung kann nur von Merkmalen ihrer Klasse abhängen. Machen Sie das Merkmal anwendbar, oder nehmen Sie es aus der Vorbedingung heraus.</translation>
    </message>
    <message>
        <source>A class can constrain only properties that it knows. Move the constraint to a class where the property is visible, or import the property.</source>
        <translation>Eine Klasse kann nur Merkmale einschränken, die sie kennt. Verschieben Sie die Einschränkung in eine Klasse, in der das Merkmal sichtbar ist, oder importieren Sie das Merkmal.</translation>
    </message>
    <message>
        <source>Keywords with and without a language cannot be mixed in one class. Give a language to all of them or to none.</source>
        <translation>Schlagwörter mit und ohne Sprache dürfen in einer Klasse nicht gemischt werden. Geben Sie allen eine Sprache oder keinem.</translation>
    </message>
    <message>
        <source>A property is made class-valued in the class that lists it. Add it to this class&apos;s own properties, or mark it in the class that has it.</source>
        <translation>Ein Merkmal wird in der Klasse klassenwertig gemacht, die es aufführt. Nehmen Sie es in die eigenen Merkmale dieser Klasse auf, oder kennzeichnen Sie es in der Klasse, die es hat.</translation>
    </message>
    <message>
        <source>A class can fix the value of a class-valued property only. Mark the property as class-valued here or higher up, or remove the value.</source>
        <translation>Eine Klasse kann nur den Wert eines klassenwertigen Merkmals festlegen. Kennzeichnen Sie das Merkmal hier oder weiter oben als klassenwertig, oder entfernen Sie den Wert.</translation>
    </message>
    <message>
        <source>A value that a class fixes holds for all the classes below it. Remove the value that contradicts it.</source>
        <translation>Ein Wert, den eine Klasse festlegt, gilt für alle Klassen darunter. Entfernen Sie den Wert, der ihm widerspricht.</translation>
    </message>
    <message>
        <source>Two classes of one supplier cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>Zwei Klassen eines Lieferanten dürfen nicht in Code und Version übereinstimmen. Geben Sie einer einen neuen Code, oder führen Sie sie zusammen.</translation>
    </message>
    <message>
        <source>The limit for the code of a class is 14 characters. Shorten it.</source>
        <translation>Der Code einer Klasse darf höchstens 14 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>The limit for the code of a class is 35 characters. Shorten it.</source>
        <translation>Der Code einer Klasse darf höchstens 35 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>A class can fix the value of a property only if that has a list of codes. Change the property&apos;s type, or remove the value.</source>
        <translation>Eine Klasse kann den Wert eines Merkmals nur festlegen, wenn es eine Codeliste hat. Ändern Sie den Typ des Merkmals, oder entfernen Sie den Wert.</translation>
    </message>
    <message>
        <source>The value that a class fixes has to be one that the property can take. Choose a value of its type or from its list.</source>
        <translation>Der Wert, den eine Klasse festlegt, muss für das Merkmal möglich sein. Wählen Sie einen Wert seines Typs oder aus seiner Liste.</translation>
    </message>
    <message>
        <source>The value that a class fixes has to be in the property&apos;s list. Choose a listed code, or add this one to the list.</source>
        <translation>Der Wert, den eine Klasse festlegt, muss in der Liste des Merkmals stehen. Wählen Sie einen Code aus der Liste, oder nehmen Sie diesen in die Liste auf.</translation>
    </message>
    <message>
        <source>Full stops are not allowed in codes, versions and revisions. Leave them out, or use an underscore.</source>
        <translation>Punkte sind in Codes, Versionen und Revisionen nicht zulässig. Lassen Sie sie weg, oder verwenden Sie einen Unterstrich.</translation>
    </message>
    <message>
        <source>The sign # separates the parts of an identifier, so it is not allowed in codes, versions and revisions. Leave it out.</source>
        <translation>Das Zeichen # trennt die Bestandteile einer Kennung und ist daher in Codes, Versionen und Revisionen nicht zulässig. Lassen Sie es weg.</translation>
    </message>
    <message>
        <source>Hyphens are not allowed in codes, versions and revisions. Leave them out, or use an underscore.</source>
        <translation>Bindestriche sind in Codes, Versionen und Revisionen nicht zulässig. Lassen Sie sie weg, oder verwenden Sie einen Unterstrich.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in codes, versions and revisions. Leave them out, or use an underscore.</source>
        <translation>Leerzeichen sind in Codes, Versionen und Revisionen nicht zulässig. Lassen Sie sie weg, oder verwenden Sie einen Unterstrich.</translation>
    </message>
    <message>
        <source>Codes, versions and revisions cannot be left blank. Enter one.</source>
        <translation>Codes, Versionen und Revisionen dürfen nicht leer bleiben. Geben Sie einen Wert ein.</translation>
    </message>
    <message>
        <source>A component class can be a case of component classes only. Remove the others from its case-of list.</source>
        <translation>Eine Komponentenklasse kann nur ein Fall von Komponentenklassen sein. Entfernen Sie die anderen aus ihrer Case-of-Liste.</translation>
    </message>
    <message>
        <source>A context restriction can limit only the conditions on which its property depends. Remove the limits on anything else.</source>
        <translation>Eine Kontexteinschränkung kann nur die Bedingungen begrenzen, von denen ihr Merkmal abhängt. Entfernen Sie alle anderen Begrenzungen.</translation>
    </message>
    <message>
        <source>A context restriction is made of plain limits on values. Remove any other kind of constraint from it.</source>
        <translation>Eine Kontexteinschränkung besteht aus einfachen Wertebegrenzungen. Entfernen Sie daraus alle anderen Arten von Einschränkungen.</translation>
    </message>
    <message>
        <source>Only a dependent property has a context to restrict. Choose such a property, or use an integrity constraint.</source>
        <translation>Nur ein abhängiges Merkmal hat einen Kontext, der sich einschränken lässt. Wählen Sie ein solches Merkmal, oder verwenden Sie eine Integritätseinschränkung.</translation>
    </message>
    <message>
        <source>A currency is given by three letters, such as EUR. Use its ISO 4217 code.</source>
        <translation>Eine Währung wird durch drei Buchstaben angegeben, etwa EUR. Verwenden Sie ihren Code nach ISO 4217.</translation>
    </message>
    <message>
        <source>A constraint has to make sense for the type that carries it: a range for a number, a pattern for a text, and so on. Change or remove the constraint.</source>
        <translation>Eine Einschränkung muss zu dem Typ passen, der sie trägt: ein Bereich zu einer Zahl, ein Muster zu einem Text usw. Ändern oder entfernen Sie die Einschränkung.</translation>
    </message>
    <message>
        <source>Two data types defined in one class cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>Zwei in einer Klasse definierte Datentypen dürfen nicht in Code und Version übereinstimmen. Geben Sie einem einen neuen Code, oder führen Sie sie zusammen.</translation>
    </message>
    <message>
        <source>Two data types of one supplier cannot have the same code and version, even in different classes. Give one a new code, or merge them.</source>
        <translation>Zwei Datentypen eines Lieferanten dürfen auch in verschiedenen Klassen nicht in Code und Version übereinstimmen. Geben Sie einem einen neuen Code, oder führen Sie sie zusammen.</translation>
    </message>
    <message>
        <source>The limit for the code of a data type is 14 characters. Shorten it.</source>
        <translation>Der Code eines Datentyps darf höchstens 14 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>The limit for the code of a data type is 35 characters. Shorten it.</source>
        <translation>Der Code eines Datentyps darf höchstens 35 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>Dates are written year first, as in 2024-02-06. Respell the date.</source>
        <translation>Ein Datum beginnt mit dem Jahr, wie in 2024-02-06. Schreiben Sie das Datum um.</translation>
    </message>
    <message>
        <source>A property can depend on conditions only. Make the other property a condition, or remove the dependency.</source>
        <translation>Ein Merkmal kann nur von Bedingungen abhängen. Machen Sie das andere Merkmal zu einer Bedingung, oder entfernen Sie die Abhängigkeit.</translation>
    </message>
    <message>
        <source>A derived unit combines units or raises one to a power. For a single unit to the power 1, use that unit itself.</source>
        <translation>Eine abgeleitete Einheit kombiniert Einheiten oder potenziert eine. Verwenden Sie statt einer einzelnen Einheit hoch 1 diese Einheit selbst.</translation>
    </message>
    <message>
        <source>A property&apos;s classification is three characters long, such as T03. Correct it, or leave it out.</source>
        <translation>Die Klassifikation eines Merkmals hat drei Zeichen, etwa T03. Korrigieren Sie sie, oder lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>A deprecation mark, even one that says no, needs a text on how to read it. Write the text, or clear the mark.</source>
        <translation>Ein Veraltet-Kennzeichen benötigt einen erläuternden Text, auch wenn es „nein“ lautet. Verfassen Sie den Text, oder entfernen Sie das Kennzeichen.</translation>
    </message>
    <message>
        <source>The dictionary lists its classes so that each comes after those that it relies on. Reorder the list, and add any class that is missing.</source>
        <translation>Das Lexikon führt seine Klassen so auf, dass jede nach denen steht, auf die sie sich stützt. Ordnen Sie die Liste neu, und ergänzen Sie fehlende Klassen.</translation>
    </message>
    <message>
        <source>A dictionary with an identifier says whether it is complete, and one without does not. Give both or neither.</source>
        <translation>Ein Lexikon mit Kennung gibt an, ob es vollständig ist, eines ohne Kennung nicht. Geben Sie beides an oder keines.</translation>
    </message>
    <message>
        <source>A dictionary is identified by the supplier who is responsible for it. Name the same supplier in both places.</source>
        <translation>Ein Lexikon wird durch den Lieferanten identifiziert, der dafür verantwortlich ist. Nennen Sie an beiden Stellen denselben Lieferanten.</translation>
    </message>
    <message>
        <source>An update needs an identifier of its own and cannot be complete. Identify it and mark it as incomplete.</source>
        <translation>Eine Aktualisierung benötigt eine eigene Kennung und kann nicht vollständig sein. Geben Sie ihr eine Kennung, und kennzeichnen Sie sie als unvollständig.</translation>
    </message>
    <message>
        <source>An update agreement makes sense only in an update. Name the dictionary that is updated, or remove the agreement.</source>
        <translation>Eine Aktualisierungsvereinbarung ist nur in einer Aktualisierung sinnvoll. Nennen Sie das aktualisierte Lexikon, oder entfernen Sie die Vereinbarung.</translation>
    </message>
    <message>
        <source>An update follows an earlier release of the same dictionary. Keep the code and supplier, and raise the version or revision.</source>
        <translation>Eine Aktualisierung folgt auf eine frühere Freigabe desselben Lexikons. Behalten Sie Code und Lieferant bei, und erhöhen Sie die Version oder Revision.</translation>
    </message>
    <message>
        <source>The limit for the code of a dictionary is 80 characters. Shorten it.</source>
        <translation>Der Code eines Lexikons darf höchstens 80 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>The limit for the code of a dictionary is 131 characters. Shorten it.</source>
        <translation>Der Code eines Lexikons darf höchstens 131 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>A dictionary&apos;s code and version are declared once for its supplier. Remove the repeat, or change its version.</source>
        <translation>Code und Version eines Lexikons werden je Lieferant einmal deklariert. Entfernen Sie die Wiederholung, oder ändern Sie ihre Version.</translation>
    </message>
    <message>
        <source>The type of a list, set, bag or array names the entity AGGREGATE_TYPE and no other. Write it with the schema&apos;s name and a full stop in front.</source>
        <translation>Der Typ einer Liste, Menge, Multimenge oder eines Arrays nennt die Entität AGGREGATE_TYPE und keine andere. Schreiben Sie sie mit dem Schemanamen und einem Punkt davor.</translation>
    </message>
    <message>
        <source>The meanings of enumerated values are numbered 1, 2, 3 and so on, one for each value. Renumber or complete them.</source>
        <translation>Die Bedeutungen aufgezählter Werte werden mit 1, 2, 3 usw. nummeriert, eine je Wert. Nummerieren Sie sie neu, oder vervollständigen Sie sie.</translation>
    </message>
    <message>
        <source>A file that names its library structure has to describe one dictionary or library. Add it, or remove the identification.</source>
        <translation>Eine Datei, die ihre Bibliotheksstruktur nennt, muss ein Lexikon oder eine Bibliothek beschreiben. Ergänzen Sie die Beschreibung, oder entfernen Sie die Identifikation.</translation>
    </message>
    <message>
        <source>A class cannot describe both features and components. Keep one kind.</source>
        <translation>Eine Klasse kann nicht zugleich Features und Komponenten beschreiben. Behalten Sie eine Art bei.</translation>
    </message>
    <message>
        <source>A class cannot describe both features and materials. Keep one kind.</source>
        <translation>Eine Klasse kann nicht zugleich Features und Werkstoffe beschreiben. Behalten Sie eine Art bei.</translation>
    </message>
    <message>
        <source>A feature class can be a case of feature classes only. Remove the others from its case-of list.</source>
        <translation>Eine Feature-Klasse kann nur ein Fall von Feature-Klassen sein. Entfernen Sie die anderen aus ihrer Case-of-Liste.</translation>
    </message>
    <message>
        <source>A filter works only on a property with a list of values. Choose such a property, or remove the filter.</source>
        <translation>Ein Filter wirkt nur auf ein Merkmal mit Werteliste. Wählen Sie ein solches Merkmal, oder entfernen Sie den Filter.</translation>
    </message>
    <message>
        <source>A filter can pick only values that its property can take. Remove the others.</source>
        <translation>Ein Filter kann nur Werte auswählen, die für sein Merkmal möglich sind. Entfernen Sie die anderen.</translation>
    </message>
    <message>
        <source>The limit for the citation of a source document is 255 characters, in each language. Shorten it.</source>
        <translation>Die Angabe eines Quelldokuments darf je Sprache höchstens 255 Zeichen haben. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>A measure needs a unit. Describe one, or give its identifier.</source>
        <translation>Eine Messgröße benötigt eine Einheit. Beschreiben Sie eine, oder geben Sie ihre Kennung an.</translation>
    </message>
    <message>
        <source>Alternative units and their identifiers go in pairs. Make the lists match, or give only one of them.</source>
        <translation>Alternative Einheiten und ihre Kennungen bilden Paare. Gleichen Sie die Listen an, oder geben Sie nur eine davon an.</translation>
    </message>
    <message>
        <source>An alternative unit needs a symbol by which a value can name it. Enter its text.</source>
        <translation>Eine alternative Einheit benötigt ein Zeichen, mit dem ein Wert sie nennen kann. Geben Sie ihren Text ein.</translation>
    </message>
    <message>
        <source>The limit for the identifier of a constraint, unit or value is 290 characters. Shorten it.</source>
        <translation>Die Kennung einer Einschränkung, einer Einheit oder eines Werts darf höchstens 290 Zeichen haben. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>A class can fix the value of a property that one class, this or a higher one, both lists and marks as class-valued. Mark it there, or remove the value.</source>
        <translation>Eine Klasse kann den Wert eines Merkmals festlegen, das sie selbst oder eine höhere Klasse sowohl aufführt als auch als klassenwertig kennzeichnet. Kennzeichnen Sie es dort, oder entfernen Sie den Wert.</translation>
    </message>
    <message>
        <source>A case-of class can stand only below a class of items. Choose another superclass.</source>
        <translation>Eine Case-of-Klasse kann nur unter einer Objektklasse stehen. Wählen Sie eine andere Oberklasse.</translation>
    </message>
    <message>
        <source>A class of items can be a case only of classes of items, and components, materials and features keep to their own kind. Remove the others from its case-of list.</source>
        <translation>Eine Objektklasse kann nur ein Fall von Objektklassen sein, und Komponenten, Werkstoffe und Features bleiben bei ihrer eigenen Art. Entfernen Sie die anderen aus ihrer Case-of-Liste.</translation>
    </message>
    <message>
        <source>A class of items can be a case only of classes of items. Remove the others from its case-of list.</source>
        <translation>Eine Objektklasse kann nur ein Fall von Objektklassen sein. Entfernen Sie die anderen aus ihrer Case-of-Liste.</translation>
    </message>
    <message>
        <source>A case-of class can make class-valued only what it lists or imports itself. Add or import the property, or clear the mark.</source>
        <translation>Eine Case-of-Klasse kann nur klassenwertig machen, was sie selbst aufführt oder importiert. Ergänzen oder importieren Sie das Merkmal, oder entfernen Sie das Kennzeichen.</translation>
    </message>
    <message>
        <source>Importing a property cannot turn it into a class-valued one. Clear the mark, or set it in the source class too.</source>
        <translation>Ein Merkmal kann durch den Import nicht klassenwertig werden. Entfernen Sie das Kennzeichen, oder setzen Sie es auch in der Quellklasse.</translation>
    </message>
    <message>
        <source>An imported property keeps the value that its source class fixes. Use the same value.</source>
        <translation>Ein importiertes Merkmal behält den Wert, den seine Quellklasse festlegt. Verwenden Sie denselben Wert.</translation>
    </message>
    <message>
        <source>A class-valued property stays so when it is imported. Mark it as class-valued here.</source>
        <translation>Ein klassenwertiges Merkmal bleibt beim Import klassenwertig. Kennzeichnen Sie es hier entsprechend.</translation>
    </message>
    <message>
        <source>A class cannot contradict a value fixed by a class of which it is a case. Use the same value, or remove it.</source>
        <translation>Eine Klasse darf keinem Wert widersprechen, den eine Klasse festlegt, von der sie ein Fall ist. Verwenden Sie denselben Wert, oder entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>Translated names all follow one list of languages. Translate the preferred and short name into each, and give every synonym a language.</source>
        <translation>Übersetzte Benennungen folgen alle derselben Sprachenliste. Übersetzen Sie bevorzugte Benennung und Kurzbezeichnung in jede Sprache, und geben Sie jedem Synonym eine Sprache.</translation>
    </message>
    <message>
        <source>A synonym has to be in one of the languages of the names. Change its language, or add that language.</source>
        <translation>Ein Synonym muss in einer der Sprachen der Benennungen vorliegen. Ändern Sie seine Sprache, oder fügen Sie diese Sprache hinzu.</translation>
    </message>
    <message>
        <source>Names without a list of languages cannot be translated. Give the list, or keep one language.</source>
        <translation>Benennungen ohne Sprachenliste können nicht übersetzt werden. Geben Sie die Liste an, oder bleiben Sie bei einer Sprache.</translation>
    </message>
    <message>
        <source>A language is given by two or three letters, such as en. Use its ISO 639 code.</source>
        <translation>Eine Sprache wird durch zwei oder drei Buchstaben angegeben, etwa en. Verwenden Sie ihren Code nach ISO 639.</translation>
    </message>
    <message>
        <source>A country is given by two letters, such as GB. Use its ISO 3166 code, or leave it out.</source>
        <translation>Ein Land wird durch zwei Buchstaben angegeben, etwa GB. Verwenden Sie seinen Code nach ISO 3166, oder lassen Sie es weg.</translation>
    </message>
    <message>
        <source>Minimum, nominal, typical and maximum values are numbers. Choose a number type for the levels.</source>
        <translation>Minimalwert, Nennwert, typischer Wert und Maximalwert sind Zahlen. Wählen Sie für die Niveaus einen Zahlentyp.</translation>
    </message>
    <message>
        <source>Minimum, nominal, typical and maximum values are measures. Choose a whole or real number with a unit for the levels.</source>
        <translation>Minimalwert, Nennwert, typischer Wert und Maximalwert sind Messgrößen. Wählen Sie für die Niveaus eine ganze oder reelle Zahl mit Einheit.</translation>
    </message>
    <message>
        <source>Levels are listed as minimum, nominal, typical, maximum. Put the first two in that order.</source>
        <translation>Niveaus stehen in der Reihenfolge Minimalwert, Nennwert, typischer Wert, Maximalwert. Ordnen Sie die ersten beiden entsprechend.</translation>
    </message>
    <message>
        <source>Levels are listed as minimum, nominal, typical, maximum. Put the second and third in that order.</source>
        <translation>Niveaus stehen in der Reihenfolge Minimalwert, Nennwert, typischer Wert, Maximalwert. Ordnen Sie das zweite und dritte entsprechend.</translation>
    </message>
    <message>
        <source>Levels are listed as minimum, nominal, typical, maximum. Put the last two in that order.</source>
        <translation>Niveaus stehen in der Reihenfolge Minimalwert, Nennwert, typischer Wert, Maximalwert. Ordnen Sie die letzten beiden entsprechend.</translation>
    </message>
    <message>
        <source>A material class can be a case of material classes only. Remove the others from its case-of list.</source>
        <translation>Eine Werkstoffklasse kann nur ein Fall von Werkstoffklassen sein. Entfernen Sie die anderen aus ihrer Case-of-Liste.</translation>
    </message>
    <message>
        <source>Conformance classes 4 and 7 allow a list of lists, but nothing deeper. Flatten the type, or claim another class.</source>
        <translation>Die Konformitätsklassen 4 und 7 erlauben eine Liste von Listen, aber keine tiefere Verschachtelung. Vereinfachen Sie den Typ, oder geben Sie eine andere Konformitätsklasse an.</translation>
    </message>
    <message>
        <source>A list of codes holds texts, not numbers. Write each code as a text, or change the type.</source>
        <translation>Eine Codeliste enthält Texte, keine Zahlen. Schreiben Sie jeden Code als Text, oder ändern Sie den Typ.</translation>
    </message>
    <message>
        <source>A list of numbered values holds whole numbers, not texts. Number each value, or change the type.</source>
        <translation>Eine Liste nummerierter Werte enthält ganze Zahlen, keine Texte. Nummerieren Sie jeden Wert, oder ändern Sie den Typ.</translation>
    </message>
    <message>
        <source>This type has to name the entity PLACEMENT. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Dieser Typ muss die Entität PLACEMENT nennen. Ergänzen Sie sie, mit dem Schemanamen und einem Punkt davor.</translation>
    </message>
    <message>
        <source>The limit for a preferred name is 70 characters, in each language. Shorten it.</source>
        <translation>Eine bevorzugte Benennung darf je Sprache höchstens 70 Zeichen haben. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>The limit for a preferred name is 255 characters, in each language. Shorten it.</source>
        <translation>Eine bevorzugte Benennung darf je Sprache höchstens 255 Zeichen haben. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>A list of languages is written once and shared. Merge the equal lists.</source>
        <translation>Eine Sprachenliste wird einmal geschrieben und gemeinsam genutzt. Führen Sie die gleichen Listen zusammen.</translation>
    </message>
    <message>
        <source>Two properties defined in one class cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>Zwei in einer Klasse definierte Merkmale dürfen nicht in Code und Version übereinstimmen. Geben Sie einem einen neuen Code, oder führen Sie sie zusammen.</translation>
    </message>
    <message>
        <source>Two properties of one supplier cannot have the same code and version, even in different classes. Give one a new code, or merge them.</source>
        <translation>Zwei Merkmale eines Lieferanten dürfen auch in verschiedenen Klassen nicht in Code und Version übereinstimmen. Geben Sie einem einen neuen Code, oder führen Sie sie zusammen.</translation>
    </message>
    <message>
        <source>The limit for the code of a property is 14 characters. Shorten it.</source>
        <translation>Der Code eines Merkmals darf höchstens 14 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>The limit for the code of a property is 35 characters. Shorten it.</source>
        <translation>Der Code eines Merkmals darf höchstens 35 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>The ends of the range are in the wrong order. Make the minimum no greater than the maximum.</source>
        <translation>Die Grenzen des Bereichs sind vertauscht. Das Minimum darf nicht größer sein als das Maximum.</translation>
    </message>
    <message>
        <source>The ends of a range are numbers of one kind. Write both as whole numbers or both with a decimal point.</source>
        <translation>Die Grenzen eines Bereichs sind Zahlen derselben Art. Schreiben Sie beide als ganze Zahlen oder beide mit Dezimalpunkt.</translation>
    </message>
    <message>
        <source>A range has to say whether its minimum is itself allowed. Mark it as included or excluded.</source>
        <translation>Ein Bereich muss angeben, ob sein Minimum selbst zulässig ist. Kennzeichnen Sie es als ein- oder ausgeschlossen.</translation>
    </message>
    <message>
        <source>A range has to say whether its maximum is itself allowed. Mark it as included or excluded.</source>
        <translation>Ein Bereich muss angeben, ob sein Maximum selbst zulässig ist. Kennzeichnen Sie es als ein- oder ausgeschlossen.</translation>
    </message>
    <message>
        <source>The limit for a revision is 3 characters. Shorten it.</source>
        <translation>Eine Revision darf höchstens 3 Zeichen haben. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>A revision is a number, such as 01. Use digits only.</source>
        <translation>Eine Revision ist eine Zahl, etwa 01. Verwenden Sie nur Ziffern.</translation>
    </message>
    <message>
        <source>A subset cannot be larger than the set may be. Lower its greatest size, or raise the set&apos;s.</source>
        <translation>Eine Teilmenge kann nicht größer sein, als die Menge sein darf. Senken Sie ihre Höchstgröße, oder erhöhen Sie die der Menge.</translation>
    </message>
    <message>
        <source>Even the smallest set has to be able to yield a subset. Lower the subset&apos;s least size, or raise the set&apos;s.</source>
        <translation>Auch die kleinste Menge muss eine Teilmenge ergeben können. Senken Sie die Mindestgröße der Teilmenge, oder erhöhen Sie die der Menge.</translation>
    </message>
    <message>
        <source>The limit for a short name is 30 characters, in each language. Shorten it.</source>
        <translation>Eine Kurzbezeichnung darf je Sprache höchstens 30 Zeichen haben. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>A file is given its overall language once. Remove the second assignment.</source>
        <translation>Die globale Sprache einer Datei wird nur einmal angegeben. Entfernen Sie die zweite Zuweisung.</translation>
    </message>
    <message>
        <source>The limit for the citation of a source document is 80 characters. Shorten it.</source>
        <translation>Die Angabe eines Quelldokuments darf höchstens 80 Zeichen haben. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>The least length of a text has to lie between zero and its greatest length. Correct the limits.</source>
        <translation>Die Mindestlänge eines Textes muss zwischen null und seiner Höchstlänge liegen. Korrigieren Sie die Grenzen.</translation>
    </message>
    <message>
        <source>A supplier&apos;s code is declared once in a file. Merge the two suppliers, or correct a code.</source>
        <translation>Der Code eines Lieferanten wird in einer Datei einmal deklariert. Führen Sie die beiden Lieferanten zusammen, oder korrigieren Sie einen Code.</translation>
    </message>
    <message>
        <source>The limit for the code of a supplier is 70 characters. Shorten it.</source>
        <translation>Der Code eines Lieferanten darf höchstens 70 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>The limit for the code of a supplier is 149 characters. Shorten it.</source>
        <translation>Der Code eines Lieferanten darf höchstens 149 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>The limit for a synonym is 70 characters. Shorten it.</source>
        <translation>Ein Synonym darf höchstens 70 Zeichen haben. Kürzen Sie es.</translation>
    </message>
    <message>
        <source>The limit for a synonym is 255 characters. Shorten it.</source>
        <translation>Ein Synonym darf höchstens 255 Zeichen haben. Kürzen Sie es.</translation>
    </message>
    <message>
        <source>A translated name needs as many entries as languages. Add or remove a translation.</source>
        <translation>Eine übersetzte Benennung benötigt so viele Einträge wie Sprachen. Ergänzen oder entfernen Sie eine Übersetzung.</translation>
    </message>
    <message>
        <source>A translated text needs as many entries as languages. Add or remove a translation.</source>
        <translation>Ein übersetzter Text benötigt so viele Einträge wie Sprachen. Ergänzen oder entfernen Sie eine Übersetzung.</translation>
    </message>
    <message>
        <source>An identifier stands for one constraint. Give the other a new identifier.</source>
        <translation>Eine Kennung steht für genau eine Einschränkung. Geben Sie der anderen eine neue Kennung.</translation>
    </message>
    <message>
        <source>The limit for the code of a value and for the coded name of a class is 18 characters. Shorten it.</source>
        <translation>Der Code eines Werts und die codierte Benennung einer Klasse dürfen höchstens 18 Zeichen haben. Kürzen Sie die Angabe.</translation>
    </message>
    <message>
        <source>The limit for the code of a value and for the coded name of a class is 35 characters. Shorten it.</source>
        <translation>Der Code eines Werts und die codierte Benennung einer Klasse dürfen höchstens 35 Zeichen haben. Kürzen Sie die Angabe.</translation>
    </message>
    <message>
        <source>The values of a translated list all come in the list&apos;s languages. Translate the name of each value into them.</source>
        <translation>Die Werte einer übersetzten Liste liegen alle in den Sprachen der Liste vor. Übersetzen Sie die Benennung jedes Werts in diese Sprachen.</translation>
    </message>
    <message>
        <source>A code stands for one value of a list. Change or remove the repeat.</source>
        <translation>Ein Code steht für genau einen Wert einer Liste. Ändern oder entfernen Sie die Wiederholung.</translation>
    </message>
    <message>
        <source>A value&apos;s name can be translated only if its list names the languages. Give the list its languages, or keep one language.</source>
        <translation>Die Benennung eines Werts lässt sich nur übersetzen, wenn seine Liste die Sprachen nennt. Geben Sie der Liste ihre Sprachen, oder bleiben Sie bei einer Sprache.</translation>
    </message>
    <message>
        <source>A value&apos;s definition can be translated only if its list names the languages. Give the list its languages, or keep one language.</source>
        <translation>Die Definition eines Werts lässt sich nur übersetzen, wenn seine Liste die Sprachen nennt. Geben Sie der Liste ihre Sprachen, oder bleiben Sie bei einer Sprache.</translation>
    </message>
    <message>
        <source>The limit for a value format is 80 characters. Shorten it.</source>
        <translation>Ein Werteformat darf höchstens 80 Zeichen haben. Kürzen Sie es.</translation>
    </message>
    <message>
        <source>The limit for a version is 9 characters. Shorten it.</source>
        <translation>Eine Version darf höchstens 9 Zeichen haben. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>The limit for a version is 10 characters. Shorten it.</source>
        <translation>Eine Version darf höchstens 10 Zeichen haben. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>A version is a number, such as 001. Use digits only.</source>
        <translation>Eine Version ist eine Zahl, etwa 001. Verwenden Sie nur Ziffern.</translation>
    </message>
    <message>
        <source>A web address has to be complete. Start it with a scheme such as https://.</source>
        <translation>Eine Webadresse muss vollständig sein. Beginnen Sie sie mit einem Schema wie https://.</translation>
    </message>
    <message>
        <source>A class keeps all its documents in one relationship, and all its tables in another. Merge the relationships of one kind.</source>
        <translation>Eine Klasse führt alle ihre Dokumente in einer Beziehung und alle ihre Tabellen in einer anderen. Führen Sie gleichartige Beziehungen zusammen.</translation>
    </message>
    <message>
        <source>A document can be attached only to the class where it is defined and to those below it. Define it higher up, or detach it.</source>
        <translation>Ein Dokument lässt sich nur seiner Definitionsklasse und den Klassen darunter zuordnen. Definieren Sie es weiter oben, oder lösen Sie die Zuordnung.</translation>
    </message>
    <message>
        <source>The pictures and messages of a catalogue are told apart by their codes. Give one of the two a new code.</source>
        <translation>Die Bilder und Meldungen eines Katalogs werden durch ihre Codes unterschieden. Ändern Sie einen der beiden Codes.</translation>
    </message>
    <message>
        <source>A file&apos;s transfer encoding has to be a known one. Choose 7bit, 8bit, binary, quoted-printable or base64.</source>
        <translation>Die Übertragungscodierung einer Datei muss bekannt sein. Wählen Sie 7bit, 8bit, binary, quoted-printable oder base64.</translation>
    </message>
    <message>
        <source>A dictionary in standard format uses only the file protocols that its library structure or view exchange protocols allow. List the protocol there, or remove it.</source>
        <translation>Ein Lexikon im Normformat verwendet nur die Dateiprotokolle, die seine Bibliotheksstruktur oder seine Sichtaustauschprotokolle erlauben. Führen Sie das Protokoll dort auf, oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>Two documents defined in one class cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>Zwei in einer Klasse definierte Dokumente dürfen nicht in Code und Version übereinstimmen. Geben Sie einem einen neuen Code, oder führen Sie sie zusammen.</translation>
    </message>
    <message>
        <source>The limit for the code of a document is 14 characters. Shorten it.</source>
        <translation>Der Code eines Dokuments darf höchstens 14 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>A translated document needs as many web addresses as languages. Add or remove an address.</source>
        <translation>Ein übersetztes Dokument benötigt so viele Webadressen wie Sprachen. Ergänzen oder entfernen Sie eine Adresse.</translation>
    </message>
    <message>
        <source>The icon that opens a catalogue has to be one of its external items. Add it to them.</source>
        <translation>Das Piktogramm, das einen Katalog öffnet, muss eines seiner externen Objekte sein. Nehmen Sie es dort auf.</translation>
    </message>
    <message>
        <source>The message on a catalogue&apos;s content has to be one of its external items. Add it to them.</source>
        <translation>Die Meldung zum Inhalt eines Katalogs muss eines seiner externen Objekte sein. Nehmen Sie sie dort auf.</translation>
    </message>
    <message>
        <source>The icons for creating a part have to be external items of the catalogue. Add them.</source>
        <translation>Die Piktogramme zum Erzeugen eines Teils müssen externe Objekte des Katalogs sein. Nehmen Sie sie dort auf.</translation>
    </message>
    <message>
        <source>The message on creating a part has to be an external item of the catalogue. Add it to them.</source>
        <translation>Die Meldung zum Erzeugen eines Teils muss ein externes Objekt des Katalogs sein. Nehmen Sie sie dort auf.</translation>
    </message>
    <message>
        <source>Illustrations for print have to be external items of the catalogue. Add them.</source>
        <translation>Illustrationen für den Druck müssen externe Objekte des Katalogs sein. Nehmen Sie sie dort auf.</translation>
    </message>
    <message>
        <source>Illustrations for the screen have to be external items of the catalogue. Add them.</source>
        <translation>Illustrationen für den Bildschirm müssen externe Objekte des Katalogs sein. Nehmen Sie sie dort auf.</translation>
    </message>
    <message>
        <source>An illustration for print has to be a still picture of known size. Give its width and height, or choose another.</source>
        <translation>Eine Illustration für den Druck muss ein Standbild bekannter Größe sein. Geben Sie Breite und Höhe an, oder wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>An illustration for the screen has to be of known size. Give its width and height.</source>
        <translation>Die Größe einer Illustration für den Bildschirm muss bekannt sein. Geben Sie Breite und Höhe an.</translation>
    </message>
    <message>
        <source>The limit for the name under which a file is delivered is 18 characters. Shorten it.</source>
        <translation>Der Name, unter dem eine Datei geliefert wird, darf höchstens 18 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the name of a file. Rename it.</source>
        <translation>Leerzeichen sind im Namen einer Datei nicht zulässig. Benennen Sie sie um.</translation>
    </message>
    <message>
        <source>Spaces, full stops and hyphens are not allowed in a protocol&apos;s name. Use underscores.</source>
        <translation>Leerzeichen, Punkte und Bindestriche sind im Namen eines Protokolls nicht zulässig. Verwenden Sie Unterstriche.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in a protocol&apos;s version. Leave them out.</source>
        <translation>Leerzeichen sind in der Version eines Protokolls nicht zulässig. Lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>Content under the HTTP protocol is made of HTTP files, and other content is not. Change the protocol or the kind of file.</source>
        <translation>Inhalt mit dem Protokoll HTTP besteht aus HTTP-Dateien, anderer Inhalt nicht. Ändern Sie das Protokoll oder die Dateiart.</translation>
    </message>
    <message>
        <source>No attribute of this edition has this type, so the rule always holds.</source>
        <translation>Kein Attribut dieser Ausgabe hat diesen Typ, daher ist die Regel immer erfüllt.</translation>
    </message>
    <message>
        <source>The limit for the code of a picture or message is 128 characters. Shorten it.</source>
        <translation>Der Code eines Bildes oder einer Meldung darf höchstens 128 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the code of a picture or message. Leave them out.</source>
        <translation>Leerzeichen sind im Code eines Bildes oder einer Meldung nicht zulässig. Lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>A class keeps its files in a single directory. Merge its directories.</source>
        <translation>Eine Klasse legt ihre Dateien in einem einzigen Verzeichnis ab. Führen Sie ihre Verzeichnisse zusammen.</translation>
    </message>
    <message>
        <source>The limit for the name of a directory is 128 characters. Shorten it.</source>
        <translation>Der Name eines Verzeichnisses darf höchstens 128 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the name of a directory. Rename it.</source>
        <translation>Leerzeichen sind im Namen eines Verzeichnisses nicht zulässig. Benennen Sie es um.</translation>
    </message>
    <message>
        <source>The files of a document belong in the directory of the class where it is defined. Move them there.</source>
        <translation>Die Dateien eines Dokuments gehören in das Verzeichnis seiner Definitionsklasse. Verschieben Sie sie dorthin.</translation>
    </message>
    <message>
        <source>The files of a catalogue belong in the directory of its class. Move them there.</source>
        <translation>Die Dateien eines Katalogs gehören in das Verzeichnis seiner Klasse. Verschieben Sie sie dorthin.</translation>
    </message>
    <message>
        <source>A file name can occur once in a directory. Rename one of the files.</source>
        <translation>Ein Dateiname darf in einem Verzeichnis nur einmal vorkommen. Benennen Sie eine der Dateien um.</translation>
    </message>
    <message>
        <source>An HTTP file of a catalogue has to say where it is kept. Give it the directory of the class.</source>
        <translation>Eine HTTP-Datei eines Katalogs muss angeben, wo sie liegt. Geben Sie ihr das Verzeichnis der Klasse.</translation>
    </message>
    <message>
        <source>As published, the two rules on a file&apos;s directory contradict each other in this edition, so both are set aside.</source>
        <translation>In der veröffentlichten Fassung dieser Ausgabe widersprechen sich die beiden Regeln zum Verzeichnis einer Datei, daher sind beide ausgesetzt.</translation>
    </message>
    <message>
        <source>The limit for the name of an HTTP file is 128 characters. Shorten it.</source>
        <translation>Der Name einer HTTP-Datei darf höchstens 128 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>A file name has a full stop only before its extension. Replace the others.</source>
        <translation>Ein Dateiname hat nur vor seiner Endung einen Punkt. Ersetzen Sie die anderen.</translation>
    </message>
    <message>
        <source>A file name with an extension has up to 124 characters before the full stop and one to three after it. Rename the file, for example from .html to .htm.</source>
        <translation>Ein Dateiname mit Endung hat bis zu 124 Zeichen vor dem Punkt und ein bis drei danach. Benennen Sie die Datei um, zum Beispiel von .html in .htm.</translation>
    </message>
    <message>
        <source>RFCs are numbered from 1. Correct the number.</source>
        <translation>RFCs werden ab 1 nummeriert. Korrigieren Sie die Nummer.</translation>
    </message>
    <message>
        <source>The size of an illustration takes a width and a height. Give both or neither.</source>
        <translation>Zur Größe einer Illustration gehören Breite und Höhe. Geben Sie beide an oder keine.</translation>
    </message>
    <message>
        <source>An illustration cannot double as a reference to a graphic. Make them two instances.</source>
        <translation>Eine Illustration kann nicht zugleich ein Verweis auf eine Grafik sein. Machen Sie zwei Instanzen daraus.</translation>
    </message>
    <message>
        <source>A document can be imported only from a class that knows it. Add such a class to the case-of list, or drop the import.</source>
        <translation>Ein Dokument lässt sich nur aus einer Klasse importieren, die es kennt. Nehmen Sie eine solche Klasse in die Case-of-Liste auf, oder entfernen Sie den Import.</translation>
    </message>
    <message>
        <source>The file that opens a document or picture has to be one of its files. Add it to them.</source>
        <translation>Die Datei, die ein Dokument oder Bild öffnet, muss eine seiner Dateien sein. Nehmen Sie sie dort auf.</translation>
    </message>
    <message>
        <source>Content has to say which file to open first, unless it is a program library, which must not. Set or clear the main file.</source>
        <translation>Ein Inhalt muss angeben, welche Datei zuerst zu öffnen ist; nur eine Programmbibliothek darf das nicht. Setzen oder entfernen Sie die Hauptdatei.</translation>
    </message>
    <message>
        <source>Content has to say which file to open first. Choose its main file.</source>
        <translation>Ein Inhalt muss angeben, welche Datei zuerst zu öffnen ist. Wählen Sie seine Hauptdatei.</translation>
    </message>
    <message>
        <source>Content under the HTTP protocol has to say how its text is encoded. Enter the character encoding.</source>
        <translation>Inhalt mit dem Protokoll HTTP muss angeben, wie sein Text codiert ist. Geben Sie die Zeichencodierung ein.</translation>
    </message>
    <message>
        <source>A library declares every file protocol that its catalogues use. Add the missing one to its base protocols.</source>
        <translation>Eine Bibliothek deklariert jedes Dateiprotokoll, das ihre Kataloge verwenden. Nehmen Sie das fehlende in ihre Basisprotokolle auf.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the second part of a media type, such as png. Leave them out.</source>
        <translation>Leerzeichen sind im zweiten Teil eines Medientyps, etwa png, nicht zulässig. Lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the first part of a media type, such as image. Leave them out.</source>
        <translation>Leerzeichen sind im ersten Teil eines Medientyps, etwa image, nicht zulässig. Lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>A catalogue declares the protocols of its pictures and messages. Add the missing one to the protocols that it uses.</source>
        <translation>Ein Katalog deklariert die Protokolle seiner Bilder und Meldungen. Nehmen Sie das fehlende in die verwendeten Protokolle auf.</translation>
    </message>
    <message>
        <source>The files of a supplier are not kept with a class. Clear the file&apos;s directory.</source>
        <translation>Die Dateien eines Lieferanten liegen nicht bei einer Klasse. Entfernen Sie die Verzeichnisangabe der Datei.</translation>
    </message>
    <message>
        <source>This kind of protocol does not build on another. Clear its base protocol.</source>
        <translation>Ein Protokoll dieser Art baut auf keinem anderen auf. Entfernen Sie sein Basisprotokoll.</translation>
    </message>
    <message>
        <source>Content that needs no language comes in one version. Remove the others.</source>
        <translation>Sprachunabhängiger Inhalt liegt in nur einer Fassung vor. Entfernen Sie die anderen.</translation>
    </message>
    <message>
        <source>Untranslated content comes in one version. Remove the others, or mark it as translated.</source>
        <translation>Nicht übersetzter Inhalt liegt in nur einer Fassung vor. Entfernen Sie die anderen, oder kennzeichnen Sie ihn als übersetzt.</translation>
    </message>
    <message>
        <source>A person needs a name. Enter the family name or the given name.</source>
        <translation>Eine Person benötigt einen Namen. Geben Sie den Nach- oder den Vornamen ein.</translation>
    </message>
    <message>
        <source>A source is either a document of the dictionary or one cited by a text. Keep one of the two.</source>
        <translation>Eine Quelle ist entweder ein Dokument des Lexikons oder wird durch einen Text zitiert. Behalten Sie eines von beiden bei.</translation>
    </message>
    <message>
        <source>Two tables defined in one class cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>Zwei in einer Klasse definierte Tabellen dürfen nicht in Code und Version übereinstimmen. Geben Sie einer einen neuen Code, oder führen Sie sie zusammen.</translation>
    </message>
    <message>
        <source>The limit for the code of a table is 14 characters. Shorten it.</source>
        <translation>Der Code einer Tabelle darf höchstens 14 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>A table has one specification at most. This schema has none, so the rule always holds.</source>
        <translation>Eine Tabelle hat höchstens eine Spezifikation. Dieses Schema kennt keine, daher ist die Regel immer erfüllt.</translation>
    </message>
    <message>
        <source>A table has one body of rows at most. This schema has none, so the rule always holds.</source>
        <translation>Eine Tabelle hat höchstens einen Zeilenbestand. Dieses Schema kennt keinen, daher ist die Regel immer erfüllt.</translation>
    </message>
    <message>
        <source>Translated content needs as many versions as languages. Add or remove a version.</source>
        <translation>Übersetzter Inhalt benötigt so viele Fassungen wie Sprachen. Ergänzen oder entfernen Sie eine Fassung.</translation>
    </message>
    <message>
        <source>Two classes of one supplier cannot keep their files under the same directory name. Rename one directory.</source>
        <translation>Zwei Klassen eines Lieferanten dürfen ihre Dateien nicht unter demselben Verzeichnisnamen ablegen. Benennen Sie ein Verzeichnis um.</translation>
    </message>
    <message>
        <source>A file name can occur once among the files of a supplier. Rename one of them.</source>
        <translation>Ein Dateiname darf unter den Dateien eines Lieferanten nur einmal vorkommen. Benennen Sie eine davon um.</translation>
    </message>
    <message>
        <source>A view-of link has to start at a functional model class. Choose one as its model.</source>
        <translation>Eine View-of-Beziehung muss von einer funktionalen Modellklasse ausgehen. Wählen Sie eine solche als Modell.</translation>
    </message>
    <message>
        <source>A view-of link has to lead to a class of items. Choose one as the class that is viewed.</source>
        <translation>Eine View-of-Beziehung muss zu einer Objektklasse führen. Wählen Sie eine solche als betrachtete Klasse.</translation>
    </message>
    <message>
        <source>Properties that a view-of link matches up need compatible types. Match another property, or change a type.</source>
        <translation>Merkmale, die eine View-of-Beziehung einander zuordnet, benötigen verträgliche Typen. Ordnen Sie ein anderes Merkmal zu, oder ändern Sie einen Typ.</translation>
    </message>
    <message>
        <source>A view-of link matches a property of the model with one of the item class. Make each applicable there, or drop the pair.</source>
        <translation>Eine View-of-Beziehung ordnet einem Merkmal des Modells eines der Objektklasse zu. Machen Sie beide dort jeweils anwendbar, oder entfernen Sie das Paar.</translation>
    </message>
    <message>
        <source>What a model creates has to be a functional view. Choose a view class.</source>
        <translation>Was ein Modell erzeugt, muss eine funktionale Sicht sein. Wählen Sie eine Sichtklasse.</translation>
    </message>
    <message>
        <source>A model can set ranges only for variables of the view that it creates. Remove the other ranges.</source>
        <translation>Ein Modell kann Bereiche nur für Variablen der Sicht festlegen, die es erzeugt. Entfernen Sie die anderen Bereiche.</translation>
    </message>
    <message>
        <source>A variable has to be imported from the view before a model sets its range. Import it.</source>
        <translation>Eine Variable muss aus der Sicht importiert sein, bevor ein Modell ihren Bereich festlegt. Importieren Sie sie.</translation>
    </message>
    <message>
        <source>A model class can stand only below another model class. Move it.</source>
        <translation>Eine Modellklasse kann nur unter einer anderen Modellklasse stehen. Verschieben Sie sie.</translation>
    </message>
    <message>
        <source>One range is allowed for each control variable. Remove the second.</source>
        <translation>Je Steuervariable ist ein Bereich zulässig. Entfernen Sie den zweiten.</translation>
    </message>
    <message>
        <source>A model class takes representation properties only. Change the kind of the property, or remove it.</source>
        <translation>Eine Modellklasse nimmt nur Repräsentationsmerkmale auf. Ändern Sie die Art des Merkmals, oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>A model class can be a case of other model classes only. Remove the rest from its case-of list.</source>
        <translation>Eine Modellklasse kann nur ein Fall anderer Modellklassen sein. Entfernen Sie die übrigen aus ihrer Case-of-Liste.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of amount of substance. Choose such a unit.</source>
        <translation>Diese Größe benötigt eine Einheit, die als Einheit der Stoffmenge deklariert ist. Wählen Sie eine solche Einheit.</translation>
    </message>
    <message>
        <source>A unit of amount of substance has the same dimensions as the mole. Correct its exponents, or its kind.</source>
        <translation>Eine Einheit der Stoffmenge hat dieselbe Dimension wie das Mol. Korrigieren Sie ihre Exponenten oder ihre Art.</translation>
    </message>
    <message>
        <source>Only one description may be attached. Remove the others.</source>
        <translation>Es darf nur eine Beschreibung zugeordnet sein. Entfernen Sie die anderen.</translation>
    </message>
    <message>
        <source>Only one description may be attached. This edition has no way to attach one, so the rule always holds.</source>
        <translation>Es darf nur eine Beschreibung zugeordnet sein. In dieser Ausgabe lässt sich keine zuordnen, daher ist die Regel immer erfüllt.</translation>
    </message>
    <message>
        <source>Only one identifier may be attached. Remove the others.</source>
        <translation>Es darf nur eine Kennung zugeordnet sein. Entfernen Sie die anderen.</translation>
    </message>
    <message>
        <source>Only one identifier may be attached. This edition has no way to attach one, so the rule always holds.</source>
        <translation>Es darf nur eine Kennung zugeordnet sein. In dieser Ausgabe lässt sich keine zuordnen, daher ist die Regel immer erfüllt.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of area. Choose such a unit.</source>
        <translation>Diese Größe benötigt eine Einheit, die als Flächeneinheit deklariert ist. Wählen Sie eine solche Einheit.</translation>
    </message>
    <message>
        <source>A unit of area has the same dimensions as the square metre. Correct its exponents, or its kind.</source>
        <translation>Eine Flächeneinheit hat dieselbe Dimension wie der Quadratmeter. Korrigieren Sie ihre Exponenten oder ihre Art.</translation>
    </message>
    <message>
        <source>An axis is placed in space. Give its point three coordinates.</source>
        <translation>Eine Achse wird im Raum platziert. Geben Sie ihrem Punkt drei Koordinaten.</translation>
    </message>
    <message>
        <source>This placement lies in a plane. Give its point two coordinates.</source>
        <translation>Diese Platzierung liegt in einer Ebene. Geben Sie ihrem Punkt zwei Koordinaten.</translation>
    </message>
    <message>
        <source>This placement lies in space. Give its point three coordinates.</source>
        <translation>Diese Platzierung liegt im Raum. Geben Sie ihrem Punkt drei Koordinaten.</translation>
    </message>
    <message>
        <source>This placement lies in space. Give its axis x, y and z.</source>
        <translation>Diese Platzierung liegt im Raum. Geben Sie für ihre Achse x, y und z an.</translation>
    </message>
    <message>
        <source>This placement lies in space. Give its reference direction x, y and z.</source>
        <translation>Diese Platzierung liegt im Raum. Geben Sie für ihre Bezugsrichtung x, y und z an.</translation>
    </message>
    <message>
        <source>A placement needs two directions that span a plane. Turn the reference direction away from the axis.</source>
        <translation>Eine Platzierung benötigt zwei Richtungen, die eine Ebene aufspannen. Drehen Sie die Bezugsrichtung von der Achse weg.</translation>
    </message>
    <message>
        <source>A date has to be in the calendar. Correct the day or the month.</source>
        <translation>Ein Datum muss im Kalender vorkommen. Korrigieren Sie den Tag oder den Monat.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of thermodynamic temperature. Choose such a unit.</source>
        <translation>Diese Größe benötigt eine Einheit, die als Einheit der thermodynamischen Temperatur deklariert ist. Wählen Sie eine solche Einheit.</translation>
    </message>
    <message>
        <source>A point has to fit the plane or space in which it is used. Correct its number of coordinates.</source>
        <translation>Ein Punkt muss zu der Ebene oder dem Raum passen, worin er verwendet wird. Korrigieren Sie die Anzahl seiner Koordinaten.</translation>
    </message>
    <message>
        <source>A direction has to fit the plane or space in which it is used. Correct its number of components.</source>
        <translation>Eine Richtung muss zu der Ebene oder dem Raum passen, worin sie verwendet wird. Korrigieren Sie die Anzahl ihrer Komponenten.</translation>
    </message>
    <message>
        <source>The limit for a compiler version is 9 characters. Shorten it.</source>
        <translation>Eine Compilerversion darf höchstens 9 Zeichen haben. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>Only digits, full stops and underscores may stand in a compiler version. Remove the other characters.</source>
        <translation>Eine Compilerversion darf nur Ziffern, Punkte und Unterstriche enthalten. Entfernen Sie die anderen Zeichen.</translation>
    </message>
    <message>
        <source>A time zone differs from UTC by 0 to 23 hours. Correct the hours.</source>
        <translation>Eine Zeitzone weicht um 0 bis 23 Stunden von UTC ab. Korrigieren Sie die Stunden.</translation>
    </message>
    <message>
        <source>The minutes of a time zone run from 0 to 59. Correct them.</source>
        <translation>Die Minuten einer Zeitzone reichen von 0 bis 59. Korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>A time zone that differs from UTC has to say in which direction. Choose ahead or behind.</source>
        <translation>Eine von UTC abweichende Zeitzone muss die Richtung angeben. Wählen Sie ahead (voraus) oder behind (zurück).</translation>
    </message>
    <message>
        <source>Days of the month are numbered from 1 to 31. Correct the day.</source>
        <translation>Die Tage des Monats werden von 1 bis 31 gezählt. Korrigieren Sie den Tag.</translation>
    </message>
    <message>
        <source>Days of the week are numbered from 1 to 7. Correct the day.</source>
        <translation>Die Tage der Woche werden von 1 bis 7 gezählt. Korrigieren Sie den Tag.</translation>
    </message>
    <message>
        <source>Days of the year are numbered from 1 to 366. Correct the day.</source>
        <translation>Die Tage des Jahres werden von 1 bis 366 gezählt. Korrigieren Sie den Tag.</translation>
    </message>
    <message>
        <source>Only one name may be attached to a derived unit. Remove the others.</source>
        <translation>Einer abgeleiteten Einheit darf nur ein Name zugeordnet sein. Entfernen Sie die anderen.</translation>
    </message>
    <message>
        <source>Only one name may be attached to a derived unit. This edition has no way to attach one, so the rule always holds.</source>
        <translation>Einer abgeleiteten Einheit darf nur ein Name zugeordnet sein. In dieser Ausgabe lässt sich keiner zuordnen, daher ist die Regel immer erfüllt.</translation>
    </message>
    <message>
        <source>A model has to belong to a functional model class. Change its class.</source>
        <translation>Ein Modell muss zu einer funktionalen Modellklasse gehören. Ändern Sie seine Klasse.</translation>
    </message>
    <message>
        <source>A model can be a case only of what its class is a case of. Remove the other classes from its list.</source>
        <translation>Ein Modell kann nur ein Fall dessen sein, wovon auch seine Klasse ein Fall ist. Entfernen Sie die anderen Klassen aus seiner Liste.</translation>
    </message>
    <message>
        <source>A view has to belong to a functional view class. Change its class.</source>
        <translation>Eine Sicht muss zu einer funktionalen Sichtklasse gehören. Ändern Sie ihre Klasse.</translation>
    </message>
    <message>
        <source>A view needs one value for each of its control variables. Add what is missing and remove repeats.</source>
        <translation>Eine Sicht benötigt für jede ihrer Steuervariablen genau einen Wert. Ergänzen Sie Fehlendes, und entfernen Sie Wiederholungen.</translation>
    </message>
    <message>
        <source>A view has to come from a model that creates views of its class. Choose such a model.</source>
        <translation>Eine Sicht muss von einem Modell stammen, das Sichten ihrer Klasse erzeugt. Wählen Sie ein solches Modell.</translation>
    </message>
    <message>
        <source>A space has one dimension or more. Correct the count.</source>
        <translation>Ein Raum hat mindestens eine Dimension. Korrigieren Sie die Anzahl.</translation>
    </message>
    <message>
        <source>A direction made of zeros points nowhere. Correct its components.</source>
        <translation>Eine Richtung aus lauter Nullen zeigt nirgendwohin. Korrigieren Sie ihre Komponenten.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of electric current. Choose such a unit.</source>
        <translation>Diese Größe benötigt eine Einheit, die als Einheit der elektrischen Stromstärke deklariert ist. Wählen Sie eine solche Einheit.</translation>
    </message>
    <message>
        <source>A unit of electric current has the same dimensions as the ampere. Correct its exponents, or its kind.</source>
        <translation>Eine Einheit der elektrischen Stromstärke hat dieselbe Dimension wie das Ampere. Korrigieren Sie ihre Exponenten oder ihre Art.</translation>
    </message>
    <message>
        <source>A catalogue of models has to belong to a functional model class. Change its class.</source>
        <translation>Ein Modellkatalog muss zu einer funktionalen Modellklasse gehören. Ändern Sie seine Klasse.</translation>
    </message>
    <message>
        <source>Only a model that views an item class can require item values, and only independent ones. Remove the others.</source>
        <translation>Nur ein Modell, das eine Objektklasse betrachtet, kann Objektwerte verlangen, und zwar nur unabhängige. Entfernen Sie die anderen.</translation>
    </message>
    <message>
        <source>A required item value has to be imported from the item class. Import its property.</source>
        <translation>Ein verlangter Objektwert muss aus der Objektklasse importiert sein. Importieren Sie sein Merkmal.</translation>
    </message>
    <message>
        <source>A required item value helps to identify a model. Add its property to the identifying ones.</source>
        <translation>Ein verlangter Objektwert trägt zur Identifikation eines Modells bei. Nehmen Sie sein Merkmal in die identifizierenden Merkmale auf.</translation>
    </message>
    <message>
        <source>The icon of the available views has to be an external item of the catalogue. Add it to them.</source>
        <translation>Das Piktogramm der verfügbaren Sichten muss ein externes Objekt des Katalogs sein. Nehmen Sie es dort auf.</translation>
    </message>
    <message>
        <source>The message on the available views has to be an external item of the catalogue. Add it to them.</source>
        <translation>Die Meldung zu den verfügbaren Sichten muss ein externes Objekt des Katalogs sein. Nehmen Sie sie dort auf.</translation>
    </message>
    <message>
        <source>The icons of the context have to be external items of the catalogue. Add them.</source>
        <translation>Die Piktogramme des Kontexts müssen externe Objekte des Katalogs sein. Nehmen Sie sie dort auf.</translation>
    </message>
    <message>
        <source>The message on the context has to be an external item of the catalogue. Add it to them.</source>
        <translation>Die Meldung zum Kontext muss ein externes Objekt des Katalogs sein. Nehmen Sie sie dort auf.</translation>
    </message>
    <message>
        <source>Models name a property that holds their representation if their view can have instances, and otherwise none. Set or clear it.</source>
        <translation>Modelle nennen ein Merkmal für ihre Repräsentation, wenn ihre Sicht Instanzen haben kann, sonst keines. Setzen oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>A model needs a value for every control variable of its view. Add the missing values.</source>
        <translation>Ein Modell benötigt für jede Steuervariable seiner Sicht einen Wert. Ergänzen Sie die fehlenden Werte.</translation>
    </message>
    <message>
        <source>A catalogue of models holds nothing but models. Remove the other instances.</source>
        <translation>Ein Modellkatalog enthält ausschließlich Modelle. Entfernen Sie die anderen Instanzen.</translation>
    </message>
    <message>
        <source>The control variables of the view help to identify a model. Add them to the identifying properties.</source>
        <translation>Die Steuervariablen der Sicht tragen zur Identifikation eines Modells bei. Nehmen Sie sie in die identifizierenden Merkmale auf.</translation>
    </message>
    <message>
        <source>A model needs one value for the property that holds its representation. Add it, or remove the repeat.</source>
        <translation>Ein Modell benötigt genau einen Wert für das Merkmal, das seine Repräsentation enthält. Ergänzen Sie ihn, oder entfernen Sie die Wiederholung.</translation>
    </message>
    <message>
        <source>A model has a single property that holds a representation. Add it, or remove the others.</source>
        <translation>Ein Modell hat genau ein Merkmal, das eine Repräsentation enthält. Ergänzen Sie es, oder entfernen Sie die anderen.</translation>
    </message>
    <message>
        <source>Models cannot hold a representation unless the catalogue names the property for it. Name it, or remove the values.</source>
        <translation>Modelle können nur dann eine Repräsentation enthalten, wenn der Katalog das Merkmal dafür nennt. Nennen Sie es, oder entfernen Sie die Werte.</translation>
    </message>
    <message>
        <source>A program that a model calls only takes inputs, and the model gives each one value. Correct the parameters.</source>
        <translation>Ein von einem Modell aufgerufenes Programm hat nur Eingaben, und das Modell gibt jeder genau einen Wert. Korrigieren Sie die Parameter.</translation>
    </message>
    <message>
        <source>A model can view a class of items only. Choose one.</source>
        <translation>Ein Modell kann nur eine Objektklasse betrachten. Wählen Sie eine solche.</translation>
    </message>
    <message>
        <source>A control variable takes its values from a list of whole numbers that rise by one. Renumber the list.</source>
        <translation>Eine Steuervariable bezieht ihre Werte aus einer Liste ganzer Zahlen, die jeweils um eins steigen. Nummerieren Sie die Liste neu.</translation>
    </message>
    <message>
        <source>As published, this rule on the name of a view&apos;s representation type refuses every real name, so it is set aside.</source>
        <translation>In der veröffentlichten Fassung lehnt diese Regel zum Namen des Repräsentationstyps einer Sicht jeden echten Namen ab, daher ist sie ausgesetzt.</translation>
    </message>
    <message>
        <source>A view class can stand only below another view class. Move it.</source>
        <translation>Eine Sichtklasse kann nur unter einer anderen Sichtklasse stehen. Verschieben Sie sie.</translation>
    </message>
    <message>
        <source>A view class takes representation properties only. Change the kind of the property, or remove it.</source>
        <translation>Eine Sichtklasse nimmt nur Repräsentationsmerkmale auf. Ändern Sie die Art des Merkmals, oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>This type has to name the entity GEOMETRIC_REPRESENTATION_CONTEXT. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Dieser Typ muss die Entität GEOMETRIC_REPRESENTATION_CONTEXT nennen. Ergänzen Sie sie, mit dem Schemanamen und einem Punkt davor.</translation>
    </message>
    <message>
        <source>Geometry can be used only in a representation with a coordinate space. Give it a geometric context.</source>
        <translation>Geometrie lässt sich nur in einer Repräsentation mit Koordinatenraum verwenden. Geben Sie ihr einen geometrischen Kontext.</translation>
    </message>
    <message>
        <source>Hours run from 0 to 23. Write midnight as 0.</source>
        <translation>Stunden reichen von 0 bis 23. Schreiben Sie Mitternacht als 0.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of length. Choose such a unit.</source>
        <translation>Diese Größe benötigt eine Einheit, die als Längeneinheit deklariert ist. Wählen Sie eine solche Einheit.</translation>
    </message>
    <message>
        <source>A unit of length has the same dimensions as the metre. Correct its exponents, or its kind.</source>
        <translation>Eine Längeneinheit hat dieselbe Dimension wie der Meter. Korrigieren Sie ihre Exponenten oder ihre Art.</translation>
    </message>
    <message>
        <source>A library declares every view exchange protocol that its catalogues use. Add the missing one.</source>
        <translation>Eine Bibliothek deklariert jedes Sichtaustauschprotokoll, das ihre Kataloge verwenden. Ergänzen Sie das fehlende.</translation>
    </message>
    <message>
        <source>The linked interfaces of a library have to be protocols of that kind. Remove the others.</source>
        <translation>Die verknüpften Schnittstellen einer Bibliothek müssen Protokolle dieser Art sein. Entfernen Sie die anderen.</translation>
    </message>
    <message>
        <source>A linked interface has to build on a protocol that a supported view exchange protocol allows. List it there.</source>
        <translation>Eine verknüpfte Schnittstelle muss auf einem Protokoll aufbauen, das ein unterstütztes Sichtaustauschprotokoll erlaubt. Führen Sie es dort auf.</translation>
    </message>
    <message>
        <source>Linked program libraries have to use the protocol on which the interface builds. Correct their protocol.</source>
        <translation>Verknüpfte Programmbibliotheken müssen das Protokoll verwenden, auf dem die Schnittstelle aufbaut. Korrigieren Sie ihr Protokoll.</translation>
    </message>
    <message>
        <source>A linked interface cannot also be a standard or non-standard protocol. Keep one kind.</source>
        <translation>Eine verknüpfte Schnittstelle kann nicht zugleich ein genormtes oder nicht genormtes Protokoll sein. Behalten Sie eine Art bei.</translation>
    </message>
    <message>
        <source>A linked interface builds on a protocol for programs. Give one as its base.</source>
        <translation>Eine verknüpfte Schnittstelle baut auf einem Protokoll für Programme auf. Geben Sie ein solches als Basis an.</translation>
    </message>
    <message>
        <source>A time with seconds needs its minutes. Enter them.</source>
        <translation>Eine Uhrzeit mit Sekunden benötigt auch Minuten. Geben Sie sie ein.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of luminous intensity. Choose such a unit.</source>
        <translation>Diese Größe benötigt eine Einheit, die als Einheit der Lichtstärke deklariert ist. Wählen Sie eine solche Einheit.</translation>
    </message>
    <message>
        <source>A unit of luminous intensity has the same dimensions as the candela. Correct its exponents, or its kind.</source>
        <translation>Eine Einheit der Lichtstärke hat dieselbe Dimension wie die Candela. Korrigieren Sie ihre Exponenten oder ihre Art.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of mass. Choose such a unit.</source>
        <translation>Diese Größe benötigt eine Einheit, die als Masseneinheit deklariert ist. Wählen Sie eine solche Einheit.</translation>
    </message>
    <message>
        <source>A unit of mass has the same dimensions as the kilogram. Correct its exponents, or its kind.</source>
        <translation>Eine Masseneinheit hat dieselbe Dimension wie das Kilogramm. Korrigieren Sie ihre Exponenten oder ihre Art.</translation>
    </message>
    <message>
        <source>A quantity needs a unit of its own kind, such as metres for a length. Change the unit or the kind of measure.</source>
        <translation>Eine Größe benötigt eine Einheit ihrer eigenen Art, etwa Meter für eine Länge. Ändern Sie die Einheit oder die Art der Messgröße.</translation>
    </message>
    <message>
        <source>Minutes run from 0 to 59. Correct the time.</source>
        <translation>Minuten reichen von 0 bis 59. Korrigieren Sie die Uhrzeit.</translation>
    </message>
    <message>
        <source>Months are numbered from 1 to 12. Correct the month.</source>
        <translation>Monate werden von 1 bis 12 gezählt. Korrigieren Sie den Monat.</translation>
    </message>
    <message>
        <source>A view that has no instances has nothing to represent. Clear its representation type.</source>
        <translation>Eine Sicht ohne Instanzen hat nichts zu repräsentieren. Entfernen Sie ihren Repräsentationstyp.</translation>
    </message>
    <message>
        <source>Only a leap year has a day 366. Correct the day or the year.</source>
        <translation>Nur ein Schaltjahr hat einen Tag 366. Korrigieren Sie den Tag oder das Jahr.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of plane angle. Choose such a unit.</source>
        <translation>Diese Größe benötigt eine Einheit, die als Einheit des ebenen Winkels deklariert ist. Wählen Sie eine solche Einheit.</translation>
    </message>
    <message>
        <source>A unit of plane angle has no dimensions. Set all its exponents to zero, or change its kind.</source>
        <translation>Eine Einheit des ebenen Winkels ist dimensionslos. Setzen Sie alle ihre Exponenten auf null, oder ändern Sie ihre Art.</translation>
    </message>
    <message>
        <source>This length has to be greater than zero. Correct it.</source>
        <translation>Diese Länge muss größer als null sein. Korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>This angle has to be greater than zero. Correct it.</source>
        <translation>Dieser Winkel muss größer als null sein. Korrigieren Sie ihn.</translation>
    </message>
    <message>
        <source>This ratio has to be greater than zero. Correct it.</source>
        <translation>Dieses Verhältnis muss größer als null sein. Korrigieren Sie es.</translation>
    </message>
    <message>
        <source>Two program libraries of one supplier cannot have the same code and version. Give one a new code.</source>
        <translation>Zwei Programmbibliotheken eines Lieferanten dürfen nicht in Code und Version übereinstimmen. Geben Sie einer einen neuen Code.</translation>
    </message>
    <message>
        <source>A program library belongs with the supplier who defined it. Attach it there.</source>
        <translation>Eine Programmbibliothek gehört zu dem Lieferanten, der sie definiert hat. Ordnen Sie sie ihm zu.</translation>
    </message>
    <message>
        <source>The limit for the code of a program library is 14 characters. Shorten it.</source>
        <translation>Der Code einer Programmbibliothek darf höchstens 14 Zeichen haben. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>This type has to name the entity PROGRAM_REFERENCE. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Dieser Typ muss die Entität PROGRAM_REFERENCE nennen. Ergänzen Sie sie, mit dem Schemanamen und einem Punkt davor.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of ratio. Choose such a unit.</source>
        <translation>Diese Größe benötigt eine Einheit, die als Verhältniseinheit deklariert ist. Wählen Sie eine solche Einheit.</translation>
    </message>
    <message>
        <source>A unit of ratio has no dimensions. Set all its exponents to zero, or change its kind.</source>
        <translation>Eine Verhältniseinheit ist dimensionslos. Setzen Sie alle ihre Exponenten auf null, oder ändern Sie ihre Art.</translation>
    </message>
    <message>
        <source>A piece of geometry has to be part of a representation. Use it, or remove it.</source>
        <translation>Ein Geometrieelement muss zu einer Repräsentation gehören. Verwenden oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>A representation property cannot be of another kind as well. Keep one kind.</source>
        <translation>Ein Repräsentationsmerkmal kann nicht zugleich von anderer Art sein. Behalten Sie eine Art bei.</translation>
    </message>
    <message>
        <source>Only representation properties can be defined in a model or view class. Change the property&apos;s kind or its scope.</source>
        <translation>In einer Modell- oder Sichtklasse können nur Repräsentationsmerkmale definiert werden. Ändern Sie die Art oder die Definitionsklasse des Merkmals.</translation>
    </message>
    <message>
        <source>This type has to name the entity REPRESENTATION_REFERENCE. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Dieser Typ muss die Entität REPRESENTATION_REFERENCE nennen. Ergänzen Sie sie, mit dem Schemanamen und einem Punkt davor.</translation>
    </message>
    <message>
        <source>This type has to name the entity REPRESENTATION. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Dieser Typ muss die Entität REPRESENTATION nennen. Ergänzen Sie sie, mit dem Schemanamen und einem Punkt davor.</translation>
    </message>
    <message>
        <source>Seconds run from 0 to 60. Correct the time.</source>
        <translation>Sekunden reichen von 0 bis 60. Korrigieren Sie die Uhrzeit.</translation>
    </message>
    <message>
        <source>A compiled program names its compiler&apos;s maker, name and version; source code names none. Complete or clear them.</source>
        <translation>Ein kompiliertes Programm nennt Hersteller, Name und Version seines Compilers, Quellcode nichts davon. Vervollständigen oder entfernen Sie die Angaben.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of solid angle. Choose such a unit.</source>
        <translation>Diese Größe benötigt eine Einheit, die als Einheit des Raumwinkels deklariert ist. Wählen Sie eine solche Einheit.</translation>
    </message>
    <message>
        <source>A unit of solid angle has no dimensions. Set all its exponents to zero, or change its kind.</source>
        <translation>Eine Einheit des Raumwinkels ist dimensionslos. Setzen Sie alle ihre Exponenten auf null, oder ändern Sie ihre Art.</translation>
    </message>
    <message>
        <source>A supplier has a single relationship, which lists its program libraries. Merge or remove the others.</source>
        <translation>Ein Lieferant hat eine einzige Beziehung, die seine Programmbibliotheken aufführt. Führen Sie die anderen damit zusammen, oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>A unit of thermodynamic temperature has the same dimensions as the kelvin. Correct its exponents, or its kind.</source>
        <translation>Eine Einheit der thermodynamischen Temperatur hat dieselbe Dimension wie das Kelvin. Korrigieren Sie ihre Exponenten oder ihre Art.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of time. Choose such a unit.</source>
        <translation>Diese Größe benötigt eine Einheit, die als Zeiteinheit deklariert ist. Wählen Sie eine solche Einheit.</translation>
    </message>
    <message>
        <source>A unit of time has the same dimensions as the second. Correct its exponents, or its kind.</source>
        <translation>Eine Zeiteinheit hat dieselbe Dimension wie die Sekunde. Korrigieren Sie ihre Exponenten oder ihre Art.</translation>
    </message>
    <message>
        <source>The length of a vector cannot be below zero. Reverse its direction instead.</source>
        <translation>Die Länge eines Vektors darf nicht negativ sein. Kehren Sie stattdessen seine Richtung um.</translation>
    </message>
    <message>
        <source>A range can be set only for a variable with a list of numbered values. Change its type.</source>
        <translation>Ein Bereich lässt sich nur für eine Variable mit einer Liste nummerierter Werte festlegen. Ändern Sie ihren Typ.</translation>
    </message>
    <message>
        <source>The ends of the range are in the wrong order. Swap them.</source>
        <translation>Die Grenzen des Bereichs stehen in falscher Reihenfolge. Vertauschen Sie sie.</translation>
    </message>
    <message>
        <source>The range has to stay within the variable&apos;s list of values. Narrow it.</source>
        <translation>Der Bereich muss innerhalb der Werteliste der Variablen bleiben. Grenzen Sie ihn ein.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of volume. Choose such a unit.</source>
        <translation>Diese Größe benötigt eine Einheit, die als Volumeneinheit deklariert ist. Wählen Sie eine solche Einheit.</translation>
    </message>
    <message>
        <source>A unit of volume has the same dimensions as the cubic metre. Correct its exponents, or its kind.</source>
        <translation>Eine Volumeneinheit hat dieselbe Dimension wie der Kubikmeter. Korrigieren Sie ihre Exponenten oder ihre Art.</translation>
    </message>
    <message>
        <source>Weeks are numbered from 1 to 53. Correct the week.</source>
        <translation>Wochen werden von 1 bis 53 gezählt. Korrigieren Sie die Woche.</translation>
    </message>
    <message>
        <source>A constraint limits how many members a list, set or bag has. Add or remove members.</source>
        <translation>Eine Einschränkung begrenzt die Anzahl der Einträge einer Liste, Menge oder Multimenge. Ergänzen oder entfernen Sie Einträge.</translation>
    </message>
    <message>
        <source>The class gives the property one value for all its parts. Use that value, or move the part to another class.</source>
        <translation>Die Klasse gibt dem Merkmal für alle ihre Teile denselben Wert. Verwenden Sie diesen Wert, oder verschieben Sie das Teil in eine andere Klasse.</translation>
    </message>
    <message>
        <source>A constraint narrows the entities of which the value may be an instance.</source>
        <translation>Eine Einschränkung grenzt die Entitäten ein, von denen der Wert eine Instanz sein darf.</translation>
    </message>
    <message>
        <source>A constraint lists the values that are allowed here. Choose one of them.</source>
        <translation>Eine Einschränkung zählt die hier zulässigen Werte auf. Wählen Sie einen davon.</translation>
    </message>
    <message>
        <source>Every part needs a value for each property that identifies it.</source>
        <translation>Jedes Teil benötigt für jedes identifizierende Merkmal einen Wert.</translation>
    </message>
    <message>
        <source>Two parts agree in all the properties that identify them, so they cannot be told apart. Change or remove one.</source>
        <translation>Zwei Teile stimmen in allen identifizierenden Merkmalen überein und sind daher nicht zu unterscheiden. Ändern oder entfernen Sie eines.</translation>
    </message>
    <message>
        <source>A constraint limits the number of characters of a text.</source>
        <translation>Eine Einschränkung begrenzt die Anzahl der Zeichen eines Textes.</translation>
    </message>
    <message>
        <source>The minimum of a value cannot lie above its maximum.</source>
        <translation>Das Minimum eines Werts darf nicht über seinem Maximum liegen.</translation>
    </message>
    <message>
        <source>A constraint gives the range in which a number has to lie. Check the number and its unit.</source>
        <translation>Eine Einschränkung gibt den Bereich vor, in dem eine Zahl liegen muss. Prüfen Sie die Zahl und ihre Einheit.</translation>
    </message>
    <message>
        <source>A constraint narrows the classes to which a nested part may belong.</source>
        <translation>Eine Einschränkung grenzt die Klassen ein, zu denen ein eingebettetes Teil gehören darf.</translation>
    </message>
    <message>
        <source>The identifier of a constraint, unit or value is an IRDI: an organization, a code and a version, with # between them. The code starts with 04- for a constraint, 05- for a unit and 07- for a value.</source>
        <translation>Die Kennung einer Einschränkung, einer Einheit oder eines Werts ist eine IRDI: eine Organisation, ein Code und eine Version, durch # getrennt. Der Code beginnt bei einer Einschränkung mit 04-, bei einer Einheit mit 05- und bei einem Wert mit 07-.</translation>
    </message>
    <message>
        <source>A pattern is a regular expression of XML Schema. It always covers the whole text, and has no anchors, flags, lazy repeats, look-arounds or back references.</source>
        <translation>Ein Muster ist ein regulärer Ausdruck nach XML Schema. Es gilt immer für den ganzen Text und kennt keine Anker, Flags, genügsamen Wiederholungen, Lookarounds oder Rückverweise.</translation>
    </message>
    <message>
        <source>The class allows only some values together, in a part and in the parts nested in it. Change this value, or the one that rules it out.</source>
        <translation>Die Klasse erlaubt nur bestimmte Werte zusammen, in einem Teil und in den darin verschachtelten Teilen. Ändern Sie diesen Wert oder den, der ihn ausschließt.</translation>
    </message>
    <message>
        <source>A date is written as 2024-02-06, a time as 13:20:00, and both as 2024-02-06T13:20:00. Fractions of a second may follow, and a time zone such as Z or +01:00.</source>
        <translation>Ein Datum wird als 2024-02-06 geschrieben, eine Uhrzeit als 13:20:00 und beides zusammen als 2024-02-06T13:20:00. Es können Sekundenbruchteile folgen sowie eine Zeitzone wie Z oder +01:00.</translation>
    </message>
    <message>
        <source>The value is longer or shorter than its property&apos;s format allows, or has a sign or characters that the format lacks. Other programs may cut it short.</source>
        <translation>Der Wert hat eine andere Länge, als das Format seines Merkmals vorsieht, oder ein Vorzeichen oder Zeichen, die das Format nicht kennt. Andere Programme könnten ihn abschneiden.</translation>
    </message>
    <message>
        <source>A constraint gives a regular expression of XML Schema that the whole text has to match. In it, ^ and $ are ordinary characters.</source>
        <translation>Eine Einschränkung gibt einen regulären Ausdruck nach XML Schema vor, dem der ganze Text entsprechen muss. Darin sind ^ und $ gewöhnliche Zeichen.</translation>
    </message>
    <message>
        <source>The pattern of a constraint is too large to run, or can be applied to this text in too many ways to try them all. Simplify it: write a+ in place of (a+)+, for instance.</source>
        <translation>Das Muster einer Einschränkung ist zu groß zum Ausführen oder lässt sich auf diesen Text auf zu viele Arten anwenden, um alle zu probieren. Vereinfachen Sie es: Schreiben Sie etwa a+ statt (a+)+.</translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message>
        <source>Date of translation</source>
        <translation>Übersetzungsdatum</translation>
    </message>
    <message>
        <source>%1 “%2” is not a day of the calendar.</source>
        <translation>%1 „%2“ ist kein Kalendertag.</translation>
    </message>
    <message>
        <source>%1 “%2” has to be written as YYYY-MM-DD.</source>
        <translation>%1 „%2“ muss in der Form JJJJ-MM-TT geschrieben sein.</translation>
    </message>
    <message>
        <source>“%1” is not a whole web address, such as https://example.org/a.pdf.</source>
        <translation>„%1“ ist keine vollständige Webadresse wie https://example.org/a.pdf.</translation>
    </message>
    <message numerus="yes">
        <source>There are %n web address(es), but one is needed for each language: %1.</source>
        <translation>
            <numerusform>Es gibt %n Webadresse, benötigt wird aber eine je Sprache: %1.</numerusform>
            <numerusform>Es gibt %n Webadressen, benötigt wird aber eine je Sprache: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2) is earlier than “%3” (%4).</source>
        <translation>%1 (%2) liegt vor „%3“ (%4).</translation>
    </message>
    <message>
        <source>There are two records of the translation into %1.</source>
        <translation>Für die Sprache %1 gibt es zwei Übersetzungsvermerke.</translation>
    </message>
    <message>
        <source>%1 is the source language, and cannot also be a translation.</source>
        <translation>%1 ist die Originalsprache und kann nicht zugleich eine Übersetzung sein.</translation>
    </message>
    <message>
        <source>The address is empty.</source>
        <translation>Die Anschrift ist leer.</translation>
    </message>
    <message>
        <source>Person “%1” needs a first or a last name.</source>
        <translation>Die Person „%1“ benötigt einen Vor- oder Nachnamen.</translation>
    </message>
    <message>
        <source>It is stated whether this is deprecated, but not what that means for users.</source>
        <translation>Es ist angegeben, ob dies veraltet ist, aber nicht, was das für Anwender bedeutet.</translation>
    </message>
    <message>
        <source>Its superclass %1 is not a class of items.</source>
        <translation>Die Oberklasse %1 ist keine Objektklasse.</translation>
    </message>
    <message>
        <source>A class of this kind cannot be a case of %1, which is a %2.</source>
        <translation>Eine Klasse dieser Art kann kein Fall von %1 (%2) sein.</translation>
    </message>
    <message>
        <source>It is a case of %1, which leads back to it.</source>
        <translation>Die Klasse ist ein Fall von %1, was auf sie selbst zurückführt.</translation>
    </message>
    <message>
        <source>%1 is imported, but none of the classes that this is a case of has it.</source>
        <translation>%1 wird importiert, kommt aber in keiner der Klassen vor, von denen diese ein Fall ist.</translation>
    </message>
    <message>
        <source>A configuration is imported; only the constraints of single properties can be.</source>
        <translation>Eine Konfiguration wird importiert; importierbar sind nur Einschränkungen einzelner Merkmale.</translation>
    </message>
    <message>
        <source>A constraint on %1 is imported, but the property is not.</source>
        <translation>Eine Einschränkung für %1 wird importiert, das Merkmal aber nicht.</translation>
    </message>
    <message>
        <source>%1 is imported without a constraint that it has in %2.</source>
        <translation>%1 wird ohne eine Einschränkung importiert, die in %2 dafür gilt.</translation>
    </message>
    <message>
        <source>%1 is class-valued here, but not in %2, from which it is imported.</source>
        <translation>%1 ist hier klassenwertig, nicht aber in %2, woher es importiert wird.</translation>
    </message>
    <message>
        <source>%1 is class-valued in %2, and has to be so here too.</source>
        <translation>%1 ist in %2 klassenwertig und muss es auch hier sein.</translation>
    </message>
    <message>
        <source>%1 is given the value %2, but already has %3 in %4.</source>
        <translation>%1 erhält den Wert %2, hat aber in %4 bereits den Wert %3.</translation>
    </message>
    <message>
        <source>%1 is a functional view, and cannot be the source of a case-of link.</source>
        <translation>%1 ist eine funktionale Sicht und kann nicht Quelle einer Case-of-Beziehung sein.</translation>
    </message>
    <message>
        <source>%1 and %2 are linked as cases, but are neither both items nor both functional models.</source>
        <translation>%1 und %2 sind durch Case-of verbunden, sind aber weder beide Objekte noch beide funktionale Modelle.</translation>
    </message>
    <message>
        <source>%1 corresponds to %2, but its type is neither the same nor a narrower one.</source>
        <translation>%1 entspricht %2, hat aber weder denselben noch einen engeren Typ.</translation>
    </message>
    <message>
        <source>%1 does not apply to %2.</source>
        <translation>%1 ist in %2 nicht anwendbar.</translation>
    </message>
    <message>
        <source>Part %1 is a functional model, and not an item.</source>
        <translation>Teil %1 ist ein funktionales Modell und kein Objekt.</translation>
    </message>
    <message>
        <source>The catalogue is a table, but part %1 has other properties than the first, or another order.</source>
        <translation>Der Katalog ist eine Tabelle, aber Teil %1 hat andere Merkmale als das erste oder eine andere Reihenfolge.</translation>
    </message>
    <message>
        <source>The values of part %1 are in other languages than those of the parts before it.</source>
        <translation>Die Werte von Teil %1 liegen in anderen Sprachen vor als die der vorangehenden Teile.</translation>
    </message>
    <message>
        <source>Part %1 has no value for %2, which identifies it.</source>
        <translation>Teil %1 hat keinen Wert für das identifizierende Merkmal %2.</translation>
    </message>
    <message>
        <source>Part %1 belongs to %2, and not to the class of the catalogue.</source>
        <translation>Teil %1 gehört zu %2 und nicht zur Klasse des Katalogs.</translation>
    </message>
    <message>
        <source>The part has a value for %1, which does not apply to %2.</source>
        <translation>Das Teil hat einen Wert für das Merkmal %1, das in %2 nicht anwendbar ist.</translation>
    </message>
    <message>
        <source>%1 is a %2, and cannot have a catalogue of items.</source>
        <translation>%1 ist von der Art „%2“ und kann keinen Objektkatalog haben.</translation>
    </message>
    <message>
        <source>The content needs both a version and a revision, or neither.</source>
        <translation>Der Inhalt benötigt sowohl Version als auch Revision oder keine von beiden.</translation>
    </message>
    <message>
        <source>Part %1 has the same key as part %2: %3.</source>
        <translation>Teil %1 hat denselben Schlüssel wie Teil %2: %3.</translation>
    </message>
    <message>
        <source>Its parent %1 is not a categorization class.</source>
        <translation>Die übergeordnete Klasse %1 ist keine Kategorisierungsklasse.</translation>
    </message>
    <message>
        <source>“%1” has to be empty in a categorization class.</source>
        <translation>„%1“ muss in einer Kategorisierungsklasse leer sein.</translation>
    </message>
    <message>
        <source>%1 is not visible here: it is defined in %2, which is not above this class.</source>
        <translation>%1 ist hier nicht sichtbar: Die Definitionsklasse %2 liegt nicht oberhalb dieser Klasse.</translation>
    </message>
    <message>
        <source>%1 is already inherited from %2.</source>
        <translation>%1 wird bereits von %2 geerbt.</translation>
    </message>
    <message>
        <source>%1 has the type %2, which does not apply to the class.</source>
        <translation>%1 hat den Typ %2, der in der Klasse nicht anwendbar ist.</translation>
    </message>
    <message>
        <source>%1 depends on %2, which does not apply to the class.</source>
        <translation>%1 hängt von der Bedingung %2 ab, die in der Klasse nicht anwendbar ist.</translation>
    </message>
    <message>
        <source>%1 is made class-valued here, but does not become applicable here.</source>
        <translation>%1 wird hier klassenwertig, aber nicht hier anwendbar gemacht.</translation>
    </message>
    <message>
        <source>%1 is already class-valued from %2 down.</source>
        <translation>%1 ist bereits ab %2 klassenwertig.</translation>
    </message>
    <message>
        <source>%1 is class-valued, but no class gives it a value.</source>
        <translation>%1 ist klassenwertig, erhält aber von keiner Klasse einen Wert.</translation>
    </message>
    <message>
        <source>The class has no value for %1, which is class-valued from %2 down.</source>
        <translation>Die Klasse hat keinen Wert für das Merkmal %1, das ab %2 klassenwertig ist.</translation>
    </message>
    <message>
        <source>%1 is given a class value, but is not class-valued here or above.</source>
        <translation>%1 erhält einen Klassenwert, ist aber weder hier noch weiter oben klassenwertig.</translation>
    </message>
    <message>
        <source>%1 is given a class value, but is made class-valued more than once.</source>
        <translation>%1 erhält einen Klassenwert, wird aber mehrfach klassenwertig gemacht.</translation>
    </message>
    <message>
        <source>The class has a second list of documents; it may have only one.</source>
        <translation>Die Klasse hat eine zweite Dokumentliste; zulässig ist nur eine.</translation>
    </message>
    <message>
        <source>Value code “%1”</source>
        <translation>Wertecode „%1“</translation>
    </message>
    <message>
        <source>%1 is given a class value, but has no list of codes.</source>
        <translation>%1 erhält einen Klassenwert, hat aber keine Codeliste.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: %3.</source>
        <translation>%1 kann nicht %2 sein: %3.</translation>
    </message>
    <message>
        <source>Its superclass %1 leads back to it.</source>
        <translation>Die Oberklasse %1 führt auf die Klasse selbst zurück.</translation>
    </message>
    <message>
        <source>%1 “%2” has to be a whole number, such as 001.</source>
        <translation>%1 „%2“ muss eine ganze Zahl sein, etwa 001.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n characters; the limit is %2.</source>
        <translation>
            <numerusform>%1 hat %n Zeichen; die Grenze liegt bei %2.</numerusform>
            <numerusform>%1 hat %n Zeichen; die Grenze liegt bei %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>%1 “%2” may not contain a space.</source>
        <translation>%1 „%2“ darf kein Leerzeichen enthalten.</translation>
    </message>
    <message>
        <source>%1 “%2” may not contain “%3”.</source>
        <translation>%1 „%2“ darf kein „%3“ enthalten.</translation>
    </message>
    <message>
        <source>The identifier</source>
        <translation>Die Kennung</translation>
    </message>
    <message>
        <source>Classification “%1” has to have three characters, such as T03.</source>
        <translation>Die Klassifikation „%1“ muss drei Zeichen haben, etwa T03.</translation>
    </message>
    <message>
        <source>its levels have to be integers</source>
        <translation>die Niveaus müssen ganze Zahlen sein</translation>
    </message>
    <message>
        <source>its levels have to be reals</source>
        <translation>die Niveaus müssen reelle Zahlen sein</translation>
    </message>
    <message>
        <source>the type has no level %1</source>
        <translation>der Typ hat kein Niveau %1</translation>
    </message>
    <message>
        <source>the type is “%1”</source>
        <translation>der Typ ist „%1“</translation>
    </message>
    <message>
        <source>its indices have to run from %1 to %2</source>
        <translation>die Indizes müssen von %1 bis %2 reichen</translation>
    </message>
    <message numerus="yes">
        <source>it needs at least %n member(s)</source>
        <translation>
            <numerusform>der Wert benötigt mindestens %n Eintrag</numerusform>
            <numerusform>der Wert benötigt mindestens %n Einträge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it may have at most %n member(s)</source>
        <translation>
            <numerusform>der Wert darf höchstens %n Eintrag haben</numerusform>
            <numerusform>der Wert darf höchstens %n Einträge haben</numerusform>
        </translation>
    </message>
    <message>
        <source>the sizes of its subsets lie outside those of the type</source>
        <translation>die Größen der Teilmengen liegen außerhalb derer des Typs</translation>
    </message>
    <message>
        <source>no member may occur twice</source>
        <translation>kein Eintrag darf zweimal vorkommen</translation>
    </message>
    <message>
        <source>it may have no gaps</source>
        <translation>der Wert darf keine Lücken haben</translation>
    </message>
    <message>
        <source>it is not in the value list</source>
        <translation>der Wert steht nicht in der Werteliste</translation>
    </message>
    <message>
        <source>it is an integer, and a real is needed</source>
        <translation>der Wert ist eine ganze Zahl, verlangt ist eine reelle</translation>
    </message>
    <message>
        <source>The minimum %1 is above the maximum %2.</source>
        <translation>Das Minimum %1 liegt über dem Maximum %2.</translation>
    </message>
    <message>
        <source>One bound of the range is an integer and the other a real.</source>
        <translation>Eine Grenze des Bereichs ist eine ganze Zahl, die andere eine reelle.</translation>
    </message>
    <message>
        <source>The range does not say whether it includes its minimum.</source>
        <translation>Der Bereich gibt nicht an, ob er sein Minimum einschließt.</translation>
    </message>
    <message>
        <source>The range does not say whether it includes its maximum.</source>
        <translation>Der Bereich gibt nicht an, ob er sein Maximum einschließt.</translation>
    </message>
    <message>
        <source>The lower bound %1 is negative.</source>
        <translation>Die Untergrenze %1 ist negativ.</translation>
    </message>
    <message>
        <source>The lower bound %1 is above the upper, %2.</source>
        <translation>Die Untergrenze %1 liegt über der Obergrenze %2.</translation>
    </message>
    <message>
        <source>only numbers have a range</source>
        <translation>nur Zahlen haben einen Bereich</translation>
    </message>
    <message>
        <source>a range of integers needs integers as its bounds</source>
        <translation>ein Bereich ganzer Zahlen benötigt ganzzahlige Grenzen</translation>
    </message>
    <message>
        <source>the value list lacks an integer of the range</source>
        <translation>der Werteliste fehlt eine ganze Zahl des Bereichs</translation>
    </message>
    <message>
        <source>it allows %1, but %2</source>
        <translation>sie erlaubt %1, aber %2</translation>
    </message>
    <message>
        <source>only a reference to a class can be narrowed to subclasses</source>
        <translation>nur ein Klassenverweis lässt sich auf Unterklassen einschränken</translation>
    </message>
    <message>
        <source>%1 is not a subclass of %2</source>
        <translation>%1 ist keine Unterklasse von %2</translation>
    </message>
    <message>
        <source>only lists, sets and bags vary in their number of members</source>
        <translation>nur Listen, Mengen und Multimengen haben eine veränderliche Anzahl von Einträgen</translation>
    </message>
    <message>
        <source>it has to name the entities of an entity instance type</source>
        <translation>sie muss die Entitäten eines Entitätsinstanztyps nennen</translation>
    </message>
    <message>
        <source>only texts have a length or a pattern</source>
        <translation>nur Texte haben eine Länge oder ein Muster</translation>
    </message>
    <message>
        <source>%1 is not a dependent property, so it has no conditions to narrow.</source>
        <translation>%1 ist kein abhängiges Merkmal und hat daher keine Bedingungen, die sich einschränken ließen.</translation>
    </message>
    <message>
        <source>The conditions of %1 can only be narrowed to ranges or lists of values.</source>
        <translation>Die Bedingungen von %1 lassen sich nur auf Bereiche oder Wertelisten einschränken.</translation>
    </message>
    <message>
        <source>%1 is not a condition of %2.</source>
        <translation>%1 ist keine Bedingung von %2.</translation>
    </message>
    <message>
        <source>The meanings of the allowed values have to be numbered from 1 to %1.</source>
        <translation>Die Bedeutungen der zulässigen Werte müssen von 1 bis %1 nummeriert sein.</translation>
    </message>
    <message>
        <source>A constraint does not suit the type: %1.</source>
        <translation>Eine Einschränkung passt nicht zum Typ: %1.</translation>
    </message>
    <message>
        <source>%1 has no value list, so a configuration cannot select by it.</source>
        <translation>%1 hat keine Werteliste, daher kann eine Konfiguration nicht danach auswählen.</translation>
    </message>
    <message>
        <source>A constraint does not suit %1: %2.</source>
        <translation>Eine Einschränkung passt nicht zu %1: %2.</translation>
    </message>
    <message>
        <source>A configuration starts from %1, which does not apply to the class.</source>
        <translation>Eine Konfiguration geht vom Merkmal %1 aus, das in der Klasse nicht anwendbar ist.</translation>
    </message>
    <message>
        <source>%1 is constrained, but is neither visible nor applicable in the class.</source>
        <translation>%1 wird eingeschränkt, ist aber in der Klasse weder sichtbar noch anwendbar.</translation>
    </message>
    <message>
        <source>%1 needs %2, which is not among the dictionary&apos;s classes.</source>
        <translation>%1 benötigt die Klasse %2, die nicht unter den Klassen des Lexikons steht.</translation>
    </message>
    <message>
        <source>%1 needs %2, which has to come before it among the dictionary&apos;s classes.</source>
        <translation>%1 benötigt die Klasse %2, die unter den Klassen des Lexikons davor stehen muss.</translation>
    </message>
    <message>
        <source>There is an update agreement, but the dictionary updates no other.</source>
        <translation>Es gibt eine Aktualisierungsvereinbarung, aber das Lexikon aktualisiert kein anderes.</translation>
    </message>
    <message>
        <source>A dictionary that updates another has to have a code, and cannot be complete.</source>
        <translation>Ein Lexikon, das ein anderes aktualisiert, muss einen Code haben und kann nicht vollständig sein.</translation>
    </message>
    <message>
        <source>It updates %1, which is not an earlier state of this dictionary.</source>
        <translation>Es aktualisiert %1; das ist kein früherer Stand dieses Lexikons.</translation>
    </message>
    <message>
        <source>The status of the standard is given as “%1”; it has to be one of %2.</source>
        <translation>Als Status der Norm ist „%1“ angegeben; zulässig sind: %2.</translation>
    </message>
    <message>
        <source>The conformance class is “%1”; it has to be one of %2.</source>
        <translation>Die Konformitätsklasse ist „%1“; zulässig sind: %2.</translation>
    </message>
    <message>
        <source>A dictionary says whether it is complete exactly when it has a code.</source>
        <translation>Ein Lexikon gibt genau dann an, ob es vollständig ist, wenn es einen Code hat.</translation>
    </message>
    <message>
        <source>The dictionary is identified by %1, but %2 is responsible for it.</source>
        <translation>Das Lexikon wird durch %1 identifiziert, verantwortlich ist aber %2.</translation>
    </message>
    <message>
        <source>%1 is a second dictionary; a file may hold only one.</source>
        <translation>%1 ist ein zweites Lexikon; eine Datei darf nur eines enthalten.</translation>
    </message>
    <message>
        <source>The file claims a conformance class, but holds no dictionary that it could belong to.</source>
        <translation>Die Datei nennt eine Konformitätsklasse, enthält aber kein Lexikon, zu dem diese gehören könnte.</translation>
    </message>
    <message>
        <source>Version %1 of dictionary “%2” is identified twice.</source>
        <translation>Version %1 des Lexikons „%2“ wird zweimal identifiziert.</translation>
    </message>
    <message>
        <source>The file holds functional models, programs or geometry, whose own rules are not checked.</source>
        <translation>Die Datei enthält funktionale Modelle, Programme oder Geometrie, deren eigene Regeln nicht geprüft werden.</translation>
    </message>
    <message>
        <source>An instance cannot be both “%1” and “%2”.</source>
        <translation>Eine Instanz kann nicht zugleich „%1“ und „%2“ sein.</translation>
    </message>
    <message>
        <source>The code of a table</source>
        <translation>Der Code einer Tabelle</translation>
    </message>
    <message>
        <source>Another table of the class has the code “%1”.</source>
        <translation>Eine andere Tabelle der Klasse hat den Code „%1“.</translation>
    </message>
    <message>
        <source>Two external items of the catalogue have the code “%1”.</source>
        <translation>Zwei externe Objekte des Katalogs haben den Code „%1“.</translation>
    </message>
    <message>
        <source>The catalogue does not list the protocol of its external item “%1”.</source>
        <translation>Der Katalog führt das Protokoll seines externen Objekts „%1“ nicht auf.</translation>
    </message>
    <message>
        <source>File “%1” belongs to a catalogue, and needs a directory.</source>
        <translation>Die Datei „%1“ gehört zu einem Katalog und benötigt ein Verzeichnis.</translation>
    </message>
    <message>
        <source>File “%1” lies in the directory of another class than its catalogue&apos;s.</source>
        <translation>Die Datei „%1“ liegt im Verzeichnis einer anderen Klasse als der ihres Katalogs.</translation>
    </message>
    <message>
        <source>The catalogue uses “%1”, but does not list it among its external items.</source>
        <translation>Der Katalog verwendet „%1“, führt es aber nicht unter seinen externen Objekten auf.</translation>
    </message>
    <message>
        <source>“%1” is for paper, so it has to be a still picture with a size.</source>
        <translation>„%1“ ist für den Druck bestimmt und muss daher ein Standbild mit Größenangabe sein.</translation>
    </message>
    <message>
        <source>“%1” is for the screen, so it needs a size.</source>
        <translation>„%1“ ist für den Bildschirm bestimmt und benötigt daher eine Größenangabe.</translation>
    </message>
    <message>
        <source>Base protocol “%1” is not one that the dictionary&apos;s standard lists.</source>
        <translation>Das Basisprotokoll „%1“ ist in der Norm des Lexikons nicht aufgeführt.</translation>
    </message>
    <message>
        <source>A catalogue uses protocol “%1”, which the library does not list.</source>
        <translation>Ein Katalog verwendet das Protokoll „%1“, das die Bibliothek nicht aufführt.</translation>
    </message>
    <message>
        <source>Protocol “%1” is not one of ISO 13584-25, which has only HTTP by the IAB and ISO_8859_1 by ISO.</source>
        <translation>Das Protokoll „%1“ gehört nicht zu ISO 13584-25; dort gibt es nur HTTP vom IAB und ISO_8859_1 von der ISO.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %n characters; the limit is %2.</source>
        <translation>
            <numerusform>„%1“ hat %n Zeichen; die Grenze liegt bei %2.</numerusform>
            <numerusform>„%1“ hat %n Zeichen; die Grenze liegt bei %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” may not contain a space.</source>
        <translation>„%1“ darf kein Leerzeichen enthalten.</translation>
    </message>
    <message>
        <source>“%1” may not contain “%2”.</source>
        <translation>„%1“ darf kein „%2“ enthalten.</translation>
    </message>
    <message>
        <source>The encoding is “%1”; it has to be one of %2.</source>
        <translation>Die Codierung ist „%1“; zulässig sind: %2.</translation>
    </message>
    <message>
        <source>%1 is not the number of an RFC.</source>
        <translation>%1 ist keine RFC-Nummer.</translation>
    </message>
    <message>
        <source>File name “%1” has more than one full stop.</source>
        <translation>Der Dateiname „%1“ enthält mehr als einen Punkt.</translation>
    </message>
    <message>
        <source>File name “%1” may have up to 124 characters before its full stop, and needs one to three behind it.</source>
        <translation>Der Dateiname „%1“ darf vor dem Punkt bis zu 124 Zeichen haben und benötigt danach ein bis drei.</translation>
    </message>
    <message>
        <source>Another file of the directory is also called “%1”.</source>
        <translation>Eine andere Datei des Verzeichnisses heißt ebenfalls „%1“.</translation>
    </message>
    <message>
        <source>“%1” is a second directory of class %2.</source>
        <translation>„%1“ ist ein zweites Verzeichnis der Klasse %2.</translation>
    </message>
    <message>
        <source>Another directory of the supplier is also called “%1”.</source>
        <translation>Ein anderes Verzeichnis des Lieferanten heißt ebenfalls „%1“.</translation>
    </message>
    <message>
        <source>“%1” is a protocol for data, and cannot have a base protocol.</source>
        <translation>„%1“ ist ein Datenprotokoll und kann kein Basisprotokoll haben.</translation>
    </message>
    <message numerus="yes">
        <source>The content has %n version(s), but needs one for each of its languages: %1.</source>
        <translation>
            <numerusform>Der Inhalt hat %n Fassung, benötigt aber eine für jede seiner Sprachen: %1.</numerusform>
            <numerusform>Der Inhalt hat %n Fassungen, benötigt aber eine für jede seiner Sprachen: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Illustration “%1” needs both a width and a height, or neither.</source>
        <translation>Die Illustration „%1“ benötigt sowohl Breite als auch Höhe oder keine von beiden.</translation>
    </message>
    <message>
        <source>The main file is not one of the content&apos;s files.</source>
        <translation>Die Hauptdatei gehört nicht zu den Dateien des Inhalts.</translation>
    </message>
    <message>
        <source>A program library cannot have a main file.</source>
        <translation>Eine Programmbibliothek kann keine Hauptdatei haben.</translation>
    </message>
    <message>
        <source>The content does not say which is its main file.</source>
        <translation>Der Inhalt gibt seine Hauptdatei nicht an.</translation>
    </message>
    <message>
        <source>Content for HTTP has to state its character encoding.</source>
        <translation>Inhalt für HTTP muss seine Zeichencodierung angeben.</translation>
    </message>
    <message>
        <source>“%1” has to be an HTTP file exactly when its protocol is HTTP.</source>
        <translation>„%1“ muss genau dann eine HTTP-Datei sein, wenn das Protokoll HTTP ist.</translation>
    </message>
    <message>
        <source>File “%1” lies in the directory of another class than the one that defines its document.</source>
        <translation>Die Datei „%1“ liegt im Verzeichnis einer anderen Klasse als der, die ihr Dokument definiert.</translation>
    </message>
    <message>
        <source>File “%1” belongs to a supplier, and cannot lie in the directory of a class.</source>
        <translation>Die Datei „%1“ gehört zu einem Lieferanten und kann nicht im Verzeichnis einer Klasse liegen.</translation>
    </message>
    <message>
        <source>Another file of the supplier is also called “%1”.</source>
        <translation>Eine andere Datei des Lieferanten heißt ebenfalls „%1“.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>%1 begins or ends with a space.</source>
        <translation>%1 beginnt oder endet mit einem Leerzeichen.</translation>
    </message>
    <message>
        <source>%1 has two spaces in a row.</source>
        <translation>%1 enthält zwei Leerzeichen hintereinander.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 is not given in %2.</source>
        <translation>%1 fehlt in der Sprache %2.</translation>
    </message>
    <message>
        <source>%1 has to be given in the very list of languages that the names have.</source>
        <translation>%1 muss genau dieselbe Sprachenliste haben wie die Benennungen.</translation>
    </message>
    <message>
        <source>%1 is translated, but the names have no list of languages.</source>
        <translation>%1 ist übersetzt, aber die Benennungen haben keine Sprachenliste.</translation>
    </message>
    <message>
        <source>Synonym “%1” has to say what language it is in.</source>
        <translation>Das Synonym „%1“ muss seine Sprache angeben.</translation>
    </message>
    <message>
        <source>Synonym “%1” has a language, but the names have none.</source>
        <translation>Das Synonym „%1“ hat eine Sprache, die Benennungen aber nicht.</translation>
    </message>
    <message>
        <source>Synonym “%1” is in %2, which is not one of the languages of the names.</source>
        <translation>Das Synonym „%1“ hat die Sprache %2, die nicht zu den Sprachen der Benennungen gehört.</translation>
    </message>
    <message>
        <source>The definition is empty.</source>
        <translation>Die Definition ist leer.</translation>
    </message>
    <message>
        <source>The definition only repeats the name “%1”.</source>
        <translation>Die Definition wiederholt nur die Benennung „%1“.</translation>
    </message>
    <message>
        <source>Some keywords have a language and others have none.</source>
        <translation>Einige Schlagwörter haben eine Sprache, andere nicht.</translation>
    </message>
    <message>
        <source>Language code “%1” has to have two or three letters.</source>
        <translation>Der Sprachcode „%1“ muss zwei oder drei Buchstaben haben.</translation>
    </message>
    <message>
        <source>“%1” is not the code of a language that this program knows.</source>
        <translation>„%1“ ist kein Sprachcode, den dieses Programm kennt.</translation>
    </message>
    <message>
        <source>Country code “%1” has to have two letters.</source>
        <translation>Der Ländercode „%1“ muss zwei Buchstaben haben.</translation>
    </message>
    <message>
        <source>“%1” is not the code of a country.</source>
        <translation>„%1“ ist kein Ländercode.</translation>
    </message>
    <message numerus="yes">
        <source>A text has %n wording(s), but needs one for each language of its list: %1.</source>
        <translation>
            <numerusform>Ein Text hat %n Wortlaut, benötigt aber einen je Sprache seiner Liste: %1.</numerusform>
            <numerusform>Ein Text hat %n Wortlaute, benötigt aber einen je Sprache seiner Liste: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Synonym “%1”</source>
        <translation>Synonym „%1“</translation>
    </message>
    <message>
        <source>Source document</source>
        <translation>Quelldokument</translation>
    </message>
    <message>
        <source>The file says a second time what language it is in: %1.</source>
        <translation>Die Datei gibt ihre Sprache ein zweites Mal an: %1.</translation>
    </message>
    <message>
        <source>The list of languages “%1” stands in the file twice.</source>
        <translation>Die Sprachenliste „%1“ steht zweimal in der Datei.</translation>
    </message>
    <message>
        <source>The file does not say what language it is in.</source>
        <translation>Die Datei gibt ihre Sprache nicht an.</translation>
    </message>
    <message>
        <source>The file has both one language for everything and translations; it may have only one of the two.</source>
        <translation>Die Datei hat sowohl eine globale Sprache als auch Übersetzungen; zulässig ist nur eines von beiden.</translation>
    </message>
    <message>
        <source>Value format “%1” does not suit the type “%2”; one like %3 would.</source>
        <translation>Das Werteformat „%1“ passt nicht zum Typ „%2“; passend wäre etwa %3.</translation>
    </message>
    <message>
        <source>Currency “%1” has to have three letters, such as EUR.</source>
        <translation>Die Währung „%1“ muss drei Buchstaben haben, etwa EUR.</translation>
    </message>
    <message>
        <source>“%1” is not the code of a currency.</source>
        <translation>„%1“ ist kein Währungscode.</translation>
    </message>
    <message>
        <source>Levels are of numbers, and not of the type “%1”.</source>
        <translation>Niveaus gibt es für Zahlen, nicht für den Typ „%1“.</translation>
    </message>
    <message>
        <source>Levels are of integer or real measures, and not of the type “%1”.</source>
        <translation>Niveaus gibt es für ganzzahlige oder reelle Messgrößen, nicht für den Typ „%1“.</translation>
    </message>
    <message>
        <source>Level %1 follows %2; the order is min, nom, typ, max.</source>
        <translation>Das Niveau %1 folgt auf %2; die Reihenfolge ist min, nom, typ, max.</translation>
    </message>
    <message>
        <source>The smallest subset, of %1, is larger than the largest, of %2.</source>
        <translation>Die kleinste Teilmenge (%1) ist größer als die größte (%2).</translation>
    </message>
    <message>
        <source>The largest subset, of %1, is above the set&apos;s upper bound, %2.</source>
        <translation>Die größte Teilmenge (%1) liegt über der Obergrenze der Menge (%2).</translation>
    </message>
    <message>
        <source>The smallest subset, of %1, is above the set&apos;s lower bound, %2.</source>
        <translation>Die kleinste Teilmenge (%1) liegt über der Untergrenze der Menge (%2).</translation>
    </message>
    <message>
        <source>There is an upper bound, but no lower one.</source>
        <translation>Es gibt eine Obergrenze, aber keine Untergrenze.</translation>
    </message>
    <message>
        <source>The type has to name the entity %1.%2.</source>
        <translation>Der Typ muss die Entität %1.%2 nennen.</translation>
    </message>
    <message>
        <source>The type has to name the entity %1.AGGREGATE_TYPE, and no other.</source>
        <translation>Der Typ muss die Entität %1.AGGREGATE_TYPE nennen und keine andere.</translation>
    </message>
    <message>
        <source>The type names no entity that ISO 13584-25 allows as a value, such as %1.DATE.</source>
        <translation>Der Typ nennt keine Entität, die ISO 13584-25 als Wert erlaubt, etwa %1.DATE.</translation>
    </message>
    <message>
        <source>The type is defined by %1, which leads back to it.</source>
        <translation>Der Typ ist durch %1 definiert, was auf ihn selbst zurückführt.</translation>
    </message>
    <message>
        <source>Value format “%1” has to be spelt “%2”.</source>
        <translation>Das Werteformat „%1“ muss „%2“ geschrieben werden.</translation>
    </message>
    <message>
        <source>“%1” is not a value format, such as X..17 or NR2..3.3.</source>
        <translation>„%1“ ist kein Werteformat wie X..17 oder NR2..3.3.</translation>
    </message>
    <message>
        <source>Aggregates are nested three deep; the file&apos;s conformance class allows two.</source>
        <translation>Aggregate sind drei Ebenen tief verschachtelt; die Konformitätsklasse der Datei erlaubt zwei.</translation>
    </message>
    <message>
        <source>It depends on %1, which is not a condition.</source>
        <translation>Das Merkmal hängt von %1 ab; das ist keine Bedingung.</translation>
    </message>
    <message>
        <source>Its sibling %1 is also called “%2”.</source>
        <translation>Die nebengeordnete Klasse %1 heißt ebenfalls „%2“.</translation>
    </message>
    <message>
        <source>Property %1, which is visible together with it, is also called “%2”.</source>
        <translation>Das zugleich sichtbare Merkmal %1 heißt ebenfalls „%2“.</translation>
    </message>
    <message>
        <source>%1, which is visible together with it, also has the symbol “%2”.</source>
        <translation>Das zugleich sichtbare Merkmal %1 hat ebenfalls das Symbol „%2“.</translation>
    </message>
    <message>
        <source>Another constraint also has the identifier “%1”.</source>
        <translation>Eine andere Einschränkung hat ebenfalls die Kennung „%1“.</translation>
    </message>
    <message>
        <source>Code “%1” is already taken by %2.</source>
        <translation>Der Code „%1“ ist bereits an %2 vergeben.</translation>
    </message>
    <message>
        <source>Unit “%1” has the dimension %2, but one of %3 has %4.</source>
        <translation>Die Einheit „%1“ hat die Dimension %2, eine Einheit für „%3“ hat aber %4.</translation>
    </message>
    <message>
        <source>The unit is spelt “%1”, which has the dimension %2, but is built with the dimension %3.</source>
        <translation>Die Einheit wird „%1“ geschrieben, was die Dimension %2 hat, ist aber mit der Dimension %3 aufgebaut.</translation>
    </message>
    <message>
        <source>The unit is spelt “%1”, but is built as “%2”, which has another size.</source>
        <translation>Die Einheit wird „%1“ geschrieben, ist aber als „%2“ aufgebaut, was einen anderen Betrag hat.</translation>
    </message>
    <message>
        <source>The derived unit is just “%1”; that should be used directly.</source>
        <translation>Die abgeleitete Einheit ist lediglich „%1“; diese sollte direkt verwendet werden.</translation>
    </message>
    <message>
        <source>The measure %1 has to be above zero.</source>
        <translation>Die Messgröße %1 muss größer als null sein.</translation>
    </message>
    <message>
        <source>Unit “%1” has to be declared as one of %2.</source>
        <translation>Die Einheit „%1“ muss als Einheit für „%2“ deklariert sein.</translation>
    </message>
    <message>
        <source>The measure has no unit.</source>
        <translation>Die Messgröße hat keine Einheit.</translation>
    </message>
    <message>
        <source>The alternative units and their identifiers differ in number.</source>
        <translation>Die Anzahl der alternativen Einheiten weicht von der ihrer Kennungen ab.</translation>
    </message>
    <message>
        <source>Alternative unit “%1” has no text.</source>
        <translation>Die alternative Einheit „%1“ hat keinen Text.</translation>
    </message>
    <message>
        <source>%1 cannot be shown in “%2”: it is not a measure of that dimension.</source>
        <translation>%1 kann nicht in „%2“ angezeigt werden: Es ist keine Messgröße dieser Dimension.</translation>
    </message>
    <message>
        <source>It is defined in %1, but a categorization class can have no properties.</source>
        <translation>Das Merkmal ist in %1 definiert, aber eine Kategorisierungsklasse kann keine Merkmale haben.</translation>
    </message>
    <message>
        <source>No class has this property.</source>
        <translation>Keine Klasse hat dieses Merkmal.</translation>
    </message>
    <message>
        <source>No class or property has this type.</source>
        <translation>Keine Klasse und kein Merkmal hat diesen Typ.</translation>
    </message>
    <message>
        <source>It is deprecated, but %1 still uses it.</source>
        <translation>Das Element ist veraltet, wird aber noch von %1 verwendet.</translation>
    </message>
    <message numerus="yes">
        <source>An array with the indices %1 to %2 cannot have %n member(s).</source>
        <translation>
            <numerusform>Ein Array mit den Indizes %1 bis %2 kann nicht %n Eintrag haben.</numerusform>
            <numerusform>Ein Array mit den Indizes %1 bis %2 kann nicht %n Einträge haben.</numerusform>
        </translation>
    </message>
    <message>
        <source>A set holds %1 twice.</source>
        <translation>Eine Menge enthält %1 zweimal.</translation>
    </message>
    <message>
        <source>The value of %1 comes with conditions, but it is not a dependent property.</source>
        <translation>Zum Wert von %1 gehören Bedingungen, es ist aber kein abhängiges Merkmal.</translation>
    </message>
    <message>
        <source>The value of %1 comes with one of %2, which is not a condition.</source>
        <translation>Zum Wert von %1 gehört ein Wert von %2; das ist keine Bedingung.</translation>
    </message>
    <message>
        <source>The value of %1 comes with one of %2, on which it does not depend.</source>
        <translation>Zum Wert von %1 gehört ein Wert von %2, wovon das Merkmal nicht abhängt.</translation>
    </message>
    <message>
        <source>The part gives %1, but not its condition %2.</source>
        <translation>Das Teil gibt %1 an, aber nicht dessen Bedingung %2.</translation>
    </message>
    <message>
        <source>A part of this kind cannot belong to %1, which is a %2.</source>
        <translation>Ein Teil dieser Art kann nicht zu %1 (%2) gehören.</translation>
    </message>
    <message>
        <source>The part is a case of %1, but its class %2 is not.</source>
        <translation>Das Teil ist ein Fall von %1, seine Klasse %2 aber nicht.</translation>
    </message>
    <message>
        <source>The value of %1 is in other languages than the part&apos;s first translated value.</source>
        <translation>Der Wert von %1 liegt in anderen Sprachen vor als der erste übersetzte Wert des Teils.</translation>
    </message>
    <message>
        <source>The part has two values for %1.</source>
        <translation>Das Teil hat zwei Werte für %1.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: the class makes it %3 for all its parts.</source>
        <translation>%1 kann nicht %2 sein: Die Klasse legt für alle ihre Teile %3 fest.</translation>
    </message>
    <message>
        <source>For this value of %1, it could not be decided whether %2</source>
        <translation>Für diesen Wert von %1 ließ sich nicht entscheiden, ob %2</translation>
    </message>
    <message>
        <source>%1 is %2, which does not fit the format %3 (%4).</source>
        <translation>%1 ist %2 und passt damit nicht zum Format %3 (%4).</translation>
    </message>
    <message>
        <source>The minimum of %1, %2, is above its maximum, %3.</source>
        <translation>Das Minimum von %1 (%2) liegt über dem Maximum (%3).</translation>
    </message>
    <message>
        <source>%1 cannot be %2: the class demands “%3”.</source>
        <translation>%1 kann nicht %2 sein: Die Klasse verlangt „%3“.</translation>
    </message>
    <message>
        <source>its length is %1, and a constraint demands “%2”</source>
        <translation>die Länge ist %1, und eine Einschränkung verlangt „%2“</translation>
    </message>
    <message>
        <source>it matches the pattern %1</source>
        <translation>er dem Muster %1 entspricht</translation>
    </message>
    <message>
        <source>it does not match the pattern %1</source>
        <translation>der Wert entspricht nicht dem Muster %1</translation>
    </message>
    <message>
        <source>a constraint demands “%1”</source>
        <translation>eine Einschränkung verlangt „%1“</translation>
    </message>
    <message>
        <source>Value “%1” has to be named in the very languages that its list has.</source>
        <translation>Der Wert „%1“ muss in genau den Sprachen benannt sein, die seine Liste hat.</translation>
    </message>
    <message>
        <source>Value “%1” has translated names, but its list has no languages.</source>
        <translation>Der Wert „%1“ hat übersetzte Benennungen, seine Liste aber keine Sprachen.</translation>
    </message>
    <message>
        <source>Value “%1” has a translated definition, but its list has no languages.</source>
        <translation>Der Wert „%1“ hat eine übersetzte Definition, seine Liste aber keine Sprachen.</translation>
    </message>
    <message>
        <source>value “%1”</source>
        <translation>Wert „%1“</translation>
    </message>
    <message>
        <source>Value code “%1” is in the list twice.</source>
        <translation>Der Wertecode „%1“ steht zweimal in der Liste.</translation>
    </message>
    <message>
        <source>a term of the value list</source>
        <translation>einer Benennung der Werteliste</translation>
    </message>
    <message>
        <source>Value code %1 is a number, but the list is one of texts.</source>
        <translation>Der Wertecode %1 ist eine Zahl, die Liste besteht aber aus Texten.</translation>
    </message>
    <message>
        <source>Value code “%1” is a text, but the list is one of integers.</source>
        <translation>Der Wertecode „%1“ ist ein Text, die Liste besteht aber aus ganzen Zahlen.</translation>
    </message>
    <message numerus="yes">
        <source>%n value code(s), such as “%1”, cannot be written in the format %2 (%3).</source>
        <translation>
            <numerusform>%n Wertecode, „%1“, lässt sich nicht im Format %2 schreiben (%3).</numerusform>
            <numerusform>%n Wertecodes, etwa „%1“, lassen sich nicht im Format %2 schreiben (%3).</numerusform>
        </translation>
    </message>
    <message>
        <source>The identifier “%1” is not an IRDI, such as 0173-1#%2-AAA123#001.</source>
        <translation>Die Kennung „%1“ ist keine IRDI wie etwa 0173-1#%2-AAA123#001.</translation>
    </message>
    <message>
        <source>The identifier “%1” names another kind of thing: here its code has to start with %2-.</source>
        <translation>Die Kennung „%1“ bezeichnet etwas von anderer Art: Hier muss ihr Code mit %2- beginnen.</translation>
    </message>
    <message>
        <source>The pattern “%1” is not a regular expression of XML Schema, so no value is checked against it. %2</source>
        <translation>Das Muster „%1“ ist kein regulärer Ausdruck nach XML Schema, daher wird kein Wert damit geprüft. %2</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”: it has to be a real day, written as 2024-02-06.</source>
        <translation>%1 kann nicht „%2“ sein: Der Wert muss ein existierender Tag sein, geschrieben wie 2024-02-06.</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”: it has to be a time of day, written as 13:20:00.</source>
        <translation>%1 kann nicht „%2“ sein: Der Wert muss eine Uhrzeit sein, geschrieben wie 13:20:00.</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”: it has to be a real day and time, written as 2024-02-06T13:20:00.</source>
        <translation>%1 kann nicht „%2“ sein: Der Wert muss ein existierender Tag mit Uhrzeit sein, geschrieben wie 2024-02-06T13:20:00.</translation>
    </message>
    <message>
        <source>it does not match the pattern %1, in which ^ and $ are ordinary characters</source>
        <translation>der Wert entspricht nicht dem Muster %1, in dem ^ und $ gewöhnliche Zeichen sind</translation>
    </message>
    <message>
        <source>“%1” follows nothing that it could repeat.</source>
        <translation>Vor „%1“ steht nichts, was es wiederholen könnte.</translation>
    </message>
    <message>
        <source>A “)” has no “(” before it.</source>
        <translation>Vor einer „)“ fehlt die „(“.</translation>
    </message>
    <message>
        <source>A “(” is not closed.</source>
        <translation>Eine „(“ wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>A count is written as {2}, {2,} or {2,5}.</source>
        <translation>Eine Anzahl wird als {2}, {2,} oder {2,5} geschrieben.</translation>
    </message>
    <message>
        <source>The least count, %1, is greater than the greatest, %2.</source>
        <translation>Die Anzahl läuft rückwärts, von %1 bis %2.</translation>
    </message>
    <message>
        <source>The character “%1” has to be written “\%1”.</source>
        <translation>Das Zeichen „%1“ wird als „\%1“ geschrieben.</translation>
    </message>
    <message>
        <source>A “[” is not closed.</source>
        <translation>Eine „[“ wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>There is no character between “[” and “]”.</source>
        <translation>Zwischen „[“ und „]“ steht kein Zeichen.</translation>
    </message>
    <message>
        <source>A range has to end with a single character.</source>
        <translation>Ein Bereich muss mit einem einzelnen Zeichen enden.</translation>
    </message>
    <message>
        <source>The range from “%1” to “%2” runs backwards.</source>
        <translation>Der Bereich von „%1“ bis „%2“ läuft rückwärts.</translation>
    </message>
    <message>
        <source>“\%1” has no meaning in XML Schema.</source>
        <translation>„\%1“ hat in XML Schema keine Bedeutung.</translation>
    </message>
    <message>
        <source>A category of characters is written as \p{Lu}, and a block as \p{IsBasicLatin}.</source>
        <translation>Eine Zeichenkategorie wird als \p{Lu} geschrieben, ein Block als \p{IsBasicLatin}.</translation>
    </message>
    <message>
        <source>XML Schema has no category or block of characters “%1”.</source>
        <translation>XML Schema kennt keine Zeichenkategorie und keinen Zeichenblock „%1“.</translation>
    </message>
</context>
<context>
    <name>Setter</name>
    <message>
        <source>“%1” cannot be empty.</source>
        <translation>„%1“ darf nicht leer sein.</translation>
    </message>
    <message>
        <source>No %1 has the code “%2”.</source>
        <translation>Kein Element der Art %1 hat den Code „%2“.</translation>
    </message>
    <message>
        <source>More than one %1 has the code “%2”; give the full identifier.</source>
        <translation>Mehrere Elemente der Art %1 haben den Code „%2“; geben Sie die vollständige Kennung an.</translation>
    </message>
    <message>
        <source>“%1” is none of these: %2.</source>
        <translation>„%1“ ist keiner dieser Werte: %2.</translation>
    </message>
    <message>
        <source>A categorization class has only names and parent categories. Remove what the other kind cannot have first.</source>
        <translation>Eine Kategorisierungsklasse hat nur Benennungen und Oberkategorien. Entfernen Sie zuerst, was die andere Art nicht haben kann.</translation>
    </message>
    <message>
        <source>A property becomes dependent by being given conditions.</source>
        <translation>Ein Merkmal wird abhängig, indem es Bedingungen erhält.</translation>
    </message>
    <message>
        <source>“%1” is not a day written as YYYY-MM-DD.</source>
        <translation>„%1“ ist kein Datum der Form JJJJ-MM-TT.</translation>
    </message>
    <message>
        <source>Not for new use.</source>
        <translation>Nicht mehr neu verwenden.</translation>
    </message>
    <message>
        <source>That belongs to its named type, %1.</source>
        <translation>Das gehört zum benannten Typ %1.</translation>
    </message>
    <message>
        <source>The type “%1” has no value format.</source>
        <translation>Der Typ „%1“ hat kein Werteformat.</translation>
    </message>
    <message>
        <source>The type “%1” has no unit.</source>
        <translation>Der Typ „%1“ hat keine Einheit.</translation>
    </message>
    <message>
        <source>Give one web address, or one for each of the dictionary&apos;s languages.</source>
        <translation>Geben Sie eine Webadresse an oder je eine für jede Sprache des Lexikons.</translation>
    </message>
    <message>
        <source>In the %2 edition, this %1 has no “%3” that can be set.</source>
        <translation>In der Ausgabe %2 lässt sich „%3“ bei diesem Element (%1) nicht setzen.</translation>
    </message>
    <message>
        <source>“%1” of %2 is not given in %3.</source>
        <translation>„%1“ von %2 ist in der Sprache %3 nicht angegeben.</translation>
    </message>
    <message>
        <source>%1 cannot stand under %2: it would be its own ancestor.</source>
        <translation>%1 kann nicht unter %2 stehen: Die Klasse wäre sich selbst übergeordnet.</translation>
    </message>
</context>
<context>
    <name>SheetBuilder</name>
    <message>
        <source>the workbook is damaged, and lacks the cell&apos;s text.</source>
        <translation>Die Arbeitsmappe ist beschädigt, der Text der Zelle fehlt.</translation>
    </message>
    <message>
        <source>Sheet “%1”, row %2, column %3: %4</source>
        <translation>Blatt „%1“, Zeile %2, Spalte %3: %4</translation>
    </message>
    <message>
        <source>no sheet has such a cell.</source>
        <translation>Kein Blatt hat eine solche Zelle.</translation>
    </message>
    <message>
        <source>a workbook may have at most %L1 cells.</source>
        <translation>Eine Arbeitsmappe darf höchstens %L1 Zellen haben.</translation>
    </message>
    <message>
        <source>too many empty cells lie before it. Delete what stands far outside the table.</source>
        <translation>Davor liegen zu viele leere Zellen. Löschen Sie, was weit außerhalb der Tabelle steht.</translation>
    </message>
    <message>
        <source>too many cells are merged. Unmerge what reaches far outside the table.</source>
        <translation>Zu viele Zellen sind verbunden. Heben Sie Verbindungen auf, die weit über die Tabelle hinausreichen.</translation>
    </message>
    <message>
        <source>a formula without a result</source>
        <translation>eine Formel ohne Ergebnis</translation>
    </message>
</context>
<context>
    <name>SheetEdit</name>
    <message>
        <source>This part cannot be edited.</source>
        <translation>Dieses Teil kann nicht bearbeitet werden.</translation>
    </message>
    <message>
        <source>The property does not apply to “%1”.</source>
        <translation>Das Merkmal ist in „%1“ nicht anwendbar.</translation>
    </message>
</context>
<context>
    <name>SheetGrid</name>
    <message>
        <source>The sheet “%1” has too many merged cells.</source>
        <translation>Das Blatt „%1“ hat zu viele verbundene Zellen.</translation>
    </message>
</context>
<context>
    <name>SideBySide</name>
    <message>
        <source>(the list)</source>
        <translation>(die Liste)</translation>
    </message>
</context>
<context>
    <name>SourceColumn</name>
    <message>
        <source>The mark %1 has no value above it.</source>
        <translation>Über dem Zeichen %1 steht kein Wert.</translation>
    </message>
    <message>
        <source>The cell holds no value, but %1.</source>
        <translation>Die Zelle enthält keinen Wert, sondern: %1.</translation>
    </message>
    <message>
        <source>“%1” is not a complete date.</source>
        <translation>„%1“ ist kein vollständiges Datum.</translation>
    </message>
    <message>
        <source>The spreadsheet has made a date of it: %1.</source>
        <translation>Die Tabellenkalkulation hat daraus ein Datum gemacht: %1.</translation>
    </message>
</context>
<context>
    <name>StandardUpdate</name>
    <message>
        <source>This is an earlier version than the catalogue refers to</source>
        <translation>Das ist eine frühere Version als die, auf die der Katalog verweist</translation>
    </message>
</context>
<context>
    <name>TableDecoding</name>
    <message>
        <source>Line %1 has bytes that are not text in the encoding %2.</source>
        <translation>Zeile %1 enthält Bytes, die in der Codierung %2 kein Text sind.</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. These are known: %2.</source>
        <translation>„%1“ ist keine bekannte Codierung. Bekannt sind: %2.</translation>
    </message>
</context>
<context>
    <name>TableReader</name>
    <message numerus="yes">
        <source>%Ln row(s) in the file</source>
        <translation>
            <numerusform>%Ln Zeile in der Datei</numerusform>
            <numerusform>%Ln Zeilen in der Datei</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Taker</name>
    <message>
        <source>%1 would come to lie below itself. Take the move of its new superclass first.</source>
        <translation>%1 käme unter sich selbst zu liegen. Übernehmen Sie zuerst die Verschiebung der neuen Oberklasse.</translation>
    </message>
    <message>
        <source>%1 cannot be taken. %2</source>
        <translation>%1 kann nicht übernommen werden. %2</translation>
    </message>
    <message>
        <source>The %1 edition cannot describe “%2” as the other file does.</source>
        <translation>Die Ausgabe %1 kann „%2“ nicht so beschreiben wie die andere Datei.</translation>
    </message>
    <message>
        <source>The draft has no %1 text here. Add the language first.</source>
        <translation>Der Entwurf hat hier keinen Text in der Sprache %1. Fügen Sie zuerst die Sprache hinzu.</translation>
    </message>
    <message>
        <source>The draft’s edition or languages have no place for this. It stays as it is.</source>
        <translation>Die Ausgabe oder die Sprachen des Entwurfs sehen das nicht vor. Es bleibt unverändert.</translation>
    </message>
</context>
<context>
    <name>TextEncoding</name>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Westeuropäisch</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Mitteleuropäisch</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Kyrillisch</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griechisch</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Türkisch</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Arabisch</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japanisch</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Vereinfachtes Chinesisch</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Baltisch</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebräisch</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>Thailändisch</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>Vietnamesisch</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>Traditionelles Chinesisch</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Koreanisch</translation>
    </message>
</context>
<context>
    <name>Transaction</name>
    <message>
        <source>The file is read-only.</source>
        <translation>Die Datei ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Das ist ein Ordner.</translation>
    </message>
    <message>
        <source>Its list of files is damaged, or was written by a later version of this program.</source>
        <translation>Der Plan des Speichervorgangs ist beschädigt oder wurde von einer neueren Version dieses Programms geschrieben.</translation>
    </message>
    <message>
        <source>It is not a folder of this program.</source>
        <translation>Das ist kein Ordner dieses Programms.</translation>
    </message>
    <message>
        <source>A save of %1 was interrupted, and what it left in %2 cannot be cleared up. %3</source>
        <translation>Das Speichern von %1 wurde unterbrochen, und was dabei in %2 zurückblieb, lässt sich nicht aufräumen. %3</translation>
    </message>
</context>
<context>
    <name>Types</name>
    <message>
        <source>first value</source>
        <translation>erster Wert</translation>
    </message>
    <message>
        <source>“%1” is not in the value list.</source>
        <translation>„%1“ steht nicht in der Werteliste.</translation>
    </message>
    <message>
        <source>No named type is visible here. Add one first, or give this type a name.</source>
        <translation>Hier ist kein benannter Typ sichtbar. Fügen Sie zuerst einen hinzu, oder benennen Sie diesen Typ.</translation>
    </message>
    <message>
        <source>“%1” is not a known unit. Units are written like mm, N·m, kg/m^3, 1/min or °C.</source>
        <translation>„%1“ ist keine bekannte Einheit. Einheiten schreibt man wie mm, N·m, kg/m^3, 1/min oder °C.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>„%1“ ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>A value of the type “%1” cannot be typed.</source>
        <translation>Ein Wert des Typs „%1“ kann nicht eingegeben werden.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>region or country</source>
        <translation>Region oder Land</translation>
    </message>
    <message>
        <source>place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>route or network</source>
        <translation>Route oder Netz</translation>
    </message>
    <message>
        <source>organization</source>
        <translation>Organisation</translation>
    </message>
    <message>
        <source>office holder</source>
        <translation>Funktionsträger</translation>
    </message>
    <message>
        <source>date or period</source>
        <translation>Datum oder Zeitraum</translation>
    </message>
    <message>
        <source>time of day</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>private person</source>
        <translation>Privatperson</translation>
    </message>
    <message>
        <source>product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>class of products</source>
        <translation>Produktklasse</translation>
    </message>
    <message>
        <source>batch or packaging</source>
        <translation>Charge oder Verpackung</translation>
    </message>
    <message>
        <source>transport</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>how it is made</source>
        <translation>Herstellungsverfahren</translation>
    </message>
    <message>
        <source>function or use</source>
        <translation>Funktion oder Verwendung</translation>
    </message>
    <message>
        <source>material</source>
        <translation>Werkstoff</translation>
    </message>
    <message>
        <source>shape or size</source>
        <translation>Form oder Größe</translation>
    </message>
    <message>
        <source>quality or testing</source>
        <translation>Qualität oder Prüfung</translation>
    </message>
    <message>
        <source>document or message</source>
        <translation>Dokument oder Nachricht</translation>
    </message>
    <message>
        <source>piece of information</source>
        <translation>Information</translation>
    </message>
    <message>
        <source>data medium</source>
        <translation>Datenträger</translation>
    </message>
    <message>
        <source>unit of measure</source>
        <translation>Maßeinheit</translation>
    </message>
    <message>
        <source>kind of measurement</source>
        <translation>Art der Messung</translation>
    </message>
    <message>
        <source>account</source>
        <translation>Konto</translation>
    </message>
    <message>
        <source>project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>procedure</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>abstraction, such as a colour</source>
        <translation>Abstraktion, etwa eine Farbe</translation>
    </message>
    <message>
        <source>clause</source>
        <translation>Klausel</translation>
    </message>
</context>
<context>
    <name>Unmodelled</name>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>comments between instances</source>
        <translation>Kommentare zwischen Instanzen</translation>
    </message>
    <message>
        <source>instances that cannot be read</source>
        <translation>unlesbare Instanzen</translation>
    </message>
    <message>
        <source>instances that are unused, or only kept</source>
        <translation>unbenutzte oder nur beibehaltene Instanzen</translation>
    </message>
    <message>
        <source>protocols, encodings and folders of external files</source>
        <translation>Protokolle, Codierungen und Ordner externer Dateien</translation>
    </message>
</context>
<context>
    <name>ValueFormat</name>
    <message>
        <source>any number of</source>
        <translation>beliebig viele</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>genau %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis zu %1</translation>
    </message>
    <message>
        <source>Letters: %1</source>
        <translation>Buchstaben: %1</translation>
    </message>
    <message>
        <source>Characters of any kind: %1</source>
        <translation>Beliebige Zeichen: %1</translation>
    </message>
    <message>
        <source>Digits: %1</source>
        <translation>Ziffern: %1</translation>
    </message>
    <message>
        <source>Letters and digits: %1</source>
        <translation>Buchstaben und Ziffern: %1</translation>
    </message>
    <message>
        <source>Binary digits: %1</source>
        <translation>Binärziffern: %1</translation>
    </message>
    <message>
        <source>A whole number; digits: %1</source>
        <translation>Eine ganze Zahl; Stellen: %1</translation>
    </message>
    <message>
        <source>A decimal number; digits: %1 before the point, %2 behind it</source>
        <translation>Eine Dezimalzahl; Stellen: %1 vor dem Komma, %2 danach</translation>
    </message>
    <message>
        <source>A number with an exponent; digits: %1 before the point, %2 behind it</source>
        <translation>Eine Zahl mit Exponent; Stellen: %1 vor dem Komma, %2 danach</translation>
    </message>
    <message>
        <source>A whole number and a fraction; digits: %1 before the fraction</source>
        <translation>Eine ganze Zahl und ein Bruch; Stellen: %1 vor dem Bruch</translation>
    </message>
    <message>
        <source>%1; may be negative</source>
        <translation>%1; darf negativ sein</translation>
    </message>
    <message>
        <source>%1; never negative</source>
        <translation>%1; nie negativ</translation>
    </message>
    <message>
        <source>a multiple of %1</source>
        <translation>ein Vielfaches von %1</translation>
    </message>
</context>
<context>
    <name>Versioning</name>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>“%1” is released, so this is forbidden: %2 (%3).</source>
        <translation>„%1“ ist freigegeben, daher ist dies unzulässig: %2 (%3).</translation>
    </message>
    <message>
        <source>v%1</source>
        <translation>v%1</translation>
    </message>
    <message>
        <source>r%1</source>
        <translation>r%1</translation>
    </message>
    <message>
        <source>ISO 13584-42, Table 1</source>
        <translation>ISO 13584-42, Tabelle 1</translation>
    </message>
    <message>
        <source>ISO 13584-42, Table 2</source>
        <translation>ISO 13584-42, Tabelle 2</translation>
    </message>
    <message>
        <source>ISO 13584-42, Table 3</source>
        <translation>ISO 13584-42, Tabelle 3</translation>
    </message>
    <message>
        <source>ISO 13584-42, 8.3.2</source>
        <translation>ISO 13584-42, 8.3.2</translation>
    </message>
    <message>
        <source>ISO 13584-42, Cor. 1</source>
        <translation>ISO 13584-42, Cor. 1</translation>
    </message>
    <message>
        <source>our reading; the standard is silent</source>
        <translation>unsere Auslegung; die Norm regelt das nicht</translation>
    </message>
    <message>
        <source>%1, in our reading</source>
        <translation>%1, nach unserer Auslegung</translation>
    </message>
    <message>
        <source>%1 added</source>
        <translation>%1 hinzugefügt</translation>
    </message>
    <message>
        <source>%1 changed</source>
        <translation>%1 geändert</translation>
    </message>
    <message>
        <source>%1 deleted</source>
        <translation>%1 gelöscht</translation>
    </message>
    <message>
        <source>The standard allows this only when the classification itself is revised.</source>
        <translation>Die Norm erlaubt das nur, wenn die Klassifikation selbst überarbeitet wird.</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Number lowered to %1</source>
        <translation>Nummer auf %1 gesenkt</translation>
    </message>
    <message>
        <source>Version raised by hand to %1</source>
        <translation>Version von Hand auf %1 erhöht</translation>
    </message>
    <message>
        <source>Revision raised by hand to %1</source>
        <translation>Revision von Hand auf %1 erhöht</translation>
    </message>
    <message>
        <source>No revision can follow %1</source>
        <translation>Auf %1 kann keine Revision folgen</translation>
    </message>
    <message>
        <source>%1 changed, and with it the measuring process</source>
        <translation>%1 geändert, und damit das Messverfahren</translation>
    </message>
    <message>
        <source>%1 respelt</source>
        <translation>%1 anders geschrieben</translation>
    </message>
    <message>
        <source>Deprecation changed</source>
        <translation>Veraltet-Kennzeichen geändert</translation>
    </message>
    <message>
        <source>%1 reworded or reordered</source>
        <translation>%1 umformuliert oder umgeordnet</translation>
    </message>
    <message>
        <source>Value added: %1</source>
        <translation>Wert hinzugefügt: %1</translation>
    </message>
    <message>
        <source>Value removed: %1</source>
        <translation>Wert entfernt: %1</translation>
    </message>
    <message>
        <source>Value reworded: %1</source>
        <translation>Wert umformuliert: %1</translation>
    </message>
    <message>
        <source>Deprecation of a value changed: %1</source>
        <translation>Veraltet-Kennzeichen eines Werts geändert: %1</translation>
    </message>
    <message>
        <source>Values reordered</source>
        <translation>Werte umgeordnet</translation>
    </message>
    <message>
        <source>The same unit is spelt another way</source>
        <translation>Dieselbe Einheit ist anders geschrieben</translation>
    </message>
    <message>
        <source>Alternative unit added: %1</source>
        <translation>Alternative Einheit hinzugefügt: %1</translation>
    </message>
    <message>
        <source>Alternative unit removed: %1</source>
        <translation>Alternative Einheit entfernt: %1</translation>
    </message>
    <message>
        <source>Constraint added or tightened: %1</source>
        <translation>Einschränkung hinzugefügt oder verschärft: %1</translation>
    </message>
    <message>
        <source>Constraint loosened or removed: %1</source>
        <translation>Einschränkung gelockert oder entfernt: %1</translation>
    </message>
    <message>
        <source>Constraint on a property that did not apply before: %1</source>
        <translation>Einschränkung für ein bisher nicht anwendbares Merkmal: %1</translation>
    </message>
    <message>
        <source>Added: %1</source>
        <translation>Hinzugefügt: %1</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>Entfernt: %1</translation>
    </message>
    <message>
        <source>Moved up, and now inherited: %1</source>
        <translation>Nach oben verschoben und jetzt geerbt: %1</translation>
    </message>
    <message>
        <source>%1 reordered</source>
        <translation>%1 umgeordnet</translation>
    </message>
    <message>
        <source>Class value changed: %1</source>
        <translation>Klassenwert geändert: %1</translation>
    </message>
    <message>
        <source>%1 changed, and nothing inherited is lost</source>
        <translation>%1 geändert, ohne dass Geerbtes verloren geht</translation>
    </message>
    <message>
        <source>Superclass changed, which loses %1</source>
        <translation>Oberklasse geändert; dadurch entfällt: %1</translation>
    </message>
    <message>
        <source>Case-of link or import added: %1</source>
        <translation>Case-of-Beziehung oder Import hinzugefügt: %1</translation>
    </message>
    <message>
        <source>Case-of link or import removed: %1</source>
        <translation>Case-of-Beziehung oder Import entfernt: %1</translation>
    </message>
    <message>
        <source>Parts added, removed or changed</source>
        <translation>Teile hinzugefügt, entfernt oder geändert</translation>
    </message>
    <message>
        <source>Parts designated anew, or reordered</source>
        <translation>Teile neu bezeichnet oder umgeordnet</translation>
    </message>
    <message>
        <source>Catalogue added</source>
        <translation>Katalog hinzugefügt</translation>
    </message>
    <message>
        <source>Catalogue removed</source>
        <translation>Katalog entfernt</translation>
    </message>
    <message>
        <source>its domain %1</source>
        <translation>Wertebereich %1</translation>
    </message>
    <message>
        <source>its condition %1</source>
        <translation>Bedingung %1</translation>
    </message>
    <message>
        <source>its superclass %1</source>
        <translation>Oberklasse %1</translation>
    </message>
    <message>
        <source>its property or type %1</source>
        <translation>Merkmal oder Typ %1</translation>
    </message>
    <message>
        <source>%1, which is defined in it</source>
        <translation>%1 (darin definiert)</translation>
    </message>
    <message>
        <source>%1, which is newly defined in it</source>
        <translation>%1 (darin neu definiert)</translation>
    </message>
    <message>
        <source>%1, which is no longer defined in it</source>
        <translation>%1 (darin nicht mehr definiert)</translation>
    </message>
    <message>
        <source>its case-of link or import %1</source>
        <translation>Case-of-Beziehung oder Import %1</translation>
    </message>
    <message>
        <source>the %1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>its document %1</source>
        <translation>Dokument %1</translation>
    </message>
    <message>
        <source>its element %1</source>
        <translation>enthaltenes Element %1</translation>
    </message>
</context>
<context>
    <name>WorkbookFile</name>
    <message>
        <source>It is a folder.</source>
        <translation>Das ist ein Ordner.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Die Datei existiert nicht.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MB.</source>
        <translation>Die Datei überschreitet die Grenze von %1 MB.</translation>
    </message>
</context>
<context>
    <name>WriteLock</name>
    <message>
        <source>Its lock file, %1, cannot be made.</source>
        <translation>Die Sperrdatei %1 kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Das ist ein Ordner.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>Das ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>Another program has been writing it for a minute. If none is, delete %1.</source>
        <translation>Ein anderes Programm schreibt die Datei seit einer Minute. Falls das nicht zutrifft, löschen Sie %1.</translation>
    </message>
</context>
<context>
    <name>XlsReader</name>
    <message>
        <source>It has a password. Save it as .xlsx, without one.</source>
        <translation>Die Datei hat ein Kennwort. Speichern Sie sie ohne Kennwort als .xlsx.</translation>
    </message>
    <message>
        <source>It is in a format from before Excel 5, or damaged. Save it as .xlsx.</source>
        <translation>Die Datei hat ein Format aus der Zeit vor Excel 5 oder ist beschädigt. Speichern Sie sie als .xlsx.</translation>
    </message>
    <message>
        <source>Its texts are in the unknown code page %1. Save it as .xlsx.</source>
        <translation>Die Texte der Datei verwenden die unbekannte Codepage %1. Speichern Sie die Datei als .xlsx.</translation>
    </message>
    <message>
        <source>It is a file of Microsoft Office, but has no sheet of cells.</source>
        <translation>Die Datei stammt aus Microsoft Office, hat aber kein Blatt mit Zellen.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its sheets overlap.</source>
        <translation>Die Arbeitsmappe ist beschädigt: Ihre Blätter überlappen sich.</translation>
    </message>
</context>
<context>
    <name>XlsxReader</name>
    <message>
        <source>It has more than the limit of %L1 styles, names or sheets.</source>
        <translation>Die Datei überschreitet die Grenze von %L1 Formatvorlagen, Namen oder Blättern.</translation>
    </message>
    <message>
        <source>It is an archive, but no XLSX workbook. Save it as .xlsx or .csv.</source>
        <translation>Die Datei ist ein Archiv, aber keine XLSX-Arbeitsmappe. Speichern Sie sie als .xlsx oder .csv.</translation>
    </message>
</context>
<context>
    <name>XlsxWriter</name>
    <message>
        <source>The sheet “%1” would have more than the %2 rows that Excel allows.</source>
        <translation>Das Blatt „%1“ hätte mehr als die %2 Zeilen, die Excel erlaubt.</translation>
    </message>
    <message>
        <source>Row %1, column %2: Excel allows %L3 columns, and %L4 characters in a cell.</source>
        <translation>Zeile %1, Spalte %2: Excel erlaubt %L3 Spalten und %L4 Zeichen je Zelle.</translation>
    </message>
    <message>
        <source>The workbook cannot be put together: %1</source>
        <translation>Die Arbeitsmappe kann nicht erstellt werden: %1</translation>
    </message>
    <message>
        <source>No temporary folder can be made: %1</source>
        <translation>Es kann kein temporärer Ordner angelegt werden: %1</translation>
    </message>
</context>
<context>
    <name>XmlPackage</name>
    <message>
        <source>The workbook is damaged or incomplete: its table of contents cannot be read.</source>
        <translation>Die Arbeitsmappe ist beschädigt oder unvollständig: Ihr Inhaltsverzeichnis kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>The workbook is damaged in its part %1: %2</source>
        <translation>Die Arbeitsmappe ist im Bestandteil %1 beschädigt: %2</translation>
    </message>
    <message>
        <source>it is missing.</source>
        <translation>Er fehlt.</translation>
    </message>
    <message>
        <source>Unpacked, it is larger than the limit of %1 MB.</source>
        <translation>Entpackt überschreitet die Datei die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>Unpacked, it would be more than %1 times as large, which is the limit.</source>
        <translation>Entpackt wäre die Datei mehr als %1-mal so groß und überschritte damit die Grenze.</translation>
    </message>
    <message>
        <source>it cannot be unpacked.</source>
        <translation>Er kann nicht entpackt werden.</translation>
    </message>
    <message>
        <source>it is not well-formed XML.</source>
        <translation>Er ist kein wohlgeformtes XML.</translation>
    </message>
    <message>
        <source>its checksum is wrong.</source>
        <translation>Seine Prüfsumme ist falsch.</translation>
    </message>
    <message>
        <source>it ends too early.</source>
        <translation>Er endet zu früh.</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Edits ISO 13584 and IEC 61360 product dictionaries.</source>
        <translation>Bearbeitet Merkmallexika nach ISO 13584 und IEC 61360.</translation>
    </message>
    <message>
        <source>The dictionary to open.</source>
        <translation>Das zu öffnende Lexikon.</translation>
    </message>
    <message>
        <source>Show what changed between two files, given as OLD NEW.</source>
        <translation>Die Änderungen zwischen zwei Dateien anzeigen, angegeben als OLD NEW.</translation>
    </message>
    <message>
        <source>Merge this draft into FILE.</source>
        <translation>Diesen Entwurf mit FILE zusammenführen.</translation>
    </message>
    <message>
        <source>What both drafts started from.</source>
        <translation>Der gemeinsame Ausgangsstand beider Entwürfe.</translation>
    </message>
</context>
<context>
    <name>plib::ActionBar</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>plib::Application</name>
    <message>
        <source>There is not enough memory, so what is shown may be out of date. Close other programs, save your work, and open the file again.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus, daher ist die Anzeige möglicherweise nicht aktuell. Schließen Sie andere Programme, speichern Sie Ihre Arbeit, und öffnen Sie die Datei erneut.</translation>
    </message>
</context>
<context>
    <name>plib::Autosaver</name>
    <message>
        <source>Your unsaved changes would not survive a crash, so save often. %1</source>
        <translation>Ihre ungespeicherten Änderungen gingen bei einem Absturz verloren; speichern Sie daher oft. %1</translation>
    </message>
</context>
<context>
    <name>plib::BarPlot</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>plib::BulkActions</name>
    <message>
        <source>Find and R&amp;eplace…</source>
        <translation>&amp;Suchen und ersetzen…</translation>
    </message>
    <message>
        <source>&amp;Table of All Classes</source>
        <translation>&amp;Tabelle aller Klassen</translation>
    </message>
    <message>
        <source>Ta&amp;ble of All Properties</source>
        <translation>Tabelle aller &amp;Merkmale</translation>
    </message>
    <message>
        <source>O&amp;verview</source>
        <translation>Ü&amp;bersicht</translation>
    </message>
    <message>
        <source>&amp;Languages…</source>
        <translation>&amp;Sprachen…</translation>
    </message>
    <message>
        <source>Next &amp;Missing Translation</source>
        <translation>Nächste &amp;fehlende Übersetzung</translation>
    </message>
    <message>
        <source>Nothing to Translate</source>
        <translation>Nichts zu übersetzen</translation>
    </message>
    <message>
        <source>Every text is given in every language.</source>
        <translation>Jeder Text liegt in jeder Sprache vor.</translation>
    </message>
    <message>
        <source>The dictionary has one language. Add another under Dictionary › Languages.</source>
        <translation>Das Lexikon hat nur eine Sprache. Fügen Sie unter Lexikon › Sprachen eine weitere hinzu.</translation>
    </message>
</context>
<context>
    <name>plib::BulkModel</name>
    <message>
        <source>This dictionary is open only to be read.</source>
        <translation>Dieses Lexikon ist schreibgeschützt geöffnet.</translation>
    </message>
    <message>
        <source>A %1 has no “%2”.</source>
        <translation>Ein Element der Art „%1“ hat kein Attribut „%2“.</translation>
    </message>
    <message>
        <source>%1 Its page can unlock it.</source>
        <translation>%1 Auf der Seite des Elements lässt es sich entsperren.</translation>
    </message>
    <message>
        <source>This text is not given in %1.</source>
        <translation>Dieser Text liegt in der Sprache %1 nicht vor.</translation>
    </message>
    <message>
        <source>Row %1 (“%2”), column “%3”: %4</source>
        <translation>Zeile %1 („%2“), Spalte „%3“: %4</translation>
    </message>
    <message numerus="yes">
        <source>Clear %Ln cell(s)</source>
        <translation>
            <numerusform>%Ln Zelle leeren</numerusform>
            <numerusform>%Ln Zellen leeren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Paste %Ln cell(s)</source>
        <translation>
            <numerusform>%Ln Zelle einfügen</numerusform>
            <numerusform>%Ln Zellen einfügen</numerusform>
        </translation>
    </message>
    <message>
        <source>First select the cell at which to paste.</source>
        <translation>Wählen Sie zuerst die Zelle aus, ab der eingefügt werden soll.</translation>
    </message>
    <message>
        <source>The block would end in row %1, but the last row is %2. Pasting adds no elements.</source>
        <translation>Der Block würde in Zeile %1 enden, die letzte Zeile ist aber %2. Beim Einfügen entstehen keine Elemente.</translation>
    </message>
    <message numerus="yes">
        <source>The block has %n column(s), and would run past the last one, “%1”.</source>
        <translation>
            <numerusform>Der Block hat %n Spalte und würde über die letzte, „%1“, hinausreichen.</numerusform>
            <numerusform>Der Block hat %n Spalten und würde über die letzte, „%1“, hinausreichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1 von „%2“</translation>
    </message>
    <message>
        <source>Double-click to open “%1”.</source>
        <translation>Doppelklicken Sie, um „%1“ zu öffnen.</translation>
    </message>
</context>
<context>
    <name>plib::BulkTable</name>
    <message>
        <source>All classes</source>
        <translation>Alle Klassen</translation>
    </message>
    <message>
        <source>All properties</source>
        <translation>Alle Merkmale</translation>
    </message>
    <message>
        <source>Filter the rows</source>
        <translation>Zeilen filtern</translation>
    </message>
    <message>
        <source>Filter by words in any column</source>
        <translation>Nach Wörtern in allen Spalten filtern</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>S&amp;palten</translation>
    </message>
    <message>
        <source>E&amp;xport as CSV…</source>
        <translation>Als CSV e&amp;xportieren…</translation>
    </message>
    <message>
        <source>&amp;Open Page</source>
        <translation>&amp;Seite öffnen</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending</source>
        <translation>A&amp;ufsteigend sortieren</translation>
    </message>
    <message>
        <source>Sort &amp;Descending</source>
        <translation>A&amp;bsteigend sortieren</translation>
    </message>
    <message>
        <source>Texts in %1</source>
        <translation>Sprache der Texte: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln Zeile</numerusform>
            <numerusform>%Ln Zeilen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln row(s)</source>
        <translation>
            <numerusform>%L1 von %Ln Zeile</numerusform>
            <numerusform>%L1 von %Ln Zeilen</numerusform>
        </translation>
    </message>
    <message>
        <source>There are none yet. Add one in the navigator, and it appears here.</source>
        <translation>Noch keine vorhanden. Was Sie im Navigator hinzufügen, erscheint hier.</translation>
    </message>
    <message>
        <source>No row has these words. Clear the filter, or show more columns.</source>
        <translation>Keine Zeile enthält diese Wörter. Leeren Sie den Filter, oder blenden Sie mehr Spalten ein.</translation>
    </message>
    <message>
        <source>Type to edit a cell, or paste from a spreadsheet. Double-click a row’s number to open its page.</source>
        <translation>Tippen Sie in eine Zelle, oder fügen Sie aus einer Tabelle ein. Ein Doppelklick auf die Zeilennummer öffnet die Seite.</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV-Dateien (*.csv)</translation>
    </message>
</context>
<context>
    <name>plib::CatalogueActions</name>
    <message>
        <source>Add Standard Classes…</source>
        <translation>Normklassen hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Update to a New Release of the Standard…</source>
        <translation>Auf neue Freigabe der Norm &amp;aktualisieren…</translation>
    </message>
    <message>
        <source>PLIB Studio</source>
        <translation>PLIB Studio</translation>
    </message>
    <message>
        <source>New Catalogue</source>
        <translation>Neuer Katalog</translation>
    </message>
    <message>
        <source>A catalogue refers to the file of its dictionary, and this one has none yet.</source>
        <translation>Ein Katalog verweist auf die Datei seines Lexikons, und dieses Lexikon hat noch keine.</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>%1 wird gelesen…</translation>
    </message>
    <message>
        <source>Add Standard Classes</source>
        <translation>Normklassen hinzufügen</translation>
    </message>
    <message>
        <source>The referenced dictionary cannot be read, or has no classes of items.</source>
        <translation>Das referenzierte Lexikon kann nicht gelesen werden oder hat keine Objektklassen.</translation>
    </message>
    <message>
        <source>Add standard classes</source>
        <translation>Normklassen hinzufügen</translation>
    </message>
    <message>
        <source>New Release of the Standard</source>
        <translation>Neue Freigabe der Norm</translation>
    </message>
    <message>
        <source>Comparing with %1…</source>
        <translation>Vergleich mit %1 läuft…</translation>
    </message>
    <message>
        <source>“%1” describes nothing that this file refers to.</source>
        <translation>„%1“ beschreibt nichts, worauf diese Datei verweist.</translation>
    </message>
    <message>
        <source>Update to %1</source>
        <translation>Auf %1 aktualisieren</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is a new release: it has a later version of %Ln element(s) that this file refers to.</source>
        <translation>
            <numerusform>„%1“ ist eine neue Freigabe: Sie enthält eine spätere Version von %Ln Element, auf das diese Datei verweist.</numerusform>
            <numerusform>„%1“ ist eine neue Freigabe: Sie enthält spätere Versionen von %Ln Elementen, auf die diese Datei verweist.</numerusform>
        </translation>
    </message>
    <message>
        <source>Review and Update…</source>
        <translation>Prüfen und aktualisieren…</translation>
    </message>
    <message>
        <source>Looking for the standard dictionary…</source>
        <translation>Normlexikon wird gesucht…</translation>
    </message>
    <message>
        <source>The properties of these parts are described in a dictionary that this file only refers to.</source>
        <translation>Die Merkmale dieser Teile sind in einem Lexikon beschrieben, auf das diese Datei nur verweist.</translation>
    </message>
    <message>
        <source>The referenced dictionary cannot be read at %1.</source>
        <translation>Das referenzierte Lexikon kann unter %1 nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Locate the Referenced Dictionary</source>
        <translation>Referenziertes Lexikon suchen</translation>
    </message>
    <message>
        <source>%1 has what is missing.</source>
        <translation>%1 enthält das Fehlende.</translation>
    </message>
    <message>
        <source>Use It</source>
        <translation>Verwenden</translation>
    </message>
</context>
<context>
    <name>plib::ChangesModel</name>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>because of %1</source>
        <translation>Ursache: %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more element(s) get a version</source>
        <translation>
            <numerusform>%Ln weiteres Element erhält eine Version</numerusform>
            <numerusform>%Ln weitere Elemente erhalten eine Version</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more element(s) get a revision</source>
        <translation>
            <numerusform>%Ln weiteres Element erhält eine Revision</numerusform>
            <numerusform>%Ln weitere Elemente erhalten eine Revision</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more element(s) get a version or revision</source>
        <translation>
            <numerusform>%Ln weiteres Element erhält eine Version oder Revision</numerusform>
            <numerusform>%Ln weitere Elemente erhalten eine Version oder Revision</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::ChangesPanel</name>
    <message>
        <source>Nothing has changed since the baseline.
Your changes will be listed here, with the version or revision that each requires and the elements that it reaches.</source>
        <translation>Seit dem Basisstand hat sich nichts geändert.
Hier erscheinen Ihre Änderungen, jeweils mit der erforderlichen Version oder Revision und den betroffenen Elementen.</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Changes (%L1)</source>
        <translation>Änderungen (%L1)</translation>
    </message>
    <message>
        <source>Changes since %1 (%L2)</source>
        <translation>Änderungen seit %1 (%L2)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new version(s)</source>
        <translation>
            <numerusform>%Ln neue Version</numerusform>
            <numerusform>%Ln neue Versionen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new revision(s)</source>
        <translation>
            <numerusform>%Ln neue Revision</numerusform>
            <numerusform>%Ln neue Revisionen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) with a forbidden change</source>
        <translation>
            <numerusform>%Ln Element mit unzulässiger Änderung</numerusform>
            <numerusform>%Ln Elemente mit unzulässiger Änderung</numerusform>
        </translation>
    </message>
    <message>
        <source>Revert Attribute</source>
        <translation>Attribut zurücksetzen</translation>
    </message>
    <message>
        <source>Revert Element</source>
        <translation>Element zurücksetzen</translation>
    </message>
    <message>
        <source>Give the selected attribute its released value</source>
        <translation>Das ausgewählte Attribut auf seinen freigegebenen Wert setzen</translation>
    </message>
    <message>
        <source>Restore the selected element as it was released; a new one is removed</source>
        <translation>Das ausgewählte Element wie freigegeben wiederherstellen; ein neues wird entfernt</translation>
    </message>
    <message>
        <source>%L1 of these versions arise only because a property or type is visible in a class where it does not apply.</source>
        <translation>%L1 dieser Versionen entstehen nur, weil ein Merkmal oder Typ in einer Klasse sichtbar, aber nicht anwendbar ist.</translation>
    </message>
    <message>
        <source>Use the narrow policy</source>
        <translation>Enge Strategie verwenden</translation>
    </message>
</context>
<context>
    <name>plib::ClauseForm</name>
    <message>
        <source>included</source>
        <translation>einschließlich</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Merkmal</translation>
    </message>
    <message>
        <source>Kind of constraint</source>
        <translation>Art der Einschränkung</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Minimum included</source>
        <translation>Minimum eingeschlossen</translation>
    </message>
    <message>
        <source>Maximum included</source>
        <translation>Maximum eingeschlossen</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Zulässig</translation>
    </message>
    <message>
        <source>Meanings</source>
        <translation>Bedeutungen</translation>
    </message>
    <message>
        <source>Allowed values</source>
        <translation>Zulässige Werte</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>Optional: what each value means, in the same order</source>
        <translation>Optional: die Bedeutung jedes Werts, in derselben Reihenfolge</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>lies in a range</source>
        <translation>liegt in einem Bereich</translation>
    </message>
    <message>
        <source>is one of these</source>
        <translation>ist einer dieser Werte</translation>
    </message>
    <message>
        <source>has a length</source>
        <translation>hat eine Länge</translation>
    </message>
    <message>
        <source>matches a pattern</source>
        <translation>entspricht einem Muster</translation>
    </message>
    <message>
        <source>has a number of members</source>
        <translation>hat eine Anzahl von Einträgen</translation>
    </message>
    <message>
        <source>is of one of these classes</source>
        <translation>gehört zu einer dieser Klassen</translation>
    </message>
    <message>
        <source>is of these entities</source>
        <translation>gehört zu diesen Entitäten</translation>
    </message>
    <message>
        <source>Values, with ; between them</source>
        <translation>Werte, durch ; getrennt</translation>
    </message>
    <message>
        <source>Entities, with ; between them</source>
        <translation>Entitäten, durch ; getrennt</translation>
    </message>
    <message>
        <source>Give at least one value.</source>
        <translation>Geben Sie mindestens einen Wert an.</translation>
    </message>
    <message>
        <source>A value is given twice.</source>
        <translation>Ein Wert ist zweimal angegeben.</translation>
    </message>
    <message>
        <source>Give one meaning for each value, or none at all.</source>
        <translation>Geben Sie für jeden Wert eine Bedeutung an oder gar keine.</translation>
    </message>
    <message>
        <source>There is nothing here that could be constrained.</source>
        <translation>Hier gibt es nichts, was sich einschränken ließe.</translation>
    </message>
    <message>
        <source>Give at least one bound.</source>
        <translation>Geben Sie mindestens eine Grenze an.</translation>
    </message>
    <message>
        <source>The first bound is above the second.</source>
        <translation>Die erste Grenze liegt über der zweiten.</translation>
    </message>
    <message>
        <source>Tick at least one class.</source>
        <translation>Markieren Sie mindestens eine Klasse.</translation>
    </message>
    <message>
        <source>A size cannot be negative.</source>
        <translation>Eine Größe darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>A regular expression of XML Schema, such as M[0-9]+</source>
        <translation>Ein regulärer Ausdruck nach XML Schema, etwa M[0-9]+</translation>
    </message>
</context>
<context>
    <name>plib::CompareFilterBar</name>
    <message>
        <source>&amp;Own changes only</source>
        <translation>Nur &amp;direkte Änderungen</translation>
    </message>
    <message>
        <source>&amp;Wrongly numbered</source>
        <translation>&amp;Falsch nummeriert</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Einstufung</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Zweig</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Any verdict</source>
        <translation>Alle Einstufungen</translation>
    </message>
    <message>
        <source>Any kind</source>
        <translation>Alle Arten</translation>
    </message>
    <message>
        <source>Only elements whose wording in this language differs</source>
        <translation>Nur Elemente, deren Wortlaut in dieser Sprache abweicht</translation>
    </message>
    <message>
        <source>Hides elements that need a new number only because of another</source>
        <translation>Blendet Elemente aus, die nur wegen eines anderen eine neue Nummer benötigen</translation>
    </message>
    <message>
        <source>Only elements whose number in the new file is lower than their changes require</source>
        <translation>Nur Elemente, deren Nummer in der neuen Datei niedriger ist, als ihre Änderungen erfordern</translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation>A&amp;lle anzeigen</translation>
    </message>
    <message>
        <source>All branches</source>
        <translation>Alle Zweige</translation>
    </message>
    <message>
        <source>All languages</source>
        <translation>Alle Sprachen</translation>
    </message>
</context>
<context>
    <name>plib::CompareMenu</name>
    <message>
        <source>Co&amp;mpare</source>
        <translation>&amp;Vergleichen</translation>
    </message>
    <message>
        <source>With the &amp;Baseline</source>
        <translation>Mit dem &amp;Basisstand</translation>
    </message>
    <message>
        <source>With Another &amp;File…</source>
        <translation>Mit anderer &amp;Datei…</translation>
    </message>
    <message>
        <source>&amp;Two Files…</source>
        <translation>&amp;Zwei Dateien…</translation>
    </message>
</context>
<context>
    <name>plib::CompareView</name>
    <message>
        <source>&amp;Unchanged attributes too</source>
        <translation>Auch &amp;unveränderte Attribute</translation>
    </message>
    <message>
        <source>Classes (%L1)</source>
        <translation>Klassen (%L1)</translation>
    </message>
    <message>
        <source>Properties (%L1)</source>
        <translation>Merkmale (%L1)</translation>
    </message>
    <message>
        <source>Types (%L1)</source>
        <translation>Typen (%L1)</translation>
    </message>
    <message>
        <source>Documents (%L1)</source>
        <translation>Dokumente (%L1)</translation>
    </message>
    <message>
        <source>Other (%L1)</source>
        <translation>Sonstige (%L1)</translation>
    </message>
</context>
<context>
    <name>plib::CompareWindow</name>
    <message>
        <source>%1 (open draft)</source>
        <translation>%1 (geöffneter Entwurf)</translation>
    </message>
    <message>
        <source>baseline (%1)</source>
        <translation>Basisstand (%1)</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>%1 → %2 – Compare</source>
        <translation>%1 → %2 – Vergleich</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Choose the Old Version</source>
        <translation>Alte Version wählen</translation>
    </message>
    <message>
        <source>Choose the New Version</source>
        <translation>Neue Version wählen</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergleich läuft…</translation>
    </message>
    <message>
        <source>Choose the old and the new version above.</source>
        <translation>Wählen Sie oben die alte und die neue Version.</translation>
    </message>
    <message>
        <source>The comparison was cancelled. Compare › Read Files Again starts it anew.</source>
        <translation>Der Vergleich wurde abgebrochen. Vergleichen › Dateien neu einlesen startet ihn erneut.</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Unrelated dictionaries.</source>
        <translation>Nicht verwandte Lexika.</translation>
    </message>
    <message>
        <source>The comparison is still following the last edit. Try again in a moment.</source>
        <translation>Der Vergleich verarbeitet noch die letzte Bearbeitung. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>Take “%1” from %2</source>
        <translation>„%1“ aus %2 übernehmen</translation>
    </message>
    <message>
        <source>Take %1 of “%2” from %3</source>
        <translation>%1 von „%2“ aus %3 übernehmen</translation>
    </message>
    <message>
        <source>⇄ &amp;Swap</source>
        <translation>⇄ &amp;Tauschen</translation>
    </message>
    <message>
        <source>O&amp;ld:</source>
        <translation>&amp;Alt:</translation>
    </message>
    <message>
        <source>&amp;New:</source>
        <translation>&amp;Neu:</translation>
    </message>
    <message>
        <source>&amp;Policy:</source>
        <translation>&amp;Strategie:</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleichen</translation>
    </message>
    <message>
        <source>&amp;Read Files Again</source>
        <translation>Dateien &amp;neu einlesen</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>Report as &amp;HTML…</source>
        <translation>Bericht als &amp;HTML…</translation>
    </message>
    <message>
        <source>Web pages (*.html)</source>
        <translation>Webseiten (*.html)</translation>
    </message>
    <message>
        <source>Report as &amp;PDF…</source>
        <translation>Bericht als &amp;PDF…</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
        <source>Table as &amp;CSV…</source>
        <translation>Tabelle als &amp;CSV…</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV-Dateien (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Schließen</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Take Element into the Draft</source>
        <translation>&amp;Element in den Entwurf übernehmen</translation>
    </message>
    <message>
        <source>&amp;Show in the Editor</source>
        <translation>Im Editor &amp;anzeigen</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>&amp;Next Change</source>
        <translation>&amp;Nächste Änderung</translation>
    </message>
    <message>
        <source>&amp;Previous Change</source>
        <translation>&amp;Vorherige Änderung</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>▲ Previous</source>
        <translation>▲ Vorherige</translation>
    </message>
    <message>
        <source>▼ Next</source>
        <translation>▼ Nächste</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>%1 - changes</source>
        <translation>%1 - Änderungen</translation>
    </message>
</context>
<context>
    <name>plib::ConflictPanel</name>
    <message>
        <source>Keep &amp;Ours</source>
        <translation>&amp;Eigene behalten</translation>
    </message>
    <message>
        <source>Take &amp;Theirs</source>
        <translation>&amp;Fremde übernehmen</translation>
    </message>
    <message>
        <source>Keep &amp;Both, Theirs under a New Code</source>
        <translation>&amp;Beide, fremde mit neuem Code</translation>
    </message>
    <message>
        <source>Ours</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Theirs</source>
        <translation>Fremde</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>(nothing)</source>
        <translation>(nichts)</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beide</translation>
    </message>
</context>
<context>
    <name>plib::ConstraintDialog</name>
    <message>
        <source>Constraint</source>
        <translation>Einschränkung</translation>
    </message>
    <message>
        <source>And…</source>
        <translation>Und…</translation>
    </message>
    <message>
        <source>Remove the Last</source>
        <translation>Letzte entfernen</translation>
    </message>
    <message>
        <source>Values must be: %1</source>
        <translation>Wertevorgabe: %1</translation>
    </message>
    <message>
        <source>If</source>
        <translation>Wenn</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Dann</translation>
    </message>
    <message>
        <source>Its conditions</source>
        <translation>Seine Bedingungen</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>&amp;Identifier:</source>
        <translation>&amp;Kennung:</translation>
    </message>
</context>
<context>
    <name>plib::ConstraintsModel</name>
    <message>
        <source>Constraints</source>
        <translation>Einschränkungen</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Einschränkung</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importiert</translation>
    </message>
    <message>
        <source>own</source>
        <translation>eigen</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>aus %1</translation>
    </message>
    <message>
        <source>Nothing narrows the values here yet. Add a constraint above.</source>
        <translation>Hier schränkt noch nichts die Werte ein. Fügen Sie oben eine Einschränkung hinzu.</translation>
    </message>
</context>
<context>
    <name>plib::ConstraintsSection</name>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>On the Value…</source>
        <translation>Für den Wert…</translation>
    </message>
    <message>
        <source>On Each Member (%1)…</source>
        <translation>Für jeden Eintrag (%1)…</translation>
    </message>
    <message>
        <source>Narrow the Values of a Property…</source>
        <translation>Werte eines Merkmals einschränken…</translation>
    </message>
    <message>
        <source>Configuration: If One Value, Then Another…</source>
        <translation>Konfiguration: wenn ein Wert, dann ein anderer…</translation>
    </message>
    <message>
        <source>Narrow the Conditions Of</source>
        <translation>Bedingungen einschränken für</translation>
    </message>
</context>
<context>
    <name>plib::ContentsDialog</name>
    <message>
        <source>Contents of “%1”</source>
        <translation>Inhalt von „%1“</translation>
    </message>
    <message>
        <source>Part of the contents</source>
        <translation>Bereich des Inhalts</translation>
    </message>
    <message>
        <source>&amp;General</source>
        <translation>&amp;Allgemein</translation>
    </message>
    <message>
        <source>Referenced &amp;Dictionaries</source>
        <translation>Referenzierte &amp;Lexika</translation>
    </message>
    <message>
        <source>Case-of &amp;Mappings</source>
        <translation>Case-of-&amp;Zuordnungen</translation>
    </message>
    <message>
        <source>Responsible &amp;supplier</source>
        <translation>Verantwortlicher Lie&amp;ferant</translation>
    </message>
    <message>
        <source>Con&amp;formance class</source>
        <translation>&amp;Konformitätsklasse</translation>
    </message>
    <message>
        <source>Of ISO 13584-25. Class 6 allows all that can be made here.</source>
        <translation>Nach ISO 13584-25. Klasse 6 erlaubt alles, was sich hier erstellen lässt.</translation>
    </message>
    <message>
        <source>The file holds the &amp;whole dictionary</source>
        <translation>Die Datei enthält das &amp;ganze Lexikon</translation>
    </message>
    <message>
        <source>The file &amp;updates an earlier state of the dictionary</source>
        <translation>Die Datei aktualisiert einen früheren &amp;Stand des Lexikons</translation>
    </message>
    <message>
        <source>Earlier &amp;version</source>
        <translation>Frühere &amp;Version</translation>
    </message>
    <message>
        <source>Earlier r&amp;evision</source>
        <translation>Frühere &amp;Revision</translation>
    </message>
    <message>
        <source>Update agreemen&amp;t</source>
        <translation>Aktualisierungsverein&amp;barung</translation>
    </message>
    <message>
        <source>Only a dictionary with a code can be whole or an update.</source>
        <translation>Nur ein Lexikon mit Code kann vollständig oder eine Aktualisierung sein.</translation>
    </message>
    <message>
        <source>Referenced dictionaries</source>
        <translation>Referenzierte Lexika</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Lieferant</translation>
    </message>
    <message>
        <source>The other dictionaries whose elements this one uses.</source>
        <translation>Die anderen Lexika, deren Elemente dieses verwendet.</translation>
    </message>
    <message>
        <source>Give the version and revision that the file updates.</source>
        <translation>Geben Sie die Version und Revision an, die die Datei aktualisiert.</translation>
    </message>
    <message>
        <source>Each referenced dictionary needs a code, a version and a revision.</source>
        <translation>Jedes referenzierte Lexikon benötigt Code, Version und Revision.</translation>
    </message>
</context>
<context>
    <name>plib::DescriptionSection</name>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Second language</source>
        <translation>Zweite Sprache</translation>
    </message>
</context>
<context>
    <name>plib::DiskWatch</name>
    <message>
        <source>“%1” was moved or deleted. Save to write it again.</source>
        <translation>„%1“ wurde verschoben oder gelöscht. Speichern Sie, um die Datei neu zu schreiben.</translation>
    </message>
    <message>
        <source>“%1” is also open in another window.</source>
        <translation>„%1“ ist auch in einem anderen Fenster geöffnet.</translation>
    </message>
    <message>
        <source>“%1” is also open on the computer “%2”.</source>
        <translation>„%1“ ist auch auf dem Computer „%2“ geöffnet.</translation>
    </message>
    <message>
        <source>%1 If it is saved there, you will be asked whether to reload or merge.</source>
        <translation>%1 Wird die Datei dort gespeichert, werden Sie gefragt, ob Sie neu laden oder zusammenführen möchten.</translation>
    </message>
    <message>
        <source>Someone else, or another program, has changed “%1” on disk.</source>
        <translation>Eine andere Person oder ein anderes Programm hat „%1“ auf dem Datenträger geändert.</translation>
    </message>
    <message>
        <source>It was not saved, since that would undo their work.</source>
        <translation>Es wurde nicht gespeichert, da sonst diese Änderungen verloren gingen.</translation>
    </message>
    <message>
        <source>Changed on Disk</source>
        <translation>Auf dem Datenträger geändert</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleichen</translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation>&amp;Zusammenführen</translation>
    </message>
    <message>
        <source>Overwrite with Mine</source>
        <translation>Mit meiner überschreiben</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
    <message>
        <source>Someone else has released “%1”. That release is the baseline now, and your changes are numbered from it.</source>
        <translation>Jemand anderes hat „%1“ freigegeben. Diese Freigabe ist jetzt der Basisstand, und Ihre Änderungen werden von ihr aus nummeriert.</translation>
    </message>
</context>
<context>
    <name>plib::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1 von „%2“</translation>
    </message>
    <message>
        <source>Turn on %1</source>
        <translation>%1 einschalten</translation>
    </message>
    <message>
        <source>Turn off %1</source>
        <translation>%1 ausschalten</translation>
    </message>
    <message>
        <source>Referenced dictionaries</source>
        <translation>Referenzierte Lexika</translation>
    </message>
    <message>
        <source>Replace “%1” with a new element</source>
        <translation>„%1“ durch ein neues Element ersetzen</translation>
    </message>
    <message>
        <source>Unlock “%1”</source>
        <translation>„%1“ entsperren</translation>
    </message>
    <message>
        <source>Lock “%1”</source>
        <translation>„%1“ sperren</translation>
    </message>
    <message>
        <source>Measuring process of “%1”</source>
        <translation>Messverfahren von „%1“</translation>
    </message>
    <message>
        <source>Numbering policy</source>
        <translation>Nummerierungsstrategie</translation>
    </message>
    <message>
        <source>Revert “%1”</source>
        <translation>„%1“ zurücksetzen</translation>
    </message>
    <message>
        <source>Revert %1 of “%2”</source>
        <translation>%1 von „%2“ zurücksetzen</translation>
    </message>
    <message>
        <source>Recompute numbers</source>
        <translation>Nummern neu berechnen</translation>
    </message>
    <message>
        <source>Baseline: the file as it was opened</source>
        <translation>Basisstand: die Datei, wie sie geöffnet wurde</translation>
    </message>
    <message>
        <source>Baseline: never released</source>
        <translation>Basisstand: nie freigegeben</translation>
    </message>
    <message>
        <source>Baseline: %1</source>
        <translation>Basisstand: %1</translation>
    </message>
    <message>
        <source>Nothing was released: someone else has just released this dictionary. Their release is the baseline now, so look at the changes again.</source>
        <translation>Es wurde nichts freigegeben: Jemand anderes hat dieses Lexikon soeben freigegeben. Diese Freigabe ist jetzt der Basisstand; sehen Sie sich die Änderungen daher noch einmal an.</translation>
    </message>
</context>
<context>
    <name>plib::ElementPage</name>
    <message>
        <source>Parts of the page</source>
        <translation>Bereiche der Seite</translation>
    </message>
</context>
<context>
    <name>plib::ElementPicker</name>
    <message>
        <source>Filter by name or code</source>
        <translation>Nach Benennung oder Code filtern</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>None of those that can be chosen here has such a name or code.</source>
        <translation>Nichts, was hier wählbar ist, hat eine solche Benennung oder einen solchen Code.</translation>
    </message>
</context>
<context>
    <name>plib::ElementRow</name>
    <message>
        <source>described elsewhere</source>
        <translation>anderswo beschrieben</translation>
    </message>
    <message>
        <source>read-only · %1</source>
        <translation>schreibgeschützt · %1</translation>
    </message>
    <message>
        <source>functional model · %1</source>
        <translation>funktionales Modell · %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>plib::ElementTree</name>
    <message>
        <source>Open in Ne&amp;w Tab</source>
        <translation>In neuem &amp;Tab öffnen</translation>
    </message>
    <message>
        <source>Cop&amp;y Code</source>
        <translation>&amp;Code kopieren</translation>
    </message>
    <message>
        <source>Copy Full &amp;Identifier</source>
        <translation>V&amp;ollständige Kennung kopieren</translation>
    </message>
</context>
<context>
    <name>plib::ElementTreeModel</name>
    <message>
        <source>its own ancestor</source>
        <translation>sich selbst übergeordnet</translation>
    </message>
    <message>
        <source>%1 in a subclass</source>
        <translation>%1 in einer Unterklasse</translation>
    </message>
</context>
<context>
    <name>plib::ExportMenu</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>Part 21 in the &amp;%1 Edition…</source>
        <translation>Part 21 in der Ausgabe &amp;%1…</translation>
    </message>
    <message>
        <source>Dictionary as &amp;HTML…</source>
        <translation>Lexikon als &amp;HTML…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>“%1” is written.</source>
        <translation>„%1“ wurde geschrieben.</translation>
    </message>
    <message>
        <source>An export may lose something, so it does not overwrite the open file. Choose another name.</source>
        <translation>Beim Export kann etwas verloren gehen, daher wird die geöffnete Datei nicht überschrieben. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Web pages (*.html)</source>
        <translation>Webseiten (*.html)</translation>
    </message>
</context>
<context>
    <name>plib::Exporter</name>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 wird geschrieben…</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
</context>
<context>
    <name>plib::FactRow</name>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(keine Angabe)</translation>
    </message>
</context>
<context>
    <name>plib::FigureRow</name>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Folder of Figures…</source>
        <translation>Abbildungsordner…</translation>
    </message>
    <message>
        <source>Its file is there, but is not an image that can be shown.</source>
        <translation>Die Datei ist vorhanden, aber kein darstellbares Bild.</translation>
    </message>
    <message>
        <source>Its file, %1, is missing: the dictionary has no folder yet.</source>
        <translation>Die Datei %1 fehlt: Das Lexikon hat noch keinen Ordner.</translation>
    </message>
    <message>
        <source>Its file, %1, is missing from %2.</source>
        <translation>Die Datei %1 fehlt in %2.</translation>
    </message>
    <message>
        <source>Attach…</source>
        <translation>Anhängen…</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>Ersetzen…</translation>
    </message>
    <message>
        <source>Attach</source>
        <translation>Anhängen</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg *.gif *.svg *.bmp);;All files (*)</source>
        <translation>Bilder (*.png *.jpg *.jpeg *.gif *.svg *.bmp);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1 von „%2“</translation>
    </message>
    <message>
        <source>Folder of the Dictionary&apos;s Figures</source>
        <translation>Abbildungsordner des Lexikons</translation>
    </message>
    <message>
        <source>Folder of figures</source>
        <translation>Abbildungsordner</translation>
    </message>
</context>
<context>
    <name>plib::FileController</name>
    <message>
        <source>Open Dictionary</source>
        <translation>Lexikon öffnen</translation>
    </message>
    <message>
        <source>Open a Folder of Parcel Sheets</source>
        <translation>Ordner mit Parcel-Blättern öffnen</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>“%1” was imported. It is never overwritten: Save asks for the name of a Part 21 file, and File › Export writes other formats.</source>
        <translation>„%1“ wurde importiert und wird nie überschrieben: „Speichern“ fragt nach dem Namen einer Part-21-Datei, und Datei › Exportieren schreibt andere Formate.</translation>
    </message>
    <message>
        <source>Save Dictionary As</source>
        <translation>Lexikon speichern unter</translation>
    </message>
    <message>
        <source>Release Dictionary As</source>
        <translation>Lexikon freigeben unter</translation>
    </message>
    <message>
        <source>Releasing %1…</source>
        <translation>%1 wird freigegeben…</translation>
    </message>
    <message>
        <source>Choose the Last Release</source>
        <translation>Letzte Freigabe wählen</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>%1 wird gelesen…</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>%1 wird gespeichert…</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?

They are lost if you do not.</source>
        <translation>Möchten Sie die Änderungen an „%1“ speichern?

Andernfalls gehen sie verloren.</translation>
    </message>
    <message>
        <source>PLIB Studio</source>
        <translation>PLIB Studio</translation>
    </message>
</context>
<context>
    <name>plib::FindingsLabel</name>
    <message>
        <source>Fix</source>
        <translation>Beheben</translation>
    </message>
    <message>
        <source>Quick fixes</source>
        <translation>Schnellkorrekturen</translation>
    </message>
    <message>
        <source>The Problems panel has %L1 more.</source>
        <translation>Weitere im Bereich „Probleme“: %L1.</translation>
    </message>
</context>
<context>
    <name>plib::GoToBox</name>
    <message>
        <source>No name, synonym, symbol or code matches.</source>
        <translation>Kein Treffer in Benennungen, Synonymen, Symbolen oder Codes.</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Gehe zu</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Treffer</translation>
    </message>
</context>
<context>
    <name>plib::ImportDialog</name>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>All (%L1)</source>
        <translation>Alle (%L1)</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message numerus="yes">
        <source>%n faulty row(s) will be left out, unless corrected here.</source>
        <translation>
            <numerusform>%n fehlerhafte Zeile wird ausgelassen, sofern sie nicht hier korrigiert wird.</numerusform>
            <numerusform>%n fehlerhafte Zeilen werden ausgelassen, sofern sie nicht hier korrigiert werden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s) not used.</source>
        <translation>
            <numerusform>%n Spalte nicht verwendet.</numerusform>
            <numerusform>%n Spalten nicht verwendet.</numerusform>
        </translation>
    </message>
    <message>
        <source>The table has no rows.</source>
        <translation>Die Tabelle hat keine Zeilen.</translation>
    </message>
    <message>
        <source>The catalogue has all this already.</source>
        <translation>Der Katalog enthält all das bereits.</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Import %n Row(s)</source>
        <translation>
            <numerusform>%n Zeile &amp;importieren</numerusform>
            <numerusform>%n Zeilen &amp;importieren</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message numerus="yes">
        <source>Import %n part(s)</source>
        <translation>
            <numerusform>%n Teil importieren</numerusform>
            <numerusform>%n Teile importieren</numerusform>
        </translation>
    </message>
    <message>
        <source>Import %1 into “%2”</source>
        <translation>%1 in „%2“ importieren</translation>
    </message>
    <message>
        <source>&amp;Sheet:</source>
        <translation>&amp;Blatt:</translation>
    </message>
    <message>
        <source>&amp;Headings in row:</source>
        <translation>&amp;Kopfzeile:</translation>
    </message>
    <message>
        <source>&amp;Numbers:</source>
        <translation>&amp;Zahlen:</translation>
    </message>
    <message>
        <source>As the table shows</source>
        <translation>Aus der Tabelle erkennen</translation>
    </message>
    <message>
        <source>Decimal point: 1,250.5</source>
        <translation>Dezimalpunkt: 1,250.5</translation>
    </message>
    <message>
        <source>Decimal comma: 1.250,5</source>
        <translation>Dezimalkomma: 1.250,5</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Rows are matched with parts by their key. An empty cell removes a value.</source>
        <translation>Zeilen werden den Teilen über den Schlüssel zugeordnet. Eine leere Zelle entfernt einen Wert.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Faults and changes of the row</source>
        <translation>Fehler und Änderungen der Zeile</translation>
    </message>
    <message>
        <source>These are the first parts of the class. Tick its key: the columns that tell one part from another. If only your own number does, send that to the new property.</source>
        <translation>Das sind die ersten Teile der Klasse. Markieren Sie ihren Schlüssel: die Spalten, die ein Teil vom anderen unterscheiden. Leistet das nur Ihre eigene Nummer, ordnen Sie diese dem neuen Merkmal zu.</translation>
    </message>
    <message>
        <source>All that fit</source>
        <translation>Alle passenden</translation>
    </message>
    <message numerus="yes">
        <source>Please answer %n question(s) above.</source>
        <translation>
            <numerusform>Bitte beantworten Sie oben %n Frage.</numerusform>
            <numerusform>Bitte beantworten Sie oben %n Fragen.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>&amp;Codierung:</translation>
    </message>
    <message>
        <source>&amp;Rows:</source>
        <translation>Z&amp;eilen:</translation>
    </message>
    <message>
        <source>Select a row to see its faults and changes. Where a value was converted, what its cell held is shown in square brackets. Type into a cell to correct it; the spreadsheet itself stays as it is.</source>
        <translation>Wählen Sie eine Zeile aus, um ihre Fehler und Änderungen zu sehen. Wo ein Wert umgerechnet wurde, steht der ursprüngliche Inhalt seiner Zelle in eckigen Klammern. Tippen Sie zum Korrigieren in eine Zelle; die Tabellendatei selbst bleibt unverändert.</translation>
    </message>
</context>
<context>
    <name>plib::Language</name>
    <message>
        <source>Chinese</source>
        <translation>Chinesisch</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Englisch</translation>
    </message>
    <message>
        <source>French</source>
        <translation>Französisch</translation>
    </message>
    <message>
        <source>German</source>
        <translation>Deutsch</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>Italienisch</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japanisch</translation>
    </message>
    <message>
        <source>Russian</source>
        <translation>Russisch</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>Spanisch</translation>
    </message>
</context>
<context>
    <name>plib::LanguageMenu</name>
    <message>
        <source>Interface &amp;Language</source>
        <translation>Sprache der Ober&amp;fläche</translation>
    </message>
    <message>
        <source>The language changes when you next start PLIB Studio.</source>
        <translation>Die Sprache wechselt beim nächsten Start von PLIB Studio.</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (maschinell übersetzt)</translation>
    </message>
</context>
<context>
    <name>plib::LanguagesDialog</name>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Make &amp;Main</source>
        <translation>&amp;Als Hauptsprache</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Sprachen</translation>
    </message>
    <message>
        <source>The main language comes first, and is the one shown when the dictionary is opened.</source>
        <translation>Die Hauptsprache steht an erster Stelle und wird beim Öffnen des Lexikons angezeigt.</translation>
    </message>
    <message>
        <source>(choose one)</source>
        <translation>(bitte wählen)</translation>
    </message>
    <message>
        <source>(any)</source>
        <translation>(beliebig)</translation>
    </message>
    <message>
        <source>&amp;Languages of the dictionary</source>
        <translation>&amp;Sprachen des Lexikons</translation>
    </message>
    <message>
        <source>&amp;New language</source>
        <translation>&amp;Neue Sprache</translation>
    </message>
    <message>
        <source>Co&amp;untry</source>
        <translation>&amp;Land</translation>
    </message>
    <message>
        <source>%1 – main language</source>
        <translation>%1 – Hauptsprache</translation>
    </message>
    <message>
        <source>The dictionary does not state its language. First add the one that it is written in.</source>
        <translation>Das Lexikon gibt seine Sprache nicht an. Fügen Sie zuerst die Sprache hinzu, in der es verfasst ist.</translation>
    </message>
    <message>
        <source>A dictionary needs a language. Add one.</source>
        <translation>Ein Lexikon benötigt eine Sprache. Fügen Sie eine hinzu.</translation>
    </message>
    <message>
        <source>The texts of the main language are kept, and count as %1.</source>
        <translation>Die Texte der Hauptsprache bleiben erhalten und gelten als %1.</translation>
    </message>
    <message numerus="yes">
        <source>Removing %1 deletes %Ln wording(s).</source>
        <translation>
            <numerusform>Das Entfernen von %1 löscht %Ln Wortlaut.</numerusform>
            <numerusform>Das Entfernen von %1 löscht %Ln Wortlaute.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 starts empty: “Next Missing Translation” leads through its texts.</source>
        <translation>%1 ist zunächst leer: „Nächste fehlende Übersetzung“ führt durch die Texte.</translation>
    </message>
    <message>
        <source>Change languages</source>
        <translation>Sprachen ändern</translation>
    </message>
</context>
<context>
    <name>plib::LineField</name>
    <message>
        <source>Choose from a list (Down)</source>
        <translation>Aus einer Liste wählen (Pfeil nach unten)</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Benennung:</translation>
    </message>
</context>
<context>
    <name>plib::LineRow</name>
    <message>
        <source>Markup of %1</source>
        <translation>Markup von %1</translation>
    </message>
    <message>
        <source>with ; between them</source>
        <translation>durch ; getrennt</translation>
    </message>
    <message>
        <source>such as A57 or T03</source>
        <translation>z. B. A57 oder T03</translation>
    </message>
    <message>
        <source>no; to deprecate it, say what users should do instead</source>
        <translation>nein; falls veraltet, geben Sie an, was Anwender stattdessen tun sollen</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>JJJJ-MM-TT</translation>
    </message>
    <message>
        <source>Change Markup…</source>
        <translation>Markup ändern…</translation>
    </message>
    <message>
        <source>Add Markup…</source>
        <translation>Markup hinzufügen…</translation>
    </message>
</context>
<context>
    <name>plib::LockButton</name>
    <message>
        <source>unlocked</source>
        <translation>entsperrt</translation>
    </message>
    <message>
        <source>released</source>
        <translation>freigegeben</translation>
    </message>
    <message>
        <source>Locked: “%1” may not change once an element is released (%2).</source>
        <translation>Gesperrt: „%1“ darf sich nach der Freigabe eines Elements nicht mehr ändern (%2).</translation>
    </message>
    <message>
        <source>Unlocked: a change to “%1” is marked X, and blocks the release unless that is forced.</source>
        <translation>Entsperrt: Eine Änderung an „%1“ wird mit X gekennzeichnet und blockiert die Freigabe, sofern diese nicht erzwungen wird.</translation>
    </message>
    <message>
        <source>&amp;Replace with a New Element</source>
        <translation>Durch &amp;neues Element ersetzen</translation>
    </message>
    <message>
        <source>&amp;Lock Again</source>
        <translation>Wieder &amp;sperren</translation>
    </message>
    <message>
        <source>&amp;Unlock</source>
        <translation>&amp;Entsperren</translation>
    </message>
</context>
<context>
    <name>plib::LossesDialog</name>
    <message>
        <source>What was not carried over as it was</source>
        <translation>Was nicht unverändert übertragen wurde</translation>
    </message>
    <message>
        <source>How</source>
        <translation>Wie</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Everything was carried over.</source>
        <translation>Alles wurde übertragen.</translation>
    </message>
    <message>
        <source>This could not be carried over as it was:</source>
        <translation>Folgendes ließ sich nicht unverändert übertragen:</translation>
    </message>
    <message>
        <source>&amp;Copy the List</source>
        <translation>Liste &amp;kopieren</translation>
    </message>
</context>
<context>
    <name>plib::MainWindow</name>
    <message>
        <source>“%1” is released. Further changes are numbered against it.</source>
        <translation>„%1“ ist freigegeben. Weitere Änderungen werden gegenüber diesem Stand nummeriert.</translation>
    </message>
    <message>
        <source>No dictionary is open yet.</source>
        <translation>Es ist noch kein Lexikon geöffnet.</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navigation</translation>
    </message>
    <message>
        <source>Navigator</source>
        <translation>Navigator</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelltext</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>%1[*] (read-only) – PLIB Studio</source>
        <translation>%1[*] (schreibgeschützt) – PLIB Studio</translation>
    </message>
    <message>
        <source>%1[*] – PLIB Studio</source>
        <translation>%1[*] – PLIB Studio</translation>
    </message>
    <message>
        <source>PLIB Studio</source>
        <translation>PLIB Studio</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>Fenster &amp;schließen</translation>
    </message>
    <message>
        <source>&amp;New Dictionary…</source>
        <translation>&amp;Neues Lexikon…</translation>
    </message>
    <message>
        <source>New Cata&amp;logue From This Dictionary…</source>
        <translation>Neuer &amp;Katalog aus diesem Lexikon…</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Neues Fens&amp;ter</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Folder of Sheets…</source>
        <translation>&amp;Ordner mit Blättern öffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>Fasteners, &amp;%1 Edition</source>
        <translation>Verbindungselemente, Ausgabe &amp;%1</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Update from File…</source>
        <translation>Aus Datei &amp;aktualisieren…</translation>
    </message>
    <message>
        <source>&amp;Close Dictionary</source>
        <translation>Lexikon s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Go To…</source>
        <translation>&amp;Gehe zu…</translation>
    </message>
    <message>
        <source>&amp;Filter</source>
        <translation>&amp;Filtern</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Vorwärts</translation>
    </message>
    <message>
        <source>&amp;Edit Page</source>
        <translation>Seite &amp;bearbeiten</translation>
    </message>
    <message>
        <source>New &amp;Tab</source>
        <translation>Neuer &amp;Tab</translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation>&amp;Nächster Tab</translation>
    </message>
    <message>
        <source>Pre&amp;vious Tab</source>
        <translation>V&amp;orheriger Tab</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>Tab &amp;schließen</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Layout zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Dictionary</source>
        <translation>&amp;Lexikon</translation>
    </message>
    <message>
        <source>&amp;Identification</source>
        <translation>&amp;Identifikation</translation>
    </message>
    <message>
        <source>&amp;Suppliers</source>
        <translation>&amp;Lieferanten</translation>
    </message>
    <message>
        <source>&amp;Catalogues</source>
        <translation>&amp;Kataloge</translation>
    </message>
    <message>
        <source>&amp;Add Supplier…</source>
        <translation>Lieferant &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>C&amp;odes of New Elements…</source>
        <translation>&amp;Codes neuer Elemente…</translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation>&amp;Nächstes Problem</translation>
    </message>
    <message>
        <source>&amp;Previous Problem</source>
        <translation>&amp;Vorheriges Problem</translation>
    </message>
    <message>
        <source>&amp;Fix Problem…</source>
        <translation>&amp;Problem beheben…</translation>
    </message>
    <message>
        <source>&amp;Export Problems…</source>
        <translation>Probleme &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Rules…</source>
        <translation>&amp;Regeln…</translation>
    </message>
    <message>
        <source>Referenced &amp;Dictionaries…</source>
        <translation>Referen&amp;zierte Lexika…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About PLIB Studio</source>
        <translation>Über &amp;PLIB Studio</translation>
    </message>
    <message>
        <source>About PLIB Studio</source>
        <translation>Über PLIB Studio</translation>
    </message>
    <message>
        <source>&lt;h3&gt;PLIB Studio %1&lt;/h3&gt;&lt;p&gt;An editor for ISO 13584 and IEC 61360 product dictionaries.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;PLIB Studio %1&lt;/h3&gt;&lt;p&gt;Ein Editor für Merkmallexika nach ISO 13584 und IEC 61360.&lt;/p&gt;&lt;p&gt;Freie Software unter der GNU General Public License, Version 3 oder höher.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Über &amp;Qt</translation>
    </message>
    <message>
        <source>Next P&amp;ane</source>
        <translation>Nächster B&amp;ereich</translation>
    </message>
    <message>
        <source>Two files now lie beside the draft: “%1” is the last release, and “%2” holds your choices. Keep them with it.</source>
        <translation>Neben dem Entwurf liegen jetzt zwei Dateien: „%1“ ist die letzte Freigabe, und „%2“ enthält Ihre Einstellungen. Bewahren Sie beide beim Entwurf auf.</translation>
    </message>
</context>
<context>
    <name>plib::ManualWindow</name>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>PLIB Studio Manual</source>
        <translation>Handbuch zu PLIB Studio</translation>
    </message>
    <message>
        <source>Search (Ctrl+F)</source>
        <translation>Suchen (Strg+F)</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>Seiten des Handbuchs</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
</context>
<context>
    <name>plib::MappingList</name>
    <message>
        <source>Case-of mappings</source>
        <translation>Case-of-Zuordnungen</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Properties…</source>
        <translation>&amp;Merkmale…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>A mapping says that a class is a case of another, without changing either.</source>
        <translation>Eine Zuordnung besagt, dass eine Klasse ein Fall einer anderen ist, ohne eine von beiden zu ändern.</translation>
    </message>
    <message>
        <source>To a Class of This Dictionary…</source>
        <translation>Zu einer Klasse dieses Lexikons…</translation>
    </message>
    <message>
        <source>To a Class of %1…</source>
        <translation>Zu einer Klasse aus %1…</translation>
    </message>
    <message>
        <source>There is no such class. Add one, or a referenced dictionary, first.</source>
        <translation>Es gibt keine solche Klasse. Fügen Sie zuerst eine Klasse oder ein referenziertes Lexikon hinzu.</translation>
    </message>
    <message>
        <source>“%1” Is a Case Of</source>
        <translation>„%1“ ist ein Fall von</translation>
    </message>
    <message>
        <source>Class to Map</source>
        <translation>Zuzuordnende Klasse</translation>
    </message>
    <message>
        <source>Property of “%1”</source>
        <translation>Merkmal von „%1“</translation>
    </message>
    <message>
        <source>Corresponding Properties</source>
        <translation>Einander entsprechende Merkmale</translation>
    </message>
    <message>
        <source>A pair is listed twice.</source>
        <translation>Ein Paar ist zweimal aufgeführt.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is a case of “%2”, with %Ln pair(s) of properties</source>
        <translation>
            <numerusform>„%1“ ist ein Fall von „%2“, mit %Ln Merkmalpaar</numerusform>
            <numerusform>„%1“ ist ein Fall von „%2“, mit %Ln Merkmalpaaren</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::MappingModel</name>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>%1 (new property)</source>
        <translation>%1 (neues Merkmal)</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Überschrift</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Given in</source>
        <translation>Angegeben in</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Not used: %1.</source>
        <translation>Nicht verwendet: %1.</translation>
    </message>
    <message>
        <source>Units of other columns</source>
        <translation>Einheiten anderer Spalten</translation>
    </message>
    <message>
        <source>see %1</source>
        <translation>siehe %1</translation>
    </message>
    <message>
        <source>see above</source>
        <translation>siehe oben</translation>
    </message>
</context>
<context>
    <name>plib::MarkupDialog</name>
    <message>
        <source>Plain text</source>
        <translation>Klartext</translation>
    </message>
    <message>
        <source>optional, such as %1</source>
        <translation>optional, z. B. %1</translation>
    </message>
    <message>
        <source>MathML</source>
        <translation>MathML</translation>
    </message>
    <message>
        <source>SGML</source>
        <translation>SGML</translation>
    </message>
    <message>
        <source>Plain text is needed too, for programs without markup.</source>
        <translation>Für Programme ohne Markup wird auch Klartext benötigt.</translation>
    </message>
</context>
<context>
    <name>plib::MeasuringBox</name>
    <message>
        <source>The measuring process changed</source>
        <translation>Das Messverfahren hat sich geändert</translation>
    </message>
    <message>
        <source>A reworded definition needs a revision. If values are now measured differently, it needs a version.</source>
        <translation>Eine umformulierte Definition erfordert eine Revision. Werden die Werte jetzt anders gemessen, erfordert sie eine Version.</translation>
    </message>
</context>
<context>
    <name>plib::MergeDialog</name>
    <message>
        <source>Merge “%1” into “%2”</source>
        <translation>„%1“ in „%2“ zusammenführen</translation>
    </message>
    <message>
        <source>What the merge changes in our draft</source>
        <translation>Was die Zusammenführung im eigenen Entwurf ändert</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Konflikte</translation>
    </message>
    <message>
        <source>What comes in</source>
        <translation>Eingehende Änderungen</translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation>&amp;Zusammenführen</translation>
    </message>
    <message>
        <source>Merge “%1”</source>
        <translation>„%1“ zusammenführen</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Betrifft</translation>
    </message>
    <message>
        <source>Added, as %1 in place of %2</source>
        <translation>Hinzugefügt, als %1 statt %2</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>%1 (%2): %3</source>
        <translation>%1 (%2): %3</translation>
    </message>
    <message>
        <source>Merging…</source>
        <translation>Zusammenführung läuft…</translation>
    </message>
    <message>
        <source>&amp;Conflicts (%L1)</source>
        <translation>&amp;Konflikte (%L1)</translation>
    </message>
    <message>
        <source>&amp;What comes in (%L1)</source>
        <translation>E&amp;ingehende Änderungen (%L1)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln conflict(s) left to resolve.</source>
        <translation>
            <numerusform>Noch %Ln Konflikt zu lösen.</numerusform>
            <numerusform>Noch %Ln Konflikte zu lösen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The merge changes %Ln element(s), as one step that you can undo.</source>
        <translation>
            <numerusform>Die Zusammenführung ändert %Ln Element, in einem Schritt, den Sie rückgängig machen können.</numerusform>
            <numerusform>Die Zusammenführung ändert %Ln Elemente, in einem Schritt, den Sie rückgängig machen können.</numerusform>
        </translation>
    </message>
    <message>
        <source>The merge changes no element of our draft.</source>
        <translation>Die Zusammenführung ändert kein Element des eigenen Entwurfs.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>The whole file</source>
        <translation>Die ganze Datei</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Errors that our draft does not have yet</source>
        <translation>Fehler, die unser Entwurf noch nicht hat</translation>
    </message>
    <message>
        <source>&amp;New errors (%L1)</source>
        <translation>&amp;Neue Fehler (%L1)</translation>
    </message>
    <message numerus="yes">
        <source>The merge brings %Ln error(s). You can merge, and repair them afterwards.</source>
        <translation>
            <numerusform>Das Zusammenführen bringt %Ln Fehler mit sich. Sie können zusammenführen und ihn danach beheben.</numerusform>
            <numerusform>Das Zusammenführen bringt %Ln Fehler mit sich. Sie können zusammenführen und sie danach beheben.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::Navigator</name>
    <message>
        <source>Classes</source>
        <translation>Klassen</translation>
    </message>
    <message>
        <source>This dictionary has no classes.</source>
        <translation>Dieses Lexikon hat keine Klassen.</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>This dictionary has no properties.</source>
        <translation>Dieses Lexikon hat keine Merkmale.</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>This dictionary has no named types.</source>
        <translation>Dieses Lexikon hat keine benannten Typen.</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>This dictionary has no documents.</source>
        <translation>Dieses Lexikon hat keine Dokumente.</translation>
    </message>
    <message>
        <source>Show classes under their categories</source>
        <translation>Klassen unter Kategorien zeigen</translation>
    </message>
    <message>
        <source>Kind of element</source>
        <translation>Art des Elements</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter by name, synonym, symbol or code</source>
        <translation>Nach Benennung, Synonym, Symbol oder Code filtern</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>A class that is a case of a category stands under that, and not under its superclass.</source>
        <translation>Eine Klasse, die ein Fall einer Kategorie ist, steht unter dieser und nicht unter ihrer Oberklasse.</translation>
    </message>
    <message>
        <source>The 2012 edition does not describe documents.</source>
        <translation>Die Ausgabe 2012 beschreibt keine Dokumente.</translation>
    </message>
    <message>
        <source>&lt;a href=&quot;class&quot;&gt;Add the first class&lt;/a&gt;: all else is defined in a class.</source>
        <translation>&lt;a href=&quot;class&quot;&gt;Fügen Sie die erste Klasse hinzu&lt;/a&gt;: Alles andere wird in einer Klasse definiert.</translation>
    </message>
    <message>
        <source>&lt;a href=&quot;member&quot;&gt;Add one&lt;/a&gt;, or paste one from another dictionary.</source>
        <translation>&lt;a href=&quot;member&quot;&gt;Legen Sie ein Element an&lt;/a&gt;, oder fügen Sie eines aus einem anderen Lexikon ein.</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Nichts entspricht dem Filter.</translation>
    </message>
    <message>
        <source>No match here. See %1.</source>
        <translation>Hier kein Treffer. Siehe %1.</translation>
    </message>
</context>
<context>
    <name>plib::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>plib::OutlineModel</name>
    <message>
        <source>Moved away from here</source>
        <translation>Von hier wegverschoben</translation>
    </message>
    <message>
        <source>Wrongly numbered: has %1, needs %2</source>
        <translation>Falsch nummeriert: hat %1, benötigt %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln difference(s) below</source>
        <translation>
            <numerusform>%Ln Unterschied darunter</numerusform>
            <numerusform>%Ln Unterschiede darunter</numerusform>
        </translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Einstufung</translation>
    </message>
</context>
<context>
    <name>plib::OutlineView</name>
    <message>
        <source>None of these passes the filters.</source>
        <translation>Nichts davon entspricht den Filtern.</translation>
    </message>
    <message>
        <source>None of these differs.</source>
        <translation>Hier gibt es keine Unterschiede.</translation>
    </message>
</context>
<context>
    <name>plib::Overview</name>
    <message>
        <source>&amp;Save Plot</source>
        <translation>Diagramm s&amp;peichern</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Elements of the chosen bar</source>
        <translation>Elemente des gewählten Balkens</translation>
    </message>
    <message>
        <source>&amp;Plot</source>
        <translation>Dia&amp;gramm</translation>
    </message>
    <message>
        <source>As &amp;PNG…</source>
        <translation>Als &amp;PNG…</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>PNG-Bilder (*.png)</translation>
    </message>
    <message>
        <source>As P&amp;DF…</source>
        <translation>Als P&amp;DF…</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF-Dokumente (*.pdf)</translation>
    </message>
    <message>
        <source>Lacking a text in %1: %2</source>
        <translation>Mit fehlendem Text in der Sprache %1: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Click a bar, or use the arrow keys in the plot, to list its elements here.</source>
        <translation>Klicken Sie auf einen Balken, oder verwenden Sie im Diagramm die Pfeiltasten, um seine Elemente hier aufzulisten.</translation>
    </message>
    <message>
        <source>No text is missing in this language.</source>
        <translation>In dieser Sprache fehlt kein Text.</translation>
    </message>
</context>
<context>
    <name>plib::PageHeader</name>
    <message>
        <source>why?</source>
        <translation>warum?</translation>
    </message>
    <message>
        <source>Version and revision, as released</source>
        <translation>Version und Revision, wie freigegeben</translation>
    </message>
    <message>
        <source>Read-only: this file only refers to the element. “%1” describes it.</source>
        <translation>Schreibgeschützt: Diese Datei verweist nur auf das Element. Beschrieben ist es in „%1“.</translation>
    </message>
    <message>
        <source>Open it there</source>
        <translation>Dort öffnen</translation>
    </message>
    <message>
        <source>Read-only: this file only refers to the element. Another dictionary describes it.</source>
        <translation>Schreibgeschützt: Diese Datei verweist nur auf das Element. Beschrieben ist es in einem anderen Lexikon.</translation>
    </message>
    <message>
        <source>Add a referenced dictionary…</source>
        <translation>Referenziertes Lexikon hinzufügen…</translation>
    </message>
    <message>
        <source>symbol %1</source>
        <translation>Symbol %1</translation>
    </message>
    <message>
        <source>unit %1</source>
        <translation>Einheit %1</translation>
    </message>
    <message>
        <source>format %1</source>
        <translation>Format %1</translation>
    </message>
    <message>
        <source>deprecated</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>Read-only: the file gives this element too many or too few parameters, so an edit could overwrite the wrong one.</source>
        <translation>Schreibgeschützt: Die Datei gibt diesem Element zu viele oder zu wenige Parameter; eine Bearbeitung könnte daher den falschen überschreiben.</translation>
    </message>
    <message>
        <source>Read-only: this belongs to a functional model, which is saved exactly as it was read.</source>
        <translation>Schreibgeschützt: Dies gehört zu einem funktionalen Modell, das genau so gespeichert wird, wie es gelesen wurde.</translation>
    </message>
    <message>
        <source>Not allowed: a released element may not lose its “%1”. Write one, or undo the change.</source>
        <translation>Unzulässig: Ein freigegebenes Element darf die Angabe „%1“ nicht verlieren. Tragen Sie sie ein, oder machen Sie die Änderung rückgängig.</translation>
    </message>
    <message>
        <source>Not allowed in a released element: %1. Revert it in Changes, or force the release.</source>
        <translation>Bei einem freigegebenen Element unzulässig: %1. Setzen Sie das unter „Änderungen“ zurück, oder erzwingen Sie die Freigabe.</translation>
    </message>
</context>
<context>
    <name>plib::PageTabs</name>
    <message>
        <source>Choose or add an element in the navigator, or type its name into “Go to”.</source>
        <translation>Wählen Sie im Navigator ein Element, fügen Sie dort eines hinzu, oder geben Sie seine Benennung unter „Gehe zu“ ein.</translation>
    </message>
    <message>
        <source>Open pages</source>
        <translation>Geöffnete Seiten</translation>
    </message>
</context>
<context>
    <name>plib::PartsActions</name>
    <message>
        <source>Add part</source>
        <translation>Teil hinzufügen</translation>
    </message>
    <message>
        <source>Change the key of the parts</source>
        <translation>Schlüssel der Teile ändern</translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %Ln part(s)</source>
        <translation>
            <numerusform>%Ln Teil duplizieren</numerusform>
            <numerusform>%Ln Teile duplizieren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln part(s)</source>
        <translation>
            <numerusform>%Ln Teil löschen</numerusform>
            <numerusform>%Ln Teile löschen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Generate %Ln part(s)</source>
        <translation>
            <numerusform>%Ln Teil erzeugen</numerusform>
            <numerusform>%Ln Teile erzeugen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s) added.</source>
        <translation>
            <numerusform>%Ln Teil hinzugefügt.</numerusform>
            <numerusform>%Ln Teile hinzugefügt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln combination(s) left out, since a part has that key already.</source>
        <translation>
            <numerusform>%Ln Kombination ausgelassen, da bereits ein Teil diesen Schlüssel hat.</numerusform>
            <numerusform>%Ln Kombinationen ausgelassen, da bereits Teile diese Schlüssel haben.</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Nothing was pasted: the block is %1 columns wide, and there is room for %2.</source>
        <translation>Es wurde nichts eingefügt: Der Block ist %1 Spalten breit, Platz ist für %2.</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Zellen leeren</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Unten ausfüllen</translation>
    </message>
    <message>
        <source>new part %L1</source>
        <translation>neues Teil %L1</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2: %3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) cannot take the text:</source>
        <translation>
            <numerusform>%Ln Zelle kann den Text nicht aufnehmen:</numerusform>
            <numerusform>%Ln Zellen können den Text nicht aufnehmen:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change the %Ln Other Cell(s)</source>
        <translation>
            <numerusform>%Ln übrige Zelle ändern</numerusform>
            <numerusform>Die %Ln übrigen Zellen ändern</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::PartsDelegate</name>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>JJJJ-MM-TT</translation>
    </message>
    <message>
        <source>first; second; …</source>
        <translation>erster; zweiter; …</translation>
    </message>
    <message>
        <source>Edit as a list (%1)</source>
        <translation>Als Liste bearbeiten (%1)</translation>
    </message>
</context>
<context>
    <name>plib::PartsModel</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>[%1]</source>
        <translation>[%1]</translation>
    </message>
    <message>
        <source>(key)</source>
        <translation>(Schlüssel)</translation>
    </message>
    <message>
        <source>Change %1 of %2</source>
        <translation>%1 von %2 ändern</translation>
    </message>
</context>
<context>
    <name>plib::PartsPlot</name>
    <message>
        <source>Horizontal axis</source>
        <translation>Waagerechte Achse</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Senkrechte Achse</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Farbe nach</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>%1 [%2]</source>
        <translation>%1 [%2]</translation>
    </message>
    <message>
        <source>Number of parts</source>
        <translation>Anzahl der Teile</translation>
    </message>
    <message>
        <source>One colour</source>
        <translation>Einfarbig</translation>
    </message>
    <message>
        <source>other or none</source>
        <translation>sonstige oder ohne</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>plib::PartsSection</name>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>Ausfüllen</translation>
    </message>
    <message>
        <source>Generate…</source>
        <translation>Erzeugen…</translation>
    </message>
    <message>
        <source>Key…</source>
        <translation>Schlüssel…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Hide Empty</source>
        <translation>Ohne leere</translation>
    </message>
    <message>
        <source>Hide the columns that no part has a value in</source>
        <translation>Spalten ausblenden, in denen kein Teil einen Wert hat</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Import Spreadsheet…</source>
        <translation>Tabelle importieren…</translation>
    </message>
    <message>
        <source>Export Template…</source>
        <translation>Vorlage exportieren…</translation>
    </message>
    <message>
        <source>Add First Part…</source>
        <translation>Erstes Teil hinzufügen…</translation>
    </message>
    <message>
        <source>New Catalogue From This Dictionary…</source>
        <translation>Neuer Katalog aus diesem Lexikon…</translation>
    </message>
    <message>
        <source>Parts (%L1)</source>
        <translation>Teile (%L1)</translation>
    </message>
    <message>
        <source>This class has no parts yet. Import them from CSV or Excel, export a template to fill in, or type them here.</source>
        <translation>Diese Klasse hat noch keine Teile. Importieren Sie sie aus CSV oder Excel, exportieren Sie eine Vorlage zum Ausfüllen, oder geben Sie sie hier ein.</translation>
    </message>
    <message>
        <source>This class has no parts.</source>
        <translation>Diese Klasse hat keine Teile.</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln part(s)</source>
        <translation>
            <numerusform>%L1 von %Ln Teil</numerusform>
            <numerusform>%L1 von %Ln Teilen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln Teil</numerusform>
            <numerusform>%Ln Teile</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 selected</source>
        <translation>%L1 ausgewählt</translation>
    </message>
    <message>
        <source>%L1 with problems</source>
        <translation>%L1 mit Problemen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln empty column(s) hidden</source>
        <translation>
            <numerusform>%Ln leere Spalte ausgeblendet</numerusform>
            <numerusform>%Ln leere Spalten ausgeblendet</numerusform>
        </translation>
    </message>
    <message>
        <source>No part passes the filters. Filter › Show All Parts clears them.</source>
        <translation>Kein Teil entspricht den Filtern. Filter › Alle Teile anzeigen hebt sie auf.</translation>
    </message>
    <message>
        <source>Add, Import and Export are for “%1”.</source>
        <translation>Hinzufügen, Import und Export gelten für „%1“.</translation>
    </message>
    <message>
        <source>The cell was left as it was. %1</source>
        <translation>Die Zelle blieb unverändert. %1</translation>
    </message>
    <message>
        <source>%1 Esc keeps the old value.</source>
        <translation>%1 Esc behält den alten Wert bei.</translation>
    </message>
    <message>
        <source>Filter by “%1”…</source>
        <translation>Nach „%1“ filtern…</translation>
    </message>
    <message>
        <source>Only Parts With Problems</source>
        <translation>Nur Teile mit Problemen</translation>
    </message>
    <message>
        <source>Show All Parts</source>
        <translation>Alle Teile anzeigen</translation>
    </message>
    <message>
        <source>Sort by “%1”, Ascending</source>
        <translation>Nach „%1“ aufsteigend sortieren</translation>
    </message>
    <message>
        <source>Sort by “%1”, Descending</source>
        <translation>Nach „%1“ absteigend sortieren</translation>
    </message>
    <message>
        <source>Order of the File</source>
        <translation>Reihenfolge der Datei</translation>
    </message>
    <message>
        <source>Go to the Property</source>
        <translation>Gehe zum Merkmal</translation>
    </message>
</context>
<context>
    <name>plib::PhraseLabel</name>
    <message>
        <source>%L1 more…</source>
        <translation>%L1 weitere…</translation>
    </message>
</context>
<context>
    <name>plib::PhraseTable</name>
    <message>
        <source>Go to “%1”</source>
        <translation>Gehe zu „%1“</translation>
    </message>
</context>
<context>
    <name>plib::PhraseTableModel</name>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
</context>
<context>
    <name>plib::PlotCanvas</name>
    <message>
        <source>%1 over %2</source>
        <translation>%1 über %2</translation>
    </message>
    <message>
        <source>Histogram of %1</source>
        <translation>Histogramm von %1</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Click or drag to select parts. The wheel zooms, and a double click shows all.</source>
        <translation>Klicken oder ziehen Sie, um Teile auszuwählen. Das Mausrad zoomt, ein Doppelklick zeigt alles.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s), such as:</source>
        <translation>
            <numerusform>%Ln Teil:</numerusform>
            <numerusform>%Ln Teile, zum Beispiel:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::PreviewModel</name>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Faulty</source>
        <translation>Fehlerhaft</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(keine Angabe)</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Zeile %1, %2: %3</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Row %1, “%2”, is left out. %3</source>
        <translation>Zeile %1, „%2“, wird ausgelassen. %3</translation>
    </message>
</context>
<context>
    <name>plib::ProblemsBar</name>
    <message>
        <source>Show errors</source>
        <translation>Fehler anzeigen</translation>
    </message>
    <message>
        <source>Show warnings</source>
        <translation>Warnungen anzeigen</translation>
    </message>
    <message>
        <source>Show notes</source>
        <translation>Hinweise anzeigen</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Show only problems that are new since the baseline</source>
        <translation>Nur Probleme anzeigen, die seit dem Basisstand neu sind</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Zweig</translation>
    </message>
    <message>
        <source>Filter problems</source>
        <translation>Probleme filtern</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation>Gruppierung</translation>
    </message>
    <message>
        <source>By rule</source>
        <translation>Nach Regel</translation>
    </message>
    <message>
        <source>By element</source>
        <translation>Nach Element</translation>
    </message>
    <message>
        <source>Ungrouped</source>
        <translation>Ungruppiert</translation>
    </message>
    <message numerus="yes">
        <source>%Ln error(s)</source>
        <translation>
            <numerusform>%Ln Fehler</numerusform>
            <numerusform>%Ln Fehler</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln warning(s)</source>
        <translation>
            <numerusform>%Ln Warnung</numerusform>
            <numerusform>%Ln Warnungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln note(s)</source>
        <translation>
            <numerusform>%Ln Hinweis</numerusform>
            <numerusform>%Ln Hinweise</numerusform>
        </translation>
    </message>
    <message>
        <source>Branch: %1</source>
        <translation>Zweig: %1</translation>
    </message>
    <message>
        <source>Show only the class selected in the tree, “%1”, its subclasses, and what they define or list</source>
        <translation>Nur die im Baum ausgewählte Klasse „%1“, ihre Unterklassen und das darin Definierte oder Aufgeführte anzeigen</translation>
    </message>
    <message>
        <source>Select a class in the tree first</source>
        <translation>Wählen Sie zuerst im Baum eine Klasse aus</translation>
    </message>
    <message>
        <source>All rules</source>
        <translation>Alle Regeln</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
</context>
<context>
    <name>plib::ProblemsModel</name>
    <message numerus="yes">
        <source>%Ln new problem(s)</source>
        <translation>
            <numerusform>%Ln neues Problem</numerusform>
            <numerusform>%Ln neue Probleme</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s)</source>
        <translation>
            <numerusform>%Ln Problem</numerusform>
            <numerusform>%Ln Probleme</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Neu: %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
</context>
<context>
    <name>plib::ProblemsPanel</name>
    <message>
        <source>Fix</source>
        <translation>Beheben</translation>
    </message>
    <message>
        <source>Quick fixes for the selected problem</source>
        <translation>Schnellkorrekturen für das ausgewählte Problem</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Save the problems shown as a CSV file</source>
        <translation>Die angezeigten Probleme als CSV-Datei speichern</translation>
    </message>
    <message>
        <source>Some rules are not checked in this file. Show them.</source>
        <translation>Einige Regeln werden in dieser Datei nicht geprüft. Diese anzeigen.</translation>
    </message>
    <message>
        <source>Select a problem to read what its rule asks.</source>
        <translation>Wählen Sie ein Problem aus, um zu lesen, was seine Regel verlangt.</translation>
    </message>
    <message>
        <source>%L1</source>
        <translation>%L1</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
    <message>
        <source>Problems (%1, %L2 new)</source>
        <translation>Probleme (%1, %L2 neu)</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
    <message numerus="yes">
        <source>The filter hides &lt;b&gt;%Ln new problem(s)&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Show all&lt;/a&gt;</source>
        <translation>
            <numerusform>Der Filter verbirgt &lt;b&gt;%Ln neues Problem&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Alle anzeigen&lt;/a&gt;</numerusform>
            <numerusform>Der Filter verbirgt &lt;b&gt;%Ln neue Probleme&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Alle anzeigen&lt;/a&gt;</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln rule(s) off</source>
        <translation>
            <numerusform>%Ln Regel aus</numerusform>
            <numerusform>%Ln Regeln aus</numerusform>
        </translation>
    </message>
    <message>
        <source>No problem is new since the baseline.</source>
        <translation>Seit dem Basisstand ist kein Problem hinzugekommen.</translation>
    </message>
    <message>
        <source>No problem matches the filter.</source>
        <translation>Kein Problem entspricht dem Filter.</translation>
    </message>
    <message>
        <source>Show all (%L1)</source>
        <translation>Alle anzeigen (%L1)</translation>
    </message>
    <message>
        <source>No problems found by the rules that are on.</source>
        <translation>Die eingeschalteten Regeln haben keine Probleme ergeben.</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>Keine Probleme gefunden.</translation>
    </message>
    <message>
        <source>No problems found. Every edit is checked as you type.</source>
        <translation>Keine Probleme gefunden. Jede Bearbeitung wird schon bei der Eingabe geprüft.</translation>
    </message>
    <message>
        <source>&amp;Go to Problem</source>
        <translation>&amp;Gehe zum Problem</translation>
    </message>
    <message>
        <source>Show &amp;Line %1 in Source</source>
        <translation>&amp;Zeile %1 im Quelltext anzeigen</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Show &amp;Only This Rule</source>
        <translation>&amp;Nur diese Regel anzeigen</translation>
    </message>
    <message>
        <source>&amp;Turn This Rule Off for This File</source>
        <translation>Diese Regel für diese Datei &amp;ausschalten</translation>
    </message>
    <message>
        <source>&amp;Export as CSV…</source>
        <translation>Als CSV &amp;exportieren…</translation>
    </message>
    <message>
        <source>%1 problems.csv</source>
        <translation>%1 Probleme.csv</translation>
    </message>
    <message>
        <source>Export Problems</source>
        <translation>Probleme exportieren</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV-Dateien (*.csv)</translation>
    </message>
</context>
<context>
    <name>plib::ProblemsTree</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
</context>
<context>
    <name>plib::ProgressDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>plib::ProgressStrip</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>plib::PropertiesModel</name>
    <message>
        <source>Properties</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>No property applies to this class yet. Add one above.</source>
        <translation>In dieser Klasse ist noch kein Merkmal anwendbar. Fügen Sie oben eines hinzu.</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Merkmal</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>described elsewhere</source>
        <translation>anderswo beschrieben</translation>
    </message>
    <message>
        <source>class value: %1</source>
        <translation>Klassenwert: %1</translation>
    </message>
    <message>
        <source>class-valued, with no value yet</source>
        <translation>klassenwertig, noch ohne Wert</translation>
    </message>
    <message>
        <source>only visible, from %1</source>
        <translation>nur sichtbar, aus %1</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importiert</translation>
    </message>
    <message>
        <source>own</source>
        <translation>eigen</translation>
    </message>
    <message>
        <source>imported by %1</source>
        <translation>importiert durch %1</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>aus %1</translation>
    </message>
</context>
<context>
    <name>plib::PropertiesSection</name>
    <message>
        <source>Also list properties that are visible here but do not apply</source>
        <translation>Auch nur sichtbare, nicht anwendbare Merkmale auflisten</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove “%1” from the class</source>
        <translation>„%1“ aus der Klasse entfernen</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Auf</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Move To</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Class Value</source>
        <translation>Klassenwert</translation>
    </message>
    <message>
        <source>Case Of</source>
        <translation>Fall von</translation>
    </message>
    <message>
        <source>&amp;New Property…</source>
        <translation>Neues &amp;Merkmal…</translation>
    </message>
    <message>
        <source>New &amp;Condition…</source>
        <translation>Neue &amp;Bedingung…</translation>
    </message>
    <message>
        <source>From the &amp;Visible Ones…</source>
        <translation>Aus den &amp;sichtbaren…</translation>
    </message>
    <message>
        <source>New Condition</source>
        <translation>Neue Bedingung</translation>
    </message>
    <message>
        <source>New Property</source>
        <translation>Neues Merkmal</translation>
    </message>
    <message>
        <source>Add “%1”</source>
        <translation>„%1“ hinzufügen</translation>
    </message>
    <message>
        <source>Add Properties</source>
        <translation>Merkmale hinzufügen</translation>
    </message>
    <message>
        <source>Every property that is visible in this class already applies to it.</source>
        <translation>Jedes in dieser Klasse sichtbare Merkmal ist darin bereits anwendbar.</translation>
    </message>
    <message>
        <source>Add properties to the class</source>
        <translation>Merkmale zur Klasse hinzufügen</translation>
    </message>
    <message>
        <source>Reorder “%1”</source>
        <translation>„%1“ umordnen</translation>
    </message>
    <message>
        <source>Up to “%1”</source>
        <translation>Nach oben zu „%1“</translation>
    </message>
    <message>
        <source>Move “%1” up</source>
        <translation>„%1“ nach oben verschieben</translation>
    </message>
    <message>
        <source>Down to Subclasses…</source>
        <translation>Nach unten in Unterklassen…</translation>
    </message>
    <message>
        <source>Subclasses That Keep the Property</source>
        <translation>Unterklassen, die das Merkmal behalten</translation>
    </message>
    <message>
        <source>Move “%1” down</source>
        <translation>„%1“ nach unten verschieben</translation>
    </message>
    <message>
        <source>Class-Valued From Here Down</source>
        <translation>Ab hier klassenwertig</translation>
    </message>
    <message>
        <source>Class-valued: “%1”</source>
        <translation>Klassenwertig: „%1“</translation>
    </message>
    <message>
        <source>Set This Class&apos;s Value…</source>
        <translation>Wert dieser Klasse festlegen…</translation>
    </message>
    <message>
        <source>Remove This Class&apos;s Value</source>
        <translation>Wert dieser Klasse entfernen</translation>
    </message>
    <message>
        <source>Class value of “%1”</source>
        <translation>Klassenwert von „%1“</translation>
    </message>
    <message>
        <source>Do this in the class that lists it</source>
        <translation>Nur in der Klasse möglich, die es aufführt</translation>
    </message>
    <message>
        <source>Only for a list of codes</source>
        <translation>Nur für eine Codeliste</translation>
    </message>
    <message>
        <source>Only for a simple type</source>
        <translation>Nur für einen einfachen Typ</translation>
    </message>
    <message>
        <source>&amp;Value for this class and all below it:</source>
        <translation>&amp;Wert für diese Klasse und alle darunter:</translation>
    </message>
</context>
<context>
    <name>plib::QuestionPanel</name>
    <message>
        <source>Questions about the table</source>
        <translation>Fragen zur Tabelle</translation>
    </message>
    <message>
        <source>Column “%1”, row %2: %3</source>
        <translation>Spalte „%1“, Zeile %2: %3</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>Your answer holds for %Ln row(s).</source>
        <translation>
            <numerusform>Ihre Antwort gilt für %Ln Zeile.</numerusform>
            <numerusform>Ihre Antwort gilt für %Ln Zeilen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::RecordTable</name>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
</context>
<context>
    <name>plib::ReferencesDialog</name>
    <message>
        <source>None yet.</source>
        <translation>Noch keine.</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;Open Read-Only</source>
        <translation>&amp;Schreibgeschützt öffnen</translation>
    </message>
    <message>
        <source>Referenced Dictionaries</source>
        <translation>Referenzierte Lexika</translation>
    </message>
    <message>
        <source>A rule that depends on an element of another dictionary is checked once that dictionary is listed here. It is only read, never changed.</source>
        <translation>Eine Regel, die von einem Element eines anderen Lexikons abhängt, wird geprüft, sobald dieses Lexikon hier aufgeführt ist. Es wird nur gelesen, nie geändert.</translation>
    </message>
    <message>
        <source>Referenced dictionaries</source>
        <translation>Referenzierte Lexika</translation>
    </message>
    <message>
        <source>This file describes every element that it refers to.</source>
        <translation>Diese Datei beschreibt jedes Element, auf das sie verweist.</translation>
    </message>
    <message numerus="yes">
        <source>This file refers to %Ln element(s) that it does not describe. Found in the dictionaries above: %L1.</source>
        <translation>
            <numerusform>Diese Datei verweist auf %Ln Element, das sie nicht beschreibt. In den obigen Lexika gefunden: %L1.</numerusform>
            <numerusform>Diese Datei verweist auf %Ln Elemente, die sie nicht beschreibt. In den obigen Lexika gefunden: %L1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add Referenced Dictionary</source>
        <translation>Referenziertes Lexikon hinzufügen</translation>
    </message>
</context>
<context>
    <name>plib::RefusalHandler</name>
    <message numerus="yes">
        <source>And %Ln more forbidden change(s).</source>
        <translation>
            <numerusform>Und %Ln weitere unzulässige Änderung.</numerusform>
            <numerusform>Und %Ln weitere unzulässige Änderungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The lawful way is a new element: a copy under a new code, which takes your change.</source>
        <translation>Der normgerechte Weg ist ein neues Element: eine Kopie unter neuem Code, die Ihre Änderung erhält.</translation>
    </message>
    <message>
        <source>If you unlock instead, the change is marked X and blocks the release unless you force it.</source>
        <translation>Wenn Sie stattdessen entsperren, wird die Änderung mit X gekennzeichnet und blockiert die Freigabe, sofern Sie diese nicht erzwingen.</translation>
    </message>
    <message>
        <source>Forbidden Change</source>
        <translation>Unzulässige Änderung</translation>
    </message>
    <message>
        <source>&amp;Replace with a New Element</source>
        <translation>Durch &amp;neues Element ersetzen</translation>
    </message>
    <message>
        <source>&amp;Unlock and Change</source>
        <translation>&amp;Entsperren und ändern</translation>
    </message>
    <message>
        <source>Nothing Was Changed</source>
        <translation>Nichts geändert</translation>
    </message>
</context>
<context>
    <name>plib::ReleaseDialog</name>
    <message>
        <source>&amp;Force the release; a forbidden change counts as a new version</source>
        <translation>Freigabe &amp;erzwingen (eine unzulässige Änderung zählt als neue Version)</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>What blocks the release</source>
        <translation>Was die Freigabe blockiert</translation>
    </message>
    <message>
        <source>&amp;Date of the release</source>
        <translation>Freigabe&amp;datum</translation>
    </message>
    <message>
        <source>&amp;Release As…</source>
        <translation>&amp;Freigeben unter…</translation>
    </message>
    <message>
        <source>&amp;Release</source>
        <translation>&amp;Freigeben</translation>
    </message>
    <message>
        <source>Releasing writes “%1” with these numbers and makes it the baseline of the next changes. It cannot be undone.</source>
        <translation>Die Freigabe schreibt „%1“ mit diesen Nummern und macht die Datei zum Basisstand der nächsten Änderungen. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>What will be released</source>
        <translation>Was freigegeben wird</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) concerned</source>
        <translation>
            <numerusform>%Ln Element betroffen</numerusform>
            <numerusform>%Ln Elemente betroffen</numerusform>
        </translation>
    </message>
    <message>
        <source>Baseline: %1 · Policy: %2
%3</source>
        <translation>Basisstand: %1 · Strategie: %2
%3</translation>
    </message>
    <message>
        <source>Choose a baseline first, under Release › Baseline.</source>
        <translation>Wählen Sie zuerst unter Freigabe › Basisstand einen Basisstand.</translation>
    </message>
    <message>
        <source>Checking the rules…</source>
        <translation>Regeln werden geprüft…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) with a forbidden change</source>
        <translation>
            <numerusform>%Ln Element mit unzulässiger Änderung</numerusform>
            <numerusform>%Ln Elemente mit unzulässiger Änderung</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new error(s)</source>
        <translation>
            <numerusform>%Ln neuer Fehler</numerusform>
            <numerusform>%Ln neue Fehler</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing blocks the release.</source>
        <translation>Nichts blockiert die Freigabe.</translation>
    </message>
    <message>
        <source>Blocked by: %1</source>
        <translation>Hindernisse: %1</translation>
    </message>
    <message>
        <source>It cannot be released. %1</source>
        <translation>Die Freigabe ist nicht möglich. %1</translation>
    </message>
</context>
<context>
    <name>plib::ReleaseMenu</name>
    <message>
        <source>&amp;Release</source>
        <translation>&amp;Freigabe</translation>
    </message>
    <message>
        <source>&amp;Release…</source>
        <translation>&amp;Freigeben…</translation>
    </message>
    <message>
        <source>Mer&amp;ge Another Draft…</source>
        <translation>Anderen Entwurf &amp;zusammenführen…</translation>
    </message>
    <message>
        <source>&amp;Baseline</source>
        <translation>&amp;Basisstand</translation>
    </message>
    <message>
        <source>Choose a &amp;File…</source>
        <translation>&amp;Datei wählen…</translation>
    </message>
    <message>
        <source>The File as &amp;Opened</source>
        <translation>Datei wie &amp;geöffnet</translation>
    </message>
    <message>
        <source>&amp;Never Released</source>
        <translation>&amp;Nie freigegeben</translation>
    </message>
    <message>
        <source>&amp;Policy</source>
        <translation>&amp;Strategie</translation>
    </message>
    <message>
        <source>Re&amp;compute Numbers</source>
        <translation>&amp;Nummern neu berechnen</translation>
    </message>
    <message>
        <source>Re&amp;vert Element to Baseline</source>
        <translation>&amp;Element auf Basisstand zurücksetzen</translation>
    </message>
    <message>
        <source>Choose a Baseline</source>
        <translation>Basisstand wählen</translation>
    </message>
    <message>
        <source>“%1” is a draft, and is numbered against its last release. %2

Which is its last release? It cannot be saved until you choose.</source>
        <translation>„%1“ ist ein Entwurf und wird gegenüber seiner letzten Freigabe nummeriert. %2

Welches ist seine letzte Freigabe? Er kann erst gespeichert werden, wenn Sie gewählt haben.</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
</context>
<context>
    <name>plib::ReleaseModel</name>
    <message>
        <source>because of %1</source>
        <translation>Ursache: %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Old number</source>
        <translation>Alte Nummer</translation>
    </message>
    <message>
        <source>New number</source>
        <translation>Neue Nummer</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
</context>
<context>
    <name>plib::ReplaceDialog</name>
    <message>
        <source>&amp;Match case</source>
        <translation>&amp;Groß-/Kleinschreibung</translation>
    </message>
    <message>
        <source>Wh&amp;ole words only</source>
        <translation>Nur ganze &amp;Wörter</translation>
    </message>
    <message>
        <source>&amp;Replace Ticked</source>
        <translation>&amp;Markierte ersetzen</translation>
    </message>
    <message>
        <source>Find and Replace</source>
        <translation>Suchen und ersetzen</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Replace &amp;with</source>
        <translation>&amp;Ersetzen durch</translation>
    </message>
    <message>
        <source>Tick &amp;All</source>
        <translation>&amp;Alle markieren</translation>
    </message>
    <message>
        <source>Tick &amp;None</source>
        <translation>&amp;Keine markieren</translation>
    </message>
    <message>
        <source>All languages</source>
        <translation>Alle Sprachen</translation>
    </message>
    <message numerus="yes">
        <source>Replaced in %Ln text(s).</source>
        <translation>
            <numerusform>In %Ln Text ersetzt.</numerusform>
            <numerusform>In %Ln Texten ersetzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type what to find in names, synonyms, definitions, notes, remarks and the names of values.</source>
        <translation>Geben Sie ein, was in Benennungen, Synonymen, Definitionen, Anmerkungen, Kommentaren und Wertebenennungen gesucht werden soll.</translation>
    </message>
    <message>
        <source>No text has this. Try fewer words, or other options.</source>
        <translation>Kein Text enthält das. Versuchen Sie es mit weniger Wörtern oder anderen Optionen.</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln text(s) ticked</source>
        <translation>
            <numerusform>%L1 von %Ln Text markiert</numerusform>
            <numerusform>%L1 von %Ln Texten markiert</numerusform>
        </translation>
    </message>
    <message>
        <source>Replace “%1” with “%2”</source>
        <translation>„%1“ durch „%2“ ersetzen</translation>
    </message>
</context>
<context>
    <name>plib::ReplaceModel</name>
    <message>
        <source>Value %1</source>
        <translation>Wert %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Afterwards</source>
        <translation>Danach</translation>
    </message>
</context>
<context>
    <name>plib::RowChoiceButton</name>
    <message>
        <source>Import only the rows that have certain values in a column, such as one family of products.</source>
        <translation>Nur die Zeilen importieren, die in einer Spalte bestimmte Werte haben, etwa eine Produktfamilie.</translation>
    </message>
    <message>
        <source>&amp;All Rows</source>
        <translation>&amp;Alle Zeilen</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Nach %1</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(leer)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln Zeile</numerusform>
            <numerusform>%Ln Zeilen</numerusform>
        </translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Nur %1</translation>
    </message>
</context>
<context>
    <name>plib::RuleView</name>
    <message>
        <source>Explanation of the rule</source>
        <translation>Erläuterung der Regel</translation>
    </message>
    <message>
        <source>good practice</source>
        <translation>bewährte Praxis</translation>
    </message>
</context>
<context>
    <name>plib::RulesDialog</name>
    <message>
        <source>No rule matches.</source>
        <translation>Keine passende Regel.</translation>
    </message>
    <message>
        <source>Rules of the %1 Edition</source>
        <translation>Regeln der Ausgabe %1</translation>
    </message>
    <message>
        <source>Search rules</source>
        <translation>Regeln suchen</translation>
    </message>
    <message>
        <source>Search by name, wording or clause</source>
        <translation>Nach Name, Wortlaut oder Abschnitt suchen</translation>
    </message>
    <message>
        <source>Rules to list</source>
        <translation>Aufzulistende Regeln</translation>
    </message>
    <message>
        <source>All rules</source>
        <translation>Alle Regeln</translation>
    </message>
    <message>
        <source>Rules that are on</source>
        <translation>Eingeschaltete Regeln</translation>
    </message>
    <message>
        <source>Rules that are off</source>
        <translation>Ausgeschaltete Regeln</translation>
    </message>
    <message>
        <source>Rules never checked</source>
        <translation>Nie geprüfte Regeln</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message numerus="yes">
        <source>%Ln rule(s). Ticks apply to this file only.</source>
        <translation>
            <numerusform>%Ln Regel. Die Markierungen gelten nur für diese Datei.</numerusform>
            <numerusform>%Ln Regeln. Die Markierungen gelten nur für diese Datei.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::RulesModel</name>
    <message>
        <source>Turned off</source>
        <translation>Ausgeschaltet</translation>
    </message>
    <message>
        <source>Off by default</source>
        <translation>Standardmäßig aus</translation>
    </message>
    <message>
        <source>By another rule</source>
        <translation>Durch andere Regel</translation>
    </message>
    <message>
        <source>Cannot fail</source>
        <translation>Immer erfüllt</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Checked as you type.</source>
        <translation>Wird bei der Eingabe geprüft.</translation>
    </message>
    <message>
        <source>Turned off for this file.</source>
        <translation>Für diese Datei ausgeschaltet.</translation>
    </message>
    <message>
        <source>Turned on for this file; it is off by default.</source>
        <translation>Für diese Datei eingeschaltet; standardmäßig ist sie aus.</translation>
    </message>
    <message>
        <source>Off by default. Tick it to check this file.</source>
        <translation>Standardmäßig aus. Markieren Sie die Regel, um diese Datei damit zu prüfen.</translation>
    </message>
    <message>
        <source>Whatever breaks this rule also breaks %1, which is reported in its place.</source>
        <translation>Was diese Regel verletzt, verletzt auch die Regel %1, die stattdessen gemeldet wird.</translation>
    </message>
    <message>
        <source>Needs no check: it cannot fail, or an erratum sets it aside.</source>
        <translation>Keine Prüfung nötig: Sie ist immer erfüllt oder durch eine Berichtigung ausgesetzt.</translation>
    </message>
    <message>
        <source>Not checked: it is about functional models or geometry.</source>
        <translation>Nicht geprüft: Sie betrifft funktionale Modelle oder Geometrie.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>What it asks</source>
        <translation>Anforderung</translation>
    </message>
</context>
<context>
    <name>plib::Session</name>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>(line %1)</source>
        <translation>(Zeile %1)</translation>
    </message>
    <message>
        <source>(the file)</source>
        <translation>(die Datei)</translation>
    </message>
</context>
<context>
    <name>plib::SidesPane</name>
    <message>
        <source>Attributes, old beside new</source>
        <translation>Attribute, alt neben neu</translation>
    </message>
    <message>
        <source>Select an element to see its attributes, old beside new.</source>
        <translation>Wählen Sie ein Element aus, um seine alten und neuen Attribute nebeneinander zu sehen.</translation>
    </message>
    <message>
        <source>%1 all</source>
        <translation>%1 (alles)</translation>
    </message>
</context>
<context>
    <name>plib::SourcePanel</name>
    <message>
        <source>Source</source>
        <translation>Quelltext</translation>
    </message>
    <message>
        <source>The Part 21 text of the open page appears here.</source>
        <translation>Hier erscheint der Part-21-Text der geöffneten Seite.</translation>
    </message>
    <message>
        <source>/* The file was imported. This is the element as Part 21. */</source>
        <translation>/* Die Datei wurde importiert. Dies ist das Element als Part 21. */</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>bearbeitet</translation>
    </message>
    <message>
        <source>… only the first %L1 lines are shown</source>
        <translation>… nur die ersten %L1 Zeilen werden angezeigt</translation>
    </message>
</context>
<context>
    <name>plib::StartScreen</name>
    <message>
        <source>The files that you open will be listed here.</source>
        <translation>Hier erscheinen die Dateien, die Sie öffnen.</translation>
    </message>
    <message>
        <source>PLIB Studio</source>
        <translation>PLIB Studio</translation>
    </message>
    <message>
        <source>Edit, check and number ISO 13584 and IEC 61360 product dictionaries.</source>
        <translation>Merkmallexika nach ISO 13584 und IEC 61360 bearbeiten, prüfen und nummerieren.</translation>
    </message>
    <message>
        <source>Open a dictionary…</source>
        <translation>Lexikon öffnen…</translation>
    </message>
    <message>
        <source>Part 21, OntoML, ECLASS or parcel sheets. You can also drop one on this window.</source>
        <translation>Part 21, OntoML, ECLASS oder Parcel-Blätter. Sie können eine Datei auch auf dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>Sample: fasteners, 1998 edition</source>
        <translation>Beispiel: Verbindungselemente, Ausgabe 1998</translation>
    </message>
    <message>
        <source>In English and German, with a catalogue of screws.</source>
        <translation>Auf Englisch und Deutsch, mit einem Schraubenkatalog.</translation>
    </message>
    <message>
        <source>Sample: fasteners, 2012 edition</source>
        <translation>Beispiel: Verbindungselemente, Ausgabe 2012</translation>
    </message>
    <message>
        <source>In English and German, with constraints.</source>
        <translation>Auf Englisch und Deutsch, mit Einschränkungen.</translation>
    </message>
    <message>
        <source>New dictionary, 1998 edition</source>
        <translation>Neues Lexikon, Ausgabe 1998</translation>
    </message>
    <message>
        <source>ISO 13584-42:1998, as ISO 13399 uses it.</source>
        <translation>ISO 13584-42:1998, wie in ISO 13399 verwendet.</translation>
    </message>
    <message>
        <source>New dictionary, 2012 edition</source>
        <translation>Neues Lexikon, Ausgabe 2012</translation>
    </message>
    <message>
        <source>IEC 61360-2:2012 and ISO 13584-42:2010.</source>
        <translation>IEC 61360-2:2012 und ISO 13584-42:2010.</translation>
    </message>
    <message>
        <source>&amp;Recent files</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
</context>
<context>
    <name>plib::TreeActions</name>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Subclass</source>
        <translation>&amp;Unterklasse</translation>
    </message>
    <message>
        <source>Subclass of Another &amp;Kind</source>
        <translation>Unterklasse anderer &amp;Art</translation>
    </message>
    <message>
        <source>&amp;Root Class</source>
        <translation>&amp;Wurzelklasse</translation>
    </message>
    <message>
        <source>&amp;Item Class</source>
        <translation>&amp;Objektklasse</translation>
    </message>
    <message>
        <source>&amp;Component Class</source>
        <translation>&amp;Komponentenklasse</translation>
    </message>
    <message>
        <source>&amp;Material Class</source>
        <translation>&amp;Werkstoffklasse</translation>
    </message>
    <message>
        <source>&amp;Feature Class</source>
        <translation>&amp;Feature-Klasse</translation>
    </message>
    <message>
        <source>&amp;Categorization Class</source>
        <translation>K&amp;ategorisierungsklasse</translation>
    </message>
    <message>
        <source>&amp;Property</source>
        <translation>&amp;Merkmal</translation>
    </message>
    <message>
        <source>&amp;Condition</source>
        <translation>&amp;Bedingung</translation>
    </message>
    <message>
        <source>Named &amp;Type</source>
        <translation>Benannter &amp;Typ</translation>
    </message>
    <message>
        <source>&amp;Document</source>
        <translation>&amp;Dokument</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Duplicate with &amp;Branch</source>
        <translation>Mit &amp;Zweig duplizieren</translation>
    </message>
    <message>
        <source>&amp;Move To…</source>
        <translation>&amp;Verschieben nach…</translation>
    </message>
    <message>
        <source>Make Root Cla&amp;ss</source>
        <translation>Zur Wurzelklasse &amp;machen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Paste as R&amp;oot Class</source>
        <translation>Als Wurzelklasse e&amp;infügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
</context>
<context>
    <name>plib::TreeEditor</name>
    <message>
        <source>No class can take it yet. Add one first: Edit › Add › Root Class.</source>
        <translation>Noch kann keine Klasse es aufnehmen. Fügen Sie zuerst eine hinzu: Bearbeiten › Hinzufügen › Wurzelklasse.</translation>
    </message>
    <message>
        <source>Add class</source>
        <translation>Klasse hinzufügen</translation>
    </message>
    <message>
        <source>A class needs a supplier. Add one first: Dictionary › Add Supplier.</source>
        <translation>Eine Klasse benötigt einen Lieferanten. Fügen Sie zuerst einen hinzu: Lexikon › Lieferant hinzufügen.</translation>
    </message>
    <message>
        <source>new class</source>
        <translation>neue Klasse</translation>
    </message>
    <message>
        <source>Superclass of the New Class</source>
        <translation>Oberklasse der neuen Klasse</translation>
    </message>
    <message>
        <source>Add condition</source>
        <translation>Bedingung hinzufügen</translation>
    </message>
    <message>
        <source>Add property</source>
        <translation>Merkmal hinzufügen</translation>
    </message>
    <message>
        <source>Class of the New Condition</source>
        <translation>Klasse der neuen Bedingung</translation>
    </message>
    <message>
        <source>Class of the New Property</source>
        <translation>Klasse des neuen Merkmals</translation>
    </message>
    <message>
        <source>new condition</source>
        <translation>neue Bedingung</translation>
    </message>
    <message>
        <source>new property</source>
        <translation>neues Merkmal</translation>
    </message>
    <message>
        <source>Add named type</source>
        <translation>Benannten Typ hinzufügen</translation>
    </message>
    <message>
        <source>Class of the New Type</source>
        <translation>Klasse des neuen Typs</translation>
    </message>
    <message>
        <source>new type</source>
        <translation>neuer Typ</translation>
    </message>
    <message>
        <source>Add document</source>
        <translation>Dokument hinzufügen</translation>
    </message>
    <message>
        <source>Class of the New Document</source>
        <translation>Klasse des neuen Dokuments</translation>
    </message>
    <message>
        <source>new document</source>
        <translation>neues Dokument</translation>
    </message>
    <message>
        <source>Duplicate “%1”</source>
        <translation>„%1“ duplizieren</translation>
    </message>
    <message>
        <source>Delete “%1”</source>
        <translation>„%1“ löschen</translation>
    </message>
    <message>
        <source>Delete “%1”?</source>
        <translation>„%1“ löschen?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Move “%1”</source>
        <translation>„%1“ verschieben</translation>
    </message>
    <message>
        <source>Move “%1” to “%2”?</source>
        <translation>„%1“ nach „%2“ verschieben?</translation>
    </message>
    <message>
        <source>Make “%1” a root class?</source>
        <translation>„%1“ zur Wurzelklasse machen?</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Move “%1” To</source>
        <translation>„%1“ verschieben nach</translation>
    </message>
    <message>
        <source>“%1” stays where it is until you paste it into another class.</source>
        <translation>„%1“ bleibt an seinem Platz, bis Sie es in eine andere Klasse einfügen.</translation>
    </message>
    <message>
        <source>Paste “%1” Into</source>
        <translation>„%1“ einfügen in</translation>
    </message>
    <message>
        <source>Paste “%1”</source>
        <translation>„%1“ einfügen</translation>
    </message>
    <message numerus="yes">
        <source>“%1” came with %Ln other element(s): what is below it, and what it needs.</source>
        <translation>
            <numerusform>Mit „%1“ kam %Ln weiteres Element hinzu: was darunter liegt und was dafür benötigt wird.</numerusform>
            <numerusform>Mit „%1“ kamen %Ln weitere Elemente hinzu: was darunter liegt und was dafür benötigt wird.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::TypeForm</name>
    <message>
        <source>Each level is</source>
        <translation>Jedes Niveau ist</translation>
    </message>
    <message>
        <source>Each member is</source>
        <translation>Jeder Eintrag ist</translation>
    </message>
    <message>
        <source>Type a unit such as mm, N·m, kg/m^3, °C, 1/min, % or inch.</source>
        <translation>Geben Sie eine Einheit wie mm, N·m, kg/m^3, °C, 1/min, % oder inch ein.</translation>
    </message>
    <message>
        <source>%1, without dimension</source>
        <translation>%1, dimensionslos</translation>
    </message>
    <message>
        <source>%1, of the dimension %2</source>
        <translation>%1, mit der Dimension %2</translation>
    </message>
    <message>
        <source>%1. For example: %2</source>
        <translation>%1. Zum Beispiel: %2</translation>
    </message>
    <message>
        <source>Says how values are written, as %1 does.</source>
        <translation>Gibt an, wie Werte geschrieben werden, z. B. %1.</translation>
    </message>
    <message>
        <source>Indices</source>
        <translation>Indizes</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Named Type</source>
        <translation>Benannter Typ</translation>
    </message>
    <message>
        <source>Class Referred To</source>
        <translation>Referenzierte Klasse</translation>
    </message>
    <message>
        <source>No other named type is visible here.</source>
        <translation>Hier ist kein anderer benannter Typ sichtbar.</translation>
    </message>
    <message>
        <source>Kind of type</source>
        <translation>Art des Typs</translation>
    </message>
    <message>
        <source>Kind of inner type</source>
        <translation>Art des inneren Typs</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Refers to</source>
        <translation>Verweist auf</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaus</translation>
    </message>
    <message>
        <source>Entity</source>
        <translation>Entität</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Count of…</source>
        <translation>Anzahl von…</translation>
    </message>
    <message>
        <source>A unit that only names what is counted, such as teeth</source>
        <translation>Eine Einheit, die nur das Gezählte benennt, etwa Zähne</translation>
    </message>
    <message>
        <source>Spelling…</source>
        <translation>Schreibweise…</translation>
    </message>
    <message>
        <source>How the unit is written, as plain text and with markup</source>
        <translation>Wie die Einheit geschrieben wird, als Klartext und mit Markup</translation>
    </message>
    <message>
        <source>What Is Counted</source>
        <translation>Was gezählt wird</translation>
    </message>
    <message>
        <source>Unit identifier</source>
        <translation>Einheitenkennung</translation>
    </message>
    <message>
        <source>Other units</source>
        <translation>Weitere Einheiten</translation>
    </message>
    <message>
        <source>such as: cm; inch</source>
        <translation>z. B.: cm; inch</translation>
    </message>
    <message>
        <source>Identifiers of other units</source>
        <translation>Kennungen weiterer Einheiten</translation>
    </message>
    <message>
        <source>one for each, or none</source>
        <translation>je eine oder keine</translation>
    </message>
    <message>
        <source>Their identifiers</source>
        <translation>Deren Kennungen</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>any; or a code such as EUR</source>
        <translation>beliebig oder ein Code wie EUR</translation>
    </message>
    <message>
        <source>Spelling of the Unit</source>
        <translation>Schreibweise der Einheit</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>Kind of aggregate</source>
        <translation>Art des Aggregats</translation>
    </message>
    <message>
        <source>list</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>set</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>bag</source>
        <translation>Multimenge</translation>
    </message>
    <message>
        <source>array</source>
        <translation>Array</translation>
    </message>
    <message>
        <source>set with subsets</source>
        <translation>Menge mit Teilmengen</translation>
    </message>
    <message>
        <source>No repeats</source>
        <translation>Ohne Wiederholungen</translation>
    </message>
    <message>
        <source>May have gaps</source>
        <translation>Lücken erlaubt</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untergrenze</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>Size of a subset</source>
        <translation>Teilmengengröße</translation>
    </message>
    <message>
        <source>Smallest subset</source>
        <translation>Kleinste Teilmenge</translation>
    </message>
    <message>
        <source>Largest subset</source>
        <translation>Größte Teilmenge</translation>
    </message>
    <message>
        <source>%1 is not a unit that this program is sure of, so only its name is kept. Values in other units are not converted to it.</source>
        <translation>%1 wird als Name beibehalten. Werte in anderen Einheiten werden nicht in diese Einheit umgerechnet.</translation>
    </message>
</context>
<context>
    <name>plib::TypeSection</name>
    <message>
        <source>Edit the Values</source>
        <translation>Werte bearbeiten</translation>
    </message>
    <message>
        <source>Make It a Named Type…</source>
        <translation>Zum benannten Typ machen…</translation>
    </message>
    <message>
        <source>Other properties can then share it</source>
        <translation>Andere Merkmale können ihn dann mitnutzen</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Named Type</source>
        <translation>Benannter Typ</translation>
    </message>
    <message>
        <source>Name the type “%1”</source>
        <translation>Typ als „%1“ benennen</translation>
    </message>
</context>
<context>
    <name>plib::UpdateDialog</name>
    <message>
        <source>Update from File</source>
        <translation>Aus Datei aktualisieren</translation>
    </message>
    <message>
        <source>Comparing the sheets with the draft…</source>
        <translation>Blätter werden mit dem Entwurf verglichen…</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>Es wurde nichts geändert. %1</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Also %Ln difference(s) that nobody typed into the workbook, such as edits made to the draft since the export</source>
        <translation>
            <numerusform>A&amp;uch %Ln Unterschied, der nicht in der Arbeitsmappe eingegeben wurde, etwa Änderungen am Entwurf seit dem Export</numerusform>
            <numerusform>A&amp;uch %Ln Unterschiede, die nicht in der Arbeitsmappe eingegeben wurden, etwa Änderungen am Entwurf seit dem Export</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>&amp;Aktualisieren</translation>
    </message>
    <message>
        <source>&amp;Tick Selected</source>
        <translation>Auswahl &amp;markieren</translation>
    </message>
    <message>
        <source>U&amp;ntick Selected</source>
        <translation>Markierung auf&amp;heben</translation>
    </message>
    <message>
        <source>“%1” was compared with the draft.</source>
        <translation>„%1“ wurde mit dem Entwurf verglichen.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>In the draft</source>
        <translation>Im Entwurf</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>In der Datei</translation>
    </message>
    <message>
        <source>“%1” has no change for the draft.</source>
        <translation>„%1“ enthält keine Änderung für den Entwurf.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %Ln change(s) for the draft. Whatever it does not hold stays as it is.</source>
        <translation>
            <numerusform>„%1“ enthält %Ln Änderung für den Entwurf. Was nicht darin steht, bleibt unverändert.</numerusform>
            <numerusform>„%1“ enthält %Ln Änderungen für den Entwurf. Was nicht darin steht, bleibt unverändert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln change(s) would break a lock, and got no tick.</source>
        <translation>
            <numerusform>%Ln Änderung würde eine Sperre verletzen und wurde nicht markiert.</numerusform>
            <numerusform>%Ln Änderungen würden eine Sperre verletzen und wurden nicht markiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Left Out or Adjusted (%L1)…</source>
        <translation>Aus&amp;gelassen/angepasst (%L1)…</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Make %Ln Change(s)</source>
        <translation>
            <numerusform>%Ln Änderung &amp;ausführen</numerusform>
            <numerusform>%Ln Änderungen &amp;ausführen</numerusform>
        </translation>
    </message>
    <message>
        <source>The dictionary&apos;s languages will also include: %1.</source>
        <translation>Zu den Sprachen des Lexikons kommt hinzu: %1.</translation>
    </message>
    <message>
        <source>Update from “%1”</source>
        <translation>Aus „%1“ aktualisieren</translation>
    </message>
</context>
<context>
    <name>plib::UpdateModel</name>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Forbidden</source>
        <translation>Unzulässig</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>In the draft</source>
        <translation>Im Entwurf</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>In der Datei</translation>
    </message>
    <message>
        <source>Requires</source>
        <translation>Erfordert</translation>
    </message>
</context>
<context>
    <name>plib::UsesModel</name>
    <message>
        <source>Used by</source>
        <translation>Verwendet von</translation>
    </message>
    <message>
        <source>Nothing in this file refers to the element.</source>
        <translation>Nichts in dieser Datei verweist auf das Element.</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Uses it as</source>
        <translation>Verwendung</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
</context>
<context>
    <name>plib::ValueGridModel</name>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Short name</source>
        <translation>Kurzbezeichnung</translation>
    </message>
    <message>
        <source>Synonyms</source>
        <translation>Synonyme</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definition</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Deprecated, because</source>
        <translation>Veraltet, Grund</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Piktogramm</translation>
    </message>
    <message>
        <source>A value needs a code.</source>
        <translation>Ein Wert benötigt einen Code.</translation>
    </message>
    <message>
        <source>A value list needs at least one value. To be rid of it, choose another kind of type.</source>
        <translation>Eine Werteliste benötigt mindestens einen Wert. Um sie zu entfernen, wählen Sie eine andere Art von Typ.</translation>
    </message>
    <message>
        <source>The table has no column for it.</source>
        <translation>Die Tabelle hat dafür keine Spalte.</translation>
    </message>
    <message>
        <source>Nothing was pasted. Row %1, column %2: %3</source>
        <translation>Es wurde nichts eingefügt. Zeile %1, Spalte %2: %3</translation>
    </message>
</context>
<context>
    <name>plib::ValueListDialog</name>
    <message>
        <source>Value List of “%1”</source>
        <translation>Werteliste von „%1“</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Quelle</translation>
    </message>
    <message>
        <source>a standard or book, or the code of a document</source>
        <translation>eine Norm, ein Buch oder der Code eines Dokuments</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definition</translation>
    </message>
    <message>
        <source>&amp;Icon</source>
        <translation>&amp;Piktogramm</translation>
    </message>
    <message>
        <source>the name of an image file</source>
        <translation>der Name einer Bilddatei</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Benennung</translation>
    </message>
    <message>
        <source>Short name</source>
        <translation>Kurzbezeichnung</translation>
    </message>
    <message>
        <source>Synonyms</source>
        <translation>Synonyme</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Piktogramm</translation>
    </message>
    <message>
        <source>Terms that the list goes by</source>
        <translation>Benennungen der Liste</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Benennungen</translation>
    </message>
    <message>
        <source>Each term needs a name.</source>
        <translation>Jede Zeile benötigt eine Benennung.</translation>
    </message>
</context>
<context>
    <name>plib::ValuesSection</name>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Auf</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Paste as New Rows</source>
        <translation>Als neue Zeilen einfügen</translation>
    </message>
    <message>
        <source>Copy All</source>
        <translation>Alle kopieren</translation>
    </message>
    <message>
        <source>About the List…</source>
        <translation>Listendetails…</translation>
    </message>
    <message>
        <source>Values (%1)</source>
        <translation>Werte (%1)</translation>
    </message>
    <message>
        <source>These are the values of the named type %1: a change holds for all that use it.</source>
        <translation>Das sind die Werte des benannten Typs %1: Eine Änderung gilt überall, wo er verwendet wird.</translation>
    </message>
</context>
<context>
    <name>plib::VerdictPlot</name>
    <message>
        <source>Differences by branch and verdict</source>
        <translation>Unterschiede nach Zweig und Einstufung</translation>
    </message>
    <message>
        <source>Click a bar, a branch or a verdict to filter by it, and again to see all.</source>
        <translation>Klicken Sie zum Filtern auf einen Balken, einen Zweig oder eine Einstufung, und erneut, um alles zu sehen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other branch(es)</source>
        <translation>
            <numerusform>%Ln weiterer Zweig</numerusform>
            <numerusform>%Ln weitere Zweige</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>plib::WhyPopup</name>
    <message>
        <source>Why this number</source>
        <translation>Warum diese Nummer</translation>
    </message>
    <message>
        <source>Rule: %1</source>
        <translation>Regel: %1</translation>
    </message>
    <message>
        <source>It also follows from another change</source>
        <translation>Sie folgt auch aus einer anderen Änderung</translation>
    </message>
</context>
<context>
    <name>plib::WordingField</name>
    <message>
        <source>Characters used, and the most that the standard allows</source>
        <translation>Verwendete Zeichen und die von der Norm erlaubte Höchstzahl</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>One on each line</source>
        <translation>Eines je Zeile</translation>
    </message>
    <message>
        <source>%1/%2 ⚠</source>
        <translation>%1/%2 ⚠</translation>
    </message>
    <message>
        <source>%1/%2</source>
        <translation>%1/%2</translation>
    </message>
</context>
<context>
    <name>plib::Workbench</name>
    <message>
        <source>Go to a name, synonym, symbol or code  (%1)</source>
        <translation>Gehe zu Benennung, Synonym, Symbol oder Code  (%1)</translation>
    </message>
    <message>
        <source>Content language</source>
        <translation>Inhaltssprache</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>Content &amp;language</source>
        <translation>Inhalts&amp;sprache</translation>
    </message>
    <message>
        <source>%1 edition</source>
        <translation>Ausgabe %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln class(es)</source>
        <translation>
            <numerusform>%Ln Klasse</numerusform>
            <numerusform>%Ln Klassen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln property(ies)</source>
        <translation>
            <numerusform>%Ln Merkmal</numerusform>
            <numerusform>%Ln Merkmale</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln Teil</numerusform>
            <numerusform>%Ln Teile</numerusform>
        </translation>
    </message>
    <message>
        <source>Baseline: %1</source>
        <translation>Basisstand: %1</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>no errors</source>
        <translation>keine Fehler</translation>
    </message>
    <message numerus="yes">
        <source>%Ln error(s)</source>
        <translation>
            <numerusform>%Ln Fehler</numerusform>
            <numerusform>%Ln Fehler</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln warning(s)</source>
        <translation>
            <numerusform>%Ln Warnung</numerusform>
            <numerusform>%Ln Warnungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
</context>
</TS>
