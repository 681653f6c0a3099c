#include "core/grid/type_relations.h"

namespace pitchsail {
namespace {

ReductionCase describedCase(GeneratorSet generators)
{
    const GeneratorSet below(generators.supplying(0).supplying(1));
    const GeneratorSet above(generators.supplying(1).supplying(3));
    ReductionCase found{.letter = static_cast<char>('A' + below.size() + 2 * above.size()),
                        .shared = GeneratorSet(below.bits() | above.bits())};
    int weight = 1;
    for (const int part : {0, 3, 1}) { // the order in which Table 5 counts
        const int least = found.shared.supplying(part).size();
        if (least == 0)
            continue;
        found.spare[part] = generators.supplying(part).size() > least;
        found.number += found.spare[part] ? weight : 0;
        weight *= 2;
    }
    return found;
}

int positionOfCase(const std::vector<ReductionCase> &cases, GeneratorSet generators)
{
    return static_cast<int>(std::ranges::find(cases, describedCase(generators).name(), &ReductionCase::name)
                            - cases.begin());
}

std::vector<ReductionCase> enumerateCases()
{
    std::vector<GeneratorSet> sets;
    std::vector<ReductionCase> cases;
    for (unsigned bits = 0; bits < GeneratorSet::count; ++bits) {
        if (!GeneratorSet(bits).fakesShape())
            continue;
        sets.emplace_back(bits);
        if (positionOfCase(cases, sets.back()) == countOf(cases))
            cases.push_back(describedCase(sets.back()));
    }
    std::ranges::sort(cases, {}, &ReductionCase::name);
    for (const GeneratorSet set : sets) {
        const int from = positionOfCase(cases, set);
        for (const GeneratorSet smaller : set.reductions())
            cases[from].reducesTo.insert(positionOfCase(cases, smaller));
        cases[from].reducesTo.erase(from);
    }
    return cases;
}

} // namespace

int octavesBetweenConfigurations(Note from, Note to)
{
    // Only the generators in the column before hold a δ, as δ⁻¹, and they all move alike.
    const auto heightOfOne = [](Note fake) { return moveBetween(fake, sourcesOf(fake)[2]).omega; };
    return heightOfOne(from) - heightOfOne(to);
}

std::string ReductionCase::name() const
{
    return shared.size() == 0 ? std::string{letter} : std::string{letter, '-'} + std::to_string(number);
}

const std::vector<ReductionCase> &reductionCases()
{
    static const std::vector<ReductionCase> cases = enumerateCases();
    return cases;
}

int caseOf(GeneratorSet generators)
{
    return positionOfCase(reductionCases(), generators);
}

} // namespace pitchsail
