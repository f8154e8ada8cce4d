#include "formats/ontoml/addresses.h"

#include <QRegularExpression>
#include <QUrl>

namespace plib::ontoml {
namespace {

QString encodedFileName(const QString &name)
{
    return QString::fromLatin1(QUrl::toPercentEncoding(name, "/!$&'()*+,;=@"));
}

bool isAddress(const QString &file)
{
    // One letter before a colon is a drive.
    static const QRegularExpression scheme(uR"(^[A-Za-z][A-Za-z0-9+.-]+:\S)"_s);
    static const QRegularExpression escapeOrQueryOrFragment(uR"(%|\?\w+=|\.[A-Za-z]\w*[?#])"_s);
    if (file.contains(scheme))
        return true;
    return file.contains(escapeOrQueryOrFragment) && isWellFormedUri(file) && fileAtUri(file) == file;
}

} // namespace

QString uriOfFile(const QString &file)
{
    return isAddress(file) ? file : encodedFileName(file);
}

QString fileAtUri(const QString &uri)
{
    // Each layer of encoding takes a call of isAddress(), and no name has four.
    if (!uri.contains(u'%') || uri.contains(u"%252525"))
        return uri;
    const QString name = QUrl::fromPercentEncoding(uri.toUtf8());
    return encodedFileName(name) == uri && !isAddress(name) ? name : uri;
}

QString fileAtFirstFormatUri(const QString &uri)
{
    const QString file = QUrl::fromPercentEncoding(uri.toUtf8());
    const QByteArray written = QUrl::toPercentEncoding(file, file.contains(u"://") ? ":/?=&" : "/");
    return QLatin1StringView(written) == uri ? file : fileAtUri(uri);
}

bool isWellFormedUri(const QString &text)
{
    static const QRegularExpression fault(uR"([\x00-\x20]|%(?![0-9A-Fa-f]{2})|#.*#)"_s);
    return !text.contains(fault);
}

} // namespace plib::ontoml
