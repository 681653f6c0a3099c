#include "app/commands/commands.h"
#include "app/commands/complex_source.h"
#include "ui/files/files.h"

#include "ui/wording/wording.h"

namespace pitchsail {
namespace {

int runSynth(const Arguments &arguments)
{
    const QString output = arguments.required("output");
    checkNotAnInput(output, arguments.operands(0, 1));
    const ComplexState complex = requiredComplex(arguments).complex;
    const Seconds duration(arguments.number("duration", 2));
    if (duration < Seconds(0.05) || duration > Seconds(600))
        refuse("The duration must be from 0.05 to 600 seconds, not %1", duration.value());
    const QStringList choices{"complex", "pitch", "both"};
    const QString &wanted = choices[arguments.choice("sound", choices, 0)];
    std::vector<GeneratedSound> parts;
    if (wanted != "pitch")
        parts.push_back(complex.sound());
    if (wanted != "complex") {
        if (!complex.isTones())
            refuse("%1", needsSteadySines(complex.stimulus));
        CommandResults results;
        const ComputedPitch &pitch = results.complex.pitch(complex);
        if (!pitch.definite())
            refuse("No definite pitch: %1", whyIndefinite(pitch.status));
        parts.push_back({.partials = {pitch.result.afp}});
    }
    std::vector<Samples> channels(parts.front().differsBetweenEars() ? 2 : 1);
    for (const GeneratedSound &part : parts) {
        if (std::ranges::any_of(part.partials, [](const Tone &tone) {
                return tone.amplitude > 0 && tone.frequency > highestSynthesised;
            }))
            warn(i18n("tones above 20 kHz are left out"));
        const std::vector<Samples> rendered = renderChannels(part.atFullLevel(), duration);
        for (std::size_t channel = 0; channel < channels.size(); ++channel)
            std::ranges::copy(rendered[channel % rendered.size()], std::back_inserter(channels[channel]));
    }
    writeChannels(output, channels);
    if (arguments.json())
        print(QJsonObject{{"file", output},
                          {"sample_rate", workingRate},
                          {"duration_s", timeOfSample(std::ssize(channels[0])).value()}});
    return Done;
}

} // namespace

Command synthCommand()
{
    const QList<QCommandLineOption> own{
        {{"o", "output"}, i18n("The file to write, ending in .wav or .flac."), "FILE"},
        {"sound", i18n("complex (the default), its computed pitch, or both in turn."), "complex|pitch|both"},
        {"duration", i18n("Seconds of each sound (2)."), "S"}};
    return {.name = "synth",
            .operands = "[FILE] -o FILE",
            .summary = i18n("A complex or its computed pitch, as WAV or FLAC."),
            .example = "--preset c4 --sound both -o c4.flac",
            .options = own + complexOptions(),
            .run = runSynth};
}

} // namespace pitchsail
