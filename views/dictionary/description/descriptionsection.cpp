#include "views/dictionary/description/descriptionsection.h"

#include "authoring/setting.h"
#include "views/dictionary/description/attributechanger.h"
#include "views/dictionary/description/linerow.h"
#include "views/shared/basics/richtext.h"

#include <QComboBox>
#include <QGridLayout>
#include <QScrollArea>
#include <QScrollBar>
#include <QTimer>

namespace plib {

DescriptionSection::DescriptionSection(Session &session, std::function<bool(Attribute)> isShownElsewhere)
    : Section(session)
    , m_isShownElsewhere(std::move(isShownElsewhere))
    , m_scrollArea(new QScrollArea(this))
    , m_grid(new QGridLayout)
    , m_otherFindings(new FindingsLabel(session))
    , m_leftHead(makePlainLabel())
    , m_rightHead(makePlainLabel())
    , m_rightChooser(new QComboBox)
    , m_columnHeads(makeColumnHeads())
{
    // Each attribute has the row of its number, which leaves row 0 for the heads.
    m_grid->addWidget(m_columnHeads, 0, 1);
    m_grid->setColumnStretch(1, 1);
    m_grid->setColumnMinimumWidth(0, fontMetrics().averageCharWidth() * 19);
    m_grid->setVerticalSpacing(5);

    auto *form = new QWidget;
    auto *formLayout = new QVBoxLayout(form);
    formLayout->setContentsMargins(10, 6, 6, 6);
    formLayout->addWidget(m_otherFindings);
    formLayout->addLayout(m_grid);
    formLayout->addStretch(1);

    m_scrollArea->setWidget(form);
    m_scrollArea->setWidgetResizable(true);
    m_scrollArea->setFocusPolicy(Qt::NoFocus);
    m_scrollArea->setFrameShape(QFrame::NoFrame);
    m_scrollArea->setAccessibleName(tr("Description"));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_scrollArea);
}

QWidget *DescriptionSection::makeColumnHeads()
{
    emphasize(*m_leftHead);
    emphasize(*m_rightHead);
    m_rightChooser->setAccessibleName(tr("Second language"));
    connect(m_rightChooser, &QComboBox::activated, this, [this](int index) {
        m_chosenLanguage = m_otherLanguages[index];
        invalidate();
    });

    auto *right = new QHBoxLayout;
    right->addWidget(m_rightHead);
    right->addWidget(m_rightChooser);
    right->addStretch();
    auto *heads = new QWidget;
    auto *layout = new QHBoxLayout(heads);
    layout->setContentsMargins({});
    layout->addWidget(m_leftHead, 1);
    layout->addLayout(right, 1);
    return heads;
}

bool DescriptionSection::appliesTo(ElementId /*id*/) const
{
    return true;
}

QString DescriptionSection::title(ElementId /*id*/) const
{
    return tr("Description");
}

void DescriptionSection::fill(bool isOtherElement)
{
    chooseColumns();
    if (isOtherElement)
        m_scrollArea->verticalScrollBar()->setValue(0);
    showRows();
}

void DescriptionSection::chooseColumns()
{
    const Element &shown = session().dictionary()[element()];
    QList<Language> all;
    for (const AttributeInfo &info : attributes()) {
        if (!WordingField::canEdit(info.attribute) || !isWorthARow(info))
            continue;
        for (const Language &language : WordingRow::languagesOf(session().dictionary(), shown, info.attribute)) {
            if (!language.code.isEmpty() && !all.contains(language))
                all.append(language);
        }
    }
    const auto take = [&all](const Language &wanted) { return all.contains(wanted) ? wanted : all.value(0); };
    m_columns = {take(session().language())};
    all.removeOne(m_columns.constFirst());
    m_columnHeads->setVisible(!all.isEmpty());
    if (all.isEmpty())
        return;
    m_columns.append(take(m_chosenLanguage));

    if (std::exchange(m_otherLanguages, all) != all) {
        m_rightChooser->clear();
        for (const Language &language : std::as_const(all))
            m_rightChooser->addItem(language.name());
    }
    m_rightChooser->setCurrentIndex(int(all.indexOf(m_columns.constLast())));
    m_rightChooser->setVisible(all.size() > 1);
    m_rightHead->setVisible(all.size() == 1);
    m_leftHead->setText(m_columns.constFirst().name());
    m_rightHead->setText(m_columns.constLast().name());
}

bool DescriptionSection::isWorthARow(const AttributeInfo &info) const
{
    const Element &shown = session().dictionary()[element()];
    // What a property's values are belongs to its description, though it is edited on a tab of its own.
    const bool isSummary = info.attribute >= Attribute::DataType && info.attribute <= Attribute::Format;
    if (!info.appliesTo(shown) || (m_isShownElsewhere(info.attribute) && !isSummary))
        return false;
    if (WordingField::canEdit(info.attribute))
        return shown.isDescribed;
    const QList<Finding> &findings = session().document().findings().of(element());
    if (std::ranges::find(findings, info.attribute, &Finding::attribute) != findings.end())
        return true;
    const Edition edition = session().dictionary().edition();
    const bool hasEditor =
        LineRow::suits(info.attribute) || info.attribute == Attribute::Figure
            ? isSettable(shown, info.attribute, edition)
            : info.attribute == Attribute::Files || AttributeChanger::canChange(shown, info.attribute, edition);
    if (hasEditor && session().canEdit(element()))
        return true;
    // The header has these, and with the numbers that an edit will give.
    const bool isInHeader = info.attribute == Attribute::Version || info.attribute == Attribute::Revision
                            || info.attribute == Attribute::Kind;
    return !isInHeader && !info.print(session().printer(), shown).isEmpty();
}

void DescriptionSection::showRows()
{
    const qsizetype rowsBefore = m_rows.size();
    for (const AttributeInfo &info : attributes()) {
        const bool isShown = isWorthARow(info);
        if (isShown && !m_rows.contains(info.attribute))
            m_rows[info.attribute] = AttributeRow::create(session(), info.attribute, *m_grid, int(info.attribute));
        if (AttributeRow *row = m_rows.value(info.attribute)) {
            if (isShown)
                row->setElement(element(), m_columns);
            row->setShown(isShown);
        }
    }
    if (m_rows.size() != rowsBefore)
        chainTabOrder();
}

void DescriptionSection::chainTabOrder()
{
    QWidget *before = m_scrollArea;
    const auto chain = [&before](QWidget *next) { setTabOrder(std::exchange(before, next), next); };
    chain(m_rightChooser);
    for (const AttributeRow *row : std::as_const(m_rows)) {
        for (QWidget *child : row->findChildren<QWidget *>()) {
            if (child->focusPolicy() & Qt::TabFocus && !child->focusProxy())
                chain(child);
        }
    }
}

void DescriptionSection::showFindings()
{
    const QList<Finding> &findings = session().document().findings().of(element());
    // A wording in a third language has no field in sight, and its fault is not one of the first column's.
    const auto isInSight = [this](const Finding &finding) {
        return m_columns.contains(finding.language) || !m_otherLanguages.contains(finding.language);
    };
    QList<Finding> inSight;
    std::ranges::copy_if(findings, std::back_inserter(inSight), isInSight);
    for (AttributeRow *row : std::as_const(m_rows)) {
        if (!row->isHidden())
            row->setFindings(inSight);
    }
    m_otherFindings->setFindings(findings, [&](const Finding &finding) {
        const AttributeRow *row = m_rows.value(finding.attribute);
        return (!row || row->isHidden() || !isInSight(finding)) && !m_isShownElsewhere(finding.attribute);
    });
}

void DescriptionSection::focusField(const Location &location)
{
    if (!m_columns.contains(location.language) && m_otherLanguages.contains(location.language)) {
        m_chosenLanguage = location.language;
        invalidate();
    }
    AttributeRow *row = m_rows.value(location.attribute);
    if (!row || row->isHidden())
        return;
    row->field(location.language)->setFocus();
    // Where the row lies is known only once the form has been laid out for its new texts.
    QTimer::singleShot(20, row, [this, row] { m_scrollArea->ensureWidgetVisible(row, 0, 12); });
}

} // namespace plib
