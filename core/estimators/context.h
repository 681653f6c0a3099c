#pragma once

#include "core/estimators/candidates.h"

namespace pitchsail {

inline constexpr int summaryWidth = 32;
/// How many frames before and after are consulted.
inline constexpr int contextFrames = 16;
inline constexpr int contextFeatureCount = 184;

/// A candidate with the first network's verdict on its harmonics.
struct Opinion {
    Candidate candidate;
    float odds = 0;
    float probability = 0;
    /// Likely, and with harmonics that leave no room for a note an octave above.
    bool plain = false;
    /// How many frames old the verdict is. A hopeless candidate keeps it for a while, if nothing changes.
    int age = 0;
    /// That network's last hidden layer.
    std::array<float, summaryWidth> summary{};
};

/// Every opinion in one frame, with a map from pitch to the most likely of them nearby.
class FrameOpinions {
public:
    /// Keeps its memory from one use to the next: fresh pages cost more than the opinions do.
    void assign(std::span<const Opinion> opinions, float level);

    const std::vector<Opinion> &all() const { return m_opinions; }
    float level() const { return m_level; }
    float expectedNotes() const { return m_expectedNotes; }
    /// Null if there is none within about half a semitone.
    const Opinion *near(float midi) const
    {
        const std::uint8_t index = m_nearest[placeOf(midi)];
        return index == none ? nullptr : &m_opinions[index - 1];
    }
    float probabilityNear(float midi) const { return glanceAt(placeOf(midi)).probability; }

    /// What the later networks need of an opinion. It can be read without asking first whether there is one.
    struct Glance {
        float isThere = 0;
        float probability = 0;
        float level = 0;
        float midi = 0;
    };
    /// A pitch has the same place in every frame. Any that is out of range has the last, where there is nothing.
    static unsigned placeOf(float midi)
    {
        return std::min(static_cast<unsigned>(static_cast<int>(midi * placesPerSemitone)), places - 1);
    }
    const Glance &glanceAt(unsigned place) const { return m_glances[m_nearest[place]]; }

private:
    static constexpr std::uint8_t none = 0;
    static constexpr int placesPerSemitone = 4;
    static constexpr unsigned places = 112 * placesPerSemitone;
    std::vector<Opinion> m_opinions;
    /// Counted from 1.
    std::array<std::uint8_t, places> m_nearest{};
    std::vector<Glance> m_glances = std::vector<Glance>(1);
    float m_level = -200;
    float m_expectedNotes = 0;
};

/// The 2 · contextFrames + 1 frames around one.
using Context = std::span<const FrameOpinions>;

/// False where neither the candidate nor its neighbours in time have any real chance.
bool deservesSecondLook(Context context, const Opinion &opinion);

/// Describes how a candidate continues in time, and which related notes sound before, with and after it.
void describeContext(Context context, const Opinion &opinion, std::span<float> features);

} // namespace pitchsail
