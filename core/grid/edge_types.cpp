#include "core/grid/edge_types.h"

#include <bit>
#include <set>
#include <tuple>

namespace pitchsail {
namespace {

/// Any note will do as the false fundamental: in semitones, both shapes are the same.
constexpr Note anchor{60};

std::vector<int> offsetsSupplying(int part)
{
    std::vector<int> offsets;
    for (const Note source : sourcesOf(partsOf(anchor)[part])) {
        if (source != anchor)
            offsets.push_back(source.midi - anchor.midi);
    }
    return offsets;
}

EdgeType describedType(GeneratorSet irreducible)
{
    EdgeType type;
    type.generators = irreducible.withoutSecondHarmonic();
    type.basic = irreducible.isBasic();
    type.characteristic = type.generators.size();
    for (const int offset : type.generators.offsets())
        type.backDeltas += moveBetween(anchor, anchor + offset).delta < 0 ? 1 : 0;
    const auto relation = [&](int a, int b) {
        return (irreducible.supplying(a).bits() & irreducible.supplying(b).bits()) != 0 ? " = " : " ≠ ";
    };
    type.structure = std::string("f0") + relation(0, 1) + "f1" + relation(1, 3) + "f3";
    return type;
}

std::vector<EdgeType> enumerateTypes()
{
    std::vector<EdgeType> types;
    for (const GeneratorSet set : irreducibleSets()) {
        if (std::ranges::count(types, set.withoutSecondHarmonic(), &EdgeType::generators) == 0)
            types.push_back(describedType(set));
    }
    // VI and VII share their invariants; VI is the one whose generator in the same column lies below.
    std::ranges::sort(types, {}, [](const EdgeType &type) {
        return std::tuple(!type.basic, type.backDeltas, type.characteristic, type.structure, type.generators.offsets());
    });
    constexpr std::array<const char *, edgeTypeCount> names{"I", "II", "III", "IV", "V", "VI", "VII", "VIII", "∅"};
    for (int i = 0; i < countOf(types); ++i)
        types[i].name = names.at(i);
    return types;
}

} // namespace

const std::vector<int> &generatorOffsets()
{
    static const std::vector<int> offsets = [] {
        std::set<int> all;
        for (int part = 0; part < shapeParts; ++part) {
            for (const int offset : offsetsSupplying(part))
                all.insert(offset);
        }
        return std::vector<int>(all.begin(), all.end());
    }();
    return offsets;
}

GeneratorSet GeneratorSet::around(Note falseFundamental, const NoteSet &fundamentals)
{
    unsigned bits = 0;
    for (unsigned bit = 1; const int offset : generatorOffsets()) {
        bits |= fundamentals.contains(falseFundamental + offset) ? bit : 0U;
        bit <<= 1U;
    }
    return GeneratorSet(bits);
}

GeneratorSet GeneratorSet::ofOffsets(const std::vector<int> &offsets)
{
    NoteSet notes;
    for (const int offset : offsets)
        notes.insert(anchor + offset);
    return around(anchor, notes);
}

std::vector<int> GeneratorSet::offsets() const
{
    std::vector<int> chosen;
    for (unsigned rest = m_bits; rest != 0; rest &= rest - 1)
        chosen.push_back(generatorOffsets()[std::countr_zero(rest)]);
    return chosen;
}

GeneratorSet GeneratorSet::supplying(int part) const
{
    static const std::array<GeneratorSet, shapeParts> suppliers{
        ofOffsets(offsetsSupplying(0)), ofOffsets(offsetsSupplying(1)), ofOffsets(offsetsSupplying(2)),
        ofOffsets(offsetsSupplying(3))};
    return GeneratorSet(m_bits & suppliers.at(part).m_bits);
}

int GeneratorSet::size() const
{
    return std::popcount(m_bits);
}

bool GeneratorSet::fakesShape() const
{
    return std::ranges::all_of(std::array{0, 1, 2, 3}, [&](int part) { return supplying(part).size() > 0; });
}

bool GeneratorSet::isBasic() const
{
    return std::ranges::all_of(std::array{0, 1, 2, 3}, [&](int part) { return supplying(part).size() == 1; });
}

std::vector<GeneratorSet> GeneratorSet::reductions() const
{
    std::vector<GeneratorSet> smaller;
    for (unsigned bit = 1; bit <= m_bits; bit <<= 1U) {
        if ((m_bits & bit) != 0 && GeneratorSet(m_bits & ~bit).fakesShape())
            smaller.emplace_back(m_bits & ~bit);
    }
    return smaller;
}

std::vector<Note> EdgeType::example(Note falseFundamental) const
{
    std::vector<Note> notes{moved(partsOf(falseFundamental)[2], {0, -1})};
    for (const int offset : generators.offsets())
        notes.push_back(falseFundamental + offset);
    std::ranges::sort(notes);
    return notes;
}

std::vector<GeneratorSet> irreducibleSets()
{
    std::vector<GeneratorSet> sets;
    for (unsigned bits = 0; bits < GeneratorSet::count; ++bits) {
        if (GeneratorSet(bits).isIrreducible())
            sets.emplace_back(bits);
    }
    return sets;
}

const std::vector<EdgeType> &edgeTypes()
{
    static const std::vector<EdgeType> types = enumerateTypes();
    return types;
}

int typeOf(GeneratorSet irreducible)
{
    const std::vector<EdgeType> &types = edgeTypes();
    return static_cast<int>(std::ranges::find(types, irreducible.withoutSecondHarmonic(), &EdgeType::generators)
                            - types.begin());
}

const std::vector<int> &terminalTypes(GeneratorSet generators)
{
    // Removing generators one at a time reaches every irreducible subset, so no graph needs to be walked.
    static const std::vector<std::vector<int>> table = [] {
        std::vector<std::vector<int>> types(GeneratorSet::count);
        for (unsigned bits = 0; bits < GeneratorSet::count; ++bits) {
            for (int type = 0; type < edgeTypeCount && GeneratorSet(bits).fakesShape(); ++type) {
                if ((edgeTypes()[type].generators.bits() & ~bits) == 0)
                    types[bits].push_back(type);
            }
        }
        return types;
    }();
    return table.at(generators.bits());
}

ReductionGraph reductionGraph(GeneratorSet generators)
{
    const unsigned second = generators.supplying(2).bits();
    const unsigned oneOfSecond = second & ~(second - 1);
    ReductionGraph graph{{GeneratorSet(generators.withoutSecondHarmonic().bits() | oneOfSecond)}, {}};
    for (int from = 0; from < countOf(graph.nodes); ++from) {
        const GeneratorSet node = graph.nodes[from];
        for (const GeneratorSet smaller : node.reductions()) {
            const auto to = static_cast<int>(std::ranges::find(graph.nodes, smaller) - graph.nodes.begin());
            if (to == countOf(graph.nodes))
                graph.nodes.push_back(smaller);
            graph.edges.push_back({from, to, GeneratorSet(node.bits() ^ smaller.bits()).offsets().front()});
        }
    }
    return graph;
}

Neighbourhood neighbourhoodOf(GridMove move)
{
    if (std::abs(move.delta) + std::abs(move.omega) <= 1)
        return Neighbourhood::VonNeumann;
    return std::abs(move.delta) == 1 && std::abs(move.omega) == 1 ? Neighbourhood::Moore : Neighbourhood::Outside;
}

NeighbourCounts neighbourCounts(Note falseFundamental, GeneratorSet generators)
{
    NeighbourCounts counts;
    for (const int offset : generators.offsets()) {
        const Neighbourhood place = neighbourhoodOf(moveBetween(falseFundamental, falseFundamental + offset));
        counts.moore += place != Neighbourhood::Outside ? 1 : 0;
        counts.vonNeumann += place == Neighbourhood::VonNeumann ? 1 : 0;
    }
    return counts;
}

NeighbourCounts fewestNeighbours(Note falseFundamental)
{
    NeighbourCounts fewest{shapeParts, shapeParts};
    for (const GeneratorSet set : irreducibleSets()) {
        const NeighbourCounts counts = neighbourCounts(falseFundamental, set);
        if (set.isBasic())
            fewest = {std::min(fewest.moore, counts.moore), std::min(fewest.vonNeumann, counts.vonNeumann)};
    }
    return fewest;
}

} // namespace pitchsail
