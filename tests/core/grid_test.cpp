#include "core/grid/harmonic_graph.h"
#include "core/grid/simulation.h"
#include "tests/support/suite.h"

#include <set>

namespace pitchsail {
namespace {

NoteSet keysOf(std::initializer_list<int> numbers)
{
    NoteSet notes;
    for (const int midi : numbers)
        notes.insert({midi});
    return notes;
}

QString movesText(Note fake, GeneratorSet generators)
{
    QStringList moves;
    for (const int offset : generators.offsets())
        moves << QString::fromStdString(moveBetween(fake, fake + offset).text());
    return moves.join(' ');
}

} // namespace

class GridTest : public QObject {
    Q_OBJECT

private slots:
    void theGroupActionIsSemitoneArithmetic()
    {
        QVERIFY(holdsForAll([] {
            const Note note{anyWhole(12, 131)};
            const GridMove move{anyWhole(-30, 30), anyWhole(-4, 4)};
            RC_ASSERT(moved(note, move).midi
                      == 12 * (note.midi / 12 + move.omega) + (note.midi + 7 * move.delta + 1200) % 12);
            RC_ASSERT(moved(moved(note, move), move.inverse()).midi == note.midi);
            for (int part = 0; const int semitones : {0, 12, 19, 24}) {
                RC_ASSERT(partsOf(note)[part].midi == note.midi + semitones);
                RC_ASSERT(sourcesOf(note)[part++].midi == note.midi - semitones);
            }
        }));
    }

    void eachPartHasThreeGenerators()
    {
        const GeneratorSet all(GeneratorSet::count - 1);
        const std::vector<std::vector<int>> expected{{-24, -19, -12}, {-12, -7, 12}, {-5, 7, 19}, {5, 12, 24}};
        for (int part = 0; part < shapeParts; ++part)
            QCOMPARE(all.supplying(part).offsets(), expected[part]);
    }

    void enumerationGivesTables1And2()
    {
        const std::vector<GeneratorSet> sets = irreducibleSets();
        QCOMPARE(countOf(sets), 27);
        QCOMPARE(std::ranges::count_if(sets, &GeneratorSet::isBasic), 24);
        struct Row {
            std::string name;
            std::vector<int> offsets;
            int backDeltas, characteristic;
            std::string structure;
            QString afterGamma, afterTurnstile;
        };
        const std::vector<Row> table{
            {"I", {-12, 24}, 0, 2, "f0 = f1 ≠ f3", "ω⁻¹ ω²", "ω⁻¹ ω²"},
            {"II", {-24, 12}, 0, 2, "f0 ≠ f1 = f3", "ω⁻² ω", "ω⁻² ω"},
            {"III", {-12, 5}, 1, 2, "f0 = f1 ≠ f3", "ω⁻¹ δ⁻¹", "ω⁻¹ ωδ⁻¹"},
            {"IV", {-19, 12}, 1, 2, "f0 ≠ f1 = f3", "ω⁻²δ⁻¹ ω", "ω⁻¹δ⁻¹ ω"},
            {"V", {-24, -7, 24}, 1, 3, "f0 ≠ f1 ≠ f3", "ω⁻² ω⁻¹δ⁻¹ ω²", "ω⁻² δ⁻¹ ω²"},
            {"VI", {-24, -7, 5}, 2, 3, "f0 ≠ f1 ≠ f3", "ω⁻² ω⁻¹δ⁻¹ δ⁻¹", "ω⁻² δ⁻¹ ωδ⁻¹"},
            {"VII", {-19, -7, 24}, 2, 3, "f0 ≠ f1 ≠ f3", "ω⁻²δ⁻¹ ω⁻¹δ⁻¹ ω²", "ω⁻¹δ⁻¹ δ⁻¹ ω²"},
            {"VIII", {-19, -7, 5}, 3, 3, "f0 ≠ f1 ≠ f3", "ω⁻²δ⁻¹ ω⁻¹δ⁻¹ δ⁻¹", "ω⁻¹δ⁻¹ δ⁻¹ ωδ⁻¹"}};
        for (int index = 0; const Row &row : table) {
            const EdgeType &type = edgeTypes()[index++];
            QCOMPARE(type.name, row.name);
            QCOMPARE(type.generators.offsets(), row.offsets);
            QCOMPARE(type.backDeltas, row.backDeltas);
            QCOMPARE(type.characteristic, row.characteristic);
            QCOMPARE(type.structure, row.structure);
            QCOMPARE(movesText({60}, type.generators), row.afterGamma);
            QCOMPARE(movesText({67}, type.generators), row.afterTurnstile);
        }
        QCOMPARE(edgeTypes().back().generators.offsets(), (std::vector{-12, 12}));
        QCOMPARE(edgeTypes().back().key(), "irreducible");
    }

    void neighbourhoodsGiveTable3()
    {
        for (const auto &[midi, configuration, moore, vonNeumann] :
             {std::tuple(66, "ΓΓ", 1, 0), {67, "⊢Γ", 1, 1}, {60, "Γ⊢", 2, 0}}) {
            QCOMPARE(configurationOf({midi}), configuration);
            QCOMPARE(fewestNeighbours({midi}).moore, moore);
            QCOMPARE(fewestNeighbours({midi}).vonNeumann, vonNeumann);
        }
    }

    void figure24FakesD5()
    {
        const NoteSet played = keysOf({62, 81, 86});
        QVERIFY(falseFundamentals(played) == keysOf({74}));
        QCOMPARE(terminalTypes(GeneratorSet::around({74}, played)), std::vector{8});
        QVERIFY(simpleFundamentals(naiveFundamentals(soundedBy(played))).contains({62}));
        QVERIFY(!simpleFundamentals(naiveFundamentals(soundedBy(played))).contains({74}));
    }

    void everyExampleIsOfItsType()
    {
        for (int type = 0; type < edgeTypeCount; ++type) {
            const NoteSet played(edgeTypes()[type].example({74}));
            QVERIFY(falseFundamentals(played).contains({74}));
            QCOMPARE(terminalTypes(GeneratorSet::around({74}, played)), std::vector{type});
        }
    }

    void theReductionGraphEndsInTheTerminalTypes()
    {
        for (unsigned bits = 0; bits < GeneratorSet::count; ++bits) {
            if (!GeneratorSet(bits).fakesShape())
                continue;
            const ReductionGraph graph = reductionGraph(GeneratorSet(bits));
            std::set<int> ends;
            for (int node = 0; node < countOf(graph.nodes); ++node) {
                if (std::ranges::count(graph.edges, node, &ReductionGraph::Edge::from) == 0)
                    ends.insert(typeOf(graph.nodes[node]));
            }
            QCOMPARE(std::vector(ends.begin(), ends.end()), terminalTypes(GeneratorSet(bits)));
        }
    }

    void theSinkAlgorithmFollowsFigure6()
    {
        const std::vector<SinkStep> steps = sinkAlgorithm(soundedBy(keysOf({48, 67})));
        QCOMPARE(countOf(steps), 3);
        QCOMPARE(steps[0].graph.inDegree({48}), 3);
        QCOMPARE(steps[0].graph.outDegree({67}), 1);
        QCOMPARE(steps[0].chosen->midi, 48);
        QCOMPARE(steps[1].chosen->midi, 67);
        QCOMPARE(steps[2].graph.vertices.size(), 0);
    }

    void algorithm1KeepsOnlyShapes()
    {
        // C3 and G3 sound whole shapes of both kinds; F♯4 and B6 are strays.
        QVERIFY(withoutInharmonics(keysOf({48, 60, 67, 72, 55, 74, 79, 66, 95}))
                == keysOf({48, 60, 67, 72, 55, 74, 79}));
        QCOMPARE(withoutInharmonics(keysOf({48, 67, 72})).size(), 0);
    }

    void theSimulationMatchesAnIndependentRun()
    {
        const Simulation whole = simulate({1, 120, 250, 7});
        QNEAR(whole.total.falsePerInterpretation(), 16.0, 0.15);
        QCOMPARE(std::ranges::max_element(whole.total.weights) - whole.total.weights.begin(), 2);
        QCOMPARE(std::ranges::min_element(whole.total.weights) - whole.total.weights.begin(), 4);
        QNEAR(whole.total.share(2), 0.18, 0.006);
        QNEAR(whole.total.share(4), 0.05, 0.006);
        QNEAR(std::ranges::min(whole.byCount, {}, &Tally::naiveAccuracy).naiveAccuracy(), 0.74, 0.012);
        QVERIFY(whole.total.simpleAccuracy() > whole.total.naiveAccuracy());

        const Tally few = simulate({1, 10, 40000, 7}).total;
        QNEAR(few.share(8), 0.200, 0.012);
        QNEAR(few.share(2), 0.214, 0.012);
        QNEAR(few.share(4) + few.share(5) + few.share(6) + few.share(7), 0.032, 0.006);
    }

    void theSimulationIsSeededAndCanBeStopped()
    {
        QCOMPARE(simulate({30, 40, 50, 3}).total.weights, simulate({30, 40, 50, 3}).total.weights);
        QVERIFY(simulate({30, 40, 50, 3}).total.weights != simulate({30, 40, 50, 4}).total.weights);
        StopSource stop;
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 simulate({1, 120, 1000, 1}, {stop.get_token(), [&](double) { stop.request_stop(); }}));
        QREFUSED(simulate({0, 5, 1, 1}), "1 to 120");
        QREFUSED(simulate({1, 5, 1000001, 1}), "1 to 1000000");
    }
};

PITCHSAIL_SUITE(GridTest)

} // namespace pitchsail

#include "grid_test.moc"
