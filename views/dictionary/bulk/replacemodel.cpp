#include "views/dictionary/bulk/replacemodel.h"

#include "views/shared/basics/richtext.h"

namespace plib {
namespace {

/// From a word or two before the match, which may lie deep in a definition.
QString excerptAt(const QString &text, qsizetype match)
{
    constexpr qsizetype lead = 18;
    const qsizetype space = match > lead ? text.indexOf(u' ', match - lead) : -1;
    return space >= 0 && space < match ? u'…' + text.mid(space) : text;
}

} // namespace

ReplaceModel::ReplaceModel(Session &session, QObject *parent)
    : QAbstractTableModel(parent)
    , m_session(session)
{
}

void ReplaceModel::setReplacements(QList<Replacement> replacements)
{
    beginResetModel();
    m_replacements = std::move(replacements);
    if (m_replacements.isEmpty())
        m_unticked.clear();
    endResetModel();
}

void ReplaceModel::setAllTicked(bool isTicked)
{
    m_unticked.clear();
    if (!isTicked)
        std::ranges::transform(std::as_const(m_replacements), std::inserter(m_unticked, m_unticked.end()), keyOf);
    if (!m_replacements.isEmpty())
        emit dataChanged(index(0, ElementColumn), index(rowCount() - 1, ElementColumn), {Qt::CheckStateRole});
}

QList<Replacement> ReplaceModel::ticked() const
{
    QList<Replacement> chosen = m_replacements;
    chosen.removeIf([this](const Replacement &each) { return !isTicked(each); });
    return chosen;
}

int ReplaceModel::tickedCount() const
{
    return int(std::ranges::count_if(m_replacements, [this](const Replacement &each) { return isTicked(each); }));
}

Location ReplaceModel::locationAt(int row) const
{
    const Replacement &each = m_replacements[row];
    return {each.place.element, each.place.attribute, each.language,
            each.place.attribute == Attribute::Values ? each.place.row : -1};
}

int ReplaceModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_replacements.size());
}

int ReplaceModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString ReplaceModel::textOf(const Replacement &replacement, int column) const
{
    const TextPlace &place = replacement.place;
    if (column == ElementColumn)
        return m_session.dictionary().find(place.element) ? m_session.printer().name(place.element) : QString();
    if (column != FieldColumn)
        return column == BeforeColumn ? replacement.before : replacement.after;
    const QString label =
        place.attribute == Attribute::Values ? tr("Value %1").arg(place.row + 1) : infoOf(place.attribute).label();
    return m_session.dictionary().languages().size() > 1 ? u"%1 (%2)"_s.arg(label, replacement.language.tag()) : label;
}

QVariant ReplaceModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Replacement &each = m_replacements[index.row()];
    if (role == Qt::CheckStateRole && index.column() == ElementColumn)
        return isTicked(each) ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::DisplayRole)
        return onOneLine(excerptAt(textOf(each, index.column()), index.column() >= BeforeColumn ? each.firstMatch : 0));
    return role == Qt::ToolTipRole ? toToolTip(textOf(each, index.column())) : QVariant();
}

QVariant ReplaceModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Element"), tr("Field"), tr("Now"), tr("Afterwards")}.value(section);
}

Qt::ItemFlags ReplaceModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, index.column() == ElementColumn);
}

bool ReplaceModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || index.column() != ElementColumn)
        return false;
    if (const Key key = keyOf(m_replacements.at(index.row())); value.toInt() == Qt::Checked)
        m_unticked.erase(key);
    else
        m_unticked.insert(key);
    emit dataChanged(index, index, {role});
    return true;
}

} // namespace plib
