#pragma once

#include <QList>
#include <QUrl>

namespace plib::manual {

/// One of the Markdown files of docs/, which are compiled in.
struct Page
{
    QUrl url;
    QString title, markdown;
};

/// The contents page, and then those that it links to, in its order.
QList<Page> pages();
QUrl urlOf(const QString &fileName);
/// What a link's fragment calls this heading: "New releases" is #new-releases.
QString anchorOf(const QString &heading);

} // namespace plib::manual
