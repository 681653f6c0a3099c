#include "ui/export/motion.h"

#include "core/sound/sound_voice.h"
#include "core/support/number_text.h"
#include "core/video/video_writer.h"
#include "ui/document/complex_edits.h"
#include "ui/export/parameter_caption.h"
#include "ui/figures/axis_overrides.h"
#include "ui/figures/catalogue.h"
#include "ui/text/numbers.h"

namespace pitchsail {
namespace {

constexpr int longestVideoSide = 4096;

SweepAxis axisOfSweep(const Motion &motion, const ComplexState &complex)
{
    return motion.range
               ? SweepAxis{.parameter = motion.parameter, .from = motion.range->first, .to = motion.range->second}
               : complex.unmuted().naturalAxis(motion.parameter, complex.scale);
}

/// Returns false if this motion does nothing to this panel.
bool advance(FigurePanel &panel, const Motion &motion, double fraction, Results &results)
{
    const FigureKind &kind = figureNamed(panel.name);
    State &state = panel.state;
    if (motion.kind == Motion::Kind::Turn && kind.viewpoint) {
        Viewpoint viewpoint = kind.viewpointIn(state, results);
        viewpoint.turn = viewpoint.turn + Phase(360 * fraction);
        state.view.cameras[panel.name] = viewpoint;
    } else if (motion.kind == Motion::Kind::Passage && kind.takes == Takes::Recording) {
        const Passage passage = results.recording.selection(state);
        const Seconds time = passage.from + passage.length() * fraction;
        if (state.recording.hasSelection())
            state.view.moveCursor(time, results.recording.analysis(state.recording).value->duration);
        else
            state.view.cursor = time;
    } else if (motion.kind == Motion::Kind::Sweep && kind.takes == Takes::Complex
               && motion.parameter.tone < countOf(state.complex.tones)) {
        state.complex.set(motion.parameter, axisOfSweep(motion, state.complex).at(fraction));
        checkComplex(state.complex.sounding(), state.complex.scale);
    } else if (motion.kind == Motion::Kind::Stages && kind.takes == Takes::Complex) {
        constexpr double pause = 0.1; // at each end
        const int additions = countOf(results.complex.pitch(state.complex).steps);
        state.complex.setStagesDone((fraction - pause) / (1 - 2 * pause) * stagesInAddition * additions, additions);
        return additions > 0;
    } else if (motion.kind == Motion::Kind::Balance && kind.takes == Takes::Complex && state.complex.tones.size() > 1) {
        // There and back, so that the film loops.
        const VariedTone varied{.tones = state.complex.sounding(), .index = state.chosenTone()};
        setSoundingAmplitude(state.complex, varied.index,
                             varied.atRow(0.5 - 0.25 * std::cos(turn * fraction)).amplitude);
    } else {
        return false;
    }
    return true;
}

[[noreturn]] void refuseStillness(const Motion &motion)
{
    refuse("Nothing in this figure moves with “%1”: turn needs a 3D figure, passage a recording, stages and "
           "balance two tones, and a parameter its tone",
           motion.name());
}

/// A range is run through to its end. Anything else stops a step short, so that a film of it loops.
double fractionAt(int frame, double frames, const Motion &motion)
{
    return std::min(1.0, frame / (motion.range ? frames - 1 : frames));
}

/// That of the first panel that has a complex, as it changes from frame to frame. Empty if none has.
Samples soundOfSweep(FigureExporter &exporter, const FigureRecipe &recipe, const Motion &motion, int frames)
{
    const auto panel = std::ranges::find(recipe.panels, Takes::Complex,
                                         [](const FigurePanel &each) { return figureNamed(each.name).takes; });
    if (panel == recipe.panels.end())
        return {};
    const auto startOf = [&](int frame) {
        return static_cast<std::size_t>(frame) * workingRate / motion.framesPerSecond;
    };
    Samples sound(startOf(frames));
    SoundVoice voice;
    for (int frame = 0; frame < frames; ++frame) {
        FigurePanel moment = *panel;
        advance(moment, motion, fractionAt(frame, frames, motion), *exporter.results()[panel - recipe.panels.begin()]);
        voice.follow(moment.state.complex.soundAsPlayed());
        voice.addTo(std::span(sound).subspan(startOf(frame), startOf(frame + 1) - startOf(frame)));
    }
    const auto [low, high] = std::ranges::minmax(sound);
    const float gain = 0.5F / std::max({-low, high, 0.5F});
    constexpr std::size_t fade = workingRate / 50;
    for (std::size_t i = 0; i < sound.size(); ++i)
        sound[i] *= gain * std::min(1.0F, static_cast<float>(sound.size() - i) / fade);
    return sound;
}

/// Where one of a few stills falls in a motion. The first and the last show its two ends.
double fractionOfStill(int still, int stills, const Motion &motion)
{
    const double share = still / (stills - 1.0);
    if (motion.kind == Motion::Kind::Balance) // evenly, on the way there
        return std::acos(1 - 2 * share) / turn;
    if (motion.kind == Motion::Kind::Stages)
        return 0.1 + 0.8 * share;
    const bool comesRound =
        motion.kind == Motion::Kind::Turn
        || (motion.kind == Motion::Kind::Sweep && !motion.range && motion.parameter.kind == ParameterKind::PhaseAngle);
    if (motion.kind == Motion::Kind::Passage)
        return (still + 0.5) / stills;
    return comesRound ? 1.0 * still / stills : share;
}

QString titleOfStill(const FigurePanel &panel, const Motion &motion, double fraction)
{
    const ComplexState &complex = panel.state.complex;
    const auto valueOf = [&](Parameter parameter) {
        const double value = complex.unmuted().valueOf(parameter, complex.scale);
        if (parameter.kind == ParameterKind::RuleOfPhases)
            return phaseRuleTitles().value(nearestInt(value));
        const QString unit =
            QStringList{"Hz", "°", "%", i18n("luts")}.contains(unitOf(parameter)) ? unitOf(parameter) : QString();
        return i18n(
            "%1: %2", nameOf(parameter, panel.overrides.toneNames),
            (shortNumber(value, 3 + static_cast<int>(std::abs(value) > 999)) + (unit.size() > 1 ? " " : "") + unit));
    };
    switch (motion.kind) {
    case Motion::Kind::Turn:
        return i18n("Turned by %1°", nearestInt(360 * fraction));
    case Motion::Kind::Passage:
        return i18n("At %1", timeText(panel.state.view.cursor));
    case Motion::Kind::Stages:
        return i18n("%1 of the addition", percent((fraction - 0.1) / 0.8, 0));
    case Motion::Kind::Balance:
        return valueOf({ParameterKind::Amplitude, panel.state.chosenTone()});
    case Motion::Kind::Sweep:
        break;
    }
    return valueOf(motion.parameter);
}

} // namespace

QString Motion::name() const
{
    switch (kind) {
    case Kind::Turn:
        return "turn";
    case Kind::Passage:
        return "passage";
    case Kind::Stages:
        return "stages";
    case Kind::Balance:
        return "balance";
    case Kind::Sweep:
        break;
    }
    return qStringOf(parameter.name() + (range ? '=' + exactText(range->first) + ':' + exactText(range->second) : ""));
}

Motion motionNamed(const QString &name, const FigurePanel &panel)
{
    const FigureKind &kind = figureNamed(panel.name);
    if (name == "passage" || (name.isEmpty() && kind.takes == Takes::Recording))
        return {Motion::Kind::Passage};
    if (name == "stages" || (name.isEmpty() && panel.name == figures::colourCube))
        return {Motion::Kind::Stages};
    if (name == "balance" || (name.isEmpty() && panel.name == figures::bend))
        return {Motion::Kind::Balance};
    if (name == "turn" || (name.isEmpty() && kind.viewpoint))
        return {Motion::Kind::Turn};
    return {Motion::Kind::Sweep, name.isEmpty()
                                     ? Parameter{ParameterKind::PhaseAngle, countOf(panel.state.complex.tones) - 1}
                                     : parseParameter(name.toStdString())};
}

MotionTiming timingOf(FigureExporter &exporter, const FigureRecipe &recipe, const Motion &motion, FileFormat format)
{
    MotionTiming timing{.frames = motion.frames.value_or(Motion::usualFrames)};
    const auto panel = std::ranges::find(recipe.panels, Takes::Recording,
                                         [](const FigurePanel &each) { return figureNamed(each.name).takes; });
    if (!motion.canHaveSound(format) || panel == recipe.panels.end())
        return timing;
    const auto index = static_cast<int>(panel - recipe.panels.begin());
    const Seconds length = exporter.results()[index]->recording.selection(panel->state).length();
    const double exact = length.value() * motion.framesPerSecond;
    const int needed = std::max(2, ceilInt(exact - 1e-6));
    if (needed > Motion::mostFrames)
        timing.whySilent = i18n("The film has no sound and is not in real time: at %1 frames a second its passage may "
                                "last %2, not %3. Choose a shorter passage, or fewer frames a second.",
                                motion.framesPerSecond,
                                timeText(Seconds(1.0 * Motion::mostFrames / motion.framesPerSecond)), timeText(length));
    else if (motion.frames && *motion.frames != needed && std::abs(*motion.frames - exact) > 0.5)
        timing.whySilent =
            i18n("The film has no sound: that needs real time, which for this passage is %1 frames, not %2.", needed,
                 *motion.frames);
    else
        timing = {.frames = motion.frames.value_or(needed), .soundingPanel = index};
    return timing;
}

QByteArray animate(FigureExporter &exporter, const FigureRecipe &recipe, const Motion &motion, FileFormat format,
                   const Job &job)
{
    checkRecipe(recipe);
    const QSize size = QSize(recipe.options.pixelWidth() & ~1, recipe.options.pixelHeight() & ~1);
    if (motion.frames && (*motion.frames < 2 || *motion.frames > Motion::mostFrames))
        refuse("An animation has 2 to %1 frames, not %2", Motion::mostFrames, *motion.frames);
    if (motion.framesPerSecond < 1 || motion.framesPerSecond > 50)
        refuse("An animation has 1 to 50 frames a second, not %1", motion.framesPerSecond);
    if (std::max(size.width(), size.height()) > longestVideoSide)
        refuse("An animation may have at most %1 pixels a side, not %2 by %3", longestVideoSide, size.width(),
               size.height());

    exporter.setJob(job.quiet());
    const MotionTiming timing = timingOf(exporter, recipe, motion, format);
    double framesInWhole = timing.frames;
    Samples sound;
    if (timing.soundingPanel) {
        Results &results = *exporter.results()[*timing.soundingPanel];
        const State &state = recipe.panels[*timing.soundingPanel].state;
        const Passage passage = results.recording.selection(state);
        framesInWhole = passage.length().value() * motion.framesPerSecond;
        if (const std::shared_ptr<const Recording> recording = results.recording.analysis(state.recording).value)
            sound = recording->sound(passage.from, passage.to);
    }
    if (motion.changesTheSound() && format == FileFormat::Mp4)
        sound = soundOfSweep(exporter, recipe, motion, timing.frames);
    VideoWriter writer = format == FileFormat::Gif
                             ? VideoWriter(VideoType::Gif, size.width(), size.height(), motion.framesPerSecond)
                             : VideoWriter(size.width(), size.height(), motion.framesPerSecond, std::move(sound));
    ExportReport whole;
    if (!timing.whySilent.isEmpty())
        whole.warn(timing.whySilent);
    if (size != QSize(recipe.options.pixelWidth(), recipe.options.pixelHeight()))
        whole.warn(i18n("An animation needs even sides, so it is %1 by %2 pixels.", size.width(), size.height()));
    if (recipe.options.colours == FigureColours::Transparent)
        whole.warn(i18n("An animation cannot be transparent, so it is on white."));
    std::vector<int> blankFrames(recipe.panels.size());
    for (int frame = 0; frame < timing.frames; ++frame) {
        const double fraction = fractionAt(frame, framesInWhole, motion);
        job.report(fraction);
        FigureRecipe moment = recipe;
        if (moment.options.colours == FigureColours::Transparent)
            moment.options.colours = FigureColours::Colour;
        bool moves = false;
        for (std::size_t panel = 0; panel < moment.panels.size(); ++panel)
            moves = advance(moment.panels[panel], motion, fraction, *exporter.results()[panel]) || moves;
        if (!moves)
            refuseStillness(motion);
        const QImage image = exporter.image(moment, size);
        // A moment with nothing to draw is a true part of the motion, but a panel that never has anything is not.
        for (const BlankPanel &blank : exporter.report().blanks) {
            if (blank.why != Blank::NothingToDraw || ++blankFrames[blank.index] == timing.frames)
                refuse("%1", blank.refusal);
        }
        for (const QString &warning : exporter.report().warnings)
            whole.warn(warning);
        writer.addFrame({reinterpret_cast<const QRgb *>(image.constBits()),
                         static_cast<std::size_t>(size.width()) * size.height()});
    }
    exporter.setReport(whole);
    return QByteArray::fromStdString(writer.finish());
}

FigureRecipe stripOf(FigureExporter &exporter, const FigureRecipe &recipe, const Motion &motion)
{
    const int stills = motion.frames.value_or(motion.kind == Motion::Kind::Balance ? 3 : Motion::usualStills);
    if (recipe.panels.size() > 1)
        refuse("A strip of stills is made of one panel, and this figure has %1", recipe.panels.size());
    if (stills < 2 || stills > mostPanels)
        refuse("A strip has 2 to %1 stills, not %2", mostPanels, stills);
    const FigurePanel &first = recipe.panels[0];
    FigureRecipe strip{.options = recipe.options};
    for (int still = 0; still < stills; ++still) {
        FigurePanel &panel = strip.panels.emplace_back(first);
        const double fraction = fractionOfStill(still, stills, motion);
        if (!advance(panel, motion, fraction, *exporter.results()[0]))
            refuseStillness(motion);
        panel.overrides.title = titleOfStill(panel, motion, fraction);
    }
    FigureOptions &options = strip.options;
    const FigureKind &kind = figureNamed(first.name);
    options.title = titleOf(recipe);
    QString start = parameterCaption(kind, strip.panels[0].state, *exporter.results()[0]);
    start = start.isEmpty() ? start : i18n("In %1, %2", letterOf(0), start.left(1).toLower() + start.mid(1));
    if (options.caption.isEmpty())
        options.caption = (kind.about + ' ' + start).trimmed();
    const Figure sample = exporter.build(recipe, 0, pageOf(options), styleOf(options, 1));
    const auto *plot = sample.panels.size() == 1 ? std::get_if<Plot>(&sample.panels[0].content) : nullptr;
    options.sharesX = plot != nullptr && !plot->equalUnits && !plot->x.hidden;
    options.sharesY = options.sharesX && !plot->y.hidden;
    options.sharesColours = !sample.isBlank() && sample.panels[0].colourBar;
    return strip;
}

} // namespace pitchsail
