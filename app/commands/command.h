#pragma once

#include "ui/document/keys.h"
#include "ui/results/results.h"
#include "ui/text/note_list.h"

#include <QCommandLineParser>
#include <QJsonObject>

namespace pitchsail {

/// A command line that makes no sense, as against a value or file that is bad.
struct UsageError {
    QString message;
};

enum ExitStatus : int { Done = 0, BadInput = 1, WrongUsage = 2 };

/// A command's parsed arguments. Each reader throws InputError for a bad value.
class Arguments {
public:
    /// Throws UsageError.
    Arguments(const QList<QCommandLineOption> &options, QStringList words);

    const QStringList &words() const { return m_words; }
    bool has(const QString &option) const { return m_parser.isSet(option); }
    /// The last that is given. If that overrides another, a warning says so.
    QString text(const QString &option) const;
    QStringList texts(const QString &option) const { return m_parser.values(option); }
    /// Each use of these options, with its value, in the order given.
    std::vector<std::pair<QString, QString>> inOrder(const QStringList &options) const;
    double number(const QString &option, double fallback) const;
    int wholeNumber(const QString &option, int fallback) const;
    /// The position of the option's value among the choices. Another value is wrong usage.
    int choice(const QString &option, const QStringList &choices, int fallback) const;
    /// The enumerator whose key the option gives.
    template <class Enum>
    Enum choice(const QString &option, Enum fallback) const
    {
        const QStringList keys = keysOf(fallback);
        return has(option) ? *valueOfKey<Enum>(keys[choice(option, keys, 0)]) : fallback;
    }
    /// Throws UsageError unless there are this many.
    QStringList operands(int fewest, int most) const;
    QString required(const QString &option) const;

    bool json() const { return has("json"); }
    Notation notation() const;
    /// A pitch that sets a scale, and so is read on A4 = 440 Hz whatever the notation.
    Hertz standardPitch(const QString &text) const;
    Method method() const;

private:
    QStringList m_words;
    QCommandLineParser m_parser;
    mutable QStringList m_warnedOf;
};

struct Command {
    QString name;
    QString operands;
    QString summary;
    QString example;
    QList<QCommandLineOption> options;
    std::function<int(const Arguments &)> run;
};

/// Parses the words after the command's name, runs it, and turns any failure into a message and an exit status.
int runCommand(const Command &command, const QStringList &words);

QList<QCommandLineOption> notationOptions();
QCommandLineOption methodOption();

/// Says on standard error how doubtful names were read.
std::vector<Note> notesFrom(const QStringList &words, const Notation &notation);

void print(const QString &line);
void print(const QJsonObject &object);
void warn(const QString &message);
void warn(const QStringList &messages);
inline QJsonValue jsonOf(std::optional<Hertz> pitch)
{
    return pitch ? QJsonValue(pitch->value()) : QJsonValue();
}

/// Shows progress on standard error while it lives, if that is a terminal.
class TerminalProgress {
public:
    TerminalProgress();
    ~TerminalProgress();
    const Job &job() const { return m_job; }

private:
    Job m_job;
    int m_shown = -1;
};

/// Results that are complete when they come, with their progress on the terminal.
class CommandResults : public Results {
public:
    CommandResults() : Results(Mode::Blocking) { setBlockingJob(m_progress.job()); }

private:
    TerminalProgress m_progress;
};

QCommandLineOption trackOption();
/// 0 if none is asked for.
int trackOf(const Arguments &arguments);
QCommandLineOption voicesOption();
QCommandLineOption keepHumOption();
/// 0 if there is no limit.
int voicesOf(const Arguments &arguments);
QCommandLineOption shapeThresholdOption();
/// Throws UsageError if one is given to a method that has no use for it.
double shapeThresholdOf(const Arguments &arguments, Method method);
/// Throws InputError unless text in this format, such as "CSV", may be written there.
void checkTextOutput(const QString &path, const QString &format);
void warnAbout(const QString &file, const QStringList &warnings);

/// Calls the work for each file. A bad one is reported, and does not stop the rest.
int forEachFile(const QStringList &files, const std::function<void(const QString &)> &work);

} // namespace pitchsail
