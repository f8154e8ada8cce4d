#pragma once

#include <QComboBox>
#include <QWheelEvent>

namespace plib {

/// A combo box for a form that scrolls and stores at once: the wheel must not edit what happens to pass under it.
class ChoiceBox : public QComboBox
{
public:
    explicit ChoiceBox(QWidget *parent = nullptr)
        : QComboBox(parent)
    {
        setFocusPolicy(Qt::StrongFocus);
    }

protected:
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }
};

} // namespace plib
