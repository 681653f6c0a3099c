#include "tests/support/fixtures.h"
#include "tests/support/student_results.h"
#include "tests/support/suite.h"
#include "ui/export/figure_exporter.h"
#include "ui/files/student_result.h"

namespace pitchsail {

class StudentResultTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    void aResultSurvivesTheMail_data()
    {
        const QString text = QString::fromUtf8(resultText(resultOfStudent("Zoë 张", 203.5)));
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("as saved") << text.toUtf8();
        QTest::newRow("quoted in a reply")
            << ("Dear Dr Who,\r\n> " + QString(text).replace("\n", "\r\n> ") + "Thanks").toUtf8();
        QTest::newRow("on one line") << QString(text).replace('\n', ' ').toUtf8();
        QTest::newRow("with long dashes") << QString(text).replace("--", "—").replace(' ', QChar(0xA0)).toUtf8();
        QTest::newRow("from Notepad") << "\xFF\xFE"
                                             + QByteArray(reinterpret_cast<const char *>(text.utf16()),
                                                          2 * text.size());
    }

    void aResultSurvivesTheMail()
    {
        QFETCH(QByteArray, bytes);
        const QString path = m_scratch.write("result.txt", bytes);
        QVERIFY(isResultFile(path));
        const StudentResult result = readResultFile(path).at(0);
        QCOMPARE(result.student.name, "Zoë 张");
        QCOMPARE(result.matches.at(0).pitch.value(), 203.5);
        QNEAR(result.runs.at(0).limen().value(), 8 / std::pow(2, 0.25), 1e-9);
    }

    void aBadResultIsRefusedWithItsCause()
    {
        const auto with = [](const char *key, const QJsonValue &value) {
            QJsonObject result = resultOfStudent("Al", 200);
            result[key] = value;
            return QString::fromUtf8(resultText(result));
        };
        const QString good = with("name", "Al");
        QREFUSED(readResults(good.left(200)), "cut short");
        QREFUSED(readResults(good + good.mid(100)), "Result 2: it is cut short");
        QREFUSED(readResults(QString(good).remove(50, 3)), "damaged");
        QREFUSED(readResults("200\n300"), "not a result");
        QREFUSED(readResults(QString::fromUtf8(resultText(resultOfStudent("Al", 1e9)))), "matches.1.hz");
        QREFUSED(readResults(with("name", 7)), "name should be text");
        QREFUSED(readResults(with("limens", QJsonArray{QJsonObject{{"hz", 400}, {"trials", "12"}}})), "zeros and ones");
        QREFUSED(readResults(with("matches", QJsonArray{QJsonObject{{"hz", 400}, {"sound", QJsonObject()}}})),
                 "no sound");
        QREFUSED(readResults(good + QString(5 << 20, ' ')), "limit of 4 MB");
        QCOMPARE(readResults(with("name", "A\n\u202El" + QString(500, 'x')))[0].student.name, "A l" + QString(96, 'x'));
    }

    void aLaterResultReplacesOnlyThatStudentsOwn()
    {
        ComplexState complex;
        QJsonObject namesake = resultOfStudent("Al", 400);
        namesake["sheet"] = "other";
        for (const QJsonObject &result : {resultOfStudent("Al", 200), namesake, resultOfStudent("Al", 205)})
            addResult(complex, readResults(QString::fromUtf8(resultText(result)))[0]);
        QCOMPARE(complex.polls.at(0).people(), 2);
        QCOMPARE(complex.polls[0].answers[0].pitch.value(), 400);
        QCOMPARE(complex.polls[0].answers[1].pitch.value(), 205);
        QCOMPARE(countOf(complex.limens), 2);
        QCOMPARE(countOf(complex.written), 2);
    }

    void theClassesFigureHasThePublishedListenersAndItsCsvTheNames()
    {
        State state;
        for (const char *name : {"=cmd()", "<b>O'Neil, \"Jo\"</b>"})
            addResult(state.complex, readResults(QString::fromUtf8(resultText(resultOfStudent(name, 200))))[0]);
        FigureExporter exporter;
        const FigureRecipe recipe{.panels = {{.name = figures::classResults, .state = state}}};
        const QByteArray csv = exporter.bytes(recipe, FileFormat::Csv);
        QCOMPARE(csv.count("'=cmd()"), 3);
        QCOMPARE(csv.count(QByteArray("_<b>O'Neil, __Jo__</b>_").replace('_', '"')), 3);
        QVERIFY(csv.contains(",'=because") && csv.contains("1000,6.727") && csv.contains("\n1000,0.19,"));
        QVERIFY(exporter.bytes(recipe, FileFormat::Svg).contains("Wier et al. 1977"));
        // Excel needs the mark to read accents, whichever of the tables has the names.
        QVERIFY(csv.startsWith("\xEF\xBB\xBF"));
        state.complex.polls.clear();
        QVERIFY(exporter.bytes({.panels = {{.name = figures::classResults, .state = state}}}, FileFormat::Csv)
                    .startsWith("\xEF\xBB\xBF"));
    }
};

PITCHSAIL_SUITE(StudentResultTest)

} // namespace pitchsail

#include "student_result_test.moc"
