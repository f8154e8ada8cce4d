#pragma once

#include "views/shared/basics/session.h"

#include <QAbstractListModel>

namespace plib {

/// The elements that best match a query, the best first.
class MatchesModel : public QAbstractListModel
{
    Q_OBJECT

public:
    explicit MatchesModel(const Session &session, QObject *parent = nullptr);

    void setQuery(const QString &query);

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;

private:
    QString detail(ElementId id) const;

    const Session &m_session;
    QList<ElementId> m_matches;
};

} // namespace plib
