#pragma once

#include <QFrame>

class QLabel;

namespace plib {

/// A message above the pages that stays until it is dismissed, and interrupts nothing.
class NoticeBar : public QFrame
{
    Q_OBJECT

public:
    explicit NoticeBar(QWidget *parent = nullptr);

    /// An empty text takes the last message away.
    void tell(const QString &text);

private:
    QLabel *m_text;
};

} // namespace plib
