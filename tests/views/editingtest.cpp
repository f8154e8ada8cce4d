#include "tests/views/studio.h"
#include "views/checking/problems/problemstree.h"
#include "views/dictionary/description/exacttextedit.h"
#include "views/dictionary/description/wordingfield.h"

#include <QAbstractItemModelTester>
#include <QComboBox>

using namespace plib;
using namespace plib::test;

class EditingTest : public QObject
{
    Q_OBJECT

private slots:
    void findsEditsChecksNumbersSavesAndUndoes_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("name");
        QTest::newRow("1998") << samplePath(Edition::Of1998) << u"width across flats"_s;
        QTest::newRow("2012") << samplePath(Edition::Of2012) << u"width across flats"_s;
        QTest::newRow("ISO 13399") << sharedPath(u"corpus/part21/iso13399.p21"_s) << u"premachined slot width"_s;
    }

    void findsEditsChecksNumbersSavesAndUndoes()
    {
        QFETCH(QString, file);
        QFETCH(QString, name);
        SKIP_WITHOUT(file);
        const QByteArray original = readFile(file);
        Studio studio;
        QVERIFY(studio.open(original));
        studio.goTo(name);
        QCOMPARE(studio.currentName(), name);
        const ElementId id = studio.session().current();
        const QString released = studio.header(u"numbers"_s);
        const QString nextRevision = incremented(studio.session().dictionary()[id].revision);
        const qsizetype elementLines = linesOf(studio.document().sourceOf(id));
        ProblemsModel *problems = &studio.problemsModel();
        const QAbstractItemModelTester tester(problems);

        studio.editor(Attribute::ShortName)->setFocus();
        studio.press(Qt::CTRL | Qt::Key_A);
        studio.type(QString(31, u'w'));
        QCOMPARE(studio.header(u"numbers"_s), released + u" → r"_s + nextRevision);
        QCOMPARE(studio.find<QLabel>(u"counter"_s, studio.field(Attribute::ShortName))->text(), u"31/30 ⚠"_s);
        QVERIFY(studio.window.isWindowModified());
        QTRY_COMPARE(problems->newCount(), 1);
        const QModelIndex caused = problems->index(0, 0, problems->index(0, 0));
        QCOMPARE(problems->finding(caused).element, id);
        QCOMPARE(studio.field(Attribute::ShortName)->findings().text(), problems->finding(caused).message);

        studio.session().open(Location{studio.session().dictionary().ids(ElementKind::Class).constFirst()});
        studio.problems()->setFocus();
        studio.problems()->setCurrentIndex(caused);
        studio.press(Qt::Key_Return);
        QCOMPARE(studio.session().current(), id);
        QVERIFY(studio.editor(Attribute::ShortName)->hasFocus());

        studio.press(Qt::Key_End);
        studio.press(Qt::Key_Backspace);
        QTRY_COMPARE(problems->newCount(), 0);
        QVERIFY(studio.field(Attribute::ShortName)->findings().isHidden());

        QVERIFY(studio.save());
        QVERIFY(!studio.window.isWindowModified());
        const QByteArray saved = readFile(studio.path());
        const QByteArray written = newLines(original, saved).join('\n');
        QVERIFY(written.contains(QByteArray(30, 'w')));
        QVERIFY(written.contains('\'' + nextRevision.toLatin1() + '\''));
        QVERIFY(written.contains(QDate::currentDate().toString(Qt::ISODate).toLatin1()));
        QVERIFY(newLines(original, saved).size() <= elementLines);
        // The dictionary's own identification takes the step too.
        QString ownText;
        for (const ElementId each : studio.document().comparison().affected())
            ownText += textOf(studio.document().sourceOf(each));
        for (const QByteArray &lost : newLines(saved, original))
            QVERIFY2(ownText.contains(QString::fromLatin1(lost.left(lost.indexOf('=')))) || !lost.startsWith('#'),
                     lost);

        studio.press(Qt::CTRL | Qt::Key_Z);
        studio.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(studio.header(u"numbers"_s), released);
        QVERIFY(studio.save());
        QVERIFY(readFile(studio.path()) == original);
    }

    void undoAndRedoShowTheFieldInItsLanguage()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"PRP010"_s);
        const QString german = studio.editor(Attribute::Definition, 1)->exactText();
        studio.editor(Attribute::Definition, 1)->setFocus();
        studio.type(u" mehr"_s);
        studio.goTo(u"FST010"_s);
        QVERIFY(studio.showSection(u"Used by"_s));

        studio.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(studio.currentName(), u"width across flats"_s);
        QVERIFY(studio.editor(Attribute::Definition, 1)->hasFocus());
        QCOMPARE(studio.editor(Attribute::Definition, 1)->exactText(), german);
        QVERIFY(!studio.document().isModified());
        studio.press(Qt::CTRL | Qt::Key_Y);
        QCOMPARE(studio.editor(Attribute::Definition, 1)->exactText(), german + u" mehr"_s);
    }

    void changesOnlyWhatIsTyped()
    {
        const QString odd =
            u"a\u00a0b\r\nc\u2028d\u2029e\tf\ufdd0\U0001f529 "_s + QString(40'000, u'x').replace(u"xxxx"_s, u"xxx "_s);
        Studio studio;
        QVERIFY(studio.openSample());
        const ElementId id = studio.idOf(u"PRP010"_s);
        const Language language = studio.session().language();
        for (const Attribute attribute : {Attribute::Name, Attribute::Definition}) {
            studio.document().setWording(id, attribute, language, odd);
            studio.session().open(Location{id, attribute, language});
            QCOMPARE(infoOf(attribute).text(studio.session().dictionary()[id]).in(language), odd);
            studio.type(u"!"_s);
            QCOMPARE(infoOf(attribute).text(studio.session().dictionary()[id]).in(language), odd + u'!');
        }
    }

    void enterStartsASynonymButNeverBreaksAName()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"PRP010"_s);
        const auto synonyms = [&studio] {
            return synonymsIn(studio.session().dictionary()[studio.session().current()].names,
                              studio.session().language());
        };
        const QStringList before = synonyms();
        studio.editor(Attribute::Name)->setFocus();
        studio.press(Qt::Key_Return);
        QVERIFY(!studio.document().isModified());

        studio.editor(Attribute::Synonyms)->setFocus();
        studio.press(Qt::Key_Return);
        QTest::qWait(50);
        studio.type(u"key size"_s);
        QCOMPARE(synonyms(), before + QStringList{u"key size"_s});
    }

    void saysThatAReleasedNameMayNotGo()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"PRP010"_s);
        studio.editor(Attribute::Name)->setFocus();
        studio.press(Qt::CTRL | Qt::Key_A);
        studio.press(Qt::Key_Delete);
        QVERIFY(studio.header(u"notice"_s).contains(u"may not lose"));
        studio.editor(Attribute::Note)->setFocus();
        QVERIFY(studio.answer(QMessageBox::Cancel).contains(u"forbidden"));
        QCOMPARE(studio.currentName(), u"width across flats"_s);
        QVERIFY(!studio.document().isModified());
    }

private:
    static QString textOf(const QList<SourceExcerpt> &excerpts)
    {
        QString text;
        for (const SourceExcerpt &excerpt : excerpts)
            text += excerpt.text + u'\n';
        return text;
    }

    static qsizetype linesOf(const QList<SourceExcerpt> &excerpts) { return textOf(excerpts).count(u'\n'); }
};

PLIB_TEST_SUITE(EditingTest)

#include "editingtest.moc"
