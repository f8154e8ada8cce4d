#pragma once

#include "dictionary/hierarchy.h"

#include <QRegularExpression>

namespace plib::rules {

/// Matches texts against the patterns of constraints, with an effort that is bounded by the length of the two.
/// It counts steps and not time, so every check gives the same answer. One for each thread.
class Patterns
{
public:
    /// Unknown if the pattern is too large to run, or takes too many steps. A faulty pattern admits everything: it is
    /// reported where it stands.
    Truth admits(const QString &pattern, const QString &text);

private:
    /// By pattern and limit. Nothing for a faulty pattern.
    QHash<std::pair<QString, quint64>, std::optional<QRegularExpression>> m_compiled;
};

} // namespace plib::rules
