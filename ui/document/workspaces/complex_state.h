#pragma once

#include "core/sound/oscillator_bank.h"
#include "ui/document/workspaces/hearing_settings.h"
#include "ui/document/workspaces/stimulus.h"

#include <QString>
#include <QStringList>

namespace pitchsail {

struct ToneSlot {
    Tone tone;
    bool muted = false;
    bool solo = false;
    EarSide side = EarSide::Both;
    friend bool operator==(const ToneSlot &, const ToneSlot &) = default;
};

enum class ToneEditing { Free, ByRatio, Harmonic };

/// The stages of one addition. The cube glides between them, so the state holds a fraction.
enum class Stage { Given, Transposed, Summed, Scaled, Result };
inline constexpr int stagesInAddition = static_cast<int>(Stage::Result);

/// Two tones further apart than this sound rough, and do not beat.
inline constexpr Hertz fastestBeat{20};

/// Two sounding tones whose sum swells and fades.
struct Beat {
    int first = 0;
    int second = 0;
    Hertz rate;
};

/// Empty unless just one pair beats.
std::optional<Beat> beatAmong(const Complex &tones);

/// What keeps the axes and the gain still while the tones are edited.
struct Framing {
    /// The tones that they were fitted to. While there are none, they fit the tones as they are.
    Complex fittedTo;
    /// The waveform always shows one period, as tall as it can be.
    bool onePeriod = false;
    double timeZoom = 1;
    /// The gain that plays measured partials at the level that they had. With 0, the gain is fitted too.
    double ownGain = 0;

    friend bool operator==(const Framing &, const Framing &) = default;
};

/// How the picture of the zero crossings is drawn.
struct BendView {
    bool againstPhase = false;
    /// The chosen tone's bend, turned over, and that of the rest, in place of their sum.
    bool eachTone = false;
    bool folded = false;
    friend bool operator==(const BendView &, const BendView &) = default;
};

/// The models of pitch against one parameter.
struct ModelSweep {
    Parameter parameter{ParameterKind::Shift, 0};
    /// An empty end is the parameter's usual one.
    std::optional<double> from;
    std::optional<double> to;
    int points = 41;
    /// By their keys.
    QStringList models{"listener", "template", "autocorrelation"};

    static constexpr int mostPoints = 1000;
    friend bool operator==(const ModelSweep &, const ModelSweep &) = default;
};

/// All that makes one sound, as it is kept in the slot that is not being edited.
struct SoundSetup {
    std::vector<ToneSlot> tones;
    ModelScale scale;
    ToneEditing editing = ToneEditing::Free;
    Hertz fundamental{100};
    Shaping shaping;
    std::optional<Masker> masker;
    Stimulus stimulus;
    Framing framing;
    Wavering wavering;
    friend bool operator==(const SoundSetup &, const SoundSetup &) = default;
};

struct ComplexState {
    static constexpr WorkspaceKind kind{.title = forTranslation("Complex"),
                                        .question = forTranslation("What pitch do these tones make together, and why?"),
                                        .panes = {figures::bend, figures::colourCube, QLatin1String("")}};

    /// The pair of Arcela's Figures 15 to 18.
    std::vector<ToneSlot> tones{{{2, Hertz(468), Phase(0)}}, {{1.3, Hertz(585), Phase(216)}}};
    ModelScale scale;
    ToneEditing editing = ToneEditing::Free;
    /// What harmonic numbers are counted from, in harmonic editing.
    Hertz fundamental{117};
    bool snapToRatios = false;
    bool levelInLuts = false;
    /// Which addition of Algorithm M the pair views show, from 1. With 0 they show the last, and the cube the whole.
    int addition = 0;
    double stage = 0;
    double fold = 0.5;
    /// The tone whose phase the phase response varies, from 1.
    int phaseTone = 2;
    Parameter mapAcross{ParameterKind::PhaseAngle, 1};
    Parameter mapUp{ParameterKind::Loudness, 1};
    Hertz matchingTone{300};
    /// While a listener tunes the matching tone, the models' answers are hidden.
    bool matching = false;
    bool matched = false;
    Complex pinned;
    /// The pinned sound as it was heard, noise and level included.
    GeneratedSound pinnedSound;
    Shaping shaping;
    std::optional<Masker> masker;
    Stimulus stimulus;
    int seed = 1;
    Framing framing;
    EarSettings ear;
    Headline headline = Headline::ListenerFirst;
    /// The key of the model that is drawn over listeners' results.
    QString model = "listener";
    Hertz experimentFundamental{200};
    /// The one that was last added to comes last.
    std::vector<Poll> polls;
    /// What made the pinned sound. Documents before format 3 have only the sound.
    std::optional<SoundSetup> pinnedSetup;
    /// Whether the pinned sound is slot B, and so the present one is A.
    bool pinnedIsB = false;
    BendView bend;
    /// The shape of the colour cube's scene: 0 is the cube, 1 the cylinder, and 2 the pages in a row.
    double unrolled = 0;
    Wavering wavering;
    ModelSweep sweep;
    std::vector<Limen> limens;
    std::vector<WrittenAnswer> written;

    /// How many stages of this many additions are done. With no addition chosen, all are.
    double stagesDone(int additions) const;
    void setStagesDone(double stages, int additions);

    bool leadsWithListener() const { return headline != Headline::VectorFirst && headline != Headline::VectorOnly; }
    bool showsListener() const { return headline != Headline::VectorOnly && headline != Headline::Neither; }
    bool showsArcela() const { return headline != Headline::ListenerOnly && headline != Headline::Neither; }
    /// Adds to the poll of the present sound. Throws InputError past the limits.
    void addAnswers(const std::vector<ClassAnswer> &answers) { addAnswersFor(sound(), answers); }
    void addAnswersFor(const GeneratedSound &heard, const std::vector<ClassAnswer> &answers);
    /// Counts the matching tone as an answer, unless it was the last one or there is no room for more.
    void keepMatch();
    /// Null if nobody has answered for the present sound.
    const Poll *presentPoll() const;
    /// Replaces the complex with one that keeps its shaping.
    void loadShaped(const ShapedComplex &whole);
    bool isTones() const { return stimulus.kind == SoundKind::Tones; }
    /// Every tone, in order and shaped, with amplitude 0 for those that mute or solo silences.
    Complex sounding() const { return shaped().result(); }
    /// The same, with the shaping still to be done.
    ShapedComplex shaped() const;
    /// As they were given.
    Complex allTones() const;
    /// Shaped, but with none muted.
    Complex tonesAsShaped() const { return unmuted().result(); }
    ShapedComplex unmuted() const;
    /// What is played, written and sent to Recording.
    GeneratedSound sound() const;
    /// The same at the gain of playback, which holds still as the axes do.
    GeneratedSound soundAsPlayed() const;
    /// What the axes and the gain fit.
    Complex framed() const { return framing.fittedTo.empty() ? sounding() : framing.fittedTo; }
    /// Comes before an edit that the axes and the gain should not follow.
    void hold() { framing.fittedTo = framed(); }
    void fit() { framing = {.onePeriod = framing.onePeriod}; }
    void togglePin();
    /// Edits the pinned sound, and pins the present one.
    void swapWithPinned();
    /// Stretches the waveform's time to show slow beats, and shrinks it again when they have gone.
    void fitTimeToBeats();
    /// The harmonic number of a tone, where the tones are edited as harmonics.
    std::optional<int> harmonicOf(int tone) const;
    /// Keeps mute and solo where the number of tones is the same.
    void setTones(const Complex &newTones);
    /// Replaces the complex, and starts the step-through afresh.
    void load(const Complex &newTones);
    /// The same with equal harmonics in sine phase.
    void loadHarmonics(Hertz of, int first, int last);
    /// The parameter, moved to the last tone if its own is gone.
    Parameter existing(Parameter parameter) const;
    void set(Parameter parameter, double value);
    /// What the models are swept along.
    SweepAxis sweptAxis() const;
    /// Where a dragged frequency comes to rest: on a harmonic, on a simple ratio, or where it is, as the editing says.
    Hertz settled(int tone, Hertz frequency) const;
    /// A class's answers outlast a fresh start.
    void reset() { *this = {.polls = polls, .limens = limens, .written = written}; }
    /// Takes another state's answers in place of its own.
    void takeAnswersOf(const ComplexState &other)
    {
        std::tie(polls, limens, written) = std::tie(other.polls, other.limens, other.written);
    }
    /// Where a limen is measured: at the first tone.
    Hertz limenFrequency() const { return std::clamp(tones[0].tone.frequency, lowestLimenTone, highestLimenTone); }
    void check() const;

    friend bool operator==(const ComplexState &, const ComplexState &) = default;
};

void describe(auto &field, ToneSlot &slot)
{
    describe(field, slot.tone);
    field("muted", slot.muted);
    field("solo", slot.solo);
    field("ear", slot.side);
}

void describe(auto &field, Framing &framing)
{
    field("fitted_to", framing.fittedTo, {.mostEntries = mostTones});
    field("one_period", framing.onePeriod);
    field("time_zoom", framing.timeZoom, {.low = 0.001, .high = 1000});
    field("own_gain", framing.ownGain, {.low = 0, .high = 1e12});
}

void describe(auto &field, BendView &bend)
{
    field("against_phase", bend.againstPhase);
    field("each_tone", bend.eachTone);
    field("folded", bend.folded);
}

void describe(auto &field, ModelSweep &sweep)
{
    field("parameter", sweep.parameter);
    field("from", sweep.from, {.low = -1e9, .high = 1e9});
    field("to", sweep.to, {.low = -1e9, .high = 1e9});
    field("points", sweep.points, {.low = 2, .high = ModelSweep::mostPoints});
    field("models", sweep.models, {.mostEntries = 16});
}

void describe(auto &field, SoundSetup &setup)
{
    field.required("tones", setup.tones, {.mostEntries = mostTones});
    field("f_min_hz", setup.scale.lowestFrequency);
    field("a_max", setup.scale.fullAmplitude);
    field("editing", setup.editing);
    field("fundamental_hz", setup.fundamental, {.low = 0.001, .high = 1e6});
    field("shaping", setup.shaping);
    field("masker", setup.masker);
    field("stimulus", setup.stimulus);
    field("framing", setup.framing);
    field("wavering", setup.wavering);
    field.check([&] { checkToneCount(countOf(setup.tones)); });
}

void describe(auto &field, ComplexState &complex)
{
    field("tones", complex.tones, {.mostEntries = mostTones});
    field("f_min_hz", complex.scale.lowestFrequency);
    field("a_max", complex.scale.fullAmplitude);
    field("editing", complex.editing);
    field("fundamental_hz", complex.fundamental);
    field("snap_to_ratios", complex.snapToRatios);
    field("level_in_luts", complex.levelInLuts);
    field("addition", complex.addition, {.low = 0, .high = mostTones});
    field("stage", complex.stage, {.low = 0, .high = static_cast<int>(Stage::Result)});
    field("fold", complex.fold, {.low = 0, .high = 1});
    field("unrolled", complex.unrolled, {.low = 0, .high = 2});
    field("bend", complex.bend);
    field("phase_tone", complex.phaseTone, {.low = 1, .high = mostTones});
    field("map_across", complex.mapAcross);
    field("map_up", complex.mapUp);
    field("sweep", complex.sweep);
    field("matching_tone_hz", complex.matchingTone);
    field("matching", complex.matching);
    field("matched", complex.matched);
    field("pinned", complex.pinned, {.mostEntries = mostTones});
    field("pinned_sound", complex.pinnedSound);
    field("pinned_setup", complex.pinnedSetup);
    field("pinned_is_b", complex.pinnedIsB);
    field("shaping", complex.shaping);
    field("masker", complex.masker);
    field("wavering", complex.wavering);
    field("stimulus", complex.stimulus);
    field("seed", complex.seed, {.low = 0, .high = std::numeric_limits<int>::max()});
    field("framing", complex.framing);
    field("ear", complex.ear);
    field("headline", complex.headline);
    field("model", complex.model);
    field("experiment_f0_hz", complex.experimentFundamental, {.low = 100, .high = 400});
    field("polls", complex.polls, {.mostEntries = mostPolls});
    field("limens", complex.limens, {.mostEntries = mostAnswers});
    field("written_answers", complex.written, {.mostEntries = mostWrittenAnswers});
}

} // namespace pitchsail
