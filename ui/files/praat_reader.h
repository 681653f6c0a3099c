#pragma once

#include "ui/document/overlay.h"

namespace pitchsail {

// What Praat and Audacity save. Each reader throws InputError naming the line and the cause.

struct WordTier {
    QString name;
    /// Those that have a text.
    std::vector<SpokenWord> words;
};

enum class MarkedFile { None, TextGrid, PitchTier, AudacityLabels };

/// By how the text begins. Throws InputError for a file of Praat's that is of no use here, saying what to save instead.
MarkedFile kindOfMarkedText(const QString &text);

/// In Praat's long or short text form.
std::vector<WordTier> readTextGrid(const QString &text);
/// The same, or in its spreadsheet form: seconds and hertz, in order of time.
std::vector<OwnPoint> readPitchTier(const QString &text);
std::vector<SpokenWord> readAudacityLabels(const QString &text);

} // namespace pitchsail
