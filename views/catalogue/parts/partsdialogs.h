#pragma once

#include "parts/sheetquery.h"

class QWidget;

namespace plib {

struct KeyChoice
{
    bool isArticleNumber = false; ///< A new property, in place of `properties`.
    QList<ElementId> properties;
};

/// The small questions of the parts grid. None of them blocks.
class PartsDialogs
{
    Q_DECLARE_TR_FUNCTIONS(PartsDialogs)

public:
    static void askForKey(QWidget *parent, const PartSheet &sheet, ElementId ofClass, const QList<ElementId> &present,
                          const std::function<void(const KeyChoice &)> &answer);
    /// The members of an aggregate, one on each line. Both texts are those of its cell.
    static void askForMembers(QWidget *parent, const PartSheet &sheet, int column, const QString &text,
                              const std::function<void(const QString &)> &answer);
    static void askForFilter(QWidget *parent, const PartSheet &sheet, int column, const ColumnFilter &present,
                             const std::function<void(const ColumnFilter &)> &answer);
};

} // namespace plib
