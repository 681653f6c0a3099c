#include "app/commands/figure_overlays.h"

#include "core/support/number_text.h"
#include "ui/figures/catalogue.h"
#include "ui/files/document_file.h"
#include "ui/files/json_format.h"
#include "ui/files/overlay_files.h"
#include "ui/files/tables/tables.h"
#include "ui/text/numbers.h"

#include <QFileInfo>

namespace pitchsail {

namespace {

void takeSoundOf(const ComplexState &other, ComplexState &complex)
{
    complex.load(other.allTones());
    std::tie(complex.tones, complex.editing, complex.fundamental, complex.shaping, complex.masker, complex.stimulus,
             complex.wavering) = std::tie(other.tones, other.editing, other.fundamental, other.shaping, other.masker,
                                          other.stimulus, other.wavering);
}

OverlayRequest otherComplex(const QString &source, const State &state)
{
    ComplexState other;
    if (!QFileInfo::exists(source) && !source.contains('.') && !source.contains('/')) {
        other = presetNamed(source).state.complex;
    } else if (const FileKind kind = kindOfFile(source); kind == FileKind::Document || kind == FileKind::Figure) {
        other = loadDocument(source).state.complex;
    } else if (kind == FileKind::Sound && QFileInfo::exists(source)) {
        refuse("%1 is a recording, and this is a figure of tones. Recordings are compared in figures such as "
               "moment-spectrum",
               source);
    } else {
        const ToneTable table = readToneFile(source, state.complex.scale, state.notation);
        warnAbout(source, table.report.notes);
        other.load(table.tones);
    }
    return {.overlay = {.label = QFileInfo(source).completeBaseName(), .file = source},
            .load = [other](State &into) { takeSoundOf(other, into.complex); }};
}

OverlayRequest otherRecording(const QString &source)
{
    const bool isDocument = kindOfFile(source) == FileKind::Document || kindOfFile(source) == FileKind::Figure;
    const RecordingState other = isDocument ? loadDocument(source).state.recording
                                            : RecordingState{.path = QFileInfo(source).absoluteFilePath()};
    return {.load =
                [other](State &into) {
                    RecordingState &recording = into.recording;
                    std::tie(recording.path, recording.generated, recording.track, recording.channel) =
                        std::tie(other.path, other.generated, other.track, other.channel);
                    into.view.chosenNote.reset();
                },
            .isOtherRecording = true};
}

OverlayRequest requestWith(const QString &source, const QString &tier, const FigurePanel &panel)
{
    const FigureKind &kind = figureNamed(panel.name);
    QStringList notes;
    const std::optional<Overlay> marks = kind.takes == Takes::Complex && !source.contains("grid", Qt::CaseInsensitive)
                                                 && !source.contains("tier", Qt::CaseInsensitive)
                                             ? std::nullopt
                                             : marksFromFile(source, tier, notes);
    warnAbout(source, notes);
    if (marks)
        return {.overlay = *marks};
    if (!tier.isEmpty())
        throw UsageError{i18n("--tier belongs after a TextGrid")};
    if (source == "same" && !QFileInfo::exists(source))
        return {.load = [](State &) {}};
    if (kind.takes == Takes::Complex)
        return otherComplex(source, panel.state);
    if (kind.takes == Takes::Recording && source.endsWith(".txt", Qt::CaseInsensitive) && QFileInfo::exists(source))
        refuse("%1: its first line is not a start, an end and a label with tabs between, as Audacity writes them",
               source);
    if (kind.takes == Takes::Recording)
        return otherRecording(source);
    if (kindOfFile(source) != FileKind::Document)
        throw UsageError{i18n("over the figure %1, --with takes a document, or the word same", kind.name)};
    return {.load = [other = loadDocument(source).state](State &into) { into = other; }};
}

} // namespace

Overlay OverlayRequest::over(const FigurePanel &panel) const
{
    Overlay made = overlay;
    if (load) {
        State state = panel.state;
        load(state);
        made.sound = figureNamed(panel.name).relevantPart(withSettings(state, settings));
    }
    return made;
}

QList<QCommandLineOption> overlayOptions()
{
    return {
        {"with",
         i18n("Lay another sound, a preset, a PitchTier, a TextGrid or Audacity's labels over the panel; repeatable. "
              "The word same is the panel's own sound, to be changed by --with-set."),
         "SOURCE"},
        {"with-set", i18n("A setting for the sound before it alone; repeatable."), "KEY=VALUE"},
        {"tier", i18n("Which tier of the TextGrid before it, by name or number."), "TIER"},
        {"data", i18n("Lay your own points over the panel: x, y, and optionally the error of y; repeatable."), "F.csv"},
        {"label", i18n("Names the source before it, in the legend."), "TEXT"}};
}

std::optional<double> ownMomentIn(const Arguments &arguments)
{
    if (!arguments.has("at"))
        return std::nullopt;
    return arguments.has("with") ? numberFrom("--at", arguments.texts("at")[0]) : arguments.number("at", 0);
}

std::vector<OverlayRequest> overlaysFrom(const Arguments &arguments, FigurePanel &panel)
{
    std::vector<OverlayRequest> requests;
    const std::vector<std::pair<QString, QString>> given =
        arguments.inOrder({"with", "data", "label", "with-set", "tier", "at"});
    for (auto next = given.begin(); next != given.end();) {
        const auto &[option, value] = *next++;
        const auto end = std::find_if(next, given.end(),
                                      [](const auto &each) { return each.first == "with" || each.first == "data"; });
        const auto tier = std::find_if(next, end, [](const auto &each) { return each.first == "tier"; });
        const bool followsASound = !requests.empty() && requests.back().load;
        if (option == "with") {
            requests.push_back(requestWith(value, tier == end ? QString() : tier->second, panel));
        } else if (option == "data") {
            QStringList notes;
            requests.push_back({.overlay = pointsFromFile(value, notes)});
            warnAbout(value, notes);
        } else if (option == "label") {
            (requests.empty() ? panel.label : requests.back().overlay.label) = value;
        } else if (option == "with-set" && followsASound) {
            requests.back().settings << value;
        } else if (option == "at" && followsASound && arguments.texts("at").size() > 1) {
            requests.back().settings << "view.cursor_s=" + qStringOf(exactText(numberFrom("--at", value)));
        } else if (option == "with-set"
                   || (option == "tier" && (requests.empty() || requests.back().overlay.tier != value))) {
            throw UsageError{i18n("--%1 belongs after the --with that it is for", option)};
        }
    }
    return requests;
}

} // namespace pitchsail
