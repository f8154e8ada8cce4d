#pragma once

#include "rules/finding.h"

#include <QCoreApplication>
#include <QIcon>

namespace plib {

/// The signs for problems and changes. Each differs in shape or letter, and not only in colour.
class Marks
{
    Q_DECLARE_TR_FUNCTIONS(Marks)

public:
    static constexpr int size = 14;

    static QPixmap sign(Severity severity);
    static QString name(Severity severity);
    /// "R", "V" or "X", as in the standard's tables; empty for no change.
    static QString letter(Verdict verdict);
    static QString meaning(Verdict verdict);

    static std::optional<Severity> worstOf(const QList<Finding> &findings);
};

} // namespace plib
