#include "views/dictionary/types/clauseform.h"

#include "authoring/editing.h"
#include "authoring/inputerror.h"
#include "authoring/maker.h"
#include "authoring/members.h"
#include "authoring/types.h"
#include "dictionary/inheritance.h"
#include "rules/xmlpattern.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/dialogs/formdialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QVBoxLayout>

namespace plib {
namespace {

Value valueOfCode(const ValueCode &code)
{
    return std::visit([](const auto &each) { return Value(each); }, code);
}

QList<ListedValue> meaningsOf(const EnumerationConstraint &listed)
{
    return listed.meanings.valueOrDefault().valueList.valueOrDefault().values;
}

QString lineOfMeanings(const EnumerationConstraint &listed, const Language &language)
{
    QStringList names;
    for (const ListedValue &meaning : meaningsOf(listed))
        names.append(meaning.meaning.preferred.shown(language));
    return names.join(u"; ");
}

} // namespace

ClauseForm::ClauseForm(const Printer &printer, Kinds kinds, Filter start)
    : m_printer(printer)
    , m_kinds(kinds)
    , m_start(std::move(start))
    , m_property(new QComboBox)
    , m_kind(new QComboBox)
    , m_bounds(new QWidget)
    , m_min(new QLineEdit)
    , m_max(new QLineEdit)
    , m_line(new QLineEdit)
    , m_meanings(new QLineEdit)
    , m_includesMin(new QCheckBox(tr("included")))
    , m_includesMax(new QCheckBox(tr("included")))
    , m_list(new QListWidget)
{
    for (const auto &[widget, name] :
         std::initializer_list<std::pair<QWidget *, QString>>{{m_property, tr("Property")},
                                                              {m_kind, tr("Kind of constraint")},
                                                              {m_min, tr("Minimum")},
                                                              {m_max, tr("Maximum")},
                                                              {m_includesMin, tr("Minimum included")},
                                                              {m_includesMax, tr("Maximum included")},
                                                              {m_line, tr("Allowed")},
                                                              {m_meanings, tr("Meanings")},
                                                              {m_list, tr("Allowed values")}})
        widget->setAccessibleName(name);
    m_min->setPlaceholderText(tr("any"));
    m_max->setPlaceholderText(tr("any"));
    m_meanings->setPlaceholderText(tr("Optional: what each value means, in the same order"));
    m_list->setUniformItemSizes(true);
    m_list->setMaximumHeight(fontMetrics().height() * 7);
    m_property->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);

    auto *head = new QHBoxLayout;
    head->addWidget(m_property, 1);
    head->addWidget(m_kind, 1);
    auto *bounds = new QHBoxLayout(m_bounds);
    bounds->setContentsMargins({});
    for (QWidget *each : std::initializer_list<QWidget *>{makePlainLabel(tr("From")), m_min, m_includesMin,
                                                          makePlainLabel(tr("to")), m_max, m_includesMax})
        bounds->addWidget(each);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(head);
    layout->addWidget(m_bounds);
    layout->addWidget(m_line);
    layout->addWidget(m_list);
    layout->addWidget(m_meanings);

    connect(m_property, &QComboBox::activated, this, &ClauseForm::offerKinds);
    connect(m_kind, &QComboBox::activated, this, &ClauseForm::showKind);
    for (const QLineEdit *field : {m_min, m_max, m_line, m_meanings})
        connect(field, &QLineEdit::textChanged, this, &ClauseForm::changed);
    for (const QCheckBox *box : {m_includesMin, m_includesMax})
        connect(box, &QCheckBox::clicked, this, &ClauseForm::changed);
    connect(m_list, &QListWidget::itemChanged, this, &ClauseForm::changed);
}

ClauseForm::ClauseForm(const Printer &printer, const QList<ElementId> &properties, Kinds kinds, const Filter &start)
    : ClauseForm(printer, kinds, start)
{
    m_properties = properties;
    if (start.property && !properties.contains(start.property))
        m_properties.append(start.property);
    for (const ElementId id : std::as_const(m_properties))
        m_property->addItem(onOneLine(printer.name(id)));
    m_property->setCurrentIndex(int(std::max<qsizetype>(0, m_properties.indexOf(start.property))));
    offerKinds();
}

ClauseForm::ClauseForm(const Printer &printer, const DataType &type, const Box<DomainConstraint> &start)
    : ClauseForm(printer, Kinds::All, {{}, start})
{
    m_type = type;
    m_property->hide();
    offerKinds();
}

void ClauseForm::takeFocus()
{
    (m_type ? m_kind : m_property)->setFocus();
}

ElementId ClauseForm::property() const
{
    return m_properties.value(m_property->currentIndex());
}

const DataType *ClauseForm::type() const
{
    const Element *element = m_printer.dictionary().find(property());
    return resolvedType(m_printer.dictionary(), element ? element->dataType() : m_type.get());
}

void ClauseForm::offerKinds()
{
    const QString names[] = {tr("lies in a range"),     tr("is one of these"),         tr("has a length"),
                             tr("matches a pattern"),   tr("has a number of members"), tr("is of one of these classes"),
                             tr("is of these entities")};
    m_offered = constraintsFor(m_printer.dictionary(), type());
    if (m_kinds == Kinds::OnlyEnumeration)
        m_offered.removeIf(
            [](const DomainConstraint &each) { return !std::holds_alternative<EnumerationConstraint>(each.rule); });
    qsizetype current = 0;
    if (m_start.domain && m_start.property == property()) {
        current = std::ranges::find(m_offered, m_start.domain->rule.index(),
                                    [](const DomainConstraint &each) { return each.rule.index(); })
                  - m_offered.begin();
        m_offered.resize(std::max(m_offered.size(), current + 1));
        m_offered[current] = *m_start.domain;
    }
    m_kind->clear();
    for (const DomainConstraint &each : std::as_const(m_offered))
        m_kind->addItem(names[each.rule.index()]);
    m_kind->setCurrentIndex(int(current));
    showKind();
}

void ClauseForm::showList(const QStringList &texts, const QList<bool> &ticks)
{
    const QSignalBlocker quiet(m_list);
    m_list->clear();
    for (qsizetype row = 0; row < texts.size(); ++row)
        (new QListWidgetItem(onOneLine(texts[row]), m_list))->setCheckState(ticks[row] ? Qt::Checked : Qt::Unchecked);
    m_list->show();
}

void ClauseForm::showKind()
{
    for (QWidget *each :
         std::initializer_list<QWidget *>{m_bounds, m_includesMin, m_includesMax, m_line, m_meanings, m_list})
        each->hide();
    const auto showBounds = [this](const std::optional<Number> &min, const std::optional<Number> &max) {
        m_min->setText(min ? Printer::number(*min) : QString());
        m_max->setText(max ? Printer::number(*max) : QString());
        m_bounds->show();
    };
    const auto showLine = [this](const QString &text, const QString &hint) {
        m_line->setText(text);
        m_line->setPlaceholderText(hint);
        m_line->show();
    };
    QStringList texts;
    QList<bool> ticks;
    const Overloaded show{[&](const RangeConstraint &range) {
                              showBounds(range.min, range.max);
                              m_includesMin->setChecked(range.minInclusive.value_or(true));
                              m_includesMax->setChecked(range.maxInclusive.value_or(true));
                              m_includesMin->show();
                              m_includesMax->show();
                          },
                          [&](const EnumerationConstraint &listed) {
                              m_meanings->setText(lineOfMeanings(listed, m_printer.language()));
                              // The values of a list have meanings of their own.
                              m_meanings->setVisible(listed.meanings || !type() || !type()->valueList);
                              if (!type() || !type()->valueList) {
                                  for (const Value &value : listed.values)
                                      texts.append(std::holds_alternative<QString>(value)
                                                       ? std::get<QString>(value)
                                                       : m_printer.value(value).toString());
                                  return showLine(texts.join(u"; "), tr("Values, with ; between them"));
                              }
                              for (const ListedValue &value : type()->valueList->values) {
                                  texts.append(u"%1 = %2"_s.arg(Printer::code(value.code),
                                                                m_printer.print(value.meaning.preferred).toString()));
                                  ticks.append(listed.values.contains(valueOfCode(value.code)));
                              }
                              showList(texts, ticks);
                          },
                          [&](const SubclassConstraint &subclasses) {
                              m_classes = type() && type()->kind == TypeKind::ClassReference
                                              ? branchOf(m_printer.dictionary(), type()->target)
                                              : subclasses.classes;
                              for (const ElementId id : std::as_const(m_classes)) {
                                  texts.append(m_printer.name(id));
                                  ticks.append(subclasses.classes.contains(id));
                              }
                              showList(texts, ticks);
                          },
                          [&](const PatternConstraint &pattern) {
                              showLine(pattern.pattern, tr("A regular expression of XML Schema, such as M[0-9]+"));
                          },
                          [&](const EntitySubtypeConstraint &entities) {
                              showLine(entities.names.join(u"; "), tr("Entities, with ; between them"));
                          },
                          [&](const auto &size) { showBounds(size.min, size.max); }};
    if (m_kind->currentIndex() >= 0)
        std::visit(show, m_offered[m_kind->currentIndex()].rule);
    emit changed();
}

std::optional<Number> ClauseForm::numberIn(const QLineEdit &field, bool isWhole) const
{
    const DataType number{isWhole ? TypeKind::Integer : TypeKind::Real};
    const Value value = valueFrom(m_printer.dictionary(), field.text(), &number);
    if (std::holds_alternative<std::monostate>(value))
        return std::nullopt;
    return isWhole ? Number(std::get<qint64>(value)) : Number(std::get<double>(value));
}

EnumerationConstraint ClauseForm::readValues(const EnumerationConstraint &former) const
{
    QList<Value> values;
    if (m_list->isHidden()) {
        for (const QString &item : itemsOfLine(m_line->text()))
            values.append(valueFrom(m_printer.dictionary(), item, type()));
    }
    for (int row = 0; !m_list->isHidden() && row < m_list->count(); ++row) {
        if (m_list->item(row)->checkState() == Qt::Checked)
            values.append(valueOfCode(type()->valueList->values[row].code));
    }
    if (values.isEmpty())
        throw InputError{tr("Give at least one value.")};
    if (firstRepeat(values) >= 0)
        throw InputError{tr("A value is given twice.")};
    // Ticks have no order, and typed values that only changed places are no change.
    const bool isSame = std::ranges::is_permutation(values, former.values);
    if (isSame && m_meanings->text() == lineOfMeanings(former, m_printer.language()))
        return former;
    if (isSame && !m_list->isHidden())
        values = former.values;
    return {values, readMeanings(values, former)};
}

Box<DataType> ClauseForm::readMeanings(const QList<Value> &values, const EnumerationConstraint &former) const
{
    const QStringList names = itemsOfLine(m_meanings->text());
    if (names.isEmpty())
        return {};
    if (names.size() != values.size())
        throw InputError{tr("Give one meaning for each value, or none at all.")};
    const Language &language = m_printer.language();
    const QList<ListedValue> old = meaningsOf(former);
    DataType meanings =
        former.meanings ? *former.meanings : typeOfKind(m_printer.dictionary(), TypeKind::IntegerList, {});
    changeBox(meanings.valueList, [&](ValueList &list) {
        list.values.clear();
        for (qsizetype at = 0; at < values.size(); ++at) {
            // A value that stays keeps its translations, wherever it now stands.
            ListedValue each =
                old.value(former.values.indexOf(values[at]), {.meaning = namesIn(list.languages, language, names[at])});
            each.code = qint64(at + 1);
            if (Text &name = each.meaning.preferred; name.shown(language) != names[at])
                name = name.with(language, names[at], each.meaning.languages);
            list.values.append(each);
        }
    });
    return meanings;
}

Filter ClauseForm::read() const
{
    if (m_kind->currentIndex() < 0)
        throw InputError{tr("There is nothing here that could be constrained.")};
    const auto readBounds = [this](bool isWhole) {
        const auto min = numberIn(*m_min, isWhole), max = numberIn(*m_max, isWhole);
        if (!min && !max)
            throw InputError{tr("Give at least one bound.")};
        if (min && max && *min > *max)
            throw InputError{tr("The first bound is above the second.")};
        return std::pair(min, max);
    };
    const Overloaded take{[&](RangeConstraint &range) {
                              const DataType *number = innermostType(m_printer.dictionary(), type());
                              const auto [min, max] = readBounds(number && isInteger(number->kind));
                              range = {min, max, min ? std::optional(m_includesMin->isChecked()) : std::nullopt,
                                       max ? std::optional(m_includesMax->isChecked()) : std::nullopt};
                          },
                          [&](EnumerationConstraint &listed) { listed = readValues(listed); },
                          [&](SubclassConstraint &subclasses) {
                              subclasses.classes.clear();
                              for (int row = 0; row < m_list->count(); ++row) {
                                  if (m_list->item(row)->checkState() == Qt::Checked)
                                      subclasses.classes.append(m_classes[row]);
                              }
                              if (subclasses.classes.isEmpty())
                                  throw InputError{tr("Tick at least one class.")};
                          },
                          [&](PatternConstraint &pattern) {
                              pattern.pattern = m_line->text();
                              if (const QString fault = XmlPattern::read(pattern.pattern).fault; !fault.isEmpty())
                                  throw InputError{fault};
                          },
                          [&](EntitySubtypeConstraint &entities) { entities.names = itemsOfLine(m_line->text()); },
                          [&](auto &size) {
                              const auto [min, max] = readBounds(true);
                              size.min = min ? std::optional(std::get<qint64>(*min)) : std::nullopt;
                              size.max = max ? std::optional(std::get<qint64>(*max)) : std::nullopt;
                              if (size.min.value_or(0) < 0 || size.max.value_or(0) < 0)
                                  throw InputError{tr("A size cannot be negative.")};
                          }};
    DomainConstraint result = m_offered[m_kind->currentIndex()];
    std::visit(take, result.rule);
    return {property(), result, m_start.origin};
}

} // namespace plib
