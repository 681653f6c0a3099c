#include "core/tracking/tuning_drift.h"
#include "ui/figures/recording/extent.h"

namespace pitchsail {

namespace {

QString driftInWords(const Recording &recording, Cents end)
{
    if (recording.settings.tuning)
        return i18n("A4 was given, so each note is set against the nearest key.");
    if (end == Cents())
        return i18n("The tuning shows no clear drift.");
    return (end < Cents() ? i18n("The tuning sinks by %1 cents, from A4 = %2 Hz to %3 Hz.")
                          : i18n("The tuning rises by %1 cents, from A4 = %2 Hz to %3 Hz."))
        .arg(fixed(abs(end).value(), 0), fixed(recording.tuning.value(), 1),
             fixed(transposed(recording.tuning, end).value(), 1));
}

Figure buildTuningDrift(const RecordingInput &input, const Recording &recording)
{
    constexpr int mostDots = 1500;
    const Passage passage{Seconds(0), recording.duration}; // a drift is slow, and no passage shows it
    const std::vector<FoundNote> notes = notesShownIn(passage, input, recording);
    if (notes.empty())
        return Figure::saying(i18n("No note was found, so there is no tuning to follow."));
    const auto sharpness = [&](const FoundNote &note) {
        return centsBetween(recording.keyOf(note).frequency(recording.tuning), note.pitch).value();
    };
    const auto [flattest, sharpest] = std::ranges::minmax(notes, {}, sharpness);
    Plot plot{.x = timeAxis(passage),
              .y = {.title = i18n("Sharp (+) or flat (−) in cents"),
                    .from = std::min(-55.0, sharpness(flattest) - 10),
                    .to = std::max(55.0, sharpness(sharpest) + 10)}};
    const Ink dot{input.theme.muted};
    const Ink line{input.theme.accent, 2.2};
    QPolygonF course;
    DataTable table{
        .header = {i18n("Note"), i18n("Time (s)"), i18n("Sharp (+) or flat (−) in cents"), i18n("Tuning (cents)")}};
    for (int index = 0; const FoundNote &note : notes) {
        const QString name = nameOf(recording.keyOf(note), input.notation());
        const double time = std::max(note.onset().value(), plot.x.from);
        table.add({name}, {time, sharpness(note), note.drift.value()});
        if (index++ % (1 + countOf(notes) / mostDots) != 0)
            continue;
        course << QPointF(time, note.drift.value());
        plot.add(Marker{.at = {time, sharpness(note)},
                        .symbol = Symbol::Dot,
                        .ink = dot,
                        .size = notes.size() > 150 ? 0.3 : 0.5,
                        .name = name});
    }
    plot.add(Curve{.points = course, .ink = line, .name = i18n("tuning")});
    addCursor(plot, input);
    Figure figure{.summary = driftInWords(recording, recording.transcription->notes.back().drift)
                             + cursorRemark(passage, input)};
    figure.legend = {{.text = i18n("each note"), .ink = dot, .symbol = Symbol::Dot},
                     {.text = i18n("the tuning, as estimated"), .ink = line}};
    if (!input.onScreen)
        figure.summary.prepend(i18n("Each note is set against its key, at the tuning of the opening.") + ' ');
    figure.data = [table] { return table; };
    figure.panels.push_back({.content = std::move(plot), .interaction = scrubbing(input, recording)});
    return figure;
}

} // namespace

FigureKind tuningDriftFigure()
{
    return {.title = i18n("Drift of the tuning"),
            .about = i18n("How sharp or flat each note is, and how the tuning sinks or rises through a performance."),
            .whatIsThis = i18n("Each dot is a note, set against its name at the opening's tuning; 100 cents is a "
                               "semitone. The line follows them if they move together, as in a choir that sinks. Try "
                               "dragging to where it starts to fall, and listen."),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromRecording(buildTuningDrift),
            .onlyMarksCursor = true,

            .comparesSlots = true};
}

} // namespace pitchsail
