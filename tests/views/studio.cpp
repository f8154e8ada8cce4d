#include "tests/views/studio.h"

#include "views/checking/problems/problemspanel.h"
#include "views/checking/problems/problemstree.h"
#include "views/dictionary/description/exacttextedit.h"
#include "views/dictionary/description/wordingfield.h"
#include "views/window/pages/elementpage.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QSignalSpy>
#include <QTabWidget>

namespace plib::test {

Studio::Studio()
{
    window.setWindowState(Qt::WindowNoState);
    window.resize(1280, 720);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("The window did not come up.");
}

Studio::~Studio()
{
    QSettings().clear();
}

bool Studio::open(const QByteArray &bytes)
{
    writeFile(path(), bytes);
    QSignalSpy replaced(&window.files(), &FileController::documentReplaced);
    window.files().open(path());
    const bool isOpen = replaced.wait(60'000);
    QCoreApplication::processEvents();
    return isOpen;
}

ElementId Studio::idOf(const QString &code) const
{
    return findByCode(session().dictionary(), code).value(0);
}

QString Studio::currentName() const
{
    return session().current() ? session().printer().name(session().current()) : QString();
}

void Studio::press(QKeyCombination key)
{
    QWidget *target = QApplication::focusWidget();
    QTest::keyClick(target ? target : &window, key.key(), key.keyboardModifiers());
    QCoreApplication::processEvents();
}

void Studio::type(const QString &text)
{
    QTest::keyClicks(QApplication::focusWidget(), text);
}

void Studio::goTo(const QString &query)
{
    press(Qt::CTRL | Qt::Key_K);
    type(query);
    press(Qt::Key_Return);
}

bool Studio::showSection(const QString &title)
{
    auto *sections = find<QTabWidget>({}, find<ElementPage>());
    for (int index = 0; index < sections->count(); ++index) {
        if (sections->isTabVisible(index) && sections->tabText(index).startsWith(title)) {
            sections->setCurrentIndex(index);
            QCoreApplication::processEvents();
            return true;
        }
    }
    return false;
}

bool Studio::save()
{
    QSignalSpy saved(&window.files(), &FileController::saved);
    press(Qt::CTRL | Qt::Key_S);
    return !saved.isEmpty() || saved.wait(60'000);
}

QString Studio::answer(QMessageBox::StandardButton button)
{
    if (!QTest::qWaitFor([this] { return find<QMessageBox>() != nullptr; }, 20'000))
        return {};
    const auto *box = find<QMessageBox>();
    const QString text = box->text();
    box->button(button)->click();
    window.activateWindow();
    QTest::qWait(10);
    return text;
}

bool Studio::choose(const QString &text)
{
    auto *menu = find<QMenu>();
    for (QAction *action : menu ? menu->actions() : QList<QAction *>()) {
        if (action->text().contains(text)) {
            menu->setActiveAction(action);
            QTest::keyClick(menu, Qt::Key_Return);
            window.activateWindow();
            return QTest::qWaitForWindowActive(&window);
        }
    }
    return false;
}

void Studio::chooseFile(const QString &path)
{
    auto *dialog = find<QFileDialog>();
    // A file that is selected in the list would win over the typed name.
    dialog->selectFile(path);
    dialog->findChild<QLineEdit *>(u"fileNameEdit"_s)->setText(path);
    static_cast<QDialog *>(dialog)->accept();
}

WordingField *Studio::field(Attribute attribute, int column) const
{
    QList<WordingField *> fields = window.findChildren<WordingField *>();
    fields.removeIf(
        [attribute](const WordingField *each) { return !each->isVisible() || each->attribute() != attribute; });
    return fields.value(column);
}

ExactTextEdit *Studio::editor(Attribute attribute, int column) const
{
    const WordingField *owner = field(attribute, column);
    return owner ? owner->findChild<ExactTextEdit *>() : nullptr;
}

ProblemsTree *Studio::problems() const
{
    return window.workbench()->problems().findChild<ProblemsTree *>();
}

ProblemsModel &Studio::problemsModel() const
{
    return *static_cast<ProblemsModel *>(problems()->model());
}

QString Studio::pageText() const
{
    QString text;
    for (const QLabel *label : find<ElementPage>()->findChildren<QLabel *>()) {
        if (label->isVisible())
            text += label->text() + u'\n';
    }
    return text;
}

QString Studio::header(const QString &objectName) const
{
    const auto *label = find<QLabel>(objectName, find<ElementPage>());
    if (!label)
        return {};
    if (label->textFormat() == Qt::PlainText)
        return label->text();
    QTextDocument shown;
    shown.setHtml(label->text());
    return shown.toPlainText();
}

QByteArray faultySample()
{
    return readFile(samplePath(Edition::Of1998))
        .replace("#41=TRANSLATED_LABEL(('hexagon head bolt'",
                 "#41=TRANSLATED_LABEL(('hexagon head bolt with a plain shank'")
        .replace("#394=TRANSLATED_LABEL(('width across flats'",
                 "#394=TRANSLATED_LABEL(('width across two opposite flat faces'")
        .replace("#30=DATES('2026-01-15'", "#30=DATES('15-01-2026'")
        .replace("#39=DATES('2026-01-15'", "#39=DATES('15-01-2026'");
}

QStringList outlineOf(const QAbstractItemModel &model, const QModelIndex &parent, int depth)
{
    QStringList lines;
    for (int row = 0; row < model.rowCount(parent); ++row) {
        const QModelIndex index = model.index(row, 0, parent);
        lines.append(QString(depth, u' ') + index.data().toString());
        lines += outlineOf(model, index, depth + 1);
    }
    return lines;
}

QModelIndex rowNamed(const QAbstractItemModel &model, const QString &name)
{
    return model.match(model.index(0, 0), Qt::DisplayRole, name, 1, Qt::MatchExactly | Qt::MatchRecursive).value(0);
}

} // namespace plib::test
