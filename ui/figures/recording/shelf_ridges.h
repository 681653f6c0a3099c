#pragma once

#include "ui/figures/recording/shelves.h"

namespace pitchsail {

/// The ridges on the shelves: how high each stands, in what colour, and which lies under the pointer.
class ShelfRidges {
public:
    ShelfRidges(const RecordingInput &input, const Recording &recording, const Shelves &shelves);

    /// From the highest down.
    const std::vector<Relief> &reliefs() const { return m_reliefs; }

    struct Sighting {
        Note note;
        Seconds time;
        /// Empty over bare floor.
        std::optional<Ridge> ridge;
    };

    /// What a line of sight meets first.
    std::optional<Sighting> along(QVector3D origin, QVector3D direction) const;

private:
    struct Look {
        float strength = 0;
        QRgb colour = 0;
    };

    Look lookOf(const Ridge &ridge, const HeatScale &scale, bool isLit) const;
    void raise(int column, const Ridge &ridge, const Look &look);
    Sighting sightingAt(int shelf, QVector3D point) const;

    const Theme &m_theme;
    Shelves m_shelves;
    double m_amountShown;
    int m_rowsInLane;
    std::shared_ptr<const std::vector<std::vector<Ridge>>> m_ridges;
    std::vector<Relief> m_reliefs;
};

/// The most columns that the relief has, for a view or a page.
inline int columnsOfRelief(const FigureInput &input)
{
    return input.pixelWidth * 5 / 10;
}

} // namespace pitchsail
