#pragma once

#include <QMenu>

namespace plib {

/// Chooses the language of the interface, for the next start.
class LanguageMenu : public QMenu
{
    Q_OBJECT

public:
    explicit LanguageMenu(QWidget *parent);

signals:
    void noticed(const QString &message);
};

} // namespace plib
