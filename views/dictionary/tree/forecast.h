#pragma once

#include "views/shared/basics/session.h"

namespace plib {

/// Says what a move or deletion would do beyond the obvious.
class Forecast
{
    Q_DECLARE_TR_FUNCTIONS(Forecast)

public:
    /// `subject` is the element that is moved or deleted.
    Forecast(const Session &session, ElementId subject, const Document::Edit &change);

    bool isEmpty() const { return m_summary.isEmpty(); }
    /// A paragraph for each kind of consequence, with its first few cases.
    QString summary() const { return m_summary.join(u"\n\n"_s); }
    /// Many more of them; empty if the summary leaves none out.
    QString details() const { return m_isShortened ? m_details.join(u"\n\n"_s) : QString(); }

private:
    void addElements(const QString &heading, const QList<ElementId> &ids);
    void add(const QString &heading, qsizetype count, const std::function<QString(qsizetype)> &caseAt,
             const QString &separator);

    const Session &m_session;
    QStringList m_summary, m_details;
    bool m_isShortened = false;
};

} // namespace plib
