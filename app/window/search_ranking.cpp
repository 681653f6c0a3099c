#include "app/window/search_ranking.h"

#include "ui/text/i18n.h"

#include <QRegularExpression>

namespace pitchsail {
namespace {

QStringList searchWordsOf(const QString &text)
{
    static const QRegularExpression accents(R"(\p{Mn})");
    static const QRegularExpression between(R"([^\p{L}\p{N}]+)");
    return text.normalized(QString::NormalizationForm_D)
        .remove(accents)
        .toCaseFolded()
        .split(between, Qt::SkipEmptyParts);
}

/// 1 if one of them is that word, a little less if one starts with it, and otherwise 0.
double likenessIn(const QStringList &words, const QString &word)
{
    if (words.contains(word))
        return 1;
    if (word[0].isDigit())
        return 0;
    const QString stem = word.size() > 3 && word.endsWith('s') ? word.chopped(1) : word;
    return std::ranges::any_of(words, [&](const QString &other) { return other.startsWith(stem); }) ? 0.7 : 0;
}

struct SearchMatch {
    int entry = 0;
    int wordsFound = 0;
    double score = 0;
};

SearchMatch matchOf(const SearchEntry &entry, int index, const QStringList &wanted)
{
    const QStringList title = searchWordsOf(entry.title);
    const std::array<std::pair<QStringList, double>, 4> fields{
        {{title, 10}, {searchWordsOf(entry.names), 6}, {searchWordsOf(entry.line), 3}, {searchWordsOf(entry.text), 1}}};
    SearchMatch match{.entry = index};
    for (const QString &word : wanted) {
        double best = 0;
        for (const auto &[words, weight] : fields)
            best = std::max(best, weight * likenessIn(words, word));
        match.wordsFound += best > 0 ? 1 : 0;
        match.score += best;
    }
    // Of two titles that have the words, the one that has little else is the one that was meant.
    match.score += (title.join(' ').startsWith(wanted.join(' ')) ? 3 : 0) - 0.01 * countOf(title);
    return match;
}

} // namespace

std::vector<int> ranked(const std::vector<SearchEntry> &entries, const QString &query)
{
    static const QStringList idleWords = searchWordsOf(i18n("a an the of in on to is do does what why how show me"));
    QStringList wanted = searchWordsOf(query);
    if (!std::ranges::all_of(wanted, [](const QString &word) { return idleWords.contains(word); }))
        wanted.removeIf([](const QString &word) { return idleWords.contains(word); });
    std::vector<SearchMatch> matches;
    int mostWords = 1;
    for (int index = 0; index < countOf(entries); ++index)
        mostWords = std::max(mostWords, matches.emplace_back(matchOf(entries[index], index, wanted)).wordsFound);
    std::erase_if(matches, [mostWords](const SearchMatch &match) { return match.wordsFound < mostWords; });
    std::ranges::stable_sort(matches, std::greater(), &SearchMatch::score);
    std::vector<int> places(matches.size());
    std::ranges::transform(matches, places.begin(), &SearchMatch::entry);
    return places;
}

} // namespace pitchsail
