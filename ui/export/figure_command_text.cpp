#include "ui/export/figure_command_text.h"

#include "ui/figures/catalogue.h"
#include "ui/files/fields.h"
#include "ui/files/json_format.h"
#include "ui/wording/tone_names.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pitchsail {
namespace {

QString exact(double value)
{
    return qStringOf(exactText(value));
}

QStringList axisArguments(const PlotOverrides &plot)
{
    QStringList arguments;
    for (const auto &[flag, axis] : {std::pair(QString("--x"), plot.x), std::pair(QString("--y"), plot.y)}) {
        if (axis.hasRange())
            arguments << flag + "-range" << axis.from + ':' + axis.to;
        if (axis.title)
            arguments << flag + "-label=" + *axis.title;
    }
    return arguments;
}

QStringList overrideArguments(const PanelOverrides &overrides)
{
    QStringList arguments;
    if (!overrides.title.isEmpty())
        arguments << "--panel-title=" + overrides.title;
    if (!overrides.toneNames.isEmpty())
        arguments << "--tone-names=" + toneNamesText(overrides.toneNames);
    const bool severalPlots =
        !overrides.otherPlots.empty()
        || std::ranges::any_of(overrides.annotations, [](const Annotation &each) { return each.plot.has_value(); });
    std::optional<int> current = severalPlots ? std::nullopt : std::optional(1);
    const auto turnTo = [&](int plot) {
        if (plot != current)
            arguments << "--plot" << QString::number(plot);
        current = plot;
    };
    for (const PlotOverrides &plot : overrides.everyPlot()) {
        turnTo(plot.plot);
        arguments += axisArguments(plot);
    }
    for (int index = 0; const Annotation &annotation : overrides.annotations) {
        turnTo(annotation.plot.value_or(overrides.plot));
        arguments << "--annotate" << annotation.x + ',' + annotation.y + ',' + annotation.text;
        ++index;
        if (const std::optional<TextOffset> offset = annotation.offset)
            arguments << "--annotation-offset"
                      << QString::number(index) + ':' + exact(offset->right) + ',' + exact(offset->up);
    }
    turnTo(overrides.plot);
    return arguments;
}

QStringList overlayArguments(const FigurePanel &panel, const State &own)
{
    QStringList arguments = panel.label.isEmpty() ? QStringList() : QStringList{"--label=" + panel.label};
    for (const Overlay &overlay : panel.overlays) {
        if (overlay.sound) {
            arguments << "--with"
                      << "same";
            for (const QString &setting : settingsBetween(own, figureNamed(panel.name).relevantPart(*overlay.sound)))
                arguments << "--with-set" << setting;
        } else if (overlay.file.isEmpty()) {
            refuse("The points or words came inside a figure, so there is no file for a command to name. Save an SVG, "
                   "and name that");
        } else {
            arguments << (overlay.points.empty() || overlay.isPitchCurve ? "--with" : "--data") << overlay.file;
        }
        if (!overlay.tier.isEmpty())
            arguments << "--tier=" + overlay.tier;
        if (!overlay.label.isEmpty())
            arguments << "--label=" + overlay.label;
    }
    return arguments;
}

QStringList panelArguments(const FigurePanel &panel, bool asNumbers, bool alone)
{
    const FigureKind &kind = figureNamed(panel.name);
    const State wanted = kind.relevantPart(panel.state);
    QStringList arguments{panel.name};
    State given;
    const Complex tones = wanted.complex.allTones();
    if (kind.takes == Takes::Complex && wanted.complex.scale == ModelScale()) {
        given.complex.load(tones);
        for (const Tone &tone : tones)
            arguments << "--tone"
                      << exact(tone.amplitude) + ',' + exact(tone.frequency.value()) + ',' + exact(tone.phase.value());
    } else if (kind.takes == Takes::Recording && !wanted.recording.path.isEmpty()) {
        given.openRecording(wanted.recording.path);
        arguments << QFileInfo(wanted.recording.path).absoluteFilePath();
    } else if (kind.takes == Takes::Notes && !wanted.grid.notes.empty()) {
        given.grid.setNotes(wanted.grid.notes);
        for (const Note note : wanted.grid.notes)
            arguments << qStringOf(asciiName(note));
    }
    const bool namesNoSource = arguments.size() == 1;
    if (namesNoSource && !alone && kind.takes != Takes::Nothing)
        arguments << "--own-source";
    chooseUsualPassage(given, kind, asNumbers);
    given.view.showCursor = wanted.view.showCursor;
    if (kind.takes == Takes::Recording && !asNumbers) { // always said, or the command would choose a moment of its own
        arguments << "--at" << exact(wanted.view.cursor.value());
        if (kind.opensOnPassage)
            given.view.moveCursor(wanted.view.cursor, longestRecording);
        given.view.cursor = wanted.view.cursor;
    }
    if (!wanted.view.showCursor)
        arguments << "--no-cursor";
    for (const QString &setting : settingsBetween(kind.relevantPart(given), wanted))
        arguments << "--set" << setting;
    return arguments + overrideArguments(panel.overrides) + overlayArguments(panel, wanted);
}

QStringList optionArguments(const FigureOptions &options)
{
    FigureOptions usual;
    setSize(usual, sizeText(options));
    QStringList arguments{"--size", sizeText(options)};
    const auto add = [&](bool differs, const QStringList &words) { arguments += differs ? words : QStringList(); };
    const double points = std::max(4.0, labelPointsOf(options));
    add(options.dotsPerInch != usual.dotsPerInch, {"--dpi", QString::number(options.dotsPerInch)});
    add(options.font != usual.font, {"--font", options.font});
    add(points != usual.fontPoints, {"--font-size", exact(points)});
    add(options.colours != usual.colours, {"--colours", keyOf(options.colours)});
    add(options.colourMap != usual.colourMap, {"--colour-map", keyOf(options.colourMap)});
    add(options.lineWidth != usual.lineWidth, {"--line-width", exact(options.lineWidth)});
    add(!options.title.isEmpty(), {"--title=" + options.title});
    add(!options.showTitle, {"--no-title"});
    add(!options.showLegend, {"--no-legend"});
    add(!options.showCaption, {"--no-caption"});
    add(!options.caption.isEmpty(), {"--caption=" + options.caption});
    add(options.sharesX, {"--share", "x"});
    add(options.sharesY, {"--share", "y"});
    add(options.sharesColours, {"--share", "colour"});
    add(options.usesMarkup, {"--markup"});
    add(options.textIsLatex, {"--latex"});
    add(options.columns != usual.columns, {"--columns", QString::number(options.columns)});
    return arguments;
}

QString quotedForPosix(QString word)
{
    return '\'' + word.replace('\'', R"('\'')") + '\'';
}

/// First as a program splits its command line, where backslashes count double only before a quotation mark. Then, if
/// the prompt would still act on something inside the marks, all that it acts on is escaped.
QString quotedForWindows(QString word)
{
    static const QRegularExpression beforeMark(R"((\\*)("|\z))");
    static const QRegularExpression actedOnInsideMarks(R"(["%!])");
    static const QRegularExpression actedOn(R"(([()%!^"<>&|]))");
    const bool escape = word.contains(actedOnInsideMarks);
    word = '"' + word.replace(beforeMark, R"(\1\1\2)").replace('"', R"(\")") + '"';
    return escape ? word.replace(actedOn, R"(^\1)") : word;
}

void collectKeys(const QString &key, const QJsonValue &value, std::vector<std::pair<QString, QJsonValue>> &keys)
{
    if (!value.isObject()) {
        keys.emplace_back(key, value);
        return;
    }
    const QJsonObject object = value.toObject();
    for (const QString &name : object.keys())
        collectKeys(key + '.' + name, object[name], keys);
}

} // namespace

std::vector<std::pair<QString, QJsonValue>> settingsOf(const FigureKind &kind, const State &state)
{
    State whole = state;
    if (kind.viewpoint)
        whole.view.cameras.try_emplace(kind.name, *kind.viewpoint);
    const QJsonObject json = toJson(whole);
    QStringList parts{keyOf(kind.workspace), "notation"};
    QStringList ofView{"cameras"};
    if (kind.takes == Takes::Recording) {
        parts.prepend("recording");
        ofView << "cursor_s"
               << "show_cursor"
               << "from_s"
               << "to_s"
               << "chosen_note"
               << "chosen_at_s"
               << "chosen_harmonic";
    }
    if (kind.name == figures::bend)
        ofView << "chosen_tone";
    if (kind.name == figures::tuningKeyboard)
        ofView << "held_keys"
               << "keyboard_octave";
    parts.removeDuplicates();
    std::vector<std::pair<QString, QJsonValue>> keys;
    for (const QString &part : parts)
        collectKeys(part, json[part], keys);
    for (const QString &name : ofView)
        collectKeys("view." + name, json["view"][name], keys);
    return keys;
}

void chooseUsualPassage(State &state, const FigureKind &kind, bool asNumbers)
{
    if (asNumbers || !kind.opensOnPassage)
        state.view.to = Seconds(0);
    if (asNumbers) // a script counts on the same columns for every recording
        std::tie(state.recording.lowestOctave, state.recording.highestOctave) = std::pair(1, 7);
}

QStringList figureArguments(const FigureRecipe &recipe, const QString &output, const Motion &motion)
{
    QStringList arguments{"figure"};
    for (const FigurePanel &panel : recipe.panels)
        arguments += (arguments.size() > 1 ? QStringList{"--panel"} : QStringList())
                     + panelArguments(panel, formatOfFile(output) == FileFormat::Csv, recipe.panels.size() == 1);
    arguments += optionArguments(recipe.options);
    if (isMotion(formatOfFile(output)) || motion.isStrip) {
        arguments << "--animate" << motion.name();
        if (motion.frames)
            arguments << "--frames" << QString::number(*motion.frames);
    }
    if (isMotion(formatOfFile(output)))
        arguments << "--fps" << QString::number(motion.framesPerSecond);
    return arguments << "-o" << output;
}

QString shellCommand(const QStringList &arguments, Shell shell)
{
    static const QRegularExpression plain("\\A[A-Za-z0-9_./:,+-][A-Za-z0-9_./:,+=-]*\\z");
    QString command = "pitchsail";
    const auto quote = shell == Shell::Posix ? quotedForPosix : quotedForWindows;
    for (const QString &word : arguments)
        command += ' ' + (word.contains(plain) ? word : quote(word));
    return command;
}

} // namespace pitchsail
