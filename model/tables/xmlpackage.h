#pragma once

#include "base/error.h"

#include <QByteArray>
#include <QCoreApplication>

#include <memory>
#include <string_view>

namespace plib {

/// Names come without their prefix, and text as UTF-8 that is valid during the call.
class XmlListener
{
public:
    virtual ~XmlListener() = default;

    /// Those of an element come before open().
    virtual void attribute(std::string_view name, std::string_view value) = 0;
    virtual void open(std::string_view name) = 0;
    virtual void text(std::string_view) {}
    virtual void close(std::string_view) {}
};

/// A ZIP archive of XML files, read through minizip and Expat. Everything throws FileError.
class XmlPackage
{
    Q_DECLARE_TR_FUNCTIONS(XmlPackage)

public:
    explicit XmlPackage(const QByteArray &bytes);
    ~XmlPackage();

    bool contains(const QByteArray &path) const;
    void read(const QByteArray &path, XmlListener &listener, const Progress &progress = {});

private:
    struct Archive;
    std::unique_ptr<Archive> m_archive;
};

} // namespace plib
