#include "views/releases/merge/conflictpanel.h"

#include "reports/markedtext.h"
#include "views/shared/basics/labels.h"

#include <QGridLayout>
#include <QPushButton>
#include <QTextBrowser>

namespace plib {
namespace {

void showWording(QTextBrowser &browser, const MarkedText &wording)
{
    QTextCharFormat marked;
    marked.setFontWeight(QFont::Bold);
    marked.setBackground(QColor(240, 180, 30, 80));
    browser.clear();
    QTextCursor cursor(browser.document());
    for (const MarkedText::Run &run : wording.runs)
        cursor.insertText(run.text, run.isMarked ? marked : QTextCharFormat());
    browser.moveCursor(QTextCursor::Start);
}

} // namespace

ConflictPanel::ConflictPanel(QWidget *parent)
    : QWidget(parent)
    , m_explanation(makeParagraph())
    , m_wordings{new QTextBrowser, new QTextBrowser, new QTextBrowser}
    , m_buttons{new QPushButton(tr("Keep &Ours")), new QPushButton(tr("Take &Theirs")),
                new QPushButton(tr("Keep &Both, Theirs under a New Code"))}
{
    auto *layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_explanation, 0, 0, 1, 3);
    for (int column = 0; const auto &[title, browser] :
                         {std::pair(tr("Ours"), m_wordings.ours), std::pair(tr("Theirs"), m_wordings.theirs),
                          std::pair(tr("Before"), m_wordings.base)}) {
        QLabel *heading = makePlainLabel(title);
        emphasize(*heading);
        browser->setAccessibleName(title);
        browser->setPlaceholderText(tr("(nothing)"));
        browser->setTabChangesFocus(true);
        QPushButton *button = m_buttons[column];
        button->setCheckable(true);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, column] { emit resolved(Resolution(column)); });
        layout->addWidget(heading, 1, column);
        layout->addWidget(browser, 2, column);
        layout->addWidget(button, 3, column);
        layout->setColumnStretch(column++, 1);
    }
}

QString ConflictPanel::nameOf(Resolution resolution)
{
    return resolution == Resolution::Ours ? tr("Ours") : resolution == Resolution::Theirs ? tr("Theirs") : tr("Both");
}

void ConflictPanel::setConflict(const Conflict &conflict)
{
    m_explanation->setText(conflict.explanation());
    const auto [ours, theirs] = withChangedWords(conflict.wordings.ours, conflict.wordings.theirs);
    showWording(*m_wordings.ours, ours);
    showWording(*m_wordings.theirs, theirs);
    showWording(*m_wordings.base, MarkedText(conflict.wordings.base));
    for (int index = 0; QPushButton * button : m_buttons) {
        const auto resolution = Resolution(index++);
        button->setVisible(conflict.offered.contains(resolution));
        button->setChecked(conflict.resolution == resolution);
    }
}

} // namespace plib
