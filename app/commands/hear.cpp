#include "app/commands/commands.h"
#include "app/commands/complex_source.h"
#include "ui/files/document_file.h"
#include "ui/results/file_results.h"
#include "ui/text/pitch_names.h"
#include "ui/wording/percept_words.h"

#include <QJsonArray>
#include <QJsonObject>

namespace pitchsail {
namespace {

void printPrediction(const Prediction &prediction, const Arguments &arguments)
{
    const PitchGuesses &guesses = prediction.guesses;
    QJsonArray others;
    QStringList names;
    for (std::size_t i = 1; i < guesses.size(); ++i) {
        others.append(QJsonObject{{"hz", guesses[i].pitch.value()}, {"strength", guesses[i].strength}});
        names << roughNameOf(guesses[i].pitch, arguments.notation());
    }
    if (arguments.json())
        return print(QJsonObject{{"model", qStringOf(prediction.model->key)},
                                 {"hz", jsonOf(prediction.pitch())},
                                 {"strength", guesses.empty() ? 0 : guesses[0].strength},
                                 {"others", others}});
    QString line = qStringOf(prediction.model->key).leftJustified(17);
    line += guesses.empty() ? i18n("no pitch")
                            : i18n("%1, strength %2", roughNameOf(guesses[0].pitch, arguments.notation()),
                                   fixed(guesses[0].strength, 2));
    print(names.isEmpty() ? line : i18n("%1; then %2", line, names.join(", ")));
}

void printHeadline(const Percept &percept, const Arguments &arguments)
{
    const PerceptWords words = wordsFor(percept, arguments.notation());
    const QString text = i18n("%1 %2. %3", words.label, words.headline, words.detail).trimmed();
    if (!arguments.json())
        return print(text);
    const auto listOf = [](const std::vector<Hertz> &pitches) {
        QJsonArray list;
        for (const Hertz pitch : pitches)
            list.append(pitch.value());
        return list;
    };
    print(QJsonObject{{"text", text},
                      {"heard_hz", listOf(percept.heard)},
                      {"also_hz", listOf(percept.also)},
                      {"salience", percept.salience()},
                      {"faint", percept.isFaint()}});
}

int runHear(const Arguments &arguments)
{
    const QStringList files = arguments.operands(0, 1);
    const Decibels level(arguments.number("level", 60));
    if (!(level >= Decibels(20) && level <= Decibels(100)))
        refuse("--level must be from 20 to 100 dB SPL, not %1", level.value());
    CommandResults results;
    Ear heard;
    if (!files.isEmpty() && kindOfFile(files[0]) == FileKind::Sound) {
        if (const QString option = complexOptionIn(arguments); !option.isEmpty())
            throw UsageError{i18n("--%1 is for a complex, and not for a sound file", option)};
        const std::optional<Seconds> at =
            arguments.has("at") ? std::optional(Seconds(arguments.number("at", 0))) : std::nullopt;
        auto [ear, warnings] = earOnFile(files[0], trackOf(arguments), at, level, results.blockingJob());
        warnAbout(files[0], warnings);
        heard = ear;
    } else {
        if (arguments.has("at") || arguments.has("track"))
            throw UsageError{i18n("--at and --track need a sound file")};
        ComplexState complex = requiredComplex(arguments).complex;
        complex.ear.level = arguments.has("level") ? level : complex.ear.level;
        heard = results.complex.hearing.ear(complex);
    }
    if (arguments.has("headline")) {
        printHeadline(heard.percept(), arguments);
        return Done;
    }
    for (const Prediction &prediction : heard.predictions())
        printPrediction(prediction, arguments);
    return Done;
}

} // namespace

Command hearCommand()
{
    const QList<QCommandLineOption> own{
        {"at", i18n("The moment of a sound file. Without it, its steady part."), "S"},
        {"level", i18n("The level of the loudest part, in dB SPL (60)."), "DB"},
        {"headline", i18n("Say what people hear, as the window's headline does, in place of the models.")},
        trackOption()};
    return {.name = "hear",
            .operands = "[FILE]",
            .summary = i18n("The pitch that each model gives a complex or a sound file."),
            .example = "--harmonics 200:3-7 --shift 48",
            .options = own + complexOptions(),
            .run = runHear};
}

} // namespace pitchsail
