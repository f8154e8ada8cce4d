#include "views/dictionary/types/typeform.h"

#include "authoring/members.h"
#include "authoring/types.h"
#include "dictionary/inheritance.h"
#include "dictionary/unitparser.h"
#include "dictionary/valueformat.h"
#include "views/shared/basics/labels.h"
#include "views/shared/dialogs/elementpicker.h"
#include "views/shared/widgets/lockbutton.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QPushButton>

namespace plib {

void changeTypeAt(Element &element, int depth, const std::function<void(DataType &)> &change)
{
    const auto changed = [&change](const auto &self, DataType type, int left) -> DataType {
        if (left == 0)
            change(type);
        else if (type.item)
            type.item = self(self, *type.item, left - 1);
        return type;
    };
    element.setDataType(
        changed(changed, element.dataType() ? *element.dataType() : DataType{TypeKind::ProgramReference}, depth));
}

TypeForm::TypeForm(Session &session, int depth)
    : m_session(session)
    , m_depth(depth)
    , m_form(new QGridLayout(this))
{
    m_form->setContentsMargins({});
    m_form->setColumnStretch(1, 1);
    makeKindRows();
    makeUnitRows();
    makeAggregateRows();
}

const DataType *TypeForm::typeAt(int depth) const
{
    const Element *element = m_session.dictionary().find(m_element);
    const DataType *type = element ? element->dataType() : nullptr;
    for (; type && depth > 0; --depth)
        type = type->item.get();
    return type;
}

bool TypeForm::isFree(Attribute attribute) const
{
    return m_session.canEdit(m_element) && !lockOn(m_session.document().comparison(), m_element, attribute);
}

bool TypeForm::change(Attribute attribute, const std::function<void(DataType &)> &how, Document::Typing typing)
{
    const bool isTaken = m_session.document().editElement(
        {m_element, attribute, m_session.language()}, [&](Element &element) { changeTypeAt(element, m_depth, how); },
        typing);
    // A box that was ticked in vain has to show the truth again.
    setElement(m_element);
    return isTaken;
}

void TypeForm::setElement(ElementId id)
{
    const bool isOther = std::exchange(m_element, id) != id;
    if (!m_session.dictionary().find(id))
        return;
    const DataType type = typeAt(m_depth) ? *typeAt(m_depth) : DataType{TypeKind::ProgramReference};
    showKind(type, isFree(Attribute::DataType));
    showUnit(type, isOther);
    showFormat(type, isOther);
    showAggregate(type, isOther);

    if (type.item && !m_inner) {
        m_inner = new TypeForm(m_session, m_depth + 1);
        m_innerBox = new QGroupBox;
        (new QVBoxLayout(m_innerBox))->addWidget(m_inner);
        m_form->addWidget(m_innerBox, int(m_captions.size()), 0, 1, 2);
    }
    if (m_inner)
        m_innerBox->setVisible(bool(type.item));
    if (type.item) {
        m_innerBox->setTitle(type.kind == TypeKind::Levels ? tr("Each level is") : tr("Each member is"));
        m_inner->setElement(id);
    }
}

void TypeForm::showKind(const DataType &type, bool isFree)
{
    const Edition edition = m_session.dictionary().edition();
    const DataType *outer = m_depth > 0 ? typeAt(m_depth - 1) : nullptr;
    QList<TypeKind> kinds = typeKindsOf(edition, !outer                            ? TypePlace::Whole
                                                 : outer->kind == TypeKind::Levels ? TypePlace::InLevels
                                                                                   : TypePlace::InAggregate);
    if (typeAt(m_depth) && !kinds.contains(type.kind))
        kinds.append(type.kind);
    m_kind->clear();
    for (const TypeKind kind : std::as_const(kinds))
        m_kind->addItem(Printer::typeName(kind), int(kind));
    m_kind->setCurrentIndex(int(kinds.indexOf(type.kind)));
    m_typeLock->setElement(m_depth == 0 ? m_element : ElementId());

    showRow(m_targetRow, type.kind == TypeKind::Named || type.kind == TypeKind::ClassReference);
    m_target->setPhrase(m_session.printer().link(type.target));
    showRow(m_levelsRow, type.kind == TypeKind::Levels);
    for (size_t index = 0; index < m_levels.size(); ++index)
        m_levels[index]->setChecked(type.levels.contains(Level(index)));

    showRow(m_entityRow, type.kind == TypeKind::EntityInstance);
    m_entity->clear();
    QList<QStringList> choices{type.entityNames};
    for (const QString &name : allowedEntityNames(edition)) {
        if (!choices.contains(QStringList{name}))
            choices.append({name});
    }
    for (const QStringList &names : std::as_const(choices)) {
        QStringList words;
        for (const QString &name : names)
            words.append(name.section(u'.', -1).toLower().replace(u'_', u' '));
        m_entity->addItem(words.join(u", "), names);
    }
    for (QWidget *widget : std::initializer_list<QWidget *>{m_kind, m_chooseTarget, m_levelsRow, m_entity, m_shapeRow,
                                                            m_boundsRow, m_subsetsRow})
        widget->setEnabled(isFree);
}

void TypeForm::showUnit(const DataType &type, bool isOther)
{
    const bool hasOptions = isMeasure(type.kind) && m_session.dictionary().edition() == Edition::Of2012;
    const UnitOptions options = type.unitOptions.valueOrDefault();
    QStringList alternatives;
    for (const DictionaryUnit &unit : options.alternatives)
        alternatives.append(symbolOf(unit));
    showRow(m_unitRow, isMeasure(type.kind));
    showRow(m_unitIdRow, hasOptions);
    showRow(m_alternativesRow, hasOptions);
    showRow(m_alternativeIdsRow, !options.alternatives.isEmpty() || !options.alternativeIdentifiers.isEmpty());
    showRow(m_currencyRow, type.kind == TypeKind::IntegerCurrency || type.kind == TypeKind::RealCurrency);
    m_unit->showValue(type.unit ? symbolOf(*type.unit) : QString(), isOther);
    m_unitId->showValue(options.identifier.value_or(QString()), isOther);
    m_alternatives->showValue(alternatives.join(u"; "), isOther);
    m_alternativeIds->showValue(options.alternativeIdentifiers.join(u"; "), isOther);
    m_currency->showValue(type.currency.value_or(QString()), isOther);
    m_unitLock->setElement(m_element);
    m_unit->setReadOnly(!isFree(Attribute::Unit));
    m_currency->setReadOnly(!isFree(Attribute::Unit));
    m_countingUnit->setVisible(isFree(Attribute::Unit));
    // These may be added to a released unit.
    m_unitId->setReadOnly(!m_session.canEdit(m_element));
    m_alternatives->setReadOnly(!m_session.canEdit(m_element));
    m_alternativeIds->setReadOnly(!m_session.canEdit(m_element));
    m_spelling->setVisible(type.unit && m_session.canEdit(m_element));
    explainUnit();
}

void TypeForm::explainUnit()
{
    const DataType *type = typeAt(m_depth);
    const bool isStored = type && type->unit && symbolOf(*type->unit) == m_unit->text();
    const Box<Unit> unit = isStored ? type->unit->structure : parseUnit(m_unit->text().trimmed());
    const std::optional<Dimensions> dimensions = unit ? dimensionsOf(*unit) : std::nullopt;
    const bool isByName =
        unit ? unit->kind == UnitKind::NonSi && dimensions == Dimensions() : looksLikeUnit(m_unit->text().trimmed());
    if (isByName)
        m_unitNote->setText(tr("%1 is not a unit that this program is sure of, so only its name is kept. Values in "
                               "other units are not converted to it.")
                                .arg(m_unit->text().trimmed()));
    else if (!dimensions)
        m_unitNote->setText(tr("Type a unit such as mm, N·m, kg/m^3, °C, 1/min, % or inch."));
    else if (*dimensions == Dimensions())
        m_unitNote->setText(tr("%1, without dimension").arg(symbolOf(*unit)));
    else
        m_unitNote->setText(tr("%1, of the dimension %2").arg(symbolOf(*unit), symbolOf(*dimensions)));
}

void TypeForm::showFormat(const DataType &type, bool isOther)
{
    showRow(m_formatRow, isSimple(type.kind));
    m_format->showValue(type.format.value_or(QString()), isOther);
    m_format->setReadOnly(!m_session.canEdit(m_element));
    const auto format = ValueFormat::readLeniently(type.format.value_or(QString()));
    m_formatNote->setText(format
                              ? tr("%1. For example: %2").arg(format->explanation(), format->example())
                              : tr("Says how values are written, as %1 does.")
                                    .arg(ValueFormat::usualFor(type.kind).spelling(m_session.dictionary().edition())));
}

void TypeForm::showAggregate(const DataType &type, bool isOther)
{
    const Aggregate shape = type.aggregate.valueOrDefault();
    const bool isAggregate = type.kind == TypeKind::Aggregate, isArray = shape.kind == AggregateKind::Array;
    showRow(m_shapeRow, isAggregate);
    showRow(m_boundsRow, isAggregate);
    showRow(m_subsetsRow, isAggregate && shape.kind == AggregateKind::SubsetConstrainedSet);
    m_captions[m_boundsRow]->setText(isArray ? tr("Indices") : tr("Members"));
    m_shape->setCurrentIndex(int(shape.kind));
    m_isUnique->setChecked(shape.isUnique);
    m_isUnique->setVisible(isArray || shape.kind == AggregateKind::List);
    m_allowsGaps->setChecked(shape.allowsGaps);
    m_allowsGaps->setVisible(isArray);
    for (const auto &[field, bound] : std::as_const(m_bounds))
        field->showValue(shape.*bound ? QString::number(*(shape.*bound)) : QString(), isOther);
}

void TypeForm::chooseTarget()
{
    const Dictionary &dictionary = m_session.dictionary();
    const DataType &type = *typeAt(m_depth);
    ElementPicker::Question question{.title = type.kind == TypeKind::Named ? tr("Named Type") : tr("Class Referred To"),
                                     .chosen = {type.target}};
    if (type.kind == TypeKind::Named) {
        const ElementId ofClass =
            dictionary.usersOf(m_element, Relation::Applicable).value(0, dictionary[m_element].scope);
        question.choices = importableMembers(dictionary, ofClass, ElementKind::Type);
        question.choices.removeAll(m_element);
        question.whenNone = tr("No other named type is visible here.");
    } else {
        question.choices = dictionary.ids(ElementKind::Class);
        question.choices.removeIf(
            [&dictionary](ElementId id) { return !holdsItems(dictionary[id].as<Class>()->kind); });
    }
    ElementPicker::askForOne(this, m_session.printer(), question, [this](ElementId id) {
        change(Attribute::DataType, [id](DataType &each) { each.target = id; });
    });
}

QWidget *TypeForm::field(Attribute attribute) const
{
    if (attribute == Attribute::DataType)
        return m_kind;
    if (m_inner && !m_innerBox->isHidden())
        return m_inner->field(attribute);
    if (attribute == Attribute::Format)
        return m_format;
    return m_currencyRow->isHidden() ? m_unit : m_currency;
}

} // namespace plib
