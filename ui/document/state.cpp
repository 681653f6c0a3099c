#include "ui/document/state.h"

#include "ui/document/text.h"

namespace pitchsail {

Complex ComplexState::sounding() const
{
    const bool anySolo = std::ranges::any_of(tones, &ToneSlot::solo);
    Complex result;
    for (const ToneSlot &slot : tones) {
        const bool heard = anySolo ? slot.solo : !slot.muted;
        result.push_back({heard ? slot.tone.amplitude : 0, slot.tone.frequency, slot.tone.phase});
    }
    return result;
}

Complex ComplexState::allTones() const
{
    Complex result(tones.size());
    std::ranges::transform(tones, result.begin(), &ToneSlot::tone);
    return result;
}

void ComplexState::setTones(const Complex &newTones)
{
    if (tones.size() != newTones.size())
        tones.assign(newTones.size(), {});
    for (std::size_t i = 0; i < tones.size(); ++i)
        tones[i].tone = newTones[i];
}

void ComplexState::load(const Complex &newTones)
{
    tones.clear();
    setTones(newTones);
    editing = ToneEditing::Free;
    addition = 0;
    stage = 0;
    matched = false;
}

Parameter ComplexState::existing(Parameter parameter) const
{
    return {parameter.kind, std::clamp(parameter.tone, 0, countOf(tones) - 1)};
}

void ComplexState::set(Parameter parameter, double value)
{
    Complex changed = allTones();
    parameter = existing(parameter);
    if (parameter.kind == ParameterKind::Transposition)
        fundamental = fundamental * (value / parameter.valueIn(changed, scale));
    parameter.set(changed, value, scale);
    // Where levels are given in luts, it is the loudness that stays as the frequency moves.
    for (std::size_t i = 0; i < changed.size() && levelInLuts && parameter.isFrequency(); ++i)
        changed[i].amplitude *= squared(tones[i].tone.frequency / changed[i].frequency);
    setTones(changed);
}

Hertz ComplexState::settled(int tone, Hertz frequency) const
{
    if (editing == ToneEditing::Harmonic)
        return fundamental * std::max(1.0, std::round(frequency / fundamental));
    if (!snapToRatios || tones.size() < 2)
        return frequency;
    const Hertz reference = tones[tone == 0 ? 1 : 0].tone.frequency;
    const Ratio ratio = nearestSimpleRatio(centsBetween(reference, frequency), 8);
    const Hertz snappedTo = reference * ratio.value();
    return abs(centsBetween(frequency, snappedTo)) < Cents(25) && scale.covers(snappedTo) ? snappedTo : frequency;
}

void GridState::loadExample(int type)
{
    setNotes(edgeTypes().at(type).example(exampleFalseFundamental));
    selected = exampleFalseFundamental;
}

void GridState::setNotes(std::vector<Note> newNotes)
{
    std::ranges::for_each(newNotes, checkOnGrid);
    notes = NoteSet(newNotes).notes();
    sinkStep = 0;
    reductionNode = 0;
}

void GridState::toggle(Note note)
{
    std::vector<Note> changed = notes;
    if (std::erase(changed, note) == 0)
        changed.push_back(note);
    setNotes(changed);
}

std::optional<Note> GridState::explained() const
{
    const NoteSet fakes = falseFundamentals(NoteSet(notes));
    if (selected && fakes.contains(*selected))
        return selected;
    return fakes.size() > 0 ? std::optional(fakes.notes().front()) : std::nullopt;
}

Complex IntervalNote::partials() const
{
    Complex tones = harmonicsOf(timbre, pitch, std::min(floorInt(highestSynthesised / pitch), switchableHarmonics));
    for (const int number : dropped) {
        if (number <= countOf(tones))
            tones[number - 1].amplitude = 0;
    }
    return tones;
}

void IntervalState::setInterval(Hertz lower, double ratio)
{
    first.source = second.source = NoteSource::Synthesised;
    first.pitch = lower;
    second.pitch = lower * ratio;
}

bool ViewState::showsPane(int pane) const
{
    const QStringList &names = panes[static_cast<int>(workspace)];
    if (filledPane > 0)
        return pane == filledPane - 1;
    return !names[pane].isEmpty() || (pane == 0 && names.join("").isEmpty());
}

QStringList ViewState::shownFigures() const
{
    QStringList shown;
    for (int pane = 0; const QString &name : panes[static_cast<int>(workspace)]) {
        if (showsPane(pane++))
            shown << name;
    }
    return shown;
}

void ViewState::show(const QString &figure, int pane)
{
    if (shownFigures().contains(figure))
        return;
    if (!currentPanes().contains(figure))
        currentPanes()[pane] = figure;
    filledPane = 0;
}

void State::takeSelectionAs(IntervalNote &note) const
{
    constexpr Seconds half{0.25};
    note.source = NoteSource::Selection;
    note.from = recording.hasSelection() ? recording.selectionFrom : std::max(view.cursor - half, Seconds(0));
    note.to = recording.hasSelection() ? recording.selectionTo : view.cursor + half;
}

void ViewState::showPassage(Seconds start, Seconds length, Seconds duration)
{
    length = std::max(length, Seconds(0.25));
    from = length < duration ? std::clamp(start, Seconds(0), duration - length) : Seconds(0);
    to = length < duration ? from + length : Seconds(0);
}

void ViewState::zoom(double factor, Seconds about, Seconds duration)
{
    const Seconds length = to > from ? to - from : duration;
    factor = std::max(factor, std::min(1.0, Seconds(0.25) / length));
    showPassage(about - (about - from) * factor, length * factor, duration);
}

void State::openRecording(const QString &path, const GeneratedSound &generated)
{
    recording.path = path;
    recording.generated = generated;
    recording.channel = 0;
    recording.tuning.reset();
    recording.selectionFrom = recording.selectionTo = view.from = view.to = Seconds(0);
    view.cursor = ViewState().cursor;
    view.workspace = Workspace::Recording;
}

void State::forEachPath(const std::function<void(QString &)> &visit)
{
    for (QString *path : {&recording.path, &grid.index, &intervals.first.path, &intervals.second.path}) {
        if (!path->isEmpty())
            visit(*path);
    }
}

void checkState(const State &state)
{
    checkComplex(state.complex.allTones(), state.complex.scale);
    if (!(state.complex.fundamental >= Hertz(0.001) && state.complex.fundamental <= Hertz(1e6)))
        refuse("The fundamental must be from 0.001 Hz to 1 MHz, not %1 Hz", state.complex.fundamental.value());
    if (!(state.complex.matchingTone >= Hertz(20) && state.complex.matchingTone <= highestSynthesised))
        refuse("The matching tone must be from 20 to 20000 Hz, not %1 Hz", state.complex.matchingTone.value());
    std::ranges::for_each(state.grid.notes, checkOnGrid);
    checkSimulation(state.grid.simulation);
    if (state.recording.lowestOctave > state.recording.highestOctave)
        refuse("The lowest octave, %1, is above the highest, %2", state.recording.lowestOctave,
               state.recording.highestOctave);
    if (const std::optional<Hertz> tuning = state.recording.tuning;
        tuning && !(*tuning >= lowestTuning && *tuning <= highestTuning))
        refuse("The tuning must be from 392 to 494 Hz, not %1 Hz", tuning->value());
    if (!(state.notation.a4 >= lowestA4 && state.notation.a4 <= highestA4))
        refuse("A4 must be from 300 to 600 Hz, not %1 Hz", state.notation.a4.value());
    for (const IntervalNote *note : {&state.intervals.first, &state.intervals.second}) {
        if (!(note->pitch >= lowestIntervalNote && note->pitch <= highestIntervalNote))
            refuse("A synthesised note must be from 20 to 10000 Hz, not %1 Hz", note->pitch.value());
    }
}

} // namespace pitchsail
