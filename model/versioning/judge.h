#pragma once

#include "versioning/likeness.h"
#include "versioning/tables.h"

#include <QCoreApplication>

namespace plib {

/// One change to one attribute, and what it requires.
struct Change
{
    Attribute attribute = Attribute::None;
    Row row;
    QString subject; ///< What the row's wording is about.

    Verdict verdict() const { return row.verdict; }
    /// "Value format changed", "Value added: M8, M10".
    QString summary() const;
    /// The same, with its attribute where that is not plain: "Applicable properties – Added: length".
    QString description() const;
    /// Empty for most.
    QString caution() const;
    bool operator==(const Change &) const = default;
};

/// Finds the changes between two states of one element, in dictionaries whose ids agree.
/// What follows from changes to other elements is left to Comparison.
class Judge
{
    Q_DECLARE_TR_FUNCTIONS(Versioning)

public:
    Judge(const Dictionary &baseline, const Dictionary &draft);

    QList<Change> changesOf(ElementId id, bool hasNewMeasuringProcess);

private:
    void attribute(const AttributeInfo &info);
    void plain(bool isAlike = false);
    void add(const Row &row, const QString &subject = {});
    void text(const AttributeInfo &info);
    void date(const QString &before, const QString &after);
    void contents();
    void parts();

    // judgetypes.cpp
    void dataType();
    void unit();
    void values();
    template<typename T>
    void constraints(const QList<T> &before, const QList<T> &after, const std::function<bool(const T &)> &bindsOldData);
    void typeConstraints();
    void classConstraints(const QList<Constraint> &before, const QList<Constraint> &after);

    // judgeclasses.cpp
    void classAttribute(const Class &before, const Class &after);
    void superclass();
    void members(const QList<ElementId> &before, const QList<ElementId> &after, Relation relation);
    void constants(const Class &before, const Class &after);
    void imports(const QList<ElementId> &before, const QList<ElementId> &after);

    /// Adds a change about these, unless there are none. A long list is cut short.
    void addAbout(const Row &row, const QStringList &subjects);
    void addAbout(const Row &row, const QList<ElementId> &ids);

    Printer m_older, m_newer;
    Likeness m_alike;
    ElementId m_id;
    const Element *m_before = nullptr, *m_after = nullptr;
    Attribute m_attribute = Attribute::None;
    bool m_hasNewMeasuringProcess = false;
    QList<Change> m_changes;
};

/// Those of `ids` that are not among `others`, in their order.
QList<ElementId> without(QList<ElementId> ids, const QList<ElementId> &others);

} // namespace plib
