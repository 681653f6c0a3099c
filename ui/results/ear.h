#pragma once

#include "core/hearing/correlogram.h"
#include "core/hearing/excitation.h"
#include "core/hearing/percept.h"
#include "core/pitch_models/pitch_model.h"
#include "core/recording/recording.h"
#include "ui/results/task.h"

#include <deque>

namespace pitchsail {

struct Prediction {
    const PitchModel *model = nullptr;
    PitchGuesses guesses;

    std::optional<Hertz> pitch() const { return pitchOf(guesses); }
};

enum class EarPart { Percept, Excitation, Filters, Correlogram, Autocorrelation, Template, AllModels };

/// What a view will ask of an ear, so that it can be worked out beforehand on another thread.
struct EarRequest {
    EarPart part = EarPart::Percept;
    /// For EarPart::Filters.
    std::vector<Hertz> filters;
    friend bool operator==(const EarRequest &, const EarRequest &) = default;
};

/// What the ear and the models of pitch make of one sound: the one route to them. Each part is worked out when it is
/// first asked for, on any thread, and copies share it.
class Ear {
public:
    static constexpr Seconds filteredLength{0.02};

    Ear() = default;
    Ear(std::function<HeardSound()> listen, const ModelScale &scale);

    void prepare(const EarRequest &request) const;
    const HeardSound &sound() const;
    bool isSilent() const;
    const PitchGuesses &guesses(std::string_view model) const;
    /// One for each of pitchModels().
    std::vector<Prediction> predictions() const;
    const Percept &percept() const;
    const Excitation &excitation() const;
    const Correlogram &correlogram() const;
    LagCurve autocorrelation(Seconds longest) const;
    double templateMatch(Hertz fundamental) const;
    /// The output of each of these filters, once they have settled.
    std::vector<Samples> filtered(const std::vector<Hertz> &centres) const;

private:
    struct Parts;
    std::shared_ptr<Parts> m_parts;
};

/// Keeps the ear of the latest sound, and prepares it for each view apart, so that no drag waits for it.
template <class Key>
class EarTasks {
public:
    explicit EarTasks(TaskRunner &runner)
    {
        for (int part = 0; part <= static_cast<int>(EarPart::AllModels); ++part)
            m_tasks.emplace_back(runner, WhilePending::Trail);
    }

    const Ear &unprepared(const Key &key, const std::function<Ear()> &make) { return m_ear.get(key, make); }
    const Outcome<Ear> &prepared(const Key &key, const Ear &ear, const EarRequest &request, const Basis &basis = {})
    {
        const auto prepare = [ear, request](const Job &, const auto &) {
            ear.prepare(request);
            return ear;
        };
        return m_tasks[static_cast<int>(request.part)].get({key, request}, prepare, basis);
    }

private:
    Memo<Key, Ear> m_ear;
    std::deque<Task<std::pair<Key, EarRequest>, Ear>> m_tasks;
};

/// What is heard of a recording at one time.
Samples momentOf(const Recording &recording, Seconds time);
/// How long the output of a filter is played for, faded in and out.
inline constexpr Seconds filterSoundLength{1.4};
Samples throughFilter(std::span<const float> sound, Hertz centre);

} // namespace pitchsail
