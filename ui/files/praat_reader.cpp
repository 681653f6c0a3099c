#include "ui/files/praat_reader.h"

#include "core/support/number_text.h"
#include "ui/text/i18n.h"

#include <QRegularExpression>

namespace pitchsail {

namespace {

/// Praat's long and short forms differ only in words that its own reader skips: all that is not a number standing by
/// itself, a text in quotation marks, or a flag in angle brackets.
class PraatValues {
public:
    explicit PraatValues(const QString &text) : m_text(text) {}

    QString text()
    {
        const QString value = next(i18n("a text"));
        if (!m_wasText)
            refuse("line %1 has %2 where a text in quotation marks was expected", line(), quoted(value));
        return value;
    }

    double number()
    {
        const QString value = next(i18n("a number"));
        bool isNumber = false;
        const double read = value.toDouble(&isNumber);
        if (m_wasText || !isNumber || !(std::abs(read) < 1e9))
            refuse("line %1 has %2 where a number was expected", line(), quoted(value));
        return read;
    }

    int count()
    {
        const double read = number();
        if (read < 0 || read != std::floor(read))
            refuse("line %1 has %2 where a count was expected", line(), read);
        m_entries += read;
        if (m_entries > 2 * Overlay::mostEntries)
            refuse("it has more than the limit of %1 entries", 2 * Overlay::mostEntries);
        return static_cast<int>(read);
    }

    bool exists() { return next("<exists>") == "<exists>"; }
    qsizetype line() const { return QStringView(m_text).left(m_place).count('\n') + 1; }

private:
    QString next(const QString &wanted)
    {
        while (m_place < m_text.size()) {
            const QChar first = m_text[m_place];
            m_wasText = first == '"';
            if (m_wasText)
                return quotation();
            const qsizetype start = m_place;
            while (m_place < m_text.size() && (first == '!' ? m_text[m_place] != '\n' : !m_text[m_place].isSpace()))
                ++m_place;
            if (first.isDigit() || first == '-' || first == '+' || first == '<')
                return m_text.mid(start, m_place - start);
            m_place += m_place == start ? 1 : 0;
        }
        refuse("it ends at line %1, where %2 should follow; it may have been cut short", line(), wanted);
    }

    /// A quotation mark inside is written twice.
    QString quotation()
    {
        QString value;
        do {
            const qsizetype end = m_text.indexOf('"', m_place + 1);
            if (end < 0)
                refuse("the quotation mark in line %1 is never closed", line());
            value += m_text.mid(m_place, end - m_place);
            m_place = end + 1;
        } while (m_place < m_text.size() && m_text[m_place] == '"');
        return value.mid(1);
    }

    const QString &m_text;
    qsizetype m_place = 0;
    bool m_wasText = false;
    double m_entries = 0;
};

/// Reads the file's type and class, and the ends of its time.
PraatValues bodyOf(const QString &text)
{
    PraatValues values(text);
    values.text();
    values.text();
    values.number();
    values.number();
    return values;
}

void addWord(std::vector<SpokenWord> &words, double from, double to, const QString &text, qsizetype line)
{
    if (to < from)
        refuse("the label at line %1 ends at %2 s, before its start at %3 s", line, to, from);
    if (countOf(words) >= Overlay::mostEntries)
        refuse("it has more than the limit of %1 labels", Overlay::mostEntries);
    if (!text.trimmed().isEmpty())
        words.push_back({.from = Seconds(from), .to = Seconds(to), .text = text.simplified().left(200)});
}

const QRegularExpression &audacityLine()
{
    static const QRegularExpression line(R"(^ *(-?\d{1,9}(?:[.,]\d+)?) *\t *(-?\d{1,9}(?:[.,]\d+)?) *(?:\t(.*))?$)");
    return line;
}

} // namespace

MarkedFile kindOfMarkedText(const QString &text)
{
    static const QRegularExpression praat(R"re(\A\s*(?:File type\s*=\s*)?"ooTextFile[^"]*"[^"]*"(\w*))re");
    const QString start = text.left(400);
    if (start.startsWith("ooBinaryFile") || start.startsWith("\"Praat chronological"))
        refuse("it is in Praat's binary or chronological form. In Praat, choose Save as text file");
    if (const QRegularExpressionMatch match = praat.match(start); match.hasMatch()) {
        if (match.captured(1) == "Pitch")
            refuse("it is a Pitch object. In Praat, choose Convert ▸ Down to PitchTier, and save that");
        if (match.captured(1) != "TextGrid" && match.captured(1) != "PitchTier")
            refuse("it is a %1 of Praat's, and not a TextGrid or a PitchTier", quoted(match.captured(1)));
        return match.captured(1) == "TextGrid" ? MarkedFile::TextGrid : MarkedFile::PitchTier;
    }
    return start.trimmed().section('\n', 0, 0).contains(audacityLine()) ? MarkedFile::AudacityLabels : MarkedFile::None;
}

std::vector<WordTier> readTextGrid(const QString &text)
{
    PraatValues values = bodyOf(text);
    std::vector<WordTier> tiers(values.exists() ? values.count() : 0);
    for (WordTier &tier : tiers) {
        const QString kind = values.text();
        if (kind != "IntervalTier" && kind != "TextTier")
            refuse("line %1 has %2 where a tier was expected", values.line(), quoted(kind));
        tier.name = values.text();
        values.number();
        values.number();
        for (int left = values.count(); left > 0; --left) {
            const double from = values.number();
            const double to = kind == "TextTier" ? from : values.number();
            const QString word = values.text();
            addWord(tier.words, from, to, word, to < from ? values.line() : 0);
        }
    }
    return tiers;
}

std::vector<OwnPoint> readPitchTier(const QString &text)
{
    PraatValues values = bodyOf(text);
    std::vector<OwnPoint> points(values.count());
    if (countOf(points) > Overlay::mostEntries)
        refuse("it has %1 points, and the limit is %2", points.size(), Overlay::mostEntries);
    for (OwnPoint &point : points) {
        point.x = values.number();
        point.y = values.number();
        if (point.y <= 0)
            refuse("line %1 has a pitch of %2 Hz, and a pitch must be above 0", values.line(), point.y);
    }
    std::ranges::stable_sort(points, {}, &OwnPoint::x);
    return points;
}

std::vector<SpokenWord> readAudacityLabels(const QString &text)
{
    std::vector<SpokenWord> words;
    for (qsizetype number = 0; const QString &line : text.split('\n')) {
        ++number;
        if (line.trimmed().isEmpty() || line.startsWith('\\')) // which gives the frequencies of the label before
            continue;
        const QRegularExpressionMatch match = audacityLine().match(line);
        if (!match.hasMatch())
            refuse("line %1 is %2, and not a start, an end and a label with tabs between", number, quoted(line));
        const auto seconds = [&](int part) { return match.captured(part).replace(',', '.').toDouble(); };
        addWord(words, seconds(1), seconds(2), match.captured(3), number);
    }
    return words;
}

} // namespace pitchsail
