#include "app/cli/commands.h"
#include "dictionary/summary.h"

#include <QJsonArray>

namespace plib::cli {

Exit info(Invocation &call)
{
    const QString path = call.parse({{u"FILE"_s, Invocation::tr("The dictionary.")}}).first();
    const Dictionary &dictionary = call.open(path).dictionary();
    const Counts counts = countsOf(dictionary);
    QStringList languages;
    for (const Language &language : dictionary.languages())
        languages.append(language.tag());
    languages.removeAll(QString());
    const QList<ElementId> headers = dictionary.ids(ElementKind::Dictionary);
    const QString name =
        headers.isEmpty() ? QString() : Printer(dictionary, call.language(dictionary)).name(headers.first());

    if (call.wantsJson()) {
        call.print(QJsonObject{{u"name"_s, name},
                               {u"edition"_s, editionYear(dictionary.edition())},
                               {u"schema"_s, dictionary.settings().schemaName},
                               {u"languages"_s, QJsonArray::fromStringList(languages)},
                               {u"suppliers"_s, counts.suppliers},
                               {u"classes"_s, counts.classes},
                               {u"properties"_s, counts.properties},
                               {u"types"_s, counts.types},
                               {u"documents"_s, counts.documents},
                               {u"values"_s, counts.values},
                               {u"parts"_s, counts.parts}});
        return Exit::Done;
    }
    call.printRows({{Invocation::tr("Dictionary"), name},
                    {Invocation::tr("Edition"), editionYear(dictionary.edition())},
                    {Invocation::tr("Schema"), dictionary.settings().schemaName},
                    {Invocation::tr("Languages"), languages.join(u", ")},
                    {Invocation::tr("Suppliers"), QString::number(counts.suppliers)},
                    {Invocation::tr("Classes"), QString::number(counts.classes)},
                    {Invocation::tr("Properties"), QString::number(counts.properties)},
                    {Invocation::tr("Types"), QString::number(counts.types)},
                    {Invocation::tr("Documents"), QString::number(counts.documents)},
                    {Invocation::tr("Values"), QString::number(counts.values)},
                    {Invocation::tr("Parts"), QString::number(counts.parts)}});
    return Exit::Done;
}

} // namespace plib::cli
