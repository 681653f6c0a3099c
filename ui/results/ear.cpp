#include "ui/results/ear.h"

#include "core/complex/rivals.h"
#include "core/hearing/gammatone.h"

#include <mutex>

namespace pitchsail {

template <class Value>
class ComputedOnce {
public:
    const Value &get(const auto &compute)
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_value)
            m_value.emplace(compute());
        return *m_value;
    }

private:
    std::mutex m_mutex;
    std::optional<Value> m_value;
};

struct Ear::Parts {
    std::function<HeardSound()> listen;
    ModelScale scale;
    ComputedOnce<HeardSound> sound;
    ComputedOnce<Percept> percept;
    ComputedOnce<Excitation> excitation;
    ComputedOnce<Correlogram> correlogram;
    std::vector<ComputedOnce<PitchGuesses>> guesses{pitchModels().size()};
    std::mutex filterMutex;
    Memo<std::vector<Hertz>, std::vector<Samples>> filtered;
};

Ear::Ear(std::function<HeardSound()> listen, const ModelScale &scale) : m_parts(std::make_shared<Parts>())
{
    m_parts->listen = std::move(listen);
    m_parts->scale = scale;
}

void Ear::prepare(const EarRequest &request) const
{
    switch (request.part) {
    case EarPart::Percept:
        percept();
        break;
    case EarPart::Excitation:
        excitation();
        break;
    case EarPart::Filters:
        filtered(request.filters);
        break;
    case EarPart::Correlogram:
        guesses("periodicity");
        break;
    case EarPart::Autocorrelation:
        guesses("autocorrelation");
        break;
    case EarPart::Template:
        guesses("template");
        break;
    case EarPart::AllModels:
        predictions();
        break;
    }
}

const HeardSound &Ear::sound() const
{
    return m_parts->sound.get(m_parts->listen);
}

bool Ear::isSilent() const
{
    return std::ranges::all_of(sound().samples, [](float sample) { return std::abs(sample) < 1e-7F; });
}

const PitchGuesses &Ear::guesses(std::string_view model) const
{
    const PitchModel &named = pitchModelNamed(model);
    return m_parts->guesses[&named - pitchModels().data()].get([&] {
        return model == "periodicity" ? periodicityPitches(correlogram()) : named.hear(sound(), m_parts->scale);
    });
}

std::vector<Prediction> Ear::predictions() const
{
    std::vector<Prediction> all;
    for (const PitchModel &model : pitchModels())
        all.push_back({.model = &model, .guesses = guesses(model.key)});
    return all;
}

const Percept &Ear::percept() const
{
    return m_parts->percept.get([this] { return perceptOf(sound(), [this] { return guesses("listener"); }); });
}

const Excitation &Ear::excitation() const
{
    return m_parts->excitation.get([this] { return Excitation(linesOf(sound())); });
}

const Correlogram &Ear::correlogram() const
{
    return m_parts->correlogram.get([this] { return correlogramOf(sound()); });
}

LagCurve Ear::autocorrelation(Seconds longest) const
{
    return autocorrelationOf(sound(), longest);
}

double Ear::templateMatch(Hertz fundamental) const
{
    return pitchsail::templateMatch(sound().partials, fundamental);
}

std::vector<Samples> Ear::filtered(const std::vector<Hertz> &centres) const
{
    const std::scoped_lock lock(m_parts->filterMutex);
    return m_parts->filtered.get(centres, [&] {
        const Seconds settling(0.05); // which is also when a pip starts
        const std::span samples(sound().samples);
        FilterBank bank(samples.first(std::min<std::size_t>(samples.size(), sampleAt(heardMoment))));
        std::vector<Samples> outputs;
        for (const Hertz centre : centres) {
            Samples output = bank.output(centre);
            output.resize(sampleAt(settling) + sampleAt(filteredLength) + 1);
            outputs.emplace_back(output.begin() + sampleAt(settling), output.end());
        }
        return outputs;
    });
}

Samples momentOf(const Recording &recording, Seconds time)
{
    Samples samples(sampleAt(heardMoment));
    const std::int64_t last = std::max<std::int64_t>(0, sampleAt(recording.duration) - std::ssize(samples));
    recording.readSound(std::clamp<std::int64_t>(sampleAt(time) - std::ssize(samples) / 2, 0, last), samples);
    return samples;
}

Samples throughFilter(std::span<const float> sound, Hertz centre)
{
    return FilterBank(tapered(sound)).output(centre);
}

} // namespace pitchsail
