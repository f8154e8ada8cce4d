#pragma once

#include "base/job.h"
#include "views/dictionary/overview/charts.h"
#include "views/shared/basics/session.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QListView;
class QPushButton;
class QScrollArea;
class QSplitter;

namespace plib {

class BarMembersModel;
class BarPlot;

/// The tab that plots the dictionary, and lists the elements of a bar. It counts in the background, and only while
/// shown.
class Overview : public QWidget
{
    Q_OBJECT

public:
    explicit Overview(Session &session, QWidget *parent = nullptr);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void layOut();
    void makeSaveMenu();
    ChartKind kind() const;
    void invalidate();
    void count();
    void showChart(const Chart &chart);
    void showBar(int index);

    Session &m_session;
    BarMembersModel *m_members;
    QComboBox *m_kind;
    QPushButton *m_save;
    QSplitter *m_splitter;
    QScrollArea *m_scroller;
    BarPlot *m_plot;
    QListView *m_list;
    QLabel *m_heading, *m_explanation, *m_listHint, *m_empty;
    QString m_chosenBar; ///< By its label, since an edit may reorder the bars.
    QTimer m_delay;
    Job m_counting;
    bool m_isStale = true;
};

} // namespace plib
