#include "views/catalogue/parts/partsdialogs.h"

#include "views/catalogue/parts/partsmodel.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/naturalorder.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/dialogs/elementpicker.h"
#include "views/shared/dialogs/formdialog.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QRadioButton>

namespace plib {
namespace {

/// The distinct texts of a column in their order, the empty one last; none if they are too many to choose from.
QStringList distinctTextsOf(const PartSheet &sheet, int column)
{
    constexpr qsizetype most = 500;
    QHash<QString, int> firstEntries;
    for (int entry = 0; entry < sheet.size(); ++entry) {
        if (firstEntries.insert(sheet.shown(entry, column), entry); firstEntries.size() > most)
            return {};
    }
    QList<int> entries = firstEntries.values();
    sortEntries(sheet, entries, column, Qt::AscendingOrder, naturalKey);
    QStringList texts;
    for (const int entry : std::as_const(entries))
        texts.append(sheet.shown(entry, column));
    return texts;
}

} // namespace

void PartsDialogs::askForKey(QWidget *parent, const PartSheet &sheet, ElementId ofClass,
                             const QList<ElementId> &present, const std::function<void(const KeyChoice &)> &answer)
{
    auto *dialog = new FormDialog(tr("Key of the Parts"), parent);
    const QList<ElementId> candidates = present + without(keyCandidates(sheet.world(), ofClass), present);
    auto *article = new QRadioButton(tr("A &new property, “article number”"));
    auto *existing = new QRadioButton(tr("These &properties, taken together:"));
    article->setObjectName("article");
    auto *choices = new ChoiceModel(sheet.language(), true, dialog);
    choices->setChoices(sheet.world(), candidates, present);
    auto *list = new QListView;
    list->setModel(choices);
    list->setAccessibleName(tr("Key properties"));
    list->setUniformItemSizes(true);
    (present.isEmpty() ? article : existing)->setChecked(true);
    existing->setEnabled(!candidates.isEmpty());
    list->setEnabled(!candidates.isEmpty());

    dialog->form().addRow(makeParagraph(
        tr("What tells one part of “%1” from another? No two parts may have the same key, and an import finds by it "
           "the parts to update.")
            .arg(Printer(sheet.world(), sheet.language()).name(ofClass))));
    for (QWidget *row : std::initializer_list<QWidget *>{article, existing, list})
        dialog->form().addRow(row);
    QObject::connect(article, &QRadioButton::toggled, dialog, &FormDialog::changed);
    QObject::connect(choices, &ChoiceModel::dataChanged, dialog, [dialog, existing] {
        existing->setChecked(true);
        emit dialog->changed();
    });
    dialog->ask(
        [=] {
            return existing->isChecked() && choices->ticked().isEmpty() ? tr("Tick at least one property.") : QString();
        },
        [=] {
            answer({article->isChecked(), choices->ticked()});
        });
}

void PartsDialogs::askForMembers(QWidget *parent, const PartSheet &sheet, int column, const QString &text,
                                 const std::function<void(const QString &)> &answer)
{
    const CellFormat &format = sheet.format(column);
    QStringList members{text};
    if (const Value value = format.read(text).value; const auto *aggregate = std::get_if<Box<AggregateValue>>(&value)) {
        members.clear();
        for (const Value &item : (*aggregate)->items)
            members.append(format.text(Box(AggregateValue{(*aggregate)->kind, {item}})));
    }
    auto *dialog = new FormDialog(sheet.heading(column).toString(), parent);
    auto *lines = new QPlainTextEdit(members.join(u'\n'));
    lines->setAccessibleName(tr("Members"));
    lines->setTabChangesFocus(true);
    const QString type = Printer(sheet.world(), sheet.language()).type(format.column().type.get()).toString();
    dialog->form().addRow(makeParagraph(tr("The type is “%1”. Give one member on each line.").arg(type)));
    dialog->form().addRow(lines);
    QObject::connect(lines, &QPlainTextEdit::textChanged, dialog, &FormDialog::changed);
    const auto joined = [lines] {
        QStringList typed = lines->toPlainText().split(u'\n');
        typed.removeIf([](const QString &line) { return line.trimmed().isEmpty(); });
        return typed.join(u"; ");
    };
    dialog->ask([format, joined] { return format.read(joined()).fault; }, [answer, joined] { answer(joined()); });
}

void PartsDialogs::askForFilter(QWidget *parent, const PartSheet &sheet, int column, const ColumnFilter &present,
                                const std::function<void(const ColumnFilter &)> &answer)
{
    auto *dialog = new FormDialog(tr("Filter by %1").arg(sheet.heading(column).toString()), parent);
    const NumberStyle style = PartsModel::numberStyle();
    const CellFormat &format = sheet.format(column);
    const auto textOf = [&](std::optional<double> bound) {
        return bound ? cellText(format, *bound, style.decimalMark) : QString();
    };
    QLineEdit *least = nullptr, *most = nullptr, *contained = nullptr;
    if (sheet.column(column).holdsNumbers()) {
        least = dialog->addLine(tr("&From"), "from", textOf(present.least));
        most = dialog->addLine(tr("&To"), "to", textOf(present.most));
    } else {
        contained = dialog->addLine(tr("&Contains"), "contains", present.contained);
    }

    const QStringList texts = distinctTextsOf(sheet, column);
    auto *list = new QListWidget(dialog);
    for (const QString &text : texts) {
        auto *item = new QListWidgetItem(text.isEmpty() ? tr("(empty)") : onOneLine(text), list);
        item->setCheckState(present.values && present.values->contains(text) ? Qt::Checked : Qt::Unchecked);
    }
    if (texts.isEmpty())
        list->hide();
    else
        dialog->addField(tr("&Only these"), "values", list);

    const auto boundOf = [format, style](const QLineEdit *line) {
        return line ? format.read(line->text(), {style, {}}) : CellReading();
    };
    const auto numberOf = [boundOf](const QLineEdit *line) -> std::optional<double> {
        const Value value = boundOf(line).value;
        if (const auto *whole = std::get_if<qint64>(&value))
            return double(*whole);
        return value == Value() ? std::nullopt : std::optional(std::get<double>(value));
    };
    dialog->ask([=] { return boundOf(least).fault.isEmpty() ? boundOf(most).fault : boundOf(least).fault; },
                [=] {
                    ColumnFilter filter{present.column, numberOf(least), numberOf(most),
                                        contained ? contained->text().trimmed() : QString()};
                    QSet<QString> ticked;
                    for (int row = 0; row < list->count(); ++row) {
                        if (list->item(row)->checkState() == Qt::Checked)
                            ticked.insert(texts[row]);
                    }
                    if (!ticked.isEmpty())
                        filter.values = ticked;
                    answer(filter);
                });
}

} // namespace plib
