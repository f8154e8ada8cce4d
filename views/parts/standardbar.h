#pragma once

#include <QFrame>

#include <functional>

class QHBoxLayout;
class QLabel;

namespace plib {

/// A message about the standard dictionary above the pages, with what can be done about it.
class StandardBar : public QFrame
{
    Q_OBJECT

public:
    struct Offer
    {
        QString text;
        std::function<void()> run;
    };

    explicit StandardBar(QWidget *parent = nullptr);

    void tell(const QString &text, const QList<Offer> &offers);

private:
    QLabel *m_text;
    QHBoxLayout *m_offers;
};

} // namespace plib
