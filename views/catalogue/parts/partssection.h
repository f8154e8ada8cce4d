#pragma once

#include "parts/partsheet.h"
#include "views/shared/widgets/section.h"

class QLabel;
class QMenu;
class QPushButton;
class QSplitter;

namespace plib {

class ActionBar;
class FindingsLabel;
class PartsActions;
class PartsGrid;
class PartsModel;
class PartsPlot;

/// The Parts tab of a class: its grid and plot, or the ways to a first part.
class PartsSection : public Section
{
    Q_OBJECT

public:
    explicit PartsSection(Session &session);

    bool appliesTo(ElementId id) const override;
    QString title(ElementId id) const override;
    bool isHomeOf(Attribute attribute) const override { return attribute == Attribute::Parts; }

protected:
    void fill(bool isOtherElement) override;
    void showFindings() override;
    void focusField(const Location &location) override;

private:
    void makeActions();
    QWidget *makeStart();
    void showStart();
    void fillFilterMenu(QMenu &menu, int column);
    void showHeaderMenu(int column, const QPoint &position);
    void showPlot(bool isShown);
    void showStatus();
    void tell(const QString &text, std::optional<Severity> severity = {});
    void offerAgain(const QPersistentModelIndex &index, const QString &text, const QString &why);
    void goTo(int entry, int column);

    mutable CatalogueIndex m_catalogues;
    PartsModel *m_model;
    PartsGrid *m_grid;
    PartsActions *m_actions;
    ActionBar *m_bar;
    FindingsLabel *m_findings;
    QSplitter *m_splitter;
    PartsPlot *m_plot = nullptr;
    QAction *m_plotSwitch = nullptr, *m_emptySwitch = nullptr;
    QWidget *m_start = nullptr, *m_statusLine;
    QLabel *m_hint, *m_sign, *m_message, *m_counts;
    QList<QPushButton *> m_ways;
    QPushButton *m_separateFile = nullptr;
    bool m_isTelling = false; ///< The message is about what the user did, and findings must not replace it.
};

} // namespace plib
