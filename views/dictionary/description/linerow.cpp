#include "views/dictionary/description/linerow.h"

#include "authoring/setting.h"
#include "authoring/types.h"
#include "views/shared/basics/labels.h"
#include "views/shared/dialogs/markupdialog.h"
#include "views/shared/widgets/choicebox.h"
#include "views/shared/widgets/linefield.h"
#include "views/shared/widgets/lockbutton.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace plib {
namespace {

QList<MathString> mathStringsOf(const Property &property, Attribute attribute)
{
    if (attribute == Attribute::OtherSymbols)
        return property.otherSymbols;
    const Box<MathString> &single = attribute == Attribute::Symbol ? property.symbol : property.formula;
    return single ? QList{*single} : QList<MathString>();
}

} // namespace

bool LineRow::suits(Attribute attribute)
{
    using enum Attribute;
    static constexpr Attribute all[] = {
        Code,         Version,     Revision,         Kind,           Symbol,
        OtherSymbols, Formula,     Keywords,         CodedName,      Position,
        Status,       Locations,   InstanceSharable, Classification, Attribute::Deprecation,
        OriginalDate, VersionDate, RevisionDate};
    return std::ranges::find(all, attribute) != std::end(all);
}

LineRow::LineRow(Session &session, Attribute attribute)
    : AttributeRow(session, attribute)
    , m_lock(new LockButton(session, attribute, this))
    , m_findings(new FindingsLabel(session, this))
{
    if (attribute == Attribute::Kind || attribute == Attribute::InstanceSharable) {
        m_choice = new ChoiceBox(this);
        m_choice->setAccessibleName(infoOf(attribute).label());
        connect(m_choice, &QComboBox::textActivated, this, [this](const QString &text) {
            if (!m_session.document().setValue({m_element, m_attribute, m_session.language()}, text))
                setElement(m_element, {});
        });
    } else {
        makeLine();
    }
    m_label->setContentsMargins(0, 4, 0, 0);
    QWidget *input = m_choice ? static_cast<QWidget *>(m_choice) : m_line;
    const bool isLong = attribute == Attribute::Formula || attribute == Attribute::Keywords
                        || attribute == Attribute::Locations || attribute == Attribute::Deprecation;
    if (!isLong)
        input->setFixedWidth(fontMetrics().averageCharWidth() * usualWidth);
    auto *line = new QHBoxLayout;
    line->addWidget(input, isLong ? 1 : 0);
    if (attribute == Attribute::Symbol || attribute == Attribute::OtherSymbols || attribute == Attribute::Formula) {
        m_markup = new QPushButton(this);
        m_markup->setAccessibleName(tr("Markup of %1").arg(infoOf(attribute).label()));
        connect(m_markup, &QPushButton::clicked, this, &LineRow::editMarkup);
        line->addWidget(m_markup);
    }
    line->addWidget(m_lock);
    line->addStretch();
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(line);
    layout->addWidget(m_findings);
}

void LineRow::makeLine()
{
    const bool needsAll = m_attribute <= Attribute::Revision || m_attribute >= Attribute::Deprecation;
    const auto typing = needsAll ? Document::Typing::No : Document::Typing::Yes;
    m_line = new LineField(
        infoOf(m_attribute).label(), needsAll ? LineField::Storing::WhenLeft : LineField::Storing::AsTyped,
        [this, typing](const QString &text) {
            return m_session.document().setValue({m_element, m_attribute, m_session.language()}, text, typing);
        },
        this);
    m_line->setPlaceholderText(hint());
    connect(m_line, &QLineEdit::editingFinished, &m_session.document(), &Document::finishTyping);
    if (m_attribute != Attribute::Classification)
        return;
    m_line->setSuggestions([] {
        QList<LineField::Suggestion> all;
        for (const Classification &each : classifications())
            all.append({QString::fromLatin1(each.code), QCoreApplication::translate("Types", each.name)});
        return all;
    });
}

void LineRow::editMarkup()
{
    const EditedField field{m_element, m_attribute};
    const auto store = [&document = m_session.document(), field](const QList<MathString> &strings) {
        document.editElement(field, [&](Element &element) {
            Property &property = *element.as<Property>();
            if (field.attribute == Attribute::OtherSymbols)
                property.otherSymbols = strings;
            else
                (field.attribute == Attribute::Symbol ? property.symbol : property.formula) = strings.first();
        });
    };
    const Dictionary &dictionary = m_session.dictionary();
    new MarkupDialog(this, m_markup->accessibleName(), dictionary.edition(),
                     mathStringsOf(*dictionary[m_element].as<Property>(), m_attribute), store);
}

QString LineRow::hint() const
{
    switch (m_attribute) {
    case Attribute::OtherSymbols:
    case Attribute::Keywords:
        return tr("with ; between them");
    case Attribute::Classification:
        return tr("such as A57 or T03");
    case Attribute::Deprecation:
        return tr("no; to deprecate it, say what users should do instead");
    case Attribute::OriginalDate:
    case Attribute::VersionDate:
    case Attribute::RevisionDate:
        return tr("YYYY-MM-DD");
    default:
        return {};
    }
}

QStringList LineRow::choices(const Element &element) const
{
    if (m_attribute == Attribute::InstanceSharable)
        return {QString(), Printer::print(true).toString(), Printer::print(false).toString()};
    QStringList kinds;
    if (element.as<Property>()) {
        for (const PropertyKind kind : {PropertyKind::NonDependent, PropertyKind::Condition})
            kinds.append(Printer::kind({.isDescribed = true, .details = Property{kind}}));
        return kinds;
    }
    for (const ClassKind kind : classKindsOf(m_session.dictionary().edition()))
        kinds.append(Printer::kind({.isDescribed = true, .details = Class{kind}}));
    return kinds;
}

void LineRow::setElement(ElementId id, const QList<Language> & /*languages*/)
{
    const bool isOther = std::exchange(m_element, id) != id;
    const Dictionary &dictionary = m_session.dictionary();
    const bool isSettableHere = isSettable(dictionary[id], m_attribute, dictionary.edition());
    const bool isFree =
        isSettableHere && m_session.canEdit(id) && !lockOn(m_session.document().comparison(), id, m_attribute);
    const QString text = isSettableHere ? valueAsText(dictionary, dictionary[id], m_attribute, m_session.language())
                                        : infoOf(m_attribute).print(m_session.printer(), dictionary[id]).toString();
    m_lock->setElement(id);
    if (const auto *property = dictionary[id].as<Property>(); property && m_markup) {
        const QList<MathString> strings = mathStringsOf(*property, m_attribute);
        const auto hasMarkup = [](const MathString &string) { return string.markup.has_value(); };
        m_markup->setText(std::ranges::any_of(strings, hasMarkup) ? tr("Change Markup…") : tr("Add Markup…"));
        m_markup->setVisible(isFree && !strings.isEmpty());
    }
    if (m_line) {
        m_line->showValue(text, isOther);
        m_line->setReadOnly(!isFree);
        m_line->setFrame(isFree);
        QPalette colours = palette();
        colours.setBrush(QPalette::Base, colours.brush(isFree ? QPalette::Base : QPalette::Window));
        m_line->setPalette(colours);
        return;
    }
    QStringList items = choices(dictionary[id]);
    if (!items.contains(text))
        items.append(text);
    m_choice->clear();
    m_choice->addItems(items);
    m_choice->setCurrentIndex(int(items.indexOf(text)));
    m_choice->setEnabled(isFree);
}

void LineRow::setFindings(const QList<Finding> &findings)
{
    m_findings->setFindings(findings, [this](const Finding &finding) { return finding.attribute == m_attribute; });
}

QWidget *LineRow::field(const Language & /*language*/)
{
    return m_choice ? static_cast<QWidget *>(m_choice) : m_line;
}

} // namespace plib
