#include "views/releases/changes/changesmodel.h"

#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/basics/roles.h"

#include <QScopedValueRollback>

#include <set>

namespace plib {
namespace {

constexpr int entryRole = Qt::UserRole + 100;

} // namespace

ChangesModel::ChangesModel(const Session &session, QObject *parent)
    : QStandardItemModel(parent)
    , m_session(session)
{
    setHorizontalHeaderLabels({tr("Element"), tr("Change"), tr("Number")});
    m_pause.setSingleShot(true);
    m_pause.setInterval(25);
    connect(&m_pause, &QTimer::timeout, this, &ChangesModel::update);
    // Not started anew, or steady typing would hold it off.
    const auto schedule = [this] {
        if (!m_pause.isActive())
            m_pause.start();
    };
    connect(&session.document(), &Document::stepsChanged, this, schedule);
    connect(&session, &Session::languageChanged, this, schedule);
    update();
}

ChangesModel::Entry ChangesModel::entryAt(const QModelIndex &index)
{
    return index.siblingAtColumn(Subject).data(entryRole).value<Entry>();
}

Location ChangesModel::locationOf(const QModelIndex &index) const
{
    const Entry entry = entryAt(index);
    const Attribute attribute = entry.kind == Kind::Element
                                    ? m_session.document().stepOf(entry.element).changes.value(0).attribute
                                    : entry.attribute;
    return {entry.element, attribute, m_session.language()};
}

QList<ElementId> ChangesModel::listUnder(const QModelIndex &parent) const
{
    if (!parent.isValid())
        return m_edited;
    const Entry entry = entryAt(parent);
    return entry.kind == Kind::Followers && parent.column() == Subject ? m_followers.value(entry.element)
                                                                       : QList<ElementId>();
}

bool ChangesModel::hasChildren(const QModelIndex &parent) const
{
    return rowCount(parent) > 0 || !listUnder(parent).isEmpty();
}

bool ChangesModel::canFetchMore(const QModelIndex &parent) const
{
    return !m_isSyncing && rowCount(parent) < listUnder(parent).size();
}

void ChangesModel::fetchMore(const QModelIndex &parent)
{
    if (canFetchMore(parent))
        syncRows(parent.isValid() ? *itemFromIndex(parent) : *invisibleRootItem(), batchSize);
}

void ChangesModel::update()
{
    const Comparison &comparison = m_session.document().comparison();
    m_edited = comparison.edited();
    m_followers = comparison.followers();
    syncRows(*invisibleRootItem());
    emit updated();
}

QList<ChangesModel::Entry> ChangesModel::entriesUnder(const QStandardItem &parent, qsizetype more) const
{
    QList<Entry> entries;
    const bool isRoot = &parent == invisibleRootItem();
    const auto owner = parent.data(entryRole).value<Entry>();
    if (isRoot || owner.kind == Kind::Followers) {
        const qsizetype wanted = parent.rowCount() + more;
        const qsizetype count = isRoot || wanted > 0 ? std::max(wanted, batchSize) : 0;
        for (const ElementId id : (isRoot ? m_edited : m_followers.value(owner.element)).mid(0, count))
            entries.append({isRoot ? Kind::Element : Kind::Follower, id});
    } else if (owner.kind == Kind::Element) {
        if (const QList<Change> changes = m_session.document().stepOf(owner.element).changes; changes.size() > 1) {
            for (const Change &change : changes) {
                entries.append({Kind::Change, owner.element, change.attribute,
                                int(std::ranges::count(entries, change.attribute, &Entry::attribute))});
            }
        }
        if (m_followers.contains(owner.element))
            entries.append({Kind::Followers, owner.element});
    }
    return entries;
}

void ChangesModel::syncRows(QStandardItem &parent, qsizetype more)
{
    const QScopedValueRollback syncing(m_isSyncing, true);
    const QList<Entry> entries = entriesUnder(parent, more);
    const auto listedAt = [&parent](int row) { return parent.child(row)->data(entryRole).value<Entry>(); };
    const std::set<Entry> wanted(entries.cbegin(), entries.cend());
    for (int end = parent.rowCount(); end > 0;) {
        int first = end;
        while (first > 0 && !wanted.contains(listedAt(first - 1)))
            --first;
        if (first < end)
            parent.removeRows(first, end - first);
        end = first - 1;
    }
    for (int row = 0; row < entries.size(); ++row) {
        if (row < parent.rowCount() && listedAt(row) == entries[row]) {
            describe(entries[row], {parent.child(row), parent.child(row, What), parent.child(row, Numbering)});
        } else {
            parent.insertRow(row, makeRow(entries[row]));
        }
        syncRows(*parent.child(row));
    }
    // Those that changed their order were made anew above.
    if (const int count = int(entries.size()); parent.rowCount() > count)
        parent.removeRows(count, parent.rowCount() - count);
}

QList<QStandardItem *> ChangesModel::makeRow(const Entry &entry) const
{
    QList<QStandardItem *> cells;
    for (int column = 0; column < ColumnCount; ++column)
        cells.emplaceBack(new QStandardItem)->setEditable(false);
    cells[Subject]->setData(QVariant::fromValue(entry), entryRole);
    describe(entry, cells);
    return cells;
}

void ChangesModel::describe(const Entry &entry, const QList<QStandardItem *> &cells) const
{
    const auto write = [&cells](Column column, const QString &text, const QString &inFull = {}) {
        cells[column]->setText(onOneLine(text));
        cells[column]->setToolTip(toToolTip(inFull.isEmpty() ? text : inFull));
    };
    if (entry.kind == Kind::Followers) {
        write(Subject, followersText(entry.element));
        return;
    }
    const Comparison &comparison = m_session.document().comparison();
    const Step step = comparison.stepOf(entry.element);
    QList<Change> changes = step.changes;
    Verdict verdict = step.verdict;
    if (entry.kind == Kind::Change) {
        changes.removeIf([&entry](const Change &change) { return change.attribute != entry.attribute; });
        changes = changes.mid(entry.ordinal, 1);
        verdict = changes.value(0).verdict();
        write(Subject, entry.attribute == Attribute::None ? QString() : infoOf(entry.attribute).label());
    } else {
        const Dictionary &holder = comparison.holderOf(entry.element);
        const Element *element = holder.find(entry.element);
        write(Subject, Printer(holder, m_session.language()).name(entry.element));
        cells[Subject]->setData(element ? onOneLine(element->code) : QString(), DetailRole);
        cells[Subject]->setData(step.status == Status::Added, IsNewRole);
        write(Numbering, Marks::numbers(step));
    }
    cells[Subject]->setData(QVariant::fromValue(verdict), VerdictRole);
    cells[Subject]->setAccessibleDescription(Marks::meaning(verdict));

    if (entry.kind == Kind::Follower) {
        const QString reason = comparison.reasonOf(entry.element, m_session.language()).toString();
        write(What, tr("because of %1").arg(reason));
    } else if (step.status == Status::Added) {
        write(What, tr("Added"));
    } else {
        QStringList brief, inFull;
        for (const Change &change : std::as_const(changes)) {
            brief.append(change.description());
            inFull.append(tr("%1 (%2)").arg(change.description(), change.row.authority()));
        }
        write(What, brief.join(u"; "), inFull.join(u'\n'));
    }
}

QString ChangesModel::followersText(ElementId id) const
{
    const Comparison &comparison = m_session.document().comparison();
    const QList<ElementId> ids = m_followers.value(id);
    const int count = int(ids.size());
    const auto revisions = std::ranges::count_if(
        ids, [&comparison](ElementId each) { return comparison.verdictOf(each) == Verdict::Revision; });
    if (revisions == 0)
        return tr("%Ln more element(s) get a version", nullptr, count);
    return revisions == count ? tr("%Ln more element(s) get a revision", nullptr, count)
                              : tr("%Ln more element(s) get a version or revision", nullptr, count);
}

} // namespace plib
