#pragma once

#include "rules/finding.h"

#include <QSet>

namespace plib {

enum class Coverage : quint8 {
    Checked,
    OffByDefault, ///< Checked once it is turned on.
    ByTwin,       ///< Whenever it is false, so is the rule `twin`, which is reported in its place.
    NeverFalse,   ///< It cannot fail, or an erratum sets it aside.
    NotChecked,   ///< It is about functional models or geometry.
};

/// What the product says about a rule. A rule that differs between the editions has an entry for each.
struct RuleInfo // NOLINT(clang-analyzer-optin.performance.Padding): in the order in which the tables read
{
    const char *id;
    std::optional<Edition> onlyIn;
    const char *sourceExplanation;
    const char *clause; ///< Such as "ISO 13584-42:1998, D.3.5.1.3"; empty for good practice.
    Coverage coverage = Coverage::Checked;
    Severity severity = Severity::Error; ///< The highest that it gives.
    const char *twin = "";

    /// What the rule asks, and how to put a fault right.
    QString explanation() const;
};

/// Sorted by id.
const QList<RuleInfo> &allRules();
/// The entries with this id, in any letter case.
QList<RuleInfo> rulesNamed(QStringView id);
/// Null if the edition has no such rule.
const RuleInfo *findRule(QLatin1StringView id, Edition edition);

/// The user's departures from the default, for one file.
struct RuleSelection
{
    QSet<QString> turnedOff, turnedOn;

    bool isOn(const RuleInfo &rule) const;
    void setOn(const RuleInfo &rule, bool isOn);
    bool operator==(const RuleSelection &) const = default;
};

} // namespace plib
