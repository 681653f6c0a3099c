#include "core/recording/pitch_curve.h"

#include "core/tracking/voice_limit.h"
#include "core/tracking/voice_tracker.h"

#include <algorithm>
#include <numeric>

namespace pitchsail {
namespace {

/// Joins points that come in order of time into lines.
class LineJoiner {
public:
    explicit LineJoiner(Seconds spacing) : m_spacing(spacing) {}

    void add(CurvePoint point)
    {
        constexpr Cents widestMove{150};
        const auto stepsFrom = [&](std::size_t line) {
            return nearestInt((point.time - m_lines[line].back().time) / m_spacing);
        };
        const auto distance = [&](std::size_t line) {
            return stepsFrom(line) == 1 ? abs(centsBetween(m_lines[line].back().pitch, point.pitch)) : widestMove;
        };
        std::erase_if(m_open, [&](std::size_t line) { return stepsFrom(line) > 1; });
        if (const auto nearest = std::ranges::min_element(m_open, {}, distance);
            nearest != m_open.end() && distance(*nearest) < widestMove) {
            m_lines[*nearest].push_back(point);
        } else {
            m_open.push_back(m_lines.size());
            m_lines.push_back({point});
        }
    }

    std::vector<PitchLine> take() { return std::move(m_lines); }

private:
    Seconds m_spacing;
    std::vector<PitchLine> m_lines;
    std::vector<std::size_t> m_open;
};

double dotOfSeries(const std::vector<double> &a, const std::vector<double> &b)
{
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// A function of each point, less the straight line that fits it best.
std::vector<double> detrendedSeries(std::span<const CurvePoint> line, const auto &valueOf)
{
    std::vector<double> values(line.size());
    std::vector<double> times(line.size());
    std::ranges::transform(line, values.begin(), valueOf);
    std::ranges::transform(line, times.begin(), [&](CurvePoint point) { return (point.time - line[0].time).value(); });
    for (std::vector<double> *series : {&values, &times}) {
        const double mean = std::accumulate(series->begin(), series->end(), 0.0) / countOf(line);
        for (double &value : *series)
            value -= mean;
    }
    const double slope = dotOfSeries(values, times) / dotOfSeries(times, times);
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] -= slope * times[i];
    return values;
}

/// The sinusoid that fits a short stretch by least squares, if it accounts for most of the movement.
std::optional<Vibrato> swingOf(std::span<const CurvePoint> line)
{
    const std::vector<double> cents =
        detrendedSeries(line, [](CurvePoint point) { return absoluteCents(point.pitch).value(); });
    Vibrato best;
    double mostExplained = 0;
    for (int tenths = 25; tenths <= 110; ++tenths) {
        const double speed = turn * tenths / 10;
        const auto sines =
            detrendedSeries(line, [=](CurvePoint point) { return std::sin(speed * point.time.value()); });
        const auto cosines =
            detrendedSeries(line, [=](CurvePoint point) { return std::cos(speed * point.time.value()); });
        const double cross = dotOfSeries(sines, cosines);
        const double determinant = dotOfSeries(sines, sines) * dotOfSeries(cosines, cosines) - squared(cross);
        const double alongSine = dotOfSeries(cents, sines);
        const double alongCosine = dotOfSeries(cents, cosines);
        const double sine = (alongSine * dotOfSeries(cosines, cosines) - alongCosine * cross) / determinant;
        const double cosine = (alongCosine * dotOfSeries(sines, sines) - alongSine * cross) / determinant;
        if (const double explained = sine * alongSine + cosine * alongCosine; explained > mostExplained) {
            mostExplained = explained;
            best = {.rate = Hertz(tenths / 10.0), .extent = Cents(std::hypot(sine, cosine))};
        }
    }
    const double cycles = best.rate.value() * (line.back().time - line.front().time).value();
    const bool regular = mostExplained > 0.65 * dotOfSeries(cents, cents) && cycles >= 1.7;
    const bool usual = best.rate >= Hertz(3) && best.rate <= Hertz(10) && best.extent >= Cents(5);
    return regular && usual ? std::optional(best) : std::nullopt;
}

bool isNearNote(float midi, const FoundNote &note)
{
    return abs(centsBetween(note.pitch, hertzOfMidi(midi))) < Cents(200);
}

PitchLine followedLineOf(const VoiceTrack &voice, const FoundNote &note)
{
    PitchLine line;
    for (int step = firstStepFrom(note.firstFrame);
         step < std::min(firstStepFrom(note.endFrame), countOf(voice.points)); ++step) {
        if (const std::optional<float> midi = voice.points[step].midi; midi && isNearNote(*midi, note))
            line.push_back({.time = timeOfStep(step), .pitch = hertzOfMidi(*midi)});
    }
    return line;
}

/// The middle seconds of a note, measured again every 10 ms. Empty unless it sounds alone.
PitchLine remeasuredLineOf(const Recording &recording, const FoundNote &note)
{
    constexpr int mostFrames = 130;
    constexpr float loneClarity = 0.9F;
    const int frames = std::min(mostFrames, note.endFrame - note.firstFrame);
    const int first = (note.firstFrame + note.endFrame - frames) / 2;
    Pyramid sound;
    sound.load(recording.sound(timeOfFrame(first - marginFrames), timeOfFrame(first + frames + marginFrames)),
               marginSamples, frames);
    const VoiceEvidence evidence = measureVoice(sound, first);
    PitchLine line;
    for (int step = firstStepFrom(first); const VoiceStep &measured : evidence.steps) {
        if (const PeriodCandidate best = measured.candidates[0];
            best.clarity > loneClarity && isNearNote(best.midi, note))
            line.push_back({.time = timeOfStep(step), .pitch = hertzOfMidi(best.midi)});
        ++step;
    }
    return 4 * line.size() >= 3 * evidence.steps.size() ? line : PitchLine();
}

} // namespace

std::vector<PitchLine> pitchLines(const Recording &recording, Seconds from, Seconds to)
{
    if (recording.voice) {
        const std::vector<VoicePoint> &points = recording.voice->points;
        LineJoiner joiner(timeOfStep(1));
        for (int step = std::max(0, ceilInt(from / timeOfStep(1))); step < countOf(points) && timeOfStep(step) <= to;
             ++step) {
            if (const std::optional<float> midi = points[step].midi)
                joiner.add({.time = timeOfStep(step), .pitch = hertzOfMidi(*midi)});
        }
        return joiner.take();
    }
    LineJoiner joiner(frameDuration);
    for (int frame = ceilInt(from / frameDuration); timeOfFrame(frame) <= to; ++frame) {
        for (const Detection &pitch : recording.transcription->pitchesAt(frame))
            joiner.add({.time = timeOfFrame(frame), .pitch = pitch.frequency()});
    }
    return joiner.take();
}

std::optional<Vibrato> vibratoOf(std::span<const CurvePoint> line)
{
    if (line.size() < 8 || line.back().time - line.front().time < shortestVibrato)
        return std::nullopt;
    // A singer's rate wanders, so no one sinusoid fits a long note: stretches of it are fitted apart.
    constexpr Seconds stretch{0.6};
    constexpr int stretches = 9;
    const int length =
        std::clamp(ceilInt(countOf(line) * (stretch / (line.back().time - line.front().time))), 8, countOf(line));
    std::vector<Hertz> rates;
    std::vector<Cents> extents;
    for (int i = 0; i < stretches; ++i) {
        if (const std::optional<Vibrato> swing =
                swingOf(line.subspan(i * (countOf(line) - length) / (stretches - 1), length))) {
            rates.push_back(swing->rate);
            extents.push_back(swing->extent);
        }
    }
    if (2 * countOf(rates) < stretches)
        return std::nullopt;
    return Vibrato{.rate = median(rates), .extent = median(extents)};
}

NoteIntonation intonationOf(const Recording &recording, const FoundNote &note)
{
    PitchLine framed;
    for (const Detection &pitch : pitchesOfNote(*recording.transcription, note))
        framed.push_back({.time = timeOfFrame(pitch.frame), .pitch = pitch.frequency()});
    const PitchLine fine = recording.voice ? followedLineOf(*recording.voice, note) : remeasuredLineOf(recording, note);

    const PitchLine &whole = recording.voice ? fine : framed;
    Cents sum;
    for (const CurvePoint &point : whole)
        sum = sum + centsBetween(note.pitch, point.pitch);
    const Hertz mean = transposed(note.pitch, sum / std::max(1, countOf(whole)));
    std::optional<Vibrato> vibrato = vibratoOf(fine.empty() ? framed : fine);
    // The window of a step averages the pitch over a spread of 5 ms, and smoothing a followed voice makes that 8.7 ms.
    if (const double spread = recording.voice ? 0.0087 : 0.005; vibrato && !fine.empty())
        vibrato->extent = vibrato->extent * std::exp(squared(turn * vibrato->rate.value() * spread) / 2);
    return {.mean = mean,
            .offset = centsBetween(recording.keyOf(note).frequency(recording.tuningAt(note)), mean),
            .vibrato = vibrato,
            .smoothed = fine.empty()};
}

} // namespace pitchsail
