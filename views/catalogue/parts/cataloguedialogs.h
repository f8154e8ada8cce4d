#pragma once

#include "authoring/maker.h"
#include "parts/standardupdate.h"

class QWidget;

namespace plib {

class FormDialog;

struct CatalogueWish
{
    DictionaryPlan plan;
    QList<ElementId> classes; ///< Of the standard.
};

struct ReleaseReview
{
    StandardUpdate update;
    QString path, formerPath;
    bool knowsFormer = false;
    qsizetype newErrors = 0;
};

/// What is asked about a catalogue and its standard. Neither blocks.
class CatalogueDialogs
{
    Q_DECLARE_TR_FUNCTIONS(CatalogueDialogs)

public:
    static void askForNew(QWidget *parent, const Printer &standard, const QList<ElementId> &suggested,
                          const std::function<void(const CatalogueWish &)> &create);
    static void askToUpdate(QWidget *parent, const ReleaseReview &review,
                            const std::function<void(StandardUpdate::NewProperties)> &update);

private:
    /// Returns what gives the ticked classes.
    static std::function<QList<ElementId>()> addClassChoice(FormDialog &dialog, const Printer &standard,
                                                            const QList<ElementId> &suggested);
    static QString summaryOf(const ReleaseReview &review);
};

} // namespace plib
