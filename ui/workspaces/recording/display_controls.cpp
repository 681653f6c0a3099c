#include "ui/workspaces/recording/display_controls.h"

namespace pitchsail {
namespace {

SliderSpec octaveSlider(Results &results, const QString &name, bool lowest)
{
    const auto shift = [](const State &state) { return state.notation.middleCOctave - 4; };
    return {.name = name,
            .about = i18n("The views show only these octaves."),
            .get =
                [=, &results](const State &state) {
                    const Overview &fit = results.recording.overview(state);
                    return (lowest ? state.recording.lowestOctave.value_or(fit.lowestOctave)
                                   : state.recording.highestOctave.value_or(fit.highestOctave))
                           + shift(state);
                },
            .set =
                [=](State &state, double value) {
                    const int octave = nearestInt(value) - shift(state);
                    RecordingState &recording = state.recording;
                    (lowest ? recording.lowestOctave : recording.highestOctave) = octave;
                    if (recording.lowestOctave.value_or(0) > recording.highestOctave.value_or(gridOctaves))
                        recording.lowestOctave = recording.highestOctave = octave;
                },
            .range =
                [=](const State &state) {
                    return SliderRange{1.0 * shift(state), gridOctaves - 1.0 + shift(state)};
                },
            .whole = true};
}

} // namespace

SliderSpec amountShownSlider()
{
    const QStringList stops{i18n("notes"), i18n("harmonics"), i18n("all")};
    return {.name = i18n("Show"),
            .about = i18n("Fades the heatmap from the notes alone, through their harmonics, to all the sound."),
            .get = [](const State &state) { return state.recording.amountShown(); },
            .set =
                [](State &state, double amount) {
                    if (amount < 0 || amount > 2)
                        refuse("Show must be from 0, for the notes, to 2, for all the sound, not %1", amount);
                    state.recording.display = static_cast<HeatDisplay>(floorInt(amount));
                    state.recording.displayBeyond = amount - std::floor(amount);
                },
            .range = fixedRange(0, 2),
            .step = 0.25,
            .format =
                [stops](const State &, double amount) {
                    return amount == std::floor(amount) ? stops[floorInt(amount)] : shortNumber(amount, 3);
                },
            .parse =
                [stops](const State &, const QString &text) {
                    const qsizetype stop = stops.indexOf(text.trimmed().toLower());
                    return stop >= 0 ? static_cast<double>(stop) : numberFrom(i18n("Show"), text);
                },
            .settle =
                [](const State &, double amount) {
                    return std::abs(amount - std::round(amount)) < 0.08 ? std::round(amount) : amount;
                }};
}

void addDisplayControls(ControlGroups &controls)
{
    ControlStack &display = controls.addGroup("display", i18n("Display"), {figures::heatmap});
    display.addCheck(
        i18n("Name the notes"), i18n("Turn this off to let a class read them from the axes."),
        [](auto &state) -> auto & { return state.recording.nameNotes; });
    display.addChoice(
        i18n("Order"), i18n("By fifths, a note's harmonics lie next to it. By semitones, a higher note lies higher."),
        [](const State &) {
            return QStringList{i18n("To suit the view"), i18n("By semitones"), i18n("By fifths")};
        },
        [](const State &state) {
            return state.recording.fifthsOrder ? 1 + static_cast<int>(*state.recording.fifthsOrder) : 0;
        },
        [](State &state, int index) {
            state.recording.fifthsOrder = index > 0 ? std::optional(index == 2) : std::nullopt;
        });
}

void addColourControls(Session &session, ControlGroups &controls)
{
    Results &results = session.results();
    const QStringList levelViews{figures::heatmap,   figures::momentGrid, figures::momentCylinder,
                                 figures::pianoRoll, figures::chromaTime, figures::heightTime};
    ControlStack &colours = controls.addGroup("colours", i18n("Levels and colours"), levelViews);
    colours.addCheck(
        i18n("Suit the recording"), i18n("Choose a threshold that the fundamentals of the notes found pass."),
        [](const State &state) { return !state.recording.threshold; },
        [&results](State &state, bool on) {
            state.recording.threshold = on ? std::nullopt : std::optional(results.recording.overview(state).threshold);
        });
    colours.addSlider(
        {.name = i18n("Threshold"),
         .about = i18n("Cells fainter than this, relative to the loudest, are left clear."),
         .get =
             [&results](const State &state) {
                 return state.recording.threshold.value_or(results.recording.overview(state).threshold).value();
             },
         .set = [](State &state, double level) { state.recording.threshold = Decibels(level); },
         .range = fixedRange(-80, -1),
         .step = 1,
         .unit = " dB"});
    colours.addChoice(
        i18n("Scale"), i18n("Whether colour follows amplitude or decibels."), {i18n("Linear"), i18n("Decibels")},
        [](auto &state) -> auto & { return state.recording.decibels; });
    colours.addChoice(
        i18n("Relative to"),
        i18n("Compare each cell with the loudest of the whole signal, or of its own moment (Equation 15)."),
        {i18n("Whole signal"), i18n("Each moment")}, [](auto &state) -> auto & { return state.recording.perMoment; });
    colours.addChoice(
        i18n("Colour by"), i18n("Level, or the colour that Arcela's model gives a tone of that frequency."),
        {i18n("Level"), i18n("Tone colour")}, [](auto &state) -> auto & { return state.recording.toneColour; });
    colours.addCheck(
        i18n("Mark the notes found"), i18n("Outlines in the heatmap, shapes on the grid and bars on the piano roll."),
        [](auto &state) -> auto & { return state.recording.showNotes; });
    ControlStack &octaves = controls.addGroup("octaves", i18n("Octave range"), levelViews);
    octaves.addCheck(
        i18n("Fit the music"), i18n("Show the octaves that hold its notes."),
        [](const State &state) { return !state.recording.lowestOctave && !state.recording.highestOctave; },
        [&results](State &state, bool on) {
            state.recording.lowestOctave =
                on ? std::nullopt : std::optional(results.recording.overview(state).lowestOctave);
            state.recording.highestOctave =
                on ? std::nullopt : std::optional(results.recording.overview(state).highestOctave);
        });
    octaves.addSlider(octaveSlider(results, i18n("Lowest octave"), true));
    octaves.addSlider(octaveSlider(results, i18n("Highest octave"), false));
}

} // namespace pitchsail
