#include "ui/controls/dialogs.h"
#include "ui/document/tuned_keyboard.h"
#include "ui/figures/intervals/series_marks.h"
#include "ui/workspaces/intervals/intervals_page.h"

#include <QFileInfo>

namespace pitchsail {
namespace {

/// What follows the synthesiser's own timbres in the menu.
enum class OtherTimbre { OfComplex, OfFile, OfSelection, AsTheyAre };

int placeInMenu(OtherTimbre timbre)
{
    return countOf(timbreTitles()) + static_cast<int>(timbre);
}

/// Empty if the notes do not share one of the synthesiser's own.
std::optional<Timbre> sharedTimbre(const IntervalState &intervals)
{
    const auto isPlain = [](const IntervalNote &note) {
        return note.source == NoteSource::Synthesised && note.copied.empty();
    };
    if (isPlain(intervals.first) && isPlain(intervals.second) && intervals.first.timbre == intervals.second.timbre)
        return intervals.first.timbre;
    return std::nullopt;
}

QString originOfTimbre(const IntervalNote &note)
{
    if (note.source == NoteSource::Synthesised)
        return note.copied.empty() ? QString() : note.copiedFrom;
    return note.source == NoteSource::File ? QFileInfo(note.path).fileName() : i18n("the recording");
}

QStringList timbresForBoth(const State &state)
{
    QStringList titles = timbreTitles() << i18n("The complex") << i18n("A file…") << i18n("The recording");
    if (!sharedTimbre(state.intervals)) {
        const QString origin = originOfTimbre(state.intervals.first);
        titles << (!origin.isEmpty() && origin == originOfTimbre(state.intervals.second) ? i18n("From %1", origin)
                                                                                         : i18n("Each its own"));
    }
    return titles;
}

/// The first note moves to the complex's own pitch, and the interval stays.
void takeComplexAsTimbre(State &state)
{
    if (!state.complex.isTones())
        refuse("%1", needsSteadySines(state.complex.stimulus));
    IntervalState &intervals = state.intervals;
    const double ratio = intervals.second.pitch / intervals.first.pitch;
    intervals.first.copy(state.complex.sounding(), state.complex.shaped().countedFrom(), i18n("the complex"));
    intervals.second = intervals.first;
    intervals.second.pitch = std::clamp(intervals.first.pitch * ratio, lowestIntervalNote, highestIntervalNote);
}

} // namespace

void IntervalsPage::chooseTimbreOfBoth(State &state, int index)
{
    IntervalState &intervals = state.intervals;
    if (index < countOf(timbreTitles())) {
        for (IntervalNote *note : {&intervals.first, &intervals.second}) {
            note->source = NoteSource::Synthesised;
            note->useTimbre(static_cast<Timbre>(index));
        }
    } else if (index == placeInMenu(OtherTimbre::OfComplex)) {
        takeComplexAsTimbre(state);
    } else if (index != placeInMenu(OtherTimbre::AsTheyAre)) {
        const NoteSource source = index == placeInMenu(OtherTimbre::OfFile) ? NoteSource::File : NoteSource::Selection;
        if (chooseSource(state, 0, source))
            intervals.second = intervals.first;
    }
}

void IntervalsPage::stretchBoth(State &state, double stretch)
{
    const std::optional<PresentDyad> present = session().results().intervals.dyad(state);
    if (!present)
        refuse("There are no partials to stretch until both notes have a pitch");
    for (const int which : {0, 1}) {
        state.intervals.note(which) = present->notes[which];
        state.intervals.note(which).stretch = stretch;
    }
}

void IntervalsPage::addRoughnessControls()
{
    ControlStack &group =
        controls().addGroup("roughness", i18n("Roughness"), {figures::dissonanceCurve, figures::roughPairs});
    group.addButtons({{.text = i18n("Show the curve"),
                       .about = i18n("Show how rough every interval is, and which partials make it so."),
                       .act =
                           [this] {
                               session().results().retry(false);
                               session().editor().look([](ViewState &view) {
                                   view.currentPanes() = QStringList{figures::dissonanceCurve, "", figures::roughPairs};
                                   view.filledPane = 0;
                               });
                           }},
                      {.text = i18n("Hold"),
                       .about = i18n("Keep both notes sounding while you drag along the curve or stretch them."),
                       .act = [this] { hold("held"); },
                       .isOn = [this] { return session().sound().isPlaying("held"); },
                       .icon = Icon::Play}});
    group.addChoice(
        i18n("Both notes"),
        i18n("Give both notes one timbre: the synthesiser's, the Complex workspace's tones, or a recorded note."),
        timbresForBoth,
        [](const State &state) {
            const std::optional<Timbre> timbre = sharedTimbre(state.intervals);
            return timbre ? static_cast<int>(*timbre) : placeInMenu(OtherTimbre::AsTheyAre);
        },
        [this](State &state, int index) { chooseTimbreOfBoth(state, index); });
    group.addSlider(
        {.name = i18n("Stretch (2: none)"),
         .about =
             i18n("The ratio of partial 2 to partial 1. At 2 they are true harmonics; move it, and the dips move too."),
         .get = [](const State &state) { return state.intervals.stretch(); },
         .set = [this](State &state, double stretch) { stretchBoth(state, stretch); },
         .range = fixedRange(1.8, 2.2),
         .step = 0.01,
         .settle = [](const State &, double stretch) { return std::round(200 * stretch) / 200; }});
    group.addChoice(
        i18n("Model"),
        i18n("Whose formula gives the roughness of two partials: Hutchinson and Knopoff's, or Sethares's."),
        {i18n("Hutchinson"), i18n("Sethares")}, [](auto &state) -> auto & { return state.intervals.roughness.model; });
    group.addCheck(
        i18n("Two octaves"), i18n("Draw the curve over two octaves."),
        [](const State &state) { return state.intervals.roughness.octaves == 2; },
        [](State &state, bool on) { state.intervals.roughness.octaves = on ? 2 : 1; });
    group.addCheck(
        i18n("Listeners' ratings"),
        i18n("Lay over the curve how consonant people found twelve intervals (Bowling, Purves and Gill, 2018)."),
        [](const State &state) { return state.intervals.roughness.showsRatings; },
        [](State &state, bool on) {
            state.intervals.roughness.showsRatings = on;
            if (on)
                state.view.show(figures::dissonanceCurve);
        });
    group.addButtons({group.editing(
        i18n("Make a scale of the dips"),
        i18n("Make the smooth intervals the current tuning. It repeats at the smoothest."), [this](State &state) {
            const std::vector<Cents> degrees = session().results().intervals.dipsAsDegrees(state);
            useTuning(state, Tuning::of(scaleOfCents(i18n("Smooth dips").toStdString(), degrees)));
            state.view.show(figures::tuningKeyboard, 2);
        })});
}

} // namespace pitchsail
