#pragma once

#include "dictionary/printer.h"
#include "document/checking.h"
#include "document/writelock.h"

#include <QCommandLineParser>
#include <QJsonObject>
#include <QTextStream>

#include <atomic>

namespace plib::cli {

enum class Exit : quint8 {
    Done = 0,
    Refused = 1, ///< `check` found errors, or a rule refused what was asked.
    Unusable = 2 ///< Unreadable input, or wrong usage.
};

/// Ends a command, with its message on stderr.
struct Failure
{
    Exit exit;
    QString message;
};

/// Ends a command once its help has been printed.
struct HelpShown
{
};

/// One run of one command: its arguments, its files and its output.
class Invocation
{
    Q_DECLARE_TR_FUNCTIONS(CommandLine)

public:
    struct Operand
    {
        QString name, description;
        bool isOptional = false;
    };

    Invocation(QString command, QString summary, QStringList arguments);

    /// Returns the operands. Every command also takes --help, --json, --lang and --with.
    QStringList parse(const QList<Operand> &operands, const QList<QCommandLineOption> &options = {});
    bool isSet(const QCommandLineOption &option) const { return m_parser.isSet(option); }
    QString value(const QCommandLineOption &option) const { return m_parser.value(option); }
    QStringList values(const QCommandLineOption &option) const { return m_parser.values(option); }

    /// With the UnitsML files that --with names.
    DictionaryFile file(const QString &path) const;
    /// These say on stderr what an import has lost, and that a file is cut short.
    std::shared_ptr<const LoadedFile> read(const QString &path) const;
    static void tellLosses(const QString &path, const std::optional<Losses> &losses);
    void tellOfDamage(const QString &path, const LoadedFile &file) const;
    /// Keeps others from writing the file until this command ends. It comes before reading what is to be written there.
    void lockForWriting(const QString &path) { m_lock.emplace(path); }
    /// Without its baseline.
    Draft &open(const QString &path);
    /// The draft's own, with the dictionaries that --with names.
    CheckOptions checkOptions(const Draft &draft) const;
    /// The one that --lang names, or the dictionary's first.
    Language language(const Dictionary &dictionary) const;
    /// By code or full identifier.
    static ElementId element(const Dictionary &dictionary, const QString &code);

    bool wantsJson() const { return m_parser.isSet(u"json"_s); }
    QTextStream &out() { return m_out; }
    void print(QJsonObject object);
    /// Labels and values in two columns; empty values are left out.
    void printRows(const QList<std::pair<QString, QString>> &rows);

    /// Gives up the lock, and flushes the output. False if some of that could not be written.
    bool finish();

    /// Keeps a value until the process ends: freeing a large dictionary would take a fifth of the run.
    template<typename T>
    T &keep(T value)
    {
        return *static_cast<T *>(m_kept.emplace_back(std::make_shared<T>(std::move(value))).get());
    }

private:
    QString m_command, m_summary;
    QStringList m_arguments;
    QCommandLineParser m_parser;
    QTextStream m_out{stdout};
    std::vector<std::shared_ptr<void>> m_kept;
    std::optional<WriteLock> m_lock;
    mutable std::atomic<bool> m_hasReadCutFile = false; // `diff` reads on two threads.
};

/// A catalogue goes by the code of its class.
QString codeOf(const Dictionary &dictionary, ElementId id);
QString severityId(Severity severity);
/// Users' text on one line of a terminal, with no control characters.
QString oneLine(QString text);
/// A line on stderr.
void warn(const QString &message);

} // namespace plib::cli
