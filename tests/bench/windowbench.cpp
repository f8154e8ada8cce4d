// Works the real window on a file, which it edits and saves, and prints "what, milliseconds, target" for bench.py.
// With --open it ends as soon as the window is usable.
#include "app/allocator.h"
#include "app/startup.h"
#include "tests/views/studio.h"
#include "views/catalogue/parts/partsgrid.h"
#include "views/catalogue/parts/partsmodel.h"
#include "views/catalogue/parts/partsplot.h"
#include "views/catalogue/parts/partssection.h"
#include "views/dictionary/bulk/bulktable.h"
#include "views/dictionary/description/exacttextedit.h"
#include "views/dictionary/tree/navigator.h"
#include "views/dictionary/tree/treeeditor.h"

#include <QAction>
#include <QApplication>
#include <QElapsedTimer>
#include <QLineEdit>
#include <QLoggingCategory>
#include <QThread>

namespace plib::test {
namespace {

constexpr int editTarget = 16, resultsTarget = 100, responseTarget = 50, partSortTarget = 200, saveTarget = 300;

class WindowBench
{
public:
    explicit WindowBench(Studio &studio)
        : m_studio(studio)
    {
    }

    void run()
    {
        const QList<ElementId> classes = dictionary().ids(ElementKind::Class),
                               properties = dictionary().ids(ElementKind::Property),
                               catalogues = dictionary().ids(ElementKind::Catalogue);
        if (classes.isEmpty() || properties.isEmpty())
            qFatal("The benchmark needs a class and a property.");
        rename(u"the last class"_s, classes.last());
        save();
        rename(u"the first class"_s, classes.first());
        rename(u"the first property"_s, properties.first());
        retype(properties.first());
        addClass(classes.first());
        search();
        classTable();
        if (!catalogues.isEmpty())
            parts(dictionary()[catalogues.first()].scope);
    }

private:
    using Step = std::function<void(int round)>;
    struct Times
    {
        double busy = 0; ///< The longest stretch in which the window could not have answered.
        double done = 0; ///< Until all results are painted.
    };

    const Dictionary &dictionary() { return m_studio.document().dictionary(); }

    Times timeOf(const std::function<void()> &act)
    {
        QElapsedTimer whole, stretch;
        whole.start();
        stretch.start();
        act();
        Times times;
        for (bool isLast = false; !isLast; stretch.start()) {
            isLast = !m_studio.document().isChecking() && !m_studio.document().isSaving();
            QCoreApplication::processEvents();
            QCoreApplication::sendPostedEvents();
            times.busy = std::max(times.busy, double(stretch.nsecsElapsed()) / 1e6);
            QThread::usleep(200);
        }
        times.done = double(whole.nsecsElapsed()) / 1e6;
        return times;
    }

    Times mediansOf(const Step &act, const Step &prepare = {})
    {
        constexpr int rounds = 5;
        std::array<double, rounds> busy{}, done{};
        for (int round = 0; round < rounds; ++round) {
            if (prepare)
                timeOf([&] { prepare(round); });
            QTest::qWait(30);
            const Times times = timeOf([&] { act(round); });
            busy.at(round) = times.busy;
            done.at(round) = times.done;
        }
        std::ranges::sort(busy);
        std::ranges::sort(done);
        return {busy[rounds / 2], done[rounds / 2]};
    }

    static void print(const QString &label, double milliseconds, int target)
    {
        QTextStream(stdout) << label << '\t' << milliseconds << '\t' << target << '\n';
    }

    void edit(const QString &label, const Step &act, const Step &prepare = {})
    {
        const int steps = m_studio.document().undoStack().index();
        const Times times = mediansOf(act, prepare);
        if (m_studio.document().undoStack().index() == steps)
            qFatal("Nothing was edited: %s", qPrintable(label));
        print(label + u": window busy"_s, times.busy, editTarget);
        print(label + u": results shown"_s, times.done, resultsTarget);
    }

    void respond(const QString &label, const Step &act, const Step &prepare = {}, int target = responseTarget)
    {
        print(label, mediansOf(act, prepare).done, target);
    }

    void rename(const QString &label, ElementId id)
    {
        timeOf([&] { m_studio.session().open(Location{id, Attribute::Name}); });
        ExactTextEdit *editor = m_studio.editor(Attribute::Name);
        edit(u"rename "_s + label, [editor](int) { QTest::keyClick(editor, 'x'); });
    }

    void retype(ElementId id)
    {
        QUndoStack &steps = m_studio.document().undoStack();
        m_studio.document().setUnlocked(id, true);
        const int before = steps.index();
        edit(u"change its format"_s, [&](int round) {
            m_studio.document().setValue({id, Attribute::Format}, u"X..%1"_s.arg(20 + round));
        });
        // The new format may have put a finding on every part.
        timeOf([&] { steps.setIndex(before); });
    }

    void addClass(ElementId parent)
    {
        auto *editor = m_studio.window.findChild<TreeEditor *>();
        edit(
            u"add a class"_s, [&](int) { editor->addSubclass(parent); }, [&](int) { m_studio.press(Qt::Key_Escape); });
        m_studio.press(Qt::Key_Escape);
    }

    void save()
    {
        respond(
            u"save after an edit"_s, [&](int) { m_studio.window.files().save(); },
            [&](int) { QTest::keyClick(m_studio.editor(Attribute::Name), 'y'); }, saveTarget);
    }

    /// The first letter, which matches nearly everything, is the slowest.
    void typeInto(const QString &label, QWidget *box)
    {
        const auto clear = [box](int) {
            QTest::keySequence(box, QKeySequence::SelectAll);
            QTest::keyClick(box, Qt::Key_Delete);
        };
        respond(
            label, [box](int round) { QTest::keyClick(box, "eanrs"[round]); }, clear);
        clear(0);
    }

    void search()
    {
        m_studio.window.workbench()->focusFilter();
        typeInto(u"filter the tree"_s, QApplication::focusWidget());
        m_studio.press(Qt::CTRL | Qt::Key_K);
        typeInto(u"Go to"_s, QApplication::focusWidget());
        m_studio.press(Qt::Key_Escape);
    }

    static void trigger(const QString &text, const QWidget &within)
    {
        for (QAction *action : within.findChildren<QAction *>()) {
            if (action->text().remove(u'&').startsWith(text))
                return action->trigger();
        }
        qFatal("There is no command %s.", qPrintable(text));
    }

    void classTable()
    {
        trigger(u"Table of All Classes"_s, m_studio.window);
        QTest::qWait(1000);
        auto *table = m_studio.find<BulkTable>();
        typeInto(u"filter the table of all classes"_s, m_studio.find<QLineEdit>({}, table));
        respond(u"sort it"_s, [table](int round) { table->model().sort(round % 3, Qt::DescendingOrder); });
    }

    void parts(ElementId ofClass)
    {
        m_studio.session().open(Location{ofClass});
        if (!m_studio.showSection(u"Parts"_s))
            qFatal("The class has no parts.");
        auto *model = qobject_cast<PartsModel *>(m_studio.find<PartsGrid>()->model());
        const int last = model->columnCount() - 1;
        edit(u"edit a part"_s,
             [&](int round) { model->setData(model->index(round, last), QString::number(round + 1)); });
        respond(
            u"sort the parts"_s, [&](int round) { model->sort(std::max(0, last - round), Qt::AscendingOrder); }, {},
            partSortTarget);
        respond(u"filter the parts"_s, [&](int round) {
            ColumnFilter filter = model->filterOf(last);
            filter.least = round + 10;
            model->setFilter(filter);
        });
        trigger(u"Plot"_s, *m_studio.find<PartsSection>());
        respond(u"redraw their plot"_s, [&](int) { m_studio.find<PartsPlot>()->redraw(); });
    }

    Studio &m_studio;
};

} // namespace
} // namespace plib::test

int main(int argc, char **argv)
{
    using namespace plib;
    tuneAllocator();
    // The offscreen platform warns of all that it cannot do.
    QLoggingCategory::setFilterRules(u"default.warning=false"_s);
    const QApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    QCoreApplication::setOrganizationName(u"plib-studio"_s);
    QCoreApplication::setApplicationName(u"benchmark"_s);
    installTranslations(QLocale::English);

    test::Studio studio;
    QEventLoop opening;
    QObject::connect(&studio.window.files(), &FileController::documentReplaced, &opening, &QEventLoop::quit);
    QObject::connect(&studio.window.files(), &FileController::recentFilesChanged, &opening, &QEventLoop::quit);
    studio.window.files().open(arguments.last());
    opening.exec();
    if (!studio.window.workbench())
        qFatal("Usage: plib_bench [--open] DICTIONARY");
    studio.window.repaint();
    if (arguments.contains(u"--open"))
        std::_Exit(0);
    test::WindowBench(studio).run();
    return 0;
}
