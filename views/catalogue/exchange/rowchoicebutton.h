#pragma once

#include "sheets/table.h"

#include <QMap>
#include <QPushButton>

namespace plib {

/// Chooses the rows of a table by what they show in a column, such as one family of a mixed stock list.
class RowChoiceButton : public QPushButton
{
    Q_OBJECT

public:
    using Wanted = QMap<qsizetype, QStringList>;

    explicit RowChoiceButton(QWidget *parent = nullptr);

    void setTable(const Table &table, const Wanted &wanted);

signals:
    void wantedChanged(const plib::RowChoiceButton::Wanted &wanted);

private:
    /// How many rows show each text; nothing if there are too many texts to choose from.
    QMap<QString, int> countsIn(qsizetype column) const;
    void fillMenu();
    void toggle(qsizetype column, const QString &text);
    void showChoice();

    Table m_table;
    Wanted m_wanted;
};

} // namespace plib
