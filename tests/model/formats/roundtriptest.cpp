// Any dictionary, through OntoML or a workbook and back, differs only in what the export listed.
#include "authoring/editionconversion.h"
#include "authoring/inputerror.h"
#include "dictionary/rewriter.h"
#include "document/importing.h"
#include "formats/parcels/parcels.h"
#include "tests/model/formats/oddeditor.h"
#include "tests/model/ontoml/ontomlfiles.h"
#include "tests/model/randomeditor.h"
#include "tests/support/randomauthor.h"
#include "tests/support/reopening.h"
#include "versioning/comparison.h"

namespace plib::test {
namespace {

/// Removes the differences that say nothing: the order of a set, a wording that is empty or absent, and 2 or 2.0.
class FormLeveller : public Rewriter
{
public:
    using Rewriter::rewrite;

    explicit FormLeveller(Language main)
        : m_main(std::move(main))
    {
    }

    Element levelled(const Element &element)
    {
        Element result = rewritten(element);
        if (auto *details = result.as<Class>())
            level(details->keywords);
        return result;
    }

    void rewrite(Box<LanguageList> &list) override { list = {}; }
    void rewrite(Names &names) override { level(names.synonyms); }

    void rewrite(Text &text) override
    {
        QStringList wordings;
        for (qsizetype index = 0; index < text.count(); ++index) {
            const Language language = text.languages() ? text.languageAt(index) : m_main;
            if (!text.at(index).isEmpty())
                wordings.append(language.tag() + u':' + text.at(index));
        }
        wordings.sort();
        text = wordings.isEmpty() ? Text() : Text(wordings.join(u'|'));
    }

    void rewrite(Value &value) override
    {
        if (const auto *whole = std::get_if<qint64>(&value))
            value = double(*whole);
    }

    void rewrite(ValueList &list) override
    {
        for (ListedValue &value : list.values)
            value.details = value.details.valueOrDefault();
    }

private:
    void level(QList<Label> &labels) const
    {
        for (Label &label : labels)
            label.language = label.language.value_or(m_main);
        std::ranges::sort(labels, {}, [](const Label &each) { return std::pair(each.language->tag(), each.text); });
    }

    Language m_main;
};

/// What a line of an export's list, known by some of its words, tells of a change in. None is the element as a whole.
QList<Attribute> attributesNamedBy(const QString &what)
{
    using enum Attribute;
    const QList<Attribute> holdingValues{Constants, Constraints, Imports, TypeConstraints};
    const QList<std::pair<QStringView, QList<Attribute>>> lines{
        {u"parts", {None}},
        {u"descriptions of documents", {None}},
        {u"elements that cannot be identified", {None}},
        {u"that the dictionary lacks", {None}},
        {u"the description of a supplier", {None}},
        {u"ranges that exclude a bound", holdingValues},
        {u"that are about parts or entity instances", holdingValues},
        {u"that are parts or entity instances", {Constants}},
        {u"values that are arrays", holdingValues},
        {u"markup of symbols", {Symbol, OtherSymbols, Formula, Unit}},
        {u"what quantity a unit measures", {Unit}},
        {u"types whose values are entity instances", {DataType, TypeConstraints}},
        {u"entity names of types", {DataType}},
        {u"source languages of suppliers", {Translations}},
        {u"figures that name no file", {Figure, Icon, Values}},
        {u"superclasses of categorization classes", {Superclass, Categories}},
    };
    QList<Attribute> named;
    for (const auto &[words, some] : lines) {
        if (what.contains(words))
            named += some;
    }
    for (const AttributeInfo &info : attributes()) {
        if (what.contains(u"the field “%1”"_s.arg(info.label())))
            named.append(info.attribute);
    }
    return named;
}

/// A line gives only its first examples, so one that counts more may also be about this element.
bool isListedIn(const Losses &losses, const QString &code, Attribute attribute)
{
    return std::ranges::any_of(losses.kinds(), [&](const Losses::Kind &kind) {
        const bool mayBeAmong = code.isEmpty() || kind.examples.contains(code) || kind.count > kind.examples.size();
        return mayBeAmong && attributesNamedBy(kind.what).contains(attribute);
    });
}

QStringList unlistedDifferences(const Dictionary &before, const Dictionary &read, const Losses &losses)
{
    const Dictionary after = alignedTo(before, read);
    FormLeveller leveller(before.languages().first());
    QStringList lines;
    if (before.languages() != after.languages())
        lines.append(u"the languages"_s);
    for (const ElementId id : after.changedSince(before)) {
        const Element *old = before.find(id), *now = after.find(id);
        const QString code = old ? old->code : now->code;
        if (!old || !now || old->isDescribed != now->isDescribed) {
            if (!isListedIn(losses, code, Attribute::None))
                lines.append(u"%1 as a whole"_s.arg(code));
            continue;
        }
        const Element a = leveller.levelled(*old), b = leveller.levelled(*now);
        for (const AttributeInfo &info : attributes()) {
            if (!info.same(a, b) && !isListedIn(losses, code, info.attribute))
                lines.append(u"%1 %2: “%3”, now “%4”"_s.arg(code, info.id,
                                                            info.print(Printer(before, {}), a).toString(),
                                                            info.print(Printer(after, {}), b).toString()));
        }
    }
    return lines;
}

/// Exports the dictionary, and replaces it by what opens from that file.
QStringList travelThrough(const Format &format, Dictionary &dictionary)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath(u"a."_s + format.writtenSuffixes.first());
    QByteArray bytes;
    const auto collect = [&bytes](QByteArrayView piece) { bytes += piece; };
    const Losses losses = format.write(dictionary, collect, {});
    writeFile(path, bytes);
    const Dictionary read = importFile(path, format, {}, {})->dictionary();
    QStringList lines = unlistedDifferences(dictionary, read, losses);
    for (QString &line : lines)
        line.prepend(QFileInfo(path).suffix() + u": "_s);
    dictionary = convertedTo(Edition::Of2012, read).dictionary;
    return lines;
}

/// Each format gets the dictionary as it is, and as it came out of the other.
QString unlistedOnAllWays(const Dictionary &dictionary)
{
    const Format *ontoml = &ontomlFormat(), *parcels = &parcelsFormat();
    QStringList lines;
    for (const auto &[first, second] : {std::pair(ontoml, parcels), std::pair(parcels, ontoml)}) {
        Dictionary travelling = convertedTo(Edition::Of2012, dictionary).dictionary;
        lines += travelThrough(*first, travelling);
        lines += travelThrough(*second, travelling);
    }
    return lines.join(u'\n');
}

/// As it would open from Part 21, where all dictionaries come from.
Dictionary savedAs2012(const Dictionary &dictionary)
{
    return LoadedFile::read(newFileBytes(convertedTo(Edition::Of2012, dictionary).dictionary))->dictionary();
}

Dictionary randomDictionary(quint32 seed)
{
    Dictionary dictionary = seed % 3 == 2 ? savedAs2012(fromOntoml(pumpsXml()).dictionary)
                                          : sample(seed % 3 == 0 ? Edition::Of1998 : Edition::Of2012);
    const Dictionary baseline = dictionary;
    RandomAuthor author(seed, sample(Edition::Of2012));
    for (int step = author.below(20); step > 0; --step) {
        Dictionary edited = dictionary;
        Maker maker(edited, baseline, {}, QDate(2030, 1, 1));
        try {
            author.editOnce(maker);
            dictionary = edited;
        } catch (const InputError &) {
            continue;
        }
    }
    RandomEditor careless(seed);
    for (int step = careless.below(6); step > 0 && seed % 3 != 2; --step)
        careless.editOnce(dictionary);
    dictionary = convertedTo(Edition::Of2012, savedAs2012(dictionary)).dictionary;
    OddEditor odd(seed);
    for (int step = 0; step < 20; ++step)
        odd.editOnce(dictionary);
    return savedAs2012(dictionary);
}

} // namespace

class RoundTripTest : public QObject
{
    Q_OBJECT

private slots:
    void aDifferenceCountsUnlessItIsListed()
    {
        const Dictionary before = sample(Edition::Of2012);
        Dictionary after = before;
        setWording(after, "PRP005", Attribute::Note, u"other"_s);
        Losses losses;
        losses.add(Losses::Fate::LeftOut, u"the field “Note”"_s, u"PRP006"_s);
        losses.add(Losses::Fate::LeftOut, u"the field “Remark”"_s, u"PRP005"_s);
        QCOMPARE(unlistedDifferences(before, after, losses).size(), 1);
        losses.add(Losses::Fate::LeftOut, u"the field “Note”"_s, u"PRP005"_s);
        QCOMPARE(unlistedDifferences(before, after, losses), QStringList());
    }

    void files_data()
    {
        QTest::addColumn<QString>("path");
        QTest::newRow("1998") << samplePath(Edition::Of1998);
        QTest::newRow("2012") << samplePath(Edition::Of2012);
        QTest::newRow("OntoML") << testDataPath(u"model/ontoml/pumps.xml"_s);
        QTest::newRow("ISO 13399") << sharedPath(u"corpus/part21/iso13399.p21"_s);
        QTest::newRow("ECLASS") << sharedPath(u"corpus/ontoml/eClass9_1_BASIC_EN_SG_27_cleaned.xml"_s);
        QTest::newRow("IEC CDD") << sharedPath(u"corpus/parcels"_s);
    }

    void files()
    {
        QFETCH(QString, path);
        SKIP_WITHOUT(path);
        const QString unlisted = unlistedOnAllWays(Draft::open(path).dictionary());
        QVERIFY2(unlisted.isEmpty(), qPrintable(unlisted));
    }

    /// PLIB_SEEDS asks for more of them.
    void randomDictionaries_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 0; seed < std::max(30, qEnvironmentVariableIntValue("PLIB_SEEDS")); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void randomDictionaries()
    {
        QFETCH(int, seed);
        const QString unlisted = unlistedOnAllWays(randomDictionary(quint32(seed)));
        QVERIFY2(unlisted.isEmpty(), qPrintable(unlisted));
    }
};

PLIB_TEST_SUITE(RoundTripTest)

} // namespace plib::test

#include "roundtriptest.moc"
