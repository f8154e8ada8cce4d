#pragma once

#include "base/error.h"
#include "formats/ontoml/irditable.h"
#include "formats/ontoml/valueforms.h"
#include "formats/ontoml/xmlwriter.h"

namespace plib::ontoml {

/// Writes a dictionary in the order that the schemas demand.
///
/// What the dictionary may say and OntoML may not is changed or left out, so that the file validates. What the
/// dictionary itself should not say is written as it is. Both are listed.
class DefinitionWriter
{
    Q_DECLARE_TR_FUNCTIONS(Ontoml)

public:
    DefinitionWriter(const Dictionary &dictionary, const std::function<void(QByteArrayView)> &write, Progress progress);

    Losses write();

private:
    using Fate = Losses::Fate;
    static constexpr qsizetype anyLength = std::numeric_limits<qsizetype>::max();

    // writeelements.cpp
    void writeHeader();
    void writeAll(ElementKind kind, QStringView tag);
    void writeElement(ElementId id);
    void writeAdministration(const Element &element);
    void writeDetails(const Supplier &details);
    void writeDetails(const Class &details);
    void writeDetails(const Property &details);
    void writeScope(ElementId scope);
    void writeReference(QStringView tag, ElementId id);
    void writeReferences(QStringView tag, QList<ElementId> ids);

    // writetexts.cpp
    void list(Fate fate, const QString &what);
    void writeString(QStringView tag, const std::optional<QString> &text, qsizetype longest = anyLength);
    void writeCode(QStringView tag, const std::optional<QString> &code, qsizetype longest = anyLength);
    void writeDate(QStringView tag, const std::optional<QString> &date);
    void writeBoolean(QStringView tag, std::optional<bool> truth);
    void writeNumber(QStringView tag, const std::optional<Number> &number);
    void writeLanguage(const Language &language);
    void writeLanguage(QStringView tag, const Language &language);
    void writeWording(const QString &wording, qsizetype longest);
    void writeText(QStringView tag, const Text &text, QStringView inner = u"text", qsizetype longest = anyLength);
    void writeRequiredText(QStringView tag, const Text &text, QStringView inner, qsizetype longest);
    void writeLabels(QStringView tag, const QList<Label> &labels);
    void writeNames(const Names &names);
    void writeDeprecation(const Deprecation &deprecation);
    void writeMathString(QStringView tag, const Box<MathString> &string);
    void writeSource(QStringView tag, const Box<SourceDocument> &source);
    void writeGraphics(QStringView tag, const Box<Graphics> &graphics);
    void writeIdentifier(QStringView attribute, const std::optional<QString> &identifier, QStringView codeSpace);

    // writetypes.cpp
    void writeType(QStringView tag, const Box<DataType> &type);
    void writeAggregate(const Aggregate &aggregate, const Box<DataType> &item);
    void writeValueList(const ValueList &values);
    void writeUnits(const DataType &type);
    void writeDictionaryUnit(QStringView tag, const DictionaryUnit &unit);
    void writeUnit(QStringView tag, const Box<Unit> &unit);

    // writeconstraints.cpp
    bool canWrite(const Value &value) const;
    bool canWrite(const DomainConstraint &constraint) const;
    bool canWrite(const Constraint &constraint) const;
    void writeConstants(QList<ClassConstant> constants);
    void writeConstraints(QStringView tag, QList<Constraint> constraints);
    void writeConstraint(QStringView tag, const Constraint &constraint);
    void writeFilters(QStringView tag, const QList<Filter> &filters);
    void writeDomainConstraints(const DataType &type);
    void writeDomainConstraint(QStringView tag, const DomainConstraint &constraint, const DataType *type);
    void writeValue(const Value &value, const DataType *declared, ValueUse use);
    void writeTextValue(const QString &text, const DataType *type);
    void writeTranslatedValue(const Text &text);

    const Dictionary &m_dictionary;
    const Limits m_limits = limitsOf(Edition::Of2012);
    Progress m_progress;
    Losses m_losses;
    IrdiTable m_irdis;
    XmlWriter m_xml;
    QString m_code; // Of the element that is being written.
    qsizetype m_written = 0;
};

} // namespace plib::ontoml
