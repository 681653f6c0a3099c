#include "checks.h"

#include <atomic>

namespace released {

void checkSupport()
{
    CHECK(near(turn, 2 * pi) && countOf(std::array{1, 2}) == 2 && squared(3) == 9 && median<int>({3, 1, 2}) == 2);
    CHECK(nearestInt(1.6) == 2 && floorInt(1.6) == 1 && ceilInt(1.2) == 2 && modulo(-1, 12) == 11
          && floorDivide(-1, 12) == -1);
    const Message message("%1!", {"hello"});
    CHECK(message.english() == "hello!" && message.pattern == "%1!" && message.arguments.size() == 1);
    CHECK(substitute("%2%1", {"a", "b"}) == "ba" && excerpt("short") == "short");
    CHECK(InputError("no %1", {"tone"}).message().english() == "no tone");
    CHECK(plainText(" −1 ") == "-1" && lowerCase("Hz") == "hz" && parseNumber("1,200", DecimalMark::Comma) == 1.2);
    CHECK(parseNumber("2e3") == 2000 && exactText(0.1) == "0.1" && fixedText(pi, 2) == "3.14"
          && shortText(pi, 3) == "3.14");

    Random random(1);
    CHECK(random.below(1) == 0 && near(random.between(2, 3), 2.5, 0.5) && random.chance(1)
          && near(random.normal(), 0, 9));
    MemoryFile file{"abc", 1};
    CHECK(file.write("xyz", 3) == 3 && file.bytes == "axyz" && file.seek(-1, SEEK_END) == 3);

    std::stop_source source;
    double progress = 0;
    const Job job{source.get_token(), [&](double fraction) { progress = fraction; }};
    job.report(0.5);
    std::atomic<int> sum = 0;
    parallelFor(5, job.quiet(), [&](int i) { sum += i; });
    CHECK(progress == 0.5 && sum == 10);
    onEveryCore([&] { ++sum; });
    CHECK(sum == 10 + workerCount());
    source.request_stop();
    CHECK(throws<Cancelled>([&] { job.throwIfCancelled(); }));
}

void checkUnits()
{
    const Hertz a5 = concertA * 2;
    const Cents octave = centsBetween(concertA, a5);
    CHECK(near(octave, 1200) && near(centsOfRatio(2), 1200) && near(ratioOf(octave), 2)
          && nearestSemitones(octave) == 12);
    CHECK(near(transposed(a5, -octave), 440) && near(abs(concertA - a5) + a5 / 2, 880) && a5 > concertA);
    CHECK(near(savarts(octave), savartsPerOctave) && near(savartsPerOctave, 301.03, 0.001)
          && near(millioctaves(octave), 1000));
    CHECK(near(radians(Phase(180)), pi) && near(phaseFromRadians(pi), 180));
    CHECK(near(decibelsOf(10), 20) && near(amplitudeRatio(Decibels(-20)), 0.1));
    CHECK(near(midiOf(a5), 81) && near(hertzOfMidi(69, Hertz(415)), 415) && near(absoluteCents(a5), 8100));
    const Note note = nearestNote(a5);
    CHECK(note == Note{69} + 12 && note.chroma() == 9 && note.octave() == 5 && near(note.frequency(), 880));

    const Ratio fifth{3, 2};
    CHECK(fifth.value() == 1.5 && near(fifth.cents(), 701.955, 0.001) && fifth.text() == "3:2");
    CHECK((fifth * Ratio{4, 3}).reduced() == Ratio{2, 1} && fifth.inverted() == Ratio{2, 3});
    CHECK(simplestRatio(1.5, 1e-9, 10) == fifth && nearestSimpleRatio(Cents(700)) == fifth);
    CHECK(tuningSystems.size() >= 4 && near(degreeSize(TuningSystem::Just, 4), 386.314, 0.001));

    CHECK(justIntervals().size() == 17 && equalName(7) == "perfect fifth"
          && nameOfSemitones(4).text() == "major third");
    CHECK(compounded(JustInterval{"perfect fifth", fifth, 7}, 1, false).semitones == 19);
    CHECK(nearestJustInterval(Cents(700)).ratio == fifth && nameOfInterval(fifth.cents()).simple == "perfect fifth");

    const Notation german{concertA, NoteLanguage::German, PitchUnit::InNotes, false, 3};
    CHECK(chromaName(11, german) == "H" && octaveNumber({60}, german) == 3 && noteName({61}, {}) == "C♯4");
    CHECK(asciiName({61}) == "C#4" && centsText(Cents(14)) == "+14 ¢" && noteWithCents(a5, {}) == "A5");
    CHECK(german != Notation() && lowestA4 <= Hertz(300) && highestA4 >= Hertz(600));
    CHECK(near(parsePitch(pitchText(a5, PitchUnit::InMidi, {})), 880) && parseNote("A5") == note);
    CHECK(parseInterval("3:2").value() == 1.5 && std::get<TypedInterval>(parsePitchOrInterval("3:2")).ratio == fifth);
    CHECK(near(parsePitchFrom(Hertz(200), "3/2"), 300) && throws([] { parsePitch("loud"); }));
}

void checkComplexes()
{
    const ModelScale scale{Hertz(30), 1000};
    const Tone x{9, Hertz(200), Phase(90)};
    const Tone y{4, Hertz(300), Phase(90)};
    const Complex pair{x, y};
    CHECK(scale == ModelScale() && scale.covers(x.frequency) && near(scale.frequencyCeiling(), 30 << modelOctaves));
    CHECK(near(x.at(Seconds(0)), 9) && near(scale.loudness(x), 40)
          && near(scale.amplitudeFor(Luts(40), y.frequency), 4));
    CHECK(throws([] { checkScale({Hertz(0), 1}); }) && throws([] { checkToneCount(mostTones + 1); }));
    CHECK(throws([&] { checkTone({2 * largestAmplitude}, scale); }) && !throws([&] { checkComplex(pair, scale); }));
    CHECK(snapped(1 + 1e-12) == 1 && near(reduced(Phase(-90)), 270) && sameFrequency(x.frequency, Hertz(200)));

    const Qol qol = qolOf(x, scale);
    const Hsv hsv = hsvOf(qol);
    CHECK(near(qol.quotient, 200.0 / 120) && near(qol.loudness, 40) && near(hsv.value, 0.4) && !isGrey(hsv));
    CHECK(near(toneOf(qolOf(hsvOf(rgbOf(hsv))), scale).frequency, 200));
    CHECK(near(formsOf(formsOf(x, scale).rgb, scale).afp.amplitude, 9)
          && (Rgb{1, 2, 3} * 2 + Rgb{9, 0, 0}).largest() == 11);

    // Arcela's first worked example.
    const Complex example{{2, Hertz(468), Phase(0)}, {1.3, Hertz(585), Phase(216)}};
    const ComputedPitch pitch = computePitch(example);
    const Addition &step = pitch.steps.at(0);
    CHECK(pitch.definite() && near(pitch.pitch().value(), 263.593, 0.001)
          && computePitchOnly(example) == pitch.pitch());
    CHECK(step.ratio == HarmonicNumbers{4, 5} && !step.cancelled() && step.xIndex != Addition::runningSum);
    CHECK(near(patternOf(step).symmetry, step.symmetry));
    CHECK(near(sectionAngle({1, 1, 1}), diagonalAngle().value()) && near(diagonalAngle(), 35.26, 0.01));

    const SinusoidPair waves{{1, 1, 0.5}, {0, 2, 0}};
    const std::vector<Crossing> crossings = zeroCrossings(waves);
    CHECK(crossings.size() == 2 && near(crossings.at(0).angle, pi - 0.5) && !crossings.at(0).rising);
    CHECK(near(waves.at(0), std::sin(0.5)) && near(waves.derivative().at(0), std::cos(0.5)) && !waves.cancels());
    // A sum of cosines is its own mirror image.
    const SymmetryPattern symmetry = symmetryPattern(x, y, 2);
    const Pattern &whole = symmetry.whole;
    CHECK(near(symmetry.symmetry, 1) && near(whole.back().to, turn) && near(limitingSymmetry(x, y), 1));
    CHECK(harmonicNumbers(x.frequency, y.frequency) == HarmonicNumbers{2, 3});
    CHECK(equilibriumOf(x, y).entire && near(balanced({x, {1, y.frequency}}, true).at(1).amplitude, 4));

    CHECK(near(commonFundamental(pair).value(), 100) && near(displayWindow(pair).duration, 0.01));
    CHECK(near(compareWithFundamental(example, pitch, scale).value().fundamental, 117));
    CHECK(near(autocorrelation(pair, Seconds(0.01)), 1) && near(autocorrelationPitch(pair, Hertz(30)).value(), 100, 1));
    CHECK(templateMatch(pair, Hertz(100)) > templateMatch(pair, Hertz(110))
          && near(templatePitch(pair, Hertz(30)).value(), 100, 1));

    const Parameter phase{ParameterKind::PhaseAngle, 1};
    Complex varied = pair;
    phase.set(varied, 45, scale);
    CHECK(phase.valueIn(varied, scale) == 45 && !phase.isFrequency() && parseParameter(phase.name()) == phase);
    const SweepAxis axis{phase, 0, 360};
    CHECK(std::ranges::count(parametersOf(2), phase) == 1 && naturalAxis(phase, pair, scale) == axis);
    CHECK(axis.at(0.5) == 180 && axis.fractionOf(90) == 0.25);
    CHECK(phaseResponse({x}, 0, scale).group == PhaseGroup::Constant);
    CHECK(pitchMap(pair, scale, axis, {{ParameterKind::Amplitude, 0}, 1, 2}, 2, 3).pitches.size() == 6);
}

void checkGrid()
{
    const Note c4{60};
    CHECK(gridCells == gridColumns * gridOctaves && cellIndex(highestGridNote) == 119
          && noteOfCell(0) == lowestGridNote);
    CHECK(isOnGrid(c4) && throws([] { checkOnGrid({0}); }));
    const GridMove fifth{1, 0};
    CHECK(Cell::of(c4).moved(fifth) == Cell{1, 4} && Cell{1, 4}.note() == Note{67} && moved(c4, fifth) == Note{67});
    CHECK(moveBetween({67}, c4) == fifth.inverse() && fifth.text() == "δ" && configurationOf({62}) == "Γ⊢");
    CHECK(std::string(symbolOf(shapeOf(c4))) == "⊢" && movesOf(Shape::Gamma)[2] == GridMove{1, 2});
    CHECK(partsOf(c4) == std::array<Note, shapeParts>{{{60}, {72}, {79}, {84}}} && sourcesOf({84})[3] == c4);

    // D4, A5 and D6 fake D5.
    const Note fake{74};
    NoteSet played(std::vector<Note>{{62}, {81}});
    played.insert({86});
    const NoteSet heard = soundedBy(played);
    NoteSet shapes = naiveFundamentals(heard);
    CHECK(shapes.size() == 4 && shapes.without(played) == falseFundamentals(played)
          && withoutInharmonics(heard) == heard);
    CHECK(falseFundamentals(played).notes() == std::vector{fake} && !simpleFundamentals(shapes).contains(fake));
    shapes.erase(fake);
    CHECK(shapes == played);

    const NoteSet one = soundedBy(NoteSet(std::vector{c4}));
    const HarmonicGraph graph = harmonicGraph(one);
    CHECK(graph.inDegree(c4) == 3 && graph.outDegree(c4) == 0 && sinkAlgorithm(one).at(0).chosen == c4);

    const GeneratorSet generators = GeneratorSet::around(fake, played);
    CHECK(generators == GeneratorSet::ofOffsets({-12, 7, 12}) && generators.offsets() == std::vector{-12, 7, 12});
    CHECK(GeneratorSet(generators.bits()).size() == 3 && GeneratorSet::count == 1 << countOf(generatorOffsets()));
    CHECK(generators.fakesShape() && generators.isIrreducible() && generators.reductions().empty());
    CHECK(generators.supplying(0).size() == 1 && generators.withoutSecondHarmonic().size() == 2);
    CHECK(terminalTypes(generators) == std::vector{typeOf(generators)} && reductionGraph(generators).nodes.size() == 1);
    CHECK(std::ranges::count(irreducibleSets(), generators) == 1 && countOf(edgeTypes()) == edgeTypeCount);
    const EdgeType &first = edgeTypes().front();
    CHECK(first.key() == "I" && GeneratorSet::around(fake, NoteSet(first.example(fake))).isBasic());
    CHECK(neighbourhoodOf(fifth) == Neighbourhood::VonNeumann && neighbourCounts(fake, generators).vonNeumann == 3);
    CHECK(fewestNeighbours(fake).moore <= 3);

    const SimulationSettings solos{1, 1, 10, 7};
    const Simulation simulation = simulate(solos);
    CHECK(simulation.total.interpretations == 10 && simulation.byCount.at(0).falseFundamentals == 0);
    CHECK(solos != SimulationSettings() && throws([] { checkSimulation({1, 1, mostSimulationSamples + 1}); }));
    const Tally tally{5, 2, 24, 48, 12, 12, {6, 18}};
    CHECK(tally.falsePerInterpretation() == 12 && tally.share(0) == 0.25 && tally.meanTerminalTypes() == 2);
    CHECK(near(tally.naiveAccuracy(), 0.9) && near(tally.simpleAccuracy(), 0.95)
          && near(tally.strictSimpleAccuracy(), 0.9));
}

} // namespace released
