#include "views/catalogue/parts/partssection.h"

#include "views/catalogue/exchange/partsexchange.h"
#include "views/catalogue/parts/catalogueactions.h"
#include "views/catalogue/parts/partsactions.h"
#include "views/catalogue/parts/partsdialogs.h"
#include "views/catalogue/parts/partsgrid.h"
#include "views/catalogue/parts/partsplot.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/widgets/actionbar.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>

namespace plib {
namespace {

constexpr auto plotShownKey = "parts/plot";

} // namespace

PartsSection::PartsSection(Session &session)
    : Section(session)
    , m_model(new PartsModel(session, this))
    , m_grid(new PartsGrid(*m_model))
    , m_actions(new PartsActions(*m_model, *m_grid, this))
    , m_bar(new ActionBar(this))
    , m_findings(new FindingsLabel(session, this))
    , m_splitter(new QSplitter)
    , m_statusLine(new QWidget)
    , m_hint(makeHint())
    , m_sign(new QLabel)
    , m_message(makePlainLabel())
    , m_counts(makePlainLabel())
{
    makeActions();
    m_grid->setAccessibleName(tr("Parts"));
    m_splitter->addWidget(m_grid);
    m_splitter->setChildrenCollapsible(false);
    m_message->setObjectName("cellMessage");
    m_message->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_counts->setObjectName("counts");
    auto *status = new QHBoxLayout(m_statusLine);
    status->setContentsMargins(2, 0, 2, 0);
    status->addWidget(m_sign);
    status->addWidget(m_message, 1);
    status->addSpacing(fontMetrics().height());
    status->addWidget(m_counts);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 0);
    layout->setSpacing(2);
    layout->addWidget(m_bar);
    layout->addWidget(m_findings);
    layout->addWidget(m_splitter, 1);
    layout->addWidget(m_statusLine);
    layout->addWidget(m_start = makeStart(), 1);

    const auto moveOn = [this] {
        m_isTelling = false;
        showStatus();
    };
    connect(m_grid->selectionModel(), &QItemSelectionModel::currentChanged, this, moveOn);
    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this, &PartsSection::showStatus);
    connect(m_grid, &PartsGrid::editingEnded, this, moveOn);
    connect(m_grid, &PartsGrid::copyRequested, m_actions, &PartsActions::copy);
    connect(m_grid, &PartsGrid::pasteRequested, m_actions, &PartsActions::paste);
    connect(m_grid, &PartsGrid::clearRequested, m_actions, &PartsActions::clearCells);
    connect(m_grid, &PartsGrid::membersRequested, m_actions, &PartsActions::editMembers);
    connect(m_grid, &PartsGrid::headerMenuRequested, this, &PartsSection::showHeaderMenu);
    connect(m_model, &PartsModel::shownChanged, this, moveOn);
    connect(m_model, &PartsModel::changedElsewhere, this, &PartsSection::goTo);
    connect(m_actions, &PartsActions::told, this, [this](const QString &text) {
        m_isTelling = true;
        tell(text, Severity::Note);
    });
    connect(m_model, &PartsModel::textRejected, this,
            [this](const QModelIndex &index, const QString &text, const QString &why) {
                // Once the editor has closed, and the view has moved on.
                QTimer::singleShot(0, this,
                                   [=, this, cell = QPersistentModelIndex(index)] { offerAgain(cell, text, why); });
            });
}

void PartsSection::makeActions()
{
    const auto canEdit = [this] { return m_model->canEdit(); };
    const auto canEditRows = [this] { return m_model->canEdit() && m_grid->selectionModel()->hasSelection(); };
    const auto canAdd = [this] {
        return m_model->canEdit() && obstacleToParts(session().dictionary(), m_actions->targetClass()).isEmpty();
    };
    const auto hasCatalogue = [=, this] {
        return canEdit() && partsOf(session().dictionary(), m_actions->targetClass());
    };
    m_bar->add(tr("Add"), Qt::Key_Insert, canAdd, [this] { m_actions->add(); });
    m_bar->add(tr("Duplicate"), Qt::CTRL | Qt::SHIFT | Qt::Key_D, canEditRows, [this] { m_actions->duplicate(); });
    m_bar->add(tr("Delete"), Qt::CTRL | Qt::Key_Minus, canEditRows, [this] { m_actions->remove(); });
    m_bar->add(tr("Fill Down"), Qt::CTRL | Qt::Key_D, canEditRows, [this] { m_actions->fillDown(); });
    m_bar->add(tr("Generate…"), {}, hasCatalogue, [this] { m_actions->generate(); });
    m_bar->add(
        tr("Key…"), {}, [=, this] { return hasCatalogue() && session().dictionary().edition() == Edition::Of1998; },
        [this] { m_actions->changeKey(); });
    m_bar->addSeparator();
    m_bar->add(tr("Import…"), {}, canAdd, [this] { importParts(session(), m_actions->targetClass(), this); });
    m_bar->add(
        tr("Export…"), {}, [] { return true; }, [this] { exportParts(session(), m_actions->targetClass(), this); });
    m_bar->addSeparator();
    m_bar->addMenu(
        tr("Filter"), [] { return true; },
        [this](QMenu &menu) { fillFilterMenu(menu, std::max(0, m_grid->currentIndex().column())); });
    m_emptySwitch = m_bar->add(
        tr("Hide Empty"), {}, [] { return true; },
        [this] {
            m_grid->setHidesEmptyColumns(m_emptySwitch->isChecked());
            showStatus();
        });
    m_emptySwitch->setCheckable(true);
    m_emptySwitch->setToolTip(tr("Hide the columns that no part has a value in"));
    m_plotSwitch = m_bar->add(
        tr("Plot"), {}, [] { return true; },
        [this] {
            QSettings().setValue(plotShownKey, m_plotSwitch->isChecked());
            showPlot(m_plotSwitch->isChecked());
        });
    m_plotSwitch->setCheckable(true);
    m_plotSwitch->setChecked(QSettings().value(plotShownKey).toBool());
    m_bar->serve(*m_grid);

    QList<QAction *> clipboard{new QAction(tr("Copy"), this), new QAction(tr("Paste"), this), new QAction(this)};
    connect(clipboard[0], &QAction::triggered, m_actions, &PartsActions::copy);
    connect(clipboard[1], &QAction::triggered, m_actions, &PartsActions::paste);
    clipboard[2]->setSeparator(true);
    m_grid->insertActions(m_grid->actions().constFirst(), clipboard);
}

QWidget *PartsSection::makeStart()
{
    auto *start = new QWidget;
    auto *buttons = new QHBoxLayout;
    const auto addButton = [&](const QString &text, const char *name, const std::function<void()> &run) {
        auto *button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, run);
        buttons->addWidget(button);
        return button;
    };
    buttons->addStretch();
    m_ways = {addButton(tr("Import Spreadsheet…"), "importParts", [this] { importParts(session(), element(), this); }),
              addButton(tr("Export Template…"), "exportTemplate", [this] { exportParts(session(), element(), this); }),
              addButton(tr("Add First Part…"), "addFirstPart", [this] { m_actions->addTo(element()); })};
    m_separateFile = addButton(tr("New Catalogue From This Dictionary…"), "newCatalogue", [this] {
        if (auto *actions = window()->findChild<CatalogueActions *>())
            actions->startCatalogue();
    });
    buttons->addStretch();
    auto *layout = new QVBoxLayout(start);
    layout->addStretch();
    layout->addWidget(m_hint);
    layout->addLayout(buttons);
    layout->addStretch(2);
    return start;
}

bool PartsSection::appliesTo(ElementId id) const
{
    const Dictionary &dictionary = session().dictionary();
    const auto *details = dictionary.described<Class>(id);
    return (details && holdsItems(details->kind)) || !m_catalogues.of(dictionary, id).isEmpty();
}

QString PartsSection::title(ElementId id) const
{
    qsizetype count = 0;
    for (const ElementId catalogue : m_catalogues.of(session().dictionary(), id))
        count += session().dictionary()[catalogue].as<Catalogue>()->parts.size();
    return count == 0 ? tr("Parts") : tr("Parts (%L1)").arg(count);
}

void PartsSection::fill(bool)
{
    m_model->load(element());
    const bool hasParts = !m_model->sheet().groups().isEmpty();
    for (QWidget *widget : std::initializer_list<QWidget *>{m_bar, m_splitter, m_statusLine})
        widget->setVisible(hasParts);
    if (hasParts && m_start->isAncestorOf(window()->focusWidget()))
        m_grid->setFocus();
    m_start->setVisible(!hasParts);
    if (hasParts)
        showPlot(m_plotSwitch->isChecked());
    else
        showStart();
}

void PartsSection::showStart()
{
    const QString obstacle = obstacleToParts(session().dictionary(), element());
    const bool canStart = obstacle.isEmpty() && m_model->canEdit();
    m_hint->setText(!obstacle.isEmpty() ? obstacle
                    : canStart          ? tr("This class has no parts yet. Import them from CSV or Excel, export a "
                                                      "template to fill in, or type them here.")
                                        : tr("This class has no parts."));
    for (QPushButton *way : std::as_const(m_ways))
        way->setVisible(canStart);
    m_separateFile->setVisible(m_model->canEdit() && session().dictionary().edition() == Edition::Of2012);
}

void PartsSection::showPlot(bool isShown)
{
    if (isShown && !m_plot) {
        m_plot = new PartsPlot(*m_model, *m_grid);
        m_splitter->addWidget(m_plot);
        m_splitter->setSizes({5500, 4500});
    }
    if (m_plot)
        m_plot->setVisible(isShown);
}

void PartsSection::showFindings()
{
    if (m_model->hasOtherReferences())
        fill(false);
    m_model->markFindings();
    // Those of single parts are in their cells.
    QList<Finding> general;
    for (const PartSheet::Group &group : m_model->sheet().groups())
        std::ranges::copy_if(session().document().findings().of(group.catalogue), std::back_inserter(general),
                             [](const Finding &finding) { return finding.row < 0; });
    m_findings->setFindings(general, [](const Finding &) { return true; });
    showStatus();
}

void PartsSection::showStatus()
{
    const int shown = m_model->rowCount(), all = m_model->sheet().size();
    QStringList counts{m_model->isFiltered() ? tr("%L1 of %Ln part(s)", nullptr, all).arg(shown)
                                             : tr("%Ln part(s)", nullptr, all)};
    if (const qsizetype selected = m_grid->selection().rows.size(); selected > 1)
        counts.append(tr("%L1 selected").arg(selected));
    if (m_model->faultyParts() > 0)
        counts.append(tr("%L1 with problems").arg(m_model->faultyParts()));
    if (const int hidden = m_grid->horizontalHeader()->hiddenSectionCount(); hidden > 0)
        counts.append(tr("%Ln empty column(s) hidden", nullptr, hidden));
    m_emptySwitch->setChecked(m_grid->hidesEmptyColumns());
    m_counts->setText(counts.join(u" · "));
    m_bar->refresh();
    if (m_isTelling)
        return;
    if (const QList<Finding> findings = m_model->findingsAt(m_grid->currentIndex()); !findings.isEmpty())
        tell(findings.first().message, findings.first().severity);
    else if (shown == 0 && m_model->isFiltered())
        tell(tr("No part passes the filters. Filter › Show All Parts clears them."), Severity::Note);
    else if (m_model->sheet().groups().size() > 1 || m_actions->targetClass() != m_model->sheet().ofClass())
        tell(tr("Add, Import and Export are for “%1”.").arg(session().printer().name(m_actions->targetClass())));
    else
        tell({});
}

void PartsSection::tell(const QString &text, std::optional<Severity> severity)
{
    m_message->setText(onOneLine(text));
    m_message->setToolTip(toToolTip(text));
    m_sign->setVisible(severity.has_value());
    if (severity)
        m_sign->setPixmap(Marks::sign(*severity));
}

void PartsSection::offerAgain(const QPersistentModelIndex &index, const QString &text, const QString &why)
{
    if (!index.isValid() || !m_grid->isVisible()) {
        QMessageBox *box = makeWarning(tr("Parts"), tr("The cell was left as it was. %1").arg(why), window());
        box->addButton(QMessageBox::Ok);
        box->open();
        return;
    }
    m_grid->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
    m_grid->startEditing(text);
    m_isTelling = true;
    tell(tr("%1 Esc keeps the old value.").arg(why), Severity::Error);
}

void PartsSection::fillFilterMenu(QMenu &menu, int column)
{
    const QString name = withoutMnemonics(onOneLine(m_model->sheet().heading(column).name));
    menu.addAction(tr("Filter by “%1”…").arg(name), this, [this, column] {
        PartsDialogs::askForFilter(this, m_model->sheet(), column, m_model->filterOf(column),
                                   [this](const ColumnFilter &filter) {
                                       m_grid->selectionModel()->clear();
                                       m_model->setFilter(filter);
                                   });
    });
    QAction *faulty = menu.addAction(tr("Only Parts With Problems"), m_model, &PartsModel::setShowsOnlyFaulty);
    faulty->setCheckable(true);
    faulty->setChecked(m_model->showsOnlyFaulty());
    menu.addAction(tr("Show All Parts"), m_model, &PartsModel::clearFilters)->setEnabled(m_model->isFiltered());
    menu.addSeparator();
    menu.addAction(tr("Sort by “%1”, Ascending").arg(name), this,
                   [this, column] { m_grid->sortBy(column, Qt::AscendingOrder); });
    menu.addAction(tr("Sort by “%1”, Descending").arg(name), this,
                   [this, column] { m_grid->sortBy(column, Qt::DescendingOrder); });
    menu.addAction(tr("Order of the File"), this, [this] { m_grid->sortBy(-1, Qt::AscendingOrder); });
}

void PartsSection::showHeaderMenu(int column, const QPoint &position)
{
    if (column < 0)
        return;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillFilterMenu(*menu, column);
    // One that only a referenced dictionary knows has no page here.
    if (const ElementId property = m_model->sheet().column(column).property; session().dictionary().find(property)) {
        menu->addSeparator();
        menu->addAction(tr("Go to the Property"), this, [this, property] { session().open(Location{property}); });
    }
    menu->popup(position);
}

void PartsSection::goTo(int entry, int column)
{
    // An import or a redo may have filled a hidden column.
    if (m_grid->hidesEmptyColumns())
        m_grid->setHidesEmptyColumns(true);
    if (column >= 0)
        m_grid->showColumn(column);
    const QModelIndex index =
        m_model->index(m_model->rowOf(entry), std::max(0, column < 0 ? m_grid->currentIndex().column() : column));
    if (index.isValid()) {
        m_grid->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
        m_grid->scrollTo(index);
    }
}

void PartsSection::focusField(const Location &location)
{
    m_grid->setFocus();
    const QList<PartSheet::Group> &groups = m_model->sheet().groups();
    if (groups.isEmpty() || location.row < 0 || location.row >= groups.first().parts.size())
        return;
    const int entry = int(location.row);
    if (m_model->rowOf(entry) < 0)
        m_model->clearFilters();
    int faulty = -1;
    std::optional<Severity> worst;
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const QList<Finding> findings = m_model->findingsAt(m_model->index(m_model->rowOf(entry), column));
        if (!findings.isEmpty() && (!worst || findings.first().severity < *worst)) {
            worst = findings.first().severity;
            faulty = column;
        }
    }
    goTo(entry, faulty);
    m_grid->scrollTo(m_grid->currentIndex(), QAbstractItemView::PositionAtCenter);
}

} // namespace plib
