#pragma once

#include "rules/rulecontext.h"

#include <QCoreApplication>

namespace plib {

/// Where in an element a fault lies.
struct FaultPlace
{
    Attribute attribute = Attribute::None;
    Origin origin; ///< The instance that holds the faulty value; if not set, the element's own.
    Language language;
    qsizetype row = -1;

    FaultPlace at(Origin inner) const { return {attribute, inner ? inner : origin, language, row}; }
    FaultPlace in(Attribute inner) const { return {inner, origin, language, row}; }
};

/// What a rule is given: what it may know, and a place for what it finds in one element, or outside all of them.
class Report
{
    Q_DECLARE_TR_FUNCTIONS(Rules)

public:
    Report(const RuleContext &context, ElementId id, QList<Finding> &findings);

    const RuleContext &context;
    const Dictionary &dictionary; ///< With what referenced dictionaries add.
    const Hierarchy &hierarchy;
    const ElementId id;
    const Limits limits;

    bool is1998() const { return dictionary.edition() == Edition::Of1998; }
    bool isOn(QLatin1StringView rule) const { return context.rules.contains(rule); }
    /// Does nothing if the rule is turned off, or is one of the other edition.
    void add(QLatin1StringView rule, const FaultPlace &place, const QString &message, ElementId related = {});
    /// Findings that were made before, or through another report.
    void add(const QList<Finding> &findings) { m_findings += findings; }
    /// Calls `check` on all cores, for ranges that cover 0 to `count`. The findings keep their order.
    void inBatches(qsizetype count, const std::function<void(Report &, qsizetype begin, qsizetype end)> &check);
    /// An element's name in quotation marks.
    QString name(ElementId of) const;
    Printer printer() const { return {dictionary, context.languages.first()}; }

    Truth applies(ElementId member, ElementId ofClass) const { return hierarchy.applies(dictionary, member, ofClass); }
    Truth isVisible(ElementId member, ElementId in) const { return hierarchy.isVisible(member, in); }
    ElementId nearestUser(ElementId ofClass, ElementId member, Relation relation) const
    {
        return hierarchy.nearestUser(dictionary, ofClass, member, relation);
    }
    /// The type of a property, seen through named types; null if that is not known.
    const DataType *typeOf(ElementId property) const;

private:
    QList<Finding> &m_findings;
};

} // namespace plib
