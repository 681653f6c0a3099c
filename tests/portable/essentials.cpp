// What differs between standard libraries and between instruction sets. It needs no Qt, so any of them can build it.

#include "core/recording/analyse.h"
#include "core/support/number_text.h"

#include <atomic>
#include <iostream>

namespace pitchsail {
namespace {

int failures = 0;

void expect(bool holds, const std::string &claim)
{
    if (holds)
        return;
    ++failures;
    std::cerr << "not so: " << claim << '\n';
}

void addSine(Samples &sound, double midi, int harmonic, double amplitude)
{
    const double hertz = harmonic * 440 * std::exp2((midi - 69) / 12);
    for (int i = 0; i < countOf(sound); ++i)
        sound[i] += static_cast<float>(amplitude * std::sin(turn * hertz * i / workingRate));
}

void checkNumbers()
{
    expect(parseNumber("−1 200,5") == -1200.5 && parseNumber("2e3") == 2000 && parseNumber(".1") == 0.1,
           "numbers are read");
    expect(!parseNumber("1e999") && !parseNumber("12x") && !parseNumber("."), "what is no number is refused");
    expect(exactText(0.1) == "0.1" && fixedText(pi, 3) == "3.142", "numbers are written");
}

void checkStopping()
{
    expect(!StopToken().stop_requested(), "a job with no source runs on");
    StopSource source;
    StopSource copy = source;
    std::atomic<int> done = 0;
    try {
        parallelFor(1000, {.stop = source.get_token(), .onProgress = [&](double) { copy.request_stop(); }},
                    [&](int) { ++done; });
        expect(false, "stopped work throws");
    } catch (const Cancelled &) {
        expect(done <= 1 + workerCount(), "each worker stops after its current piece");
    }
    expect(source.stop_requested() && !source.request_stop(), "copies of a source share one request");
}

void checkGrid()
{
    // One sine in each octave, and in a different column each time.
    constexpr double amplitude = 0.05;
    Samples sound(2L * workingRate);
    for (int cell = 2; cell < gridCells; cell += 13)
        addSine(sound, 12 + cell, 1, amplitude);
    const Recording recording = analyse(memorySource(sound), {.method = Method::None, .tuning = concertA});
    const GridFrame &frame = recording.grid(recording.frameCount() / 2);
    for (int cell = 2; cell < gridCells; cell += 13) {
        expect(std::abs(frame[cell] / amplitude - 1) < 0.03, "cell " + std::to_string(cell) + " reads its sine");
        if (cell + 6 < gridCells)
            expect(frame[cell + 6] < amplitude / 10, "cell " + std::to_string(cell + 6) + " is nearly empty");
    }
}

void checkNotes()
{
    const std::vector<int> chord{57, 61, 64};
    Samples sound(workingRate);
    for (const int midi : chord) {
        for (int harmonic = 1; harmonic <= 10; ++harmonic)
            addSine(sound, midi, harmonic, 0.1 / harmonic);
    }
    const Recording recording = analyse(memorySource(sound), {.tuning = concertA});
    std::vector<int> found;
    for (const Detection &detection : recording.transcription->pitchesAt(recording.frameCount() / 2))
        found.push_back(nearestInt(detection.midi));
    expect(found == chord, "the notes of A major are found");
}

} // namespace
} // namespace pitchsail

int main()
{
    using namespace pitchsail;
    for (const auto check : {checkNumbers, checkStopping, checkGrid, checkNotes})
        check();
    return failures == 0 ? 0 : 1;
}
