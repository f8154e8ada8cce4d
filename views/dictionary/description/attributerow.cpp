#include "views/dictionary/description/attributerow.h"

#include "views/dictionary/description/attributechanger.h"
#include "views/dictionary/description/figurerow.h"
#include "views/dictionary/description/linerow.h"
#include "views/dictionary/description/measuringbox.h"
#include "views/shared/widgets/lockbutton.h"

#include <QGridLayout>
#include <QPushButton>

namespace plib {

AttributeRow::AttributeRow(Session &session, Attribute attribute)
    : m_session(session)
    , m_attribute(attribute)
    , m_label(makePlainLabel(infoOf(attribute).label()))
{
}

AttributeRow *AttributeRow::create(Session &session, Attribute attribute, QGridLayout &grid, int row)
{
    AttributeRow *made = nullptr;
    if (WordingField::canEdit(attribute))
        made = new WordingRow(session, attribute);
    else if (LineRow::suits(attribute))
        made = new LineRow(session, attribute);
    else if (attribute == Attribute::Figure || attribute == Attribute::Files)
        made = new FigureRow(session, attribute);
    else
        made = new FactRow(session, attribute);
    grid.addWidget(made->m_label, row, 0, Qt::AlignTop);
    grid.addWidget(made, row, 1);
    made->m_label->setBuddy(made->field({}));
    return made;
}

void AttributeRow::setShown(bool isShown)
{
    m_label->setVisible(isShown);
    setVisible(isShown);
}

WordingRow::WordingRow(Session &session, Attribute attribute)
    : AttributeRow(session, attribute)
    , m_fields{new WordingField(session, attribute, this), new WordingField(session, attribute, this)}
{
    m_label->setContentsMargins(0, 4, 0, 0);
    auto *lines = new QVBoxLayout(this);
    lines->setContentsMargins({});
    auto *layout = new QHBoxLayout;
    lines->addLayout(layout);
    if (attribute == Attribute::Definition) {
        m_measuring = new MeasuringBox(session, this);
        lines->addWidget(m_measuring, 0, Qt::AlignLeft);
    }
    for (WordingField *each : m_fields) {
        // The columns are equally wide, whatever they hold.
        each->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        layout->addWidget(each, 1, Qt::AlignTop);
    }
}

QList<Language> WordingRow::languagesOf(const Dictionary &dictionary, const Element &element, Attribute attribute)
{
    return writableLanguages(dictionary, element, attribute == Attribute::Synonyms ? Attribute::Name : attribute);
}

void WordingRow::setElement(ElementId id, const QList<Language> &languages)
{
    const QList<Language> writable = languagesOf(m_session.dictionary(), m_session.dictionary()[id], m_attribute);
    // A plain text is the same in every language, and takes the whole width.
    const bool isPlain = writable.size() == 1;
    const QList<Language> &columns = isPlain ? writable : languages;
    for (qsizetype column = 0; column < std::ssize(m_fields); ++column) {
        WordingField &each = *m_fields[column];
        const bool hasColumn = column < columns.size();
        const bool isWritable = hasColumn && writable.contains(columns[column]);
        if (isWritable)
            each.setWording(id, columns[column]);

        QSizePolicy policy = each.sizePolicy();
        policy.setRetainSizeWhenHidden(hasColumn);
        each.setSizePolicy(policy);
        each.setVisible(isWritable);
    }
    if (m_measuring)
        m_measuring->setElement(id);
}

void WordingRow::setFindings(const QList<Finding> &findings)
{
    for (WordingField *each : m_fields) {
        QList<Finding> own;
        std::ranges::copy_if(findings, std::back_inserter(own), [this, each](const Finding &finding) {
            return finding.attribute == m_attribute && field(finding.language) == each;
        });
        each->setFindings(own);
    }
}

QWidget *WordingRow::field(const Language &language)
{
    const auto [left, right] = m_fields;
    return !right->isHidden() && (right->language() == language || left->isHidden()) ? right : left;
}

FactRow::FactRow(Session &session, Attribute attribute)
    : AttributeRow(session, attribute)
    , m_value(new PhraseLabel(session, this))
    , m_change(new QPushButton(tr("Change…"), this))
    , m_lock(new LockButton(session, attribute, this))
    , m_findings(new FindingsLabel(session, this))
{
    m_value->setIndent(4);
    m_label->setContentsMargins(0, 4, 0, 0);
    m_value->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_value->setContentsMargins(0, 1, 0, 0);
    m_label->setContentsMargins(0, 2, 0, 0);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    auto *line = new QHBoxLayout;
    line->addWidget(m_value, 1);
    line->addWidget(m_change, 0, Qt::AlignTop);
    line->addWidget(m_lock, 0, Qt::AlignTop);
    line->addStretch();
    m_value->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_change->setAccessibleName(tr("Change %1").arg(infoOf(attribute).label()));
    connect(m_change, &QPushButton::clicked, this,
            [this] { AttributeChanger(m_change, m_session, m_element, m_attribute).start(); });
    layout->addLayout(line);
    layout->addWidget(m_findings);
}

void FactRow::setElement(ElementId id, const QList<Language> & /*languages*/)
{
    const Phrase phrase = infoOf(m_attribute).print(m_session.printer(), m_session.dictionary()[id]);
    m_value->setPhrase(phrase.isEmpty() ? tr("(none)") : phrase);
    // The buttons of short values stand in one column with those of the fields.
    const int width = fontMetrics().averageCharWidth() * LineRow::usualWidth;
    m_value->setMaximumWidth(fontMetrics().horizontalAdvance(phrase.toString()) + 12 < width ? width : QWIDGETSIZE_MAX);
    m_lock->setElement(id);
    m_element = id;
    const bool canChange =
        m_session.canEdit(id) && !lockOn(m_session.document().comparison(), id, m_attribute)
        && AttributeChanger::canChange(m_session.dictionary()[id], m_attribute, m_session.dictionary().edition());
    m_change->setVisible(canChange);
}

void FactRow::setFindings(const QList<Finding> &findings)
{
    m_findings->setFindings(findings, [this](const Finding &finding) { return finding.attribute == m_attribute; });
}

QWidget *FactRow::field(const Language & /*language*/)
{
    return m_value;
}

} // namespace plib
