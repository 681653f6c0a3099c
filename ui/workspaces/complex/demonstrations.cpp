#include "ui/workspaces/complex/demonstrations.h"

#include "ui/document/complex_edits.h"
#include "ui/files/document_file.h"
#include "ui/text/i18n.h"

namespace pitchsail {
namespace {

// The numbers are those of Houtsma, Rossing and Wagenaars, "Auditory Demonstrations" (1987), unless another is named.

void loadEqualTones(ComplexState &complex, std::initializer_list<double> frequencies)
{
    Complex tones;
    for (const double hertz : frequencies)
        tones.push_back({.frequency = Hertz(hertz)});
    complex.load(tones);
}

/// Six octaves under a raised cosine that is centred on 370 Hz.
void loadOctaveTones(ComplexState &complex, double semitones)
{
    Complex tones;
    for (int octave = 0; octave < 6; ++octave) {
        const double height = octave + semitones / 12;
        tones.push_back(
            {.amplitude = squared(std::sin(pi * height / 6)), .frequency = Hertz(370.0 / 8 * std::exp2(height))});
    }
    complex.load(tones);
}

auto sounding(const Stimulus &stimulus)
{
    return [stimulus](ComplexState &complex) { complex.stimulus = stimulus; };
}

std::vector<Demonstration> ofHarmonics()
{

    return {{.name = i18n("Cancelled harmonics"),
             .asaNumber = 1,
             .title = i18n("One harmonic stands out"),
             .about = i18n("Twenty harmonics fuse into one note. Double-click one to switch it off, and again to bring "
                           "it back, and you hear it as a tone of its own."),
             .setUp = [](ComplexState &complex) { complex.loadHarmonics(Hertz(200), 1, 20); }},
            {.name = i18n("Missing fundamental, or virtual pitch"),
             .asaNumber = 20,
             .title = i18n("The pitch stays when the fundamental goes"),
             .about = i18n("Raise the lowest harmonic, one at a time. The sound thins, but its pitch stays at 200 Hz. "
                           "The low noise hides any 200 Hz tone that the ear or the loudspeaker might make."),
             .setUp =
                 [](ComplexState &complex) {
                     complex.loadHarmonics(Hertz(200), 1, 10);
                     complex.masker = Masker{.colour = NoiseColour::LowPass};
                 },
             .groups = {"sound", "tones", "range"}},
            {.name = i18n("Shifted residue"),
             .asaNumber = 21,
             .title = i18n("The pitch rises, though the spacing does not"),
             .about = i18n("Tones of 800, 1000 and 1200 Hz have a pitch of 200 Hz. Shift them up: they are still 200 "
                           "Hz apart, yet the pitch is about 210 Hz at +50, and near +100 there are two."),
             .setUp = [](ComplexState &complex) { complex.loadHarmonics(Hertz(200), 4, 6); },
             .groups = {"sound", "tones", "shift"}},
            {.name = i18n("Masking spectral and virtual pitch"),
             .asaNumber = 22,
             .title = i18n("Low noise hides a sine, but not its harmonics"),
             .about = i18n("Press “Chime”. Each note comes twice: as a sine, and then as its harmonics 8 to 10. The "
                           "low noise hides only the sine. Make the noise high-pass, and it hides only the harmonics."),
             .setUp =
                 [](ComplexState &complex) {
                     complex.loadHarmonics(Hertz(200), 8, 10);
                     complex.masker = Masker{.colour = NoiseColour::LowPass, .edge = Hertz(900), .level = Decibels(20)};
                 },
             .groups = {"sound", "noise", "demonstrations"}},
            {.name = i18n("Analytic or synthetic listening"),
             .asaNumber = 25,
             .title = i18n("Up for some listeners, down for others"),
             .about = i18n(
                 "A is 800 with 1000 Hz, and B is 750 with 1000 Hz. Press C to hear them in turn. Those who follow one "
                 "tone hear a fall; those who hear the missing fundamental hear a rise from 200 to 250 Hz."),
             .setUp =
                 [](ComplexState &complex) {
                     loadEqualTones(complex, {800, 1000});
                     complex.masker = Masker{.colour = NoiseColour::Pink};
                     complex.togglePin();
                     loadEqualTones(complex, {750, 1000});
                     complex.masker = Masker{.colour = NoiseColour::Pink};
                 }},
            {.name = i18n("Alternating phase"),
             .title = i18n("Phase alone lifts the pitch an octave"),
             .about = i18n("These harmonics of 125 Hz are too close for the ear to part. Change the phase rule from "
                           "Sine to Alternating, and the pitch goes up an octave (Shackleton and Carlyon, 1994)."),
             .setUp =
                 [](ComplexState &complex) {
                     complex.loadHarmonics(Hertz(125), 32, 43);
                     complex.shaping.phases = PhaseRule::Sine;
                 },
             .groups = {"sound", "tones", "phases"}},
            {.name = i18n("Mistuned harmonic"),
             .title = i18n("A mistuned harmonic pulls the pitch, then breaks away"),
             .about = i18n("Raise the mistuning. Up to about 3% the whole note goes slightly sharp. By 8% it is back, "
                           "and the harmonic sounds apart from it (Darwin and others, 1994)."),
             .setUp = [](ComplexState &complex) { complex.loadHarmonics(Hertz(155), 1, 12); },
             .groups = {"sound", "tones", "mistune"}},
            {.name = i18n("Stretched partials"),
             .asaNumber = 31,
             .title = i18n("Stretched partials turn a note into a bell"),
             .about = i18n("Raise the stretch to 2.1. The partials are no longer harmonics, so the note stops fusing "
                           "and its pitch grows vague."),
             .setUp =
                 [](ComplexState &complex) {
                     complex.loadHarmonics(Hertz(262), 1, 9);
                     complex.shaping.rollOff = Decibels(3);
                 },
             .groups = {"sound", "tones", "stretch"}},
            {.name = i18n("Stretched scales"),
             .asaNumber = 31,
             .title = i18n("Chords are smooth when the scale suits the partials"),
             .about = i18n("This timbre's octave is stretched to 2.1. Play the chorale with only its partials "
                           "stretched, with only its scale, and with both. Only the last is smooth."),
             .setUp =
                 [](ComplexState &complex) {
                     complex.loadHarmonics(Hertz(262), 1, 9);
                     complex.shaping.rollOff = Decibels(3);
                     complex.shaping.stretch = 2.1;
                 },
             .groups = {"sound", "demonstrations"}}};
}

std::vector<Demonstration> ofFewTones()
{
    return {{.name = i18n("Beats"),
             .asaNumber = 32,
             .title = i18n("Two tones beat"),
             .about = i18n("1000 and 1004 Hz swell and fade four times a second. Then type 2004 for the second tone, "
                           "and 1502: a mistuned octave and fifth beat too, more faintly."),
             .setUp =
                 [](ComplexState &complex) {
                     loadEqualTones(complex, {1000, 1004});
                 }},
            {.name = i18n("Combination tones"),
             .asaNumber = 34,
             .title = i18n("A third tone that is not there"),
             .about = i18n("Play this fairly loud, and drag the second tone from 1200 to 1600 Hz. A faint tone falls "
                           "as it rises. Your ear makes it, at twice the lower frequency less the higher."),
             .setUp =
                 [](ComplexState &complex) {
                     loadEqualTones(complex, {1000, 1200});
                 }},
            {.name = i18n("Octave stretch"),
             .asaNumber = 15,
             .title = i18n("A true octave sounds too narrow"),
             .about = i18n(
                 "A is 500 Hz. Press C to hear A and B in turn, and tune B until it sounds just an octave higher. Most "
                 "listeners stop near 1010 Hz."),
             .setUp =
                 [](ComplexState &complex) {
                     loadEqualTones(complex, {500});
                     complex.togglePin();
                     loadEqualTones(complex, {985});
                 }},
            {.name = i18n("Strike note of a chime"),
             .asaNumber = 24,
             .title = i18n("A chime's note is none of its partials"),
             .about = i18n("These three modes of a tube are near 2:3:4. The note that you hear is about an octave "
                           "below the lowest. Solo each to check."),
             .setUp =
                 [](ComplexState &complex) {
                     loadEqualTones(complex, {810, 1210, 1690});
                 }},
            {.name = i18n("Tritone paradox"),
             .title = i18n("Half an octave: up or down?"),
             .about = i18n(
                 "A and B are stacks of octaves, a tritone apart. Press C to hear them in turn, and ask the room which "
                 "way it goes. There is no right answer (Deutsch's tritone paradox)."),
             .setUp = [](ComplexState &complex) {
                 loadOctaveTones(complex, 2);
                 complex.togglePin();
                 loadOctaveTones(complex, 8);
             }}};
}

std::vector<Demonstration> ofOtherSounds()
{
    return {{.name = i18n("Repetition pitch"),
             .asaNumber = 26,
             .title = i18n("An echo gives noise a pitch"),
             .about = i18n("Noise is added to one echo of itself. Move the delay, and a faint pitch follows it, at one "
                           "over the delay."),
             .setUp = sounding({.kind = SoundKind::RippledNoise, .passes = 1})},
            {.name = i18n("Iterated rippled noise"),
             .title = i18n("More echoes, more pitch"),
             .about = i18n("Raise the passes from 0, and a note grows out of the hiss (Yost's iterated rippled noise). "
                           "Then turn the echo upside down."),
             .setUp = sounding({.kind = SoundKind::RippledNoise, .rate = Hertz(250)})},
            {.name = i18n("Modulated noise"),
             .title = i18n("Fluttering noise has a pitch, with a flat spectrum"),
             .about = i18n("The noise swells and fades faster than you can count. Move the rate: a weak pitch follows "
                           "it, although the spectrum shows nothing there."),
             .setUp = sounding({.kind = SoundKind::ModulatedNoise})},
            {.name = i18n("Click trains"),
             .title = i18n("Clicks become a note"),
             .about = i18n("Raise the rate, and a rhythm turns into a pitch. Then choose “Clicks: + −”. Below 100 a "
                           "second it sounds the same; at 400 it is an octave lower (Flanagan and Guttman, 1960)."),
             .setUp = sounding({.kind = SoundKind::Clicks, .rate = Hertz(8)})},
            {.name = i18n("Pitch and duration"),
             .asaNumber = 13,
             .title = i18n("How long must a tone last?"),
             .about = i18n("One cycle is only a click. Add cycles until you could sing its pitch."),
             .setUp = sounding({.kind = SoundKind::Pips, .rate = Hertz(1000), .cycles = 1})},
            {.name = i18n("Shepard tone"),
             .asaNumber = 27,
             .title = i18n("A scale that climbs for ever"),
             .about = i18n("Each step is higher than the last, yet after twelve you are back at the start (Shepard's "
                           "scale). Partials fade in below as others fade out above."),
             .setUp = sounding({.kind = SoundKind::ShepardSteps})},
            {.name = i18n("Risset glide"),
             .asaNumber = 27,
             .title = i18n("A glide that never arrives"),
             .about =
                 i18n("This is the endless scale made smooth, by Risset. Set the rise below 0, and it falls for ever."),
             .setUp = sounding({.kind = SoundKind::RissetGlide, .rise = Cents(100)})}};
}

std::vector<Demonstration> ofTwoEars()
{
    const auto oneInEachEar = [](double left, double right) {
        return [=](ComplexState &complex) {
            loadEqualTones(complex, {left, right});
            complex.tones[0].side = EarSide::Left;
            complex.tones[1].side = EarSide::Right;
        };
    };
    return {{.name = i18n("Huggins's pitch"),
             .title = i18n("A tone that is in neither ear"),
             .about = i18n("Put on headphones. Each ear gets plain noise, yet with both you hear a faint tone. Move "
                           "the slider, and it follows; lift one side off, and it is gone (Cramer and Huggins, 1958)."),
             .setUp = sounding({.kind = SoundKind::Huggins, .rate = Hertz(600)})},
            {.name = i18n("Binaural beats"),
             .title = i18n("Beats that the brain makes"),
             .about = i18n("Put on headphones. One ear gets 400 Hz and the other 404 Hz. Neither wavers, yet the tone "
                           "seems to move about in your head. Then send both to both ears, and compare."),
             .setUp = oneInEachEar(400, 404),
             .groups = {"sound", "tones", "ears"}},
            {.name = i18n("A harmonic in each ear"),
             .title = i18n("The fundamental is not made in the cochlea"),
             .about = i18n(
                 "Put on headphones, and keep it quiet. One ear gets 800 Hz and the other 1000 Hz. Some "
                 "listeners still hear 200 Hz, though the tones never meet in an ear (Houtsma and Goldstein, 1972)."),
             .setUp = oneInEachEar(800, 1000),
             .groups = {"sound", "tones", "ears"}}};
}

} // namespace

Score stretchedChorale(const ComplexState &complex, Stretched what)
{
    // Semitones from the keynote, bass first: I, vi, IV, V, I, IV, V, I.
    constexpr std::array<std::array<int, 4>, 8> chords{{{-12, -5, 0, 4},
                                                        {-15, -3, 0, 4},
                                                        {-19, -3, 0, 5},
                                                        {-17, -5, -1, 2},
                                                        {-12, -5, 0, 4},
                                                        {-19, -3, 0, 5},
                                                        {-17, -5, -1, 2},
                                                        {-12, -8, -5, 0}}};
    constexpr double classicStretch = 2.1;
    ShapedComplex timbre = complex.shaped();
    const double stretch = timbre.shaping.stretch == 2 ? classicStretch : timbre.shaping.stretch;
    timbre.shaping.stretch = what.partials ? stretch : 2;
    std::vector<Complex> notes;
    for (const std::array<int, 4> &chord : chords) {
        Complex &partials = notes.emplace_back();
        for (const int step : chord) {
            for (Tone tone : timbre.result()) {
                tone.frequency = tone.frequency * std::pow(what.scale ? stretch : 2, step / 12.0);
                partials.push_back(tone);
            }
        }
    }
    return levelled(inTurn(notes, Seconds(0.9)));
}

QString Demonstration::fullName() const
{
    if (name.isEmpty())
        return title;
    return asaNumber ? i18n("%1 (ASA %2)", name, *asaNumber) : name;
}

void Demonstration::open(State &state) const
{
    state.view.workspace = Workspace::Complex;
    if (!takesOver)
        return setUp(state.complex);
    state.complex.reset();
    setUp(state.complex);
    double luts = 0;
    for (const Tone &tone : state.complex.allTones())
        luts += state.complex.scale.loudness(tone).value();
    state.complex.scale.fullAmplitude *= std::max(1.0, std::ceil(luts / 100)); // keeps the sum on the loudness scale
    state.view.filledPane = 0;
    state.view.editorFills = false;
    // The sum of the two ears' waves is heard by neither.
    state.view.currentPanes() = {state.complex.sound().differsBetweenEars() ? figures::whyHeard : figures::waveform,
                                 figures::spectrum, ""};
}

const std::vector<Demonstration> &classicDemonstrations()
{
    static const std::vector<Demonstration> all = [] {
        std::vector<Demonstration> list;
        const auto add = [&](const QString &group, const std::vector<Demonstration> &part) {
            for (const Demonstration &demonstration : part)
                list.emplace_back(demonstration).heading = group;
        };
        add(i18n("Many harmonics"), ofHarmonics());
        add(i18n("A few tones"), ofFewTones());
        add(i18n("Noise, clicks and endless scales"), ofOtherSounds());
        add(i18n("Two ears, on headphones"), ofTwoEars());
        return list;
    }();
    return all;
}

const std::vector<Demonstration> &modelDemonstrations()
{
    static const std::vector<Demonstration> all = [] {
        std::vector<Demonstration> list;
        for (const BuiltIn &preset : presets())
            list.push_back({.title = preset.document.title,
                            .about = i18n("A complex from Arcela, “The Computation of Pitch with Vectors”. %1",
                                          preset.document.note),
                            .setUp =
                                [&preset](ComplexState &complex) {
                                    complex.load(preset.document.state.complex.allTones());
                                    complex.scale = preset.document.state.complex.scale;
                                },
                            .takesOver = false,
                            .heading = i18n("Arcela's complexes")});
        const auto addStarter = [&](const QString &title, const QString &about, Starter starter) {
            list.push_back({.title = title,
                            .about = about,
                            .setUp = [starter](ComplexState &complex) { loadStarter(complex, starter); },
                            .takesOver = false,
                            .heading = i18n("Plain waves")});
        };
        addStarter(i18n("Sawtooth"), i18n("Every harmonic, each weaker than the last."), Starter::Sawtooth);
        addStarter(i18n("Square wave"), i18n("The odd harmonics alone, which sound hollow."), Starter::Square);
        addStarter(i18n("Missing fundamental"), i18n("A sawtooth without its first harmonic."),
                   Starter::MissingFundamental);
        return list;
    }();
    return all;
}

} // namespace pitchsail
