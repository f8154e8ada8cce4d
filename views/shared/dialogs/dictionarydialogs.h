#pragma once

#include "views/shared/basics/session.h"

class QLineEdit;
class QWidget;

namespace plib {

class FormDialog;

/// What is asked about a dictionary as a whole. None of these blocks.
class DictionaryDialogs
{
    Q_DECLARE_TR_FUNCTIONS(DictionaryDialogs)

public:
    using Creation = std::function<void(Edition edition, const DictionaryPlan &plan, const QString &codePattern)>;

    static void askForNew(QWidget *parent, Edition suggested, const Creation &create);
    static void addSupplier(QWidget *parent, Session &session);
    static void changeCodePattern(QWidget *parent, Session &session);

    struct SupplierFields
    {
        QLineEdit *name, *code, *town;
    };

    static SupplierFields addSupplierFields(FormDialog &dialog);
    static QString faultOf(const SupplierFields &fields, Edition edition);
    static QString faultOfCode(const QString &code, const QString &label, int most, Edition edition);

private:
    /// `example` tells what a pattern would make.
    static QLineEdit *addPatternField(FormDialog &dialog, const QString &pattern,
                                      const std::function<QString(const QString &)> &example);
    static QString exampleOf(Dictionary dictionary, const Dictionary &baseline, const QString &pattern);
    static std::function<QList<Language>()> addLanguageFields(FormDialog &dialog);
};

} // namespace plib
