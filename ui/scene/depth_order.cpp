#include "ui/scene/draw_list.h"

#include <numeric>

namespace pitchsail {
namespace {

constexpr float onPlane = 1e-4F;

bool isDivider(const Part &part)
{
    const auto *sheet = std::get_if<Sheet>(&part);
    return sheet != nullptr && !sheet->facet;
}

QVector3D middleOf(const Part &part)
{
    if (const auto *sheet = std::get_if<Sheet>(&part))
        return std::accumulate(sheet->corners.begin(), sheet->corners.end(), QVector3D())
               / static_cast<float>(sheet->corners.size());
    if (const auto *line = std::get_if<LinePart>(&part))
        return (line->from + line->to) / 2;
    return std::get<BadgePart>(part).at;
}

/// The plane of a sheet, facing the viewer, and the parts on each side of it.
struct Division {
    QVector3D origin, normal;
    std::vector<Part> behind, level, before;

    Division(const Sheet &sheet, QVector3D eye) : origin(sheet.corners[0])
    {
        for (qsizetype i = 2; i < sheet.corners.size(); ++i)
            normal += QVector3D::crossProduct(sheet.corners[i - 1] - origin, sheet.corners[i] - origin);
        normal = QVector3D::dotProduct(normal, eye) < 0 ? -normal.normalized() : normal.normalized();
    }

    float heightOf(QVector3D point) const
    {
        const float height = QVector3D::dotProduct(point - origin, normal);
        return std::abs(height) < onPlane ? 0 : height;
    }
    QVector3D crossing(QVector3D a, QVector3D b) const
    {
        return between(a, b, heightOf(a) / (heightOf(a) - heightOf(b)));
    }
    std::vector<Part> &sideOf(float height)
    {
        if (height == 0)
            return level;
        return height < 0 ? behind : before;
    }

    Path sideOf(const Path &corners, float sign) const
    {
        Path kept;
        for (qsizetype i = 0; i < corners.size(); ++i) {
            const QVector3D next = corners[(i + 1) % corners.size()];
            if (heightOf(corners[i]) * sign >= 0)
                kept << corners[i];
            if (heightOf(corners[i]) * heightOf(next) < 0)
                kept << crossing(corners[i], next);
        }
        return kept;
    }

    void take(Part part)
    {
        if (const auto *line = std::get_if<LinePart>(&part);
            line != nullptr && heightOf(line->from) * heightOf(line->to) < 0) {
            const QVector3D cut = crossing(line->from, line->to);
            sideOf(heightOf(line->from)).emplace_back(LinePart{line->from, cut, line->ink});
            sideOf(heightOf(line->to)).emplace_back(LinePart{cut, line->to, line->ink});
            return;
        }
        if (isDivider(part)) {
            const Sheet &sheet = std::get<Sheet>(part);
            const auto [lowest, highest] =
                std::ranges::minmax(sheet.corners, {}, [&](QVector3D corner) { return heightOf(corner); });
            if (heightOf(lowest) * heightOf(highest) < 0) {
                behind.emplace_back(
                    Sheet{.corners = sideOf(sheet.corners, -1), .colour = sheet.colour, .shading = sheet.shading});
                before.emplace_back(
                    Sheet{.corners = sideOf(sheet.corners, 1), .colour = sheet.colour, .shading = sheet.shading});
                return;
            }
        }
        // A badge that sits on a sheet must not be veiled by that sheet's neighbours, so it goes before.
        const float height = heightOf(middleOf(part));
        (height == 0 && !isDivider(part) ? before : sideOf(height)).push_back(std::move(part));
    }
};

} // namespace

void appendInDepthOrder(std::vector<Part> parts, const Projection &projection, std::vector<Part> &ordered)
{
    std::vector<std::size_t> dividers;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (isDivider(parts[i]))
            dividers.push_back(i);
    }
    if (dividers.empty()) {
        // A line that lies on a surface wins over the facets under it.
        std::vector<std::pair<float, std::size_t>> order;
        order.reserve(parts.size());
        for (std::size_t i = 0; i < parts.size(); ++i)
            order.emplace_back(projection.nearness(middleOf(parts[i]))
                                   + (std::holds_alternative<Sheet>(parts[i]) ? 0 : 0.09F)
                                   + (std::holds_alternative<BadgePart>(parts[i]) ? 0.05F : 0),
                               i);
        std::ranges::sort(order);
        for (const auto &[nearness, index] : order)
            ordered.push_back(std::move(parts[index]));
        return;
    }
    // Binary space partition on the plane of one sheet.
    const std::size_t chosen = dividers[dividers.size() / 2];
    Division division(std::get<Sheet>(parts[chosen]), projection.eye);
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i == chosen)
            division.level.push_back(std::move(parts[i]));
        else
            division.take(std::move(parts[i]));
    }
    appendInDepthOrder(std::move(division.behind), projection, ordered);
    std::ranges::move(division.level, std::back_inserter(ordered));
    appendInDepthOrder(std::move(division.before), projection, ordered);
}

} // namespace pitchsail
