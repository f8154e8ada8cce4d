// Cells that hold one simple value.
#include "dictionary/inheritance.h"
#include "dictionary/printer.h"
#include "parts/cells.h"
#include "parts/numberreader.h"
#include "sheets/celltext.h"
#include "sheets/unitconversion.h"

#include <QRegularExpression>

#include <cmath>

namespace plib {
namespace {

QString foldedWords(const QString &text)
{
    return visibleText(text).simplified().toCaseFolded();
}

/// A spreadsheet makes 1 of the code "01", and "8,8" of "8.8".
QString foldedCode(const QString &code)
{
    const NumberText read = readNumberText(code, {});
    return read.number && read.rest.isEmpty() ? Printer::number(*read.number) : foldedWords(code);
}

std::optional<bool> truthOf(const QString &text)
{
    static const QStringList yes =
        u"true yes y t 1 x .t. ja j wahr oui vrai sí si sì vero verdadero да истина ✓ ✔"_s.split(u' ');
    static const QStringList no = u"false no n f 0 .f. nein falsch non faux falso нет ложь ✗ ✘"_s.split(u' ');
    const QString word = text.toLower();
    if (yes.contains(word) || word == Printer::print(true).toString().toLower())
        return true;
    if (no.contains(word) || word == Printer::print(false).toString().toLower())
        return false;
    return std::nullopt;
}

/// Under the heading "hand", people write "right" for "right hand".
QString withoutOwnName(const QString &meaning, const QStringList &names)
{
    for (const QString &name : names) {
        if (meaning.endsWith(u' ' + name))
            return meaning.chopped(name.size() + 1);
        if (meaning.startsWith(name + u' '))
            return meaning.sliced(name.size() + 1);
    }
    return meaning;
}

Value valueOfCode(const ValueCode &code)
{
    return std::visit([](const auto &each) { return Value(each); }, code);
}

} // namespace

CellFormat::CellFormat(Dictionary world, PartColumn column)
    : m_world(std::move(world))
    , m_column(std::move(column))
{
    const DataType *type = innermostType(m_world, m_column.type.get());
    if (type && m_column.type->kind == TypeKind::Aggregate)
        m_items = std::make_shared<const CellFormat>(inner(m_column.type->item.get()));
    if (!m_column.type || !m_column.type->valueList)
        return;
    QStringList ownNames;
    const Element *property = m_world.find(m_column.property);
    for (qsizetype index = 0; property && index < property->names.preferred.count(); ++index)
        ownNames.append(foldedWords(property->names.preferred.at(index)));
    for (qsizetype index = 0; const ListedValue &listed : m_column.type->valueList->values) {
        const QString code = Printer::code(listed.code);
        m_codes.insert(code, index);
        m_foldedCodes[foldedCode(code)].append(index);
        QStringList meanings;
        for (const Text *text : {&listed.meaning.preferred, &listed.meaning.shortName}) {
            for (qsizetype wording = 0; wording < text->count(); ++wording)
                meanings << text->at(wording) << u"%1 (%2)"_s.arg(text->at(wording), code);
        }
        for (const Label &synonym : listed.meaning.synonyms)
            meanings.append(synonym.text);
        for (const QString &meaning : std::as_const(meanings)) {
            const QString words = foldedWords(meaning);
            for (const QString &spelling : {words, withoutOwnName(words, ownNames)}) {
                if (QList<qsizetype> &meant = (spelling == words ? m_meanings : m_shortMeanings)[spelling];
                    !meant.endsWith(index))
                    meant.append(index);
            }
        }
        ++index;
    }
}

CellFormat CellFormat::inner(const DataType *type) const
{
    type = resolvedType(m_world, type);
    CellFormat format(m_world, {.property = m_column.property, .type = type ? Box(*type) : Box<DataType>()});
    format.m_depth = m_depth + 1;
    return format;
}

QString CellFormat::text(const Value &value) const
{
    return std::visit(Overloaded{
                          [](std::monostate) { return QString(); },
                          [](bool truth) { return truth ? u"true"_s : u"false"_s; },
                          [](qint64 whole) { return QString::number(whole); },
                          [](double real) { return Printer::number(real); },
                          [](const QString &text) { return text; },
                          [](const Box<Text> &text) { return text->shown({}); },
                          [](const Box<LevelValue> &levels) {
                              QStringList pieces;
                              for (size_t level = 0; level < levels->levels.size(); ++level) {
                                  if (const std::optional<Number> &number = levels->levels[level])
                                      pieces.append(Printer::level(Level(level)) + u'=' + Printer::number(*number));
                              }
                              return pieces.join(u"; ");
                          },
                          [this](const Box<AggregateValue> &aggregate) {
                              return aggregate->items.isEmpty() ? u"[]"_s : textOf(*aggregate);
                          },
                          [this](const Box<Part> &part) { return textOf(*part); },
                          [](const Gap &) { return u"?"_s; },
                          [](const Box<Kept> &kept) { return kept->summary; },
                      },
                      value);
}

QString CellFormat::shown(const Value &value, const Language &language) const
{
    if (const auto *truth = std::get_if<bool>(&value))
        return Printer::print(*truth).toString();
    if (const auto *part = std::get_if<Box<Part>>(&value); part && m_column.kind == PartColumn::Kind::FeatureClass)
        return Printer(m_world, language).name((*part)->ofClass);
    const QString code = text(value);
    const qsizetype index = m_codes.value(code, -1);
    const QString meaning =
        index < 0 ? QString() : m_column.type->valueList->values[index].meaning.preferred.shown(language);
    return meaning.isEmpty() ? code : meaning;
}

CellReading CellFormat::read(QStringView written, const CellNotation &notation) const
{
    const QString text = visibleText(written.toString());
    if (text.isEmpty())
        return {};
    if (!m_column.type)
        return {{}, tr("“%1” cannot be read: the dictionary that describes the property is missing.").arg(text)};
    const TypeKind kind = m_column.type->kind;
    if (m_column.type->valueList)
        return readListed(text);
    // In an aggregate, a question mark is one member that is not known.
    if (!isString(kind) && isNoValueMark(text) && (kind != TypeKind::Aggregate || text != u"?"))
        return {};
    if (isNumber(kind))
        return NumberReader(*this, notation).read(text);
    if (isString(kind))
        return {text, {}};
    switch (kind) {
    case TypeKind::Boolean:
        if (const std::optional<bool> truth = truthOf(text))
            return {*truth, {}};
        return {{}, tr("“%1” is neither yes nor no.").arg(text)};
    case TypeKind::Levels:
        return readLevels(text, notation);
    case TypeKind::Aggregate:
        return readAggregate(text, notation);
    case TypeKind::ClassReference:
        return m_column.kind == PartColumn::Kind::FeatureClass ? readClass(text) : readPart(text, notation);
    default:
        return {{},
                tr("“%1” cannot be read: values of the type “%2” cannot be typed.").arg(text, Printer::typeName(kind))};
    }
}

CellReading CellFormat::read(double number, const CellNotation &notation) const
{
    if (m_column.holdsNumbers() && std::isfinite(number))
        return NumberReader(*this, notation).read(number);
    return read(Printer::number(number), {NumberStyle(), notation.unit, notation.inquiry});
}

bool CellFormat::isNamedLike(const QRegularExpression &pattern) const
{
    const Element *property = m_world.find(m_column.property);
    for (qsizetype index = 0; property && index < property->names.preferred.count(); ++index) {
        if (property->names.preferred.at(index).contains(pattern))
            return true;
    }
    return false;
}

QString CellFormat::whyNotIn(const QString &unit) const
{
    const DataType *type = innermostType(m_world, m_column.type.get());
    if (unit.isEmpty() || !type || !conversionsTo(*type, unit).isEmpty())
        return {};
    const QString own = unitSymbolOf(*type);
    if (own.isEmpty() && unit == u"%")
        return {};
    if (own.isEmpty())
        return tr("“%1” is given as the unit, but the property has none.").arg(unit);
    return isKnownUnit(unit) ? tr("“%1” cannot be converted to %2.").arg(unit, own)
                             : tr("“%1” is not a known unit; the property is in %2.").arg(unit, own);
}

CellReading CellFormat::readListed(const QString &text) const
{
    const QList<ListedValue> &values = m_column.type->valueList->values;
    if (const qsizetype index = m_codes.value(text, -1); index >= 0)
        return {valueOfCode(values[index].code), {}};
    QList<qsizetype> meant = m_foldedCodes.value(foldedCode(text));
    if (meant.isEmpty())
        meant = m_meanings.value(foldedWords(text), m_shortMeanings.value(foldedWords(text)));
    if (meant.size() == 1)
        return {valueOfCode(values[meant.first()].code), {}};
    if (meant.isEmpty() && isNoValueMark(text))
        return {};

    constexpr qsizetype mostNamed = 8, longestMeaning = 30;
    QStringList codes;
    const qsizetype count = meant.isEmpty() ? values.size() : meant.size();
    for (qsizetype index = 0; index < std::min(count, mostNamed); ++index) {
        const ListedValue &listed = values[meant.value(index, index)];
        const QString code = Printer::code(listed.code), meaning = listed.meaning.preferred.shown({}).simplified();
        codes.append(meaning.isEmpty() || meaning == code || meaning.size() > longestMeaning
                         ? code
                         : u"%1 (%2)"_s.arg(code, meaning));
    }
    const QString named = codes.join(u", ") + (count > mostNamed ? u", …"_s : QString());
    return {{},
            meant.isEmpty() ? tr("“%1” is not in the value list: %2.").arg(text, named)
                            : tr("“%1” fits several values; give one of their codes: %2.").arg(text, named)};
}

} // namespace plib
