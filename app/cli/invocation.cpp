#include "app/cli/invocation.h"

#include "dictionary/search.h"
#include "formats/ontoml/ontoml.h"

#include <QJsonDocument>

namespace plib::cli {

Invocation::Invocation(QString command, QString summary, QStringList arguments)
    : m_command(std::move(command))
    , m_summary(std::move(summary))
    , m_arguments(std::move(arguments))
{
}

QStringList Invocation::parse(const QList<Operand> &operands, const QList<QCommandLineOption> &options)
{
    QStringList names;
    for (const Operand &operand : operands) {
        m_parser.addPositionalArgument(operand.name, operand.description);
        names.append(operand.isOptional ? u'[' + operand.name + u']' : operand.name);
    }
    const QCommandLineOption help({u"h"_s, u"help"_s}, tr("Show this help."));
    m_parser.setApplicationDescription(m_summary);
    m_parser.addOptions(options);
    m_parser.addOptions(
        {{u"json"_s, tr("Print one JSON object, and nothing else.")},
         {u"lang"_s, tr("The content language; by default the dictionary's first."), u"CODE"_s},
         {u"with"_s, tr("A dictionary that the file refers to, or its UnitsML. May be repeated."), u"FILE"_s},
         help});

    const bool isParsed = m_parser.parse(QStringList{u"plib"_s} + m_arguments);
    const QString usage = tr("Usage: plib %1 %2 [options]").arg(m_command, names.join(u' '));
    if (isParsed && m_parser.isSet(help)) {
        m_out << usage << '\n' << m_parser.helpText().section(u'\n', 1);
        throw HelpShown();
    }
    const qsizetype given = m_parser.positionalArguments().size();
    if (isParsed && given <= operands.size() && (given == operands.size() || operands[given].isOptional))
        return m_parser.positionalArguments();
    QString cause = m_parser.errorText();
    if (isParsed) {
        cause = given < operands.size()
                    ? tr("%1 is missing.").arg(names[given])
                    : tr("“%1” is one argument too many.").arg(m_parser.positionalArguments().at(operands.size()));
    }
    throw Failure{Exit::Unusable, cause + u'\n' + usage};
}

DictionaryFile Invocation::file(const QString &path) const
{
    QStringList unitFiles = m_parser.values(u"with"_s);
    unitFiles.removeIf(std::not_fn(isUnitsFile));
    return {path, unitFiles};
}

std::shared_ptr<const LoadedFile> Invocation::read(const QString &path) const
{
    std::shared_ptr<const LoadedFile> loaded = readDictionaryFile(file(path));
    tellOfDamage(path, *loaded);
    return loaded;
}

void Invocation::tellLosses(const QString &path, const std::optional<Losses> &losses)
{
    QTextStream error(stderr);
    for (const Losses::Kind &kind : losses ? losses->kinds() : QList<Losses::Kind>())
        error << oneLine(u"%1: %2"_s.arg(path, kind.toString())) << '\n';
}

void Invocation::tellOfDamage(const QString &path, const LoadedFile &file) const
{
    tellLosses(path, file.importLosses());
    if (isCutShort(file)) {
        m_hasReadCutFile = true;
        QTextStream(stderr) << oneLine(cutShortNotice(path)) << '\n';
    }
}

Draft &Invocation::open(const QString &path)
{
    Draft &draft = keep(Draft::openAlone(file(path)));
    tellOfDamage(path, *draft.loaded());
    return draft;
}

CheckOptions Invocation::checkOptions(const Draft &draft) const
{
    CheckOptions options = checkOptionsFor(draft.settings());
    for (const QString &path : m_parser.values(u"with"_s)) {
        if (!isUnitsFile(path))
            options.references.append(IdentityIndex(read(path)->dictionary()));
    }
    return options;
}

Language Invocation::language(const Dictionary &dictionary) const
{
    const QList<Language> languages = dictionary.languages();
    if (!m_parser.isSet(u"lang"_s) || languages.first().code.isEmpty())
        return languages.first();
    const QString wanted = m_parser.value(u"lang"_s).replace(u'_', u'-');
    QStringList tags;
    for (const Language &language : languages) {
        if (language.tag().compare(wanted, Qt::CaseInsensitive) == 0)
            return language;
        tags.append(language.tag());
    }
    for (const Language &language : languages) {
        if (language.code.compare(wanted, Qt::CaseInsensitive) == 0)
            return language;
    }
    throw Failure{Exit::Unusable, tr("The dictionary has no language “%1”; it has %2.").arg(wanted, tags.join(u", "))};
}

ElementId Invocation::element(const Dictionary &dictionary, const QString &code)
{
    const QList<ElementId> found = findByCode(dictionary, code);
    if (found.size() == 1)
        return found.first();
    const Printer printer(dictionary, dictionary.languages().first());
    QString message = tr("Several elements have the code “%1”; give one of these identifiers:").arg(code);
    QList<ElementId> offered = found;
    if (found.isEmpty()) {
        offered = SearchIndex(dictionary).best(code, 5);
        message = offered.isEmpty() ? tr("No element has the code “%1”.").arg(code)
                                    : tr("No element has the code “%1”. These come close:").arg(code);
    }
    for (const ElementId id : std::as_const(offered)) {
        message += u"\n  %1  %2 (%3)"_s.arg(found.isEmpty() ? dictionary[id].code : fullIdentifier(dictionary, id),
                                            oneLine(printer.name(id)), Printer::kind(dictionary[id]));
    }
    throw Failure{Exit::Unusable, message};
}

bool Invocation::finish()
{
    m_lock.reset();
    m_out.flush();
    return m_out.status() == QTextStream::Ok;
}

void Invocation::print(QJsonObject object)
{
    if (m_hasReadCutFile)
        object.insert(u"cutShort", true);
    m_out << QString::fromUtf8(QJsonDocument(object).toJson());
}

void Invocation::printRows(const QList<std::pair<QString, QString>> &rows)
{
    qsizetype width = 0;
    for (const auto &[label, value] : rows)
        width = std::max(width, value.isEmpty() ? 0 : label.size() + 2);
    for (const auto &[label, value] : rows) {
        QString lead = label;
        for (const QString &line : value.split(u'\n', Qt::SkipEmptyParts))
            m_out << std::exchange(lead, QString()).leftJustified(width) << oneLine(line) << '\n';
    }
}

QString codeOf(const Dictionary &dictionary, ElementId id)
{
    const Element *element = dictionary.find(id);
    if (element && element->kind() == ElementKind::Catalogue)
        element = dictionary.find(element->scope);
    return element ? element->code : QString();
}

QString severityId(Severity severity)
{
    static constexpr const char *ids[] = {"error", "warning", "note"};
    return QString::fromLatin1(ids[size_t(severity)]);
}

void warn(const QString &message)
{
    QTextStream(stderr) << "plib: " << oneLine(message) << '\n';
}

QString oneLine(QString text)
{
    for (QChar &character : text) {
        if (character.category() == QChar::Other_Control)
            character = u' ';
    }
    return text;
}

} // namespace plib::cli
