#pragma once

#include "dictionary/valueformat.h"
#include "rules/patterns.h"
#include "rules/report.h"

namespace plib::rules {

/// Checks the values of parts against what narrows their types: constraints, class values and formats. A value of
/// the wrong type passes, as ValueCheck reports it. It remembers what it looked up. One for each thread.
class ValueLimits
{
    Q_DECLARE_TR_FUNCTIONS(Rules)

public:
    explicit ValueLimits(Report &report);

    void check(const Part &part, const FaultPlace &outer);

private:
    using Domains = QList<const DomainConstraint *>;
    struct OfType
    {
        TypeKind kind = TypeKind::String;
        Domains domains;
        std::optional<ValueFormat> format;
        Edition formatEdition = Edition::Of2012;
        QString formatText;
        std::shared_ptr<const OfType> item;
    };
    struct OfProperty
    {
        OfType type;
        const Value *constant = nullptr;
        QHash<ElementId, Domains> ofConditions;
    };
    struct OfClass
    {
        QList<const Constraint *> constraints;
        QList<const ClassConstant *> constants;
        std::map<ElementId, OfProperty> properties;
    };
    struct Breach
    {
        QLatin1StringView rule;
        QString why; ///< A clause.
        bool isCertain = true;
    };

    OfClass &limitsOf(ElementId ofClass);
    const OfProperty &limitsOf(OfClass &ofClass, ElementId property) const;
    OfType limitsOf(const DataType *type, ElementId owner, int depth) const;

    void check(const PropertyValue &given, OfClass &ofClass, const FaultPlace &outer);
    void check(const Value &value, const OfType &limits, ElementId property, const FaultPlace &place);
    bool meets(const Value &value, const Domains &domains, ElementId property, const FaultPlace &place);
    void reportDoubt(const Breach &doubt, ElementId property, const FaultPlace &place);
    void checkLevels(const LevelValue &value, const OfType &limits, ElementId property, const FaultPlace &place);
    void checkPostcondition(const Part &part, const Constraint &constraint, const FaultPlace &place);
    bool meetsPrecondition(const Part &part, const Constraint &constraint, const FaultPlace &place);

    const Value *valueOf(const Part &part, ElementId property);
    std::optional<QString> sourceWordingOf(const Value &value, ElementId property) const;
    bool isSameValue(const Value &a, const Value &b, ElementId property) const;
    std::optional<Breach> breachOf(const Value &value, const Filter &filter, const FaultPlace &place);
    std::optional<Breach> breachOf(const Value &value, const DomainConstraint &domain, ElementId property);
    std::optional<Breach> breachOf(const QString &text, const DomainConstraint &domain);

    Report &m_report;
    std::map<ElementId, OfClass> m_classes;
    /// The configurations whose precondition is met by the part that is being checked, or by one that it is nested in.
    QList<const Constraint *> m_configurations;
    Patterns m_patterns;
};

} // namespace plib::rules
