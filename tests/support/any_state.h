#pragma once

#include "tests/support/suite.h"
#include "ui/document/state.h"

namespace pitchsail {

/// One random edit, for property tests. Some are impossible, and should be refused.
inline Edit anyEdit()
{
    const int whole = anyWhole(0, 1000);
    const double share = anyBetween(0, 1);
    const std::vector<Edit> edits{
        [=](State &s) {
            s.complex.set({static_cast<ParameterKind>(whole % 5), whole % 3}, 20 + 900 * share);
        },
        [=](State &s) {
            s.complex.tones.push_back({{share, Hertz(whole), Phase(360 * share)}, whole % 2 == 0, whole % 3 == 0});
        },
        [=](State &s) { s.complex.pinned = s.complex.allTones(); },
        [=](State &s) { s.complex.stage = 4 * share; },
        [=](State &s) {
            s.complex.mapUp = {static_cast<ParameterKind>(whole % 5), whole % 64};
        },
        [=](State &s) {
            s.complex.scale = {Hertz(1 + 60 * share), 1.0 + whole};
        },
        [=](State &s) { s.recording.path = QString("/a \"b\"/é\\%1 <&>.wav").arg(whole); },
        [=](State &s) { s.recording.tuning = whole % 4 == 0 ? std::nullopt : std::optional(Hertz(380 + 100 * share)); },
        [=](State &s) { s.recording.method = static_cast<Method>(whole % 5); },
        [=](State &s) {
            s.recording.generated = {
                .partials = s.complex.sounding(),
                .noise = Noise{.colour = static_cast<NoiseColour>(whole % 4), .rootMeanSquare = share, .seed = whole},
                .change = {.glide = Cents(whole), .modulationDepth = share}};
        },
        [=](State &s) { s.recording.selectionTo = Seconds(100 * share); },
        [=](State &s) { s.grid.toggle({whole % 140}); },
        [=](State &s) { s.grid.loadExample(whole % edgeTypeCount); },
        [=](State &s) { s.grid.simulation.seed = whole * 2000000; },
        [=](State &s) {
            s.intervals.second = {
                static_cast<NoteSource>(whole % 3), Hertz(whole), static_cast<Timbre>(whole % 5), {1 + whole % 12}};
        },
        [=](State &s) { s.intervals.pinned = Cents(2400 * share - 1200); },
        [=](State &s) {
            s.notation = {Hertz(400 + 70 * share), static_cast<NoteLanguage>(whole % 3),
                          static_cast<PitchUnit>(whole % 4), whole % 2 == 0, 3 + whole % 2};
        }};
    return edits[anyWhole(0, countOf(edits) - 1)];
}

} // namespace pitchsail
