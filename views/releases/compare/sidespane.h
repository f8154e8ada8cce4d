#pragma once

#include "base/job.h"
#include "document/taking.h"
#include "reports/outline.h"

#include <QTextBrowser>

namespace plib {

/// The attributes of one element, old beside new.
class SidesPane : public QTextBrowser
{
    Q_OBJECT

public:
    struct Subject
    {
        std::shared_ptr<const Outline> outline;
        ElementId id; ///< Null for none.
        std::optional<Language> onlyLanguage;
        bool withUnchanged = false;
        QString takeText; ///< Of the link behind each change; without it there is none.
        bool operator==(const Subject &) const = default;
    };

    explicit SidesPane(QWidget *parent = nullptr);

    /// It is put into words in the background, as a catalogue may have 100,000 parts to match.
    void setSubject(const Subject &subject);

signals:
    void elementRequested(plib::ElementId id);
    void takeRequested(const plib::ChangeToTake &toTake);

private:
    struct Page
    {
        QString html;
        QList<ChangeToTake> offers;
    };

    static Page pageOf(const Subject &subject);
    void showPage(const Page &page);
    void follow(const QUrl &url);

    Subject m_subject;
    ElementId m_shown;
    QList<ChangeToTake> m_offers;
    Job m_job;
};

} // namespace plib
