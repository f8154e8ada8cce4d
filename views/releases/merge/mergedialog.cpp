#include "views/releases/merge/mergedialog.h"

#include "views/releases/merge/conflictpanel.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QListView>
#include <QPushButton>
#include <QStringListModel>
#include <QTabWidget>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace plib {
namespace {

enum MergeTab { ConflictsTab, ChangesTab, ErrorsTab };

QListView *makeListOfLines(QStringListModel *lines, const QString &accessibleName)
{
    auto *list = new QListView;
    list->setAccessibleName(accessibleName);
    list->setModel(lines);
    list->setUniformItemSizes(true);
    list->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return list;
}

QStringList errorLinesOf(const DraftMerge &merge, const MergeResult &result, const Language &language)
{
    const Printer printer(result.dictionary, language);
    QStringList lines;
    try {
        for (const Finding &error : merge.newErrorsOf(result)) {
            const QString line = error.element
                                     ? MergeDialog::tr("%1: %2").arg(printer.name(error.element), error.message)
                                     : error.message;
            lines.append(onOneLine(line));
        }
    } catch (const FileError &error) {
        lines.append(onOneLine(error.message()));
    }
    return lines;
}

} // namespace

MergeDialog::MergeDialog(Session &session, DraftMerge merge, const QString &theirName, QWidget *parent)
    : QDialog(parent)
    , m_session(session)
    , m_merge(std::move(merge))
    , m_tabs(new QTabWidget)
    , m_conflicts(new QTreeWidget)
    , m_panel(new ConflictPanel)
    , m_changes(new QStringListModel(this))
    , m_errors(new QStringListModel(this))
    , m_state(makeParagraph())
{
    setWindowTitle(tr("Merge “%1” into “%2”").arg(theirName, session.document().displayName()));
    m_tabs->addTab(makeConflicts(), tr("Conflicts"));
    m_tabs->addTab(makeListOfLines(m_changes, tr("What the merge changes in our draft")), tr("What comes in"));
    m_tabs->addTab(makeListOfLines(m_errors, tr("Errors that our draft does not have yet")),
                   QIcon(Marks::sign(Severity::Error)), QString());
    m_tabs->setTabVisible(ErrorsTab, false);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accept = buttons->addButton(tr("&Merge"), QDialogButtonBox::AcceptRole);
    m_accept->setObjectName("merge");
    m_accept->setDefault(true);
    m_state->setObjectName("state");
    auto *lastLine = new QHBoxLayout;
    lastLine->addWidget(m_state, 1);
    lastLine->addWidget(buttons);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_tabs, 1);
    layout->addLayout(lastLine);
    resize(fontMetrics().averageCharWidth() * 160, fontMetrics().height() * 38);

    connect(m_conflicts, &QTreeWidget::currentItemChanged, this, &MergeDialog::showCurrent);
    connect(m_panel, &ConflictPanel::resolved, this, &MergeDialog::resolve);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this, theirName] {
        m_session.document().changeDraft(tr("Merge “%1”").arg(theirName),
                                         [this](Draft &draft) { draft = m_merge.draftOf(m_result); });
    });
    m_panel->hide();
    startPreview();
}

QWidget *MergeDialog::makeConflicts()
{
    m_conflicts->setAccessibleName(tr("Conflicts"));
    m_conflicts->setHeaderLabels({tr("Resolution"), tr("Element"), tr("Code"), tr("In")});
    m_conflicts->setRootIsDecorated(false);
    m_conflicts->setUniformRowHeights(true);
    for (int column = 0; const int characters : {16, 52, 22})
        m_conflicts->setColumnWidth(column++, fontMetrics().averageCharWidth() * characters);
    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    layout->addWidget(m_conflicts, 2);
    layout->addWidget(m_panel, 3);
    return page;
}

MergeDialog::Preview MergeDialog::previewOf(const DraftMerge &merge, const Resolutions &resolutions,
                                            const Dictionary &ours, const Language &language)
{
    Preview preview{merge.resolved(resolutions, language)};
    const Dictionary &merged = preview.result.dictionary;
    const QHash<ElementId, QString> formerCodes(preview.result.recoded.cbegin(), preview.result.recoded.cend());
    const Comparison comparison(ours, merged, {.derived = renumberedIn(ours, merged)});
    for (const ElementId id : comparison.edited()) {
        const Dictionary &holder = comparison.holderOf(id);
        const Step step = comparison.stepOf(id);
        QStringList words;
        if (step.status == Status::Added) {
            words.append(formerCodes.contains(id)
                             ? tr("Added, as %1 in place of %2").arg(merged[id].code, formerCodes[id])
                             : tr("Added"));
        }
        for (const Change &change : step.changes)
            words.append(change.description());
        preview.changes.append(onOneLine(
            tr("%1 (%2): %3").arg(Printer(holder, language).name(id), Printer::kind(holder[id]), words.join(u"; "))));
    }
    preview.errors = errorLinesOf(merge, preview.result, language);
    return preview;
}

void MergeDialog::startPreview()
{
    m_accept->setEnabled(false);
    m_state->setText(tr("Merging…"));
    const auto merge = [merge = m_merge, resolutions = m_resolutions, ours = m_session.dictionary(),
                        language = m_session.language()](const Progress &) {
        return previewOf(merge, resolutions, ours, language);
    };
    m_preview.start(merge, [this](const Preview &preview) { takePreview(preview); });
}

void MergeDialog::takePreview(const Preview &preview)
{
    const ConflictPlace current = m_result.conflicts.value(m_conflicts->currentIndex().row()).place;
    m_result = preview.result;
    m_changes->setStringList(preview.changes);
    m_errors->setStringList(preview.errors);
    listConflicts();
    const auto same = std::ranges::find(std::as_const(m_result.conflicts), current, &Conflict::place);
    m_conflicts->setCurrentItem(
        m_conflicts->topLevelItem(same == m_result.conflicts.cend() ? 0 : int(same - m_result.conflicts.cbegin())));
    showCurrent();
    showState(preview);
}

void MergeDialog::showState(const Preview &preview)
{
    const int open = int(m_result.openCount()), changed = int(preview.changes.size());
    const int errors = int(preview.errors.size());
    m_tabs->setTabText(ConflictsTab, tr("&Conflicts (%L1)").arg(m_result.conflicts.size()));
    m_tabs->setTabText(ChangesTab, tr("&What comes in (%L1)").arg(changed));
    m_tabs->setTabEnabled(ConflictsTab, !m_result.conflicts.isEmpty());
    m_tabs->setTabText(ErrorsTab, tr("&New errors (%L1)").arg(errors));
    m_tabs->setTabVisible(ErrorsTab, errors > 0);
    if (open > 0) {
        m_state->setText(tr("%Ln conflict(s) left to resolve.", nullptr, open));
    } else if (errors > 0) {
        m_state->setText(
            tr("The merge brings %Ln error(s). You can merge, and repair them afterwards.", nullptr, errors));
        m_tabs->setCurrentIndex(ErrorsTab);
    } else if (changed > 0) {
        m_state->setText(tr("The merge changes %Ln element(s), as one step that you can undo.", nullptr, changed));
    } else {
        m_state->setText(tr("The merge changes no element of our draft."));
    }
    m_accept->setEnabled(open == 0);
    if (std::exchange(m_isFirstPreview, false))
        (open > 0 ? static_cast<QWidget *>(m_conflicts) : m_accept)->setFocus();
}

void MergeDialog::listConflicts()
{
    const QSignalBlocker quiet(m_conflicts);
    // Rows are kept, and with them the scroll position.
    while (m_conflicts->topLevelItemCount() > m_result.conflicts.size())
        delete m_conflicts->takeTopLevelItem(m_conflicts->topLevelItemCount() - 1);
    const QIcon warning(Marks::sign(Severity::Warning));
    for (int row = 0; const Conflict &conflict : std::as_const(m_result.conflicts)) {
        QTreeWidgetItem *item = m_conflicts->topLevelItem(row++);
        if (!item)
            item = new QTreeWidgetItem(m_conflicts);
        item->setIcon(0, conflict.resolution ? QIcon() : warning);
        for (int column = 0;
             const QString &text : {conflict.resolution ? ConflictPanel::nameOf(*conflict.resolution) : tr("Open"),
                                    conflict.place.element ? conflict.name : tr("The whole file"), conflict.code,
                                    conflict.subject().isEmpty() ? conflict.explanation() : conflict.subject()})
            item->setText(column++, onOneLine(text));
    }
}

void MergeDialog::showCurrent()
{
    const int row = m_conflicts->indexOfTopLevelItem(m_conflicts->currentItem());
    m_panel->setVisible(row >= 0);
    if (row >= 0)
        m_panel->setConflict(m_result.conflicts.at(row));
}

void MergeDialog::resolve(Resolution resolution)
{
    QList<Conflict> &conflicts = m_result.conflicts;
    const int row = m_conflicts->indexOfTopLevelItem(m_conflicts->currentItem());
    conflicts[row].resolution = m_resolutions[conflicts[row].place] = resolution;
    listConflicts();
    for (qsizetype step = 1; step < conflicts.size(); ++step) {
        if (const int next = int((row + step) % conflicts.size()); !conflicts[next].resolution) {
            m_conflicts->setCurrentItem(m_conflicts->topLevelItem(next));
            break;
        }
    }
    showCurrent();
    startPreview();
}

} // namespace plib
