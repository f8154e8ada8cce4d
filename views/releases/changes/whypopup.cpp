#include "views/releases/changes/whypopup.h"

#include "views/shared/basics/labels.h"
#include "views/shared/basics/marks.h"

#include <QGridLayout>
#include <QScreen>
#include <QScrollArea>

namespace plib {

WhyPopup::WhyPopup(Session &session, ElementId id, QWidget *anchor)
    : QFrame(anchor)
{
    setWindowFlag(Qt::Popup);
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_NoMouseReplay);
    setAccessibleName(tr("Why this number"));
    setFrameStyle(QFrame::Box | QFrame::Plain);

    const Comparison &comparison = session.document().comparison();
    const Step step = comparison.stepOf(id);
    auto *content = new QWidget;
    auto *grid = new QGridLayout(content);
    grid->setColumnStretch(1, 1);
    grid->setVerticalSpacing(3);
    const auto addHeading = [grid](const QString &text) {
        QLabel *heading = makeParagraph(text);
        emphasize(*heading);
        heading->setContentsMargins(0, grid->count() > 0 ? 8 : 0, 0, 2);
        grid->addWidget(heading, grid->rowCount(), 0, 1, 2);
    };
    const auto addLine = [&](const QString &sign, const Phrase &phrase) {
        auto *label = new PhraseLabel(session);
        label->setPhrase(phrase);
        const int row = grid->rowCount();
        grid->addWidget(makePlainLabel(sign), row, 0, Qt::AlignTop);
        grid->addWidget(label, row, 1);
    };

    addHeading(Marks::meaning(comparison, id));
    for (const Change &change : step.changes) {
        addLine(Marks::letter(change.verdict()),
                Phrase::join({change.description(), tr("Rule: %1").arg(change.row.authority()), change.caution()},
                             u"\n"_s));
    }
    if (step.cause.row) {
        if (!step.changes.isEmpty())
            addHeading(tr("It also follows from another change"));
        const QList<Phrase> chain = comparison.chainOf(id, session.language());
        for (qsizetype at = 0; at < chain.size(); ++at)
            addLine(at == 0 ? QString() : u"←"_s, chain[at]);
        addLine({}, tr("Rule: %1").arg(step.cause.row->authority()));
    }
    grid->setRowStretch(grid->rowCount(), 1);
    // Not the popup itself: a scroll area would keep Escape and clicks outside from closing it.
    auto *area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(content);
    area->setMinimumHeight(1);
    auto *layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(area);

    connect(&session, &Session::openRequested, this, &QWidget::close);
    connect(&session.document(), &Document::stepsChanged, this, &QWidget::close);

    const QRect room = anchor->screen()->availableGeometry();
    const QPoint corner = anchor->mapToGlobal(anchor->rect().bottomRight());
    const int width = fontMetrics().averageCharWidth() * 72, frame = 2 * frameWidth();
    const int height = std::min(content->heightForWidth(width - frame) + frame, room.height() * 2 / 3);
    setGeometry(std::max(corner.x() - width, room.left()), std::min(corner.y() + 2, room.bottom() - height), width,
                height);
    show();
    area->setFocus();
}

} // namespace plib
