#include "authoring/editing.h"
#include "authoring/maker.h"
#include "authoring/removing.h"
#include "authoring/setting.h"
#include "authoring/types.h"
#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"
#include "tests/support/reopening.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace plib::test {
namespace {

/// Edits of every kind, each to an element of its own, whatever the dictionary is.
class AssortedEdits
{
public:
    explicit AssortedEdits(Draft &draft)
        : m_dictionary(draft.dictionary())
        , m_maker(m_dictionary, m_dictionary, {}, QDate(2030, 1, 1))
        , m_language(m_dictionary.languages().first())
    {
        const Dictionary before = m_dictionary;
        editTexts();
        editTypes();
        editTree();
        draft.concludeEdit(before);
    }

    /// "CODE attribute", "CODE added" or "CODE removed".
    QStringList made;

private:
    using Test = std::function<bool(ElementId)>;

    ElementId pick(ElementKind kind, const Test &suits = {})
    {
        QList<ElementId> ids = m_dictionary.ids(kind);
        ids.removeIf([&](ElementId id) {
            return m_used.contains(id) || !m_dictionary[id].isEditable() || (suits && !suits(id));
        });
        if (ids.isEmpty())
            qFatal("No element suits edit %d.", int(made.size()));
        return *m_used.insert(ids[m_used.size() * 37 % ids.size()]);
    }

    void note(ElementId id, const QString &what) { made.append(m_dictionary[id].code + u' ' + what); }

    void change(ElementId id, Attribute attribute, const std::function<void(Element &)> &how)
    {
        changeElement(m_dictionary, id, how);
        note(id, infoOf(attribute).id);
    }

    void set(ElementId id, Attribute attribute, const QString &text)
    {
        change(id, attribute,
               [&](Element &element) { element = withValue(m_dictionary, element, attribute, m_language, text); });
    }

    void editTexts()
    {
        for (const ElementKind kind : {ElementKind::Class, ElementKind::Property}) {
            const ElementId renamed = pick(kind), redefined = pick(kind);
            set(renamed, Attribute::Name, u"revised "_s + m_dictionary[renamed].names.preferred.at(0));
            set(redefined, Attribute::Definition,
                u"In general, "_s + m_dictionary[redefined].definition.at(0).section(u' ', 1));
        }
        set(pick(ElementKind::Class), Attribute::Synonyms, u"other name; Größe"_s);
        set(pick(ElementKind::Class), Attribute::Remark, u"<script>alert(1)</script>"_s);
        set(pick(ElementKind::Property), Attribute::Note, u"=1+1"_s);
        set(pick(ElementKind::Property), Attribute::ShortName, u"brief"_s);
        set(pick(ElementKind::Property), Attribute::Symbol, u"qq"_s);
    }

    void editTypes()
    {
        const Test isLength = [this](ElementId id) {
            const DataType &type = ownInnermostType(m_dictionary[id]);
            return type.unit && symbolOf(*type.unit) == u"mm";
        };
        set(pick(ElementKind::Property, isLength), Attribute::Format, u"NR2..7.7"_s);
        set(pick(ElementKind::Property, isLength), Attribute::Unit, u"cm"_s);
        const auto changeValues = [this](const std::function<void(ValueList &)> &how) {
            const ElementId id = pick(ElementKind::Property, [this](ElementId each) {
                const DataType &type = ownInnermostType(m_dictionary[each]);
                return type.kind == TypeKind::CodeList && type.valueList->values.size() > 2
                       && m_dictionary.usersOf(each, Relation::Selector).isEmpty();
            });
            change(id, Attribute::Values, [&](Element &element) {
                changeInnermostType(element, [&](DataType &type) { changeBox(type.valueList, how); });
            });
        };
        changeValues([this](ValueList &list) {
            list.values.append(nextValue(list, TypeKind::CodeList, m_language, u"a further value"_s));
        });
        changeValues([](ValueList &list) { list.values.removeLast(); });
        changeValues([](ValueList &list) { list.values.move(0, 2); });
        changeValues([this](ValueList &list) {
            Text &name = list.values[1].meaning.preferred;
            name = name.with(m_language, name.at(0) + u" (preferred)"_s, name.languages());
        });
    }

    void editTree()
    {
        const auto details = [this](ElementId id) -> const Class & { return *m_dictionary[id].as<Class>(); };
        const Test isBareLeaf = [&](ElementId id) {
            return details(id).superclass && details(id).documentLinks.isEmpty()
                   && std::ranges::all_of(m_dictionary.usesOf(id),
                                          [](const Link &use) { return use.relation == Relation::Contents; });
        };
        const Test hasList = [&](ElementId id) { return details(id).superclass && details(id).properties.size() > 1; };
        change(pick(ElementKind::Class, hasList), Attribute::Properties,
               [](Element &element) { element.as<Class>()->properties.removeLast(); });
        change(pick(ElementKind::Class, hasList), Attribute::Properties,
               [](Element &element) { element.as<Class>()->properties.move(0, 1); });

        const ElementId gone = pick(ElementKind::Class, isBareLeaf), moved = pick(ElementKind::Class, isBareLeaf);
        note(gone, u"removed"_s);
        removeElements(m_dictionary, {gone});
        const ElementId between = *m_used.insert(
            m_maker.addClass(details(moved).superclass, details(moved).kind, u"intermediate class"_s, m_language));
        note(between, u"added"_s);
        change(moved, Attribute::Superclass,
               [between](Element &element) { element.as<Class>()->superclass = between; });

        const ElementId owner = pick(ElementKind::Class, isBareLeaf);
        note(m_maker.addProperty(owner, PropertyKind::NonDependent, u"coolant pressure"_s, m_language), u"added"_s);
        note(owner, u"properties"_s);
    }

    Dictionary &m_dictionary;
    Maker m_maker;
    Language m_language;
    QSet<ElementId> m_used;
};

QStringList capturesOf(const QString &pattern, const QString &text)
{
    QStringList all;
    for (const QRegularExpressionMatch &match : QRegularExpression(pattern).globalMatch(text))
        all.append(match.captured(1));
    return all;
}

/// Links that lead to no place in the page.
QStringList deadLinksOf(const QString &page)
{
    const QStringList anchors = capturesOf(u" id=\"([^\"]*)\""_s, page);
    QStringList links = capturesOf(u" href=\"#?([^\"]*)\""_s, page);
    links.removeIf(
        [known = QSet(anchors.begin(), anchors.end())](const QString &link) { return known.contains(link); });
    return links;
}

} // namespace

class ReportsTest : public QObject
{
    Q_OBJECT

private slots:
    void showsExactlyTheEdits_data()
    {
        QTest::addColumn<QString>("path");
        QTest::newRow("sample") << samplePath(Edition::Of1998);
        QTest::newRow("ISO 13399") << sharedPath(u"corpus/part21/iso13399.p21"_s);
    }

    void showsExactlyTheEdits()
    {
        QFETCH(QString, path);
        SKIP_WITHOUT(path);
        const Program plib;
        writeFile(plib.path("old.p21"), readFile(path));
        Draft draft = Draft::open(plib.path("old.p21"));
        QStringList made = AssortedEdits(draft).made;
        QVERIFY(made.size() > 20);
        writeFile(plib.path("edited.p21"), bytesOf(draft));
        QCOMPARE(plib.run("convert edited.p21 new.p21 --canonical").exit, 0);

        QStringList own, all;
        const QJsonArray elements =
            plib.run("diff old.p21 new.p21 --json -o report.html").json()[u"elements"].toArray();
        for (const QJsonValue element : elements) {
            const QString code = element[u"code"].toString();
            all.append(code);
            if (element[u"status"] != u"changed"_s)
                own.append(code + u' ' + element[u"status"].toString());
            for (const QJsonValue change : element[u"changes"].toArray()) {
                if (change[u"attribute"].isString())
                    own.append(code + u' ' + change[u"attribute"].toString());
            }
        }
        made.sort();
        own.sort();
        QCOMPARE(own, made);

        // What follows is what the editor showed, before any file was written.
        QStringList live;
        const Comparison comparison = draft.comparison();
        for (const ElementId id : comparison.affected())
            live.append(comparison.holderOf(id)[id].code);
        live.sort();
        all.sort();
        QCOMPARE(all, live);
        QVERIFY(all.size() > made.size());

        const QString page = QString::fromUtf8(readFile(plib.path("report.html")));
        QCOMPARE(page.count(u"<h3 id="_s), made.size());
        QVERIFY(page.indexOf(u"Summary") < page.indexOf(u"Forbidden changes"));
        QVERIFY(page.contains(u"&lt;script&gt;alert(1)") && !page.contains(u"<script"));
        QCOMPARE(deadLinksOf(page), QStringList());

        QCOMPARE(plib.run("diff old.p21 new.p21 -o report.CSV").exit, 0);
        const QString table = QString::fromUtf8(readFile(plib.path("report.CSV")));
        QVERIFY(table.contains(u",'=1+1,") && !table.contains(u",=1+1"));
        for (const QString &code : std::as_const(all)) {
            QVERIFY2(page.contains(code), qPrintable(code));
            QVERIFY2(table.contains(u',' + code + u','), qPrintable(code));
        }
    }

    void findsNothingInARewrittenFile()
    {
        const Program plib;
        writeFile(plib.path("a.p21"), readFile(samplePath(Edition::Of2012)));
        QCOMPARE(plib.run("convert a.p21 b.p21 --canonical").exit, 0);
        QCOMPARE(plib.run("diff a.p21 b.p21 --check -o r.html").exit, 0);
        QVERIFY(readFile(plib.path("r.html")).contains("The two say the same."));
    }

    void callsUnrelatedDictionariesSo()
    {
        const Program plib;
        writeFile(plib.path("a.p21"), readFile(samplePath(Edition::Of1998)));
        writeFile(plib.path("b.p21"), smallFile());
        QVERIFY(plib.run("diff a.p21 b.p21 -o r.html").out.contains(u"unrelated dictionaries"));
        QVERIFY(plib.run("diff a.p21 b.p21 -o r.csv --json").json()[u"unrelated"].toBool());
        QVERIFY(readFile(plib.path("r.html")).contains("unrelated dictionaries"));
        QVERIFY(readFile(plib.path("r.csv")).contains("unrelated dictionaries"));
        QCOMPARE(plib.run("diff a.p21 b.p21 --check").exit, 1);
        QVERIFY(!plib.run("diff a.p21 a.p21 --json").json()[u"unrelated"].toBool(true));
    }

    void refusesWhatItCannotWrite()
    {
        const Program plib;
        writeFile(plib.path("a.p21"), smallFile());
        const Program::Result unknown = plib.run("diff a.p21 a.p21 -o a.p21");
        QCOMPARE(unknown.exit, 2);
        QVERIFY(unknown.error.contains(u".html or .csv"));
        QCOMPARE(readFile(plib.path("a.p21")), smallFile());
        QCOMPARE(plib.run("diff a.p21 a.p21 -o nowhere/r.html").exit, 2);
        QCOMPARE(plib.run("diff a.p21 missing.p21 -o r.html").exit, 2);
        QVERIFY(!QFile::exists(plib.path("r.html")));
    }

    void writesTheWholeDictionary()
    {
        for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
            const Program plib;
            Draft draft = Draft::open(samplePath(edition));
            setWording(draft.dictionary(), "FST010", Attribute::Name, u"<script>\"%1 & co"_s);
            writeFile(plib.path("a.p21"), bytesOf(draft));
            writeFile(plib.path("hexagon_screw.png"),
                      readFile(QFileInfo(samplePath(edition)).path() + u"/hexagon_screw.png"_s));
            QCOMPARE(plib.run("convert a.p21 a.html").exit, 0);
            const QString page = QString::fromUtf8(readFile(plib.path("a.html")));
            QCOMPARE(page.count(u"<h3 id="_s), draft.dictionary().ids().size());
            QCOMPARE(deadLinksOf(page), QStringList());
            QVERIFY(page.contains(u"&lt;script&gt;&quot;%1 &amp; co") && !page.contains(u"<script"));
            QVERIFY(page.contains(u"src=\"data:image/png;base64,"));
            const Element &nut = draft.dictionary()[idOf(draft.dictionary(), "FST030")];
            QVERIFY(page.contains(nut.definition.at(0).toHtmlEscaped())
                    && page.contains(nut.definition.at(1).toHtmlEscaped()));
        }
    }
};

PLIB_TEST_SUITE(ReportsTest)

} // namespace plib::test

#include "reportstest.moc"
