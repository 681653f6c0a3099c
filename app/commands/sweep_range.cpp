#include "app/commands/sweep_range.h"

#include "core/pitch_models/pitch_model.h"
#include "core/support/number_text.h"
#include "ui/text/i18n.h"

namespace pitchsail {

SweptParameter parseSweep(const QString &text, const ComplexState &complex, int usualPoints)
{
    const ShapedComplex whole = complex.shaped();
    const Complex &tones = whole.tones;
    const Parameter parameter = parseParameter(text.section('=', 0, 0).toStdString());
    if (parameter.tone >= countOf(tones))
        refuse("%1 names tone %2, but the complex has %3", quoted(text), parameter.tone + 1, tones.size());
    SweptParameter swept{whole.naturalAxis(parameter, complex.scale), usualPoints};
    if (text.contains('=')) {
        std::vector<std::optional<double>> numbers;
        for (const QString &part : text.section('=', 1).split(':'))
            numbers.push_back(parseNumber(part.toStdString()));
        if (numbers.size() == 2)
            numbers.emplace_back(swept.points);
        const double points = numbers.size() == 3 ? numbers[2].value_or(0) : 0;
        if (points < 1 || points > mostSweptPoints || points != std::floor(points) || !numbers[0] || !numbers[1])
            refuse("%1 is not a range; write one such as phase2=0:360:73, with 1 to %2 points", quoted(text),
                   mostSweptPoints);
        swept = {{parameter, numbers[0].value_or(0), numbers[1].value_or(0)}, static_cast<int>(points)};
    }
    for (const double end : {swept.axis.from, swept.axis.to}) {
        ShapedComplex varied = whole;
        varied.set(parameter, end, complex.scale);
        checkComplex(varied.result(), complex.scale);
    }
    return swept;
}

QCommandLineOption modelOption()
{
    QStringList keys;
    for (const PitchModel &model : pitchModels())
        keys << qStringOf(model.key);
    return {"model", i18n("A model to sweep; repeatable: %1.", keys.join(", ")), "NAME"};
}

QStringList modelsOf(const Arguments &arguments)
{
    QStringList keys;
    for (const QString &name : arguments.texts("model"))
        keys << qStringOf(pitchModelNamed(name.toStdString()).key);
    keys.removeDuplicates();
    return keys;
}

} // namespace pitchsail
