#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/document/table_reader.h"
#include "ui/document/tables.h"
#include "ui/document/text_decoding.h"

#include <QStringEncoder>

namespace pitchsail {
namespace {

Complex tonesIn(const QByteArray &bytes)
{
    return parseToneTable(decodeText(bytes), {});
}

} // namespace

class TableTest : public QObject {
    Q_OBJECT

private slots:
    void namesInAnUnknownCodePageAreWarnedOfAndNotGarbled()
    {
        const Scratch scratch;
        const auto index = [&](const QByteArray &first, const QByteArray &second) {
            return scratch.write("index.csv", "path,midi,instrument\na.wav,60," + first + "\nb.wav,61," + second
                                                  + "\nc.wav,62," + first);
        };
        // Flute in Windows-1251, Windows-1250, Shift JIS and Windows-1253.
        for (const char *name : {"\xD4\xEB\xE5\xE9\xF2\xE0", "P\xF8\xED\xE8n\xE1 fl\xE9tna", "\x93\x4A\x83\x74",
                                 "\xD6\xEB\xDC\xEF\xF5\xF4\xEF"}) {
            const QString path = index(name, "oboe");
            QVERIFY2(codePageWarning(path).contains("code page"), name);
            QCOMPARE(loadIndex(path).at(2).instrument, "instrument of row 2");
            QCOMPARE(loadIndex(path).at(1).instrument, "oboe");
        }
        const QString western = index("Fl\xFBte", "Gro\xDF"
                                                  "e Fl\xF6te");
        QCOMPARE(loadIndex(western).at(0).instrument, "Flûte");
        QVERIFY(codePageWarning(western).contains("Windows-1252"));
        QCOMPARE(codePageWarning(index("Флейта", "oboe")), QString());
    }

    void readsTablesAsPeopleSaveThem_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QString plain = "amplitude,frequency,phase\n0.5,1200.5,90\n2,300,0\n";
        const auto add = [](const char *name, const QByteArray &bytes) { QTest::newRow(name) << bytes; };
        add("plain", plain.toUtf8());
        add("UTF-8 with a mark", "\xEF\xBB\xBF" + plain.toUtf8());
        add("UTF-16 with a mark", QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(plain));
        add("UTF-16 without", QStringEncoder(QStringConverter::Utf16BE)(plain));
        add("Windows-1252", "Amplitude;Fr\xE9quence (Hz);Phase (\xB0)\r\n0,5;1200,5;90\xB0\r\n2;300;0\r\n");
        add("old Mac line ends", "amplitude,frequency,phase\r0.5,1200.5,90\r2,300,0");
        add("tabs", "AMPLITUDE\tFREQUENCY\tPHASE\n0,5\t1 200,5\t90\n2\t300\t0\n");
        add("a title and blank rows",
            "Amplitude and frequency, week 3,,\n,,\namplitude,frequency,phase\n\n0.5,1200.5,90\n,,\n2,300,0\n\n");
        add("another order, with units", "Phase [deg];Name;Frequency (kHz);Amp\n90;x;1,2005;0,5\n;y;0,3;2\n");
        add("quotes", "\"amplitude\",\"frequency\",\"phase\"\n\"0,5\",\"1.200,5\",\"90\"\n\"2\",\"300\",\"0\"\n");
        add("thousands", "amplitude,frequency,phase\n0.5,\"1,200.5\",90\n2,300,0\n");
        add("a separator line", "sep=;\namplitude;frequency;phase\n0.5;1200.5;90\n2;300;0\n");
        add("no header", "0.5, 1200.5, 90\n2, 300\n");
        add("blanks", "# my tones\n0,5  1200,5  90\n2 300 0\n");
        add("a NumPy header", "# frequency amplitude phase\n1.2005e+03 5.0e-01 9.0e+01\n3.0e+02 2.0e+00 0.0e+00\n");
        add("fenced", "```csv\n" + plain.toUtf8() + "# a remark, in passing\n```\n");
        add("units in cells", "amplitude,frequency,phase\n50%,1.2005 kHz,pi/2\n2,300 Hz,0°\n");
        add("radians", "amplitude,frequency_hz,phase_rad\n0.5,1200.5,1.5707963267949\n2,300,0\n");
        add("an index column", ",amplitude,frequency,phase\n0,0.5,1200.5,90\n1,2,300,0\n");
    }

    void readsTablesAsPeopleSaveThem()
    {
        QFETCH(QByteArray, bytes);
        const Complex tones = tonesIn(bytes);
        QCOMPARE(countOf(tones), 2);
        QCOMPARE(tones[0].amplitude, 0.5);
        QCOMPARE(tones[0].frequency.value(), 1200.5);
        QNEAR(tones[0].phase.value(), 90, 1e-9);
        QVERIFY(tones[1] == (Tone{2, Hertz(300), Phase(0)}));
    }

    void aSpreadsheetsErrorIsNotAComment()
    {
        QREFUSED(tonesIn("amplitude,frequency\n#DIV/0!,200\n1,300\n"), "row 2: the amplitude “#DIV/0!”");
    }

    void readsLevelsAndNoteNames()
    {
        QCOMPARE(tonesIn("level (dB),note\n-20,A4\n")[0].amplitude, 0.1);
        QCOMPARE(tonesIn("level (dB),note\n-20,A4\n")[0].frequency.value(), 440);
        QCOMPARE(tonesIn("frequency,loudness (luts)\n600,36\n")[0].amplitude, 0.9);
    }

    void saysTheRowAndValueOfWhatItCannotRead()
    {
        QREFUSED(tonesIn("amplitude,frequency\n1,200\n\n1,2OO\n"), "row 4: “2OO”");
        QREFUSED(tonesIn("amplitude,frequency\n-1,200\n"), "row 2: The amplitude -1");
        QREFUSED(tonesIn("amplitude,frequency\n,200\n"), "row 2: the amplitude “”");
        QREFUSED(tonesIn("amplitude,frequency,phase\n0,5,200,90\n"), "row 2 has 4 values");
        QREFUSED(tonesIn("amplitude;frequency\n1;1.200\n"), "row 2: the point in “1.200”");
        QREFUSED(tonesIn("amplitude\tfrequency\n1\t1,200\n"), "row 2: “1,200” could mean");
        QREFUSED(tonesIn("amplitude,frequency\n\"1,200\n"), "row 2 opens a quotation");
        QREFUSED(tonesIn("width,height\n1,200\n"), "amplitude and frequency");
        QREFUSED(tonesIn("amplitude,frequency\n"), "no rows");
        QREFUSED(tonesIn(QByteArray("1,200\n").repeated(65)), "1 to 64 tones");
    }

    void readsBackWhatItWrites()
    {
        QVERIFY(holdsForAll([] {
            Complex tones(anyWhole(1, 6));
            for (Tone &tone : tones)
                tone = {std::pow(10, anyBetween(-9, 3)), Hertz(anyBetween(30, 30000)), Phase(anyBetween(-360, 360))};
            RC_ASSERT(parseToneTable(toneTableText(tones), {}) == tones);
        }));
    }

    void theSameReaderServesAnIndex()
    {
        const Scratch scratch;
        const std::vector<LabelledNote> notes = loadIndex(scratch.write(
            "index.csv", "My notes\r\nInstrument;MIDI;Path\r\nfl\xFBte;69,0;low\\a 1.wav\r\n;C#4;b.wav\r\n"));
        QCOMPARE(countOf(notes), 2);
        QCOMPARE(notes[0].instrument, "flûte");
        QCOMPARE(notes[0].path.string(), scratch.path("low/a 1.wav").toStdString());
        QCOMPARE(notes[1].label.midi, 61);
        QREFUSED(loadIndex(scratch.write("bad.csv", "path,midi\na.wav,69.5\n")), "row 2: “69.5”");
    }

    void textStaysTextInCsv()
    {
        QCOMPARE(csvLine({"=1+1", "-3.5", "-x", "a,\"b\"", "<b>"}), "'=1+1,-3.5,'-x,\"a,\"\"b\"\"\",<b>\n");
    }
};

PITCHSAIL_SUITE(TableTest)

} // namespace pitchsail

#include "table_test.moc"
