#include "ui/figures/complex/bend_picture.h"

#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {

namespace {

/// More would be finer than a small view's pixels.
constexpr double mostCyclesInPicture = 130;

/// The tone that has the sliders, or if that is switched off the highest that is not.
int toneToVary(const State &state, const Complex &sounding)
{
    const int chosen = state.chosenTone();
    const auto highest = std::ranges::max_element(
        sounding, {}, [](const Tone &tone) { return std::pair(tone.amplitude > 0, tone.frequency); });
    const bool isSwitchedOff = sounding[chosen].amplitude == 0 && state.complex.tones[chosen].tone.amplitude > 0;
    return isSwitchedOff ? static_cast<int>(highest - sounding.begin()) : chosen;
}

/// The one that was chosen, or else the one that takes in this tone.
const Addition *additionOfTone(const ComplexInput &input, int tone)
{
    const std::vector<Addition> &steps = input.results.pitch(input.state.complex).steps;
    const auto found = std::ranges::find_if(
        steps, [tone](const Addition &step) { return step.xIndex == tone || step.yIndex == tone; });
    return input.state.complex.addition > 0 || found == steps.end() ? input.results.addition(input.state.complex)
                                                                    : &*found;
}

void chooseSound(BendPicture &picture)
{
    const State &state = picture.input.state;
    const Complex sounding = state.complex.sounding();
    picture.tone = toneToVary(state, sounding);
    picture.addition = additionOfTone(picture.input, picture.tone);
    picture.varied = {.tones = sounding, .index = picture.tone};
    std::vector<int> others;
    for (int index = 0; index < countOf(sounding); ++index) {
        if (index != picture.tone && sounding[index].amplitude > 0)
            others.push_back(index);
    }
    if (others.size() == 1)
        picture.otherTone = others[0];
    if (const Addition *pair = picture.addition; state.complex.bend.folded && others.size() > 1 && pair != nullptr) {
        const bool variesLower = pair->xIndex == picture.tone || pair->yIndex == Addition::runningSum;
        picture.varied = {.tones = {pair->x.afp, pair->y.afp}, .index = variesLower ? 0 : 1};
        picture.tone = variesLower ? pair->xIndex : pair->yIndex;
        picture.otherTone = variesLower ? pair->yIndex : pair->xIndex;
    }
    picture.varied.byPhase = state.complex.bend.againstPhase || others.empty();
}

/// One period, or where that is long a few cycles of the lowest tone.
void chooseTime(BendPicture &picture)
{
    constexpr double mostCyclesOfLowest = 20;
    constexpr double cyclesOfPart = 6;
    Complex tones = picture.varied.centred().tones;
    std::erase_if(tones, [](const Tone &tone) { return tone.amplitude == 0; });
    if (tones.empty())
        tones = {{.frequency = picture.varied.tones[picture.varied.index].frequency}};
    const auto [lowest, highest] = std::ranges::minmax(tones, {}, &Tone::frequency);
    const std::optional<Hertz> rate = commonFundamental(tones);
    if (rate && lowest.frequency / *rate <= mostCyclesOfLowest && highest.frequency / *rate <= mostCyclesInPicture)
        picture.period = Seconds(1 / rate->value());
    picture.duration = picture.period.value_or(
        Seconds(std::min(cyclesOfPart / lowest.frequency.value(), mostCyclesInPicture / highest.frequency.value())));

    const std::map<QString, Zoom> &zooms = picture.input.state.view.zooms;
    const Zoom zoom = zooms.contains(figures::bend) ? zooms.at(figures::bend) : Zoom();
    if (const Figure *held = picture.input.held; held != nullptr && !held->isBlank())
        picture.duration = Seconds(std::get<Plot>(held->panels[0].content).x.to / 1000 / zoom.to);
    picture.from = picture.duration * zoom.from;
    picture.to = picture.duration * zoom.to;
}

} // namespace

BendPicture::BendPicture(const ComplexInput &ofFigure) : input(ofFigure)
{
    chooseSound(*this);
    chooseTime(*this);
    crossings = input.results.inflections(varied.tones, duration);
    if (isOfPair())
        folded = input.glided.empty() ? static_cast<double>(input.state.complex.bend.folded) : input.glided[0];
    em = {milliseconds(to - from) / std::max(input.size.width() - 14, 5.0), 1 / std::max(input.size.height() - 5, 8.0)};
}

bool BendPicture::hasRoomForDots() const
{
    return countOf(crossings) * 0.75 * em.width() < milliseconds(duration);
}

QColor BendPicture::colourOfBend(bool up) const
{
    if (crossings.empty()) // silence bends neither way
        return input.theme.muted;
    return up ? input.theme.bendUp : input.theme.bendDown;
}

void BendPicture::forEachStretch(const std::function<void(Seconds, Seconds, bool)> &visit) const
{
    const auto visitShownPart = [&](Seconds start, Seconds end, bool up) {
        if (end > from && start < to)
            visit(std::max(start, from), std::min(end, to), up);
    };
    Seconds start;
    for (const Inflection &crossing : crossings) {
        visitShownPart(start, crossing.time, !crossing.thenBendsUp);
        start = crossing.time;
    }
    visitShownPart(start, duration,
                   crossings.empty() ? sumAtSteps(bendOf(varied.tones), duration / 2, duration, 1)[0] > 0
                                     : crossings.back().thenBendsUp);
}

void BendPicture::addName(Plot &plot, double height, const Lettering &name, double priority) const
{
    plot.add(Label{.at = {milliseconds(from), height},
                   .lettering = name,
                   .side = {-1, 0},
                   .placement = Placement::Fixed,
                   .distance = input.onScreen ? 0.6 : 0,
                   .priority = priority,
                   .optional = true});
}

} // namespace pitchsail
