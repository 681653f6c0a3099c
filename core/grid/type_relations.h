#pragma once

#include "core/grid/edge_types.h"

#include <set>

namespace pitchsail {

/// Figure 12: the k of δ ↦ ω^k δ, which carries a type from one false fundamental's configuration to another's.
int octavesBetweenConfigurations(Note from, Note to);

/// A case in the proof of Proposition 6.1, which sorts generator sets by the generators that supply two parts.
struct ReductionCase {
    /// A has neither ω⁻¹ nor ω, B has ω⁻¹, C has ω, and D has both.
    char letter = 'A';
    int number = 1;
    /// Table 4: those of the two that it has.
    GeneratorSet shared;
    /// Table 5: whether a part that they supply has another generator as well.
    std::array<bool, shapeParts> spare{};
    /// Figure 17: the positions of the other cases that one reduction can lead to. Empty for a terminal vertex.
    std::set<int> reducesTo;

    /// "A", or such as "B-2".
    std::string name() const;
};

/// Found by sorting every set that fakes a shape, and in the order of their names.
const std::vector<ReductionCase> &reductionCases();
/// The position in reductionCases() of a set that fakes a shape.
int caseOf(GeneratorSet generators);

} // namespace pitchsail
