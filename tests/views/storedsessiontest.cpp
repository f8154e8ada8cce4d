#include "document/recovery.h"
#include "tests/views/studio.h"
#include "views/shared/files/recentfiles.h"

#include <QDir>
#include <QDockWidget>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSettings>
#include <QStandardPaths>

using namespace plib;
using namespace plib::test;

/// The recovery copy and the settings that the first release of the window wrote: see tests/released.
class StoredSessionTest : public QObject
{
    Q_OBJECT

    static QString stored(const QString &name) { return testDataPath(u"released/39af800/"_s + name); }

    static void copyFiles(const QString &from, const QString &to)
    {
        QVERIFY(QDir().mkpath(to));
        for (const QFileInfo &file : QDir(from).entryInfoList(QDir::Files))
            writeFile(QDir(to).filePath(file.fileName()), readFile(file.filePath()));
    }

private slots:
    void unsavedWorkIsRecoveredAndSaved()
    {
        Studio studio;
        const QString path = studio.path(u"pipes.p21"_s);
        const QString folder =
            QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + u"/recovery/stored"_s;
        copyFiles(stored({}), QFileInfo(path).path());
        copyFiles(stored(u"recovery"_s), folder);
        QJsonObject note = QJsonDocument::fromJson(readFile(folder + u"/note.json"_s)).object();
        note.insert(u"path", path);
        writeFile(folder + u"/note.json"_s, QJsonDocument(note).toJson());

        const QList<std::shared_ptr<Recovery>> offered = Recovery::abandoned();
        QCOMPARE(offered.size(), 1);
        studio.window.files().recover(offered.first());
        QTRY_VERIFY(studio.window.workbench());
        QCOMPARE(studio.document().path(), path);
        QVERIFY(studio.save());

        const Draft saved = Draft::open(path);
        const ElementId bore = findByCode(saved.dictionary(), u"BORE"_s).first();
        QCOMPARE(saved.dictionary()[bore].names.preferred.in({u"en"_s}), u"bore size");
        QCOMPARE(saved.baseline().bytes(), readFile(stored(u"pipes.baseline.p21"_s)));
        QCOMPARE(saved.choices().measuring, QSet{bore});
        QCOMPARE(saved.choices().policy, Policy::Narrow);
        QCOMPARE(saved.settings().codePattern, u"P###");
        studio.window.files().close();
    }

    void theSettingsHold()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath(u"copy.conf"_s), readFile(stored(u"plib-studio.conf"_s)));
        const QSettings old(folder.filePath(u"copy.conf"_s), QSettings::IniFormat);
        for (const QString &key : old.allKeys())
            QSettings().setValue(key, old.value(key));
        Studio studio;
        QCOMPARE(recentFiles(), QStringList{u"/tmp/pipes/pipes.p21"_s});
        QVERIFY(studio.openSample());
        QVERIFY(studio.window.findChild<QDockWidget *>(u"navigator"_s)->isFloating());
    }
};

PLIB_TEST_SUITE(StoredSessionTest)

#include "storedsessiontest.moc"
