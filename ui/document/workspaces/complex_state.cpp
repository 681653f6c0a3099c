#include "ui/document/workspaces/complex_state.h"

#include "core/complex/fundamental.h"
#include "core/pitch_models/pitch_model.h"
#include "core/units/ratio.h"
#include "ui/text/i18n.h"

namespace pitchsail {

namespace {

/// The pinned tones alone, at the level that they were heard at.
SoundSetup setupOfPinnedTones(const ComplexState &complex)
{
    SoundSetup setup{.scale = complex.scale, .masker = complex.pinnedSound.noise ? complex.masker : std::nullopt};
    for (const Tone &tone : complex.pinned)
        setup.tones.push_back({tone});
    if (const double peak = GeneratedSound{.partials = complex.pinned}.peak(); peak > 0)
        setup.framing.ownGain = GeneratedSound{.partials = complex.pinnedSound.partials}.peak() / peak;
    return setup;
}

} // namespace

std::optional<Beat> beatAmong(const Complex &tones)
{
    std::optional<Beat> found;
    for (int first = 0; first < countOf(tones); ++first) {
        for (int second = first + 1; second < countOf(tones); ++second) {
            const Hertz apart = abs(tones[first].frequency - tones[second].frequency);
            if (std::min(tones[first].amplitude, tones[second].amplitude) == 0 || apart > fastestBeat
                || sameFrequency(tones[first].frequency, tones[second].frequency))
                continue;
            if (found)
                return std::nullopt;
            found = Beat{.first = first, .second = second, .rate = apart};
        }
    }
    return found;
}

ShapedComplex ComplexState::shaped() const
{
    const bool anySolo = std::ranges::any_of(tones, &ToneSlot::solo);
    Complex result;
    for (const ToneSlot &slot : tones) {
        const bool heard = anySolo ? slot.solo : !slot.muted;
        result.push_back({heard ? slot.tone.amplitude : 0, slot.tone.frequency, slot.tone.phase});
    }
    return {.tones = result,
            .fundamental = editing == ToneEditing::Harmonic ? std::optional(fundamental) : std::nullopt,
            .shaping = shaping,
            .seed = seed};
}

ShapedComplex ComplexState::unmuted() const
{
    ShapedComplex whole = shaped();
    whole.tones = allTones();
    return whole;
}

GeneratedSound ComplexState::sound() const
{
    if (!isTones())
        return stimulus.sound(seed);
    GeneratedSound whole{.partials = sounding(),
                         .noise = masker ? std::optional(masker->over(framed(), seed)) : std::nullopt,
                         .change = wavering.change()};
    if (std::ranges::count(tones, EarSide::Both, &ToneSlot::side) < std::ssize(tones))
        std::ranges::transform(tones, std::back_inserter(whole.sides), &ToneSlot::side);
    return whole;
}

GeneratedSound ComplexState::soundAsPlayed() const
{
    constexpr double roomToGrow = 2;
    const GeneratedSound now = sound();
    const GeneratedSound fitted = isTones() ? GeneratedSound{.partials = framed()} : now;
    double fullScale = roomToGrow * fitted.peak();
    if (isTones() && framing.ownGain > 0)
        fullScale = headroom / framing.ownGain;
    fullScale = std::max(fullScale, now.peak());
    return now.scaled(fullScale > 0 ? headroom / fullScale : 0);
}

void ComplexState::togglePin()
{
    const bool letGo = !pinned.empty();
    pinned = letGo ? Complex() : sounding();
    pinnedSound = letGo ? GeneratedSound() : soundAsPlayed();
    pinnedSetup.reset();
    if (!letGo)
        pinnedSetup = SoundSetup{tones, scale, editing, fundamental, shaping, masker, stimulus, framing, wavering};
    pinnedIsB = false;
}

void ComplexState::swapWithPinned()
{
    const SoundSetup other = pinnedSetup.value_or(setupOfPinnedTones(*this));
    const bool otherIsB = pinnedIsB;
    pinned.clear();
    togglePin();
    pinnedIsB = !otherIsB;
    tones = other.tones;
    scale = other.scale;
    editing = other.editing;
    fundamental = other.fundamental;
    shaping = other.shaping;
    masker = other.masker;
    stimulus = other.stimulus;
    framing = other.framing;
    wavering = other.wavering;
}

void ComplexState::fitTimeToBeats()
{
    constexpr double mostLegibleCycles = 100;
    const Complex now = sounding();
    const Seconds fitted = displayWindow(framed()).duration;
    const Seconds shown = fitted / framing.timeZoom;
    const Seconds ownWindow = displayWindow(now).duration;
    const double cycles = std::ranges::min(now, {}, &Tone::frequency).frequency.value() * shown.value();
    const std::optional<Beat> beat = beatAmong(now);
    Seconds wanted = shown;
    if (beat && shown.value() * beat->rate.value() < 0.5)
        wanted = Seconds(std::min(2 / beat->rate.value(), 2.0));
    else if (!beat && cycles > mostLegibleCycles && ownWindow * 8 < shown)
        wanted = ownWindow;
    if (wanted != shown && !framing.onePeriod)
        framing.timeZoom = std::clamp(fitted / wanted, 0.001, 1000.0);
}

double ComplexState::stagesDone(int additions) const
{
    if (addition == 0 || additions == 0)
        return stagesInAddition * additions;
    return stagesInAddition * (std::min(addition, additions) - 1) + stage;
}

void ComplexState::setStagesDone(double stages, int additions)
{
    stages = std::max(stages, 0.0);
    const bool allDone = stages >= stagesInAddition * additions;
    addition = allDone ? 0 : floorInt(stages / stagesInAddition) + 1;
    stage = allDone ? 0 : std::fmod(stages, stagesInAddition);
}

std::optional<int> ComplexState::harmonicOf(int tone) const
{
    if (editing != ToneEditing::Harmonic)
        return std::nullopt;
    return nearestInt(std::min(tones[tone].tone.frequency / fundamental, 1e6));
}

Complex ComplexState::allTones() const
{
    Complex result(tones.size());
    std::ranges::transform(tones, result.begin(), &ToneSlot::tone);
    return result;
}

void ComplexState::setTones(const Complex &newTones)
{
    if (tones.size() != newTones.size())
        tones.assign(newTones.size(), {});
    for (std::size_t i = 0; i < tones.size(); ++i)
        tones[i].tone = newTones[i];
}

void ComplexState::load(const Complex &newTones)
{
    tones.clear();
    setTones(newTones);
    editing = ToneEditing::Free;
    addition = 0;
    stage = 0;
    matched = false;
    shaping = {};
    masker.reset();
    stimulus = {};
    wavering = {};
    fit();
}

void ComplexState::loadHarmonics(Hertz of, int first, int last)
{
    Complex harmonics;
    for (int number = first; number <= last; ++number)
        harmonics.push_back({.frequency = of * number});
    load(harmonics);
    editing = ToneEditing::Harmonic;
    fundamental = of;
}

void ComplexState::loadShaped(const ShapedComplex &whole)
{
    scale = {};
    load(whole.tones);
    editing = ToneEditing::Harmonic;
    fundamental = whole.countedFrom();
    shaping = whole.shaping;
}

const Poll *ComplexState::presentPoll() const
{
    const auto found = std::ranges::find(polls, sound(), &Poll::sound);
    return found == polls.end() ? nullptr : &*found;
}

void ComplexState::addAnswersFor(const GeneratedSound &heard, const std::vector<ClassAnswer> &answers)
{
    const auto earlier = std::ranges::find(polls, heard, &Poll::sound);
    Poll poll = earlier != polls.end() ? *earlier : Poll{.sound = heard};
    for (const ClassAnswer &answer : answers) {
        if (!(answer.pitch >= Hertz(20) && answer.pitch <= highestSynthesised))
            refuse("An answer must be from 20 to 20000 Hz, not %1 Hz", answer.pitch.value());
        if (answer.people < 1 || answer.people > mostHands)
            refuse("The number of hands must be from 1 to %1, not %2", mostHands, answer.people);
        poll.answers.push_back(answer);
    }
    if (countOf(poll.answers) > mostAnswers)
        refuse("One sound may have at most %1 answers, not %2", mostAnswers, poll.answers.size());
    if (earlier == polls.end() && countOf(polls) == mostPolls)
        refuse("A document holds the answers for at most %1 sounds. Save them as CSV, and clear some", mostPolls);
    std::erase_if(polls, [&](const Poll &other) { return other.sound == poll.sound; });
    polls.push_back(std::move(poll));
}

void ComplexState::keepMatch()
{
    const Poll *poll = presentPoll();
    const bool hasRoom = poll == nullptr ? countOf(polls) < mostPolls : countOf(poll->answers) < mostAnswers;
    const bool isRepeat = poll != nullptr && !poll->answers.empty() && poll->answers.back().pitch == matchingTone;
    if (hasRoom && !isRepeat)
        addAnswers({{.pitch = matchingTone}});
    matched = true;
}

Parameter ComplexState::existing(Parameter parameter) const
{
    return {parameter.kind, std::clamp(parameter.tone, 0, countOf(tones) - 1)};
}

void ComplexState::set(Parameter parameter, double value)
{
    hold();
    ShapedComplex whole = unmuted();
    parameter = existing(parameter);
    if (parameter.kind == ParameterKind::Transposition)
        fundamental = fundamental * (value / whole.valueOf(parameter, scale));
    whole.set(parameter, value, scale);
    shaping = whole.shaping;
    Complex &changed = whole.tones;
    // Where levels are given in luts, it is the loudness that stays as the frequency moves.
    for (std::size_t i = 0; i < changed.size() && levelInLuts && parameter.isFrequency(); ++i)
        changed[i].amplitude *= squared(tones[i].tone.frequency / changed[i].frequency);
    setTones(changed);
}

SweepAxis ComplexState::sweptAxis() const
{
    const SweepAxis usual = unmuted().naturalAxis(existing(sweep.parameter), scale);
    return {.parameter = usual.parameter, .from = sweep.from.value_or(usual.from), .to = sweep.to.value_or(usual.to)};
}

Hertz ComplexState::settled(int tone, Hertz frequency) const
{
    if (editing == ToneEditing::Harmonic)
        return fundamental * std::max(1.0, std::round(frequency / fundamental));
    if (!snapToRatios || tones.size() < 2)
        return frequency;
    const Hertz reference = tones[tone == 0 ? 1 : 0].tone.frequency;
    const Ratio ratio = nearestSimpleRatio(centsBetween(reference, frequency), 8);
    const Hertz snappedTo = reference * ratio.value();
    return abs(centsBetween(frequency, snappedTo)) < Cents(25) && scale.covers(snappedTo) ? snappedTo : frequency;
}

void ComplexState::check() const
{
    checkComplex(allTones(), scale);
    if (!(fundamental >= Hertz(0.001) && fundamental <= Hertz(1e6)))
        refuse("The fundamental must be from 0.001 Hz to 1 MHz, not %1 Hz", fundamental.value());
    if (!(matchingTone >= Hertz(20) && matchingTone <= highestSynthesised))
        refuse("The matching tone must be from 20 to 20000 Hz, not %1 Hz", matchingTone.value());
    checkComplex(sounding(), scale);
    for (const QString &key : sweep.models)
        pitchModelNamed(key.toStdString());
    stimulus.check();
    wavering.check();
    pitchModelNamed(model.toStdString());
    if (countOf(limens) > mostAnswers || countOf(written) > mostWrittenAnswers)
        refuse("A document holds at most %1 limens and %2 written answers. Save them as CSV, and clear them",
               mostAnswers, mostWrittenAnswers);
    if (seed < 0)
        refuse("The seed must not be negative, as %1 is", seed);
    if (masker && !(masker->edge >= Hertz(30) && masker->edge <= Hertz(19000)))
        refuse("The edge of the noise must be from 30 to 19000 Hz, not %1 Hz", masker->edge.value());
    if (masker && !(masker->level >= Decibels(-80) && masker->level <= Decibels(40)))
        refuse("The level of the noise must be from −80 to 40 dB, not %1 dB", masker->level.value());
}

} // namespace pitchsail
