#include "core/grid/type_relations.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <map>

namespace pitchsail {
namespace {

std::string caseNameOf(std::vector<int> offsets)
{
    offsets.push_back(7); // a generator of f2
    return reductionCases().at(caseOf(GeneratorSet::ofOffsets(offsets))).name();
}

} // namespace

class TypeRelationsTest : public QObject {
    Q_OBJECT

private slots:
    void figure12sMapsCarryEveryTypeBetweenConfigurations()
    {
        // Table 2: δ⁻¹ in ΓΓ (F♯) and Γ⊢ (C) is ωδ⁻¹ in ⊢Γ (G).
        QCOMPARE(octavesBetweenConfigurations({66}, {60}), 0);
        QCOMPARE(octavesBetweenConfigurations({60}, {67}), -1);
        QCOMPARE(octavesBetweenConfigurations({67}, {66}), 1);
        for (int pair = 0; pair < 144; ++pair) {
            const Note from{60 + pair / 12};
            const Note to{60 + pair % 12};
            for (const int offset : {-24, -19, -12, -7, 5, 12, 24}) {
                GridMove move = moveBetween(from, from + offset);
                move.omega += octavesBetweenConfigurations(from, to) * move.delta;
                QCOMPARE(moved(to, move).midi, to.midi + offset);
            }
        }
    }

    void theCasesAreThoseOfTables4And5()
    {
        // ω⁻¹ is −12 and ω is 12. Besides them, −24 supplies f0, −7 supplies f1, and 24 supplies f3.
        const std::map<std::string, std::vector<int>> examples{
            {"A", {-24, -7, 24}},           {"B-1", {-12, 24}},
            {"B-2", {-12, 24, -24}},        {"B-3", {-12, 24, -7}},
            {"B-4", {-12, 24, -24, -7}},    {"C-1", {12, -24}},
            {"C-2", {12, -24, 24}},         {"C-3", {12, -24, -7}},
            {"C-4", {12, -24, 24, -7}},     {"D-1", {-12, 12}},
            {"D-2", {-12, 12, -24}},        {"D-3", {-12, 12, 24}},
            {"D-4", {-12, 12, -24, 24}},    {"D-5", {-12, 12, -7}},
            {"D-6", {-12, 12, -7, -24}},    {"D-7", {-12, 12, -7, 24}},
            {"D-8", {-12, 12, -7, -24, 24}}};
        QCOMPARE(reductionCases().size(), examples.size());
        for (const auto &[name, offsets] : examples)
            QCOMPARE(caseNameOf(offsets), name);
    }

    void figure17FollowsTheProof()
    {
        std::map<std::string, std::string> next;
        std::string terminal;
        for (const ReductionCase &each : reductionCases()) {
            for (const int to : each.reducesTo)
                next[each.name()] += reductionCases()[to].name() + ' ';
            terminal += each.reducesTo.empty() ? each.name() + ' ' : "";
        }
        QCOMPARE(terminal, "A B-1 C-1 D-1 ");
        QCOMPARE(next["B-2"], "B-1 ");
        QCOMPARE(next["B-3"], "B-1 ");
        QCOMPARE(next["B-4"], "A B-2 B-3 ");
        QCOMPARE(next["C-4"], "A C-2 C-3 ");
        QCOMPARE(next["D-8"], "B-4 C-4 D-4 D-6 D-7 ");
    }
};

PITCHSAIL_SUITE(TypeRelationsTest)

} // namespace pitchsail

#include "type_relations_test.moc"
