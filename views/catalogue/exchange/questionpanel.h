#pragma once

#include "sheets/table.h"

#include <QScrollArea>

namespace plib {

/// Asks about what can be read in two ways, once for each column, and shows what each answer would give.
/// Hidden while there is nothing to ask.
class QuestionPanel : public QScrollArea
{
    Q_OBJECT

public:
    explicit QuestionPanel(QWidget *parent = nullptr);

    void setQuestions(const Table &table, const QList<Question> &questions);

signals:
    void answered(const plib::Question &question, plib::Reading reading);

protected:
    bool event(QEvent *event) override;

private:
    static QString textOf(const Table &table, const Question &question);
    QLayout *makeChoices(const Question &question, QWidget *holder);
    void fitHeight();
};

} // namespace plib
