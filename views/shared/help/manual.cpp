#include "views/shared/help/manual.h"

#include <QFile>
#include <QRegularExpression>

namespace plib::manual {
namespace {

using namespace Qt::StringLiterals;

Page pageNamed(const QString &fileName)
{
    const QUrl url = urlOf(fileName);
    QFile file(u':' + url.path());
    const QString markdown =
        file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
    return {url, markdown.section(u'\n', 0, 0).section(u' ', 1), markdown};
}

} // namespace

QList<Page> pages()
{
    static const QRegularExpression link(uR"(\| \[[^\]]+\]\(([a-z-]+\.md)\))"_s);
    const Page contents = pageNamed(u"README.md"_s);
    QList<Page> all{contents};
    for (const QRegularExpressionMatch &match : link.globalMatch(contents.markdown))
        all.append(pageNamed(match.captured(1)));
    return all;
}

QUrl urlOf(const QString &fileName)
{
    return {u"qrc:/docs/"_s + fileName};
}

QString anchorOf(const QString &heading)
{
    static const QRegularExpression punctuation(uR"([^\w -])"_s);
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

} // namespace plib::manual
