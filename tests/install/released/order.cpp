#include "checks.h"

namespace released {
namespace {

/// Whether `Aggregate{a, b, …}` fills just these members, in this order. New members may follow them.
/// One put in between either moves those after it, or lies in their padding and is too narrow for their values.
template <class Aggregate, class... Member>
bool startsWith(Member Aggregate::*...members)
{
    static_assert(std::is_aggregate_v<Aggregate> && requires { Aggregate{std::declval<Member>()...}; });
    std::allocator<Aggregate> allocator;
    Aggregate *room = allocator.allocate(1);
    void *next = room;
    std::size_t space = sizeof(Aggregate);
    const auto comesNext = [&]<class Type>(Type *member) {
        const bool follows = std::align(alignof(Type), 1, next, space) == member;
        next = member + 1;
        return follows;
    };
    const bool inOrder = (comesNext(&(room->*members)) && ...);
    allocator.deallocate(room, 1);
    return inOrder;
}

template <class Enumeration>
bool countsFromZero(std::initializer_list<Enumeration> values)
{
    int next = 0;
    return std::ranges::all_of(values, [&](Enumeration value) { return static_cast<int>(value) == next++; });
}

} // namespace

void checkAggregates()
{
    CHECK(startsWith(&Note::midi));
    CHECK(startsWith(&GridMove::delta, &GridMove::omega));
    CHECK(startsWith(&Cell::column, &Cell::height));
    CHECK(startsWith(&CellWindow::cyclesPerSample, &CellWindow::samples));
    CHECK(startsWith(&BriefCells::Taps::cosines, &BriefCells::Taps::sines));
    CHECK(startsWith(&Vertex::offset, &Vertex::height));
    CHECK(startsWith(&AudioFormat::sampleRate, &AudioFormat::channels, &AudioFormat::statedDuration));
    CHECK(startsWith(&ConstantQ::Kernel::firstBin, &ConstantQ::Kernel::weights, &ConstantQ::Kernel::mirroredWeights));
    CHECK(startsWith(&Tone::amplitude, &Tone::frequency, &Tone::phase));
    CHECK(startsWith(&ModelScale::lowestFrequency, &ModelScale::fullAmplitude));
    CHECK(startsWith(&Spectrum::Peak::hertz, &Spectrum::Peak::level, &Spectrum::Peak::contrast));
    CHECK(startsWith(&TuningEvidence::direction, &TuningEvidence::weight, &TuningEvidence::squaredWeight));
    CHECK(startsWith(&ScoreNote::start, &ScoreNote::duration, &ScoreNote::partials));
    CHECK(startsWith(&Sinusoid::amplitude, &Sinusoid::cycles, &Sinusoid::phase));
    CHECK(startsWith(&Crossing::angle, &Crossing::rising));
    CHECK(startsWith(&SinusoidPair::lower, &SinusoidPair::upper));
    CHECK(startsWith(&HarmonicNumbers::m, &HarmonicNumbers::n));
    CHECK(startsWith(&Band::from, &Band::to, &Band::value));
    CHECK(startsWith(&SymmetryPattern::secondDerivative, &SymmetryPattern::crossings, &SymmetryPattern::whole,
                     &SymmetryPattern::left, &SymmetryPattern::mirroredRight, &SymmetryPattern::difference,
                     &SymmetryPattern::symmetry));
    CHECK(startsWith(&Qol::quotient, &Qol::octaves, &Qol::loudness));
    CHECK(startsWith(&Hsv::hue, &Hsv::saturation, &Hsv::value));
    CHECK(startsWith(&Rgb::red, &Rgb::green, &Rgb::blue));
    CHECK(startsWith(&ToneForms::afp, &ToneForms::qol, &ToneForms::hsv, &ToneForms::rgb));
    CHECK(startsWith(&Addition::x, &Addition::y, &Addition::transposedX, &Addition::transposedY, &Addition::ratio,
                     &Addition::symmetry, &Addition::plainSum, &Addition::transposedSum, &Addition::sum,
                     &Addition::grey, &Addition::xIndex, &Addition::yIndex));
    CHECK(startsWith(&ComputedPitch::status, &ComputedPitch::result, &ComputedPitch::steps));
    CHECK(startsWith(&MelodyNote::tones, &MelodyNote::played, &MelodyNote::computed));
    CHECK(startsWith(&Equilibrium::ratio, &Equilibrium::amplitudeRatio, &Equilibrium::balancedRatio,
                     &Equilibrium::state, &Equilibrium::entire, &Equilibrium::duration, &Equilibrium::waveform,
                     &Equilibrium::peakAngles));
    CHECK(startsWith(&TimeWindow::duration, &TimeWindow::wholePeriod));
    CHECK(startsWith(&FundamentalComparison::fundamental, &FundamentalComparison::distance,
                     &FundamentalComparison::fundamentalPlace, &FundamentalComparison::pitchPlace,
                     &FundamentalComparison::sameQuotient, &FundamentalComparison::sameOctave));
    CHECK(startsWith(&Job::stop, &Job::onProgress));
    CHECK(startsWith(&Parameter::kind, &Parameter::tone));
    CHECK(startsWith(&SweepAxis::parameter, &SweepAxis::from, &SweepAxis::to));
    CHECK(startsWith(&PhasePoint::phase, &PhasePoint::pitch));
    CHECK(startsWith(&PhaseResponse::branches, &PhaseResponse::group));
    CHECK(startsWith(&PitchMap::across, &PitchMap::up, &PitchMap::columns, &PitchMap::rows, &PitchMap::pitches));
    CHECK(startsWith(&FrameSpectra::slow, &FrameSpectra::main, &FrameSpectra::quick));
    CHECK(startsWith(&Candidate::midi, &Candidate::salience, &Candidate::level));
    CHECK(startsWith(&Opinion::candidate, &Opinion::odds, &Opinion::probability, &Opinion::plain, &Opinion::age,
                     &Opinion::summary));
    CHECK(startsWith(&Detection::frame, &Detection::midi, &Detection::confidence, &Detection::level));
    CHECK(startsWith(&Network::layers));
    CHECK(startsWith(&Network::Layer::inputs, &Network::Layer::outputs, &Network::Layer::weights,
                     &Network::Layer::biases));
    CHECK(startsWith(&NoteModel::harmonics, &NoteModel::context));
    CHECK(startsWith(&FoundNote::firstFrame, &FoundNote::endFrame, &FoundNote::pitch, &FoundNote::level));
    CHECK(startsWith(&Transcription::notes, &Transcription::pitches));
    CHECK(startsWith(&EdgeType::name, &EdgeType::generators, &EdgeType::basic, &EdgeType::backDeltas,
                     &EdgeType::characteristic, &EdgeType::structure));
    CHECK(startsWith(&ReductionGraph::nodes, &ReductionGraph::edges));
    CHECK(startsWith(&ReductionGraph::Edge::from, &ReductionGraph::Edge::to, &ReductionGraph::Edge::removedOffset));
    CHECK(startsWith(&NeighbourCounts::moore, &NeighbourCounts::vonNeumann));
    CHECK(startsWith(&HarmonicGraph::vertices, &HarmonicGraph::edges));
    CHECK(startsWith(&HarmonicGraph::Edge::harmonic, &HarmonicGraph::Edge::fundamental, &HarmonicGraph::Edge::number));
    CHECK(startsWith(&SinkStep::graph, &SinkStep::chosen, &SinkStep::foundBefore));
    CHECK(startsWith(&SimulationSettings::fewest, &SimulationSettings::most, &SimulationSettings::samples,
                     &SimulationSettings::seed));
    CHECK(startsWith(&Tally::fundamentals, &Tally::interpretations, &Tally::falseFundamentals, &Tally::terminalTypes,
                     &Tally::simpleFalse, &Tally::simpleMissed, &Tally::weights));
    CHECK(startsWith(&Simulation::byCount, &Simulation::total));
    CHECK(startsWith(&AnalysisSettings::transform, &AnalysisSettings::method, &AnalysisSettings::channel,
                     &AnalysisSettings::tuning, &AnalysisSettings::keepSound, &AnalysisSettings::keepGrid));
    CHECK(startsWith(&Swing::low, &Swing::high));
    CHECK(startsWith(&RecordingBlock::frames, &RecordingBlock::grid, &RecordingBlock::detections,
                     &RecordingBlock::energy, &RecordingBlock::loudestCell, &RecordingBlock::tuning,
                     &RecordingBlock::sound, &RecordingBlock::soundStep, &RecordingBlock::swings));
    CHECK(startsWith(&Recording::settings, &Recording::format, &Recording::duration, &Recording::tuning,
                     &Recording::gridTuning, &Recording::complete, &Recording::damaged, &Recording::framesPerBlock,
                     &Recording::blocks, &Recording::transcription));
    CHECK(startsWith(&Harmonic::number, &Harmonic::frequency, &Harmonic::amplitude, &Harmonic::status));
    CHECK(startsWith(&HarmonicSeries::fundamental, &HarmonicSeries::harmonics));
    CHECK(startsWith(&NoteSound::sound, &NoteSound::series, &NoteSound::damaged));
    CHECK(startsWith(&Ratio::numerator, &Ratio::denominator));
    CHECK(startsWith(&JustInterval::name, &JustInterval::ratio, &JustInterval::semitones));
    CHECK(startsWith(&IntervalName::simple, &IntervalName::octaves, &IntervalName::falling));
    CHECK(startsWith(&NamedRatio::name, &NamedRatio::ratio, &NamedRatio::semitones));
    CHECK(startsWith(&NormalisedReading::position, &NormalisedReading::size, &NormalisedReading::semitones,
                     &NormalisedReading::name));
    CHECK(startsWith(&HarmonicMeeting::first, &HarmonicMeeting::second, &HarmonicMeeting::interval));
    CHECK(startsWith(&CoincidenceReading::best, &CoincidenceReading::nearMisses));
    CHECK(startsWith(&IntervalReading::method1, &IntervalReading::method2, &IntervalReading::disagreement));
    CHECK(startsWith(&MelodyStep::onset, &MelodyStep::offset, &MelodyStep::measured, &MelodyStep::interval,
                     &MelodyStep::rebuilt));
    CHECK(startsWith(&LabelledNote::path, &LabelledNote::label, &LabelledNote::instrument, &LabelledNote::row));
    CHECK(startsWith(&Accuracy::total, &Accuracy::right, &Accuracy::rightChroma));
    CHECK(startsWith(&Evaluation::outcomes, &Evaluation::failures));
    CHECK(startsWith(&Evaluation::Outcome::note, &Evaluation::Outcome::answer));
    CHECK(startsWith(&Evaluation::Failure::note, &Evaluation::Failure::cause));
    CHECK(startsWith(&SingleNote::pitch, &SingleNote::damaged));
    CHECK(startsWith(&Explanation::accepted, &Explanation::rejected));
    CHECK(startsWith(&Explanation::Part::harmonic, &Explanation::Part::cell));
    CHECK(startsWith(&Explanation::Accepted::pitch, &Explanation::Accepted::note, &Explanation::Accepted::parts));
    CHECK(startsWith(&Explanation::Rejected::note, &Explanation::Rejected::confidence, &Explanation::Rejected::harmonic,
                     &Explanation::Rejected::of));
    CHECK(startsWith(&PooledGrid::firstFrame, &PooledGrid::framesPerColumn, &PooledGrid::columns));
    CHECK(startsWith(&Playback::start, &Playback::end, &Playback::loopFrom, &Playback::mix));
    CHECK(startsWith(&MemoryFile::bytes, &MemoryFile::position));
    CHECK(startsWith(&Notation::a4, &Notation::language, &Notation::unit, &Notation::flats, &Notation::middleCOctave));
    CHECK(startsWith(&TypedInterval::size, &TypedInterval::ratio));
}

void checkEnumerations()
{
    CHECK(countsFromZero({Shape::Turnstile, Shape::Gamma}));
    CHECK(countsFromZero({Transform::Sharp, Transform::Paper}));
    CHECK(countsFromZero({AudioFileType::Wav, AudioFileType::Flac}));
    CHECK(countsFromZero({Timbre::Sine, Timbre::Sawtooth, Timbre::Square, Timbre::Reed, Timbre::Bright}));
    CHECK(countsFromZero({PitchStatus::Definite, PitchStatus::Grey, PitchStatus::Cancelled, PitchStatus::Silent}));
    CHECK(countsFromZero({EquilibriumState::Low, EquilibriumState::Equilibrium, EquilibriumState::High}));
    CHECK(countsFromZero({ParameterKind::Amplitude, ParameterKind::Loudness, ParameterKind::Frequency,
                          ParameterKind::PhaseAngle, ParameterKind::Transposition}));
    CHECK(
        countsFromZero({PhaseGroup::Constant, PhaseGroup::Bipolar, PhaseGroup::Discontinuous, PhaseGroup::Continuous}));
    CHECK(countsFromZero({Method::None, Method::Naive, Method::Simple, Method::Hps, Method::Best}));
    CHECK(countsFromZero({Neighbourhood::Outside, Neighbourhood::Moore, Neighbourhood::VonNeumann}));
    CHECK(countsFromZero({HarmonicStatus::Measured, HarmonicStatus::Dropped, HarmonicStatus::Undetected}));
    CHECK(countsFromZero({Disagreement::None, Disagreement::BetweenSemitones, Disagreement::Inharmonic,
                          Disagreement::FilledInHarmonics}));
    CHECK(countsFromZero({PlaybackMix::Sound, PlaybackMix::Notes, PlaybackMix::Both}));
    CHECK(countsFromZero({DecimalMark::Unknown, DecimalMark::Point, DecimalMark::Comma}));
    CHECK(countsFromZero({NoteLanguage::English, NoteLanguage::German, NoteLanguage::FixedDo}));
    CHECK(countsFromZero({PitchUnit::InHertz, PitchUnit::InNotes, PitchUnit::InMidi, PitchUnit::InAbsoluteCents}));
    CHECK(countsFromZero({TuningSystem::Just, TuningSystem::Pythagorean, TuningSystem::Meantone, TuningSystem::Equal}));
    CHECK(countsFromZero({VideoType::Gif, VideoType::Mp4}));
}

} // namespace released
