#include "views/catalogue/parts/partsplot.h"

#include "views/catalogue/parts/partsgrid.h"
#include "views/catalogue/parts/partsmodel.h"
#include "views/catalogue/parts/plotcanvas.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/naturalorder.h"
#include "views/shared/basics/richtext.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QListView>

#include <cmath>

namespace plib {
namespace {

QComboBox *makeColumnChooser(const char *name, const QString &purpose)
{
    auto *box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(purpose);
    box->setToolTip(purpose);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(4);
    box->setMaxVisibleItems(20);
    return box;
}

int chosenColumn(const QComboBox &box)
{
    return box.currentIndex() < 0 ? -1 : box.currentData().toInt();
}

bool hasValuesIn(const PartSheet &sheet, int column)
{
    for (int entry = 0; entry < std::min(sheet.size(), 200); ++entry) {
        if (sheet.value(entry, column) != Value())
            return true;
    }
    return false;
}

/// The most frequent values get a series each, in the order of their names. The rest share the last one.
QStringList divideIntoSeries(const ColumnScale &scale, std::vector<quint8> &series, const QString &rest)
{
    std::vector<int> counts(scale.labels.size());
    for (const double rank : scale.positions) {
        if (!std::isnan(rank))
            ++counts[size_t(rank)];
    }
    std::vector<int> ranks(counts.size());
    std::iota(ranks.begin(), ranks.end(), 0);
    std::ranges::stable_sort(ranks, std::greater(), [&counts](int rank) { return counts[rank]; });
    ranks.resize(std::min<size_t>(ranks.size(), PlotCanvas::mostSeries - 1));
    std::ranges::sort(ranks);

    QStringList names;
    std::vector<quint8> seriesOfRank(counts.size(), quint8(ranks.size()));
    for (const int rank : ranks) {
        seriesOfRank[rank] = quint8(names.size());
        names.append(scale.labels[rank]);
    }
    for (const double rank : scale.positions)
        series.push_back(std::isnan(rank) ? quint8(ranks.size()) : seriesOfRank[size_t(rank)]);
    if (std::ranges::count(series, ranks.size()) > 0)
        names.append(rest);
    return names;
}

} // namespace

PartsPlot::PartsPlot(PartsModel &model, PartsGrid &grid, QWidget *parent)
    : QWidget(parent)
    , m_model(model)
    , m_grid(grid)
    , m_x(makeColumnChooser("plotX", tr("Horizontal axis")))
    , m_y(makeColumnChooser("plotY", tr("Vertical axis")))
    , m_colour(makeColumnChooser("plotColour", tr("Colour by")))
    , m_canvas(new PlotCanvas([this](int point) { return describe(point); }))
    , m_legend(makeParagraph())
{
    m_legend->setTextFormat(Qt::RichText);
    m_legend->setObjectName("legend");
    auto *choosers = new QHBoxLayout;
    choosers->setSpacing(3);
    for (const auto &[label, box] : {std::pair(tr("x"), m_x), {tr("y"), m_y}, {QString(), m_colour}}) {
        if (!label.isEmpty())
            choosers->addWidget(makePlainLabel(label));
        choosers->addWidget(box, 1);
        connect(box, &QComboBox::currentIndexChanged, this, &PartsPlot::redraw);
    }
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 0, 0, 0);
    layout->setSpacing(2);
    layout->addLayout(choosers);
    layout->addWidget(m_canvas, 1);
    layout->addWidget(m_legend);

    m_redrawing.setSingleShot(true);
    m_redrawing.setInterval(40);
    m_selecting.setSingleShot(true);
    connect(&m_redrawing, &QTimer::timeout, this, &PartsPlot::redraw);
    connect(&m_selecting, &QTimer::timeout, this, &PartsPlot::showSelection);
    connect(&model, &PartsModel::shownChanged, &m_redrawing, qOverload<>(&QTimer::start));
    connect(&model, &PartsModel::modelReset, this, [this] { m_hasOtherColumns = true; });
    connect(grid.horizontalHeader(), &QHeaderView::sectionResized, this, [this](int, int before, int now) {
        if (before == 0 || now == 0) {
            m_hasOtherColumns = true;
            m_redrawing.start();
        }
    });
    connect(grid.selectionModel(), &QItemSelectionModel::selectionChanged, &m_selecting, qOverload<>(&QTimer::start));
    connect(m_canvas, &PlotCanvas::picked, this, &PartsPlot::pick);
}

void PartsPlot::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    m_redrawing.start();
}

QString PartsPlot::titleOf(int column) const
{
    const ColumnHeading &heading = m_model.sheet().heading(column);
    return onOneLine(heading.unit.isEmpty() ? heading.name : tr("%1 [%2]").arg(heading.name, heading.unit));
}

void PartsPlot::listColumns()
{
    const PartSheet &sheet = m_model.sheet();
    const bool areOthers = std::exchange(m_hasOtherColumns, false);
    for (QComboBox *box : {m_x, m_y, m_colour}) {
        const QSignalBlocker quiet(box);
        const QString chosen = box->currentText();
        const int place = chosenColumn(*box);
        box->clear();
        if (box != m_x)
            box->addItem(box == m_y ? tr("Number of parts") : tr("One colour"), -1);
        for (int column = 0; column < sheet.columnCount(); ++column) {
            if ((box != m_colour || sheet.isCoded(column)) && !m_grid.isColumnHidden(column))
                box->addItem(titleOf(column), column);
        }
        box->view()->setMinimumWidth(std::min(box->view()->sizeHintForColumn(0), 500) + 30);
        // Another class often has the same properties; another language has other names for the same columns.
        int index = areOthers ? box->findText(chosen) : box->findData(place);
        for (int column = 0; box == m_x && index < 0 && column < sheet.columnCount(); ++column)
            index = sheet.column(column).holdsNumbers() && hasValuesIn(sheet, column) ? box->findData(column) : -1;
        box->setCurrentIndex(std::max(0, index));
    }
}

void PartsPlot::redraw()
{
    m_redrawing.stop();
    if (!isVisible())
        return;
    if (m_hasOtherColumns || (chosenColumn(*m_x) >= 0 && m_x->currentText() != titleOf(chosenColumn(*m_x))))
        listColumns();
    const int x = chosenColumn(*m_x), y = chosenColumn(*m_y), colour = chosenColumn(*m_colour);
    if (x < 0)
        return;
    const PartSheet &sheet = m_model.sheet();
    m_entries = m_model.entries();
    PlotData data{.x = {titleOf(x), scaleOf(sheet, m_entries, x, naturalKey)}};
    if (y >= 0)
        data.y = {titleOf(y), scaleOf(sheet, m_entries, y, naturalKey)};
    QStringList legend;
    if (colour >= 0) {
        const QStringList names =
            divideIntoSeries(scaleOf(sheet, m_entries, colour, naturalKey), data.series, tr("other or none"));
        for (int series = 0; series < names.size(); ++series) {
            const QString name =
                fontMetrics().elidedText(onOneLine(names[series]), Qt::ElideRight, fontMetrics().height() * 8);
            legend.append(u"<nobr><font color=\"%1\">%2</font>&nbsp;%3</nobr>"_s.arg(
                PlotCanvas::colourOf(series).name(), PlotCanvas::signOf(series, y >= 0), name.toHtmlEscaped()));
        }
    }
    m_legend->setText(legend.join(u" &nbsp;"));
    m_legend->setVisible(!legend.isEmpty());
    m_canvas->setData(std::move(data));
    showSelection();
}

void PartsPlot::showSelection()
{
    m_selecting.stop();
    if (!isVisible() || m_redrawing.isActive())
        return;
    std::vector<bool> isSelected(m_model.sheet().size()), points;
    for (const int entry : m_grid.selectedEntries())
        isSelected[entry] = true;
    points.reserve(m_entries.size());
    for (const int entry : std::as_const(m_entries))
        points.push_back(isSelected[entry]);
    m_canvas->setSelected(std::move(points));
}

void PartsPlot::pick(const QList<int> &points, Qt::KeyboardModifiers modifiers)
{
    if (m_redrawing.isActive())
        return;
    QList<int> entries =
        modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier) ? m_grid.selectedEntries() : QList<int>();
    for (const int point : points)
        entries.append(m_entries.at(point));
    m_grid.selectEntries(entries, chosenColumn(chosenColumn(*m_y) < 0 ? *m_x : *m_y));
    m_grid.setFocus();
}

QString PartsPlot::describe(int point) const
{
    if (m_redrawing.isActive())
        return {};
    const int entry = m_entries.at(point);
    QStringList lines{m_model.sheet().nameOf(entry)};
    for (const QComboBox *box : {m_x, m_y, m_colour}) {
        if (const int column = chosenColumn(*box); column >= 0)
            lines.append(tr("%1: %2").arg(titleOf(column), m_model.sheet().shown(entry, column)));
    }
    return lines.join(u'\n');
}

} // namespace plib
