#include "ui/workspaces/intervals/recording_tuning_controls.h"

#include "ui/document/tuned_keyboard.h"
#include "ui/wording/wording.h"
#include "ui/workspaces/intervals/scale_files.h"

#include <QRegularExpression>

#include <algorithm>

namespace pitchsail {
namespace {

/// Throws InputError if there is none, or not yet all of it.
RecordedScale finishedScale(Session &session, const State &state)
{
    session.results().recording.analysed(state);
    if (!session.results().recording.analysis(state.recording).isComplete())
        refuse("The recording has not been analysed to its end, so its peaks may still move");
    RecordedScale scale = session.results().intervals.recordedScale(state);
    if (scale.degrees.empty())
        refuse("No pitch is held in %1, so it has no scale", nameOfSound(state.recording));
    return scale;
}

Scale scaleToKeep(Session &session, const State &state)
{
    return finishedScale(session, state).asScale(nameOfSound(state.recording));
}

/// The tonic is always among them.
std::vector<Cents> typedDegrees(const QString &text)
{
    std::vector<Cents> degrees{Cents(0)};
    for (const QString &word : text.split(QRegularExpression(R"(,?(\s|;|$)+)"), Qt::SkipEmptyParts)) {
        const double cents = numberFrom(i18n("A peak"), word);
        if (cents < 0 || cents > octaveCents)
            refuse("A peak must be from 0 to 1200 cents above the tonic, not %1", word);
        degrees.emplace_back(cents);
    }
    return degrees;
}

void addPeakList(ControlStack &group, Session &session)
{
    group.addField(
        i18n("Peaks (¢)"),
        i18n("In cents above the tonic, with spaces between. Empty it to go back to those that were found."),
        [&session](const State &state) {
            QStringList words;
            for (const Cents degree : session.results().intervals.recordedScale(state).degrees)
                words << shortNumber(std::round(10 * degree.value()) / 10, 5);
            return words.join(' ');
        },
        [&session](State &state, const QString &text) {
            state.view.show(figures::recordingTuning);
            if (text.trimmed().isEmpty())
                return state.recording.peaks.places.clear();
            const RecordedScale typed{.tonic = session.results().intervals.recordedScale(state).tonic,
                                      .degrees = typedDegrees(text)};
            state.recording.peaks = scaleOfPlaces(typed.places(), typed.tonic).settings();
        });
}

void addPeakTonicChoice(ControlStack &group, Session &session)
{
    // From C, so that the list keeps its order whichever is chosen.
    const auto placesOf = [&session](const State &state) {
        std::vector<Cents> places = session.results().intervals.recordedScale(state).places();
        std::ranges::sort(places);
        return places;
    };
    group.addChoice(
        i18n("Tonic peak"), i18n("The peak that the scale starts from. At first it is the tallest."),
        [placesOf](const State &state) {
            QStringList names;
            for (const Cents place : placesOf(state))
                names << RecordedScale().noteOf(place, state.notation);
            return names.isEmpty() ? QStringList{i18n("None")} : names;
        },
        [&session, placesOf](const State &state) {
            const std::vector<Cents> places = placesOf(state);
            return places.empty() ? 0
                                  : nearestRoundOctave(places, session.results().intervals.recordedScale(state).tonic);
        },
        [placesOf](State &state, int index) {
            if (const std::vector<Cents> places = placesOf(state); index < countOf(places))
                state.recording.peaks.tonic = places[index];
            state.view.show(figures::recordingTuning);
        });
}

} // namespace

void addRecordingTuningControls(ControlGroups &controls)
{
    ControlStack &group = controls.addGroup("peaks", i18n("Tuning of the recording"), {figures::recordingTuning});
    Session &session = group.session();
    const auto upTheScale = [&session] {
        const RecordedScale scale = finishedScale(session, session.state());
        std::vector<Cents> degrees = scale.degrees;
        degrees.emplace_back(octaveCents);
        return scale.played(degrees);
    };
    group.addButtons(
        {group.editing(i18n("Show the peaks"), i18n("Show the open recording's pitches, folded into one octave."),
                       [](State &state) { state.view.show(figures::recordingTuning); }),
         {.text = i18n("Peaks"),
          .about = i18n("Play the peaks from the tonic up to its octave."),
          .act = [&session, upTheScale] { session.toggleScore("peaks", upTheScale); },
          .isOn = [&session] { return session.sound().isPlaying("peaks"); },
          .icon = Icon::Play}});
    addPeakList(group, session);
    addPeakTonicChoice(group, session);
    group.addButtons(
        {group.editing(i18n("Use as tuning"),
                       i18n("Make the peaks the current tuning, starting from the note nearest their tonic."),
                       [&session](State &state) {
                           useTuning(state, Tuning::of(scaleToKeep(session, state)));
                           state.intervals.tonic = modulo(nearestSemitones(finishedScale(session, state).tonic), 12);
                           state.view.show(figures::tuningKeyboard, 2);
                       }),
         {.text = i18n("Save as .scl…"), .about = i18n("Save the peaks as a Scala file."), .act = [&session, &group] {
              saveScale(&group, scaleToKeep(session, session.state()));
          }}});
}

} // namespace pitchsail
