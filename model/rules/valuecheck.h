#pragma once

#include "rules/report.h"

#include <set>

namespace plib::rules {

/// Checks values and parts against their properties and classes. It remembers what it looked up, since a catalogue
/// asks the same few questions a million times. One for each thread.
class ValueCheck
{
    Q_DECLARE_TR_FUNCTIONS(Rules)

public:
    /// Constraints and class values allow a translated text only for a translatable type; parts for any text.
    enum class Translations : quint8 { ForAnyText, ForTranslatableOnly };

    explicit ValueCheck(Report &report, Translations translations = Translations::ForAnyText);

    void check(const Part &part, const FaultPlace &outer);
    void check(const PropertyValue &value, const FaultPlace &outer);
    /// What holds whatever its type.
    void check(const Value &value, const FaultPlace &outer);

    /// Why the value is not one of the type, as a clause; empty if it is, or if that is not known.
    QString misfit(const Value &value, const DataType *declared);
    Truth applies(ElementId property, ElementId ofClass);

private:
    void checkClassOf(const Part &part, const FaultPlace &place);
    void checkConditions(const Part &part, const PropertyValue &value, const FaultPlace &place);
    void checkContext(const PropertyValue &value, const FaultPlace &place);
    QString misfit(const LevelValue &value, const DataType &type) const;
    QString misfit(const AggregateValue &value, const DataType &type);
    bool isListed(const ValueCode &code, const ValueList &list);
    bool isInstanceOf(const Kept &value, const DataType &type) const;

    Report &m_report;
    Translations m_translations;
    QHash<std::pair<ElementId, ElementId>, Truth> m_applies;
    std::map<const ValueList *, std::set<ValueCode>> m_codes;
};

/// Whether the class is `ancestor`, a later version of it, or lies below one of those.
Truth isKindOf(const Report &report, ElementId ofClass, ElementId ancestor);
/// The languages of the first translated value of a part, or null.
Box<LanguageList> languagesOf(const Part &part);

} // namespace plib::rules
