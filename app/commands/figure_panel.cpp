#include "app/commands/figure_panel.h"

#include "app/commands/complex_source.h"
#include "app/commands/figure_overrides.h"
#include "app/commands/sweep_range.h"
#include "ui/export/figure_command_text.h"
#include "ui/figures/catalogue.h"
#include "ui/figures/recording/opening_moment.h"
#include "ui/files/document_file.h"
#include "ui/files/files.h"
#include "ui/files/json_format.h"
#include "ui/files/named_files.h"
#include "ui/files/sounds.h"
#include "ui/files/tables/tables.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pitchsail {
namespace {

void loadSource(const FigureKind &kind, const Arguments &arguments, const QStringList &sources, State &state)
{
    const auto expect = [&](bool right, const QString &what) {
        if (!right)
            throw UsageError{i18n("the figure %1 takes %2", kind.name, what)};
    };
    const auto absolute = [](const QString &path) {
        return path.isValidUtf16() ? QFileInfo(path).absoluteFilePath() : path;
    };
    expect(kind.takes == Takes::Complex || complexOptionIn(arguments).isEmpty(), i18n("no complex"));
    if (kind.takes == Takes::Complex) {
        loadComplex(arguments, sources, state);
    } else if (sources.size() == 1 && holdsDocument(sources[0])) {
        const Document document = loadDocument(sources[0]);
        for (const QString &path : changedFiles(document))
            warn(i18n("warning: %1 is not the file that %2 was saved with", path, sources[0]));
        state = document.state;
    } else if (sources.isEmpty()) {
        expect(kind.takes != Takes::Index || arguments.has("set") || !state.grid.index.isEmpty(),
               i18n("a table of labelled notes"));
    } else if (kind.takes == Takes::Notes) {
        state.grid.setNotes(notesFrom(sources, arguments.notation()));
    } else if (kind.takes == Takes::Pair) {
        expect(sources.size() == 2, i18n("two recordings or pitches"));
        warn(remarksOnNames(sources, arguments.notation()));
        state.intervals.first = intervalNoteFrom(sources[0], arguments.notation());
        state.intervals.second = intervalNoteFrom(sources[1], arguments.notation());
    } else {
        const bool documentOnly = kind.takes == Takes::Nothing || kind.takes == Takes::Answers;
        expect(sources.size() == 1 && !documentOnly,
               documentOnly ? i18n("no source but a document") : i18n("one file"));
        if (kind.takes == Takes::Index)
            state.grid.index = absolute(sources[0]);
        else
            state.openRecording(absolute(sources[0]));
    }
}

bool setsSource(const QStringList &settings)
{
    static const QRegularExpression source(R"(^\s*(complex\.(tones\s*=|stimulus|polls)|recording\.(path|generated)|)"
                                           R"(grid\.(notes|index)|intervals\.(first|second)))");
    return !settings.filter(source).isEmpty();
}

bool namesSource(const Arguments &arguments, const QStringList &sources)
{
    const QStringList options{"tone", "preset", "harmonics", "stimulus", "own-source"};
    return !sources.isEmpty() || setsSource(arguments.texts("set"))
           || std::ranges::any_of(options, [&](const QString &option) { return arguments.has(option); });
}

/// Returns false if no earlier panel has a source of this kind.
bool inheritSource(Takes takes, const std::vector<PanelRequest> &earlier, State &state)
{
    const auto giver = std::ranges::find_if(earlier.rbegin(), earlier.rend(), [takes](const PanelRequest &request) {
        return !request.lacksSource && figureNamed(request.start.name).takes == takes;
    });
    if (giver == earlier.rend())
        return false;
    const State given = giver->panel().state;
    if (takes == Takes::Complex || takes == Takes::Answers) {
        state.complex = setsSource(giver->settings) ? given.complex : giver->start.state.complex;
    } else if (takes == Takes::Recording) {
        state.openRecording(given.recording.path, given.recording.generated);
        state.recording.track = given.recording.track;
        state.recording.exampleIsChorale = given.recording.exampleIsChorale;
    } else if (takes == Takes::Pair) {
        state.intervals = given.intervals;
        state.recording = given.recording;
    } else {
        state.grid.setNotes(given.grid.notes);
        state.grid.index = given.grid.index;
    }
    return true;
}

void applyShapeThreshold(const Arguments &arguments, const FigureKind &kind, State &state)
{
    if (!arguments.has("shape-threshold"))
        return;
    const Method ofRecording = kind.name == figures::methodComparison ? Method::Naive : state.recording.method;
    if (kind.takes == Takes::Index)
        state.grid.shapeThreshold = shapeThresholdOf(arguments, state.grid.method);
    else if (kind.takes == Takes::Recording)
        state.recording.shapeThreshold = shapeThresholdOf(arguments, ofRecording);
    else
        throw UsageError{i18n("--shape-threshold needs a figure of a recording or of labelled notes")};
}

void applySweep(const Arguments &arguments, const FigureKind &kind, ComplexState &complex)
{
    if ((arguments.has("vary") || arguments.has("model")) && kind.name != figures::modelSweep)
        throw UsageError{
            i18n("--vary and --model are for the figure model-sweep. For a strip or a film, use --animate")};
    if (arguments.has("model"))
        complex.sweep.models = modelsOf(arguments);
    if (!arguments.has("vary"))
        return;
    const auto [axis, points] = parseSweep(arguments.text("vary"), complex, complex.sweep.points);
    if (points < 2 || points > ModelSweep::mostPoints)
        refuse("A figure's sweep has 2 to %1 points, not %2", ModelSweep::mostPoints, points);
    complex.sweep = {.parameter = axis.parameter,
                     .from = axis.from,
                     .to = axis.to,
                     .points = points,
                     .models = complex.sweep.models};
}

/// The settings that flags stand for.
QStringList impliedSettings(const Arguments &arguments, const FigureKind &kind, const State &state)
{
    QStringList settings;
    if (arguments.has("track")) {
        if (kind.takes != Takes::Recording || state.recording.path.isEmpty())
            throw UsageError{i18n("--track needs a figure of one recorded file")};
        settings << QString("recording.track=%1").arg(trackOf(arguments));
    }
    if (const std::optional<double> moment = ownMomentIn(arguments))
        settings << "view.cursor_s=" + qStringOf(exactText(*moment));
    for (const auto &[option, key] : {std::pair("from", "from_s"), std::pair("to", "to_s")}) {
        if (arguments.has(option))
            settings << QString("view.%1=%2").arg(key, qStringOf(exactText(arguments.number(option, 0))));
    }
    if (arguments.has("from") && !arguments.has("to"))
        settings << "view.to_s=" + qStringOf(exactText(longestRecording.value()));
    if (arguments.has("camera")) {
        const QStringList numbers = arguments.text("camera").split(',');
        if (numbers.size() < 2 || numbers.size() > 3)
            refuse("%1 is not a camera; write turn,tilt or turn,tilt,zoom, such as 30,20",
                   quoted(arguments.text("camera")));
        for (int i = 0; i < numbers.size(); ++i)
            settings << "view.cameras." + kind.name + QStringList{".turn_deg=", ".tilt_deg=", ".zoom="}[i] + numbers[i];
    }
    return settings;
}

PanelRequest requestFor(const Arguments &arguments, FigurePanel panel)
{
    const FigureKind &kind = figureNamed(panel.name);
    State &state = panel.state;
    state.recording.display = arguments.choice("show", state.recording.display);
    if (arguments.has("show"))
        state.recording.displayBeyond = 0;
    state.view.showCursor = state.view.showCursor && !arguments.has("no-cursor");
    if (arguments.has("method"))
        state.recording.method = state.grid.method = arguments.method();
    applyShapeThreshold(arguments, kind, state);
    if (arguments.has("voices")) {
        if (kind.takes != Takes::Recording)
            throw UsageError{i18n("--voices needs a figure of a recording")};
        state.recording.voices = voicesOf(arguments);
    }
    applySweep(arguments, kind, state.complex);
    applyOverrideOptions(arguments, panel.overrides);
    const std::vector<OverlayRequest> overlays = overlaysFrom(arguments, panel);
    const QStringList implied = impliedSettings(arguments, kind, state);
    return {.start = panel,
            .implied = implied,
            .settings = arguments.texts("set"),
            .namesTones = arguments.has("tone-names"),
            .overlays = overlays};
}

/// Only what the flags say, so that the rest stays as it was.
Notation changedNotation(const Arguments &arguments, Notation notation)
{
    const Notation given = arguments.notation();
    const auto take = [&](const char *option, auto member) {
        if (arguments.has(option))
            notation.*member = given.*member;
    };
    take("a4", &Notation::a4);
    take("names", &Notation::language);
    take("flats", &Notation::flats);
    take("middle-c", &Notation::middleCOctave);
    take("octaves", &Notation::octaves);
    return notation;
}

} // namespace

FigurePanel PanelRequest::panel() const
{
    FigurePanel finished = start;
    const FigureKind &kind = figureNamed(start.name);
    finished.state = kind.relevantPart(withSettings(start.state, implied + settings));
    if (saved && kind.relevantPart(*saved) == finished.state)
        finished.state = *saved;
    for (const OverlayRequest &request : overlays)
        finished.overlays.push_back(request.over(finished));
    return finished;
}

FigurePanel PanelRequest::panel(Results &results) const
{
    const auto told = [this](const char *key) {
        return !(implied + settings).filter(QString("view.%1=").arg(key)).isEmpty();
    };
    FigurePanel made = panel();
    if (!choosesMoment || told("cursor_s"))
        return made;
    if (figureNamed(made.name).onlyMarksCursor && !told("show_cursor"))
        made.state.view.showCursor = false;
    const FigurePanel unchosen = made;
    const bool keepsPassage = told("from_s") || told("to_s");
    chooseMoment(made, results, keepsPassage);
    made.overlays.resize(start.overlays.size());
    for (const OverlayRequest &request : overlays) {
        Overlay &overlay = made.overlays.emplace_back(request.over(made));
        // Each recording has its own best moment, but a plot against time has one passage for all.
        if (request.isOtherRecording && !figureNamed(made.name).plotsPassage
            && request.settings.filter("view.cursor_s=").isEmpty()) {
            FigurePanel other{.name = made.name, .state = request.over(unchosen).sound.value_or(State())};
            chooseMoment(other, results, keepsPassage);
            overlay.sound = other.state;
        }
    }
    return made;
}

bool holdsDocument(const QString &path)
{
    return QFileInfo(path).isFile() && (kindOfFile(path) == FileKind::Document || kindOfFile(path) == FileKind::Figure);
}

PanelRequest newPanel(const Arguments &arguments, bool asNumbers, const std::vector<PanelRequest> &earlier)
{
    const QStringList operands = arguments.operands(1, 1 + gridCells);
    const FigureKind &kind = figureNamed(operands[0]);
    State state;
    bool hasSource = kind.takes == Takes::Nothing || namesSource(arguments, operands.mid(1));
    if (!hasSource)
        hasSource = inheritSource(kind.takes, earlier, state);
    loadSource(kind, arguments, operands.mid(1), state);
    if (const QString warning = kind.takes == Takes::Index ? codePageWarning(state.grid.index) : QString();
        !warning.isEmpty())
        warn(i18n("warning: %1", warning));
    if (operands.size() != 2 || !holdsDocument(operands[1])) {
        chooseUsualPassage(state, kind, asNumbers);
        if (arguments.has("from") || arguments.has("to"))
            state.view.to = Seconds(0);
        else if (arguments.has("at") && kind.opensOnPassage && !asNumbers)
            state.view.moveCursor(Seconds(ownMomentIn(arguments).value_or(0)), longestRecording);
    }
    if (arguments.notation() != Notation())
        state.notation = arguments.notation();
    PanelRequest request = requestFor(arguments, {.name = kind.name, .state = state});
    request.lacksSource = !hasSource;
    request.inputs = operands.mid(1) + arguments.texts("with") + arguments.texts("data");
    return request;
}

PanelRequest changedPanel(const Arguments &arguments, FigurePanel panel)
{
    const FigureKind &kind = figureNamed(panel.name);
    const auto refuseUnless = [&](bool useful, const QStringList &options) {
        for (const QString &option : options) {
            if (!useful && !option.isEmpty() && arguments.has(option))
                throw UsageError{i18n("the figure %1 has no use for --%2", kind.name, option)};
        }
    };
    refuseUnless(kind.takes == Takes::Complex, {complexOptionIn(arguments), "seed", "f-min", "a-max"});
    refuseUnless(kind.takes == Takes::Recording, {"at", "from", "to", "show"});
    refuseUnless(kind.takes == Takes::Recording || kind.takes == Takes::Index, {"method"});
    refuseUnless(kind.viewpoint.has_value(), {"camera"});
    const State saved = panel.state;
    const Notation notation = changedNotation(arguments, panel.state.notation);
    if (kind.takes == Takes::Complex)
        loadComplex(arguments, {}, panel.state);
    panel.state.notation = notation;
    PanelRequest request = requestFor(arguments, std::move(panel));
    request.saved = saved;
    return request;
}

} // namespace pitchsail
