#include "document/interfacelanguage.h"
#include "tests/views/studio.h"
#include "views/shared/basics/noticebar.h"
#include "views/shared/help/manualbrowser.h"
#include "views/shared/help/manualwindow.h"
#include "views/window/frame/languagemenu.h"

#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QScrollBar>
#include <QTranslator>

using namespace plib;
using namespace plib::test;

/// The manual, and the languages of the interface.
class HelpTest : public QObject
{
    Q_OBJECT

    /// "first / second", for items of one menu that share their letter.
    static QStringList clashesIn(const QWidget &menu)
    {
        QStringList clashes;
        QHash<QKeySequence, QString> taken;
        for (const QAction *action : menu.actions()) {
            if (!action->isVisible())
                continue;
            if (const QKeySequence key = QKeySequence::mnemonic(action->text()); taken.contains(key))
                clashes.append(taken[key] + u" / "_s + action->text());
            else if (!key.isEmpty())
                taken.insert(key, action->text());
            if (action->menu())
                clashes += clashesIn(*action->menu());
        }
        return clashes;
    }

private slots:
    void f1OpensTheManual()
    {
        Studio studio;
        studio.press(Qt::Key_F1);
        const auto *window = studio.find<ManualWindow>();
        QVERIFY(window);
        auto *browser = window->findChild<ManualBrowser *>();
        const auto *contents = window->findChild<QListWidget *>();
        QVERIFY(browser->toPlainText().contains(u"For suppliers"));

        browser->setSource(QUrl(u"numbering.md#our-readings"_s));
        QCOMPARE(contents->currentItem()->text(), u"Numbering");
        QVERIFY(browser->verticalScrollBar()->value() > 0);

        window->findChild<QLineEdit *>()->setText(u"MERGETOOL"_s);
        QCOMPARE(contents->currentItem()->text(), u"Merging");
        QCOMPARE(browser->textCursor().selectedText(), u"mergetool");
    }

    void everyLinkLeadsSomewhere()
    {
        static const QRegularExpression link(u"\\]\\(([^):]+)\\)"_s), heading(u"\n#+ (.*)"_s);
        QStringList broken;
        for (const QFileInfo &page : QDir(u":/docs"_s).entryInfoList({u"*.md"_s})) {
            for (const QRegularExpressionMatch &match :
                 link.globalMatch(QString::fromUtf8(readFile(page.filePath())))) {
                const QUrl url = manual::urlOf(page.fileName()).resolved(match.captured(1));
                bool isThere = QFile::exists(u':' + url.path());
                if (isThere && url.hasFragment()) {
                    isThere = false;
                    for (const auto &each : heading.globalMatch(QString::fromUtf8(readFile(u':' + url.path()))))
                        isThere = isThere || manual::anchorOf(each.captured(1)) == url.fragment();
                }
                if (!isThere)
                    broken.append(page.fileName() + u": "_s + match.captured(1));
            }
        }
        QCOMPARE(broken.join(u'\n'), QString());
        QVERIFY(manual::pages().size() > 10);
    }

    void theLanguageIsASetting()
    {
        Studio studio;
        const QList<QAction *> choices = studio.window.findChild<LanguageMenu *>()->actions();
        QVERIFY(choices.last()->text().startsWith(u"Русский"));
        choices.last()->trigger();
        QCOMPARE(chosenInterfaceLanguage(), QLocale::Russian);
        QVERIFY(studio.find<NoticeBar>());
        choices.first()->trigger();
        QVERIFY(!chosenInterfaceLanguage());
    }

    void menusHaveTheirOwnLettersAndTheWindowFits_data()
    {
        QTest::addColumn<QString>("code");
        for (const QLocale::Language language : interfaceLanguages())
            QTest::newRow(qPrintable(QLocale::languageToCode(language))) << QLocale::languageToCode(language);
    }

    void menusHaveTheirOwnLettersAndTheWindowFits()
    {
        QFETCH(QString, code);
        QTranslator translator;
        QVERIFY(translator.load(u":/i18n/plib_"_s + code) && QCoreApplication::installTranslator(&translator));
        Studio studio;
        QVERIFY(studio.openSample());
        QCOMPARE(clashesIn(*studio.window.menuBar()).join(u'\n'), QString());
        studio.session().open(Location{studio.idOf(u"FST010"_s)});
        QCoreApplication::processEvents();
        const QSize least = studio.window.minimumSizeHint();
        QVERIFY2(least.width() <= 1280 && least.height() <= 690, qPrintable(QDebug::toString(least)));
    }
};

PLIB_TEST_SUITE(HelpTest)

#include "helptest.moc"
