#include "ui/export/motion.h"

#include "core/video/video_writer.h"
#include "ui/document/complex_edits.h"
#include "ui/figures/catalogue.h"

namespace pitchsail {
namespace {

constexpr int longestVideoSide = 4096;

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
        state.complex.set(motion.parameter,
                          state.complex.unmuted().naturalAxis(motion.parameter, state.complex.scale).at(fraction));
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
    return qStringOf(parameter.name());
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
    checkOptions(recipe.options);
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
        const double fraction = std::min(1.0, frame / framesInWhole);
        job.report(fraction);
        FigureRecipe moment = recipe;
        if (moment.options.colours == FigureColours::Transparent)
            moment.options.colours = FigureColours::Colour;
        bool moves = false;
        for (std::size_t panel = 0; panel < moment.panels.size(); ++panel)
            moves = advance(moment.panels[panel], motion, fraction, *exporter.results()[panel]) || moves;
        if (!moves)
            refuse("Nothing in this figure moves with “%1”: turn needs a 3D figure, passage a recording, stages and "
                   "balance two tones, and a parameter its tone",
                   motion.name());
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

} // namespace pitchsail
