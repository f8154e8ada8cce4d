#pragma once

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace plib::test {

/// Runs the real `plib` in a folder of its own.
class Program
{
public:
    struct Result
    {
        int exit;
        QString out, error;
        QJsonObject json() const { return QJsonDocument::fromJson(out.toUtf8()).object(); }
    };

    QString path(const char *name) const { return m_folder.filePath(QString::fromUtf8(name)); }

    /// Arguments are split as a shell would, at spaces outside double quotes.
    Result run(const char *arguments, const QMap<QString, QString> &variables = {}) const
    {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(QStringLiteral("LC_ALL"), QStringLiteral("C.UTF-8"));
        for (const auto &[name, value] : variables.asKeyValueRange())
            environment.insert(name, value);
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder.path());
        QStringList list = QProcess::splitCommand(QString::fromUtf8(arguments));
        std::ranges::replace(list, QStringLiteral("''"), QString());
        process.start(QString::fromUtf8(PLIB_PROGRAM), list);
        if (!process.waitForFinished() || process.exitStatus() != QProcess::NormalExit)
            qFatal("plib %s did not end normally.", arguments);
        return {process.exitCode(), QString::fromUtf8(process.readAllStandardOutput()),
                QString::fromUtf8(process.readAllStandardError())};
    }

    /// Runs a script that finds `plib` by its name. The result starts with "done: " or "failed: ", and all output
    /// follows.
    QString shell(const QString &script) const
    {
        using namespace Qt::StringLiterals;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(u"PATH"_s, QFileInfo(QStringLiteral(PLIB_PROGRAM)).path() + QDir::listSeparator()
                                          + environment.value(u"PATH"_s));
        environment.insert(u"GIT_CONFIG_GLOBAL"_s, path("no-config"));
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(path("."));
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(u"sh"_s, {u"-ec"_s, script});
        process.waitForFinished();
        return (process.exitCode() == 0 ? u"done: "_s : u"failed: "_s) + QString::fromUtf8(process.readAll());
    }

private:
    QTemporaryDir m_folder;
};

} // namespace plib::test
