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
    switch (parameter.kind) {
    case ParameterKind::Amplitude:
        return i18n("Amplitude of %1", tone);
    case ParameterKind::Loudness:
        return i18n("Loudness of %1", tone);
    case ParameterKind::Frequency:
        return i18n("Frequency of %1", tone);
    case ParameterKind::PhaseAngle:
        return i18n("Phase of %1", tone);
    case ParameterKind::Transposition:
        break;
    }
    return i18n("Transposition: %1", tone);
}

QString unitOf(Parameter parameter)
{
    if (parameter.isFrequency())
        return "Hz";
    if (parameter.kind == ParameterKind::PhaseAngle)
        return "°";
    return parameter.kind == ParameterKind::Loudness ? i18n("luts") : i18n("linear");
}

QStringList methodTitles()
{
    QStringList titles;
    for (const EstimatorKind &kind : estimatorKinds())
        titles << translated(kind.title);
    return titles;
}

QString methodsDescribed()
{
    QStringList lines;
    for (const EstimatorKind &kind : estimatorKinds())
        lines << translated(kind.title) + ": " + translated(kind.about);
    return lines.join('\n');
}

QString nameOf(Method method)
{
    return translated(kindOf(method).title);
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
    switch (group) {
    case PhaseGroup::Constant:
        return i18n("constant");
    case PhaseGroup::Bipolar:
        return i18n("bipolar");
    case PhaseGroup::Discontinuous:
        return i18n("discontinuous");
    case PhaseGroup::Continuous:
        break;
    }
    return i18n("continuous");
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

QStringList readingWarnings(bool damaged, const std::vector<Message> &others)
{
    QStringList warnings;
    if (damaged)
        warnings << i18n("the file is truncated or damaged, and was read as far as it goes");
    for (const Message &warning : others)
        warnings << translated(warning);
    return warnings;
}

} // namespace pitchsail
