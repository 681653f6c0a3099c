#include "ui/wording/wording.h"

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

QString nameOf(Parameter parameter, const QStringList &toneNames)
{
    const QString tone = toneLabel(parameter.tone, toneNames);
    switch (parameter.kind) {
    case ParameterKind::Amplitude:
        return i18n("Amplitude of %1", tone);
    case ParameterKind::Loudness:
        return i18n("Loudness of %1", tone);
    case ParameterKind::Frequency:
        return i18n("Frequency of %1", tone);
    case ParameterKind::PhaseAngle:
        return i18n("Phase of %1", tone);
    case ParameterKind::LowestHarmonic:
        return i18n("Lowest harmonic");
    case ParameterKind::HighestHarmonic:
        return i18n("Highest harmonic");
    case ParameterKind::RollOff:
        return i18n("Roll-off");
    case ParameterKind::Stretch:
        return i18n("Stretch");
    case ParameterKind::Mistuning:
        return i18n("Mistuning");
    case ParameterKind::Shift:
        return i18n("Shift");
    case ParameterKind::EnvelopeCentre:
        return i18n("Centre of the band");
    case ParameterKind::RuleOfPhases:
        return i18n("Phase rule");
    case ParameterKind::Transposition:
        break;
    }
    return i18n("Transposition: %1", tone);
}

QString unitOf(Parameter parameter)
{
    switch (parameter.kind) {
    case ParameterKind::Amplitude:
        return i18n("linear");
    case ParameterKind::Loudness:
        return i18n("luts");
    case ParameterKind::PhaseAngle:
        return "°";
    case ParameterKind::LowestHarmonic:
    case ParameterKind::HighestHarmonic:
    case ParameterKind::RuleOfPhases:
        return i18n("number");
    case ParameterKind::RollOff:
        return i18n("dB an octave");
    case ParameterKind::Stretch:
        return i18n("ratio of an octave");
    case ParameterKind::Mistuning:
        return "%";
    default:
        return "Hz";
    }
}

bool isInHertz(Parameter parameter)
{
    return parameter.isFrequency() || parameter.kind == ParameterKind::Shift
           || parameter.kind == ParameterKind::EnvelopeCentre;
}

std::vector<Parameter> parametersOf(const ComplexState &complex)
{
    std::vector<Parameter> parameters = parametersOf(countOf(complex.tones));
    std::ranges::copy(wholeComplexParameters(), std::back_inserter(parameters));
    return parameters;
}

QStringList phaseRuleTitles()
{
    return {i18n("Each its own"), i18n("Sine"), i18n("Cosine"), i18n("Alternating"), i18n("Schroeder"), i18n("Random")};
}

QStringList soundKindTitles()
{
    return {i18n("Tones"),          i18n("Rippled noise"),   i18n("Modulated noise"), i18n("Clicks"),
            i18n("Clicks: + −"),    i18n("Clicks: + + + −"), i18n("Short pips"),      i18n("Shepard's steps"),
            i18n("Risset's glide"), i18n("Huggins's noise")};
}

QString descriptionOf(const Stimulus &stimulus)
{
    const QString title = soundKindTitles()[static_cast<int>(stimulus.kind)];
    const QString rate = shortNumber(stimulus.rate.value());
    switch (stimulus.kind) {
    case SoundKind::RippledNoise:
        return i18n("%1: delay %2 ms (%3 Hz), gain %4, passes %5", title, shortNumber(1000 / stimulus.rate.value()),
                    rate, shortNumber(stimulus.rippleGain), stimulus.passes);
    case SoundKind::ModulatedNoise:
        return i18n("%1: %2 Hz, depth %3", title, rate, percent(stimulus.depth));
    case SoundKind::Pips:
        return i18n("%1: %2 cycles of %3 Hz", title, stimulus.cycles, rate);
    case SoundKind::ShepardSteps:
    case SoundKind::RissetGlide:
        return i18n("%1: %2 semitones a second", title, shortNumber(stimulus.rise.value() / 100));
    case SoundKind::Huggins:
        return i18n("%1: the ears differ in phase near %2 Hz", title, rate);
    case SoundKind::Tones:
        return soundKindTitles().front();
    default:
        return i18n("%1, %2 a second", title, rate);
    }
}

QString descriptionOf(const GeneratedSound &sound)
{
    if (const std::optional<TimePattern> &pattern = sound.pattern) {
        const auto kind = static_cast<SoundKind>(static_cast<int>(SoundKind::Clicks) + static_cast<int>(pattern->kind));
        return descriptionOf(
            Stimulus{.kind = kind, .rate = pattern->rate, .cycles = pattern->cycles, .rise = pattern->rise});
    }
    if (const std::optional<Noise> &noise = sound.noise; noise && sound.partials.empty()) {
        if (noise->turnedAt)
            return descriptionOf(Stimulus{.kind = SoundKind::Huggins, .rate = *noise->turnedAt});
        if (sound.change.modulationRate > Hertz(0))
            return descriptionOf(Stimulus{.kind = SoundKind::ModulatedNoise,
                                          .rate = sound.change.modulationRate,
                                          .depth = sound.change.modulationDepth});
        return descriptionOf(Stimulus{.kind = SoundKind::RippledNoise,
                                      .rate = Hertz(1 / noise->ripple.delay.value()),
                                      .rippleGain = noise->ripple.gain,
                                      .passes = noise->ripple.passes});
    }
    QStringList tones;
    for (const Tone &tone : sound.partials) {
        if (tone.amplitude > 0)
            tones << shortNumber(tone.frequency.value(), 5);
    }
    if (tones.isEmpty())
        return i18n("Silence");
    const QString list = tones.size() > 5 ? i18n("%1 tones from %2 to %3 Hz", tones.size(), tones.first(), tones.last())
                                          : tones.join(" + ") + " Hz";
    return sound.noise ? i18n("%1 in noise", list) : list;
}

QString needsSteadySines(const Stimulus &stimulus)
{
    return i18n("Arcela's model adds steady sine tones, so it has nothing to say about this sound (%1)",
                soundKindTitles()[static_cast<int>(stimulus.kind)]);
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
    if (sound.pattern)
        return i18n("A generated sound");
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

QString beyondRangeText(Hertz tone, const Notation &notation)
{
    const QString range = i18n("%1 to %2 (27.5 to 4186 Hz)", nameOf(Note{21}, notation), nameOf(Note{108}, notation));
    return tone > concertA
               ? i18n("a tone of about %1 Hz lies above the range, which is %2", 10 * nearestInt(tone.value() / 10),
                      range)
               : i18n("a tone of about %1 Hz lies below the range, which is %2", nearestInt(tone.value()), range);
}

QString humText(const MainsHum &hum)
{
    return i18n("%1 Hz hum at %2 dB was left out", nearestInt(hum.mains.value()), fixed(hum.level.value(), 0));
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
