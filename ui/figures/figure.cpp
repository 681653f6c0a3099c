#include "ui/figures/figure.h"

#include "ui/figures/axis_overrides.h"
#include "ui/figures/print_finish.h"

namespace pitchsail {
namespace {

/// A mark that the legend explains is a series, even if it has no name of its own.
QString seriesOf(const QString &name, const Ink &ink, Symbol symbol, const std::vector<LegendEntry> &legend)
{
    const auto entry = std::ranges::find_if(legend, [&](const LegendEntry &each) {
        return each.symbol == symbol && each.ink.colour == ink.colour
               && (symbol != Symbol::None || each.ink.dash == ink.dash);
    });
    return name.isEmpty() && entry != legend.end() ? entry->text : name;
}

void addPlotData(const Plot &plot, const std::vector<LegendEntry> &legend, DataTable &table)
{
    const auto add = [&](const QString &name, QPointF point) {
        if (name.isEmpty())
            return;
        if (table.header.isEmpty())
            table.header = {i18n("Series"), plot.x.columnTitle(), plot.y.columnTitle()};
        // A panel with other axes than the first says so in the series' name.
        const bool sameAxes = table.header[1] == plot.x.columnTitle() && table.header[2] == plot.y.columnTitle();
        table.add({sameAxes ? name : QString("%1 [%2; %3]").arg(name, plot.x.columnTitle(), plot.y.columnTitle())},
                  {point.x(), point.y()});
    };
    for (const Mark &mark : plot.marks) {
        if (const auto *marker = std::get_if<Marker>(&mark)) {
            add(seriesOf(marker->name, marker->ink, marker->symbol, legend), marker->at);
        } else if (const auto *curve = std::get_if<Curve>(&mark)) {
            const QString name = seriesOf(curve->name, curve->ink, Symbol::None, legend);
            for (const QPointF point : curve->points)
                add(name, point);
        }
    }
}

/// Narrows each plot that has no use of its own for the wheel, and lets the wheel change that.
void zoomPlots(Figure &figure, const QString &name, const ViewState &view)
{
    const Zoom zoom = view.zooms.contains(name) ? view.zooms.at(name) : Zoom();
    for (Panel &panel : figure.panels) {
        auto *plot = std::get_if<Plot>(&panel.content);
        if (plot == nullptr || panel.interaction.wheel || plot->equalUnits || plot->x.hidden)
            continue;
        if (zoom != Zoom())
            std::tie(plot->x.from, plot->x.to) = std::pair(plot->x.valueAt(zoom.from), plot->x.valueAt(zoom.to));
        panel.interaction.wheel = zoomingAlong(plot->x, name);
    }
}

} // namespace

std::function<void(State &, const Pointer &, double)> zoomingAlong(const Axis &shown, const QString &name)
{
    return [name, shown](State &state, const Pointer &pointer, double steps) {
        Zoom &now = state.view.zooms[name];
        now = pointer.alternative ? now.slid(-0.1 * steps)
                                  : now.scaled(std::pow(0.8, steps), shown.shareOf(pointer.at.x()));
        if (now.to - now.from > 0.999)
            state.view.zooms.erase(name);
    };
}

void DataTable::add(QStringList names, std::initializer_list<double> numbers)
{
    for (const double number : numbers)
        names << (std::isfinite(number) ? qStringOf(shortText(number, 10)) : QString());
    rows.push_back(std::move(names));
}

void Figure::addCaveat(const QString &sentence)
{
    caveats << sentence;
    summary = (summary + ' ' + sentence).trimmed();
}

void Figure::addLimit(const QString &sentence)
{
    limits << sentence;
    addCaveat(sentence);
}

Figure waitingFor(const Progress &progress)
{
    if (!progress.error.isEmpty())
        return Figure::saying(progress.error);
    const QString working =
        progress.fraction > 0 ? i18n("Working… %1", percent(progress.fraction, 0)) : i18n("Working…");
    return Figure::saying(progress.cancelled ? i18n("Cancelled. Press F5 to start again.") : working,
                          Blank::Unfinished);
}

DataTable dataOf(const Figure &figure)
{
    if (figure.data)
        return figure.data();
    DataTable table;
    for (const Panel &panel : figure.panels) {
        if (const auto *plot = std::get_if<Plot>(&panel.content))
            addPlotData(*plot, figure.legend, table);
    }
    for (const Panel &panel : figure.panels) {
        if (const auto *text = std::get_if<TextTable>(&panel.content); text != nullptr && table.rows.empty()) {
            table.header = text->header;
            for (const TextRow &row : text->rows)
                table.rows.push_back(QStringList(row.cells).replaceInStrings("−", "-"));
        }
    }
    return table;
}

Viewpoint FigureKind::viewpointIn(const State &state, Results &results) const
{
    const auto saved = state.view.cameras.find(name);
    if (saved != state.view.cameras.end())
        return {
            .turn = saved->second.turn, .tilt = std::max(saved->second.tilt, leastTilt), .zoom = saved->second.zoom};
    return viewpointFor ? viewpointFor(state, results) : viewpoint.value_or(Viewpoint());
}

Figure FigureKind::draw(const FigureInput &input, Results &results) const
{
    const ComplexState &complex = input.state.complex;
    const bool otherSound = takes == Takes::Complex && !complex.isTones();
    if (otherSound && !buildOtherSound)
        return Figure::saying(needsSteadySines(complex.stimulus) + '.');
    const std::optional<State> ranged = stateForRange(*this, input, results);
    Figure figure =
        (otherSound ? buildOtherSound : build)({.input = ranged ? input.with(*ranged) : input, .results = results});
    if (takes == Takes::Complex && !otherSound && !hearsNoise && complex.masker && !figure.isBlank())
        figure.addLimit(i18n("This is of the tones alone, without the noise."));
    zoomPlots(figure, name, input.state.view);
    if (!figure.isBlank())
        overrideAxes(figure, *this, input);
    if (!input.onScreen)
        finishForPrint(figure);
    return figure;
}

State FigureKind::relevantPart(const State &state) const
{
    State part;
    part.notation = state.notation;
    part.view.workspace = workspace;
    part.view.show(name);
    if (state.view.cameras.contains(name))
        part.view.cameras[name] = state.view.cameras.at(name);
    if (name == figures::bend)
        part.view.chosenTone = state.view.chosenTone;
    if (name == figures::tuningKeyboard) {
        part.view.heldKeys = state.view.heldKeys;
        part.view.keyboardOctave = state.view.keyboardOctave;
    }
    if (state.view.zooms.contains(name))
        part.view.zooms[name] = state.view.zooms.at(name);
    State::forEachWorkspace([&](Workspace each, const char *, auto member) {
        if (each == workspace)
            part.*member = state.*member;
    });
    if (takes == Takes::Recording || part.intervals.first.source == NoteSource::Selection
        || part.intervals.second.source == NoteSource::Selection) {
        part.recording = state.recording;
        part.view.cursor = state.view.cursor;
        part.view.showCursor = state.view.showCursor;
        part.view.from = state.view.from;
        part.view.to = state.view.to;
        part.view.chosenNote = state.view.chosenNote;
        part.view.chosenAt = state.view.chosenAt;
        part.view.chosenHarmonic = state.view.chosenHarmonic;
    }
    return part;
}

State FigureKind::partOnScreen(const State &state) const
{
    State part = relevantPart(state);
    if (name == figures::spectrum)
        part.view.chosenTone = state.view.chosenTone;
    if (buildOtherSound)
        part.view.risen = state.view.risen;
    if (name == figures::tuningKeyboard)
        part.view.keyLetters = state.view.keyLetters;
    return part;
}

} // namespace pitchsail
