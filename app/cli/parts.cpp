#include "app/cli/changes.h"
#include "app/cli/commands.h"
#include "dictionary/inheritance.h"
#include "dictionary/overlay.h"
#include "document/files.h"
#include "parts/partexport.h"
#include "parts/partimport.h"
#include "versioning/locks.h"

#include <QDir>
#include <QJsonArray>

#include <future>

namespace plib::cli {
namespace {

struct PartsOptions
{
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
    QCommandLineOption sheet{
        u"sheet"_s, Invocation::tr("import: the sheet of a workbook; by default the one whose headings fit best."),
        u"NAME"_s};
    QCommandLineOption dryRun{u"dry-run"_s, Invocation::tr("import: say what would happen, and write nothing.")};

    QList<QCommandLineOption> all() const
    {
        return {key, articleNumber, decimal, sheet, dryRun, outputOption(), baselineOption(), policyOption()};
    }
};

void warn(const QString &message)
{
    QTextStream(stderr) << "plib: " << oneLine(message) << '\n';
}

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

Workbook readTable(const QString &path)
{
    try {
        return readPartsTable(path);
    } catch (const FileError &error) {
        throw FileError(Invocation::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(path), error.message()));
    }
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
        auto table = std::async(std::launch::async | std::launch::deferred, readTable, m_operands[3]);
        Draft &draft = openWithBaseline(m_call, m_operands[1]);
        const Comparison before = draft.comparison();
        const Dictionary &old = m_call.keep(draft.dictionary());
        prepare(draft);
        m_request.workbook = table.get();
        const ColumnMatcher matcher(m_request.world, m_request.columns, m_request.language);
        m_request.layout = matcher.layoutOf(m_request.workbook, chosenSheet());
        warnOfUnknownTypes(m_request.world, m_request.columns);
        nameUnusedColumns();
        requireKey();

        const ImportPlan &plan = m_call.keep(planImport(m_request));
        for (const qsizetype column : plan.unheaded)
            nameUnused(column, {.whyUnused = Invocation::tr("it has no heading")});
        if (plan.count(RowStatus::Faulty) == 0 && !m_call.isSet(m_options.dryRun)) {
            changeParts(draft.dictionary(), m_request.world, m_request.ofClass, plan.changes());
            if (plan.rows.isEmpty())
                draft.dictionary() = old; // No new property without a part.
            save(draft, old, before);
        }
        return report(plan);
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

    std::optional<qsizetype> chosenSheet() const
    {
        if (!m_call.isSet(m_options.sheet))
            return std::nullopt;
        QStringList names;
        for (const Sheet &sheet : m_request.workbook.sheets) {
            if (sheet.name.compare(m_call.value(m_options.sheet), Qt::CaseInsensitive) == 0)
                return names.size();
            names.append(sheet.name);
        }
        throw Failure{Exit::Unusable, Invocation::tr("There is no sheet “%1”; the workbook has: %2.")
                                          .arg(m_call.value(m_options.sheet), oneLine(names.join(u", ")))};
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
        const Workbook heading{{Sheet{.rows = {{code}}}}};
        const qsizetype target =
            ColumnMatcher(world, columns, m_request.language).layoutAt(heading, 0, 0).columns.value(0).target;
        const ElementId key = target >= 0 ? columns[target].property : Invocation::element(world, code);
        if (std::ranges::count(columns, key, &PartColumn::property) == 0)
            throw Failure{
                Exit::Unusable,
                Invocation::tr("%1 cannot be the key: it is no property that applies to %2.").arg(code, m_operands[2])};
        return key;
    }

    void requireKey() const
    {
        if (!m_request.keys.isEmpty() || partsOf(m_request.world, m_request.ofClass)
            || m_request.layout.usedCount() == 0)
            return;
        QString message = Invocation::tr("The class has no parts yet. Name the properties that identify them with "
                                         "--key CODE, or add one with --article-number.");
        const QList<ElementId> candidates = keyCandidates(m_request.world, m_request.ofClass);
        for (const ColumnMapping &mapping : m_request.layout.columns) {
            if (const ElementId id = m_request.columns.value(mapping.target).property; candidates.contains(id))
                message += u"\n  --key %1  (%2)"_s.arg(m_request.world[id].code, oneLine(mapping.heading));
        }
        throw Failure{Exit::Unusable, message};
    }

    void nameUnusedColumns()
    {
        const TableLayout &layout = m_request.layout;
        const Sheet &sheet = m_request.sheet();
        for (qsizetype column = 0; column < layout.columns.size(); ++column) {
            bool isFilled = !layout.columns[column].heading.isEmpty();
            for (qsizetype row = layout.firstRow; !isFilled && row < sheet.rows.size(); ++row)
                isFilled = !isBlank(sheet.at(row, column));
            if (isFilled && layout.columns[column].target < 0)
                nameUnused(column, layout.columns[column]);
        }
    }

    void nameUnused(qsizetype column, const ColumnMapping &mapping)
    {
        warn(Invocation::tr("Column %1 is not used: %2.").arg(columnName(column), mapping.whyUnused));
        m_unused.append(QJsonObject{
            {u"column"_s, columnLetters(column)}, {u"heading"_s, mapping.heading}, {u"message"_s, mapping.whyUnused}});
    }

    QString columnName(qsizetype column) const
    {
        const QString heading = m_request.layout.columns.value(column).heading;
        return heading.isEmpty() ? columnLetters(column) : u"%1 “%2”"_s.arg(columnLetters(column), heading);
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

    /// Faults and warnings, each as far as a person would read them.
    QJsonArray listRemarks(const ImportPlan &plan, bool areFaults) const
    {
        const qsizetype mostPrinted = areFaults ? 1000 : 20;
        QJsonArray list;
        qsizetype count = 0;
        for (const ImportedRow &row : plan.rows) {
            for (const CellRemark &remark : row.remarks) {
                if (remark.isFault != areFaults)
                    continue;
                if (m_call.wantsJson()) {
                    list.append(QJsonObject{{u"row"_s, row.sheetRow + 1},
                                            {u"column"_s, columnLetters(remark.column)},
                                            {u"heading"_s, m_request.layout.columns.value(remark.column).heading},
                                            {u"message"_s, remark.message}});
                }
                if (++count > mostPrinted)
                    continue;
                const QString number = QString::number(row.sheetRow + 1);
                const QString place = remark.column < 0
                                          ? Invocation::tr("row %1").arg(number)
                                          : Invocation::tr("row %1, column %2").arg(number, columnName(remark.column));
                warn(u"%1: %2: %3"_s.arg(severityId(areFaults ? Severity::Error : Severity::Warning), place,
                                         remark.message));
            }
        }
        if (count > mostPrinted)
            warn(Invocation::tr("%1 more of these; --json lists all.").arg(count - mostPrinted));
        return list;
    }

    Exit report(const ImportPlan &plan)
    {
        const qsizetype added = plan.count(RowStatus::New), changed = plan.count(RowStatus::Changed),
                        unchanged = plan.count(RowStatus::Unchanged), faulty = plan.count(RowStatus::Faulty);
        const QJsonArray warnings = listRemarks(plan, false), faults = listRemarks(plan, true);
        if (plan.hasAmbiguousNumbers)
            warn(Invocation::tr("Say which mark is the decimal one: --decimal comma, or --decimal point."));
        if (faulty > 0)
            warn(Invocation::tr("Nothing was changed."));
        if (m_call.wantsJson()) {
            m_call.print({{u"class"_s, m_request.world[m_request.ofClass].code},
                          {u"sheet"_s, m_request.workbook.separator.isNull() ? m_request.sheet().name : QString()},
                          {u"new"_s, added},
                          {u"changed"_s, changed},
                          {u"unchanged"_s, unchanged},
                          {u"faulty"_s, faulty},
                          {u"faults"_s, faults},
                          {u"warnings"_s, warnings},
                          {u"unusedColumns"_s, m_unused}});
        } else {
            if (m_request.workbook.sheets.size() > 1)
                m_call.out() << Invocation::tr("Sheet: %1").arg(oneLine(m_request.sheet().name)) << '\n';
            m_call.out() << Invocation::tr("New: %1, changed: %2, unchanged: %3, faulty: %4")
                                .arg(added)
                                .arg(changed)
                                .arg(unchanged)
                                .arg(faulty)
                         << '\n';
        }
        return faulty > 0 ? Exit::Refused : Exit::Done;
    }

    Invocation &m_call;
    const PartsOptions &m_options;
    QStringList m_operands;
    ImportRequest &m_request;
    QJsonArray m_unused;
};

} // namespace

Exit parts(Invocation &call)
{
    const PartsOptions options;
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
