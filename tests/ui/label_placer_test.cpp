#include "tests/support/suite.h"
#include "ui/plot/plot_painter.h"
#include "ui/scene/draw_list.h"

namespace pitchsail {
namespace {

LabelSpace squareSpace()
{
    return {.box = {0, 0, 200, 200}, .drawing = {50, 50, 100, 100}, .em = 10, .gap = 4};
}

LabelRequest labelAbove(QPointF point, Placement placement)
{
    return {.subject = {point, point}, .size = {30, 10}, .side = {0, -1}, .placement = placement};
}

} // namespace

class LabelPlacerTest : public QObject {
    Q_OBJECT

private slots:
    void theHigherPriorityWinsAndThenTheEarlier()
    {
        std::vector requests(3, labelAbove({100, 100}, Placement::Fixed));
        requests[1].priority = requests[2].priority = 1;
        const auto placed = placeLabels(requests, squareSpace());
        QVERIFY(!placed[0] && placed[1] && !placed[2]);
    }

    void labelsNeverOverlapOrLeaveOrCoverAnObstacle()
    {
        QVERIFY(holdsForAll([] {
            LabelSpace space = squareSpace();
            space.gap = 0;
            space.obstacles = {QRectF(anyBetween(0, 180), anyBetween(0, 180), 20, 20)};
            std::vector<LabelRequest> requests(20);
            for (LabelRequest &request : requests)
                request = {.subject = {anyBetween(0, 200), anyBetween(0, 200), 0, 0},
                           .size = {anyBetween(10, 60), 12},
                           .side = QLineF::fromPolar(1, anyBetween(0, 360)).p2(),
                           .placement = static_cast<Placement>(anyWhole(0, static_cast<int>(Placement::Column))),
                           .priority = anyBetween(0, 1),
                           .clearance = 0};
            requests.push_back(labelAbove({100, 100}, Placement::Around)); // so that one is sure of room
            QList<QRectF> taken;
            const auto placed = placeLabels(requests, space);
            for (std::size_t i = 0; i < placed.size(); ++i) {
                if (!placed[i])
                    continue;
                const QRectF box = placed[i]->box;
                RC_ASSERT(grownBy(space.box, 1e-9).contains(box));
                RC_ASSERT(!requests[i].clearance || !box.intersects(space.obstacles[0]));
                RC_ASSERT(std::ranges::none_of(taken, [&](const QRectF &other) { return other.intersects(box); }));
                taken << box;
            }
            RC_ASSERT(!taken.isEmpty());
        }));
    }

    void labelsKeepOffLines()
    {
        LabelSpace space = squareSpace();
        space.lines << QList<QPointF>{{100, 0}, {100, 200}};
        const QRectF box = placeLabels({labelAbove({100, 100}, Placement::Around)}, space)[0].value().box;
        QVERIFY(box.left() > 100 || box.right() < 100);
        QVERIFY(QLineF(box.center(), {100, 100}).length() < 25);
    }

    void aBarsNameChangesSideToKeepClearOfTheNextBar()
    {
        LabelRequest name = labelAbove({}, Placement::EitherSide);
        name.subject = {80, 100, 40, 6};
        LabelSpace space = squareSpace();
        space.obstacles = {name.subject, {80, 76, 40, 6}}; // 18 between them, for a name 10 high
        name.clearance = 0;
        QVERIFY(placeLabels({name}, space)[0].value().box.bottom() < 100);
        name.clearance = 8;
        QVERIFY(placeLabels({name}, space)[0].value().box.top() > 106);
    }

    void aColumnKeepsTheOrderOfItsPointsAndLeadsToThem()
    {
        std::vector requests{labelAbove({90, 102}, Placement::Column), labelAbove({120, 100}, Placement::Column)};
        requests[0].side = requests[1].side = {1, 0};
        const auto placed = placeLabels(requests, squareSpace());
        QVERIFY(placed[0] && placed[1] && placed[0]->leader && placed[1]->leader);
        QVERIFY(placed[0]->box.left() > 150 && placed[0]->box.left() == placed[1]->box.left());
        QVERIFY(placed[1]->box.bottom() < placed[0]->box.top());
        QCOMPARE(placed[0]->leader->p1(), QPointF(90, 102));
    }

    void aPlotReportsWhatItLeavesOutUnlessThatIsOptional()
    {
        Omissions omissions;
        Style style{.omissions = &omissions};
        style.font.setPixelSize(13);
        Plot plot;
        for (const bool optional : {false, false, false, true})
            plot.add(Label{.at = {0.5, 0.5}, .lettering = {"name"}, .optional = optional});
        QCOMPARE(countOf(labelsOf(plot, frameOf(plot, {0, 0, 300, 300}, 30, style), style)), 1);
        QCOMPARE(omissions.labels, 2);
    }
};

PITCHSAIL_SUITE(LabelPlacerTest)

} // namespace pitchsail

#include "label_placer_test.moc"
