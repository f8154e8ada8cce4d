#include "views/catalogue/parts/generatedialog.h"

#include "views/catalogue/parts/partsmodel.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/dialogs/formdialog.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QScrollArea>
#include <QStyle>

namespace plib {
namespace {

class GenerateDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(GenerateDialog)

public:
    GenerateDialog(QWidget *parent, PartSheet sheet, int pattern)
        : FormDialog(tr("Generate Parts"), parent)
        , m_sheet(std::move(sheet))
        , m_preview(makePlainLabel())
    {
        form().addRow(makeParagraph(
            tr("Makes a part for each combination. Give several values as “5; 6; 8”, or as “10..50 step 5”. In a text, "
               "a column's symbol or name in braces stands for its value, as in “HS-{d}x{l}”, and {#} counts.")));
        auto *fields = new QWidget;
        auto *rows = new QFormLayout(fields);
        rows->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
        m_lines.resize(m_sheet.columnCount());
        // A standard class may have a hundred properties, of which a supplier uses a few.
        for (const bool isUsed : {true, false}) {
            for (int column = 0; column < m_sheet.columnCount(); ++column) {
                const PartColumn &of = m_sheet.column(column);
                if (isUsed
                        == (of.isKey || of.kind < PartColumn::Kind::Value || m_sheet.value(pattern, column) != Value())
                    && !m_sheet.isClassColumn(column) && m_sheet.appliesTo(m_sheet.groupOf(pattern), column))
                    m_lines[column] = addColumn(*rows, pattern, column);
            }
        }
        auto *area = new QScrollArea;
        area->setWidget(fields);
        area->setWidgetResizable(true);
        area->setFocusPolicy(Qt::NoFocus);
        form().addRow(area);
        m_preview->setObjectName("preview");
        m_preview->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        form().addRow(m_preview);
        resize(fontMetrics().averageCharWidth() * 110, fontMetrics().height() * 34);
    }

    Combinations combinations() const
    {
        QStringList lines;
        for (const QLineEdit *line : m_lines)
            lines.append(line ? line->text() : QString());
        return {m_sheet, lines, PartsModel::numberStyle()};
    }

    /// Returns what is amiss.
    QString preview() const
    {
        const Combinations all = combinations();
        const auto describe = [&](qsizetype number) {
            const Part part = all.part(number, {});
            QStringList pieces;
            for (int column = 0; column < m_sheet.columnCount(); ++column) {
                const PartColumn &of = m_sheet.column(column);
                if (of.isKey || of.kind == PartColumn::Kind::OrderNumber)
                    pieces.append(m_sheet.format(column).text(cellOf(part, of)));
            }
            pieces.removeAll(QString());
            return pieces.isEmpty() ? tr("no key") : pieces.join(u" / ");
        };
        m_preview->setText(all.count() == 0 ? QString()
                                            : tr("%Ln combination(s), from “%1” to “%2”", nullptr, int(all.count()))
                                                  .arg(describe(0), describe(all.count() - 1)));
        return all.fault();
    }

private:
    QLineEdit *addColumn(QFormLayout &rows, int pattern, int column)
    {
        const ColumnHeading &heading = m_sheet.heading(column);
        QString label = fontMetrics().elidedText(onOneLine(heading.name), Qt::ElideMiddle, fontMetrics().height() * 14);
        if (!heading.symbol.isEmpty() && heading.symbol != heading.name)
            label += u" {%1}"_s.arg(heading.symbol);
        if (!heading.unit.isEmpty())
            label += u" [%1]"_s.arg(heading.unit);
        // Numbers and designations would be the same for all, which nobody wants.
        const bool isOwn = m_sheet.column(column).kind < PartColumn::Kind::Value;
        auto *line = new QLineEdit(isOwn ? QString()
                                         : cellText(m_sheet.format(column), m_sheet.value(pattern, column),
                                                    PartsModel::numberStyle().decimalMark));
        line->setAccessibleName(heading.name);
        line->setObjectName(heading.code);
        QLabel *name = makePlainLabel(m_sheet.column(column).isKey ? tr("%1 (key)").arg(label) : label);
        rows.addRow(name, line);
        connect(line, &QLineEdit::textChanged, this, &FormDialog::changed);
        if (m_sheet.isCoded(column)) {
            QAction *choose = line->addAction(style()->standardIcon(QStyle::SP_ArrowDown), QLineEdit::TrailingPosition);
            choose->setShortcut(Qt::ALT | Qt::Key_Down);
            choose->setShortcutContext(Qt::WidgetShortcut);
            connect(choose, &QAction::triggered, this, [this, line, column] { offerValues(*line, column); });
        }
        return line;
    }

    void offerValues(QLineEdit &line, int column) const
    {
        auto *menu = new QMenu(&line);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        const CellFormat &format = m_sheet.format(column);
        const auto codeOf = [&format](const QString &text) { return format.text(format.read(text).value); };
        QStringList chosen, all;
        std::ranges::transform(itemsOfLine(line.text()), std::back_inserter(chosen), codeOf);
        chosen.removeAll(QString());
        QAction *everything = menu->addAction(tr("All Values"));
        menu->addSeparator();
        for (const QString &choice : m_sheet.choices(column)) {
            all.append(codeOf(choice));
            QStringList toggled = chosen;
            if (toggled.removeAll(all.last()) == 0)
                toggled.append(all.last());
            QAction *action = menu->addAction(withoutMnemonics(choice), &line,
                                              [&line, toggled] { line.setText(toggled.join(u"; ")); });
            action->setCheckable(true);
            action->setChecked(toggled.size() < chosen.size());
        }
        connect(everything, &QAction::triggered, &line, [&line, all] { line.setText(all.join(u"; ")); });
        menu->popup(line.mapToGlobal(line.rect().bottomLeft()));
    }

    PartSheet m_sheet;
    QList<QLineEdit *> m_lines; // By column; null for one that the class does not have.
    QLabel *m_preview;
};

} // namespace

void askForCombinations(QWidget *parent, const PartSheet &sheet, int pattern,
                        const std::function<void(const Combinations &)> &answer)
{
    auto *dialog = new GenerateDialog(parent, sheet, pattern);
    dialog->ask([dialog] { return dialog->preview(); }, [dialog, answer] { answer(dialog->combinations()); });
}

} // namespace plib
