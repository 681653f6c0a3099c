#include "ui/files/migration.h"

#include <QJsonArray>

#include <functional>

namespace pitchsail {
namespace {

using JsonChange = std::function<void(QJsonObject &)>;

/// What is of the wrong type is left for the reader to refuse.
void changeObject(QJsonObject &owner, const QString &key, const JsonChange &change)
{
    if (owner.contains(key) && !owner.value(key).isObject())
        return;
    QJsonObject object = owner.value(key).toObject();
    change(object);
    owner.insert(key, object);
}

void changeStateOfEach(QJsonObject &owner, const QString &key, const JsonChange &change)
{
    QJsonArray list = owner.value(key).toArray();
    for (QJsonValueRef entry : list) {
        if (!entry.isObject())
            continue;
        QJsonObject object = entry.toObject();
        changeObject(object, "state", change);
        entry = object;
    }
    if (!list.isEmpty())
        owner.insert(key, list);
}

/// A step's solution says only how it differs from the step's state, so it needs nothing.
void changeEveryState(QJsonObject &document, const JsonChange &change)
{
    changeObject(document, "state", change);
    changeStateOfEach(document, "steps", change);
    if (document.contains("figure"))
        changeObject(document, "figure", [&](QJsonObject &figure) { changeStateOfEach(figure, "panels", change); });
}

JsonChange fillingIn(const QJsonObject &defaults)
{
    return [defaults](QJsonObject &object) {
        for (const QString &key : defaults.keys()) {
            if (!object.contains(key))
                object.insert(key, defaults.value(key));
        }
    };
}

void keepDefaultsOfFormat1(QJsonObject &state)
{
    constexpr double shapeThreshold = 3.25;
    changeObject(state, "grid", fillingIn({{"shape_threshold", shapeThreshold}}));
    changeObject(state, "recording",
                 fillingIn({{"show", "all"},
                            {"fifths_order", true},
                            {"threshold_db", -24},
                            {"shape_threshold", shapeThreshold},
                            {"lowest_octave", 1},
                            {"highest_octave", 7}}));
    changeObject(state, "view", fillingIn({{"to_s", 0}}));
}

void keepPanesOfFormat2(QJsonObject &state)
{
    changeObject(state, "view", [](QJsonObject &view) {
        const QJsonArray usual{"waveform", "zero-crossings", "cube"};
        if (view.contains("complex_panes") && !view["complex_panes"].isArray())
            return;
        QJsonArray panes = view["complex_panes"].toArray();
        while (panes.size() < usual.size())
            panes.append(usual[panes.size()]);
        view["complex_panes"] = panes;
    });
}

void keepRecordingOfFormat2(QJsonObject &state)
{
    changeObject(state, "recording", [](QJsonObject &recording) {
        fillingIn({{"show", "notes"}})(recording);
        if (recording.value("path").toString().isEmpty())
            recording.insert("example_is_chorale", true);
    });
}

/// Larger type and more marks would squeeze the plots of a page whose size was chosen for neither.
void keepPageOfFormat1(QJsonObject &figure)
{
    changeObject(figure, "options", fillingIn({{"font_points_of_body", true}}));
    changeStateOfEach(figure, "panels", [](QJsonObject &state) {
        if (state["view"].toObject()["complex_panes"].toArray().contains("spectrum"))
            changeObject(state, "complex", fillingIn({{"headline", "none"}}));
    });
}

} // namespace

QJsonObject migrated(QJsonObject document, int version)
{
    if (version < 2)
        changeEveryState(document, keepDefaultsOfFormat1);
    if (version < 2 && document.contains("figure"))
        changeObject(document, "figure", keepPageOfFormat1);
    if (version < 3) {
        changeEveryState(document, keepPanesOfFormat2);
        changeEveryState(document, keepRecordingOfFormat2);
    }
    return document;
}

} // namespace pitchsail
