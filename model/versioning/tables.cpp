#include "versioning/tables.h"

#include <QCoreApplication>

namespace plib {
namespace {

constexpr Verdict N = Verdict::None, R = Verdict::Revision, V = Verdict::Version, X = Verdict::Forbidden;
/// The tables' "–": the schema does not let this happen. Where a file does it all the same, our reading holds.
constexpr std::optional<Verdict> dash;

struct Line
{
    Attribute attribute;
    std::array<std::optional<Verdict>, 3> cells; // Add, modify, delete.
};

using A = Attribute;

// clang-format off
constexpr Line table1[] = {
    {A::Code,           {dash, X, X}},
    {A::Scope,          {X,    X, X}}, // Definition class.
    {A::DataType,       {dash, X, X}}, // Printed as V; its footnote allows only `valueAdded` and `viaDomain`.
    {A::Name,           {dash, R, X}},
    {A::ShortName,      {dash, R, X}},
    {A::Symbol,         {R,    R, X}},
    {A::OtherSymbols,   {R,    R, R}},
    {A::Synonyms,       {R,    R, R}},
    {A::Classification, {dash, R, X}},
    {A::Definition,     {dash, R, X}}, // Or V: `measuringChanged`.
    {A::Source,         {R,    R, R}},
    {A::Note,           {R,    R, R}},
    {A::Remark,         {R,    R, R}},
    {A::Unit,           {dash, X, X}},
    {A::Conditions,     {X,    X, X}}, // Or V: `viaCondition`.
    {A::Formula,        {R,    R, R}},
    {A::Format,         {dash, V, X}},
    {A::OriginalDate,   {dash, X, X}},
};

// Visible properties and types have the rows `viaVisible`, `viaNewVisible` and `viaLostVisible`.
constexpr Line table3[] = {
    {A::Code,           {dash, X, X}},
    {A::Superclass,     {V,    V, V}}, // Or X: `inheritanceLost`.
    {A::Name,           {dash, R, X}},
    {A::ShortName,      {dash, R, X}},
    {A::Types,          {V,    V, X}},
    {A::Selectors,      {V,    V, X}},
    {A::Synonyms,       {R,    R, R}},
    {A::Properties,     {V,    V, X}}, // To modify is only to add, or to raise a version.
    {A::Constants,      {V,    V, X}},
    {A::Definition,     {dash, R, X}},
    {A::Source,         {R,    R, R}},
    {A::Note,           {R,    R, R}},
    {A::Remark,         {R,    R, R}},
    {A::Figure,         {dash, R, R}}, // Simplified drawing.
    {A::OriginalDate,   {dash, X, X}},
};

// Ours, for all else. An attribute that is not here is text for people: R.
constexpr Line unlisted[] = {
    {A::Code,             {X, X, X}},
    {A::Scope,            {X, X, X}},
    {A::Kind,             {X, X, X}},
    {A::DataType,         {X, X, X}},
    {A::Unit,             {X, X, X}},
    {A::Format,           {V, V, X}},
    {A::Categories,       {V, V, X}},
    {A::InstanceSharable, {V, V, V}},
    {A::Locations,        {V, V, V}},
    {A::Files,            {V, V, V}},
    {A::Keys,             {V, V, V}},
    {A::OriginalDate,     {R, X, X}},
    {A::Version,          {N, N, N}}, // Numbers and their dates follow from the other changes.
    {A::Revision,         {N, N, N}},
    {A::ContentVersion,   {N, N, N}},
    {A::VersionDate,      {N, N, N}},
    {A::RevisionDate,     {N, N, N}},
};
// clang-format on

std::optional<Verdict> cellOf(std::span<const Line> table, Attribute attribute, Operation operation)
{
    const auto line = std::ranges::find(table, attribute, &Line::attribute);
    return line == table.end() ? dash : line->cells[size_t(operation)];
}

} // namespace

QString Row::authority() const
{
    static constexpr const char *sources[] = {"",
                                              QT_TRANSLATE_NOOP("Versioning", "ISO 13584-42, Table 1"),
                                              QT_TRANSLATE_NOOP("Versioning", "ISO 13584-42, Table 2"),
                                              QT_TRANSLATE_NOOP("Versioning", "ISO 13584-42, Table 3"),
                                              QT_TRANSLATE_NOOP("Versioning", "ISO 13584-42, 8.3.2"),
                                              QT_TRANSLATE_NOOP("Versioning", "ISO 13584-42, Cor. 1")};
    if (source == Source::None)
        return QCoreApplication::translate("Versioning", "our reading; the standard is silent");
    const QString text = QCoreApplication::translate("Versioning", sources[size_t(source)]);
    return isOurs ? QCoreApplication::translate("Versioning", "%1, in our reading").arg(text) : text;
}

Row rowFor(ElementKind kind, Row row)
{
    if (row.source == Row::Source::Table1 && kind == ElementKind::Class)
        row.source = Row::Source::Table3;
    row.isOurs = row.isOurs || (kind != ElementKind::Class && kind != ElementKind::Property);
    return row;
}

Row rowFor(ElementKind kind, Attribute attribute, Operation operation)
{
    static constexpr const char *wordings[] = {QT_TRANSLATE_NOOP("Versioning", "%1 added"),
                                               QT_TRANSLATE_NOOP("Versioning", "%1 changed"),
                                               QT_TRANSLATE_NOOP("Versioning", "%1 deleted")};
    const char *wording = wordings[size_t(operation)];
    const bool isClass = kind == ElementKind::Class;
    const auto cell = isClass ? cellOf(table3, attribute, operation) : cellOf(table1, attribute, operation);
    if (cell && (isClass || kind == ElementKind::Property || kind == ElementKind::Type)) {
        const char *caution =
            attribute == A::Classification && operation == Operation::Modify ? QT_TRANSLATE_NOOP(
                "Versioning", "The standard allows this only when the classification itself is revised.")
                                                                             : nullptr;
        return rowFor(kind, {*cell, Row::Source::Table1, false, wording, caution});
    }
    const bool isFreeText = kind == ElementKind::Supplier && attribute == A::OriginalDate;
    return {isFreeText ? R : cellOf(unlisted, attribute, operation).value_or(R), Row::Source::None, true, wording};
}

namespace rows {

using enum Row::Source;
constexpr bool ours = true, printed = false;

// clang-format off
const Row
elementRemoved     {X, Table1,      printed, QT_TRANSLATE_NOOP("Versioning", "Removed")},
supplierRemoved    {R, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "Removed")},
numberLowered      {X, Corrigendum, printed, QT_TRANSLATE_NOOP("Versioning", "Number lowered to %1")},
versionByHand      {V, Corrigendum, printed, QT_TRANSLATE_NOOP("Versioning", "Version raised by hand to %1")},
revisionByHand     {R, Corrigendum, ours,    QT_TRANSLATE_NOOP("Versioning", "Revision raised by hand to %1")},
revisionsUsedUp    {V, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "No revision can follow %1")},
measuringChanged   {V, Table1,      printed, QT_TRANSLATE_NOOP("Versioning", "%1 changed, and with it the measuring process")},
dateRespelt        {R, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "%1 respelt")},
deprecationChanged {V, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "Deprecation changed")},
reworded           {R, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "%1 reworded or reordered")},

valueAdded         {V, Table1,      printed, QT_TRANSLATE_NOOP("Versioning", "Value added: %1")},
valueRemoved       {X, Table1,      printed, QT_TRANSLATE_NOOP("Versioning", "Value removed: %1")},
valueReworded      {R, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "Value reworded: %1")},
valueDeprecated    {V, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "Deprecation of a value changed: %1")},
valuesReordered    {R, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "Values reordered")},
unitRespelt        {R, Table1,      ours,    QT_TRANSLATE_NOOP("Versioning", "The same unit is spelt another way")},
alternativeAdded   {V, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "Alternative unit added: %1")},
alternativeRemoved {X, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "Alternative unit removed: %1")},

constraintTightened    {X, None,    ours,    QT_TRANSLATE_NOOP("Versioning", "Constraint added or tightened: %1")},
constraintLoosened     {V, None,    ours,    QT_TRANSLATE_NOOP("Versioning", "Constraint loosened or removed: %1")},
constraintOnNewProperty{V, None,    ours,    QT_TRANSLATE_NOOP("Versioning", "Constraint on a property that did not apply before: %1")},

memberAdded        {V, Table3,      printed, QT_TRANSLATE_NOOP("Versioning", "Added: %1")},
memberRemoved      {X, Table3,      printed, QT_TRANSLATE_NOOP("Versioning", "Removed: %1")},
memberMovedUp      {V, Table3,      ours,    QT_TRANSLATE_NOOP("Versioning", "Moved up, and now inherited: %1")},
membersReordered   {X, Table3,      printed, QT_TRANSLATE_NOOP("Versioning", "%1 reordered")},
constantChanged    {X, Table3,      printed, QT_TRANSLATE_NOOP("Versioning", "Class value changed: %1")},
superclassChanged  {V, Table3,      printed, QT_TRANSLATE_NOOP("Versioning", "%1 changed, and nothing inherited is lost")},
inheritanceLost    {X, Table3,      printed, QT_TRANSLATE_NOOP("Versioning", "Superclass changed, which loses %1")},
importAdded        {V, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "Case-of link or import added: %1")},
importRemoved      {X, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "Case-of link or import removed: %1")},

partsChanged       {V, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "Parts added, removed or changed")},
partsRedesignated  {R, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "Parts designated anew, or reordered")},
catalogueAdded     {V, Clause832,   ours,    QT_TRANSLATE_NOOP("Versioning", "Catalogue added")},
catalogueRemoved   {V, Clause832,   ours,    QT_TRANSLATE_NOOP("Versioning", "Catalogue removed")},

viaDomain          {V, Table2,      printed, QT_TRANSLATE_NOOP("Versioning", "its domain %1")},
viaCondition       {V, Table2,      printed, QT_TRANSLATE_NOOP("Versioning", "its condition %1")},
viaSuperclass      {V, Clause832,   printed, QT_TRANSLATE_NOOP("Versioning", "its superclass %1")},
viaApplicable      {V, Table3,      printed, QT_TRANSLATE_NOOP("Versioning", "its property or type %1")},
viaVisible         {V, Table3,      printed, QT_TRANSLATE_NOOP("Versioning", "%1, which is defined in it")},
viaNewVisible      {V, Table3,      printed, QT_TRANSLATE_NOOP("Versioning", "%1, which is newly defined in it")},
viaLostVisible     {X, Table3,      printed, QT_TRANSLATE_NOOP("Versioning", "%1, which is no longer defined in it")},
viaCaseOf          {V, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "its case-of link or import %1")},
viaCatalogue       {V, Clause832,   printed, QT_TRANSLATE_NOOP("Versioning", "the %1")},
viaDocument        {R, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "its document %1")},
viaContents        {V, None,        ours,    QT_TRANSLATE_NOOP("Versioning", "its element %1")};
// clang-format on

} // namespace rows
} // namespace plib
