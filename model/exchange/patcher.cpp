#include "exchange/patcher.h"

#include "part21/characters.h"

#include <QCoreApplication>

#include <charconv>

namespace plib {
namespace {

QByteArray referenceTo(quint64 number)
{
    std::array<char, 24> text{'#'};
    return {text.data(), std::to_chars(text.data() + 1, text.data() + text.size(), number).ptr - text.data()};
}

QString keyOf(const LanguageList &list)
{
    QString key = u"list"_s;
    for (const Language &language : list.languages)
        key += u'\n' + language.tag();
    return key;
}

bool isSameLeaf(const Argument &before, const Argument &after)
{
    return std::visit(
        [&after]<typename T>(const T &value) {
            if constexpr (std::is_same_v<T, Nested> || std::is_same_v<T, std::vector<Argument>>)
                return false;
            else
                return after.as<T>() && *after.as<T>() == value;
        },
        before.value);
}

Origin originOf(const Argument &item)
{
    return item.as<Nested>() ? item.as<Nested>()->origin : item.as<Kept>() ? item.as<Kept>()->origin : Origin();
}

/// What recognises an item of a list after others have come and gone around it. Empty if nothing does.
QByteArray identityOf(const Argument &item)
{
    if (const auto *literal = item.as<Literal>())
        return literal->text;
    if (const auto *id = item.as<ElementId>())
        return "element" + QByteArray::number(id->index());
    const Origin origin = originOf(item);
    return origin ? referenceTo(origin.instance()) : QByteArray();
}

bool isSameTarget(const Argument &before, const Argument &after)
{
    if (const auto *old = before.as<ElementId>(), *now = after.as<ElementId>(); old && now)
        return *old == *now;
    const auto *old = before.as<Nested>(), *now = after.as<Nested>();
    return old && now && old->origin && old->origin.isSameInstance(now->origin);
}

/// For each item of `after`, the item of `before` that it continues, or -1.
std::vector<qsizetype> continued(const std::vector<Argument> &before, const std::vector<Argument> &after)
{
    std::vector<qsizetype> sources(after.size(), -1);
    // Most lists, and most of a catalogue or of a dictionary's classes, have their items where they were.
    size_t kept = 0;
    for (; kept < std::min(before.size(), after.size()) && isSameTarget(before[kept], after[kept]); ++kept)
        sources[kept] = qsizetype(kept);
    if (kept == before.size())
        return sources;
    QMultiHash<QByteArray, qsizetype> unclaimed;
    for (auto index = qsizetype(before.size()) - 1; index >= qsizetype(kept); --index)
        unclaimed.insert(identityOf(before[index]), index);
    std::vector<bool> isClaimed(before.size());
    for (size_t index = kept; index < after.size(); ++index) {
        const QByteArray identity = identityOf(after[index]);
        if (const auto found = unclaimed.constFind(identity); !identity.isEmpty() && found != unclaimed.cend()) {
            isClaimed[sources[index] = *found] = true;
            unclaimed.erase(found);
        }
    }
    // What is left in the same position was changed there.
    for (size_t index = 0; index < std::min(before.size(), after.size()); ++index) {
        if (sources[index] < 0 && !isClaimed[index])
            sources[index] = qsizetype(index);
    }
    return sources;
}

} // namespace

Patcher::Patcher(const LoadedFile &loaded, const Dictionary &edited)
    : m_loaded(loaded)
    , m_source(loaded.source())
    , m_file(loaded.file())
    , m_edited(edited)
    , m_encoder(m_source.schema())
    , m_nextNumber(m_file.nextFreeNumber())
{
    const Origin sample = loaded.roots().elements().empty() ? Origin() : loaded.roots().elements().front().identifier;
    if (sample && m_file.source(m_file[sample.instance()]).find("', ") != std::string_view::npos)
        m_comma = ", ";

    const auto remember = [this](const QString &key, Origin origin) {
        if (origin && !m_languages.contains(key))
            m_languages.insert(key, reference(origin));
    };
    for (const GlobalLanguage &global : loaded.dictionary().settings().globalLanguages)
        remember(global.language.tag(), global.language.origin);
    for (const Box<LanguageList> &list : loaded.dictionary().settings().languageLists) {
        remember(keyOf(*list), list->origin);
        for (const Language &language : list->languages)
            remember(language.tag(), language.origin);
    }
}

void Patcher::element(ElementId id)
{
    const auto rootsIn = [&](const Dictionary &dictionary) {
        if (!id)
            return m_encoder.roots(dictionary.settings());
        return dictionary.find(id) ? m_encoder.roots(id, dictionary[id]) : Encoder::Roots();
    };
    if (!id)
        languageLists();
    const Encoder::Roots before = rootsIn(m_loaded.dictionary()), after = rootsIn(m_edited);
    const auto pointer = [](const std::optional<Nested> &root) { return root ? &*root : nullptr; };
    m_anchor = before.description ? before.description->origin : Origin();
    root(pointer(before.identifier), pointer(after.identifier), {id}, Role::Identifier);
    root(pointer(before.description), pointer(after.description), {id}, Role::Description);

    std::map<InstanceIndex, const Nested *> attached;
    for (const Nested &old : before.attached)
        attached.emplace(old.origin.instance(), &old);
    for (const Nested &now : after.attached) {
        const auto old = attached.extract(now.origin.instance());
        root(old ? old.mapped() : nullptr, &now, {id}, std::nullopt);
    }
    for (const auto &[index, old] : attached)
        root(old, nullptr, {id}, std::nullopt);
    if (id && !m_edited.find(id) && m_loaded.dictionary().find(id)) {
        const std::vector<InstanceIndex> &rest = m_loaded.roots().elements()[id.index()].attached;
        m_removedRoots.insert(rest.begin(), rest.end());
    }
}

/// A list says what languages the file has, so it comes and goes with those, and not with the texts that use it.
void Patcher::languageLists()
{
    const QList<Box<LanguageList>> &wanted = m_edited.settings().languageLists;
    for (const Box<LanguageList> &list : wanted)
        shared(keyOf(*list), m_encoder.node(*list));
    for (const Box<LanguageList> &list : m_loaded.dictionary().settings().languageLists) {
        if (!wanted.contains(list))
            m_removedRoots.insert(list->origin.instance());
    }
}

void Patcher::root(const Nested *before, const Nested *after, Place place, std::optional<Role> role)
{
    if (before && !after) {
        m_removedRoots.insert(before->origin.instance());
    } else if (after && !before) {
        add(after->build(), role ? numberOf(place.element, *role) : m_nextNumber++, place);
    } else if (before && before->identity != after->identity) {
        const InstanceIndex index = before->origin.instance();
        if (const Text text = instance(before->build(), after->build(), index, {place, true}))
            m_patch.entries.push_back({m_file[index].number, *text, place, Origin(index)});
    }
}

Patcher::Text Patcher::instance(const Node &before, const Node &after, InstanceIndex index, Context context)
{
    const Record record = m_source.record(index);
    const bool keepsEntity = before.entity == after.entity;
    const EntityDef &entity = keepsEntity ? record.entity() : *after.entity;
    const auto positionIn = [](const EntityDef &other, const AttributeDef &wanted) {
        const auto found = std::ranges::find(other.attributes, wanted.name, &AttributeDef::name);
        return found == other.attributes.end() ? -1 : found - other.attributes.begin();
    };
    const auto argumentOf = [&](const Node &node, const AttributeDef &attribute) -> const Argument & {
        static const Argument none;
        const qsizetype position =
            node.entity == &entity ? &attribute - entity.attributes.data() : positionIn(*node.entity, attribute);
        return position < 0 ? none : node.arguments[position];
    };

    std::vector<part21::Splice> splices;
    Parameters parameters; // In case the instance has to be written anew.
    bool fitsInPlace = keepsEntity;
    for (const AttributeDef &attribute : entity.attributes) {
        const part21::Parameter raw =
            record.at(keepsEntity ? parameters.size() : positionIn(record.entity(), attribute));
        const Argument &now = argumentOf(after, attribute);
        Text text;
        if (!attribute.isDerived)
            text = parameter(argumentOf(before, attribute), now, raw, context.within(attribute.field));
        if (text && raw.isInFile())
            splices.push_back({raw.beginOffset(), raw.endOffset(), *text});
        fitsInPlace = fitsInPlace && (!text || raw.isInFile());
        if (!text && raw.isInFile() && keepsEntity && record.hasRightCount())
            text = QByteArray(); // Never needed, and it could be long.
        else if (!text)
            text = raw.isInFile() && !attribute.isDerived ? part21::bytesOf(raw.source()) : write({}, attribute, {});
        parameters.append(*text);
    }
    if (!fitsInPlace)
        return instanceText(referenceTo(m_file[index].number), entity, parameters);
    if (splices.empty())
        return std::nullopt;
    return part21::spliced(m_file.text(), m_file[index].begin, m_file[index].end, std::move(splices));
}

Patcher::Text Patcher::parameter(const Argument &before, const Argument &after, part21::Parameter raw, Context context)
{
    if (isSameLeaf(before, after))
        return std::nullopt;
    if (before.as<Nested>() && after.as<Nested>()) {
        const Nested &old = *before.as<Nested>(), &now = *after.as<Nested>();
        if (old.identity && old.identity == now.identity)
            return std::nullopt;
        if (old.origin)
            return nested(old, now, old.origin.instance(), context);
        // Unreadable in the file: it stays so, unless the user has put something there.
        if (std::ranges::equal(old.build().arguments, now.build().arguments, [&](const Argument &a, const Argument &b) {
                return isSameLeaf(a, b) || (a.as<std::vector<Argument>>() && b.as<std::vector<Argument>>()->empty());
            }))
            return std::nullopt;
    }
    const auto *oldItems = before.as<std::vector<Argument>>(), *newItems = after.as<std::vector<Argument>>();
    if (oldItems && newItems) {
        if (raw.kind() == part21::Kind::List)
            return list(*oldItems, *newItems, raw, context);
        if (newItems->empty() && oldItems->empty())
            return std::nullopt;
    }
    return write(after, context.place);
}

Patcher::Text Patcher::nested(const Nested &before, const Nested &after, InstanceIndex index, Context context)
{
    context.isOwned = context.isOwned && m_source.useCount(index) == 1 && !m_loaded.roots().elementAt(index);
    Text text = instance(before.build(), after.build(), index, context);
    if (!text)
        return std::nullopt;
    if (context.isOwned) {
        m_patch.entries.push_back({m_file[index].number, *text, context.place, Origin(index)});
        return std::nullopt;
    }
    const quint64 number = m_nextNumber++;
    text->replace(0, std::find_if_not(text->cbegin() + 1, text->cend(), part21::isDigit) - text->cbegin(),
                  referenceTo(number));
    m_patch.entries.push_back({number, text->endsWith(';') ? *text : *text + ';', context.place, {}, m_anchor});
    return referenceTo(number);
}

bool Patcher::wasReadFrom(const Argument &item, part21::Parameter raw) const
{
    if (const auto *id = item.as<ElementId>())
        return raw.isReference() && m_loaded.dictionary()[*id].identifierOrigin.isSameInstance(Origin(raw.target()));
    if (item.as<Nested>() || item.as<Kept>())
        return raw.isReference() && originOf(item).isSameInstance(Origin(raw.target()));
    if (const auto *literal = item.as<Literal>(); literal && !literal->text.startsWith('\'')) {
        // Texts keep their positions even when unreadable; other items are left out.
        const bool isWrapped = literal->text.endsWith(')');
        const part21::Kind kind = raw.untyped().kind();
        if (literal->text.startsWith('.'))
            return raw.isEnumeration(literal->text.sliced(1).chopped(1).toStdString());
        return !isWrapped || (kind >= part21::Kind::Integer && kind <= part21::Kind::Enumeration);
    }
    return !item.as<std::vector<Argument>>() || raw.kind() == part21::Kind::List;
}

Patcher::Text Patcher::list(const std::vector<Argument> &before, const std::vector<Argument> &after,
                            part21::Parameter raw, Context context)
{
    // Each item with the comma, spaces and comments in front of it. Unreadable ones have no counterpart in the model.
    struct Item
    {
        part21::Parameter parameter;
        quint32 gap;
    };
    std::vector<Item> read, unread;
    quint32 end = raw.beginOffset() + 1;
    for (const part21::Parameter item : raw) {
        const bool wasRead = read.size() < before.size() && wasReadFrom(before[read.size()], item);
        (wasRead ? read : unread).push_back({item, std::exchange(end, item.endOffset())});
    }

    const std::string_view text = m_file.text();
    const auto slice = [&](quint32 from, quint32 to) { return QByteArrayView(text.data() + from, to - from); };
    const quint32 firstGap = raw.beginOffset() + 1;
    QByteArray result =
        slice(raw.beginOffset(), raw.begin() == raw.end() ? firstGap : (*raw.begin()).beginOffset()).toByteArray();
    bool isFirst = true, isChanged = before.size() != after.size();
    const auto append = [&](const Item *item, const Text &replacement) {
        if (!std::exchange(isFirst, false))
            result.append(item && item->gap != firstGap ? slice(item->gap, item->parameter.beginOffset())
                                                        : QByteArrayView(m_comma));
        result.append(replacement ? QByteArrayView(*replacement)
                                  : slice(item->parameter.beginOffset(), item->parameter.endOffset()));
    };

    const std::vector<qsizetype> sources = continued(before, after);
    for (size_t index = 0; index < after.size(); ++index) {
        const Item *item =
            sources[index] >= 0 && size_t(sources[index]) < read.size() ? &read[sources[index]] : nullptr;
        const Text replacement = item ? parameter(before[sources[index]], after[index], item->parameter, context)
                                      : write(after[index], context.place);
        isChanged = isChanged || sources[index] != qsizetype(index)
                    || (item ? replacement.has_value() : !isSameLeaf(before[index], after[index]));
        append(item, replacement);
    }
    if (!isChanged)
        return std::nullopt;
    for (const Item &item : unread)
        append(&item, std::nullopt);
    return result.append(slice(end, raw.endOffset()));
}

QByteArray Patcher::write(const Argument &argument, Place place)
{
    return std::visit(
        Overloaded{
            [](std::monostate) { return QByteArray("$"); },
            [](const Literal &literal) { return literal.text; },
            [&](ElementId id) { return referenceTo(numberOf(id, Role::Identifier)); },
            [&](DescriptionOf target) { return referenceTo(numberOf(target.element, Role::Description)); },
            [&](const Nested &inner) {
                if (!inner.isWrittenOnce)
                    return add(inner.build(), m_nextNumber++, place);
                if (!m_writtenOnce.contains(inner.identity))
                    m_writtenOnce.insert(inner.identity, add(inner.build(), m_nextNumber++, place));
                return m_writtenOnce.value(inner.identity);
            },
            [&](const Kept &kept) {
                if (!kept.origin)
                    throw FileError(QCoreApplication::translate(
                                        "Patcher", "“%1” comes from another file, and cannot be written into this one.")
                                        .arg(kept.summary.left(60)));
                return reference(kept.origin);
            },
            [&](const Language &language) { return shared(language.tag(), m_encoder.node(language)); },
            [&](const Box<LanguageList> &list) { return shared(keyOf(*list), m_encoder.node(*list)); },
            [&](const std::vector<Argument> &items) {
                QByteArray text = "(";
                for (const Argument &item : items)
                    text.append(&item == items.data() ? QByteArray() : m_comma).append(write(item, place));
                return std::move(text.append(')'));
            },
        },
        argument.value);
}

QByteArray Patcher::write(const Argument &argument, const AttributeDef &attribute, Place place)
{
    if (attribute.isDerived)
        return "*";
    if (argument.as<std::monostate>() && !attribute.isOptional && attribute.type->kind == TypeDef::Kind::Aggregate)
        return "()";
    // Nobody asks for the places in a new file.
    return write(argument, m_firstRootNumber ? place : place.within(attribute.field));
}

QByteArray Patcher::instanceText(const QByteArray &name, const EntityDef &entity, const Parameters &parameters) const
{
    // Put together in place: an import writes a million of these.
    QVarLengthArray<char, 256> text(name.begin(), name.end());
    const auto append = [&text](QByteArrayView piece) { text.append(piece.data(), piece.size()); };
    qsizetype done = 0;
    const auto appendRecord = [&](const EntityDef &of, qsizetype count) {
        for (const char letter : of.name)
            text.append(letter >= 'a' && letter <= 'z' ? char(letter - 'a' + 'A') : letter);
        append("(");
        for (qsizetype index = 0; index < count; ++index) {
            append(index > 0 ? QByteArrayView(m_comma) : QByteArrayView());
            append(parameters[done++]);
        }
        append(")");
    };
    append(entity.parts.empty() ? "=" : "=(");
    if (entity.parts.empty())
        appendRecord(entity, parameters.size());
    for (const EntityDef *part : entity.parts)
        appendRecord(*part, std::ranges::count(part->attributes, part, &AttributeDef::declaredIn));
    append(entity.parts.empty() ? ";" : ");");
    return {text.constData(), text.size()};
}

QByteArray Patcher::add(const Node &node, quint64 number, Place place)
{
    const size_t entry = m_patch.entries.size();
    m_patch.entries.push_back({number, {}, place, {}, m_anchor});
    Parameters parameters;
    for (size_t position = 0; position < node.arguments.size(); ++position)
        parameters.append(write(node.arguments[position], node.entity->attributes[position], place));
    QByteArray name = referenceTo(number);
    m_patch.entries[entry].text = instanceText(name, *node.entity, parameters);
    return name;
}

QByteArray Patcher::shared(const QString &key, const Node &node)
{
    if (!m_languages.contains(key))
        m_languages.insert(key, add(node, m_nextNumber++, {}));
    return m_languages.value(key);
}

QByteArray Patcher::reference(Origin origin) const
{
    return origin && origin.instance() < m_source.size() ? referenceTo(m_file[origin.instance()].number)
                                                         : QByteArray("$");
}

quint64 Patcher::numberOf(ElementId id, Role role)
{
    if (m_firstRootNumber)
        return *m_firstRootNumber + 2 * quint64(id.index()) + quint64(role);
    if (const Element *old = m_loaded.dictionary().find(id)) {
        if (const Origin origin = role == Role::Identifier ? old->identifierOrigin : old->origin)
            return m_file[origin.instance()].number;
    }
    const auto [entry, isNew] = m_newRoots.try_emplace({id, role}, m_nextNumber);
    m_nextNumber += isNew;
    return entry->second;
}

void Patcher::numberRootsByIds()
{
    m_firstRootNumber = m_nextNumber;
    m_nextNumber += 2 * quint64(m_edited.idLimit());
}

void Patcher::moveTextTo(QByteArray &text)
{
    for (const Patch::Entry &entry : m_patch.entries)
        text.append(entry.text).append('\n');
    m_patch.entries.clear();
}

} // namespace plib
