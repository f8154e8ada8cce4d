#pragma once

#include "dictionary/losses.h"

#include <QDialog>

namespace plib {

/// Ends an import or export: what could not be carried over, by kind and count. It deletes itself.
class LossesDialog : public QDialog
{
    Q_OBJECT

public:
    LossesDialog(const QString &title, const QString &introduction, const Losses &losses, QWidget *parent);
};

} // namespace plib
