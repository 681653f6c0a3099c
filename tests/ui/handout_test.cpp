#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/export/handout.h"
#include "ui/export/handout_page.h"
#include "ui/export/handout_sound.h"
#include "ui/figures/catalogue.h"
#include "ui/files/document_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QStandardPaths>

#include <cstring>

namespace pitchsail {
namespace {

constexpr const char *markupAsText = "<script>document.title='ran'</script> <img src=x> &amp; \"%1\" é♯";

State sceneIn(Workspace workspace)
{
    State state;
    state.view.workspace = workspace;
    return state;
}

State sceneOfPartials(double first, double second)
{
    State state;
    state.complex.load({{.amplitude = 1, .frequency = Hertz(first)}, {.amplitude = 1, .frequency = Hertz(second)}});
    state.view.currentPanes().fill("");
    state.view.currentPanes()[0] = "cube";
    return state;
}

/// A question with a solution, and then a step with three panes.
Document lessonToTakeHome()
{
    return {.title = markupAsText,
            .note = QString(200, 'w'),
            .steps = {{.title = "Listen",
                       .text = markupAsText,
                       .question = "Which pitch?",
                       .answer = "The secret",
                       .state = sceneOfPartials(600, 800),
                       .solution = sceneOfPartials(1000, 1200)},
                      {.title = "Look", .state = sceneIn(Workspace::Grid)}}};
}

/// Shows page.html as wide as a small phone, and writes down what the browser made of it.
constexpr const char *phoneFrame = R"(<!DOCTYPE html><meta charset="utf-8">
<iframe src="page.html" width="360" height="640"></iframe>
<script>
onload = () => {
    const page = frames[0].document, all = selector => [...page.querySelectorAll(selector)];
    const seen = {title: page.title, folded: page.body.innerText,
                  outside: all('[src], [href]').filter(each => !each.src?.startsWith('data:')).length,
                  shown: all('img').filter(each => each.checkVisibility()).length};
    all('summary').forEach(each => each.click());
    seen.opened = page.body.innerText;
    seen.overflow = page.documentElement.scrollWidth - page.documentElement.clientWidth;
    seen.pictures = all('img').filter(each => each.naturalWidth > 0 && each.width > 300 && each.alt).length;
    seen.seconds = all('audio').map(each => each.duration);
    document.body.textContent = '@@' + encodeURIComponent(JSON.stringify(seen)) + '@@';
};
</script>)";

/// The browser reaches no network and no desktop service.
Finished openInBrowser(const Scratch &scratch)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("HOME", scratch.path());
    for (const char *bus : {"DBUS_SESSION_BUS_ADDRESS", "DBUS_SYSTEM_BUS_ADDRESS"})
        environment.insert(bus, "disabled:");
    return runProgram("chromium",
                      {"--headless", "--no-sandbox", "--disable-gpu", "--disable-audio-output", "--no-first-run",
                       "--disable-background-networking", "--disable-component-update", "--disable-sync",
                       "--disable-extensions", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND",
                       "--allow-file-access-from-files", "--user-data-dir=" + scratch.path("profile"), "--dump-dom",
                       "file://" + scratch.write("phone.html", phoneFrame)},
                      environment);
}

/// The page's sounds, as the ffmpeg program decodes them.
std::vector<Samples> soundsInPage(const QByteArray &page)
{
    const Scratch scratch;
    std::vector<Samples> sounds;
    for (const QRegularExpressionMatch &match :
         QRegularExpression("data:audio/mpeg;base64,([^\"]*)").globalMatch(QString::fromUtf8(page))) {
        const QString mp3 = scratch.write("clip.mp3", QByteArray::fromBase64(match.captured(1).toLatin1()));
        const QByteArray raw = runProgram("ffmpeg", {"-i", mp3, "-f", "f32le", "-"}).out;
        Samples &sound = sounds.emplace_back(static_cast<std::size_t>(raw.size()) / sizeof(float));
        std::memcpy(sound.data(), raw.data(), sound.size() * sizeof(float));
    }
    return sounds;
}

} // namespace

class HandoutTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;
    FigureExporter m_exporter;

private slots:
    void thePdfHasEveryPaneAndItsAnswersOnALastPage()
    {
        writeHandout(m_scratch.path("handout.pdf"), lessonToTakeHome(), m_exporter);
        QStringList pages = QString::fromUtf8(runProgram("pdftotext", {m_scratch.path("handout.pdf"), "-"}).out)
                                .split('\f', Qt::SkipEmptyParts);
        QVERIFY(
            pages.takeLast().simplified().startsWith("Answers 1. Listen The secret The tones are at 1000 and 1200 Hz"));
        const QString rest = pages.join(' ').simplified();
        QVERIFY(rest.contains("Which pitch?"));
        QVERIFY(!rest.contains("secret") && !rest.contains("nothing to show"));
        const QStringList panes = sceneIn(Workspace::Grid).view.shownFigures();
        QCOMPARE(panes.size(), 3);
        for (const QString &name : panes) {
            const FigureKind &kind = figureNamed(name);
            QVERIFY(rest.contains(kind.printedTitle.isEmpty() ? kind.title : kind.printedTitle));
        }
    }

    void aBrowserShowsThePageOnAPhone()
    {
        if (QStandardPaths::findExecutable("chromium").isEmpty())
            QSKIP("chromium is not installed");
        writeHandout(m_scratch.path("page.html"), lessonToTakeHome(), m_exporter);
        const Finished browser = openInBrowser(m_scratch);
        const QString report = QString::fromUtf8(browser.out).section("@@", 1, 1);
        const QJsonObject seen = QJsonDocument::fromJson(QByteArray::fromPercentEncoding(report.toUtf8())).object();
        QVERIFY2(!seen.isEmpty(), qPrintable(browser.err));
        QCOMPARE(seen["title"].toString(), markupAsText);
        QCOMPARE(seen["folded"].toString().count(markupAsText), 2);
        QVERIFY(!seen["folded"].toString().contains("The secret"));
        QVERIFY(seen["opened"].toString().contains("The secret"));
        for (const char *none : {"outside", "overflow"})
            QVERIFY2(seen[none].toInt(-1) == 0, none);
        QCOMPARE(seen["shown"].toInt(), 4);
        QCOMPARE(seen["pictures"].toInt(), 5);
        const QJsonArray seconds = seen["seconds"].toArray();
        QCOMPARE(seconds.size(), 3);
        for (int clip = 0; const double length : {4, 4, 1})
            QVERIFY(std::abs(seconds[clip++].toDouble() - length) < 0.1);
    }

    void compressionLeavesAMissingFundamentalMissing()
    {
        const QByteArray page = webPageOf(lessonToTakeHome(), m_exporter);
        QVERIFY(page.left(page.indexOf("<script")).size() < 1000000);
        const std::vector<Samples> sounds = soundsInPage(page);
        QCOMPARE(countOf(sounds), 3);
        for (const auto &[clip, partial] : {std::pair(0, 600), {0, 800}, {1, 1000}, {1, 1200}}) {
            QVERIFY(amplitudeAt(sounds[clip], partial) > 0.05);
            QVERIFY(amplitudeAt(sounds[clip], 200) < amplitudeAt(sounds[clip], partial) / 1000);
        }
    }

    void aStepGivesThePredictedPitchUnlessItIsHidden()
    {
        Document lesson{.steps = {{.title = "Listen", .state = sceneOfPartials(200, 400)},
                                  {.title = "Higher", .state = sceneOfPartials(300, 600)}}};
        QVERIFY(webPageOf(lesson, m_exporter).contains("Listeners should hear one pitch: 300 Hz"));
        lesson.steps[1].state.complex.matching = true;
        const QByteArray page = webPageOf(lesson, m_exporter);
        QVERIFY(page.contains("Listeners should hear one pitch: 200 Hz"));
        QCOMPARE(page.left(page.indexOf("<details>")).count("Listeners should hear"), 0);
        QVERIFY(page.mid(page.indexOf("<details>")).contains("Listeners should hear one pitch: 300 Hz"));
    }

    void aQuestionsReadingsAreFoldedAndAChallengeIsMarked()
    {
        State scene = sceneOfPartials(200, 400);
        scene.view.currentPanes()[0] = "waveform";
        const auto foldedAndNot = [&](const LessonStep &step) {
            const QString page = QString::fromUtf8(webPageOf({.steps = {step}}, m_exporter));
            return std::pair(page.section("<details>", 1), page.section("<details>", 0, 0));
        };
        const auto [answer, question] = foldedAndNot({.question = "How often?", .state = scene});
        for (const char *reading :
             {"5 ms", "Listeners should hear one pitch: 200 Hz", "The tones are at 200 and 400 Hz"})
            QVERIFY2(answer.contains(reading) && !question.contains(reading), reading);
        const auto [solution, challenge] = foldedAndNot({.goals = {{.quantity = "lowest_tone_hz", .value = 300}},
                                                         .state = scene,
                                                         .solution = sceneOfPartials(300, 600)});
        QVERIFY(challenge.contains("A challenge") && challenge.contains("5 ms") && !challenge.contains("300 and"));
        QVERIFY(solution.contains("The tones are at 300 and 600 Hz"));
    }

    void noCaptionGivesAwayAnotherStepsAnswer()
    {
        // Its first step asks for the period of a tone that its second step shows too.
        QString page = QString::fromUtf8(webPageOf(builtInLessons()[0].document, m_exporter));
        QVERIFY(page.contains("repeats at 200 Hz"));
        page.remove(QRegularExpression("<details>.*?</details>", QRegularExpression::DotMatchesEverythingOption));
        QVERIFY(!page.contains("repeats at") && !page.contains("5 ms"));
    }

    void homeworkHoldsNoAnswerAndNoSpeakersNote()
    {
        Document lesson = lessonToTakeHome();
        lesson.steps[0].notes = "Pause here";
        QVERIFY(!webPageOf(lesson, m_exporter).contains("Pause here"));
        const QByteArray page = webPageOf(lesson, m_exporter, {}, HandoutAnswers::LeftOut);
        QVERIFY(page.contains("Which pitch?"));
        for (const char *words : {"The secret", "Pause here", "<details", "Listeners should hear", "1000 and 1200"})
            QVERIFY2(!page.contains(words), words);
        QCOMPARE(page.count("<audio"), 2);
        writeHandout(m_scratch.path("homework.pdf"), lesson, m_exporter, {}, HandoutAnswers::LeftOut);
        const QByteArray printed = runProgram("pdftotext", {m_scratch.path("homework.pdf"), "-"}).out;
        QVERIFY(printed.contains("Which pitch?") && !printed.contains("secret") && !printed.contains("Answers"));
    }

    void eachWorkspaceHasItsOwnSound()
    {
        Results results(Results::Mode::Blocking);
        const auto has = [&](const State &state, double hertz) {
            return amplitudeAt(handoutSoundOf(state, results).at(0), hertz) > 0.02;
        };
        State grid = sceneIn(Workspace::Grid);
        grid.grid.notes = {Note{69}};
        QVERIFY(has(grid, 440) && !has(grid, 300));
        grid.grid.notes.clear();
        QVERIFY(handoutSoundOf(grid, results).empty());

        State pair = sceneIn(Workspace::Intervals);
        pair.intervals.first.pitch = Hertz(300);
        pair.intervals.second.pitch = Hertz(470);
        QVERIFY(has(pair, 300) && has(pair, 470) && !has(pair, 440));
        pair.view.show("tuning-keyboard");
        pair.view.heldKeys = {60}; // the tonic, which every tuning leaves where it is
        QVERIFY(has(pair, 261.63) && !has(pair, 300));

        Samples two = sineOf(300);
        std::ranges::copy(sineOf(500), std::back_inserter(two));
        State recording = sceneIn(Workspace::Recording);
        recording.recording.path = m_scratch.writeSound("two.wav", two);
        QVERIFY(has(recording, 300) && has(recording, 500));
        recording.recording.selectionFrom = Seconds(1);
        recording.recording.selectionTo = Seconds(2);
        QVERIFY(!has(recording, 300) && has(recording, 500));
    }

    void whatCannotBeMadeIsRefused()
    {
        const QString path = m_scratch.write("old.html", "precious");
        QREFUSED(writeHandout(path, {}, m_exporter), "no lesson steps");
        Document lesson = lessonToTakeHome();
        QREFUSED(writeHandout(m_scratch.path("lesson.doc"), lesson, m_exporter), ".html or .pdf");
        lesson.steps[1].state = sceneIn(Workspace::Recording);
        lesson.steps[1].state.recording.path = m_scratch.path("gone.wav");
        QREFUSED(writeHandout(path, lesson, m_exporter), "Step 2");
        QCOMPARE(contentsOf(path), "precious");
    }

    void everyBuiltInLessonGivesAPage_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; index < countOf(builtInLessons()); ++index)
            QTest::newRow(qPrintable(builtInLessons()[index].name)) << index;
    }

    void everyBuiltInLessonGivesAPage()
    {
        QFETCH(int, index);
        const BuiltIn &lesson = builtInLessons()[index];
        const QByteArray page = webPageOf(lesson.document, m_exporter);
        QVERIFY2(page.size() < 5000000 && page.count("<section ") == lesson.document.steps.size()
                     && page.contains("<img ") && page.contains("<audio "),
                 qPrintable(lesson.name));
    }
};

PITCHSAIL_SUITE(HandoutTest)

} // namespace pitchsail

#include "handout_test.moc"
