#pragma once

#include "core/interval/interval_methods.h"
#include "ui/document/state.h"
#include "ui/text/pitch_names.h"
#include "ui/wording/tone_names.h"

namespace pitchsail {

// Sentences about results that the window, the figures and the command line share.

QString whyIndefinite(PitchStatus status);
QString nameOf(Parameter parameter, const QStringList &toneNames = {});
QString unitOf(Parameter parameter);
bool isInHertz(Parameter parameter);
/// Those of its tones, and then those of the whole.
std::vector<Parameter> parametersOf(const ComplexState &complex);
QStringList phaseRuleTitles();
QStringList soundKindTitles();
QString descriptionOf(const Stimulus &stimulus);
/// A few words that tell one sound from another.
QString descriptionOf(const GeneratedSound &sound);
QString needsSteadySines(const Stimulus &stimulus);
QString nameOf(Method method);
QStringList methodTitles();
/// A line on each.
QString methodsDescribed();
QString nameOf(PhaseGroup group);
/// The file's name without its folders, or what stands in for a file.
QString nameOfSound(const RecordingState &state);
/// Why a tone above C8 or below A0 has no note, with the range. It starts in lower case and has no full stop.
QString beyondRangeText(Hertz tone, const Notation &notation);
QString verdictOf(const IntervalReading &reading);
QString humText(const MainsHum &hum);

/// What was left out in reading a file, without the file's name.
QStringList readingWarnings(bool damaged, const std::vector<Message> &others);
/// For a Recording, a NoteSound or a SingleNote.
QStringList readingWarnings(const auto &sound)
{
    return readingWarnings(sound.damaged, sound.warnings);
}

} // namespace pitchsail
