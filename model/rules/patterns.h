#pragma once

#include "dictionary/hierarchy.h"

#include <QRegularExpression>

namespace plib::rules {

/// Matches texts against the patterns of constraints, with an effort that is bounded by the length of the two.
/// It counts steps and not time, so every check gives the same answer. One for each thread.
class Patterns
{
public:
    /// Unknown if it takes too many steps. A pattern that cannot be read admits everything.
    Truth admits(const QString &pattern, const QString &text);

private:
    QHash<std::pair<QString, quint64>, QRegularExpression> m_compiled; // By pattern and limit.
};

} // namespace plib::rules
