// Value lists.
#include "dictionary/valueformat.h"
#include "rules/rules.h"

namespace plib::rules {
namespace {

void checkLanguages(Report &report, const ValueList &list, const ListedValue &value, const FaultPlace &place)
{
    const auto add = [&](QLatin1StringView rule, const QString &sentence) {
        report.add(rule, place, sentence.arg(Printer::code(value.code)));
    };
    if (list.languages) {
        if (!isSameList(list.languages, value.meaning.languages))
            add("value_domain.WR1"_L1,
                Report::tr("Value “%1” has to be named in the very languages that its list has."));
        return;
    }
    if (value.meaning.languages)
        add("value_domain.WR3"_L1, Report::tr("Value “%1” has translated names, but its list has no languages."));
    if (value.details && value.details->definition.languages())
        add("value_domain.WR4"_L1,
            Report::tr("Value “%1” has a translated definition, but its list has no languages."));
}

} // namespace

void check(Report &report, const ListedValue &value, const FaultPlace &outer)
{
    const FaultPlace place = outer.at(value.origin);
    if (const auto *code = std::get_if<QString>(&value.code)) {
        checkLength(report, "value_code_type.WR1"_L1, place, *code, report.limits.valueCode,
                    [code] { return Report::tr("Value code “%1”").arg(*code); });
    }
    check(report, value.meaning, place, [&value] { return Report::tr("value “%1”").arg(Printer::code(value.code)); });
    if (value.source)
        check(report, *value.source, place);
    if (value.details) {
        checkWordingCount(report, "translated_text.WR1"_L1, value.details->definition, place);
        checkIrdi(report, value.details->identifier, CodeSpace::Value, place);
        check(report, "dic_value.WR1"_L1, value.details->deprecation, place);
    }
}

void check(Report &report, const ValueList &list)
{
    const FaultPlace whole{Attribute::Values, list.origin};
    std::vector<std::pair<const ValueCode *, qsizetype>> codes;
    codes.reserve(list.values.size());
    for (qsizetype row = 0; row < list.values.size(); ++row) {
        const FaultPlace place{Attribute::Values, list.origin, {}, row};
        check(report, list.values[row], place);
        checkLanguages(report, list, list.values[row], place);
        codes.emplace_back(&list.values[row].code, row);
    }
    std::ranges::sort(codes, [](const auto &a, const auto &b) {
        return std::tie(*a.first, a.second) < std::tie(*b.first, b.second);
    });
    for (size_t index = 1; index < codes.size(); ++index) {
        if (const auto [code, row] = codes[index]; *code == *codes[index - 1].first) {
            report.add("value_domain.WR2"_L1, {Attribute::Values, list.origin, {}, row},
                       Report::tr("Value code “%1” is in the list twice.").arg(Printer::code(*code)));
        }
    }
    for (const Names &term : list.terms)
        check(report, term, whole, [] { return Report::tr("a term of the value list"); });
    checkWordingCount(report, "translated_text.WR1"_L1, list.definition, whole);
    if (list.source)
        check(report, *list.source, whole);
}

void checkCodesOf(Report &report, const DataType &type)
{
    const QList<ListedValue> &values = type.valueList->values;
    std::optional<ValueFormat> format = report.id && type.format ? ValueFormat::read(*type.format) : std::nullopt;
    if (format && !format->suits(type.kind))
        format.reset();
    QList<qsizetype> misfits;
    for (qsizetype row = 0; row < values.size(); ++row) {
        const ValueCode &code = values[row].code;
        const FaultPlace place{Attribute::Values, type.origin, {}, row};
        if (type.kind == TypeKind::CodeList && !std::holds_alternative<QString>(code)) {
            report.add("non_quantitative_code_type.WR1"_L1, place,
                       Report::tr("Value code %1 is a number, but the list is one of texts.").arg(Printer::code(code)));
        } else if (type.kind == TypeKind::IntegerList && !std::holds_alternative<qint64>(code)) {
            report.add(
                "non_quantitative_int_type.WR1"_L1, place,
                Report::tr("Value code “%1” is a text, but the list is one of integers.").arg(Printer::code(code)));
        } else if (format && !format->admits(code, report.dictionary.edition())) {
            misfits.append(row);
        }
    }
    // One finding for the list: the remedy is nearly always another format.
    if (!misfits.isEmpty()) {
        report.add("method.format_codes"_L1, {Attribute::Format, type.origin},
                   Report::tr("%n value code(s), such as “%1”, cannot be written in the format %2 (%3).", nullptr,
                              int(misfits.size()))
                       .arg(Printer::code(values[misfits.first()].code), *type.format, format->explanation()));
    }
}

} // namespace plib::rules
