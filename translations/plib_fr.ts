<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Attribute</name>
    <message>
        <source>Preferred name</source>
        <translation>Nom préférentiel</translation>
    </message>
    <message>
        <source>Short name</source>
        <translation>Nom abrégé</translation>
    </message>
    <message>
        <source>Synonyms</source>
        <translation>Synonymes</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Définition</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Remarque</translation>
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
        <translation>Révision</translation>
    </message>
    <message>
        <source>Defined in</source>
        <translation>Classe de définition</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Nature</translation>
    </message>
    <message>
        <source>Superclass</source>
        <translation>Superclasse</translation>
    </message>
    <message>
        <source>Parent categories</source>
        <translation>Catégories parentes</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbole</translation>
    </message>
    <message>
        <source>Other symbols</source>
        <translation>Autres symboles</translation>
    </message>
    <message>
        <source>Data type</source>
        <translation>Type de données</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Value format</source>
        <translation>Format de valeur</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Values must be</source>
        <translation>Valeurs admises</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Conditions</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formule</translation>
    </message>
    <message>
        <source>Classification</source>
        <translation>Classification</translation>
    </message>
    <message>
        <source>Applicable properties</source>
        <translation>Propriétés applicables</translation>
    </message>
    <message>
        <source>Applicable types</source>
        <translation>Types applicables</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>Class-valued properties</source>
        <translation>Propriétés à valeur de classe</translation>
    </message>
    <message>
        <source>Class values</source>
        <translation>Valeurs de classe</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Contraintes</translation>
    </message>
    <message>
        <source>Case of</source>
        <translation>Cas de</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Importations</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>Mots-clés</translation>
    </message>
    <message>
        <source>Coded name</source>
        <translation>Nom codé</translation>
    </message>
    <message>
        <source>Hierarchical position</source>
        <translation>Position hiérarchique</translation>
    </message>
    <message>
        <source>Instances can be shared</source>
        <translation>Instances partageables</translation>
    </message>
    <message>
        <source>Source of definition</source>
        <translation>Source de la définition</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figure</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Icône</translation>
    </message>
    <message>
        <source>Organization</source>
        <translation>Organisation</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Authors</source>
        <translation>Auteurs</translation>
    </message>
    <message>
        <source>Web addresses</source>
        <translation>Adresses web</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source>Content version and revision</source>
        <translation>Version et révision du contenu</translation>
    </message>
    <message>
        <source>Identifying properties</source>
        <translation>Propriétés identifiantes</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Presentation</source>
        <translation>Présentation</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenu</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Traductions</translation>
    </message>
    <message>
        <source>Deprecated</source>
        <translation>Obsolète</translation>
    </message>
    <message>
        <source>First defined</source>
        <translation>Première définition</translation>
    </message>
    <message>
        <source>Date of version</source>
        <translation>Date de version</translation>
    </message>
    <message>
        <source>Date of revision</source>
        <translation>Date de révision</translation>
    </message>
</context>
<context>
    <name>AttributeChanger</name>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1 de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>No class is above all that list it.</source>
        <translation>Aucune classe n’est au-dessus de toutes celles qui listent cet élément.</translation>
    </message>
    <message>
        <source>Another Class…</source>
        <translation>Une autre classe…</translation>
    </message>
    <message>
        <source>Superclass</source>
        <translation>Superclasse</translation>
    </message>
    <message>
        <source>There is no class outside this one&apos;s branch.</source>
        <translation>Il n’existe aucune classe hors de la branche de celle-ci.</translation>
    </message>
    <message>
        <source>None: Make It a Root</source>
        <translation>Aucune&#xa0;: en faire une racine</translation>
    </message>
    <message>
        <source>There is no other categorization class.</source>
        <translation>Il n’existe aucune autre classe de catégorisation.</translation>
    </message>
    <message>
        <source>Conditions That It Depends On</source>
        <translation>Conditions dont elle dépend</translation>
    </message>
    <message>
        <source>No condition is visible here. Add one on the Properties tab of its class.</source>
        <translation>Aucune condition n’est visible ici. Ajoutez-en une dans l’onglet Propriétés de sa classe.</translation>
    </message>
    <message>
        <source>None is visible here that does not apply already. New ones are added in the list on the left.</source>
        <translation>Tout ce qui est visible ici est déjà applicable. Les nouveaux éléments s’ajoutent dans la liste de gauche.</translation>
    </message>
    <message>
        <source>A document belongs to exactly one class. Give it to another class, or delete it.</source>
        <translation>Un document appartient à exactement une classe. Attribuez-le à une autre classe, ou supprimez-le.</translation>
    </message>
    <message>
        <source>Name a Standard or Book…</source>
        <translation>Citer une norme ou un ouvrage…</translation>
    </message>
    <message>
        <source>Name an Image File…</source>
        <translation>Indiquer un fichier image…</translation>
    </message>
    <message>
        <source>A Document of the Dictionary…</source>
        <translation>Un document du dictionnaire…</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
</context>
<context>
    <name>Baseline</name>
    <message>
        <source>never released</source>
        <translation>jamais publié</translation>
    </message>
    <message>
        <source>to be chosen</source>
        <translation>à choisir</translation>
    </message>
    <message>
        <source>undated release</source>
        <translation>publication non datée</translation>
    </message>
    <message>
        <source>release of %1</source>
        <translation>publication du %1</translation>
    </message>
</context>
<context>
    <name>BiffRecord</name>
    <message>
        <source>The workbook is damaged or incomplete: its record at byte %1 cannot be read.</source>
        <translation>Le classeur est endommagé ou incomplet&#xa0;: son enregistrement à l’octet %1 est illisible.</translation>
    </message>
</context>
<context>
    <name>BookStyles</name>
    <message>
        <source>It has more than %L1 number formats, which is the limit.</source>
        <translation>Le fichier dépasse la limite de %L1 formats de nombre.</translation>
    </message>
</context>
<context>
    <name>Canonical</name>
    <message>
        <source>It cannot be written anew until line %1 is repaired: %2</source>
        <translation>Le fichier ne peut pas être réécrit tant que la ligne %1 n’est pas réparée&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>CaseOfMenu</name>
    <message>
        <source>A Class of This Dictionary…</source>
        <translation>Une classe de ce dictionnaire…</translation>
    </message>
    <message>
        <source>A Class of %1…</source>
        <translation>Une classe de %1…</translation>
    </message>
    <message>
        <source>Referenced Dictionaries…</source>
        <translation>Dictionnaires référencés…</translation>
    </message>
    <message>
        <source>Imports From “%1”…</source>
        <translation>Importations depuis «&#xa0;%1&#xa0;»…</translation>
    </message>
    <message>
        <source>No Longer a Case of “%1”</source>
        <translation>Ne plus être un cas de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Case Of</source>
        <translation>Cas de</translation>
    </message>
    <message>
        <source>There is no class of the same kind outside this one&apos;s own line.</source>
        <translation>Il n’existe aucune classe de même nature hors de la lignée de celle-ci.</translation>
    </message>
    <message>
        <source>What to Import</source>
        <translation>Éléments à importer</translation>
    </message>
    <message>
        <source>That class has nothing that this one lacks, or is described in a dictionary that is not given.</source>
        <translation>Cette autre classe n’a rien qui manque à celle-ci, ou elle est décrite dans un dictionnaire qui n’est pas fourni.</translation>
    </message>
    <message>
        <source>Case-of link of “%1”</source>
        <translation>Lien «&#xa0;cas de&#xa0;» de «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>CatalogueDialogs</name>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Rechercher</translation>
    </message>
    <message>
        <source>Name or code</source>
        <translation>Nom ou code</translation>
    </message>
    <message>
        <source>Cl&amp;asses</source>
        <translation>Cl&amp;asses</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%Ln property(ies))</source>
        <translation>
            <numerusform>%1 (%Ln propriété)</numerusform>
            <numerusform>%1 (%Ln propriétés)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln class(es) ticked</source>
        <translation>
            <numerusform>%Ln classe cochée</numerusform>
            <numerusform>%Ln classes cochées</numerusform>
        </translation>
    </message>
    <message>
        <source>New Catalogue From This Dictionary</source>
        <translation>Nouveau catalogue depuis ce dictionnaire</translation>
    </message>
    <message>
        <source>A file of your own, which refers to this one and never changes it.</source>
        <translation>Votre propre fichier, qui fait référence à celui-ci sans jamais le modifier.</translation>
    </message>
    <message>
        <source>You, the supplier</source>
        <translation>Vous, le fournisseur</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Catalogue</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>Product catalogue</source>
        <translation>Catalogue de produits</translation>
    </message>
    <message>
        <source>&amp;Code</source>
        <translation>&amp;Code</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>The standard classes that your parts belong to</source>
        <translation>Les classes normalisées auxquelles appartiennent vos pièces</translation>
    </message>
    <message>
        <source>Give the catalogue a name.</source>
        <translation>Donnez un nom au catalogue.</translation>
    </message>
    <message>
        <source>A name has at most %1 characters.</source>
        <translation>Un nom compte au plus %1 caractères.</translation>
    </message>
    <message>
        <source>The catalogue&apos;s code</source>
        <translation>Le code du catalogue</translation>
    </message>
    <message>
        <source>Tick at least one class.</source>
        <translation>Cochez au moins une classe.</translation>
    </message>
    <message>
        <source>That is the code of the standard&apos;s own supplier. Give yours.</source>
        <translation>C’est le code du fournisseur de la norme elle-même. Indiquez le vôtre.</translation>
    </message>
    <message>
        <source>Nothing that this catalogue uses has changed.</source>
        <translation>Rien de ce qu’utilise ce catalogue n’a changé.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) that this catalogue uses changed.</source>
        <translation>
            <numerusform>%Ln élément utilisé par ce catalogue a changé.</numerusform>
            <numerusform>%Ln éléments utilisés par ce catalogue ont changé.</numerusform>
        </translation>
    </message>
    <message>
        <source>The earlier release is not at hand, so only versions are compared.</source>
        <translation>La publication antérieure n’est pas disponible&#xa0;; seules les versions sont donc comparées.</translation>
    </message>
    <message numerus="yes">
        <source>Not listed: %Ln changed element(s) that it does not use.</source>
        <translation>
            <numerusform>Non listé&#xa0;: %Ln élément modifié qu’il n’utilise pas.</numerusform>
            <numerusform>Non listés&#xa0;: %Ln éléments modifiés qu’il n’utilise pas.</numerusform>
        </translation>
    </message>
    <message>
        <source>References to what is gone stay, and so do their values.</source>
        <translation>Les références à ce qui a disparu sont conservées, de même que leurs valeurs.</translation>
    </message>
    <message numerus="yes">
        <source>With this release, Problems will list %Ln more error(s).</source>
        <translation>
            <numerusform>Avec cette publication, le panneau Problèmes listera %Ln erreur de plus.</numerusform>
            <numerusform>Avec cette publication, le panneau Problèmes listera %Ln erreurs de plus.</numerusform>
        </translation>
    </message>
    <message>
        <source>It brings no more errors.</source>
        <translation>Elle n’apporte aucune erreur de plus.</translation>
    </message>
    <message>
        <source>Update to %1</source>
        <translation>Mise à jour vers %1</translation>
    </message>
    <message>
        <source>Changes that touch this catalogue</source>
        <translation>Modifications qui touchent ce catalogue</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Nature</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>Ce qui a changé</translation>
    </message>
    <message>
        <source>gone</source>
        <translation>disparu</translation>
    </message>
    <message>
        <source>%1, revised</source>
        <translation>%1, révisée</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>The standards forbid such a change: your values may no longer mean the same.</source>
        <translation>Les normes interdisent une telle modification&#xa0;: vos valeurs risquent de ne plus avoir le même sens.</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Import the %Ln property(ies) that the standard&apos;s classes have gained</source>
        <translation>
            <numerusform>&amp;Importer %Ln propriété ajoutée aux classes de la norme</numerusform>
            <numerusform>&amp;Importer les %Ln propriétés ajoutées aux classes de la norme</numerusform>
        </translation>
    </message>
    <message>
        <source>Update References</source>
        <translation>Mettre à jour les références</translation>
    </message>
</context>
<context>
    <name>CellFormat</name>
    <message>
        <source>“%1” cannot be read: the dictionary that describes the property is missing.</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;»&#xa0;: il manque le dictionnaire qui décrit la propriété.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni oui ni non.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: values of the type “%2” cannot be typed.</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;»&#xa0;: les valeurs du type «&#xa0;%2&#xa0;» ne peuvent pas être saisies.</translation>
    </message>
    <message>
        <source>“%1” is given as the unit, but the property has none.</source>
        <translation>L’unité «&#xa0;%1&#xa0;» est indiquée, mais la propriété n’en a pas.</translation>
    </message>
    <message>
        <source>“%1” cannot be converted to %2.</source>
        <translation>Impossible de convertir «&#xa0;%1&#xa0;» en %2.</translation>
    </message>
    <message>
        <source>“%1” is not a known unit; the property is in %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une unité connue&#xa0;; la propriété est en %2.</translation>
    </message>
    <message>
        <source>“%1” is not in the value list: %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne figure pas dans la liste de valeurs&#xa0;: %2.</translation>
    </message>
    <message>
        <source>“%1” fits several values; give one of their codes: %2.</source>
        <translation>«&#xa0;%1&#xa0;» correspond à plusieurs valeurs&#xa0;; indiquez l’un de leurs codes&#xa0;: %2.</translation>
    </message>
    <message>
        <source>“%1” has a bracket or quotation mark without its partner.</source>
        <translation>«&#xa0;%1&#xa0;» contient une parenthèse, un crochet ou un guillemet non apparié.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: the type of its members is not known.</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;»&#xa0;: le type de ses membres est inconnu.</translation>
    </message>
    <message>
        <source>“%1” names no level of the type, as “min=1” would.</source>
        <translation>«&#xa0;%1&#xa0;» ne désigne aucun niveau du type, comme le ferait «&#xa0;min=1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” gives no level.</source>
        <translation>«&#xa0;%1&#xa0;» ne donne aucun niveau.</translation>
    </message>
    <message>
        <source>“%1” is neither “%2” nor one of its subclasses.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni «&#xa0;%2&#xa0;» ni l’une de ses sous-classes.</translation>
    </message>
    <message>
        <source>The value is nested too deeply.</source>
        <translation>La valeur est trop imbriquée.</translation>
    </message>
    <message>
        <source>“%1” names no property of the feature, as “CODE=value” would.</source>
        <translation>«&#xa0;%1&#xa0;» ne désigne aucune propriété de la caractéristique, comme le ferait «&#xa0;CODE=valeur&#xa0;».</translation>
    </message>
</context>
<context>
    <name>ChangesCsv</name>
    <message>
        <source>Kind</source>
        <translation>Nature</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Branche</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Requires</source>
        <translation>Exige</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Antérieur</translation>
    </message>
    <message>
        <source>Has</source>
        <translation>Actuel</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Requis</translation>
    </message>
    <message>
        <source>Conforms</source>
        <translation>Conforme</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>Attribut</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Ancien</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modification</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>notice</source>
        <translation>avis</translation>
    </message>
    <message>
        <source>Because of %1</source>
        <translation>Cause&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>ChangesHtml</name>
    <message>
        <source>Summary</source>
        <translation>Synthèse</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Édition</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classes</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Types</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Ancien</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>Judged by ISO 13584-42 under the strict policy: a class gets a version for every property or type that is visible in it.</source>
        <translation>Évalué selon l’ISO 13584-42 avec la politique stricte&#xa0;: une classe reçoit une version pour chaque propriété ou type qui y est visible.</translation>
    </message>
    <message>
        <source>Judged by ISO 13584-42 under the narrow policy: a class gets a version only for the properties and types that apply to it.</source>
        <translation>Évalué selon l’ISO 13584-42 avec la politique restreinte&#xa0;: une classe ne reçoit une version que pour les propriétés et les types qui lui sont applicables.</translation>
    </message>
    <message numerus="yes">
        <source>What follows covers only the %Ln element(s) selected by: %1.</source>
        <translation>
            <numerusform>Ce qui suit ne porte que sur %Ln élément, sélectionné par&#xa0;: %1.</numerusform>
            <numerusform>Ce qui suit ne porte que sur les %Ln éléments sélectionnés par&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Branche</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other branch(es)</source>
        <translation>
            <numerusform>%Ln autre branche</numerusform>
            <numerusform>%Ln autres branches</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 needs a new revision, %2 a new version; %3 is forbidden for a released element. ⚠ marks a number that is too low. An affected element was not touched, but needs a new number because of another.</source>
        <translation>%1 exige une nouvelle révision, %2 une nouvelle version&#xa0;; %3 est interdit pour un élément publié. ⚠ signale un numéro trop bas. Un élément affecté n’a pas été touché, mais doit recevoir un nouveau numéro à cause d’un autre.</translation>
    </message>
    <message>
        <source>Because of %1</source>
        <translation>Cause&#xa0;: %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Has</source>
        <translation>Actuel</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Requis</translation>
    </message>
    <message>
        <source>Forbidden changes</source>
        <translation>Modifications interdites</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modification</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more below.</source>
        <translation>
            <numerusform>%Ln autre ci-dessous.</numerusform>
            <numerusform>%Ln autres ci-dessous.</numerusform>
        </translation>
    </message>
    <message>
        <source>Changes at a glance</source>
        <translation>Aperçu des modifications</translation>
    </message>
    <message>
        <source>Changes in detail</source>
        <translation>Détail des modifications</translation>
    </message>
    <message>
        <source>What follows from the changes</source>
        <translation>Conséquences des modifications</translation>
    </message>
    <message numerus="yes">
        <source>From %1: %Ln element(s)</source>
        <translation>
            <numerusform>Du fait de %1&#xa0;: %Ln élément</numerusform>
            <numerusform>Du fait de %1&#xa0;: %Ln éléments</numerusform>
        </translation>
    </message>
    <message>
        <source>Because of</source>
        <translation>Cause</translation>
    </message>
</context>
<context>
    <name>Charts</name>
    <message>
        <source>Classes by depth</source>
        <translation>Classes par profondeur</translation>
    </message>
    <message>
        <source>Properties by type</source>
        <translation>Propriétés par type</translation>
    </message>
    <message>
        <source>Translation coverage</source>
        <translation>Taux de traduction</translation>
    </message>
    <message>
        <source>Problems by rule</source>
        <translation>Problèmes par règle</translation>
    </message>
    <message>
        <source>Elements by year of last change</source>
        <translation>Éléments par année de dernière modification</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classes</translation>
    </message>
    <message>
        <source>There are no classes yet. Add one in the navigator.</source>
        <translation>Il n’y a pas encore de classes. Ajoutez-en une dans le navigateur.</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>There are no properties yet. Add one in the navigator.</source>
        <translation>Il n’y a pas encore de propriétés. Ajoutez-en une dans le navigateur.</translation>
    </message>
    <message>
        <source>Percent of the texts</source>
        <translation>Pourcentage des textes</translation>
    </message>
    <message>
        <source>There are no texts yet. Add a class in the navigator.</source>
        <translation>Il n’y a pas encore de textes. Ajoutez une classe dans le navigateur.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>There are no problems. Choose another plot above.</source>
        <translation>Il n’y a aucun problème. Choisissez un autre graphique ci-dessus.</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Éléments</translation>
    </message>
    <message>
        <source>There are no elements yet. Add a class in the navigator.</source>
        <translation>Il n’y a pas encore d’éléments. Ajoutez une classe dans le navigateur.</translation>
    </message>
    <message>
        <source>on or below a cycle</source>
        <translation>dans ou sous un cycle</translation>
    </message>
    <message>
        <source>level %1 or deeper</source>
        <translation>niveau %1 ou plus</translation>
    </message>
    <message>
        <source>level 1 (roots)</source>
        <translation>niveau 1 (racines)</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>niveau %1</translation>
    </message>
    <message>
        <source>no type</source>
        <translation>sans type</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>non indiquée</translation>
    </message>
    <message>
        <source>100 %</source>
        <translation>100&#xa0;%</translation>
    </message>
    <message numerus="yes">
        <source>%1 %, %Ln text(s) missing</source>
        <translation>
            <numerusform>%1&#xa0;%, %Ln texte manquant</numerusform>
            <numerusform>%1&#xa0;%, %Ln textes manquants</numerusform>
        </translation>
    </message>
    <message>
        <source>no date</source>
        <translation>sans date</translation>
    </message>
</context>
<context>
    <name>Citations</name>
    <message>
        <source>An icon is the code of one document of the dictionary, and “%1” is not.</source>
        <translation>Une icône est le code d’un seul document du dictionnaire, ce que «&#xa0;%1&#xa0;» n’est pas.</translation>
    </message>
    <message>
        <source>An icon is the name of a file, such as round_head.png, and “%1” is not.</source>
        <translation>Une icône est le nom d’un fichier, tel que tete_ronde.png, ce que «&#xa0;%1&#xa0;» n’est pas.</translation>
    </message>
</context>
<context>
    <name>ColumnMatcher</name>
    <message>
        <source>it has no heading</source>
        <translation>elle n’a pas d’en-tête</translation>
    </message>
    <message>
        <source>no property of the class is called so</source>
        <translation>aucune propriété de la classe ne porte ce nom</translation>
    </message>
    <message>
        <source>column %1 holds the same</source>
        <translation>la colonne %1 contient la même chose</translation>
    </message>
    <message>
        <source>it could be “%1” or “%2”</source>
        <translation>ce pourrait être «&#xa0;%1&#xa0;» ou «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>column %1 has the same name</source>
        <translation>la colonne %1 porte le même nom</translation>
    </message>
</context>
<context>
    <name>Combinations</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>These values give more than %L1 combinations.</source>
        <translation>Ces valeurs donnent plus de %L1 combinaisons.</translation>
    </message>
    <message>
        <source>A range runs upwards, in steps above 0, as in “10..50 step 5”.</source>
        <translation>Une plage est croissante, avec un pas supérieur à 0, comme dans «&#xa0;10..50 pas 5&#xa0;».</translation>
    </message>
    <message>
        <source>The range has more than %L1 values.</source>
        <translation>La plage compte plus de %L1 valeurs.</translation>
    </message>
    <message>
        <source>No column has the symbol, name or code “%1”.</source>
        <translation>Aucune colonne n’a le symbole, le nom ou le code «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>The last release; by default the one kept beside the file, or the file itself.</source>
        <translation>La dernière publication&#xa0;; par défaut, celle conservée à côté du fichier, ou le fichier lui-même.</translation>
    </message>
    <message>
        <source>strict, or narrow: no version for what is only visible in a class.</source>
        <translation>strict, ou narrow&#xa0;: pas de version pour ce qui est seulement visible dans une classe.</translation>
    </message>
    <message>
        <source>Write here, and leave the file as it is.</source>
        <translation>Écrire ici et laisser le fichier tel quel.</translation>
    </message>
    <message>
        <source>There is no policy “%1”; there are strict and narrow.</source>
        <translation>La politique «&#xa0;%1&#xa0;» n’existe pas&#xa0;; il existe strict et narrow.</translation>
    </message>
    <message>
        <source>Cannot number %1. %2 Name its last release with --baseline; that may be the file itself.</source>
        <translation>Impossible de numéroter %1. %2 Indiquez sa dernière publication avec --baseline&#xa0;; ce peut être le fichier lui-même.</translation>
    </message>
    <message>
        <source>Added: %1, revisions: %2, versions: %3, forbidden: %4 (policy %5)</source>
        <translation>Ajouts&#xa0;: %1, révisions&#xa0;: %2, versions&#xa0;: %3, interdits&#xa0;: %4 (politique %5)</translation>
    </message>
    <message>
        <source>Fail on warnings too.</source>
        <translation>Échouer aussi en cas d’avertissement.</translation>
    </message>
    <message>
        <source>Leave out a rule, or a family such as method. May be repeated.</source>
        <translation>Ignorer une règle, ou une famille telle que method. Peut être répété.</translation>
    </message>
    <message>
        <source>Report only what this earlier file did not have.</source>
        <translation>Ne signaler que ce que ce fichier antérieur n’avait pas.</translation>
    </message>
    <message>
        <source>The dictionary.</source>
        <translation>Le dictionnaire.</translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2, notes: %3</source>
        <translation>Erreurs&#xa0;: %1, avertissements&#xa0;: %2, notes&#xa0;: %3</translation>
    </message>
    <message>
        <source>There is no edition “%1”; there are 1998 and 2012.</source>
        <translation>L’édition «&#xa0;%1&#xa0;» n’existe pas&#xa0;; il existe 1998 et 2012.</translation>
    </message>
    <message>
        <source>Write every instance anew, in a fixed order.</source>
        <translation>Réécrire chaque instance, dans un ordre fixe.</translation>
    </message>
    <message>
        <source>The edition of Part 21 to write, 1998 or 2012; by default that of IN.</source>
        <translation>L’édition de Part 21 à écrire, 1998 ou 2012&#xa0;; par défaut, celle de IN.</translation>
    </message>
    <message>
        <source>The dictionary, in any format.</source>
        <translation>Le dictionnaire, dans n’importe quel format.</translation>
    </message>
    <message>
        <source>Only Part 21 has the 1998 edition.</source>
        <translation>L’édition 1998 n’existe qu’en Part 21.</translation>
    </message>
    <message>
        <source>A conversion may lose something, so it does not overwrite %1.</source>
        <translation>Une conversion peut entraîner des pertes&#xa0;; elle n’écrase donc pas %1.</translation>
    </message>
    <message>
        <source>%1 has a forbidden change.</source>
        <translation>%1 comporte une modification interdite.</translation>
    </message>
    <message>
        <source>%1 is %2, but has to be %3.</source>
        <translation>%1 porte le numéro %2, mais doit porter %3.</translation>
    </message>
    <message>
        <source>Fail unless the changes are allowed and NEW has the numbers that they require.</source>
        <translation>Échouer, sauf si les modifications sont autorisées et que NEW porte les numéros qu’elles exigent.</translation>
    </message>
    <message>
        <source>Write a report: .html or .csv.</source>
        <translation>Écrire un rapport&#xa0;: .html ou .csv.</translation>
    </message>
    <message>
        <source>The earlier release.</source>
        <translation>La publication antérieure.</translation>
    </message>
    <message>
        <source>The draft, or the later release.</source>
        <translation>Le projet, ou la publication ultérieure.</translation>
    </message>
    <message>
        <source>Cannot tell a format from the name %1; end it in .html or .csv. The window also writes PDF.</source>
        <translation>Le nom %1 n’indique aucun format&#xa0;; terminez-le par .html ou .csv. La fenêtre produit aussi du PDF.</translation>
    </message>
    <message>
        <source>The numbers and changes conform.</source>
        <translation>Les numéros et les modifications sont conformes.</translation>
    </message>
    <message>
        <source>Elements that do not conform: %1</source>
        <translation>Éléments non conformes&#xa0;: %1</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Dictionnaire</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Édition</translation>
    </message>
    <message>
        <source>Schema</source>
        <translation>Schéma</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Langues</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>Fournisseurs</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classes</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Types</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>Print one JSON object, and nothing else.</source>
        <translation>Afficher un seul objet JSON, et rien d’autre.</translation>
    </message>
    <message>
        <source>The content language; by default the dictionary&apos;s first.</source>
        <translation>La langue du contenu&#xa0;; par défaut, la première du dictionnaire.</translation>
    </message>
    <message>
        <source>A dictionary that the file refers to, or its UnitsML. May be repeated.</source>
        <translation>Un dictionnaire auquel le fichier fait référence, ou son UnitsML. Peut être répété.</translation>
    </message>
    <message>
        <source>Usage: plib %1 %2 [options]</source>
        <translation>Utilisation&#xa0;: plib %1 %2 [options]</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 manque.</translation>
    </message>
    <message>
        <source>“%1” is one argument too many.</source>
        <translation>«&#xa0;%1&#xa0;» est un argument de trop.</translation>
    </message>
    <message>
        <source>The dictionary has no language “%1”; it has %2.</source>
        <translation>Le dictionnaire n’a pas la langue «&#xa0;%1&#xa0;»&#xa0;; il a %2.</translation>
    </message>
    <message>
        <source>Several elements have the code “%1”; give one of these identifiers:</source>
        <translation>Plusieurs éléments ont le code «&#xa0;%1&#xa0;»&#xa0;; indiquez l’un de ces identifiants&#xa0;:</translation>
    </message>
    <message>
        <source>No element has the code “%1”.</source>
        <translation>Aucun élément n’a le code «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>No element has the code “%1”. These come close:</source>
        <translation>Aucun élément n’a le code «&#xa0;%1&#xa0;». Voici les plus proches&#xa0;:</translation>
    </message>
    <message>
        <source>Say what a dictionary holds.</source>
        <translation>Indiquer ce que contient un dictionnaire.</translation>
    </message>
    <message>
        <source>Check a dictionary against the rules of the standards.</source>
        <translation>Vérifier un dictionnaire selon les règles des normes.</translation>
    </message>
    <message>
        <source>List the rules, or explain one.</source>
        <translation>Lister les règles, ou en expliquer une.</translation>
    </message>
    <message>
        <source>Show one element, with what it inherits.</source>
        <translation>Afficher un élément, avec ce dont il hérite.</translation>
    </message>
    <message>
        <source>Change one attribute, and number the change.</source>
        <translation>Modifier un attribut et numéroter la modification.</translation>
    </message>
    <message>
        <source>Say what changed between two files, and what that requires.</source>
        <translation>Indiquer ce qui a changé entre deux fichiers, et ce que cela exige.</translation>
    </message>
    <message>
        <source>Give every element its number and dates.</source>
        <translation>Attribuer à chaque élément son numéro et ses dates.</translation>
    </message>
    <message>
        <source>Bring the changes of one draft into another.</source>
        <translation>Reporter les modifications d’un projet dans un autre.</translation>
    </message>
    <message>
        <source>Export the parts of a class to a spreadsheet, or import them.</source>
        <translation>Exporter les pièces d’une classe vers un tableur, ou les importer.</translation>
    </message>
    <message>
        <source>Write a dictionary to another file.</source>
        <translation>Écrire un dictionnaire dans un autre fichier.</translation>
    </message>
    <message>
        <source>Usage: plib COMMAND [options]
Reads, checks and edits ISO 13584 / IEC 61360 dictionaries.</source>
        <translation>Utilisation&#xa0;: plib COMMAND [options]
Lit, vérifie et modifie les dictionnaires ISO 13584 / IEC 61360.</translation>
    </message>
    <message>
        <source>“plib COMMAND --help” explains a command; “plib --version” gives the version.
Exit codes: 0 done; 1 errors found, or refused by a rule; 2 unreadable input or wrong usage.</source>
        <translation>«&#xa0;plib COMMAND --help&#xa0;» explique une commande&#xa0;; «&#xa0;plib --version&#xa0;» donne la version.
Codes de sortie&#xa0;: 0 terminé&#xa0;; 1 erreurs trouvées, ou refus dû à une règle&#xa0;; 2 entrée illisible ou utilisation incorrecte.</translation>
    </message>
    <message>
        <source>A command is missing.</source>
        <translation>Il manque une commande.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>La commande «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
    <message>
        <source>--resolve takes ours, theirs or both, and not “%1”.</source>
        <translation>--resolve accepte ours, theirs ou both, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>resolved as %1</source>
        <translation>résolu par %1</translation>
    </message>
    <message>
        <source>conflict</source>
        <translation>conflit</translation>
    </message>
    <message>
        <source>base</source>
        <translation>base</translation>
    </message>
    <message>
        <source>ours</source>
        <translation>le nôtre</translation>
    </message>
    <message>
        <source>theirs</source>
        <translation>le leur</translation>
    </message>
    <message>
        <source>The file to write; it may be OURS.</source>
        <translation>Le fichier à écrire&#xa0;; ce peut être OURS.</translation>
    </message>
    <message>
        <source>Resolve conflicts as ours, theirs, or both (theirs under a new code). If it is repeated, each conflict takes the first that it allows.</source>
        <translation>Résoudre les conflits par ours (le nôtre), theirs (le leur) ou both (les deux, le leur sous un nouveau code). Si l’option est répétée, chaque conflit prend la première valeur qu’il admet.</translation>
    </message>
    <message>
        <source>OURS is a copy of this draft: use its baseline and choices, and write only OUT.</source>
        <translation>OURS est une copie de ce projet&#xa0;: utiliser sa base de référence et ses choix, et n’écrire que OUT.</translation>
    </message>
    <message>
        <source>What both drafts started from.</source>
        <translation>Le point de départ des deux projets.</translation>
    </message>
    <message>
        <source>The draft whose bytes are kept.</source>
        <translation>Le projet dont les octets sont conservés.</translation>
    </message>
    <message>
        <source>The draft whose changes are taken.</source>
        <translation>Le projet dont les modifications sont reprises.</translation>
    </message>
    <message>
        <source>Name the file to write with -o OUT.</source>
        <translation>Indiquez le fichier à écrire avec -o OUT.</translation>
    </message>
    <message>
        <source>A merge is written as Part 21, so it does not overwrite %1, which is of another format.</source>
        <translation>Une fusion est écrite en Part 21&#xa0;; elle n’écrase donc pas %1, qui est dans un autre format.</translation>
    </message>
    <message>
        <source>Their %1 becomes %2.</source>
        <translation>Leur %1 devient %2.</translation>
    </message>
    <message>
        <source>Merged into %1.</source>
        <translation>Fusion écrite dans %1.</translation>
    </message>
    <message>
        <source>Nothing was written. Open conflicts: %1. Resolve them in the window, under Release › Merge, or with --resolve.</source>
        <translation>Rien n’a été écrit. Conflits non résolus&#xa0;: %1. Résolvez-les dans la fenêtre, sous Publication › Fusionner, ou avec --resolve.</translation>
    </message>
    <message>
        <source>import: a property that identifies the parts. A class without parts needs one. May be repeated.</source>
        <translation>import&#xa0;: une propriété qui identifie les pièces. Il en faut une pour une classe sans pièces. Peut être répété.</translation>
    </message>
    <message>
        <source>import: give the class a new property “article number”, and make it the key.</source>
        <translation>import&#xa0;: donner à la classe une nouvelle propriété «&#xa0;article number&#xa0;» (numéro d’article) et en faire la clé.</translation>
    </message>
    <message>
        <source>import: “comma” or “point”, for numbers such as 1,250. The other mark separates thousands.</source>
        <translation>import&#xa0;: «&#xa0;comma&#xa0;» (virgule) ou «&#xa0;point&#xa0;», pour les nombres tels que 1,250. L’autre signe sépare les milliers.</translation>
    </message>
    <message>
        <source>import: the sheet of a workbook; by default the one whose headings fit best.</source>
        <translation>import&#xa0;: la feuille d’un classeur&#xa0;; par défaut, celle dont les en-têtes conviennent le mieux.</translation>
    </message>
    <message>
        <source>import: say what would happen, and write nothing.</source>
        <translation>import&#xa0;: indiquer ce qui se passerait, sans rien écrire.</translation>
    </message>
    <message>
        <source>%1 is a %2, and not a class.</source>
        <translation>%1 est de nature «&#xa0;%2&#xa0;»&#xa0;; ce n’est pas une classe.</translation>
    </message>
    <message>
        <source>Properties such as %1 are described in another dictionary. Name it with --with.</source>
        <translation>Des propriétés telles que %1 sont décrites dans un autre dictionnaire. Indiquez-le avec --with.</translation>
    </message>
    <message>
        <source>TABLE has to end in .csv or .xlsx.</source>
        <translation>TABLE doit se terminer par .csv ou .xlsx.</translation>
    </message>
    <message>
        <source>TABLE would replace the dictionary itself.</source>
        <translation>TABLE remplacerait le dictionnaire lui-même.</translation>
    </message>
    <message>
        <source>Parts written: %1</source>
        <translation>Pièces écrites&#xa0;: %1</translation>
    </message>
    <message>
        <source>The class has no parts of its own, so the table is a template.</source>
        <translation>La classe n’a pas de pièces propres&#xa0;; le tableau est donc un gabarit.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>Impossible de lire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>--decimal takes “comma” or “point”, and not “%1”.</source>
        <translation>--decimal accepte «&#xa0;comma&#xa0;» ou «&#xa0;point&#xa0;», et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There is no sheet “%1”; the workbook has: %2.</source>
        <translation>La feuille «&#xa0;%1&#xa0;» n’existe pas&#xa0;; le classeur contient&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The class has parts and a key already; leave out --article-number.</source>
        <translation>La classe a déjà des pièces et une clé&#xa0;; omettez --article-number.</translation>
    </message>
    <message>
        <source>%1 cannot be the key: it is no property that applies to %2.</source>
        <translation>%1 ne peut pas être la clé&#xa0;: ce n’est pas une propriété applicable à %2.</translation>
    </message>
    <message>
        <source>The class has no parts yet. Name the properties that identify them with --key CODE, or add one with --article-number.</source>
        <translation>La classe n’a pas encore de pièces. Indiquez les propriétés qui les identifient avec --key CODE, ou ajoutez-en une avec --article-number.</translation>
    </message>
    <message>
        <source>Column %1 is not used: %2.</source>
        <translation>La colonne %1 n’est pas utilisée&#xa0;: %2.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>ligne %1, colonne %2</translation>
    </message>
    <message>
        <source>%1 more of these; --json lists all.</source>
        <translation>Encore %1 du même genre&#xa0;; --json les liste en totalité.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Sheet: %1</source>
        <translation>Feuille&#xa0;: %1</translation>
    </message>
    <message>
        <source>New: %1, changed: %2, unchanged: %3, faulty: %4</source>
        <translation>Nouvelles&#xa0;: %1, modifiées&#xa0;: %2, inchangées&#xa0;: %3, erronées&#xa0;: %4</translation>
    </message>
    <message>
        <source>Write the parts to TABLE, or add and update them from it.</source>
        <translation>Écrire les pièces dans TABLE, ou les ajouter et les mettre à jour à partir de ce fichier.</translation>
    </message>
    <message>
        <source>The dictionary or catalogue.</source>
        <translation>Le dictionnaire ou le catalogue.</translation>
    </message>
    <message>
        <source>A code or, where that is ambiguous, a full identifier.</source>
        <translation>Un code ou, s’il est ambigu, un identifiant complet.</translation>
    </message>
    <message>
        <source>A .csv or .xlsx file.</source>
        <translation>Un fichier .csv ou .xlsx.</translation>
    </message>
    <message>
        <source>“%1” is neither export nor import.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni export ni import.</translation>
    </message>
    <message>
        <source>--%1 goes with import.</source>
        <translation>--%1 s’emploie avec import.</translation>
    </message>
    <message>
        <source>forbidden: %1: %2 [%3]</source>
        <translation>interdit&#xa0;: %1&#xa0;: %2 [%3]</translation>
    </message>
    <message>
        <source>new error: %1%2 [%3]</source>
        <translation>nouvelle erreur&#xa0;: %1%2 [%3]</translation>
    </message>
    <message>
        <source>The day of the release; by default today.</source>
        <translation>Le jour de la publication&#xa0;; par défaut, aujourd’hui.</translation>
    </message>
    <message>
        <source>Release in spite of new errors, and forbidden changes as versions.</source>
        <translation>Publier malgré les nouvelles erreurs, en comptant les modifications interdites comme des versions.</translation>
    </message>
    <message>
        <source>“%1” is not a day written as YYYY-MM-DD.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date au format AAAA-MM-JJ.</translation>
    </message>
    <message>
        <source>Forced past: %1</source>
        <translation>Forcé malgré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Released as %1 on %2.</source>
        <translation>Publié sous %1 le %2.</translation>
    </message>
    <message>
        <source>Nothing was released; --force would release it all the same.</source>
        <translation>Rien n’a été publié&#xa0;; --force publierait malgré tout.</translation>
    </message>
    <message>
        <source>%1, off by default</source>
        <translation>%1, désactivée par défaut</translation>
    </message>
    <message>
        <source>reported as %1</source>
        <translation>signalée sous %1</translation>
    </message>
    <message>
        <source>cannot fail</source>
        <translation>toujours respectée</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>non vérifiée</translation>
    </message>
    <message>
        <source>There is no rule “%1”; “plib rules” lists them.</source>
        <translation>La règle «&#xa0;%1&#xa0;» n’existe pas&#xa0;; «&#xa0;plib rules&#xa0;» en donne la liste.</translation>
    </message>
    <message>
        <source>A rule, such as class.WR2, or a family, such as method. Without it, all are listed.</source>
        <translation>Une règle, telle que class.WR2, ou une famille, telle que method. À défaut, toutes sont listées.</translation>
    </message>
    <message>
        <source>The new definition changes the measuring process, and so needs a version.</source>
        <translation>La nouvelle définition modifie le procédé de mesure et exige donc une version.</translation>
    </message>
    <message>
        <source>Make the change even if it is forbidden. Only --force will release it.</source>
        <translation>Effectuer la modification même si elle est interdite. Seul --force permettra de la publier.</translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation>Au choix&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The new value; an empty one deletes. Put -- before one that starts with a hyphen.</source>
        <translation>La nouvelle valeur&#xa0;; une valeur vide supprime. Placez -- devant une valeur qui commence par un tiret.</translation>
    </message>
    <message>
        <source>“%1” cannot be set; these can: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas modifiable&#xa0;; ceux-ci le sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>--measuring-process goes with the definition of a property.</source>
        <translation>--measuring-process s’emploie avec la définition d’une propriété.</translation>
    </message>
    <message>
        <source>%1: unchanged</source>
        <translation>%1&#xa0;: aucune modification</translation>
    </message>
    <message>
        <source>Other elements that are renumbered with it: %1</source>
        <translation>Autres éléments renumérotés en conséquence&#xa0;: %1</translation>
    </message>
    <message>
        <source>imported by %1</source>
        <translation>importée par %1</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>de %1</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>in another dictionary</source>
        <translation>dans un autre dictionnaire</translation>
    </message>
    <message>
        <source>The file was added.</source>
        <translation>Le fichier a été ajouté.</translation>
    </message>
    <message>
        <source>The file was removed.</source>
        <translation>Le fichier a été supprimé.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> ou </translation>
    </message>
    <message>
        <source>Correct the table, or settle it with %1.</source>
        <translation>Corrigez le tableau, ou tranchez avec %1.</translation>
    </message>
    <message>
        <source>To read it otherwise, give %1.</source>
        <translation>Pour une autre lecture, indiquez %1.</translation>
    </message>
    <message>
        <source>The file was read as %1. If its letters come out wrong, give --encoding NAME.</source>
        <translation>Le fichier a été lu en %1. Si ses lettres s’affichent mal, indiquez --encoding NAME.</translation>
    </message>
    <message numerus="yes">
        <source>This concerns %Ln row(s).</source>
        <translation>
            <numerusform>Cela concerne %Ln ligne.</numerusform>
            <numerusform>Cela concerne %Ln lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, “%2”, is left out. %3</source>
        <translation>La ligne %1, «&#xa0;%2&#xa0;», est omise. %3</translation>
    </message>
    <message>
        <source>Rows left out: %1</source>
        <translation>Lignes omises&#xa0;: %1</translation>
    </message>
    <message>
        <source>The standard output could not be written; its disk may be full. Any file that the command has saved stays saved.</source>
        <translation>Impossible d’écrire sur la sortie standard&#xa0;; son disque est peut-être plein. Tout fichier que la commande a enregistré reste enregistré.</translation>
    </message>
    <message>
        <source>Each branch has a different release in %1, and neither follows from the other. Keep the one that was published, and name it with --baseline at the next save.</source>
        <translation>Chaque branche a une publication différente dans %1, et aucune ne découle de l’autre. Gardez celle qui a été diffusée, et indiquez-la avec --baseline au prochain enregistrement.</translation>
    </message>
    <message>
        <source>%1 is the later of the two releases.</source>
        <translation>%1 est la plus récente des deux publications.</translation>
    </message>
    <message>
        <source>import: sends a column, given by its letter or heading, to a property. With nothing after the “=”, the column is not used. May be repeated.</source>
        <translation>import&#xa0;: associer une colonne, désignée par sa lettre ou son en-tête, à une propriété. Sans rien après le «&#xa0;=&#xa0;», la colonne n’est pas utilisée. Peut être répété.</translation>
    </message>
    <message>
        <source>import: the unit of a column&apos;s numbers. May be repeated.</source>
        <translation>import&#xa0;: l’unité des nombres d’une colonne. Peut être répété.</translation>
    </message>
    <message>
        <source>import: takes only the rows that show this text in that column. May be repeated.</source>
        <translation>import&#xa0;: ne prendre que les lignes qui affichent ce texte dans cette colonne. Peut être répété.</translation>
    </message>
    <message>
        <source>“%1” does not name exactly one property of %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne désigne pas une propriété de %2 et une seule.</translation>
    </message>
    <message>
        <source>Nothing was released, since a file is cut short. Fetch the whole file; --force does not help.</source>
        <translation>Rien n’a été publié, car un fichier est tronqué. Récupérez le fichier entier&#xa0;; --force n’y change rien.</translation>
    </message>
    <message>
        <source>--%1 takes the letter or heading of a column of the table, “=” and a value; not “%2”.</source>
        <translation>--%1 attend la lettre ou l’en-tête d’une colonne du tableau, «&#xa0;=&#xa0;» et une valeur, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>--assume does not know “%1”. It takes: %2.</source>
        <translation>--assume ne connaît pas «&#xa0;%1&#xa0;». Les mots admis sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>import: the row of the headings; by default the one that fits best.</source>
        <translation>import&#xa0;: la ligne des en-têtes&#xa0;; par défaut, celle qui convient le mieux.</translation>
    </message>
    <message>
        <source>import: the encoding of a CSV file, such as Windows-1251; by default it is detected.</source>
        <translation>import&#xa0;: le codage d’un fichier CSV, tel que Windows-1251&#xa0;; par défaut, il est détecté.</translation>
    </message>
    <message>
        <source>import: settles what can be read in two ways, for one column or for all. The message about such a cell names the words to choose from. May be repeated.</source>
        <translation>import&#xa0;: trancher ce qui peut se lire de deux façons, pour une colonne ou pour toutes. Le message sur une telle cellule indique les mots possibles. Peut être répété.</translation>
    </message>
    <message>
        <source>--header-row takes the number of a row, from 1.</source>
        <translation>--header-row attend le numéro d’une ligne, à partir de 1.</translation>
    </message>
    <message>
        <source>No row of the table has what --only asks for.</source>
        <translation>Aucune ligne du tableau ne contient ce que demande --only.</translation>
    </message>
    <message>
        <source>Give its unit with --unit %1=UNIT, or leave it out with --column %1=.</source>
        <translation>Indiquez son unité avec --unit %1=UNIT, ou ignorez-la avec --column %1=.</translation>
    </message>
    <message>
        <source>The file to write. Its name gives the format: %1; a page to be read: .html.</source>
        <translation>Le fichier à écrire. Son nom détermine le format : %1 ; une page à lire : .html.</translation>
    </message>
    <message>
        <source>Cannot tell a format from the name %1. These are written: %2; a page to be read: .html.</source>
        <translation>Le nom %1 n’indique aucun format. Formats écrits : %2 ; une page à lire : .html.</translation>
    </message>
    <message>
        <source>%1 is unchanged, and still counts from the release before. Go on in %2, or give --baseline %2 at the next change.</source>
        <translation>%1 est inchangé et reste numéroté d’après la publication précédente. Continuez dans %2, ou indiquez --baseline %2 à la prochaine modification.</translation>
    </message>
</context>
<context>
    <name>CompoundFile</name>
    <message>
        <source>The workbook is damaged or incomplete: its table of contents cannot be read.</source>
        <translation>Le classeur est endommagé ou incomplet&#xa0;: sa table des matières est illisible.</translation>
    </message>
</context>
<context>
    <name>Conflict</name>
    <message>
        <source>Both sides changed it, in different ways.</source>
        <translation>Les deux côtés l’ont modifié, de façons différentes.</translation>
    </message>
    <message>
        <source>Both sides gave this code to a new element, and the two differ.</source>
        <translation>Les deux côtés ont donné ce code à un nouvel élément, et les deux éléments diffèrent.</translation>
    </message>
    <message>
        <source>One side deleted it, and the other changed it.</source>
        <translation>Un côté l’a supprimé, et l’autre l’a modifié.</translation>
    </message>
    <message>
        <source>One side deleted it, and the other put it to a new use.</source>
        <translation>Un côté l’a supprimé, et l’autre en a fait un nouvel usage.</translation>
    </message>
    <message>
        <source>With the moves of both sides, the class would be its own ancestor.</source>
        <translation>Avec les déplacements des deux côtés, la classe serait son propre ancêtre.</translation>
    </message>
    <message>
        <source>One side removed this language, and the other wrote texts in it.</source>
        <translation>Un côté a retiré cette langue, et l’autre y a rédigé des textes.</translation>
    </message>
    <message>
        <source>They changed something that this program only keeps, and cannot carry from one file to another.</source>
        <translation>L’autre côté a modifié quelque chose que ce programme ne fait que conserver et ne peut pas reporter d’un fichier à l’autre.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new or changed text(s)</source>
        <translation>
            <numerusform>%Ln texte nouveau ou modifié</numerusform>
            <numerusform>%Ln textes nouveaux ou modifiés</numerusform>
        </translation>
    </message>
    <message>
        <source>(removed)</source>
        <translation>(retiré)</translation>
    </message>
    <message>
        <source>With the edits of both sides, classes would need each other, so the dictionary could not list each after those that it needs.</source>
        <translation>Avec les modifications des deux côtés, des classes auraient besoin les unes des autres, et le dictionnaire ne pourrait pas placer chacune après celles dont elle a besoin.</translation>
    </message>
</context>
<context>
    <name>Copier</name>
    <message>
        <source>%1 cannot be copied into this dictionary.</source>
        <translation>Impossible de copier %1 dans ce dictionnaire.</translation>
    </message>
    <message>
        <source>Choose the class in which the copy of %1 is to be defined.</source>
        <translation>Choisissez la classe dans laquelle définir la copie de %1.</translation>
    </message>
    <message>
        <source>%1 cannot go into a class of that kind.</source>
        <translation>%1 ne peut pas aller dans une classe de cette nature.</translation>
    </message>
    <message>
        <source>The dictionary needs a supplier first.</source>
        <translation>Le dictionnaire a d’abord besoin d’un fournisseur.</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (copie)</translation>
    </message>
    <message>
        <source>Replaced by %1.</source>
        <translation>Remplacé par %1.</translation>
    </message>
</context>
<context>
    <name>CsvExport</name>
    <message>
        <source>Row %1: a table may have at most %L2 columns, %L3 rows and %L4 cells.</source>
        <translation>Ligne %1&#xa0;: un tableau peut avoir au plus %L2 colonnes, %L3 lignes et %L4 cellules.</translation>
    </message>
    <message>
        <source>Row %1, column %2: the text has a character that CSV cannot hold. Export to .xlsx instead.</source>
        <translation>Ligne %1, colonne %2&#xa0;: le texte a un caractère que le format CSV ne peut pas contenir. Exportez plutôt en .xlsx.</translation>
    </message>
</context>
<context>
    <name>CsvParser</name>
    <message>
        <source>It is neither text nor an XLSX workbook.</source>
        <translation>Ce n’est ni du texte ni un classeur XLSX.</translation>
    </message>
    <message>
        <source>Row %1: a table may have at most %L2 rows and %L3 cells.</source>
        <translation>Ligne %1&#xa0;: un tableau peut avoir au plus %L2 lignes et %L3 cellules.</translation>
    </message>
    <message>
        <source>Row %1 has more than %L2 columns.</source>
        <translation>La ligne %1 a plus de %L2 colonnes.</translation>
    </message>
    <message>
        <source>Row %1, column %2: a quotation mark is not closed.</source>
        <translation>Ligne %1, colonne %2&#xa0;: un guillemet n’est pas fermé.</translation>
    </message>
</context>
<context>
    <name>CsvReport</name>
    <message>
        <source>Severity</source>
        <translation>Gravité</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Élément</translation>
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
        <translation>Langue</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Paragraphe</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
</context>
<context>
    <name>Cycles</name>
    <message>
        <source>“%1” is a subclass of “%2”</source>
        <translation>«&#xa0;%1&#xa0;» est une sous-classe de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>“%1” is a case of “%2”</source>
        <translation>«&#xa0;%1&#xa0;» est un cas de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>“%1” has “%2”, which refers to “%3”</source>
        <translation>«&#xa0;%1&#xa0;» a «&#xa0;%2&#xa0;», qui fait référence à «&#xa0;%3&#xa0;»</translation>
    </message>
</context>
<context>
    <name>Decoder</name>
    <message>
        <source>Its instances share one another so heavily that they unfold past the limit.</source>
        <translation>Ses instances se partagent tellement les unes les autres que leur développement dépasse la limite.</translation>
    </message>
</context>
<context>
    <name>Deletions</name>
    <message>
        <source>(deleted)</source>
        <translation>(supprimé)</translation>
    </message>
</context>
<context>
    <name>DetailForm</name>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1 de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>&amp;Internal location</source>
        <translation>&amp;Localisation interne</translation>
    </message>
    <message>
        <source>Street &amp;number</source>
        <translation>&amp;Numéro</translation>
    </message>
    <message>
        <source>&amp;Street</source>
        <translation>&amp;Rue</translation>
    </message>
    <message>
        <source>Postal &amp;box</source>
        <translation>&amp;Boîte postale</translation>
    </message>
    <message>
        <source>&amp;Town</source>
        <translation>&amp;Ville</translation>
    </message>
    <message>
        <source>&amp;Region</source>
        <translation>Ré&amp;gion</translation>
    </message>
    <message>
        <source>&amp;Postal code</source>
        <translation>&amp;Code postal</translation>
    </message>
    <message>
        <source>Co&amp;untry</source>
        <translation>&amp;Pays</translation>
    </message>
    <message>
        <source>&amp;Fax</source>
        <translation>&amp;Fax</translation>
    </message>
    <message>
        <source>Telep&amp;hone</source>
        <translation>&amp;Téléphone</translation>
    </message>
    <message>
        <source>&amp;E-mail</source>
        <translation>&amp;E-mail</translation>
    </message>
    <message>
        <source>Tele&amp;x</source>
        <translation>Téle&amp;x</translation>
    </message>
    <message>
        <source>Fill in at least one line.</source>
        <translation>Remplissez au moins une ligne.</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>&amp;Identifier</source>
        <translation>&amp;Identifiant</translation>
    </message>
    <message>
        <source>&amp;Description</source>
        <translation>&amp;Description</translation>
    </message>
    <message>
        <source>Give the organization&apos;s name.</source>
        <translation>Indiquez le nom de l’organisation.</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Prénom</translation>
    </message>
    <message>
        <source>Middle names</source>
        <translation>Autres prénoms</translation>
    </message>
    <message>
        <source>Titles before</source>
        <translation>Titres avant</translation>
    </message>
    <message>
        <source>Titles after</source>
        <translation>Titres après</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>Put a semicolon between several middle names or titles.</source>
        <translation>Séparez plusieurs prénoms ou titres par un point-virgule.</translation>
    </message>
    <message>
        <source>Each author needs a first or a last name.</source>
        <translation>Chaque auteur doit avoir un prénom ou un nom.</translation>
    </message>
    <message>
        <source>&amp;Written in</source>
        <translation>Ré&amp;digé en</translation>
    </message>
    <message>
        <source>Translated into</source>
        <translation>Traduit en</translation>
    </message>
    <message>
        <source>Translator</source>
        <translation>Traducteur</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Révision</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>The dictionary names no language. Give it one first.</source>
        <translation>Le dictionnaire n’indique aucune langue. Donnez-lui-en une d’abord.</translation>
    </message>
    <message>
        <source>It is written in %1, so that cannot be a translation.</source>
        <translation>L’élément est rédigé en %1&#xa0;; cette langue ne peut donc pas être une traduction.</translation>
    </message>
    <message>
        <source>There are two records for %1.</source>
        <translation>Il y a deux fiches pour la même langue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Each translation needs a revision, such as 000.</source>
        <translation>Chaque traduction doit avoir une révision, telle que 000.</translation>
    </message>
    <message>
        <source>Write a date as year-month-day, such as 2024-02-06.</source>
        <translation>Écrivez une date sous la forme année-mois-jour, comme 2024-02-06.</translation>
    </message>
</context>
<context>
    <name>DictionaryDialogs</name>
    <message>
        <source>New Dictionary</source>
        <translation>Nouveau dictionnaire</translation>
    </message>
    <message>
        <source>1998: ISO 13584-42:1998, with documents and catalogues</source>
        <translation>1998&#xa0;: ISO 13584-42:1998, avec documents et catalogues</translation>
    </message>
    <message>
        <source>2012: IEC 61360-2:2012, with constraints and categories</source>
        <translation>2012&#xa0;: IEC 61360-2:2012, avec contraintes et catégories</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Dictionnaire</translation>
    </message>
    <message>
        <source>&amp;Edition</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>&amp;Code</source>
        <translation>&amp;Code</translation>
    </message>
    <message>
        <source>For example: Cutting tools</source>
        <translation>Par exemple&#xa0;: Outils coupants</translation>
    </message>
    <message>
        <source>For example: TOOLS</source>
        <translation>Par exemple&#xa0;: OUTILS</translation>
    </message>
    <message>
        <source>Supplier: the organization that issues it</source>
        <translation>Fournisseur&#xa0;: l’organisation qui le publie</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Langues</translation>
    </message>
    <message>
        <source>Codes of new elements</source>
        <translation>Codes des nouveaux éléments</translation>
    </message>
    <message>
        <source>Give the dictionary a name.</source>
        <translation>Donnez un nom au dictionnaire.</translation>
    </message>
    <message>
        <source>A name has at most %1 characters.</source>
        <translation>Un nom compte au plus %1 caractères.</translation>
    </message>
    <message>
        <source>The dictionary&apos;s code</source>
        <translation>Le code du dictionnaire</translation>
    </message>
    <message>
        <source>Add Supplier</source>
        <translation>Ajouter un fournisseur</translation>
    </message>
    <message>
        <source>The dictionary has a supplier with this code already.</source>
        <translation>Le dictionnaire a déjà un fournisseur portant ce code.</translation>
    </message>
    <message>
        <source>Add supplier</source>
        <translation>Ajouter un fournisseur</translation>
    </message>
    <message>
        <source>Codes of New Elements</source>
        <translation>Codes des nouveaux éléments</translation>
    </message>
    <message>
        <source>None: go on as the existing codes do</source>
        <translation>Aucun&#xa0;: continuer comme les codes existants</translation>
    </message>
    <message>
        <source>Code pattern</source>
        <translation>Masque de code</translation>
    </message>
    <message>
        <source>&amp;Supplier&apos;s name</source>
        <translation>Nom du &amp;fournisseur</translation>
    </message>
    <message>
        <source>Supplier&apos;s co&amp;de</source>
        <translation>C&amp;ode du fournisseur</translation>
    </message>
    <message>
        <source>To&amp;wn</source>
        <translation>&amp;Ville</translation>
    </message>
    <message>
        <source>By ISO 13584-26, or a short word for now</source>
        <translation>Selon l’ISO 13584-26, ou un mot court provisoire</translation>
    </message>
    <message>
        <source>Give the supplier&apos;s name.</source>
        <translation>Indiquez le nom du fournisseur.</translation>
    </message>
    <message>
        <source>The supplier&apos;s code</source>
        <translation>Le code du fournisseur</translation>
    </message>
    <message>
        <source>Give the supplier&apos;s town: the standard asks for an address.</source>
        <translation>Indiquez la ville du fournisseur&#xa0;: la norme exige une adresse.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 manque.</translation>
    </message>
    <message>
        <source>%1 has at most %2 characters.</source>
        <translation>%1 compte au plus %2 caractères.</translation>
    </message>
    <message>
        <source>&amp;Pattern</source>
        <translation>&amp;Masque</translation>
    </message>
    <message>
        <source># is a digit of the counter; @ is C, P, T or D by kind.</source>
        <translation># est un chiffre du compteur&#xa0;; @ vaut C, P, T ou D selon la nature.</translation>
    </message>
    <message>
        <source>Next codes</source>
        <translation>Prochains codes</translation>
    </message>
    <message>
        <source>class %1, property %2</source>
        <translation>classe %1, propriété %2</translation>
    </message>
    <message>
        <source>W&amp;ritten in</source>
        <translation>&amp;Rédigé en</translation>
    </message>
    <message>
        <source>&amp;Also in</source>
        <translation>&amp;Aussi en</translation>
    </message>
    <message>
        <source>Only %1. Type a name to find it in the list.</source>
        <translation>%1 seulement. Saisissez un nom pour le trouver dans la liste.</translation>
    </message>
</context>
<context>
    <name>DictionaryPage</name>
    <message>
        <source>%1 edition</source>
        <translation>édition %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln class(es)</source>
        <translation>
            <numerusform>%Ln classe</numerusform>
            <numerusform>%Ln classes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln property(ies)</source>
        <translation>
            <numerusform>%Ln propriété</numerusform>
            <numerusform>%Ln propriétés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln pièce</numerusform>
            <numerusform>%Ln pièces</numerusform>
        </translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>deprecated</source>
        <translation>obsolète</translation>
    </message>
    <message>
        <source>Subclasses</source>
        <translation>Sous-classes</translation>
    </message>
    <message>
        <source>Subcategories</source>
        <translation>Sous-catégories</translation>
    </message>
    <message>
        <source>Cases of it</source>
        <translation>Ses cas</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>Applicable à</translation>
    </message>
    <message>
        <source>Imported by</source>
        <translation>Importé par</translation>
    </message>
    <message>
        <source>Type of</source>
        <translation>Type de</translation>
    </message>
    <message>
        <source>Condition of</source>
        <translation>Condition de</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Catalogue</translation>
    </message>
    <message>
        <source>described in another dictionary</source>
        <translation>décrit dans un autre dictionnaire</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>Properties, besides those of its superclass</source>
        <translation>Propriétés, outre celles de sa superclasse</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Pièce</translation>
    </message>
</context>
<context>
    <name>Doubts</name>
    <message>
        <source>The first is right</source>
        <translation>Le premier est le bon</translation>
    </message>
    <message>
        <source>The second is right</source>
        <translation>Le second est le bon</translation>
    </message>
    <message>
        <source>They are one cell</source>
        <translation>Elles forment une seule cellule</translation>
    </message>
    <message>
        <source>Each line is a row</source>
        <translation>Chacune est une ligne du tableau</translation>
    </message>
    <message>
        <source>Read one sheet</source>
        <translation>Lire une seule feuille</translation>
    </message>
    <message>
        <source>Read all that fit</source>
        <translation>Lire toutes celles qui conviennent</translation>
    </message>
    <message>
        <source>Read hidden rows</source>
        <translation>Lire les lignes masquées</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Les omettre</translation>
    </message>
    <message>
        <source>It is a sum: leave it out</source>
        <translation>C’est un total&#xa0;: l’omettre</translation>
    </message>
    <message>
        <source>Read it like the other rows</source>
        <translation>La lire comme les autres lignes</translation>
    </message>
    <message>
        <source>It is a title: leave it out</source>
        <translation>C’est un titre&#xa0;: l’omettre</translation>
    </message>
    <message>
        <source>Read it</source>
        <translation>La lire</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>L’omettre</translation>
    </message>
    <message>
        <source>They are the same</source>
        <translation>C’est la même chose</translation>
    </message>
    <message>
        <source>They are different</source>
        <translation>Ce sont deux choses différentes</translation>
    </message>
    <message>
        <source>The same as above</source>
        <translation>Comme au-dessus</translation>
    </message>
    <message>
        <source>As it is written</source>
        <translation>Tel que c’est écrit</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Aucune valeur</translation>
    </message>
    <message>
        <source>What the cell shows</source>
        <translation>Ce qu’affiche la cellule</translation>
    </message>
    <message>
        <source>A date</source>
        <translation>Une date</translation>
    </message>
    <message>
        <source>It is right as it stands</source>
        <translation>C’est correct tel quel</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Point décimal</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Virgule décimale</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Pouces</translation>
    </message>
    <message>
        <source>The unit of the column</source>
        <translation>L’unité de la colonne</translation>
    </message>
    <message>
        <source>The unit given nearby</source>
        <translation>L’unité indiquée à proximité</translation>
    </message>
    <message>
        <source>The smaller unit</source>
        <translation>La plus petite unité</translation>
    </message>
    <message>
        <source>The larger unit</source>
        <translation>La plus grande unité</translation>
    </message>
    <message>
        <source>A temperature</source>
        <translation>Une température</translation>
    </message>
    <message>
        <source>A difference</source>
        <translation>Une différence</translation>
    </message>
    <message>
        <source>Percent, as written</source>
        <translation>Le nombre de pour cent</translation>
    </message>
    <message>
        <source>Divided by 100</source>
        <translation>Une fraction de un</translation>
    </message>
    <message>
        <source>The file does not say how its letters are encoded. It can be %1 or %2.</source>
        <translation>Le fichier n’indique pas le codage de ses lettres. Ce peut être %1 ou %2.</translation>
    </message>
    <message>
        <source>The quotation mark in cell %1 joins several lines into one cell, but they look like rows.</source>
        <translation>Le guillemet de la cellule %1 réunit plusieurs lignes de texte en une cellule, mais elles ressemblent à des lignes du tableau.</translation>
    </message>
    <message>
        <source>The headings of several sheets fit: %1.</source>
        <translation>Les en-têtes de plusieurs feuilles conviennent&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The row is hidden, so the author of the table may not have meant to include it.</source>
        <translation>La ligne est masquée&#xa0;: l’auteur du tableau ne voulait peut-être pas l’inclure.</translation>
    </message>
    <message>
        <source>The row “%1” may hold sums of other rows.</source>
        <translation>La ligne «&#xa0;%1&#xa0;» contient peut-être des totaux d’autres lignes.</translation>
    </message>
    <message>
        <source>The column is hidden, so the author of the table may not have meant to include it.</source>
        <translation>La colonne est masquée&#xa0;: l’auteur du tableau ne voulait peut-être pas l’inclure.</translation>
    </message>
    <message>
        <source>“%1” differs from “%2” only in letter case, spaces or dashes.</source>
        <translation>«&#xa0;%1&#xa0;» ne diffère de «&#xa0;%2&#xa0;» que par la casse, les espaces ou les tirets.</translation>
    </message>
    <message>
        <source>The mark %1 can mean “the same as above”.</source>
        <translation>Le signe %1 peut signifier «&#xa0;comme au-dessus&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” can be a text, or mean that there is no value.</source>
        <translation>«&#xa0;%1&#xa0;» peut être un texte, ou signifier qu’il n’y a pas de valeur.</translation>
    </message>
    <message>
        <source>“%1” looks like a date that the spreadsheet has made from something else, such as 3-4.</source>
        <translation>«&#xa0;%1&#xa0;» ressemble à une date que le tableur a faite à partir d’autre chose, comme 3-4.</translation>
    </message>
    <message>
        <source>“%1” looks like a long number whose last digits the spreadsheet has lost.</source>
        <translation>«&#xa0;%1&#xa0;» ressemble à un long nombre dont le tableur a perdu les derniers chiffres.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it can mean %2 or %3.</source>
        <translation>«&#xa0;%1&#xa0;» est ambigu&#xa0;: cela peut signifier %2 ou %3.</translation>
    </message>
    <message>
        <source>“%1” has no unit. The column is in %2, but a fraction usually means inches.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas d’unité. La colonne est en %2, mais une fraction désigne d’ordinaire des pouces.</translation>
    </message>
    <message>
        <source>“%1” has no unit of its own, and the table says “%2” nearby.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas d’unité propre, et le tableau indique «&#xa0;%2&#xa0;» à proximité.</translation>
    </message>
    <message>
        <source>“%1” can be a temperature or a difference of temperatures, which convert differently to %2.</source>
        <translation>«&#xa0;%1&#xa0;» peut être une température ou une différence de températures, qui ne se convertissent pas de la même façon en %2.</translation>
    </message>
    <message>
        <source>“%1” is a percentage, but the property has no unit.</source>
        <translation>«&#xa0;%1&#xa0;» est un pourcentage, mais la propriété n’a pas d’unité.</translation>
    </message>
    <message>
        <source>Work out the value</source>
        <translation>Calculer la valeur</translation>
    </message>
    <message>
        <source>The row “%1” may be a title or a note.</source>
        <translation>La ligne « %1 » est peut-être un titre ou une note.</translation>
    </message>
    <message>
        <source>“%1” can stand for two units: %2.</source>
        <translation>« %1 » peut désigner deux unités : %2.</translation>
    </message>
    <message>
        <source>“%1” may have to be multiplied or divided, as the table says “%2”.</source>
        <translation>Il faut peut-être multiplier ou diviser « %1 », car le tableau indique « %2 ».</translation>
    </message>
</context>
<context>
    <name>Draft</name>
    <message>
        <source>Cannot open %1: %2</source>
        <translation>Impossible d’ouvrir %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
    <message>
        <source>Its baseline, %1, is missing.</source>
        <translation>Sa base de référence, %1, est introuvable.</translation>
    </message>
    <message>
        <source>%1 lies beside it, but there is no record that this is its baseline.</source>
        <translation>%1 se trouve à côté, mais rien n’atteste qu’il s’agit de sa base de référence.</translation>
    </message>
    <message>
        <source>It was changed or damaged since it was kept.</source>
        <translation>Le fichier a été modifié ou endommagé depuis sa mise en réserve.</translation>
    </message>
    <message>
        <source>Its baseline, %1, cannot be used. %2</source>
        <translation>Sa base de référence, %1, est inutilisable. %2</translation>
    </message>
    <message>
        <source>%1 is of another dictionary: the two have no element in common.</source>
        <translation>%1 relève d’un autre dictionnaire&#xa0;: les deux n’ont aucun élément en commun.</translation>
    </message>
    <message>
        <source>Cannot save %1: a draft is saved as Part 21, and never over a file of another format. Give it a name that ends in .p21, or export it.</source>
        <translation>Impossible d’enregistrer %1&#xa0;: un projet s’enregistre en Part 21, et jamais par-dessus un fichier d’un autre format. Donnez-lui un nom se terminant par .p21, ou exportez-le.</translation>
    </message>
    <message>
        <source>Cannot save %1 until a baseline is chosen. %2</source>
        <translation>Impossible d’enregistrer %1 tant qu’aucune base de référence n’est choisie. %2</translation>
    </message>
    <message>
        <source>Cannot save %1: that is the draft&apos;s baseline.</source>
        <translation>Impossible d’enregistrer %1&#xa0;: c’est la base de référence du projet.</translation>
    </message>
    <message>
        <source>The file has higher numbers than its last release (kept as %1), and this program did not give them. So it may be a draft of that release, as after a merge, or itself a later release.</source>
        <translation>Depuis sa publication, %1, le fichier a reçu d’ailleurs des numéros plus élevés. Ce peut donc être un projet issu de cette publication, comme après une fusion, ou lui-même une publication ultérieure.</translation>
    </message>
    <message>
        <source>Nothing was released. %1</source>
        <translation>Rien n’a été publié. %1</translation>
    </message>
</context>
<context>
    <name>DraftMerge</name>
    <message>
        <source>Cannot merge %1: %2</source>
        <translation>Impossible de fusionner %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Line %1 has to be repaired first. %2</source>
        <translation>La ligne %1 doit d’abord être réparée. %2</translation>
    </message>
    <message>
        <source>It is in the %1 edition, and the draft in that of %2.</source>
        <translation>Le fichier suit l’édition %1, et le projet l’édition %2.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>et %1 de plus</translation>
    </message>
    <message>
        <source>Instances outside the dictionary&apos;s model</source>
        <translation>Instances hors du modèle du dictionnaire</translation>
    </message>
    <message>
        <source>It is another dictionary than the base: the two have no class in common.</source>
        <translation>Il s’agit d’un autre dictionnaire que la base&#xa0;: les deux n’ont aucune classe en commun.</translation>
    </message>
</context>
<context>
    <name>DraftRecord</name>
    <message>
        <source>Line %1: %2.</source>
        <translation>Ligne %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>It has no format number.</source>
        <translation>Le fichier n’a pas de numéro de format.</translation>
    </message>
    <message>
        <source>It was written by a later release of this program.</source>
        <translation>Le fichier a été écrit par une version plus récente de ce programme.</translation>
    </message>
    <message>
        <source>Its settings, %1, cannot be read. %2</source>
        <translation>Impossible de lire ses réglages, %1. %2</translation>
    </message>
</context>
<context>
    <name>DraftUpdate</name>
    <message>
        <source>changes to the dictionary&apos;s own identification</source>
        <translation>modifications de l’identification du dictionnaire lui-même</translation>
    </message>
    <message>
        <source>changes to elements that cannot be edited</source>
        <translation>modifications d’éléments non modifiables</translation>
    </message>
    <message>
        <source>what the 1998 edition has no place for</source>
        <translation>ce que l’édition 1998 ne peut pas accueillir</translation>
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
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>New %1</source>
        <translation>Ajout&#xa0;: %1</translation>
    </message>
    <message>
        <source>changes to what a sheet holds only in part</source>
        <translation>modifications de ce qu’une feuille ne contient qu’en partie</translation>
    </message>
    <message>
        <source>superclasses that would put a class below itself</source>
        <translation>superclasses qui placeraient une classe sous elle-même</translation>
    </message>
    <message>
        <source>values whose code is in their list twice</source>
        <translation>valeurs dont le code figure deux fois dans leur liste</translation>
    </message>
    <message>
        <source>New value %1</source>
        <translation>Nouvelle valeur %1</translation>
    </message>
    <message>
        <source>Removed value %1</source>
        <translation>Valeur retirée %1</translation>
    </message>
    <message>
        <source>Order of values</source>
        <translation>Ordre des valeurs</translation>
    </message>
    <message>
        <source>Details of the value list</source>
        <translation>Détails de la liste de valeurs</translation>
    </message>
    <message>
        <source>Value %1: %2</source>
        <translation>Valeur %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Value %1</source>
        <translation>Valeur %1</translation>
    </message>
    <message>
        <source>Details of value %1</source>
        <translation>Détails de la valeur %1</translation>
    </message>
</context>
<context>
    <name>Editions</name>
    <message>
        <source>elements whose parameters are out of step, as far as they can be read</source>
        <translation>éléments dont les paramètres sont décalés, dans la mesure où ils sont lisibles</translation>
    </message>
    <message>
        <source>descriptions of functional models</source>
        <translation>descriptions de modèles fonctionnels</translation>
    </message>
    <message>
        <source>descriptions of documents; figures keep the names of their files</source>
        <translation>descriptions de documents&#xa0;; les figures conservent le nom de leurs fichiers</translation>
    </message>
    <message>
        <source>catalogues, now parts that stand alone, without keys or numbers</source>
        <translation>catalogues, devenus des pièces isolées, sans clés ni numéros</translation>
    </message>
    <message>
        <source>markup of symbols, which is SGML in 1998 and MathML in 2012</source>
        <translation>balisage des symboles, en SGML en 1998 et en MathML en 2012</translation>
    </message>
    <message>
        <source>the dictionary&apos;s name, conformance class and list of contents</source>
        <translation>nom, classe de conformité et liste du contenu du dictionnaire</translation>
    </message>
    <message>
        <source>a-posteriori case-of mappings</source>
        <translation>correspondances «&#xa0;cas de&#xa0;» a posteriori</translation>
    </message>
    <message>
        <source>the language, taken to be English</source>
        <translation>la langue, supposée être l’anglais</translation>
    </message>
    <message>
        <source>plain texts, now translated ones</source>
        <translation>textes simples, devenus des textes traduits</translation>
    </message>
    <message>
        <source>figures, now each the content of a new document</source>
        <translation>figures, devenues chacune le contenu d’un nouveau document</translation>
    </message>
    <message>
        <source>the dictionary&apos;s name</source>
        <translation>le nom du dictionnaire</translation>
    </message>
    <message>
        <source>values that this program only keeps, such as placements</source>
        <translation>valeurs que ce programme ne fait que conserver, telles que les placements</translation>
    </message>
    <message>
        <source>definitions, status, identifiers and deprecation of listed values</source>
        <translation>définitions, statut, identifiants et obsolescence des valeurs de liste</translation>
    </message>
    <message>
        <source>definitions and icons of value lists</source>
        <translation>définitions et icônes des listes de valeurs</translation>
    </message>
    <message>
        <source>status and translation records</source>
        <translation>statut et fiches de traduction</translation>
    </message>
    <message>
        <source>marks of deprecation</source>
        <translation>marques d’obsolescence</translation>
    </message>
    <message>
        <source>types of any number, now reals</source>
        <translation>types de nombre quelconque, devenus des réels</translation>
    </message>
    <message>
        <source>types of representations and programs, now strings</source>
        <translation>types de représentations et de programmes, devenus des chaînes</translation>
    </message>
    <message>
        <source>types that the 1998 edition lacks, now plain strings or numbers</source>
        <translation>types absents de l’édition 1998, devenus de simples chaînes ou nombres</translation>
    </message>
    <message>
        <source>value formats</source>
        <translation>formats de valeur</translation>
    </message>
    <message>
        <source>unit identifiers and alternative units</source>
        <translation>identifiants d’unité et unités alternatives</translation>
    </message>
    <message>
        <source>constraints</source>
        <translation>contraintes</translation>
    </message>
    <message>
        <source>links to source documents, now their names</source>
        <translation>liens vers des documents sources, remplacés par leurs noms</translation>
    </message>
    <message>
        <source>translations of the names of source documents</source>
        <translation>traductions des noms de documents sources</translation>
    </message>
    <message>
        <source>figures and icons that are not documents</source>
        <translation>figures et icônes qui ne sont pas des documents</translation>
    </message>
    <message>
        <source>feature classes, now item classes whose instances cannot be shared</source>
        <translation>classes de caractéristiques, devenues des classes d’articles aux instances non partageables</translation>
    </message>
    <message>
        <source>component and material classes, now item classes</source>
        <translation>classes de composants et de matériaux, devenues des classes d’articles</translation>
    </message>
    <message>
        <source>the lists of a class&apos;s documents</source>
        <translation>listes des documents d’une classe</translation>
    </message>
    <message>
        <source>categorization classes, now item classes below their first category</source>
        <translation>classes de catégorisation, devenues des classes d’articles sous leur première catégorie</translation>
    </message>
    <message>
        <source>classes whose instances cannot be shared, now feature classes</source>
        <translation>classes aux instances non partageables, devenues des classes de caractéristiques</translation>
    </message>
    <message>
        <source>keywords</source>
        <translation>mots-clés</translation>
    </message>
    <message>
        <source>further parent categories</source>
        <translation>catégories parentes supplémentaires</translation>
    </message>
    <message>
        <source>hierarchical positions</source>
        <translation>positions hiérarchiques</translation>
    </message>
    <message>
        <source>class values that are not codes</source>
        <translation>valeurs de classe qui ne sont pas des codes</translation>
    </message>
    <message>
        <source>dates, now spelt YYYY-MM-DD</source>
        <translation>dates, désormais écrites AAAA-MM-JJ</translation>
    </message>
    <message>
        <source>language codes</source>
        <translation>codes de langue</translation>
    </message>
    <message>
        <source>lists of allowed values that are not codes with meanings</source>
        <translation>listes de valeurs permises qui ne sont pas des codes avec signification</translation>
    </message>
    <message>
        <source>lists of allowed values, now value lists</source>
        <translation>listes de valeurs permises, désormais listes de valeurs</translation>
    </message>
</context>
<context>
    <name>ElementHtml</name>
    <message>
        <source>was %1</source>
        <translation>antérieur&#xa0;: %1</translation>
    </message>
    <message>
        <source>has %1</source>
        <translation>actuel&#xa0;: %1</translation>
    </message>
    <message>
        <source>needs %1</source>
        <translation>requis&#xa0;: %1</translation>
    </message>
    <message>
        <source>Because of %1</source>
        <translation>Cause&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln further row(s) not shown; an exported report has every change.</source>
        <translation>
            <numerusform>%Ln autre ligne non affichée&#xa0;; un rapport exporté contient toutes les modifications.</numerusform>
            <numerusform>%Ln autres lignes non affichées&#xa0;; un rapport exporté contient toutes les modifications.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unchanged row(s) not shown.</source>
        <translation>
            <numerusform>%Ln ligne inchangée non affichée.</numerusform>
            <numerusform>%Ln lignes inchangées non affichées.</numerusform>
        </translation>
    </message>
    <message>
        <source>The difference is not in this language.</source>
        <translation>La différence n’est pas dans cette langue.</translation>
    </message>
    <message>
        <source>The difference is in a detail that these words leave out.</source>
        <translation>La différence porte sur un détail que ce libellé omet.</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Ancien</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
</context>
<context>
    <name>ElementMerge</name>
    <message>
        <source>(removed)</source>
        <translation>(retiré)</translation>
    </message>
    <message>
        <source>order</source>
        <translation>ordre</translation>
    </message>
    <message>
        <source>source of the list</source>
        <translation>source de la liste</translation>
    </message>
    <message>
        <source>terms of the list</source>
        <translation>termes de la liste</translation>
    </message>
    <message>
        <source>definition of the list</source>
        <translation>définition de la liste</translation>
    </message>
    <message>
        <source>icon of the list</source>
        <translation>icône de la liste</translation>
    </message>
    <message>
        <source>designation</source>
        <translation>désignation</translation>
    </message>
    <message>
        <source>library or dictionary</source>
        <translation>bibliothèque ou dictionnaire</translation>
    </message>
    <message>
        <source>in standard format</source>
        <translation>au format normalisé</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>complet</translation>
    </message>
    <message>
        <source>dictionary that it updates</source>
        <translation>dictionnaire mis à jour</translation>
    </message>
    <message>
        <source>update agreement</source>
        <translation>accord de mise à jour</translation>
    </message>
    <message>
        <source>responsible supplier</source>
        <translation>fournisseur responsable</translation>
    </message>
    <message>
        <source>conformance</source>
        <translation>conformité</translation>
    </message>
    <message>
        <source>referenced dictionary</source>
        <translation>dictionnaire référencé</translation>
    </message>
    <message>
        <source>mapping</source>
        <translation>correspondance</translation>
    </message>
</context>
<context>
    <name>Encoder</name>
    <message>
        <source>The dictionary has content that its edition cannot express.</source>
        <translation>Le dictionnaire a un contenu que son édition ne peut pas exprimer.</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>errors against a rule of this edition, “%1” [%2]</source>
        <translation>infractions à une règle de cette édition, «&#xa0;%1&#xa0;» [%2]</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportation</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n’existe pas.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>C’est un dossier.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MB.</source>
        <translation>Sa taille dépasse la limite de %1 Mo.</translation>
    </message>
    <message>
        <source>Cannot save %1: %2</source>
        <translation>Impossible d’enregistrer %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
    <message>
        <source>That name is kept for the baseline or the record of a draft. Choose another.</source>
        <translation>Ce nom est réservé à la base de référence ou au fichier de suivi d’un projet. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>%1 is cut short: it ends without END-ISO-10303-21, so a part of the dictionary may be missing.</source>
        <translation>%1 est tronqué&#xa0;: il se termine sans END-ISO-10303-21, et une partie du dictionnaire peut donc manquer.</translation>
    </message>
</context>
<context>
    <name>FixMenu</name>
    <message>
        <source>%1 (all %2 in the file)</source>
        <translation>%1 (les %2 du fichier)</translation>
    </message>
    <message>
        <source>%1 (the %2 shown)</source>
        <translation>%1 (les %2 affichés)</translation>
    </message>
</context>
<context>
    <name>Forecast</name>
    <message numerus="yes">
        <source>This also deletes %Ln element(s):</source>
        <translation>
            <numerusform>Cela supprime aussi %Ln élément&#xa0;:</numerusform>
            <numerusform>Cela supprime aussi %Ln éléments&#xa0;:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It causes %Ln new error(s):</source>
        <translation>
            <numerusform>Cela provoque %Ln nouvelle erreur&#xa0;:</numerusform>
            <numerusform>Cela provoque %Ln nouvelles erreurs&#xa0;:</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>It raises the version of %Ln element(s):</source>
        <translation>
            <numerusform>Cela augmente la version de %Ln élément&#xa0;:</numerusform>
            <numerusform>Cela augmente la version de %Ln éléments&#xa0;:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It raises the revision of %Ln element(s):</source>
        <translation>
            <numerusform>Cela augmente la révision de %Ln élément&#xa0;:</numerusform>
            <numerusform>Cela augmente la révision de %Ln éléments&#xa0;:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It changes %Ln other element(s):</source>
        <translation>
            <numerusform>Cela modifie %Ln autre élément&#xa0;:</numerusform>
            <numerusform>Cela modifie %Ln autres éléments&#xa0;:</numerusform>
        </translation>
    </message>
    <message>
        <source>The standard forbids this for released elements, so you will be asked to unlock them.</source>
        <translation>La norme l’interdit pour les éléments publiés&#xa0;; il vous sera donc demandé de les déverrouiller.</translation>
    </message>
    <message>
        <source>%1 (catalogue)</source>
        <translation>%1 (catalogue)</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>et %L1 de plus</translation>
    </message>
</context>
<context>
    <name>Format</name>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Part 21 files</source>
        <translation>Fichiers Part 21</translation>
    </message>
    <message>
        <source>Dictionaries</source>
        <translation>Dictionnaires</translation>
    </message>
    <message>
        <source>OntoML and ECLASS files</source>
        <translation>Fichiers OntoML et ECLASS</translation>
    </message>
    <message>
        <source>&amp;OntoML…</source>
        <translation>&amp;OntoML…</translation>
    </message>
    <message>
        <source>Parcel workbooks and sheets</source>
        <translation>Classeurs et feuilles Parcel</translation>
    </message>
    <message>
        <source>Parcel &amp;Workbook…</source>
        <translation>&amp;Classeur Parcel…</translation>
    </message>
</context>
<context>
    <name>GenerateDialog</name>
    <message>
        <source>Generate Parts</source>
        <translation>Générer des pièces</translation>
    </message>
    <message>
        <source>Makes a part for each combination. Give several values as “5; 6; 8”, or as “10..50 step 5”. In a text, a column&apos;s symbol or name in braces stands for its value, as in “HS-{d}x{l}”, and {#} counts.</source>
        <translation>Crée une pièce par combinaison. Indiquez plusieurs valeurs sous la forme «&#xa0;5; 6; 8&#xa0;» ou «&#xa0;10..50 pas 5&#xa0;». Dans un texte, le symbole ou le nom d’une colonne entre accolades représente sa valeur, comme dans «&#xa0;HS-{d}x{l}&#xa0;», et {#} sert de compteur.</translation>
    </message>
    <message>
        <source>no key</source>
        <translation>sans clé</translation>
    </message>
    <message numerus="yes">
        <source>%Ln combination(s), from “%1” to “%2”</source>
        <translation>
            <numerusform>%Ln combinaison, de «&#xa0;%1&#xa0;» à «&#xa0;%2&#xa0;»</numerusform>
            <numerusform>%Ln combinaisons, de «&#xa0;%1&#xa0;» à «&#xa0;%2&#xa0;»</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (key)</source>
        <translation>%1 (clé)</translation>
    </message>
    <message>
        <source>All Values</source>
        <translation>Toutes les valeurs</translation>
    </message>
</context>
<context>
    <name>Html</name>
    <message>
        <source>en</source>
        <comment>the tag of the language of this translation</comment>
        <translation>fr</translation>
    </message>
</context>
<context>
    <name>ImportPlanner</name>
    <message>
        <source>The table is empty.</source>
        <translation>Le tableau est vide.</translation>
    </message>
    <message>
        <source>No column of the table is named after a property of “%1”.</source>
        <translation>Aucune colonne du tableau ne porte le nom d’une propriété de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Row %1, column %2 (%3): %4</source>
        <translation>Ligne %1, colonne %2 (%3)&#xa0;: %4</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put a cell in quotation marks if it holds the separator.</source>
        <translation>La ligne a plus de cellules que l’en-tête. Mettez entre guillemets toute cellule qui contient le séparateur.</translation>
    </message>
    <message>
        <source>The key is missing: “%1” identifies the part, and needs a value.</source>
        <translation>La clé manque&#xa0;: «&#xa0;%1&#xa0;» identifie la pièce et exige une valeur.</translation>
    </message>
    <message>
        <source>It holds headings or units.</source>
        <translation>Elle contient des en-têtes ou des unités.</translation>
    </message>
    <message>
        <source>It is a title or a note.</source>
        <translation>C’est un titre ou une note.</translation>
    </message>
    <message>
        <source>It holds sums.</source>
        <translation>Elle contient des totaux.</translation>
    </message>
    <message>
        <source>“%1” is not among the chosen values of “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» ne figure pas parmi les valeurs choisies de «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>It is hidden.</source>
        <translation>Elle est masquée.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) end before the last column. Values for which they have no cell stay as they are. Check that no cell is missing further left.</source>
        <translation>
            <numerusform>%Ln ligne se termine avant la dernière colonne. Les valeurs pour lesquelles elle n’a pas de cellule restent telles quelles. Vérifiez qu’aucune cellule ne manque plus à gauche.</numerusform>
            <numerusform>%Ln lignes se terminent avant la dernière colonne. Les valeurs pour lesquelles elles n’ont pas de cellule restent telles quelles. Vérifiez qu’aucune cellule ne manque plus à gauche.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 The row was imported like the others.</source>
        <translation>%1 Elle a été lue comme une pièce.</translation>
    </message>
    <message>
        <source>%1 It was read as “%2”.</source>
        <translation>%1 La valeur a été lue comme «&#xa0;%2&#xa0;».</translation>
    </message>
</context>
<context>
    <name>ImportTarget</name>
    <message>
        <source>Column %1 holds the same property, and gives %2 where this one gives %3.</source>
        <translation>La colonne %1 contient la même propriété, et donne %2 là où celle-ci donne %3.</translation>
    </message>
</context>
<context>
    <name>InstanceCheck</name>
    <message>
        <source>“%1” is only a general term; the file has to use one of its subtypes.</source>
        <translation>«&#xa0;%1&#xa0;» n’est qu’un terme générique&#xa0;; le fichier doit utiliser l’un de ses sous-types.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %n parameter(s); the %2 edition has %3.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» a %n paramètre&#xa0;; l’édition %2 en prévoit %3.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» a %n paramètres&#xa0;; l’édition %2 en prévoit %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” has an extra *, as files had before Cor. 1 of ISO 13584-42.</source>
        <translation>«&#xa0;%1&#xa0;» a un * en trop, comme les fichiers antérieurs au Cor. 1 de l’ISO 13584-42.</translation>
    </message>
    <message>
        <source>The %1 edition has no entity %2. It is kept as it is.</source>
        <translation>L’édition %1 n’a pas d’entité %2. L’instance est conservée telle quelle.</translation>
    </message>
    <message>
        <source>The parts of a complex instance have to stand in alphabetical order, each once.</source>
        <translation>Les parties d’une instance complexe doivent figurer par ordre alphabétique, chacune une seule fois.</translation>
    </message>
    <message>
        <source>A complex instance has to list every supertype of its parts.</source>
        <translation>Une instance complexe doit énumérer tous les supertypes de ses parties.</translation>
    </message>
    <message>
        <source>The parts of this complex instance do not belong together.</source>
        <translation>Les parties de cette instance complexe ne vont pas ensemble.</translation>
    </message>
    <message>
        <source>This complex instance has an abstract part without a subtype of it.</source>
        <translation>Cette instance complexe a une partie abstraite sans aucun de ses sous-types.</translation>
    </message>
    <message numerus="yes">
        <source>The part “%1” has %n parameter(s); it needs %2.</source>
        <translation>
            <numerusform>La partie «&#xa0;%1&#xa0;» a %n paramètre&#xa0;; il lui en faut %2.</numerusform>
            <numerusform>La partie «&#xa0;%1&#xa0;» a %n paramètres&#xa0;; il lui en faut %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 follows from other values, and has to be written as *.</source>
        <translation>%1 découle d’autres valeurs et doit s’écrire *.</translation>
    </message>
    <message>
        <source>%1 is $, and is read as empty; it should be ().</source>
        <translation>%1 vaut $ et se lit comme vide&#xa0;; il convient d’écrire ().</translation>
    </message>
    <message>
        <source>%1 is missing; it has to be given.</source>
        <translation>%1 manque&#xa0;; sa valeur est obligatoire.</translation>
    </message>
    <message>
        <source>%1 is *, but does not follow from other values.</source>
        <translation>%1 vaut *, mais ne découle pas d’autres valeurs.</translation>
    </message>
    <message>
        <source>%1 has a gap, where a value has to be given.</source>
        <translation>%1 a une lacune là où une valeur est obligatoire.</translation>
    </message>
    <message>
        <source>%1 names its type, which it should not.</source>
        <translation>%1 nomme son type, alors qu’il ne le faut pas.</translation>
    </message>
    <message numerus="yes">
        <source>%1, %2, has %n character(s); it needs exactly %3, as in 2024-02-06.</source>
        <translation>
            <numerusform>%1, %2, compte %n caractère&#xa0;; il en faut exactement %3, comme dans 2024-02-06.</numerusform>
            <numerusform>%1, %2, compte %n caractères&#xa0;; il en faut exactement %3, comme dans 2024-02-06.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is %2; it has to be one of %3.</source>
        <translation>%1 vaut %2&#xa0;; sa valeur doit figurer parmi %3.</translation>
    </message>
    <message>
        <source>%1 is %2, which is beyond the range of numbers.</source>
        <translation>%1 vaut %2, ce qui sort de la plage des nombres.</translation>
    </message>
    <message>
        <source>%1 is a real number, and should have a decimal point: %2.</source>
        <translation>%1 est un nombre réel, qu’il convient d’écrire avec un point décimal&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 refers to “%2”; it has to be %3.</source>
        <translation>%1 fait référence à «&#xa0;%2&#xa0;»&#xa0;; il faut %3.</translation>
    </message>
    <message>
        <source>%1 does not name its type; it should be written as %2(…).</source>
        <translation>%1 ne nomme pas son type&#xa0;; il convient d’écrire %2(…).</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n item(s); it needs at least %2.</source>
        <translation>
            <numerusform>%1 a %n membre&#xa0;; il en faut au moins %2.</numerusform>
            <numerusform>%1 a %n membres&#xa0;; il en faut au moins %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n item(s); the limit is %2.</source>
        <translation>
            <numerusform>%1 a %n membre&#xa0;; la limite est de %2.</numerusform>
            <numerusform>%1 a %n membres&#xa0;; la limite est de %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has %2 more than once.</source>
        <translation>%1 contient %2 plusieurs fois.</translation>
    </message>
    <message>
        <source>%1 refers to #%2, which is not in the file.</source>
        <translation>%1 fait référence à #%2, qui n’est pas dans le fichier.</translation>
    </message>
    <message>
        <source>%1 is %2; it has to be %3.</source>
        <translation>%1 vaut %2&#xa0;; il faut %3.</translation>
    </message>
    <message>
        <source>A parameter</source>
        <translation>Un paramètre</translation>
    </message>
    <message>
        <source>“%1” of “%2”</source>
        <translation>«&#xa0;%1&#xa0;» de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>un nombre entier</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>a text in apostrophes</source>
        <translation>un texte entre apostrophes</translation>
    </message>
    <message>
        <source>.T. or .F.</source>
        <translation>.T. ou .F.</translation>
    </message>
    <message>
        <source>a list in brackets</source>
        <translation>une liste entre parenthèses</translation>
    </message>
    <message>
        <source>” or “</source>
        <translation>&#xa0;» ou «&#xa0;</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Colonne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The file calls its schema “%1”. It is read as the %2 edition, whose schema is %3.</source>
        <translation>Le fichier nomme son schéma «&#xa0;%1&#xa0;». Il est lu selon l’édition %2, dont le schéma est %3.</translation>
    </message>
    <message>
        <source>This “%1” belongs to no “%2”; it has to belong to one.</source>
        <translation>Cette instance de «&#xa0;%1&#xa0;» n’appartient à aucune instance de «&#xa0;%2&#xa0;»&#xa0;; elle doit appartenir à l’une d’elles.</translation>
    </message>
    <message numerus="yes">
        <source>This “%1” has %n instances of “%2”; it may have only one.</source>
        <translation>
            <numerusform>Cette instance de «&#xa0;%1&#xa0;» a %n instance de «&#xa0;%2&#xa0;»&#xa0;; elle ne peut en avoir qu’une.</numerusform>
            <numerusform>Cette instance de «&#xa0;%1&#xa0;» a %n instances de «&#xa0;%2&#xa0;»&#xa0;; elle ne peut en avoir qu’une.</numerusform>
        </translation>
    </message>
    <message>
        <source>This “%1” contains itself, or is nested deeper than the limit of %2.</source>
        <translation>Cette instance de «&#xa0;%1&#xa0;» se contient elle-même, ou son imbrication dépasse la limite de %2.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>KeyMatcher</name>
    <message>
        <source>“%1” has no parts yet. Choose its key: the properties that tell one part from another.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas encore de pièces. Choisissez sa clé&#xa0;: les propriétés qui distinguent une pièce d’une autre.</translation>
    </message>
    <message>
        <source>The table has no column for “%1” (%2), which identifies the parts.</source>
        <translation>Le tableau n’a pas de colonne pour «&#xa0;%1&#xa0;» (%2), qui identifie les pièces.</translation>
    </message>
    <message>
        <source>That key does not tell the parts apart: parts %1 and %2 agree in it.</source>
        <translation>Cette clé ne distingue pas les pièces&#xa0;: elle est identique pour les pièces %1 et %2.</translation>
    </message>
    <message>
        <source>No part has the order number “%1”, and a new one needs its key.</source>
        <translation>Aucune pièce n’a le numéro de commande «&#xa0;%1&#xa0;», et une nouvelle pièce a besoin de sa clé.</translation>
    </message>
    <message>
        <source>The key is repeated: row %1 has the same (%2).</source>
        <translation>La clé est répétée&#xa0;: la ligne %1 a la même (%2).</translation>
    </message>
    <message>
        <source>The catalogue has “%1”. Has the spreadsheet dropped its leading zeros?</source>
        <translation>Le catalogue contient «&#xa0;%1&#xa0;». Le tableur a-t-il supprimé ses zéros initiaux&#xa0;?</translation>
    </message>
</context>
<context>
    <name>LoadedFile</name>
    <message>
        <source>It is an ISO 10303-21 file (schema %1), but holds no dictionary.</source>
        <translation>C’est un fichier ISO 10303-21 (schéma %1), mais il ne contient aucun dictionnaire.</translation>
    </message>
    <message>
        <source>It is a building model (schema %1), not a dictionary.</source>
        <translation>C’est une maquette de bâtiment (schéma %1), et non un dictionnaire.</translation>
    </message>
    <message>
        <source>It is a CAD model (schema %1), not a dictionary.</source>
        <translation>C’est un modèle de CAO (schéma %1), et non un dictionnaire.</translation>
    </message>
</context>
<context>
    <name>Losses</name>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1&#xa0;: %2 (%3)</translation>
    </message>
    <message>
        <source>%1, as in %2</source>
        <translation>%1, par exemple %2</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omis</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Modifié</translation>
    </message>
    <message>
        <source>Placeholder</source>
        <translation>Valeur de remplacement</translation>
    </message>
    <message>
        <source>Faulty, and kept</source>
        <translation>Erroné, mais conservé</translation>
    </message>
</context>
<context>
    <name>Maker</name>
    <message>
        <source>A pattern has letters, digits or _, and one run of # for the number, as in TOOL@###.</source>
        <translation>Un masque comporte des lettres, des chiffres ou _, et une seule suite de # pour le numéro, comme dans OUTIL@###.</translation>
    </message>
    <message>
        <source>A code has at most %1 characters.</source>
        <translation>Un code compte au plus %1 caractères.</translation>
    </message>
</context>
<context>
    <name>Marks</name>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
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
        <translation>Modifié&#xa0;: reçoit une nouvelle révision</translation>
    </message>
    <message>
        <source>Changed: gets a new version</source>
        <translation>Modifié&#xa0;: reçoit une nouvelle version</translation>
    </message>
    <message>
        <source>Changed in a way that a released element may not be</source>
        <translation>Modifié d’une façon interdite pour un élément publié</translation>
    </message>
    <message>
        <source>new</source>
        <comment>not in the baseline</comment>
        <translation>nouv.</translation>
    </message>
    <message>
        <source>New: not released yet, so it may change freely</source>
        <translation>Nouveau&#xa0;: pas encore publié, donc librement modifiable</translation>
    </message>
    <message>
        <source>Removed since the release</source>
        <translation>Retiré depuis la publication</translation>
    </message>
    <message>
        <source>Strict</source>
        <translation>Stricte</translation>
    </message>
    <message>
        <source>Narrow</source>
        <translation>Restreinte</translation>
    </message>
    <message>
        <source>As the standard says: a class gets a version for every property or type that is visible in it.</source>
        <translation>Comme le prévoit la norme&#xa0;: une classe reçoit une version pour chaque propriété ou type qui y est visible.</translation>
    </message>
    <message>
        <source>A class gets a version only for the properties and types that apply to it.</source>
        <translation>Une classe ne reçoit une version que pour les propriétés et les types qui lui sont applicables.</translation>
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
        <translation>(nouveau)</translation>
    </message>
    <message>
        <source>(removed)</source>
        <translation>(retiré)</translation>
    </message>
    <message>
        <source>(forbidden)</source>
        <translation>(interdit)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>Merge</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>MergeStart</name>
    <message>
        <source>Browse…</source>
        <translation>Parcourir…</translation>
    </message>
    <message>
        <source>Merge Another Draft</source>
        <translation>Fusionner un autre projet</translation>
    </message>
    <message>
        <source>What another group has changed in its copy is brought into “%1”. Their file stays as it is.</source>
        <translation>Ce qu’un autre groupe a modifié dans sa copie est reporté dans «&#xa0;%1&#xa0;». Son fichier reste tel quel.</translation>
    </message>
    <message>
        <source>&amp;Their draft</source>
        <translation>&amp;Leur projet</translation>
    </message>
    <message>
        <source>Both started &amp;from</source>
        <translation>&amp;Point de départ commun</translation>
    </message>
    <message>
        <source>The baseline: %1</source>
        <translation>La base de référence&#xa0;: %1</translation>
    </message>
    <message>
        <source>The file that both groups were given</source>
        <translation>Le fichier remis aux deux groupes</translation>
    </message>
    <message>
        <source>Choose their draft.</source>
        <translation>Choisissez leur projet.</translation>
    </message>
    <message>
        <source>Choose the file that both drafts started from.</source>
        <translation>Choisissez le fichier dont les deux projets sont issus.</translation>
    </message>
    <message>
        <source>There is no file “%1”.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>Reading the drafts…</source>
        <translation>Lecture des projets…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importation</translation>
    </message>
    <message>
        <source>“%1” was imported.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» a été importé.</translation>
    </message>
</context>
<context>
    <name>NumberReader</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>“%1” cannot be read. %2</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message>
        <source>“%1” is too large.</source>
        <translation>«&#xa0;%1&#xa0;» est trop grand.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre entier.</translation>
    </message>
    <message>
        <source>“%1” is %2 %3, which is not a whole number.</source>
        <translation>«&#xa0;%1&#xa0;» vaut %2 %3, ce qui n’est pas un nombre entier.</translation>
    </message>
</context>
<context>
    <name>Ontoml</name>
    <message>
        <source>Line %1: the %2 “%3” is no IRDI, such as %4.</source>
        <translation>Ligne %1&#xa0;: la valeur «&#xa0;%3&#xa0;» de %2 n’est pas un IRDI, tel que %4.</translation>
    </message>
    <message>
        <source>suppliers of elements, now those of their definition classes</source>
        <translation>fournisseurs d’éléments, remplacés par ceux de leurs classes de définition</translation>
    </message>
    <message>
        <source>definition classes that the file does not tell</source>
        <translation>classes de définition que le fichier n’indique pas</translation>
    </message>
    <message>
        <source>codes that an IRDI cannot hold, respelt for other programs</source>
        <translation>codes qu’un IRDI ne peut pas contenir, réécrits pour les autres programmes</translation>
    </message>
    <message>
        <source>%1, now %2</source>
        <translation>%1, désormais %2</translation>
    </message>
    <message>
        <source>versions that are no number of up to 9 digits</source>
        <translation>versions qui ne sont pas un nombre de 9 chiffres au plus</translation>
    </message>
    <message>
        <source>suppliers of elements</source>
        <translation>fournisseurs d’éléments</translation>
    </message>
    <message>
        <source>enumerated values, taken from the codes of their meanings</source>
        <translation>valeurs énumérées, tirées des codes de leurs significations</translation>
    </message>
    <message>
        <source>enumerated values that are repeated or unreadable, with their meanings</source>
        <translation>valeurs énumérées répétées ou illisibles, avec leurs significations</translation>
    </message>
    <message>
        <source>fractions, now real numbers</source>
        <translation>fractions, devenues des nombres réels</translation>
    </message>
    <message>
        <source>marks that say whether a value list is only a suggestion</source>
        <translation>marques indiquant si une liste de valeurs n’est qu’une suggestion</translation>
    </message>
    <message>
        <source>links from classes to documents</source>
        <translation>liens des classes vers les documents</translation>
    </message>
    <message>
        <source>second names, synonyms or keywords that repeat a language or a wording</source>
        <translation>seconds noms, synonymes ou mots-clés qui répètent une langue ou un libellé</translation>
    </message>
    <message>
        <source>second texts in one language</source>
        <translation>seconds textes dans une même langue</translation>
    </message>
    <message>
        <source>catalogues of parts</source>
        <translation>catalogues de pièces</translation>
    </message>
    <message>
        <source>a-posteriori mappings between classes</source>
        <translation>correspondances a posteriori entre classes</translation>
    </message>
    <message>
        <source>lists of referenced dictionaries</source>
        <translation>listes de dictionnaires référencés</translation>
    </message>
    <message>
        <source>ECLASS templates of extended attributes</source>
        <translation>gabarits ECLASS d’attributs étendus</translation>
    </message>
    <message>
        <source>ECLASS extended attributes</source>
        <translation>attributs étendus ECLASS</translation>
    </message>
    <message>
        <source>ECLASS deprecations of relations</source>
        <translation>marques ECLASS d’obsolescence de relations</translation>
    </message>
    <message>
        <source>XML elements “%1”</source>
        <translation>éléments XML «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, ligne %2</translation>
    </message>
    <message>
        <source>XML attributes “%1”</source>
        <translation>attributs XML «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Line %1: this %2 has no attribute “id”.</source>
        <translation>Ligne %1&#xa0;: cet élément %2 n’a pas d’attribut «&#xa0;id&#xa0;».</translation>
    </message>
    <message>
        <source>second definitions of an element</source>
        <translation>secondes définitions d’un élément</translation>
    </message>
    <message>
        <source>descriptions of documents</source>
        <translation>descriptions de documents</translation>
    </message>
    <message>
        <source>descriptions of functional models and views</source>
        <translation>descriptions de modèles et de vues fonctionnels</translation>
    </message>
    <message>
        <source>definitions</source>
        <translation>définitions</translation>
    </message>
    <message>
        <source>data types, taken to be text</source>
        <translation>types de données, supposés être du texte</translation>
    </message>
    <message>
        <source>revisions</source>
        <translation>révisions</translation>
    </message>
    <message>
        <source>source languages, taken to be the dictionary&apos;s</source>
        <translation>langues sources, supposées être celle du dictionnaire</translation>
    </message>
    <message>
        <source>dates, taken from the element&apos;s other dates</source>
        <translation>dates, tirées des autres dates de l’élément</translation>
    </message>
    <message>
        <source>names, taken from the codes</source>
        <translation>noms, tirés des codes</translation>
    </message>
    <message>
        <source>addresses of suppliers</source>
        <translation>adresses de fournisseurs</translation>
    </message>
    <message>
        <source>superclasses of categorization classes, now their parent categories</source>
        <translation>superclasses de classes de catégorisation, devenues leurs catégories parentes</translation>
    </message>
    <message>
        <source>classes of the unknown kind “%1”, now item classes</source>
        <translation>classes de nature inconnue «&#xa0;%1&#xa0;», devenues des classes d’articles</translation>
    </message>
    <message>
        <source>dependent properties without conditions, now ordinary ones</source>
        <translation>propriétés dépendantes sans conditions, devenues ordinaires</translation>
    </message>
    <message>
        <source>properties of the kind “%1”, now ordinary ones</source>
        <translation>propriétés de nature «&#xa0;%1&#xa0;», devenues ordinaires</translation>
    </message>
    <message>
        <source>source documents, now named by their IRDIs</source>
        <translation>documents sources, désormais désignés par leur IRDI</translation>
    </message>
    <message>
        <source>repeats in lists of references</source>
        <translation>doublons dans les listes de références</translation>
    </message>
    <message>
        <source>This file has only units. Open the dictionary that uses them, with this file beside it.</source>
        <translation>Ce fichier ne contient que des unités. Ouvrez le dictionnaire qui les utilise, en plaçant ce fichier à côté.</translation>
    </message>
    <message>
        <source>This XML is neither OntoML nor an ECLASS dictionary: it starts with the element “%1”.</source>
        <translation>Ce XML n’est ni de l’OntoML ni un dictionnaire ECLASS&#xa0;: il commence par l’élément «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The file has no element “ontoml”, and so no dictionary.</source>
        <translation>Le fichier n’a pas d’élément «&#xa0;ontoml&#xa0;», et donc pas de dictionnaire.</translation>
    </message>
    <message>
        <source>data types of the unknown kind “%1”, now text</source>
        <translation>types de données de nature inconnue «&#xa0;%1&#xa0;», devenus du texte</translation>
    </message>
    <message>
        <source>types that take any number, now real numbers</source>
        <translation>types acceptant tout nombre, devenus des nombres réels</translation>
    </message>
    <message>
        <source>value lists without values</source>
        <translation>listes de valeurs sans valeurs</translation>
    </message>
    <message>
        <source>levels, where there are none or they are of no simple type</source>
        <translation>niveaux, lorsqu’il n’y en a aucun ou qu’ils ne sont pas d’un type simple</translation>
    </message>
    <message>
        <source>symbols of units, since no UnitsML file beside the dictionary has them</source>
        <translation>symboles d’unités, qu’aucun fichier UnitsML placé à côté du dictionnaire ne contient</translation>
    </message>
    <message>
        <source>dimensions of units, taken to be those of a number</source>
        <translation>dimensions d’unités, supposées être celles d’un nombre</translation>
    </message>
    <message>
        <source>Line %1: the file has more than %2 languages.</source>
        <translation>Ligne %1&#xa0;: le fichier a plus de %2 langues.</translation>
    </message>
    <message>
        <source>languages that the header and the texts name differently</source>
        <translation>langues que l’en-tête et les textes désignent différemment</translation>
    </message>
    <message>
        <source>Its units cannot be read from %1. %2</source>
        <translation>Impossible de lire ses unités dans %1. %2</translation>
    </message>
    <message>
        <source>the rest of the damaged file of units %1</source>
        <translation>le reste du fichier d’unités endommagé %1</translation>
    </message>
    <message>
        <source>class values that are parts or entity instances, or incomplete</source>
        <translation>valeurs de classe qui sont des pièces ou des instances d’entité, ou qui sont incomplètes</translation>
    </message>
    <message>
        <source>constraints that are about parts or entity instances, or incomplete</source>
        <translation>contraintes qui portent sur des pièces ou des instances d’entité, ou qui sont incomplètes</translation>
    </message>
    <message>
        <source>ranges that exclude a bound, and now include it</source>
        <translation>plages qui excluaient une borne et l’incluent désormais</translation>
    </message>
    <message>
        <source>repeated values of enumerations</source>
        <translation>valeurs répétées dans les énumérations</translation>
    </message>
    <message>
        <source>integers of more than 32 bits, now real numbers</source>
        <translation>entiers de plus de 32 bits, devenus des nombres réels</translation>
    </message>
    <message>
        <source>values that are arrays or sets of subsets, now plain lists and sets</source>
        <translation>valeurs qui sont des tableaux ou des ensembles de sous-ensembles, devenues de simples listes et ensembles</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>pièces</translation>
    </message>
    <message>
        <source>identifications of further dictionaries</source>
        <translation>identifications de dictionnaires supplémentaires</translation>
    </message>
    <message>
        <source>further global languages</source>
        <translation>langues globales supplémentaires</translation>
    </message>
    <message>
        <source>the description of a supplier, since OntoML needs one</source>
        <translation>la description d’un fournisseur, car OntoML en exige une</translation>
    </message>
    <message>
        <source>records of translations, of a supplier or without a translator</source>
        <translation>fiches de traduction d’un fournisseur ou sans traducteur</translation>
    </message>
    <message>
        <source>source languages of suppliers</source>
        <translation>langues sources des fournisseurs</translation>
    </message>
    <message>
        <source>empty addresses</source>
        <translation>adresses vides</translation>
    </message>
    <message>
        <source>references that lead nowhere</source>
        <translation>références qui ne mènent nulle part</translation>
    </message>
    <message>
        <source>superclasses of categorization classes</source>
        <translation>superclasses de classes de catégorisation</translation>
    </message>
    <message>
        <source>lists that must not be empty</source>
        <translation>listes qui ne doivent pas être vides</translation>
    </message>
    <message>
        <source>classifications that do not have three characters</source>
        <translation>classifications qui n’ont pas trois caractères</translation>
    </message>
    <message>
        <source>elements without a definition class</source>
        <translation>éléments sans classe de définition</translation>
    </message>
    <message>
        <source>texts that are longer than their limit of %1</source>
        <translation>textes dont la longueur dépasse leur limite de %1</translation>
    </message>
    <message>
        <source>control characters, which other programs will see as “�”</source>
        <translation>caractères de commande, que les autres programmes verront comme «&#xa0;�&#xa0;»</translation>
    </message>
    <message>
        <source>spaces in codes that also have a hyphen, which other programs will see as “_”</source>
        <translation>espaces dans les codes qui ont aussi un tiret, que les autres programmes verront comme «&#xa0;_&#xa0;»</translation>
    </message>
    <message>
        <source>dates that are no day in the form YYYY-MM-DD</source>
        <translation>dates qui ne sont pas un jour au format AAAA-MM-JJ</translation>
    </message>
    <message>
        <source>language and country codes of the wrong length</source>
        <translation>codes de langue et de pays de longueur incorrecte</translation>
    </message>
    <message>
        <source>wordings beyond a text&apos;s languages</source>
        <translation>libellés en surnombre par rapport aux langues d’un texte</translation>
    </message>
    <message>
        <source>names and definitions, left empty</source>
        <translation>noms et définitions, laissés vides</translation>
    </message>
    <message>
        <source>repeated synonyms and keywords</source>
        <translation>synonymes et mots-clés répétés</translation>
    </message>
    <message>
        <source>markup of symbols, formulas and units</source>
        <translation>balisage des symboles, des formules et des unités</translation>
    </message>
    <message>
        <source>figures that name no file</source>
        <translation>figures qui ne désignent aucun fichier</translation>
    </message>
    <message>
        <source>types whose values are entity instances, now text</source>
        <translation>types dont les valeurs sont des instances d’entité, devenus du texte</translation>
    </message>
    <message>
        <source>entity names of types, where they are not the usual ones</source>
        <translation>noms d’entité des types, lorsque ce ne sont pas les noms habituels</translation>
    </message>
    <message>
        <source>levels, now each once and in the order min, nom, typ, max</source>
        <translation>niveaux, désormais sans doublon et dans l’ordre min, nom, typ, max</translation>
    </message>
    <message>
        <source>arrays without bounds</source>
        <translation>tableaux sans bornes</translation>
    </message>
    <message>
        <source>units that lack a part</source>
        <translation>unités auxquelles il manque une partie</translation>
    </message>
    <message>
        <source>notes of what quantity a unit measures</source>
        <translation>indications de la grandeur que mesure une unité</translation>
    </message>
    <message>
        <source>Line 1: the encoding “%1” is not known here. Save the file as UTF-8.</source>
        <translation>Ligne 1&#xa0;: le codage «&#xa0;%1&#xa0;» n’est pas reconnu. Enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
        <source>characters that are not in the file&apos;s encoding</source>
        <translation>caractères étrangers au codage du fichier</translation>
    </message>
    <message>
        <source>bytes that are not UTF-8, read as Windows-1252</source>
        <translation>octets qui ne sont pas de l’UTF-8, lus comme du Windows-1252</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Its entities would expand to many times the size of the file.</source>
        <translation>Une fois développées, ses entités feraient de nombreuses fois la taille du fichier.</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Ligne %1, colonne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>The file ends in the middle of its XML. It may have been cut short.</source>
        <translation>Le fichier s’arrête au milieu de son XML. Il a peut-être été tronqué.</translation>
    </message>
    <message>
        <source>The XML is damaged. %1</source>
        <translation>Le XML est endommagé. %1</translation>
    </message>
    <message>
        <source>external entities, which are never loaded</source>
        <translation>entités externes, qui ne sont jamais chargées</translation>
    </message>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation>Des éléments sont imbriqués sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>identifiers of units, values and constraints, respelt as IRDIs for other programs</source>
        <translation>identifiants d’unités, de valeurs et de contraintes, réécrits en IRDI pour les autres programmes</translation>
    </message>
    <message>
        <source>ECLASS&apos;s own header, which names its creator</source>
        <translation>l’en-tête propre à ECLASS, qui nomme son créateur</translation>
    </message>
    <message>
        <source>the field “%1” of the header</source>
        <translation>le champ «&#xa0;%1&#xa0;» de l’en-tête</translation>
    </message>
    <message>
        <source>kinds of values that do not follow from the type of their property</source>
        <translation>sortes de valeurs que le type de leur propriété n’indique pas</translation>
    </message>
    <message>
        <source>values in other units, now in those of their properties</source>
        <translation>valeurs dans d’autres unités, converties dans celles de leurs propriétés</translation>
    </message>
    <message>
        <source>class values and constraints with a value that cannot be converted to the unit or currency of its property</source>
        <translation>valeurs de classe et contraintes dont une valeur ne peut pas être convertie dans l’unité ou la devise de sa propriété</translation>
    </message>
    <message>
        <source>codes of values whose identifier names a value with another code</source>
        <translation>codes de valeurs dont l’identifiant désigne une valeur ayant un autre code</translation>
    </message>
    <message>
        <source>identifiers of values that their list knows only by code</source>
        <translation>identifiants de valeurs que leur liste ne connaît que par leur code</translation>
    </message>
    <message>
        <source>values from lists that are not in the file, now a text with their code and identifier</source>
        <translation>valeurs de listes absentes du fichier, dont le code et l’identifiant forment désormais un seul texte</translation>
    </message>
    <message>
        <source>addresses of figures that are not URIs</source>
        <translation>adresses de figures qui ne sont pas des URI</translation>
    </message>
    <message>
        <source>terms for whole value lists, which other programs will not see</source>
        <translation>termes pour des listes de valeurs entières, que les autres programmes ne verront pas</translation>
    </message>
    <message>
        <source>The XML processing instruction “%1” is damaged. Delete it to open the rest.</source>
        <translation>L’instruction «&#xa0;%1&#xa0;» est endommagée. Supprimez-la pour ouvrir le reste.</translation>
    </message>
</context>
<context>
    <name>Outline</name>
    <message>
        <source>(in no class)</source>
        <translation>(dans aucune classe)</translation>
    </message>
    <message>
        <source>verdict: %1</source>
        <translation>verdict&#xa0;: %1</translation>
    </message>
    <message>
        <source>kind: %1</source>
        <translation>nature&#xa0;: %1</translation>
    </message>
    <message>
        <source>branch: %1</source>
        <translation>branche&#xa0;: %1</translation>
    </message>
    <message>
        <source>language: %1</source>
        <translation>langue&#xa0;: %1</translation>
    </message>
    <message>
        <source>own changes only</source>
        <translation>modifications propres seulement</translation>
    </message>
    <message>
        <source>wrongly numbered</source>
        <translation>mal numérotés</translation>
    </message>
</context>
<context>
    <name>Parcels</name>
    <message>
        <source>dates, for which another of the element&apos;s stands in</source>
        <translation>dates, remplacées par une autre date de l’élément</translation>
    </message>
    <message>
        <source>An address is twelve lines between brackets, with commas between them.</source>
        <translation>Une adresse se compose de douze lignes entre parenthèses, séparées par des virgules.</translation>
    </message>
    <message>
        <source>revision numbers</source>
        <translation>numéros de révision</translation>
    </message>
    <message>
        <source>definitions</source>
        <translation>définitions</translation>
    </message>
    <message>
        <source>source languages, taken to be English</source>
        <translation>langues sources, supposées être l’anglais</translation>
    </message>
    <message>
        <source>classes of other kinds, now item classes</source>
        <translation>classes d’autres natures, devenues des classes d’articles</translation>
    </message>
    <message>
        <source>class values that are not written as (property,value)</source>
        <translation>valeurs de classe qui ne sont pas écrites sous la forme (propriété,valeur)</translation>
    </message>
    <message>
        <source>properties of other kinds, or without their conditions, now non-dependent</source>
        <translation>propriétés d’autres natures, ou sans leurs conditions, devenues non dépendantes</translation>
    </message>
    <message>
        <source>dependent conditions, now dependent properties</source>
        <translation>conditions dépendantes, devenues des propriétés dépendantes</translation>
    </message>
    <message>
        <source>Its kind is none of supplier, class, property, type and document.</source>
        <translation>Sa nature n’est ni supplier, ni class, ni property, ni type, ni document.</translation>
    </message>
    <message>
        <source>A reference has no code.</source>
        <translation>Une référence n’a pas de code.</translation>
    </message>
    <message>
        <source>references to another version, now to the one in the sheets</source>
        <translation>références à une autre version, reportées sur celle des feuilles</translation>
    </message>
    <message>
        <source>versions of what is only referred to</source>
        <translation>versions de ce qui est seulement référencé</translation>
    </message>
    <message>
        <source>It holds a list, where one thing is expected.</source>
        <translation>La cellule contient une liste là où une seule valeur est attendue.</translation>
    </message>
    <message>
        <source>repeats in a list</source>
        <translation>doublons dans une liste</translation>
    </message>
    <message>
        <source>version numbers</source>
        <translation>numéros de version</translation>
    </message>
    <message>
        <source>suppliers, now those of the definition class</source>
        <translation>fournisseurs, remplacés par ceux de la classe de définition</translation>
    </message>
    <message>
        <source>suppliers, now %1</source>
        <translation>fournisseurs, remplacés par %1</translation>
    </message>
    <message>
        <source>definition classes</source>
        <translation>classes de définition</translation>
    </message>
    <message>
        <source>definition classes of what is only referred to</source>
        <translation>classes de définition de ce qui est seulement référencé</translation>
    </message>
    <message>
        <source>data types, now strings</source>
        <translation>types de données, devenus des chaînes</translation>
    </message>
    <message>
        <source>data types that a dictionary lacks, now the nearest that it has</source>
        <translation>types de données inconnus d’un dictionnaire, remplacés par les plus proches</translation>
    </message>
    <message>
        <source>names of allowed values, without their list or their constraint</source>
        <translation>noms de valeurs autorisées, sans leur liste ou leur contrainte</translation>
    </message>
    <message>
        <source>numbers with a unit, now measures</source>
        <translation>nombres avec unité, devenus des mesures</translation>
    </message>
    <message>
        <source>dimensions of units whose symbol is not known</source>
        <translation>dimensions d’unités dont le symbole est inconnu</translation>
    </message>
    <message>
        <source>lists of integers that hold other codes, now lists of codes</source>
        <translation>listes d’entiers contenant d’autres codes, devenues des listes de codes</translation>
    </message>
    <message>
        <source>enumerations without values, now plain types</source>
        <translation>énumérations sans valeurs, devenues des types simples</translation>
    </message>
    <message>
        <source>value lists whose values no sheet holds, now references to named types</source>
        <translation>listes de valeurs dont aucune feuille ne contient les valeurs, devenues des références à des types nommés</translation>
    </message>
    <message>
        <source>names of listed values, for which the code stands in</source>
        <translation>noms de valeurs de liste, remplacés par le code</translation>
    </message>
    <message>
        <source>value lists, now without a code and within each type that uses them</source>
        <translation>listes de valeurs, désormais sans code et intégrées à chaque type qui les utilise</translation>
    </message>
    <message>
        <source>codes of listed values, for which that of the row stands in</source>
        <translation>codes de valeurs de liste, remplacés par celui de la ligne</translation>
    </message>
    <message>
        <source>value lists that no type uses</source>
        <translation>listes de valeurs qu’aucun type n’utilise</translation>
    </message>
    <message>
        <source>values that no used list has</source>
        <translation>valeurs qui ne figurent dans aucune liste utilisée</translation>
    </message>
    <message>
        <source>descriptions of units, but for their symbols</source>
        <translation>descriptions d’unités, hormis leurs symboles</translation>
    </message>
    <message>
        <source>“%1” is no constraint.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une contrainte.</translation>
    </message>
    <message>
        <source>files that are not in Unicode, read as %1</source>
        <translation>fichiers qui ne sont pas en Unicode, lus en %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1, feuille %2</translation>
    </message>
    <message>
        <source>sheets of other things than classes, properties, types, values and units</source>
        <translation>feuilles portant sur autre chose que des classes, des propriétés, des types, des valeurs et des unités</translation>
    </message>
    <message>
        <source>other files in the folder</source>
        <translation>autres fichiers du dossier</translation>
    </message>
    <message>
        <source>%1 holds no parcel sheet of a dictionary: none has a row that starts with #PROPERTY_ID and names a column of codes, such as MDC_P001_5 for classes or MDC_P001_6 for properties.</source>
        <translation>%1 ne contient aucune feuille Parcel de dictionnaire&#xa0;: aucune n’a de ligne commençant par #PROPERTY_ID et désignant une colonne de codes, telle que MDC_P001_5 pour les classes ou MDC_P001_6 pour les propriétés.</translation>
    </message>
    <message>
        <source>The folder</source>
        <translation>Le dossier</translation>
    </message>
    <message>
        <source>%1, cell %2</source>
        <translation>%1, cellule %2</translation>
    </message>
    <message>
        <source>parts; each class&apos;s can be exported as a table</source>
        <translation>pièces&#xa0;; celles de chaque classe peuvent être exportées en tableau</translation>
    </message>
    <message>
        <source>elements that cannot be identified or described in a sheet</source>
        <translation>éléments impossibles à identifier ou à décrire dans une feuille</translation>
    </message>
    <message>
        <source>suppliers and definition classes that the dictionary lacks</source>
        <translation>fournisseurs et classes de définition absents du dictionnaire</translation>
    </message>
    <message>
        <source>cells without a language, beside one in the source language</source>
        <translation>cellules sans langue, à côté d’une cellule dans la langue source</translation>
    </message>
    <message>
        <source>preferred names, for which the code stands in</source>
        <translation>noms préférentiels, remplacés par le code</translation>
    </message>
    <message>
        <source>cells of the column %1</source>
        <translation>cellules de la colonne %1</translation>
    </message>
    <message>
        <source>edited rows of what the draft no longer has</source>
        <translation>lignes modifiées portant sur ce que le projet n’a plus</translation>
    </message>
    <message>
        <source>numbers and dates, which follow from the edits</source>
        <translation>numéros et dates, qui découlent des modifications</translation>
    </message>
    <message>
        <source>dates that cannot be read</source>
        <translation>dates illisibles</translation>
    </message>
    <message>
        <source>dates that can be read in two ways, read with the day first</source>
        <translation>dates lisibles de deux façons, lues avec le jour en premier</translation>
    </message>
    <message>
        <source>%1, row %2: The sheet says what it holds, but has no row #PROPERTY_ID to say what its columns are.</source>
        <translation>%1, ligne %2&#xa0;: la feuille indique ce qu’elle contient, mais n’a pas de ligne #PROPERTY_ID pour indiquer ses colonnes.</translation>
    </message>
    <message>
        <source>This row has no %1, the column of the codes.</source>
        <translation>Il manque à cette ligne %1, la colonne des codes.</translation>
    </message>
    <message>
        <source>It holds the error %1 in place of a value.</source>
        <translation>La cellule contient l’erreur %1 au lieu d’une valeur.</translation>
    </message>
    <message>
        <source>cells outside the columns</source>
        <translation>cellules hors des colonnes</translation>
    </message>
    <message>
        <source>The row has no code.</source>
        <translation>La ligne n’a pas de code.</translation>
    </message>
    <message>
        <source>cells that contradict an earlier one for the same thing</source>
        <translation>cellules qui en contredisent une précédente sur le même point</translation>
    </message>
    <message>
        <source>rows that repeat a code, joined with the first</source>
        <translation>lignes qui répètent un code, réunies à la première</translation>
    </message>
    <message>
        <source>Its brackets are nested too deeply.</source>
        <translation>Ses parenthèses sont trop imbriquées.</translation>
    </message>
    <message>
        <source>A closing “%1” is missing.</source>
        <translation>Il manque un signe fermant «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” at character %2 is out of place.</source>
        <translation>«&#xa0;%1&#xa0;», au caractère %2, n’est pas à sa place.</translation>
    </message>
    <message>
        <source>A closing quotation mark is missing.</source>
        <translation>Il manque un guillemet fermant.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre entier.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>“%1” is neither TRUE nor FALSE.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni TRUE ni FALSE.</translation>
    </message>
    <message>
        <source>“%1” is out of place among the levels MIN, NOM, TYP and MAX.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas à sa place parmi les niveaux MIN, NOM, TYP et MAX.</translation>
    </message>
    <message>
        <source>Levels are written as in LEVEL(MIN,MAX) OF REAL_MEASURE_TYPE.</source>
        <translation>Les niveaux s’écrivent comme dans LEVEL(MIN,MAX) OF REAL_MEASURE_TYPE.</translation>
    </message>
    <message>
        <source>“%1” is none of LEVEL, LIST, SET, BAG and ARRAY.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni LEVEL, ni LIST, ni SET, ni BAG, ni ARRAY.</translation>
    </message>
    <message>
        <source>An array needs both its bounds, as in ARRAY(1,3).</source>
        <translation>Un tableau exige ses deux bornes, comme dans ARRAY(1,3).</translation>
    </message>
    <message>
        <source>“%1” is no definition of a unit.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une définition d’unité.</translation>
    </message>
    <message>
        <source>the field “%1”</source>
        <translation>le champ «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>a part of the field “%1”</source>
        <translation>une partie du champ «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>property constraints of an unknown kind</source>
        <translation>contraintes de propriété d’une sorte inconnue</translation>
    </message>
    <message>
        <source>values of a list that the data type does not name</source>
        <translation>valeurs d’une liste que le type de données ne nomme pas</translation>
    </message>
    <message>
        <source>There are also faults in %1.</source>
        <translation>%1&#xa0;: il y a là aussi des erreurs.</translation>
    </message>
    <message>
        <source>what cannot be read in %1</source>
        <translation>ce qui est illisible dans %1</translation>
    </message>
    <message>
        <source>%1, row %2, column %3</source>
        <translation>%1, ligne %2, colonne %3</translation>
    </message>
    <message>
        <source>texts that were read as %1 but may be in %2 (saving the file as UTF-8 settles it)</source>
        <translation>textes lus en %1, mais qui sont peut-être en %2 (enregistrer le fichier en UTF-8 lève le doute)</translation>
    </message>
    <message>
        <source>quotation marks that join what look like several rows or cells into one cell</source>
        <translation>guillemets qui réunissent en une cellule ce qui ressemble à plusieurs lignes ou cellules</translation>
    </message>
    <message>
        <source>“%1” has too many or too few arguments. A number takes a decimal point, and a text with a comma stands in double quotes.</source>
        <translation>«&#xa0;%1&#xa0;» a trop ou trop peu d’arguments. Un nombre s’écrit avec un point décimal, et un texte contenant une virgule se met entre guillemets doubles.</translation>
    </message>
    <message>
        <source>“#002C” in texts, now the comma that it stands for</source>
        <translation>«&#xa0;#002C&#xa0;» dans les textes, remplacé par la virgule qu’il représente</translation>
    </message>
    <message>
        <source>The code %1 is given to something else in %2.</source>
        <translation>Le code %1 est attribué à autre chose dans %2.</translation>
    </message>
</context>
<context>
    <name>Part21</name>
    <message>
        <source>The number #%1 is already used in line %2; this second instance is ignored.</source>
        <translation>Le numéro #%1 est déjà utilisé à la ligne %2&#xa0;; cette seconde instance est ignorée.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MB.</source>
        <translation>Sa taille dépasse la limite de %1 Mo.</translation>
    </message>
    <message>
        <source>The file ends without END-ISO-10303-21; it may have been cut short.</source>
        <translation>Le fichier se termine sans END-ISO-10303-21&#xa0;; il a peut-être été tronqué.</translation>
    </message>
    <message>
        <source>It is not an ISO 10303-21 file: it does not start with ISO-10303-21.</source>
        <translation>Ce n’est pas un fichier ISO 10303-21&#xa0;: il ne commence pas par ISO-10303-21.</translation>
    </message>
    <message>
        <source>The text before ISO-10303-21 is no part of the exchange file.</source>
        <translation>Le texte qui précède ISO-10303-21 ne fait pas partie du fichier d’échange.</translation>
    </message>
    <message>
        <source>The file is in UTF-16, which other programs may not read.</source>
        <translation>Le fichier est en UTF-16, que d’autres programmes risquent de ne pas lire.</translation>
    </message>
    <message>
        <source>The text after END-ISO-10303-21 is kept, and not read.</source>
        <translation>Le texte qui suit END-ISO-10303-21 est conservé, mais n’est pas lu.</translation>
    </message>
    <message>
        <source>ENDSEC; is missing before the end of the file.</source>
        <translation>Il manque ENDSEC; avant la fin du fichier.</translation>
    </message>
    <message>
        <source>This section is kept, and not read.</source>
        <translation>Cette section est conservée, mais n’est pas lue.</translation>
    </message>
    <message>
        <source>an instance such as #1=…</source>
        <translation>une instance telle que #1=…</translation>
    </message>
    <message>
        <source>It has more than the limit of %L1 instances.</source>
        <translation>Le fichier dépasse la limite de %L1 instances.</translation>
    </message>
    <message>
        <source>This instance stands outside a DATA section.</source>
        <translation>Cette instance se trouve hors d’une section DATA.</translation>
    </message>
    <message>
        <source>A semicolon is missing.</source>
        <translation>Il manque un point-virgule.</translation>
    </message>
    <message>
        <source>“,” or “)”</source>
        <translation>«&#xa0;,&#xa0;» ou «&#xa0;)&#xa0;»</translation>
    </message>
    <message>
        <source>Brackets are nested deeper than the limit of %1.</source>
        <translation>L’imbrication des parenthèses dépasse la limite de %1.</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>une valeur</translation>
    </message>
    <message>
        <source>a digit</source>
        <translation>un chiffre</translation>
    </message>
    <message>
        <source>This text has no closing apostrophe.</source>
        <translation>Ce texte n’a pas d’apostrophe fermante.</translation>
    </message>
    <message>
        <source>This backslash starts no directive, and is read as itself; it should be doubled.</source>
        <translation>Cette barre oblique inverse n’introduit aucune directive et est lue telle quelle&#xa0;; il convient de la doubler.</translation>
    </message>
    <message>
        <source>This text is neither ASCII nor UTF-8. It, and any like it, is read as Windows-1252.</source>
        <translation>Ce texte n’est ni en ASCII ni en UTF-8. Il est lu en Windows-1252, comme tout texte semblable.</translation>
    </message>
    <message>
        <source>a hexadecimal digit</source>
        <translation>un chiffre hexadécimal</translation>
    </message>
    <message>
        <source>a name such as .T.</source>
        <translation>un nom tel que .T.</translation>
    </message>
    <message>
        <source>An instance number has more than the limit of %1 digits.</source>
        <translation>Un numéro d’instance dépasse la limite de %1 chiffres.</translation>
    </message>
    <message>
        <source>an entity name</source>
        <translation>un nom d’entité</translation>
    </message>
    <message>
        <source>The file ends in the middle of an instance; it may have been cut short.</source>
        <translation>Le fichier s’arrête au milieu d’une instance&#xa0;; il a peut-être été tronqué.</translation>
    </message>
    <message>
        <source>This comment has no closing */.</source>
        <translation>Ce commentaire n’est pas fermé par */.</translation>
    </message>
    <message>
        <source>Expected %1, but found a zero byte.</source>
        <translation>Attendu&#xa0;: %1&#xa0;; trouvé&#xa0;: un octet nul.</translation>
    </message>
    <message>
        <source>Expected %1, but found “%2”.</source>
        <translation>Attendu&#xa0;: %1&#xa0;; trouvé&#xa0;: «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>A value is longer than the limit of %L1 bytes.</source>
        <translation>Une valeur dépasse la limite de %L1 octets.</translation>
    </message>
    <message>
        <source>A list has more than the limit of %L1 values.</source>
        <translation>Une liste dépasse la limite de %L1 valeurs.</translation>
    </message>
    <message>
        <source>It has more than the limit of %L1 syntax errors. The first is in line %2: %3</source>
        <translation>Le fichier dépasse la limite de %L1 erreurs de syntaxe. La première est à la ligne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>It is a web page, not a dictionary.</source>
        <translation>C’est une page web, et non un dictionnaire.</translation>
    </message>
    <message>
        <source>It is a picture, not a dictionary.</source>
        <translation>C’est une image, et non un dictionnaire.</translation>
    </message>
    <message>
        <source>It is an XML file, not an ISO 10303-21 dictionary.</source>
        <translation>C’est un fichier XML, et non un dictionnaire ISO 10303-21.</translation>
    </message>
    <message>
        <source>It is a PDF document, not a dictionary.</source>
        <translation>C’est un document PDF, et non un dictionnaire.</translation>
    </message>
    <message>
        <source>It is a ZIP archive or an Office file, not an ISO 10303-21 dictionary.</source>
        <translation>C’est une archive ZIP ou un fichier Office, et non un dictionnaire ISO 10303-21.</translation>
    </message>
    <message>
        <source>It is an Office file, not an ISO 10303-21 dictionary.</source>
        <translation>C’est un fichier Office, et non un dictionnaire ISO 10303-21.</translation>
    </message>
    <message>
        <source>It is a compressed file; unpack it first.</source>
        <translation>C’est un fichier compressé&#xa0;; décompressez-le d’abord.</translation>
    </message>
    <message>
        <source>It is a Git LFS pointer; fetch the file that it stands for.</source>
        <translation>C’est un pointeur Git LFS&#xa0;; récupérez le fichier qu’il représente.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
</context>
<context>
    <name>PartColumn</name>
    <message>
        <source>Order number</source>
        <translation>Numéro de commande</translation>
    </message>
    <message>
        <source>Designation</source>
        <translation>Désignation</translation>
    </message>
    <message>
        <source>User&apos;s number</source>
        <translation>Numéro utilisateur</translation>
    </message>
    <message>
        <source>User&apos;s designation</source>
        <translation>Désignation utilisateur</translation>
    </message>
    <message>
        <source>class</source>
        <translation>classe</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 pour %2</translation>
    </message>
</context>
<context>
    <name>PartEditing</name>
    <message>
        <source>The first parts of “%1” need a key: the properties that tell one part from another.</source>
        <translation>Les premières pièces de «&#xa0;%1&#xa0;» ont besoin d’une clé&#xa0;: les propriétés qui distinguent une pièce d’une autre.</translation>
    </message>
    <message>
        <source>“%1” cannot identify the parts of “%2”: it does not apply to that class.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas identifier les pièces de «&#xa0;%2&#xa0;»&#xa0;: cette propriété n’est pas applicable à la classe.</translation>
    </message>
    <message>
        <source>“%1” is given twice as a key.</source>
        <translation>«&#xa0;%1&#xa0;» figure deux fois dans la clé.</translation>
    </message>
    <message>
        <source>The parameters of this catalogue are out of step in the file, so it cannot be edited.</source>
        <translation>Les paramètres de ce catalogue sont décalés dans le fichier&#xa0;; il ne peut donc pas être modifié.</translation>
    </message>
    <message>
        <source>The 2012 edition has no catalogues of parts. Keep them in a catalogue file of their own, which refers to this dictionary.</source>
        <translation>L’édition 2012 n’a pas de catalogues de pièces. Conservez-les dans un fichier de catalogue distinct, qui fait référence à ce dictionnaire.</translation>
    </message>
    <message>
        <source>This class belongs to another dictionary. Parts go into a class of your own.</source>
        <translation>Cette classe appartient à un autre dictionnaire. Les pièces vont dans l’une de vos propres classes.</translation>
    </message>
    <message>
        <source>Only a class of items can have parts.</source>
        <translation>Seule une classe d’articles peut avoir des pièces.</translation>
    </message>
</context>
<context>
    <name>PartExport</name>
    <message>
        <source>Value lists</source>
        <translation>Listes de valeurs</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>Several values, separated by semicolons.</source>
        <translation>Plusieurs valeurs, séparées par des points-virgules.</translation>
    </message>
</context>
<context>
    <name>PartSheet</name>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>part %L1</source>
        <translation>pièce %L1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>PartsDialogs</name>
    <message>
        <source>Key of the Parts</source>
        <translation>Clé des pièces</translation>
    </message>
    <message>
        <source>A &amp;new property, “article number”</source>
        <translation>Une &amp;nouvelle propriété, «&#xa0;article number&#xa0;» (numéro d’article)</translation>
    </message>
    <message>
        <source>These &amp;properties, taken together:</source>
        <translation>Ces &amp;propriétés, prises ensemble&#xa0;:</translation>
    </message>
    <message>
        <source>Key properties</source>
        <translation>Propriétés de la clé</translation>
    </message>
    <message>
        <source>What tells one part of “%1” from another? No two parts may have the same key, and an import finds by it the parts to update.</source>
        <translation>Qu’est-ce qui distingue une pièce de «&#xa0;%1&#xa0;» d’une autre&#xa0;? Deux pièces ne peuvent pas avoir la même clé, et c’est par elle qu’une importation retrouve les pièces à mettre à jour.</translation>
    </message>
    <message>
        <source>Tick at least one property.</source>
        <translation>Cochez au moins une propriété.</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Membres</translation>
    </message>
    <message>
        <source>The type is “%1”. Give one member on each line.</source>
        <translation>Le type est «&#xa0;%1&#xa0;». Indiquez un membre par ligne.</translation>
    </message>
    <message>
        <source>Filter by %1</source>
        <translation>Filtrer par %1</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;De</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>&amp;Jusqu’à</translation>
    </message>
    <message>
        <source>&amp;Contains</source>
        <translation>&amp;Contient</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(vide)</translation>
    </message>
    <message>
        <source>&amp;Only these</source>
        <translation>&amp;Seulement celles-ci</translation>
    </message>
</context>
<context>
    <name>PartsExchange</name>
    <message>
        <source>Export Parts</source>
        <translation>Exporter les pièces</translation>
    </message>
    <message>
        <source>The name of the file has to end in .xlsx or .csv.</source>
        <translation>Le nom du fichier doit se terminer par .xlsx ou .csv.</translation>
    </message>
    <message>
        <source>Writing the parts…</source>
        <translation>Écriture des pièces…</translation>
    </message>
    <message>
        <source>Import Parts</source>
        <translation>Importer des pièces</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Fichiers CSV (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Classeurs Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>Spreadsheets (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt)</source>
        <translation>Feuilles de calcul (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt)</translation>
    </message>
</context>
<context>
    <name>Patcher</name>
    <message>
        <source>“%1” comes from another file, and cannot be written into this one.</source>
        <translation>«&#xa0;%1&#xa0;» provient d’un autre fichier et ne peut pas s’écrire dans celui-ci.</translation>
    </message>
    <message>
        <source>The changes would not read back, so nothing was written.</source>
        <translation>Les modifications ne pourraient pas être relues&#xa0;; rien n’a donc été écrit.</translation>
    </message>
</context>
<context>
    <name>Printer</name>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n classe</numerusform>
            <numerusform>%n classes</numerusform>
        </translation>
    </message>
    <message>
        <source>Responsible supplier: %1</source>
        <translation>Fournisseur responsable&#xa0;: %1</translation>
    </message>
    <message>
        <source>Suppliers: %1</source>
        <translation>Fournisseurs&#xa0;: %1</translation>
    </message>
    <message>
        <source>Complete: %1</source>
        <translation>Complet&#xa0;: %1</translation>
    </message>
    <message>
        <source>Updates: %1</source>
        <translation>Met à jour&#xa0;: %1</translation>
    </message>
    <message>
        <source>Update agreement: %1</source>
        <translation>Accord de mise à jour&#xa0;: %1</translation>
    </message>
    <message>
        <source>Refers to: %1</source>
        <translation>Fait référence à&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 in %2, format %3</source>
        <translation>%1 en %2, format %3</translation>
    </message>
    <message>
        <source>%1 in group %2</source>
        <translation>%1 dans le groupe %2</translation>
    </message>
    <message>
        <source>written in %1</source>
        <translation>rédigé en %1</translation>
    </message>
    <message>
        <source>(missing)</source>
        <translation>(manquant)</translation>
    </message>
    <message>
        <source>parts of %1</source>
        <translation>pièces de %1</translation>
    </message>
    <message>
        <source>(unnamed)</source>
        <translation>(sans nom)</translation>
    </message>
    <message>
        <source>supplier</source>
        <translation>fournisseur</translation>
    </message>
    <message>
        <source>named type</source>
        <translation>type nommé</translation>
    </message>
    <message>
        <source>document</source>
        <translation>document</translation>
    </message>
    <message>
        <source>catalogue</source>
        <translation>catalogue</translation>
    </message>
    <message>
        <source>dictionary</source>
        <translation>dictionnaire</translation>
    </message>
    <message>
        <source>property</source>
        <translation>propriété</translation>
    </message>
    <message>
        <source>dependent property</source>
        <translation>propriété dépendante</translation>
    </message>
    <message>
        <source>condition</source>
        <translation>condition</translation>
    </message>
    <message>
        <source>representation property</source>
        <translation>propriété de représentation</translation>
    </message>
    <message>
        <source>class</source>
        <translation>classe</translation>
    </message>
    <message>
        <source>item class</source>
        <translation>classe d’articles</translation>
    </message>
    <message>
        <source>component class</source>
        <translation>classe de composants</translation>
    </message>
    <message>
        <source>material class</source>
        <translation>classe de matériaux</translation>
    </message>
    <message>
        <source>feature class</source>
        <translation>classe de caractéristiques</translation>
    </message>
    <message>
        <source>categorization class</source>
        <translation>classe de catégorisation</translation>
    </message>
    <message>
        <source>functional model or view class</source>
        <translation>classe de modèles ou de vues fonctionnels</translation>
    </message>
    <message>
        <source>%1, case-of</source>
        <translation>%1, «&#xa0;cas de&#xa0;»</translation>
    </message>
    <message>
        <source>This file only refers to the element; it is described in another dictionary.</source>
        <translation>Ce fichier ne fait que référencer l’élément&#xa0;; celui-ci est décrit dans un autre dictionnaire.</translation>
    </message>
    <message>
        <source>The element has a parameter too many or too few in the file. Repair that first: an edit could overwrite the wrong one.</source>
        <translation>L’élément a un paramètre de trop ou de moins dans le fichier. Réparez cela d’abord&#xa0;: une modification pourrait écraser le mauvais paramètre.</translation>
    </message>
    <message>
        <source>The element belongs to a functional model, which is kept as it is.</source>
        <translation>L’élément appartient à un modèle fonctionnel, qui est conservé tel quel.</translation>
    </message>
    <message>
        <source>is defined here</source>
        <translation>a sa définition ici</translation>
    </message>
    <message>
        <source>is a subclass</source>
        <translation>est une sous-classe</translation>
    </message>
    <message>
        <source>is a subcategory</source>
        <translation>est une sous-catégorie</translation>
    </message>
    <message>
        <source>makes it applicable</source>
        <translation>le rend applicable</translation>
    </message>
    <message>
        <source>is a case of it</source>
        <translation>en est un cas</translation>
    </message>
    <message>
        <source>imports it</source>
        <translation>l’importe</translation>
    </message>
    <message>
        <source>selects subclasses by it</source>
        <translation>s’en sert pour distinguer ses sous-classes</translation>
    </message>
    <message>
        <source>gives it a value</source>
        <translation>lui donne une valeur</translation>
    </message>
    <message>
        <source>names it in a constraint</source>
        <translation>le nomme dans une contrainte</translation>
    </message>
    <message>
        <source>has it as its type</source>
        <translation>l’a pour type</translation>
    </message>
    <message>
        <source>depends on it</source>
        <translation>en dépend</translation>
    </message>
    <message>
        <source>cites it</source>
        <translation>le cite</translation>
    </message>
    <message>
        <source>shows it as a figure</source>
        <translation>l’affiche comme figure</translation>
    </message>
    <message>
        <source>was translated by it</source>
        <translation>l’a pour traducteur</translation>
    </message>
    <message>
        <source>uses it in parts</source>
        <translation>l’utilise dans des pièces</translation>
    </message>
    <message>
        <source>lists it</source>
        <translation>le liste</translation>
    </message>
    <message>
        <source>maps it to another</source>
        <translation>le met en correspondance avec un autre</translation>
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
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>%1 by %2, revision %3</source>
        <translation>%1 par %2, révision %3</translation>
    </message>
    <message>
        <source>%1 of %2, version %3, revision %4</source>
        <translation>%1 de %2, version %3, révision %4</translation>
    </message>
    <message>
        <source>%1 is a case of %2</source>
        <translation>%1 est un cas de %2</translation>
    </message>
    <message>
        <source>%1, conformance class %2</source>
        <translation>%1, classe de conformité %2</translation>
    </message>
    <message>
        <source>yes or no</source>
        <translation>oui ou non</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texte</translation>
    </message>
    <message>
        <source>translatable text</source>
        <translation>texte traduisible</translation>
    </message>
    <message>
        <source>untranslated text</source>
        <translation>texte non traduit</translation>
    </message>
    <message>
        <source>web address</source>
        <translation>adresse web</translation>
    </message>
    <message>
        <source>date</source>
        <translation>date</translation>
    </message>
    <message>
        <source>time</source>
        <translation>heure</translation>
    </message>
    <message>
        <source>date and time</source>
        <translation>date et heure</translation>
    </message>
    <message>
        <source>code from a list</source>
        <translation>code d’une liste</translation>
    </message>
    <message>
        <source>number</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>entier</translation>
    </message>
    <message>
        <source>integer measure</source>
        <translation>mesure entière</translation>
    </message>
    <message>
        <source>integer amount of money</source>
        <translation>montant monétaire entier</translation>
    </message>
    <message>
        <source>integer from a list</source>
        <translation>entier d’une liste</translation>
    </message>
    <message>
        <source>real number</source>
        <translation>nombre réel</translation>
    </message>
    <message>
        <source>real measure</source>
        <translation>mesure réelle</translation>
    </message>
    <message>
        <source>amount of money</source>
        <translation>montant monétaire</translation>
    </message>
    <message>
        <source>fraction</source>
        <translation>fraction</translation>
    </message>
    <message>
        <source>fractional measure</source>
        <translation>mesure fractionnaire</translation>
    </message>
    <message>
        <source>levels</source>
        <translation>niveaux</translation>
    </message>
    <message>
        <source>class reference</source>
        <translation>référence à une classe</translation>
    </message>
    <message>
        <source>aggregate</source>
        <translation>agrégat</translation>
    </message>
    <message>
        <source>entity instance</source>
        <translation>instance d’entité</translation>
    </message>
    <message>
        <source>placement</source>
        <translation>placement</translation>
    </message>
    <message>
        <source>axis placement</source>
        <translation>placement d’axe</translation>
    </message>
    <message>
        <source>2D placement</source>
        <translation>placement 2D</translation>
    </message>
    <message>
        <source>3D placement</source>
        <translation>placement 3D</translation>
    </message>
    <message>
        <source>representation</source>
        <translation>représentation</translation>
    </message>
    <message>
        <source>reference to a representation</source>
        <translation>référence à une représentation</translation>
    </message>
    <message>
        <source>geometric context</source>
        <translation>contexte géométrique</translation>
    </message>
    <message>
        <source>reference to a program</source>
        <translation>référence à un programme</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de type %2</translation>
    </message>
    <message>
        <source>instance of %1</source>
        <translation>instance de %1</translation>
    </message>
    <message>
        <source>named type %1</source>
        <translation>%1 (type nommé)</translation>
    </message>
    <message>
        <source>list of %1</source>
        <translation>liste de type %1</translation>
    </message>
    <message>
        <source>set of %1</source>
        <translation>ensemble de type %1</translation>
    </message>
    <message>
        <source>bag of %1</source>
        <translation>multiensemble de type %1</translation>
    </message>
    <message>
        <source>array of %1</source>
        <translation>tableau de type %1</translation>
    </message>
    <message>
        <source>index %1</source>
        <translation>indice %1</translation>
    </message>
    <message>
        <source>subsets of %1</source>
        <translation>taille des sous-ensembles&#xa0;: %1</translation>
    </message>
    <message>
        <source>no repeats</source>
        <translation>sans doublons</translation>
    </message>
    <message>
        <source>gaps allowed</source>
        <translation>lacunes admises</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>au moins %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>au plus %1</translation>
    </message>
    <message>
        <source>also %1</source>
        <translation>aussi %1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 pour %2</translation>
    </message>
    <message>
        <source>more than %1</source>
        <translation>plus de %1</translation>
    </message>
    <message>
        <source>less than %1</source>
        <translation>moins de %1</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>any number</source>
        <translation>un nombre quelconque</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>parmi %1</translation>
    </message>
    <message>
        <source>%1 characters long</source>
        <translation>un texte comptant %1 caractères</translation>
    </message>
    <message>
        <source>of the pattern %1</source>
        <translation>conforme au motif %1</translation>
    </message>
    <message>
        <source>made of %1 items</source>
        <translation>un agrégat comptant %1 membres</translation>
    </message>
    <message>
        <source>an instance of %1</source>
        <translation>une instance de %1</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 est %2</translation>
    </message>
    <message>
        <source>, and </source>
        <translation>, et </translation>
    </message>
    <message>
        <source>constraint %1, described elsewhere</source>
        <translation>contrainte %1, décrite ailleurs</translation>
    </message>
    <message>
        <source>%1 is given only where %2</source>
        <translation>%1 n’a de valeur que si %2</translation>
    </message>
    <message>
        <source>if %1, then %2</source>
        <translation>si %1, alors %2</translation>
    </message>
</context>
<context>
    <name>Recovery</name>
    <message>
        <source>Cannot write to %1.</source>
        <translation>Impossible d’écrire dans %1.</translation>
    </message>
</context>
<context>
    <name>RecoveryOffer</name>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Récupérer le travail non enregistré</translation>
    </message>
    <message>
        <source>PLIB Studio did not end properly. It has kept your unsaved changes to “%1”, as of %2.

Recovering them changes no file until you save.</source>
        <translation>PLIB Studio ne s’est pas fermé correctement. Il a conservé vos modifications non enregistrées de «&#xa0;%1&#xa0;», telles qu’elles étaient le %2.

Les récupérer ne modifie aucun fichier tant que vous n’enregistrez pas.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Récupérer</translation>
    </message>
    <message>
        <source>&amp;Discard Them</source>
        <translation>Les &amp;abandonner</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Plus tard</translation>
    </message>
</context>
<context>
    <name>Remedies</name>
    <message>
        <source>Respell the dates that have one reading</source>
        <translation>Réécrire les dates sans ambiguïté</translation>
    </message>
    <message>
        <source>Respell dates, reading the day first</source>
        <translation>Réécrire les dates, en lisant le jour en premier</translation>
    </message>
    <message>
        <source>Respell dates, reading the month first</source>
        <translation>Réécrire les dates, en lisant le mois en premier</translation>
    </message>
    <message>
        <source>Respell as %1 (%2)</source>
        <translation>Réécrire en %1 (%2)</translation>
    </message>
    <message>
        <source>Remove the stray spaces</source>
        <translation>Retirer les espaces superflues</translation>
    </message>
    <message>
        <source>Remove stray spaces</source>
        <translation>Retirer les espaces superflues</translation>
    </message>
    <message>
        <source>Respell as “%1”</source>
        <translation>Réécrire en «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Respell value formats</source>
        <translation>Réécrire les formats de valeur</translation>
    </message>
    <message>
        <source>Drop the repeat</source>
        <translation>Retirer le doublon</translation>
    </message>
    <message>
        <source>Drop repeats</source>
        <translation>Retirer les doublons</translation>
    </message>
    <message>
        <source>Drop “%1” here; it stays inherited</source>
        <translation>Retirer «&#xa0;%1&#xa0;» ici&#xa0;; l’héritage demeure</translation>
    </message>
    <message>
        <source>Drop what is inherited anyway</source>
        <translation>Retirer ce qui est de toute façon hérité</translation>
    </message>
    <message>
        <source>Make “%1” applicable here</source>
        <translation>Rendre «&#xa0;%1&#xa0;» applicable ici</translation>
    </message>
    <message>
        <source>Make what is needed applicable</source>
        <translation>Rendre applicable ce qui est nécessaire</translation>
    </message>
    <message>
        <source>Put the levels in order</source>
        <translation>Mettre les niveaux dans l’ordre</translation>
    </message>
    <message>
        <source>Put levels in order</source>
        <translation>Mettre les niveaux dans l’ordre</translation>
    </message>
    <message>
        <source>Give it the lower bound 0</source>
        <translation>Lui donner la borne inférieure 0</translation>
    </message>
    <message>
        <source>Add lower bounds of 0</source>
        <translation>Ajouter des bornes inférieures de 0</translation>
    </message>
    <message>
        <source>List the classes in the order of their needs</source>
        <translation>Lister les classes dans l’ordre de leurs dépendances</translation>
    </message>
</context>
<context>
    <name>Review</name>
    <message>
        <source>Changes from %1 to %2</source>
        <translation>Modifications de %1 à %2</translation>
    </message>
    <message>
        <source>supplier’s number</source>
        <translation>numéro fournisseur</translation>
    </message>
    <message>
        <source>supplier’s designation</source>
        <translation>désignation fournisseur</translation>
    </message>
    <message>
        <source>user’s number</source>
        <translation>numéro utilisateur</translation>
    </message>
    <message>
        <source>user’s designation</source>
        <translation>désignation utilisateur</translation>
    </message>
    <message>
        <source>case of</source>
        <translation>cas de</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>These are two unrelated dictionaries, not two versions of one: they have no class, property or type in common.</source>
        <translation>Ce sont deux dictionnaires sans rapport, et non deux versions d’un même dictionnaire&#xa0;: ils n’ont en commun ni classe, ni propriété, ni type.</translation>
    </message>
    <message>
        <source>The files are of different editions, %1 and %2, and are compared by meaning. What only one of them can say, such as documents or constraints, counts as added or removed.</source>
        <translation>Les fichiers suivent des éditions différentes, %1 et %2, et sont comparés sur le fond. Ce qu’un seul d’entre eux peut exprimer, comme les documents ou les contraintes, compte comme ajouté ou retiré.</translation>
    </message>
    <message>
        <source>The two say the same.</source>
        <translation>Les deux disent la même chose.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) with own changes.</source>
        <translation>
            <numerusform>%Ln élément avec des modifications propres.</numerusform>
            <numerusform>%Ln éléments avec des modifications propres.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more affected by them.</source>
        <translation>
            <numerusform>%Ln autre affecté par celles-ci.</numerusform>
            <numerusform>%Ln autres affectés par celles-ci.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln changed in a forbidden way.</source>
        <translation>
            <numerusform>%Ln modifié de façon interdite.</numerusform>
            <numerusform>%Ln modifiés de façon interdite.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln wrongly numbered.</source>
        <translation>
            <numerusform>%Ln mal numéroté.</numerusform>
            <numerusform>%Ln mal numérotés.</numerusform>
        </translation>
    </message>
    <message>
        <source>The numbers and changes conform.</source>
        <translation>Les numéros et les modifications sont conformes.</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Inchangé</translation>
    </message>
    <message>
        <source>Affected</source>
        <translation>Affecté</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Modifié</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Déplacé</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ajouté</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Retiré</translation>
    </message>
    <message>
        <source>new</source>
        <comment>not in the older file</comment>
        <translation>nouv.</translation>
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
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Révision</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Forbidden</source>
        <translation>Interdit</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>Fournisseurs</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classes</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Types</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>Catalogues</source>
        <translation>Catalogues</translation>
    </message>
    <message>
        <source>Identification</source>
        <translation>Identification</translation>
    </message>
    <message>
        <source>(place %1)</source>
        <translation>(rang %1)</translation>
    </message>
</context>
<context>
    <name>RuleInfo</name>
    <message>
        <source>This entity is only the general term for several others, and cannot stand in a file itself. Write the one that is meant.</source>
        <translation>Cette entité n’est que le terme générique de plusieurs autres et ne peut pas figurer elle-même dans un fichier. Écrivez celle qui est visée.</translation>
    </message>
    <message>
        <source>An instance has exactly one parameter for each attribute of its entity. Where some are missing at the end, an edit of the element adds them; otherwise correct the line in the file.</source>
        <translation>Une instance a exactement un paramètre par attribut de son entité. S’il en manque à la fin, une modification de l’élément les ajoute&#xa0;; sinon, corrigez la ligne dans le fichier.</translation>
    </message>
    <message>
        <source>A list has fewer or more members than the schema allows. Add or remove some.</source>
        <translation>Une liste a moins ou plus de membres que le schéma ne l’autorise. Ajoutez-en ou retirez-en.</translation>
    </message>
    <message>
        <source>An instance of several entities names each of them once, with all their supertypes and in alphabetical order, and only in a combination that the schema allows.</source>
        <translation>Une instance de plusieurs entités nomme chacune d’elles une seule fois, avec tous leurs supertypes, par ordre alphabétique et uniquement dans une combinaison que le schéma autorise.</translation>
    </message>
    <message>
        <source>A reference leads to an instance that the file does not have. Choose anew what it should refer to, or restore the lost line.</source>
        <translation>Une référence mène à une instance absente du fichier. Choisissez de nouveau sa cible, ou restaurez la ligne perdue.</translation>
    </message>
    <message>
        <source>A star stands where the schema works a value out, and nowhere else. The extra stars of files from before Cor. 1 are only a warning.</source>
        <translation>Un astérisque figure là où le schéma calcule une valeur, et nulle part ailleurs. Les astérisques en trop des fichiers antérieurs au Cor. 1 ne donnent lieu qu’à un avertissement.</translation>
    </message>
    <message>
        <source>A set, or a list without repeats, holds a member twice. Remove the second.</source>
        <translation>Un ensemble, ou une liste sans doublons, contient deux fois un membre. Retirez le second.</translation>
    </message>
    <message>
        <source>A word between full stops has to be one of those that the schema lists for this place.</source>
        <translation>Un mot entre points doit être l’un de ceux que le schéma prévoit à cet endroit.</translation>
    </message>
    <message>
        <source>The schema limits how often some things are referred to: an identifier has one description at most, and a file or a document belongs to exactly one owner.</source>
        <translation>Le schéma limite le nombre de références à certains objets&#xa0;: un identifiant a au plus une description, et un fichier ou un document appartient à un seul propriétaire.</translation>
    </message>
    <message>
        <source>A value that the schema requires is not given. Fill it in. A dollar sign in place of an empty set is only a warning.</source>
        <translation>Une valeur exigée par le schéma n’est pas fournie. Renseignez-la. Un signe dollar à la place d’un ensemble vide ne donne lieu qu’à un avertissement.</translation>
    </message>
    <message>
        <source>A type, unit, constraint or value contains itself, or is nested too deeply to be read. Break the chain.</source>
        <translation>Un type, une unité, une contrainte ou une valeur se contient soi-même, ou son imbrication est trop profonde pour être lue. Rompez la chaîne.</translation>
    </message>
    <message>
        <source>The header should name the schema of the file&apos;s edition. Other programs may refuse the file under another name.</source>
        <translation>Il convient que l’en-tête nomme le schéma de l’édition du fichier. Sous un autre nom, d’autres programmes risquent de refuser le fichier.</translation>
    </message>
    <message>
        <source>Where several types are allowed, a value says which it is, as in LABEL(&apos;bolt&apos;). It is only a warning where there can be no doubt.</source>
        <translation>Là où plusieurs types sont admis, une valeur indique le sien, comme dans LABEL(&apos;boulon&apos;). Si aucun doute n’est possible, ce n’est qu’un avertissement.</translation>
    </message>
    <message>
        <source>A value is of another kind than its attribute asks for, or a reference leads to the wrong kind of instance.</source>
        <translation>Une valeur est d’une autre nature que celle qu’exige son attribut, ou une référence mène à une instance de la mauvaise nature.</translation>
    </message>
    <message>
        <source>The edition has no entity of this name. The instance is kept as it is, and is not checked.</source>
        <translation>L’édition n’a pas d’entité de ce nom. L’instance est conservée telle quelle et n’est pas vérifiée.</translation>
    </message>
    <message>
        <source>An edit made something that this edition cannot express, so the file cannot be saved. Undo or change it.</source>
        <translation>Une modification a produit quelque chose que cette édition ne peut pas exprimer&#xa0;; le fichier ne peut donc pas être enregistré. Annulez-la ou corrigez-la.</translation>
    </message>
    <message>
        <source>A date has exactly ten characters, as in 2024-02-06.</source>
        <translation>Une date compte exactement dix caractères, comme dans 2024-02-06.</translation>
    </message>
    <message>
        <source>A backslash in a text has to be doubled, unless it starts an escape. It is read as a plain backslash.</source>
        <translation>Dans un texte, une barre oblique inverse doit être doublée, sauf si elle introduit une séquence d’échappement. Elle est lue comme une simple barre oblique inverse.</translation>
    </message>
    <message>
        <source>Two instances have the same number. References lead to the first; the second is only kept. Give it a number of its own in the file.</source>
        <translation>Deux instances ont le même numéro. Les références mènent à la première&#xa0;; la seconde est seulement conservée. Donnez-lui son propre numéro dans le fichier.</translation>
    </message>
    <message>
        <source>Characters beyond ASCII should be written as escapes. The file is read in the encoding that it seems to have; other programs may read it differently.</source>
        <translation>Il convient d’écrire les caractères hors ASCII sous forme de séquences d’échappement. Le fichier est lu dans le codage qu’il semble avoir&#xa0;; d’autres programmes risquent de le lire autrement.</translation>
    </message>
    <message>
        <source>The text breaks the syntax of exchange files. The instance is kept as it is, and reading goes on at the next. Correct the line with a text editor.</source>
        <translation>Le texte enfreint la syntaxe des fichiers d’échange. L’instance est conservée telle quelle, et la lecture reprend à la suivante. Corrigez la ligne dans un éditeur de texte.</translation>
    </message>
    <message>
        <source>There is text outside the frame of the file. It is kept, but other programs may refuse it.</source>
        <translation>Du texte se trouve hors du cadre du fichier. Il est conservé, mais d’autres programmes risquent de le refuser.</translation>
    </message>
    <message>
        <source>Following the case-of links from a class leads back to it, so none of these classes is the origin of what they import. Remove one link.</source>
        <translation>Suivre les liens «&#xa0;cas de&#xa0;» depuis une classe ramène à celle-ci&#xa0;; aucune de ces classes n’est donc l’origine de ce qu’elles importent. Retirez un lien.</translation>
    </message>
    <message>
        <source>A dependent property means nothing without its conditions, so they have to apply wherever it does. Make the condition applicable.</source>
        <translation>Une propriété dépendante n’a pas de sens sans ses conditions&#xa0;; celles-ci doivent donc être applicables partout où elle l’est. Rendez la condition applicable.</translation>
    </message>
    <message>
        <source>The value that a class gives a class-valued property holds for all its subclasses. Remove the second value, or move the first further down.</source>
        <translation>La valeur qu’une classe donne à une propriété à valeur de classe vaut pour toutes ses sous-classes. Retirez la seconde valeur, ou descendez la première.</translation>
    </message>
    <message>
        <source>A currency is given by its code of ISO 4217, in capitals, such as EUR.</source>
        <translation>Une devise s’indique par son code ISO 4217, en majuscules, tel que EUR.</translation>
    </message>
    <message>
        <source>A date is a real day, written as year, month and day: 2024-02-06.</source>
        <translation>Une date est un jour réel, écrit dans l’ordre année, mois, jour&#xa0;: 2024-02-06.</translation>
    </message>
    <message>
        <source>An element is defined first; its current version is no older than that, and its current revision no older than its version.</source>
        <translation>Un élément est d’abord défini&#xa0;; sa version actuelle n’est pas antérieure à cette définition, ni sa révision actuelle à sa version.</translation>
    </message>
    <message>
        <source>A definition tells the element from all others, which its name alone does not. Say what it is.</source>
        <translation>Une définition distingue l’élément de tous les autres, ce que son nom seul ne fait pas. Dites ce qu’il est.</translation>
    </message>
    <message>
        <source>Elements that are not deprecated still rest on one that is. Deprecate them too, or move them to its successor.</source>
        <translation>Des éléments non obsolètes reposent encore sur un élément obsolète. Déclarez-les obsolètes aussi, ou reportez-les sur son successeur.</translation>
    </message>
    <message>
        <source>Every class and property needs a definition that tells it from all others.</source>
        <translation>Chaque classe et chaque propriété doit avoir une définition qui la distingue de toutes les autres.</translation>
    </message>
    <message>
        <source>Every element, and every listed value, needs a preferred name.</source>
        <translation>Chaque élément, et chaque valeur de liste, doit avoir un nom préférentiel.</translation>
    </message>
    <message>
        <source>The value format of a list describes its codes. Widen the format, or change the code.</source>
        <translation>Le format de valeur d’une liste décrit ses codes. Élargissez le format, ou modifiez le code.</translation>
    </message>
    <message>
        <source>A value format is a kind (A, M, N, X or B for texts; NR1 to NR4 for numbers, with S if they have a sign), then a space for a fixed length or two full stops for a greatest one, then the length: X..17, NR2..3.3.</source>
        <translation>Un format de valeur se compose d’une nature (A, M, N, X ou B pour les textes&#xa0;; NR1 à NR4 pour les nombres, avec S s’ils ont un signe), puis d’une espace pour une longueur fixe ou de deux points successifs pour une longueur maximale, puis de la longueur&#xa0;: X..17, NR2..3.3.</translation>
    </message>
    <message>
        <source>Texts take the formats A, M, N, X and B; integers NR1; reals NR2 or NR3; rationals NR4.</source>
        <translation>Les textes prennent les formats A, M, N, X et B&#xa0;; les entiers, NR1&#xa0;; les réels, NR2 ou NR3&#xa0;; les rationnels, NR4.</translation>
    </message>
    <message>
        <source>A class can import only what is visible or applicable in a class that it is a case of. Add that class, or remove the import.</source>
        <translation>Une classe ne peut importer que ce qui est visible ou applicable dans une classe dont elle est un cas. Ajoutez cette classe, ou retirez l’importation.</translation>
    </message>
    <message>
        <source>A language is given by its code of ISO 639, such as de, and a country by its code of ISO 3166, such as CH.</source>
        <translation>Une langue s’indique par son code ISO 639, tel que «&#xa0;de&#xa0;», et un pays par son code ISO 3166, tel que CH.</translation>
    </message>
    <message>
        <source>A text is not given in one of the dictionary&apos;s languages. Translate it.</source>
        <translation>Un texte manque dans l’une des langues du dictionnaire. Traduisez-le.</translation>
    </message>
    <message>
        <source>The file holds functional models, programs or geometry. They are kept as they are, and only their structure is checked. The list of rules shows which ones that leaves out.</source>
        <translation>Le fichier contient des modèles fonctionnels, des programmes ou de la géométrie. Ils sont conservés tels quels, et seule leur structure est vérifiée. La liste des règles indique celles qui sont ainsi laissées de côté.</translation>
    </message>
    <message>
        <source>A referenced dictionary cannot be read, so what rests on it is not checked. Restore the file, or name it anew.</source>
        <translation>Un dictionnaire référencé est illisible&#xa0;; ce qui repose sur lui n’est donc pas vérifié. Restaurez le fichier, ou indiquez-le de nouveau.</translation>
    </message>
    <message>
        <source>Users cannot tell apart two subclasses of one class, or two properties that are visible together, if they have the same name. Rename one.</source>
        <translation>Les utilisateurs ne peuvent pas distinguer deux sous-classes d’une même classe, ni deux propriétés visibles ensemble, si elles portent le même nom. Renommez-en une.</translation>
    </message>
    <message>
        <source>Two properties that are visible together need different symbols, or tables and formulas become ambiguous. Change one.</source>
        <translation>Deux propriétés visibles ensemble doivent avoir des symboles différents, sans quoi les tables et les formules deviennent ambiguës. Modifiez-en un.</translation>
    </message>
    <message>
        <source>Every class at the foot of the tree needs a value for each class-valued property above it: its own, or an inherited one.</source>
        <translation>Chaque classe terminale de l’arborescence doit avoir une valeur, propre ou héritée, pour chaque propriété à valeur de classe située au-dessus d’elle.</translation>
    </message>
    <message>
        <source>A property is made class-valued once, at the highest class for which that holds. Remove it from the subclass.</source>
        <translation>Une propriété est déclarée à valeur de classe une seule fois, dans la plus haute classe concernée. Retirez cette déclaration de la sous-classe.</translation>
    </message>
    <message>
        <source>A class-valued property serves to select classes by its value, but no class gives it one. Give the subclasses their values.</source>
        <translation>Une propriété à valeur de classe sert à sélectionner des classes d’après sa valeur, mais aucune classe ne lui en donne. Donnez leurs valeurs aux sous-classes.</translation>
    </message>
    <message>
        <source>Spaces before or after a text, or doubled in a name, cannot be seen, but upset searching and sorting.</source>
        <translation>Les espaces avant ou après un texte, ou doublées dans un nom, ne se voient pas, mais perturbent la recherche et le tri.</translation>
    </message>
    <message>
        <source>A named type is defined by itself, directly or through others, so it has no values. Give one of them a type of its own.</source>
        <translation>Un type nommé est défini par lui-même, directement ou par l’intermédiaire d’autres types&#xa0;; il n’a donc pas de valeurs. Donnez à l’un d’eux un type propre.</translation>
    </message>
    <message>
        <source>People read a unit&apos;s text, and programs its structure. The two have to be the same unit.</source>
        <translation>Les personnes lisent le texte d’une unité, et les programmes sa structure. Les deux doivent désigner la même unité.</translation>
    </message>
    <message>
        <source>Nothing in this file uses the property or type. That is fine if it is meant for other dictionaries.</source>
        <translation>Rien dans ce fichier n’utilise la propriété ou le type. C’est sans inconvénient si l’élément est destiné à d’autres dictionnaires.</translation>
    </message>
    <message>
        <source>A list, set, bag or array of values has to be built as the property&apos;s type prescribes: same kind, permitted size, suitable members. Correct the value.</source>
        <translation>Une liste, un ensemble, un multiensemble ou un tableau de valeurs doit être construit comme le prescrit le type de la propriété&#xa0;: même nature, taille autorisée, membres appropriés. Corrigez la valeur.</translation>
    </message>
    <message>
        <source>An array has one place for each index from its first to its last. Add or remove members, or correct the bounds.</source>
        <translation>Un tableau a une place pour chaque indice, du premier au dernier. Ajoutez ou retirez des membres, ou corrigez les bornes.</translation>
    </message>
    <message>
        <source>A library in standard format has an entity of its own. Write it as LIBRARY_IN_STANDARD_FORMAT instead of combining two entities.</source>
        <translation>Une bibliothèque au format normalisé a sa propre entité. Écrivez LIBRARY_IN_STANDARD_FORMAT au lieu de combiner deux entités.</translation>
    </message>
    <message>
        <source>Only conditions can say under what circumstances a value holds. Take the other properties out of its context.</source>
        <translation>Seules des conditions peuvent indiquer dans quelles circonstances une valeur est valable. Retirez les autres propriétés de son contexte.</translation>
    </message>
    <message>
        <source>Only the value of a dependent property can come with conditions. Remove them, or make the property dependent.</source>
        <translation>Seule la valeur d’une propriété dépendante peut s’accompagner de conditions. Retirez-les, ou rendez la propriété dépendante.</translation>
    </message>
    <message>
        <source>A value can come only with the conditions on which its property depends. Remove the others, or add them to the property.</source>
        <translation>Une valeur ne peut s’accompagner que des conditions dont sa propriété dépend. Retirez les autres, ou ajoutez-les à la propriété.</translation>
    </message>
    <message>
        <source>A part can have values only for the properties of its class. Make the property applicable, or remove the value.</source>
        <translation>Une pièce ne peut avoir de valeurs que pour les propriétés de sa classe. Rendez la propriété applicable, ou retirez la valeur.</translation>
    </message>
    <message>
        <source>A part has one value for each property. Remove the second.</source>
        <translation>Une pièce a une seule valeur par propriété. Retirez la seconde.</translation>
    </message>
    <message>
        <source>The translated values of a part all come in the same languages. Give them one list of languages.</source>
        <translation>Les valeurs traduites d’une pièce sont toutes dans les mêmes langues. Donnez-leur une même liste de langues.</translation>
    </message>
    <message>
        <source>A component has to belong to a component class. Change its class or its kind.</source>
        <translation>Un composant doit appartenir à une classe de composants. Changez sa classe ou sa nature.</translation>
    </message>
    <message>
        <source>A feature has to belong to a feature class. Change its class or its kind.</source>
        <translation>Une caractéristique doit appartenir à une classe de caractéristiques. Changez sa classe ou sa nature.</translation>
    </message>
    <message>
        <source>A part has to belong to a class of items, and to one of its own kind if it is a component, material or feature. Change its class.</source>
        <translation>Une pièce doit appartenir à une classe d’articles, et à une classe de sa propre nature s’il s’agit d’un composant, d’un matériau ou d’une caractéristique. Changez sa classe.</translation>
    </message>
    <message>
        <source>A part has to belong to a class of items, not to a category. Change its class.</source>
        <translation>Une pièce doit appartenir à une classe d’articles, et non à une catégorie. Changez sa classe.</translation>
    </message>
    <message>
        <source>A dependent value means nothing without its conditions. Give each of them a value too.</source>
        <translation>Une valeur dépendante n’a pas de sens sans ses conditions. Donnez aussi une valeur à chacune d’elles.</translation>
    </message>
    <message>
        <source>A part can be a case only of what its class is a case of. Remove the other classes from its list, or link the classes.</source>
        <translation>Une pièce ne peut être un cas que de ce dont sa classe est un cas. Retirez les autres classes de sa liste, ou liez les classes.</translation>
    </message>
    <message>
        <source>A material has to belong to a material class. Change its class or its kind.</source>
        <translation>Un matériau doit appartenir à une classe de matériaux. Changez sa classe ou sa nature.</translation>
    </message>
    <message>
        <source>A catalogue of parts holds nothing but parts. Remove the other instances.</source>
        <translation>Un catalogue de pièces ne contient que des pièces. Retirez les autres instances.</translation>
    </message>
    <message>
        <source>A catalogue of parts has to belong to a class of items. Change its class.</source>
        <translation>Un catalogue de pièces doit appartenir à une classe d’articles. Changez sa classe.</translation>
    </message>
    <message>
        <source>In a catalogue marked as a table, all parts have the same columns in the same order. Align them, or clear the mark.</source>
        <translation>Dans un catalogue marqué comme table, toutes les pièces ont les mêmes colonnes dans le même ordre. Alignez-les, ou effacez la marque.</translation>
    </message>
    <message>
        <source>Parts can be identified only by properties of their class. Make the property applicable, or choose another key.</source>
        <translation>Les pièces ne peuvent être identifiées que par des propriétés de leur classe. Rendez la propriété applicable, ou choisissez une autre clé.</translation>
    </message>
    <message>
        <source>A catalogue can hold values only for the properties of its class. Make the property applicable, or remove its values.</source>
        <translation>Un catalogue ne peut contenir de valeurs que pour les propriétés de sa classe. Rendez la propriété applicable, ou retirez ses valeurs.</translation>
    </message>
    <message>
        <source>The translated values of a catalogue all come in the same languages. Give them one list of languages.</source>
        <translation>Les valeurs traduites d’un catalogue sont toutes dans les mêmes langues. Donnez-leur une même liste de langues.</translation>
    </message>
    <message>
        <source>A catalogue holds parts of its own class only. Move the part to the catalogue of its class.</source>
        <translation>Un catalogue ne contient que des pièces de sa propre classe. Déplacez la pièce dans le catalogue de sa classe.</translation>
    </message>
    <message>
        <source>A property that identifies parts cannot be left blank. Enter its value.</source>
        <translation>Une propriété qui identifie les pièces ne peut pas rester vide. Saisissez sa valeur.</translation>
    </message>
    <message>
        <source>A catalogue can sort only the properties of its class into groups. Make the property applicable, or take it out of the group.</source>
        <translation>Un catalogue ne peut répartir en groupes que les propriétés de sa classe. Rendez la propriété applicable, ou retirez-la du groupe.</translation>
    </message>
    <message>
        <source>A catalogue&apos;s version and revision go together. Give both or neither.</source>
        <translation>La version et la révision d’un catalogue vont de pair. Indiquez les deux, ou aucune.</translation>
    </message>
    <message>
        <source>A value has to be one that its property can take: the right kind of number, a listed code, the declared levels, a part of the right class. Correct the value.</source>
        <translation>Une valeur doit être de celles que sa propriété peut prendre&#xa0;: un nombre de la bonne nature, un code de la liste, les niveaux déclarés, une pièce de la bonne classe. Corrigez la valeur.</translation>
    </message>
    <message>
        <source>A unit recommended for display has to measure the same thing as the property. Choose such a unit, or remove the recommendation.</source>
        <translation>Une unité recommandée pour l’affichage doit mesurer la même grandeur que la propriété. Choisissez une telle unité, ou retirez la recommandation.</translation>
    </message>
    <message>
        <source>A set holds each value once. Remove the repeat.</source>
        <translation>Un ensemble contient chaque valeur une seule fois. Retirez le doublon.</translation>
    </message>
    <message>
        <source>The limits on the size of a subset are in the wrong order. Make the least no greater than the greatest.</source>
        <translation>Les limites de taille d’un sous-ensemble sont inversées. La plus petite ne doit pas dépasser la plus grande.</translation>
    </message>
    <message>
        <source>A translated value needs as many entries as languages. Add or remove a translation.</source>
        <translation>Une valeur traduite doit avoir autant d’entrées que de langues. Ajoutez ou retirez une traduction.</translation>
    </message>
    <message>
        <source>A case-of link has to start at a class of items or of functional models. Choose such a class as its source.</source>
        <translation>Un lien «&#xa0;cas de&#xa0;» doit partir d’une classe d’articles ou de modèles fonctionnels. Choisissez une telle classe comme source.</translation>
    </message>
    <message>
        <source>A case-of link joins classes of the same sort, items with items and models with models. Change one of its ends.</source>
        <translation>Un lien «&#xa0;cas de&#xa0;» unit des classes de même sorte, articles avec articles et modèles avec modèles. Changez l’une de ses extrémités.</translation>
    </message>
    <message>
        <source>Properties that a case-of link matches up need compatible types. Match another property, or bring the second one&apos;s type into line with the first.</source>
        <translation>Les propriétés appariées par un lien «&#xa0;cas de&#xa0;» doivent avoir des types compatibles. Appariez une autre propriété, ou alignez le type de la seconde sur celui de la première.</translation>
    </message>
    <message>
        <source>A case-of link matches a property of its source class with one of its target class. Make each applicable there, or drop the pair.</source>
        <translation>Un lien «&#xa0;cas de&#xa0;» apparie une propriété de sa classe source à une propriété de sa classe cible. Rendez chacune applicable dans sa classe, ou retirez la paire.</translation>
    </message>
    <message>
        <source>Only constraints on a single property can be imported. Take the class constraint off the imports.</source>
        <translation>Seules les contraintes portant sur une seule propriété peuvent être importées. Retirez la contrainte de classe des importations.</translation>
    </message>
    <message>
        <source>A constraint can be imported only with the property that it restricts. Import the property, or drop the constraint.</source>
        <translation>Une contrainte ne peut être importée qu’avec la propriété qu’elle restreint. Importez la propriété, ou retirez la contrainte.</translation>
    </message>
    <message>
        <source>A property keeps its constraints when it is imported. Add the missing ones to the imported constraints.</source>
        <translation>Une propriété importée conserve ses contraintes. Ajoutez celles qui manquent aux contraintes importées.</translation>
    </message>
    <message>
        <source>A property can be imported only from a class that knows it. Add such a class to the case-of list, or drop the import.</source>
        <translation>Une propriété ne peut être importée que d’une classe qui la connaît. Ajoutez une telle classe à la liste «&#xa0;cas de&#xa0;», ou retirez l’importation.</translation>
    </message>
    <message>
        <source>A data type can be imported only from a class that knows it. Add such a class to the case-of list, or drop the import.</source>
        <translation>Un type de données ne peut être importé que d’une classe qui le connaît. Ajoutez une telle classe à la liste «&#xa0;cas de&#xa0;», ou retirez l’importation.</translation>
    </message>
    <message>
        <source>An address cannot be blank. Fill in something, such as the town, or remove the address.</source>
        <translation>Une adresse ne peut pas être vide. Renseignez un champ, par exemple la ville, ou retirez l’adresse.</translation>
    </message>
    <message>
        <source>One translation record is allowed for each language. Remove the second.</source>
        <translation>Une seule fiche de traduction est admise par langue. Retirez la seconde.</translation>
    </message>
    <message>
        <source>The original language needs no translation record. Remove that record, or correct the source language.</source>
        <translation>La langue d’origine n’a pas besoin de fiche de traduction. Retirez cette fiche, ou corrigez la langue source.</translation>
    </message>
    <message>
        <source>The bounds of a list, set, bag or array are in the wrong order. Make the first no greater than the second.</source>
        <translation>Les bornes d’une liste, d’un ensemble, d’un multiensemble ou d’un tableau sont inversées. La première ne doit pas dépasser la seconde.</translation>
    </message>
    <message>
        <source>This edition lets a property hold only certain entities, such as placements, representations, dates, people and addresses. Name one of them, or choose another type.</source>
        <translation>Dans cette édition, une propriété ne peut contenir que certaines entités, telles que des placements, des représentations, des dates, des personnes et des adresses. Nommez l’une d’elles, ou choisissez un autre type.</translation>
    </message>
    <message>
        <source>A file says which language it is in either once for all or with each translation. Use exactly one of these two ways.</source>
        <translation>Un fichier indique sa langue soit une fois pour toutes, soit avec chaque traduction. Employez une seule de ces deux méthodes.</translation>
    </message>
    <message>
        <source>A class that uses a property also needs the property&apos;s named type. Add the type to this class or to one above it, or import it.</source>
        <translation>Une classe qui utilise une propriété a aussi besoin du type nommé de celle-ci. Ajoutez le type à cette classe ou à une classe supérieure, ou importez-le.</translation>
    </message>
    <message>
        <source>A file that claims to follow ISO 13584-25 has to give a recognised status, a conformance class from 2 to 7, 10 or 11, and standard protocols. Correct the claim.</source>
        <translation>Un fichier qui se réclame de l’ISO 13584-25 doit indiquer un statut reconnu, une classe de conformité de 2 à 7, 10 ou 11, et des protocoles normalisés. Corrigez la déclaration.</translation>
    </message>
    <message>
        <source>A unit marked as non-SI cannot also be an SI, converted or context-dependent unit. Keep one kind.</source>
        <translation>Une unité marquée comme hors SI ne peut pas être aussi une unité SI, convertie ou dépendante du contexte. Ne gardez qu’une nature.</translation>
    </message>
    <message>
        <source>A file describes a single dictionary or library. Remove the second, or move it to a file of its own.</source>
        <translation>Un fichier décrit un seul dictionnaire ou une seule bibliothèque. Retirez le second, ou placez-le dans un fichier distinct.</translation>
    </message>
    <message>
        <source>This type has to name the entity AXIS1_PLACEMENT. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Ce type doit nommer l’entité AXIS1_PLACEMENT. Ajoutez-la, précédée du nom du schéma et d’un point.</translation>
    </message>
    <message>
        <source>This type has to name the entity AXIS2_PLACEMENT_2D. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Ce type doit nommer l’entité AXIS2_PLACEMENT_2D. Ajoutez-la, précédée du nom du schéma et d’un point.</translation>
    </message>
    <message>
        <source>This type has to name the entity AXIS2_PLACEMENT_3D. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Ce type doit nommer l’entité AXIS2_PLACEMENT_3D. Ajoutez-la, précédée du nom du schéma et d’un point.</translation>
    </message>
    <message>
        <source>A greatest number of members needs a least number too. Enter one; 0 will do.</source>
        <translation>Un nombre maximal de membres exige aussi un nombre minimal. Saisissez-en un&#xa0;; 0 convient.</translation>
    </message>
    <message>
        <source>The least number of members cannot be below zero. Enter 0 or more.</source>
        <translation>Le nombre minimal de membres ne peut pas être négatif. Saisissez 0 ou plus.</translation>
    </message>
    <message>
        <source>The least number of members has to lie between zero and the greatest number. Correct the bounds.</source>
        <translation>Le nombre minimal de membres doit être compris entre zéro et le nombre maximal. Corrigez les bornes.</translation>
    </message>
    <message>
        <source>A category can stand only below other categories. Remove the other classes from its parents.</source>
        <translation>Une catégorie ne peut se trouver que sous d’autres catégories. Retirez les autres classes de ses parentes.</translation>
    </message>
    <message>
        <source>A category has parent categories in place of a superclass. Clear the superclass.</source>
        <translation>Une catégorie a des catégories parentes au lieu d’une superclasse. Effacez la superclasse.</translation>
    </message>
    <message>
        <source>A category only groups classes and has no properties. Move them to an item class.</source>
        <translation>Une catégorie ne fait que regrouper des classes et n’a pas de propriétés. Déplacez celles-ci dans une classe d’articles.</translation>
    </message>
    <message>
        <source>A category only groups classes and has no data types. Move them to an item class.</source>
        <translation>Une catégorie ne fait que regrouper des classes et n’a pas de types de données. Déplacez ceux-ci dans une classe d’articles.</translation>
    </message>
    <message>
        <source>A category only groups classes and has no constraints. Move them to an item class.</source>
        <translation>Une catégorie ne fait que regrouper des classes et n’a pas de contraintes. Déplacez celles-ci dans une classe d’articles.</translation>
    </message>
    <message>
        <source>A property cannot be defined in a category. Give it an item class as its scope.</source>
        <translation>Une propriété ne peut pas être définie dans une catégorie. Donnez-lui une classe d’articles comme classe de définition.</translation>
    </message>
    <message>
        <source>A category has no class-valued properties. Remove them from it.</source>
        <translation>Une catégorie n’a pas de propriétés à valeur de classe. Retirez-les.</translation>
    </message>
    <message>
        <source>A category cannot fix the value of a property. Remove its class constants.</source>
        <translation>Une catégorie ne peut pas fixer la valeur d’une propriété. Retirez ses valeurs de classe.</translation>
    </message>
    <message>
        <source>A class cannot be above itself in the tree. Give one class of the loop another superclass.</source>
        <translation>Une classe ne peut pas se trouver au-dessus d’elle-même dans l’arborescence. Donnez une autre superclasse à l’une des classes de la boucle.</translation>
    </message>
    <message>
        <source>A property can be used only in the class where it is defined and below it. Define it higher up, or import it through case-of.</source>
        <translation>Une propriété ne peut être utilisée que dans la classe où elle est définie et en dessous. Définissez-la plus haut, ou importez-la par un lien «&#xa0;cas de&#xa0;».</translation>
    </message>
    <message>
        <source>A data type can be used only in the class where it is defined and below it. Define it higher up, or import it through case-of.</source>
        <translation>Un type de données ne peut être utilisé que dans la classe où il est défini et en dessous. Définissez-le plus haut, ou importez-le par un lien «&#xa0;cas de&#xa0;».</translation>
    </message>
    <message>
        <source>A property that a class inherits must not be listed again. Remove it from the lower class.</source>
        <translation>Une propriété dont une classe hérite ne doit pas être listée de nouveau. Retirez-la de la classe inférieure.</translation>
    </message>
    <message>
        <source>A property that a higher class lists or imports is inherited and must not be listed again. Remove it from the lower class.</source>
        <translation>Une propriété qu’une classe supérieure liste ou importe est héritée et ne doit pas être listée de nouveau. Retirez-la de la classe inférieure.</translation>
    </message>
    <message>
        <source>A data type that a class inherits must not be listed again. Remove it from the lower class.</source>
        <translation>Un type de données dont une classe hérite ne doit pas être listé de nouveau. Retirez-le de la classe inférieure.</translation>
    </message>
    <message>
        <source>A class that uses a dependent property needs its conditions too. Make them applicable here or higher up.</source>
        <translation>Une classe qui utilise une propriété dépendante a aussi besoin de ses conditions. Rendez-les applicables ici ou plus haut.</translation>
    </message>
    <message>
        <source>A data type that a higher class lists or imports is inherited and must not be listed again. Remove it from the lower class.</source>
        <translation>Un type de données qu’une classe supérieure liste ou importe est hérité et ne doit pas être listé de nouveau. Retirez-le de la classe inférieure.</translation>
    </message>
    <message>
        <source>A constraint has to make sense for the type of its property: a range for a number, a pattern for a text, and so on. Change the constraint or the property.</source>
        <translation>Une contrainte doit avoir un sens pour le type de sa propriété&#xa0;: une plage pour un nombre, un motif pour un texte, etc. Modifiez la contrainte ou la propriété.</translation>
    </message>
    <message>
        <source>A configuration constraint can depend only on properties of its class. Make the property applicable, or take it out of the precondition.</source>
        <translation>Une contrainte de configuration ne peut dépendre que des propriétés de sa classe. Rendez la propriété applicable, ou retirez-la de la précondition.</translation>
    </message>
    <message>
        <source>A class can constrain only properties that it knows. Move the constraint to a class where the property is visible, or import the property.</source>
        <translation>Une classe ne peut contraindre que les propriétés qu’elle connaît. Déplacez la contrainte dans une classe où la propriété est visible, ou importez la propriété.</translation>
    </message>
    <message>
        <source>Keywords with and without a language cannot be mixed in one class. Give a language to all of them or to none.</source>
        <translation>Une même classe ne peut pas mêler des mots-clés avec et sans langue. Donnez une langue à tous, ou à aucun.</translation>
    </message>
    <message>
        <source>A property is made class-valued in the class that lists it. Add it to this class&apos;s own properties, or mark it in the class that has it.</source>
        <translation>Une propriété est déclarée à valeur de classe dans la classe qui la liste. Ajoutez-la aux propriétés propres de cette classe, ou marquez-la dans la classe qui la possède.</translation>
    </message>
    <message>
        <source>A class can fix the value of a class-valued property only. Mark the property as class-valued here or higher up, or remove the value.</source>
        <translation>Une classe ne peut fixer que la valeur d’une propriété à valeur de classe. Marquez la propriété comme telle ici ou plus haut, ou retirez la valeur.</translation>
    </message>
    <message>
        <source>A value that a class fixes holds for all the classes below it. Remove the value that contradicts it.</source>
        <translation>Une valeur fixée par une classe vaut pour toutes les classes inférieures. Retirez la valeur qui la contredit.</translation>
    </message>
    <message>
        <source>Two classes of one supplier cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>Deux classes d’un même fournisseur ne peuvent pas avoir le même code et la même version. Donnez un nouveau code à l’une, ou fusionnez-les.</translation>
    </message>
    <message>
        <source>The limit for the code of a class is 14 characters. Shorten it.</source>
        <translation>Le code d’une classe est limité à 14 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The limit for the code of a class is 35 characters. Shorten it.</source>
        <translation>Le code d’une classe est limité à 35 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>A class can fix the value of a property only if that has a list of codes. Change the property&apos;s type, or remove the value.</source>
        <translation>Une classe ne peut fixer la valeur d’une propriété que si celle-ci a une liste de codes. Changez le type de la propriété, ou retirez la valeur.</translation>
    </message>
    <message>
        <source>The value that a class fixes has to be one that the property can take. Choose a value of its type or from its list.</source>
        <translation>La valeur fixée par une classe doit être de celles que la propriété peut prendre. Choisissez une valeur de son type ou de sa liste.</translation>
    </message>
    <message>
        <source>The value that a class fixes has to be in the property&apos;s list. Choose a listed code, or add this one to the list.</source>
        <translation>La valeur fixée par une classe doit figurer dans la liste de la propriété. Choisissez un code de la liste, ou ajoutez-y celui-ci.</translation>
    </message>
    <message>
        <source>Full stops are not allowed in codes, versions and revisions. Leave them out, or use an underscore.</source>
        <translation>Les points ne sont pas admis dans les codes, les versions et les révisions. Omettez-les, ou utilisez un tiret bas.</translation>
    </message>
    <message>
        <source>The sign # separates the parts of an identifier, so it is not allowed in codes, versions and revisions. Leave it out.</source>
        <translation>Le signe # sépare les parties d’un identifiant&#xa0;; il n’est donc pas admis dans les codes, les versions et les révisions. Omettez-le.</translation>
    </message>
    <message>
        <source>Hyphens are not allowed in codes, versions and revisions. Leave them out, or use an underscore.</source>
        <translation>Les tirets ne sont pas admis dans les codes, les versions et les révisions. Omettez-les, ou utilisez un tiret bas.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in codes, versions and revisions. Leave them out, or use an underscore.</source>
        <translation>Les espaces ne sont pas admises dans les codes, les versions et les révisions. Omettez-les, ou utilisez un tiret bas.</translation>
    </message>
    <message>
        <source>Codes, versions and revisions cannot be left blank. Enter one.</source>
        <translation>Les codes, les versions et les révisions ne peuvent pas rester vides. Saisissez une valeur.</translation>
    </message>
    <message>
        <source>A component class can be a case of component classes only. Remove the others from its case-of list.</source>
        <translation>Une classe de composants ne peut être un cas que de classes de composants. Retirez les autres de sa liste «&#xa0;cas de&#xa0;».</translation>
    </message>
    <message>
        <source>A context restriction can limit only the conditions on which its property depends. Remove the limits on anything else.</source>
        <translation>Une restriction de contexte ne peut limiter que les conditions dont sa propriété dépend. Retirez les limites portant sur autre chose.</translation>
    </message>
    <message>
        <source>A context restriction is made of plain limits on values. Remove any other kind of constraint from it.</source>
        <translation>Une restriction de contexte se compose de simples limites sur des valeurs. Retirez-en toute contrainte d’une autre nature.</translation>
    </message>
    <message>
        <source>Only a dependent property has a context to restrict. Choose such a property, or use an integrity constraint.</source>
        <translation>Seule une propriété dépendante a un contexte à restreindre. Choisissez une telle propriété, ou utilisez une contrainte d’intégrité.</translation>
    </message>
    <message>
        <source>A currency is given by three letters, such as EUR. Use its ISO 4217 code.</source>
        <translation>Une devise s’indique par trois lettres, comme EUR. Utilisez son code ISO 4217.</translation>
    </message>
    <message>
        <source>A constraint has to make sense for the type that carries it: a range for a number, a pattern for a text, and so on. Change or remove the constraint.</source>
        <translation>Une contrainte doit avoir un sens pour le type qui la porte&#xa0;: une plage pour un nombre, un motif pour un texte, etc. Modifiez ou retirez la contrainte.</translation>
    </message>
    <message>
        <source>Two data types defined in one class cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>Deux types de données définis dans une même classe ne peuvent pas avoir le même code et la même version. Donnez un nouveau code à l’un, ou fusionnez-les.</translation>
    </message>
    <message>
        <source>Two data types of one supplier cannot have the same code and version, even in different classes. Give one a new code, or merge them.</source>
        <translation>Deux types de données d’un même fournisseur ne peuvent pas avoir le même code et la même version, même dans des classes différentes. Donnez un nouveau code à l’un, ou fusionnez-les.</translation>
    </message>
    <message>
        <source>The limit for the code of a data type is 14 characters. Shorten it.</source>
        <translation>Le code d’un type de données est limité à 14 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The limit for the code of a data type is 35 characters. Shorten it.</source>
        <translation>Le code d’un type de données est limité à 35 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>Dates are written year first, as in 2024-02-06. Respell the date.</source>
        <translation>Les dates s’écrivent en commençant par l’année, comme dans 2024-02-06. Réécrivez la date.</translation>
    </message>
    <message>
        <source>A property can depend on conditions only. Make the other property a condition, or remove the dependency.</source>
        <translation>Une propriété ne peut dépendre que de conditions. Faites de l’autre propriété une condition, ou retirez la dépendance.</translation>
    </message>
    <message>
        <source>A derived unit combines units or raises one to a power. For a single unit to the power 1, use that unit itself.</source>
        <translation>Une unité dérivée combine des unités ou en élève une à une puissance. Pour une seule unité à la puissance 1, utilisez cette unité elle-même.</translation>
    </message>
    <message>
        <source>A property&apos;s classification is three characters long, such as T03. Correct it, or leave it out.</source>
        <translation>La classification d’une propriété compte trois caractères, comme T03. Corrigez-la, ou omettez-la.</translation>
    </message>
    <message>
        <source>A deprecation mark, even one that says no, needs a text on how to read it. Write the text, or clear the mark.</source>
        <translation>Une marque d’obsolescence, même négative, exige un texte expliquant comment l’interpréter. Rédigez ce texte, ou effacez la marque.</translation>
    </message>
    <message>
        <source>The dictionary lists its classes so that each comes after those that it relies on. Reorder the list, and add any class that is missing.</source>
        <translation>Le dictionnaire liste ses classes de sorte que chacune suive celles sur lesquelles elle repose. Réordonnez la liste, et ajoutez toute classe manquante.</translation>
    </message>
    <message>
        <source>A dictionary with an identifier says whether it is complete, and one without does not. Give both or neither.</source>
        <translation>Un dictionnaire doté d’un identifiant indique s’il est complet&#xa0;; sans identifiant, il ne l’indique pas. Donnez les deux, ou aucun.</translation>
    </message>
    <message>
        <source>A dictionary is identified by the supplier who is responsible for it. Name the same supplier in both places.</source>
        <translation>Un dictionnaire est identifié par le fournisseur qui en est responsable. Indiquez le même fournisseur aux deux endroits.</translation>
    </message>
    <message>
        <source>An update needs an identifier of its own and cannot be complete. Identify it and mark it as incomplete.</source>
        <translation>Une mise à jour a besoin de son propre identifiant et ne peut pas être complète. Identifiez-la et marquez-la comme incomplète.</translation>
    </message>
    <message>
        <source>An update agreement makes sense only in an update. Name the dictionary that is updated, or remove the agreement.</source>
        <translation>Un accord de mise à jour n’a de sens que dans une mise à jour. Indiquez le dictionnaire mis à jour, ou retirez l’accord.</translation>
    </message>
    <message>
        <source>An update follows an earlier release of the same dictionary. Keep the code and supplier, and raise the version or revision.</source>
        <translation>Une mise à jour fait suite à une publication antérieure du même dictionnaire. Conservez le code et le fournisseur, et augmentez la version ou la révision.</translation>
    </message>
    <message>
        <source>The limit for the code of a dictionary is 80 characters. Shorten it.</source>
        <translation>Le code d’un dictionnaire est limité à 80 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The limit for the code of a dictionary is 131 characters. Shorten it.</source>
        <translation>Le code d’un dictionnaire est limité à 131 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>A dictionary&apos;s code and version are declared once for its supplier. Remove the repeat, or change its version.</source>
        <translation>Le code et la version d’un dictionnaire sont déclarés une seule fois pour son fournisseur. Retirez le doublon, ou changez sa version.</translation>
    </message>
    <message>
        <source>The type of a list, set, bag or array names the entity AGGREGATE_TYPE and no other. Write it with the schema&apos;s name and a full stop in front.</source>
        <translation>Le type d’une liste, d’un ensemble, d’un multiensemble ou d’un tableau nomme l’entité AGGREGATE_TYPE et aucune autre. Écrivez-la précédée du nom du schéma et d’un point.</translation>
    </message>
    <message>
        <source>The meanings of enumerated values are numbered 1, 2, 3 and so on, one for each value. Renumber or complete them.</source>
        <translation>Les significations des valeurs énumérées sont numérotées 1, 2, 3, etc., à raison d’une par valeur. Renumérotez-les ou complétez-les.</translation>
    </message>
    <message>
        <source>A file that names its library structure has to describe one dictionary or library. Add it, or remove the identification.</source>
        <translation>Un fichier qui nomme sa structure de bibliothèque doit décrire un dictionnaire ou une bibliothèque. Ajoutez cette description, ou retirez l’identification.</translation>
    </message>
    <message>
        <source>A class cannot describe both features and components. Keep one kind.</source>
        <translation>Une classe ne peut pas décrire à la fois des caractéristiques et des composants. Ne gardez qu’une nature.</translation>
    </message>
    <message>
        <source>A class cannot describe both features and materials. Keep one kind.</source>
        <translation>Une classe ne peut pas décrire à la fois des caractéristiques et des matériaux. Ne gardez qu’une nature.</translation>
    </message>
    <message>
        <source>A feature class can be a case of feature classes only. Remove the others from its case-of list.</source>
        <translation>Une classe de caractéristiques ne peut être un cas que de classes de caractéristiques. Retirez les autres de sa liste «&#xa0;cas de&#xa0;».</translation>
    </message>
    <message>
        <source>A filter works only on a property with a list of values. Choose such a property, or remove the filter.</source>
        <translation>Un filtre ne fonctionne que sur une propriété dotée d’une liste de valeurs. Choisissez une telle propriété, ou retirez le filtre.</translation>
    </message>
    <message>
        <source>A filter can pick only values that its property can take. Remove the others.</source>
        <translation>Un filtre ne peut retenir que des valeurs que sa propriété peut prendre. Retirez les autres.</translation>
    </message>
    <message>
        <source>The limit for the citation of a source document is 255 characters, in each language. Shorten it.</source>
        <translation>La citation d’un document source est limitée à 255 caractères, dans chaque langue. Raccourcissez-la.</translation>
    </message>
    <message>
        <source>A measure needs a unit. Describe one, or give its identifier.</source>
        <translation>Une mesure exige une unité. Décrivez-en une, ou donnez son identifiant.</translation>
    </message>
    <message>
        <source>Alternative units and their identifiers go in pairs. Make the lists match, or give only one of them.</source>
        <translation>Les unités alternatives et leurs identifiants vont par paires. Faites concorder les listes, ou n’en donnez qu’une.</translation>
    </message>
    <message>
        <source>An alternative unit needs a symbol by which a value can name it. Enter its text.</source>
        <translation>Une unité alternative a besoin d’un symbole par lequel une valeur puisse la désigner. Saisissez son texte.</translation>
    </message>
    <message>
        <source>The limit for the identifier of a constraint, unit or value is 290 characters. Shorten it.</source>
        <translation>L’identifiant d’une contrainte, d’une unité ou d’une valeur est limité à 290 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>A class can fix the value of a property that one class, this or a higher one, both lists and marks as class-valued. Mark it there, or remove the value.</source>
        <translation>Une classe peut fixer la valeur d’une propriété qu’une même classe, celle-ci ou une classe supérieure, liste et marque comme étant à valeur de classe. Marquez-la dans cette classe, ou retirez la valeur.</translation>
    </message>
    <message>
        <source>A case-of class can stand only below a class of items. Choose another superclass.</source>
        <translation>Une classe «&#xa0;cas de&#xa0;» ne peut se trouver que sous une classe d’articles. Choisissez une autre superclasse.</translation>
    </message>
    <message>
        <source>A class of items can be a case only of classes of items, and components, materials and features keep to their own kind. Remove the others from its case-of list.</source>
        <translation>Une classe d’articles ne peut être un cas que de classes d’articles, et les composants, les matériaux et les caractéristiques s’en tiennent à leur propre nature. Retirez les autres de sa liste «&#xa0;cas de&#xa0;».</translation>
    </message>
    <message>
        <source>A class of items can be a case only of classes of items. Remove the others from its case-of list.</source>
        <translation>Une classe d’articles ne peut être un cas que de classes d’articles. Retirez les autres de sa liste «&#xa0;cas de&#xa0;».</translation>
    </message>
    <message>
        <source>A case-of class can make class-valued only what it lists or imports itself. Add or import the property, or clear the mark.</source>
        <translation>Une classe «&#xa0;cas de&#xa0;» ne peut déclarer à valeur de classe que ce qu’elle liste ou importe elle-même. Ajoutez ou importez la propriété, ou effacez la marque.</translation>
    </message>
    <message>
        <source>Importing a property cannot turn it into a class-valued one. Clear the mark, or set it in the source class too.</source>
        <translation>Importer une propriété ne peut pas en faire une propriété à valeur de classe. Effacez la marque, ou mettez-la aussi dans la classe source.</translation>
    </message>
    <message>
        <source>An imported property keeps the value that its source class fixes. Use the same value.</source>
        <translation>Une propriété importée conserve la valeur fixée par sa classe source. Utilisez la même valeur.</translation>
    </message>
    <message>
        <source>A class-valued property stays so when it is imported. Mark it as class-valued here.</source>
        <translation>Une propriété à valeur de classe le reste une fois importée. Marquez-la comme telle ici.</translation>
    </message>
    <message>
        <source>A class cannot contradict a value fixed by a class of which it is a case. Use the same value, or remove it.</source>
        <translation>Une classe ne peut pas contredire une valeur fixée par une classe dont elle est un cas. Utilisez la même valeur, ou retirez-la.</translation>
    </message>
    <message>
        <source>Translated names all follow one list of languages. Translate the preferred and short name into each, and give every synonym a language.</source>
        <translation>Les noms traduits suivent tous une même liste de langues. Traduisez le nom préférentiel et le nom abrégé dans chacune, et donnez une langue à chaque synonyme.</translation>
    </message>
    <message>
        <source>A synonym has to be in one of the languages of the names. Change its language, or add that language.</source>
        <translation>Un synonyme doit être dans l’une des langues des noms. Changez sa langue, ou ajoutez cette langue.</translation>
    </message>
    <message>
        <source>Names without a list of languages cannot be translated. Give the list, or keep one language.</source>
        <translation>Des noms sans liste de langues ne peuvent pas être traduits. Donnez la liste, ou ne gardez qu’une langue.</translation>
    </message>
    <message>
        <source>A language is given by two or three letters, such as en. Use its ISO 639 code.</source>
        <translation>Une langue s’indique par deux ou trois lettres, comme «&#xa0;en&#xa0;». Utilisez son code ISO 639.</translation>
    </message>
    <message>
        <source>A country is given by two letters, such as GB. Use its ISO 3166 code, or leave it out.</source>
        <translation>Un pays s’indique par deux lettres, comme GB. Utilisez son code ISO 3166, ou omettez-le.</translation>
    </message>
    <message>
        <source>Minimum, nominal, typical and maximum values are numbers. Choose a number type for the levels.</source>
        <translation>Les valeurs minimale, nominale, typique et maximale sont des nombres. Choisissez un type numérique pour les niveaux.</translation>
    </message>
    <message>
        <source>Minimum, nominal, typical and maximum values are measures. Choose a whole or real number with a unit for the levels.</source>
        <translation>Les valeurs minimale, nominale, typique et maximale sont des mesures. Choisissez pour les niveaux un nombre entier ou réel avec une unité.</translation>
    </message>
    <message>
        <source>Levels are listed as minimum, nominal, typical, maximum. Put the first two in that order.</source>
        <translation>Les niveaux se suivent ainsi&#xa0;: minimal, nominal, typique, maximal. Mettez les deux premiers dans cet ordre.</translation>
    </message>
    <message>
        <source>Levels are listed as minimum, nominal, typical, maximum. Put the second and third in that order.</source>
        <translation>Les niveaux se suivent ainsi&#xa0;: minimal, nominal, typique, maximal. Mettez le deuxième et le troisième dans cet ordre.</translation>
    </message>
    <message>
        <source>Levels are listed as minimum, nominal, typical, maximum. Put the last two in that order.</source>
        <translation>Les niveaux se suivent ainsi&#xa0;: minimal, nominal, typique, maximal. Mettez les deux derniers dans cet ordre.</translation>
    </message>
    <message>
        <source>A material class can be a case of material classes only. Remove the others from its case-of list.</source>
        <translation>Une classe de matériaux ne peut être un cas que de classes de matériaux. Retirez les autres de sa liste «&#xa0;cas de&#xa0;».</translation>
    </message>
    <message>
        <source>Conformance classes 4 and 7 allow a list of lists, but nothing deeper. Flatten the type, or claim another class.</source>
        <translation>Les classes de conformité 4 et 7 admettent une liste de listes, mais rien de plus profond. Aplatissez le type, ou revendiquez une autre classe.</translation>
    </message>
    <message>
        <source>A list of codes holds texts, not numbers. Write each code as a text, or change the type.</source>
        <translation>Une liste de codes contient des textes, et non des nombres. Écrivez chaque code sous forme de texte, ou changez le type.</translation>
    </message>
    <message>
        <source>A list of numbered values holds whole numbers, not texts. Number each value, or change the type.</source>
        <translation>Une liste de valeurs numérotées contient des nombres entiers, et non des textes. Numérotez chaque valeur, ou changez le type.</translation>
    </message>
    <message>
        <source>This type has to name the entity PLACEMENT. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Ce type doit nommer l’entité PLACEMENT. Ajoutez-la, précédée du nom du schéma et d’un point.</translation>
    </message>
    <message>
        <source>The limit for a preferred name is 70 characters, in each language. Shorten it.</source>
        <translation>Un nom préférentiel est limité à 70 caractères, dans chaque langue. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The limit for a preferred name is 255 characters, in each language. Shorten it.</source>
        <translation>Un nom préférentiel est limité à 255 caractères, dans chaque langue. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>A list of languages is written once and shared. Merge the equal lists.</source>
        <translation>Une liste de langues est écrite une seule fois, puis partagée. Fusionnez les listes identiques.</translation>
    </message>
    <message>
        <source>Two properties defined in one class cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>Deux propriétés définies dans une même classe ne peuvent pas avoir le même code et la même version. Donnez un nouveau code à l’une, ou fusionnez-les.</translation>
    </message>
    <message>
        <source>Two properties of one supplier cannot have the same code and version, even in different classes. Give one a new code, or merge them.</source>
        <translation>Deux propriétés d’un même fournisseur ne peuvent pas avoir le même code et la même version, même dans des classes différentes. Donnez un nouveau code à l’une, ou fusionnez-les.</translation>
    </message>
    <message>
        <source>The limit for the code of a property is 14 characters. Shorten it.</source>
        <translation>Le code d’une propriété est limité à 14 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The limit for the code of a property is 35 characters. Shorten it.</source>
        <translation>Le code d’une propriété est limité à 35 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The ends of the range are in the wrong order. Make the minimum no greater than the maximum.</source>
        <translation>Les bornes de la plage sont inversées. Le minimum ne doit pas dépasser le maximum.</translation>
    </message>
    <message>
        <source>The ends of a range are numbers of one kind. Write both as whole numbers or both with a decimal point.</source>
        <translation>Les bornes d’une plage sont des nombres de même nature. Écrivez-les toutes deux en nombres entiers, ou toutes deux avec un point décimal.</translation>
    </message>
    <message>
        <source>A range has to say whether its minimum is itself allowed. Mark it as included or excluded.</source>
        <translation>Une plage doit indiquer si son minimum est lui-même autorisé. Marquez-le comme inclus ou exclu.</translation>
    </message>
    <message>
        <source>A range has to say whether its maximum is itself allowed. Mark it as included or excluded.</source>
        <translation>Une plage doit indiquer si son maximum est lui-même autorisé. Marquez-le comme inclus ou exclu.</translation>
    </message>
    <message>
        <source>The limit for a revision is 3 characters. Shorten it.</source>
        <translation>Une révision est limitée à 3 caractères. Raccourcissez-la.</translation>
    </message>
    <message>
        <source>A revision is a number, such as 01. Use digits only.</source>
        <translation>Une révision est un nombre, tel que 01. N’utilisez que des chiffres.</translation>
    </message>
    <message>
        <source>A subset cannot be larger than the set may be. Lower its greatest size, or raise the set&apos;s.</source>
        <translation>Un sous-ensemble ne peut pas dépasser la taille permise à l’ensemble. Réduisez sa taille maximale, ou augmentez celle de l’ensemble.</translation>
    </message>
    <message>
        <source>Even the smallest set has to be able to yield a subset. Lower the subset&apos;s least size, or raise the set&apos;s.</source>
        <translation>Même le plus petit ensemble doit pouvoir fournir un sous-ensemble. Réduisez la taille minimale du sous-ensemble, ou augmentez celle de l’ensemble.</translation>
    </message>
    <message>
        <source>The limit for a short name is 30 characters, in each language. Shorten it.</source>
        <translation>Un nom abrégé est limité à 30 caractères, dans chaque langue. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>A file is given its overall language once. Remove the second assignment.</source>
        <translation>La langue globale d’un fichier est attribuée une seule fois. Retirez la seconde attribution.</translation>
    </message>
    <message>
        <source>The limit for the citation of a source document is 80 characters. Shorten it.</source>
        <translation>La citation d’un document source est limitée à 80 caractères. Raccourcissez-la.</translation>
    </message>
    <message>
        <source>The least length of a text has to lie between zero and its greatest length. Correct the limits.</source>
        <translation>La longueur minimale d’un texte doit être comprise entre zéro et sa longueur maximale. Corrigez les limites.</translation>
    </message>
    <message>
        <source>A supplier&apos;s code is declared once in a file. Merge the two suppliers, or correct a code.</source>
        <translation>Le code d’un fournisseur est déclaré une seule fois dans un fichier. Fusionnez les deux fournisseurs, ou corrigez un code.</translation>
    </message>
    <message>
        <source>The limit for the code of a supplier is 70 characters. Shorten it.</source>
        <translation>Le code d’un fournisseur est limité à 70 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The limit for the code of a supplier is 149 characters. Shorten it.</source>
        <translation>Le code d’un fournisseur est limité à 149 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The limit for a synonym is 70 characters. Shorten it.</source>
        <translation>Un synonyme est limité à 70 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The limit for a synonym is 255 characters. Shorten it.</source>
        <translation>Un synonyme est limité à 255 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>A translated name needs as many entries as languages. Add or remove a translation.</source>
        <translation>Un nom traduit doit avoir autant d’entrées que de langues. Ajoutez ou retirez une traduction.</translation>
    </message>
    <message>
        <source>A translated text needs as many entries as languages. Add or remove a translation.</source>
        <translation>Un texte traduit doit avoir autant d’entrées que de langues. Ajoutez ou retirez une traduction.</translation>
    </message>
    <message>
        <source>An identifier stands for one constraint. Give the other a new identifier.</source>
        <translation>Un identifiant désigne une seule contrainte. Donnez un nouvel identifiant à l’autre.</translation>
    </message>
    <message>
        <source>The limit for the code of a value and for the coded name of a class is 18 characters. Shorten it.</source>
        <translation>Le code d’une valeur, comme le nom codé d’une classe, est limité à 18 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The limit for the code of a value and for the coded name of a class is 35 characters. Shorten it.</source>
        <translation>Le code d’une valeur, comme le nom codé d’une classe, est limité à 35 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The values of a translated list all come in the list&apos;s languages. Translate the name of each value into them.</source>
        <translation>Les valeurs d’une liste traduite sont toutes dans les langues de la liste. Traduisez le nom de chaque valeur dans ces langues.</translation>
    </message>
    <message>
        <source>A code stands for one value of a list. Change or remove the repeat.</source>
        <translation>Un code désigne une seule valeur d’une liste. Modifiez ou retirez le doublon.</translation>
    </message>
    <message>
        <source>A value&apos;s name can be translated only if its list names the languages. Give the list its languages, or keep one language.</source>
        <translation>Le nom d’une valeur ne peut être traduit que si sa liste indique les langues. Donnez ses langues à la liste, ou ne gardez qu’une langue.</translation>
    </message>
    <message>
        <source>A value&apos;s definition can be translated only if its list names the languages. Give the list its languages, or keep one language.</source>
        <translation>La définition d’une valeur ne peut être traduite que si sa liste indique les langues. Donnez ses langues à la liste, ou ne gardez qu’une langue.</translation>
    </message>
    <message>
        <source>The limit for a value format is 80 characters. Shorten it.</source>
        <translation>Un format de valeur est limité à 80 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The limit for a version is 9 characters. Shorten it.</source>
        <translation>Une version est limitée à 9 caractères. Raccourcissez-la.</translation>
    </message>
    <message>
        <source>The limit for a version is 10 characters. Shorten it.</source>
        <translation>Une version est limitée à 10 caractères. Raccourcissez-la.</translation>
    </message>
    <message>
        <source>A version is a number, such as 001. Use digits only.</source>
        <translation>Une version est un nombre, tel que 001. N’utilisez que des chiffres.</translation>
    </message>
    <message>
        <source>A web address has to be complete. Start it with a scheme such as https://.</source>
        <translation>Une adresse web doit être complète. Faites-la commencer par un schéma tel que https://.</translation>
    </message>
    <message>
        <source>A class keeps all its documents in one relationship, and all its tables in another. Merge the relationships of one kind.</source>
        <translation>Une classe regroupe tous ses documents dans une relation, et toutes ses tables dans une autre. Fusionnez les relations de même nature.</translation>
    </message>
    <message>
        <source>A document can be attached only to the class where it is defined and to those below it. Define it higher up, or detach it.</source>
        <translation>Un document ne peut être rattaché qu’à la classe où il est défini et aux classes inférieures. Définissez-le plus haut, ou détachez-le.</translation>
    </message>
    <message>
        <source>The pictures and messages of a catalogue are told apart by their codes. Give one of the two a new code.</source>
        <translation>Les images et les messages d’un catalogue se distinguent par leurs codes. Donnez un nouveau code à l’un des deux.</translation>
    </message>
    <message>
        <source>A file&apos;s transfer encoding has to be a known one. Choose 7bit, 8bit, binary, quoted-printable or base64.</source>
        <translation>Le codage de transfert d’un fichier doit être un codage connu. Choisissez 7bit, 8bit, binary, quoted-printable ou base64.</translation>
    </message>
    <message>
        <source>A dictionary in standard format uses only the file protocols that its library structure or view exchange protocols allow. List the protocol there, or remove it.</source>
        <translation>Un dictionnaire au format normalisé n’utilise que les protocoles de fichier admis par sa structure de bibliothèque ou ses protocoles d’échange de vues. Listez-y le protocole, ou retirez-le.</translation>
    </message>
    <message>
        <source>Two documents defined in one class cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>Deux documents définis dans une même classe ne peuvent pas avoir le même code et la même version. Donnez un nouveau code à l’un, ou fusionnez-les.</translation>
    </message>
    <message>
        <source>The limit for the code of a document is 14 characters. Shorten it.</source>
        <translation>Le code d’un document est limité à 14 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>A translated document needs as many web addresses as languages. Add or remove an address.</source>
        <translation>Un document traduit doit avoir autant d’adresses web que de langues. Ajoutez ou retirez une adresse.</translation>
    </message>
    <message>
        <source>The icon that opens a catalogue has to be one of its external items. Add it to them.</source>
        <translation>L’icône qui ouvre un catalogue doit être l’un de ses objets externes. Ajoutez-la à ceux-ci.</translation>
    </message>
    <message>
        <source>The message on a catalogue&apos;s content has to be one of its external items. Add it to them.</source>
        <translation>Le message sur le contenu d’un catalogue doit être l’un de ses objets externes. Ajoutez-le à ceux-ci.</translation>
    </message>
    <message>
        <source>The icons for creating a part have to be external items of the catalogue. Add them.</source>
        <translation>Les icônes de création d’une pièce doivent être des objets externes du catalogue. Ajoutez-les.</translation>
    </message>
    <message>
        <source>The message on creating a part has to be an external item of the catalogue. Add it to them.</source>
        <translation>Le message sur la création d’une pièce doit être un objet externe du catalogue. Ajoutez-le à ces objets.</translation>
    </message>
    <message>
        <source>Illustrations for print have to be external items of the catalogue. Add them.</source>
        <translation>Les illustrations pour l’impression doivent être des objets externes du catalogue. Ajoutez-les.</translation>
    </message>
    <message>
        <source>Illustrations for the screen have to be external items of the catalogue. Add them.</source>
        <translation>Les illustrations pour l’écran doivent être des objets externes du catalogue. Ajoutez-les.</translation>
    </message>
    <message>
        <source>An illustration for print has to be a still picture of known size. Give its width and height, or choose another.</source>
        <translation>Une illustration pour l’impression doit être une image fixe de taille connue. Indiquez sa largeur et sa hauteur, ou choisissez-en une autre.</translation>
    </message>
    <message>
        <source>An illustration for the screen has to be of known size. Give its width and height.</source>
        <translation>Une illustration pour l’écran doit être de taille connue. Indiquez sa largeur et sa hauteur.</translation>
    </message>
    <message>
        <source>The limit for the name under which a file is delivered is 18 characters. Shorten it.</source>
        <translation>Le nom sous lequel un fichier est livré est limité à 18 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the name of a file. Rename it.</source>
        <translation>Les espaces ne sont pas admises dans le nom d’un fichier. Renommez-le.</translation>
    </message>
    <message>
        <source>Spaces, full stops and hyphens are not allowed in a protocol&apos;s name. Use underscores.</source>
        <translation>Les espaces, les points et les tirets ne sont pas admis dans le nom d’un protocole. Utilisez des tirets bas.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in a protocol&apos;s version. Leave them out.</source>
        <translation>Les espaces ne sont pas admises dans la version d’un protocole. Omettez-les.</translation>
    </message>
    <message>
        <source>Content under the HTTP protocol is made of HTTP files, and other content is not. Change the protocol or the kind of file.</source>
        <translation>Un contenu sous protocole HTTP se compose de fichiers HTTP, et les autres contenus non. Changez le protocole ou la nature du fichier.</translation>
    </message>
    <message>
        <source>No attribute of this edition has this type, so the rule always holds.</source>
        <translation>Aucun attribut de cette édition n’a ce type&#xa0;; la règle est donc toujours respectée.</translation>
    </message>
    <message>
        <source>The limit for the code of a picture or message is 128 characters. Shorten it.</source>
        <translation>Le code d’une image ou d’un message est limité à 128 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the code of a picture or message. Leave them out.</source>
        <translation>Les espaces ne sont pas admises dans le code d’une image ou d’un message. Omettez-les.</translation>
    </message>
    <message>
        <source>A class keeps its files in a single directory. Merge its directories.</source>
        <translation>Une classe conserve ses fichiers dans un seul répertoire. Fusionnez ses répertoires.</translation>
    </message>
    <message>
        <source>The limit for the name of a directory is 128 characters. Shorten it.</source>
        <translation>Le nom d’un répertoire est limité à 128 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the name of a directory. Rename it.</source>
        <translation>Les espaces ne sont pas admises dans le nom d’un répertoire. Renommez-le.</translation>
    </message>
    <message>
        <source>The files of a document belong in the directory of the class where it is defined. Move them there.</source>
        <translation>Les fichiers d’un document vont dans le répertoire de la classe où il est défini. Déplacez-les dans ce répertoire.</translation>
    </message>
    <message>
        <source>The files of a catalogue belong in the directory of its class. Move them there.</source>
        <translation>Les fichiers d’un catalogue vont dans le répertoire de sa classe. Déplacez-les dans ce répertoire.</translation>
    </message>
    <message>
        <source>A file name can occur once in a directory. Rename one of the files.</source>
        <translation>Un nom de fichier ne peut figurer qu’une fois dans un répertoire. Renommez l’un des fichiers.</translation>
    </message>
    <message>
        <source>An HTTP file of a catalogue has to say where it is kept. Give it the directory of the class.</source>
        <translation>Un fichier HTTP d’un catalogue doit indiquer où il est conservé. Donnez-lui le répertoire de la classe.</translation>
    </message>
    <message>
        <source>As published, the two rules on a file&apos;s directory contradict each other in this edition, so both are set aside.</source>
        <translation>Telles qu’elles sont publiées, les deux règles sur le répertoire d’un fichier se contredisent dans cette édition&#xa0;; toutes deux sont donc écartées.</translation>
    </message>
    <message>
        <source>The limit for the name of an HTTP file is 128 characters. Shorten it.</source>
        <translation>Le nom d’un fichier HTTP est limité à 128 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>A file name has a full stop only before its extension. Replace the others.</source>
        <translation>Un nom de fichier n’a de point que devant son extension. Remplacez les autres.</translation>
    </message>
    <message>
        <source>A file name with an extension has up to 124 characters before the full stop and one to three after it. Rename the file, for example from .html to .htm.</source>
        <translation>Un nom de fichier avec extension compte jusqu’à 124 caractères avant le point, et un à trois après. Renommez le fichier, par exemple de .html en .htm.</translation>
    </message>
    <message>
        <source>RFCs are numbered from 1. Correct the number.</source>
        <translation>Les RFC sont numérotées à partir de 1. Corrigez le numéro.</translation>
    </message>
    <message>
        <source>The size of an illustration takes a width and a height. Give both or neither.</source>
        <translation>La taille d’une illustration comprend une largeur et une hauteur. Indiquez les deux, ou aucune.</translation>
    </message>
    <message>
        <source>An illustration cannot double as a reference to a graphic. Make them two instances.</source>
        <translation>Une illustration ne peut pas servir aussi de référence à un graphique. Faites-en deux instances.</translation>
    </message>
    <message>
        <source>A document can be imported only from a class that knows it. Add such a class to the case-of list, or drop the import.</source>
        <translation>Un document ne peut être importé que d’une classe qui le connaît. Ajoutez une telle classe à la liste «&#xa0;cas de&#xa0;», ou retirez l’importation.</translation>
    </message>
    <message>
        <source>The file that opens a document or picture has to be one of its files. Add it to them.</source>
        <translation>Le fichier qui ouvre un document ou une image doit être l’un de ses fichiers. Ajoutez-le à ceux-ci.</translation>
    </message>
    <message>
        <source>Content has to say which file to open first, unless it is a program library, which must not. Set or clear the main file.</source>
        <translation>Un contenu doit indiquer le fichier à ouvrir en premier, sauf une bibliothèque de programmes, qui ne doit pas le faire. Indiquez ou effacez le fichier principal.</translation>
    </message>
    <message>
        <source>Content has to say which file to open first. Choose its main file.</source>
        <translation>Un contenu doit indiquer le fichier à ouvrir en premier. Choisissez son fichier principal.</translation>
    </message>
    <message>
        <source>Content under the HTTP protocol has to say how its text is encoded. Enter the character encoding.</source>
        <translation>Un contenu sous protocole HTTP doit indiquer comment son texte est codé. Saisissez le codage des caractères.</translation>
    </message>
    <message>
        <source>A library declares every file protocol that its catalogues use. Add the missing one to its base protocols.</source>
        <translation>Une bibliothèque déclare chaque protocole de fichier qu’utilisent ses catalogues. Ajoutez celui qui manque à ses protocoles de base.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the second part of a media type, such as png. Leave them out.</source>
        <translation>Les espaces ne sont pas admises dans la seconde partie d’un type de média, telle que png. Omettez-les.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the first part of a media type, such as image. Leave them out.</source>
        <translation>Les espaces ne sont pas admises dans la première partie d’un type de média, telle que image. Omettez-les.</translation>
    </message>
    <message>
        <source>A catalogue declares the protocols of its pictures and messages. Add the missing one to the protocols that it uses.</source>
        <translation>Un catalogue déclare les protocoles de ses images et de ses messages. Ajoutez celui qui manque aux protocoles qu’il utilise.</translation>
    </message>
    <message>
        <source>The files of a supplier are not kept with a class. Clear the file&apos;s directory.</source>
        <translation>Les fichiers d’un fournisseur ne sont pas conservés avec une classe. Effacez le répertoire du fichier.</translation>
    </message>
    <message>
        <source>This kind of protocol does not build on another. Clear its base protocol.</source>
        <translation>Un protocole de cette nature ne s’appuie sur aucun autre. Effacez son protocole de base.</translation>
    </message>
    <message>
        <source>Content that needs no language comes in one version. Remove the others.</source>
        <translation>Un contenu indépendant de la langue n’a qu’une version. Retirez les autres.</translation>
    </message>
    <message>
        <source>Untranslated content comes in one version. Remove the others, or mark it as translated.</source>
        <translation>Un contenu non traduit n’a qu’une version. Retirez les autres, ou marquez-le comme traduit.</translation>
    </message>
    <message>
        <source>A person needs a name. Enter the family name or the given name.</source>
        <translation>Une personne doit avoir un nom. Saisissez le nom de famille ou le prénom.</translation>
    </message>
    <message>
        <source>A source is either a document of the dictionary or one cited by a text. Keep one of the two.</source>
        <translation>Une source est soit un document du dictionnaire, soit un document cité par un texte. Ne gardez que l’un des deux.</translation>
    </message>
    <message>
        <source>Two tables defined in one class cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>Deux tables définies dans une même classe ne peuvent pas avoir le même code et la même version. Donnez un nouveau code à l’une, ou fusionnez-les.</translation>
    </message>
    <message>
        <source>The limit for the code of a table is 14 characters. Shorten it.</source>
        <translation>Le code d’une table est limité à 14 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>A table has one specification at most. This schema has none, so the rule always holds.</source>
        <translation>Une table a au plus une spécification. Ce schéma n’en a aucune&#xa0;; la règle est donc toujours respectée.</translation>
    </message>
    <message>
        <source>A table has one body of rows at most. This schema has none, so the rule always holds.</source>
        <translation>Une table a au plus un corps de lignes. Ce schéma n’en a aucun&#xa0;; la règle est donc toujours respectée.</translation>
    </message>
    <message>
        <source>Translated content needs as many versions as languages. Add or remove a version.</source>
        <translation>Un contenu traduit doit avoir autant de versions que de langues. Ajoutez ou retirez une version.</translation>
    </message>
    <message>
        <source>Two classes of one supplier cannot keep their files under the same directory name. Rename one directory.</source>
        <translation>Deux classes d’un même fournisseur ne peuvent pas conserver leurs fichiers sous le même nom de répertoire. Renommez l’un des répertoires.</translation>
    </message>
    <message>
        <source>A file name can occur once among the files of a supplier. Rename one of them.</source>
        <translation>Un nom de fichier ne peut figurer qu’une fois parmi les fichiers d’un fournisseur. Renommez l’un d’eux.</translation>
    </message>
    <message>
        <source>A view-of link has to start at a functional model class. Choose one as its model.</source>
        <translation>Un lien «&#xa0;vue de&#xa0;» doit partir d’une classe de modèles fonctionnels. Choisissez-en une comme modèle.</translation>
    </message>
    <message>
        <source>A view-of link has to lead to a class of items. Choose one as the class that is viewed.</source>
        <translation>Un lien «&#xa0;vue de&#xa0;» doit mener à une classe d’articles. Choisissez-en une comme classe représentée.</translation>
    </message>
    <message>
        <source>Properties that a view-of link matches up need compatible types. Match another property, or change a type.</source>
        <translation>Les propriétés appariées par un lien «&#xa0;vue de&#xa0;» doivent avoir des types compatibles. Appariez une autre propriété, ou changez un type.</translation>
    </message>
    <message>
        <source>A view-of link matches a property of the model with one of the item class. Make each applicable there, or drop the pair.</source>
        <translation>Un lien «&#xa0;vue de&#xa0;» apparie une propriété du modèle à une propriété de la classe d’articles. Rendez chacune applicable dans sa classe, ou retirez la paire.</translation>
    </message>
    <message>
        <source>What a model creates has to be a functional view. Choose a view class.</source>
        <translation>Ce qu’un modèle crée doit être une vue fonctionnelle. Choisissez une classe de vues.</translation>
    </message>
    <message>
        <source>A model can set ranges only for variables of the view that it creates. Remove the other ranges.</source>
        <translation>Un modèle ne peut fixer de plages que pour les variables de la vue qu’il crée. Retirez les autres plages.</translation>
    </message>
    <message>
        <source>A variable has to be imported from the view before a model sets its range. Import it.</source>
        <translation>Une variable doit être importée de la vue avant qu’un modèle n’en fixe la plage. Importez-la.</translation>
    </message>
    <message>
        <source>A model class can stand only below another model class. Move it.</source>
        <translation>Une classe de modèles ne peut se trouver que sous une autre classe de modèles. Déplacez-la.</translation>
    </message>
    <message>
        <source>One range is allowed for each control variable. Remove the second.</source>
        <translation>Une seule plage est admise par variable de contrôle. Retirez la seconde.</translation>
    </message>
    <message>
        <source>A model class takes representation properties only. Change the kind of the property, or remove it.</source>
        <translation>Une classe de modèles n’accepte que des propriétés de représentation. Changez la nature de la propriété, ou retirez-la.</translation>
    </message>
    <message>
        <source>A model class can be a case of other model classes only. Remove the rest from its case-of list.</source>
        <translation>Une classe de modèles ne peut être un cas que d’autres classes de modèles. Retirez le reste de sa liste «&#xa0;cas de&#xa0;».</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of amount of substance. Choose such a unit.</source>
        <translation>Cette grandeur exige une unité déclarée comme unité de quantité de matière. Choisissez une telle unité.</translation>
    </message>
    <message>
        <source>A unit of amount of substance has the same dimensions as the mole. Correct its exponents, or its kind.</source>
        <translation>Une unité de quantité de matière a les mêmes dimensions que la mole. Corrigez ses exposants ou sa nature.</translation>
    </message>
    <message>
        <source>Only one description may be attached. Remove the others.</source>
        <translation>Une seule description peut être rattachée. Retirez les autres.</translation>
    </message>
    <message>
        <source>Only one description may be attached. This edition has no way to attach one, so the rule always holds.</source>
        <translation>Une seule description peut être rattachée. Cette édition ne permet pas d’en rattacher&#xa0;; la règle est donc toujours respectée.</translation>
    </message>
    <message>
        <source>Only one identifier may be attached. Remove the others.</source>
        <translation>Un seul identifiant peut être rattaché. Retirez les autres.</translation>
    </message>
    <message>
        <source>Only one identifier may be attached. This edition has no way to attach one, so the rule always holds.</source>
        <translation>Un seul identifiant peut être rattaché. Cette édition ne permet pas d’en rattacher&#xa0;; la règle est donc toujours respectée.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of area. Choose such a unit.</source>
        <translation>Cette grandeur exige une unité déclarée comme unité d’aire. Choisissez une telle unité.</translation>
    </message>
    <message>
        <source>A unit of area has the same dimensions as the square metre. Correct its exponents, or its kind.</source>
        <translation>Une unité d’aire a les mêmes dimensions que le mètre carré. Corrigez ses exposants ou sa nature.</translation>
    </message>
    <message>
        <source>An axis is placed in space. Give its point three coordinates.</source>
        <translation>Un axe est placé dans l’espace. Donnez trois coordonnées à son point.</translation>
    </message>
    <message>
        <source>This placement lies in a plane. Give its point two coordinates.</source>
        <translation>Ce placement est dans un plan. Donnez deux coordonnées à son point.</translation>
    </message>
    <message>
        <source>This placement lies in space. Give its point three coordinates.</source>
        <translation>Ce placement est dans l’espace. Donnez trois coordonnées à son point.</translation>
    </message>
    <message>
        <source>This placement lies in space. Give its axis x, y and z.</source>
        <translation>Ce placement est dans l’espace. Donnez x, y et z à son axe.</translation>
    </message>
    <message>
        <source>This placement lies in space. Give its reference direction x, y and z.</source>
        <translation>Ce placement est dans l’espace. Donnez x, y et z à sa direction de référence.</translation>
    </message>
    <message>
        <source>A placement needs two directions that span a plane. Turn the reference direction away from the axis.</source>
        <translation>Un placement exige deux directions qui définissent un plan. Écartez la direction de référence de l’axe.</translation>
    </message>
    <message>
        <source>A date has to be in the calendar. Correct the day or the month.</source>
        <translation>Une date doit exister dans le calendrier. Corrigez le jour ou le mois.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of thermodynamic temperature. Choose such a unit.</source>
        <translation>Cette grandeur exige une unité déclarée comme unité de température thermodynamique. Choisissez une telle unité.</translation>
    </message>
    <message>
        <source>A point has to fit the plane or space in which it is used. Correct its number of coordinates.</source>
        <translation>Un point doit convenir au plan ou à l’espace où il est utilisé. Corrigez le nombre de ses coordonnées.</translation>
    </message>
    <message>
        <source>A direction has to fit the plane or space in which it is used. Correct its number of components.</source>
        <translation>Une direction doit convenir au plan ou à l’espace où elle est utilisée. Corrigez le nombre de ses composantes.</translation>
    </message>
    <message>
        <source>The limit for a compiler version is 9 characters. Shorten it.</source>
        <translation>Une version de compilateur est limitée à 9 caractères. Raccourcissez-la.</translation>
    </message>
    <message>
        <source>Only digits, full stops and underscores may stand in a compiler version. Remove the other characters.</source>
        <translation>Une version de compilateur ne peut contenir que des chiffres, des points et des tirets bas. Retirez les autres caractères.</translation>
    </message>
    <message>
        <source>A time zone differs from UTC by 0 to 23 hours. Correct the hours.</source>
        <translation>Un fuseau horaire s’écarte d’UTC de 0 à 23 heures. Corrigez les heures.</translation>
    </message>
    <message>
        <source>The minutes of a time zone run from 0 to 59. Correct them.</source>
        <translation>Les minutes d’un fuseau horaire vont de 0 à 59. Corrigez-les.</translation>
    </message>
    <message>
        <source>A time zone that differs from UTC has to say in which direction. Choose ahead or behind.</source>
        <translation>Un fuseau horaire qui s’écarte d’UTC doit indiquer dans quel sens. Choisissez l’avance (ahead) ou le retard (behind).</translation>
    </message>
    <message>
        <source>Days of the month are numbered from 1 to 31. Correct the day.</source>
        <translation>Les jours du mois sont numérotés de 1 à 31. Corrigez le jour.</translation>
    </message>
    <message>
        <source>Days of the week are numbered from 1 to 7. Correct the day.</source>
        <translation>Les jours de la semaine sont numérotés de 1 à 7. Corrigez le jour.</translation>
    </message>
    <message>
        <source>Days of the year are numbered from 1 to 366. Correct the day.</source>
        <translation>Les jours de l’année sont numérotés de 1 à 366. Corrigez le jour.</translation>
    </message>
    <message>
        <source>Only one name may be attached to a derived unit. Remove the others.</source>
        <translation>Un seul nom peut être rattaché à une unité dérivée. Retirez les autres.</translation>
    </message>
    <message>
        <source>Only one name may be attached to a derived unit. This edition has no way to attach one, so the rule always holds.</source>
        <translation>Un seul nom peut être rattaché à une unité dérivée. Cette édition ne permet pas d’en rattacher&#xa0;; la règle est donc toujours respectée.</translation>
    </message>
    <message>
        <source>A model has to belong to a functional model class. Change its class.</source>
        <translation>Un modèle doit appartenir à une classe de modèles fonctionnels. Changez sa classe.</translation>
    </message>
    <message>
        <source>A model can be a case only of what its class is a case of. Remove the other classes from its list.</source>
        <translation>Un modèle ne peut être un cas que de ce dont sa classe est un cas. Retirez les autres classes de sa liste.</translation>
    </message>
    <message>
        <source>A view has to belong to a functional view class. Change its class.</source>
        <translation>Une vue doit appartenir à une classe de vues fonctionnelles. Changez sa classe.</translation>
    </message>
    <message>
        <source>A view needs one value for each of its control variables. Add what is missing and remove repeats.</source>
        <translation>Une vue doit avoir une valeur pour chacune de ses variables de contrôle. Ajoutez ce qui manque et retirez les doublons.</translation>
    </message>
    <message>
        <source>A view has to come from a model that creates views of its class. Choose such a model.</source>
        <translation>Une vue doit provenir d’un modèle qui crée des vues de sa classe. Choisissez un tel modèle.</translation>
    </message>
    <message>
        <source>A space has one dimension or more. Correct the count.</source>
        <translation>Un espace a au moins une dimension. Corrigez leur nombre.</translation>
    </message>
    <message>
        <source>A direction made of zeros points nowhere. Correct its components.</source>
        <translation>Une direction composée de zéros ne pointe nulle part. Corrigez ses composantes.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of electric current. Choose such a unit.</source>
        <translation>Cette grandeur exige une unité déclarée comme unité de courant électrique. Choisissez une telle unité.</translation>
    </message>
    <message>
        <source>A unit of electric current has the same dimensions as the ampere. Correct its exponents, or its kind.</source>
        <translation>Une unité de courant électrique a les mêmes dimensions que l’ampère. Corrigez ses exposants ou sa nature.</translation>
    </message>
    <message>
        <source>A catalogue of models has to belong to a functional model class. Change its class.</source>
        <translation>Un catalogue de modèles doit appartenir à une classe de modèles fonctionnels. Changez sa classe.</translation>
    </message>
    <message>
        <source>Only a model that views an item class can require item values, and only independent ones. Remove the others.</source>
        <translation>Seul un modèle qui représente une classe d’articles peut exiger des valeurs d’article, et uniquement des valeurs indépendantes. Retirez les autres.</translation>
    </message>
    <message>
        <source>A required item value has to be imported from the item class. Import its property.</source>
        <translation>Une valeur d’article exigée doit être importée de la classe d’articles. Importez sa propriété.</translation>
    </message>
    <message>
        <source>A required item value helps to identify a model. Add its property to the identifying ones.</source>
        <translation>Une valeur d’article exigée contribue à identifier un modèle. Ajoutez sa propriété aux propriétés identifiantes.</translation>
    </message>
    <message>
        <source>The icon of the available views has to be an external item of the catalogue. Add it to them.</source>
        <translation>L’icône des vues disponibles doit être un objet externe du catalogue. Ajoutez-la à ces objets.</translation>
    </message>
    <message>
        <source>The message on the available views has to be an external item of the catalogue. Add it to them.</source>
        <translation>Le message sur les vues disponibles doit être un objet externe du catalogue. Ajoutez-le à ces objets.</translation>
    </message>
    <message>
        <source>The icons of the context have to be external items of the catalogue. Add them.</source>
        <translation>Les icônes du contexte doivent être des objets externes du catalogue. Ajoutez-les.</translation>
    </message>
    <message>
        <source>The message on the context has to be an external item of the catalogue. Add it to them.</source>
        <translation>Le message sur le contexte doit être un objet externe du catalogue. Ajoutez-le à ces objets.</translation>
    </message>
    <message>
        <source>Models name a property that holds their representation if their view can have instances, and otherwise none. Set or clear it.</source>
        <translation>Les modèles désignent une propriété qui porte leur représentation si leur vue peut avoir des instances, et aucune sinon. Indiquez-la ou effacez-la.</translation>
    </message>
    <message>
        <source>A model needs a value for every control variable of its view. Add the missing values.</source>
        <translation>Un modèle doit avoir une valeur pour chaque variable de contrôle de sa vue. Ajoutez les valeurs manquantes.</translation>
    </message>
    <message>
        <source>A catalogue of models holds nothing but models. Remove the other instances.</source>
        <translation>Un catalogue de modèles ne contient que des modèles. Retirez les autres instances.</translation>
    </message>
    <message>
        <source>The control variables of the view help to identify a model. Add them to the identifying properties.</source>
        <translation>Les variables de contrôle de la vue contribuent à identifier un modèle. Ajoutez-les aux propriétés identifiantes.</translation>
    </message>
    <message>
        <source>A model needs one value for the property that holds its representation. Add it, or remove the repeat.</source>
        <translation>Un modèle doit avoir une seule valeur pour la propriété qui porte sa représentation. Ajoutez-la, ou retirez le doublon.</translation>
    </message>
    <message>
        <source>A model has a single property that holds a representation. Add it, or remove the others.</source>
        <translation>Un modèle a une seule propriété qui porte une représentation. Ajoutez-la, ou retirez les autres.</translation>
    </message>
    <message>
        <source>Models cannot hold a representation unless the catalogue names the property for it. Name it, or remove the values.</source>
        <translation>Les modèles ne peuvent porter une représentation que si le catalogue désigne la propriété prévue à cet effet. Désignez-la, ou retirez les valeurs.</translation>
    </message>
    <message>
        <source>A program that a model calls only takes inputs, and the model gives each one value. Correct the parameters.</source>
        <translation>Un programme appelé par un modèle ne prend que des entrées, et le modèle donne une valeur à chacune. Corrigez les paramètres.</translation>
    </message>
    <message>
        <source>A model can view a class of items only. Choose one.</source>
        <translation>Un modèle ne peut représenter qu’une classe d’articles. Choisissez-en une.</translation>
    </message>
    <message>
        <source>A control variable takes its values from a list of whole numbers that rise by one. Renumber the list.</source>
        <translation>Une variable de contrôle prend ses valeurs dans une liste de nombres entiers consécutifs. Renumérotez la liste.</translation>
    </message>
    <message>
        <source>As published, this rule on the name of a view&apos;s representation type refuses every real name, so it is set aside.</source>
        <translation>Telle qu’elle est publiée, cette règle sur le nom du type de représentation d’une vue refuse tout nom réel&#xa0;; elle est donc écartée.</translation>
    </message>
    <message>
        <source>A view class can stand only below another view class. Move it.</source>
        <translation>Une classe de vues ne peut se trouver que sous une autre classe de vues. Déplacez-la.</translation>
    </message>
    <message>
        <source>A view class takes representation properties only. Change the kind of the property, or remove it.</source>
        <translation>Une classe de vues n’accepte que des propriétés de représentation. Changez la nature de la propriété, ou retirez-la.</translation>
    </message>
    <message>
        <source>This type has to name the entity GEOMETRIC_REPRESENTATION_CONTEXT. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Ce type doit nommer l’entité GEOMETRIC_REPRESENTATION_CONTEXT. Ajoutez-la, précédée du nom du schéma et d’un point.</translation>
    </message>
    <message>
        <source>Geometry can be used only in a representation with a coordinate space. Give it a geometric context.</source>
        <translation>La géométrie ne peut être utilisée que dans une représentation dotée d’un espace de coordonnées. Donnez-lui un contexte géométrique.</translation>
    </message>
    <message>
        <source>Hours run from 0 to 23. Write midnight as 0.</source>
        <translation>Les heures vont de 0 à 23. Écrivez 0 pour minuit.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of length. Choose such a unit.</source>
        <translation>Cette grandeur exige une unité déclarée comme unité de longueur. Choisissez une telle unité.</translation>
    </message>
    <message>
        <source>A unit of length has the same dimensions as the metre. Correct its exponents, or its kind.</source>
        <translation>Une unité de longueur a les mêmes dimensions que le mètre. Corrigez ses exposants ou sa nature.</translation>
    </message>
    <message>
        <source>A library declares every view exchange protocol that its catalogues use. Add the missing one.</source>
        <translation>Une bibliothèque déclare chaque protocole d’échange de vues qu’utilisent ses catalogues. Ajoutez celui qui manque.</translation>
    </message>
    <message>
        <source>The linked interfaces of a library have to be protocols of that kind. Remove the others.</source>
        <translation>Les interfaces liées d’une bibliothèque doivent être des protocoles de cette nature. Retirez les autres.</translation>
    </message>
    <message>
        <source>A linked interface has to build on a protocol that a supported view exchange protocol allows. List it there.</source>
        <translation>Une interface liée doit s’appuyer sur un protocole admis par un protocole d’échange de vues pris en charge. Listez-le dans celui-ci.</translation>
    </message>
    <message>
        <source>Linked program libraries have to use the protocol on which the interface builds. Correct their protocol.</source>
        <translation>Les bibliothèques de programmes liées doivent utiliser le protocole sur lequel s’appuie l’interface. Corrigez leur protocole.</translation>
    </message>
    <message>
        <source>A linked interface cannot also be a standard or non-standard protocol. Keep one kind.</source>
        <translation>Une interface liée ne peut pas être aussi un protocole normalisé ou non normalisé. Ne gardez qu’une nature.</translation>
    </message>
    <message>
        <source>A linked interface builds on a protocol for programs. Give one as its base.</source>
        <translation>Une interface liée s’appuie sur un protocole de programmes. Donnez-lui-en un comme base.</translation>
    </message>
    <message>
        <source>A time with seconds needs its minutes. Enter them.</source>
        <translation>Une heure qui indique les secondes doit indiquer les minutes. Saisissez-les.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of luminous intensity. Choose such a unit.</source>
        <translation>Cette grandeur exige une unité déclarée comme unité d’intensité lumineuse. Choisissez une telle unité.</translation>
    </message>
    <message>
        <source>A unit of luminous intensity has the same dimensions as the candela. Correct its exponents, or its kind.</source>
        <translation>Une unité d’intensité lumineuse a les mêmes dimensions que la candela. Corrigez ses exposants ou sa nature.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of mass. Choose such a unit.</source>
        <translation>Cette grandeur exige une unité déclarée comme unité de masse. Choisissez une telle unité.</translation>
    </message>
    <message>
        <source>A unit of mass has the same dimensions as the kilogram. Correct its exponents, or its kind.</source>
        <translation>Une unité de masse a les mêmes dimensions que le kilogramme. Corrigez ses exposants ou sa nature.</translation>
    </message>
    <message>
        <source>A quantity needs a unit of its own kind, such as metres for a length. Change the unit or the kind of measure.</source>
        <translation>Une grandeur exige une unité de sa propre nature, comme le mètre pour une longueur. Changez l’unité ou la nature de la mesure.</translation>
    </message>
    <message>
        <source>Minutes run from 0 to 59. Correct the time.</source>
        <translation>Les minutes vont de 0 à 59. Corrigez l’heure.</translation>
    </message>
    <message>
        <source>Months are numbered from 1 to 12. Correct the month.</source>
        <translation>Les mois sont numérotés de 1 à 12. Corrigez le mois.</translation>
    </message>
    <message>
        <source>A view that has no instances has nothing to represent. Clear its representation type.</source>
        <translation>Une vue sans instances n’a rien à représenter. Effacez son type de représentation.</translation>
    </message>
    <message>
        <source>Only a leap year has a day 366. Correct the day or the year.</source>
        <translation>Seule une année bissextile a un jour 366. Corrigez le jour ou l’année.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of plane angle. Choose such a unit.</source>
        <translation>Cette grandeur exige une unité déclarée comme unité d’angle plan. Choisissez une telle unité.</translation>
    </message>
    <message>
        <source>A unit of plane angle has no dimensions. Set all its exponents to zero, or change its kind.</source>
        <translation>Une unité d’angle plan est sans dimension. Mettez tous ses exposants à zéro, ou changez sa nature.</translation>
    </message>
    <message>
        <source>This length has to be greater than zero. Correct it.</source>
        <translation>Cette longueur doit être supérieure à zéro. Corrigez-la.</translation>
    </message>
    <message>
        <source>This angle has to be greater than zero. Correct it.</source>
        <translation>Cet angle doit être supérieur à zéro. Corrigez-le.</translation>
    </message>
    <message>
        <source>This ratio has to be greater than zero. Correct it.</source>
        <translation>Ce rapport doit être supérieur à zéro. Corrigez-le.</translation>
    </message>
    <message>
        <source>Two program libraries of one supplier cannot have the same code and version. Give one a new code.</source>
        <translation>Deux bibliothèques de programmes d’un même fournisseur ne peuvent pas avoir le même code et la même version. Donnez un nouveau code à l’une.</translation>
    </message>
    <message>
        <source>A program library belongs with the supplier who defined it. Attach it there.</source>
        <translation>Une bibliothèque de programmes relève du fournisseur qui l’a définie. Rattachez-la à celui-ci.</translation>
    </message>
    <message>
        <source>The limit for the code of a program library is 14 characters. Shorten it.</source>
        <translation>Le code d’une bibliothèque de programmes est limité à 14 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>This type has to name the entity PROGRAM_REFERENCE. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Ce type doit nommer l’entité PROGRAM_REFERENCE. Ajoutez-la, précédée du nom du schéma et d’un point.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of ratio. Choose such a unit.</source>
        <translation>Cette grandeur exige une unité déclarée comme unité de rapport. Choisissez une telle unité.</translation>
    </message>
    <message>
        <source>A unit of ratio has no dimensions. Set all its exponents to zero, or change its kind.</source>
        <translation>Une unité de rapport est sans dimension. Mettez tous ses exposants à zéro, ou changez sa nature.</translation>
    </message>
    <message>
        <source>A piece of geometry has to be part of a representation. Use it, or remove it.</source>
        <translation>Un objet géométrique doit faire partie d’une représentation. Utilisez-le, ou retirez-le.</translation>
    </message>
    <message>
        <source>A representation property cannot be of another kind as well. Keep one kind.</source>
        <translation>Une propriété de représentation ne peut pas être aussi d’une autre nature. Ne gardez qu’une nature.</translation>
    </message>
    <message>
        <source>Only representation properties can be defined in a model or view class. Change the property&apos;s kind or its scope.</source>
        <translation>Seules des propriétés de représentation peuvent être définies dans une classe de modèles ou de vues. Changez la nature de la propriété ou sa classe de définition.</translation>
    </message>
    <message>
        <source>This type has to name the entity REPRESENTATION_REFERENCE. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Ce type doit nommer l’entité REPRESENTATION_REFERENCE. Ajoutez-la, précédée du nom du schéma et d’un point.</translation>
    </message>
    <message>
        <source>This type has to name the entity REPRESENTATION. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Ce type doit nommer l’entité REPRESENTATION. Ajoutez-la, précédée du nom du schéma et d’un point.</translation>
    </message>
    <message>
        <source>Seconds run from 0 to 60. Correct the time.</source>
        <translation>Les secondes vont de 0 à 60. Corrigez l’heure.</translation>
    </message>
    <message>
        <source>A compiled program names its compiler&apos;s maker, name and version; source code names none. Complete or clear them.</source>
        <translation>Un programme compilé indique l’éditeur, le nom et la version de son compilateur&#xa0;; un code source n’en indique aucun. Complétez-les ou effacez-les.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of solid angle. Choose such a unit.</source>
        <translation>Cette grandeur exige une unité déclarée comme unité d’angle solide. Choisissez une telle unité.</translation>
    </message>
    <message>
        <source>A unit of solid angle has no dimensions. Set all its exponents to zero, or change its kind.</source>
        <translation>Une unité d’angle solide est sans dimension. Mettez tous ses exposants à zéro, ou changez sa nature.</translation>
    </message>
    <message>
        <source>A supplier has a single relationship, which lists its program libraries. Merge or remove the others.</source>
        <translation>Un fournisseur a une seule relation, qui liste ses bibliothèques de programmes. Fusionnez ou retirez les autres.</translation>
    </message>
    <message>
        <source>A unit of thermodynamic temperature has the same dimensions as the kelvin. Correct its exponents, or its kind.</source>
        <translation>Une unité de température thermodynamique a les mêmes dimensions que le kelvin. Corrigez ses exposants ou sa nature.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of time. Choose such a unit.</source>
        <translation>Cette grandeur exige une unité déclarée comme unité de temps. Choisissez une telle unité.</translation>
    </message>
    <message>
        <source>A unit of time has the same dimensions as the second. Correct its exponents, or its kind.</source>
        <translation>Une unité de temps a les mêmes dimensions que la seconde. Corrigez ses exposants ou sa nature.</translation>
    </message>
    <message>
        <source>The length of a vector cannot be below zero. Reverse its direction instead.</source>
        <translation>La longueur d’un vecteur ne peut pas être négative. Inversez plutôt son sens.</translation>
    </message>
    <message>
        <source>A range can be set only for a variable with a list of numbered values. Change its type.</source>
        <translation>Une plage ne peut être fixée que pour une variable dotée d’une liste de valeurs numérotées. Changez son type.</translation>
    </message>
    <message>
        <source>The ends of the range are in the wrong order. Swap them.</source>
        <translation>Les bornes de la plage sont inversées. Permutez-les.</translation>
    </message>
    <message>
        <source>The range has to stay within the variable&apos;s list of values. Narrow it.</source>
        <translation>La plage doit rester dans la liste de valeurs de la variable. Restreignez-la.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of volume. Choose such a unit.</source>
        <translation>Cette grandeur exige une unité déclarée comme unité de volume. Choisissez une telle unité.</translation>
    </message>
    <message>
        <source>A unit of volume has the same dimensions as the cubic metre. Correct its exponents, or its kind.</source>
        <translation>Une unité de volume a les mêmes dimensions que le mètre cube. Corrigez ses exposants ou sa nature.</translation>
    </message>
    <message>
        <source>Weeks are numbered from 1 to 53. Correct the week.</source>
        <translation>Les semaines sont numérotées de 1 à 53. Corrigez la semaine.</translation>
    </message>
    <message>
        <source>A constraint limits how many members a list, set or bag has. Add or remove members.</source>
        <translation>Une contrainte limite le nombre de membres d’une liste, d’un ensemble ou d’un multiensemble. Ajoutez ou retirez des membres.</translation>
    </message>
    <message>
        <source>The class gives the property one value for all its parts. Use that value, or move the part to another class.</source>
        <translation>La classe donne à la propriété une même valeur pour toutes ses pièces. Utilisez cette valeur, ou déplacez la pièce dans une autre classe.</translation>
    </message>
    <message>
        <source>A constraint narrows the entities of which the value may be an instance.</source>
        <translation>Une contrainte restreint les entités dont la valeur peut être une instance.</translation>
    </message>
    <message>
        <source>A constraint lists the values that are allowed here. Choose one of them.</source>
        <translation>Une contrainte énumère les valeurs autorisées ici. Choisissez l’une d’elles.</translation>
    </message>
    <message>
        <source>Every part needs a value for each property that identifies it.</source>
        <translation>Chaque pièce doit avoir une valeur pour chaque propriété qui l’identifie.</translation>
    </message>
    <message>
        <source>Two parts agree in all the properties that identify them, so they cannot be told apart. Change or remove one.</source>
        <translation>Deux pièces ont les mêmes valeurs pour toutes les propriétés qui les identifient&#xa0;; il est donc impossible de les distinguer. Modifiez-en ou retirez-en une.</translation>
    </message>
    <message>
        <source>A constraint limits the number of characters of a text.</source>
        <translation>Une contrainte limite le nombre de caractères d’un texte.</translation>
    </message>
    <message>
        <source>The minimum of a value cannot lie above its maximum.</source>
        <translation>Le minimum d’une valeur ne peut pas être supérieur à son maximum.</translation>
    </message>
    <message>
        <source>A constraint gives the range in which a number has to lie. Check the number and its unit.</source>
        <translation>Une contrainte donne la plage dans laquelle un nombre doit se trouver. Vérifiez le nombre et son unité.</translation>
    </message>
    <message>
        <source>A constraint narrows the classes to which a nested part may belong.</source>
        <translation>Une contrainte restreint les classes auxquelles une pièce imbriquée peut appartenir.</translation>
    </message>
    <message>
        <source>The identifier of a constraint, unit or value is an IRDI: an organization, a code and a version, with # between them. The code starts with 04- for a constraint, 05- for a unit and 07- for a value.</source>
        <translation>L’identifiant d’une contrainte, d’une unité ou d’une valeur est un IRDI&#xa0;: une organisation, un code et une version, séparés par #. Le code commence par 04- pour une contrainte, 05- pour une unité et 07- pour une valeur.</translation>
    </message>
    <message>
        <source>A pattern is a regular expression of XML Schema. It always covers the whole text, and has no anchors, flags, lazy repeats, look-arounds or back references.</source>
        <translation>Un motif est une expression régulière de XML Schema. Il porte toujours sur le texte entier, et n’a ni ancres, ni indicateurs, ni répétitions paresseuses, ni assertions avant ou arrière, ni références arrière.</translation>
    </message>
    <message>
        <source>The class allows only some values together, in a part and in the parts nested in it. Change this value, or the one that rules it out.</source>
        <translation>La classe n’admet que certaines valeurs ensemble, dans une pièce et dans les pièces qui y sont imbriquées. Modifiez cette valeur, ou celle qui l’exclut.</translation>
    </message>
    <message>
        <source>A date is written as 2024-02-06, a time as 13:20:00, and both as 2024-02-06T13:20:00. Fractions of a second may follow, and a time zone such as Z or +01:00.</source>
        <translation>Une date s’écrit 2024-02-06, une heure 13:20:00, et les deux ensemble 2024-02-06T13:20:00. Des fractions de seconde peuvent suivre, ainsi qu’un fuseau horaire tel que Z ou +01:00.</translation>
    </message>
    <message>
        <source>The value is longer or shorter than its property&apos;s format allows, or has a sign or characters that the format lacks. Other programs may cut it short.</source>
        <translation>La valeur a une autre longueur que celle prévue par le format de sa propriété, ou un signe ou des caractères que le format n’admet pas. D’autres programmes peuvent la tronquer.</translation>
    </message>
    <message>
        <source>A constraint gives a regular expression of XML Schema that the whole text has to match. In it, ^ and $ are ordinary characters.</source>
        <translation>Une contrainte donne une expression régulière de XML Schema à laquelle le texte entier doit correspondre. ^ et $ y sont des caractères ordinaires.</translation>
    </message>
    <message>
        <source>The pattern of a constraint is too large to run, or can be applied to this text in too many ways to try them all. Simplify it: write a+ in place of (a+)+, for instance.</source>
        <translation>Le motif d’une contrainte est trop grand pour être exécuté, ou peut s’appliquer à ce texte de trop de façons pour les essayer toutes. Simplifiez-le&#xa0;: écrivez par exemple a+ au lieu de (a+)+.</translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message>
        <source>Date of translation</source>
        <translation>Date de traduction</translation>
    </message>
    <message>
        <source>%1 “%2” is not a day of the calendar.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» n’est pas un jour du calendrier.</translation>
    </message>
    <message>
        <source>%1 “%2” has to be written as YYYY-MM-DD.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» doit s’écrire AAAA-MM-JJ.</translation>
    </message>
    <message>
        <source>“%1” is not a whole web address, such as https://example.org/a.pdf.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse web complète, telle que https://example.org/a.pdf.</translation>
    </message>
    <message numerus="yes">
        <source>There are %n web address(es), but one is needed for each language: %1.</source>
        <translation>
            <numerusform>Il y a %n adresse web, mais il en faut une par langue&#xa0;: %1.</numerusform>
            <numerusform>Il y a %n adresses web, mais il en faut une par langue&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2) is earlier than “%3” (%4).</source>
        <translation>«&#xa0;%1&#xa0;» (%2) précède «&#xa0;%3&#xa0;» (%4).</translation>
    </message>
    <message>
        <source>There are two records of the translation into %1.</source>
        <translation>Il y a deux fiches pour la traduction en %1.</translation>
    </message>
    <message>
        <source>%1 is the source language, and cannot also be a translation.</source>
        <translation>La langue source (%1) ne peut pas être aussi une traduction.</translation>
    </message>
    <message>
        <source>The address is empty.</source>
        <translation>L’adresse est vide.</translation>
    </message>
    <message>
        <source>Person “%1” needs a first or a last name.</source>
        <translation>La personne «&#xa0;%1&#xa0;» doit avoir un prénom ou un nom.</translation>
    </message>
    <message>
        <source>It is stated whether this is deprecated, but not what that means for users.</source>
        <translation>Il est indiqué si ceci est obsolète, mais pas ce que cela signifie pour les utilisateurs.</translation>
    </message>
    <message>
        <source>Its superclass %1 is not a class of items.</source>
        <translation>Sa superclasse %1 n’est pas une classe d’articles.</translation>
    </message>
    <message>
        <source>A class of this kind cannot be a case of %1, which is a %2.</source>
        <translation>Une classe de cette nature ne peut pas être un cas de %1, qui est de nature «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>It is a case of %1, which leads back to it.</source>
        <translation>La classe est un cas de %1, qui ramène à elle.</translation>
    </message>
    <message>
        <source>%1 is imported, but none of the classes that this is a case of has it.</source>
        <translation>L’élément %1 est importé, mais aucune des classes dont celle-ci est un cas ne le possède.</translation>
    </message>
    <message>
        <source>A configuration is imported; only the constraints of single properties can be.</source>
        <translation>Une configuration est importée&#xa0;; seules les contraintes portant sur une seule propriété peuvent l’être.</translation>
    </message>
    <message>
        <source>A constraint on %1 is imported, but the property is not.</source>
        <translation>Une contrainte sur %1 est importée, mais pas la propriété.</translation>
    </message>
    <message>
        <source>%1 is imported without a constraint that it has in %2.</source>
        <translation>La propriété %1 est importée sans une contrainte qu’elle a dans %2.</translation>
    </message>
    <message>
        <source>%1 is class-valued here, but not in %2, from which it is imported.</source>
        <translation>%1 est à valeur de classe ici, mais pas dans %2, d’où elle est importée.</translation>
    </message>
    <message>
        <source>%1 is class-valued in %2, and has to be so here too.</source>
        <translation>%1 est à valeur de classe dans %2 et doit l’être ici aussi.</translation>
    </message>
    <message>
        <source>%1 is given the value %2, but already has %3 in %4.</source>
        <translation>%1 reçoit la valeur %2, mais vaut déjà %3 dans %4.</translation>
    </message>
    <message>
        <source>%1 is a functional view, and cannot be the source of a case-of link.</source>
        <translation>%1 est une vue fonctionnelle et ne peut pas être la source d’un lien «&#xa0;cas de&#xa0;».</translation>
    </message>
    <message>
        <source>%1 and %2 are linked as cases, but are neither both items nor both functional models.</source>
        <translation>%1 et %2 sont unies par un lien «&#xa0;cas de&#xa0;», mais ne sont ni deux classes d’articles ni deux classes de modèles fonctionnels.</translation>
    </message>
    <message>
        <source>%1 corresponds to %2, but its type is neither the same nor a narrower one.</source>
        <translation>%1 correspond à %2, mais son type n’est ni le même ni un type plus restreint.</translation>
    </message>
    <message>
        <source>%1 does not apply to %2.</source>
        <translation>%1 n’est pas applicable à %2.</translation>
    </message>
    <message>
        <source>Part %1 is a functional model, and not an item.</source>
        <translation>La pièce %1 est un modèle fonctionnel, et non un article.</translation>
    </message>
    <message>
        <source>The catalogue is a table, but part %1 has other properties than the first, or another order.</source>
        <translation>Le catalogue est une table, mais la pièce %1 a d’autres propriétés que la première, ou dans un autre ordre.</translation>
    </message>
    <message>
        <source>The values of part %1 are in other languages than those of the parts before it.</source>
        <translation>Les valeurs de la pièce %1 sont dans d’autres langues que celles des pièces précédentes.</translation>
    </message>
    <message>
        <source>Part %1 has no value for %2, which identifies it.</source>
        <translation>La pièce %1 n’a pas de valeur pour %2, qui l’identifie.</translation>
    </message>
    <message>
        <source>Part %1 belongs to %2, and not to the class of the catalogue.</source>
        <translation>La pièce %1 appartient à %2, et non à la classe du catalogue.</translation>
    </message>
    <message>
        <source>The part has a value for %1, which does not apply to %2.</source>
        <translation>La pièce a une valeur pour %1, qui n’est pas applicable à %2.</translation>
    </message>
    <message>
        <source>%1 is a %2, and cannot have a catalogue of items.</source>
        <translation>%1 est de nature «&#xa0;%2&#xa0;» et ne peut pas avoir de catalogue d’articles.</translation>
    </message>
    <message>
        <source>The content needs both a version and a revision, or neither.</source>
        <translation>Le contenu doit avoir à la fois une version et une révision, ou aucune des deux.</translation>
    </message>
    <message>
        <source>Part %1 has the same key as part %2: %3.</source>
        <translation>La pièce %1 a la même clé que la pièce %2&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Its parent %1 is not a categorization class.</source>
        <translation>Sa classe parente %1 n’est pas une classe de catégorisation.</translation>
    </message>
    <message>
        <source>“%1” has to be empty in a categorization class.</source>
        <translation>«&#xa0;%1&#xa0;» doit être vide dans une classe de catégorisation.</translation>
    </message>
    <message>
        <source>%1 is not visible here: it is defined in %2, which is not above this class.</source>
        <translation>%1 n’est pas visible ici&#xa0;: sa classe de définition, %2, n’est pas au-dessus de cette classe.</translation>
    </message>
    <message>
        <source>%1 is already inherited from %2.</source>
        <translation>La classe hérite déjà de %1 par %2.</translation>
    </message>
    <message>
        <source>%1 has the type %2, which does not apply to the class.</source>
        <translation>%1 a le type %2, qui n’est pas applicable à la classe.</translation>
    </message>
    <message>
        <source>%1 depends on %2, which does not apply to the class.</source>
        <translation>%1 dépend de %2, qui n’est pas applicable à la classe.</translation>
    </message>
    <message>
        <source>%1 is made class-valued here, but does not become applicable here.</source>
        <translation>La propriété %1 est déclarée à valeur de classe ici, mais ne devient pas applicable ici.</translation>
    </message>
    <message>
        <source>%1 is already class-valued from %2 down.</source>
        <translation>%1 est déjà à valeur de classe à partir de %2.</translation>
    </message>
    <message>
        <source>%1 is class-valued, but no class gives it a value.</source>
        <translation>%1 est à valeur de classe, mais aucune classe ne lui donne de valeur.</translation>
    </message>
    <message>
        <source>The class has no value for %1, which is class-valued from %2 down.</source>
        <translation>La classe n’a pas de valeur pour %1, qui est à valeur de classe à partir de %2.</translation>
    </message>
    <message>
        <source>%1 is given a class value, but is not class-valued here or above.</source>
        <translation>%1 reçoit une valeur de classe, mais n’est à valeur de classe ni ici ni plus haut.</translation>
    </message>
    <message>
        <source>%1 is given a class value, but is made class-valued more than once.</source>
        <translation>La propriété %1 reçoit une valeur de classe, mais est déclarée plusieurs fois à valeur de classe.</translation>
    </message>
    <message>
        <source>The class has a second list of documents; it may have only one.</source>
        <translation>La classe a une seconde liste de documents&#xa0;; elle ne peut en avoir qu’une.</translation>
    </message>
    <message>
        <source>Value code “%1”</source>
        <translation>Code de valeur «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is given a class value, but has no list of codes.</source>
        <translation>%1 reçoit une valeur de classe, mais n’a pas de liste de codes.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: %3.</source>
        <translation>%1 ne peut pas valoir %2&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Its superclass %1 leads back to it.</source>
        <translation>Sa superclasse %1 ramène à elle.</translation>
    </message>
    <message>
        <source>%1 “%2” has to be a whole number, such as 001.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» doit être un nombre entier, tel que 001.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n characters; the limit is %2.</source>
        <translation>
            <numerusform>%1 compte %n caractère&#xa0;; la limite est de %2.</numerusform>
            <numerusform>%1 compte %n caractères&#xa0;; la limite est de %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 est vide.</translation>
    </message>
    <message>
        <source>%1 “%2” may not contain a space.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» ne doit pas contenir d’espace.</translation>
    </message>
    <message>
        <source>%1 “%2” may not contain “%3”.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» ne doit pas contenir «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>The identifier</source>
        <translation>L’identifiant</translation>
    </message>
    <message>
        <source>Classification “%1” has to have three characters, such as T03.</source>
        <translation>La classification «&#xa0;%1&#xa0;» doit compter trois caractères, comme T03.</translation>
    </message>
    <message>
        <source>its levels have to be integers</source>
        <translation>ses niveaux doivent être des entiers</translation>
    </message>
    <message>
        <source>its levels have to be reals</source>
        <translation>ses niveaux doivent être des réels</translation>
    </message>
    <message>
        <source>the type has no level %1</source>
        <translation>le type n’a pas de niveau %1</translation>
    </message>
    <message>
        <source>the type is “%1”</source>
        <translation>le type est «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>its indices have to run from %1 to %2</source>
        <translation>ses indices doivent aller de %1 à %2</translation>
    </message>
    <message numerus="yes">
        <source>it needs at least %n member(s)</source>
        <translation>
            <numerusform>il faut au moins %n membre</numerusform>
            <numerusform>il faut au moins %n membres</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it may have at most %n member(s)</source>
        <translation>
            <numerusform>il faut au plus %n membre</numerusform>
            <numerusform>il faut au plus %n membres</numerusform>
        </translation>
    </message>
    <message>
        <source>the sizes of its subsets lie outside those of the type</source>
        <translation>les tailles de ses sous-ensembles sortent de celles du type</translation>
    </message>
    <message>
        <source>no member may occur twice</source>
        <translation>aucun membre ne doit figurer deux fois</translation>
    </message>
    <message>
        <source>it may have no gaps</source>
        <translation>aucune lacune n’est admise</translation>
    </message>
    <message>
        <source>it is not in the value list</source>
        <translation>cette valeur ne figure pas dans la liste de valeurs</translation>
    </message>
    <message>
        <source>it is an integer, and a real is needed</source>
        <translation>c’est un entier, alors qu’il faut un réel</translation>
    </message>
    <message>
        <source>The minimum %1 is above the maximum %2.</source>
        <translation>Le minimum %1 est supérieur au maximum %2.</translation>
    </message>
    <message>
        <source>One bound of the range is an integer and the other a real.</source>
        <translation>Une borne de la plage est un entier, et l’autre un réel.</translation>
    </message>
    <message>
        <source>The range does not say whether it includes its minimum.</source>
        <translation>La plage n’indique pas si elle inclut son minimum.</translation>
    </message>
    <message>
        <source>The range does not say whether it includes its maximum.</source>
        <translation>La plage n’indique pas si elle inclut son maximum.</translation>
    </message>
    <message>
        <source>The lower bound %1 is negative.</source>
        <translation>La borne inférieure %1 est négative.</translation>
    </message>
    <message>
        <source>The lower bound %1 is above the upper, %2.</source>
        <translation>La borne inférieure %1 dépasse la borne supérieure, %2.</translation>
    </message>
    <message>
        <source>only numbers have a range</source>
        <translation>seuls les nombres ont une plage</translation>
    </message>
    <message>
        <source>a range of integers needs integers as its bounds</source>
        <translation>une plage d’entiers exige des bornes entières</translation>
    </message>
    <message>
        <source>the value list lacks an integer of the range</source>
        <translation>il manque à la liste de valeurs un entier de la plage</translation>
    </message>
    <message>
        <source>it allows %1, but %2</source>
        <translation>elle autorise %1, mais %2</translation>
    </message>
    <message>
        <source>only a reference to a class can be narrowed to subclasses</source>
        <translation>seule une référence à une classe peut être restreinte à des sous-classes</translation>
    </message>
    <message>
        <source>%1 is not a subclass of %2</source>
        <translation>%1 n’est pas une sous-classe de %2</translation>
    </message>
    <message>
        <source>only lists, sets and bags vary in their number of members</source>
        <translation>seuls les listes, les ensembles et les multiensembles ont un nombre de membres variable</translation>
    </message>
    <message>
        <source>it has to name the entities of an entity instance type</source>
        <translation>elle doit nommer les entités d’un type instance d’entité</translation>
    </message>
    <message>
        <source>only texts have a length or a pattern</source>
        <translation>seuls les textes ont une longueur ou un motif</translation>
    </message>
    <message>
        <source>%1 is not a dependent property, so it has no conditions to narrow.</source>
        <translation>%1 n’est pas une propriété dépendante et n’a donc pas de conditions à restreindre.</translation>
    </message>
    <message>
        <source>The conditions of %1 can only be narrowed to ranges or lists of values.</source>
        <translation>Les conditions de %1 ne peuvent être restreintes qu’à des plages ou à des listes de valeurs.</translation>
    </message>
    <message>
        <source>%1 is not a condition of %2.</source>
        <translation>%1 n’est pas une condition de %2.</translation>
    </message>
    <message>
        <source>The meanings of the allowed values have to be numbered from 1 to %1.</source>
        <translation>Les significations des valeurs autorisées doivent être numérotées de 1 à %1.</translation>
    </message>
    <message>
        <source>A constraint does not suit the type: %1.</source>
        <translation>Une contrainte ne convient pas au type&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 has no value list, so a configuration cannot select by it.</source>
        <translation>%1 n’a pas de liste de valeurs et ne peut donc pas servir de critère à une configuration.</translation>
    </message>
    <message>
        <source>A constraint does not suit %1: %2.</source>
        <translation>Une contrainte ne convient pas à %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>A configuration starts from %1, which does not apply to the class.</source>
        <translation>Une configuration part de %1, qui n’est pas applicable à la classe.</translation>
    </message>
    <message>
        <source>%1 is constrained, but is neither visible nor applicable in the class.</source>
        <translation>%1 fait l’objet d’une contrainte, mais n’est ni visible ni applicable dans la classe.</translation>
    </message>
    <message>
        <source>%1 needs %2, which is not among the dictionary&apos;s classes.</source>
        <translation>%1 a besoin de %2, qui ne figure pas parmi les classes du dictionnaire.</translation>
    </message>
    <message>
        <source>%1 needs %2, which has to come before it among the dictionary&apos;s classes.</source>
        <translation>%1 a besoin de %2, qui doit la précéder parmi les classes du dictionnaire.</translation>
    </message>
    <message>
        <source>There is an update agreement, but the dictionary updates no other.</source>
        <translation>Il y a un accord de mise à jour, mais le dictionnaire n’en met aucun autre à jour.</translation>
    </message>
    <message>
        <source>A dictionary that updates another has to have a code, and cannot be complete.</source>
        <translation>Un dictionnaire qui en met un autre à jour doit avoir un code et ne peut pas être complet.</translation>
    </message>
    <message>
        <source>It updates %1, which is not an earlier state of this dictionary.</source>
        <translation>Il met à jour %1, qui n’est pas un état antérieur de ce dictionnaire.</translation>
    </message>
    <message>
        <source>The status of the standard is given as “%1”; it has to be one of %2.</source>
        <translation>Le statut indiqué pour la norme est «&#xa0;%1&#xa0;»&#xa0;; il doit figurer parmi %2.</translation>
    </message>
    <message>
        <source>The conformance class is “%1”; it has to be one of %2.</source>
        <translation>La classe de conformité est «&#xa0;%1&#xa0;»&#xa0;; elle doit figurer parmi %2.</translation>
    </message>
    <message>
        <source>A dictionary says whether it is complete exactly when it has a code.</source>
        <translation>Un dictionnaire indique s’il est complet si, et seulement si, il a un code.</translation>
    </message>
    <message>
        <source>The dictionary is identified by %1, but %2 is responsible for it.</source>
        <translation>Le dictionnaire est identifié par %1, mais c’est %2 qui en est responsable.</translation>
    </message>
    <message>
        <source>%1 is a second dictionary; a file may hold only one.</source>
        <translation>%1 est un second dictionnaire&#xa0;; un fichier ne peut en contenir qu’un.</translation>
    </message>
    <message>
        <source>The file claims a conformance class, but holds no dictionary that it could belong to.</source>
        <translation>Le fichier revendique une classe de conformité, mais ne contient aucun dictionnaire auquel elle puisse se rapporter.</translation>
    </message>
    <message>
        <source>Version %1 of dictionary “%2” is identified twice.</source>
        <translation>La version %1 du dictionnaire «&#xa0;%2&#xa0;» est identifiée deux fois.</translation>
    </message>
    <message>
        <source>The file holds functional models, programs or geometry, whose own rules are not checked.</source>
        <translation>Le fichier contient des modèles fonctionnels, des programmes ou de la géométrie, dont les règles propres ne sont pas vérifiées.</translation>
    </message>
    <message>
        <source>An instance cannot be both “%1” and “%2”.</source>
        <translation>Une instance ne peut pas être à la fois «&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The code of a table</source>
        <translation>Le code d’une table</translation>
    </message>
    <message>
        <source>Another table of the class has the code “%1”.</source>
        <translation>Une autre table de la classe a le code «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Two external items of the catalogue have the code “%1”.</source>
        <translation>Deux objets externes du catalogue ont le code «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The catalogue does not list the protocol of its external item “%1”.</source>
        <translation>Le catalogue ne liste pas le protocole de son objet externe «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>File “%1” belongs to a catalogue, and needs a directory.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» appartient à un catalogue et a besoin d’un répertoire.</translation>
    </message>
    <message>
        <source>File “%1” lies in the directory of another class than its catalogue&apos;s.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» se trouve dans le répertoire d’une autre classe que celle de son catalogue.</translation>
    </message>
    <message>
        <source>The catalogue uses “%1”, but does not list it among its external items.</source>
        <translation>Le catalogue utilise «&#xa0;%1&#xa0;», mais ne le liste pas parmi ses objets externes.</translation>
    </message>
    <message>
        <source>“%1” is for paper, so it has to be a still picture with a size.</source>
        <translation>L’illustration «&#xa0;%1&#xa0;» est destinée au papier&#xa0;; ce doit donc être une image fixe dotée d’une taille.</translation>
    </message>
    <message>
        <source>“%1” is for the screen, so it needs a size.</source>
        <translation>L’illustration «&#xa0;%1&#xa0;» est destinée à l’écran&#xa0;; il lui faut donc une taille.</translation>
    </message>
    <message>
        <source>Base protocol “%1” is not one that the dictionary&apos;s standard lists.</source>
        <translation>Le protocole de base «&#xa0;%1&#xa0;» ne figure pas parmi ceux de la norme du dictionnaire.</translation>
    </message>
    <message>
        <source>A catalogue uses protocol “%1”, which the library does not list.</source>
        <translation>Un catalogue utilise le protocole «&#xa0;%1&#xa0;», que la bibliothèque ne liste pas.</translation>
    </message>
    <message>
        <source>Protocol “%1” is not one of ISO 13584-25, which has only HTTP by the IAB and ISO_8859_1 by ISO.</source>
        <translation>Le protocole «&#xa0;%1&#xa0;» n’appartient pas à l’ISO 13584-25, qui ne connaît que HTTP de l’IAB et ISO_8859_1 de l’ISO.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %n characters; the limit is %2.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» compte %n caractère&#xa0;; la limite est de %2.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» compte %n caractères&#xa0;; la limite est de %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” may not contain a space.</source>
        <translation>«&#xa0;%1&#xa0;» ne doit pas contenir d’espace.</translation>
    </message>
    <message>
        <source>“%1” may not contain “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» ne doit pas contenir «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The encoding is “%1”; it has to be one of %2.</source>
        <translation>Le codage est «&#xa0;%1&#xa0;»&#xa0;; il doit figurer parmi %2.</translation>
    </message>
    <message>
        <source>%1 is not the number of an RFC.</source>
        <translation>%1 n’est pas un numéro de RFC.</translation>
    </message>
    <message>
        <source>File name “%1” has more than one full stop.</source>
        <translation>Le nom de fichier «&#xa0;%1&#xa0;» contient plusieurs points.</translation>
    </message>
    <message>
        <source>File name “%1” may have up to 124 characters before its full stop, and needs one to three behind it.</source>
        <translation>Le nom de fichier «&#xa0;%1&#xa0;» peut compter jusqu’à 124 caractères avant son point et doit en compter un à trois après.</translation>
    </message>
    <message>
        <source>Another file of the directory is also called “%1”.</source>
        <translation>Un autre fichier du répertoire s’appelle aussi «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is a second directory of class %2.</source>
        <translation>«&#xa0;%1&#xa0;» est un second répertoire de la classe %2.</translation>
    </message>
    <message>
        <source>Another directory of the supplier is also called “%1”.</source>
        <translation>Un autre répertoire du fournisseur s’appelle aussi «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is a protocol for data, and cannot have a base protocol.</source>
        <translation>«&#xa0;%1&#xa0;» est un protocole de données et ne peut pas avoir de protocole de base.</translation>
    </message>
    <message numerus="yes">
        <source>The content has %n version(s), but needs one for each of its languages: %1.</source>
        <translation>
            <numerusform>Le contenu a %n version, mais il en faut une pour chacune de ses langues&#xa0;: %1.</numerusform>
            <numerusform>Le contenu a %n versions, mais il en faut une pour chacune de ses langues&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Illustration “%1” needs both a width and a height, or neither.</source>
        <translation>L’illustration «&#xa0;%1&#xa0;» doit avoir à la fois une largeur et une hauteur, ou aucune des deux.</translation>
    </message>
    <message>
        <source>The main file is not one of the content&apos;s files.</source>
        <translation>Le fichier principal ne fait pas partie des fichiers du contenu.</translation>
    </message>
    <message>
        <source>A program library cannot have a main file.</source>
        <translation>Une bibliothèque de programmes ne peut pas avoir de fichier principal.</translation>
    </message>
    <message>
        <source>The content does not say which is its main file.</source>
        <translation>Le contenu n’indique pas son fichier principal.</translation>
    </message>
    <message>
        <source>Content for HTTP has to state its character encoding.</source>
        <translation>Un contenu destiné à HTTP doit indiquer son codage de caractères.</translation>
    </message>
    <message>
        <source>“%1” has to be an HTTP file exactly when its protocol is HTTP.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un fichier HTTP si, et seulement si, son protocole est HTTP.</translation>
    </message>
    <message>
        <source>File “%1” lies in the directory of another class than the one that defines its document.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» se trouve dans le répertoire d’une autre classe que celle qui définit son document.</translation>
    </message>
    <message>
        <source>File “%1” belongs to a supplier, and cannot lie in the directory of a class.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» appartient à un fournisseur et ne peut pas se trouver dans le répertoire d’une classe.</translation>
    </message>
    <message>
        <source>Another file of the supplier is also called “%1”.</source>
        <translation>Un autre fichier du fournisseur s’appelle aussi «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 begins or ends with a space.</source>
        <translation>%1 commence ou se termine par une espace.</translation>
    </message>
    <message>
        <source>%1 has two spaces in a row.</source>
        <translation>%1 contient deux espaces consécutives.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1 is not given in %2.</source>
        <translation>%1&#xa0;: pas de texte en %2.</translation>
    </message>
    <message>
        <source>%1 has to be given in the very list of languages that the names have.</source>
        <translation>%1 doit utiliser exactement la même liste de langues que les noms.</translation>
    </message>
    <message>
        <source>%1 is translated, but the names have no list of languages.</source>
        <translation>%1 a des traductions, mais les noms n’ont pas de liste de langues.</translation>
    </message>
    <message>
        <source>Synonym “%1” has to say what language it is in.</source>
        <translation>Le synonyme «&#xa0;%1&#xa0;» doit indiquer sa langue.</translation>
    </message>
    <message>
        <source>Synonym “%1” has a language, but the names have none.</source>
        <translation>Le synonyme «&#xa0;%1&#xa0;» a une langue, mais les noms n’en ont pas.</translation>
    </message>
    <message>
        <source>Synonym “%1” is in %2, which is not one of the languages of the names.</source>
        <translation>Le synonyme «&#xa0;%1&#xa0;» est en %2, qui n’est pas l’une des langues des noms.</translation>
    </message>
    <message>
        <source>The definition is empty.</source>
        <translation>La définition est vide.</translation>
    </message>
    <message>
        <source>The definition only repeats the name “%1”.</source>
        <translation>La définition ne fait que répéter le nom «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Some keywords have a language and others have none.</source>
        <translation>Certains mots-clés ont une langue et d’autres non.</translation>
    </message>
    <message>
        <source>Language code “%1” has to have two or three letters.</source>
        <translation>Le code de langue «&#xa0;%1&#xa0;» doit compter deux ou trois lettres.</translation>
    </message>
    <message>
        <source>“%1” is not the code of a language that this program knows.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas le code d’une langue connue de ce programme.</translation>
    </message>
    <message>
        <source>Country code “%1” has to have two letters.</source>
        <translation>Le code de pays «&#xa0;%1&#xa0;» doit compter deux lettres.</translation>
    </message>
    <message>
        <source>“%1” is not the code of a country.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un code de pays.</translation>
    </message>
    <message numerus="yes">
        <source>A text has %n wording(s), but needs one for each language of its list: %1.</source>
        <translation>
            <numerusform>Un texte a %n libellé, mais il en faut un pour chaque langue de sa liste&#xa0;: %1.</numerusform>
            <numerusform>Un texte a %n libellés, mais il en faut un pour chaque langue de sa liste&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 pour %2</translation>
    </message>
    <message>
        <source>Synonym “%1”</source>
        <translation>Synonyme «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Source document</source>
        <translation>Document source</translation>
    </message>
    <message>
        <source>The file says a second time what language it is in: %1.</source>
        <translation>Le fichier indique une seconde fois sa langue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The list of languages “%1” stands in the file twice.</source>
        <translation>La liste de langues «&#xa0;%1&#xa0;» figure deux fois dans le fichier.</translation>
    </message>
    <message>
        <source>The file does not say what language it is in.</source>
        <translation>Le fichier n’indique pas sa langue.</translation>
    </message>
    <message>
        <source>The file has both one language for everything and translations; it may have only one of the two.</source>
        <translation>Le fichier a à la fois une langue globale et des traductions&#xa0;; il ne peut avoir que l’une ou les autres.</translation>
    </message>
    <message>
        <source>Value format “%1” does not suit the type “%2”; one like %3 would.</source>
        <translation>Le format de valeur «&#xa0;%1&#xa0;» ne convient pas au type «&#xa0;%2&#xa0;»&#xa0;; un format tel que %3 conviendrait.</translation>
    </message>
    <message>
        <source>Currency “%1” has to have three letters, such as EUR.</source>
        <translation>La devise «&#xa0;%1&#xa0;» doit compter trois lettres, comme EUR.</translation>
    </message>
    <message>
        <source>“%1” is not the code of a currency.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un code de devise.</translation>
    </message>
    <message>
        <source>Levels are of numbers, and not of the type “%1”.</source>
        <translation>Les niveaux portent sur des nombres, et non sur le type «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Levels are of integer or real measures, and not of the type “%1”.</source>
        <translation>Les niveaux portent sur des mesures entières ou réelles, et non sur le type «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Level %1 follows %2; the order is min, nom, typ, max.</source>
        <translation>Le niveau %1 suit %2&#xa0;; l’ordre est min, nom, typ, max.</translation>
    </message>
    <message>
        <source>The smallest subset, of %1, is larger than the largest, of %2.</source>
        <translation>La taille du plus petit sous-ensemble, %1, dépasse celle du plus grand, %2.</translation>
    </message>
    <message>
        <source>The largest subset, of %1, is above the set&apos;s upper bound, %2.</source>
        <translation>La taille du plus grand sous-ensemble, %1, dépasse la borne supérieure de l’ensemble, %2.</translation>
    </message>
    <message>
        <source>The smallest subset, of %1, is above the set&apos;s lower bound, %2.</source>
        <translation>La taille du plus petit sous-ensemble, %1, dépasse la borne inférieure de l’ensemble, %2.</translation>
    </message>
    <message>
        <source>There is an upper bound, but no lower one.</source>
        <translation>Il y a une borne supérieure, mais pas de borne inférieure.</translation>
    </message>
    <message>
        <source>The type has to name the entity %1.%2.</source>
        <translation>Le type doit nommer l’entité %1.%2.</translation>
    </message>
    <message>
        <source>The type has to name the entity %1.AGGREGATE_TYPE, and no other.</source>
        <translation>Le type doit nommer l’entité %1.AGGREGATE_TYPE, et aucune autre.</translation>
    </message>
    <message>
        <source>The type names no entity that ISO 13584-25 allows as a value, such as %1.DATE.</source>
        <translation>Le type ne nomme aucune entité que l’ISO 13584-25 admet comme valeur, telle que %1.DATE.</translation>
    </message>
    <message>
        <source>The type is defined by %1, which leads back to it.</source>
        <translation>Le type est défini par %1, qui ramène à lui.</translation>
    </message>
    <message>
        <source>Value format “%1” has to be spelt “%2”.</source>
        <translation>Le format de valeur «&#xa0;%1&#xa0;» doit s’écrire «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is not a value format, such as X..17 or NR2..3.3.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un format de valeur, tel que X..17 ou NR2..3.3.</translation>
    </message>
    <message>
        <source>Aggregates are nested three deep; the file&apos;s conformance class allows two.</source>
        <translation>Des agrégats sont imbriqués sur trois niveaux&#xa0;; la classe de conformité du fichier en admet deux.</translation>
    </message>
    <message>
        <source>It depends on %1, which is not a condition.</source>
        <translation>La propriété dépend de %1, qui n’est pas une condition.</translation>
    </message>
    <message>
        <source>Its sibling %1 is also called “%2”.</source>
        <translation>Sa classe sœur %1 s’appelle aussi «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Property %1, which is visible together with it, is also called “%2”.</source>
        <translation>La propriété %1, visible en même temps qu’elle, s’appelle aussi «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1, which is visible together with it, also has the symbol “%2”.</source>
        <translation>%1, visible en même temps qu’elle, a aussi le symbole «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Another constraint also has the identifier “%1”.</source>
        <translation>Une autre contrainte a aussi l’identifiant «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Code “%1” is already taken by %2.</source>
        <translation>Le code «&#xa0;%1&#xa0;» est déjà pris par %2.</translation>
    </message>
    <message>
        <source>Unit “%1” has the dimension %2, but one of %3 has %4.</source>
        <translation>L’unité «&#xa0;%1&#xa0;» a la dimension %2, mais une unité de la grandeur «&#xa0;%3&#xa0;» a la dimension %4.</translation>
    </message>
    <message>
        <source>The unit is spelt “%1”, which has the dimension %2, but is built with the dimension %3.</source>
        <translation>L’unité s’écrit «&#xa0;%1&#xa0;», de dimension %2, mais est construite avec la dimension %3.</translation>
    </message>
    <message>
        <source>The unit is spelt “%1”, but is built as “%2”, which has another size.</source>
        <translation>L’unité s’écrit «&#xa0;%1&#xa0;», mais est construite comme «&#xa0;%2&#xa0;», dont la valeur est différente.</translation>
    </message>
    <message>
        <source>The derived unit is just “%1”; that should be used directly.</source>
        <translation>L’unité dérivée n’est autre que «&#xa0;%1&#xa0;»&#xa0;; il convient d’utiliser directement celle-ci.</translation>
    </message>
    <message>
        <source>The measure %1 has to be above zero.</source>
        <translation>La mesure %1 doit être supérieure à zéro.</translation>
    </message>
    <message>
        <source>Unit “%1” has to be declared as one of %2.</source>
        <translation>L’unité «&#xa0;%1&#xa0;» doit être déclarée comme unité de la grandeur «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The measure has no unit.</source>
        <translation>La mesure n’a pas d’unité.</translation>
    </message>
    <message>
        <source>The alternative units and their identifiers differ in number.</source>
        <translation>Les unités alternatives et leurs identifiants ne sont pas en nombre égal.</translation>
    </message>
    <message>
        <source>Alternative unit “%1” has no text.</source>
        <translation>L’unité alternative «&#xa0;%1&#xa0;» n’a pas de texte.</translation>
    </message>
    <message>
        <source>%1 cannot be shown in “%2”: it is not a measure of that dimension.</source>
        <translation>%1 ne peut pas s’afficher en «&#xa0;%2&#xa0;»&#xa0;: ce n’est pas une mesure de cette dimension.</translation>
    </message>
    <message>
        <source>It is defined in %1, but a categorization class can have no properties.</source>
        <translation>La propriété est définie dans %1, mais une classe de catégorisation ne peut pas avoir de propriétés.</translation>
    </message>
    <message>
        <source>No class has this property.</source>
        <translation>Aucune classe n’a cette propriété.</translation>
    </message>
    <message>
        <source>No class or property has this type.</source>
        <translation>Aucune classe ni aucune propriété n’a ce type.</translation>
    </message>
    <message>
        <source>It is deprecated, but %1 still uses it.</source>
        <translation>L’élément est obsolète, mais %1 l’utilise encore.</translation>
    </message>
    <message numerus="yes">
        <source>An array with the indices %1 to %2 cannot have %n member(s).</source>
        <translation>
            <numerusform>Un tableau d’indices %1 à %2 ne peut pas avoir %n membre.</numerusform>
            <numerusform>Un tableau d’indices %1 à %2 ne peut pas avoir %n membres.</numerusform>
        </translation>
    </message>
    <message>
        <source>A set holds %1 twice.</source>
        <translation>Un ensemble contient deux fois %1.</translation>
    </message>
    <message>
        <source>The value of %1 comes with conditions, but it is not a dependent property.</source>
        <translation>La valeur de %1 s’accompagne de conditions, mais ce n’est pas une propriété dépendante.</translation>
    </message>
    <message>
        <source>The value of %1 comes with one of %2, which is not a condition.</source>
        <translation>La valeur de %1 s’accompagne d’une valeur de %2, qui n’est pas une condition.</translation>
    </message>
    <message>
        <source>The value of %1 comes with one of %2, on which it does not depend.</source>
        <translation>La valeur de %1 s’accompagne d’une valeur de %2, dont la propriété ne dépend pas.</translation>
    </message>
    <message>
        <source>The part gives %1, but not its condition %2.</source>
        <translation>La pièce renseigne %1, mais pas sa condition %2.</translation>
    </message>
    <message>
        <source>A part of this kind cannot belong to %1, which is a %2.</source>
        <translation>Une pièce de cette nature ne peut pas appartenir à %1, qui est de nature «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The part is a case of %1, but its class %2 is not.</source>
        <translation>La pièce est un cas de %1, mais sa classe %2 ne l’est pas.</translation>
    </message>
    <message>
        <source>The value of %1 is in other languages than the part&apos;s first translated value.</source>
        <translation>La valeur de %1 est dans d’autres langues que la première valeur traduite de la pièce.</translation>
    </message>
    <message>
        <source>The part has two values for %1.</source>
        <translation>La pièce a deux valeurs pour %1.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: the class makes it %3 for all its parts.</source>
        <translation>%1 ne peut pas valoir %2&#xa0;: la classe impose %3 à toutes ses pièces.</translation>
    </message>
    <message>
        <source>For this value of %1, it could not be decided whether %2</source>
        <translation>Pour cette valeur de %1, il n’a pas été possible de déterminer si %2</translation>
    </message>
    <message>
        <source>%1 is %2, which does not fit the format %3 (%4).</source>
        <translation>%1 vaut %2, ce qui ne respecte pas le format %3 (%4).</translation>
    </message>
    <message>
        <source>The minimum of %1, %2, is above its maximum, %3.</source>
        <translation>Le minimum de %1, %2, est supérieur à son maximum, %3.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: the class demands “%3”.</source>
        <translation>%1 ne peut pas valoir %2&#xa0;: la classe exige «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>its length is %1, and a constraint demands “%2”</source>
        <translation>sa longueur est de %1, et une contrainte exige «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>it matches the pattern %1</source>
        <translation>elle correspond au motif %1</translation>
    </message>
    <message>
        <source>it does not match the pattern %1</source>
        <translation>cette valeur ne correspond pas au motif %1</translation>
    </message>
    <message>
        <source>a constraint demands “%1”</source>
        <translation>une contrainte exige «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Value “%1” has to be named in the very languages that its list has.</source>
        <translation>La valeur «&#xa0;%1&#xa0;» doit être nommée exactement dans les langues de sa liste.</translation>
    </message>
    <message>
        <source>Value “%1” has translated names, but its list has no languages.</source>
        <translation>La valeur «&#xa0;%1&#xa0;» a des noms traduits, mais sa liste n’a pas de langues.</translation>
    </message>
    <message>
        <source>Value “%1” has a translated definition, but its list has no languages.</source>
        <translation>La valeur «&#xa0;%1&#xa0;» a une définition traduite, mais sa liste n’a pas de langues.</translation>
    </message>
    <message>
        <source>value “%1”</source>
        <translation>la valeur «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Value code “%1” is in the list twice.</source>
        <translation>Le code de valeur «&#xa0;%1&#xa0;» figure deux fois dans la liste.</translation>
    </message>
    <message>
        <source>a term of the value list</source>
        <translation>un terme de la liste de valeurs</translation>
    </message>
    <message>
        <source>Value code %1 is a number, but the list is one of texts.</source>
        <translation>Le code de valeur %1 est un nombre, mais la liste est une liste de textes.</translation>
    </message>
    <message>
        <source>Value code “%1” is a text, but the list is one of integers.</source>
        <translation>Le code de valeur «&#xa0;%1&#xa0;» est un texte, mais la liste est une liste d’entiers.</translation>
    </message>
    <message numerus="yes">
        <source>%n value code(s), such as “%1”, cannot be written in the format %2 (%3).</source>
        <translation>
            <numerusform>%n code de valeur, «&#xa0;%1&#xa0;», ne peut pas s’écrire au format %2 (%3).</numerusform>
            <numerusform>%n codes de valeur, tels que «&#xa0;%1&#xa0;», ne peuvent pas s’écrire au format %2 (%3).</numerusform>
        </translation>
    </message>
    <message>
        <source>The identifier “%1” is not an IRDI, such as 0173-1#%2-AAA123#001.</source>
        <translation>L’identifiant «&#xa0;%1&#xa0;» n’est pas un IRDI, tel que 0173-1#%2-AAA123#001.</translation>
    </message>
    <message>
        <source>The identifier “%1” names another kind of thing: here its code has to start with %2-.</source>
        <translation>L’identifiant «&#xa0;%1&#xa0;» désigne une autre sorte d’objet&#xa0;: ici, son code doit commencer par %2-.</translation>
    </message>
    <message>
        <source>The pattern “%1” is not a regular expression of XML Schema, so no value is checked against it. %2</source>
        <translation>Le motif «&#xa0;%1&#xa0;» n’est pas une expression régulière de XML Schema&#xa0;; il ne sert donc à vérifier aucune valeur. %2</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”: it has to be a real day, written as 2024-02-06.</source>
        <translation>%1 ne peut pas valoir «&#xa0;%2&#xa0;»&#xa0;: il faut un jour qui existe, écrit comme 2024-02-06.</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”: it has to be a time of day, written as 13:20:00.</source>
        <translation>%1 ne peut pas valoir «&#xa0;%2&#xa0;»&#xa0;: il faut une heure de la journée, écrite comme 13:20:00.</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”: it has to be a real day and time, written as 2024-02-06T13:20:00.</source>
        <translation>%1 ne peut pas valoir «&#xa0;%2&#xa0;»&#xa0;: il faut un jour et une heure qui existent, écrits comme 2024-02-06T13:20:00.</translation>
    </message>
    <message>
        <source>it does not match the pattern %1, in which ^ and $ are ordinary characters</source>
        <translation>cette valeur ne correspond pas au motif %1, où ^ et $ sont des caractères ordinaires</translation>
    </message>
    <message>
        <source>“%1” follows nothing that it could repeat.</source>
        <translation>«&#xa0;%1&#xa0;» ne suit rien qu’il puisse répéter.</translation>
    </message>
    <message>
        <source>A “)” has no “(” before it.</source>
        <translation>Une «&#xa0;)&#xa0;» n’est précédée d’aucune «&#xa0;(&#xa0;».</translation>
    </message>
    <message>
        <source>A “(” is not closed.</source>
        <translation>Une «&#xa0;(&#xa0;» n’est pas fermée.</translation>
    </message>
    <message>
        <source>A count is written as {2}, {2,} or {2,5}.</source>
        <translation>Un nombre de répétitions s’écrit {2}, {2,} ou {2,5}.</translation>
    </message>
    <message>
        <source>The least count, %1, is greater than the greatest, %2.</source>
        <translation>Le nombre de répétitions décroît de %1 à %2.</translation>
    </message>
    <message>
        <source>The character “%1” has to be written “\%1”.</source>
        <translation>Le caractère «&#xa0;%1&#xa0;» s’écrit «&#xa0;\%1&#xa0;».</translation>
    </message>
    <message>
        <source>A “[” is not closed.</source>
        <translation>Un «&#xa0;[&#xa0;» n’est pas fermé.</translation>
    </message>
    <message>
        <source>There is no character between “[” and “]”.</source>
        <translation>Il n’y a aucun caractère entre «&#xa0;[&#xa0;» et «&#xa0;]&#xa0;».</translation>
    </message>
    <message>
        <source>A range has to end with a single character.</source>
        <translation>Une plage doit se terminer par un seul caractère.</translation>
    </message>
    <message>
        <source>The range from “%1” to “%2” runs backwards.</source>
        <translation>La plage de «&#xa0;%1&#xa0;» à «&#xa0;%2&#xa0;» est à l’envers.</translation>
    </message>
    <message>
        <source>“\%1” has no meaning in XML Schema.</source>
        <translation>«&#xa0;\%1&#xa0;» n’a pas de sens en XML Schema.</translation>
    </message>
    <message>
        <source>A category of characters is written as \p{Lu}, and a block as \p{IsBasicLatin}.</source>
        <translation>Une catégorie de caractères s’écrit \p{Lu}, et un bloc \p{IsBasicLatin}.</translation>
    </message>
    <message>
        <source>XML Schema has no category or block of characters “%1”.</source>
        <translation>XML Schema n’a ni catégorie ni bloc de caractères «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>Setter</name>
    <message>
        <source>“%1” cannot be empty.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être vide.</translation>
    </message>
    <message>
        <source>No %1 has the code “%2”.</source>
        <translation>Aucun élément de nature %1 n’a le code «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>More than one %1 has the code “%2”; give the full identifier.</source>
        <translation>Plusieurs éléments de nature %1 ont le code «&#xa0;%2&#xa0;»&#xa0;; indiquez l’identifiant complet.</translation>
    </message>
    <message>
        <source>“%1” is none of these: %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne figure pas parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>A categorization class has only names and parent categories. Remove what the other kind cannot have first.</source>
        <translation>Une classe de catégorisation n’a que des noms et des catégories parentes. Retirez d’abord ce que l’autre nature de classe ne peut pas avoir.</translation>
    </message>
    <message>
        <source>A property becomes dependent by being given conditions.</source>
        <translation>Une propriété devient dépendante lorsqu’on lui donne des conditions.</translation>
    </message>
    <message>
        <source>“%1” is not a day written as YYYY-MM-DD.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date au format AAAA-MM-JJ.</translation>
    </message>
    <message>
        <source>Not for new use.</source>
        <translation>À ne plus utiliser.</translation>
    </message>
    <message>
        <source>That belongs to its named type, %1.</source>
        <translation>Cela relève de son type nommé, %1.</translation>
    </message>
    <message>
        <source>The type “%1” has no value format.</source>
        <translation>Le type «&#xa0;%1&#xa0;» n’a pas de format de valeur.</translation>
    </message>
    <message>
        <source>The type “%1” has no unit.</source>
        <translation>Le type «&#xa0;%1&#xa0;» n’a pas d’unité.</translation>
    </message>
    <message>
        <source>Give one web address, or one for each of the dictionary&apos;s languages.</source>
        <translation>Indiquez une seule adresse web, ou une pour chaque langue du dictionnaire.</translation>
    </message>
    <message>
        <source>In the %2 edition, this %1 has no “%3” that can be set.</source>
        <translation>Dans l’édition %2, cet élément (%1) n’a pas d’attribut «&#xa0;%3&#xa0;» modifiable.</translation>
    </message>
    <message>
        <source>“%1” of %2 is not given in %3.</source>
        <translation>L’attribut «&#xa0;%1&#xa0;» de %2 n’est pas fourni en %3.</translation>
    </message>
    <message>
        <source>%1 cannot stand under %2: it would be its own ancestor.</source>
        <translation>%1 ne peut pas se trouver sous %2&#xa0;: la classe serait son propre ancêtre.</translation>
    </message>
</context>
<context>
    <name>SheetBuilder</name>
    <message>
        <source>the workbook is damaged, and lacks the cell&apos;s text.</source>
        <translation>le classeur est endommagé, et le texte de la cellule y manque.</translation>
    </message>
    <message>
        <source>Sheet “%1”, row %2, column %3: %4</source>
        <translation>Feuille «&#xa0;%1&#xa0;», ligne %2, colonne %3&#xa0;: %4</translation>
    </message>
    <message>
        <source>no sheet has such a cell.</source>
        <translation>aucune feuille n’a une telle cellule.</translation>
    </message>
    <message>
        <source>a workbook may have at most %L1 cells.</source>
        <translation>un classeur peut avoir au plus %L1 cellules.</translation>
    </message>
    <message>
        <source>too many empty cells lie before it. Delete what stands far outside the table.</source>
        <translation>trop de cellules vides la précèdent. Supprimez ce qui se trouve loin du tableau.</translation>
    </message>
    <message>
        <source>too many cells are merged. Unmerge what reaches far outside the table.</source>
        <translation>trop de cellules sont fusionnées. Annulez les fusions qui s’étendent loin du tableau.</translation>
    </message>
    <message>
        <source>a formula without a result</source>
        <translation>une formule sans résultat</translation>
    </message>
</context>
<context>
    <name>SheetEdit</name>
    <message>
        <source>This part cannot be edited.</source>
        <translation>Cette pièce ne peut pas être modifiée.</translation>
    </message>
    <message>
        <source>The property does not apply to “%1”.</source>
        <translation>La propriété n’est pas applicable à «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>SheetGrid</name>
    <message>
        <source>The sheet “%1” has too many merged cells.</source>
        <translation>La feuille «&#xa0;%1&#xa0;» a trop de cellules fusionnées.</translation>
    </message>
</context>
<context>
    <name>SideBySide</name>
    <message>
        <source>(the list)</source>
        <translation>(la liste)</translation>
    </message>
</context>
<context>
    <name>SourceColumn</name>
    <message>
        <source>The mark %1 has no value above it.</source>
        <translation>Il n’y a pas de valeur au-dessus du signe %1.</translation>
    </message>
    <message>
        <source>The cell holds no value, but %1.</source>
        <translation>La cellule ne contient pas une valeur, mais %1.</translation>
    </message>
    <message>
        <source>“%1” is not a complete date.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date complète.</translation>
    </message>
    <message>
        <source>The spreadsheet has made a date of it: %1.</source>
        <translation>Le tableur en a fait une date&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>StandardUpdate</name>
    <message>
        <source>This is an earlier version than the catalogue refers to</source>
        <translation>Cette version est antérieure à celle que le catalogue référence</translation>
    </message>
</context>
<context>
    <name>TableDecoding</name>
    <message>
        <source>Line %1 has bytes that are not text in the encoding %2.</source>
        <translation>La ligne %1 contient des octets qui ne sont pas du texte dans le codage %2.</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. These are known: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un codage connu. Les codages connus sont&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>TableReader</name>
    <message numerus="yes">
        <source>%Ln row(s) in the file</source>
        <translation>
            <numerusform>%Ln ligne dans le fichier</numerusform>
            <numerusform>%Ln lignes dans le fichier</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Taker</name>
    <message>
        <source>%1 would come to lie below itself. Take the move of its new superclass first.</source>
        <translation>La classe %1 se retrouverait sous elle-même. Reprenez d’abord le déplacement de sa nouvelle superclasse.</translation>
    </message>
    <message>
        <source>%1 cannot be taken. %2</source>
        <translation>Impossible de reprendre %1. %2</translation>
    </message>
    <message>
        <source>The %1 edition cannot describe “%2” as the other file does.</source>
        <translation>L’édition %1 ne peut pas décrire «&#xa0;%2&#xa0;» comme le fait l’autre fichier.</translation>
    </message>
    <message>
        <source>The draft has no %1 text here. Add the language first.</source>
        <translation>Le projet n’a pas de texte en %1 ici. Ajoutez d’abord la langue.</translation>
    </message>
    <message>
        <source>The draft’s edition or languages have no place for this. It stays as it is.</source>
        <translation>L’édition ou les langues du projet ne permettent pas d’accueillir ceci. Le projet reste tel quel.</translation>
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
        <translation>Europe occidentale</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Europe centrale</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>cyrillique</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>grec</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>turc</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>arabe</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>japonais</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>chinois simplifié</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>balte</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>hébreu</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>thaï</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>vietnamien</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>chinois traditionnel</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>coréen</translation>
    </message>
</context>
<context>
    <name>Transaction</name>
    <message>
        <source>The file is read-only.</source>
        <translation>Le fichier est en lecture seule.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>C’est un dossier.</translation>
    </message>
    <message>
        <source>Its list of files is damaged, or was written by a later version of this program.</source>
        <translation>Son plan est endommagé, ou a été écrit par une version plus récente de ce programme.</translation>
    </message>
    <message>
        <source>It is not a folder of this program.</source>
        <translation>Ce n’est pas un dossier de ce programme.</translation>
    </message>
    <message>
        <source>A save of %1 was interrupted, and what it left in %2 cannot be cleared up. %3</source>
        <translation>Un enregistrement de %1 a été interrompu, et ce qu’il a laissé dans %2 ne peut pas être nettoyé. %3</translation>
    </message>
</context>
<context>
    <name>Types</name>
    <message>
        <source>first value</source>
        <translation>première valeur</translation>
    </message>
    <message>
        <source>“%1” is not in the value list.</source>
        <translation>«&#xa0;%1&#xa0;» ne figure pas dans la liste de valeurs.</translation>
    </message>
    <message>
        <source>No named type is visible here. Add one first, or give this type a name.</source>
        <translation>Aucun type nommé n’est visible ici. Ajoutez-en un d’abord, ou donnez un nom à ce type.</translation>
    </message>
    <message>
        <source>“%1” is not a known unit. Units are written like mm, N·m, kg/m^3, 1/min or °C.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une unité connue. Les unités s’écrivent comme mm, N·m, kg/m^3, 1/min ou °C.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre entier.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni oui ni non.</translation>
    </message>
    <message>
        <source>A value of the type “%1” cannot be typed.</source>
        <translation>Une valeur du type «&#xa0;%1&#xa0;» ne peut pas être saisie.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>region or country</source>
        <translation>région ou pays</translation>
    </message>
    <message>
        <source>place</source>
        <translation>lieu</translation>
    </message>
    <message>
        <source>route or network</source>
        <translation>itinéraire ou réseau</translation>
    </message>
    <message>
        <source>organization</source>
        <translation>organisation</translation>
    </message>
    <message>
        <source>office holder</source>
        <translation>titulaire d’une fonction</translation>
    </message>
    <message>
        <source>date or period</source>
        <translation>date ou période</translation>
    </message>
    <message>
        <source>time of day</source>
        <translation>heure du jour</translation>
    </message>
    <message>
        <source>private person</source>
        <translation>particulier</translation>
    </message>
    <message>
        <source>product</source>
        <translation>produit</translation>
    </message>
    <message>
        <source>class of products</source>
        <translation>classe de produits</translation>
    </message>
    <message>
        <source>batch or packaging</source>
        <translation>lot ou emballage</translation>
    </message>
    <message>
        <source>transport</source>
        <translation>transport</translation>
    </message>
    <message>
        <source>how it is made</source>
        <translation>mode de fabrication</translation>
    </message>
    <message>
        <source>function or use</source>
        <translation>fonction ou usage</translation>
    </message>
    <message>
        <source>material</source>
        <translation>matériau</translation>
    </message>
    <message>
        <source>shape or size</source>
        <translation>forme ou taille</translation>
    </message>
    <message>
        <source>quality or testing</source>
        <translation>qualité ou essais</translation>
    </message>
    <message>
        <source>document or message</source>
        <translation>document ou message</translation>
    </message>
    <message>
        <source>piece of information</source>
        <translation>élément d’information</translation>
    </message>
    <message>
        <source>data medium</source>
        <translation>support de données</translation>
    </message>
    <message>
        <source>unit of measure</source>
        <translation>unité de mesure</translation>
    </message>
    <message>
        <source>kind of measurement</source>
        <translation>nature de la mesure</translation>
    </message>
    <message>
        <source>account</source>
        <translation>compte</translation>
    </message>
    <message>
        <source>project</source>
        <translation>projet</translation>
    </message>
    <message>
        <source>procedure</source>
        <translation>procédure</translation>
    </message>
    <message>
        <source>abstraction, such as a colour</source>
        <translation>abstraction, telle qu’une couleur</translation>
    </message>
    <message>
        <source>clause</source>
        <translation>clause</translation>
    </message>
</context>
<context>
    <name>Unmodelled</name>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>comments between instances</source>
        <translation>commentaires entre les instances</translation>
    </message>
    <message>
        <source>instances that cannot be read</source>
        <translation>instances illisibles</translation>
    </message>
    <message>
        <source>instances that are unused, or only kept</source>
        <translation>instances inutilisées ou seulement conservées</translation>
    </message>
    <message>
        <source>protocols, encodings and folders of external files</source>
        <translation>protocoles, codages et dossiers des fichiers externes</translation>
    </message>
</context>
<context>
    <name>ValueFormat</name>
    <message>
        <source>any number of</source>
        <translation>en nombre quelconque</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>exactement %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>jusqu’à %1</translation>
    </message>
    <message>
        <source>Letters: %1</source>
        <translation>Lettres&#xa0;: %1</translation>
    </message>
    <message>
        <source>Characters of any kind: %1</source>
        <translation>Caractères de toute nature&#xa0;: %1</translation>
    </message>
    <message>
        <source>Digits: %1</source>
        <translation>Chiffres&#xa0;: %1</translation>
    </message>
    <message>
        <source>Letters and digits: %1</source>
        <translation>Lettres et chiffres&#xa0;: %1</translation>
    </message>
    <message>
        <source>Binary digits: %1</source>
        <translation>Chiffres binaires&#xa0;: %1</translation>
    </message>
    <message>
        <source>A whole number; digits: %1</source>
        <translation>Un nombre entier&#xa0;; chiffres&#xa0;: %1</translation>
    </message>
    <message>
        <source>A decimal number; digits: %1 before the point, %2 behind it</source>
        <translation>Un nombre décimal&#xa0;; chiffres&#xa0;: %1 avant le séparateur, %2 après</translation>
    </message>
    <message>
        <source>A number with an exponent; digits: %1 before the point, %2 behind it</source>
        <translation>Un nombre avec exposant&#xa0;; chiffres&#xa0;: %1 avant le séparateur, %2 après</translation>
    </message>
    <message>
        <source>A whole number and a fraction; digits: %1 before the fraction</source>
        <translation>Un nombre entier et une fraction&#xa0;; chiffres&#xa0;: %1 avant la fraction</translation>
    </message>
    <message>
        <source>%1; may be negative</source>
        <translation>%1&#xa0;; peut être négatif</translation>
    </message>
    <message>
        <source>%1; never negative</source>
        <translation>%1&#xa0;; jamais négatif</translation>
    </message>
    <message>
        <source>a multiple of %1</source>
        <translation>un multiple de %1</translation>
    </message>
</context>
<context>
    <name>Versioning</name>
    <message>
        <source>Added</source>
        <translation>Ajouté</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 de plus</translation>
    </message>
    <message>
        <source>“%1” is released, so this is forbidden: %2 (%3).</source>
        <translation>L’élément «&#xa0;%1&#xa0;» est publié&#xa0;; ceci est donc interdit&#xa0;: %2 (%3).</translation>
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
        <translation>ISO 13584-42, Tableau 1</translation>
    </message>
    <message>
        <source>ISO 13584-42, Table 2</source>
        <translation>ISO 13584-42, Tableau 2</translation>
    </message>
    <message>
        <source>ISO 13584-42, Table 3</source>
        <translation>ISO 13584-42, Tableau 3</translation>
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
        <translation>notre interprétation&#xa0;; la norme est muette</translation>
    </message>
    <message>
        <source>%1, in our reading</source>
        <translation>%1, selon notre interprétation</translation>
    </message>
    <message>
        <source>%1 added</source>
        <translation>%1&#xa0;: ajout</translation>
    </message>
    <message>
        <source>%1 changed</source>
        <translation>%1&#xa0;: modification</translation>
    </message>
    <message>
        <source>%1 deleted</source>
        <translation>%1&#xa0;: suppression</translation>
    </message>
    <message>
        <source>The standard allows this only when the classification itself is revised.</source>
        <translation>La norme ne l’autorise que si la classification elle-même est révisée.</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Retiré</translation>
    </message>
    <message>
        <source>Number lowered to %1</source>
        <translation>Numéro abaissé à %1</translation>
    </message>
    <message>
        <source>Version raised by hand to %1</source>
        <translation>Version portée manuellement à %1</translation>
    </message>
    <message>
        <source>Revision raised by hand to %1</source>
        <translation>Révision portée manuellement à %1</translation>
    </message>
    <message>
        <source>No revision can follow %1</source>
        <translation>Aucune révision ne peut suivre %1</translation>
    </message>
    <message>
        <source>%1 changed, and with it the measuring process</source>
        <translation>%1&#xa0;: modification, y compris du procédé de mesure</translation>
    </message>
    <message>
        <source>%1 respelt</source>
        <translation>%1&#xa0;: changement d’écriture</translation>
    </message>
    <message>
        <source>Deprecation changed</source>
        <translation>Obsolescence modifiée</translation>
    </message>
    <message>
        <source>%1 reworded or reordered</source>
        <translation>%1&#xa0;: reformulation ou changement d’ordre</translation>
    </message>
    <message>
        <source>Value added: %1</source>
        <translation>Valeur ajoutée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Value removed: %1</source>
        <translation>Valeur retirée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Value reworded: %1</source>
        <translation>Valeur reformulée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Deprecation of a value changed: %1</source>
        <translation>Obsolescence d’une valeur modifiée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Values reordered</source>
        <translation>Valeurs réordonnées</translation>
    </message>
    <message>
        <source>The same unit is spelt another way</source>
        <translation>La même unité est écrite autrement</translation>
    </message>
    <message>
        <source>Alternative unit added: %1</source>
        <translation>Unité alternative ajoutée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Alternative unit removed: %1</source>
        <translation>Unité alternative retirée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Constraint added or tightened: %1</source>
        <translation>Contrainte ajoutée ou renforcée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Constraint loosened or removed: %1</source>
        <translation>Contrainte assouplie ou retirée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Constraint on a property that did not apply before: %1</source>
        <translation>Contrainte sur une propriété auparavant non applicable&#xa0;: %1</translation>
    </message>
    <message>
        <source>Added: %1</source>
        <translation>Ajout&#xa0;: %1</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>Retrait&#xa0;: %1</translation>
    </message>
    <message>
        <source>Moved up, and now inherited: %1</source>
        <translation>Remontée, désormais par héritage&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 reordered</source>
        <translation>%1&#xa0;: changement d’ordre</translation>
    </message>
    <message>
        <source>Class value changed: %1</source>
        <translation>Valeur de classe modifiée&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 changed, and nothing inherited is lost</source>
        <translation>%1&#xa0;: modification, sans perte d’héritage</translation>
    </message>
    <message>
        <source>Superclass changed, which loses %1</source>
        <translation>Superclasse modifiée, ce qui fait perdre %1</translation>
    </message>
    <message>
        <source>Case-of link or import added: %1</source>
        <translation>Ajout d’un lien «&#xa0;cas de&#xa0;» ou d’une importation&#xa0;: %1</translation>
    </message>
    <message>
        <source>Case-of link or import removed: %1</source>
        <translation>Retrait d’un lien «&#xa0;cas de&#xa0;» ou d’une importation&#xa0;: %1</translation>
    </message>
    <message>
        <source>Parts added, removed or changed</source>
        <translation>Pièces ajoutées, retirées ou modifiées</translation>
    </message>
    <message>
        <source>Parts designated anew, or reordered</source>
        <translation>Pièces désignées autrement ou réordonnées</translation>
    </message>
    <message>
        <source>Catalogue added</source>
        <translation>Catalogue ajouté</translation>
    </message>
    <message>
        <source>Catalogue removed</source>
        <translation>Catalogue retiré</translation>
    </message>
    <message>
        <source>its domain %1</source>
        <translation>son domaine de valeurs %1</translation>
    </message>
    <message>
        <source>its condition %1</source>
        <translation>sa condition %1</translation>
    </message>
    <message>
        <source>its superclass %1</source>
        <translation>sa superclasse %1</translation>
    </message>
    <message>
        <source>its property or type %1</source>
        <translation>sa propriété ou son type %1</translation>
    </message>
    <message>
        <source>%1, which is defined in it</source>
        <translation>%1, qui y a sa définition</translation>
    </message>
    <message>
        <source>%1, which is newly defined in it</source>
        <translation>%1, qui y a désormais sa définition</translation>
    </message>
    <message>
        <source>%1, which is no longer defined in it</source>
        <translation>%1, qui n’y a plus sa définition</translation>
    </message>
    <message>
        <source>its case-of link or import %1</source>
        <translation>son lien «&#xa0;cas de&#xa0;» ou son importation %1</translation>
    </message>
    <message>
        <source>the %1</source>
        <translation>les %1</translation>
    </message>
    <message>
        <source>its document %1</source>
        <translation>son document %1</translation>
    </message>
    <message>
        <source>its element %1</source>
        <translation>son élément %1</translation>
    </message>
</context>
<context>
    <name>WorkbookFile</name>
    <message>
        <source>It is a folder.</source>
        <translation>C’est un dossier.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n’existe pas.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MB.</source>
        <translation>Sa taille dépasse la limite de %1 Mo.</translation>
    </message>
</context>
<context>
    <name>WriteLock</name>
    <message>
        <source>Its lock file, %1, cannot be made.</source>
        <translation>Son fichier de verrouillage, %1, ne peut pas être créé.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>C’est un dossier.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>Ce n’est pas un fichier ordinaire.</translation>
    </message>
    <message>
        <source>Another program has been writing it for a minute. If none is, delete %1.</source>
        <translation>Un autre programme écrit dans ce fichier depuis une minute. Si ce n’est pas le cas, supprimez %1.</translation>
    </message>
</context>
<context>
    <name>XlsReader</name>
    <message>
        <source>It has a password. Save it as .xlsx, without one.</source>
        <translation>Le fichier est protégé par un mot de passe. Enregistrez-le en .xlsx, sans mot de passe.</translation>
    </message>
    <message>
        <source>It is in a format from before Excel 5, or damaged. Save it as .xlsx.</source>
        <translation>Le fichier est dans un format antérieur à Excel 5, ou endommagé. Enregistrez-le en .xlsx.</translation>
    </message>
    <message>
        <source>Its texts are in the unknown code page %1. Save it as .xlsx.</source>
        <translation>Les textes du fichier sont dans la page de codes inconnue %1. Enregistrez-le en .xlsx.</translation>
    </message>
    <message>
        <source>It is a file of Microsoft Office, but has no sheet of cells.</source>
        <translation>C’est un fichier de Microsoft Office, mais il n’a aucune feuille de cellules.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its sheets overlap.</source>
        <translation>Le classeur est endommagé&#xa0;: ses feuilles se chevauchent.</translation>
    </message>
</context>
<context>
    <name>XlsxReader</name>
    <message>
        <source>It has more than the limit of %L1 styles, names or sheets.</source>
        <translation>Le classeur dépasse la limite de %L1 styles, noms ou feuilles.</translation>
    </message>
    <message>
        <source>It is an archive, but no XLSX workbook. Save it as .xlsx or .csv.</source>
        <translation>C’est une archive, mais pas un classeur XLSX. Enregistrez le fichier en .xlsx ou en .csv.</translation>
    </message>
</context>
<context>
    <name>XlsxWriter</name>
    <message>
        <source>The sheet “%1” would have more than the %2 rows that Excel allows.</source>
        <translation>La feuille «&#xa0;%1&#xa0;» dépasserait les %2 lignes qu’admet Excel.</translation>
    </message>
    <message>
        <source>Row %1, column %2: Excel allows %L3 columns, and %L4 characters in a cell.</source>
        <translation>Ligne %1, colonne %2&#xa0;: Excel admet %L3 colonnes, et %L4 caractères par cellule.</translation>
    </message>
    <message>
        <source>The workbook cannot be put together: %1</source>
        <translation>Impossible d’assembler le classeur&#xa0;: %1</translation>
    </message>
    <message>
        <source>No temporary folder can be made: %1</source>
        <translation>Impossible de créer un dossier temporaire&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>XmlPackage</name>
    <message>
        <source>The workbook is damaged or incomplete: its table of contents cannot be read.</source>
        <translation>Le classeur est endommagé ou incomplet&#xa0;: sa table des matières est illisible.</translation>
    </message>
    <message>
        <source>The workbook is damaged in its part %1: %2</source>
        <translation>Le classeur est endommagé dans sa partie %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>it is missing.</source>
        <translation>elle manque.</translation>
    </message>
    <message>
        <source>Unpacked, it is larger than the limit of %1 MB.</source>
        <translation>Une fois décompressé, le contenu dépasse la limite de %1 Mo.</translation>
    </message>
    <message>
        <source>Unpacked, it would be more than %1 times as large, which is the limit.</source>
        <translation>Une fois décompressé, le contenu serait plus de %1 fois plus volumineux, ce qui dépasse la limite.</translation>
    </message>
    <message>
        <source>it cannot be unpacked.</source>
        <translation>elle ne peut pas être décompressée.</translation>
    </message>
    <message>
        <source>it is not well-formed XML.</source>
        <translation>ce n’est pas du XML bien formé.</translation>
    </message>
    <message>
        <source>its checksum is wrong.</source>
        <translation>sa somme de contrôle est incorrecte.</translation>
    </message>
    <message>
        <source>it ends too early.</source>
        <translation>elle se termine trop tôt.</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Edits ISO 13584 and IEC 61360 product dictionaries.</source>
        <translation>Modifie les dictionnaires de produits ISO 13584 et IEC 61360.</translation>
    </message>
    <message>
        <source>The dictionary to open.</source>
        <translation>Le dictionnaire à ouvrir.</translation>
    </message>
    <message>
        <source>Show what changed between two files, given as OLD NEW.</source>
        <translation>Afficher ce qui a changé entre deux fichiers, donnés sous la forme OLD NEW.</translation>
    </message>
    <message>
        <source>Merge this draft into FILE.</source>
        <translation>Fusionner ce projet dans FILE.</translation>
    </message>
    <message>
        <source>What both drafts started from.</source>
        <translation>Le point de départ des deux projets.</translation>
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
        <translation>La mémoire est insuffisante&#xa0;; l’affichage risque donc de ne pas être à jour. Fermez d’autres programmes, enregistrez votre travail, puis rouvrez le fichier.</translation>
    </message>
</context>
<context>
    <name>plib::Autosaver</name>
    <message>
        <source>Your unsaved changes would not survive a crash, so save often. %1</source>
        <translation>Vos modifications non enregistrées seraient perdues en cas d’arrêt brutal&#xa0;; enregistrez donc souvent. %1</translation>
    </message>
</context>
<context>
    <name>plib::BarPlot</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>plib::BulkActions</name>
    <message>
        <source>Find and R&amp;eplace…</source>
        <translation>Rec&amp;hercher et remplacer…</translation>
    </message>
    <message>
        <source>&amp;Table of All Classes</source>
        <translation>&amp;Tableau de toutes les classes</translation>
    </message>
    <message>
        <source>Ta&amp;ble of All Properties</source>
        <translation>Ta&amp;bleau de toutes les propriétés</translation>
    </message>
    <message>
        <source>O&amp;verview</source>
        <translation>&amp;Vue d’ensemble</translation>
    </message>
    <message>
        <source>&amp;Languages…</source>
        <translation>&amp;Langues…</translation>
    </message>
    <message>
        <source>Next &amp;Missing Translation</source>
        <translation>Traduction &amp;manquante suivante</translation>
    </message>
    <message>
        <source>Nothing to Translate</source>
        <translation>Rien à traduire</translation>
    </message>
    <message>
        <source>Every text is given in every language.</source>
        <translation>Chaque texte est fourni dans chaque langue.</translation>
    </message>
    <message>
        <source>The dictionary has one language. Add another under Dictionary › Languages.</source>
        <translation>Le dictionnaire n’a qu’une langue. Ajoutez-en une autre sous Dictionnaire › Langues.</translation>
    </message>
</context>
<context>
    <name>plib::BulkModel</name>
    <message>
        <source>This dictionary is open only to be read.</source>
        <translation>Ce dictionnaire est ouvert en lecture seule.</translation>
    </message>
    <message>
        <source>A %1 has no “%2”.</source>
        <translation>Un élément de nature «&#xa0;%1&#xa0;» n’a pas d’attribut «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 Its page can unlock it.</source>
        <translation>%1 Vous pouvez le déverrouiller depuis sa page.</translation>
    </message>
    <message>
        <source>This text is not given in %1.</source>
        <translation>Ce texte n’est pas fourni en %1.</translation>
    </message>
    <message>
        <source>Row %1 (“%2”), column “%3”: %4</source>
        <translation>Ligne %1 («&#xa0;%2&#xa0;»), colonne «&#xa0;%3&#xa0;»&#xa0;: %4</translation>
    </message>
    <message numerus="yes">
        <source>Clear %Ln cell(s)</source>
        <translation>
            <numerusform>Effacer %Ln cellule</numerusform>
            <numerusform>Effacer %Ln cellules</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Paste %Ln cell(s)</source>
        <translation>
            <numerusform>Coller %Ln cellule</numerusform>
            <numerusform>Coller %Ln cellules</numerusform>
        </translation>
    </message>
    <message>
        <source>First select the cell at which to paste.</source>
        <translation>Sélectionnez d’abord la cellule où coller.</translation>
    </message>
    <message>
        <source>The block would end in row %1, but the last row is %2. Pasting adds no elements.</source>
        <translation>Le bloc se terminerait à la ligne %1, mais la dernière ligne est la %2. Coller n’ajoute pas d’éléments.</translation>
    </message>
    <message numerus="yes">
        <source>The block has %n column(s), and would run past the last one, “%1”.</source>
        <translation>
            <numerusform>Le bloc a %n colonne et dépasserait la dernière, «&#xa0;%1&#xa0;».</numerusform>
            <numerusform>Le bloc a %n colonnes et dépasserait la dernière, «&#xa0;%1&#xa0;».</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1 de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>Double-click to open “%1”.</source>
        <translation>Double-cliquez pour ouvrir «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>plib::BulkTable</name>
    <message>
        <source>All classes</source>
        <translation>Toutes les classes</translation>
    </message>
    <message>
        <source>All properties</source>
        <translation>Toutes les propriétés</translation>
    </message>
    <message>
        <source>Filter the rows</source>
        <translation>Filtrer les lignes</translation>
    </message>
    <message>
        <source>Filter by words in any column</source>
        <translation>Filtrer par mots, dans toute colonne</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>&amp;Colonnes</translation>
    </message>
    <message>
        <source>E&amp;xport as CSV…</source>
        <translation>E&amp;xporter en CSV…</translation>
    </message>
    <message>
        <source>&amp;Open Page</source>
        <translation>O&amp;uvrir la page</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Effacer</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending</source>
        <translation>&amp;Tri croissant</translation>
    </message>
    <message>
        <source>Sort &amp;Descending</source>
        <translation>Tri &amp;décroissant</translation>
    </message>
    <message>
        <source>Texts in %1</source>
        <translation>Textes en %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln ligne</numerusform>
            <numerusform>%Ln lignes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln row(s)</source>
        <translation>
            <numerusform>%L1 sur %Ln ligne</numerusform>
            <numerusform>%L1 sur %Ln lignes</numerusform>
        </translation>
    </message>
    <message>
        <source>There are none yet. Add one in the navigator, and it appears here.</source>
        <translation>Il n’y en a pas encore. Ajoutez un élément dans le navigateur pour qu’il apparaisse ici.</translation>
    </message>
    <message>
        <source>No row has these words. Clear the filter, or show more columns.</source>
        <translation>Aucune ligne ne contient ces mots. Effacez le filtre, ou affichez d’autres colonnes.</translation>
    </message>
    <message>
        <source>Type to edit a cell, or paste from a spreadsheet. Double-click a row’s number to open its page.</source>
        <translation>Tapez pour modifier une cellule, ou collez depuis un tableur. Double-cliquez sur le numéro d’une ligne pour ouvrir sa page.</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Fichiers CSV (*.csv)</translation>
    </message>
</context>
<context>
    <name>plib::CatalogueActions</name>
    <message>
        <source>Add Standard Classes…</source>
        <translation>Ajouter des classes normalisées…</translation>
    </message>
    <message>
        <source>&amp;Update to a New Release of the Standard…</source>
        <translation>Mettre à &amp;jour vers une nouvelle publication de la norme…</translation>
    </message>
    <message>
        <source>PLIB Studio</source>
        <translation>PLIB Studio</translation>
    </message>
    <message>
        <source>New Catalogue</source>
        <translation>Nouveau catalogue</translation>
    </message>
    <message>
        <source>A catalogue refers to the file of its dictionary, and this one has none yet.</source>
        <translation>Un catalogue fait référence au fichier de son dictionnaire, et celui-ci n’en a pas encore.</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Lecture de %1…</translation>
    </message>
    <message>
        <source>Add Standard Classes</source>
        <translation>Ajouter des classes normalisées</translation>
    </message>
    <message>
        <source>The referenced dictionary cannot be read, or has no classes of items.</source>
        <translation>Le dictionnaire référencé est illisible, ou n’a pas de classes d’articles.</translation>
    </message>
    <message>
        <source>Add standard classes</source>
        <translation>Ajouter des classes normalisées</translation>
    </message>
    <message>
        <source>New Release of the Standard</source>
        <translation>Nouvelle publication de la norme</translation>
    </message>
    <message>
        <source>Comparing with %1…</source>
        <translation>Comparaison avec %1…</translation>
    </message>
    <message>
        <source>“%1” describes nothing that this file refers to.</source>
        <translation>«&#xa0;%1&#xa0;» ne décrit rien de ce que ce fichier référence.</translation>
    </message>
    <message>
        <source>Update to %1</source>
        <translation>Mise à jour vers %1</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is a new release: it has a later version of %Ln element(s) that this file refers to.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» est une nouvelle publication&#xa0;: elle contient une version plus récente de %Ln élément que ce fichier référence.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» est une nouvelle publication&#xa0;: elle contient une version plus récente de %Ln éléments que ce fichier référence.</numerusform>
        </translation>
    </message>
    <message>
        <source>Review and Update…</source>
        <translation>Examiner et mettre à jour…</translation>
    </message>
    <message>
        <source>Looking for the standard dictionary…</source>
        <translation>Recherche du dictionnaire normalisé…</translation>
    </message>
    <message>
        <source>The properties of these parts are described in a dictionary that this file only refers to.</source>
        <translation>Les propriétés de ces pièces sont décrites dans un dictionnaire que ce fichier ne fait que référencer.</translation>
    </message>
    <message>
        <source>The referenced dictionary cannot be read at %1.</source>
        <translation>Impossible de lire le dictionnaire référencé à l’emplacement %1.</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Localiser…</translation>
    </message>
    <message>
        <source>Locate the Referenced Dictionary</source>
        <translation>Localiser le dictionnaire référencé</translation>
    </message>
    <message>
        <source>%1 has what is missing.</source>
        <translation>%1 contient ce qui manque.</translation>
    </message>
    <message>
        <source>Use It</source>
        <translation>L’utiliser</translation>
    </message>
</context>
<context>
    <name>plib::ChangesModel</name>
    <message>
        <source>Element</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modification</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Numéro</translation>
    </message>
    <message>
        <source>because of %1</source>
        <translation>cause&#xa0;: %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ajouté</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more element(s) get a version</source>
        <translation>
            <numerusform>%Ln autre élément reçoit une version</numerusform>
            <numerusform>%Ln autres éléments reçoivent une version</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more element(s) get a revision</source>
        <translation>
            <numerusform>%Ln autre élément reçoit une révision</numerusform>
            <numerusform>%Ln autres éléments reçoivent une révision</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more element(s) get a version or revision</source>
        <translation>
            <numerusform>%Ln autre élément reçoit une version ou une révision</numerusform>
            <numerusform>%Ln autres éléments reçoivent une version ou une révision</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::ChangesPanel</name>
    <message>
        <source>Nothing has changed since the baseline.
Your changes will be listed here, with the version or revision that each requires and the elements that it reaches.</source>
        <translation>Rien n’a changé depuis la base de référence.
Vos modifications seront listées ici, avec la version ou la révision que chacune exige et les éléments qu’elle affecte.</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Politique</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>Changes (%L1)</source>
        <translation>Modifications (%L1)</translation>
    </message>
    <message>
        <source>Changes since %1 (%L2)</source>
        <translation>Modifications depuis le %1 (%L2)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new version(s)</source>
        <translation>
            <numerusform>%Ln nouvelle version</numerusform>
            <numerusform>%Ln nouvelles versions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new revision(s)</source>
        <translation>
            <numerusform>%Ln nouvelle révision</numerusform>
            <numerusform>%Ln nouvelles révisions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) with a forbidden change</source>
        <translation>
            <numerusform>%Ln élément avec une modification interdite</numerusform>
            <numerusform>%Ln éléments avec une modification interdite</numerusform>
        </translation>
    </message>
    <message>
        <source>Revert Attribute</source>
        <translation>Restaurer l’attribut</translation>
    </message>
    <message>
        <source>Revert Element</source>
        <translation>Restaurer l’élément</translation>
    </message>
    <message>
        <source>Give the selected attribute its released value</source>
        <translation>Rendre à l’attribut sélectionné sa valeur publiée</translation>
    </message>
    <message>
        <source>Restore the selected element as it was released; a new one is removed</source>
        <translation>Restaurer l’élément sélectionné tel qu’il a été publié&#xa0;; un nouvel élément est retiré</translation>
    </message>
    <message>
        <source>%L1 of these versions arise only because a property or type is visible in a class where it does not apply.</source>
        <translation>%L1 de ces versions tiennent seulement à ce qu’une propriété ou un type est visible dans une classe sans y être applicable.</translation>
    </message>
    <message>
        <source>Use the narrow policy</source>
        <translation>Utiliser la politique restreinte</translation>
    </message>
</context>
<context>
    <name>plib::ClauseForm</name>
    <message>
        <source>included</source>
        <translation>inclus</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Propriété</translation>
    </message>
    <message>
        <source>Kind of constraint</source>
        <translation>Nature de la contrainte</translation>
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
        <translation>Minimum inclus</translation>
    </message>
    <message>
        <source>Maximum included</source>
        <translation>Maximum inclus</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Autorisé</translation>
    </message>
    <message>
        <source>Meanings</source>
        <translation>Significations</translation>
    </message>
    <message>
        <source>Allowed values</source>
        <translation>Valeurs autorisées</translation>
    </message>
    <message>
        <source>any</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>Optional: what each value means, in the same order</source>
        <translation>Facultatif&#xa0;: la signification de chaque valeur, dans le même ordre</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>lies in a range</source>
        <translation>est dans une plage</translation>
    </message>
    <message>
        <source>is one of these</source>
        <translation>est l’une de ces valeurs</translation>
    </message>
    <message>
        <source>has a length</source>
        <translation>a une longueur</translation>
    </message>
    <message>
        <source>matches a pattern</source>
        <translation>correspond à un motif</translation>
    </message>
    <message>
        <source>has a number of members</source>
        <translation>a un nombre de membres</translation>
    </message>
    <message>
        <source>is of one of these classes</source>
        <translation>est de l’une de ces classes</translation>
    </message>
    <message>
        <source>is of these entities</source>
        <translation>est de ces entités</translation>
    </message>
    <message>
        <source>Values, with ; between them</source>
        <translation>Valeurs, séparées par «&#xa0;;&#xa0;»</translation>
    </message>
    <message>
        <source>Entities, with ; between them</source>
        <translation>Entités, séparées par «&#xa0;;&#xa0;»</translation>
    </message>
    <message>
        <source>Give at least one value.</source>
        <translation>Indiquez au moins une valeur.</translation>
    </message>
    <message>
        <source>A value is given twice.</source>
        <translation>Une valeur est indiquée deux fois.</translation>
    </message>
    <message>
        <source>Give one meaning for each value, or none at all.</source>
        <translation>Indiquez une signification par valeur, ou aucune.</translation>
    </message>
    <message>
        <source>There is nothing here that could be constrained.</source>
        <translation>Rien ici ne peut faire l’objet d’une contrainte.</translation>
    </message>
    <message>
        <source>Give at least one bound.</source>
        <translation>Indiquez au moins une borne.</translation>
    </message>
    <message>
        <source>The first bound is above the second.</source>
        <translation>La première borne est supérieure à la seconde.</translation>
    </message>
    <message>
        <source>Tick at least one class.</source>
        <translation>Cochez au moins une classe.</translation>
    </message>
    <message>
        <source>A size cannot be negative.</source>
        <translation>Une taille ne peut pas être négative.</translation>
    </message>
    <message>
        <source>A regular expression of XML Schema, such as M[0-9]+</source>
        <translation>Une expression régulière de XML Schema, telle que M[0-9]+</translation>
    </message>
</context>
<context>
    <name>plib::CompareFilterBar</name>
    <message>
        <source>&amp;Own changes only</source>
        <translation>&amp;Modifications propres</translation>
    </message>
    <message>
        <source>&amp;Wrongly numbered</source>
        <translation>Ma&amp;l numérotés</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Nature</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Branche</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Any verdict</source>
        <translation>Tout verdict</translation>
    </message>
    <message>
        <source>Any kind</source>
        <translation>Toute nature</translation>
    </message>
    <message>
        <source>Only elements whose wording in this language differs</source>
        <translation>Seulement les éléments dont le libellé diffère dans cette langue</translation>
    </message>
    <message>
        <source>Hides elements that need a new number only because of another</source>
        <translation>Masque les éléments qui ne doivent changer de numéro qu’à cause d’un autre</translation>
    </message>
    <message>
        <source>Only elements whose number in the new file is lower than their changes require</source>
        <translation>Seulement les éléments dont le numéro dans le nouveau fichier est inférieur à ce qu’exigent leurs modifications</translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation>Tout a&amp;fficher</translation>
    </message>
    <message>
        <source>All branches</source>
        <translation>Toutes les branches</translation>
    </message>
    <message>
        <source>All languages</source>
        <translation>Toutes les langues</translation>
    </message>
</context>
<context>
    <name>plib::CompareMenu</name>
    <message>
        <source>Co&amp;mpare</source>
        <translation>&amp;Comparer</translation>
    </message>
    <message>
        <source>With the &amp;Baseline</source>
        <translation>Avec la &amp;base de référence</translation>
    </message>
    <message>
        <source>With Another &amp;File…</source>
        <translation>Avec un autre &amp;fichier…</translation>
    </message>
    <message>
        <source>&amp;Two Files…</source>
        <translation>&amp;Deux fichiers…</translation>
    </message>
</context>
<context>
    <name>plib::CompareView</name>
    <message>
        <source>&amp;Unchanged attributes too</source>
        <translation>Attributs inchangés a&amp;ussi</translation>
    </message>
    <message>
        <source>Classes (%L1)</source>
        <translation>Classes (%L1)</translation>
    </message>
    <message>
        <source>Properties (%L1)</source>
        <translation>Propriétés (%L1)</translation>
    </message>
    <message>
        <source>Types (%L1)</source>
        <translation>Types (%L1)</translation>
    </message>
    <message>
        <source>Documents (%L1)</source>
        <translation>Documents (%L1)</translation>
    </message>
    <message>
        <source>Other (%L1)</source>
        <translation>Autres (%L1)</translation>
    </message>
</context>
<context>
    <name>plib::CompareWindow</name>
    <message>
        <source>%1 (open draft)</source>
        <translation>%1 (projet ouvert)</translation>
    </message>
    <message>
        <source>baseline (%1)</source>
        <translation>base de référence (%1)</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Choisir un fichier…</translation>
    </message>
    <message>
        <source>%1 → %2 – Compare</source>
        <translation>%1 → %2 – Comparaison</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Choose the Old Version</source>
        <translation>Choisir l’ancienne version</translation>
    </message>
    <message>
        <source>Choose the New Version</source>
        <translation>Choisir la nouvelle version</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparaison…</translation>
    </message>
    <message>
        <source>Choose the old and the new version above.</source>
        <translation>Choisissez ci-dessus l’ancienne et la nouvelle version.</translation>
    </message>
    <message>
        <source>The comparison was cancelled. Compare › Read Files Again starts it anew.</source>
        <translation>La comparaison a été annulée. Comparer › Relire les fichiers la relance.</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>Unrelated dictionaries.</source>
        <translation>Dictionnaires sans rapport.</translation>
    </message>
    <message>
        <source>The comparison is still following the last edit. Try again in a moment.</source>
        <translation>La comparaison intègre encore la dernière modification. Réessayez dans un instant.</translation>
    </message>
    <message>
        <source>Take “%1” from %2</source>
        <translation>Reprendre «&#xa0;%1&#xa0;» de %2</translation>
    </message>
    <message>
        <source>Take %1 of “%2” from %3</source>
        <translation>Reprendre %1 de «&#xa0;%2&#xa0;» depuis %3</translation>
    </message>
    <message>
        <source>⇄ &amp;Swap</source>
        <translation>⇄ &amp;Inverser</translation>
    </message>
    <message>
        <source>O&amp;ld:</source>
        <translation>&amp;Ancien&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;New:</source>
        <translation>Nou&amp;veau&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Policy:</source>
        <translation>&amp;Politique&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Comparer</translation>
    </message>
    <message>
        <source>&amp;Read Files Again</source>
        <translation>&amp;Relire les fichiers</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xporter</translation>
    </message>
    <message>
        <source>Report as &amp;HTML…</source>
        <translation>Rapport en &amp;HTML…</translation>
    </message>
    <message>
        <source>Web pages (*.html)</source>
        <translation>Pages web (*.html)</translation>
    </message>
    <message>
        <source>Report as &amp;PDF…</source>
        <translation>Rapport en &amp;PDF…</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Fichiers PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Table as &amp;CSV…</source>
        <translation>Tableau en &amp;CSV…</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Fichiers CSV (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fermer</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Éditio&amp;n</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Take Element into the Draft</source>
        <translation>Re&amp;prendre l’élément dans le projet</translation>
    </message>
    <message>
        <source>&amp;Show in the Editor</source>
        <translation>A&amp;fficher dans l’éditeur</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>A&amp;tteindre</translation>
    </message>
    <message>
        <source>&amp;Next Change</source>
        <translation>Modification &amp;suivante</translation>
    </message>
    <message>
        <source>&amp;Previous Change</source>
        <translation>Modification &amp;précédente</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>▲ Previous</source>
        <translation>▲ Précédente</translation>
    </message>
    <message>
        <source>▼ Next</source>
        <translation>▼ Suivante</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>%1 - changes</source>
        <translation>%1 - modifications</translation>
    </message>
</context>
<context>
    <name>plib::ConflictPanel</name>
    <message>
        <source>Keep &amp;Ours</source>
        <translation>Garder le &amp;nôtre</translation>
    </message>
    <message>
        <source>Take &amp;Theirs</source>
        <translation>Prendre le &amp;leur</translation>
    </message>
    <message>
        <source>Keep &amp;Both, Theirs under a New Code</source>
        <translation>Garder les &amp;deux, le leur sous un nouveau code</translation>
    </message>
    <message>
        <source>Ours</source>
        <translation>Le nôtre</translation>
    </message>
    <message>
        <source>Theirs</source>
        <translation>Le leur</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>(nothing)</source>
        <translation>(rien)</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Les deux</translation>
    </message>
</context>
<context>
    <name>plib::ConstraintDialog</name>
    <message>
        <source>Constraint</source>
        <translation>Contrainte</translation>
    </message>
    <message>
        <source>And…</source>
        <translation>Et…</translation>
    </message>
    <message>
        <source>Remove the Last</source>
        <translation>Retirer la dernière</translation>
    </message>
    <message>
        <source>Values must be: %1</source>
        <translation>Valeurs admises&#xa0;: %1</translation>
    </message>
    <message>
        <source>If</source>
        <translation>Si</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Alors</translation>
    </message>
    <message>
        <source>Its conditions</source>
        <translation>Ses conditions</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>facultatif</translation>
    </message>
    <message>
        <source>&amp;Identifier:</source>
        <translation>&amp;Identifiant&#xa0;:</translation>
    </message>
</context>
<context>
    <name>plib::ConstraintsModel</name>
    <message>
        <source>Constraints</source>
        <translation>Contraintes</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Contrainte</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importée</translation>
    </message>
    <message>
        <source>own</source>
        <translation>propre</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>de %1</translation>
    </message>
    <message>
        <source>Nothing narrows the values here yet. Add a constraint above.</source>
        <translation>Rien ne restreint encore les valeurs ici. Ajoutez une contrainte ci-dessus.</translation>
    </message>
</context>
<context>
    <name>plib::ConstraintsSection</name>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>On the Value…</source>
        <translation>Sur la valeur…</translation>
    </message>
    <message>
        <source>On Each Member (%1)…</source>
        <translation>Sur chaque membre (%1)…</translation>
    </message>
    <message>
        <source>Narrow the Values of a Property…</source>
        <translation>Restreindre les valeurs d’une propriété…</translation>
    </message>
    <message>
        <source>Configuration: If One Value, Then Another…</source>
        <translation>Configuration&#xa0;: si une valeur, alors une autre…</translation>
    </message>
    <message>
        <source>Narrow the Conditions Of</source>
        <translation>Restreindre les conditions de</translation>
    </message>
</context>
<context>
    <name>plib::ContentsDialog</name>
    <message>
        <source>Contents of “%1”</source>
        <translation>Contenu de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Part of the contents</source>
        <translation>Partie du contenu</translation>
    </message>
    <message>
        <source>&amp;General</source>
        <translation>&amp;Général</translation>
    </message>
    <message>
        <source>Referenced &amp;Dictionaries</source>
        <translation>&amp;Dictionnaires référencés</translation>
    </message>
    <message>
        <source>Case-of &amp;Mappings</source>
        <translation>&amp;Correspondances «&#xa0;cas de&#xa0;»</translation>
    </message>
    <message>
        <source>Responsible &amp;supplier</source>
        <translation>&amp;Fournisseur responsable</translation>
    </message>
    <message>
        <source>Con&amp;formance class</source>
        <translation>C&amp;lasse de conformité</translation>
    </message>
    <message>
        <source>Of ISO 13584-25. Class 6 allows all that can be made here.</source>
        <translation>Selon l’ISO 13584-25. La classe 6 admet tout ce qui peut être créé ici.</translation>
    </message>
    <message>
        <source>The file holds the &amp;whole dictionary</source>
        <translation>Le fichier contient &amp;tout le dictionnaire</translation>
    </message>
    <message>
        <source>The file &amp;updates an earlier state of the dictionary</source>
        <translation>Le fichier &amp;met à jour un état antérieur du dictionnaire</translation>
    </message>
    <message>
        <source>Earlier &amp;version</source>
        <translation>&amp;Version antérieure</translation>
    </message>
    <message>
        <source>Earlier r&amp;evision</source>
        <translation>Révi&amp;sion antérieure</translation>
    </message>
    <message>
        <source>Update agreemen&amp;t</source>
        <translation>Accord de mise à &amp;jour</translation>
    </message>
    <message>
        <source>Only a dictionary with a code can be whole or an update.</source>
        <translation>Seul un dictionnaire doté d’un code peut être complet ou être une mise à jour.</translation>
    </message>
    <message>
        <source>Referenced dictionaries</source>
        <translation>Dictionnaires référencés</translation>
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
        <translation>Révision</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Fournisseur</translation>
    </message>
    <message>
        <source>The other dictionaries whose elements this one uses.</source>
        <translation>Les autres dictionnaires dont celui-ci utilise des éléments.</translation>
    </message>
    <message>
        <source>Give the version and revision that the file updates.</source>
        <translation>Indiquez la version et la révision que le fichier met à jour.</translation>
    </message>
    <message>
        <source>Each referenced dictionary needs a code, a version and a revision.</source>
        <translation>Chaque dictionnaire référencé doit avoir un code, une version et une révision.</translation>
    </message>
</context>
<context>
    <name>plib::DescriptionSection</name>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>Second language</source>
        <translation>Seconde langue</translation>
    </message>
</context>
<context>
    <name>plib::DiskWatch</name>
    <message>
        <source>“%1” was moved or deleted. Save to write it again.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» a été déplacé ou supprimé. Enregistrez pour l’écrire de nouveau.</translation>
    </message>
    <message>
        <source>“%1” is also open in another window.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» est aussi ouvert dans une autre fenêtre.</translation>
    </message>
    <message>
        <source>“%1” is also open on the computer “%2”.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» est aussi ouvert sur l’ordinateur «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 If it is saved there, you will be asked whether to reload or merge.</source>
        <translation>%1 S’il y est enregistré, il vous sera proposé de le recharger ou de le fusionner.</translation>
    </message>
    <message>
        <source>Someone else, or another program, has changed “%1” on disk.</source>
        <translation>Quelqu’un d’autre, ou un autre programme, a modifié «&#xa0;%1&#xa0;» sur le disque.</translation>
    </message>
    <message>
        <source>It was not saved, since that would undo their work.</source>
        <translation>Le fichier n’a pas été enregistré, car cela annulerait son travail.</translation>
    </message>
    <message>
        <source>Changed on Disk</source>
        <translation>Modifié sur le disque</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Comparer</translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation>&amp;Fusionner</translation>
    </message>
    <message>
        <source>Overwrite with Mine</source>
        <translation>Écraser avec mon fichier</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Plus tard</translation>
    </message>
    <message>
        <source>Someone else has released “%1”. That release is the baseline now, and your changes are numbered from it.</source>
        <translation>Quelqu’un d’autre a publié «&#xa0;%1&#xa0;». Cette publication est désormais la base de référence, et vos modifications sont numérotées à partir d’elle.</translation>
    </message>
</context>
<context>
    <name>plib::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Modifier «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1 de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>Turn on %1</source>
        <translation>Activer %1</translation>
    </message>
    <message>
        <source>Turn off %1</source>
        <translation>Désactiver %1</translation>
    </message>
    <message>
        <source>Referenced dictionaries</source>
        <translation>Dictionnaires référencés</translation>
    </message>
    <message>
        <source>Replace “%1” with a new element</source>
        <translation>Remplacer «&#xa0;%1&#xa0;» par un nouvel élément</translation>
    </message>
    <message>
        <source>Unlock “%1”</source>
        <translation>Déverrouiller «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Lock “%1”</source>
        <translation>Verrouiller «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Measuring process of “%1”</source>
        <translation>Procédé de mesure de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Numbering policy</source>
        <translation>Politique de numérotation</translation>
    </message>
    <message>
        <source>Revert “%1”</source>
        <translation>Restaurer «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Revert %1 of “%2”</source>
        <translation>Restaurer %1 de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>Recompute numbers</source>
        <translation>Recalculer les numéros</translation>
    </message>
    <message>
        <source>Baseline: the file as it was opened</source>
        <translation>Base de référence&#xa0;: le fichier à son ouverture</translation>
    </message>
    <message>
        <source>Baseline: never released</source>
        <translation>Base de référence&#xa0;: jamais publié</translation>
    </message>
    <message>
        <source>Baseline: %1</source>
        <translation>Base de référence&#xa0;: %1</translation>
    </message>
    <message>
        <source>Nothing was released: someone else has just released this dictionary. Their release is the baseline now, so look at the changes again.</source>
        <translation>Rien n’a été publié&#xa0;: quelqu’un d’autre vient de publier ce dictionnaire. Sa publication est désormais la base de référence&#xa0;; réexaminez donc les modifications.</translation>
    </message>
</context>
<context>
    <name>plib::ElementPage</name>
    <message>
        <source>Parts of the page</source>
        <translation>Parties de la page</translation>
    </message>
</context>
<context>
    <name>plib::ElementPicker</name>
    <message>
        <source>Filter by name or code</source>
        <translation>Filtrer par nom ou code</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>None of those that can be chosen here has such a name or code.</source>
        <translation>Aucun des éléments proposés ici n’a un tel nom ou code.</translation>
    </message>
</context>
<context>
    <name>plib::ElementRow</name>
    <message>
        <source>described elsewhere</source>
        <translation>décrit ailleurs</translation>
    </message>
    <message>
        <source>read-only · %1</source>
        <translation>lecture seule · %1</translation>
    </message>
    <message>
        <source>functional model · %1</source>
        <translation>modèle fonctionnel · %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>plib::ElementTree</name>
    <message>
        <source>Open in Ne&amp;w Tab</source>
        <translation>Ouvrir dans un nouvel on&amp;glet</translation>
    </message>
    <message>
        <source>Cop&amp;y Code</source>
        <translation>Copi&amp;er le code</translation>
    </message>
    <message>
        <source>Copy Full &amp;Identifier</source>
        <translation>Copier l’&amp;identifiant complet</translation>
    </message>
</context>
<context>
    <name>plib::ElementTreeModel</name>
    <message>
        <source>its own ancestor</source>
        <translation>son propre ancêtre</translation>
    </message>
    <message>
        <source>%1 in a subclass</source>
        <translation>%1 dans une sous-classe</translation>
    </message>
</context>
<context>
    <name>plib::ExportMenu</name>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xporter</translation>
    </message>
    <message>
        <source>Part 21 in the &amp;%1 Edition…</source>
        <translation>Part 21, édition &amp;%1…</translation>
    </message>
    <message>
        <source>Dictionary as &amp;HTML…</source>
        <translation>Dictionnaire en &amp;HTML…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportation</translation>
    </message>
    <message>
        <source>“%1” is written.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» est écrit.</translation>
    </message>
    <message>
        <source>An export may lose something, so it does not overwrite the open file. Choose another name.</source>
        <translation>Une exportation peut entraîner des pertes&#xa0;; elle n’écrase donc pas le fichier ouvert. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Web pages (*.html)</source>
        <translation>Pages web (*.html)</translation>
    </message>
</context>
<context>
    <name>plib::Exporter</name>
    <message>
        <source>Export</source>
        <translation>Exportation</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>Écriture de %1…</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exporté</translation>
    </message>
</context>
<context>
    <name>plib::FactRow</name>
    <message>
        <source>Change…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Modifier&#xa0;: %1</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(néant)</translation>
    </message>
</context>
<context>
    <name>plib::FigureRow</name>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Folder of Figures…</source>
        <translation>Dossier des figures…</translation>
    </message>
    <message>
        <source>Its file is there, but is not an image that can be shown.</source>
        <translation>Son fichier existe, mais ce n’est pas une image affichable.</translation>
    </message>
    <message>
        <source>Its file, %1, is missing: the dictionary has no folder yet.</source>
        <translation>Son fichier, %1, est introuvable&#xa0;: le dictionnaire n’a pas encore de dossier.</translation>
    </message>
    <message>
        <source>Its file, %1, is missing from %2.</source>
        <translation>Son fichier, %1, est introuvable dans %2.</translation>
    </message>
    <message>
        <source>Attach…</source>
        <translation>Joindre…</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>Remplacer…</translation>
    </message>
    <message>
        <source>Attach</source>
        <translation>Joindre</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg *.gif *.svg *.bmp);;All files (*)</source>
        <translation>Images (*.png *.jpg *.jpeg *.gif *.svg *.bmp);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1 de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>Folder of the Dictionary&apos;s Figures</source>
        <translation>Dossier des figures du dictionnaire</translation>
    </message>
    <message>
        <source>Folder of figures</source>
        <translation>Dossier des figures</translation>
    </message>
</context>
<context>
    <name>plib::FileController</name>
    <message>
        <source>Open Dictionary</source>
        <translation>Ouvrir un dictionnaire</translation>
    </message>
    <message>
        <source>Open a Folder of Parcel Sheets</source>
        <translation>Ouvrir un dossier de feuilles Parcel</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Ouverture de %1…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importation</translation>
    </message>
    <message>
        <source>“%1” was imported. It is never overwritten: Save asks for the name of a Part 21 file, and File › Export writes other formats.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» a été importé. Il n’est jamais écrasé&#xa0;: Enregistrer demande le nom d’un fichier Part 21, et Fichier › Exporter écrit les autres formats.</translation>
    </message>
    <message>
        <source>Save Dictionary As</source>
        <translation>Enregistrer le dictionnaire sous</translation>
    </message>
    <message>
        <source>Release Dictionary As</source>
        <translation>Publier le dictionnaire sous</translation>
    </message>
    <message>
        <source>Releasing %1…</source>
        <translation>Publication de %1…</translation>
    </message>
    <message>
        <source>Choose the Last Release</source>
        <translation>Choisir la dernière publication</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Lecture de %1…</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>Enregistrement de %1…</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?

They are lost if you do not.</source>
        <translation>Enregistrer les modifications apportées à «&#xa0;%1&#xa0;»&#xa0;?

Sinon, elles seront perdues.</translation>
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
        <translation>Corriger</translation>
    </message>
    <message>
        <source>Quick fixes</source>
        <translation>Corrections rapides</translation>
    </message>
    <message>
        <source>The Problems panel has %L1 more.</source>
        <translation>Le panneau Problèmes en contient %L1 de plus.</translation>
    </message>
</context>
<context>
    <name>plib::GoToBox</name>
    <message>
        <source>No name, synonym, symbol or code matches.</source>
        <translation>Aucun nom, synonyme, symbole ou code ne correspond.</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Atteindre</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Résultats</translation>
    </message>
</context>
<context>
    <name>plib::ImportDialog</name>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>Impossible de lire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>All (%L1)</source>
        <translation>Toutes (%L1)</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message numerus="yes">
        <source>%n faulty row(s) will be left out, unless corrected here.</source>
        <translation>
            <numerusform>%n ligne erronée sera omise, à moins d’être corrigée ici.</numerusform>
            <numerusform>%n lignes erronées seront omises, à moins d’être corrigées ici.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s) not used.</source>
        <translation>
            <numerusform>%n colonne non utilisée.</numerusform>
            <numerusform>%n colonnes non utilisées.</numerusform>
        </translation>
    </message>
    <message>
        <source>The table has no rows.</source>
        <translation>Le tableau n’a aucune ligne.</translation>
    </message>
    <message>
        <source>The catalogue has all this already.</source>
        <translation>Le catalogue contient déjà tout cela.</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Import %n Row(s)</source>
        <translation>
            <numerusform>&amp;Importer %n ligne</numerusform>
            <numerusform>&amp;Importer %n lignes</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message numerus="yes">
        <source>Import %n part(s)</source>
        <translation>
            <numerusform>Importer %n pièce</numerusform>
            <numerusform>Importer %n pièces</numerusform>
        </translation>
    </message>
    <message>
        <source>Import %1 into “%2”</source>
        <translation>Importer %1 dans «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>&amp;Sheet:</source>
        <translation>&amp;Feuille&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Headings in row:</source>
        <translation>&amp;En-têtes en ligne&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Numbers:</source>
        <translation>&amp;Nombres&#xa0;:</translation>
    </message>
    <message>
        <source>As the table shows</source>
        <translation>D’après le tableau</translation>
    </message>
    <message>
        <source>Decimal point: 1,250.5</source>
        <translation>Point décimal&#xa0;: 1,250.5</translation>
    </message>
    <message>
        <source>Decimal comma: 1.250,5</source>
        <translation>Virgule décimale&#xa0;: 1.250,5</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Rows are matched with parts by their key. An empty cell removes a value.</source>
        <translation>Les lignes sont associées aux pièces par leur clé. Une cellule vide retire une valeur.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Faults and changes of the row</source>
        <translation>Erreurs et modifications de la ligne</translation>
    </message>
    <message>
        <source>These are the first parts of the class. Tick its key: the columns that tell one part from another. If only your own number does, send that to the new property.</source>
        <translation>Ce sont les premières pièces de la classe. Cochez sa clé&#xa0;: les colonnes qui distinguent une pièce d’une autre. Si seul votre propre numéro le fait, affectez-le à la nouvelle propriété.</translation>
    </message>
    <message>
        <source>All that fit</source>
        <translation>Toutes celles qui conviennent</translation>
    </message>
    <message numerus="yes">
        <source>Please answer %n question(s) above.</source>
        <translation>
            <numerusform>Veuillez répondre à %n question ci-dessus.</numerusform>
            <numerusform>Veuillez répondre aux %n questions ci-dessus.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>&amp;Codage&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Rows:</source>
        <translation>&amp;Lignes&#xa0;:</translation>
    </message>
    <message>
        <source>Select a row to see its faults and changes. Where a value was converted, what its cell held is shown in square brackets. Type into a cell to correct it; the spreadsheet itself stays as it is.</source>
        <translation>Sélectionnez une ligne pour voir ses erreurs et ses modifications. Quand une valeur a été convertie, le contenu d’origine de sa cellule figure entre crochets. Tapez dans une cellule pour la corriger&#xa0;; le fichier du tableur reste tel quel.</translation>
    </message>
</context>
<context>
    <name>plib::Language</name>
    <message>
        <source>Chinese</source>
        <translation>chinois</translation>
    </message>
    <message>
        <source>English</source>
        <translation>anglais</translation>
    </message>
    <message>
        <source>French</source>
        <translation>français</translation>
    </message>
    <message>
        <source>German</source>
        <translation>allemand</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>italien</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>japonais</translation>
    </message>
    <message>
        <source>Russian</source>
        <translation>russe</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>espagnol</translation>
    </message>
</context>
<context>
    <name>plib::LanguageMenu</name>
    <message>
        <source>Interface &amp;Language</source>
        <translation>&amp;Langue de l’interface</translation>
    </message>
    <message>
        <source>The language changes when you next start PLIB Studio.</source>
        <translation>La langue changera au prochain démarrage de PLIB Studio.</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Comme le &amp;système</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (traduction automatique)</translation>
    </message>
</context>
<context>
    <name>plib::LanguagesDialog</name>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Ajouter</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>Make &amp;Main</source>
        <translation>Rendre pr&amp;incipale</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Langues</translation>
    </message>
    <message>
        <source>The main language comes first, and is the one shown when the dictionary is opened.</source>
        <translation>La langue principale vient en premier&#xa0;; c’est celle qui s’affiche à l’ouverture du dictionnaire.</translation>
    </message>
    <message>
        <source>(choose one)</source>
        <translation>(à choisir)</translation>
    </message>
    <message>
        <source>(any)</source>
        <translation>(indifférent)</translation>
    </message>
    <message>
        <source>&amp;Languages of the dictionary</source>
        <translation>&amp;Langues du dictionnaire</translation>
    </message>
    <message>
        <source>&amp;New language</source>
        <translation>&amp;Nouvelle langue</translation>
    </message>
    <message>
        <source>Co&amp;untry</source>
        <translation>&amp;Pays</translation>
    </message>
    <message>
        <source>%1 – main language</source>
        <translation>%1 – langue principale</translation>
    </message>
    <message>
        <source>The dictionary does not state its language. First add the one that it is written in.</source>
        <translation>Le dictionnaire n’indique pas sa langue. Ajoutez d’abord celle dans laquelle il est rédigé.</translation>
    </message>
    <message>
        <source>A dictionary needs a language. Add one.</source>
        <translation>Un dictionnaire doit avoir une langue. Ajoutez-en une.</translation>
    </message>
    <message>
        <source>The texts of the main language are kept, and count as %1.</source>
        <translation>Les textes de la langue principale sont conservés et considérés comme rédigés en %1.</translation>
    </message>
    <message numerus="yes">
        <source>Removing %1 deletes %Ln wording(s).</source>
        <translation>
            <numerusform>Retirer la langue «&#xa0;%1&#xa0;» supprime %Ln libellé.</numerusform>
            <numerusform>Retirer la langue «&#xa0;%1&#xa0;» supprime %Ln libellés.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 starts empty: “Next Missing Translation” leads through its texts.</source>
        <translation>La langue «&#xa0;%1&#xa0;» est vide au départ&#xa0;: «&#xa0;Traduction manquante suivante&#xa0;» en parcourt les textes.</translation>
    </message>
    <message>
        <source>Change languages</source>
        <translation>Modifier les langues</translation>
    </message>
</context>
<context>
    <name>plib::LineField</name>
    <message>
        <source>Choose from a list (Down)</source>
        <translation>Choisir dans une liste (Bas)</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
</context>
<context>
    <name>plib::LineRow</name>
    <message>
        <source>Markup of %1</source>
        <translation>Balisage&#xa0;: %1</translation>
    </message>
    <message>
        <source>with ; between them</source>
        <translation>séparés par «&#xa0;;&#xa0;»</translation>
    </message>
    <message>
        <source>such as A57 or T03</source>
        <translation>par exemple A57 ou T03</translation>
    </message>
    <message>
        <source>no; to deprecate it, say what users should do instead</source>
        <translation>non&#xa0;; pour le déclarer obsolète, dites aux utilisateurs que faire à la place</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>AAAA-MM-JJ</translation>
    </message>
    <message>
        <source>Change Markup…</source>
        <translation>Modifier le balisage…</translation>
    </message>
    <message>
        <source>Add Markup…</source>
        <translation>Ajouter un balisage…</translation>
    </message>
</context>
<context>
    <name>plib::LockButton</name>
    <message>
        <source>unlocked</source>
        <translation>déverrouillé</translation>
    </message>
    <message>
        <source>released</source>
        <translation>publié</translation>
    </message>
    <message>
        <source>Locked: “%1” may not change once an element is released (%2).</source>
        <translation>Verrouillé&#xa0;: «&#xa0;%1&#xa0;» ne doit plus changer une fois l’élément publié (%2).</translation>
    </message>
    <message>
        <source>Unlocked: a change to “%1” is marked X, and blocks the release unless that is forced.</source>
        <translation>Déverrouillé&#xa0;: une modification de «&#xa0;%1&#xa0;» est marquée X et bloque la publication, sauf si celle-ci est forcée.</translation>
    </message>
    <message>
        <source>&amp;Replace with a New Element</source>
        <translation>&amp;Remplacer par un nouvel élément</translation>
    </message>
    <message>
        <source>&amp;Lock Again</source>
        <translation>Re&amp;verrouiller</translation>
    </message>
    <message>
        <source>&amp;Unlock</source>
        <translation>&amp;Déverrouiller</translation>
    </message>
</context>
<context>
    <name>plib::LossesDialog</name>
    <message>
        <source>What was not carried over as it was</source>
        <translation>Ce qui n’a pas été transféré tel quel</translation>
    </message>
    <message>
        <source>How</source>
        <translation>Traitement</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>Everything was carried over.</source>
        <translation>Tout a été transféré.</translation>
    </message>
    <message>
        <source>This could not be carried over as it was:</source>
        <translation>Ceci n’a pas pu être transféré tel quel&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Copy the List</source>
        <translation>&amp;Copier la liste</translation>
    </message>
</context>
<context>
    <name>plib::MainWindow</name>
    <message>
        <source>“%1” is released. Further changes are numbered against it.</source>
        <translation>«&#xa0;%1&#xa0;» est publié. Les prochaines modifications seront numérotées par rapport à cette publication.</translation>
    </message>
    <message>
        <source>No dictionary is open yet.</source>
        <translation>Aucun dictionnaire n’est encore ouvert.</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navigation</translation>
    </message>
    <message>
        <source>Navigator</source>
        <translation>Navigateur</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 enregistré</translation>
    </message>
    <message>
        <source>%1[*] (read-only) – PLIB Studio</source>
        <translation>%1[*] (lecture seule) – PLIB Studio</translation>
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
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>&amp;Fermer la fenêtre</translation>
    </message>
    <message>
        <source>&amp;New Dictionary…</source>
        <translation>&amp;Nouveau dictionnaire…</translation>
    </message>
    <message>
        <source>New Cata&amp;logue From This Dictionary…</source>
        <translation>Nouveau cata&amp;logue depuis ce dictionnaire…</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Nouvelle fenê&amp;tre</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;Folder of Sheets…</source>
        <translation>Ouvrir un &amp;dossier de feuilles…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>Ouvrir un exem&amp;ple</translation>
    </message>
    <message>
        <source>Fasteners, &amp;%1 Edition</source>
        <translation>Fixations, édition &amp;%1</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>&amp;Update from File…</source>
        <translation>&amp;Mettre à jour depuis un fichier…</translation>
    </message>
    <message>
        <source>&amp;Close Dictionary</source>
        <translation>&amp;Fermer le dictionnaire</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Éditio&amp;n</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Go To…</source>
        <translation>A&amp;tteindre…</translation>
    </message>
    <message>
        <source>&amp;Filter</source>
        <translation>&amp;Filtrer</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Précédent</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Suivant</translation>
    </message>
    <message>
        <source>&amp;Edit Page</source>
        <translation>&amp;Modifier la page</translation>
    </message>
    <message>
        <source>New &amp;Tab</source>
        <translation>&amp;Nouvel onglet</translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation>&amp;Onglet suivant</translation>
    </message>
    <message>
        <source>Pre&amp;vious Tab</source>
        <translation>On&amp;glet précédent</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>&amp;Fermer l’onglet</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Réinitialiser la disposition</translation>
    </message>
    <message>
        <source>&amp;Dictionary</source>
        <translation>&amp;Dictionnaire</translation>
    </message>
    <message>
        <source>&amp;Identification</source>
        <translation>&amp;Identification</translation>
    </message>
    <message>
        <source>&amp;Suppliers</source>
        <translation>&amp;Fournisseurs</translation>
    </message>
    <message>
        <source>&amp;Catalogues</source>
        <translation>&amp;Catalogues</translation>
    </message>
    <message>
        <source>&amp;Add Supplier…</source>
        <translation>&amp;Ajouter un fournisseur…</translation>
    </message>
    <message>
        <source>C&amp;odes of New Elements…</source>
        <translation>C&amp;odes des nouveaux éléments…</translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation>Problème &amp;suivant</translation>
    </message>
    <message>
        <source>&amp;Previous Problem</source>
        <translation>Problème &amp;précédent</translation>
    </message>
    <message>
        <source>&amp;Fix Problem…</source>
        <translation>Corri&amp;ger le problème…</translation>
    </message>
    <message>
        <source>&amp;Export Problems…</source>
        <translation>&amp;Exporter les problèmes…</translation>
    </message>
    <message>
        <source>&amp;Rules…</source>
        <translation>&amp;Règles…</translation>
    </message>
    <message>
        <source>Referenced &amp;Dictionaries…</source>
        <translation>&amp;Dictionnaires référencés…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;About PLIB Studio</source>
        <translation>À &amp;propos de PLIB Studio</translation>
    </message>
    <message>
        <source>About PLIB Studio</source>
        <translation>À propos de PLIB Studio</translation>
    </message>
    <message>
        <source>&lt;h3&gt;PLIB Studio %1&lt;/h3&gt;&lt;p&gt;An editor for ISO 13584 and IEC 61360 product dictionaries.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;PLIB Studio %1&lt;/h3&gt;&lt;p&gt;Un éditeur de dictionnaires de produits ISO 13584 et IEC 61360.&lt;/p&gt;&lt;p&gt;Logiciel libre sous licence publique générale GNU (GPL), version 3 ou ultérieure.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>À propos de &amp;Qt</translation>
    </message>
    <message>
        <source>Next P&amp;ane</source>
        <translation>Volet suiv&amp;ant</translation>
    </message>
    <message>
        <source>Two files now lie beside the draft: “%1” is the last release, and “%2” holds your choices. Keep them with it.</source>
        <translation>Deux fichiers se trouvent désormais à côté du projet&#xa0;: «&#xa0;%1&#xa0;» est la dernière publication, et «&#xa0;%2&#xa0;» contient vos choix. Gardez-les avec lui.</translation>
    </message>
</context>
<context>
    <name>plib::ManualWindow</name>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>PLIB Studio Manual</source>
        <translation>Manuel de PLIB Studio</translation>
    </message>
    <message>
        <source>Search (Ctrl+F)</source>
        <translation>Rechercher (Ctrl+F)</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Rechercher dans le manuel</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>Pages du manuel</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Précédent</translation>
    </message>
</context>
<context>
    <name>plib::MappingList</name>
    <message>
        <source>Case-of mappings</source>
        <translation>Correspondances «&#xa0;cas de&#xa0;»</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Ajouter…</translation>
    </message>
    <message>
        <source>&amp;Properties…</source>
        <translation>&amp;Propriétés…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>A mapping says that a class is a case of another, without changing either.</source>
        <translation>Une correspondance indique qu’une classe est un cas d’une autre, sans modifier ni l’une ni l’autre.</translation>
    </message>
    <message>
        <source>To a Class of This Dictionary…</source>
        <translation>Vers une classe de ce dictionnaire…</translation>
    </message>
    <message>
        <source>To a Class of %1…</source>
        <translation>Vers une classe de %1…</translation>
    </message>
    <message>
        <source>There is no such class. Add one, or a referenced dictionary, first.</source>
        <translation>Il n’existe aucune classe de ce genre. Ajoutez-en une d’abord, ou ajoutez un dictionnaire référencé.</translation>
    </message>
    <message>
        <source>“%1” Is a Case Of</source>
        <translation>«&#xa0;%1&#xa0;» est un cas de</translation>
    </message>
    <message>
        <source>Class to Map</source>
        <translation>Classe à mettre en correspondance</translation>
    </message>
    <message>
        <source>Property of “%1”</source>
        <translation>Propriété de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Corresponding Properties</source>
        <translation>Propriétés correspondantes</translation>
    </message>
    <message>
        <source>A pair is listed twice.</source>
        <translation>Une paire figure deux fois.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is a case of “%2”, with %Ln pair(s) of properties</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» est un cas de «&#xa0;%2&#xa0;», avec %Ln paire de propriétés</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» est un cas de «&#xa0;%2&#xa0;», avec %Ln paires de propriétés</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::MappingModel</name>
    <message>
        <source>Not used</source>
        <translation>Non utilisée</translation>
    </message>
    <message>
        <source>%1 (new property)</source>
        <translation>%1 (nouvelle propriété)</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Destination</translation>
    </message>
    <message>
        <source>Given in</source>
        <translation>Exprimé en</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Not used: %1.</source>
        <translation>Non utilisée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Units of other columns</source>
        <translation>Unités d’autres colonnes</translation>
    </message>
    <message>
        <source>see %1</source>
        <translation>voir %1</translation>
    </message>
    <message>
        <source>see above</source>
        <translation>voir plus haut</translation>
    </message>
</context>
<context>
    <name>plib::MarkupDialog</name>
    <message>
        <source>Plain text</source>
        <translation>Texte brut</translation>
    </message>
    <message>
        <source>optional, such as %1</source>
        <translation>facultatif, par exemple %1</translation>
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
        <translation>Le texte brut est nécessaire aussi, pour les programmes sans balisage.</translation>
    </message>
</context>
<context>
    <name>plib::MeasuringBox</name>
    <message>
        <source>The measuring process changed</source>
        <translation>Le procédé de mesure a changé</translation>
    </message>
    <message>
        <source>A reworded definition needs a revision. If values are now measured differently, it needs a version.</source>
        <translation>Une définition reformulée exige une révision. Si les valeurs se mesurent désormais autrement, elle exige une version.</translation>
    </message>
</context>
<context>
    <name>plib::MergeDialog</name>
    <message>
        <source>Merge “%1” into “%2”</source>
        <translation>Fusionner «&#xa0;%1&#xa0;» dans «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>What the merge changes in our draft</source>
        <translation>Ce que la fusion modifie dans notre projet</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Conflits</translation>
    </message>
    <message>
        <source>What comes in</source>
        <translation>Apports</translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation>&amp;Fusionner</translation>
    </message>
    <message>
        <source>Merge “%1”</source>
        <translation>Fusionner «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Dans</translation>
    </message>
    <message>
        <source>Added, as %1 in place of %2</source>
        <translation>Ajouté, sous le code %1 au lieu de %2</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ajouté</translation>
    </message>
    <message>
        <source>%1 (%2): %3</source>
        <translation>%1 (%2)&#xa0;: %3</translation>
    </message>
    <message>
        <source>Merging…</source>
        <translation>Fusion…</translation>
    </message>
    <message>
        <source>&amp;Conflicts (%L1)</source>
        <translation>&amp;Conflits (%L1)</translation>
    </message>
    <message>
        <source>&amp;What comes in (%L1)</source>
        <translation>&amp;Apports (%L1)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln conflict(s) left to resolve.</source>
        <translation>
            <numerusform>%Ln conflit reste à résoudre.</numerusform>
            <numerusform>%Ln conflits restent à résoudre.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The merge changes %Ln element(s), as one step that you can undo.</source>
        <translation>
            <numerusform>La fusion modifie %Ln élément, en une seule étape que vous pouvez annuler.</numerusform>
            <numerusform>La fusion modifie %Ln éléments, en une seule étape que vous pouvez annuler.</numerusform>
        </translation>
    </message>
    <message>
        <source>The merge changes no element of our draft.</source>
        <translation>La fusion ne modifie aucun élément de notre projet.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Non résolu</translation>
    </message>
    <message>
        <source>The whole file</source>
        <translation>Tout le fichier</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Errors that our draft does not have yet</source>
        <translation>Erreurs que notre projet n’a pas encore</translation>
    </message>
    <message>
        <source>&amp;New errors (%L1)</source>
        <translation>&amp;Nouvelles erreurs (%L1)</translation>
    </message>
    <message numerus="yes">
        <source>The merge brings %Ln error(s). You can merge, and repair them afterwards.</source>
        <translation>
            <numerusform>La fusion apporte %Ln erreur. Vous pouvez fusionner, puis la corriger.</numerusform>
            <numerusform>La fusion apporte %Ln erreurs. Vous pouvez fusionner, puis les corriger.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::Navigator</name>
    <message>
        <source>Classes</source>
        <translation>Classes</translation>
    </message>
    <message>
        <source>This dictionary has no classes.</source>
        <translation>Ce dictionnaire n’a pas de classes.</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>This dictionary has no properties.</source>
        <translation>Ce dictionnaire n’a pas de propriétés.</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Types</translation>
    </message>
    <message>
        <source>This dictionary has no named types.</source>
        <translation>Ce dictionnaire n’a pas de types nommés.</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>This dictionary has no documents.</source>
        <translation>Ce dictionnaire n’a pas de documents.</translation>
    </message>
    <message>
        <source>Show classes under their categories</source>
        <translation>Classes sous leurs catégories</translation>
    </message>
    <message>
        <source>Kind of element</source>
        <translation>Nature de l’élément</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Filter by name, synonym, symbol or code</source>
        <translation>Filtrer par nom, synonyme, symbole ou code</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>A class that is a case of a category stands under that, and not under its superclass.</source>
        <translation>Une classe qui est un cas d’une catégorie figure sous celle-ci, et non sous sa superclasse.</translation>
    </message>
    <message>
        <source>The 2012 edition does not describe documents.</source>
        <translation>L’édition 2012 ne décrit pas les documents.</translation>
    </message>
    <message>
        <source>&lt;a href=&quot;class&quot;&gt;Add the first class&lt;/a&gt;: all else is defined in a class.</source>
        <translation>&lt;a href=&quot;class&quot;&gt;Ajoutez la première classe&lt;/a&gt;&#xa0;: tout le reste se définit dans une classe.</translation>
    </message>
    <message>
        <source>&lt;a href=&quot;member&quot;&gt;Add one&lt;/a&gt;, or paste one from another dictionary.</source>
        <translation>&lt;a href=&quot;member&quot;&gt;Ajoutez-en&lt;/a&gt;, ou collez-en depuis un autre dictionnaire.</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Rien ne correspond au filtre.</translation>
    </message>
    <message>
        <source>No match here. See %1.</source>
        <translation>Aucun résultat ici. Voir %1.</translation>
    </message>
</context>
<context>
    <name>plib::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Masquer</translation>
    </message>
</context>
<context>
    <name>plib::OutlineModel</name>
    <message>
        <source>Moved away from here</source>
        <translation>Déplacé ailleurs</translation>
    </message>
    <message>
        <source>Wrongly numbered: has %1, needs %2</source>
        <translation>Mal numéroté&#xa0;: porte %1, doit porter %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln difference(s) below</source>
        <translation>
            <numerusform>%Ln différence en dessous</numerusform>
            <numerusform>%Ln différences en dessous</numerusform>
        </translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Ancien</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
</context>
<context>
    <name>plib::OutlineView</name>
    <message>
        <source>None of these passes the filters.</source>
        <translation>Aucun de ces éléments ne passe les filtres.</translation>
    </message>
    <message>
        <source>None of these differs.</source>
        <translation>Aucun de ces éléments ne diffère.</translation>
    </message>
</context>
<context>
    <name>plib::Overview</name>
    <message>
        <source>&amp;Save Plot</source>
        <translation>Enregi&amp;strer le graphique</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>Elements of the chosen bar</source>
        <translation>Éléments de la barre choisie</translation>
    </message>
    <message>
        <source>&amp;Plot</source>
        <translation>&amp;Graphique</translation>
    </message>
    <message>
        <source>As &amp;PNG…</source>
        <translation>En &amp;PNG…</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>Images PNG (*.png)</translation>
    </message>
    <message>
        <source>As P&amp;DF…</source>
        <translation>En P&amp;DF…</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>Documents PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Lacking a text in %1: %2</source>
        <translation>Avec un texte manquant en %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Click a bar, or use the arrow keys in the plot, to list its elements here.</source>
        <translation>Cliquez sur une barre, ou utilisez les touches fléchées dans le graphique, pour lister ses éléments ici.</translation>
    </message>
    <message>
        <source>No text is missing in this language.</source>
        <translation>Aucun texte ne manque dans cette langue.</translation>
    </message>
</context>
<context>
    <name>plib::PageHeader</name>
    <message>
        <source>why?</source>
        <translation>pourquoi&#xa0;?</translation>
    </message>
    <message>
        <source>Version and revision, as released</source>
        <translation>Version et révision publiées</translation>
    </message>
    <message>
        <source>Read-only: this file only refers to the element. “%1” describes it.</source>
        <translation>Lecture seule&#xa0;: ce fichier ne fait que référencer l’élément. «&#xa0;%1&#xa0;» le décrit.</translation>
    </message>
    <message>
        <source>Open it there</source>
        <translation>L’ouvrir dans ce dictionnaire</translation>
    </message>
    <message>
        <source>Read-only: this file only refers to the element. Another dictionary describes it.</source>
        <translation>Lecture seule&#xa0;: ce fichier ne fait que référencer l’élément. Un autre dictionnaire le décrit.</translation>
    </message>
    <message>
        <source>Add a referenced dictionary…</source>
        <translation>Ajouter un dictionnaire référencé…</translation>
    </message>
    <message>
        <source>symbol %1</source>
        <translation>symbole %1</translation>
    </message>
    <message>
        <source>unit %1</source>
        <translation>unité %1</translation>
    </message>
    <message>
        <source>format %1</source>
        <translation>format %1</translation>
    </message>
    <message>
        <source>deprecated</source>
        <translation>obsolète</translation>
    </message>
    <message>
        <source>Read-only: the file gives this element too many or too few parameters, so an edit could overwrite the wrong one.</source>
        <translation>Lecture seule&#xa0;: le fichier donne trop ou trop peu de paramètres à cet élément&#xa0;; une modification pourrait donc écraser le mauvais.</translation>
    </message>
    <message>
        <source>Read-only: this belongs to a functional model, which is saved exactly as it was read.</source>
        <translation>Lecture seule&#xa0;: ceci appartient à un modèle fonctionnel, qui est enregistré exactement tel qu’il a été lu.</translation>
    </message>
    <message>
        <source>Not allowed: a released element may not lose its “%1”. Write one, or undo the change.</source>
        <translation>Interdit&#xa0;: un élément publié ne doit pas perdre son attribut «&#xa0;%1&#xa0;». Renseignez-le, ou annulez la modification.</translation>
    </message>
    <message>
        <source>Not allowed in a released element: %1. Revert it in Changes, or force the release.</source>
        <translation>Interdit dans un élément publié&#xa0;: %1. Restaurez-le dans Modifications, ou forcez la publication.</translation>
    </message>
</context>
<context>
    <name>plib::PageTabs</name>
    <message>
        <source>Choose or add an element in the navigator, or type its name into “Go to”.</source>
        <translation>Choisissez ou ajoutez un élément dans le navigateur, ou saisissez son nom dans «&#xa0;Atteindre&#xa0;».</translation>
    </message>
    <message>
        <source>Open pages</source>
        <translation>Pages ouvertes</translation>
    </message>
</context>
<context>
    <name>plib::PartsActions</name>
    <message>
        <source>Add part</source>
        <translation>Ajouter une pièce</translation>
    </message>
    <message>
        <source>Change the key of the parts</source>
        <translation>Modifier la clé des pièces</translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %Ln part(s)</source>
        <translation>
            <numerusform>Dupliquer %Ln pièce</numerusform>
            <numerusform>Dupliquer %Ln pièces</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln part(s)</source>
        <translation>
            <numerusform>Supprimer %Ln pièce</numerusform>
            <numerusform>Supprimer %Ln pièces</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Generate %Ln part(s)</source>
        <translation>
            <numerusform>Générer %Ln pièce</numerusform>
            <numerusform>Générer %Ln pièces</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s) added.</source>
        <translation>
            <numerusform>%Ln pièce ajoutée.</numerusform>
            <numerusform>%Ln pièces ajoutées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln combination(s) left out, since a part has that key already.</source>
        <translation>
            <numerusform>%Ln combinaison omise, car une pièce a déjà cette clé.</numerusform>
            <numerusform>%Ln combinaisons omises, car des pièces ont déjà ces clés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Nothing was pasted: the block is %1 columns wide, and there is room for %2.</source>
        <translation>Rien n’a été collé&#xa0;: le bloc fait %1 colonnes de large, et il n’y a de place que pour %2.</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Effacer les cellules</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Recopier vers le bas</translation>
    </message>
    <message>
        <source>new part %L1</source>
        <translation>nouvelle pièce %L1</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2&#xa0;: %3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) cannot take the text:</source>
        <translation>
            <numerusform>%Ln cellule ne peut pas recevoir le texte&#xa0;:</numerusform>
            <numerusform>%Ln cellules ne peuvent pas recevoir le texte&#xa0;:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change the %Ln Other Cell(s)</source>
        <translation>
            <numerusform>Modifier %Ln autre cellule</numerusform>
            <numerusform>Modifier les %Ln autres cellules</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::PartsDelegate</name>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>AAAA-MM-JJ</translation>
    </message>
    <message>
        <source>first; second; …</source>
        <translation>premier; deuxième; …</translation>
    </message>
    <message>
        <source>Edit as a list (%1)</source>
        <translation>Modifier sous forme de liste (%1)</translation>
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
        <translation>(clé)</translation>
    </message>
    <message>
        <source>Change %1 of %2</source>
        <translation>Modifier %1 de %2</translation>
    </message>
</context>
<context>
    <name>plib::PartsPlot</name>
    <message>
        <source>Horizontal axis</source>
        <translation>Axe horizontal</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Axe vertical</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Couleur selon</translation>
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
        <translation>Nombre de pièces</translation>
    </message>
    <message>
        <source>One colour</source>
        <translation>Couleur unique</translation>
    </message>
    <message>
        <source>other or none</source>
        <translation>autre ou aucune</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>plib::PartsSection</name>
    <message>
        <source>Parts</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>Recopier</translation>
    </message>
    <message>
        <source>Generate…</source>
        <translation>Générer…</translation>
    </message>
    <message>
        <source>Key…</source>
        <translation>Clé…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Hide Empty</source>
        <translation>Sans vides</translation>
    </message>
    <message>
        <source>Hide the columns that no part has a value in</source>
        <translation>Masquer les colonnes où aucune pièce n’a de valeur</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Import Spreadsheet…</source>
        <translation>Importer un tableau…</translation>
    </message>
    <message>
        <source>Export Template…</source>
        <translation>Exporter un gabarit…</translation>
    </message>
    <message>
        <source>Add First Part…</source>
        <translation>Ajouter une première pièce…</translation>
    </message>
    <message>
        <source>New Catalogue From This Dictionary…</source>
        <translation>Nouveau catalogue depuis ce dictionnaire…</translation>
    </message>
    <message>
        <source>Parts (%L1)</source>
        <translation>Pièces (%L1)</translation>
    </message>
    <message>
        <source>This class has no parts yet. Import them from CSV or Excel, export a template to fill in, or type them here.</source>
        <translation>Cette classe n’a pas encore de pièces. Importez-les depuis un fichier CSV ou Excel, exportez un gabarit à remplir, ou saisissez-les ici.</translation>
    </message>
    <message>
        <source>This class has no parts.</source>
        <translation>Cette classe n’a pas de pièces.</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln part(s)</source>
        <translation>
            <numerusform>%L1 sur %Ln pièce</numerusform>
            <numerusform>%L1 sur %Ln pièces</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln pièce</numerusform>
            <numerusform>%Ln pièces</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 selected</source>
        <translation>sélection&#xa0;: %L1</translation>
    </message>
    <message>
        <source>%L1 with problems</source>
        <translation>%L1 avec problèmes</translation>
    </message>
    <message numerus="yes">
        <source>%Ln empty column(s) hidden</source>
        <translation>
            <numerusform>%Ln colonne vide masquée</numerusform>
            <numerusform>%Ln colonnes vides masquées</numerusform>
        </translation>
    </message>
    <message>
        <source>No part passes the filters. Filter › Show All Parts clears them.</source>
        <translation>Aucune pièce ne passe les filtres. Filtre › Afficher toutes les pièces les efface.</translation>
    </message>
    <message>
        <source>Add, Import and Export are for “%1”.</source>
        <translation>Ajouter, Importer et Exporter portent sur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The cell was left as it was. %1</source>
        <translation>La cellule est restée telle quelle. %1</translation>
    </message>
    <message>
        <source>%1 Esc keeps the old value.</source>
        <translation>%1 Échap conserve l’ancienne valeur.</translation>
    </message>
    <message>
        <source>Filter by “%1”…</source>
        <translation>Filtrer par «&#xa0;%1&#xa0;»…</translation>
    </message>
    <message>
        <source>Only Parts With Problems</source>
        <translation>Seulement les pièces avec problèmes</translation>
    </message>
    <message>
        <source>Show All Parts</source>
        <translation>Afficher toutes les pièces</translation>
    </message>
    <message>
        <source>Sort by “%1”, Ascending</source>
        <translation>Tri croissant par «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Sort by “%1”, Descending</source>
        <translation>Tri décroissant par «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Order of the File</source>
        <translation>Ordre du fichier</translation>
    </message>
    <message>
        <source>Go to the Property</source>
        <translation>Atteindre la propriété</translation>
    </message>
</context>
<context>
    <name>plib::PhraseLabel</name>
    <message>
        <source>%L1 more…</source>
        <translation>%L1 de plus…</translation>
    </message>
</context>
<context>
    <name>plib::PhraseTable</name>
    <message>
        <source>Go to “%1”</source>
        <translation>Atteindre «&#xa0;%1&#xa0;»</translation>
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
        <translation>%1 en fonction de %2</translation>
    </message>
    <message>
        <source>Histogram of %1</source>
        <translation>Histogramme de %1</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Click or drag to select parts. The wheel zooms, and a double click shows all.</source>
        <translation>Cliquez ou faites glisser pour sélectionner des pièces. La molette zoome, et un double-clic affiche tout.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s), such as:</source>
        <translation>
            <numerusform>%Ln pièce&#xa0;:</numerusform>
            <numerusform>%Ln pièces, par exemple&#xa0;:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::PreviewModel</name>
    <message>
        <source>New</source>
        <translation>Nouvelle</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Modifiée</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Inchangée</translation>
    </message>
    <message>
        <source>Faulty</source>
        <translation>Erronée</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(néant)</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Ligne %1, %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omis</translation>
    </message>
    <message>
        <source>Row %1, “%2”, is left out. %3</source>
        <translation>La ligne %1, «&#xa0;%2&#xa0;», est omise. %3</translation>
    </message>
</context>
<context>
    <name>plib::ProblemsBar</name>
    <message>
        <source>Show errors</source>
        <translation>Afficher les erreurs</translation>
    </message>
    <message>
        <source>Show warnings</source>
        <translation>Afficher les avertissements</translation>
    </message>
    <message>
        <source>Show notes</source>
        <translation>Afficher les notes</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveaux</translation>
    </message>
    <message>
        <source>Show only problems that are new since the baseline</source>
        <translation>N’afficher que les problèmes apparus depuis la base de référence</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Branche</translation>
    </message>
    <message>
        <source>Filter problems</source>
        <translation>Filtrer les problèmes</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation>Regroupement</translation>
    </message>
    <message>
        <source>By rule</source>
        <translation>Par règle</translation>
    </message>
    <message>
        <source>By element</source>
        <translation>Par élément</translation>
    </message>
    <message>
        <source>Ungrouped</source>
        <translation>Non groupés</translation>
    </message>
    <message numerus="yes">
        <source>%Ln error(s)</source>
        <translation>
            <numerusform>%Ln erreur</numerusform>
            <numerusform>%Ln erreurs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln warning(s)</source>
        <translation>
            <numerusform>%Ln avertissement</numerusform>
            <numerusform>%Ln avertissements</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln note(s)</source>
        <translation>
            <numerusform>%Ln note</numerusform>
            <numerusform>%Ln notes</numerusform>
        </translation>
    </message>
    <message>
        <source>Branch: %1</source>
        <translation>Branche&#xa0;: %1</translation>
    </message>
    <message>
        <source>Show only the class selected in the tree, “%1”, its subclasses, and what they define or list</source>
        <translation>N’afficher que la classe sélectionnée dans l’arborescence, «&#xa0;%1&#xa0;», ses sous-classes et ce qu’elles définissent ou listent</translation>
    </message>
    <message>
        <source>Select a class in the tree first</source>
        <translation>Sélectionnez d’abord une classe dans l’arborescence</translation>
    </message>
    <message>
        <source>All rules</source>
        <translation>Toutes les règles</translation>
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
            <numerusform>%Ln nouveau problème</numerusform>
            <numerusform>%Ln nouveaux problèmes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s)</source>
        <translation>
            <numerusform>%Ln problème</numerusform>
            <numerusform>%Ln problèmes</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Nouveau&#xa0;: %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
</context>
<context>
    <name>plib::ProblemsPanel</name>
    <message>
        <source>Fix</source>
        <translation>Corriger</translation>
    </message>
    <message>
        <source>Quick fixes for the selected problem</source>
        <translation>Corrections rapides du problème sélectionné</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Save the problems shown as a CSV file</source>
        <translation>Enregistrer les problèmes affichés dans un fichier CSV</translation>
    </message>
    <message>
        <source>Some rules are not checked in this file. Show them.</source>
        <translation>Certaines règles ne sont pas vérifiées dans ce fichier. Les afficher.</translation>
    </message>
    <message>
        <source>Select a problem to read what its rule asks.</source>
        <translation>Sélectionnez un problème pour lire ce qu’exige sa règle.</translation>
    </message>
    <message>
        <source>%L1</source>
        <translation>%L1</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 sur %L2</translation>
    </message>
    <message>
        <source>Problems (%1, %L2 new)</source>
        <translation>Problèmes (%1, nouveaux&#xa0;: %L2)</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problèmes (%1)</translation>
    </message>
    <message numerus="yes">
        <source>The filter hides &lt;b&gt;%Ln new problem(s)&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Show all&lt;/a&gt;</source>
        <translation>
            <numerusform>Le filtre masque &lt;b&gt;%Ln nouveau problème&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Tout afficher&lt;/a&gt;</numerusform>
            <numerusform>Le filtre masque &lt;b&gt;%Ln nouveaux problèmes&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Tout afficher&lt;/a&gt;</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln rule(s) off</source>
        <translation>
            <numerusform>%Ln règle désactivée</numerusform>
            <numerusform>%Ln règles désactivées</numerusform>
        </translation>
    </message>
    <message>
        <source>No problem is new since the baseline.</source>
        <translation>Aucun problème n’est apparu depuis la base de référence.</translation>
    </message>
    <message>
        <source>No problem matches the filter.</source>
        <translation>Aucun problème ne correspond au filtre.</translation>
    </message>
    <message>
        <source>Show all (%L1)</source>
        <translation>Tout afficher (%L1)</translation>
    </message>
    <message>
        <source>No problems found by the rules that are on.</source>
        <translation>Les règles activées n’ont trouvé aucun problème.</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>Aucun problème trouvé.</translation>
    </message>
    <message>
        <source>No problems found. Every edit is checked as you type.</source>
        <translation>Aucun problème trouvé. Chaque modification est vérifiée pendant la saisie.</translation>
    </message>
    <message>
        <source>&amp;Go to Problem</source>
        <translation>&amp;Atteindre le problème</translation>
    </message>
    <message>
        <source>Show &amp;Line %1 in Source</source>
        <translation>Afficher la &amp;ligne %1 dans la source</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>Show &amp;Only This Rule</source>
        <translation>Afficher &amp;seulement cette règle</translation>
    </message>
    <message>
        <source>&amp;Turn This Rule Off for This File</source>
        <translation>&amp;Désactiver cette règle pour ce fichier</translation>
    </message>
    <message>
        <source>&amp;Export as CSV…</source>
        <translation>&amp;Exporter en CSV…</translation>
    </message>
    <message>
        <source>%1 problems.csv</source>
        <translation>%1 problèmes.csv</translation>
    </message>
    <message>
        <source>Export Problems</source>
        <translation>Exporter les problèmes</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Fichiers CSV (*.csv)</translation>
    </message>
</context>
<context>
    <name>plib::ProblemsTree</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
</context>
<context>
    <name>plib::ProgressDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>plib::ProgressStrip</name>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>plib::PropertiesModel</name>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>No property applies to this class yet. Add one above.</source>
        <translation>Aucune propriété n’est encore applicable à cette classe. Ajoutez-en une ci-dessus.</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Propriété</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbole</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>described elsewhere</source>
        <translation>décrite ailleurs</translation>
    </message>
    <message>
        <source>class value: %1</source>
        <translation>valeur de classe&#xa0;: %1</translation>
    </message>
    <message>
        <source>class-valued, with no value yet</source>
        <translation>à valeur de classe, encore sans valeur</translation>
    </message>
    <message>
        <source>only visible, from %1</source>
        <translation>seulement visible, de %1</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importée</translation>
    </message>
    <message>
        <source>own</source>
        <translation>propre</translation>
    </message>
    <message>
        <source>imported by %1</source>
        <translation>importée par %1</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>de %1</translation>
    </message>
</context>
<context>
    <name>plib::PropertiesSection</name>
    <message>
        <source>Also list properties that are visible here but do not apply</source>
        <translation>Lister aussi les propriétés visibles mais non applicables</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove “%1” from the class</source>
        <translation>Retirer «&#xa0;%1&#xa0;» de la classe</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Descendre</translation>
    </message>
    <message>
        <source>Move To</source>
        <translation>Déplacer vers</translation>
    </message>
    <message>
        <source>Class Value</source>
        <translation>Valeur de classe</translation>
    </message>
    <message>
        <source>Case Of</source>
        <translation>Cas de</translation>
    </message>
    <message>
        <source>&amp;New Property…</source>
        <translation>&amp;Nouvelle propriété…</translation>
    </message>
    <message>
        <source>New &amp;Condition…</source>
        <translation>Nouvelle &amp;condition…</translation>
    </message>
    <message>
        <source>From the &amp;Visible Ones…</source>
        <translation>Parmi les propriétés &amp;visibles…</translation>
    </message>
    <message>
        <source>New Condition</source>
        <translation>Nouvelle condition</translation>
    </message>
    <message>
        <source>New Property</source>
        <translation>Nouvelle propriété</translation>
    </message>
    <message>
        <source>Add “%1”</source>
        <translation>Ajouter «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Add Properties</source>
        <translation>Ajouter des propriétés</translation>
    </message>
    <message>
        <source>Every property that is visible in this class already applies to it.</source>
        <translation>Toutes les propriétés visibles dans cette classe lui sont déjà applicables.</translation>
    </message>
    <message>
        <source>Add properties to the class</source>
        <translation>Ajouter des propriétés à la classe</translation>
    </message>
    <message>
        <source>Reorder “%1”</source>
        <translation>Réordonner «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Up to “%1”</source>
        <translation>Remonter dans «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Move “%1” up</source>
        <translation>Remonter «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Down to Subclasses…</source>
        <translation>Descendre dans des sous-classes…</translation>
    </message>
    <message>
        <source>Subclasses That Keep the Property</source>
        <translation>Sous-classes qui conservent la propriété</translation>
    </message>
    <message>
        <source>Move “%1” down</source>
        <translation>Descendre «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Class-Valued From Here Down</source>
        <translation>À valeur de classe à partir d’ici</translation>
    </message>
    <message>
        <source>Class-valued: “%1”</source>
        <translation>À valeur de classe&#xa0;: «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Set This Class&apos;s Value…</source>
        <translation>Fixer la valeur de cette classe…</translation>
    </message>
    <message>
        <source>Remove This Class&apos;s Value</source>
        <translation>Retirer la valeur de cette classe</translation>
    </message>
    <message>
        <source>Class value of “%1”</source>
        <translation>Valeur de classe de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Do this in the class that lists it</source>
        <translation>À faire dans la classe qui la liste</translation>
    </message>
    <message>
        <source>Only for a list of codes</source>
        <translation>Seulement pour une liste de codes</translation>
    </message>
    <message>
        <source>Only for a simple type</source>
        <translation>Seulement pour un type simple</translation>
    </message>
    <message>
        <source>&amp;Value for this class and all below it:</source>
        <translation>&amp;Valeur pour cette classe et toutes ses sous-classes&#xa0;:</translation>
    </message>
</context>
<context>
    <name>plib::QuestionPanel</name>
    <message>
        <source>Questions about the table</source>
        <translation>Questions sur le tableau</translation>
    </message>
    <message>
        <source>Column “%1”, row %2: %3</source>
        <translation>Colonne «&#xa0;%1&#xa0;», ligne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>Your answer holds for %Ln row(s).</source>
        <translation>
            <numerusform>Votre réponse vaut pour %Ln ligne.</numerusform>
            <numerusform>Votre réponse vaut pour %Ln lignes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::RecordTable</name>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Ajouter</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
</context>
<context>
    <name>plib::ReferencesDialog</name>
    <message>
        <source>None yet.</source>
        <translation>Aucun pour l’instant.</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Ajouter…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>&amp;Open Read-Only</source>
        <translation>&amp;Ouvrir en lecture seule</translation>
    </message>
    <message>
        <source>Referenced Dictionaries</source>
        <translation>Dictionnaires référencés</translation>
    </message>
    <message>
        <source>A rule that depends on an element of another dictionary is checked once that dictionary is listed here. It is only read, never changed.</source>
        <translation>Une règle qui dépend d’un élément d’un autre dictionnaire est vérifiée dès que ce dictionnaire est listé ici. Il est seulement lu, jamais modifié.</translation>
    </message>
    <message>
        <source>Referenced dictionaries</source>
        <translation>Dictionnaires référencés</translation>
    </message>
    <message>
        <source>This file describes every element that it refers to.</source>
        <translation>Ce fichier décrit tous les éléments qu’il référence.</translation>
    </message>
    <message numerus="yes">
        <source>This file refers to %Ln element(s) that it does not describe. Found in the dictionaries above: %L1.</source>
        <translation>
            <numerusform>Ce fichier référence %Ln élément qu’il ne décrit pas. Trouvé dans les dictionnaires ci-dessus&#xa0;: %L1.</numerusform>
            <numerusform>Ce fichier référence %Ln éléments qu’il ne décrit pas. Trouvés dans les dictionnaires ci-dessus&#xa0;: %L1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add Referenced Dictionary</source>
        <translation>Ajouter un dictionnaire référencé</translation>
    </message>
</context>
<context>
    <name>plib::RefusalHandler</name>
    <message numerus="yes">
        <source>And %Ln more forbidden change(s).</source>
        <translation>
            <numerusform>Et %Ln autre modification interdite.</numerusform>
            <numerusform>Et %Ln autres modifications interdites.</numerusform>
        </translation>
    </message>
    <message>
        <source>The lawful way is a new element: a copy under a new code, which takes your change.</source>
        <translation>La voie conforme est un nouvel élément&#xa0;: une copie sous un nouveau code, qui reçoit votre modification.</translation>
    </message>
    <message>
        <source>If you unlock instead, the change is marked X and blocks the release unless you force it.</source>
        <translation>Si vous préférez déverrouiller, la modification est marquée X et bloque la publication, sauf si vous la forcez.</translation>
    </message>
    <message>
        <source>Forbidden Change</source>
        <translation>Modification interdite</translation>
    </message>
    <message>
        <source>&amp;Replace with a New Element</source>
        <translation>&amp;Remplacer par un nouvel élément</translation>
    </message>
    <message>
        <source>&amp;Unlock and Change</source>
        <translation>&amp;Déverrouiller et modifier</translation>
    </message>
    <message>
        <source>Nothing Was Changed</source>
        <translation>Rien n’a été modifié</translation>
    </message>
</context>
<context>
    <name>plib::ReleaseDialog</name>
    <message>
        <source>&amp;Force the release; a forbidden change counts as a new version</source>
        <translation>&amp;Forcer la publication&#xa0;; une modification interdite compte comme une nouvelle version</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Publication</translation>
    </message>
    <message>
        <source>What blocks the release</source>
        <translation>Ce qui bloque la publication</translation>
    </message>
    <message>
        <source>&amp;Date of the release</source>
        <translation>&amp;Date de la publication</translation>
    </message>
    <message>
        <source>&amp;Release As…</source>
        <translation>Publier &amp;sous…</translation>
    </message>
    <message>
        <source>&amp;Release</source>
        <translation>&amp;Publier</translation>
    </message>
    <message>
        <source>Releasing writes “%1” with these numbers and makes it the baseline of the next changes. It cannot be undone.</source>
        <translation>La publication écrit «&#xa0;%1&#xa0;» avec ces numéros et en fait la base de référence des prochaines modifications. Elle ne peut pas être annulée.</translation>
    </message>
    <message>
        <source>What will be released</source>
        <translation>Ce qui sera publié</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) concerned</source>
        <translation>
            <numerusform>%Ln élément concerné</numerusform>
            <numerusform>%Ln éléments concernés</numerusform>
        </translation>
    </message>
    <message>
        <source>Baseline: %1 · Policy: %2
%3</source>
        <translation>Base de référence&#xa0;: %1 · Politique&#xa0;: %2
%3</translation>
    </message>
    <message>
        <source>Choose a baseline first, under Release › Baseline.</source>
        <translation>Choisissez d’abord une base de référence, sous Publication › Base de référence.</translation>
    </message>
    <message>
        <source>Checking the rules…</source>
        <translation>Vérification des règles…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) with a forbidden change</source>
        <translation>
            <numerusform>%Ln élément avec une modification interdite</numerusform>
            <numerusform>%Ln éléments avec une modification interdite</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new error(s)</source>
        <translation>
            <numerusform>%Ln nouvelle erreur</numerusform>
            <numerusform>%Ln nouvelles erreurs</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing blocks the release.</source>
        <translation>Rien ne bloque la publication.</translation>
    </message>
    <message>
        <source>Blocked by: %1</source>
        <translation>Bloquée par&#xa0;: %1</translation>
    </message>
    <message>
        <source>It cannot be released. %1</source>
        <translation>La publication est impossible. %1</translation>
    </message>
</context>
<context>
    <name>plib::ReleaseMenu</name>
    <message>
        <source>&amp;Release</source>
        <translation>&amp;Publication</translation>
    </message>
    <message>
        <source>&amp;Release…</source>
        <translation>&amp;Publier…</translation>
    </message>
    <message>
        <source>Mer&amp;ge Another Draft…</source>
        <translation>&amp;Fusionner un autre projet…</translation>
    </message>
    <message>
        <source>&amp;Baseline</source>
        <translation>&amp;Base de référence</translation>
    </message>
    <message>
        <source>Choose a &amp;File…</source>
        <translation>Choisir un &amp;fichier…</translation>
    </message>
    <message>
        <source>The File as &amp;Opened</source>
        <translation>Le fichier à son &amp;ouverture</translation>
    </message>
    <message>
        <source>&amp;Never Released</source>
        <translation>&amp;Jamais publié</translation>
    </message>
    <message>
        <source>&amp;Policy</source>
        <translation>P&amp;olitique</translation>
    </message>
    <message>
        <source>Re&amp;compute Numbers</source>
        <translation>&amp;Recalculer les numéros</translation>
    </message>
    <message>
        <source>Re&amp;vert Element to Baseline</source>
        <translation>Re&amp;staurer l’élément depuis la base de référence</translation>
    </message>
    <message>
        <source>Choose a Baseline</source>
        <translation>Choisir une base de référence</translation>
    </message>
    <message>
        <source>“%1” is a draft, and is numbered against its last release. %2

Which is its last release? It cannot be saved until you choose.</source>
        <translation>«&#xa0;%1&#xa0;» est un projet, numéroté par rapport à sa dernière publication. %2

Quelle est sa dernière publication&#xa0;? Il ne pourra pas être enregistré tant que vous n’aurez pas choisi.</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Plus tard</translation>
    </message>
</context>
<context>
    <name>plib::ReleaseModel</name>
    <message>
        <source>because of %1</source>
        <translation>cause&#xa0;: %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ajouté</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Old number</source>
        <translation>Ancien numéro</translation>
    </message>
    <message>
        <source>New number</source>
        <translation>Nouveau numéro</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Raison</translation>
    </message>
</context>
<context>
    <name>plib::ReplaceDialog</name>
    <message>
        <source>&amp;Match case</source>
        <translation>Respecter la &amp;casse</translation>
    </message>
    <message>
        <source>Wh&amp;ole words only</source>
        <translation>&amp;Mots entiers seulement</translation>
    </message>
    <message>
        <source>&amp;Replace Ticked</source>
        <translation>Rem&amp;placer les textes cochés</translation>
    </message>
    <message>
        <source>Find and Replace</source>
        <translation>Rechercher et remplacer</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Rechercher</translation>
    </message>
    <message>
        <source>Replace &amp;with</source>
        <translation>Remplacer p&amp;ar</translation>
    </message>
    <message>
        <source>Tick &amp;All</source>
        <translation>&amp;Tout cocher</translation>
    </message>
    <message>
        <source>Tick &amp;None</source>
        <translation>Tout &amp;décocher</translation>
    </message>
    <message>
        <source>All languages</source>
        <translation>Toutes les langues</translation>
    </message>
    <message numerus="yes">
        <source>Replaced in %Ln text(s).</source>
        <translation>
            <numerusform>Remplacement effectué dans %Ln texte.</numerusform>
            <numerusform>Remplacement effectué dans %Ln textes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type what to find in names, synonyms, definitions, notes, remarks and the names of values.</source>
        <translation>Saisissez le texte à rechercher dans les noms, synonymes, définitions, notes, remarques et noms de valeurs.</translation>
    </message>
    <message>
        <source>No text has this. Try fewer words, or other options.</source>
        <translation>Aucun texte ne contient cela. Essayez moins de mots, ou d’autres options.</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln text(s) ticked</source>
        <translation>
            <numerusform>Cochés&#xa0;: %L1 sur %Ln texte</numerusform>
            <numerusform>Cochés&#xa0;: %L1 sur %Ln textes</numerusform>
        </translation>
    </message>
    <message>
        <source>Replace “%1” with “%2”</source>
        <translation>Remplacer «&#xa0;%1&#xa0;» par «&#xa0;%2&#xa0;»</translation>
    </message>
</context>
<context>
    <name>plib::ReplaceModel</name>
    <message>
        <source>Value %1</source>
        <translation>Valeur %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Afterwards</source>
        <translation>Après</translation>
    </message>
</context>
<context>
    <name>plib::RowChoiceButton</name>
    <message>
        <source>Import only the rows that have certain values in a column, such as one family of products.</source>
        <translation>N’importer que les lignes qui ont certaines valeurs dans une colonne, par exemple une famille de produits.</translation>
    </message>
    <message>
        <source>&amp;All Rows</source>
        <translation>&amp;Toutes les lignes</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Par %1</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(vide)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln ligne</numerusform>
            <numerusform>%Ln lignes</numerusform>
        </translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Seulement %1</translation>
    </message>
</context>
<context>
    <name>plib::RuleView</name>
    <message>
        <source>Explanation of the rule</source>
        <translation>Explication de la règle</translation>
    </message>
    <message>
        <source>good practice</source>
        <translation>bonne pratique</translation>
    </message>
</context>
<context>
    <name>plib::RulesDialog</name>
    <message>
        <source>No rule matches.</source>
        <translation>Aucune règle ne correspond.</translation>
    </message>
    <message>
        <source>Rules of the %1 Edition</source>
        <translation>Règles de l’édition %1</translation>
    </message>
    <message>
        <source>Search rules</source>
        <translation>Rechercher des règles</translation>
    </message>
    <message>
        <source>Search by name, wording or clause</source>
        <translation>Rechercher par nom, libellé ou paragraphe</translation>
    </message>
    <message>
        <source>Rules to list</source>
        <translation>Règles à lister</translation>
    </message>
    <message>
        <source>All rules</source>
        <translation>Toutes les règles</translation>
    </message>
    <message>
        <source>Rules that are on</source>
        <translation>Règles activées</translation>
    </message>
    <message>
        <source>Rules that are off</source>
        <translation>Règles désactivées</translation>
    </message>
    <message>
        <source>Rules never checked</source>
        <translation>Règles jamais vérifiées</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
    <message numerus="yes">
        <source>%Ln rule(s). Ticks apply to this file only.</source>
        <translation>
            <numerusform>%Ln règle. Les coches ne valent que pour ce fichier.</numerusform>
            <numerusform>%Ln règles. Les coches ne valent que pour ce fichier.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::RulesModel</name>
    <message>
        <source>Turned off</source>
        <translation>Désactivée</translation>
    </message>
    <message>
        <source>Off by default</source>
        <translation>Désactivée par défaut</translation>
    </message>
    <message>
        <source>By another rule</source>
        <translation>Par une autre règle</translation>
    </message>
    <message>
        <source>Cannot fail</source>
        <translation>Toujours respectée</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Non vérifiée</translation>
    </message>
    <message>
        <source>Checked as you type.</source>
        <translation>Vérifiée pendant la saisie.</translation>
    </message>
    <message>
        <source>Turned off for this file.</source>
        <translation>Désactivée pour ce fichier.</translation>
    </message>
    <message>
        <source>Turned on for this file; it is off by default.</source>
        <translation>Activée pour ce fichier&#xa0;; elle est désactivée par défaut.</translation>
    </message>
    <message>
        <source>Off by default. Tick it to check this file.</source>
        <translation>Désactivée par défaut. Cochez-la pour vérifier ce fichier.</translation>
    </message>
    <message>
        <source>Whatever breaks this rule also breaks %1, which is reported in its place.</source>
        <translation>Tout ce qui enfreint cette règle enfreint aussi %1, qui est signalée à sa place.</translation>
    </message>
    <message>
        <source>Needs no check: it cannot fail, or an erratum sets it aside.</source>
        <translation>Aucune vérification n’est nécessaire&#xa0;: elle est toujours respectée, ou un erratum l’écarte.</translation>
    </message>
    <message>
        <source>Not checked: it is about functional models or geometry.</source>
        <translation>Non vérifiée&#xa0;: elle porte sur les modèles fonctionnels ou la géométrie.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>What it asks</source>
        <translation>Ce qu’elle exige</translation>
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
        <translation>(ligne %1)</translation>
    </message>
    <message>
        <source>(the file)</source>
        <translation>(le fichier)</translation>
    </message>
</context>
<context>
    <name>plib::SidesPane</name>
    <message>
        <source>Attributes, old beside new</source>
        <translation>Attributs, anciens et nouveaux côte à côte</translation>
    </message>
    <message>
        <source>Select an element to see its attributes, old beside new.</source>
        <translation>Sélectionnez un élément pour voir ses attributs, anciens et nouveaux côte à côte.</translation>
    </message>
    <message>
        <source>%1 all</source>
        <translation>%1 tout</translation>
    </message>
</context>
<context>
    <name>plib::SourcePanel</name>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>The Part 21 text of the open page appears here.</source>
        <translation>Le texte Part 21 de la page ouverte s’affiche ici.</translation>
    </message>
    <message>
        <source>/* The file was imported. This is the element as Part 21. */</source>
        <translation>/* Le fichier a été importé. Voici l’élément en Part 21. */</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nouv.</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>modif.</translation>
    </message>
    <message>
        <source>… only the first %L1 lines are shown</source>
        <translation>… seules les %L1 premières lignes sont affichées</translation>
    </message>
</context>
<context>
    <name>plib::StartScreen</name>
    <message>
        <source>The files that you open will be listed here.</source>
        <translation>Les fichiers que vous ouvrez seront listés ici.</translation>
    </message>
    <message>
        <source>PLIB Studio</source>
        <translation>PLIB Studio</translation>
    </message>
    <message>
        <source>Edit, check and number ISO 13584 and IEC 61360 product dictionaries.</source>
        <translation>Modifiez, vérifiez et numérotez des dictionnaires de produits ISO 13584 et IEC 61360.</translation>
    </message>
    <message>
        <source>Open a dictionary…</source>
        <translation>Ouvrir un dictionnaire…</translation>
    </message>
    <message>
        <source>Part 21, OntoML, ECLASS or parcel sheets. You can also drop one on this window.</source>
        <translation>Part 21, OntoML, ECLASS ou feuilles Parcel. Vous pouvez aussi en déposer un sur cette fenêtre.</translation>
    </message>
    <message>
        <source>Sample: fasteners, 1998 edition</source>
        <translation>Exemple&#xa0;: fixations, édition 1998</translation>
    </message>
    <message>
        <source>In English and German, with a catalogue of screws.</source>
        <translation>En anglais et en allemand, avec un catalogue de vis.</translation>
    </message>
    <message>
        <source>Sample: fasteners, 2012 edition</source>
        <translation>Exemple&#xa0;: fixations, édition 2012</translation>
    </message>
    <message>
        <source>In English and German, with constraints.</source>
        <translation>En anglais et en allemand, avec des contraintes.</translation>
    </message>
    <message>
        <source>New dictionary, 1998 edition</source>
        <translation>Nouveau dictionnaire, édition 1998</translation>
    </message>
    <message>
        <source>ISO 13584-42:1998, as ISO 13399 uses it.</source>
        <translation>ISO 13584-42:1998, telle que l’utilise l’ISO 13399.</translation>
    </message>
    <message>
        <source>New dictionary, 2012 edition</source>
        <translation>Nouveau dictionnaire, édition 2012</translation>
    </message>
    <message>
        <source>IEC 61360-2:2012 and ISO 13584-42:2010.</source>
        <translation>IEC 61360-2:2012 et ISO 13584-42:2010.</translation>
    </message>
    <message>
        <source>&amp;Recent files</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Fichiers récents</translation>
    </message>
</context>
<context>
    <name>plib::TreeActions</name>
    <message>
        <source>&amp;Add</source>
        <translation>A&amp;jouter</translation>
    </message>
    <message>
        <source>&amp;Subclass</source>
        <translation>&amp;Sous-classe</translation>
    </message>
    <message>
        <source>Subclass of Another &amp;Kind</source>
        <translation>Sous-classe d’une autre &amp;nature</translation>
    </message>
    <message>
        <source>&amp;Root Class</source>
        <translation>Classe &amp;racine</translation>
    </message>
    <message>
        <source>&amp;Item Class</source>
        <translation>Classe d’&amp;articles</translation>
    </message>
    <message>
        <source>&amp;Component Class</source>
        <translation>Classe de &amp;composants</translation>
    </message>
    <message>
        <source>&amp;Material Class</source>
        <translation>Classe de &amp;matériaux</translation>
    </message>
    <message>
        <source>&amp;Feature Class</source>
        <translation>Classe de ca&amp;ractéristiques</translation>
    </message>
    <message>
        <source>&amp;Categorization Class</source>
        <translation>Classe de caté&amp;gorisation</translation>
    </message>
    <message>
        <source>&amp;Property</source>
        <translation>&amp;Propriété</translation>
    </message>
    <message>
        <source>&amp;Condition</source>
        <translation>&amp;Condition</translation>
    </message>
    <message>
        <source>Named &amp;Type</source>
        <translation>&amp;Type nommé</translation>
    </message>
    <message>
        <source>&amp;Document</source>
        <translation>&amp;Document</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Re&amp;nommer</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>&amp;Dupliquer</translation>
    </message>
    <message>
        <source>Duplicate with &amp;Branch</source>
        <translation>Dupliquer avec la &amp;branche</translation>
    </message>
    <message>
        <source>&amp;Move To…</source>
        <translation>Déplacer &amp;vers…</translation>
    </message>
    <message>
        <source>Make Root Cla&amp;ss</source>
        <translation>Transfor&amp;mer en classe racine</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cou&amp;per</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>Paste as R&amp;oot Class</source>
        <translation>Co&amp;ller comme classe racine</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
</context>
<context>
    <name>plib::TreeEditor</name>
    <message>
        <source>No class can take it yet. Add one first: Edit › Add › Root Class.</source>
        <translation>Aucune classe ne peut encore l’accueillir. Ajoutez-en une d’abord&#xa0;: Édition › Ajouter › Classe racine.</translation>
    </message>
    <message>
        <source>Add class</source>
        <translation>Ajouter une classe</translation>
    </message>
    <message>
        <source>A class needs a supplier. Add one first: Dictionary › Add Supplier.</source>
        <translation>Une classe a besoin d’un fournisseur. Ajoutez-en un d’abord&#xa0;: Dictionnaire › Ajouter un fournisseur.</translation>
    </message>
    <message>
        <source>new class</source>
        <translation>nouvelle classe</translation>
    </message>
    <message>
        <source>Superclass of the New Class</source>
        <translation>Superclasse de la nouvelle classe</translation>
    </message>
    <message>
        <source>Add condition</source>
        <translation>Ajouter une condition</translation>
    </message>
    <message>
        <source>Add property</source>
        <translation>Ajouter une propriété</translation>
    </message>
    <message>
        <source>Class of the New Condition</source>
        <translation>Classe de la nouvelle condition</translation>
    </message>
    <message>
        <source>Class of the New Property</source>
        <translation>Classe de la nouvelle propriété</translation>
    </message>
    <message>
        <source>new condition</source>
        <translation>nouvelle condition</translation>
    </message>
    <message>
        <source>new property</source>
        <translation>nouvelle propriété</translation>
    </message>
    <message>
        <source>Add named type</source>
        <translation>Ajouter un type nommé</translation>
    </message>
    <message>
        <source>Class of the New Type</source>
        <translation>Classe du nouveau type</translation>
    </message>
    <message>
        <source>new type</source>
        <translation>nouveau type</translation>
    </message>
    <message>
        <source>Add document</source>
        <translation>Ajouter un document</translation>
    </message>
    <message>
        <source>Class of the New Document</source>
        <translation>Classe du nouveau document</translation>
    </message>
    <message>
        <source>new document</source>
        <translation>nouveau document</translation>
    </message>
    <message>
        <source>Duplicate “%1”</source>
        <translation>Dupliquer «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Delete “%1”</source>
        <translation>Supprimer «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Delete “%1”?</source>
        <translation>Supprimer «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Move “%1”</source>
        <translation>Déplacer «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Move “%1” to “%2”?</source>
        <translation>Déplacer «&#xa0;%1&#xa0;» vers «&#xa0;%2&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Make “%1” a root class?</source>
        <translation>Transformer «&#xa0;%1&#xa0;» en classe racine&#xa0;?</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Move “%1” To</source>
        <translation>Déplacer «&#xa0;%1&#xa0;» vers</translation>
    </message>
    <message>
        <source>“%1” stays where it is until you paste it into another class.</source>
        <translation>L’élément «&#xa0;%1&#xa0;» reste à sa place jusqu’à ce que vous le colliez dans une autre classe.</translation>
    </message>
    <message>
        <source>Paste “%1” Into</source>
        <translation>Coller «&#xa0;%1&#xa0;» dans</translation>
    </message>
    <message>
        <source>Paste “%1”</source>
        <translation>Coller «&#xa0;%1&#xa0;»</translation>
    </message>
    <message numerus="yes">
        <source>“%1” came with %Ln other element(s): what is below it, and what it needs.</source>
        <translation>
            <numerusform>L’élément «&#xa0;%1&#xa0;» a été collé avec %Ln autre&#xa0;: ce qui est sous lui et ce dont il a besoin.</numerusform>
            <numerusform>L’élément «&#xa0;%1&#xa0;» a été collé avec %Ln autres&#xa0;: ce qui est sous lui et ce dont il a besoin.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::TypeForm</name>
    <message>
        <source>Each level is</source>
        <translation>Chaque niveau est</translation>
    </message>
    <message>
        <source>Each member is</source>
        <translation>Chaque membre est</translation>
    </message>
    <message>
        <source>Type a unit such as mm, N·m, kg/m^3, °C, 1/min, % or inch.</source>
        <translation>Saisissez une unité telle que mm, N·m, kg/m^3, °C, 1/min, % ou inch.</translation>
    </message>
    <message>
        <source>%1, without dimension</source>
        <translation>%1, sans dimension</translation>
    </message>
    <message>
        <source>%1, of the dimension %2</source>
        <translation>%1, de dimension %2</translation>
    </message>
    <message>
        <source>%1. For example: %2</source>
        <translation>%1. Par exemple&#xa0;: %2</translation>
    </message>
    <message>
        <source>Says how values are written, as %1 does.</source>
        <translation>Indique comment s’écrivent les valeurs, comme le fait %1.</translation>
    </message>
    <message>
        <source>Indices</source>
        <translation>Indices</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Membres</translation>
    </message>
    <message>
        <source>Named Type</source>
        <translation>Type nommé</translation>
    </message>
    <message>
        <source>Class Referred To</source>
        <translation>Classe référencée</translation>
    </message>
    <message>
        <source>No other named type is visible here.</source>
        <translation>Aucun autre type nommé n’est visible ici.</translation>
    </message>
    <message>
        <source>Kind of type</source>
        <translation>Nature du type</translation>
    </message>
    <message>
        <source>Kind of inner type</source>
        <translation>Nature du type interne</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Nature</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Refers to</source>
        <translation>Fait référence à</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Entity</source>
        <translation>Entité</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Count of…</source>
        <translation>Nombre de…</translation>
    </message>
    <message>
        <source>A unit that only names what is counted, such as teeth</source>
        <translation>Une unité qui ne fait que nommer ce que l’on compte, par exemple des dents</translation>
    </message>
    <message>
        <source>Spelling…</source>
        <translation>Écriture…</translation>
    </message>
    <message>
        <source>How the unit is written, as plain text and with markup</source>
        <translation>Comment l’unité s’écrit, en texte brut et avec balisage</translation>
    </message>
    <message>
        <source>What Is Counted</source>
        <translation>Ce que l’on compte</translation>
    </message>
    <message>
        <source>Unit identifier</source>
        <translation>Identifiant d’unité</translation>
    </message>
    <message>
        <source>Other units</source>
        <translation>Autres unités</translation>
    </message>
    <message>
        <source>such as: cm; inch</source>
        <translation>par exemple&#xa0;: cm; inch</translation>
    </message>
    <message>
        <source>Identifiers of other units</source>
        <translation>Identifiants des autres unités</translation>
    </message>
    <message>
        <source>one for each, or none</source>
        <translation>un pour chacune, ou aucun</translation>
    </message>
    <message>
        <source>Their identifiers</source>
        <translation>Leurs identifiants</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Devise</translation>
    </message>
    <message>
        <source>any; or a code such as EUR</source>
        <translation>libre, ou un code tel que EUR</translation>
    </message>
    <message>
        <source>Spelling of the Unit</source>
        <translation>Écriture de l’unité</translation>
    </message>
    <message>
        <source>any</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>Kind of aggregate</source>
        <translation>Nature de l’agrégat</translation>
    </message>
    <message>
        <source>list</source>
        <translation>liste</translation>
    </message>
    <message>
        <source>set</source>
        <translation>ensemble</translation>
    </message>
    <message>
        <source>bag</source>
        <translation>multiensemble</translation>
    </message>
    <message>
        <source>array</source>
        <translation>tableau</translation>
    </message>
    <message>
        <source>set with subsets</source>
        <translation>ensemble à sous-ensembles</translation>
    </message>
    <message>
        <source>No repeats</source>
        <translation>Sans doublons</translation>
    </message>
    <message>
        <source>May have gaps</source>
        <translation>Lacunes admises</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Borne inférieure</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Borne supérieure</translation>
    </message>
    <message>
        <source>Size of a subset</source>
        <translation>Taille d’un sous-ensemble</translation>
    </message>
    <message>
        <source>Smallest subset</source>
        <translation>Plus petit sous-ensemble</translation>
    </message>
    <message>
        <source>Largest subset</source>
        <translation>Plus grand sous-ensemble</translation>
    </message>
    <message>
        <source>%1 is not a unit that this program is sure of, so only its name is kept. Values in other units are not converted to it.</source>
        <translation>%1 est conservé comme nom. Les valeurs dans d’autres unités ne sont pas converties dans celle-ci.</translation>
    </message>
</context>
<context>
    <name>plib::TypeSection</name>
    <message>
        <source>Edit the Values</source>
        <translation>Modifier les valeurs</translation>
    </message>
    <message>
        <source>Make It a Named Type…</source>
        <translation>En faire un type nommé…</translation>
    </message>
    <message>
        <source>Other properties can then share it</source>
        <translation>D’autres propriétés pourront alors le partager</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Named Type</source>
        <translation>Type nommé</translation>
    </message>
    <message>
        <source>Name the type “%1”</source>
        <translation>Nommer le type «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>plib::UpdateDialog</name>
    <message>
        <source>Update from File</source>
        <translation>Mettre à jour depuis un fichier</translation>
    </message>
    <message>
        <source>Comparing the sheets with the draft…</source>
        <translation>Comparaison des feuilles avec le projet…</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>Rien n’a été modifié. %1</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Also %Ln difference(s) that nobody typed into the workbook, such as edits made to the draft since the export</source>
        <translation>
            <numerusform>&amp;Inclure %Ln différence non saisie dans le classeur, telle qu’une modification du projet depuis l’exportation</numerusform>
            <numerusform>&amp;Inclure %Ln différences non saisies dans le classeur, telles que les modifications du projet depuis l’exportation</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>&amp;Mettre à jour</translation>
    </message>
    <message>
        <source>&amp;Tick Selected</source>
        <translation>&amp;Cocher la sélection</translation>
    </message>
    <message>
        <source>U&amp;ntick Selected</source>
        <translation>&amp;Décocher la sélection</translation>
    </message>
    <message>
        <source>“%1” was compared with the draft.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» a été comparé au projet.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>In the draft</source>
        <translation>Dans le projet</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>Dans le fichier</translation>
    </message>
    <message>
        <source>“%1” has no change for the draft.</source>
        <translation>«&#xa0;%1&#xa0;» ne contient aucune modification pour le projet.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %Ln change(s) for the draft. Whatever it does not hold stays as it is.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» contient %Ln modification pour le projet. Tout ce qui n’y figure pas reste tel quel.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» contient %Ln modifications pour le projet. Tout ce qui n’y figure pas reste tel quel.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln change(s) would break a lock, and got no tick.</source>
        <translation>
            <numerusform>%Ln modification enfreindrait un verrou et n’a pas été cochée.</numerusform>
            <numerusform>%Ln modifications enfreindraient un verrou et n’ont pas été cochées.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Left Out or Adjusted (%L1)…</source>
        <translation>&amp;Omis ou ajusté (%L1)…</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Make %Ln Change(s)</source>
        <translation>
            <numerusform>&amp;Appliquer %Ln modification</numerusform>
            <numerusform>&amp;Appliquer %Ln modifications</numerusform>
        </translation>
    </message>
    <message>
        <source>The dictionary&apos;s languages will also include: %1.</source>
        <translation>Les langues du dictionnaire comprendront aussi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Update from “%1”</source>
        <translation>Mise à jour depuis «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>plib::UpdateModel</name>
    <message>
        <source>Locked</source>
        <translation>Verrouillé</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Révision</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Forbidden</source>
        <translation>Interdit</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>In the draft</source>
        <translation>Dans le projet</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>Dans le fichier</translation>
    </message>
    <message>
        <source>Requires</source>
        <translation>Exige</translation>
    </message>
</context>
<context>
    <name>plib::UsesModel</name>
    <message>
        <source>Used by</source>
        <translation>Utilisé par</translation>
    </message>
    <message>
        <source>Nothing in this file refers to the element.</source>
        <translation>Rien dans ce fichier ne fait référence à l’élément.</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Uses it as</source>
        <translation>Usage</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Nature</translation>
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
        <translation>Signification</translation>
    </message>
    <message>
        <source>Short name</source>
        <translation>Nom abrégé</translation>
    </message>
    <message>
        <source>Synonyms</source>
        <translation>Synonymes</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Définition</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>Deprecated, because</source>
        <translation>Obsolète, car</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Icône</translation>
    </message>
    <message>
        <source>A value needs a code.</source>
        <translation>Une valeur doit avoir un code.</translation>
    </message>
    <message>
        <source>A value list needs at least one value. To be rid of it, choose another kind of type.</source>
        <translation>Une liste de valeurs doit avoir au moins une valeur. Pour vous en défaire, choisissez un type d’une autre nature.</translation>
    </message>
    <message>
        <source>The table has no column for it.</source>
        <translation>Le tableau n’a pas de colonne pour cela.</translation>
    </message>
    <message>
        <source>Nothing was pasted. Row %1, column %2: %3</source>
        <translation>Rien n’a été collé. Ligne %1, colonne %2&#xa0;: %3</translation>
    </message>
</context>
<context>
    <name>plib::ValueListDialog</name>
    <message>
        <source>Value List of “%1”</source>
        <translation>Liste de valeurs de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Source</translation>
    </message>
    <message>
        <source>a standard or book, or the code of a document</source>
        <translation>une norme ou un ouvrage, ou le code d’un document</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Définition</translation>
    </message>
    <message>
        <source>&amp;Icon</source>
        <translation>&amp;Icône</translation>
    </message>
    <message>
        <source>the name of an image file</source>
        <translation>le nom d’un fichier image</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Short name</source>
        <translation>Nom abrégé</translation>
    </message>
    <message>
        <source>Synonyms</source>
        <translation>Synonymes</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Icône</translation>
    </message>
    <message>
        <source>Terms that the list goes by</source>
        <translation>Termes qui désignent la liste</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Termes</translation>
    </message>
    <message>
        <source>Each term needs a name.</source>
        <translation>Chaque terme doit avoir un nom.</translation>
    </message>
</context>
<context>
    <name>plib::ValuesSection</name>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Descendre</translation>
    </message>
    <message>
        <source>Paste as New Rows</source>
        <translation>Coller en nouvelles lignes</translation>
    </message>
    <message>
        <source>Copy All</source>
        <translation>Tout copier</translation>
    </message>
    <message>
        <source>About the List…</source>
        <translation>Détails de la liste…</translation>
    </message>
    <message>
        <source>Values (%1)</source>
        <translation>Valeurs (%1)</translation>
    </message>
    <message>
        <source>These are the values of the named type %1: a change holds for all that use it.</source>
        <translation>Ce sont les valeurs du type nommé %1&#xa0;: une modification vaut pour tout ce qui l’utilise.</translation>
    </message>
</context>
<context>
    <name>plib::VerdictPlot</name>
    <message>
        <source>Differences by branch and verdict</source>
        <translation>Différences par branche et par verdict</translation>
    </message>
    <message>
        <source>Click a bar, a branch or a verdict to filter by it, and again to see all.</source>
        <translation>Cliquez sur une barre, une branche ou un verdict pour filtrer, puis de nouveau pour tout voir.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other branch(es)</source>
        <translation>
            <numerusform>%Ln autre branche</numerusform>
            <numerusform>%Ln autres branches</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>plib::WhyPopup</name>
    <message>
        <source>Why this number</source>
        <translation>Pourquoi ce numéro</translation>
    </message>
    <message>
        <source>Rule: %1</source>
        <translation>Règle&#xa0;: %1</translation>
    </message>
    <message>
        <source>It also follows from another change</source>
        <translation>Il découle aussi d’une autre modification</translation>
    </message>
</context>
<context>
    <name>plib::WordingField</name>
    <message>
        <source>Characters used, and the most that the standard allows</source>
        <translation>Caractères utilisés, et maximum admis par la norme</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>One on each line</source>
        <translation>Un par ligne</translation>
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
        <translation>Atteindre un nom, synonyme, symbole ou code  (%1)</translation>
    </message>
    <message>
        <source>Content language</source>
        <translation>Langue du contenu</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>non indiquée</translation>
    </message>
    <message>
        <source>Content &amp;language</source>
        <translation>&amp;Langue du contenu</translation>
    </message>
    <message>
        <source>%1 edition</source>
        <translation>édition %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln class(es)</source>
        <translation>
            <numerusform>%Ln classe</numerusform>
            <numerusform>%Ln classes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln property(ies)</source>
        <translation>
            <numerusform>%Ln propriété</numerusform>
            <numerusform>%Ln propriétés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln pièce</numerusform>
            <numerusform>%Ln pièces</numerusform>
        </translation>
    </message>
    <message>
        <source>Baseline: %1</source>
        <translation>Base&#xa0;: %1</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>no errors</source>
        <translation>aucune erreur</translation>
    </message>
    <message numerus="yes">
        <source>%Ln error(s)</source>
        <translation>
            <numerusform>%Ln erreur</numerusform>
            <numerusform>%Ln erreurs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln warning(s)</source>
        <translation>
            <numerusform>%Ln avertissement</numerusform>
            <numerusform>%Ln avertissements</numerusform>
        </translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
</context>
</TS>
