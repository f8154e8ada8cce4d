#pragma once

#include "tests/support/files.h"
#include "tests/support/testsuite.h"
#include "views/window/frame/mainwindow.h"

#include <QMessageBox>
#include <QTemporaryDir>

namespace plib {
class ExactTextEdit;
class ProblemsModel;
class ProblemsTree;
class WordingField;
} // namespace plib

namespace plib::test {

/// The real window, with a folder of its own, and the means to work it as a user does.
class Studio
{
public:
    Studio();
    /// Clears the settings for the next test.
    ~Studio();

    /// Opens a copy of the file, as path().
    [[nodiscard]] bool open(const QByteArray &bytes);
    [[nodiscard]] bool openSample(Edition edition = Edition::Of1998) { return open(readFile(samplePath(edition))); }
    QString path(const QString &name = u"dictionary.p21"_s) const { return m_folder.filePath(name); }

    Document &document() { return *window.files().document(); }
    Session &session() const { return window.workbench()->session(); }
    ElementId idOf(const QString &code) const;
    QString currentName() const;

    /// These go to whatever has the keyboard, by way of the window's shortcuts.
    void press(QKeyCombination key);
    void type(const QString &text);
    void goTo(const QString &query);
    /// Brings the sub-tab whose title starts like this to the front.
    [[nodiscard]] bool showSection(const QString &title);
    [[nodiscard]] bool save();
    /// Waits for a message box, and returns its text; empty if none came.
    QString answer(QMessageBox::StandardButton button);
    /// Takes the first item of the open menu that contains the text.
    [[nodiscard]] bool choose(const QString &text);
    /// Answers the open file dialog.
    void chooseFile(const QString &path);

    /// The first visible one, in `within` or else in the whole window.
    template<typename Widget>
    Widget *find(const QString &objectName = {}, const QWidget *within = nullptr) const
    {
        for (Widget *widget : (within ? within : &window)->findChildren<Widget *>(objectName)) {
            if (widget->isVisible())
                return widget;
        }
        return nullptr;
    }

    WordingField *field(Attribute attribute, int column = 0) const;
    ExactTextEdit *editor(Attribute attribute, int column = 0) const;
    ProblemsTree *problems() const;
    ProblemsModel &problemsModel() const;
    /// All that the visible labels of the page say.
    QString pageText() const;
    /// The text that a label of the page's header shows.
    QString header(const QString &objectName) const;

private:
    QTemporaryDir m_folder; // Outlives the window, which keeps a lock file in it.

public:
    MainWindow window;
};

/// The 1998 sample with two long short names (FST004, PRP010) and two dates that are spelt wrongly (FST003, FST004).
QByteArray faultySample();

/// The rows of a model's first column, each indented by its depth.
QStringList outlineOf(const QAbstractItemModel &model, const QModelIndex &parent = {}, int depth = 0);
/// The first row with this text, at any depth.
QModelIndex rowNamed(const QAbstractItemModel &model, const QString &name);

} // namespace plib::test
