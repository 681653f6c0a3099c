#include "ui/drawing/markup.h"

#include "core/support/numeric.h"

#include <QHash>

namespace pitchsail {

namespace {

// Unicode keeps these for a program's own use.
constexpr QChar italicMark(0xFDD0);
constexpr QChar lowMark(0xFDD1);
constexpr QChar levelMark(0xFDD2);
constexpr QChar highMark(0xFDD3);

bool isMark(QChar c)
{
    return c >= italicMark && c <= highMark;
}

QString latexOf(QChar c)
{
    static const QHash<QChar, QString> known = [] {
        QHash<QChar, QString> all{{'\\', R"(\textbackslash{})"},
                                  {'~', R"(\textasciitilde{})"},
                                  {'^', R"(\textasciicircum{})"},
                                  {'_', R"(\_)"},
                                  {'#', R"(\#)"},
                                  {'$', R"(\$)"},
                                  {'{', R"(\{)"},
                                  {'}', R"(\})"},
                                  // Inkscape puts a backslash of its own before these two.
                                  {'%', R"(\symbol{37})"},
                                  {'&', R"(\symbol{38})"},
                                  {QChar(0xA0), "~"},
                                  {QChar(0x202F), R"(\,)"},
                                  {QChar(0x2009), R"(\,)"},
                                  {QChar(0x2060), ""}};
        const QString symbols =
            "< < > > | | − - ♯ \\sharp ♭ \\flat ♮ \\natural ξ \\xi π \\pi μ \\mu σ \\sigma φ \\varphi θ \\theta "
            "α \\alpha β \\beta γ \\gamma δ \\delta λ \\lambda ρ \\rho τ \\tau χ \\chi ψ \\psi ω \\omega ν \\nu ε "
            "\\varepsilon Γ \\Gamma Δ \\Delta Σ \\Sigma Φ \\Phi Ψ \\Psi "
            "″ '' ′ ' ⊢ \\vdash ⊗ \\otimes ≈ \\approx ≤ \\leq ≥ \\geq ≠ \\neq → \\rightarrow ← \\leftarrow ↑ \\uparrow "
            "↓ \\downarrow ∞ \\infty ∅ \\emptyset ∈ \\in √ \\surd ✓ \\surd ✗ \\times ● \\bullet ○ \\circ ▸ "
            "\\triangleright";
        const QStringList words = symbols.split(' ');
        for (qsizetype i = 0; i + 1 < words.size(); i += 2)
            all.insert(words[i][0], '$' + words[i + 1] + "${}");
        return all;
    }();
    if (known.contains(c))
        return known[c];
    if (c.decompositionTag() == QChar::Sub || c.decompositionTag() == QChar::Super)
        return (c.decompositionTag() == QChar::Sub ? R"(\textsubscript{)" : R"(\textsuperscript{)")
               + latexOf(c.decomposition()[0]) + '}';
    return c;
}

} // namespace

QString withMarkup(const QString &typed)
{
    QString text;
    bool inBraces = false;
    for (qsizetype i = 0; i < typed.size(); ++i) {
        const QChar c = typed[i];
        const bool hasNext = i + 1 < typed.size();
        if (c == '\\' && hasNext) {
            text += typed[++i];
        } else if (c == '*') {
            text += italicMark;
        } else if ((c == '_' || c == '^') && hasNext && !inBraces) {
            text += c == '_' ? lowMark : highMark;
            inBraces = typed[++i] == '{';
            const qsizetype length = typed[i].isHighSurrogate() ? 2 : 1;
            text += inBraces ? QString() : typed.mid(i, length) + levelMark;
            i += length - 1;
        } else if (c == '}' && inBraces) {
            text += levelMark;
            inBraces = false;
        } else {
            text += c;
        }
    }
    // What was left open must not run on into the text that follows it.
    return text + (inBraces ? QString(levelMark) : QString()) + QString(text.count(italicMark) % 2, italicMark);
}

bool hasMarkup(const QString &text)
{
    return std::ranges::any_of(text, isMark);
}

QString withoutMarkup(QString text)
{
    return text.removeIf(isMark);
}

QFont TextRun::fontFrom(QFont plain) const
{
    plain.setItalic(italic);
    if (raised != 0)
        plain.setPixelSize(std::max(1, nearestInt(0.75 * plain.pixelSize())));
    return plain;
}

std::vector<TextRun> runsOf(const QString &line)
{
    std::vector<TextRun> runs(1);
    for (const QChar c : line) {
        if (!isMark(c)) {
            runs.back().text += c;
            continue;
        }
        TextRun next{.italic = runs.back().italic != (c == italicMark),
                     .raised = c == italicMark ? runs.back().raised : c.unicode() - levelMark.unicode()};
        runs.push_back(next);
    }
    std::erase_if(runs, [](const TextRun &run) { return run.text.isEmpty(); });
    return runs;
}

QString asLatex(const QString &line)
{
    QString source;
    for (const TextRun &run : runsOf(line)) {
        QString text;
        for (const QChar c : run.text)
            text += latexOf(c);
        if (run.italic)
            text = R"(\textit{)" + text + '}';
        if (run.raised != 0)
            text = (run.raised < 0 ? R"(\textsubscript{)" : R"(\textsuperscript{)") + text + '}';
        source += text;
    }
    return source;
}

} // namespace pitchsail
