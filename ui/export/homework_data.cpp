#include "ui/export/homework_data.h"

#include "core/hearing/staircase.h"
#include "ui/document/lesson_steps.h"
#include "ui/export/handout_sound.h"
#include "ui/export/web_data.h"
#include "ui/files/json_format.h"
#include "ui/files/student_result.h"
#include "ui/wording/step_slider.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pitchsail {
namespace {

qsizetype bytesOfJson(const QJsonObject &object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact).size();
}

/// Steady sines are left to the browser's oscillators. Anything else is rendered here, as a loop.
class PageSounds {
public:
    QJsonObject describe(GeneratedSound sound)
    {
        QJsonArray tones;
        if (sound.change == SoundChange()) {
            for (int index = 0; const Tone &tone : std::exchange(sound.partials, {})) {
                const std::array pans{0, -1, 1};
                const int pan = pans[static_cast<int>(sound.sideOf(index++))];
                if (tone.amplitude > 0 && tone.frequency <= highestSynthesised)
                    tones.append(QJsonArray{tone.frequency.value(), tone.amplitude, radians(tone.phase), pan});
            }
            sound.sides.clear();
        }
        QJsonObject described{{"tones", tones}};
        if (!sound.isEmpty())
            described.insert("loop", loopOf(sound));
        return described;
    }

    QJsonArray loops;
    qsizetype bytes = 0;

private:
    int loopOf(const GeneratedSound &sound)
    {
        if (const auto known = std::ranges::find(m_rendered, sound); known != m_rendered.end())
            return static_cast<int>(known - m_rendered.begin());
        // A whole number of whatever repeats, between the fades and the encoder's padding.
        constexpr Seconds margin{0.12};
        Hertz rate = std::max(sound.change.modulationRate, sound.change.vibratoRate);
        if (sound.pattern)
            rate = sound.pattern->kind == PatternKind::Pips ? Hertz(1) : sound.pattern->rate / 4;
        const Seconds length(rate > Hertz(0.2) ? std::ceil(rate.value()) / rate.value() : 1);
        const QJsonObject loop{{"address", addressOfSound(renderChannels(sound, length + margin * 2))},
                               {"from", margin.value()},
                               {"to", (margin + length).value()}};
        bytes += bytesOfJson(loop);
        loops.append(loop);
        m_rendered.push_back(sound);
        return countOf(m_rendered) - 1;
    }

    std::vector<GeneratedSound> m_rendered;
};

/// So many, evenly spread, with those that matter in place of their nearest neighbours.
std::vector<double> thinnedPositions(const std::vector<double> &positions, int count, const std::vector<double> &needed)
{
    if (count >= countOf(positions))
        return positions;
    std::vector<double> kept(count);
    for (int index = 0; index < count; ++index)
        kept[index] = positions[index * (positions.size() - 1) / (count - 1)];
    for (const double value : needed) {
        const auto distance = [&](double other) {
            return other != value && std::ranges::count(needed, other) > 0 ? HUGE_VAL : std::abs(other - value);
        };
        if (std::ranges::count(positions, value) > 0)
            *std::ranges::min_element(kept, {}, distance) = value;
    }
    std::ranges::sort(kept);
    return kept;
}

QJsonObject sliderData(const LessonStep &step, const StepSlider &slider, const std::vector<FigureRecipe> &stills,
                       qsizetype room, PageSounds &sounds, FigureExporter &exporter, const Job &job)
{
    constexpr int fewestPositions = 7;
    const SceneValue &value = slider.value;
    const auto positionData = [&](double position) {
        job.throwIfCancelled();
        const auto moved = [&](State scene) {
            value.set(scene, position);
            return scene;
        };
        QJsonArray pictures;
        for (FigureRecipe recipe : stills) {
            recipe.panels[0].state = moved(recipe.panels[0].state);
            pictures.append(addressOfPicture(
                exporter.image(recipe, QSize(recipe.options.pixelWidth(), recipe.options.pixelHeight()) * 0.75)));
        }
        return QJsonObject{{"text", value.textOf(position)},
                           {"sound", sounds.describe(steadySoundOf(moved(step.state), *exporter.results()[0]))},
                           {"pictures", pictures}};
    };
    const double start = value.get(step.state);
    const qsizetype loopsBefore = sounds.bytes;
    const qsizetype each = (bytesOfJson(positionData(start)) + sounds.bytes - loopsBefore) * 5 / 4;
    std::vector<double> needed{start};
    if (step.solution && step.solution->complex.tones.size() == step.state.complex.tones.size())
        needed.push_back(value.get(*step.solution));
    const std::vector<double> kept = thinnedPositions(
        slider.positions, static_cast<int>(std::clamp<qsizetype>(room / each, fewestPositions, 99)), needed);
    QJsonArray positions;
    for (const double position : kept)
        positions.append(positionData(position));
    return {{"name", value.name},
            {"start", static_cast<int>(std::ranges::find(kept, start) - kept.begin())},
            {"positions", positions}};
}

QJsonObject matchData(const ComplexState &complex, PageSounds &sounds)
{
    const GeneratedSound played = complex.soundAsPlayed();
    double power = complex.isTones() ? 0 : squared(headroom / 8);
    for (const Tone &tone : played.partials)
        power += squared(tone.amplitude);
    return {{"sound", sounds.describe(played)},
            {"identity", toJson(complex.sound())},
            {"amplitude", std::sqrt(power)},
            {"start", complex.matchingTone.value()}};
}

QJsonObject staircaseRules()
{
    return {{"widestPercent", Staircase::widestPercent},
            {"rungs", Staircase::rungs},
            {"firstRung", Staircase::firstRung},
            {"coarseReversals", Staircase::coarseReversals},
            {"allReversals", Staircase::allReversals},
            {"mostTrials", Staircase::mostTrials},
            {"toneLength", Staircase::toneLength.value()},
            {"secondOnset", Staircase::secondOnset.value()},
            {"amplitude", Staircase().trial(concertA, false)[0].partials[0].amplitude}};
}

QJsonObject wordsOfScript()
{
    return {{"play", i18n("Play")},
            {"stop", i18n("Stop")},
            {"playStep", translated(forTranslation("Play the sound of step %1"))},
            {"yourAnswer", i18n("Your answer")},
            {"matchPlay", i18n("Play the sound and the pure tone in turn")},
            {"matchTone", i18n("The pure tone")},
            {"lower", i18n("A little lower")},
            {"higher", i18n("A little higher")},
            {"matchKeep", i18n("They match: keep this")},
            {"matchKept", translated(forTranslation("Your match is kept: %1 Hz."))},
            {"nowSound", i18n("Now: the sound")},
            {"nowTone", i18n("Now: the pure tone")},
            {"limenAbout", i18n("You will hear about fifty pairs of tones. Say which of each pair is higher, and guess "
                                "if you cannot tell. It takes two minutes.")},
            {"limenStart", i18n("Start the test")},
            {"limenStop", i18n("Give up")},
            {"first", i18n("The first was higher")},
            {"second", i18n("The second was higher")},
            {"listen", i18n("Listen…")},
            {"right", i18n("Right.")},
            {"wrong", i18n("Wrong.")},
            {"progress", i18n("Progress of the test")},
            {"limenFound", translated(forTranslation("Your limen is %1%, which is %2 Hz at %3 Hz."))},
            {"limenLost", i18n("The answers did not settle. Check the volume, and try again.")},
            {"handIn", i18n("Hand it in")},
            {"yourName", i18n("Your name")},
            {"needName", i18n("Type your name first.")},
            {"done", translated(forTranslation("You have done %1 of %2."))},
            {"missing", translated(forTranslation("Still to do: step %1."))},
            {"save", i18n("Save my result")},
            {"copy", i18n("Copy it")},
            {"saved", translated(forTranslation("Saved as %1. Send that file to your teacher."))},
            {"copied", i18n("Copied. Paste all of it into a message to your teacher.")},
            {"copyByHand", i18n("Select all of the text below, and copy it.")},
            {"result", i18n("Your result, to copy")}};
}

} // namespace

QJsonObject homeworkData(const Document &lesson, const std::vector<std::vector<FigureRecipe>> &stills, qsizetype room,
                         FigureExporter &exporter, const Job &job)
{
    std::vector<std::optional<StepSlider>> sliders(lesson.steps.size());
    std::ranges::transform(lesson.steps, sliders.begin(), sliderOf);
    auto slidersLeft = std::ranges::count_if(sliders, [](const auto &slider) { return slider.has_value(); });
    PageSounds sounds;
    QJsonArray steps;
    for (int index = 0; index < countOf(lesson.steps); ++index) {
        job.report(0.3 + 0.7 * index / countOf(lesson.steps));
        const LessonStep &step = lesson.steps[index];
        QJsonObject data{{"number", index + 1}, {"title", stepHeading(index + 1, step)}};
        if (const std::optional<StepSlider> &slider = sliders[index])
            data.insert("slider", sliderData(step, *slider, stills[index], (room - sounds.bytes) / slidersLeft--,
                                             sounds, exporter, job));
        if (!step.isSlide && !step.question.isEmpty())
            data.insert("question", step.question);
        else if (!step.isSlide && !step.goals.empty())
            data.insert("isChallenge", true);
        if (!step.isSlide && isMatchingByEar(step.state))
            data.insert("match", matchData(step.state.complex, sounds));
        if (step.controls.contains("limen"))
            data.insert("limenHz", step.state.complex.limenFrequency().value());
        room -= bytesOfJson(data);
        steps.append(data);
    }
    return {{"lesson", lesson.title},
            {"steps", steps},
            {"loops", sounds.loops},
            {"staircase", staircaseRules()},
            {"words", wordsOfScript()},
            {"opening", resultOpening},
            {"closing", resultClosing},
            {"longestName", longestStudentName},
            {"longestAnswer", longestWrittenAnswer}};
}

} // namespace pitchsail
