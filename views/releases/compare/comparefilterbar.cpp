#include "views/releases/compare/comparefilterbar.h"

#include "views/shared/basics/richtext.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>

namespace plib {
namespace {

// The one list of kinds has those of a difference, and then those of an element.
constexpr Difference offeredDifferences[] = {Difference::Added, Difference::Removed, Difference::Moved,
                                             Difference::Changed, Difference::Follows};
constexpr ElementKind offeredKinds[] = {ElementKind::Class,    ElementKind::Property,  ElementKind::Type,
                                        ElementKind::Document, ElementKind::Catalogue, ElementKind::Supplier};
constexpr int firstOfferedKind = int(std::size(offeredDifferences)) + 2;

/// Where a choice is in a list that starts with "any".
template<typename Range, typename T>
int rowOfChoice(const Range &choices, const std::optional<T> &choice, int first = 1)
{
    const auto found = choice ? std::ranges::find(choices, *choice) : std::end(choices);
    return found == std::end(choices) ? 0 : first + int(found - std::begin(choices));
}

} // namespace

CompareFilterBar::CompareFilterBar(QWidget *parent)
    : QWidget(parent)
    , m_verdict(new QComboBox)
    , m_kind(new QComboBox)
    , m_branch(new QComboBox)
    , m_language(new QComboBox)
    , m_ownOnly(new QCheckBox(tr("&Own changes only")))
    , m_wronglyNumbered(new QCheckBox(tr("&Wrongly numbered")))
    , m_clear(new QToolButton)
{
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (const auto &[box, objectName, name] :
         {std::tuple(m_verdict, "verdict", tr("Verdict")), std::tuple(m_kind, "kind", tr("Kind")),
          std::tuple(m_branch, "branch", tr("Branch")), std::tuple(m_language, "language", tr("Language"))}) {
        box->setObjectName(objectName);
        box->setAccessibleName(name);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(box == m_branch ? 22 : 11);
        layout->addWidget(box);
        connect(box, &QComboBox::currentIndexChanged, this, &CompareFilterBar::changed);
    }
    m_verdict->addItem(tr("Any verdict"));
    for (const Verdict verdict : {Verdict::None, Verdict::Revision, Verdict::Version, Verdict::Forbidden})
        m_verdict->addItem(Review::name(verdict));
    m_kind->addItem(tr("Any kind"));
    for (const Difference difference : offeredDifferences)
        m_kind->addItem(Review::sign(difference) + u' ' + Review::name(difference));
    m_kind->insertSeparator(m_kind->count());
    for (const ElementKind kind : offeredKinds)
        m_kind->addItem(Review::plural(kind));
    m_language->setToolTip(tr("Only elements whose wording in this language differs"));

    m_ownOnly->setObjectName("ownOnly");
    m_ownOnly->setToolTip(tr("Hides elements that need a new number only because of another"));
    m_wronglyNumbered->setObjectName("wronglyNumbered");
    m_wronglyNumbered->setToolTip(tr("Only elements whose number in the new file is lower than their changes require"));
    for (QCheckBox *box : {m_ownOnly, m_wronglyNumbered}) {
        layout->addWidget(box);
        connect(box, &QCheckBox::toggled, this, &CompareFilterBar::changed);
    }
    m_clear->setText(tr("Show &All"));
    m_clear->setEnabled(false);
    layout->addWidget(m_clear);
    connect(m_clear, &QToolButton::clicked, this, [this] { setFilter({}); });
    connect(this, &CompareFilterBar::changed, this, [this] { m_clear->setEnabled(filter() != ReviewFilter()); });
}

void CompareFilterBar::setOutline(const Outline &outline)
{
    const ReviewFilter chosen = filter();
    const QSignalBlocker blocker(this);
    m_branch->clear();
    m_language->clear();
    m_branches.clear();
    QStringList names{tr("All branches")};
    for (const Outline::BranchTally &tally : outline.tallyOf(outline.matches({}))) {
        m_branches.append(tally.branch);
        names.append(onOneLine(outline.nameOfBranch(tally.branch)));
    }
    m_branch->addItems(names);
    m_languages = outline.review().languages();
    m_language->addItem(tr("All languages"));
    for (const Language &language : std::as_const(m_languages))
        m_language->addItem(language.name());
    m_language->setEnabled(!m_languages.isEmpty());
    showFilter(chosen);
}

ReviewFilter CompareFilterBar::filter() const
{
    ReviewFilter filter{.isOwnOnly = m_ownOnly->isChecked(), .isWronglyNumberedOnly = m_wronglyNumbered->isChecked()};
    if (m_verdict->currentIndex() > 0)
        filter.verdict = Verdict(m_verdict->currentIndex() - 1);
    if (const int row = m_kind->currentIndex(); row >= firstOfferedKind)
        filter.kind = offeredKinds[row - firstOfferedKind];
    else if (row > 0 && row <= std::ssize(offeredDifferences))
        filter.difference = offeredDifferences[row - 1];
    if (m_branch->currentIndex() > 0)
        filter.branch = m_branches[m_branch->currentIndex() - 1];
    if (m_language->currentIndex() > 0)
        filter.language = m_languages[m_language->currentIndex() - 1];
    return filter;
}

void CompareFilterBar::showFilter(const ReviewFilter &filter)
{
    const QSignalBlocker blocker(this);
    m_verdict->setCurrentIndex(filter.verdict ? int(*filter.verdict) + 1 : 0);
    m_kind->setCurrentIndex(std::max(rowOfChoice(offeredDifferences, filter.difference),
                                     rowOfChoice(offeredKinds, filter.kind, firstOfferedKind)));
    m_branch->setCurrentIndex(rowOfChoice(m_branches, filter.branch));
    m_language->setCurrentIndex(rowOfChoice(m_languages, filter.language));
    m_ownOnly->setChecked(filter.isOwnOnly);
    m_wronglyNumbered->setChecked(filter.isWronglyNumberedOnly);
    m_clear->setEnabled(this->filter() != ReviewFilter());
}

void CompareFilterBar::setFilter(const ReviewFilter &filter)
{
    showFilter(filter);
    emit changed();
}

} // namespace plib
