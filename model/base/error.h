#pragma once

#include <QString>

#include <exception>
#include <functional>

namespace plib {

/// A file cannot be read or written at all. Faults that leave it usable are findings instead.
class FileError : public std::exception
{
public:
    explicit FileError(const QString &message)
        : m_utf8(message.toUtf8())
    {
    }

    /// A sentence for the user.
    QString message() const { return QString::fromUtf8(m_utf8); }
    const char *what() const noexcept override { return m_utf8.constData(); }

private:
    QByteArray m_utf8;
};

/// Thrown by a Progress function to stop the work that calls it.
class Cancelled : public std::exception
{
};

/// Told, from any thread, what share of long work is done.
class Progress
{
public:
    Progress() = default;
    explicit Progress(std::function<void(double)> report)
        : m_report(std::move(report))
    {
    }

    void operator()(double share) const
    {
        if (m_report)
            m_report(m_from + share * (m_to - m_from));
    }

    /// For a stage that takes this range of the whole.
    Progress stage(double from, double to) const
    {
        Progress part = *this;
        part.m_from = m_from + from * (m_to - m_from);
        part.m_to = m_from + to * (m_to - m_from);
        return part;
    }

private:
    std::function<void(double)> m_report;
    double m_from = 0, m_to = 1;
};

} // namespace plib
