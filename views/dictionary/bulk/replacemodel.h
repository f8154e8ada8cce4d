#pragma once

#include "views/dictionary/bulk/replacing.h"
#include "views/shared/basics/session.h"

#include <QAbstractTableModel>

#include <set>

namespace plib {

/// The preview of a replacement: a row for each wording, with a tick.
class ReplaceModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { ElementColumn, FieldColumn, BeforeColumn, AfterColumn, ColumnCount };

    explicit ReplaceModel(Session &session, QObject *parent = nullptr);

    /// A wording whose tick was taken away stays without it.
    void setReplacements(QList<Replacement> replacements);
    void setAllTicked(bool isTicked);
    QList<Replacement> ticked() const;
    int tickedCount() const;
    Location locationAt(int row) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

private:
    using Key = std::pair<TextPlace, QString>;
    static Key keyOf(const Replacement &replacement) { return {replacement.place, replacement.language.tag()}; }
    bool isTicked(const Replacement &replacement) const { return !m_unticked.contains(keyOf(replacement)); }
    QString textOf(const Replacement &replacement, int column) const;

    Session &m_session;
    QList<Replacement> m_replacements;
    std::set<Key> m_unticked;
};

} // namespace plib
