#pragma once

#include "ui/document/figure_options.h"
#include "ui/text/i18n.h"

namespace pitchsail {

// The name by which each enumerator is saved and typed. A released name never changes.

template <class Enum>
struct Keyed {
    Enum value;
    QString key;
};

template <class Enum>
using Keys = std::vector<Keyed<Enum>>;

inline Keys<Workspace> keyTable(Workspace)
{
#define PITCHSAIL_WORKSPACE_KEY(Name, key, Part) {Workspace::Name, #key},
    return {PITCHSAIL_WORKSPACES(PITCHSAIL_WORKSPACE_KEY)};
#undef PITCHSAIL_WORKSPACE_KEY
}

inline Keys<ToneEditing> keyTable(ToneEditing)
{
    return {{ToneEditing::Free, "free"}, {ToneEditing::ByRatio, "ratio"}, {ToneEditing::Harmonic, "harmonic"}};
}

inline Keys<Method> keyTable(Method)
{
    Keys<Method> table;
    for (const EstimatorKind &kind : estimatorKinds())
        table.push_back({kind.method, qStringOf(kind.key)});
    return table;
}

inline Keys<HeatDisplay> keyTable(HeatDisplay)
{
    return {{HeatDisplay::Notes, "notes"}, {HeatDisplay::Harmonics, "harmonics"}, {HeatDisplay::EveryCell, "all"}};
}

inline Keys<WindowShape> keyTable(WindowShape)
{
    return {{WindowShape::Hann, "hann"},
            {WindowShape::Hamming, "hamming"},
            {WindowShape::Blackman, "blackman"},
            {WindowShape::Rectangular, "rectangular"}};
}

inline Keys<Transform> keyTable(Transform)
{
    return {{Transform::Sharp, "sharp"}, {Transform::Paper, "paper"}};
}

inline Keys<NoiseColour> keyTable(NoiseColour)
{
    return {{NoiseColour::White, "white"},
            {NoiseColour::Pink, "pink"},
            {NoiseColour::LowPass, "low"},
            {NoiseColour::HighPass, "high"}};
}

inline Keys<PhaseRule> keyTable(PhaseRule)
{
    return {{PhaseRule::Own, "own"},
            {PhaseRule::Sine, "sine"},
            {PhaseRule::Cosine, "cosine"},
            {PhaseRule::Alternating, "alternating"},
            {PhaseRule::Schroeder, "schroeder"},
            {PhaseRule::Random, "random"}};
}

inline Keys<PatternKind> keyTable(PatternKind)
{
    return {{PatternKind::Clicks, "clicks"},
            {PatternKind::AlternatingClicks, "alternating-clicks"},
            {PatternKind::ClicksInFours, "clicks-in-fours"},
            {PatternKind::Pips, "pips"},
            {PatternKind::ShepardSteps, "shepard"},
            {PatternKind::RissetGlide, "risset"}};
}

inline Keys<SoundKind> keyTable(SoundKind)
{
    return {{SoundKind::Tones, "tones"},
            {SoundKind::RippledNoise, "rippled-noise"},
            {SoundKind::ModulatedNoise, "modulated-noise"},
            {SoundKind::Clicks, "clicks"},
            {SoundKind::AlternatingClicks, "alternating-clicks"},
            {SoundKind::ClicksInFours, "clicks-in-fours"},
            {SoundKind::Pips, "pips"},
            {SoundKind::ShepardSteps, "shepard"},
            {SoundKind::RissetGlide, "risset"},
            {SoundKind::Huggins, "huggins"}};
}

inline Keys<EarSide> keyTable(EarSide)
{
    return {{EarSide::Both, "both"}, {EarSide::Left, "left"}, {EarSide::Right, "right"}};
}

inline Keys<Headline> keyTable(Headline)
{
    return {{Headline::ListenerFirst, "listener-first"},
            {Headline::VectorFirst, "vector-first"},
            {Headline::ListenerOnly, "listener"},
            {Headline::VectorOnly, "vector"},
            {Headline::Neither, "none"}};
}
inline Keys<AnswerSource> keyTable(AnswerSource)
{
    return {{AnswerSource::Match, "match"},
            {AnswerSource::Hands, "hands"},
            {AnswerSource::Pasted, "pasted"},
            {AnswerSource::Homework, "homework"}};
}
inline Keys<NoteSource> keyTable(NoteSource)
{
    return {{NoteSource::Synthesised, "synthesised"}, {NoteSource::File, "file"}, {NoteSource::Selection, "selection"}};
}

inline Keys<RoughnessModel> keyTable(RoughnessModel)
{
    return {{RoughnessModel::HutchinsonKnopoff, "hutchinson-knopoff"}, {RoughnessModel::Sethares, "sethares"}};
}

inline Keys<Timbre> keyTable(Timbre)
{
    return {{Timbre::Sine, "sine"},
            {Timbre::Sawtooth, "sawtooth"},
            {Timbre::Square, "square"},
            {Timbre::Reed, "reed"},
            {Timbre::Bright, "bright"}};
}

inline Keys<NoteLanguage> keyTable(NoteLanguage)
{
    return {{NoteLanguage::English, "english"}, {NoteLanguage::German, "german"}, {NoteLanguage::FixedDo, "fixed-do"}};
}

inline Keys<OctaveNaming> keyTable(OctaveNaming)
{
    return {{OctaveNaming::Numbers, "numbers"}, {OctaveNaming::Helmholtz, "helmholtz"}};
}

inline Keys<PitchUnit> keyTable(PitchUnit)
{
    return {{PitchUnit::InHertz, "hz"},
            {PitchUnit::InNotes, "note"},
            {PitchUnit::InMidi, "midi"},
            {PitchUnit::InAbsoluteCents, "cents"}};
}

inline Keys<LengthUnit> keyTable(LengthUnit)
{
    return {{LengthUnit::Millimetres, "mm"}, {LengthUnit::Inches, "in"}, {LengthUnit::Pixels, "px"}};
}

inline Keys<FigureColours> keyTable(FigureColours)
{
    return {{FigureColours::Colour, "colour"},
            {FigureColours::Dark, "dark"},
            {FigureColours::Grey, "grey"},
            {FigureColours::Transparent, "transparent"}};
}

inline Keys<ColourMap> keyTable(ColourMap)
{
    return {{ColourMap::Viridis, "viridis"},
            {ColourMap::Heat, "heat"},
            {ColourMap::Blue, "blue"},
            {ColourMap::Grey, "grey"}};
}

template <class Enum>
QString keyOf(Enum value)
{
    const Keys<Enum> table = keyTable(value);
    return std::ranges::find(table, value, &Keyed<Enum>::value)->key;
}

/// Every key of the enumeration to which the value belongs.
template <class Enum>
QStringList keysOf(Enum value)
{
    QStringList keys;
    for (const Keyed<Enum> &entry : keyTable(value))
        keys << entry.key;
    return keys;
}

template <class Enum>
std::optional<Enum> valueOfKey(const QString &key)
{
    const Keys<Enum> table = keyTable(Enum());
    const auto found = std::ranges::find(table, key, &Keyed<Enum>::key);
    return found == table.end() ? std::nullopt : std::optional(found->value);
}

} // namespace pitchsail
