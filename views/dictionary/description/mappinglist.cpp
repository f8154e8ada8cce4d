#include "views/dictionary/description/mappinglist.h"

#include "authoring/copying.h"
#include "dictionary/inheritance.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/dialogs/elementpicker.h"
#include "views/shared/dialogs/formdialog.h"
#include "views/shared/widgets/recordtable.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

namespace plib {
namespace {

QList<ElementId> classesToMap(const Dictionary &dictionary, ElementId except = {})
{
    QList<ElementId> ids = dictionary.ids(ElementKind::Class);
    ids.removeIf([&](ElementId id) { return id == except || !holdsItems(dictionary[id].as<Class>()->kind); });
    return ids;
}

/// What applies to the class, and what the pairs have on that side even if it does not.
QList<ElementId> propertiesToPair(const Dictionary &dictionary, ElementId ofClass, const QList<PropertyPair> &pairs,
                                  ElementId PropertyPair::*side)
{
    QList<ElementId> ids;
    if (dictionary.described<Class>(ofClass)) {
        for (const Member &member : applicableMembers(dictionary, ofClass, ElementKind::Property))
            ids.append(member.element);
    } else {
        ids = dictionary.ids(ElementKind::Property);
        ids.removeIf([&dictionary](ElementId id) { return dictionary[id].isDescribed; });
    }
    for (const PropertyPair &pair : pairs) {
        if (!ids.contains(pair.*side))
            ids.append(pair.*side);
    }
    return ids;
}

} // namespace

MappingList::MappingList(Session &session, const QList<CaseOfMapping> &mappings)
    : m_session(session)
    , m_list(new QListWidget(this))
{
    for (const CaseOfMapping &mapping : mappings)
        m_entries.append({mapping});
    m_list->setAccessibleName(tr("Case-of mappings"));
    auto *add = new QPushButton(tr("&Add…"), this), *change = new QPushButton(tr("&Properties…"), this),
         *remove = new QPushButton(tr("&Remove"), this);
    add->setObjectName("add");
    auto *buttons = new QHBoxLayout;
    for (QPushButton *button : {add, change, remove}) {
        button->setAutoDefault(false);
        button->setEnabled(button == add);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(makeParagraph(tr("A mapping says that a class is a case of another, without changing either.")));
    layout->addWidget(m_list, 1);
    layout->addLayout(buttons);

    connect(m_list, &QListWidget::currentRowChanged, this, [change, remove](int row) {
        change->setEnabled(row >= 0);
        remove->setEnabled(row >= 0);
    });
    connect(m_list, &QListWidget::itemDoubleClicked, change, &QPushButton::click);
    connect(add, &QPushButton::clicked, this, [this, add] { chooseDictionary(*add); });
    connect(change, &QPushButton::clicked, this,
            [this] { askForPairs(resolved(m_entries[m_list->currentRow()]), m_list->currentRow()); });
    connect(remove, &QPushButton::clicked, this, [this] {
        m_entries.removeAt(m_list->currentRow());
        showEntries(0);
    });
    showEntries(0);
}

QList<CaseOfMapping> MappingList::mappingsIn(Dictionary &dictionary) const
{
    QList<CaseOfMapping> mappings;
    for (Entry entry : m_entries) {
        if (entry.other) {
            entry.mapping.target = referenceTo(dictionary, *entry.other, entry.mapping.target);
            for (PropertyPair &pair : entry.mapping.pairs)
                pair.target = referenceTo(dictionary, *entry.other, pair.target);
        }
        mappings.append(entry.mapping);
    }
    return mappings;
}

const Dictionary &MappingList::homeOfTargets(const Entry &entry) const
{
    return entry.other ? *entry.other : m_session.dictionary();
}

MappingList::Entry MappingList::resolved(const Entry &entry) const
{
    const Dictionary &own = m_session.dictionary();
    if (entry.other || own.described<Class>(entry.mapping.target))
        return entry;
    for (const IdentityIndex &index : m_session.document().references()) {
        bool hasAll = true;
        const auto takeOver = [&](ElementId &id) {
            id = own.find(id) ? index.find(Identity::of(own, id)).value(0) : ElementId();
            hasAll = hasAll && id;
        };
        Entry there{entry.mapping, index.dictionary()};
        takeOver(there.mapping.target);
        for (PropertyPair &pair : there.mapping.pairs)
            takeOver(pair.target);
        if (hasAll)
            return there;
    }
    return entry;
}

void MappingList::chooseDictionary(QWidget &button)
{
    const Document &document = m_session.document();
    if (document.references().isEmpty()) {
        chooseClasses({});
        return;
    }
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("To a Class of This Dictionary…"), this, [this] { chooseClasses({}); });
    for (qsizetype at = 0; at < document.references().size(); ++at) {
        const QString file = withoutMnemonics(QFileInfo(document.referencedPaths().value(at)).fileName());
        menu->addAction(tr("To a Class of %1…").arg(file), this,
                        [this, other = document.references()[at].dictionary()] { chooseClasses(other); });
    }
    menu->popup(button.mapToGlobal(button.rect().bottomLeft()));
}

void MappingList::chooseClasses(const std::optional<Dictionary> &other)
{
    const QString whenNone = tr("There is no such class. Add one, or a referenced dictionary, first.");
    const auto chooseTarget = [this, other, whenNone](ElementId source) {
        const Dictionary &home = other ? *other : m_session.dictionary();
        ElementPicker::askForOne(this, Printer(home, m_session.language()),
                                 {tr("“%1” Is a Case Of").arg(m_session.printer().name(source).simplified()), whenNone,
                                  classesToMap(home, other ? ElementId() : source)},
                                 [this, other, source](ElementId target) {
                                     askForPairs(resolved({{source, target}, other}), int(m_entries.size()));
                                 });
    };
    ElementPicker::askForOne(this, m_session.printer(),
                             {tr("Class to Map"), whenNone, classesToMap(m_session.dictionary())}, chooseTarget);
}

void MappingList::askForPairs(const Entry &entry, int row)
{
    const CaseOfMapping &mapping = entry.mapping;
    const Printer here = m_session.printer(), there(homeOfTargets(entry), m_session.language());
    const QList<ElementId> sources =
        propertiesToPair(here.dictionary(), mapping.source, mapping.pairs, &PropertyPair::source);
    const QList<ElementId> targets =
        propertiesToPair(there.dictionary(), mapping.target, mapping.pairs, &PropertyPair::target);
    const auto columnOf = [](const Printer &printer, ElementId ofClass, const QList<ElementId> &ids) {
        QStringList names;
        for (const ElementId id : ids)
            names.append(onOneLine(printer.name(id)));
        return RecordTable::Column{tr("Property of “%1”").arg(onOneLine(printer.name(ofClass))), names};
    };
    QList<QVariantList> rows;
    for (const PropertyPair &pair : mapping.pairs)
        rows.append({int(sources.indexOf(pair.source)), int(targets.indexOf(pair.target))});

    auto *dialog = new FormDialog(tr("Corresponding Properties"), this);
    auto *table = new RecordTable(dialog->windowTitle(),
                                  {columnOf(here, mapping.source, sources), columnOf(there, mapping.target, targets)},
                                  rows, {0, 0});
    dialog->form().addRow(table);
    connect(table, &RecordTable::changed, dialog, &FormDialog::changed);
    const auto typed = [table, sources, targets] {
        QList<PropertyPair> pairs;
        for (const RecordTable::Record &record : table->records())
            pairs.append({sources[record.choice(0)], targets[record.choice(1)]});
        return pairs;
    };
    const auto fault = [typed] {
        const QList<PropertyPair> pairs = typed();
        const auto isRepeated = [&pairs](const PropertyPair &pair) { return pairs.count(pair) > 1; };
        return std::ranges::any_of(pairs, isRepeated) ? tr("A pair is listed twice.") : QString();
    };
    dialog->ask(fault, [this, entry, row, typed] {
        m_entries.resize(std::max<qsizetype>(m_entries.size(), row + 1));
        m_entries[row] = entry;
        m_entries[row].mapping.pairs = typed();
        showEntries(row);
    });
}

QString MappingList::titleOf(const Entry &entry) const
{
    return onOneLine(
        tr("“%1” is a case of “%2”, with %Ln pair(s) of properties", nullptr, int(entry.mapping.pairs.size()))
            .arg(m_session.printer().name(entry.mapping.source),
                 Printer(homeOfTargets(entry), m_session.language()).name(entry.mapping.target)));
}

void MappingList::showEntries(int current)
{
    m_list->clear();
    for (const Entry &entry : std::as_const(m_entries))
        m_list->addItem(titleOf(entry));
    m_list->setCurrentRow(current);
}

} // namespace plib
