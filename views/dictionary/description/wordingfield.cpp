#include "views/dictionary/description/wordingfield.h"

#include "views/dictionary/description/exacttextedit.h"

#include <QGridLayout>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace plib {
namespace {

// No character, so that a synonym that has a line break in it stays one synonym.
constexpr QChar betweenSynonyms(char16_t(0xffff));

std::optional<QChar> lineBreakOf(Attribute attribute)
{
    if (attribute == Attribute::Name || attribute == Attribute::ShortName)
        return std::nullopt;
    return attribute == Attribute::Synonyms ? betweenSynonyms : QChar(u'\n');
}

} // namespace

WordingField::WordingField(Session &session, Attribute attribute, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
    , m_attribute(attribute)
    , m_edit(new ExactTextEdit(lineBreakOf(attribute), attribute == Attribute::Definition ? 2 : 1, this))
    , m_counter(makePlainLabel())
    , m_findings(new FindingsLabel(session, this))
{
    setFocusProxy(m_edit);
    m_counter->setObjectName("counter");
    m_counter->setToolTip(tr("Characters used, and the most that the standard allows"));
    m_counter->setMinimumWidth(fontMetrics().horizontalAdvance(u"000/000 "_s));
    m_counter->setContentsMargins(0, 4, 0, 0);

    auto *layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setHorizontalSpacing(4);
    layout->setVerticalSpacing(0);
    layout->addWidget(m_edit, 0, 0);
    layout->addWidget(m_counter, 0, 1, Qt::AlignTop);
    layout->addWidget(m_findings, 1, 0, 1, 2);

    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(1500);
    connect(&m_typingPause, &QTimer::timeout, this, &WordingField::showFindings);
    connect(m_edit, &ExactTextEdit::edited, this, &WordingField::store);
    connect(m_edit, &ExactTextEdit::left, &session.document(), &Document::finishTyping);
}

bool WordingField::canEdit(Attribute attribute)
{
    return attribute >= Attribute::Name && attribute <= Attribute::Remark;
}

void WordingField::setWording(ElementId id, const Language &language)
{
    // The box may hold more than is stored, such as the empty line for the next synonym.
    if (m_isStoring)
        return;
    const bool isOtherWording = id != m_element || language != m_language;
    m_element = id;
    m_language = language;
    const bool isEditable = m_session.dictionary()[id].isEditable() && !m_session.document().isReadOnly();
    const QString label = infoOf(m_attribute).label();
    m_edit->setAccessibleName(language.code.isEmpty() ? label : tr("%1, %2").arg(label, language.name()));
    m_edit->setPlaceholderText(isList() && isEditable ? tr("One on each line") : QString());
    if (m_edit->isReadOnly() == isEditable) {
        m_edit->setReadOnly(!isEditable);
        m_edit->viewport()->setBackgroundRole(isEditable ? QPalette::Base : QPalette::Window);
    }
    m_edit->setExactText(storedText());
    if (isOtherWording) {
        m_edit->moveCursor(QTextCursor::End);
        m_edit->verticalScrollBar()->setValue(0);
    }
    count();
}

void WordingField::setFindings(const QList<Finding> &findings)
{
    m_ownFindings = findings;
    showFindings();
}

void WordingField::showFindings()
{
    // Between two words a text ends in a space, and the form should not jump for that.
    m_findings->setFindings(m_ownFindings, [this](const Finding &finding) {
        return !m_typingPause.isActive()
               || std::ranges::count(remediesFor(m_session.dictionary(), finding), RemedyKind::TrimSpaces,
                                     &Remedy::kind)
                      == 0;
    });
}

QString WordingField::storedText() const
{
    const Element &element = m_session.dictionary()[m_element];
    return isList() ? synonymsIn(element.names, m_language).join(betweenSynonyms)
                    : infoOf(m_attribute).text(element).in(m_language);
}

void WordingField::store()
{
    const QScopedValueRollback storing(m_isStoring, true);
    m_typingPause.start();
    const QString &text = m_edit->exactText();
    if (isList())
        m_session.document().setSynonyms(m_element, m_language, text.split(betweenSynonyms, Qt::SkipEmptyParts));
    else
        m_session.document().setWording(m_element, m_attribute, m_language, text);
    count();
}

void WordingField::count()
{
    // Of several synonyms, the longest is the one that may break the limit.
    qsizetype length = 0;
    for (const QStringView line : QStringView(m_edit->exactText()).split(betweenSynonyms))
        length = std::max(length, characterCount(line));

    const auto limit = lengthLimit(m_attribute, m_session.dictionary().edition());
    const bool isOver = limit && length > *limit;
    QFont counterFont = font();
    counterFont.setBold(isOver);
    m_counter->setFont(counterFont);
    m_counter->setForegroundRole(isOver ? QPalette::WindowText : QPalette::PlaceholderText);
    m_counter->setText(limit && length > 0 ? (isOver ? tr("%1/%2 ⚠") : tr("%1/%2")).arg(length).arg(*limit)
                                           : QString());
}

} // namespace plib
