#pragma once

#include "dictionary/attribute.h"

#include <QDate>

namespace plib {

struct Numbers
{
    QString version, revision;
    bool operator==(const Numbers &) const = default;
};

struct AttributeChange
{
    Attribute attribute;
    Verdict verdict;
    bool operator==(const AttributeChange &) const = default;
};

/// How an element stands to its release.
struct Step
{
    Verdict verdict = Verdict::None;
    QList<AttributeChange> changes;
    Numbers released, next; ///< Equal if nothing changed.
};

/// Both dictionaries are snapshots of one open file, so that their ids agree.
Step stepOf(const Dictionary &baseline, const Dictionary &draft, ElementId id);

/// The draft with the numbers and dates that its changes require: what is saved.
Dictionary numbered(const Dictionary &baseline, const Dictionary &draft, QDate today);

/// "009" gives "010". A text that does not end in a digit gets a "1" appended.
QString incremented(const QString &number);

} // namespace plib
