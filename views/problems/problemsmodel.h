#pragma once

#include "views/common/session.h"

#include <QAbstractTableModel>

namespace plib {

/// All findings. Those that the file did not have when it was opened come first, so that a problem that the user
/// has just caused is not lost among hundreds of old ones. An edit touches only the rows of its element.
class ProblemsModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { Sign, Name, Message, Rule, Line, ColumnCount };

    explicit ProblemsModel(const Session &session, QObject *parent = nullptr);

    const Finding &finding(int row) const { return m_rows[row].finding(); }
    int newCount() const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void updated();

private:
    enum class Age : quint8 { New, Old };

    /// Rows are in the order of their groups.
    struct Group
    {
        Age age;
        ElementId element;
        auto operator<=>(const Group &) const = default;
    };

    struct Row
    {
        Group group;
        QList<Finding> ofElement; ///< Shared with the checker, so a row is small and never dangles.
        qsizetype at;

        const Finding &finding() const { return ofElement[at]; }
    };

    void appendRows(Group group, std::vector<Row> &rows) const;
    void listAll();
    void update();
    void replaceRows(Group group);
    QString text(const Row &row, Column column) const;

    const Session &m_session;
    const Findings m_atOpening;
    Findings m_findings;
    std::vector<Row> m_rows;
};

} // namespace plib
