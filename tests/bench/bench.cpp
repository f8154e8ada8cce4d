// Times the model on one file, or on comparing two: plib_bench FILE [NEW].
// It asserts nothing; docs/speed.md has the figures.
#include "app/startup.h"
#include "authoring/maker.h"
#include "document/checking.h"
#include "reports/changereport.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTextStream>

namespace plib {
namespace {

/// Prints the median of five runs.
void measure(const QString &label, const std::function<void()> &work)
{
    std::array<qint64, 5> times{};
    for (qint64 &time : times) {
        QElapsedTimer timer;
        timer.start();
        work();
        time = timer.nsecsElapsed();
    }
    std::ranges::sort(times);
    QTextStream(stdout) << label.leftJustified(52) << QString::number(double(times[2]) / 1e6, 'f', 1).rightJustified(8)
                        << " ms\n";
}

struct Edit
{
    QString label;
    ElementId id;
    std::function<void(Element &)> change;
};

QList<Edit> editsOf(const Dictionary &dictionary)
{
    const QList<ElementId> classes = dictionary.ids(ElementKind::Class),
                           properties = dictionary.ids(ElementKind::Property);
    if (classes.isEmpty() || properties.isEmpty())
        return {};
    const auto rename = [&dictionary](Element &element) {
        element = withWording(dictionary, element, Attribute::Name, dictionary.languages().first(), u"renamed"_s);
    };
    const auto addProperty = [id = properties.last()](Element &element) { element.as<Class>()->properties.append(id); };
    const auto retype = [](Element &element) {
        DataType type = element.as<Property>()->type.valueOrDefault();
        type.format = u"X..99"_s;
        element.as<Property>()->type = type;
    };
    QList<Edit> ofParts;
    if (const ElementId id = dictionary.ids(ElementKind::Catalogue).value(0)) {
        const auto clearValue = [](Element &element) {
            Box<Part> &middle = element.as<Catalogue>()->parts[element.as<Catalogue>()->parts.size() / 2];
            Part part = *middle;
            part.values.last().value = {};
            middle = std::move(part);
        };
        ofParts = {
            {u"clear a value of a part"_s, id, clearValue},
            {u"remove the first part"_s, id, [](Element &element) { element.as<Catalogue>()->parts.removeFirst(); }}};
    }
    return ofParts
           + QList<Edit>{{u"rename the last class"_s, classes.last(), rename},
                         {u"rename the root class"_s, classes.first(), rename},
                         {u"add a property to the last class"_s, classes.last(), addProperty},
                         {u"add a property to the root class"_s, classes.first(), addProperty},
                         {u"change the first property's format"_s, properties.first(), retype}};
}

void run(const QString &path)
{
    std::vector<Draft> opened; // Kept, so that freeing them is not timed.
    measure(u"open"_s, [&] { opened.push_back(Draft::open(path)); });
    const Draft &draft = opened.front();
    measure(u"check in full"_s, [&] { checkerFor(draft); });
    const Checker checker = checkerFor(draft);
    const Comparison comparison = draft.comparison();
    measure(u"add a class: edit and number"_s, [&] {
        Draft edited = draft;
        const Dictionary &dictionary = draft.dictionary();
        Maker(edited.dictionary(), dictionary, {}, QDate::currentDate())
            .addClass(dictionary.ids(ElementKind::Class).value(0), ClassKind::Item, u"new"_s, {});
        edited.concludeEdit(dictionary);
        Comparison(comparison).update(edited.dictionary(), edited.choices());
    });
    const QTemporaryDir folder;
    for (const Edit &edit : editsOf(draft.dictionary())) {
        Draft edited = draft;
        Element element = draft.dictionary()[edit.id];
        edit.change(element);
        edited.dictionary().replace(edit.id, std::move(element));
        measure(edit.label + u": check"_s, [&] { Checker(checker).update(edited.dictionary()); });
        measure(edit.label + u": number"_s,
                [&] { Comparison(comparison).update(edited.dictionary(), edited.choices()); });
        measure(edit.label + u": save"_s, [&] { edited.save(folder.filePath(u"saved.p21"_s), QDate::currentDate()); });
    }
}

void runComparison(const QString &olderPath, const QString &newerPath)
{
    Draft draft = Draft::open(newerPath);
    draft.setBaseline(readDictionaryFile(olderPath), olderPath, Draft::Stranger::Accept);
    measure(u"compare"_s, [&] { draft.comparison(); });
    const Review review(draft.comparison(), olderPath, newerPath);
    const Language language = draft.dictionary().languages().first();
    measure(u"sort into one tree"_s, [&] { Outline(review, language).review(); });
    const Outline outline(review, language);
    for (const ReviewFilter &filter :
         {ReviewFilter(), ReviewFilter{.isOwnOnly = true}, ReviewFilter{.language = language}}) {
        measure(u"filter and count: "_s + outline.describe(filter), [&] {
            outline.lines(Outline::Section::Classes, filter);
            outline.tallyOf(outline.matches(filter));
        });
    }
    const QTemporaryDir folder;
    measure(u"report as HTML"_s, [&] { saveChangeReport(folder.filePath(u"r"_s), ReportFormat::Html, outline, {}); });
    measure(u"report as CSV"_s, [&] { saveChangeReport(folder.filePath(u"r"_s), ReportFormat::Csv, outline, {}); });
}

} // namespace
} // namespace plib

int main(int argc, char **argv)
{
    plib::tuneAllocator();
    const QCoreApplication application(argc, argv);
    try {
        const QStringList arguments = QCoreApplication::arguments();
        if (arguments.size() > 2)
            plib::runComparison(arguments[1], arguments[2]);
        else
            plib::run(arguments.value(1));
    } catch (const plib::FileError &error) {
        QTextStream(stderr) << error.message() << "\nUsage: plib_bench FILE [NEW]\n";
        return 2;
    }
}
