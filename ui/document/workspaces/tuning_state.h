#pragma once

#include "core/tuning/scale.h"
#include "ui/document/workspaces/workspace_part.h"

#include <QStringList>

namespace pitchsail {

inline constexpr int mostTunings = 8;

/// A built-in tuning, or a scale of the user's own with its degrees as Scala writes them.
struct Tuning {
    QString builtIn;
    QString description;
    QStringList degrees;

    static Tuning of(const Scale &scale);
    Scale scale() const;
    /// Of at most this many letters.
    QString name(int longest = 28) const;
    /// See KnownTuning.
    bool isSpelt() const;
    friend bool operator==(const Tuning &, const Tuning &) = default;
};

struct TuningState {
    /// The rows of the ruler, from the top.
    std::vector<Tuning> compared{
        {.builtIn = "just"}, {.builtIn = "pythagorean"}, {.builtIn = "meantone"}, {.builtIn = "equal"}};
    /// The row that the keyboard plays, from 1.
    int playing = 3;
    /// The text of a .kbm file, if there is one.
    QString keyMap;
    /// Whether a click adds a key to the chord, as Shift+click always does.
    bool keysStayDown = false;

    const Tuning &current() const { return compared[playing - 1]; }
    /// Makes it the current one. If it is new it gets a row; on a full ruler that is refused.
    void use(const Tuning &tuning);
    void use(const Scale &scale) { use(Tuning::of(scale)); }
    /// A built-in one stays on the ruler, beside its changed copy.
    void replaceCurrent(Scale scale);
    void removeCurrent();
    void check() const;
    friend bool operator==(const TuningState &, const TuningState &) = default;
};

void describe(auto &field, Tuning &tuning)
{
    field("built_in", tuning.builtIn);
    field("description", tuning.description);
    field("degrees", tuning.degrees, {.mostEntries = mostDegrees});
}

void describe(auto &field, TuningState &tuning)
{
    field("compared", tuning.compared, {.mostEntries = mostTunings});
    field("playing", tuning.playing, {.low = 1, .high = mostTunings});
    field("key_map", tuning.keyMap);
    field("keys_stay_down", tuning.keysStayDown);
}

} // namespace pitchsail
