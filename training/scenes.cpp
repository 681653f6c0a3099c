#include "training/scenes.h"

#include "training/parts.h"
#include "training/room.h"

namespace pitchsail {
namespace {

constexpr double curveSeconds = static_cast<double>(curveStep) / workingRate;

/// In semitones either way.
double widestVibratoOf(const Player &player, Random &random)
{
    if (player.sings() || (player.isPlain() && random.chance(0.5)))
        return 1.1;
    return random.chance(0.2) ? 0.7 : 0.3;
}

/// How one player shapes notes.
struct Manner {
    double tuning;
    double scatter;
    double vibrato;
    double vibratoRate;
    double drift;
    double glide;
    double gap;
    double release;
    /// How often a note slides up into its pitch.
    double scoops;
    /// How far the level of a held note wavers, in nepers.
    double tremolo;
    /// How fast the pitch of a syllable may rise or fall, in semitones a second.
    double inflection = 0;

    Manner(const Player &player, double ensembleTuning, bool exact, Random &random)
        : tuning(ensembleTuning), scatter(exact ? 0 : random.between(0.01, 0.13)),
          vibrato(player.decays() || exact || random.chance(0.5)
                      ? 0
                      : random.between(0.02, widestVibratoOf(player, random))),
          vibratoRate(random.between(4.5, 7)),
          drift(player.decays() || exact ? 0 : random.between(0, player.sings() ? 0.3 : 0.07)),
          glide(player.sings() || (!player.decays() && !exact && random.chance(0.15)) ? random.between(0.01, 0.06) : 0),
          gap(random.chance(0.5) ? 0 : random.between(0, 0.1)), release(random.between(0.006, 0.035)),
          scoops(player.sings() || (!player.decays() && random.chance(0.08)) ? random.between(0, 0.8) : 0),
          tremolo(player.decays() || exact || random.chance(0.5) ? 0 : random.between(0, 0.4))
    {
    }
};

std::vector<double> pitchCurve(const PlannedNote &note, int keyBefore, double seconds, const Manner &manner,
                               Random &random)
{
    const double centre = note.key + manner.tuning + manner.scatter * random.normal();
    const double from = manner.glide > 0 ? std::clamp(keyBefore - note.key - 0.7, -3.0, 3.0) : 0;
    const std::array angles{random.between(0, turn), random.between(0, turn), random.between(0, turn)};
    const double scoop = random.chance(manner.scoops) ? random.between(0.5, 2.5) : 0;
    const double scoopTime = std::min(random.between(0.06, 0.2), note.length / 2);
    const double fall = random.chance(manner.scoops / 2) ? random.between(-1, 3) : 0;
    const double swelling = random.chance(0.5) ? 4 : 100;
    const double slope = manner.inflection * random.normal();
    std::vector<double> curve(static_cast<std::size_t>(seconds / curveSeconds) + 1);
    for (std::size_t i = 0; i < curve.size(); ++i) {
        const double time = static_cast<double>(i) * curveSeconds;
        curve[i] =
            centre + slope * (std::min(time, note.length) - note.length / 2)
            + (scoop > 0 ? -scoop * std::max(0.0, 1 - time / scoopTime)
                         : from * std::exp(-time / (manner.glide + 1e-9)))
            - fall * std::min(1.3, std::exp((time - note.length) / 0.04))
            + manner.vibrato * std::min(1.0, time * swelling) * std::sin(turn * manner.vibratoRate * time + angles[0])
            + manner.drift * (std::sin(5 * time + angles[1]) + 0.4 * std::sin(61 * time + angles[2]));
    }
    return curve;
}

/// Adds a note to the track, and labels the frames in which it is within 26 dB of its own loudest, or 40 if it decays.
void perform(const PlannedNote &note, int keyBefore, const Player &player, const Manner &manner, Samples &track,
             TrainingScene &scene, Random &random)
{
    const double held = std::max(0.07, note.length - manner.gap * random.between(0.3, 1));
    const std::vector<double> curve = pitchCurve(note, keyBefore, held + 6 * manner.release, manner, random);
    Samples sound = player.play(curve, random);
    const double attack = player.decays() ? 0.002 : random.between(0.004, 0.06);
    const double swell = player.decays() || manner.scatter == 0 ? 0 : random.between(-0.9, 0.6);
    const double waverRate = turn * (random.chance(0.5) ? manner.vibratoRate : random.between(1, 5));
    double before = 0;
    for (std::size_t block = 0; block < curve.size(); ++block) {
        const double time = static_cast<double>(block + 1) * curveSeconds;
        const double gain = std::min(1.0, time / attack)
                            * std::exp(swell * time / held + manner.tremolo * std::sin(waverRate * time)
                                       - std::max(0.0, time - held) / manner.release);
        for (int i = 0; i < curveStep; ++i)
            sound[block * curveStep + i] *= static_cast<float>(before + (gain - before) * i / curveStep);
        before = gain;
    }

    const auto start = static_cast<int>(note.start * workingRate);
    const std::span<const double> whole(curve.data(), static_cast<std::size_t>(held / curveSeconds));
    scene.onsets.push_back({.frame = (note.start + attack / 3) / frameDuration.value(),
                            .midi = static_cast<float>(median(std::vector(whole.begin(), whole.end()))),
                            .startingMidi = static_cast<float>(whole[std::min<std::size_t>(whole.size() - 1, 20)])});
    std::map<int, double> levels;
    double loudest = 1e-9;
    for (int frame = floorDivide(start, frameHop) + 1; frame * frameHop - start < countOf(sound); ++frame) {
        const int from = std::max(0, frame * frameHop - start - frameHop / 2);
        levels[frame] = rootMeanSquare(std::span(sound).subspan(from, std::min(frameHop, countOf(sound) - from)));
        loudest = std::max(loudest, levels[frame]);
    }
    for (const auto &[frame, level] : levels) {
        const int offset = frame * frameHop - start;
        const double least = player.decays() ? 0.01 : 0.05;
        if (frame >= 0 && frame < sceneFrames && level > least * loudest
            && offset < (held + 1.6 * manner.release) * workingRate)
            scene.pitches[frame].push_back(static_cast<float>(curve[offset / curveStep]));
    }
    const auto gain = static_cast<float>(amplitudeRatio(note.level + Decibels(2 * random.normal())) / loudest);
    for (int i = std::max(0, -start); i < countOf(sound) && start + i < countOf(track); ++i)
        track[start + i] += gain * sound[i];
}

void addPart(const Part &part, const Player &player, const Manner &manner, TrainingScene &scene, Random &random)
{
    Samples track(scene.sound.size());
    for (int keyBefore = part.empty() ? 0 : part.front().key; const PlannedNote &note : part) {
        if (note.start < sceneSeconds)
            perform(note, std::exchange(keyBefore, note.key), player, manner, track, scene, random);
    }
    const double level = rootMeanSquare(track);
    if (manner.scatter > 0)
        colour(track, random);
    const auto gain =
        static_cast<float>(level / (rootMeanSquare(track) + 1e-12) * amplitudeRatio(Decibels(random.between(-5, 5))));
    std::ranges::transform(scene.sound, track, scene.sound.begin(), [=](float a, float b) { return a + gain * b; });
}

void addEnsemble(const SampleBank &bank, int voices, double tuning, bool exact, TrainingScene &scene, Random &random)
{
    const Harmony harmony(random);
    const bool oneInstrument = random.chance(0.35);
    const double rests = random.chance(0.6) ? 0.02 : 0.25;
    const double spacing = voices == 2 ? random.between(3, 18) : random.between(3.5, 9);
    const double middle = std::clamp(61 + 7 * random.normal(), 46.0, 80.0);
    std::optional<Player> player;
    for (int voice = 0; voice < voices; ++voice) {
        const double centre = std::clamp(
            middle + (voice - (voices - 1) / 2.0) * spacing - (voice == 0 ? random.between(0, 5) : 0), 26.0, 100.0);
        if (!oneInstrument)
            player.reset();
        while (!player || centre < player->lowest() + 2 || centre > player->highest() - 2)
            player.emplace(bank, random);
        addPart(chordPart(harmony, centre, *player, rests, random), *player, Manner(*player, tuning, exact, random),
                scene, random);
    }
}

void addStruckStrings(const SampleBank &bank, double tuning, TrainingScene &scene, Random &random)
{
    const bool piano = random.chance(0.7);
    const Player player(bank, random, piano ? Player::Family::Piano : Player::Family::Guitar);
    Manner manner(player, tuning, false, random);
    manner.scatter = random.between(0.005, piano ? 0.04 : 0.08);
    manner.gap = 0;
    addPart(piano ? pianoPart(random) : guitarPart(random), player, manner, scene, random);
}

/// Syllables: short, gliding and never in tune.
void addSpeech(const SampleBank &bank, TrainingScene &scene, Random &random)
{
    const Player player(bank, random, Player::Family::Voice);
    Manner manner(player, 0, false, random);
    manner.scatter = 1;
    manner.vibrato = manner.scoops = manner.glide = 0;
    manner.inflection = random.between(5, 20);
    const double middle = random.between(44, 61);
    Part part;
    for (double time = random.between(0, 0.5); time < sceneSeconds;) {
        const double length = random.between(0.08, 0.36);
        part.push_back({.start = time,
                        .length = length,
                        .key = std::max(player.lowest(), nearestInt(middle + 2 * random.normal())),
                        .level = Decibels(4 * random.normal())});
        time += length + random.between(0.04, random.chance(0.15) ? 0.7 : 0.16);
    }
    addPart(part, player, manner, scene, random);
}

void addDrums(const SampleBank &bank, Samples &sound, Random &random)
{
    for (int hits = 2 + random.below(14); hits > 0; --hits) {
        const Samples &drum = bank.drums[random.below(countOf(bank.drums))];
        const auto gain =
            static_cast<float>(random.between(0.1, 1.2) / (rootMeanSquare(std::span(drum).first(4096)) + 1e-9));
        for (int i = 0, start = random.below(countOf(sound)); i < countOf(drum) && start + i < countOf(sound); ++i)
            sound[start + i] += gain * drum[i];
    }
}

} // namespace

TrainingScene makeScene(const SampleBank &bank, std::uint64_t seed)
{
    Random random(seed);
    TrainingScene scene{.seed = seed};
    const int voices =
        std::array{0, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 5, 5, 6}[random.below(26)];
    const double tuning = random.between(-0.5, 0.5);
    const bool exact = random.chance(0.08); // as a synthesiser plays
    if (voices > 0 && random.chance(0.24)) {
        addStruckStrings(bank, tuning, scene, random);
    } else if (voices == 1 && !exact && random.chance(0.1)) {
        addSpeech(bank, scene, random);
    } else if (voices == 1) {
        const Player player(bank, random, random.chance(0.2) ? Player::Family::Voice : Player::Family::Any);
        addPart(melody(player, random.chance(0.45), random), player, Manner(player, tuning, exact, random), scene,
                random);
    } else if (voices > 1) {
        addEnsemble(bank, voices, tuning, exact, scene, random);
    }
    if (random.chance(voices == 0 ? 0.5 : 0.1))
        addDrums(bank, scene.sound, random);
    const bool isInClass = voices > 0 && random.chance(0.36);
    if (random.chance(exact ? 0.25 : 0.72) || isInClass) {
        const int pick = random.below(10) + (isInClass ? 5 : 0);
        using enum Room;
        reverberate(scene.sound,
                    std::array{Studio, Studio, Studio, Studio, Studio, Studio, Classroom, Hall, HardWalls, Classroom,
                               Classroom, Classroom, Classroom, Classroom, Hall}[pick],
                    random);
    }
    if (isInClass) {
        if (random.chance(0.8))
            throughSmallMicrophone(scene.sound, random);
        addRoomNoise(scene.sound,
                     (rootMeanSquare(scene.sound) + 1e-6) * amplitudeRatio(Decibels(random.between(-24, -3))), random);
    } else if (voices == 0 && random.chance(0.4)) {
        addRoomNoise(scene.sound, amplitudeRatio(Decibels(random.between(-50, -10))), random);
    } else if (voices == 0 || random.chance(exact ? 0.3 : 0.88)) {
        addNoise(scene.sound,
                 amplitudeRatio(Decibels(random.chance(0.85) ? random.between(-65, -28) : random.between(-28, -10))),
                 random);
    }
    if (random.chance(0.25))
        scene.sound = byWayOf16Kilohertz(scene.sound);
    if (random.chance(0.05)) {
        const auto limit = static_cast<float>(random.between(0.5, 2.5) * rootMeanSquare(scene.sound));
        for (float &sample : scene.sound)
            sample = std::clamp(sample, -limit, limit);
    }
    return scene;
}

} // namespace pitchsail
