#pragma once

#include "core/audio/audio_reader.h"
#include "core/support/random.h"

#include <map>
#include <string>

namespace pitchsail {

/// One dry note from a sound font, with the pitch that it really has.
struct NoteSample {
    Samples sound;
    double midi = 0;
};

struct SampledInstrument {
    int lowest = 0;
    int highest = 0;
    bool decays = false;
    std::multimap<int, NoteSample> notes;
    /// In General MIDI, from 0.
    int program = 0;
};

struct SampleBank {
    std::vector<SampledInstrument> instruments;
    std::vector<Samples> drums;
};

/// Renders the pitched General MIDI instruments of each font, and drops notes that do not sound at their key.
SampleBank renderSoundFonts(const std::vector<std::string> &paths);

/// A player with one timbre, sampled or made up.
class Player {
public:
    enum class Family { Any, Piano, Guitar, Voice };
    Player(const SampleBank &bank, Random &random, Family family = Family::Any);

    int lowest() const { return m_lowest; }
    int highest() const { return m_highest; }
    bool decays() const { return m_decays; }
    bool sings() const { return m_kind == Kind::Voice; }
    bool isPlain() const { return m_kind == Kind::Plain; }
    /// The longest note it can hold, in samples.
    static constexpr int longestNote = 2 * workingRate;

    /// A note that follows a pitch curve, given as one MIDI value for every 64 samples.
    Samples play(const std::vector<double> &curve, Random &random) const;

private:
    enum class Kind { Sampled, Voice, Wind, Plucked, Plain };
    std::vector<double> harmonicLevels(double hertz, Random &random) const;
    Samples playAdditive(const std::vector<double> &curve, Random &random) const;
    Samples playSampled(const std::vector<double> &curve, Random &random) const;

    Kind m_kind = Kind::Sampled;
    const SampledInstrument *m_sampled = nullptr;
    int m_lowest = 21;
    int m_highest = 108;
    bool m_decays = false;
    double m_slope = 0;
    double m_evenLevel = 0;
    double m_roughness = 0;
    double m_lowCut = 0;
    double m_formant = 0;
    int m_missing = 0;
    int m_count = 0;
};

inline constexpr int curveStep = 64;

} // namespace pitchsail
