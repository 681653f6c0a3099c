#include "core/tuning/temperaments.h"

#include "core/support/message.h"
#include "core/units/ratio.h"
#include "core/units/tunings.h"

#include <array>
#include <numeric>

namespace pitchsail {
namespace {

Scale scaleOfSystem(std::string description, TuningSystem system)
{
    std::vector<Cents> sizes;
    for (int semitones = 1; semitones <= 12; ++semitones)
        sizes.push_back(degreeSize(system, semitones));
    return scaleOfCents(std::move(description), sizes);
}

/// Round the circle C, G, D…, each fifth is narrowed by its amount. The last fifth is whatever closes the circle.
Scale circleOfFifths(std::string description, const std::array<Cents, 11> &narrowed)
{
    std::vector<Cents> sizes(12, Cents(1200));
    Cents size;
    for (int fifth = 1; fifth < 12; ++fifth) {
        size = size + centsOfRatio(1.5) - narrowed[fifth - 1];
        sizes[7 * fifth % 12 - 1] = Cents(std::fmod(size.value(), 1200));
    }
    return scaleOfCents(std::move(description), sizes);
}

Scale withRatiosNamed(Scale scale)
{
    for (ScaleDegree &degree : scale.degrees) {
        if (const std::optional<Ratio> ratio = simplestRatio(ratioOf(degree.size), 1e-12, 1000))
            degree = {.size = ratio->cents(),
                      .ratio = std::to_string(ratio->numerator) + '/' + std::to_string(ratio->denominator)};
    }
    return scale;
}

std::vector<KnownTuning> workedOutTunings()
{
    const Cents comma = centsOfRatio(1.5) * 12 - Cents(7 * 1200);
    const Cents syntonic = centsOfRatio(81.0 / 80);
    const Cents pure;
    const Cents quarter = comma / 4;
    const Cents sixth = comma / 6;
    const Cents meantone = syntonic / 4;
    std::vector<KnownTuning> tunings{
        {.key = "just",
         .name = forTranslation("Just"),
         .scale = scaleOfSystem("Five-limit just intonation", TuningSystem::Just),
         .isSpelt = true},
        {.key = "pythagorean",
         .name = forTranslation("Pythagorean"),
         .scale = scaleOfSystem("Pythagorean tuning", TuningSystem::Pythagorean),
         .isSpelt = true},
        {.key = "meantone",
         .name = forTranslation("Meantone"),
         .scale = scaleOfSystem("Quarter-comma meantone", TuningSystem::Meantone),
         .isSpelt = true},
        {.key = "equal",
         .name = forTranslation("Equal"),
         .scale = scaleOfSystem("Equal temperament", TuningSystem::Equal)},
        {.key = "werckmeister",
         .name = forTranslation("Werckmeister"),
         .scale = circleOfFifths("Werckmeister III", {quarter, quarter, quarter, pure, pure, quarter})},
        {.key = "kirnberger",
         .name = forTranslation("Kirnberger"),
         .scale =
             circleOfFifths("Kirnberger III", {meantone, meantone, meantone, meantone, pure, pure, comma - syntonic})},
        {.key = "vallotti",
         .name = forTranslation("Vallotti"),
         .scale = circleOfFifths("Vallotti's temperament", {sixth, sixth, sixth, sixth, sixth})},
        {.key = "5-equal", .name = forTranslation("5 equal"), .scale = equalDivision(5)},
        {.key = "7-equal", .name = forTranslation("7 equal"), .scale = equalDivision(7)},
        {.key = "19-equal", .name = forTranslation("19 equal"), .scale = equalDivision(19)},
        {.key = "24-equal", .name = forTranslation("24 equal"), .scale = equalDivision(24)},
        {.key = "31-equal", .name = forTranslation("31 equal"), .scale = equalDivision(31)},
        {.key = "bohlen-pierce",
         .name = forTranslation("Bohlen–Pierce"),
         .scale = equalDivision(13, {.size = centsOfRatio(3), .ratio = "3/1"})},
    };
    for (KnownTuning &tuning : tunings)
        tuning.scale = withRatiosNamed(tuning.scale);
    return tunings;
}

} // namespace

const std::vector<KnownTuning> &knownTunings()
{
    static const std::vector<KnownTuning> tunings = workedOutTunings();
    return tunings;
}

const KnownTuning *findTuning(std::string_view key)
{
    const auto found = std::ranges::find(knownTunings(), key, &KnownTuning::key);
    return found == knownTunings().end() ? nullptr : &*found;
}

std::string speltName(int tonicChroma, int semitones, const Notation &notation)
{
    // Places on the line of fifths, with F at 0 and B at 6. Each further 7 adds a sharp.
    const int tonic = modulo(7 * tonicChroma + 1, 12);
    const int place = (notation.flats && tonic > 6 ? tonic - 12 : tonic) + modulo(7 * semitones + 5, 12) - 5;
    const int sharps = floorDivide(place, 7);
    const int letter = modulo(5 + 7 * modulo(place, 7), 12);
    const bool german = notation.language == NoteLanguage::German;
    std::string name = chromaName(letter, notation);
    if (german && name == "H" && sharps == -1)
        return "B";
    const char *flat = german ? "es" : "♭";
    const char *sharp = german ? "is" : "♯";
    for (int count = 0; count < std::abs(sharps); ++count) {
        const bool afterVowel = german && sharps < 0 && (name == "A" || name == "E");
        const char *sign = sharps > 0 ? sharp : flat;
        name += afterVowel ? "s" : sign;
    }
    return name;
}

} // namespace pitchsail
