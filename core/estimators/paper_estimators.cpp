#include "core/estimators/paper_estimators.h"

#include <numeric>

namespace pitchsail {
namespace {

float shapeAmplitude(const GridFrame &frame, Note fundamental)
{
    float sum = 0;
    for (const Note part : partsOf(fundamental))
        sum += isOnGrid(part) ? frame[cellIndex(part)] : 0;
    return sum;
}

float amplitudeAtMultiple(const GridFrame &frame, double multiple)
{
    const auto silence = static_cast<float>(amplitudeRatio(Decibels(silenceLevel)));
    return std::max(static_cast<float>(multiple) * std::accumulate(frame.begin(), frame.end(), 0.0F) / gridCells,
                    silence);
}

NoteSet cellsFrom(const GridFrame &frame, float amplitude)
{
    NoteSet cells;
    for (int cell = 0; cell < gridCells; ++cell) {
        if (frame[cell] >= amplitude)
            cells.insert(noteOfCell(cell));
    }
    return cells;
}

} // namespace

float audibleThreshold(const GridFrame &frame)
{
    return amplitudeAtMultiple(frame, exampleThreshold);
}

NoteSet audibleCells(const GridFrame &frame)
{
    return cellsFrom(frame, audibleThreshold(frame));
}

double clarityOf(const GridFrame &frame)
{
    const std::vector<Note> audible = audibleCells(frame).notes();
    double mean = 0;
    for (const Note note : audible)
        mean += frame[cellIndex(note)] / static_cast<double>(audible.size());
    return mean;
}

GridFrame withoutInharmonics(const GridFrame &frame)
{
    GridFrame kept{};
    for (const Note note : withoutInharmonics(audibleCells(frame)).notes())
        kept[cellIndex(note)] = frame[cellIndex(note)];
    return kept;
}

NoteSet naiveFundamentals(const GridFrame &frame)
{
    return shapesAbove(frame, exampleThreshold);
}

NoteSet shapesAbove(const GridFrame &frame, double shapeThreshold)
{
    // Algorithm 1 keeps every cell of a whole shape, so it would change nothing here.
    const NoteSet heard = cellsFrom(frame, amplitudeAtMultiple(frame, shapeThreshold));
    NoteSet found;
    for (const Note note : naiveFundamentals(heard).notes()) {
        const float own = shapeAmplitude(frame, note);
        if (own > shapeAmplitude(frame, note + -1) && own >= shapeAmplitude(frame, note + 1))
            found.insert(note);
    }
    return found;
}

std::optional<Note> heaviestShape(const GridFrame &frame)
{
    const std::vector<Note> audible = audibleCells(frame).notes();
    if (audible.empty())
        return std::nullopt;
    return std::ranges::max(audible, {}, [&](Note note) {
        return shapeAmplitude(frame, note + -1) + shapeAmplitude(frame, note) + shapeAmplitude(frame, note + 1);
    });
}

ShapeEstimator::ShapeEstimator(Method method, Hertz tuning, double shapeThreshold)
    : m_method(method), m_tuning(tuning), m_threshold(shapeThreshold), m_transform(Transform::Paper, tuning)
{
}

std::vector<Detection> ShapeEstimator::estimate(const Pyramid &sound)
{
    std::vector<GridFrame> frames(sound.frames());
    m_transform.analyse(sound, frames);
    std::vector<Detection> found;
    for (int frame = 0; frame < sound.frames(); ++frame) {
        const NoteSet shapes = shapesAbove(frames[frame], m_threshold);
        const NoteSet accepted = m_method == Method::Simple ? simpleFundamentals(shapes) : shapes;
        for (const Note note : shapes.notes())
            found.push_back({frame, static_cast<float>(midiOf(note.frequency(m_tuning))),
                             accepted.contains(note) ? 1.0F : 0.0F,
                             static_cast<float>(decibelsOf(shapeAmplitude(frames[frame], note)).value())});
    }
    return found;
}

std::vector<Detection> HarmonicProductEstimator::estimate(const Pyramid &sound)
{
    constexpr int harmonics = 5;
    std::vector<Detection> found;
    for (int frame = 0; frame < sound.frames(); ++frame) {
        m_spectrum.measure(sound, frame);
        if (m_spectrum.loudest() < silenceLevel)
            continue;
        int bestBin = 0;
        float bestProduct = -1e9;
        for (int bin = m_spectrum.binOf(27); bin * harmonics < countOf(m_spectrum.levels()); ++bin) {
            float product = 0; // a sum, in decibels
            for (int number = 1; number <= harmonics; ++number)
                product += m_spectrum.level(bin * number);
            if (product > bestProduct) {
                bestProduct = product;
                bestBin = bin;
            }
        }
        const Hertz pitch(bestBin * static_cast<double>(m_spectrum.binHertz()));
        found.push_back({frame, static_cast<float>(midiOf(pitch)), 1, m_spectrum.loudest()});
    }
    return found;
}

EstimatorKind naiveEstimatorKind()
{
    return {.title = forTranslation("Naive"),
            .about = forTranslation("The paper's first algorithm: every shape on the grid is a note."),
            .readsShapes = true,
            .assumesNoUndertones = true,
            .make = [](Hertz tuning, double shapeThreshold) -> std::unique_ptr<Estimator> {
                return std::make_unique<ShapeEstimator>(Method::Naive, tuning, shapeThreshold);
            }};
}

EstimatorKind simpleEstimatorKind()
{
    return {.title = forTranslation("Simple"),
            .about = forTranslation(
                "The paper's second algorithm: the naive notes, without those that the others could fake."),
            .readsShapes = true,
            .assumesNoUndertones = true,
            .make = [](Hertz tuning, double shapeThreshold) -> std::unique_ptr<Estimator> {
                return std::make_unique<ShapeEstimator>(Method::Simple, tuning, shapeThreshold);
            }};
}

EstimatorKind harmonicProductEstimatorKind()
{
    return {.title = forTranslation("HPS"),
            .about = forTranslation(
                "The harmonic product spectrum, which is the paper's baseline. It finds one pitch at a time."),
            .assumesNoUndertones = true,
            .make = [](Hertz, double) -> std::unique_ptr<Estimator> {
                return std::make_unique<HarmonicProductEstimator>();
            }};
}

} // namespace pitchsail
