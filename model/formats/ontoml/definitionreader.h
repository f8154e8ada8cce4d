#pragma once

#include "formats/ontoml/elementtable.h"
#include "formats/ontoml/textreader.h"
#include "formats/ontoml/unitsml.h"
#include "formats/ontoml/valuefitting.h"

namespace plib::ontoml {

/// Makes elements of the definitions of a file. Whatever it does not look at is listed as left out.
class DefinitionReader
{
    Q_DECLARE_TR_FUNCTIONS(Ontoml)

public:
    DefinitionReader(TextReader &texts, UnitCatalogue &units);

    /// The roots of the tree are the header, definitions, or other children of the dictionary.
    void read(XmlTree &tree, const QStringList &identifierNotes);
    Converted finish();

    /// What an element that has no place in the model holds, for the list of losses.
    static QString describe(QStringView tag);

private:
    using Fate = Losses::Fate;

    enum class Exporter : quint8 { Other, OwnFirstFormat, Own };

    // readheader.cpp
    void readHeader(XmlNode node);
    void listHeaderTexts(XmlNode node, bool hasIdentifier);

    // readelements.cpp
    void readDefinition(ElementKind kind, XmlNode node);
    void readAdministration(Element &element, XmlNode node);
    bool isMadeUpSupplier(XmlNode node) const;
    Supplier supplier(XmlNode node);
    Class classDetails(XmlNode node);
    Property property(XmlNode node);
    QString tokenIn(XmlNode node) const;
    std::optional<QString> dayIn(XmlNode node) const;
    Box<Dates> dates(XmlNode node);
    Deprecation deprecation(XmlNode node);
    Names names(XmlNode node, const QString &code, bool mustBeTranslated = false);
    Box<SourceDocument> source(XmlNode node);
    Box<Graphics> graphics(XmlNode node);
    ElementId reference(ElementKind kind, XmlNode node);
    QList<ElementId> references(ElementKind kind, XmlNode node);
    QString placeOf(XmlNode node) const;
    void list(Fate fate, const QString &what, XmlNode where);

    // readtypes.cpp
    Box<DataType> dataType(XmlNode node, std::optional<TypeKind> declared = {});
    void readAggregate(DataType &type, AggregateKind kind, XmlNode node);
    Box<ValueList> valueList(XmlNode node, TypeKind kind);
    void readUnits(DataType &type, XmlNode node);
    Box<DictionaryUnit> dictionaryUnit(XmlNode node, const QString &identifier);
    Box<Unit> unit(XmlNode node, std::optional<UnitKind> declared = {});

    // readconstraints.cpp
    QList<Constraint> constraints(XmlNode node);
    std::optional<Constraint> constraint(XmlNode node, std::optional<ConstraintKind> declared = {});
    QList<Filter> filters(XmlNode node);
    Box<DomainConstraint> domainConstraint(XmlNode node);
    Box<DomainConstraint> enumeration(XmlNode node);
    Value value(XmlNode node);
    Value pending(XmlNode node, const Value &value, const StatedUnit &unit = {});
    Value measure(XmlNode node, const Value &number);
    Value levels(XmlNode node);

    TextReader &m_texts;
    UnitCatalogue &m_units;
    ElementTable m_table;
    PendingValues m_pending;
    Exporter m_exporter = Exporter::Other;
    QString m_code; // Of the element that is being read.
    Losses m_losses;
};

/// These leave a node unread that holds no such value.
std::optional<QString> stringIn(XmlNode node);
std::optional<bool> booleanIn(XmlNode node);
std::optional<qint64> integerIn(XmlNode node);
std::optional<Number> numberIn(XmlNode node);
Box<MathString> mathStringIn(XmlNode node);

} // namespace plib::ontoml
