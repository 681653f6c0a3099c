#include "ui/document/state.h"

#include "ui/text/i18n.h"

namespace pitchsail {

const std::array<QStringList, workspaceCount> &usualPanes()
{
    static const std::array<QStringList, workspaceCount> usual = [] {
        std::array<QStringList, workspaceCount> panes;
        std::ranges::transform(workspaceKinds, panes.begin(), [](const WorkspaceKind &kind) {
            return QStringList(kind.panes.begin(), kind.panes.end());
        });
        return panes;
    }();
    return usual;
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
    editorFills = false;
    if (shownFigures().contains(figure))
        return;
    if (!currentPanes().contains(figure))
        currentPanes()[pane] = figure;
    filledPane = 0;
}

void ViewState::toggleFilling(const QString &figure)
{
    const bool wasFilled = filledPane > 0 || (editorFills && workspace == Workspace::Complex);
    filledPane = wasFilled ? 0 : static_cast<int>(currentPanes().indexOf(figure)) + 1;
    editorFills = !wasFilled && filledPane == 0 && figure == figures::spectrum;
}

void ViewState::resetLookAt(const QString &figure)
{
    cameras.erase(figure);
    zooms.erase(figure);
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

void ViewState::moveCursor(Seconds time, Seconds duration)
{
    cursor = std::clamp(time, Seconds(0), duration);
    if (const Seconds length = to - from; length > Seconds(0) && length < duration)
        showPassage(std::clamp(from, cursor - length * 0.3, cursor - length * 0.1), length, duration);
}

void ViewState::zoom(double factor, Seconds about, Seconds duration)
{
    const Seconds length = to > from ? std::min(to - from, duration) : duration;
    factor = std::max(factor, std::min(1.0, Seconds(0.25) / length));
    showPassage(about - (about - from) * factor, length * factor, duration);
}

void State::openRecording(const QString &path, const GeneratedSound &generated)
{
    recording.path = path;
    recording.generated = generated;
    recording.exampleIsChorale = false;
    recording.track = recording.channel = 0;
    recording.tuning.reset();
    recording.peaks = {};
    recording.firstBeat = recording.selectionFrom = recording.selectionTo = view.from = view.chosenAt = Seconds(0);
    view.to = ViewState().to;
    view.chosenNote.reset();
    view.cursor = ViewState().cursor;
    view.workspace = Workspace::Recording;
}

State State::withoutPredictions() const
{
    State plain = *this;
    plain.complex.headline = Headline::Neither;
    return plain;
}

void State::forEachPath(const PathVisitor &visit)
{
    const PathVisitor unlessEmpty = [&](QString &path) {
        if (!path.isEmpty())
            visit(path);
    };
    forEachWorkspace([&](Workspace, const char *, auto part) {
        if constexpr (requires { (this->*part).forEachPath(visit); })
            (this->*part).forEachPath(unlessEmpty);
    });
}

void State::resetWorkspace()
{
    forEachWorkspace([this](Workspace workspace, const char *, auto part) {
        if (workspace != view.workspace)
            return;
        if constexpr (requires { (this->*part).reset(); })
            (this->*part).reset();
        else
            this->*part = {};
    });
    view = {.workspace = view.workspace};
}

void checkState(const State &state)
{
    if (!(state.notation.a4 >= lowestA4 && state.notation.a4 <= highestA4))
        refuse("A4 must be from 300 to 600 Hz, not %1 Hz", state.notation.a4.value());
    State::forEachWorkspace([&](Workspace, const char *, auto part) { (state.*part).check(); });
}

} // namespace pitchsail
