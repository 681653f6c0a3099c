#include "ui/text/numbers.h"

#include <limits>

namespace pitchsail {

double numberFrom(const QString &name, const QString &text)
{
    const std::optional<double> value = parseNumber(text.toStdString());
    if (!value)
        refuse("%1 needs a number, not %2", name, quoted(text));
    return *value;
}

int wholeNumberFrom(const QString &name, const QString &text)
{
    const double value =
        parseNumber(text.toStdString(), text.contains(',') ? DecimalMark::Point : DecimalMark::Comma).value_or(-1);
    if (value != std::floor(value) || value < 0 || value > std::numeric_limits<int>::max())
        refuse("%1 needs a whole number from 0 to 2147483647, not %2", name, quoted(text));
    return static_cast<int>(value);
}

QString fixed(double value, int decimals)
{
    return qStringOf(fixedText(value, decimals)).replace('-', u'−');
}

QString shortNumber(double value, int significantDigits)
{
    return qStringOf(shortText(value, significantDigits)).replace('-', u'−');
}

QString percent(double share, int decimals)
{
    return fixed(100 * share, decimals) + '%';
}

QString timeText(Seconds time)
{
    const int hundredths = nearestInt(time.value() * 100);
    if (hundredths < 6000)
        return fixed(time.value(), 2) + " s";
    return QString::number(hundredths / 6000) + ':' + fixed(hundredths % 6000 / 100.0, 2).rightJustified(5, '0');
}

double roundedUp(double value)
{
    if (!(value > 1e-200))
        return 1;
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double multiple : {1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.0}) {
        if (value <= multiple * decade)
            return multiple * decade;
    }
    return 10 * decade;
}

double roundedFor(double value, double finest)
{
    const double step = std::pow(10, std::floor(std::log10(std::max(std::abs(finest), 1e-100))));
    return parseNumber(shortText(std::round(value / step) * step, 12)).value_or(value);
}

double secondsFrom(QString text)
{
    if (text.endsWith('s'))
        text.chop(1);
    double seconds = 0;
    for (const QString &part : text.split(':'))
        seconds = 60 * seconds + numberFrom(i18n("A time"), part);
    return seconds;
}

std::optional<std::pair<double, double>> rangeFrom(const QString &text)
{
    if (text.trimmed().isEmpty())
        return std::nullopt;
    const QStringList ends = QString(text).replace(i18n(" to "), ":").split(':');
    if (ends.size() != 2)
        refuse("%1 is not a range; write one such as 0:180", quoted(text));
    return std::pair(numberFrom(i18n("The start of the range"), ends[0]),
                     numberFrom(i18n("The end of the range"), ends[1]));
}

} // namespace pitchsail
