#pragma once

#include "core/sound/score.h"
#include "ui/document/state.h"

namespace pitchsail {

/// A sound set up to show one thing.
struct Demonstration {
    /// What textbooks call it, and its number among the Acoustical Society of America's, if it has one.
    QString name;
    std::optional<int> asaNumber;
    /// What is heard.
    QString title;
    /// What to do, and what to listen for.
    QString about;
    std::function<void(ComplexState &)> setUp;
    /// The groups of controls that it needs open.
    QStringList groups{"sound", "tones"};

    /// Whether it sets the whole workspace, with its views and controls, or only loads tones.
    bool takesOver = true;
    /// What the gallery lists it under.
    QString heading;

    /// Such as "Shepard tone (ASA 27)".
    QString fullName() const;
    void open(State &state) const;
};

struct Stretched {
    bool partials = false;
    bool scale = false;
};

/// Eight chords in the timbre of the complex, with its stretch or, if it has none, an octave of 2.1.
Score stretchedChorale(const ComplexState &complex, Stretched what);

/// The classic demonstrations of pitch.
const std::vector<Demonstration> &classicDemonstrations();

/// The complexes of Arcela's paper, and two plain waves.
const std::vector<Demonstration> &modelDemonstrations();

} // namespace pitchsail
