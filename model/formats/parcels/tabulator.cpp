// From a dictionary to a parcel.
#include "dictionary/inheritance.h"
#include "dictionary/printer.h"
#include "formats/parcels/notation.h"
#include "formats/parcels/parcel.h"

namespace plib::parcels {
namespace {

class Tabulator
{
public:
    explicit Tabulator(const Dictionary &dictionary)
        : m_dictionary(dictionary)
        , m_nameOf([this](ElementId id) { return wordOf(m_ids[id.index()].toString()); })
    {
        for (const Language &language : dictionary.languages())
            m_parcel.languages.append(m_tags[language.tag()] = languageTagOf(language.tag()));
        m_parcel.languages.removeDuplicates();
        identify();
    }

    Parcel run(const Progress &progress)
    {
        for (const ElementId id : m_dictionary.ids()) {
            if (id.index() % 1024 == 0)
                progress(double(id.index()) / double(m_dictionary.idLimit()));
            tabulate(id);
        }
        return std::move(m_parcel);
    }

private:
    /// A version, and then a count, is added only where the code does not say enough.
    void identify()
    {
        m_ids.resize(m_dictionary.idLimit());
        QHash<std::pair<int, Identifier>, int> sharers, twins;
        for (const ElementId id : m_dictionary.ids()) {
            const Element &element = m_dictionary[id];
            const Element *supplier =
                element.as<Supplier>() ? nullptr : m_dictionary.find(supplierOf(m_dictionary, id));
            m_ids[id.index()] = {supplier ? supplier->code : QString(), element.code};
            ++sharers[{int(element.kind()), m_ids[id.index()]}];
        }
        for (const ElementId id : m_dictionary.ids()) {
            Identifier &identifier = m_ids[id.index()];
            const int kind = int(m_dictionary[id].kind());
            if (sharers[{kind, identifier}] == 1)
                continue;
            identifier.version = m_dictionary[id].version;
            if (const int count = ++twins[{kind, identifier}]; count > 1)
                identifier.comment = QString::number(count);
        }
    }

    static void put(Record &record, Field field, const QString &text, const QString &language = {})
    {
        if (!text.isEmpty() && !record.find({field, language}))
            record.cells.append({{field, language}, text});
    }

    static void put(Record &record, Field field, const std::optional<QString> &text)
    {
        if (text && text->isEmpty())
            markAsEmpty(record, field);
        put(record, field, text.value_or(QString()));
    }

    static void put(Record &record, Field field, const Box<QString> &text)
    {
        put(record, field, text ? std::optional(*text) : std::nullopt);
    }

    static void markAsEmpty(Record &record, Field field)
    {
        const QString ids = record.text(Field::EmptyFields) + u' ' + infoOf(field).id.toString();
        record.set({{Field::EmptyFields}, ids.trimmed()});
    }

    void put(Record &record, Field field, const Text &text) const
    {
        if (!text.languages())
            return put(record, field, text.at(0), field == Field::Source ? QString() : m_parcel.languages.first());
        for (qsizetype index = 0; index < std::min(text.count(), text.languages()->languages.size()); ++index)
            put(record, field, text.at(index), m_tags.value(text.languageAt(index).tag()));
    }

    void put(Record &record, Field field, const QList<Label> &labels) const
    {
        QMap<QString, QStringList> byLanguage;
        for (const Label &label : labels)
            byLanguage[m_tags.value(label.language.value_or(Language()).tag(), m_parcel.languages.first())].append(
                label.text);
        for (const auto &[language, texts] : byLanguage.asKeyValueRange())
            put(record, field, setOfWords(texts), language);
    }

    void put(Record &record, Field field, ElementId id) const
    {
        if (id)
            put(record, field, m_nameOf(id));
    }

    void put(Record &record, Field field, const QList<ElementId> &ids) const
    {
        putEach(record, field, ids, [this](ElementId id) { return id ? m_nameOf(id) : QString(); });
    }

    void put(Record &record, Field field, const QList<Constraint> &constraints) const
    {
        putEach(record, field, constraints,
                [this](const Constraint &each) { return constraintNotation(each, m_nameOf); });
    }

    static void put(Record &record, Field field, const Box<Graphics> &graphics)
    {
        const QStringList files = graphics.valueOrDefault().files;
        put(record, field, files.size() == 1 && !files.first().startsWith(u'{') ? files.first() : setOfWords(files));
    }

    static void put(Record &record, Field field, Field ofMarkup, const Box<MathString> &string)
    {
        if (string) {
            put(record, field, std::optional(string->text));
            put(record, ofMarkup, string->markup);
        }
    }

    template<typename T, typename Spell>
    static void putEach(Record &record, Field field, const QList<T> &items, const Spell &spell)
    {
        QStringList texts;
        for (const T &item : items)
            texts.append(spell(item));
        texts.removeAll(QString());
        put(record, field, setOf(texts));
    }

    static QString withMarkup(const MathString &string)
    {
        return string.markup ? callOf({}, {wordOf(string.text), wordOf(*string.markup)}) : wordOf(string.text);
    }

    void putDescription(Record &record, const Names &names, const Text &definition, const Box<SourceDocument> &source,
                        const Deprecation &deprecation = {}) const
    {
        put(record, Field::Name, names.preferred);
        put(record, Field::ShortName, names.shortName);
        put(record, Field::Synonyms, names.synonyms);
        put(record, Field::Icon, names.icon);
        put(record, Field::Definition, definition);
        if (source)
            put(record, Field::Source, source->identifier);
        if (source && source->identifier.isSet() && source->identifier.isBlank())
            markAsEmpty(record, Field::Source);
        put(record, Field::Deprecated, truthOf(deprecation.isDeprecated));
        put(record, Field::DeprecationNote, deprecation.interpretation);
    }

    void putAdministration(Record &record, const Element &element) const
    {
        put(record, Field::Revision, element.revision);
        if (element.dates) {
            put(record, Field::OriginalDate, element.dates->original);
            put(record, Field::VersionDate, element.dates->version);
            put(record, Field::RevisionDate, element.dates->revision);
        }
        if (const Administration *administration = element.administration.get()) {
            put(record, Field::Status, administration->status);
            put(record, Field::SourceLanguage, administration->sourceLanguage.tag());
            putEach(record, Field::Translations, administration->translations, [this](const Translation &each) {
                return each.translator ? callOf({}, {wordOf(each.language.tag()), m_nameOf(each.translator),
                                                     wordOf(each.revision), each.date ? wordOf(*each.date) : QString()})
                                       : QString();
            });
        }
    }

    void tabulate(ElementId id)
    {
        const Element &element = m_dictionary[id];
        const auto *header = element.as<DictionaryHeader>();
        if (element.as<Catalogue>() || (header && !header->isIdentified))
            return;
        Record record{.id = m_ids[id.index()], .isOurs = true};
        if (!element.as<Supplier>())
            put(record, Field::Version, element.version);
        if (!element.as<Class>() && !header)
            put(record, Field::Scope, element.scope);
        if (!element.isDescribed || element.as<DocumentElement>()) {
            put(record, Field::ReferenceKind, kindId(element.kind()));
            m_parcel[Table::Reference].append(std::move(record));
            return;
        }
        putDescription(record, element.names, element.definition, element.source, element.deprecation.valueOrDefault());
        put(record, Field::Note, element.note);
        put(record, Field::Remark, element.remark);
        putAdministration(record, element);
        if (element.dataType())
            putType(record, element);
        const Table table =
            std::visit([&](const auto &details) { return putDetails(record, details); }, element.details);
        m_parcel[table].append(std::move(record));
    }

    static Table putDetails(Record &, const NamedType &) { return Table::Type; }
    static Table putDetails(Record &, const DictionaryHeader &) { return Table::Dictionary; }
    static Table putDetails(Record &, const DocumentElement &) { return Table::Reference; }
    static Table putDetails(Record &, const Catalogue &) { return Table::Reference; }

    static Table putDetails(Record &record, const Supplier &supplier)
    {
        const Organization organization = supplier.organization.valueOrDefault();
        put(record, Field::Organization, organization.name);
        put(record, Field::OrganizationId, organization.id);
        put(record, Field::OrganizationNote, organization.description);
        QStringList lines;
        for (const std::optional<QString> &line : supplier.address.valueOrDefault().lines)
            lines.append(line ? wordOf(*line) : QString());
        put(record, Field::Address, callOf({}, lines));
        return Table::Supplier;
    }

    Table putDetails(Record &record, const Class &details) const
    {
        const QString kind = details.caseOf ? u"ITEM_CLASS_CASE_OF"_s : u"ITEM_CLASS"_s;
        put(record, Field::ClassKind, details.kind == ClassKind::Categorization ? u"CATEGORICAL_CLASS"_s : kind);
        put(record, Field::Superclass, details.superclass);
        put(record, Field::Categories, details.categories);
        put(record, Field::Properties, details.properties);
        put(record, Field::Types, details.types);
        put(record, Field::Selectors, details.selectors);
        putEach(record, Field::Constants, details.constants, [this](const ClassConstant &each) {
            const QString value = valueNotation(each.value);
            return each.property && !value.isEmpty() ? callOf({}, {m_nameOf(each.property), value}) : QString();
        });
        put(record, Field::Constraints, details.constraints);
        put(record, Field::Keywords, details.keywords);
        put(record, Field::Drawing, details.drawing);
        put(record, Field::CodedName, details.codedName);
        put(record, Field::Position, details.position);
        put(record, Field::Sharable, truthOf(details.isInstanceSharable));
        if (const CaseOf *caseOf = details.caseOf.get()) {
            put(record, Field::CaseOf, caseOf->classes);
            put(record, Field::ImportedProperties, caseOf->properties);
            put(record, Field::ImportedTypes, caseOf->types);
            put(record, Field::ImportedDocuments, caseOf->documents);
            put(record, Field::ImportedConstraints, caseOf->constraints);
        }
        return Table::Class;
    }

    Table putDetails(Record &record, const Property &details) const
    {
        const QString kind = details.kind == PropertyKind::Dependent ? u"DEPENDENT_P_DET"_s : u"NON_DEPENDENT_P_DET"_s;
        put(record, Field::PropertyKind, details.kind == PropertyKind::Condition ? u"CONDITION_DET"_s : kind);
        put(record, Field::Symbol, Field::SymbolMarkup, details.symbol);
        putEach(record, Field::OtherSymbols, details.otherSymbols, withMarkup);
        put(record, Field::Formula, Field::FormulaMarkup, details.formula);
        put(record, Field::Figure, details.figure);
        put(record, Field::Classification, details.classification);
        put(record, Field::Conditions, details.conditions);
        return Table::Property;
    }

    void putType(Record &record, const Element &element)
    {
        const DataType &innermost = ownInnermostType(element);
        // A value list has no code of its own in a dictionary.
        Identifier list = record.id;
        list.code += element.as<Property>() ? u"_VALUES"_s : u"_TYPE_VALUES"_s;
        put(record, Field::DataType, typeNotation(*element.dataType(), wordOf(list.toString()), m_nameOf));
        put(record, Field::Constraints, setOf(constraintNotations(*element.dataType(), m_nameOf)));
        put(record, Field::Format, innermost.format);
        if (innermost.valueList)
            tabulate(list, *innermost.valueList);
        if (const Box<DataType> meanings = meaningsIn(innermost)) {
            list.code += u"_NAMED"_s;
            const QString name = wordOf(list.toString());
            put(record, Field::Meanings, meanings->format ? callOf({}, {name, wordOf(*meanings->format)}) : name);
            tabulate(list, *meanings->valueList);
        }
        if (const DictionaryUnit *unit = innermost.unit.get(); unit && unit->structure) {
            const QString symbol = symbolOf(*unit->structure), definition = unitNotation(*unit->structure);
            put(record, Field::Unit, symbol);
            put(record, Field::UnitDefinition, definition == wordOf(symbol) ? QString() : definition);
            put(record, Field::UnitText, Field::UnitMarkup, unit->spelling);
        }
        if (const UnitOptions *options = innermost.unitOptions.get()) {
            put(record, Field::UnitId, options->identifier);
            put(record, Field::OtherUnitIds, setOfWords(options->alternativeIdentifiers));
            putEach(record, Field::OtherUnits, options->alternatives, [](const DictionaryUnit &each) {
                return callOf({}, {unitNotation(each.structure.valueOrDefault()),
                                   each.spelling ? withMarkup(*each.spelling) : QString()});
            });
        }
    }

    void tabulate(const Identifier &id, const ValueList &list)
    {
        QStringList terms;
        QHash<QString, int> twins;
        for (const ListedValue &value : list.values) {
            const QString code = Printer::code(value.code);
            Record record{.id = id, .isOurs = true};
            record.id.code += u'_' + code;
            if (const int count = ++twins[code]; count > 1)
                record.id.comment += u'_' + QString::number(count);
            const ValueDetails details = value.details.valueOrDefault();
            putDescription(record, value.meaning, details.definition, value.source, details.deprecation);
            put(record, Field::Symbol, code);
            put(record, Field::OfList, wordOf(id.toString()));
            put(record, Field::Status, details.status);
            put(record, Field::ValueId, details.identifier);
            terms.append(record.id.toString());
            m_parcel[Table::Value].append(std::move(record));
        }
        Record record{.id = id, .isOurs = true};
        putDescription(record, list.terms.value(0), list.definition, list.source);
        put(record, Field::Figure, list.icon);
        put(record, Field::Terms, setOfWords(terms));
        m_parcel[Table::ValueList].append(std::move(record));
    }

    const Dictionary &m_dictionary;
    NameOf m_nameOf;
    QList<Identifier> m_ids;        // By ElementId.
    QHash<QString, QString> m_tags; // Of the languages, as a sheet spells them.
    Parcel m_parcel;
};

} // namespace

Parcel parcelOf(const Dictionary &dictionary, const Progress &progress)
{
    return Tabulator(dictionary).run(progress);
}

} // namespace plib::parcels
