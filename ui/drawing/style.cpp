#include "ui/drawing/style.h"

#include "ui/drawing/markup.h"
#include "ui/drawing/text_cache.h"
#include "ui/text/i18n.h"

#include <QFontMetricsF>
#include <QTextLayout>

namespace pitchsail {

namespace {

int pixelSizeOf(const Lettering &lettering, const Style &style)
{
    return std::max(1, nearestInt(style.em() * std::max(lettering.scale, style.leastScale)));
}

} // namespace

QFont Style::fontFor(const Lettering &lettering) const
{
    QFont sized = font;
    sized.setPixelSize(pixelSizeOf(lettering, *this));
    sized.setBold(lettering.bold);
    return sized;
}

const ShapedText &Style::shaped(const QString &line, const Lettering &lettering) const
{
    return textCache->shaped(line, font, pixelSizeOf(lettering, *this), lettering.bold);
}

QSizeF Style::sizeOf(const Lettering &lettering) const
{
    const auto sizeOfLine = [&](const QString &line) {
        if (textCache != nullptr)
            return shaped(line, lettering).size;
        const QFontMetricsF metrics(fontFor(lettering));
        if (!hasMarkup(line))
            return QSizeF(metrics.horizontalAdvance(line), metrics.height());
        double width = 0;
        for (const TextRun &run : runsOf(line))
            width += QFontMetricsF(run.fontFrom(fontFor(lettering))).horizontalAdvance(run.text);
        return QSizeF(width, metrics.height());
    };
    QSizeF size(0, 0);
    for (const QString &line : lettering.text.split('\n')) {
        const QSizeF one = sizeOfLine(line);
        size = {std::max(size.width(), one.width()), size.height() + one.height()};
    }
    return size;
}

Lettering Style::fitted(Lettering lettering, double width, double smallest) const
{
    const double natural = sizeOf(lettering).width();
    if (natural <= width)
        return lettering;
    lettering.scale = std::max(std::min(smallest, lettering.scale),
                               std::floor(em() * lettering.scale * width / natural * 0.98) / em());
    const QString whole = lettering.text;
    lettering.text = QFontMetricsF(fontFor(lettering)).elidedText(whole, Qt::ElideRight, width + 1);
    if (omissions != nullptr && lettering.text != whole)
        omissions->shortened << whole;
    return lettering;
}

void Style::noteOmitted(const Lettering &label) const
{
    if (omissions != nullptr && !label.text.isEmpty())
        ++omissions->labels;
}

Lettering Style::wrapped(Lettering lettering, double width) const
{
    const QString text = lettering.text.simplified();
    QTextLayout layout(withUnitsJoined(text), fontFor(lettering));
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList rows;
    layout.beginLayout();
    for (QTextLine row = layout.createLine(); row.isValid(); row = layout.createLine()) {
        row.setLineWidth(width);
        rows << text.mid(row.textStart(), row.textLength()).trimmed();
    }
    layout.endLayout();
    lettering.text = rows.join('\n');
    return lettering;
}

Ink Style::emphasised(Ink ink, int tone) const
{
    if (highlight == noTone || tone == noTone)
        return ink;
    if (tone == highlight)
        ink.width = ink.width * 1.3 + 1;
    else
        ink.colour = theme->tint(ink.colour, 0.4);
    return ink;
}

Ink toneInk(const Theme &theme, int tone, double width)
{
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    const int colours = countOf(theme.tones);
    const int pattern = theme.grey ? tone : tone / colours;
    return {theme.tone(tone), width, tone < 2 * colours ? dashes[modulo(pattern, countOf(dashes))] : Qt::SolidLine};
}

} // namespace pitchsail
