#include "app/cli/changes.h"
#include "app/cli/commands.h"
#include "app/cli/importreport.h"
#include "app/cli/tableoptions.h"
#include "dictionary/inheritance.h"
#include "dictionary/overlay.h"
#include "document/files.h"
#include "parts/partexport.h"
#include "parts/partimport.h"
#include "versioning/locks.h"

#include <QDir>

#include <future>

namespace plib::cli {
namespace {

struct PartsOptions
{
    TableOptions table;
    QCommandLineOption key{
        u"key"_s,
        Invocation::tr(
            "import: a property that identifies the parts. A class without parts needs one. May be repeated."),
        u"CODE"_s};
    QCommandLineOption articleNumber{
        u"article-number"_s,
        Invocation::tr("import: give the class a new property “article number”, and make it the key.")};
    QCommandLineOption decimal{
        u"decimal"_s,
        Invocation::tr("import: “comma” or “point”, for numbers such as 1,250. The other mark separates thousands."),
        u"MARK"_s};
    QCommandLineOption column{
        u"column"_s,
        Invocation::tr("import: sends a column, given by its letter or heading, to a property. With nothing after the "
                       "“=”, the column is not used. May be repeated."),
        u"COLUMN=CODE"_s};
    QCommandLineOption unit{u"unit"_s, Invocation::tr("import: the unit of a column's numbers. May be repeated."),
                            u"COLUMN=UNIT"_s};
    QCommandLineOption only{
        u"only"_s, Invocation::tr("import: takes only the rows that show this text in that column. May be repeated."),
        u"COLUMN=TEXT"_s};
    QCommandLineOption dryRun{u"dry-run"_s, Invocation::tr("import: say what would happen, and write nothing.")};

    QList<QCommandLineOption> all() const
    {
        return QList{key, articleNumber, decimal, column, unit, only} + table.all()
               + QList{dryRun, outputOption(), baselineOption(), policyOption()};
    }
};

QList<IdentityIndex> referencesOf(const Invocation &call, const Draft &draft)
{
    const CheckOptions options = call.checkOptions(draft);
    std::ranges::for_each(options.unreadableReferences, warn);
    return options.references;
}

ElementId classCalled(const Dictionary &dictionary, const QString &code)
{
    QList<ElementId> classes = dictionary.ids(ElementKind::Class);
    classes.removeIf([&](ElementId id) { return dictionary[id].code != code; });
    // A supplier's class may have the code of the standard one that it is a case of.
    if (classes.size() > 1)
        classes.removeIf([&](ElementId id) { return !dictionary[id].isDescribed; });
    const ElementId id = classes.size() == 1 ? classes.first() : Invocation::element(dictionary, code);
    if (!dictionary[id].as<Class>())
        throw Failure{Exit::Unusable,
                      Invocation::tr("%1 is a %2, and not a class.").arg(code, Printer::kind(dictionary[id]))};
    return id;
}

void warnOfUnknownTypes(const Dictionary &world, const QList<PartColumn> &columns)
{
    const auto unknown = std::ranges::find_if(columns, [](const PartColumn &column) { return !column.type; });
    if (unknown != columns.end() && world.find(unknown->property))
        warn(Invocation::tr("Properties such as %1 are described in another dictionary. Name it with --with.")
                 .arg(world[unknown->property].code));
}

Exit exportTable(Invocation &call, const QStringList &operands)
{
    const std::optional<TableFormat> format = tableFormatOf(operands[3]);
    if (!format)
        throw Failure{Exit::Unusable, Invocation::tr("TABLE has to end in .csv or .xlsx.")};
    const Draft &draft = call.open(operands[1]);
    if (QFileInfo(operands[3]) == QFileInfo(operands[1]))
        throw Failure{Exit::Unusable, Invocation::tr("TABLE would replace the dictionary itself.")};
    const ElementId ofClass = classCalled(draft.dictionary(), operands[2]);
    const Dictionary world = overlaid(draft.dictionary(), referencesOf(call, draft));
    const QList<PartColumn> columns = columnsOf(world, ofClass);
    warnOfUnknownTypes(world, columns);
    const QByteArray bytes = exportedParts(world, ofClass, call.language(world), *format);
    writeSafely(operands[3], [&bytes](const ByteSink &write) { write(bytes); });

    const Catalogue *catalogue = partsOf(world, ofClass);
    const qsizetype count = catalogue ? catalogue->parts.size() : 0;
    if (call.wantsJson())
        call.print({{u"class"_s, world[ofClass].code}, {u"parts"_s, count}, {u"columns"_s, columns.size()}});
    else if (count > 0)
        call.out() << Invocation::tr("Parts written: %1").arg(count) << '\n';
    else
        call.out() << Invocation::tr("The class has no parts of its own, so the table is a template.") << '\n';
    return Exit::Done;
}

class ImportCommand
{
public:
    ImportCommand(Invocation &call, const PartsOptions &options, const QStringList &operands)
        : m_call(call)
        , m_options(options)
        , m_operands(operands)
        , m_request(call.keep(ImportRequest()))
    {
    }

    Exit run()
    {
        m_request.numbers = numberStyle();
        auto reading = std::async(std::launch::async | std::launch::deferred,
                                  [this] { return m_options.table.read(m_operands[3]); });
        Draft &draft = openWithBaseline(m_call, m_operands[1]);
        const Comparison before = draft.comparison();
        const Dictionary &old = m_call.keep(draft.dictionary());
        prepare(draft);
        const TableFile &file = m_call.keep(reading.get());
        takeTable(file);
        warnOfUnknownTypes(m_request.world, m_request.columns);
        ImportReport report(m_call, m_request, file.workbook);
        report.nameUnusedColumns();
        requireKey();

        const ImportPlan &plan = m_call.keep(planned());
        if (plan.isFaultless() && !m_call.isSet(m_options.dryRun)) {
            changeParts(draft.dictionary(), m_request.world, m_request.ofClass, plan.changes());
            if (plan.count(RowStatus::Skipped) == plan.rows.size())
                draft.dictionary() = old; // No new property without a part.
            save(draft, old, before);
        }
        report.tell(plan);
        return plan.isFaultless() ? Exit::Done : Exit::Refused;
    }

private:
    std::optional<NumberStyle> numberStyle() const
    {
        if (!m_call.isSet(m_options.decimal))
            return std::nullopt;
        const QString mark = m_call.value(m_options.decimal).toLower();
        if (mark != u"comma" && mark != u"," && mark != u"point" && mark != u".")
            throw Failure{Exit::Unusable,
                          Invocation::tr("--decimal takes “comma” or “point”, and not “%1”.").arg(mark)};
        return NumberStyle{mark == u"comma" || mark == u"," ? u',' : u'.', true};
    }

    ImportPlan planned() const
    {
        try {
            ImportPlan plan = planImport(m_request);
            const auto isLeftOut = [](const ImportedRow &row) { return row.status == RowStatus::Skipped; };
            if (!m_request.wanted.isEmpty() && std::ranges::all_of(std::as_const(plan.rows), isLeftOut))
                throw Failure{Exit::Unusable, Invocation::tr("No row of the table has what --only asks for.")};
            return plan;
        } catch (const ColumnUnitError &error) {
            const QString advice =
                Invocation::tr("Give its unit with --unit %1=UNIT, or leave it out with --column %1=.");
            throw InputError{error.message + u' ' + advice.arg(error.letters)};
        }
    }

    void takeTable(const TableFile &file)
    {
        const TableOptions &options = m_options.table;
        const ColumnMatcher matcher(m_request.world, m_request.columns, m_request.language);
        m_request.table = options.tableOf(file, matcher.vocabulary());
        const Table &table = m_request.table;
        m_request.mappings = matcher.mappingsOf(table);
        m_request.answers = options.generalAnswers();
        m_request.columnAnswers = options.columnAnswers(table);
        for (const auto &[column, name] : options.valuesByColumn(m_options.column, table)) {
            const qsizetype target = matcher.targetCalled(name);
            if (target < 0 && !name.isEmpty())
                throw Failure{
                    Exit::Unusable,
                    Invocation::tr("“%1” does not name exactly one property of %2.").arg(name, m_operands[2])};
            m_request.sendColumn(column, target);
        }
        for (const auto &[column, unit] : options.valuesByColumn(m_options.unit, table))
            m_request.mappings[column].unit = unit;
        for (const auto &[column, text] : options.valuesByColumn(m_options.only, table))
            m_request.wanted[column].append(text);
    }

    void prepare(Draft &draft)
    {
        m_request.ofClass = classCalled(draft.dictionary(), m_operands[2]);
        if (const QString obstacle = obstacleToParts(draft.dictionary(), m_request.ofClass); !obstacle.isEmpty())
            throw Failure{Exit::Refused, obstacle};
        if (m_call.isSet(m_options.articleNumber)) {
            if (partsOf(draft.dictionary(), m_request.ofClass))
                throw Failure{Exit::Unusable,
                              Invocation::tr("The class has parts and a key already; leave out --article-number.")};
            Maker maker(draft.dictionary(), draft.baseline().dictionary(), draft.settings().codePattern,
                        QDate::currentDate());
            m_request.keys.append(addArticleNumber(maker, m_request.ofClass));
        }
        m_request.world = overlaid(draft.dictionary(), referencesOf(m_call, draft));
        m_request.columns = columnsOf(m_request.world, m_request.ofClass, {}, ColumnSet::All);
        m_request.language = m_call.language(draft.dictionary());
        m_request.rules = draft.settings().rules;
        for (const QString &code : m_call.values(m_options.key).join(u',').split(u',', Qt::SkipEmptyParts)) {
            if (const ElementId key = keyCalled(code.trimmed()); !m_request.keys.contains(key))
                m_request.keys.append(key);
        }
    }

    /// By whatever would do as a heading, or by its full identifier.
    ElementId keyCalled(const QString &code) const
    {
        const Dictionary &world = m_request.world;
        QList<PartColumn> columns;
        for (const Member &member : applicableMembers(world, m_request.ofClass, ElementKind::Property)) {
            if (world.find(member.element))
                columns.append({.property = member.element});
        }
        const qsizetype target = ColumnMatcher(world, columns, m_request.language).targetCalled(code);
        const ElementId key = target >= 0 ? columns[target].property : Invocation::element(world, code);
        if (std::ranges::count(columns, key, &PartColumn::property) == 0)
            throw Failure{
                Exit::Unusable,
                Invocation::tr("%1 cannot be the key: it is no property that applies to %2.").arg(code, m_operands[2])};
        return key;
    }

    void requireKey() const
    {
        if (!m_request.keys.isEmpty() || partsOf(m_request.world, m_request.ofClass) || !m_request.usesColumns())
            return;
        QString message = Invocation::tr("The class has no parts yet. Name the properties that identify them with "
                                         "--key CODE, or add one with --article-number.");
        const QList<ElementId> candidates = keyCandidates(m_request.world, m_request.ofClass);
        for (qsizetype column = 0; column < m_request.mappings.size(); ++column) {
            const ElementId id = m_request.columns.value(m_request.mappings[column].target).property;
            const QString heading = oneLine(m_request.table.columns[column].heading.text);
            if (candidates.contains(id))
                message += u"\n  --key %1  (%2)"_s.arg(m_request.world[id].code, heading);
        }
        throw Failure{Exit::Unusable, message};
    }

    void save(Draft &draft, const Dictionary &old, const Comparison &before) const
    {
        if (!m_call.isSet(outputOption()) && draft.dictionary().changedSince(old).isEmpty())
            return;
        draft.concludeEdit(old);
        Comparison after = before;
        const QList<ElementId> touched = after.update(draft.dictionary(), draft.choices());
        if (const QList<Lock> locks = brokenLocks(before, after, touched); !locks.isEmpty())
            throw Failure{Exit::Refused, oneLine(locks.first().explanation(after, m_request.language))};
        draft.save(m_call.isSet(outputOption()) ? m_call.value(outputOption()) : m_operands[1], QDate::currentDate());
    }

    Invocation &m_call;
    const PartsOptions &m_options;
    const QStringList m_operands; // Two threads read it.
    ImportRequest &m_request;
};

} // namespace

Exit parts(Invocation &call)
{
    const PartsOptions options{TableOptions(call)};
    const QStringList operands =
        call.parse({{u"export|import"_s, Invocation::tr("Write the parts to TABLE, or add and update them from it.")},
                    {u"FILE"_s, Invocation::tr("The dictionary or catalogue.")},
                    {u"CLASS"_s, Invocation::tr("A code or, where that is ambiguous, a full identifier.")},
                    {u"TABLE"_s, Invocation::tr("A .csv or .xlsx file.")}},
                   options.all());
    if (operands[0] == u"import")
        return ImportCommand(call, options, operands).run();
    if (operands[0] != u"export")
        throw Failure{Exit::Unusable, Invocation::tr("“%1” is neither export nor import.").arg(operands[0])};
    for (const QCommandLineOption &option : options.all()) {
        if (call.isSet(option))
            throw Failure{Exit::Unusable, Invocation::tr("--%1 goes with import.").arg(option.names().constLast())};
    }
    return exportTable(call, operands);
}

} // namespace plib::cli
