#include "app/commands/complex_source.h"

#include "core/units/pitch_parser.h"
#include "ui/document/keys.h"
#include "ui/files/document_file.h"
#include "ui/files/files.h"
#include "ui/files/tables/tables.h"
#include "ui/wording/wording.h"

#include <QRegularExpression>

namespace pitchsail {
namespace {

double numberIn(const Arguments &arguments, const QString &option, const QString &part, const QString &example)
{
    const std::optional<double> number = parseNumber(part.toStdString());
    if (!number)
        refuse("--%1 cannot be %2; write it like %3", option, quoted(arguments.text(option)), example);
    return *number;
}

int harmonicIn(const Arguments &arguments, const QString &option, const QString &part, const QString &example)
{
    const double number = numberIn(arguments, option, part, example);
    if (number < 1 || number > highestHarmonicNumber || number != std::floor(number))
        refuse("--%1: a harmonic's number is a whole number from 1 to %2, not %3", option, highestHarmonicNumber,
               number);
    return nearestInt(number);
}

void loadHarmonics(const Arguments &arguments, State &state)
{
    const QString example = "200:3-5";
    const QString range = arguments.text("harmonics").section(':', 1).replace(u'–', '-').replace(u'−', '-');
    const int first = harmonicIn(arguments, "harmonics", range.section('-', 0, 0), example);
    const int last = range.contains('-') ? harmonicIn(arguments, "harmonics", range.section('-', 1), example) : first;
    if (last < first)
        refuse("--harmonics runs from the lower number to the higher, as in %1", example);
    checkToneCount(last - first + 1);
    const QString fundamental = arguments.text("harmonics").section(':', 0, 0);
    warn(remarksOnNames({fundamental}, state.notation));
    state.complex.loadHarmonics(parsePitch(fundamental.toStdString(), state.notation), first, last);
}

Masker maskerFrom(const Arguments &arguments)
{
    const QString example = "white,-10 | pink,-10 | low:300,-10 | high:2000,-10";
    const QString kind = arguments.text("noise").section(',', 0, 0);
    const std::optional<NoiseColour> colour = valueOfKey<NoiseColour>(kind.section(':', 0, 0).trimmed().toLower());
    const bool hasEdge = colour == NoiseColour::LowPass || colour == NoiseColour::HighPass;
    if (!colour || hasEdge != kind.contains(':'))
        refuse("--noise cannot be %1; write it like %2", quoted(arguments.text("noise")), example);
    const QString level = arguments.text("noise").section(',', 1).remove("dB", Qt::CaseInsensitive);
    return {.colour = *colour,
            .edge = hasEdge ? arguments.standardPitch(kind.section(':', 1)) : Masker().edge,
            .level = Decibels(numberIn(arguments, "noise", level, example))};
}

void loadStimulus(const Arguments &arguments, Stimulus &stimulus)
{
    stimulus.kind = arguments.choice("stimulus", stimulus.kind);
    for (const char *option : {"rate", "passes", "echo", "depth", "cycles", "rise"}) {
        if (arguments.has(option) && stimulus.kind == SoundKind::Tones)
            throw UsageError{i18n("--%1 needs a --stimulus that is not tones", QString(option))};
    }
    if (arguments.has("rate"))
        stimulus.rate = arguments.standardPitch(arguments.text("rate"));
    stimulus.passes = arguments.wholeNumber("passes", stimulus.passes);
    stimulus.rippleGain = arguments.number("echo", stimulus.rippleGain);
    stimulus.depth = arguments.number("depth", stimulus.depth);
    stimulus.cycles = arguments.wholeNumber("cycles", stimulus.cycles);
    stimulus.rise = Cents(arguments.number("rise", stimulus.rise.value()));
}

void loadEarsAndWavering(const Arguments &arguments, ComplexState &complex)
{
    for (const char *option : {"ear", "am", "fm"}) {
        if (arguments.has(option) && !complex.isTones())
            throw UsageError{i18n("--%1 is for tones, and not for a --stimulus", QString(option))};
    }
    for (const QString &text : arguments.texts("ear")) {
        const std::optional<double> tone = parseNumber(text.section(':', 0, 0).toStdString());
        const std::optional<EarSide> side = valueOfKey<EarSide>(text.section(':', 1).trimmed().toLower());
        if (!tone || !side)
            refuse("--ear cannot be %1; write it like 2:left or 1:right", quoted(text));
        if (!(*tone >= 1 && *tone <= countOf(complex.tones)) || *tone != std::floor(*tone))
            refuse("--ear names tone %1, but the tones are numbered from 1 to %2", *tone, complex.tones.size());
        complex.tones[nearestInt(*tone) - 1].side = *side;
    }
    const auto rateAndDepth = [&](const QString &option, const QString &example) {
        static const QRegularExpression units("hz|cents?|¢", QRegularExpression::CaseInsensitiveOption);
        const QString text = arguments.text(option).remove(units);
        const QChar between = text.contains(';') ? ';' : ',';
        return std::pair(Hertz(numberIn(arguments, option, text.section(between, 0, 0), example)),
                         numberIn(arguments, option, text.section(between, 1), example));
    };
    Wavering &wavering = complex.wavering;
    if (arguments.has("am"))
        std::tie(wavering.tremoloRate, wavering.tremoloDepth) = rateAndDepth("am", "5,0.5");
    if (arguments.has("fm")) {
        const auto [rate, cents] = rateAndDepth("fm", "6,50");
        wavering.vibratoRate = rate;
        wavering.vibratoDepth = Cents(cents);
    }
}

void shapeComplex(const Arguments &arguments, ComplexState &complex)
{
    ShapedComplex whole = complex.shaped();
    for (const ParameterKind kind : {ParameterKind::RollOff, ParameterKind::Stretch, ParameterKind::Shift}) {
        if (const QString option = qStringOf(Parameter{.kind = kind}.name()); arguments.has(option))
            whole.set({.kind = kind}, arguments.number(option, 0), complex.scale);
    }
    if (arguments.has("mistune")) {
        QString text = arguments.text("mistune");
        text.remove('%');
        whole.shaping.mistunedHarmonic = harmonicIn(arguments, "mistune", text.section(':', 0, 0), "3:4");
        whole.set({.kind = ParameterKind::Mistuning}, numberIn(arguments, "mistune", text.section(':', 1), "3:4"),
                  complex.scale);
        if (std::ranges::none_of(whole.tones, [&, base = whole.countedFrom()](const Tone &tone) {
                return nearestInt(tone.frequency / base) == whole.shaping.mistunedHarmonic;
            }))
            refuse("--mistune names harmonic %1, which the complex does not have", whole.shaping.mistunedHarmonic);
    }
    whole.shaping.phases = arguments.choice("phases", whole.shaping.phases);
    complex.shaping = whole.shaping;
    complex.seed = arguments.wholeNumber("seed", complex.seed);
    if (arguments.has("noise"))
        complex.masker = maskerFrom(arguments);
}

} // namespace

QList<QCommandLineOption> complexOptions()
{
    return QList<QCommandLineOption>{
               {"tone", i18n("A tone of the complex; repeat it for each."), "AMPLITUDE,HZ,DEGREES"},
               {"preset", i18n("One of the paper's complexes: c1, c1a, c1b, c2 to c10."), "NAME"},
               {"harmonics", i18n("Equal harmonics in sine phase, such as 200:3-5."), "F0:FROM-TO"},
               {"rolloff", i18n("Weaken each octave above the fundamental by this much."), "DB"},
               {"stretch", i18n("Move partial n to f0 · R^log2(n)."), "R"},
               {"mistune", i18n("Move one harmonic, such as 3:4 for the third by 4%."), "N:PERCENT"},
               {"shift", i18n("Add this to every frequency."), "HZ"},
               {"phases", i18n("sine, cosine, alternating, schroeder or random."), "RULE"},
               {"noise", i18n("white, pink, low:HZ or high:HZ, with its power against the tones': low:300,-10."),
                "KIND,DB"},
               {"ear", i18n("Send a tone, counted from 1, to one ear: 2:left. Repeat it for each."), "N:left|right"},
               {"am", i18n("Tremolo of all the tones, with a depth from 0 to 1: 5,0.5."), "HZ,DEPTH"},
               {"fm", i18n("Vibrato of all the tones, and how far it swings each way: 6,50."), "HZ,CENTS"},
               {"stimulus", i18n("A sound that is not steady sines: %1.", keysOf(SoundKind()).mid(1).join(", ")),
                "KIND"},
               {"rate", i18n("Of its clicks, flutter or pips, one over its echo's delay, or Huggins's pitch (200)."),
                "HZ"},
               {"passes", i18n("How many echoes rippled noise has (4)."), "N"},
               {"echo", i18n("Their gain, from -1 to 1 (1)."), "GAIN"},
               {"depth", i18n("Of modulated noise, from 0 to 1 (1)."), "M"},
               {"cycles", i18n("In each pip (4)."), "N"},
               {"rise", i18n("Of the endless scales, in cents a second (200)."), "CENTS"},
               {"seed", i18n("Fixes what is random (1)."), "N"},
               {"f-min", i18n("The model's lowest frequency (30)."), "HZ"},
               {"a-max", i18n("The amplitude that is 100 luts at that frequency (1000)."), "A"}}
           + notationOptions();
}

QString complexOptionIn(const Arguments &arguments)
{
    for (const char *option :
         {"tone", "preset", "harmonics", "rolloff", "stretch", "mistune", "shift", "phases", "noise", "ear", "am", "fm",
          "stimulus", "rate", "passes", "echo", "depth", "cycles", "rise"}) {
        if (arguments.has(option))
            return option;
    }
    return {};
}

bool loadComplex(const Arguments &arguments, const QStringList &files, State &state)
{
    const qsizetype sources = files.size() + (arguments.has("tone") ? 1 : 0) + arguments.texts("preset").size()
                              + arguments.texts("harmonics").size() + arguments.texts("stimulus").size();
    if (sources > 1)
        throw UsageError{i18n("give the complex in one way only: --tone, --harmonics, --preset, --stimulus or a file")};
    const FileKind kind = files.isEmpty() ? FileKind::Table : kindOfFile(files[0]);
    if (kind == FileKind::Document || kind == FileKind::Figure)
        state = loadDocument(files[0]).state;
    ModelScale &scale = state.complex.scale;
    if (arguments.has("f-min"))
        scale.lowestFrequency = arguments.standardPitch(arguments.text("f-min"));
    scale.fullAmplitude = arguments.number("a-max", scale.fullAmplitude);
    checkScale(scale);
    if (const Notation notation = arguments.notation(); notation != Notation())
        state.notation = notation;

    if (kind == FileKind::Sound) {
        blaming(files[0], [&] {
            if (readFile(files[0], 1 << 20).isEmpty())
                refuse("the file is empty");
            refuse("it is neither a Pitchsail document nor a table of tones");
        });
    } else if (kind == FileKind::Table && !files.isEmpty()) {
        const ToneTable table = readToneFile(files[0], scale, state.notation);
        warnAbout(files[0], table.report.notes);
        state.complex.load(table.tones);
    } else if (arguments.has("preset")) {
        state.complex.load(presetNamed(arguments.text("preset")).state.complex.allTones());
    } else if (arguments.has("tone")) {
        Complex tones;
        QStringList frequencies;
        for (const QString &text : arguments.texts("tone")) {
            tones.push_back(parseTone(text, scale, state.notation));
            frequencies << text.section(text.contains(';') ? ';' : ',', 1, 1);
        }
        warn(remarksOnNames(frequencies, state.notation));
        state.complex.load(tones);
    } else if (arguments.has("harmonics")) {
        loadHarmonics(arguments, state);
    }
    loadStimulus(arguments, state.complex.stimulus);
    shapeComplex(arguments, state.complex);
    loadEarsAndWavering(arguments, state.complex);
    checkState(state);
    return sources == 1;
}

State requiredComplex(const Arguments &arguments)
{
    State state;
    if (!loadComplex(arguments, arguments.operands(0, 1), state))
        throw UsageError{i18n("give a complex: --tone for each tone, --harmonics, --preset, or a file")};
    return state;
}

State requiredTones(const Arguments &arguments)
{
    State state = requiredComplex(arguments);
    if (!state.complex.isTones())
        refuse("%1", needsSteadySines(state.complex.stimulus));
    if (state.complex.masker)
        warn(i18n("the model takes the tones alone, without the noise"));
    if (state.complex.wavering.change() != SoundChange())
        warn(i18n("the model takes the tones steady, without tremolo or vibrato"));
    return state;
}

} // namespace pitchsail
