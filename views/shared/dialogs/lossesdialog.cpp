#include "views/shared/dialogs/lossesdialog.h"

#include "views/shared/basics/labels.h"
#include "views/shared/basics/richtext.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>
#include <QVBoxLayout>

namespace plib {
namespace {

QTableWidget *tableOfLosses(const Losses &losses)
{
    auto *table = new QTableWidget(int(losses.kinds().size()), 4);
    table->setAccessibleName(LossesDialog::tr("What was not carried over as it was"));
    table->setHorizontalHeaderLabels(
        {LossesDialog::tr("How"), LossesDialog::tr("What"), LossesDialog::tr("Count"), LossesDialog::tr("Examples")});
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->setTabKeyNavigation(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    for (int column = 0; column < table->columnCount(); ++column)
        table->horizontalHeader()->setSectionResizeMode(column, column % 2 == 0 ? QHeaderView::ResizeToContents
                                                                                : QHeaderView::Stretch);
    for (int row = 0; const Losses::Kind &kind : losses.kinds()) {
        for (int column = 0;
             const QString &text : {Losses::nameOf(kind.fate), kind.what, QLocale().toString(kind.count),
                                    onOneLine(kind.examples.join(u"; "))})
            table->setItem(row, column++, new QTableWidgetItem(text));
        table->item(row++, 2)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    }
    return table;
}

} // namespace

LossesDialog::LossesDialog(const QString &title, const QString &introduction, const Losses &losses, QWidget *parent)
    : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(makeParagraph(introduction));
    layout->addWidget(makeParagraph(losses.isEmpty() ? tr("Everything was carried over.")
                                                     : tr("This could not be carried over as it was:")));
    if (!losses.isEmpty()) {
        layout->addWidget(tableOfLosses(losses), 1);
        connect(buttons->addButton(tr("&Copy the List"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
                [losses] {
                    QStringList lines;
                    for (const Losses::Kind &kind : losses.kinds())
                        lines.append(kind.toString());
                    QGuiApplication::clipboard()->setText(lines.join(u'\n'));
                });
        resize(fontMetrics().averageCharWidth() * 150, fontMetrics().height() * 30);
    }
    layout->addWidget(buttons);
    buttons->button(QDialogButtonBox::Ok)->setDefault(true);
    buttons->button(QDialogButtonBox::Ok)->setFocus();
}

} // namespace plib
