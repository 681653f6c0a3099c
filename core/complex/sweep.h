#pragma once

#include "core/complex/vector_addition.h"
#include "core/support/job.h"

#include <string>
#include <string_view>

namespace pitchsail {

/// Transposition moves the whole complex, and is measured by the frequency of the tone named.
/// Those after it shape a whole complex: they have no value in a list of tones, and only the application uses them.
enum class ParameterKind {
    Amplitude,
    Loudness,
    Frequency,
    PhaseAngle,
    Transposition,
    LowestHarmonic,
    HighestHarmonic,
    RollOff,
    Stretch,
    Mistuning,
    Shift,
    EnvelopeCentre,
    RuleOfPhases,
};

/// One number of a complex that can be varied. Its values are in the kind's own unit: none, luts, Hz or degrees.
struct Parameter {
    ParameterKind kind = ParameterKind::PhaseAngle;
    int tone = 0;

    double valueIn(std::span<const Tone> tones, const ModelScale &scale) const;
    void set(std::span<Tone> tones, double value, const ModelScale &scale) const;
    bool isFrequency() const { return kind == ParameterKind::Frequency || kind == ParameterKind::Transposition; }
    bool isOfWholeComplex() const { return kind > ParameterKind::Transposition; }
    /// "phase2" for the phase of the second tone.
    std::string name() const;
    friend bool operator==(Parameter, Parameter) = default;
};

/// Every parameter of a complex of this many tones, with one for transposing it.
std::vector<Parameter> parametersOf(int tones);

/// Reads a name such as "phase2", "amplitude1", "loudness1", "frequency3" or "transpose1". Throws InputError.
Parameter parseParameter(std::string_view name);

/// The values that a parameter runs through. Frequencies are spaced by ratio, and the rest evenly.
struct SweepAxis {
    Parameter parameter;
    double from = 0;
    double to = 360;

    double at(double fraction) const;
    double fractionOf(double value) const;
    friend bool operator==(const SweepAxis &, const SweepAxis &) = default;
};

/// A range that shows the parameter's effect: a full turn, two octaves, or silence to twice the loudest other tone.
/// It does not depend on small changes of the parameter itself, so a plot holds still while it is dragged.
SweepAxis naturalAxis(Parameter parameter, std::span<const Tone> tones, const ModelScale &scale);

/// Section 5.5's four groups.
enum class PhaseGroup { Constant, Bipolar, Discontinuous, Continuous };

struct PhasePoint {
    Phase phase;
    Hertz pitch;
};

struct PhaseResponse {
    /// The continuous stretches of the curve. Between two there is a jump, or no definite pitch.
    std::vector<std::vector<PhasePoint>> branches;
    PhaseGroup group = PhaseGroup::Constant;
};

PhaseResponse phaseResponse(const Complex &tones, int tone, const ModelScale &scale, const Job &job = {});

/// The computed pitch at the centres of a grid of cells over two parameters, row by row from the lowest.
struct PitchMap {
    SweepAxis across, up;
    int columns = 0, rows = 0;
    std::vector<std::optional<Hertz>> pitches;
};

PitchMap pitchMap(const Complex &tones, const ModelScale &scale, const SweepAxis &across, const SweepAxis &up,
                  int columns, int rows, const Job &job = {});

} // namespace pitchsail
