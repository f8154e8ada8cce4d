#pragma once

#include "rules/finding.h"

#include <QFrame>

#include <functional>

class QHBoxLayout;
class QLabel;

namespace plib {

/// A message above the pages that stays until it is dismissed, and interrupts nothing.
class NoticeBar : public QFrame
{
    Q_OBJECT

public:
    struct Offer
    {
        QString text;
        std::function<void()> run;
    };

    explicit NoticeBar(Severity severity = Severity::Note, QWidget *parent = nullptr);

    /// An empty text takes the last message away.
    void tell(const QString &text) { tellAndOffer(text, {}); }
    void tellAndOffer(const QString &text, const QList<Offer> &offers);

private:
    QLabel *m_text;
    QHBoxLayout *m_offers;
};

} // namespace plib
