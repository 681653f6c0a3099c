#pragma once

#include "ui/document/state.h"

namespace pitchsail {

enum class Starter { Sawtooth, Square, MissingFundamental };

void loadStarter(ComplexState &complex, Starter starter);

/// Adds the next harmonic, as loud as the last tone. Throws InputError past 64 tones.
void addTone(ComplexState &complex);
/// In harmonic editing: drops the last tones, or adds the next harmonics as strong as the highest.
void setToneCount(ComplexState &complex, int count);
/// Makes the tones a run of harmonics from this one up, with their levels and phases as they are.
void setFirstHarmonic(ComplexState &complex, int first);
void removeTone(ComplexState &complex, int index);
/// Among harmonics it goes to the nearest, in its place in their order. Returns its index.
int addToneAt(ComplexState &complex, Tone tone);
void toggleMute(ComplexState &complex, int index);
/// Sets the amplitude that a tone has after the shaping.
void setSoundingAmplitude(ComplexState &complex, int index, double amplitude);
/// Throws InputError while a rule sets the phases.
void setOwnPhase(ComplexState &complex, int index, Phase phase);

/// The top of the sliders and bars for levels, in their unit. It is the same for every tone, and holds still.
double levelRange(const ComplexState &complex);
Parameter levelOf(const ComplexState &complex, int tone);

/// Changes the way of editing, and bends the tones to it as little as it can.
void setEditing(ComplexState &complex, ToneEditing editing);

/// Makes the complex two tones in this ratio, keeping the lower's frequency and both loudnesses.
void setRatio(ComplexState &complex, double ratio);

/// Loads measured partials, leaving out any outside the model, with the loudest at 100 luts. Throws InputError if none
/// is left.
void loadPartials(ComplexState &complex, Complex partials);

/// The same for those of a recording, which keep their level when played. Throws InputError if they are all but silent.
void loadMeasured(ComplexState &complex, Complex partials);

} // namespace pitchsail
