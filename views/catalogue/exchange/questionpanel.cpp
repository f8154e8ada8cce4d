#include "views/catalogue/exchange/questionpanel.h"

#include "views/shared/basics/labels.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

#include <QApplication>
#include <QBoxLayout>
#include <QButtonGroup>
#include <QRadioButton>
#include <QTimer>

namespace plib {

QuestionPanel::QuestionPanel(QWidget *parent)
    : QScrollArea(parent)
{
    setAccessibleName(tr("Questions about the table"));
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    hide();
}

QString QuestionPanel::textOf(const Table &table, const Question &question)
{
    QString text = question.first.sentence;
    if (question.row >= 0 && question.column >= 0) {
        const QString heading = table.columns[question.column].heading.text;
        text = tr("Column “%1”, row %2: %3").arg(heading, table.rowName(question.row), text);
    } else if (question.row >= 0) {
        text = tr("Row %1: %2").arg(table.rowName(question.row), text);
    }
    if (question.count > 1)
        text += u' ' + tr("Your answer holds for %Ln row(s).", nullptr, int(question.count));
    return text;
}

QLayout *QuestionPanel::makeChoices(const Question &question, QWidget *holder)
{
    constexpr int widestResult = 40; // In characters.
    auto *choices = new QHBoxLayout;
    choices->setSpacing(fontMetrics().height());
    auto *group = new QButtonGroup(holder);
    for (const Question::Choice &choice : question.choices) {
        const QString result =
            fontMetrics().elidedText(choice.result, Qt::ElideRight, fontMetrics().averageCharWidth() * widestResult);
        const QString text =
            result.isEmpty() ? labelOf(choice.reading) : u"%1: %2"_s.arg(labelOf(choice.reading), result);
        auto *button = new QRadioButton(withoutMnemonics(text));
        button->setObjectName(u"%1 %2"_s.arg(wordOf(choice.reading)).arg(question.column));
        button->setChecked(question.first.taken == choice.reading);
        group->addButton(button);
        choices->addWidget(button);
        connect(button, &QRadioButton::clicked, this,
                [this, question, reading = choice.reading] { emit answered(question, reading); });
    }
    choices->addStretch();
    return choices;
}

void QuestionPanel::setQuestions(const Table &table, const QList<Question> &questions)
{
    const QWidget *focused = QApplication::focusWidget();
    const QString focusedName = focused && isAncestorOf(focused) ? focused->objectName() : QString();
    auto *holder = new QWidget;
    auto *grid = new QGridLayout(holder);
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    QWidget *firstOpen = nullptr;
    for (const Question &question : questions) {
        const int row = grid->rowCount();
        const bool isAnswered = !question.isOpen() && !question.first.isGuess;
        auto *sign = new QLabel;
        sign->setPixmap(Marks::sign(question.isOpen() ? Severity::Error
                                    : isAnswered      ? Severity::Note
                                                      : Severity::Warning));
        grid->addWidget(sign, row, 0, Qt::AlignTop);
        grid->addWidget(makeParagraph(textOf(table, question)), row, 1);
        QLayout *choices = makeChoices(question, holder);
        grid->addLayout(choices, row + 1, 1);
        if (question.isOpen() && !firstOpen)
            firstOpen = choices->itemAt(0)->widget();
    }
    // The button that was clicked may still be handling that click.
    if (QWidget *former = takeWidget())
        former->deleteLater();
    setWidget(holder);
    holder->show();
    setVisible(!questions.isEmpty());
    fitHeight();
    if (QWidget *again = focusedName.isEmpty() ? nullptr : holder->findChild<QWidget *>(focusedName))
        again->setFocus();
    // Once the new widgets have their places.
    if (firstOpen)
        QTimer::singleShot(0, firstOpen,
                           [this, firstOpen] { ensureWidgetVisible(firstOpen, 0, fontMetrics().height() * 3); });
}

bool QuestionPanel::event(QEvent *event)
{
    const bool isHandled = QScrollArea::event(event);
    // Not at once, as the dialog may be in the middle of laying out its widgets.
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
        QTimer::singleShot(0, this, &QuestionPanel::fitHeight);
    return isHandled;
}

/// Further questions scroll, so that the rows keep most of the room.
void QuestionPanel::fitHeight()
{
    constexpr int mostLines = 11;
    const int needed = widget() ? widget()->heightForWidth(viewport()->width()) + 2 * frameWidth() : 0;
    setFixedHeight(std::clamp(needed, 0, fontMetrics().lineSpacing() * mostLines));
}

} // namespace plib
