#include "core/analysis/partials.h"
#include "training/instruments.h"

#include <array>
#include <fluidsynth.h>

namespace pitchsail {
namespace {

struct Program {
    int number;
    int lowest;
    int highest;
    bool decays;
};

// clang-format off
constexpr std::array<Program, 47> programs{{
    {0, 21, 108, true}, {1, 21, 108, true}, {2, 21, 108, true}, {4, 33, 96, true}, {5, 33, 96, true}, {6, 29, 89, true},
    {7, 33, 84, true}, {11, 53, 89, true}, {12, 48, 96, true}, {20, 36, 89, false}, {22, 55, 91, false},
    {24, 40, 84, true}, {25, 40, 84, true}, {26, 40, 84, true}, {27, 40, 84, true}, {32, 28, 60, true},
    {33, 28, 60, true}, {34, 28, 60, true}, {35, 28, 60, true}, {40, 55, 100, false}, {41, 48, 88, false},
    {42, 36, 80, false}, {43, 28, 62, false}, {45, 36, 88, true}, {46, 28, 100, true}, {48, 36, 90, false},
    {52, 43, 81, false}, {53, 43, 81, false}, {56, 52, 86, false}, {57, 36, 74, false}, {58, 24, 60, false},
    {59, 54, 82, false}, {60, 34, 77, false}, {64, 56, 88, false}, {65, 49, 82, false}, {66, 44, 76, false},
    {67, 36, 69, false}, {68, 58, 91, false}, {69, 52, 82, false}, {70, 34, 74, false}, {71, 46, 92, false},
    {72, 74, 108, false}, {73, 55, 96, false}, {74, 60, 96, false}, {79, 60, 90, false}, {105, 48, 84, true},
    {110, 55, 96, false}}};
// clang-format on

Samples renderKey(fluid_synth_t *synth, int channel, int key, int velocity, int length)
{
    Samples left(length);
    Samples right(length);
    fluid_synth_all_sounds_off(synth, -1);
    fluid_synth_write_float(synth, 512, left.data(), 0, 1, right.data(), 0, 1);
    fluid_synth_noteon(synth, channel, key, velocity);
    fluid_synth_write_float(synth, length, left.data(), 0, 1, right.data(), 0, 1);
    return left;
}

/// The sample's real pitch, unless it sounds in another octave than its key or hardly at all.
std::optional<double> truePitch(const Samples &sound, int key)
{
    const Hertz nominal = hertzOfMidi(key);
    const Complex partials = measurePartials(std::span(sound).first(key < 45 ? 32768 : 16384));
    double total = 0;
    double odd = 0;
    double harmonic = 0;
    double cents = 0;
    double weight = 0;
    for (const Tone &partial : partials) {
        const double place = partial.frequency / nominal;
        const int number = nearestInt(place);
        const double power = place < 10.5 && place > 0.4 ? squared(partial.amplitude) : 0;
        total += power;
        if (number < 1 || std::abs(place / number - 1) > 0.028)
            continue;
        harmonic += power;
        odd += number % 2 == 1 ? power : 0;
        cents += power / number * centsOfRatio(place / number).value();
        weight += power / number;
    }
    if (total < 1e-10 || harmonic < 0.9 * total || odd < 0.02 * total)
        return std::nullopt;
    return key + cents / weight / 100;
}

} // namespace

SampleBank renderSoundFonts(const std::vector<std::string> &paths)
{
    SampleBank bank;
    for (const std::string &path : paths) {
        const std::unique_ptr<fluid_settings_t, decltype(&delete_fluid_settings)> settings(new_fluid_settings(),
                                                                                           delete_fluid_settings);
        fluid_settings_setint(settings.get(), "synth.reverb.active", 0);
        fluid_settings_setint(settings.get(), "synth.chorus.active", 0);
        const std::unique_ptr<fluid_synth_t, decltype(&delete_fluid_synth)> synth(new_fluid_synth(settings.get()),
                                                                                  delete_fluid_synth);
        if (fluid_synth_sfload(synth.get(), path.c_str(), 1) == FLUID_FAILED)
            throw InputError("%1 is not a sound font", {path});
        for (const Program &program : programs) {
            SampledInstrument instrument{program.lowest, program.highest, program.decays, {}, program.number};
            fluid_synth_program_change(synth.get(), 0, program.number);
            for (int key = program.lowest; key <= program.highest; ++key) {
                Samples sound = renderKey(synth.get(), 0, key, key % 2 == 0 ? 110 : 70, Player::longestNote * 3 / 2);
                if (const std::optional<double> midi = truePitch(sound, key))
                    instrument.notes.emplace(key, NoteSample{std::move(sound), *midi});
            }
            if (countOf(instrument.notes) > (program.highest - program.lowest) / 2)
                bank.instruments.push_back(std::move(instrument));
        }
        for (const int key : {36, 37, 38, 39, 40, 42, 44, 46, 49, 54, 69, 70})
            bank.drums.push_back(renderKey(synth.get(), 9, key, 100, workingRate));
    }
    return bank;
}

} // namespace pitchsail
