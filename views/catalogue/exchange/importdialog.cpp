#include "views/catalogue/exchange/importdialog.h"

#include "authoring/inputerror.h"
#include "dictionary/overlay.h"
#include "views/catalogue/exchange/mappingmodel.h"
#include "views/catalogue/exchange/previewmodel.h"
#include "views/catalogue/exchange/questionpanel.h"
#include "views/catalogue/exchange/rowchoicebutton.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/session.h"

#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QTabBar>
#include <QTableView>

namespace plib {

void ImportDialog::prepareRequest(ElementId ofClass)
{
    const Document &document = m_session.document();
    Dictionary own = document.dictionary();
    if (!partsOf(own, ofClass)) {
        Maker maker(own, document.draft().baseline().dictionary(), document.draft().settings().codePattern,
                    QDate::currentDate());
        m_newProperty = addArticleNumber(maker, ofClass);
    }
    m_request = {.world = overlaid(own, document.references()),
                 .ofClass = ofClass,
                 .language = m_session.language(),
                 .rules = document.ruleSelection()};
    m_request.columns = columnsOf(m_request.world, ofClass, {}, ColumnSet::All);
    if (m_newProperty) {
        // It is on offer in one language, and only to a class that has nothing of that name.
        const Printer printer(m_request.world, m_request.world.languages().first());
        const bool isNeedless = std::ranges::any_of(std::as_const(m_request.columns), [&](const PartColumn &column) {
            return column.property && column.property != m_newProperty
                   && printer.name(column.property) == printer.name(m_newProperty);
        });
        m_request.columns.removeIf([&](const PartColumn &column) {
            return column.property == m_newProperty && (isNeedless || column.language);
        });
    }
    m_matcher = std::make_shared<const ColumnMatcher>(m_request.world, m_request.columns, m_request.language);
}

void ImportDialog::startReading()
{
    m_planning.abandon();
    m_state->setText(tr("Reading…"));
    const auto read = [path = m_path, encoding = m_chosenEncoding, place = m_place, answers = m_request.answers,
                       matcher = m_matcher](const Progress &progress) {
        const TableFile file = readTableFile(path, encoding, answers, progress);
        const Table table = tableIn(file, matcher->vocabulary(), place, answers);
        return ReadTable{table, matcher->mappingsOf(table), file.workbook.encoding};
    };
    const auto fail = [this](const QString &why) {
        m_preview->setPlan(m_request, {});
        showState(tr("Cannot read %1: %2").arg(QFileInfo(m_path).fileName(), why));
    };
    showProgressOf(m_reading.start(read, [this](ReadTable table) { takeTable(std::move(table)); }, {.failed = fail}));
}

void ImportDialog::takeTable(ReadTable read)
{
    // What the user has chosen for the columns holds as long as they are the same columns.
    const auto headingOfColumn = [](const TableColumn &column) {
        return std::pair(column.heading.text, column.heading.unit);
    };
    const bool hasSameColumns = std::ranges::equal(read.table.columns, std::as_const(m_request.table.columns), {},
                                                   headingOfColumn, headingOfColumn);
    if (hasSameColumns && read.table.rows.size() == m_request.table.rows.size())
        read.table.corrections = m_request.table.corrections;
    if (!hasSameColumns) {
        m_request.wanted.clear();
        m_request.columnAnswers.clear();
    }
    m_mapping->setTable(read.table, hasSameColumns ? std::nullopt : std::optional(read.mappings));
    showSettings(read.encoding);
}

void ImportDialog::showSettings(const QString &encoding)
{
    const Table &table = m_request.table;
    m_sheet->clear();
    for (const std::shared_ptr<const SheetGrid> &grid : table.sheets)
        m_sheet->addItem(grid->sheet().name);
    if (table.sheets.size() > 1)
        m_sheet->addItem(tr("All that fit"));
    m_sheet->setCurrentIndex(int(table.spansSheets() ? table.sheets.size() : table.sheet));
    m_sheet->parentWidget()->setVisible(table.sheets.size() > 1);

    if (!encoding.isEmpty() && m_encoding->findData(encoding) < 0)
        m_encoding->addItem(encoding, encoding);
    m_encoding->setCurrentIndex(m_encoding->findData(encoding));
    m_encoding->parentWidget()->setVisible(!table.separator.isNull());

    const QSignalBlocker blocker(m_headerRow);
    m_headerRow->setRange(1, std::max(1, int(table.sheets[table.sheet]->rowCount())));
    m_headerRow->setValue(int(table.headerRow) + 1);
    m_headerRow->setEnabled(!table.spansSheets());
    m_rowChoice->setTable(table, m_request.wanted);
    m_settings->setEnabled(true);
}

void ImportDialog::chooseSheet(int choice)
{
    const bool wantsAll = choice == m_request.table.sheets.size();
    m_place = wantsAll ? TablePlace() : TablePlace{choice};
    m_request.answers.choose(wantsAll ? Reading::AllSheets : Reading::OneSheet);
    startReading();
}

void ImportDialog::takeAnswer(const Question &question, Reading reading)
{
    (question.column < 0 ? m_request.answers : m_request.columnAnswers[question.column]).choose(reading);
    if (question.concernsFile())
        startReading();
    else
        startPlanning();
}

void ImportDialog::startPlanning()
{
    // A table that is still being read brings a plan of its own.
    if (m_reading.isRunning())
        return;
    const auto plan = [request = m_request](const Progress &progress) {
        try {
            return Outcome{request, planImport(request, progress)};
        } catch (const InputError &error) {
            return Outcome{request, {}, error.message};
        }
    };
    const auto fail = [this](const QString &why) { takePlan({m_request, {}, why}); };
    showProgressOf(m_planning.start(plan, [this](const Outcome &outcome) { takePlan(outcome); }, {.failed = fail}));
}

void ImportDialog::takePlan(const Outcome &outcome)
{
    const qsizetype faultyBefore = m_preview->plan().count(RowStatus::Faulty);
    m_preview->setPlan(outcome.request, outcome.plan);
    m_questions->setQuestions(outcome.request.table,
                              outcome.error.isEmpty() ? outcome.plan.questions : outcome.request.table.questions);
    m_mapping->setQuestions(outcome.plan.questions);
    m_filter->setTabText(0, tr("All (%L1)").arg(outcome.plan.rows.size()));
    for (int tab = 1; tab < m_filter->count(); ++tab) {
        const auto status = RowStatus(tab - 1);
        m_filter->setTabText(tab, tr("%1 (%L2)").arg(PreviewModel::name(status)).arg(outcome.plan.count(status)));
    }
    m_filter->setTabVisible(int(RowStatus::Skipped) + 1, outcome.plan.count(RowStatus::Skipped) > 0);
    const int faultyTab = int(RowStatus::Faulty) + 1;
    const bool hasFaults = outcome.plan.count(RowStatus::Faulty) > 0;
    m_filter->setTabIcon(faultyTab, hasFaults ? Marks::sign(Severity::Error) : QIcon());
    if (outcome.error.isEmpty() && !std::exchange(m_hasShownPlan, true) && hasFaults)
        m_filter->setCurrentIndex(faultyTab);
    else if (!hasFaults && m_filter->currentIndex() == faultyTab)
        m_filter->setCurrentIndex(0);
    showState(outcome.error);
    // Not if the correction did not help: the user has yet to see that.
    if (std::exchange(m_importsWhenPlanned, false)
        && (!hasFaults || outcome.plan.count(RowStatus::Faulty) < faultyBefore))
        accept();
}

void ImportDialog::showFirstRow()
{
    m_rows->resizeColumnsToContents();
    m_rows->scrollTo(m_preview->index(0, 0));
    if (m_filter->currentIndex() == int(RowStatus::Faulty) + 1)
        m_rows->setCurrentIndex(m_preview->firstFaultIn(0));
}

void ImportDialog::showProgressOf(const QFuture<void> &job)
{
    m_progress->reset();
    m_progress->show();
    m_progressWatcher.setFuture(job);
}

void ImportDialog::showState(const QString &error)
{
    m_progress->hide();
    const ImportPlan &plan = m_preview->plan();
    const auto faulty = int(plan.count(RowStatus::Faulty)),
               taken = int(plan.count(RowStatus::New) + plan.count(RowStatus::Changed));
    int unused = 0;
    for (qsizetype column = 0; column < m_request.mappings.size(); ++column)
        unused += m_mapping->isUnused(column) ? 1 : 0;
    QStringList sentences;
    if (const auto open = int(std::ranges::count_if(plan.questions, &Question::isOpen)); open > 0)
        sentences.append(tr("Please answer %n question(s) above.", nullptr, open));
    if (faulty > 0)
        sentences.append(tr("%n faulty row(s) will be left out, unless corrected here.", nullptr, faulty));
    if (unused > 0)
        sentences.append(tr("%n column(s) not used.", nullptr, unused));
    const bool isAmiss = !error.isEmpty() || !sentences.isEmpty();
    if (taken == 0 && faulty == 0)
        sentences.prepend(plan.count(RowStatus::Unchanged) == 0 ? tr("The table has no rows.")
                                                                : tr("The catalogue has all this already."));
    m_state->setText(error.isEmpty() ? sentences.join(u' ') : error);
    m_sign->setPixmap(isAmiss ? Marks::sign(error.isEmpty() ? Severity::Warning : Severity::Error) : QPixmap());
    m_import->setText(taken > 0 ? tr("&Import %n Row(s)", nullptr, taken) : tr("&Import"));
    m_import->setEnabled(taken > 0 && !plan.hasOpenQuestionAboutFile());
    // Enter, after a cell was corrected, must not leave the other faulty rows behind.
    m_import->setAutoDefault(faulty == 0);
    m_import->setDefault(faulty == 0);
}

void ImportDialog::accept()
{
    if (!m_import->isEnabled())
        return;
    // A cell that is still being typed in counts, and taking the focus from it starts a new plan.
    m_import->setFocus();
    m_importsWhenPlanned = isBusy();
    if (isBusy())
        return;
    const PartChanges changes = m_preview->plan().changes();
    const bool needsProperty =
        m_newProperty && std::ranges::any_of(std::as_const(m_request.mappings), [this](const ColumnMapping &each) {
            return m_request.columns.value(each.target).property == m_newProperty;
        });
    const QString text = tr("Import %n part(s)", nullptr, int(changes.added.size() + changes.replaced.size()));
    QDialog::accept();
    m_session.document().edit(text, {m_request.ofClass, Attribute::Parts}, [&](Maker &maker) {
        if (needsProperty)
            addArticleNumber(maker, m_request.ofClass);
        changeParts(maker.dictionary(), m_request.world, m_request.ofClass, changes);
    });
}

} // namespace plib
