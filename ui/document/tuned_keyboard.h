#pragma once

#include "core/sound/score.h"
#include "ui/document/state.h"
#include "ui/text/pitch_names.h"

namespace pitchsail {

/// The current tuning laid on keys, which are counted as in MIDI.
class TunedKeyboard {
public:
    explicit TunedKeyboard(const State &state);

    /// With twelve keys to the pattern they are a piano's; otherwise they are all alike.
    bool isPiano() const { return m_isPiano; }
    int firstKey() const { return m_firstKey; }
    int lastKey() const { return m_lastKey; }
    /// The computer's keys that play from the first key up, by their letters on a QWERTY keyboard.
    QString letters() const { return m_isPiano ? "AWSEDFTGYHUJKOLP" : "ASDFGHJKLQWERTYUIOP"; }
    const Scale &scale() const { return m_scale; }

    std::optional<Hertz> frequencyOf(int key) const { return m_map.frequencyOf(key, m_scale); }
    /// A note's name where the scale has such notes, and otherwise its degree.
    QString nameOf(int key) const;
    /// In the timbre of the first note. None for a key that is silent or cannot be heard.
    Complex partialsOf(int key) const;
    Score chord(const std::vector<int> &keys, Seconds duration) const;
    /// The two keys, of those from the first period up, whose best fifth is furthest from pure. Throws InputError if
    /// there are none.
    std::vector<int> worstFifth() const;

    /// Of each note of a small chord against its lowest: how far, and how it beats.
    QStringList sentencesOn(std::vector<int> keys) const;

private:
    QString sentenceOn(int lowerKey, int upperKey) const;

    Scale m_scale;
    KeyMap m_map;
    Notation m_notation;
    IntervalNote m_timbre;
    int m_tonic;
    bool m_isSpelt;
    bool m_hasNoteNames = false;
    bool m_isPiano = false;
    int m_keysInPeriod = 0;
    int m_firstKey = 0;
    int m_lastKey = 0;
};

bool showsKeyboard(const ViewState &view);
/// Whether keys are down on a keyboard that is on show, and so are what Space plays.
bool showsHeldKeys(const ViewState &view);

/// Makes it the current one. The chord stays down only if its keys still mean the same notes.
void useTuning(State &state, const Tuning &tuning);

} // namespace pitchsail
