#include "checks.h"

#include <fstream>

namespace released {
namespace {

constexpr Note a3{57};
constexpr int middleFrame = 20;

Complex sawtooth(double hertz)
{
    return harmonicsOf(Timbre::Sawtooth, Hertz(hertz), 8);
}

/// One second.
Samples soundOf(const Complex &tones)
{
    return renderScore(levelled({{Seconds(0), Seconds(1), tones}}));
}

Pyramid pyramidOf(const Samples &sound)
{
    Pyramid pyramid;
    pyramid.load(sound, 0, 40);
    pyramid.decimate();
    return pyramid;
}

float peakOf(Voice &voice)
{
    Samples buffer(workingRate / 4);
    voice.addTo(buffer);
    return std::ranges::max(buffer);
}

std::filesystem::path fileOf(const Samples &sound)
{
    std::ofstream("released.wav", std::ios::binary) << encodeAudio(sound, AudioFileType::Wav);
    return "released.wav";
}

// What a user derives from the interfaces must stay complete.
struct SteadyVoice : Voice {
    bool addTo(std::span<float> buffer) override
    {
        std::ranges::fill(buffer, 0.5F);
        return true;
    }
};
struct EmptyReader : AudioReader {
    AudioFormat format() const override { return {8000, 2, Seconds(0)}; }
    int read(std::span<float>) override { return 0; }
};
struct GuessingEstimator : Estimator {
    std::vector<Detection> estimate(const Pyramid &sound) override { return {{sound.frames() - 1, 69, 0.9F, -6}}; }
};

} // namespace

void checkAudio()
{
    CHECK(sampleAt(Seconds(1)) == 44100 && near(timeOfSample(workingRate), 1)
          && throws([] { checkDuration(longestRecording * 2); }));
    CHECK(lowestSampleRate <= 4000 && highestSampleRate >= 384000 && mostChannels >= 32);
    const Samples sine = soundOf(harmonicsOf(Timbre::Sine, concertA, 1));
    CHECK(near(std::ranges::max(sine), headroom, 0.001) && encodeAudio(sine, AudioFileType::Flac).starts_with("fLaC"));

    MonoStream stream(openAudio(fileOf(sine)), 0);
    Samples read;
    stream.fill(read, 2 * sine.size());
    CHECK(near(read.at(5000), sine[5000], 1e-5) && near(stream.durationSoFar(), 1) && stream.format().channels == 1
          && !stream.damaged());
    CHECK(openSamples(std::make_shared<Samples>(3))->read(read) == 3 && !EmptyReader().damaged());
    Resampler resampler(workingRate / 2);
    Samples doubled;
    resampler.convert(sine, doubled);
    resampler.convert({}, doubled);
    CHECK(doubled.size() == 2 * sine.size());

    Mixer mixer;
    mixer.setVolume(0.5F);
    mixer.play(std::make_shared<SteadyVoice>());
    mixer.render(read);
    CHECK(mixer.isPlaying() && near(read.back(), 0.25, 0.001));
    mixer.clear();
    CHECK(!mixer.isPlaying());

    const Complex limited = withinLimit({{2, concertA}, {1, highestSynthesised * 1.1}}, 0.5);
    CHECK(limited[0].amplitude <= 0.5 && limited[1].amplitude == 0);
    OscillatorBank bank;
    bank.setTones({{2, concertA}});
    SampleVoice samples({0.1F, 0.3F});
    ScoreVoice score(inTurn({{{0.1, concertA}}, {{0.2, concertA}}}, Seconds(1)), Seconds(1));
    CHECK(near(peakOf(bank), headroom, 0.01) && near(peakOf(samples), 0.3) && peakOf(score) > 0.15);
    Samples mix;
    mixInto(mix, 100, sine, 0.2);
    CHECK(mix.size() == sine.size() + 100 && near(std::ranges::max(mix), 0.2, 0.001));

    const Score scale = scaleDemonstration(true);
    CHECK(!exampleChorale().empty() && scale.size() == 15 && near(scale.at(0).partials.at(0).frequency, 192));
    CHECK(near(melodyOn(sawtooth(220), {}).at(0).played, 220) && melodyBeat > Seconds(0));

    VideoWriter video(VideoType::Gif, 2, 2, 10);
    video.addFrame(std::vector<std::uint32_t>(4, 0xFF0000U));
    CHECK(video.finish().starts_with("GIF89a"));
}

void checkAnalysis()
{
    static_assert(std::is_same_v<RealFft, Fft<float>>);
    RealFft fft(8);
    ComplexFft complexFft(8);
    std::ranges::fill(fft.input(), 1.0F);
    CHECK(fft.size() == 8 && fft.run().size() == 5 && near(fft.run()[0].real(), 8) && complexFft.run().size() == 8);
    CHECK(near(hannWindow(8).at(4), 0.5) && vertexOf(0, 1, 1).offset == 0.5F);

    const Samples sine = soundOf({{1, concertA}});
    const Pyramid pyramid = pyramidOf(sine);
    CHECK(frameAt(timeOfFrame(3)) == 3 && sampleAt(frameDuration) == frameHop
          && marginSamples == marginFrames * frameHop);
    CHECK(pyramid.frames() == 40 && Pyramid::rate(Pyramid::levels - 1) < 100
          && near(*pyramid.at(0, 1), sine[frameHop], 0.01));
    Pyramid stepwise;
    std::ranges::copy(sine, std::back_inserter(stepwise.startLoading(0, 40)));
    stepwise.finishLoading(40);
    CHECK(near(*stepwise.at(0, 1), sine[frameHop], 0.01));

    Spectrum spectrum(1, 2048, 4096);
    spectrum.measure(pyramid, middleFrame);
    spectrum.findPeaks(-20);
    const int bin = spectrum.binOf(440);
    CHECK(spectrum.peaks().size() == 1 && near(spectrum.nearestPeak(bin).hertz, 440, 0.5)
          && spectrum.contrast(bin) > 10);
    CHECK(near(spectrum.loudest(), -3.1, 0.5) && spectrum.level(bin) == spectrum.levels()[bin]);
    CHECK(near(spectrum.binHertz(), 22050.0 / 4096) && spectrum.topHertz() > 8000);

    std::vector<GridFrame> frames(40);
    ConstantQ(Transform::Sharp, concertA).analyse(pyramid, frames);
    CHECK(near(frames[middleFrame][cellIndex({69})], headroom, 0.01)
          && near(windowLength(Transform::Sharp, Hertz(340)), 0.1));
    CHECK(lowestTuning <= Hertz(392) && highestTuning >= Hertz(494));
    std::array<CellWindow, gridColumns> windows;
    windows.fill({440.0 / workingRate, 2 * BriefCells::step});
    const OctavePowers powers = BriefCells(windows).meanPowers(&sine[10000], 2);
    CHECK(near(powers[0], squared(headroom), 0.01));

    TuningEvidence evidence;
    evidence.add(TuningMeter().measure(pyramidOf(soundOf(sawtooth(221)))));
    CHECK(near(evidence.estimate().value(), 442, 1));
    const Samples saw = soundOf(sawtooth(220));
    const Complex partials = measurePartials(std::span(saw).subspan(4000, 16000));
    CHECK(near(strongest(partials, 1).at(0).frequency, 220, 0.1)
          && near(harmonicsAmong(partials, Hertz(220), 3).at(2).frequency, 660, 0.1));
}

void checkEstimators()
{
    const Pyramid sound = pyramidOf(soundOf(sawtooth(220)));
    const auto hears = [&](Estimator &&estimator, Note note) {
        return std::ranges::any_of(estimator.estimate(sound), [&](const Detection &found) {
            return found.accepted() && nearestNote(found.frequency()) == note && found.level > silenceLevel;
        });
    };
    CHECK(methodNames[0] == "none" && methodNames[1] == "naive" && methodNames[2] == "simple" && methodNames[3] == "hps"
          && methodNames[4] == "best");
    CHECK(makeEstimator(Method::None, concertA) == nullptr
          && hears(std::move(*makeEstimator(Method::Best, concertA)), a3));
    CHECK(hears(ShapeEstimator(Method::Naive, concertA), a3) && hears(HarmonicProductEstimator(), a3)
          && hears(GuessingEstimator(), {69}));

    FrameSpectra spectra;
    spectra.measure(sound, middleFrame);
    const std::vector<Candidate> candidates = findCandidates(spectra);
    CHECK(near(candidates.at(0).midi, 57, 0.05) && countOf(candidates) <= mostCandidates && lowestCandidate < 21
          && highestCandidate > 108);
    CHECK(hasPlainRollOff(spectra, candidates[0]) && &spectra.suitedTo(100) == &spectra.slow);
    const NoteModel &model = builtInNoteModel();
    std::vector<float> features(harmonicFeatureCount);
    Network::Activations activations;
    describeHarmonics(spectra, candidates[0], features);
    model.harmonics.run(features, activations);
    CHECK(activations.back().at(0) > 0);

    BestEstimator best(model);
    const Context context = best.firstOpinions(sound).subspan(middleFrame, 2 * contextFrames + 1);
    const FrameOpinions &now = context[contextFrames];
    const Opinion &opinion = *now.near(57);
    CHECK(now.probabilityNear(57) > 0.5 && now.expectedNotes() > 0.5 && deservesSecondLook(context, opinion));
    features.resize(contextFeatureCount);
    describeContext(context, opinion, features);
    model.context.run(features, activations);
    CHECK(activations.back().at(0) > 0 && opinion.summary.size() == summaryWidth);
    FrameOpinions single;
    single.assign({&opinion, 1}, -6);
    CHECK(single.all().size() == 1 && single.level() == -6);

    Network saved = Network::withWidths(std::array{2, 32, 1});
    Network loaded = saved;
    saved.layers.back().biases.at(0) = 0.5F;
    const std::string bytes = saved.bytes();
    std::string_view rest = bytes;
    loaded.load(rest);
    CHECK(rest.empty() && loaded.layers.back().biases.at(0) == 0.5F);

    std::vector<Detection> steady;
    for (int frame = 10; frame < 30; ++frame)
        steady.push_back({frame, 69, 1, -6});
    const Transcription transcription = trackNotes(weighedByTexture(steady));
    const FoundNote &note = transcription.notes.at(0);
    CHECK(note.soundsAt(middleFrame) && near(note.offset() - note.onset(), timeOfFrame(20).value(), 0.05));
    CHECK(transcription.notesAt(middleFrame).size() == 1 && transcription.pitchesAt(middleFrame).size() == 1);
    CHECK(near(dominantPitch(transcription, true).value(), 440, 0.01) && leastUsefulConfidence < 0.5);

    GridFrame frame{};
    for (const Note part : partsOf(a3))
        frame[cellIndex(part)] = 0.3F;
    CHECK(near(audibleThreshold(frame), 3.25 * 1.2 / 120) && audibleCells(frame).size() == 4
          && near(clarityOf(frame), 0.3));
    CHECK(withoutInharmonics(frame) == frame && naiveFundamentals(frame).contains(a3) && heaviestShape(frame) == a3);
}

void checkRecordings()
{
    const Samples sound = soundOf(sawtooth(220));
    const AnalysisSettings settings{Transform::Sharp, Method::Best, 0, concertA, true, true};
    const AudioSource source = memorySource(sound);
    int framesSeen = 0;
    Recording recording =
        analyse(source, settings, {}, [&](const Recording &partial) { framesSeen = partial.frameCount(); });
    recording.transcribe();
    CHECK(recording.complete && recording.settings == settings && near(recording.duration, 1)
          && framesSeen <= recording.frameCount());
    CHECK(recording.strongestNote() == a3 && recording.noteOf(recording.singlePitch().value()) == a3
          && recording.isAvailable(a3));
    CHECK(near(recording.grid(middleFrame)[cellIndex(a3)], recording.loudestCell(), 0.01));
    const float peak = std::ranges::max(sound);
    Samples piece(1);
    recording.readSound(5000, piece);
    CHECK(near(piece[0], sound[5000], 0.001) && recording.sound(Seconds(0), Seconds(1)).size() == sound.size());
    CHECK(near(recording.swing(middleFrame).high, peak, 0.01)
          && near(pooledWaveform(recording, Seconds(0), Seconds(1), 2).at(1).high, peak, 0.01));
    const PooledGrid pooled = pooledGrid(recording, Seconds(0), Seconds(1), 4, false);
    CHECK(pooled.columnAt(pooled.edge(1.5)) == 1
          && near(normalisedFrame(recording, middleFrame, true)[cellIndex(a3)], 1));

    CHECK(explainMoment(recording, middleFrame).accepted.at(0).note == a3 && clearestFrame(recording, 5, 6) == 5);
    CHECK(near(partialsAt(recording, Seconds(0.5), Hertz(220)).at(1).frequency, 440, 0.1));
    CHECK(nearestNote(transcribePassage(recording, Method::Hps, 5, 35).notes.at(0).pitch) == a3);
    CHECK(BlockAnalyser(recording).analyse(pyramidOf(sound), 0)->frames == 40);
    CHECK(LiveAnalysis(settings).append(sound).strongestNote() == a3 && longestLiveRecording >= Seconds(1800));

    std::string text;
    const ByteSink sink = [&](std::string_view bytes) { text += bytes; };
    writeGridCsv(recording, sink);
    CHECK(std::exchange(text, {}).starts_with("time_s,C0"));
    writeMirexFrames(recording, sink);
    CHECK(std::ranges::count(std::exchange(text, {}), '\n') == recording.frameCount());
    writeNotesCsv(recording, sink);
    CHECK(std::ranges::count(std::exchange(text, {}), '\n') == 2);
    writeNotesMidi(recording, sink);
    CHECK(text.starts_with("MThd"));

    const Playback loop{Seconds(0), Seconds(1), Seconds(0.5), PlaybackMix::Sound};
    RecordingVoice voice(recording, loop);
    CHECK(near(loop.positionAfter(Seconds(1.25)), 0.75) && peakOf(voice) > 0.1);

    const std::filesystem::path file = fileOf(sound);
    const auto [pitch, damaged] = analyseSingleNote(fileSource(file), Method::Best);
    CHECK(near(pitch.value(), 220, 1) && !damaged);
    auto [rate, channels, stated] = openAudio(file)->format();
    CHECK(rate == workingRate && channels == 1 && stated.has_value());
    const auto &[measured, series, cut] = measureNote(fileSource(file));
    CHECK(!measured.empty() && series.has_value() && !cut);
    const Evaluation evaluation =
        evaluate({{file, a3, "saw", 1}, {file, a3 + 12, "saw", 2}, {"absent.wav", a3}}, Method::Best);
    CHECK(evaluation.accuracy().share() == 0.5 && evaluation.accuracy("saw").chromaShare() == 1);
    CHECK(evaluation.instruments() == std::vector<std::string>{"saw"} && evaluation.failures.size() == 1);
}

void checkIntervals()
{
    const HarmonicSeries low = fitSeries(sawtooth(220), Hertz(220));
    const HarmonicSeries high = fitSeries(sawtooth(330), Hertz(330));
    CHECK(low.measuredCount() == 8 && near(low.at(9).frequency, 1980) && near(low.inharmonicity(), 0));
    const IntervalReading reading = readInterval(low, high);
    CHECK(reading.agree() && near(reading.fromEqual(), 1.955, 0.001) && near(reading.fromJust(), 0));
    const HarmonicMeeting meeting = readCoincidence(low, high).best;
    CHECK(meeting.first.number == 3 && meeting.coincides() && meeting.measured() && near(meeting.beatRate(), 0));
    CHECK(abs(meeting.miss()) < coincidenceTolerance && near(readNormalised(low, high).position, 1.5));

    Samples sound = soundOf(sawtooth(220));
    CHECK(near(measureSeries(sound).value().fundamental, 220, 0.1)
          && near(measureSeries(sound, Hertz(221)).fundamental, 220, 0.1));
    CHECK(near(measureNote(memorySource(sound)).series.value().fundamental, 220, 0.1));
    CHECK(near(separateTwoNotes(sound).at(0).fundamental, 220, 0.1));

    CHECK(rebuildNotes({Hertz(220), Hertz(330)}, {60}) == std::vector<Note>{{60}, {67}});
    std::ranges::copy(soundOf(sawtooth(330)), std::back_inserter(sound));
    const Recording tune = analyse(memorySource(sound), {.keepSound = true});
    CHECK(melodyOf(tune, Seconds(0), Seconds(2), Note{60}).at(1).rebuilt == Note{67});
}

} // namespace released
