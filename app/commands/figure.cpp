#include "app/commands/figure.h"

#include "app/commands/complex_source.h"
#include "app/commands/figure_overrides.h"
#include "app/commands/figure_panel.h"
#include "app/commands/sweep_range.h"
#include "ui/export/export_comparer.h"
#include "ui/export/figure_command_text.h"
#include "ui/export/motion.h"
#include "ui/figures/catalogue.h"
#include "ui/files/document_file.h"
#include "ui/files/files.h"
#include "ui/files/json_format.h"
#include "ui/files/named_files.h"

#include <QFontDatabase>

namespace pitchsail {
namespace {

QList<QCommandLineOption> figureOptions()
{
    return QList<QCommandLineOption>{
               {"list", i18n("List the catalogue.")},
               {"keys", i18n("List what --set takes for this figure, with the present values.")},
               {{"o", "output"},
                i18n("The file: .svg, .pdf, .png, .tiff, .csv for the numbers, or .gif or .mp4 for motion."),
                "FILE"},
               {"size",
                i18n("column, double (the default), slide, a width such as 120mm, or 85x60mm, 7x4in or 1920x1080px."),
                "SIZE"},
               {"dpi", i18n("Resolution (300, or to suit a size in pixels)."), "N"},
               {"font", i18n("Font family (DejaVu Sans)."), "NAME"},
               {"font-size", i18n("Of axis labels, in points (8; 7 for a column, 16 for a slide)."), "PT"},
               {"colours", i18n("colour, dark, grey or transparent."), "LOOK"},
               {"colour-map", i18n("For levels: viridis (the default), heat, blue or grey."), "MAP"},
               {"line-width", i18n("Of every line, as a multiple of the usual (1)."), "X"},
               {"title", i18n("Replaces the figure's own title. If several panels are given one, each is its panel's."),
                "TEXT"},
               {"no-title", i18n("Leave out the title.")},
               {"no-legend", i18n("Leave out the legend.")},
               {"no-caption", i18n("Leave out the caption of parameters.")},
               {"no-cursor", i18n("Leave out the cursor of a recording.")},
               {"caption", i18n("Replaces the caption."), "TEXT"},
               {"markup", i18n("Read *italics*, x_0, x_{min} and x^2 in your own titles and labels.")},
               {"latex", i18n("Write an SVG's text as LaTeX, for Inkscape's export to PDF with LaTeX.")},
               {"share", i18n("Give all the panels one axis or one colour bar; repeatable."), "x|y|colour"},
               {"vary", i18n("What model-sweep varies, such as shift=-100:100."), "NAME[=FROM:TO[:POINTS]]"},
               modelOption(),
               {"panel",
                i18n("Start another panel, or pick one of an exported figure by its letter. What follows is its own."),
                "NAME"},
               {"own-source", i18n("This panel does not take the source of an earlier one, though it names none.")},
               {"columns", i18n("How many panels stand side by side."), "N"},
               {"camera", i18n("Where a 3D figure is seen from."), "TURN,TILT[,ZOOM]"},
               {"at", i18n("The cursor in a recording."), "SECONDS"},
               {"from", i18n("The start of the passage shown."), "SECONDS"},
               {"to", i18n("Its end."), "SECONDS"},
               methodOption(),
               shapeThresholdOption(),
               voicesOption(),
               {"show", i18n("What the heatmap draws: notes, harmonics or all (the default)."), "WHAT"},
               trackOption(),
               {"set", i18n("Any setting of the document, such as complex.stage=2; repeatable."), "KEY=VALUE"},
               {"animate",
                i18n("What moves: turn, passage, stages, balance, or a parameter such as phase2 or shift=0:100. In a "
                     "still figure it makes a strip."),
                "WHAT"},
               {"frames",
                i18n("The length of an animation (75, or real time for an MP4 of a passage), or of a strip (4)."), "N"},
               {"fps", i18n("Frames a second (25)."), "N"}}
           + overlayOptions() + overrideOptions() + complexOptions();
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
            print(kind.name.leftJustified(23) + ' ' + keyOf(kind.takes).leftJustified(11) + kind.title);
    }
}

/// Each --panel starts a new list of words, with the panel's name first.
std::vector<QStringList> wordsByPanel(const Arguments &whole)
{
    std::vector<QStringList> parts(1);
    for (const QString &word : whole.words()) {
        if (word == "--panel" || word.startsWith("--panel="))
            parts.push_back(word == "--panel" ? QStringList() : QStringList{word.mid(8)});
        else
            parts.back() << word;
    }
    return parts;
}

/// One --title is the whole figure's, wherever it stands.
bool titlesBelongToPanels(const Arguments &whole)
{
    const auto hasTitle = [](const QStringList &words) {
        return Arguments(figureOptions() << QCommandLineOption("json"), words).has("title");
    };
    return std::ranges::count_if(wordsByPanel(whole), hasTitle) > 1;
}

void warnOfMissingSources(const std::vector<PanelRequest> &panels)
{
    const auto hasSource = [](const PanelRequest &panel) {
        return !panel.lacksSource && figureNamed(panel.start.name).takes != Takes::Nothing;
    };
    if (std::ranges::none_of(panels, hasSource))
        return;
    for (int index = 0; index < countOf(panels); ++index) {
        if (panels[index].lacksSource)
            warn(i18n("warning: panel %1 has no source, so it shows the built-in example. Name one after %2",
                      letterOf(index), quoted(panels[index].start.name)));
    }
}

/// The panels of an earlier figure, if any, come first. The flags that follow its file are for the first of them.
std::vector<PanelRequest> panelsOf(const Arguments &whole, const std::vector<FigurePanel> &earlier)
{
    std::vector<PanelRequest> panels;
    panels.reserve(earlier.size());
    for (const FigurePanel &panel : earlier)
        panels.push_back({.start = panel, .saved = panel.state});

    const std::vector<QStringList> parts = wordsByPanel(whole);
    for (const QStringList &words : parts) {
        const Arguments arguments(figureOptions() << QCommandLineOption("json"), words);
        const QStringList operands = arguments.operands(1, std::numeric_limits<int>::max());
        const QString &name = operands[0];
        const bool first = &words == parts.data();
        const auto takeTitle = [&](PanelRequest &request) {
            if (arguments.has("title") && titlesBelongToPanels(whole))
                request.start.overrides.title = arguments.text("title");
        };
        if (earlier.empty() || (!first && name.size() != 1)) {
            const QString suffix = suffixOf(whole.text("output"));
            panels.push_back(newPanel(arguments, suffix == "csv", panels));
            takeTitle(panels.back());
            panels.back().choosesMoment = figureNamed(name).takes == Takes::Recording
                                          && !holdsDocument(operands.value(1))
                                          && !QStringList{"csv", "gif", "mp4"}.contains(suffix);
            continue;
        }
        arguments.operands(1, 1);
        const int index = first ? 0 : name[0].unicode() - 'a';
        if (index < 0 || index >= countOf(earlier))
            refuse("The figure has no panel %1; its last is %2", quoted(name),
                   QString(QChar('a' + countOf(earlier) - 1)));
        PanelRequest request = changedPanel(arguments, panels[index].panel());
        request.namesTones = request.namesTones || panels[index].namesTones;
        takeTitle(request);
        panels[index] = request;
    }
    if (countOf(panels) > mostPanels)
        refuse("A figure may have at most %1 panels, not %2", mostPanels, panels.size());
    warnOfMissingSources(panels);
    return panels;
}

/// That of the exported figure which the command names in place of a figure; else an empty one.
FigureRecipe earlierRecipe(const Arguments &arguments)
{
    const QString name = arguments.operands(1, std::numeric_limits<int>::max())[0];
    if (findFigure(name) != nullptr || !holdsDocument(name))
        return {};
    const Document document = loadDocument(name);
    if (const QStringList changed = changedFiles(document); !changed.isEmpty())
        refuse("%1 is not the file that %2 was made from, though it has the name. Put the right one beside the figure",
               changed[0], name);
    return document.figure.value_or(FigureRecipe());
}

void applyPageOptions(const Arguments &arguments, FigureOptions &options)
{
    if (arguments.has("size"))
        setSize(options, arguments.text("size"));
    options.dotsPerInch = arguments.wholeNumber("dpi", options.dotsPerInch);
    options.fontPoints = arguments.number("font-size", options.fontPoints);
    options.pointsAreOfBody = options.pointsAreOfBody && !arguments.has("font-size");
    options.colours = arguments.choice("colours", options.colours);
    options.colourMap = arguments.choice("colour-map", options.colourMap);
    options.lineWidth = arguments.number("line-width", options.lineWidth);
    options.columns = arguments.wholeNumber("columns", options.columns);
    options.font = arguments.has("font") ? arguments.text("font") : options.font;
    if (arguments.has("title") && !titlesBelongToPanels(arguments))
        options.title = arguments.text("title");
    options.showTitle = options.showTitle && !arguments.has("no-title");
    options.showLegend = options.showLegend && !arguments.has("no-legend");
    options.showCaption = options.showCaption && !arguments.has("no-caption");
    options.caption = arguments.has("caption") ? arguments.text("caption") : options.caption;
    options.usesMarkup = options.usesMarkup || arguments.has("markup");
    options.textIsLatex = options.textIsLatex || arguments.has("latex");
    for (const QString &shared : arguments.texts("share").join(',').toLower().split(',', Qt::SkipEmptyParts)) {
        const bool isColour = shared == "colour" || shared == "color";
        if (shared != "x" && shared != "y" && !isColour)
            throw UsageError{i18n("--share takes x, y or colour, not %1", quoted(shared))};
        options.sharesX = options.sharesX || shared == "x";
        options.sharesY = options.sharesY || shared == "y";
        options.sharesColours = options.sharesColours || isColour;
    }
    checkOptions(options);
    if (arguments.has("font") && !QFontDatabase::hasFamily(options.font))
        warn(i18n("warning: the font %1 is not installed, so another stands in for it", quoted(options.font)));
}

/// Tries the figure without each thing that may have been asked for in vain.
void warnOfIdleRequests(const Arguments &arguments, const std::vector<PanelRequest> &requests,
                        const FigureRecipe &recipe, ExportComparer comparer, const FigureExporter &exporter)
{
    const auto tryWithout = [&](const QString &flag, const std::function<void(FigureRecipe &)> &undo) {
        FigureRecipe other = recipe;
        try {
            undo(other);
        } catch (const InputError &) {
            return; // another setting needs it
        }
        if (comparer.makesTheSame(other))
            warn(i18n("warning: %1 changes nothing in this figure", flag));
    };
    for (std::size_t panel = 0; panel < requests.size(); ++panel) {
        const QString where =
            requests.size() > 1 ? QString("(%1) ").arg(QChar('a' + static_cast<int>(panel))) : QString();
        for (qsizetype index = 0; index < requests[panel].settings.size(); ++index) {
            PanelRequest fewer = requests[panel];
            const QString setting = fewer.settings.takeAt(index);
            tryWithout(where + "--set " + setting.section('=', 0, 0),
                       [&](FigureRecipe &other) { other.panels[panel] = fewer.panel(*exporter.results()[panel]); });
        }
        if (requests[panel].namesTones && !recipe.panels[panel].overrides.toneNames.isEmpty())
            tryWithout(where + "--tone-names",
                       [&](FigureRecipe &other) { other.panels[panel].overrides.toneNames.clear(); });
    }
    if (arguments.has("colour-map") && recipe.options.colourMap != ColourMap::Viridis)
        tryWithout("--colour-map", [](FigureRecipe &other) { other.options.colourMap = ColourMap::Viridis; });
}

void listKeys(const Arguments &arguments)
{
    const FigurePanel panel = panelsOf(arguments, earlierRecipe(arguments).panels).back().panel();
    for (const auto &[key, value] : settingsOf(figureNamed(panel.name), panel.state)) {
        if (arguments.json())
            print(QJsonObject{{"key", key}, {"value", value}});
        else
            print(key + '=' + compactText(value));
    }
}

Motion motionOf(const Arguments &arguments, const FigurePanel &panel)
{
    const QString text = arguments.text("animate");
    Motion motion = motionNamed(text.section('=', 0, 0), panel);
    if (text.contains('=')) {
        if (motion.kind != Motion::Kind::Sweep)
            throw UsageError{i18n("only a parameter takes a range, as in --animate phase2=0:270")};
        const auto [axis, points] = parseSweep(text, panel.state.complex, 1);
        motion.range = {axis.from, axis.to};
        motion.frames = text.count(':') > 1 ? std::optional(points) : std::nullopt;
    }
    if (arguments.has("frames"))
        motion.frames = arguments.wholeNumber("frames", Motion::usualFrames);
    motion.framesPerSecond = arguments.wholeNumber("fps", motion.framesPerSecond);
    return motion;
}

int runFigure(const Arguments &arguments)
{
    if (arguments.has("list")) {
        listCatalogue(arguments.json());
        return Done;
    }
    if (arguments.has("keys")) {
        listKeys(arguments);
        return Done;
    }
    const QString output = arguments.required("output");
    FigureRecipe recipe = earlierRecipe(arguments);
    const std::vector<PanelRequest> requests = panelsOf(arguments, std::exchange(recipe.panels, {}));
    applyPageOptions(arguments, recipe.options);
    const FileFormat format = formatOfFile(output);
    FigureRecipe sources;
    for (const PanelRequest &request : requests) {
        checkNotAnInput(output, request.inputs);
        sources.panels.push_back(request.panel());
    }
    // An exported figure may be made again in place, but not in another format through a link.
    if (const QString first = arguments.operands(1, std::numeric_limits<int>::max())[0];
        findFigure(first) == nullptr && suffixOf(first) != suffixOf(output))
        checkNotAnInput(output, {first});
    checkDestination(output, sources);
    FigureExporter exporter;
    exporter.setDestination(output);
    for (const PanelRequest &request : requests)
        recipe.panels.push_back(request.panel(*exporter.results()[recipe.panels.size()]));
    if (arguments.has("share") && requests.size() < 2 && !arguments.has("animate"))
        warn(i18n("warning: --share changes nothing in a figure of one panel"));
    const bool isStrip = arguments.has("animate") && !isMotion(format);
    if (isMotion(format)) {
        writeFile(output,
                  animate(exporter, recipe, motionOf(arguments, recipe.panels[0]), format, TerminalProgress().job()),
                  {}, outputKindOf(format));
    } else if (isStrip) {
        recipe = stripOf(exporter, recipe, motionOf(arguments, recipe.panels[0]));
        writeFile(output, exporter.bytes(recipe, format));
    } else {
        writeFile(output, exporter.bytes(recipe, format));
        if (arguments.has("frames") || arguments.has("fps"))
            warn(i18n("warning: --frames and --fps change nothing in a still figure"));
    }
    for (const QString &warning : exporter.report().warnings)
        warn(i18n("warning: %1", warning));
    if (!isStrip)
        warnOfIdleRequests(arguments, requests, recipe, ExportComparer(exporter, recipe, format), exporter);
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
