// The fields of a TypeForm, and what each of them changes.
#include "authoring/editing.h"
#include "authoring/types.h"
#include "dictionary/currencies.h"
#include "dictionary/valueformat.h"
#include "views/dictionary/types/typeform.h"
#include "views/shared/basics/labels.h"
#include "views/shared/dialogs/formdialog.h"
#include "views/shared/dialogs/markupdialog.h"
#include "views/shared/widgets/choicebox.h"
#include "views/shared/widgets/lockbutton.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QPushButton>

namespace plib {
namespace {

std::optional<QString> unlessEmpty(const QString &text)
{
    return text.isEmpty() ? std::nullopt : std::optional(text);
}

void changeUnitOptions(DataType &type, const std::function<void(UnitOptions &)> &change)
{
    changeBox(type.unitOptions, change);
    if (*type.unitOptions == UnitOptions())
        type.unitOptions = {};
}

} // namespace

QWidget *TypeForm::addRow(const QString &label, const QList<QWidget *> &widgets, QWidget *below)
{
    auto *row = new QWidget;
    auto *lines = new QVBoxLayout(row);
    auto *line = new QHBoxLayout;
    lines->setContentsMargins({});
    lines->setSpacing(2);
    lines->addLayout(line);
    for (QWidget *widget : widgets) {
        if (qobject_cast<QLineEdit *>(widget))
            widget->setFixedWidth(fontMetrics().averageCharWidth() * (widgets.size() > 2 && !below ? 10 : 30));
        line->addWidget(widget);
    }
    line->addStretch();
    if (below)
        lines->addWidget(below);
    QLabel *caption = makePlainLabel(label);
    caption->setBuddy(widgets.first());
    caption->setContentsMargins(0, 4, 0, 0);
    m_form->addWidget(caption, int(m_captions.size()), 0, Qt::AlignTop);
    m_form->addWidget(row, int(m_captions.size()), 1);
    m_captions.insert(row, caption);
    return row;
}

void TypeForm::showRow(QWidget *row, bool isShown)
{
    row->setVisible(isShown);
    m_captions[row]->setVisible(isShown);
}

void TypeForm::makeKindRows()
{
    m_kind = new ChoiceBox;
    m_kind->setAccessibleName(m_depth == 0 ? tr("Kind of type") : tr("Kind of inner type"));
    m_kind->setMaxVisibleItems(30);
    m_kind->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_typeLock = new LockButton(m_session, Attribute::DataType);
    addRow(tr("Kind"), {m_kind, m_typeLock});
    connect(m_kind, &QComboBox::activated, this, [this, &dictionary = m_session.dictionary()] {
        change(Attribute::DataType, [&](DataType &type) {
            // Where it is listed, more named types may be at hand than where it is defined.
            const ElementId ofClass =
                dictionary.usersOf(m_element, Relation::Applicable).value(0, dictionary[m_element].scope);
            type = typeOfKind(dictionary, TypeKind(m_kind->currentData().toInt()), ofClass, &type);
        });
    });

    m_target = new PhraseLabel(m_session);
    m_target->setWordWrap(false);
    m_chooseTarget = new QPushButton(tr("Choose…"));
    m_targetRow = addRow(tr("Refers to"), {m_target, m_chooseTarget});
    connect(m_chooseTarget, &QPushButton::clicked, this, &TypeForm::chooseTarget);

    for (size_t index = 0; index < m_levels.size(); ++index) {
        m_levels[index] = new QCheckBox(Printer::level(Level(index)));
        connect(m_levels[index], &QCheckBox::clicked, this, [this, level = Level(index)](bool isChecked) {
            change(Attribute::DataType, [&](DataType &type) {
                if (isChecked)
                    type.levels.insert(std::ranges::lower_bound(std::as_const(type.levels), level), level);
                else if (type.levels.size() > 1)
                    type.levels.removeAll(level);
            });
        });
    }
    m_levelsRow = addRow(tr("Levels"), {m_levels.begin(), m_levels.end()});

    m_entity = new ChoiceBox;
    m_entity->setAccessibleName(tr("Entity"));
    m_entity->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_entityRow = addRow(tr("Entity"), {m_entity});
    connect(m_entity, &QComboBox::activated, this, [this] {
        change(Attribute::DataType,
               [this](DataType &type) { type.entityNames = m_entity->currentData().toStringList(); });
    });
}

void TypeForm::makeUnitRows()
{
    using enum LineField::Storing;
    const Dictionary &dictionary = m_session.dictionary();
    m_unit = new LineField(tr("Unit"), WhenLeft, [this, &dictionary](const QString &text) {
        return change(Attribute::Unit, [&](DataType &type) {
            type.unit = text.trimmed().isEmpty() ? Box<DictionaryUnit>() : unitSpelt(dictionary, text);
        });
    });
    m_unit->setSuggestions([&dictionary] {
        QList<LineField::Suggestion> units;
        for (const DictionaryUnit &unit : unitsInUse(dictionary).mid(0, 25)) {
            const auto dimensions = unit.structure ? dimensionsOf(*unit.structure) : std::nullopt;
            units.append({symbolOf(unit), dimensions ? symbolOf(*dimensions) : QString()});
        }
        return units;
    });
    m_countingUnit = new QPushButton(tr("Count of…"));
    m_countingUnit->setToolTip(tr("A unit that only names what is counted, such as teeth"));
    m_spelling = new QPushButton(tr("Spelling…"));
    m_spelling->setObjectName("spelling");
    m_spelling->setToolTip(tr("How the unit is written, as plain text and with markup"));
    m_unitLock = new LockButton(m_session, Attribute::Unit);
    m_unitNote = makePlainLabel();
    m_unitRow = addRow(tr("Unit"), {m_unit, m_countingUnit, m_spelling, m_unitLock}, m_unitNote);
    connect(m_spelling, &QPushButton::clicked, this, &TypeForm::editSpelling);
    connect(m_unit, &QLineEdit::textChanged, this, &TypeForm::explainUnit);
    connect(m_countingUnit, &QPushButton::clicked, this, [this] {
        askForName(this, tr("What Is Counted"), {}, [this](const QString &name) {
            change(Attribute::Unit, [&name](DataType &type) { type.unit = countingUnit(name); });
        });
    });

    m_unitId = new LineField(tr("Unit identifier"), WhenLeft, [this](const QString &text) {
        return change(Attribute::Unit, [&](DataType &type) {
            changeUnitOptions(type, [&](UnitOptions &each) { each.identifier = unlessEmpty(text); });
        });
    });
    m_unitIdRow = addRow(tr("Unit identifier"), {m_unitId});
    m_alternatives = new LineField(tr("Other units"), WhenLeft, [this, &dictionary](const QString &text) {
        const auto respell = [&](UnitOptions &options) {
            const UnitOptions old = std::exchange(options, {options.identifier});
            for (const QString &each : text.split(u';', Qt::SkipEmptyParts)) {
                const auto same = std::ranges::find(old.alternatives, each.trimmed(),
                                                    [](const DictionaryUnit &unit) { return symbolOf(unit); });
                options.alternatives.append(same != old.alternatives.end() ? *same : unitSpelt(dictionary, each));
                options.alternativeIdentifiers +=
                    same != old.alternatives.end() ? old.alternativeIdentifiers.mid(same - old.alternatives.begin(), 1)
                                                   : QStringList();
            }
            // Each has an identifier, or none has.
            if (options.alternativeIdentifiers.size() != options.alternatives.size())
                options.alternativeIdentifiers.clear();
        };
        return change(Attribute::Unit, [&respell](DataType &type) { changeUnitOptions(type, respell); });
    });
    m_alternatives->setPlaceholderText(tr("such as: cm; inch"));
    m_alternativesRow = addRow(tr("Other units"), {m_alternatives});
    m_alternativeIds = new LineField(tr("Identifiers of other units"), WhenLeft, [this](const QString &text) {
        return change(Attribute::Unit, [&](DataType &type) {
            changeUnitOptions(type, [&](UnitOptions &each) { each.alternativeIdentifiers = itemsOfLine(text); });
        });
    });
    m_alternativeIds->setPlaceholderText(tr("one for each, or none"));
    m_alternativeIdsRow = addRow(tr("Their identifiers"), {m_alternativeIds});

    m_currency = new LineField(tr("Currency"), WhenLeft, [this](const QString &text) {
        return change(Attribute::Unit,
                      [&text](DataType &type) { type.currency = unlessEmpty(text.trimmed().toUpper()); });
    });
    m_currency->setPlaceholderText(tr("any; or a code such as EUR"));
    m_currencyRow = addRow(tr("Currency"), {m_currency});

    m_format = new LineField(infoOf(Attribute::Format).label(), AsTyped, [this](const QString &text) {
        return change(
            Attribute::Format, [&text](DataType &type) { type.format = unlessEmpty(text); }, Document::Typing::Yes);
    });
    m_format->setSuggestions([this] {
        QList<LineField::Suggestion> formats;
        for (
            const QString &text :
            u"M..17|M..35|M..70|M..255|X..8|A..8|N..8|B 1|NR1..4|NR1..9|NR1 S..4|NR2..3.3|NR2..6.2|NR2 S..3.3|NR3..3.3ES2|NR3 S..3.3ES2|NR4..3N2D2"_s
                .split(u'|')) {
            if (const auto format = ValueFormat::read(text);
                format && typeAt(m_depth) && format->suits(typeAt(m_depth)->kind))
                formats.append({format->spelling(m_session.dictionary().edition()), format->example()});
        }
        return formats;
    });
    m_formatNote = makePlainLabel();
    m_formatNote->setWordWrap(true);
    m_formatRow = addRow(infoOf(Attribute::Format).label(), {m_format}, m_formatNote);
    connect(m_format, &QLineEdit::editingFinished, &m_session.document(), &Document::finishTyping);
}

void TypeForm::editSpelling()
{
    const DataType &shown = *typeAt(m_depth);
    const QList<DictionaryUnit> former = QList{*shown.unit} + shown.unitOptions.valueOrDefault().alternatives;
    const auto spellingOf = [](const DictionaryUnit &unit) {
        return unit.spelling ? *unit.spelling : MathString{symbolOf(unit)};
    };
    QList<MathString> spellings;
    std::ranges::transform(former, std::back_inserter(spellings), spellingOf);
    const auto store = [this, former, spellings](const QList<MathString> &typed) {
        QList<DictionaryUnit> units = former;
        for (qsizetype at = 0; at < units.size(); ++at) {
            if (typed[at] != spellings[at])
                units[at].spelling = typed[at];
        }
        change(Attribute::Unit, [&units](DataType &type) {
            type.unit = units.first();
            changeUnitOptions(type, [&units](UnitOptions &each) { each.alternatives = units.sliced(1); });
        });
    };
    new MarkupDialog(this, tr("Spelling of the Unit"), m_session.dictionary().edition(), spellings, store);
}

LineField *TypeForm::makeBoundField(const QString &name, Bound bound)
{
    auto *field = new LineField(name, LineField::Storing::WhenLeft, [this, bound](const QString &text) {
        return change(Attribute::DataType, [&](DataType &type) {
            changeBox(type.aggregate, [&](Aggregate &shape) {
                shape.*bound = text.trimmed().isEmpty()
                                   ? std::nullopt
                                   : std::optional(std::get<qint64>(codeFrom(text, TypeKind::IntegerList)));
            });
        });
    });
    field->setPlaceholderText(tr("any"));
    m_bounds.append({field, bound});
    return field;
}

void TypeForm::makeAggregateRows()
{
    m_shape = new ChoiceBox;
    m_shape->setAccessibleName(tr("Kind of aggregate"));
    m_shape->addItems({tr("list"), tr("set"), tr("bag"), tr("array"), tr("set with subsets")});
    m_isUnique = new QCheckBox(tr("No repeats"));
    m_allowsGaps = new QCheckBox(tr("May have gaps"));
    m_shapeRow = addRow(tr("Shape"), {m_shape, m_isUnique, m_allowsGaps});
    const auto reshape = [this] {
        change(Attribute::DataType, [this](DataType &type) {
            changeBox(type.aggregate, [this](Aggregate &shape) {
                const auto kind = AggregateKind(m_shape->currentIndex());
                const bool isArray = kind == AggregateKind::Array;
                if (isArray && shape.kind != kind)
                    std::tie(shape.lower, shape.upper) =
                        std::pair(qint64(1), std::max<qint64>(1, shape.upper.value_or(1)));
                if (kind != AggregateKind::SubsetConstrainedSet)
                    shape.smallestSubset = shape.largestSubset = std::nullopt;
                shape.kind = kind;
                shape.isUnique = m_isUnique->isChecked() && (isArray || kind == AggregateKind::List);
                shape.allowsGaps = m_allowsGaps->isChecked() && isArray;
            });
        });
    };
    connect(m_shape, &QComboBox::activated, this, reshape);
    connect(m_isUnique, &QCheckBox::clicked, this, reshape);
    connect(m_allowsGaps, &QCheckBox::clicked, this, reshape);
    m_boundsRow = addRow(tr("Members"), {makeBoundField(tr("Lower bound"), &Aggregate::lower), makePlainLabel(tr("to")),
                                         makeBoundField(tr("Upper bound"), &Aggregate::upper)});
    m_subsetsRow = addRow(tr("Size of a subset"),
                          {makeBoundField(tr("Smallest subset"), &Aggregate::smallestSubset), makePlainLabel(tr("to")),
                           makeBoundField(tr("Largest subset"), &Aggregate::largestSubset)});
}

} // namespace plib
