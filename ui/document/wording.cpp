#include "ui/document/wording.h"

#include "ui/document/text.h"

#include <QFileInfo>

namespace pitchsail {

QString whyIndefinite(PitchStatus status)
{
    if (status == PitchStatus::Grey)
        return i18n("the sum lies on the grey K–W diagonal, which has no hue and so no place in the octave");
    if (status == PitchStatus::Cancelled)
        return i18n("the tones are equal and opposite, so they cancel to silence");
    return i18n("every tone is silent");
}

QString nameOf(Parameter parameter)
{
    const QString tone = toneLabel(parameter.tone);
    return QStringList{i18n("Amplitude of %1", tone), i18n("Loudness of %1", tone), i18n("Frequency of %1", tone),
                       i18n("Phase of %1", tone), i18n("Transposition: %1", tone)}[static_cast<int>(parameter.kind)];
}

QString unitOf(Parameter parameter)
{
    return QStringList{i18n("linear"), i18n("luts"), "Hz", "°", "Hz"}[static_cast<int>(parameter.kind)];
}

QStringList methodTitles()
{
    return {i18n("None"), i18n("Naive"), i18n("Simple"), i18n("HPS"), i18n("Best")};
}

QString nameOf(Method method)
{
    return methodTitles()[static_cast<int>(method)];
}

QString nameOfSound(const RecordingState &state)
{
    if (!state.path.isEmpty())
        return QFileInfo(state.path).fileName();
    const GeneratedSound &sound = state.generated;
    if (sound.partials.empty())
        return sound.noise ? i18n("Noise") : i18n("The built-in example");
    return sound.noise ? i18n("A complex of %1 tones in noise", sound.partials.size())
                       : i18n("A complex of %1 tones", sound.partials.size());
}

QString nameOf(PhaseGroup group)
{
    return QStringList{i18n("constant"), i18n("bipolar"), i18n("discontinuous"),
                       i18n("continuous")}[static_cast<int>(group)];
}

QString toneLabel(int index)
{
    return index == Addition::runningSum ? i18n("sum") : i18n("T%1", index + 1);
}

QString verdictOf(const IntervalReading &reading)
{
    switch (reading.disagreement) {
    case Disagreement::BetweenSemitones:
        return i18n(
            "The methods disagree: the interval lies between two semitones, and each method rounds it its own way.");
    case Disagreement::Inharmonic:
        return i18n(
            "The methods disagree: the harmonics of one note stray from whole multiples, as a stiff string's do.");
    case Disagreement::FilledInHarmonics:
        return i18n("The methods disagree: Method 2 had to rely on harmonics that were filled in, not measured.");
    case Disagreement::None:
        break;
    }
    return i18n("The two methods agree.");
}

QString damageWarning()
{
    return i18n("the file is truncated or damaged, and was read as far as it goes");
}

} // namespace pitchsail
