#pragma once

#include "views/shared/basics/session.h"

#include <QTableView>

namespace plib {

/// A table whose cells are phrases. Their links open on a click, or with Enter.
class PhraseTable : public QTableView
{
    Q_OBJECT

public:
    explicit PhraseTable(Session &session, QWidget *parent = nullptr);

    /// By the first rows only.
    void fitColumns();

protected:
    void mouseMoveEvent(QMouseEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    ElementId linkAt(QPoint position) const;
    void offerHeadingLink(QPoint position);
    void copySelection() const;

    Session &m_session;
    ElementId m_pressedLink;
};

/// Rows of one height and no frills, so that a table of 100,000 is as quick as one of ten.
void makeCompact(QTableView &table);

} // namespace plib
