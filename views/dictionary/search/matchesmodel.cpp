#include "views/dictionary/search/matchesmodel.h"

#include "views/shared/basics/elementrow.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/basics/roles.h"

namespace plib {

MatchesModel::MatchesModel(const Session &session, QObject *parent)
    : QAbstractListModel(parent)
    , m_session(session)
{
}

void MatchesModel::setQuery(const QString &query)
{
    constexpr qsizetype mostMatches = 50;
    beginResetModel();
    m_matches = query.isEmpty() ? QList<ElementId>() : m_session.document().searchIndex().best(query, mostMatches);
    endResetModel();
}

int MatchesModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_matches.size());
}

QVariant MatchesModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const ElementId id = m_matches[index.row()];
    return role == DetailRole && m_session.dictionary().find(id) ? detail(id) : ElementRow::data(m_session, id, role);
}

QString MatchesModel::detail(ElementId id) const
{
    const Element &element = m_session.dictionary()[id];
    const auto *property = element.as<Property>();
    QStringList parts{property && property->symbol ? property->symbol->text : QString(), Printer::kind(element),
                      ElementRow::data(m_session, id, DetailRole).toString()};
    parts.removeAll(QString());
    return onOneLine(parts.join(u" · "));
}

} // namespace plib
