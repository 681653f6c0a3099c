#include "ui/figures/complex/bend_picture.h"
#include "ui/figures/complex/other_sounds.h"
#include "ui/figures/complex/tone_handles.h"
#include "ui/figures/complex/tone_marks.h"
#include "ui/figures/complex/waveform.h"
#include "ui/plot/plot_painter.h"

namespace pitchsail {

namespace {

/// In ems.
constexpr double roomForNames = 6.6;

/// A sum of tones, scaled to fill one row of the picture.
class WaveRow {
public:
    WaveRow(const BendPicture &picture, Complex tones, double middle)
        : m_picture(picture), m_tones(std::move(tones)), m_middle(middle)
    {
        constexpr double halfHeight = 0.098;
        const double cycles = cyclesOf(m_tones, picture.to - picture.from);
        const int steps = std::max(240, stepsFor(cycles, 16, 800));
        m_step = (picture.to - picture.from) / steps;
        m_values = sumAtSteps(m_tones, picture.from, m_step, steps + 1);
        // Tones that cancel leave only rounding, which must stay flat.
        double peak = 1e-3 * std::ranges::max(m_tones, {}, &Tone::amplitude).amplitude;
        for (const double value : m_values)
            peak = std::max(peak, std::abs(value));
        m_scale = peak > 0 ? halfHeight / peak : 0;
    }

    double middle() const { return m_middle; }
    void shareScaleWith(WaveRow &other)
    {
        m_scale = other.m_scale =
            m_scale * other.m_scale > 0 ? std::min(m_scale, other.m_scale) : m_scale + other.m_scale;
    }

    QPointF at(Seconds time) const
    {
        const double place = std::clamp((time - m_picture.from) / m_step, 0.0, countOf(m_values) - 1.001);
        const int before = floorInt(place);
        return {milliseconds(time),
                m_middle + m_scale * std::lerp(m_values[before], m_values[before + 1], place - before)};
    }

    QPolygonF between(Seconds from, Seconds to) const
    {
        QPolygonF points({at(from)});
        for (int step = ceilInt((from - m_picture.from) / m_step); m_picture.from + m_step * step < to; ++step)
            points << at(m_picture.from + m_step * step);
        return points << at(to);
    }

private:
    const BendPicture &m_picture;
    Complex m_tones;
    double m_middle;
    Seconds m_step;
    std::vector<double> m_values;
    double m_scale = 0;
};

constexpr double heightOfSound = 0.885;
constexpr double heightOfBend = 0.665;

void addCrossingDot(Plot &plot, QPointF at, const Theme &theme)
{
    plot.add(Marker{.at = at, .ink = {theme.background}, .size = 0.72});
    plot.add(Marker{
        .at = at, .ink = {theme.text}, .size = 0.5, .name = i18n("A zero crossing: here the sound changes its bend")});
}

/// Gives the curve on which the crossings lie.
WaveRow addBend(Plot &plot, const BendPicture &picture)
{
    const Theme &theme = picture.input.theme;
    WaveRow bend(picture, bendOf(picture.varied.tones), heightOfBend);
    plot.addLevel(heightOfBend, {theme.muted, 0.7});
    picture.forEachStretch([&](Seconds from, Seconds to, bool up) {
        plot.add(Area{.corners = bend.between(from, to) << QPointF(milliseconds(to), heightOfBend)
                                                        << QPointF(milliseconds(from), heightOfBend),
                      .fill = picture.colourOfBend(up)});
    });
    picture.addName(plot, heightOfBend, {i18n("Its bend, c″"), theme.text, tickScale});
    return bend;
}

/// The two cancel where one meets the other turned over.
WaveRow addEachBend(Plot &plot, const BendPicture &picture)
{
    const ComplexInput &input = picture.input;
    Tone turnedOver = picture.varied.tones[picture.varied.index];
    turnedOver.phase = turnedOver.phase + Phase(180);
    WaveRow own(picture, bendOf(Complex{turnedOver}), heightOfBend);
    WaveRow rest(picture, bendOf(picture.varied.rest()), heightOfBend);
    own.shareScaleWith(rest);
    const Ink restInk = inkOf(input.theme, picture.otherTone.value_or(Addition::runningSum), 1.7);
    plot.add(Curve{.points = rest.between(picture.from, picture.to), .ink = restInk});
    plot.add(Curve{.points = own.between(picture.from, picture.to),
                   .ink = inkOf(input.theme, picture.tone, 1.7),
                   .tone = picture.tone});
    const double line = 0.55 * picture.em.height();
    picture.addName(plot, heightOfBend + 2.2 * line,
                    {picture.otherTone ? i18n("Bend of %1", input.toneLabel(*picture.otherTone)) : i18n("Bend of rest"),
                     restInk.colour, tickScale});
    picture.addName(
        plot, heightOfBend - 1.2 * line,
        {i18n("Bend of %1,\nturned over", input.toneLabel(picture.tone)), input.theme.tone(picture.tone), tickScale});
    return own;
}

void addWaves(Plot &plot, const BendPicture &picture)
{
    const Theme &theme = picture.input.theme;
    const WaveRow sound(picture, picture.varied.tones, heightOfSound);
    std::vector<Seconds> dotted;
    for (const Inflection &crossing : picture.crossings) {
        const Seconds time = std::max(crossing.time, Seconds(0));
        if (picture.hasRoomForDots() && time >= picture.from && time <= picture.to)
            dotted.push_back(time);
    }
    const double foot = BendPicture::heightOfRow(picture.folded > 0 ? 1 : picture.varied.row());
    for (const Seconds time : dotted)
        plot.addLine(sound.at(time), {milliseconds(time), foot}, {withAlpha(theme.text, 0.35), 0.8});
    const WaveRow bend =
        picture.input.state.complex.bend.eachTone ? addEachBend(plot, picture) : addBend(plot, picture);
    picture.forEachStretch([&](Seconds from, Seconds to, bool up) {
        plot.add(Curve{.points = sound.between(from, to),
                       .ink = {picture.colourOfBend(up), picture.hasRoomForDots() ? 2.6 : 0.8}});
    });
    const bool isWholeSound = picture.varied.tones.size() == picture.input.state.complex.tones.size();
    picture.addName(plot, heightOfSound, {isWholeSound ? i18n("The sound") : i18n("This pair"), theme.text, tickScale});
    for (const Seconds time : dotted) {
        addCrossingDot(plot, sound.at(time), theme);
        addCrossingDot(plot,
                       picture.input.state.complex.bend.eachTone ? bend.at(time)
                                                                 : QPointF(milliseconds(time), bend.middle()),
                       theme);
    }
}

/// Above the map, a drag slides the chosen tone along in time.
void letToneSlide(Interaction &interaction, const BendPicture &picture)
{
    interaction.handleAt = [onMap = interaction.handleAt, tone = picture.tone,
                            held = picture.varied.tones[picture.varied.index]](const PlotFrame &frame, QPointF pixel) {
        const std::optional<Handle> row = onMap(frame, pixel);
        return row || !frame.area.contains(pixel) ? row : slidingWave(tone, held, frame);
    };
}

QString headingOf(const BendPicture &picture)
{
    if (picture.crossings.empty())
        return i18n("No zero crossings");
    const QString count = picture.showsOnePeriod() ? i18n("%1 zero crossings", picture.crossings.size())
                                                   : i18n("%1 zero crossings in %2 ms", picture.crossings.size(),
                                                          shortNumber(milliseconds(picture.duration), 3));
    return picture.isInEquilibrium() && picture.otherTone ? i18n("%1, in equilibrium", count) : count;
}

DataTable numbersOf(const Complex &tones, const std::vector<Inflection> &crossings)
{
    DataTable table{.header = {i18n("Then bends"), i18n("Zero crossing (ms)"), i18n("Amplitude")}};
    for (const Inflection &crossing : crossings)
        table.add({crossing.thenBendsUp ? i18n("up") : i18n("down")},
                  {std::max(0.0, milliseconds(crossing.time)), sumAtSteps(tones, crossing.time, {}, 1)[0]});
    return table;
}

void addWords(Figure &figure, const BendPicture &picture)
{
    const ComplexInput &input = picture.input;
    const Theme &theme = input.theme;
    const QString name = fullToneName(picture.tone, input);
    figure.heading = headingOf(picture);
    figure.legend = {{.text = i18n("bends up"), .ink = {theme.bendUp}, .symbol = Symbol::Square},
                     {.text = i18n("bends down"), .ink = {theme.bendDown}, .symbol = Symbol::Square},
                     {.text = i18n("zero crossing: the bend changes"), .ink = {theme.text}, .symbol = Symbol::Dot}};
    if (!picture.hasRoomForDots() && !input.onScreen)
        figure.legend.back() = {.text = i18n("this sound's row"), .ink = {theme.text, 1.6}};
    const QString rows = picture.varied.byPhase ? i18n("Each row of the map is the pattern at one phase of %1.", name)
                                                : i18n("Each row of the map is the pattern at one level of %1.", name);
    figure.summary = (input.onScreen ? figure.heading : i18n("%1 (of the second derivative)", figure.heading)) + ". "
                     + (picture.folded > 0 ? i18n("The map is folded, and lit where its halves agree.") : rows);
    if (!input.onScreen && !picture.varied.byPhase && picture.folded == 0)
        figure.summary += ' ' + i18n("The ratios are of its bend to that of the rest.");
    if (picture.addition != nullptr)
        figure.summary += ' '
                          + i18n("%1: the symmetry ξ is %2.", pairName(input, *picture.addition),
                                 fixed(picture.addition->symmetry, 4));
    if (picture.addition != nullptr && !input.onScreen)
        figure.summary += ' ' + i18n("The right panel gives ξ of that pair alone, for each row.");
    if (!picture.hasRoomForDots() && !input.onScreen)
        figure.addCaveat(i18n("The crossings lie where the colour changes."));
    if (!picture.period)
        figure.addCaveat(picture.folded > 0 ? i18n("The period is too long to fold whole. Lit is where this part "
                                                   "agrees with its mirror image, before the dashed line.")
                                            : i18n("This is part of a long period."));
    figure.remark = "";
    if (picture.period)
        figure.remark = picture.folded > 0 ? i18n("The right half is turned over onto the left. What agrees is lit.")
                                           : rows + ' ' + i18n("Drag the bright row.");
}

/// Slow beats last far too many cycles to show a crossing, so the sound is shown over the beats instead.
bool showsBeats(const ComplexInput &input)
{
    if (input.held != nullptr && !input.held->isBlank())
        return !input.held->panels[0].place;
    const ComplexState &complex = input.state.complex;
    return complex.bend == BendView() && beatAmong(complex.sounding());
}

Figure buildBend(const ComplexInput &input)
{
    if (showsBeats(input)) {
        State state = input.state;
        if (input.held == nullptr)
            state.complex.fitTimeToBeats();
        const FigureInput ofBeats = input.with(state);
        return waveformOfTones(ComplexInput(ofBeats, input.results));
    }
    const BendPicture picture(input);
    Plot plot{.x = {.title = i18n("Time (ms)"),
                    .from = milliseconds(picture.from),
                    .to = milliseconds(picture.to),
                    .grid = false,
                    .showTitle = !input.onScreen,
                    .unitAfterTicks = input.onScreen ? " ms" : ""},
              .y = hiddenAxis(-0.7 * picture.em.height(), 1),
              .leftRoom = roomForNames};
    addSignMap(plot, picture);
    addWaves(plot, picture);

    Interaction onMap = movingTheRow(picture);
    onMap.wheel = zoomingAlong(plot.x, figures::bend);
    Interaction onSymmetry = movingTheRow(picture);
    onSymmetry.describePoint = [](QPointF) {
        return i18n("The symmetry ξ: the share of a row on which its two halves agree.\nPress Fold to see it.");
    };
    onSymmetry.wheel = [](State &, const Pointer &, double) {};
    letToneSlide(onMap, picture);
    const double share = std::clamp(1 - 7 / input.size.width(), 0.72, 0.86);
    const Plot symmetry = symmetryPlot(picture, plot.y);
    Figure figure{
        .panels = {{.content = std::move(plot), .interaction = onMap, .place = QRectF(0, 0, share, 1)},
                   {.content = symmetry, .interaction = onSymmetry, .place = QRectF(share, 0, 1 - share, 1)}}};
    figure.panelHeight = heightAtWidth(input, 22);
    figure.data = [tones = picture.varied.tones, crossings = picture.crossings] { return numbersOf(tones, crossings); };
    addWords(figure, picture);
    return figure;
}

ViewSwitch switchOfBend(const QString &text, const QString &about, bool BendView::*flag)
{
    return {.text = text,
            .about = about,
            .isOn = [flag](const State &state) { return state.complex.bend.*flag; },
            .toggle = [flag](State &state) { state.complex.bend.*flag = !(state.complex.bend.*flag); }};
}

} // namespace

FigureKind bendFigure()
{
    return {.title = i18n("Zero crossings"),
            .about =
                i18n("Where the sound changes its bend, and how that pattern depends on the balance of the tones."),
            .whatIsThis = i18n("The top curve is the sound, and the dots are where it stops bending one way and starts "
                               "bending the other. The map shows that pattern for every level of the chosen tone. Try "
                               "dragging the bright row down through equilibrium, and count the dots."),
            .paper = "Arcela 1–10",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildBend,
            .buildOtherSound = waveformOfOtherSound,
            .switches = {switchOfBend(i18n("Each tone"),
                                      i18n("Draw each tone's own bend, one turned over. They meet at the crossings."),
                                      &BendView::eachTone),
                         switchOfBend(i18n("Phase"),
                                      i18n("Map the pattern against the chosen tone's phase, in place of its level."),
                                      &BendView::againstPhase),
                         switchOfBend(
                             i18n("Fold"),
                             i18n("Turn the right half over onto the left. The share that agrees is the symmetry ξ."),
                             &BendView::folded)},
            .glidingValues = [](const State &state, Results &) {
                return std::vector{state.complex.bend.folded ? 1.0 : 0.0};
            }};
}

} // namespace pitchsail
