#include "app/commands/commands.h"
#include "app/commands/complex_source.h"
#include "app/commands/sweep_range.h"
#include "ui/files/files.h"
#include "ui/files/tables/table_reader.h"
#include "ui/results/ear.h"
#include "ui/wording/wording.h"

namespace pitchsail {
namespace {

int runSweep(const Arguments &arguments)
{
    if (arguments.has("output")) {
        checkNotAnInput(arguments.text("output"), arguments.operands(0, 1));
        checkTextOutput(arguments.text("output"), arguments.json() ? "JSON" : "CSV");
    }
    const ComplexState complex = requiredTones(arguments).complex;
    QStringList ranges = arguments.texts("vary");
    if (ranges.size() > 2)
        throw UsageError{i18n("--vary may be given once or twice")};
    if (ranges.isEmpty())
        ranges << qStringOf(Parameter{ParameterKind::PhaseAngle, countOf(complex.tones) - 1}.name());
    std::vector<SweptParameter> axes;
    QStringList headings;
    for (const QString &range : ranges)
        headings << axes.emplace_back(parseSweep(range, complex, 73)).heading();
    const std::int64_t total = std::int64_t{axes[0].points} * (axes.size() > 1 ? axes[1].points : 1);
    if (total > mostSweptPoints)
        refuse("A sweep may have at most %1 points, not %2", mostSweptPoints, total);

    QStringList keys = headings + QStringList{"frequency_hz", "loudness_luts"};
    const QStringList models = modelsOf(arguments);
    for (const QString &model : models)
        keys << model + "_hz";
    CommandResults results;
    ComplexState varied = complex;
    const auto produce = [&](const ByteSink &sink) {
        if (!arguments.json())
            sink(csvLine(keys).toStdString());
        for (int point = 0; point < total; ++point) {
            ShapedComplex whole = complex.shaped();
            QStringList cells;
            for (int rest = point; const SweptParameter &swept : axes) {
                const double value = swept.valueAt(rest % swept.points);
                whole.set(swept.axis.parameter, value, complex.scale);
                cells << qStringOf(exactText(value));
                rest /= swept.points;
            }
            const Complex tones = whole.result();
            checkComplex(tones, complex.scale);
            varied.load(tones);
            varied.masker = complex.masker;
            varied.wavering = complex.wavering;
            const ComputedPitch &pitch = results.complex.pitch(varied);
            const QString none = arguments.json() ? "null" : "";
            cells << (pitch.definite() ? qStringOf(exactText(pitch.result.afp.frequency.value())) : none)
                  << qStringOf(exactText(pitch.result.qol.loudness.value()));
            for (const QString &model : models) {
                const std::optional<Hertz> heard =
                    pitchOf(results.complex.hearing.ear(varied).guesses(model.toStdString()));
                cells << (heard ? qStringOf(exactText(heard->value())) : none);
            }
            for (int i = 0; i < cells.size() && arguments.json(); ++i)
                cells[i].prepend('"' + keys[i] + "\":");
            sink((arguments.json() ? '{' + cells.join(',') + "}\n" : cells.join(',') + '\n').toStdString());
        }
    };
    if (arguments.has("output"))
        writeFile(arguments.text("output"), produce);
    else
        produce([](std::string_view line) { print(qStringOf(line).chopped(1)); });
    return Done;
}

} // namespace

Command sweepCommand()
{
    const QList<QCommandLineOption> own{
        {"vary",
         i18n("amplitudeN, loudnessN, frequencyN, phaseN or transposeN of tone N, or lowest, highest, rolloff, "
              "stretch, mistune, shift, envelope or phases; once or twice."),
         "NAME[=FROM:TO[:POINTS]]"},
        modelOption(),
        {{"o", "output"}, i18n("Write to a file instead of standard output."), "FILE"}};
    return {.name = "sweep",
            .operands = "[FILE]",
            .summary = i18n("The pitch of Arcela's model, and of any others, against one or two parameters, as CSV."),
            .example = "--preset c1 --vary phase2=0:360:361",
            .options = own + complexOptions(),
            .run = runSweep};
}

} // namespace pitchsail
