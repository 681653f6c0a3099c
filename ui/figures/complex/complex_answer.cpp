#include "ui/figures/complex/complex_answer.h"

#include "ui/document/slots.h"
#include "ui/files/document_file.h"
#include "ui/wording/percept_words.h"
#include "ui/wording/wording.h"

namespace pitchsail {
namespace {

struct Said {
    QString label;
    QString text;
    std::optional<Hertz> pitch;
    QString detail;
};

Said listenersAnswer(const State &state, ComplexResults &results)
{
    const std::optional<Percept> percept = results.hearing.percept(state.complex);
    const PerceptWords words = wordsFor(percept.value_or(Percept()), state.notation);
    if (!percept)
        return {.label = words.label, .text = "…"};
    return {.label = words.label,
            .text = words.headline,
            .pitch = percept->heard.size() == 1 ? std::optional(percept->heard[0]) : std::nullopt,
            .detail = state.complex.isTones() && state.complex.wavering.vibratoDepth > Cents(0)
                          ? i18n("%1 It has a vibrato, which the pictures leave out.", words.detail)
                          : words.detail};
}

Said arcelasAnswer(const State &state, ComplexResults &results)
{
    const ComplexState &complex = state.complex;
    Said said{.label = i18n("Arcela's model gives"), .text = i18n("no pitch")};
    if (!complex.isTones()) {
        said.text = i18n("no answer");
        said.detail = i18n("Arcela's model takes only steady sine tones.");
        return said;
    }
    const ComputedPitch &pitch = results.pitch(complex);
    if (!pitch.definite()) {
        said.detail = i18n("Arcela's model has none because %1.", whyIndefinite(pitch.status));
        return said;
    }
    const Hertz hertz = pitch.result.afp.frequency;
    said.pitch = hertz;
    said.text = state.notation.unit != PitchUnit::InHertz
                    ? fullNameOf(hertz, state.notation)
                    : shortNumber(hertz.value(), hertz < Hertz(9999) ? 4 : 5) + " Hz · "
                          + qStringOf(pitchText(hertz, PitchUnit::InNotes, state.notation));
    if (std::ranges::any_of(pitch.steps, &Addition::grey))
        said.detail = i18n("One step on the way was grey, and was given hue 0.");
    if (const BuiltIn *preset = presetWith(complex))
        said.detail += ' ' + i18n("For this example, %1, %2", preset->name.toUpper(), preset->document.note);
    if (const std::optional<Hertz> pinned = results.pinnedPitch(complex).pitch())
        said.detail += ' '
                       + i18n("Arcela's pitch is %1 from that of %2, %3.", centsText(centsBetween(*pinned, hertz)),
                              pinnedSlotName(complex), nameOf(*pinned, state.notation));
    return said;
}

QString soundInBrief(const State &state)
{
    if (!state.complex.isTones())
        return descriptionOf(state.complex.stimulus);
    Complex tones = state.complex.sounding();
    std::ranges::sort(tones, {}, &Tone::frequency);
    QStringList names;
    for (const Tone &tone : tones) {
        if (tone.amplitude > 0)
            names << nameOf(tone.frequency, state.notation);
    }
    if (names.size() > 3)
        return i18n("%1 tones, from %2 to %3", names.size(), names.first(), names.last());
    return names.isEmpty() ? i18n("No tone sounds") : names.join(" + ");
}

QString comparisonOf(std::optional<Hertz> first, std::optional<Hertz> second)
{
    if (!first || !second)
        return {};
    const Cents apart = abs(centsBetween(*first, *second));
    if (apart < Cents(25))
        return i18n("Arcela's model agrees.");
    return apart < Cents(150) ? i18n("Arcela's model is %1 cents away.", nearestInt(apart.value()))
                              : i18n("Arcela's model is %1 semitones away.", nearestSemitones(apart));
}

} // namespace

Answer complexAnswer(const State &state, ComplexResults &results)
{
    const ComplexState &complex = state.complex;
    const QString about =
        i18n("What listeners should hear comes from a model of the ear that follows published experiments. Arcela's "
             "vector addition is a hypothesis, and often differs. View ▸ Choose what the headline shows picks between "
             "them.");
    if (complex.matching)
        return {.headline = i18n("What pitch do you hear?"),
                .detail = i18n("Match it with the arrow keys (faster with Ctrl), then press Reveal."),
                .about = about};
    if (complex.headline == Headline::Neither)
        return {.headline = soundInBrief(state), .about = about};
    Said first = listenersAnswer(state, results);
    Said second = arcelasAnswer(state, results);
    if (!complex.leadsWithListener())
        std::swap(first, second);
    if (complex.headline == Headline::ListenerOnly || complex.headline == Headline::VectorOnly)
        return {.headline = first.text, .detail = first.detail, .about = about, .label = first.label};
    return {.headline = first.text,
            .detail =
                QStringList{first.detail, comparisonOf(first.pitch, second.pitch), second.detail}.join(' ').trimmed(),
            .about = about,
            .label = first.label,
            .secondLabel = second.label,
            .second = second.text};
}

} // namespace pitchsail
