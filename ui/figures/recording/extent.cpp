#include "ui/figures/recording/extent.h"

#include "core/grid/interpretation.h"

namespace pitchsail {

FigureBuilder fromMoment(const RecordingBuilder &build)
{
    return fromRecording([build](const FigureRequest &request, const Recording &recording) {
        const std::optional<Figure> excuse = pastTheEnd(request.input.state.view.cursor, recording);
        return excuse ? *excuse : build(request, recording);
    });
}

std::optional<Figure> pastTheEnd(Seconds time, const Recording &recording)
{
    if (!recording.complete && frameAt(time) > recording.frameCount())
        return Figure::saying(i18n("The analysis has not reached %1.", timeText(time)), Blank::Unfinished);
    if (!recording.complete || time <= recording.duration + frameDuration)
        return std::nullopt;
    return Figure::saying(
        i18n("There is nothing at %1: the recording ends at %2.", timeText(time), timeText(recording.duration)));
}

QString passageSentence(const QString &subject, const RecordingInput &input)
{
    const Passage passage = input.results.passage(input.state);
    return i18n("%1, from %2 to %3.", subject, timeText(passage.from), timeText(passage.to))
           + cursorRemark(passage, input);
}

void describePassage(Figure &figure, const QString &subject, const RecordingInput &input, const Recording &recording)
{
    figure.summary = passageSentence(subject, input);
    if (!recording.isAvailable(Note{12 * layoutOf(input).highestOctave + 23}))
        figure.summary +=
            ' '
            + i18n("The file has nothing above %1 Hz; those cells are greyed out.", recording.format.sampleRate / 2);
    noteMissingPassage(figure, input, recording);
}

void noteMissingPassage(Figure &figure, const RecordingInput &input, const Recording &recording)
{
    const ViewState &view = input.state.view;
    const Passage asked{view.from, std::min(view.to, recording.duration)};
    if (recording.complete && view.from != view.to && input.results.passage(input.state) != asked)
        figure.addLimit(
            i18n("The passage asked for, from %1, is empty or past the end, so this is the whole recording.",
                 timeText(view.from)));
}

void noteOtherOctaves(Figure &figure, const RecordingInput &input, const Recording &recording,
                      const std::vector<FoundNote> &notes, std::optional<GridLayout> shown)
{
    const GridLayout layout = shown.value_or(layoutOf(input));
    const auto outside =
        std::ranges::count_if(notes, [&](const FoundNote &found) { return !layout.shows(recording.keyOf(found)); });
    if (outside > 0)
        figure.addCaveat(i18n("Notes found outside the octaves shown: %1.", outside));
}

NoteStanding standingOf(const FoundNote &found, const RecordingInput &input, const Recording &recording)
{
    const std::vector<FoundNote> &notes = recording.transcription->notes;
    const auto together = std::ranges::equal_range(notes, found.firstFrame, {}, &FoundNote::firstFrame);
    const auto same = std::ranges::find(together, found.pitch, &FoundNote::pitch);
    return same == together.end() ? NoteStanding() : input.results.overview(input.state).notes[same - notes.begin()];
}

void noteMissingFundamentals(Figure &figure, const RecordingInput &input, const Recording &recording,
                             const std::vector<FoundNote> &notes, std::optional<Seconds> moment)
{
    std::vector<FoundNote> lacking;
    std::ranges::copy_if(notes, std::back_inserter(lacking),
                         [&](const FoundNote &found) { return standingOf(found, input, recording).lacksFundamental; });
    if (lacking.empty())
        return;
    NoteSet now;
    for (const FoundNote &found : lacking) {
        if (moment && found.soundsAt(frameAt(*moment)))
            now.insert(recording.keyOf(found));
    }
    figure.legend.push_back(
        {.text = i18n("heard from its harmonics alone"), .ink = {input.theme.text, 1, Qt::DashLine}});
    if (now.size() > 0 && input.state.recording.nameNotes)
        figure.summary +=
            ' '
            + i18n("Nothing sounds at %1: the harmonics alone give that pitch.", listOf(now.notes(), input.notation()));
}

std::vector<LegendEntry> shapeLegend(const RecordingInput &input, const Recording &recording, const Ink &shape)
{
    if (!input.state.recording.showNotes || recording.transcription->notes.empty())
        return {};
    return {{.text = i18n("note"), .ink = {input.theme.topLine}, .symbol = Symbol::Dot},
            {.text = i18n("to its harmonics 2 to 4"), .ink = shape}};
}

std::vector<FoundNote> notesShownIn(const Passage &passage, const RecordingInput &input, const Recording &recording)
{
    std::vector<FoundNote> shown;
    std::ranges::copy_if(recording.transcription->notes, std::back_inserter(shown), [&](const FoundNote &found) {
        return input.state.recording.showNotes && passage.overlaps(found);
    });
    return shown;
}

} // namespace pitchsail
