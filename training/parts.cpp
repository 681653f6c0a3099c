#include "training/parts.h"

#include <algorithm>

namespace pitchsail {
namespace {

int chordNoteNear(const std::vector<int> &chord, double place)
{
    int key = nearestInt(place);
    for (int step = 1; std::ranges::count(chord, modulo(key, 12)) == 0; ++step)
        key += step % 2 == 1 ? step : -step;
    return std::clamp(key, 21, 108);
}

/// A string that is struck again stops its earlier note, and one that is struck twice at once sounds once.
Part onOwnStrings(Part notes)
{
    std::ranges::stable_sort(notes, {}, &PlannedNote::start);
    Part part;
    for (const PlannedNote &note : notes) {
        const auto earlier = std::ranges::find(part.rbegin(), part.rend(), note.key, &PlannedNote::key);
        if (earlier != part.rend() && note.start - earlier->start < 0.09)
            continue;
        if (earlier != part.rend())
            earlier->length = std::min(earlier->length, note.start - earlier->start);
        part.push_back(note);
        part.back().length = std::min(note.length, 2.2);
    }
    return part;
}

} // namespace

Harmony::Harmony(Random &random) : beat(random.between(0.35, 1.3))
{
    const std::vector<std::vector<int>> shapes{
        {0, 4, 7},     {0, 4, 7}, {0, 4, 7}, {0, 3, 7},     {0, 3, 7},       {0, 4, 7, 10},
        {0, 3, 7, 10}, {0, 3, 6}, {0, 5, 7}, {0, 4, 7, 11}, {0, 2, 4, 7, 9}, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}};
    while (countOf(chords) * beat < sceneSeconds + 1) {
        std::vector<int> chord = shapes[random.below(countOf(shapes))];
        for (const int root = random.below(12); int &chroma : chord)
            chroma = (chroma + root) % 12;
        chords.push_back(chord);
    }
}
Part chordPart(const Harmony &harmony, double centre, const Player &player, double rests, Random &random)
{
    Part part;
    int key = nearestInt(centre);
    for (int beat = 0; beat < countOf(harmony.chords); ++beat) {
        const int pieces = random.chance(0.22) ? 2 + static_cast<int>(harmony.beat > 0.6 && random.chance(0.3)) * 2 : 1;
        for (int piece = 0; piece < pieces; ++piece) {
            const int before = key;
            for (int attempt = 0; attempt < 30; ++attempt) {
                key = std::clamp(nearestInt((before + centre) / 2 + 2.5 * random.normal()), player.lowest(),
                                 player.highest());
                if (piece > 0 || std::ranges::count(harmony.chords[beat], key % 12) > 0)
                    break;
            }
            const PlannedNote note{(beat + 1.0 * piece / pieces) * harmony.beat + 0.025 * random.normal(),
                                   harmony.beat / pieces, key};
            if (!part.empty() && key == before && random.chance(0.5) && part.back().length + note.length < 1.8)
                part.back().length += note.length;
            else if (!random.chance(rests))
                part.push_back(note);
        }
    }
    return part;
}

Part melody(const Player &player, bool isolated, Random &random)
{
    Part part;
    const double pace = isolated ? random.between(0.8, 1.8) : std::exp(random.between(std::log(0.14), std::log(0.9)));
    int key = player.lowest() + random.below(player.highest() - player.lowest() + 1);
    for (double time = random.between(-0.3, 0.6); time < sceneSeconds;) {
        const double length = std::min(1.85, pace * std::array{0.5, 1.0, 1.0, 1.0, 1.5, 2.0}[random.below(6)]);
        if (!isolated && !player.sings() && random.chance(0.05)) {
            const int other = key + (key + 2 > player.highest() ? -1 : 1) * (1 + random.below(2));
            const double each = random.between(0.075, 0.14);
            for (int shakes = 2 * (2 + random.below(4)); shakes > 0; --shakes, time += each)
                part.push_back({time, each, shakes % 2 == 0 ? key : other});
            continue;
        }
        part.push_back({time, length, key});
        time += length + (isolated || random.chance(0.15) ? random.between(0.08, 0.7) : 0);
        key = std::clamp(key
                             + nearestInt(random.normal() * (isolated || random.chance(0.2) ? 7 : 2.2)
                                          * (random.chance(0.1) ? 0 : 1)),
                         player.lowest(), player.highest());
    }
    return part;
}

Part pianoPart(Random &random)
{
    Harmony harmony(random);
    const double bar = harmony.beat * random.between(1, 2.2);
    const int pulses = std::clamp(nearestInt(bar / std::exp(random.between(std::log(0.11), std::log(0.8)))), 1, 12);
    const double pulse = bar / pulses;
    const bool pedal = random.chance(0.6);
    const bool broken = random.chance(0.5);
    const bool octaves = random.chance(0.2);
    const double touch = random.between(0.35, 1.15);
    const double middle = 58 + 7 * random.normal();
    const double underTune = random.between(0, 9);
    const double tuneDensity = random.between(0.3, 1);
    const int chordSize = random.below(4);
    double tune = std::min(middle + random.between(8, 32), 102.0);
    Part part;
    for (int index = 0; (index - 0.3) * bar < sceneSeconds && index < countOf(harmony.chords); ++index) {
        const std::vector<int> &chord = harmony.chords[index];
        const double start = (index - 0.3) * bar;
        const auto play = [&](int step, int key, double lasts, double softer) {
            const double time = start + step * pulse + 0.008 * random.normal();
            const double treble = 0.3 * std::max(0, key - 72);
            part.push_back({.start = time,
                            .length = pedal ? start + bar + 0.03 - time : lasts * touch,
                            .key = std::clamp(key, 21, 108),
                            .level = Decibels(2 * random.normal() - softer - treble)});
        };
        const int bass = chordNoteNear(chord, middle - random.between(8, 22));
        play(0, bass, bar, underTune);
        if (random.chance(0.15))
            play(0, bass - 12, bar, underTune);
        for (int step = 0; step < pulses; ++step) {
            for (int voice = 0; voice < (broken ? 1 : chordSize) && random.chance(0.9); ++voice)
                play(step, chordNoteNear(chord, middle - 4 + 4 * (broken ? (step * (index % 2 + 1)) % 4 : voice)),
                     pulse, underTune);
            if (!random.chance(tuneDensity))
                continue;
            tune = std::clamp(tune + (random.chance(0.2) ? 0 : 2.5 * random.normal()), middle + 3, 105.0);
            const int key = random.chance(0.6) ? chordNoteNear(chord, tune) : nearestInt(tune);
            play(step, key, pulse / tuneDensity, 0);
            if (octaves || random.chance(0.15))
                play(step, octaves ? key - 12 : chordNoteNear(chord, key - 4), pulse / tuneDensity, 3);
        }
    }
    return onOwnStrings(part);
}

Part guitarPart(Random &random)
{
    const Harmony harmony(random);
    const double pulse = random.between(0.14, 0.55);
    const double position = 40 + random.between(0, 12);
    const double ringing = random.chance(0.6) ? 2 : random.between(0.1, 0.5);
    const double spread = random.between(0.001, 0.016);
    const double picking = random.between(0, 1);
    const int strings = 3 + random.below(4);
    const int pulsesInChord = 2 + random.below(7);
    Part part;
    for (int step = 0; (step - 0.5) * pulse < sceneSeconds; ++step) {
        const std::vector<int> &chord = harmony.chords[step / pulsesInChord % countOf(harmony.chords)];
        const int first = random.chance(picking) ? random.below(strings) : 0;
        int end = first;
        if (!random.chance(0.15))
            end = random.chance(picking / 2) ? first + 1 : strings;
        const double accent = 3 * random.normal();
        for (int string = first; string < end; ++string)
            part.push_back({.start = (step - 0.5) * pulse + spread * (step % 2 == 0 ? string : strings - string),
                            .length = std::min(ringing, (pulsesInChord - step % pulsesInChord) * pulse - 0.02),
                            .key = chordNoteNear(chord, position + (string > 0 ? 3 : 0) + 4.6 * string),
                            .level = Decibels(accent + 2 * random.normal() - 0.8 * string)});
    }
    return onOwnStrings(part);
}

} // namespace pitchsail
