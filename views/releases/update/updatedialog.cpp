#include "views/releases/update/updatedialog.h"

#include "formats/formats.h"
#include "formats/parcels/parcels.h"
#include "views/shared/basics/labels.h"
#include "views/shared/dialogs/lossesdialog.h"
#include "views/shared/widgets/progressdialog.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QHeaderView>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeView>

namespace plib {

void UpdateDialog::start(Session &session, QWidget *window)
{
    auto *chooser = new QFileDialog(window, tr("Update from File"), QFileInfo(session.document().draft().path()).path(),
                                    filterOf(parcelsFormat()));
    chooser->setFileMode(QFileDialog::ExistingFiles);
    connect(
        chooser, &QFileDialog::filesSelected, &session,
        [&session, window](const QStringList &paths) { read(session, paths, window); }, Qt::QueuedConnection);
    session.openDialog(chooser);
}

void UpdateDialog::read(Session &session, const QStringList &paths, QWidget *window)
{
    QStringList names;
    for (const QString &path : paths)
        names.append(QFileInfo(path).fileName());
    session.document().finishTyping();
    const auto compare = [paths, draft = session.document().draft(),
                          language = session.language()](const Progress &progress) {
        return DraftUpdate::prepare(draft, paths, language, progress);
    };
    const auto show = [=, &session](const DraftUpdate::Offer &offer) {
        session.openDialog(new UpdateDialog(session, offer, names.join(u", "), window));
    };
    auto *progress = new ProgressDialog(tr("Update from File"), tr("Comparing the sheets with the draft…"), window);
    progress->run(compare, show, tr("Nothing was changed. %1"));
    session.openDialog(progress);
}

UpdateDialog::UpdateDialog(Session &session, DraftUpdate::Offer offer, QString fileName, QWidget *parent)
    : QDialog(parent)
    , m_session(session)
    , m_offer(std::move(offer))
    , m_fileName(std::move(fileName))
    , m_summary(makeParagraph())
    , m_lock(makeParagraph())
    , m_languages(makeParagraph())
    , m_takesAll(new QCheckBox)
{
    setWindowTitle(tr("Update from File"));
    m_summary->setObjectName("summary");
    m_languages->setObjectName("languages");
    if (m_offer.all) {
        const auto count = int(m_offer.all->changes().size() - m_offer.typed.changes().size());
        m_takesAll->setText(tr("&Also %Ln difference(s) that nobody typed into the workbook, such as edits made to the "
                               "draft since the export",
                               nullptr, count));
    }

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_update = buttons->addButton(tr("&Update"), QDialogButtonBox::AcceptRole);
    m_tick = buttons->addButton(tr("&Tick Selected"), QDialogButtonBox::ResetRole);
    m_untick = buttons->addButton(tr("U&ntick Selected"), QDialogButtonBox::ResetRole);
    m_losses = buttons->addButton(QString(), QDialogButtonBox::ResetRole);
    m_update->setObjectName("update");
    m_update->setDefault(true);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_summary);
    layout->addWidget(m_takesAll);
    layout->addWidget(makeTable(), 1);
    layout->addWidget(m_sides = makeSides());
    layout->addWidget(m_languages);
    layout->addWidget(buttons);
    m_takesAll->setVisible(m_offer.all.has_value());

    connect(buttons, &QDialogButtonBox::accepted, this, &UpdateDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_tick, &QPushButton::clicked, this, [this] { setTicked(true); });
    connect(m_untick, &QPushButton::clicked, this, [this] { setTicked(false); });
    connect(m_losses, &QPushButton::clicked, this, [this] {
        (new LossesDialog(windowTitle(), tr("“%1” was compared with the draft.").arg(m_fileName), shown().losses(),
                          this))
            ->open();
    });
    connect(m_takesAll, &QCheckBox::toggled, this, &UpdateDialog::showChanges);
    connect(&m_model, &UpdateModel::dataChanged, this, &UpdateDialog::showChoice);
    showChanges();
    if (m_offer.all || !m_offer.typed.changes().isEmpty()) {
        resize(fontMetrics().averageCharWidth() * 170, fontMetrics().height() * 37);
        m_table->setFocus();
    } else {
        for (QWidget *widget : QWidgetList{m_table, m_sides, m_tick, m_untick, m_update})
            widget->hide();
        buttons->button(QDialogButtonBox::Cancel)->setText(tr("Close"));
        setMinimumWidth(fontMetrics().averageCharWidth() * 65);
    }
}

QWidget *UpdateDialog::makeTable()
{
    m_table = new QTreeView;
    m_table->setAccessibleName(tr("Changes"));
    m_table->setModel(&m_model);
    m_table->setRootIsDecorated(false);
    m_table->setUniformRowHeights(true);
    m_table->setAllColumnsShowFocus(true);
    m_table->setAlternatingRowColors(true);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    QHeaderView *header = m_table->header();
    header->setStretchLastSection(false);
    const int character = fontMetrics().averageCharWidth();
    header->resizeSection(UpdateModel::Subject, character * 40);
    header->resizeSection(UpdateModel::What, character * 36);
    header->resizeSection(UpdateModel::Requires, character * 13);
    header->setSectionResizeMode(UpdateModel::Before, QHeaderView::Stretch);
    header->setSectionResizeMode(UpdateModel::After, QHeaderView::Stretch);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &UpdateDialog::showCurrent);
    return m_table;
}

QWidget *UpdateDialog::makeSides()
{
    auto *sides = new QWidget;
    auto *grid = new QGridLayout(sides);
    grid->setContentsMargins({});
    for (int column = 0; const auto &[side, title] :
                         {std::pair(&m_before, tr("In the draft")), std::pair(&m_after, tr("In the file"))}) {
        QPlainTextEdit *text = *side = new QPlainTextEdit;
        text->setReadOnly(true);
        text->setAccessibleName(title);
        text->setFixedHeight(fontMetrics().lineSpacing() * 6);
        grid->addWidget(makePlainLabel(title), 0, column);
        grid->addWidget(text, 1, column++);
    }
    grid->addWidget(m_lock, 2, 0, 1, 2);
    return sides;
}

const DraftUpdate &UpdateDialog::shown() const
{
    return m_offer.all && m_takesAll->isChecked() ? *m_offer.all : m_offer.typed;
}

void UpdateDialog::showChanges()
{
    const QList<UpdateChange> &changes = shown().changes();
    m_model.setChanges(changes);
    m_table->setCurrentIndex(m_model.index(0, 0));
    QString summary = changes.isEmpty()
                          ? tr("“%1” has no change for the draft.").arg(m_fileName)
                          : tr("“%1” has %Ln change(s) for the draft. Whatever it does not hold stays as it is.",
                               nullptr, int(changes.size()))
                                .arg(m_fileName);
    if (const auto locked =
            int(std::ranges::count_if(changes, [](const UpdateChange &each) { return !each.lock.isEmpty(); })))
        summary += u' ' + tr("%Ln change(s) would break a lock, and got no tick.", nullptr, locked);
    m_summary->setText(summary);

    qsizetype lost = 0;
    for (const Losses::Kind &kind : shown().losses().kinds())
        lost += kind.count;
    m_losses->setText(tr("&Left Out or Adjusted (%L1)…").arg(lost));
    m_losses->setVisible(lost > 0);
    showCurrent();
    showChoice();
}

void UpdateDialog::showCurrent()
{
    const QModelIndex current = m_table->currentIndex();
    const UpdateChange change = current.isValid() ? m_model.changeAt(current.row()) : UpdateChange();
    m_before->setPlainText(change.before);
    m_after->setPlainText(change.after);
    m_lock->setText(change.lock);
    m_lock->setVisible(!change.lock.isEmpty());
}

void UpdateDialog::showChoice()
{
    const QList<UpdateChange> chosen = m_model.chosen();
    m_update->setText(tr("&Make %Ln Change(s)", nullptr, int(chosen.size())));
    m_update->setEnabled(!chosen.isEmpty());
    QStringList names;
    for (const Language &language : shown().newLanguages(chosen))
        names.append(language.name());
    m_languages->setText(tr("The dictionary's languages will also include: %1.").arg(names.join(u", ")));
    m_languages->setVisible(!names.isEmpty());
}

void UpdateDialog::setTicked(bool isTicked)
{
    QList<int> rows;
    for (const QItemSelectionRange &range : m_table->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.append(row);
    }
    m_model.setChosen(rows, isTicked);
}

void UpdateDialog::accept()
{
    // First, so that the question about a ticked change that is locked comes up over the window.
    QDialog::accept();
    m_session.document().edit(tr("Update from “%1”").arg(m_fileName), {},
                              [this](Maker &maker) { shown().apply(maker, m_model.chosen()); });
}

} // namespace plib
