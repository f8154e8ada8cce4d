#pragma once

#include "document/document.h"

class QMenu;
class QToolButton;

namespace plib {

/// Puts quick fixes into a menu. Each item is one undo step. A read-only document has none.
class FixMenu
{
    Q_DECLARE_TR_FUNCTIONS(FixMenu)

public:
    FixMenu(QMenu &menu, Document &document);

    static bool hasFixes(const Document &document, const QList<Finding> &findings);
    /// Gives the button a menu that is filled as it opens, since counting what a fix would mend takes a moment.
    static void attach(QToolButton &button, const std::function<void(QMenu &)> &fill);
    /// Opens that menu for the keyboard, at its first item; false if the button is hidden or disabled.
    static bool popUp(QToolButton &button);

    /// The fixes of each finding, and then those for all of their rules.
    void addFor(const QList<Finding> &findings) const;
    /// For the whole file.
    void addForRule(QLatin1StringView rule, qsizetype fewest = 1) const;
    /// For those of a rule that a filter has left, unless that is all of them.
    void addForShown(QLatin1StringView rule, const QList<Finding> &shown) const;

private:
    struct Batch
    {
        QString label;
        QList<Finding> findings;
    };
    using Batches = std::map<RemedyKind, Batch>;

    Batches batchesOf(QLatin1StringView rule, const QList<Finding> &findings) const;
    void addItem(const QString &text, const QList<Finding> &findings, RemedyKind kind) const;

    QMenu &m_menu;
    Document &m_document;
};

} // namespace plib
