#include "rules/instancecheck.h"

#include "part21/strings.h"

#include <QSet>

namespace plib {

using part21::Kind;

InstanceCheck::InstanceCheck(const Source &source, const Source *outer)
    : m_source(source)
    , m_outer(outer)
{
}

void InstanceCheck::check(InstanceIndex index)
{
    const part21::Instance &instance = m_source.file()[index];
    m_index = index;
    m_attribute = nullptr;
    if (!instance.isReadable())
        return;
    const Record record = m_source.record(index);
    if (!record) {
        unknownEntity(instance);
        return danglingReferences(m_source.file().parameters(instance));
    }

    const EntityDef &entity = record.entity();
    if (entity.isAbstract)
        report("structure.abstract"_L1,
               tr("“%1” is only a general term; the file has to use one of its subtypes.").arg(inWords(entity.name)));
    if (!entity.parts.empty() && !checkParts(instance, entity))
        return;
    if (!record.hasRightCount()) {
        // Which parameter is which cannot be told, so anything more would be guesswork.
        report("structure.attribute_count"_L1,
               tr("“%1” has %n parameter(s); the %2 edition has %3.", nullptr, int(record.count()))
                   .arg(inWords(entity.name), editionYear(m_source.edition()))
                   .arg(entity.attributes.size()));
        return;
    }
    if (record.hasExtraStars()) {
        report("structure.derived"_L1,
               tr("“%1” has an extra *, as files had before Cor. 1 of ISO 13584-42.").arg(inWords(entity.name)),
               Severity::Warning);
    }
    for (qsizetype position = 0; position < record.count(); ++position) {
        m_attribute = &entity.attributes[position];
        attribute(record.at(position));
    }
}

void InstanceCheck::unknownEntity(const part21::Instance &instance)
{
    const part21::File &file = m_source.file();
    QByteArray name = file.keywords()[instance.keyword];
    if (instance.form() == part21::Instance::Form::Complex) {
        for (const Parameter part : file.parameters(instance)) {
            name = file.keywords()[part.keyword()];
            if (!m_source.entityNamed(part.keyword()))
                break;
        }
    }
    report("structure.unknown_entity"_L1,
           tr("The %1 edition has no entity %2. It is kept as it is.")
               .arg(editionYear(m_source.edition()), QString::fromLatin1(name.left(80))),
           Severity::Warning);
}

bool InstanceCheck::checkParts(const part21::Instance &instance, const EntityDef &entity)
{
    const auto outOfOrder = [](const EntityDef *a, const EntityDef *b) {
        return a->name.toUpper() >= b->name.toUpper();
    };
    const auto isRelated = [&](const EntityDef *part) {
        return std::ranges::any_of(entity.parts, [part](const EntityDef *other) {
            return other != part && (other->lineage & part->lineage).any();
        });
    };
    const auto lacksSubtype = [&](const EntityDef *part) {
        return part->isAbstract
               && std::ranges::count_if(entity.parts, [part](const EntityDef *other) { return other->is(*part); }) == 1;
    };
    if (std::ranges::adjacent_find(entity.parts, outOfOrder) != entity.parts.end())
        report("structure.complex"_L1,
               tr("The parts of a complex instance have to stand in alphabetical order, each once."));
    else if (entity.lineage.count() != entity.parts.size())
        report("structure.complex"_L1, tr("A complex instance has to list every supertype of its parts."));
    else if (entity.parts.size() > 1 && !std::ranges::all_of(entity.parts, isRelated))
        report("structure.complex"_L1, tr("The parts of this complex instance do not belong together."));
    else if (std::ranges::any_of(entity.parts, lacksSubtype))
        report("structure.abstract"_L1, tr("This complex instance has an abstract part without a subtype of it."));

    for (size_t position = 0; const Parameter part : m_source.file().parameters(instance)) {
        const EntityDef *declaring = entity.parts[position++];
        const auto wanted = std::ranges::count(declaring->attributes, declaring, &AttributeDef::declaredIn);
        if (const qsizetype count = part.content().count(); count != wanted) {
            report("structure.attribute_count"_L1,
                   tr("The part “%1” has %n parameter(s); it needs %2.", nullptr, int(count))
                       .arg(inWords(declaring->name))
                       .arg(wanted));
            return false;
        }
    }
    return true;
}

void InstanceCheck::attribute(Parameter parameter)
{
    if (m_attribute->isDerived) {
        if (parameter.kind() != Kind::Derived)
            report("structure.derived"_L1,
                   tr("%1 follows from other values, and has to be written as *.").arg(subject()));
    } else if (parameter.kind() != Kind::Unset) {
        value(parameter, *m_attribute->type);
    } else if (m_attribute->isOptional) {
        return;
    } else if (m_attribute->type->kind == TypeDef::Kind::Aggregate && m_attribute->type->fewest == 0) {
        report("structure.missing"_L1, tr("%1 is $, and is read as empty; it should be ().").arg(subject()),
               Severity::Warning);
    } else {
        report("structure.missing"_L1, tr("%1 is missing; it has to be given.").arg(subject()));
    }
}

void InstanceCheck::value(Parameter parameter, const TypeDef &type)
{
    using enum TypeDef::Kind;
    const Kind kind = parameter.kind();
    if (kind == Kind::Reference || kind == Kind::Dangling)
        return reference(parameter, type);
    if (kind == Kind::Derived)
        return report("structure.derived"_L1, tr("%1 is *, but does not follow from other values.").arg(subject()));
    if (kind == Kind::Unset)
        return report("structure.missing"_L1, tr("%1 has a gap, where a value has to be given.").arg(subject()));
    if (type.kind == Select)
        return select(parameter, type);
    if (const TypeDef *named = kind == Kind::Typed ? m_source.typeNamed(parameter.keyword()) : nullptr;
        named && named->kind == type.kind) {
        report("structure.type"_L1, tr("%1 names its type, which it should not.").arg(subject()), Severity::Warning);
        return value(parameter.content(), type);
    }

    if (type.kind == Aggregate && kind == Kind::List) {
        aggregate(parameter, type);
    } else if (type.kind == String && parameter.isString()) {
        if (type.width == 0 || (kind == Kind::AsciiString && parameter.inner().size() == size_t(type.width)))
            return;
        if (const qsizetype length = characterCount(parameter.string()); length != type.width) {
            report("structure.width"_L1,
                   tr("%1, %2, has %n character(s); it needs exactly %3, as in 2024-02-06.", nullptr, int(length))
                       .arg(subject(), shown(parameter), QString::number(type.width)));
        }
    } else if (kind == Kind::Enumeration && (type.kind == Enumeration || type.kind == Boolean)) {
        static const QList<QByteArray> truths = {"t", "f"};
        const QList<QByteArray> &items = type.kind == Boolean ? truths : type.items;
        if (std::ranges::none_of(items, [&](const QByteArray &item) {
                return parameter.isEnumeration({item.constData(), size_t(item.size())});
            })) {
            report("structure.enumeration"_L1,
                   tr("%1 is %2; it has to be one of %3.")
                       .arg(subject(), shown(parameter), QString::fromLatin1(items.join(", ").toUpper())));
        }
    } else if ((kind == Kind::Integer && type.kind <= Number)
               || (kind == Kind::Real && (type.kind == Real || type.kind == Number))) {
        const bool isShort =
            parameter.source().size() < 18 && parameter.source().find_first_of("eE") == std::string_view::npos;
        if (!isShort && (kind == Kind::Integer ? !parameter.integer() : !parameter.real()))
            report("structure.type"_L1,
                   tr("%1 is %2, which is beyond the range of numbers.").arg(subject(), shown(parameter)));
        else if (kind == Kind::Integer && type.kind == Real)
            report("structure.type"_L1,
                   tr("%1 is a real number, and should have a decimal point: %2.").arg(subject(), shown(parameter)),
                   Severity::Warning);
    } else {
        wrongKind(parameter, type);
    }
}

void InstanceCheck::reference(Parameter parameter, const TypeDef &type)
{
    const EntityDef *target = nullptr;
    if (parameter.isReference()) {
        target = m_source.entityOf(parameter.target());
        if (m_attribute->inverse)
            countedReferences.push_back({parameter.target(), quint32(*m_attribute->inverse)});
    } else if (const auto outside = m_outer ? m_outer->file().find(parameter.targetNumber()) : std::nullopt) {
        target = m_outer->entityOf(*outside);
    } else {
        return dangling(parameter);
    }

    // An unknown or damaged instance has a finding of its own, and may well be right here.
    const auto accepts = [target](const TypeDef *option) {
        return option->entity && (!target || target->is(*option->entity));
    };
    if (accepts(&type) || std::ranges::any_of(type.options, accepts))
        return;
    report(type.kind == TypeDef::Kind::Select ? "structure.select"_L1 : "structure.type"_L1,
           tr("%1 refers to “%2”; it has to be %3.")
               .arg(subject(), target ? inWords(target->name) : shown(parameter), expected(type)));
}

void InstanceCheck::select(Parameter parameter, const TypeDef &type)
{
    if (parameter.kind() == Kind::Typed) {
        const TypeDef *named = m_source.typeNamed(parameter.keyword());
        for (const TypeDef *base = named; base && !base->entity; base = base->base) {
            if (std::ranges::find(type.options, base) != type.options.end())
                return value(parameter.content(), *named);
        }
    } else if (const TypeDef *implied = impliedOption(type, parameter)) {
        report("structure.select"_L1,
               tr("%1 does not name its type; it should be written as %2(…).")
                   .arg(subject(), QString::fromLatin1(implied->name.toUpper())),
               Severity::Warning);
        return value(parameter, *implied);
    }
    wrongKind(parameter, type);
}

void InstanceCheck::aggregate(Parameter parameter, const TypeDef &type)
{
    qsizetype count = 0;
    for (const Parameter item : parameter) {
        ++count;
        if (item.kind() != Kind::Unset || !type.hasOptionalItems)
            value(item, *type.item);
    }
    if (count < type.fewest)
        report("structure.bounds"_L1,
               tr("%1 has %n item(s); it needs at least %2.", nullptr, int(count)).arg(subject()).arg(type.fewest));
    else if (type.most && count > *type.most)
        report("structure.bounds"_L1,
               tr("%1 has %n item(s); the limit is %2.", nullptr, int(count)).arg(subject()).arg(*type.most));
    if (type.isUnique && count > 1)
        repeats(parameter);
}

void InstanceCheck::repeats(Parameter list)
{
    m_targets.clear();
    bool hasOnlyReferences = true;
    for (const Parameter item : list) {
        m_targets.push_back(item.target());
        hasOnlyReferences = hasOnlyReferences && item.isReference();
    }
    std::ranges::sort(m_targets);
    if (hasOnlyReferences && std::ranges::adjacent_find(m_targets) == m_targets.end())
        return;

    QHash<QString, int> seen;
    for (const Parameter item : list) {
        const Parameter plain = item.untyped();
        QString key = part21::readable(plain.source(), m_source.file().encoding());
        if (plain.isString() || plain.kind() == Kind::Real)
            key = plain.isString() ? u'\'' + plain.string()
                                   : QString::fromLatin1(part21::realLiteral(plain.real().value_or(0)));
        else if (plain.kind() == Kind::Enumeration)
            key = key.toUpper();
        if (++seen[key] == 2)
            report("structure.duplicate"_L1, tr("%1 has %2 more than once.").arg(subject(), shown(item)));
    }
}

void InstanceCheck::danglingReferences(Parameter parameter)
{
    parameter = parameter.untyped();
    if (parameter.kind() == Kind::Dangling && !(m_outer && m_outer->file().find(parameter.targetNumber())))
        dangling(parameter);
    for (const Parameter item : parameter)
        danglingReferences(item);
}

void InstanceCheck::dangling(Parameter parameter)
{
    // Numbers past those of the file belong to new instances, perhaps of another element's patch.
    if (!m_outer || parameter.targetNumber() < m_outer->file().nextFreeNumber())
        report("structure.dangling"_L1,
               tr("%1 refers to #%2, which is not in the file.").arg(subject()).arg(parameter.targetNumber()));
}

void InstanceCheck::wrongKind(Parameter parameter, const TypeDef &type)
{
    report(type.kind == TypeDef::Kind::Select ? "structure.select"_L1 : "structure.type"_L1,
           tr("%1 is %2; it has to be %3.").arg(subject(), shown(parameter), expected(type)));
}

QString InstanceCheck::inWords(const QByteArray &name)
{
    return QString::fromLatin1(name).replace(u'_', u' ');
}

QString InstanceCheck::subject() const
{
    if (!m_attribute)
        return tr("A parameter");
    return tr("“%1” of “%2”").arg(inWords(m_attribute->name), inWords(m_source.entityOf(m_index)->name));
}

QString InstanceCheck::shown(Parameter parameter) const
{
    const bool isOutside = parameter.kind() == Kind::Dangling && m_outer;
    const auto target = parameter.isReference() ? parameter.target()
                        : isOutside             ? m_outer->file().find(parameter.targetNumber())
                                                : std::nullopt;
    const Record record = target ? (isOutside ? *m_outer : m_source).record(*target) : Record();
    if (record.is(Entity::basic_semantic_unit))
        return record[Field::code].string();
    constexpr size_t maxLength = 40;
    const std::string_view source = parameter.source();
    return part21::readable(source.substr(0, maxLength), m_source.file().encoding()).simplified()
           + (source.size() > maxLength ? u"…"_s : QString());
}

QString InstanceCheck::expected(const TypeDef &type)
{
    switch (type.kind) {
    case TypeDef::Kind::Integer:
        return tr("a whole number");
    case TypeDef::Kind::Real:
    case TypeDef::Kind::Number:
        return tr("a number");
    case TypeDef::Kind::String:
        return tr("a text in apostrophes");
    case TypeDef::Kind::Boolean:
        return tr(".T. or .F.");
    case TypeDef::Kind::Aggregate:
        return tr("a list in brackets");
    default:
        break;
    }
    QStringList names;
    for (const TypeDef *option : type.options)
        names.append(inWords(option->name));
    return tr("“%1”").arg(names.isEmpty() || names.size() > 3 ? inWords(type.name) : names.join(tr("” or “")));
}

void InstanceCheck::report(QLatin1StringView rule, const QString &message, Severity severity)
{
    faults.push_back({rule, severity, Origin(m_index), m_attribute ? m_attribute->field : Field::other,
                      m_source.file()[m_index].begin, message});
}

} // namespace plib
