#include "ui/document/slots.h"
#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

/// Joins the end of each branch to the start of the next.
void addJump(Plot &plot, QPointF from, QPointF to, const Ink &ink, const Theme &theme)
{
    plot.addLine(from, to, {theme.muted, 0.8, Qt::DotLine});
    plot.add(Marker{.at = from, .symbol = Symbol::Ring, .ink = {ink.colour, 1.2}, .size = 0.45});
    plot.add(Marker{.at = to, .symbol = Symbol::Dot, .ink = ink, .size = 0.45});
}

/// An erratic response is mostly branches of one point, which a line would not show. The points between whole
/// degrees are from the search for jumps, and would heap up where it began.
void addDotForEachDegree(Plot &plot, const QPolygonF &points, const Ink &ink)
{
    for (const QPointF point : points) {
        if (point.x() == std::round(point.x()))
            plot.add(Marker{.at = point, .symbol = Symbol::Dot, .ink = ink, .size = 0.28});
    }
}

QString responseSentence(const PhaseResponse &response, const QString &tone, Cents range, bool erratic)
{
    if (response.group == PhaseGroup::Constant)
        return i18n("The phase of %1 does not change the computed pitch.", tone);
    const QString span =
        i18n("Over a turn of %1's phase the computed pitch spans %2 cents", tone, fixed(range.value(), 0));
    if (erratic)
        return i18n("%1. It jumps too often for a curve, so each dot is one degree.", span);
    const std::size_t jumps = response.branches.size() - 1;
    if (jumps == 0)
        return i18n("%1, with no jump of over 15 cents.", span);
    return jumps == 1 ? i18n("%1, with one jump.", span) : i18n("%1, with %2 jumps.", span, jumps);
}

Figure buildPhaseResponse(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    if (complex.matching)
        return answerHidden();
    const Outcome<PhaseResponse> &response = input.results.phaseResponse(complex);
    if (!response.value)
        return waitingFor(response);
    const auto &branches = response.value->branches;
    if (branches.empty())
        return Figure::saying(i18n("There is no definite pitch at any phase."));
    const Parameter parameter = complex.existing({ParameterKind::PhaseAngle, complex.phaseTone - 1});
    Hertz lowest = branches[0][0].pitch;
    Hertz highest = lowest;
    for (const std::vector<PhasePoint> &branch : branches) {
        for (const PhasePoint &point : branch)
            std::tie(lowest, highest) = std::pair(std::min(lowest, point.pitch), std::max(highest, point.pitch));
    }
    const Cents range = centsBetween(lowest, highest);
    const Cents margin = range * 0.1 + Cents(5);
    Plot plot{.x = {.title = nameOf(parameter, input.overrides.toneNames) + " (°)",
                    .from = 0,
                    .to = 360,
                    .ticks = {{0, "0"}, {90, "90"}, {180, "180"}, {270, "270"}, {360, "360"}}},
              .y = pitchAxis(i18n("Computed pitch"), transposed(lowest, -margin), transposed(highest, margin),
                             input.notation())};
    const Ink ink{input.theme.tone(parameter.tone), 2};
    const bool jumpsMarked = branches.size() <= 30;
    std::optional<QPointF> end;
    for (const std::vector<PhasePoint> &branch : branches) {
        QPolygonF points;
        for (const PhasePoint &point : branch)
            points << QPointF(point.phase.value(), point.pitch.value());
        plot.add(Curve{.points = points, .ink = jumpsMarked ? ink : Ink{}, .name = i18n("computed pitch")});
        if (!jumpsMarked)
            addDotForEachDegree(plot, points, ink);
        else if (end)
            addJump(plot, *end, points.first(), ink, input.theme);
        end = points.last();
    }
    std::vector<LegendEntry> legend{
        {.text = i18n("this complex"), .ink = {input.theme.text}, .symbol = Symbol::Diamond}};
    if (jumpsMarked && branches.size() > 1)
        legend.push_back({.text = i18n("jump"), .ink = {input.theme.muted, 0.8, Qt::DotLine}});
    if (const std::optional<Hertz> pinned = input.results.pinnedPitch(complex).pitch()) {
        legend.push_back({.text = i18n("sound %1", pinnedSlotName(input.state.complex)),
                          .ink = {input.theme.muted, 1, Qt::DashLine}});
        plot.addLevel(pinned->value(), legend.back().ink);
    }
    const double phase = reduced(complex.tonesAsShaped()[parameter.tone].phase).value();
    plot.addUpright(phase, {input.theme.muted, 0.8});
    if (const std::optional<Hertz> pitch = input.results.pitch(complex).pitch())
        plot.add(Marker{.at = {phase, pitch->value()},
                        .symbol = Symbol::Diamond,
                        .ink = {input.theme.text},
                        .size = 0.85,
                        .name = i18n("now")});

    const Interaction dragging{.undoLabel = i18n("Change a phase"),
                               .act =
                                   [parameter](State &state, const Pointer &pointer) {
                                       state.complex.set(parameter, std::round(pointer.at.x() * 2) / 2);
                                   },
                               .followsDrag = true};
    Figure figure{.panels = {{.content = plot,
                              .heading = i18n("Response to phase: %1", nameOf(response.value->group)),
                              .interaction = dragging}},
                  .legend = legend};
    figure.summary = responseSentence(*response.value, input.toneLabel(parameter.tone), range, !jumpsMarked);
    return figure;
}

} // namespace

FigureKind phaseResponseFigure()
{
    return {.title = i18n("Phase response"),
            .about = i18n("The computed pitch against one tone's phase. Drag along it to turn that phase."),
            .whatIsThis = i18n("The curve is the pitch that Arcela's model computes as one tone starts later and later "
                               "in its cycle. A break is a jump in that pitch. Try dragging along it while the sound "
                               "plays, and ask whether you hear what it predicts."),
            .paper = i18n("Arcela, Section 5.5"),
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildPhaseResponse};
}

} // namespace pitchsail
