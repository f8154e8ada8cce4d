#pragma once

#include "rules/ruleinfo.h"

#include <QTextBrowser>

namespace plib {

/// What a rule asks, and where the standard says so.
class RuleView : public QTextBrowser
{
    Q_OBJECT

public:
    explicit RuleView(const QString &placeholder, QWidget *parent = nullptr);

    /// Null shows the placeholder. The remark, which is about the case in hand, comes first.
    void setRule(const RuleInfo *rule, const QString &remark = {});
    QSize minimumSizeHint() const override;

private:
    QString m_html;
};

} // namespace plib
