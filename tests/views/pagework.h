#pragma once

#include "tests/views/studio.h"
#include "views/shared/dialogs/elementpicker.h"
#include "views/shared/widgets/actionbar.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace plib::test {

/// For suites that work the fields, buttons and dialogs of a page.
class PageWork
{
protected:
    std::unique_ptr<Studio> m_studio;

    const Dictionary &dictionary() const { return m_studio->session().dictionary(); }
    ElementId current() const { return m_studio->session().current(); }
    QString shown(Attribute attribute) const
    {
        return infoOf(attribute).print(m_studio->session().printer(), dictionary()[current()]).toString();
    }

    /// By the name that a screen reader gives it.
    template<typename Widget>
    Widget *named(const QString &name) const
    {
        for (Widget *widget : m_studio->window.findChildren<Widget *>()) {
            if (widget->isVisible() && widget->accessibleName() == name)
                return widget;
        }
        qFatal("There is no field %s.", qPrintable(name));
    }

    void activate() const
    {
        QWidget *front = m_studio->find<QDialog>();
        front = front ? front : &m_studio->window;
        front->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(front));
    }

    void accept() const
    {
        activate();
        QPushButton *ok = m_studio->find<QDialog>()->findChild<QDialogButtonBox *>()->button(QDialogButtonBox::Ok);
        QVERIFY(ok->isEnabled());
        ok->click();
        activate();
    }

    void enter(const QString &field, const QString &text) const
    {
        auto *line = named<QLineEdit>(field);
        line->setFocus();
        line->selectAll();
        line->insert(text);
        if (!m_studio->find<QDialog>())
            QTest::keyClick(line, Qt::Key_Return);
    }

    void select(const QString &box, const QString &item) const
    {
        auto *combo = named<QComboBox>(box);
        const int index = combo->findText(item, Qt::MatchStartsWith);
        QVERIFY2(index >= 0, qPrintable(item));
        combo->setCurrentIndex(index);
        emit combo->activated(index);
        emit combo->textActivated(combo->itemText(index));
    }

    void use(const QString &button, const QString &item = {}) const
    {
        const QList<QAction *> buttons = m_studio->find<ActionBar>()->actions();
        QAction *action = *std::ranges::find(buttons, button, &QAction::text);
        QVERIFY2(action->isEnabled(), qPrintable(button));
        if (QMenu *menu = action->menu()) {
            emit menu->aboutToShow();
            const QList<QAction *> items = menu->actions();
            action = *std::ranges::find_if(
                items, [&item](const QAction *each) { return each->text().remove(u'&').startsWith(item); });
            QVERIFY2(action->isEnabled(), qPrintable(item));
        }
        action->trigger();
    }

    void pick(const QString &name) const
    {
        activate();
        m_studio->find<QLineEdit>({}, m_studio->find<ElementPicker>())->setText(name);
        accept();
    }

    void openUnreleased(Edition edition) const
    {
        QVERIFY(m_studio->openSample(edition));
        m_studio->document().chooseNeverReleased();
    }
};

} // namespace plib::test
