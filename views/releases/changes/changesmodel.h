#pragma once

#include "views/shared/basics/session.h"

#include <QStandardItemModel>
#include <QTimer>

namespace plib {

/// The elements that the user changed. Under each are its changes, if it has several, and those that follow from it.
/// Long lists come a batch at a time. Rows that stay are updated in place, a moment after an edit.
class ChangesModel : public QStandardItemModel
{
    Q_OBJECT

public:
    enum Column : quint8 { Subject, What, Numbering, ColumnCount };
    enum class Kind : quint8 { Element, Change, Followers, Follower };

    struct Entry
    {
        Kind kind = Kind::Element;
        ElementId element;
        Attribute attribute = Attribute::None;
        int ordinal = 0; ///< Among the changes of one attribute.
        auto operator<=>(const Entry &) const = default;
    };

    explicit ChangesModel(const Session &session, QObject *parent = nullptr);

    qsizetype editedCount() const { return m_edited.size(); }
    static Entry entryAt(const QModelIndex &index);
    /// The page and field that a row is about.
    Location locationOf(const QModelIndex &index) const;

    bool hasChildren(const QModelIndex &parent = {}) const override;
    bool canFetchMore(const QModelIndex &parent) const override;
    void fetchMore(const QModelIndex &parent) override;

signals:
    void updated();

private:
    static constexpr qsizetype batchSize = 200;

    void update();
    /// The ids that may be listed under the root or a row of followers.
    QList<ElementId> listUnder(const QModelIndex &parent) const;
    QList<Entry> entriesUnder(const QStandardItem &parent, qsizetype more) const;
    void syncRows(QStandardItem &parent, qsizetype more = 0);
    QList<QStandardItem *> makeRow(const Entry &entry) const;
    void describe(const Entry &entry, const QList<QStandardItem *> &cells) const;
    QString followersText(ElementId id) const;

    const Session &m_session;
    QList<ElementId> m_edited;
    QHash<ElementId, QList<ElementId>> m_followers;
    QTimer m_pause;
    bool m_isSyncing = false;
};

} // namespace plib
