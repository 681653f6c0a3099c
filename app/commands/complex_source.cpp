#include "app/commands/complex_source.h"

#include "core/units/pitch_parser.h"
#include "ui/document/document_file.h"
#include "ui/document/files.h"
#include "ui/document/tables.h"

namespace pitchsail {

QList<QCommandLineOption> complexOptions()
{
    return QList<QCommandLineOption>{
               {"tone", i18n("A tone of the complex; repeat it for each."), "AMPLITUDE,HZ,DEGREES"},
               {"preset", i18n("One of the paper's complexes: c1, c1a, c1b, c2 to c10."), "NAME"},
               {"f-min", i18n("The model's lowest frequency (30)."), "HZ"},
               {"a-max", i18n("The amplitude that is 100 luts at that frequency (1000)."), "A"}}
           + notationOptions();
}

bool loadComplex(const Arguments &arguments, const QStringList &files, State &state)
{
    const qsizetype sources = files.size() + (arguments.has("tone") ? 1 : 0) + arguments.texts("preset").size();
    if (sources > 1)
        throw UsageError{i18n("give the complex in one way only: --tone, --preset or a file")};
    const FileKind kind = files.isEmpty() ? FileKind::Table : kindOfFile(files[0]);
    if (kind == FileKind::Document || kind == FileKind::Figure)
        state = loadDocument(files[0]).state;
    ModelScale &scale = state.complex.scale;
    if (arguments.has("f-min"))
        scale.lowestFrequency = parsePitch(arguments.text("f-min").toStdString());
    scale.fullAmplitude = arguments.number("a-max", scale.fullAmplitude);
    checkScale(scale);
    if (const Notation notation = arguments.notation(); notation != Notation())
        state.notation = notation;

    if (kind == FileKind::Sound) {
        blaming(files[0], [&] {
            if (readFile(files[0], 1 << 20).isEmpty())
                refuse("the file is empty");
            refuse("it is neither a Pitchsail document nor a table of tones");
        });
    } else if (kind == FileKind::Table && !files.isEmpty()) {
        state.complex.load(loadToneTable(files[0], scale, state.notation));
    } else if (arguments.has("preset")) {
        state.complex.load(presetNamed(arguments.text("preset")).state.complex.allTones());
    } else if (arguments.has("tone")) {
        Complex tones;
        for (const QString &text : arguments.texts("tone"))
            tones.push_back(parseTone(text, scale, state.notation));
        state.complex.load(tones);
    }
    checkState(state);
    return sources == 1;
}

State requiredComplex(const Arguments &arguments)
{
    State state;
    if (!loadComplex(arguments, arguments.operands(0, 1), state))
        throw UsageError{i18n("give a complex: --tone for each tone, --preset, or a file")};
    return state;
}

} // namespace pitchsail
