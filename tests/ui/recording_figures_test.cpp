#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/export/figure_exporter.h"
#include "ui/figures/catalogue.h"

namespace pitchsail {

class RecordingFiguresTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;
    FigureExporter m_exporter;
    /// Twelve notes of 0.4 s, up the circle of fifths from C4 but within its octave.
    State m_fifths;

    Figure built(const QString &name, const State &state)
    {
        const FigureRecipe recipe{.panels = {{name, state}}};
        const Style style = styleOf(recipe.options, 0.3);
        return m_exporter.build(recipe, 0, QSizeF(30, 30) * style.em(), style);
    }
    QImage picture(const QString &name, const State &state)
    {
        return m_exporter.image({.panels = {{name, state}}}, {340, 220});
    }

private slots:
    void initTestCase()
    {
        std::vector<Complex> notes(12);
        for (int index = 0; index < 12; ++index)
            notes[index] = sawtoothOf(60 + 7 * index % 12);
        m_fifths.openRecording(m_scratch.writeSound("fifths.wav", renderScore(levelled(inTurn(notes, Seconds(0.4))))));
        m_fifths.view.to = Seconds(2);
    }

    void aCursorIsDrawnAndCaptionedOnlyIfItIsOnAndInRange()
    {
        int tried = 0;
        for (const FigureKind &kind : catalogue()) {
            if (!kind.onlyMarksCursor && kind.name != "heatmap")
                continue;
            ++tried;
            State state = m_fifths;
            state.recording.nameNotes = kind.name != "pitch-curve"; // or it measures the note at the cursor
            state.view.cursor = Seconds(1);
            const QImage with = picture(kind.name, state);
            QVERIFY2(built(kind.name, state).summary.contains("cursor marks 1.00 s"), qPrintable(kind.name));
            state.view.showCursor = false;
            const QImage without = picture(kind.name, state);
            QVERIFY2(!built(kind.name, state).summary.contains("cursor") && without != with, qPrintable(kind.name));
            state.view.cursor = Seconds(1.4);
            QVERIFY2(picture(kind.name, state) == without, qPrintable(kind.name));
            state.view.showCursor = true;
            state.view.cursor = Seconds(kind.name == "timeline" || kind.name == "tuning-drift" ? 9 : 3);
            QVERIFY2(picture(kind.name, state) == without, qPrintable(kind.name));
        }
        QCOMPARE(tried, 9);
    }

    void theCylinderTurnsItsNoteToTheViewerUntilACameraIsSet()
    {
        State state = m_fifths;
        for (int index = 0; index < 12; ++index) {
            state.view.cursor = Seconds(0.4 * index + 0.2);
            const Figure figure = built("moment-cylinder", state);
            // Twelve columns of 30°, with the front between the sixth and the seventh.
            const double column = 30 * (index - 5.5);
            QVERIFY(figure.viewpoint);
            QVERIFY(std::abs(std::remainder(figure.viewpoint->turn.value() - column, 360)) <= 30);
        }
        state.view.cursor = Seconds(0.2);
        state.view.cameras["moment-cylinder"] = {.turn = Phase(15), .tilt = Phase(14)};
        const Figure figure = built("moment-cylinder", state);
        QVERIFY(!figure.viewpoint && figure.summary.contains("The far side hides C4."));
    }

    void theHintIsNoPartOfTheCaption()
    {
        const Figure figure = built("pitch-curve", m_fifths);
        QVERIFY(figure.hint.contains("Click") && !figure.summary.contains("Click"));
    }
};

PITCHSAIL_SUITE(RecordingFiguresTest)

} // namespace pitchsail

#include "recording_figures_test.moc"
