#include "views/catalogue/exchange/rowchoicebutton.h"

#include "dictionary/basics.h"
#include "sheets/celltext.h"
#include "sheets/numbertext.h"
#include "views/shared/basics/richtext.h"

#include <QMenu>

namespace plib {

RowChoiceButton::RowChoiceButton(QWidget *parent)
    : QPushButton(parent)
{
    setAutoDefault(false);
    setToolTip(tr("Import only the rows that have certain values in a column, such as one family of products."));
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &RowChoiceButton::fillMenu);
    showChoice();
}

void RowChoiceButton::setTable(const Table &table, const Wanted &wanted)
{
    m_table = table;
    m_wanted = wanted;
    showChoice();
}

QMap<QString, int> RowChoiceButton::countsIn(qsizetype column) const
{
    constexpr qsizetype mostTexts = 100;
    QMap<QString, int> counts;
    for (qsizetype row = 0; row < m_table.rows.size(); ++row) {
        if (m_table.rows[row].kind == RowKind::Data)
            ++counts[m_table.cell(row, column).shown().simplified()];
        if (counts.size() > mostTexts)
            return {};
    }
    // Rows are chosen whatever their letter case, so "End mill" and "end mill" are one entry.
    QHash<QString, QString> spellings;
    QMap<QString, int> merged;
    for (auto each = counts.cbegin(); each != counts.cend(); ++each) {
        const QString loose = looseText(each.key());
        if (!spellings.contains(loose))
            spellings.insert(loose, each.key());
        merged[spellings[loose]] += each.value();
    }
    return merged;
}

void RowChoiceButton::fillMenu()
{
    constexpr int mostNumbers = 8;
    menu()->clear();
    qDeleteAll(menu()->findChildren<QMenu *>());
    QAction *all = menu()->addAction(tr("&All Rows"), this, [this] {
        m_wanted.clear();
        showChoice();
        emit wantedChanged(m_wanted);
    });
    all->setCheckable(true);
    all->setChecked(m_wanted.isEmpty());
    menu()->addSeparator();
    for (qsizetype column = 0; column < m_table.columns.size(); ++column) {
        const QMap<QString, int> counts = countsIn(column);
        // Sizes and prices do not name groups of rows.
        const auto isNumber = [](const QString &text) { return readNumberText(text, {u'.', true}).number.has_value(); };
        const bool isOfNumbers = std::ranges::count_if(counts.keys(), isNumber) > mostNumbers;
        if (counts.size() < 2 || isOfNumbers)
            continue;
        const TableColumn &source = m_table.columns.at(column);
        const QString name = source.heading.text.isEmpty() ? columnLetters(source.sheetColumn) : source.heading.text;
        QMenu *texts = menu()->addMenu(tr("By %1").arg(withoutMnemonics(name)));
        for (auto each = counts.cbegin(); each != counts.cend(); ++each) {
            const QString text = each.key().isEmpty() ? tr("(empty)") : withoutMnemonics(each.key());
            QAction *action = texts->addAction(text + u'\t' + tr("%Ln row(s)", nullptr, each.value()), this,
                                               [this, column, key = each.key()] { toggle(column, key); });
            action->setCheckable(true);
            action->setChecked(m_wanted.value(column).contains(each.key()));
        }
    }
}

void RowChoiceButton::toggle(qsizetype column, const QString &text)
{
    QStringList &texts = m_wanted[column];
    if (!texts.removeOne(text))
        texts.append(text);
    if (texts.isEmpty())
        m_wanted.remove(column);
    showChoice();
    emit wantedChanged(m_wanted);
}

void RowChoiceButton::showChoice()
{
    constexpr int widest = 30; // In characters.
    QStringList texts;
    for (const QStringList &ofColumn : std::as_const(m_wanted))
        texts += ofColumn;
    const QString text = m_wanted.isEmpty() ? tr("All") : tr("Only %1").arg(texts.join(u", "));
    setText(
        withoutMnemonics(fontMetrics().elidedText(text, Qt::ElideRight, fontMetrics().averageCharWidth() * widest)));
}

} // namespace plib
