#include "app/commands/command.h"

#include "core/units/pitch_parser.h"
#include "ui/files/fields.h"
#include "ui/files/files.h"
#include "ui/text/numbers.h"

#include <QJsonDocument>
#include <QRegularExpression>

#include <cstdio>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace pitchsail {
namespace {

void writeLine(std::FILE *stream, const QString &line)
{
    const QByteArray bytes = line.toUtf8() + '\n';
    std::fwrite(bytes.constData(), 1, bytes.size(), stream);
}

QList<QCommandLineOption> allOptions(const Command &command)
{
    return command.options
           + QList<QCommandLineOption>{{"json", i18n("Print one JSON object a line.")},
                                       {{"h", "help"}, i18n("Show this help.")}};
}

void printHelp(const Command &command)
{
    print(i18n("Usage: pitchsail %1 %2 [OPTIONS]", command.name, command.operands) + "\n\n" + command.summary + "\n\n"
          + i18n("Options:"));
    for (const QCommandLineOption &option : allOptions(command)) {
        QStringList names;
        for (const QString &name : option.names())
            names << (name.size() == 1 ? "-" : "--") + name;
        print("  " + (names.join(", ") + ' ' + option.valueName()).leftJustified(28) + ' ' + option.description());
    }
    print("\n" + i18n("Example:") + "\n  pitchsail " + command.name + ' ' + command.example);
}

} // namespace

Arguments::Arguments(const QList<QCommandLineOption> &options, QStringList words) : m_words(words)
{
    // A negative number is a value and not an option. A real minus sign, which every reader takes, marks it so.
    QStringList takingValues;
    for (const QCommandLineOption &option : options)
        takingValues += option.valueName().isEmpty() ? QStringList() : option.names();
    for (qsizetype i = 0; i < words.size() && words[i] != "--"; ++i) {
        if (!words[i].startsWith('-') || words[i].size() < 2)
            continue;
        if (words[i][1].isDigit() || words[i][1] == '.')
            words[i][0] = u'−';
        else if (takingValues.contains(words[i].mid(words[i].startsWith("--") ? 2 : 1)))
            ++i;
    }
    m_parser.addOptions(options);
    if (!m_parser.parse(QStringList{"pitchsail"} + words))
        throw UsageError{m_parser.errorText()};
}

QString Arguments::text(const QString &option) const
{
    const QStringList values = texts(option);
    QString last = m_parser.value(option);
    if (values.count(last) < values.size() && !m_warnedOf.contains(option)) {
        m_warnedOf << option;
        warn(i18n("warning: --%1 is given more than once, and only the last, %2, counts", option, quoted(last)));
    }
    return last;
}

std::vector<std::pair<QString, QString>> Arguments::inOrder(const QStringList &options) const
{
    std::vector<std::pair<QString, QString>> given;
    std::map<QString, int> counts;
    for (const QString &option : m_parser.optionNames()) {
        if (options.contains(option))
            given.emplace_back(option, texts(option).at(counts[option]++));
    }
    return given;
}

double Arguments::number(const QString &option, double fallback) const
{
    return has(option) ? numberFrom("--" + option, text(option)) : fallback;
}

int Arguments::wholeNumber(const QString &option, int fallback) const
{
    return has(option) ? wholeNumberFrom("--" + option, text(option)) : fallback;
}

int Arguments::choice(const QString &option, const QStringList &choices, int fallback) const
{
    const qsizetype index = has(option) ? choices.indexOf(text(option).trimmed().toLower()) : fallback;
    if (index < 0)
        throw UsageError{i18n("--%1 is one of %2, not %3", option, choices.join(", "), quoted(text(option)))};
    return static_cast<int>(index);
}

QStringList Arguments::operands(int fewest, int most) const
{
    QStringList found = m_parser.positionalArguments();
    if (found.size() < fewest)
        throw UsageError{i18n("an argument is missing")};
    if (found.size() > most)
        throw UsageError{i18n("the argument %1 is one too many", quoted(found[most]))};
    return found;
}

QString Arguments::required(const QString &option) const
{
    if (!has(option))
        throw UsageError{i18n("--%1 is needed", option)};
    return text(option);
}

Notation Arguments::notation() const
{
    Notation notation;
    if (has("a4"))
        notation.a4 = parsePitch(text("a4").toStdString());
    if (notation.a4 < lowestA4 || notation.a4 > highestA4)
        refuse("A4 must be from 300 to 600 Hz, not %1 Hz", notation.a4.value());
    notation.language = choice("names", notation.language);
    notation.flats = has("flats");
    notation.middleCOctave = 3 + choice("middle-c", {"c3", "c4"}, 1);
    notation.octaves = choice("octaves", notation.octaves);
    return notation;
}

Method Arguments::method() const
{
    return choice("method", Method::Best);
}

QList<QCommandLineOption> notationOptions()
{
    return {{"a4", i18n("The A4 that note names are counted from (440)."), "HZ"},
            {"names", i18n("Note names for people: english, german or fixed-do."), "LANGUAGE"},
            {"flats", i18n("Name black keys with flats.")},
            {"octaves", i18n("Octaves for people: numbers (A4) or helmholtz (a′)."), "NAMING"},
            {"middle-c", i18n("Call middle C either C4 or C3."), "NAME"}};
}

QCommandLineOption methodOption()
{
    return {"method",
            i18n("One of %1. The default is best; none gives the grid alone.", keysOf(Method::Best).join(", ")), "M"};
}

Hertz Arguments::standardPitch(const QString &text) const
{
    const Notation user = notation();
    const bool readsHelmholtz = user.language == NoteLanguage::German || user.octaves == OctaveNaming::Helmholtz;
    warn(remarksOnNames({text}, {}, readsHelmholtz ? WrittenBy::Anybody : WrittenBy::TheUser));
    return parsePitch(text.toStdString());
}

std::vector<Note> notesFrom(const QStringList &words, const Notation &notation)
{
    warn(remarksOnNoteList(words.join(' '), notation));
    return parseNoteList(words.join(' '), notation);
}

int runCommand(const Command &command, const QStringList &words)
{
    try {
        const Arguments arguments(allOptions(command), words);
        int status = Done;
        if (arguments.has("help"))
            printHelp(command);
        else
            status = command.run(arguments);
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
            refuse("Cannot write to standard output");
        return status;
    } catch (const UsageError &error) {
        warn(error.message + '\n' + i18n("Try: pitchsail %1 --help", command.name));
        return WrongUsage;
    } catch (const InputError &error) {
        warn(translated(error));
    } catch (const std::bad_alloc &) {
        warn(i18n("There is not enough memory"));
    }
    return BadInput;
}

void print(const QString &line)
{
    writeLine(stdout, line);
}

void print(const QJsonObject &object)
{
    print(QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact)));
}

void warn(const QString &message)
{
    std::fflush(stdout);
    writeLine(stderr, "pitchsail: " + message);
}

void warn(const QStringList &messages)
{
    for (const QString &message : messages)
        warn(message);
}

TerminalProgress::TerminalProgress()
{
    if (isatty(fileno(stderr)) == 0)
        return;
    m_job.onProgress = [this](double fraction) {
        const int percentage = floorInt(100 * fraction);
        if (percentage != m_shown)
            std::fprintf(stderr, "\r%3d%%", percentage);
        m_shown = percentage;
    };
}

TerminalProgress::~TerminalProgress()
{
    if (m_shown >= 0)
        std::fputs("\r    \r", stderr);
}

QCommandLineOption trackOption()
{
    return {"track", i18n("Read this sound track, counted from 1, instead of the first that has sound."), "N"};
}

int trackOf(const Arguments &arguments)
{
    const int track = arguments.wholeNumber("track", 0);
    if (arguments.has("track") && track < 1)
        refuse("Tracks are counted from 1, so there is no track %1", track);
    return track;
}

QCommandLineOption voicesOption()
{
    return {"voices", i18n("At most this many pitches at once. 1 follows one voice every 10 ms."), "N"};
}

QCommandLineOption keepHumOption()
{
    return {"keep-hum", i18n("Take nothing for mains hum, as for a soft drone on 100 or 120 Hz.")};
}

int voicesOf(const Arguments &arguments)
{
    const double voices = arguments.number("voices", 0);
    if (arguments.has("voices") && (voices < 1 || voices > mostVoices || voices != std::floor(voices)))
        refuse("The number of voices must be a whole number from 1 to %1, not %2", mostVoices, voices);
    return nearestInt(voices);
}

QCommandLineOption shapeThresholdOption()
{
    return {"shape-threshold",
            i18n("The methods naive and simple hear a cell from this multiple of its frame's mean amplitude (%1).",
                 usualShapeThreshold),
            "X"};
}

double shapeThresholdOf(const Arguments &arguments, Method method)
{
    if (arguments.has("shape-threshold") && !kindOf(method).readsShapes)
        throw UsageError{i18n("--shape-threshold needs --method naive or --method simple")};
    const double threshold = arguments.number("shape-threshold", usualShapeThreshold);
    if (threshold < leastShapeThreshold || threshold > mostShapeThreshold)
        refuse("The shape threshold must be from %1 to %2, not %3", leastShapeThreshold, mostShapeThreshold, threshold);
    return threshold;
}

void checkTextOutput(const QString &path, const QString &format)
{
    checkWritable(path);
    checkSuffixOfText(path, format);
    const QString suffix = suffixOf(path);
    if ((suffix == "json" && format != "JSON") || (suffix == "tsv" && format == "CSV"))
        warn(i18n("warning: %1 will hold %2, despite its suffix", path, format));
}

void warnAbout(const QString &file, const QStringList &warnings)
{
    for (const QString &warning : warnings)
        warn(i18n("%1: warning: %2", file, warning));
}

int forEachFile(const QStringList &files, const std::function<void(const QString &)> &work)
{
    int status = Done;
    for (const QString &file : files) {
        try {
            work(file);
        } catch (const InputError &error) {
            warn(translated(error));
            status = BadInput;
        }
    }
    return status;
}

} // namespace pitchsail
