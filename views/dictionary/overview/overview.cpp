#include "views/dictionary/overview/overview.h"

#include "views/dictionary/overview/barmembersmodel.h"
#include "views/dictionary/overview/barplot.h"
#include "views/shared/basics/elementrow.h"
#include "views/shared/basics/labels.h"
#include "views/shared/files/exportdialog.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QListView>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>

namespace plib {

Overview::Overview(Session &session, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
    , m_members(new BarMembersModel(session, this))
    , m_kind(new QComboBox)
    , m_save(new QPushButton(tr("&Save Plot")))
    , m_splitter(new QSplitter)
    , m_scroller(new QScrollArea)
    , m_plot(new BarPlot)
    , m_list(new QListView)
    , m_heading(makeParagraph())
    , m_explanation(makeParagraph())
    , m_listHint(makeHint())
    , m_empty(makeHint())
{
    setWindowTitle(tr("Overview"));
    m_kind->setObjectName("plot");
    m_kind->setAccessibleName(tr("Plot"));
    for (const ChartKind kind : Charts::kinds)
        m_kind->addItem(Charts::title(kind));
    m_list->setAccessibleName(tr("Elements of the chosen bar"));
    m_list->setModel(m_members);
    m_list->setItemDelegate(new ElementRow(m_list));
    m_list->setUniformItemSizes(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    makeSaveMenu();
    layOut();

    m_delay.setSingleShot(true);
    m_delay.setInterval(50);
    connect(&m_delay, &QTimer::timeout, this, &Overview::count);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &Overview::count);
    connect(m_plot, &BarPlot::barChosen, this, [this](int index) {
        showBar(index);
        m_scroller->ensureVisible(0, m_plot->middleOf(index), 0, fontMetrics().height());
    });
    connect(m_list, &QListView::activated, m_members, &BarMembersModel::open);
    const Document &document = session.document();
    connect(&document, &Document::elementsChanged, this, &Overview::invalidate);
    connect(&document, &Document::languagesChanged, this, &Overview::invalidate);
    connect(&document, &Document::findingsChanged, this, &Overview::invalidate);
    connect(&session, &Session::languageChanged, m_list->viewport(), qOverload<>(&QWidget::update));
}

void Overview::layOut()
{
    QLabel *label = makePlainLabel(tr("&Plot"));
    label->setBuddy(m_kind);
    auto *bar = new QHBoxLayout;
    bar->addWidget(label);
    bar->addWidget(m_kind);
    bar->addStretch();
    bar->addWidget(m_save);

    m_scroller->setWidget(m_plot);
    m_scroller->setWidgetResizable(true);
    m_scroller->setFocusPolicy(Qt::NoFocus);
    auto *side = new QWidget;
    auto *sideLayout = new QVBoxLayout(side);
    sideLayout->setContentsMargins({});
    sideLayout->addWidget(m_heading);
    sideLayout->addWidget(m_explanation);
    sideLayout->addWidget(m_list, 1);
    emphasize(*m_heading);
    (new QVBoxLayout(m_list->viewport()))->addWidget(m_listHint);
    m_splitter->addWidget(m_scroller);
    m_splitter->addWidget(side);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->setSizes({3000, 2000});

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 2);
    layout->addLayout(bar);
    layout->addWidget(m_splitter, 1);
    layout->addWidget(m_empty, 1);
    m_empty->hide();
    setFocusProxy(m_kind);
    setTabOrder(m_kind, m_save);
    setTabOrder(m_save, m_plot);
    setTabOrder(m_plot, m_list);
}

void Overview::makeSaveMenu()
{
    auto *menu = new QMenu(m_save);
    const auto add = [this, menu](const QString &text, const ExportFormat &format, auto save) {
        menu->addAction(text, this, [this, format, save] {
            askAndExport(*this, m_session.document(), m_plot->chart().title, format,
                         [this, save](const QString &path) { (m_plot->*save)(path); });
        });
    };
    add(tr("As &PNG…"), {tr("PNG images (*.png)"), u"png"_s}, &BarPlot::savePng);
    add(tr("As P&DF…"), {tr("PDF documents (*.pdf)"), u"pdf"_s}, &BarPlot::savePdf);
    m_save->setMenu(menu);
    m_save->setObjectName("savePlot");
    m_save->setEnabled(false);
}

ChartKind Overview::kind() const
{
    return Charts::kinds.at(m_kind->currentIndex());
}

void Overview::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    if (m_isStale)
        count();
}

void Overview::invalidate()
{
    m_isStale = true;
    if (isVisible())
        m_delay.start();
}

void Overview::count()
{
    m_isStale = !isVisible();
    if (m_isStale)
        return;
    const auto make = [kind = kind(), dictionary = m_session.dictionary(), findings = m_session.document().findings()](
                          const Progress &) { return Charts::make(kind, dictionary, findings); };
    m_counting.start(make, [this](const Chart &chart) { showChart(chart); });
}

void Overview::showChart(const Chart &chart)
{
    m_list->viewport()->update();
    if (chart == m_plot->chart())
        return;
    m_plot->setChart(chart);
    const bool isEmpty = chart.bars.isEmpty();
    m_empty->setText(chart.whyEmpty);
    m_empty->setVisible(isEmpty);
    m_splitter->setVisible(!isEmpty);
    m_save->setEnabled(!isEmpty);
    const auto chosen = std::ranges::find(chart.bars, m_chosenBar, &ChartBar::label);
    showBar(chosen == chart.bars.end() ? -1 : int(chosen - chart.bars.begin()));
}

void Overview::showBar(int index)
{
    const ChartBar bar = m_plot->chart().bars.value(index);
    // Whoever works through the list comes back to the same place in it.
    const int row = std::exchange(m_chosenBar, bar.label) == bar.label ? m_list->currentIndex().row() : -1;
    m_plot->setCurrent(index);
    m_members->setMembers(bar.members);
    m_list->setCurrentIndex(m_members->index(std::min(row, m_members->rowCount() - 1)));
    m_heading->setText(m_plot->chart().isPercentage
                           ? tr("Lacking a text in %1: %2").arg(bar.label, QLocale().toString(bar.members.size()))
                           : tr("%1: %2").arg(bar.label, bar.figure));
    m_heading->setVisible(index >= 0);
    m_explanation->setText(bar.explanation);
    m_explanation->setVisible(!bar.explanation.isEmpty());
    m_listHint->setText(index < 0 ? tr("Click a bar, or use the arrow keys in the plot, to list its elements here.")
                                  : tr("No text is missing in this language."));
    m_listHint->setVisible(bar.members.isEmpty());
}

} // namespace plib
