#include "app/commands/figure_overrides.h"

#include "ui/document/tone_names.h"

namespace pitchsail {
namespace {

void applyAxisOptions(const Arguments &arguments, const QString &letter, AxisOverride &axis)
{
    if (const QString option = letter + "-range"; arguments.has(option)) {
        const QStringList ends = arguments.text(option).split(':');
        if (ends.size() != 2)
            refuse("--%1 cannot be %2; write it like 0:2.5, C3:C6, or 100: to move one end", option,
                   quoted(arguments.text(option)));
        axis.from = ends[0].trimmed();
        axis.to = ends[1].trimmed();
    }
    if (arguments.has(letter + "-label"))
        axis.title = arguments.text(letter + "-label");
}

Annotation annotationFrom(const QString &text)
{
    Annotation annotation{
        .x = text.section(',', 0, 0).trimmed(), .y = text.section(',', 1, 1).trimmed(), .text = text.section(',', 2)};
    if (text.count(',') < 2 || annotation.x.isEmpty() || annotation.y.isEmpty())
        refuse("--annotate cannot be %1; write it like 440,0.5,peak or 40%,60%,peak", quoted(text));
    return annotation;
}

void moveAnnotation(const QString &text, std::vector<Annotation> &annotations)
{
    const QString option = "--annotation-offset";
    const QStringList offset = text.section(':', 1).split(',');
    if (offset.size() != 2)
        refuse("%1 cannot be %2; write it like 1:4,-2", option, quoted(text));
    const int number = wholeNumberFrom(option, text.section(':', 0, 0));
    if (number < 1 || number > countOf(annotations))
        refuse("%1 names annotation %2, and the panel has %3", option, number, annotations.size());
    annotations[number - 1].offset = {.right = numberFrom(option, offset[0]), .up = numberFrom(option, offset[1])};
}

} // namespace

QList<QCommandLineOption> overrideOptions()
{
    return {
        {"x-range", i18n("The ends of the x axis, in its own units, such as 0:2.5 or C3:C6."), "A:B"},
        {"y-range", i18n("The same for y. An end that is left out stays as it is."), "A:B"},
        {"x-label", i18n("Replaces the title of the x axis."), "TEXT"},
        {"y-label", i18n("The same for y. An empty one removes it."), "TEXT"},
        {"plot", i18n("Which of a figure's plots the axes and annotations belong to (1)."), "N"},
        {"tone-names", i18n("Names in place of T1, T2…, such as root,,fifth."), "A,B,…"},
        {"annotate", i18n("Text with an arrow to a point of the axes, or such as 40%,60%; repeatable."), "X,Y,TEXT"},
        {"annotation-offset", i18n("Puts the text of annotation N this many ems from its point."), "N:RIGHT,UP"},
        {"no-annotations", i18n("Leave out those that an exported figure came with.")}};
}

void applyOverrideOptions(const Arguments &arguments, PanelOverrides &overrides)
{
    overrides.plot = arguments.wholeNumber("plot", overrides.plot);
    applyAxisOptions(arguments, "x", overrides.x);
    applyAxisOptions(arguments, "y", overrides.y);
    if (arguments.has("tone-names"))
        overrides.toneNames = toneNamesFrom(arguments.text("tone-names"));
    if (arguments.has("no-annotations"))
        overrides.annotations.clear();
    for (const QString &text : arguments.texts("annotate"))
        overrides.annotations.push_back(annotationFrom(text));
    for (const QString &text : arguments.texts("annotation-offset"))
        moveAnnotation(text, overrides.annotations);
    checkOverrides(overrides);
}

} // namespace pitchsail
