// What the exporter draws in each panel. figure_exporter.cpp lays those out on the page.
#include "ui/drawing/markup.h"
#include "ui/export/figure_exporter.h"
#include "ui/export/parameter_caption.h"
#include "ui/figures/catalogue.h"
#include "ui/figures/overlays.h"
#include "ui/figures/recording/spectra.h"
#include "ui/text/numbers.h"

namespace pitchsail {

namespace {

QString describedSound(const FigureKind &kind, const State &state)
{
    if (kind.takes == Takes::Recording)
        return nameOfSound(state.recording);
    return kind.takes == Takes::Complex ? descriptionOf(state.complex.sound()) : QString();
}

} // namespace

FigureRecipe withTextsMarked(FigureRecipe recipe)
{
    if (!std::exchange(recipe.options.usesMarkup, false))
        return recipe;
    const auto mark = [](QString &text) { text = withMarkup(text); };
    const auto markTitles = [&](auto &plot) {
        for (AxisOverride *axis : {&plot.x, &plot.y}) {
            if (axis->title)
                mark(*axis->title);
        }
    };
    mark(recipe.options.title);
    mark(recipe.options.caption);
    for (FigurePanel &panel : recipe.panels) {
        mark(panel.label);
        mark(panel.overrides.title);
        markTitles(panel.overrides);
        std::ranges::for_each(panel.overrides.otherPlots, markTitles);
        std::ranges::for_each(panel.overrides.toneNames, mark);
        for (Annotation &annotation : panel.overrides.annotations)
            mark(annotation.text);
        for (Overlay &overlay : panel.overlays)
            mark(overlay.label);
    }
    return recipe;
}

std::vector<FigureExporter::PanelSound> FigureExporter::soundsOf(const FigureRecipe &recipe, int panel) const
{
    const FigureKind &kind = figureNamed(recipe.panels[panel].name);
    std::vector<PanelSound> sounds{
        {.state = recipe.panels[panel].state, .results = *m_results[panel], .label = recipe.panels[panel].label}};
    std::size_t next = mostPanels;
    for (int index = 0; index <= panel; ++index) {
        for (const Overlay &overlay : recipe.panels[index].overlays) {
            if (overlay.sound && index == panel)
                sounds.push_back({.state = *overlay.sound, .results = *m_results.at(next), .label = overlay.label});
            next += overlay.sound ? 1 : 0;
        }
    }
    QStringList described;
    for (const PanelSound &sound : sounds)
        described << describedSound(kind, sound.state);
    for (int index = 0; index < countOf(sounds) && sounds.size() > 1; ++index) {
        if (sounds[index].label.isEmpty())
            sounds[index].label = described.count(described[index]) > 1 ? i18n("sound %1", QString(QChar('A' + index)))
                                                                        : described[index];
    }
    return sounds;
}

Figure FigureExporter::build(const FigureRecipe &recipe, int panel, QSizeF size, const Style &style,
                             const std::optional<Axis> &colours)
{
    const FigurePanel &wanted = recipe.panels[panel];
    const FigureKind &kind = figureNamed(wanted.name);
    const bool sameSound = panel > 0 && wanted.state.recording == recipe.panels[panel - 1].state.recording;
    if (sameSound && kind.takes == Takes::Recording && m_results[panel]->blocks())
        m_results[panel]->adopt(*m_results[panel - 1]);
    const FigureInput input{.state = wanted.state,
                            .theme = *style.theme,
                            .size = size / style.em(),
                            .pixelWidth = nearestInt(size.width() * style.imageScale),
                            .viewpoint = kind.viewpointIn(wanted.state, *m_results[panel]),
                            .leastScale = style.leastScale,
                            .overrides = wanted.overrides,
                            .sharedColours = colours};
    const Figure figure = inPanel(recipe, panel, [&] {
        std::vector<SoundLayer> layers;
        for (const PanelSound &sound : soundsOf(recipe, panel)) {
            layers.push_back({.label = sound.label, .figure = kind.draw(input.with(sound.state), sound.results)});
            if (layers.back().figure.isBlank())
                return layers.back().figure;
        }
        const bool hasCurve =
            std::ranges::any_of(wanted.overlays, &Overlay::isPitchCurve) && kind.name == figures::pitchCurve;
        if (hasCurve && layers[0].label.isEmpty())
            layers[0].label = "Pitchsail";
        Figure whole = layers[0].label.isEmpty() ? layers[0].figure : comparisonOf(layers, kind, *style.theme);
        int curves = countOf(layers);
        for (int points = 0; const Overlay &overlay : wanted.overlays) {
            if (!overlay.sound)
                layOver(whole, overlay, overlay.isPitchCurve ? curves++ : points, kind, input);
            points += overlay.isPitchCurve || overlay.points.empty() ? 0 : 1;
        }
        return whole;
    });
    if (figure.isBlank()) {
        const QString refusal =
            recipe.panels.size() > 1
                ? i18n("Panel %1, %2, cannot be made. %3", letterOf(panel), quoted(kind.title), figure.summary)
                : i18n("The figure %1 cannot be made. %2", quoted(kind.title), figure.summary);
        m_report.blanks.push_back({.index = panel, .why = figure.blank, .refusal = refusal});
    }
    return figure;
}

FigureDecorations FigureExporter::decorationsOf(const FigureRecipe &recipe, int panel, const Figure &figure)
{
    const FigureOptions &options = recipe.options;
    const FigureKind &kind = figureNamed(recipe.panels[panel].name);
    FigureDecorations decorations{.title = prefixOf(recipe, panel), .legend = options.showLegend};
    if (options.showTitle)
        decorations.title += recipe.panels.size() == 1 ? titleOf(recipe) : titleOf(recipe.panels[panel]);
    if (!options.showCaption)
        return decorations;
    decorations.caption = figure.summary;
    for (const auto &[state, results, label] : soundsOf(recipe, panel)) {
        QString source = parameterCaption(kind, state, results);
        if (!label.isEmpty() && kind.takes == Takes::Recording)
            source = kind.plotsPassage ? nameOfSound(state.recording) + '.'
                                       : i18n("%1 at %2.", nameOfSound(state.recording), timeText(state.view.cursor));
        decorations.caption += ' ' + (label.isEmpty() ? source : i18n("“%1”: %2", label, source));
    }
    if (kind.name == figures::momentSpectrum && figure.summary.isEmpty())
        decorations.caption += ' ' + windowSentence(recipe.panels[panel].state.recording.spectrum.window);
    decorations.caption = options.caption.isEmpty() ? decorations.caption.trimmed() : options.caption;
    return decorations;
}

PagePlan FigureExporter::planOf(const FigureRecipe &recipe, int columns, QSizeF size, const Style &style)
{
    PagePlan plan{.columns = columns};
    const auto buildAll = [&](const std::optional<Axis> &colours) {
        plan.panels.clear();
        for (int panel = 0; panel < countOf(recipe.panels); ++panel) {
            const Figure figure = build(recipe, panel, size, style, colours);
            const FigurePanel &wanted = recipe.panels[panel];
            plan.panels.push_back({.figure = figure,
                                   .decorations = decorationsOf(recipe, panel, figure),
                                   .viewpoint = figureNamed(wanted.name).viewpointIn(wanted.state, *m_results[panel])});
        }
    };
    buildAll({});
    if (recipe.options.sharesColours && recipe.panels.size() > 1 && m_report.blanks.empty())
        buildAll(commonColours(plan.panels));
    shareAmongPanels(plan, recipe.options);
    return plan;
}

void FigureExporter::warnOfDamage(const FigureRecipe &recipe, int panel)
{
    for (const PanelSound &sound : soundsOf(recipe, panel)) {
        for (const QString &sentence :
             omissionsFromFiles(figureNamed(recipe.panels[panel].name), sound.state, sound.results))
            m_report.warn(sentence);
    }
}

} // namespace pitchsail
