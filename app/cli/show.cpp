#include "app/cli/commands.h"
#include "dictionary/attribute.h"
#include "dictionary/inheritance.h"
#include "dictionary/overlay.h"
#include "dictionary/search.h"

#include <QJsonArray>

namespace plib::cli {
namespace {

QJsonObject toJson(const Printer &printer, ElementId id)
{
    const Dictionary &dictionary = printer.dictionary();
    const Element &element = dictionary[id];
    QJsonObject printed;
    for (const AttributeInfo &info : attributes()) {
        if (const Phrase value = info.appliesTo(element) ? info.print(printer, element) : Phrase(); !value.isEmpty())
            printed.insert(info.id, value.toString());
    }
    QJsonObject object{
        {u"kind"_s, kindId(element.kind())},
        {u"code"_s, element.code},
        {u"identifier"_s, fullIdentifier(dictionary, id)},
        {u"described"_s, element.isDescribed},
        {u"version"_s, element.version},
        {u"revision"_s, element.revision},
        {u"name"_s, element.as<Supplier>() ? printer.name(id) : element.names.preferred.shown(printer.language())},
        {u"definition"_s, element.definition.shown(printer.language())},
        {u"attributes"_s, printed}};
    if (element.kind() == ElementKind::Class) {
        QJsonArray properties;
        for (const Member &member : applicableMembers(dictionary, id, ElementKind::Property)) {
            properties.append(QJsonObject{{u"code"_s, dictionary[member.element].code},
                                          {u"name"_s, printer.name(member.element)},
                                          {u"from"_s, dictionary[member.from].code},
                                          {u"imported"_s, member.isImported}});
        }
        object.insert(u"properties", properties);
    }
    return object;
}

QString memberLines(const Printer &printer, ElementId id, ElementKind kind)
{
    QStringList lines;
    for (const Member &member : applicableMembers(printer.dictionary(), id, kind)) {
        const Element &element = printer.dictionary()[member.element];
        QStringList facts{printer.type(element.dataType()).toString(), printer.unit(element.dataType())};
        if (member.isImported)
            facts.append(Invocation::tr("imported by %1").arg(printer.name(member.from)));
        else if (member.from != id)
            facts.append(Invocation::tr("from %1").arg(printer.name(member.from)));
        facts.removeAll(QString());
        const QString head = u"%1 (%2)"_s.arg(printer.name(member.element), element.code);
        lines.append(oneLine(facts.isEmpty() ? head : head + u": "_s + facts.join(u", ")));
    }
    return lines.join(u'\n');
}

} // namespace

Exit show(Invocation &call)
{
    const QStringList operands =
        call.parse({{u"FILE"_s, Invocation::tr("The dictionary.")},
                    {u"CODE"_s, Invocation::tr("A code or, where that is ambiguous, a full identifier.")}});
    const Draft &draft = call.open(operands[0]);
    const ElementId id = Invocation::element(draft.dictionary(), operands[1]);
    const Dictionary &dictionary = call.keep(overlaid(draft.dictionary(), call.checkOptions(draft).references));
    const Element &element = dictionary[id];
    const Printer printer(dictionary, call.language(dictionary));
    if (call.wantsJson()) {
        call.print(toJson(printer, id));
        return Exit::Done;
    }

    QList<std::pair<QString, QString>> rows{{Invocation::tr("Identifier"), fullIdentifier(dictionary, id)}};
    if (!element.isDescribed)
        rows.append({Invocation::tr("Description"), Invocation::tr("in another dictionary")});
    for (const AttributeInfo &info : attributes()) {
        if (!info.appliesTo(element))
            continue;
        if (info.attribute == Attribute::Properties || info.attribute == Attribute::Types) {
            const ElementKind kind =
                info.attribute == Attribute::Properties ? ElementKind::Property : ElementKind::Type;
            rows.append({info.label(), memberLines(printer, id, kind)});
        } else {
            rows.append({info.label(), info.print(printer, element).toString()});
        }
    }
    if (const auto *catalogue = dictionary.described<Catalogue>(catalogueOf(dictionary, id)))
        rows.append({infoOf(Attribute::Parts).label(), QString::number(catalogue->parts.size())});
    call.printRows(rows);
    return Exit::Done;
}

} // namespace plib::cli
