#include "tests/model/fixtures.h"

namespace plib::test {

QByteArray fileOf(const QByteArray &instances, Edition edition)
{
    return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('"
           + Schema::of(edition).name().toLatin1() + "'));\nENDSEC;\nDATA;\n" + instances
           + "ENDSEC;\nEND-ISO-10303-21;\n";
}

QByteArray smallFile()
{
    return fileOf("#1=GLOBAL_LANGUAGE_ASSIGNMENT('en');\n"
                  "#2=SUPPLIER_BSU('0999/1///TEST',*);\n"
                  "#3=DATES('2021-05-04','2021-05-04','2021-05-04');\n"
                  "#4=CLASS_BSU('PIPE','001',#2);\n"
                  "#5=COMPONENT_CLASS(#4,#3,'001',#6,TEXT('hollow cylinder'),$,$,$,$,(#7),(),$,(),(),$);\n"
                  "#6=ITEM_NAMES(LABEL('pipe'),(),$,$,$);\n"
                  "#7=PROPERTY_BSU('BORE','001',#4);\n"
                  "#8=NON_DEPENDENT_P_DET(#7,#3,'001',#9,TEXT('inner diameter'),$,$,$,$,(),$,'T03',#10,$);\n"
                  "#9=ITEM_NAMES(LABEL('bore'),(),LABEL('bore'),$,$);\n"
                  "#10=REAL_MEASURE_TYPE('NR2..3.3',#11);\n"
                  "#11=DIC_UNIT(#12,$);\n"
                  "#12=SI_UNIT(*,.MILLI.,.METRE.);\n");
}

QByteArray replaced(QByteArray bytes, const QByteArray &from, const QByteArray &to)
{
    if (bytes.count(from) != 1)
        qFatal("%s stands %d times in the file.", from.constData(), int(bytes.count(from)));
    return bytes.replace(from, to);
}

QByteArray extended(const QByteArray &bytes, const QByteArray &instances)
{
    return replaced(bytes, "ENDSEC;\nEND-", instances + "\nENDSEC;\nEND-");
}

ElementId idOf(const Dictionary &dictionary, const char *code)
{
    const QList<ElementId> found = findByCode(dictionary, QString::fromUtf8(code));
    if (found.size() != 1)
        qFatal("%d elements have the code %s.", int(found.size()), code);
    return found.first();
}

void setWording(Dictionary &dictionary, const char *code, Attribute attribute, const QString &wording,
                const char *language)
{
    edit(dictionary, code, [&](Element &element) {
        element = withWording(dictionary, element, attribute, {QString::fromLatin1(language)}, wording);
    });
}

QStringList contentOf(const Dictionary &dictionary)
{
    QStringList lines;
    for (const Language &language : dictionary.languages()) {
        const Printer printer(dictionary, language);
        for (const ElementId id : dictionary.ids()) {
            const QString head =
                u"%1 %2 %3"_s.arg(fullIdentifier(dictionary, id), Printer::kind(dictionary[id]), language.tag());
            for (const AttributeInfo &info : attributes()) {
                if (info.appliesTo(dictionary[id]))
                    lines.append(u"%1 %2: %3"_s.arg(head, info.id, info.print(printer, dictionary[id]).toString()));
            }
            if (const auto *catalogue = dictionary[id].as<Catalogue>()) {
                for (const Box<Part> &part : catalogue->parts)
                    lines.append(head + printer.value(Value(part)).toString());
            }
        }
    }
    lines.sort();
    return lines;
}

QStringList rulesOf(const Findings &findings, Severity least)
{
    QStringList rules;
    for (const Finding &finding : findings.all()) {
        if (finding.severity <= least)
            rules.append(finding.rule);
    }
    rules.sort();
    return rules;
}

QStringList rulesOf(const QByteArray &bytes, Severity least)
{
    return rulesOf(Checker(LoadedFile::read(bytes)).findings(), least);
}

} // namespace plib::test
