#include "app/commands/figure.h"

#include "app/commands/complex_source.h"
#include "ui/document/document_file.h"
#include "ui/document/fields.h"
#include "ui/document/files.h"
#include "ui/document/json_format.h"
#include "ui/document/named_files.h"
#include "ui/document/note_list.h"
#include "ui/document/sounds.h"
#include "ui/document/tables.h"
#include "ui/export/motion.h"
#include "ui/figures/catalogue.h"

#include <QFileInfo>
#include <QFontDatabase>

namespace pitchsail {
namespace {

QList<QCommandLineOption> figureOptions()
{
    return QList<QCommandLineOption>{
               {"list", i18n("List the catalogue.")},
               {{"o", "output"},
                i18n("The file: .svg, .pdf, .png, .csv for the numbers, or .gif or .mp4 for motion."),
                "FILE"},
               {"size",
                i18n("column, double (the default), slide, a width such as 120mm, or 85x60mm, 7x4in or 1920x1080px."),
                "SIZE"},
               {"dpi", i18n("Resolution (300, or to suit a size in pixels)."), "N"},
               {"font", i18n("Font family (DejaVu Sans)."), "NAME"},
               {"font-size", i18n("Of axis labels, in points (8; 7 for a column, 16 for a slide)."), "PT"},
               {"colours", i18n("colour, dark, grey or transparent."), "LOOK"},
               {"title", i18n("Replaces the figure's own title."), "TEXT"},
               {"no-title", i18n("Leave out the title.")},
               {"no-legend", i18n("Leave out the legend.")},
               {"no-caption", i18n("Leave out the caption of parameters.")},
               {"panel", i18n("Start another panel. The sources and settings that follow are its own."), "NAME"},
               {"columns", i18n("How many panels stand side by side."), "N"},
               {"camera", i18n("Where a 3D figure is seen from."), "TURN,TILT[,ZOOM]"},
               {"at", i18n("The cursor in a recording."), "SECONDS"},
               {"from", i18n("The start of the passage shown."), "SECONDS"},
               {"to", i18n("Its end."), "SECONDS"},
               methodOption(),
               shapeThresholdOption(),
               voicesOption(),
               {"show", i18n("What the heatmap draws: notes (the default), harmonics or all."), "WHAT"},
               trackOption(),
               {"set", i18n("Any setting of the document, such as complex.stage=2; repeatable."), "KEY=VALUE"},
               {"animate", i18n("What moves: turn, passage, or a parameter such as phase2."), "WHAT"},
               {"frames", i18n("The length of an animation (75, or real time for an MP4 of a passage)."), "N"},
               {"fps", i18n("Frames a second (25)."), "N"}}
           + complexOptions();
}

void listCatalogue(bool json)
{
    for (const FigureKind &kind : catalogue()) {
        if (json)
            print(QJsonObject{{"name", kind.name},
                              {"takes", keyOf(kind.takes)},
                              {"title", kind.title},
                              {"about", kind.about},
                              {"paper", kind.paper},
                              {"workspace", keyOf(kind.workspace)}});
        else
            print(kind.name.leftJustified(22) + keyOf(kind.takes).leftJustified(11) + kind.title);
    }
}

bool holdsDocument(const QString &path)
{
    return QFileInfo(path).isFile() && (kindOfFile(path) == FileKind::Document || kindOfFile(path) == FileKind::Figure);
}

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
        expect(kind.takes != Takes::Index || arguments.has("set"), i18n("a table of labelled notes"));
    } else if (kind.takes == Takes::Notes) {
        state.grid.setNotes(parseNoteList(sources.join(' '), arguments.notation()));
    } else if (kind.takes == Takes::Pair) {
        expect(sources.size() == 2, i18n("two recordings or pitches"));
        state.intervals.first = intervalNoteFrom(sources[0], arguments.notation());
        state.intervals.second = intervalNoteFrom(sources[1], arguments.notation());
    } else {
        expect(sources.size() == 1 && kind.takes != Takes::Nothing,
               kind.takes == Takes::Nothing ? i18n("no source but a document") : i18n("one file"));
        if (kind.takes == Takes::Index)
            state.grid.index = absolute(sources[0]);
        else
            state.openRecording(absolute(sources[0]));
    }
}

void applyShapeThreshold(const Arguments &arguments, const FigureKind &kind, State &state)
{
    if (!arguments.has("shape-threshold"))
        return;
    const Method ofRecording = kind.name == "method-comparison" ? Method::Naive : state.recording.method;
    if (kind.takes == Takes::Index)
        state.grid.shapeThreshold = shapeThresholdOf(arguments, state.grid.method);
    else if (kind.takes == Takes::Recording)
        state.recording.shapeThreshold = shapeThresholdOf(arguments, ofRecording);
    else
        throw UsageError{i18n("--shape-threshold needs a figure of a recording or of labelled notes")};
}

FigurePanel panelOf(const Arguments &arguments, bool asNumbers)
{
    const QStringList operands = arguments.operands(1, 1 + gridCells);
    const FigureKind &kind = figureNamed(operands[0]);
    State state;
    loadSource(kind, arguments, operands.mid(1), state);
    if (const QString warning = kind.takes == Takes::Index ? codePageWarning(state.grid.index) : QString();
        !warning.isEmpty())
        warn(i18n("warning: %1", warning));
    const bool fromDocument = operands.size() == 2 && holdsDocument(operands[1]);
    const bool toldPassage = arguments.has("from") || arguments.has("to");
    if (!fromDocument && (toldPassage || asNumbers || !kind.opensOnPassage))
        state.view.to = Seconds(0);
    else if (!fromDocument && arguments.has("at"))
        state.view.moveCursor(Seconds(arguments.number("at", 0)), longestRecording);
    if (!fromDocument && asNumbers) // a script counts on the same columns for every recording
        std::tie(state.recording.lowestOctave, state.recording.highestOctave) = std::pair(1, 7);
    state.recording.display = arguments.choice("show", state.recording.display);
    if (arguments.notation() != Notation())
        state.notation = arguments.notation();
    if (arguments.has("method"))
        state.recording.method = state.grid.method = arguments.method();
    applyShapeThreshold(arguments, kind, state);
    if (arguments.has("voices")) {
        if (kind.takes != Takes::Recording)
            throw UsageError{i18n("--voices needs a figure of a recording")};
        state.recording.voices = voicesOf(arguments);
    }
    QStringList settings;
    if (arguments.has("track")) {
        if (kind.takes != Takes::Recording || state.recording.path.isEmpty())
            throw UsageError{i18n("--track needs a figure of one recorded file")};
        settings << QString("recording.track=%1").arg(trackOf(arguments));
    }
    for (const auto &[option, key] :
         {std::pair("at", "cursor_s"), std::pair("from", "from_s"), std::pair("to", "to_s")}) {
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
    return {kind.name, kind.relevantPart(withSettings(state, settings + arguments.texts("set")))};
}

/// Each --panel starts a new list of words, with the panel's name first.
std::vector<FigurePanel> panelsOf(const Arguments &whole)
{
    std::vector<QStringList> parts(1);
    for (const QString &word : whole.words()) {
        if (word == "--panel" || word.startsWith("--panel="))
            parts.push_back(word == "--panel" ? QStringList() : QStringList{word.mid(8)});
        else
            parts.back() << word;
    }
    if (countOf(parts) > mostPanels)
        refuse("A figure may have at most %1 panels, not %2", mostPanels, parts.size());
    std::vector<FigurePanel> panels;
    panels.reserve(parts.size());
    for (const QStringList &words : parts)
        panels.push_back(panelOf(Arguments(figureOptions() << QCommandLineOption("json"), words),
                                 suffixOf(whole.text("output")) == "csv"));
    return panels;
}

FigureRecipe recipeOf(const Arguments &arguments)
{
    const QStringList operands = arguments.operands(1, std::numeric_limits<int>::max());
    std::optional<FigureRecipe> earlier;
    if (findFigure(operands[0]) == nullptr && holdsDocument(operands[0])) {
        const Document document = loadDocument(arguments.operands(1, 1)[0]);
        if (const QStringList changed = changedFiles(document); !changed.isEmpty())
            refuse(
                "%1 is not the file that %2 was made from, though it has the name. Put the right one beside the figure",
                changed[0], operands[0]);
        earlier = document.figure;
    }
    FigureRecipe recipe = earlier.value_or(FigureRecipe());
    if (recipe.panels.empty())
        recipe.panels = panelsOf(arguments);
    FigureOptions &options = recipe.options;
    if (arguments.has("size"))
        setSize(options, arguments.text("size"));
    options.dotsPerInch = arguments.wholeNumber("dpi", options.dotsPerInch);
    options.fontPoints = arguments.number("font-size", options.fontPoints);
    options.colours = arguments.choice("colours", options.colours);
    options.columns = arguments.wholeNumber("columns", options.columns);
    options.font = arguments.has("font") ? arguments.text("font") : options.font;
    options.title = arguments.has("title") ? arguments.text("title") : options.title;
    options.showTitle = options.showTitle && !arguments.has("no-title");
    options.showLegend = options.showLegend && !arguments.has("no-legend");
    options.showCaption = options.showCaption && !arguments.has("no-caption");
    checkOptions(options);
    if (arguments.has("font") && !QFontDatabase::hasFamily(options.font))
        warn(i18n("warning: the font %1 is not installed, so another stands in for it", quoted(options.font)));
    return recipe;
}

int runFigure(const Arguments &arguments)
{
    if (arguments.has("list")) {
        listCatalogue(arguments.json());
        return Done;
    }
    const QString output = arguments.required("output");
    const FigureRecipe recipe = recipeOf(arguments);
    const FileFormat format = formatOfFile(output);
    checkWritable(output);
    FigureExporter exporter;
    exporter.setDestination(output);
    if (isMotion(format)) {
        Motion motion = motionNamed(arguments.text("animate"), recipe.panels[0]);
        if (arguments.has("frames"))
            motion.frames = arguments.wholeNumber("frames", Motion::usualFrames);
        motion.framesPerSecond = arguments.wholeNumber("fps", motion.framesPerSecond);
        writeFile(output, animate(exporter, recipe, motion, format, TerminalProgress().job()));
    } else if (arguments.has("animate")) {
        throw UsageError{i18n("--animate needs an output that ends in .gif or .mp4")};
    } else {
        writeFile(output, exporter.bytes(recipe, format));
    }
    for (const QString &warning : exporter.report().warnings)
        warn(i18n("warning: %1", warning));
    if (arguments.json()) {
        const FigureOptions page = isMotion(format) ? recipe.options : exporter.fitted(recipe).options;
        print(QJsonObject{{"file", output}, {"width_px", page.pixelWidth()}, {"height_px", page.pixelHeight()}});
    }
    return Done;
}

} // namespace

int runFigureCommand(const QStringList &words)
{
    return runCommand(
        {.name = "figure",
         .operands = "NAME [SOURCE] -o FILE",
         .summary =
             i18n("Any figure of the catalogue. In place of NAME, an exported SVG or PNG makes that figure again."),
         .example = "cube --preset c1 --size column -o cube.svg",
         .options = figureOptions(),
         .run = runFigure},
        words);
}

} // namespace pitchsail
