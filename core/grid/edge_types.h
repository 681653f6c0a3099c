#pragma once

#include "core/grid/interpretation.h"

#include <string>

namespace pitchsail {

/// The distances in semitones, rising, at which a fundamental supplies some part of another note's shape (Equation 9).
const std::vector<int> &generatorOffsets();

/// Generators of a false fundamental, as a choice among generatorOffsets().
class GeneratorSet {
public:
    static constexpr int count = 1 << 10;

    explicit GeneratorSet(unsigned bits = 0) : m_bits(bits) {}
    static GeneratorSet around(Note falseFundamental, const NoteSet &fundamentals);
    static GeneratorSet ofOffsets(const std::vector<int> &offsets);

    unsigned bits() const { return m_bits; }
    std::vector<int> offsets() const;
    /// Those that supply one part, f0 to f3.
    GeneratorSet supplying(int part) const;
    int size() const;
    /// Whether all four parts are supplied.
    bool fakesShape() const;
    /// The sets left by removing one generator that is not needed (Equation 14).
    std::vector<GeneratorSet> reductions() const;
    bool isIrreducible() const { return fakesShape() && reductions().empty(); }
    /// Definition 5.0.2: each part has exactly one generator.
    bool isBasic() const;
    /// Without the generators of f2, which no type depends on.
    GeneratorSet withoutSecondHarmonic() const { return GeneratorSet(m_bits & ~supplying(2).m_bits); }
    friend auto operator<=>(GeneratorSet, GeneratorSet) = default;

private:
    unsigned m_bits;
};

/// A row of Table 2, or the one irreducible case that is not basic, ∅.
struct EdgeType {
    std::string name; ///< "I" to "VIII", or "∅"
    GeneratorSet generators;
    bool basic = true;
    int backDeltas = 0;     ///< |δ⁻¹|, Definition 5.0.4
    int characteristic = 0; ///< ε, Definition 5.0.5
    std::string structure;  ///< such as "f0 = f1 ≠ f3"

    /// The name in JSON, where ∅ is "irreducible".
    std::string key() const { return basic ? name : "irreducible"; }
    /// A smallest chord of this type that fakes the note.
    std::vector<Note> example(Note falseFundamental) const;
};

inline constexpr int edgeTypeCount = 9;

std::vector<GeneratorSet> irreducibleSets();

/// Found by enumerating the irreducible sets, and numbered by their invariants as in Table 2, with ∅ last.
const std::vector<EdgeType> &edgeTypes();

/// The position in edgeTypes() of an irreducible set.
int typeOf(GeneratorSet irreducible);

/// The positions in edgeTypes() of the types to which a set reduces.
const std::vector<int> &terminalTypes(GeneratorSet generators);

/// Figure 18. Node 0 is the whole set, and the sets get smaller from there.
struct ReductionGraph {
    struct Edge {
        int from = 0;
        int to = 0;
        int removedOffset = 0;
    };
    std::vector<GeneratorSet> nodes;
    std::vector<Edge> edges;
};

/// The generators of f2 are left out, as in the paper: any one will do, so they would only multiply the nodes.
ReductionGraph reductionGraph(GeneratorSet generators);

/// Equation 13. The von Neumann neighbourhood lies inside the Moore neighbourhood.
enum class Neighbourhood { Outside, Moore, VonNeumann };
Neighbourhood neighbourhoodOf(GridMove move);

struct NeighbourCounts {
    int moore = 0;
    int vonNeumann = 0;
};

NeighbourCounts neighbourCounts(Note falseFundamental, GeneratorSet generators);

/// Table 3: the fewest generators that any basic edge case has in each neighbourhood of this note.
NeighbourCounts fewestNeighbours(Note falseFundamental);

} // namespace pitchsail
