#pragma once

#include "document/document.h"

#include <QCoreApplication>
#include <QIcon>

class QTabBar;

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
    static QString newMark();
    static QString meaning(Verdict verdict);
    /// The same, and for an element that was added or removed.
    static QString meaning(const Comparison &comparison, ElementId id);
    static QString name(Policy policy);
    static QString meaning(Policy policy);
    /// "v003 r01 → v004 r01".
    static QString numbers(const Step &step);

    static std::optional<Severity> worstOf(const QList<Finding> &findings);
    /// A catalogue has no row or page of its own in the navigator, so its class answers for it.
    static std::optional<Severity> worstOn(const Document &document, ElementId id);
    /// Marks a tab, in words too; no severity takes the mark away.
    static void markTab(QTabBar &tabs, int index, std::optional<Severity> severity);
};

/// Counts elements by their worst finding, so that the worst of many is known without looking at each again.
class SeverityTally
{
public:
    /// One element has gone from `before` to `now`.
    void move(std::optional<Severity> before, std::optional<Severity> now);
    std::optional<Severity> worst() const;

private:
    std::array<int, 3> m_counts{};
};

} // namespace plib
